"""Integers as sets, and the ranges of a register's bits that effects and footprints name."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeAlias, TypeVar

from sailrt import RegisterBits

_T = TypeVar("_T")

Bits: TypeAlias = tuple[int, int] | None
"""(high, low), or `None` for the whole register."""


def bit_mask(bits: Bits) -> int:
    return -1 if bits is None else (2 << bits[0]) - (1 << bits[1])


def read_bits(value: Any, bits: Bits) -> Any:
    """The answer to a `ReadReg` of these bits, when the whole register holds `value`."""
    return value if bits is None else value >> bits[1] & (2 << bits[0] - bits[1]) - 1


def write_bits(old: Any, bits: Bits, value: Any) -> Any:
    """The whole register after a `WriteReg`."""
    return value if bits is None else old & ~bit_mask(bits) | value << bits[1]


def members(bits: int) -> Iterator[int]:
    """Of a set that has a bit for each."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest


class LastWrites(dict[str, tuple[tuple[int, _T], ...]]):
    """A note on the last write to each bit: for each register, disjoint masks with their notes."""

    def at(self, place: RegisterBits) -> list[tuple[int, _T]]:
        mask = bit_mask(place.bits)
        return [part for part in self.get(place.register, ()) if part[0] & mask]

    def after(self, place: RegisterBits, note: _T | None) -> LastWrites[_T]:
        """A copy, in which this place has been written."""
        mask, table = bit_mask(place.bits), LastWrites(self)
        parts = [(bits & ~mask, old) for bits, old in table.pop(place.register, ()) if bits & ~mask]
        if note is not None:
            parts.append((mask, note))
        if parts:
            table[place.register] = tuple(parts)
        return table
