# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of registers.sail."""

from __future__ import annotations

from ..datatypes import Bits3

CR0: Bits3 = 0b000


def compare(a: int, b: int) -> Bits3:
    """The LT, GT and EQ bits of a field.

    registers.sail:45
    """
    if a < b:
        return 0b100
    return 0b010 if a > b else 0b001
