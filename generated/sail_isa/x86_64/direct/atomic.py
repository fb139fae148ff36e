# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of atomic.sail."""

from __future__ import annotations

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
from ..state import State
from .flags import add, subtract
from .operands import announce, linear_address, load, place_of, read_place, store, write_place
from .registers import read_register, write_register, write_register_if


def execute_Exchange(state: State, size: int, x: operand, r: Bits5) -> None:
    """atomic.sail:10"""
    place = place_of(state, Locked, size, x)
    value = read_register(state, size, r)
    old = read_place(state, size, place)
    write_place(state, size, place, value)
    write_register(state, size, r, old)


def execute_ExchangeAdd(state: State, kind: access_kind, size: int, x: operand, r: Bits5) -> None:
    """atomic.sail:30"""
    place = place_of(state, kind, size, x)
    value = read_register(state, size, r)
    old = read_place(state, size, place)
    write_register(state, size, r, old)
    write_place(state, size, place, add(state, size, old, value, 0))


def execute_CompareExchange(state: State, kind: access_kind, size: int, x: operand, r: Bits5) -> None:
    """atomic.sail:47"""
    place = place_of(state, kind, size, x)
    expected = read_register(state, size, AX)
    value = read_register(state, size, r)
    old = read_place(state, size, place)
    is_same = subtract(state, size, expected, old, 0) == 0
    write_register_if(state, not is_same, size, AX, old)
    if isinstance(place, InRegister):
        write_register_if(state, is_same, size, place.value, value)
    else:
        assert isinstance(place, InMemory)
        at = place.at
        store(state, size, kind, at, value if is_same else old)


def execute_CompareExchangePair(state: State, kind: access_kind, half: int, a: address) -> None:
    """atomic.sail:72"""
    at = linear_address(state, a)
    if half == 64 and at & 0xF != 0:
        raise Thrown(GeneralProtection(), "atomic.sail:74")
    announce(state, kind, at, 2 * half)
    new_value = read_register(state, half, DX)
    new_value_2 = read_register(state, half, AX)
    new_value_3 = read_register(state, half, CX)
    new_value_4 = read_register(state, half, BX)
    expected = new_value << half | new_value_2
    value = new_value_3 << half | new_value_4
    old = load(state, kind, at, 2 * half)
    is_same = old == expected
    store(state, 2 * half, kind, at, value if is_same else old)
    write_register_if(state, not is_same, half, AX, old & mask(half))
    write_register_if(state, not is_same, half, DX, old >> half & mask(half))
    state.rflags = (state.rflags & ~0x40) | to_bit(is_same) << 6


def execute_Fence(state: State, kind: fence) -> None:
    """atomic.sail:97"""
    state.bus.barrier(kind)
