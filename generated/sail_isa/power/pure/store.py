# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of store.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import STORE, STORE_INDEXED, Bits1, Bits5, Bits16, Bits32, instruction
from .instruction import invalid_if
from .operands import (
    displaced_backwards,
    displaced_backwards_matches,
    displaced_forwards,
    displaced_forwards_matches,
    indexed_backwards,
    indexed_backwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
)
from .storage import (
    size_letter_backwards,
    size_letter_backwards_matches,
    size_letter_forwards,
    u_backwards,
    u_backwards_matches,
    u_forwards,
)


def check_store_form(U: Bits1, RA: Bits5) -> None:
    """store.sail:12"""
    invalid_if(U == 1 and RA == 0b00000)


def encoding_forwards_STORE(field: int, U: Bits1, RS: Bits5, RA: Bits5, D: Bits16) -> Bits32:
    """store.sail:18"""
    match field, D:
        case 1, _:
            return (((0b10011 << 1 | U) << 5 | RS) << 5 | RA) << 16 | D
        case 2, _:
            return (((0b10110 << 1 | U) << 5 | RS) << 5 | RA) << 16 | D
        case 4, _:
            return (((0b10010 << 1 | U) << 5 | RS) << 5 | RA) << 16 | D
        case 8, bits if bits & 0x3 == 0:
            DS = bits >> 2 & 0x3FFF
            return ((((0b111110 << 5 | RS) << 5 | RA) << 14 | DS) << 1) << 1 | U
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_STORE(bits: Bits32) -> instruction | None:
    """store.sail:18"""
    if bits & 0xF8000000 == 0x98000000:
        U = bits >> 26 & 1
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STORE(1, U, RS, RA, D)
    return None


def encoding_backwards_STORE_2(bits: Bits32) -> instruction | None:
    """store.sail:19"""
    if bits & 0xF8000000 == 0xB0000000:
        U = bits >> 26 & 1
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STORE(2, U, RS, RA, D)
    return None


def encoding_backwards_STORE_3(bits: Bits32) -> instruction | None:
    """store.sail:20"""
    if bits & 0xF8000000 == 0x90000000:
        U = bits >> 26 & 1
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STORE(4, U, RS, RA, D)
    return None


def encoding_backwards_STORE_4(bits: Bits32) -> instruction | None:
    """store.sail:21"""
    if bits & 0xFC000002 == 0xF8000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        DS = bits >> 2 & 0x3FFF
        U = bits & 1
        return STORE(8, U, RS, RA, DS << 2)
    return None


def assembly_forwards_STORE(n: int, U: Bits1, RS: Bits5, RA: Bits5, D: Bits16) -> str:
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


def assembly_forwards_matches_STORE(n: int, U: Bits1, RS: Bits5, RA: Bits5, D: Bits16) -> bool:
    """store.sail:28"""
    return (n != 8 or D & 0x3 == 0b00) and reg_forwards_matches(RS) and displaced_forwards_matches(D, RA)


def assembly_backwards_STORE(text: str) -> instruction | None:
    """store.sail:28"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if size_letter_backwards_matches(text[2:end]):
                n = size_letter_backwards(text[2:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and u_backwards_matches(text[end:end_2]):
                        U = u_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                RS = reg_backwards(text[end_2 + 1:end_3])
                                value = text[end_3 + 2:]
                                if displaced_backwards_matches(value):
                                    D, RA = displaced_backwards(value)
                                    if n != 8 or D & 0x3 == 0b00:
                                        return STORE(n, U, RS, RA, D)
    return None


def encoding_forwards_STORE_INDEXED(field: int, U: Bits1, RS: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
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


def encoding_backwards_STORE_INDEXED(bits: Bits32) -> instruction | None:
    """store.sail:36"""
    if bits & 0xFC0007BF == 0x7C0001AE:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(1, U, RS, RA, RB)
    return None


def encoding_backwards_STORE_INDEXED_2(bits: Bits32) -> instruction | None:
    """store.sail:37"""
    if bits & 0xFC0007BF == 0x7C00032E:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(2, U, RS, RA, RB)
    return None


def encoding_backwards_STORE_INDEXED_3(bits: Bits32) -> instruction | None:
    """store.sail:38"""
    if bits & 0xFC0007BF == 0x7C00012E:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(4, U, RS, RA, RB)
    return None


def encoding_backwards_STORE_INDEXED_4(bits: Bits32) -> instruction | None:
    """store.sail:39"""
    if bits & 0xFC0007BF == 0x7C00012A:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return STORE_INDEXED(8, U, RS, RA, RB)
    return None


def assembly_forwards_STORE_INDEXED(n: int, U: Bits1, RS: Bits5, RA: Bits5, RB: Bits5) -> str:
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


def assembly_forwards_matches_STORE_INDEXED(n: int, U: Bits1, RS: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """store.sail:46"""
    return reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB)


def assembly_backwards_STORE_INDEXED(text: str) -> instruction | None:
    """store.sail:46"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if size_letter_backwards_matches(text[2:end]):
                n = size_letter_backwards(text[2:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith("x ", end_2) and u_backwards_matches(text[end:end_2]):
                        U = u_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                                RS = reg_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if indexed_backwards_matches(value):
                                    RA, RB = indexed_backwards(value)
                                    return STORE_INDEXED(n, U, RS, RA, RB)
    return None
