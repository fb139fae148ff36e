# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of operands.sail."""

from __future__ import annotations

from sailrt.errors import Thrown
from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import (
    Base,
    Bits,
    Bits64,
    Immediate,
    Index,
    InMemory,
    InRegister,
    InvalidOpcode,
    Memory,
    NoBase,
    NoIndex,
    Plain,
    Register_,
    access_kind,
    address,
    base,
    index,
    operand,
    place,
)
from ..pure.operands import bytes_in
from ..pure.prelude import sign_extend
from ..state import State
from .registers import read_register, write_register


def effective_address(state: State, a: address) -> Bits64:
    """Within its segment.

    operands.sail:23
    """
    base_value: base = a.base_
    if isinstance(base_value, NoBase):
        base_ = 0
    elif isinstance(base_value, Base):
        r = base_value.value
        base_ = read_register(state, 64, r)
    else:
        base_ = state.next_rip
    index_value: index = a.index_
    if isinstance(index_value, NoIndex):
        index_ = 0
    else:
        assert isinstance(index_value, Index)
        r = index_value.r
        scale = index_value.scale
        index_ = read_register(state, 64, r) << scale & 0xFFFFFFFFFFFFFFFF
    return (
        (((base_ + index_) & 0xFFFFFFFFFFFFFFFF) + sign_extend(32, 64, a.displacement)) & 0xFFFFFFFFFFFFFFFF
    )


def linear_address(state: State, a: address) -> Bits64:
    """operands.sail:29"""
    match a.segment_:
        case datatypes.Flat:
            start = 0
        case datatypes.FS:
            start = state.fs_base
        case datatypes.GS:
            start = state.gs_base
    return (start + effective_address(state, a)) & 0xFFFFFFFFFFFFFFFF


def load(state: State, kind: access_kind, at: Bits64, size: int) -> Bits:
    """operands.sail:42"""
    return state.bus.read_mem(kind, at, bytes_in(size))


def announce(state: State, kind: access_kind, at: Bits64, size: int) -> None:
    """operands.sail:45"""
    state.bus.write_ea(kind, at, bytes_in(size))


def store(state: State, n: int, kind: access_kind, at: Bits64, value: Bits) -> None:
    """operands.sail:48"""
    state.bus.write_mem_value(kind, at, bytes_in(n), value)


def read(state: State, size: int, source: operand) -> Bits:
    """operands.sail:51"""
    if isinstance(source, Register_):
        return read_register(state, size, source.value)
    if isinstance(source, Memory):
        a = source.value
        return load(state, Plain, linear_address(state, a), size)
    assert isinstance(source, Immediate)
    value = source.value
    return value & mask(size)


def place_of(state: State, kind: access_kind, size: int, destination: operand) -> place:
    """operands.sail:61"""
    if isinstance(destination, Register_):
        r = destination.value
        return InRegister(r)
    if isinstance(destination, Memory):
        a = destination.value
        at = linear_address(state, a)
        announce(state, kind, at, size)
        return InMemory(kind, at)
    raise Thrown(InvalidOpcode(), "operands.sail:69")


def read_place(state: State, size: int, place: place) -> Bits:
    """operands.sail:73"""
    if isinstance(place, InRegister):
        return read_register(state, size, place.value)
    assert isinstance(place, InMemory)
    return load(state, place.kind, place.at, size)


def write_place(state: State, size: int, place: place, value: Bits) -> None:
    """operands.sail:77"""
    if isinstance(place, InRegister):
        write_register(state, size, place.value, value)
    else:
        assert isinstance(place, InMemory)
        store(state, size, place.kind, place.at, value)
