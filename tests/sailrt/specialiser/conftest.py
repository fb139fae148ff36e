import pytest

from sailrt.specialiser.native import compiler
from sailrt.specialiser.python import tier


@pytest.fixture(autouse=True)
def code_is_soon_hot(monkeypatch):
    """So that short runs meet each tier's code for cold and for hot."""
    monkeypatch.setattr(compiler, "HOT", 200)
    monkeypatch.setattr(tier, "HOT", 16)
