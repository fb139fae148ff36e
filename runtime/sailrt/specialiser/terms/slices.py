"""A register as the slices that have been written to it, so that each can be read or dropped alone."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from sailrt.partial.logic import Value
from sailrt.primitives import mask
from sailrt.specialiser.terms.algebra import Algebra

Slice: TypeAlias = tuple[int, int] | None
"""(lowest bit, width). `None` is all of a register that is no bit vector."""
Patches: TypeAlias = dict[Slice, Callable[[], Value]]
"""They do not overlap. A value is worked out when it is asked for, which for most flags is never."""


def slice_mask(bits: Slice) -> int:
    return -1 if bits is None else mask(bits[1]) << bits[0]


def read_slice(algebra: Algebra, patches: Patches, bits: Slice, before: Callable[[Slice], Value]) -> Value:
    """`before` gives what the register held without its patches."""
    if bits in patches:
        return patches[bits]()
    unwritten = slice_mask(bits)
    if bits is None or not any(slice_mask(each) & unwritten for each in patches):
        return before(bits)
    lowest, value = bits[0], 0
    for each, patch in patches.items():
        if each and slice_mask(each) & unwritten:
            start, stop = max(lowest, each[0]), min(sum(bits), sum(each))
            part = algebra.bits(patch(), start - each[0], stop - start)
            value = algebra.or_(value, algebra.shl(part, start - lowest))
            unwritten &= ~slice_mask(each)
    return algebra.or_(algebra.and_(before(bits), unwritten >> lowest), value) if unwritten else value


def patched(algebra: Algebra, patches: Patches, bits: Slice, value: Callable[[], Value]) -> Patches:
    """A copy with one more write."""
    result: Patches = {}
    for each, patch in patches.items():
        if not slice_mask(each) & slice_mask(bits):
            result[each] = patch
        elif each and bits:
            for start, stop in ((each[0], bits[0]), (sum(bits), sum(each))):
                if start < stop:
                    result[start, stop - start] = _part(algebra, patch, start - each[0], stop - start)
    result[bits] = value
    return result


def _part(algebra: Algebra, patch: Callable[[], Value], lowest: int, width: int) -> Callable[[], Value]:
    return lambda: algebra.bits(patch(), lowest, width)
