# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of byte_reverse.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .operands import indexed_forwards, indexed_forwards_matches, reg_forwards, reg_forwards_matches


def reverse_bytes(n: int, x: int) -> int:
    """The low `n` bytes of `x` in the opposite order.

    byte_reverse.sail:6
    """
    reversed = 0
    for i in range(n):
        reversed = (reversed << 8 & 0xFFFFFFFFFFFFFFFF) | (x >> abs(8 * i) & 0xFF)
    return reversed


def encoding_forwards_LOAD_REVERSED(field: int, RT: int, RA: int, RB: int) -> int:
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


def reversed_suffix_forwards(number: int) -> str:
    """byte_reverse.sail:23"""
    match number:
        case 2:
            return "hbrx"
        case 4:
            return "wbrx"
        case _:
            return "dbrx"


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


def assembly_forwards_LOAD_REVERSED(n: int, RT: int, RA: int, RB: int) -> str:
    """byte_reverse.sail:25"""
    if reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB):
        return "l" + reversed_suffix_forwards(n) + " " + reg_forwards(RT) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_STORE_REVERSED(field: int, RS: int, RA: int, RB: int) -> int:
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


def assembly_forwards_STORE_REVERSED(n: int, RS: int, RA: int, RB: int) -> str:
    """byte_reverse.sail:42"""
    if reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB):
        return "st" + reversed_suffix_forwards(n) + " " + reg_forwards(RS) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")
