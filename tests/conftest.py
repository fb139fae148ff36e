import pytest


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """Tests neither fill the user's cache nor depend on it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SAILC_CACHE_DIR", str(tmp_path_factory.getbasetemp().parent / "sailc-cache"))
        yield
