# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of storage.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask


def size_letter_forwards(number: int) -> str:
    """storage.sail:9"""
    match number:
        case 1:
            return "b"
        case 2:
            return "h"
        case 4:
            return "w"
        case _:
            return "d"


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


def u_forwards(bits: int) -> str:
    """`U` is 1 in the forms "with update", which leave the effective address in RA.

    storage.sail:12
    """
    if bits == 0:
        return ""
    return "u"


def u_forwards_matches(bits: int) -> bool:
    """storage.sail:12"""
    return True


def u_backwards(text: str) -> int:
    """`U` is 1 in the forms "with update", which leave the effective address in RA.

    storage.sail:12
    """
    if text == "":
        return 0
    if text == "u":
        return 1
    raise Failure("storage.sail:12", "no pattern matches")


def u_backwards_matches(text: str) -> bool:
    """storage.sail:12"""
    if text == "":
        return True
    return text == "u"


def low_bytes(n: int, x: int) -> int:
    """storage.sail:17"""
    return x & mask(8 * n)
