# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of acquire_release.sail."""

from __future__ import annotations

from sailrt.effects import M

from ..datatypes import STORE, Acquire, AcquirePC, Bits5, Release, transfer_op
from ..pure.memory import aligned
from .load_store import transfer
from .memory import aligned_address, announce, load, store
from .registers import read_X, read_X_or_SP, write_X


def execute_LoadAcquire(size: int, t: Bits5, n: Bits5) -> M[None]:
    """acquire_release.sail:10"""
    address = yield from aligned_address(n, size)
    load_result = yield from load(Acquire, address, size)
    yield from write_X(size, t, load_result)


def execute_LoadAcquirePC(size: int, t: Bits5, n: Bits5) -> M[None]:
    """acquire_release.sail:20"""
    address = yield from aligned_address(n, size)
    load_result = yield from load(AcquirePC, address, size)
    yield from write_X(size, t, load_result)


def execute_StoreRelease(size: int, t: Bits5, n: Bits5) -> M[None]:
    """acquire_release.sail:31"""
    address = yield from aligned_address(n, size)
    yield from announce(Release, address, size)
    x_t = yield from read_X(size, t)
    yield from store(size, Release, address, x_t)


def execute_LoadStoreOrdered(op: transfer_op, size: int, t: Bits5, n: Bits5, offset: int) -> M[None]:
    """acquire_release.sail:47"""
    x_or_sp_n = yield from read_X_or_SP(64, n)
    address = aligned((x_or_sp_n + offset) & 0xFFFFFFFFFFFFFFFF, size)
    if op is STORE:
        yield from announce(Release, address, size)
    yield from transfer(Release if op is STORE else AcquirePC, op, size, t, address)
