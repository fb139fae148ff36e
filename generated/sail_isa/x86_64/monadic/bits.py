# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of bits.sail."""

from __future__ import annotations

from sailrt.effects import Choose, M, WriteReg
from sailrt.primitives import leading_zeros, mask, reverse_bytes, signed, trailing_zeros

from .. import datatypes
from ..datatypes import (
    BT,
    Bits1,
    Bits5,
    Bits32,
    InMemory,
    Memory,
    Register_,
    access_kind,
    bit_test,
    operand,
    place,
    scan,
)
from ..pure.operands import refuse_two_addresses
from ..pure.prelude import sign_extend, to_bit
from ..registers import rflags
from .flags import leave_lesser_flags_undefined
from .operands import announce, linear_address, place_of, read, read_place, write_place
from .registers import read_register, write_register


def execute_TestBit(op: bit_test, kind: access_kind, size: int, x: operand, offset: operand) -> M[None]:
    """bits.sail:17"""
    refuse_two_addresses(x, offset)
    n = yield from read(size, offset)
    position = n & (size - 1) & mask(size)
    match x, offset:
        case Memory(a), Register_():
            linear_address_a = yield from linear_address(a)
            place_: place = InMemory(
                kind,
                (
                    linear_address_a
                    + (signed(64, sign_extend(size, 64, n ^ position)) >> 3 & 0xFFFFFFFFFFFFFFFF)
                )
                & 0xFFFFFFFFFFFFFFFF,
            )
        case Memory(a), _:
            linear_address_a = yield from linear_address(a)
            place_ = InMemory(kind, linear_address_a)
        case _:
            place_ = yield from place_of(kind, size, x)
    match place_:
        case InMemory(_, at) if op is not BT:
            yield from announce(kind, at, size)
    chosen = (1 & mask(size)) << (position & 0x3F) & mask(size)
    a_2 = yield from read_place(size, place_)
    match op:
        case datatypes.BT:
            pass
        case datatypes.BTS:
            yield from write_place(size, place_, a_2 | chosen)
        case datatypes.BTR:
            yield from write_place(size, place_, a_2 & (chosen ^ mask(size)))
        case datatypes.BTC:
            yield from write_place(size, place_, a_2 ^ chosen)
    yield WriteReg(rflags, to_bit(a_2 & chosen != 0), (0, 0))
    yield from leave_lesser_flags_undefined()


def execute_ScanBits(way: scan, size: int, r: Bits5, source: operand) -> M[None]:
    """bits.sail:58"""
    a = yield from read(size, source)
    is_zero = a == 0
    match way:
        case datatypes.Forward:
            found = trailing_zeros(size, a)
        case datatypes.Reverse:
            found = size - 1 - leading_zeros(size, a)
    if is_zero:
        result = yield from read_register(size, r)
    else:
        result = found & mask(size)
    if size == 32:
        if is_zero:
            value: Bits32 = yield Choose(0, 32)
        else:
            value = 0
        yield from write_register(64, r, value << size | result)
    else:
        yield from write_register(size, r, result)
    yield WriteReg(rflags, to_bit(is_zero), (6, 6))
    undefined: Bits1 = yield Choose(0, 1)
    yield WriteReg(rflags, undefined, (0, 0))
    yield from leave_lesser_flags_undefined()


def execute_CountZeros(way: scan, size: int, r: Bits5, source: operand) -> M[None]:
    """bits.sail:79"""
    a = yield from read(size, source)
    match way:
        case datatypes.Forward:
            count = trailing_zeros(size, a)
        case datatypes.Reverse:
            count = leading_zeros(size, a)
    yield from write_register(size, r, count & mask(size))
    yield WriteReg(rflags, to_bit(count == size), (0, 0))
    yield WriteReg(rflags, to_bit(count == 0), (6, 6))
    yield from leave_lesser_flags_undefined()


def execute_CountOnes(size: int, r: Bits5, source: operand) -> M[None]:
    """bits.sail:97"""
    a = yield from read(size, source)
    count = 0
    for i in range(64):
        count += a >> i & 1
    yield from write_register(size, r, count & mask(size))
    yield WriteReg(rflags, to_bit(count == 0), (6, 6))
    yield WriteReg(rflags, 0, (0, 0))
    yield WriteReg(rflags, 0, (11, 11))
    yield WriteReg(rflags, 0, (7, 7))
    yield WriteReg(rflags, 0, (4, 4))
    yield WriteReg(rflags, 0, (2, 2))


def execute_SwapBytes(size: int, r: Bits5) -> M[None]:
    """bits.sail:118"""
    register_r = yield from read_register(size, r)
    yield from write_register(size, r, reverse_bytes(size, register_r))
