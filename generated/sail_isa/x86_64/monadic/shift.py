# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of shift.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Choose, M, ReadReg, WriteReg
from sailrt.primitives import mask, shift_left, signed

from .. import datatypes
from ..datatypes import Bits, Bits1, Bits5, By, ByCL, Plain, count, direction, operand, shift
from ..pure.flags import even_parity
from ..pure.prelude import to_bit, top_bit
from ..pure.registers import CX
from ..pure.shift import last_out_left, last_out_right
from ..registers import rflags
from .operands import place_of, read_place, write_place
from .registers import read_register


def masked_count(size: int, count: count) -> M[int]:
    """shift.sail:5"""
    match count:
        case ByCL():
            byte = yield from read_register(8, CX)
        case By(n):
            byte = n
    return byte & 0x3F if size == 64 else byte & 0x1F


def set_carry_and_overflow(n: int, carry: Bits1, overflow: Bits1) -> M[None]:
    """shift.sail:10"""
    if n == 0:
        new_rflags: Bits1 = yield ReadReg(rflags, (0, 0))
    else:
        new_rflags = carry
    yield WriteReg(rflags, new_rflags, (0, 0))
    if n == 0:
        new_rflags = cast(Bits1, (yield ReadReg(rflags, (11, 11))))
    elif n == 1:
        new_rflags = overflow
    else:
        new_rflags = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, new_rflags, (11, 11))


def set_shift_flags(n_value: int, n: int, before: Bits, result: Bits, carry: Bits1) -> M[None]:
    """For each shift, OF says whether the sign has changed.

    shift.sail:17
    """
    yield from set_carry_and_overflow(n, carry, top_bit(n_value, before) ^ top_bit(n_value, result))
    if n == 0:
        new_rflags: Bits1 = yield ReadReg(rflags, (7, 7))
    else:
        new_rflags = top_bit(n_value, result)
    yield WriteReg(rflags, new_rflags, (7, 7))
    if n == 0:
        new_rflags = cast(Bits1, (yield ReadReg(rflags, (6, 6))))
    else:
        new_rflags = to_bit(result == 0)
    yield WriteReg(rflags, new_rflags, (6, 6))
    if n == 0:
        new_rflags = cast(Bits1, (yield ReadReg(rflags, (2, 2))))
    else:
        new_rflags = even_parity(result & 0xFF)
    yield WriteReg(rflags, new_rflags, (2, 2))
    if n == 0:
        new_rflags = cast(Bits1, (yield ReadReg(rflags, (4, 4))))
    else:
        new_rflags = cast(Bits1, (yield Choose(0, 1)))
    yield WriteReg(rflags, new_rflags, (4, 4))


def execute_Shift(op: shift, size: int, destination: operand, count: count) -> M[None]:
    """shift.sail:50"""
    place = yield from place_of(Plain, size, destination)
    n = yield from masked_count(size, count)
    a = yield from read_place(size, place)
    turn = n & 0x3F & (size - 1) & 0x3F
    match op:
        case datatypes.ROL:
            result = shift_left(2 * size, a << size | a, abs(turn)) >> size & mask(size)
        case datatypes.ROR:
            result = (a << size | a) >> abs(turn) & mask(size)
        case datatypes.SHL:
            result = shift_left(size, a, abs(n))
        case datatypes.SHR:
            result = a >> abs(n)
        case datatypes.SAR:
            result = signed(size, a) >> abs(n) & mask(size)
    yield from write_place(size, place, result)
    match op:
        case datatypes.ROL:
            yield from set_carry_and_overflow(n, result & 1, top_bit(size, a) ^ top_bit(size, result))
        case datatypes.ROR:
            yield from set_carry_and_overflow(
                n, top_bit(size, result), top_bit(size, a) ^ top_bit(size, result)
            )
        case datatypes.SHL:
            if n < size:
                carry = last_out_left(size, a, n)
            else:
                carry = cast(Bits1, (yield Choose(0, 1)))
            yield from set_shift_flags(size, n, a, result, carry)
        case datatypes.SHR:
            if n < size:
                carry = last_out_right(size, a, n)
            else:
                carry = cast(Bits1, (yield Choose(0, 1)))
            yield from set_shift_flags(size, n, a, result, carry)
        case datatypes.SAR:
            yield from set_shift_flags(size, n, a, result, last_out_right(size, a, n))


def execute_ShiftDouble(way: direction, size: int, destination: operand, r: Bits5, count: count) -> M[None]:
    """shift.sail:96"""
    place = yield from place_of(Plain, size, destination)
    n = yield from masked_count(size, count)
    fill = yield from read_register(size, r)
    a = yield from read_place(size, place)
    match way:
        case datatypes.Left:
            result = shift_left(2 * size, a << size | fill, abs(n)) >> size & mask(size)
            carry = last_out_left(size, a, n)
        case datatypes.Right:
            result = (fill << size | a) >> abs(n) & mask(size)
            carry = last_out_right(size, a, n)
    yield from write_place(size, place, result)
    yield from set_shift_flags(size, n, a, result, carry)
