# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of operands.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadMem, ReadReg, WriteEA, WriteMemValue
from sailrt.errors import Failure, Thrown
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
    NextInstruction,
    NoBase,
    NoIndex,
    Plain,
    Register_,
    access_kind,
    address,
    operand,
    place,
)
from ..pure.operands import bytes_in
from ..pure.prelude import sign_extend
from ..registers import fs_base, gs_base, next_rip
from .registers import read_register, write_register


def effective_address(a: address) -> M[Bits64]:
    """Within its segment.

    operands.sail:23
    """
    match a.base_:
        case NoBase():
            base = 0
        case Base(r):
            base = yield from read_register(64, r)
        case NextInstruction():
            base = cast(Bits64, (yield ReadReg(next_rip)))
    match a.index_:
        case NoIndex():
            index = 0
        case Index(r, scale):
            register_r = yield from read_register(64, r)
            index = register_r << scale & 0xFFFFFFFFFFFFFFFF
    return (((base + index) & 0xFFFFFFFFFFFFFFFF) + sign_extend(32, 64, a.displacement)) & 0xFFFFFFFFFFFFFFFF


def linear_address(a: address) -> M[Bits64]:
    """operands.sail:29"""
    match a.segment_:
        case datatypes.Flat:
            start = 0
        case datatypes.FS:
            start = cast(Bits64, (yield ReadReg(fs_base)))
        case datatypes.GS:
            start = cast(Bits64, (yield ReadReg(gs_base)))
    effective_address_a = yield from effective_address(a)
    return (start + effective_address_a) & 0xFFFFFFFFFFFFFFFF


def load(kind: access_kind, at: Bits64, size: int) -> M[Bits]:
    """operands.sail:42"""
    return cast(Bits, (yield ReadMem(kind, at, bytes_in(size))))


def announce(kind: access_kind, at: Bits64, size: int) -> M[None]:
    """operands.sail:45"""
    yield WriteEA(kind, at, bytes_in(size))


def store(n: int, kind: access_kind, at: Bits64, value: Bits) -> M[None]:
    """operands.sail:48"""
    yield WriteMemValue(kind, at, bytes_in(n), value)


def read(size: int, source: operand) -> M[Bits]:
    """operands.sail:51"""
    match source:
        case Register_(r):
            return (yield from read_register(size, r))
        case Memory(a):
            linear_address_a = yield from linear_address(a)
            return (yield from load(Plain, linear_address_a, size))
        case Immediate(value):
            return value & mask(size)
        case _:
            raise Failure("operands.sail:51", "no pattern matches")


def place_of(kind: access_kind, size: int, destination: operand) -> M[place]:
    """operands.sail:61"""
    match destination:
        case Register_(r):
            return InRegister(r)
        case Memory(a):
            at = yield from linear_address(a)
            yield from announce(kind, at, size)
            return InMemory(kind, at)
        case Immediate():
            raise Thrown(InvalidOpcode(), "operands.sail:69")
        case _:
            raise Failure("operands.sail:61", "no pattern matches")


def read_place(size: int, place: place) -> M[Bits]:
    """operands.sail:73"""
    match place:
        case InRegister(r):
            return (yield from read_register(size, r))
        case InMemory(kind, at):
            return (yield from load(kind, at, size))
        case _:
            raise Failure("operands.sail:73", "no pattern matches")


def write_place(size: int, place: place, value: Bits) -> M[None]:
    """operands.sail:77"""
    match place:
        case InRegister(r):
            yield from write_register(size, r, value)
        case InMemory(kind, at):
            yield from store(size, kind, at, value)
