# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of acquire_release.sail."""

from __future__ import annotations

from ..datatypes import STORE, Acquire, AcquirePC, Bits5, Release, transfer_op
from ..pure.memory import aligned
from ..state import State
from .load_store import transfer
from .memory import aligned_address, announce, load, store
from .registers import read_X, read_X_or_SP, write_X


def execute_LoadAcquire(state: State, size: int, t: Bits5, n: Bits5) -> None:
    """acquire_release.sail:10"""
    load_result = load(state, Acquire, aligned_address(state, n, size), size)
    write_X(state, size, t, load_result)


def execute_LoadAcquirePC(state: State, size: int, t: Bits5, n: Bits5) -> None:
    """acquire_release.sail:20"""
    load_result = load(state, AcquirePC, aligned_address(state, n, size), size)
    write_X(state, size, t, load_result)


def execute_StoreRelease(state: State, size: int, t: Bits5, n: Bits5) -> None:
    """acquire_release.sail:31"""
    address = aligned_address(state, n, size)
    announce(state, Release, address, size)
    store(state, size, Release, address, read_X(state, size, t))


def execute_LoadStoreOrdered(
    state: State,
    op: transfer_op,
    size: int,
    t: Bits5,
    n: Bits5,
    offset: int,
) -> None:
    """acquire_release.sail:47"""
    address = aligned((read_X_or_SP(state, 64, n) + offset) & 0xFFFFFFFFFFFFFFFF, size)
    if op is STORE:
        announce(state, Release, address, size)
    transfer(state, Release if op is STORE else AcquirePC, op, size, t, address)
