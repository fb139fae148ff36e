# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of load_store.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg

from .. import datatypes
from ..datatypes import (
    STORE,
    Bits5,
    Bits64,
    Offset,
    Plain,
    access_kind,
    extend_type,
    indexing,
    transfer_family,
    transfer_op,
)
from ..pure.instruction import unpredictable_if
from ..pure.memory import indexed_address, overwrites_base
from ..pure.notation import SignExtend
from ..registers import PC
from .memory import announce, load, register_address, store, write_back
from .registers import read_X, read_X_or_SP, write_X


def transfer(kind: access_kind, op: transfer_op, size: int, t: Bits5, address: Bits64) -> M[None]:
    """What follows the announcement of a store, or the address of a load.

    load_store.sail:20
    """
    match op:
        case datatypes.STORE:
            x_t = yield from read_X(size, t)
            yield from store(size, kind, address, x_t)
        case datatypes.LOAD:
            load_result = yield from load(kind, address, size)
            yield from write_X(size, t, load_result)
        case datatypes.LOAD_SIGNED_X:
            load_result = yield from load(kind, address, size)
            yield from write_X(64, t, SignExtend(size, 64, load_result))
        case datatypes.LOAD_SIGNED_W:
            load_result = yield from load(kind, address, size)
            yield from write_X(32, t, SignExtend(size, 64, load_result) & 0xFFFFFFFF)


def transfer_indexed(op: transfer_op, size: int, t: Bits5, mode: indexing, n: Bits5, offset: int) -> M[None]:
    """load_store.sail:28"""
    unpredictable_if(overwrites_base(mode, n, t))
    base = yield from read_X_or_SP(64, n)
    address = indexed_address(mode, base, offset)
    if op is STORE:
        yield from announce(Plain, address, size)
    yield from write_back(mode, n, base, offset)
    yield from transfer(Plain, op, size, t, address)


def execute_LoadStoreOffset(op: transfer_op, size: int, t: Bits5, n: Bits5, offset: int) -> M[None]:
    """load_store.sail:75"""
    yield from transfer_indexed(op, size, t, Offset, n, offset)


def execute_LoadStoreIndexed(
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> M[None]:
    """load_store.sail:93"""
    yield from transfer_indexed(op, size, t, mode, n, offset)


def execute_LoadStoreUnscaled(
    transfer_family: transfer_family,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> M[None]:
    """load_store.sail:109"""
    yield from transfer_indexed(op, size, t, Offset, n, offset)


def execute_LoadStoreRegister(
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> M[None]:
    """load_store.sail:126"""
    address = yield from register_address(size, n, m, extend, scaled)
    if op is STORE:
        yield from announce(Plain, address, size)
    yield from transfer(Plain, op, size, t, address)


def execute_LoadLiteral(op: transfer_op, size: int, t: Bits5, offset: int) -> M[None]:
    """load_store.sail:152"""
    pc: Bits64 = yield ReadReg(PC)
    yield from transfer(Plain, op, size, t, (pc + offset) & 0xFFFFFFFFFFFFFFFF)
