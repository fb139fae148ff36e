# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of byte_reverse.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import LOAD_REVERSED, STORE_REVERSED, Bits5, Bits32, Bits64, instruction
from .operands import (
    indexed_backwards,
    indexed_backwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
)


def reverse_bytes(n: int, x: Bits64) -> Bits64:
    """The low `n` bytes of `x` in the opposite order.

    byte_reverse.sail:6
    """
    reversed = 0
    for i in range(n):
        reversed = (reversed << 8 & 0xFFFFFFFFFFFFFFFF) | (x >> abs(8 * i) & 0xFF)
    return reversed


def encoding_forwards_LOAD_REVERSED(field: int, RT: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
    """byte_reverse.sail:16"""
    match field:
        case 2:
            return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x316) << 1
        case 4:
            return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x216) << 1
        case 8:
            return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x214) << 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_LOAD_REVERSED(bits: Bits32) -> instruction | None:
    """byte_reverse.sail:16"""
    if bits & 0xFC0007FF == 0x7C00062C:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LOAD_REVERSED(2, RT, RA, RB)
    return None


def encoding_backwards_LOAD_REVERSED_2(bits: Bits32) -> instruction | None:
    """byte_reverse.sail:17"""
    if bits & 0xFC0007FF == 0x7C00042C:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LOAD_REVERSED(4, RT, RA, RB)
    return None


def encoding_backwards_LOAD_REVERSED_3(bits: Bits32) -> instruction | None:
    """byte_reverse.sail:18"""
    if bits & 0xFC0007FF == 0x7C000428:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LOAD_REVERSED(8, RT, RA, RB)
    return None


def reversed_suffix_forwards(number: int) -> str:
    """byte_reverse.sail:23"""
    match number:
        case 2:
            return "hbrx"
        case 4:
            return "wbrx"
        case 8:
            return "dbrx"
        case _:
            raise Failure("byte_reverse.sail:23", "no pattern matches")


def reversed_suffix_forwards_matches(number: int) -> bool:
    """byte_reverse.sail:23"""
    return True


def reversed_suffix_backwards(text: str) -> int:
    """byte_reverse.sail:23"""
    match text:
        case "hbrx":
            return 2
        case "wbrx":
            return 4
        case "dbrx":
            return 8
        case _:
            raise Failure("byte_reverse.sail:23", "no pattern matches")


def reversed_suffix_backwards_matches(text: str) -> bool:
    """byte_reverse.sail:23"""
    match text:
        case "hbrx":
            return True
        case "wbrx":
            return True
        case "dbrx":
            return True
        case _:
            return False


def assembly_forwards_LOAD_REVERSED(n: int, RT: Bits5, RA: Bits5, RB: Bits5) -> str:
    """byte_reverse.sail:25"""
    if reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB):
        return "l" + reversed_suffix_forwards(n) + " " + reg_forwards(RT) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LOAD_REVERSED(n: int, RT: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """byte_reverse.sail:25"""
    return reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB)


def assembly_backwards_LOAD_REVERSED(text: str) -> instruction | None:
    """byte_reverse.sail:25"""
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and reversed_suffix_backwards_matches(text[1:end]):
                n = reversed_suffix_backwards(text[1:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        RT = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            return LOAD_REVERSED(n, RT, RA, RB)
    return None


def encoding_forwards_STORE_REVERSED(field: int, RS: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
    """byte_reverse.sail:32"""
    match field:
        case 2:
            return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x396) << 1
        case 4:
            return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x296) << 1
        case 8:
            return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x294) << 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_STORE_REVERSED(bits: Bits32) -> instruction | None:
    """byte_reverse.sail:32"""
    if bits & 0xFC0007FF == 0x7C00072C:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_REVERSED(2, RS, RA, RB)
    return None


def encoding_backwards_STORE_REVERSED_2(bits: Bits32) -> instruction | None:
    """byte_reverse.sail:33"""
    if bits & 0xFC0007FF == 0x7C00052C:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_REVERSED(4, RS, RA, RB)
    return None


def encoding_backwards_STORE_REVERSED_3(bits: Bits32) -> instruction | None:
    """byte_reverse.sail:34"""
    if bits & 0xFC0007FF == 0x7C000528:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_REVERSED(8, RS, RA, RB)
    return None


def assembly_forwards_STORE_REVERSED(n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> str:
    """byte_reverse.sail:42"""
    if reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB):
        return "st" + reversed_suffix_forwards(n) + " " + reg_forwards(RS) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_STORE_REVERSED(n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """byte_reverse.sail:42"""
    return reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB)


def assembly_backwards_STORE_REVERSED(text: str) -> instruction | None:
    """byte_reverse.sail:42"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and reversed_suffix_backwards_matches(text[2:end]):
                n = reversed_suffix_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        RS = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            return STORE_REVERSED(n, RS, RA, RB)
    return None
