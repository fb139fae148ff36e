# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of notation.sail."""

from __future__ import annotations

from sailrt.primitives import divided_by_zero, mask, shift_left, signed

from ..datatypes import Bits, Bits1


def Zeros(n: int) -> Bits:
    """notation.sail:28"""
    return 0


def ZeroExtend(n: int, value: Bits) -> Bits:
    """notation.sail:31"""
    return value


def SignExtend(m: int, n: int, value: Bits) -> Bits:
    """notation.sail:34"""
    return signed(m, value) & mask(n)


def to_bits(n: int, value: int) -> Bits:
    """The low bits of an integer in two's complement.

    notation.sail:38
    """
    return value & mask(n)


def to_bit(condition: bool) -> Bits1:
    """notation.sail:40"""
    return 1 if condition else 0


def low_ones(n: int, count: int) -> Bits:
    """Ones in the lowest `count` bits.

    notation.sail:44
    """
    return shift_left(n, mask(n), abs(count)) ^ mask(n)


def IsZero(value: Bits) -> bool:
    """notation.sail:47"""
    return value == 0


def ROR(n: int, value: Bits, amount: int) -> Bits:
    """The amount is from 0 to the width.

    notation.sail:51
    """
    return value >> abs(amount) | shift_left(n, value, abs(n - amount))


def to_integer(n: int, value: Bits, is_unsigned: bool) -> int:
    """notation.sail:54"""
    return value if is_unsigned else signed(n, value)


def is_multiple(value: int, unit_size: int) -> bool:
    """notation.sail:56"""
    return value % (unit_size or divided_by_zero("notation.sail:56")) == 0
