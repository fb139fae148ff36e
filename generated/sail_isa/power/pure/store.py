# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of store.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .instruction import invalid_if
from .operands import (
    displaced_forwards,
    displaced_forwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_forwards,
    reg_forwards_matches,
)
from .storage import size_letter_forwards, u_forwards


def check_store_form(U: int, RA: int) -> None:
    """store.sail:12"""
    invalid_if(U == 1 and RA == 0b00000)


def encoding_forwards_STORE(field: int, U: int, RS: int, RA: int, D: int) -> int:
    """store.sail:18"""
    if field == 1:
        return (((0b10011 << 1 | U) << 5 | RS) << 5 | RA) << 16 | D
    if field == 2:
        return (((0b10110 << 1 | U) << 5 | RS) << 5 | RA) << 16 | D
    if field == 4:
        return (((0b10010 << 1 | U) << 5 | RS) << 5 | RA) << 16 | D
    if field == 8 and D & 0x3 == 0:
        DS = D >> 2 & 0x3FFF
        return ((((0b111110 << 5 | RS) << 5 | RA) << 14 | DS) << 1) << 1 | U
    raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_STORE(n: int, U: int, RS: int, RA: int, D: int) -> str:
    """store.sail:28"""
    if (n != 8 or D & 0x3 == 0b00) and reg_forwards_matches(RS) and displaced_forwards_matches(D, RA):
        return (
            "st"
            + size_letter_forwards(n)
            + u_forwards(U)
            + " "
            + reg_forwards(RS)
            + ", "
            + displaced_forwards(D, RA)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_STORE_INDEXED(field: int, U: int, RS: int, RA: int, RB: int) -> int:
    """store.sail:36"""
    match field:
        case 1:
            return ((((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 4 | 0x3) << 1 | U) << 5 | 0b10111) << 1
        case 2:
            return ((((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 4 | 0x6) << 1 | U) << 5 | 0b10111) << 1
        case 4:
            return ((((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 4 | 0x2) << 1 | U) << 5 | 0b10111) << 1
        case 8:
            return ((((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 4 | 0x2) << 1 | U) << 5 | 0b10101) << 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_STORE_INDEXED(n: int, U: int, RS: int, RA: int, RB: int) -> str:
    """store.sail:46"""
    if reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB):
        return (
            "st"
            + size_letter_forwards(n)
            + u_forwards(U)
            + "x "
            + reg_forwards(RS)
            + ", "
            + indexed_forwards(RA, RB)
        )
    raise Failure("instruction.sail:13", "no pattern matches")
