"""The cache never does worse than to miss."""

from sailc import cache


def test_a_damaged_entry_is_a_miss(tmp_path, monkeypatch):
    monkeypatch.setenv("SAILC_CACHE_DIR", str(tmp_path))
    cache.store("kind", "key", [1])
    assert (cache.load("kind", "key"), cache.load("kind", "other")) == ([1], None)
    (entry,) = tmp_path.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"[1]", b"[2]"))
    assert cache.load("kind", "key") is None


def test_a_folder_that_cannot_be_made_is_a_miss(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("SAILC_CACHE_DIR", str(tmp_path / "file"))
    cache.store("kind", "key", [1])
    assert cache.load("kind", "key") is None
