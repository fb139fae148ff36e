# Written by sailc from a Sail specification. Do not edit.
"""A compiled Sail specification."""

from pathlib import Path

from sailrt import Isa

from ._format import FORMAT
from .model import MODEL

__all__ = ["FORMAT", "ISA", "MODEL"]

ISA = Isa(MODEL, Path(__file__).with_name("isa.toml"))
