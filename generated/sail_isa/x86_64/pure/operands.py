# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of operands.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import InvalidOpcode, Memory, operand


def is_memory(x: operand) -> bool:
    """operands.sail:16"""
    match x:
        case Memory():
            return True
        case _:
            return False


def refuse_two_addresses(a: operand, b: operand) -> None:
    """No encoding has both. To say so keeps each instruction to one load.

    operands.sail:19
    """
    match a, b:
        case Memory(), Memory():
            raise Thrown(InvalidOpcode(), "operands.sail:20")


def bytes_in(size: int) -> int:
    """operands.sail:38"""
    if size == 8:
        return 1
    if size == 16:
        return 2
    if size == 32:
        return 4
    return 8 if size == 64 else 16
