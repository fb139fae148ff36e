# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of storage.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask

from ..datatypes import Bits, Bits1, Bits64


def size_letter_forwards(number: int) -> str:
    """storage.sail:9"""
    match number:
        case 1:
            return "b"
        case 2:
            return "h"
        case 4:
            return "w"
        case 8:
            return "d"
        case _:
            raise Failure("storage.sail:9", "no pattern matches")


def size_letter_forwards_matches(number: int) -> bool:
    """storage.sail:9"""
    return True


def size_letter_backwards(text: str) -> int:
    """storage.sail:9"""
    match text:
        case "b":
            return 1
        case "h":
            return 2
        case "w":
            return 4
        case "d":
            return 8
        case _:
            raise Failure("storage.sail:9", "no pattern matches")


def size_letter_backwards_matches(text: str) -> bool:
    """storage.sail:9"""
    match text:
        case "b":
            return True
        case "h":
            return True
        case "w":
            return True
        case "d":
            return True
        case _:
            return False


def u_forwards(bits: Bits1) -> str:
    """`U` is 1 in the forms "with update", which leave the effective address in RA.

    storage.sail:12
    """
    match bits:
        case 0:
            return ""
        case 1:
            return "u"
        case _:
            raise Failure("storage.sail:12", "no pattern matches")


def u_forwards_matches(bits: Bits1) -> bool:
    """storage.sail:12"""
    return True


def u_backwards(text: str) -> Bits1:
    """`U` is 1 in the forms "with update", which leave the effective address in RA.

    storage.sail:12
    """
    match text:
        case "":
            return 0
        case "u":
            return 1
        case _:
            raise Failure("storage.sail:12", "no pattern matches")


def u_backwards_matches(text: str) -> bool:
    """storage.sail:12"""
    match text:
        case "":
            return True
        case "u":
            return True
        case _:
            return False


def low_bytes(n: int, x: Bits64) -> Bits:
    """storage.sail:17"""
    return x & mask(8 * n)
