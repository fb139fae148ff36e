# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of notation.sail."""

from __future__ import annotations

from sailrt.primitives import divided_by_zero, mask, shift_left, signed


def Zeros(n: int) -> int:
    """notation.sail:28"""
    return 0


def ZeroExtend(n: int, value: int) -> int:
    """notation.sail:31"""
    return value


def SignExtend(m: int, n: int, value: int) -> int:
    """notation.sail:34"""
    return signed(m, value) & mask(n)


def to_bits(n: int, value: int) -> int:
    """The low bits of an integer in two's complement.

    notation.sail:38
    """
    return value & mask(n)


def to_bit(condition: bool) -> int:
    """notation.sail:40"""
    return 1 if condition else 0


def low_ones(n: int, count: int) -> int:
    """Ones in the lowest `count` bits.

    notation.sail:44
    """
    return shift_left(n, mask(n), abs(count)) ^ mask(n)


def IsZero(value: int) -> bool:
    """notation.sail:47"""
    return value == 0


def ROR(n: int, value: int, amount: int) -> int:
    """The amount is from 0 to the width.

    notation.sail:51
    """
    return value >> abs(amount) | shift_left(n, value, abs(n - amount))


def to_integer(n: int, value: int, is_unsigned: bool) -> int:
    """notation.sail:54"""
    return value if is_unsigned else signed(n, value)


def is_multiple(value: int, unit_size: int) -> bool:
    """notation.sail:56"""
    return value % (unit_size or divided_by_zero("notation.sail:56")) == 0
