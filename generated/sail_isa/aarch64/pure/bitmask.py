# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of bitmask.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import divided_by_zero, leading_zeros, replicate, shift_left, trailing_zeros

from ..datatypes import Bits13, Bits64
from .notation import ROR, low_ones, to_bit


def element_size(field: Bits13) -> int:
    """The highest bit of N:NOT(imms) gives the size of the element. 1 and 0 are reserved.

    bitmask.sail:5
    """
    selector = (field >> 12 & 1) << 6 | ((field & 0x3F) ^ 0b111111)
    return 64 >> leading_zeros(7, selector)


def run_length(field: Bits13) -> int:
    """The rest of imms is the number of ones, less one.

    bitmask.sail:11
    """
    return (field & 0x3F) % (element_size(field) or divided_by_zero("bitmask.sail:11")) + 1


def is_bitmask_field(field: Bits13) -> bool:
    """bitmask.sail:13"""
    return element_size(field) >= 2 and run_length(field) < element_size(field)


def DecodeBitMask(field: Bits13) -> Bits64:
    """bitmask.sail:16"""
    mask = 0
    value = element_size(field)
    if value <= 0:
        raise Failure("bitmask.sail:18", "the step of a `foreach` is not positive")
    for start in range(0, 64, max(value, 1)):
        mask |= shift_left(64, low_ones(64, run_length(field)), abs(start))
    return ROR(64, mask, field >> 6 & 0x3F)


def EncodeBitMask(mask: Bits64) -> Bits13:
    """The field that gives this mask, if any does.

    bitmask.sail:25
    """
    size = 64
    for power in range(5, 0, -1):
        if ROR(64, mask, 1 << power) == mask:
            size = 1 << power
    start = trailing_zeros(64, mask & (ROR(64, mask, 63) ^ 0xFFFFFFFFFFFFFFFF))
    ones = trailing_zeros(64, ROR(64, mask, start) ^ 0xFFFFFFFFFFFFFFFF)
    return (
        to_bit(size == 64) << 12
        | (((size - start) % (size or divided_by_zero("bitmask.sail:32"))) & 0x3F) << 6
        | ((ones - 1 - 2 * size) & 0x3F)
    )


def is_bitmask(mask: Bits64) -> bool:
    """bitmask.sail:35"""
    field = EncodeBitMask(mask)
    return is_bitmask_field(field) and DecodeBitMask(field) == mask


def bitmask_forwards(bits: Bits64) -> Bits13:
    """Bits of immr above the element's size make no difference, and are encoded as zeros.

    bitmask.sail:41
    """
    if is_bitmask(bits):
        mask = bits
        return EncodeBitMask(mask)
    raise Failure("bitmask.sail:41", "no pattern matches")


def bitmask_forwards_matches(bits: Bits64) -> bool:
    """bitmask.sail:41"""
    return is_bitmask(bits)


def bitmask_backwards(bits: Bits13) -> Bits64:
    """Bits of immr above the element's size make no difference, and are encoded as zeros.

    bitmask.sail:41
    """
    if is_bitmask_field(bits):
        field = bits
        return DecodeBitMask(field)
    raise Failure("bitmask.sail:41", "no pattern matches")


def bitmask_backwards_matches(bits: Bits13) -> bool:
    """bitmask.sail:41"""
    return is_bitmask_field(bits)


def written_mask(datasize: int, value: int) -> Bits64:
    """The mask for an immediate as it is written: that of a 32-bit instruction fills both halves.

    bitmask.sail:47
    """
    return replicate(32, value & 0xFFFFFFFF, 2) if datasize == 32 else value & 0xFFFFFFFFFFFFFFFF
