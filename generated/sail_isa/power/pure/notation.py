# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of notation.sail."""

from __future__ import annotations

from sailrt.primitives import shift_left, signed

from ..datatypes import Bits, Bits1, Bits32, Bits64


def EXTS(n: int, x: Bits) -> Bits64:
    """notation.sail:21"""
    return signed(n, x) & 0xFFFFFFFFFFFFFFFF


def EXTZ(x: Bits) -> Bits64:
    """notation.sail:24"""
    return x


def low_doubleword(n: int) -> Bits64:
    """The low 64 bits of a number in two's complement.

    notation.sail:27
    """
    return n & 0xFFFFFFFFFFFFFFFF


def bit_of(condition: bool) -> Bits1:
    """notation.sail:29"""
    return 1 if condition else 0


def ROTL64(x: Bits64, n: int) -> Bits64:
    """notation.sail:31"""
    return shift_left(64, x, abs(n)) | x >> abs(64 - n)


def ROTL32(x: Bits32, n: int) -> Bits64:
    """Rotates a word, and gives it in both halves of the result.

    notation.sail:34
    """
    rotated = shift_left(32, x, abs(n)) | x >> abs(32 - n)
    return rotated << 32 | rotated


def MASK(first: int, last: int) -> Bits64:
    """Ones from bit `first` to bit `last`, wrapping round if `last` comes before `first`.

    notation.sail:40
    """
    from_first = 0xFFFFFFFFFFFFFFFF >> abs(first)
    up_to_last = shift_left(64, 0xFFFFFFFFFFFFFFFF, abs(63 - last))
    return from_first & up_to_last if first <= last else from_first | up_to_last


def count_ones(n: int, x: Bits) -> int:
    """notation.sail:47"""
    count = 0
    for i in range(n):
        count += x >> (n - 1 - i) & 1
    return count
