import pytest

from sailrt.specialiser.python import tier


@pytest.fixture(autouse=True)
def blocks_come_soon(monkeypatch):
    """So that short runs meet handlers and blocks alike."""
    monkeypatch.setattr(tier, "HOT", 16)
