# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of prelude.sail."""

from __future__ import annotations

from sailrt.primitives import mask, signed

from ..datatypes import Bits, Bits1, Bits64


def zero_extend(m: int, value: Bits) -> Bits:
    """prelude.sail:36"""
    return value


def sign_extend(n: int, m: int, value: Bits) -> Bits:
    """prelude.sail:39"""
    return signed(n, value) & mask(m)


def zeros(n: int) -> Bits:
    """prelude.sail:42"""
    return 0


def to_bits(n: int, number: int) -> Bits:
    """The low bits of a number in two's complement.

    prelude.sail:46
    """
    return number & mask(n)


def to_bit(condition: bool) -> Bits1:
    """prelude.sail:48"""
    return 1 if condition else 0


def top_bit(n: int, value: Bits) -> Bits1:
    """prelude.sail:51"""
    return value >> (n - 1) & 1


def fits(n: int, value: Bits64) -> bool:
    """Whether extending the sign of its low `n` bits gives it back.

    prelude.sail:55
    """
    return sign_extend(n, 64, value & mask(n)) == value
