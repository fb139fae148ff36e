"""Bit vectors, with bit 0 the least significant."""

from __future__ import annotations


def mask(width: int) -> int:
    return (1 << width) - 1


def wrap(width: int, value: int) -> int:
    """The low bits of any integer, in two's complement."""
    return value & mask(width)


def signed(width: int, value: int) -> int:
    return value - (value >> (width - 1) << width) if width else 0


def and_(a: int, b: int) -> int:
    return a & b


def or_(a: int, b: int) -> int:
    return a | b


def xor(a: int, b: int) -> int:
    return a ^ b


def extract(value: int, low: int, width: int) -> int:
    return value >> low & mask(width)


def deposit(value: int, low: int, width: int, part: int) -> int:
    """`value` with `part`, which fits the width, in place of one range of bits."""
    return value & ~(mask(width) << low) | part << low


def concat(low_width: int, high: int, low: int) -> int:
    return high << low_width | low


def shift_left(width: int, value: int, amount: int) -> int:
    return wrap(width, value << amount) if amount < width else 0


def replicate(width: int, value: int, count: int) -> int:
    return value * (mask(width * count) // mask(width)) if width else 0


def leading_zeros(width: int, value: int) -> int:
    return width - value.bit_length()


def trailing_zeros(width: int, value: int) -> int:
    return (value & -value).bit_length() - 1 if value else width


def reverse_bytes(width: int, value: int) -> int:
    return wrap(width, int.from_bytes(value.to_bytes((width + 7) // 8, "little"), "big"))


def to_bytes(count: int, value: int) -> tuple[int, ...]:
    """Least significant first."""
    return tuple(value.to_bytes(count, "little"))


def from_bytes(items: tuple[int, ...]) -> int:
    return int.from_bytes(items, "little")


def to_bits(width: int, value: int, increasing: bool) -> tuple[int, ...]:
    """As a `vector(width, bit)`, whose index 0 is the most significant if the order is increasing."""
    return tuple(value >> at & 1 for at in range(width))[:: -1 if increasing else 1]


def from_bits(items: tuple[int, ...], increasing: bool) -> int:
    return sum(bit << at for at, bit in enumerate(reversed(items) if increasing else items))
