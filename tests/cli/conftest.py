from pathlib import Path

import pytest

from tests.support.recording import HEADER


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a file in an empty current folder. A Sail file gets the usual first two lines."""
    monkeypatch.chdir(tmp_path)

    def written(name, text):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(HEADER + text if path.suffix == ".sail" else text)
        return path

    return written
