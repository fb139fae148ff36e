# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of atomic.sail."""

from __future__ import annotations

from sailrt.effects import Barrier, M, WriteReg
from sailrt.errors import Thrown
from sailrt.primitives import mask

from ..datatypes import (
    Bits5,
    GeneralProtection,
    InMemory,
    InRegister,
    Locked,
    access_kind,
    address,
    fence,
    operand,
)
from ..pure.prelude import to_bit
from ..pure.registers import AX, BX, CX, DX
from ..registers import rflags
from .flags import add, subtract
from .operands import announce, linear_address, load, place_of, read_place, store, write_place
from .registers import read_register, write_register, write_register_if


def execute_Exchange(size: int, x: operand, r: Bits5) -> M[None]:
    """atomic.sail:10"""
    place = yield from place_of(Locked, size, x)
    value = yield from read_register(size, r)
    old = yield from read_place(size, place)
    yield from write_place(size, place, value)
    yield from write_register(size, r, old)


def execute_ExchangeAdd(kind: access_kind, size: int, x: operand, r: Bits5) -> M[None]:
    """atomic.sail:30"""
    place = yield from place_of(kind, size, x)
    value = yield from read_register(size, r)
    old = yield from read_place(size, place)
    yield from write_register(size, r, old)
    add_result = yield from add(size, old, value, 0)
    yield from write_place(size, place, add_result)


def execute_CompareExchange(kind: access_kind, size: int, x: operand, r: Bits5) -> M[None]:
    """atomic.sail:47"""
    place = yield from place_of(kind, size, x)
    expected = yield from read_register(size, AX)
    value = yield from read_register(size, r)
    old = yield from read_place(size, place)
    is_same = (yield from subtract(size, expected, old, 0)) == 0
    yield from write_register_if(not is_same, size, AX, old)
    match place:
        case InRegister(d):
            yield from write_register_if(is_same, size, d, value)
        case InMemory(_, at):
            yield from store(size, kind, at, value if is_same else old)


def execute_CompareExchangePair(kind: access_kind, half: int, a: address) -> M[None]:
    """atomic.sail:72"""
    at = yield from linear_address(a)
    if half == 64 and at & 0xF != 0:
        raise Thrown(GeneralProtection(), "atomic.sail:74")
    yield from announce(kind, at, 2 * half)
    new_value = yield from read_register(half, DX)
    new_value_2 = yield from read_register(half, AX)
    new_value_3 = yield from read_register(half, CX)
    new_value_4 = yield from read_register(half, BX)
    expected = new_value << half | new_value_2
    value = new_value_3 << half | new_value_4
    old = yield from load(kind, at, 2 * half)
    is_same = old == expected
    yield from store(2 * half, kind, at, value if is_same else old)
    yield from write_register_if(not is_same, half, AX, old & mask(half))
    yield from write_register_if(not is_same, half, DX, old >> half & mask(half))
    yield WriteReg(rflags, to_bit(is_same), (6, 6))


def execute_Fence(kind: fence) -> M[None]:
    """atomic.sail:97"""
    yield Barrier(kind)
