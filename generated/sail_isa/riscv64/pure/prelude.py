# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of prelude.sail."""

from __future__ import annotations

from sailrt.primitives import mask, signed

from ..datatypes import Bits


def zero_extend(m: int, value: Bits) -> Bits:
    """prelude.sail:34"""
    return value


def sign_extend(n: int, m: int, value: Bits) -> Bits:
    """prelude.sail:37"""
    return signed(n, value) & mask(m)


def zeros(n: int) -> Bits:
    """prelude.sail:40"""
    return 0


def to_bits(n: int, number: int) -> Bits:
    """The low bits of a number in two's complement.

    prelude.sail:44
    """
    return number & mask(n)
