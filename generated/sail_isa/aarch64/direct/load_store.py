# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of load_store.sail."""

from __future__ import annotations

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
from ..state import State
from .memory import announce, load, register_address, store, write_back
from .registers import read_X, read_X_or_SP, write_X


def transfer(state: State, kind: access_kind, op: transfer_op, size: int, t: Bits5, address: Bits64) -> None:
    """What follows the announcement of a store, or the address of a load.

    load_store.sail:20
    """
    match op:
        case datatypes.STORE:
            store(state, size, kind, address, read_X(state, size, t))
        case datatypes.LOAD:
            write_X(state, size, t, load(state, kind, address, size))
        case datatypes.LOAD_SIGNED_X:
            write_X(state, 64, t, SignExtend(size, 64, load(state, kind, address, size)))
        case datatypes.LOAD_SIGNED_W:
            load_result = load(state, kind, address, size)
            write_X(state, 32, t, SignExtend(size, 64, load_result) & 0xFFFFFFFF)


def transfer_indexed(
    state: State,
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> None:
    """load_store.sail:28"""
    unpredictable_if(overwrites_base(mode, n, t))
    base = read_X_or_SP(state, 64, n)
    address = indexed_address(mode, base, offset)
    if op is STORE:
        announce(state, Plain, address, size)
    write_back(state, mode, n, base, offset)
    transfer(state, Plain, op, size, t, address)


def execute_LoadStoreOffset(
    state: State,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> None:
    """load_store.sail:75"""
    transfer_indexed(state, op, size, t, Offset, n, offset)


def execute_LoadStoreIndexed(
    state: State,
    op: transfer_op,
    size: int,
    t: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> None:
    """load_store.sail:93"""
    transfer_indexed(state, op, size, t, mode, n, offset)


def execute_LoadStoreUnscaled(
    state: State,
    transfer_family: transfer_family,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> None:
    """load_store.sail:109"""
    transfer_indexed(state, op, size, t, Offset, n, offset)


def execute_LoadStoreRegister(
    state: State,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    scaled: bool,
) -> None:
    """load_store.sail:126"""
    address = register_address(state, size, n, m, extend, scaled)
    if op is STORE:
        announce(state, Plain, address, size)
    transfer(state, Plain, op, size, t, address)


def execute_LoadLiteral(state: State, op: transfer_op, size: int, t: Bits5, offset: int) -> None:
    """load_store.sail:152"""
    transfer(state, Plain, op, size, t, (state.PC + offset) & 0xFFFFFFFFFFFFFFFF)
