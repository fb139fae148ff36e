# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of bits.sail."""

from __future__ import annotations

from sailrt.primitives import leading_zeros, mask, reverse_bytes, trailing_zeros

from .. import datatypes
from ..datatypes import BT, Bits5, InMemory, Memory, Register_, access_kind, bit_test, operand, place, scan
from ..pure.operands import refuse_two_addresses
from ..pure.prelude import sign_extend, to_bit
from ..state import State
from .flags import leave_lesser_flags_undefined
from .operands import announce, linear_address, place_of, read, read_place, write_place
from .registers import read_register, write_register


def execute_TestBit(
    state: State,
    op: bit_test,
    kind: access_kind,
    size: int,
    x: operand,
    offset: operand,
) -> None:
    """bits.sail:17"""
    refuse_two_addresses(x, offset)
    n = read(state, size, offset)
    position = n & (size - 1) & mask(size)
    if isinstance(x, Memory) and isinstance(offset, Register_):
        a = x.value
        linear_address_a = linear_address(state, a)
        place_: place = InMemory(
            kind,
            (
                linear_address_a
                + (
                    ((sign_extend(size, 64, n ^ position) ^ 0x8000000000000000) - 0x8000000000000000) >> 3
                    & 0xFFFFFFFFFFFFFFFF
                )
            )
            & 0xFFFFFFFFFFFFFFFF,
        )
    elif isinstance(x, Memory):
        a = x.value
        place_ = InMemory(kind, linear_address(state, a))
    else:
        place_ = place_of(state, kind, size, x)
    if isinstance(place_, InMemory) and op is not BT:
        at = place_.at
        announce(state, kind, at, size)
    chosen = (1 & mask(size)) << (position & 0x3F) & mask(size)
    a_2 = read_place(state, size, place_)
    match op:
        case datatypes.BT:
            pass
        case datatypes.BTS:
            write_place(state, size, place_, a_2 | chosen)
        case datatypes.BTR:
            write_place(state, size, place_, a_2 & (chosen ^ mask(size)))
        case datatypes.BTC:
            write_place(state, size, place_, a_2 ^ chosen)
    state.rflags = (state.rflags & ~1) | to_bit(a_2 & chosen != 0)
    leave_lesser_flags_undefined(state)


def execute_ScanBits(state: State, way: scan, size: int, r: Bits5, source: operand) -> None:
    """bits.sail:58"""
    a = read(state, size, source)
    is_zero = a == 0
    match way:
        case datatypes.Forward:
            found = trailing_zeros(size, a)
        case datatypes.Reverse:
            found = size - 1 - leading_zeros(size, a)
    if is_zero:
        result = read_register(state, size, r)
    else:
        result = found & mask(size)
    if size == 32:
        if is_zero:
            value = state.bus.choose(0, 32)
        else:
            value = 0
        write_register(state, 64, r, value << size | result)
    else:
        write_register(state, size, r, result)
    state.rflags = (state.rflags & ~0x40) | to_bit(is_zero) << 6
    undefined = state.bus.choose(0, 1)
    state.rflags = (state.rflags & ~1) | undefined
    leave_lesser_flags_undefined(state)


def execute_CountZeros(state: State, way: scan, size: int, r: Bits5, source: operand) -> None:
    """bits.sail:79"""
    a = read(state, size, source)
    match way:
        case datatypes.Forward:
            count = trailing_zeros(size, a)
        case datatypes.Reverse:
            count = leading_zeros(size, a)
    write_register(state, size, r, count & mask(size))
    state.rflags = (state.rflags & ~1) | to_bit(count == size)
    state.rflags = (state.rflags & ~0x40) | to_bit(count == 0) << 6
    leave_lesser_flags_undefined(state)


def execute_CountOnes(state: State, size: int, r: Bits5, source: operand) -> None:
    """bits.sail:97"""
    a = read(state, size, source)
    count = 0
    for i in range(64):
        count += a >> i & 1
    write_register(state, size, r, count & mask(size))
    state.rflags = (state.rflags & ~0x40) | to_bit(count == 0) << 6
    state.rflags &= ~1
    state.rflags &= ~0x800
    state.rflags &= ~0x80
    state.rflags &= ~0x10
    state.rflags &= ~0x4


def execute_SwapBytes(state: State, size: int, r: Bits5) -> None:
    """bits.sail:118"""
    register_r = read_register(state, size, r)
    write_register(state, size, r, reverse_bytes(size, register_r))
