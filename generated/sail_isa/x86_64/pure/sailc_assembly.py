# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of sailc/assembly.sail."""

from __future__ import annotations

from sailrt.primitives import dec_str, parse_integer, signed, valid_integer

from ..datatypes import Bits


def _is_integer_in(text: str, low: int, limit: int) -> bool:
    """Whether the text is a number from `low` up to, but not including, `limit`.

    sailc/assembly.sail:15
    """
    number = parse_integer(text)
    return valid_integer(text) and low <= number and number < limit


def unsigned_number_forwards(n: int, value: Bits) -> tuple[int, str]:
    """Prints `31`, and reads 0 to 2 ^ n - 1.

    sailc/assembly.sail:23
    """
    return n, dec_str(value)


def unsigned_number_backwards_matches(width: int, text: str) -> bool:
    """sailc/assembly.sail:24"""
    return _is_integer_in(text, 0, 1 << width)


def signed_number_forwards(n: int, value: Bits) -> tuple[int, str]:
    """Prints `-1`, and reads -2 ^ (n - 1) to 2 ^ (n - 1) - 1.

    sailc/assembly.sail:30
    """
    return n, dec_str(signed(n, value))


def signed_number_backwards_matches(width: int, text: str) -> bool:
    """sailc/assembly.sail:31"""
    return _is_integer_in(text, -(1 << (width - 1)), 1 << (width - 1))
