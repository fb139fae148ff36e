# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of shift.sail."""

from __future__ import annotations

from sailrt.primitives import mask, shift_left, signed

from .. import datatypes
from ..datatypes import Bits, Bits1, Bits5, By, ByCL, Plain, count, direction, operand, shift
from ..pure.flags import even_parity
from ..pure.prelude import to_bit, top_bit
from ..pure.registers import CX
from ..pure.shift import last_out_left, last_out_right
from ..state import State
from .operands import place_of, read_place, write_place
from .registers import read_register


def masked_count(state: State, size: int, count: count) -> int:
    """shift.sail:5"""
    if isinstance(count, ByCL):
        byte = read_register(state, 8, CX)
    else:
        assert isinstance(count, By)
        n = count.value
        byte = n
    return byte & 0x3F if size == 64 else byte & 0x1F


def set_carry_and_overflow(state: State, n: int, carry: Bits1, overflow: Bits1) -> None:
    """shift.sail:10"""
    if n == 0:
        new_rflags = state.rflags & 1
    else:
        new_rflags = carry
    state.rflags = (state.rflags & ~1) | new_rflags
    if n == 0:
        new_rflags = state.rflags >> 11 & 1
    elif n == 1:
        new_rflags = overflow
    else:
        new_rflags = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x800) | new_rflags << 11


def set_shift_flags(state: State, n_value: int, n: int, before: Bits, result: Bits, carry: Bits1) -> None:
    """For each shift, OF says whether the sign has changed.

    shift.sail:17
    """
    set_carry_and_overflow(state, n, carry, top_bit(n_value, before) ^ top_bit(n_value, result))
    if n == 0:
        new_rflags = state.rflags >> 7 & 1
    else:
        new_rflags = top_bit(n_value, result)
    state.rflags = (state.rflags & ~0x80) | new_rflags << 7
    if n == 0:
        new_rflags = state.rflags >> 6 & 1
    else:
        new_rflags = to_bit(result == 0)
    state.rflags = (state.rflags & ~0x40) | new_rflags << 6
    if n == 0:
        new_rflags = state.rflags >> 2 & 1
    else:
        new_rflags = even_parity(result & 0xFF)
    state.rflags = (state.rflags & ~0x4) | new_rflags << 2
    if n == 0:
        new_rflags = state.rflags >> 4 & 1
    else:
        new_rflags = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~0x10) | new_rflags << 4


def execute_Shift(state: State, op: shift, size: int, destination: operand, count: count) -> None:
    """shift.sail:50"""
    place = place_of(state, Plain, size, destination)
    n = masked_count(state, size, count)
    a = read_place(state, size, place)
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
    write_place(state, size, place, result)
    match op:
        case datatypes.ROL:
            set_carry_and_overflow(state, n, result & 1, top_bit(size, a) ^ top_bit(size, result))
        case datatypes.ROR:
            set_carry_and_overflow(state, n, top_bit(size, result), top_bit(size, a) ^ top_bit(size, result))
        case datatypes.SHL:
            if n < size:
                carry = last_out_left(size, a, n)
            else:
                carry = state.bus.choose(0, 1)
            set_shift_flags(state, size, n, a, result, carry)
        case datatypes.SHR:
            if n < size:
                carry = last_out_right(size, a, n)
            else:
                carry = state.bus.choose(0, 1)
            set_shift_flags(state, size, n, a, result, carry)
        case datatypes.SAR:
            set_shift_flags(state, size, n, a, result, last_out_right(size, a, n))


def execute_ShiftDouble(
    state: State,
    way: direction,
    size: int,
    destination: operand,
    r: Bits5,
    count: count,
) -> None:
    """shift.sail:96"""
    place = place_of(state, Plain, size, destination)
    n = masked_count(state, size, count)
    fill = read_register(state, size, r)
    a = read_place(state, size, place)
    match way:
        case datatypes.Left:
            result = shift_left(2 * size, a << size | fill, abs(n)) >> size & mask(size)
            carry = last_out_left(size, a, n)
        case datatypes.Right:
            result = (fill << size | a) >> abs(n) & mask(size)
            carry = last_out_right(size, a, n)
    write_place(state, size, place, result)
    set_shift_flags(state, size, n, a, result, carry)
