# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of float_formats.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask

from ..datatypes import Bits, Bits1, Bits2


def format_bits_forwards(number: int) -> Bits2:
    """The fmt field.

    float_formats.sail:7
    """
    match number:
        case 32:
            return 0b00
        case 64:
            return 0b01
        case _:
            raise Failure("float_formats.sail:7", "no pattern matches")


def format_bits_forwards_matches(number: int) -> bool:
    """float_formats.sail:7"""
    return True


def format_bits_backwards(bits: Bits2) -> int:
    """The fmt field.

    float_formats.sail:7
    """
    match bits:
        case 0b00:
            return 32
        case 0b01:
            return 64
        case _:
            raise Failure("float_formats.sail:7", "no pattern matches")


def format_bits_backwards_matches(bits: Bits2) -> bool:
    """float_formats.sail:7"""
    match bits:
        case 0b00:
            return True
        case 0b01:
            return True
        case _:
            return False


def format_suffix_forwards(number: int) -> str:
    """float_formats.sail:8"""
    match number:
        case 32:
            return ".s"
        case 64:
            return ".d"
        case _:
            raise Failure("float_formats.sail:8", "no pattern matches")


def format_suffix_forwards_matches(number: int) -> bool:
    """float_formats.sail:8"""
    return True


def format_suffix_backwards(text: str) -> int:
    """float_formats.sail:8"""
    match text:
        case ".s":
            return 32
        case ".d":
            return 64
        case _:
            raise Failure("float_formats.sail:8", "no pattern matches")


def format_suffix_backwards_matches(text: str) -> bool:
    """float_formats.sail:8"""
    match text:
        case ".s":
            return True
        case ".d":
            return True
        case _:
            return False


def smallest_normal(width: int) -> Bits:
    """float_formats.sail:13"""
    return 0x800000 if width == 32 else 0x10000000000000


def infinity(width: int) -> Bits:
    """float_formats.sail:16"""
    return 0x7F800000 if width == 32 else 0x7FF0000000000000


def canonical_nan(width: int) -> Bits:
    """The first quiet NaN, and the only NaN that arithmetic gives.

    float_formats.sail:20
    """
    return 0x7FC00000 if width == 32 else 0x7FF8000000000000


def sign(n: int, value: Bits) -> Bits1:
    """float_formats.sail:23"""
    return value >> (n - 1) & 1


def magnitude(n: int, value: Bits) -> int:
    """float_formats.sail:26"""
    return value & mask(n - 1)


def with_sign(n: int, new_sign: Bits1, value: Bits) -> Bits:
    """float_formats.sail:29"""
    return new_sign << (n - 1) | (value & mask(n - 1))


def is_nan(n: int, value: Bits) -> bool:
    """float_formats.sail:32"""
    return magnitude(n, value) > infinity(n)


def is_signalling(n: int, value: Bits) -> bool:
    """float_formats.sail:35"""
    return is_nan(n, value) and magnitude(n, value) < canonical_nan(n)


def rank(n: int, value: Bits) -> int:
    """An integer that orders all values but NaNs as the reals do, so both zeros have the same.

    float_formats.sail:39
    """
    return -magnitude(n, value) if sign(n, value) == 1 else magnitude(n, value)
