# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of atomic.sail."""

from __future__ import annotations

from sailrt.primitives import mask, signed

from .. import datatypes
from ..datatypes import Bits5, atomic_op
from ..pure.atomic import atomic_read, atomic_write
from ..state import State
from .memory import aligned_address, announce, load, store
from .pair import pair_data
from .registers import read_X, write_X


def execute_AtomicMemory(
    state: State,
    op: atomic_op,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> None:
    """atomic.sail:37"""
    address = aligned_address(state, n, size)
    announce(state, atomic_write(release), address, size)
    value = read_X(state, size, s)
    old = load(state, atomic_read(acquire, t), address, size)
    match op:
        case datatypes.LDADD:
            updated = (old + value) & mask(size)
        case datatypes.LDCLR:
            updated = old & (value ^ mask(size))
        case datatypes.LDEOR:
            updated = old ^ value
        case datatypes.LDSET:
            updated = old | value
        case datatypes.LDSMAX:
            updated = old if signed(size, old) > signed(size, value) else value
        case datatypes.LDSMIN:
            updated = old if signed(size, old) < signed(size, value) else value
        case datatypes.LDUMAX:
            updated = old if old > value else value
        case datatypes.LDUMIN:
            updated = old if old < value else value
        case datatypes.SWP:
            updated = value
    store(state, size, atomic_write(release), address, updated)
    write_X(state, size, t, old)


def execute_CompareAndSwap(
    state: State,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> None:
    """atomic.sail:82"""
    address = aligned_address(state, n, size)
    announce(state, atomic_write(release), address, size)
    expected = read_X(state, size, s)
    updated = read_X(state, size, t)
    old = load(state, atomic_read(acquire, s), address, size)
    if old == expected:
        store(state, size, atomic_write(release), address, updated)
    write_X(state, size, s, old)


def execute_CompareAndSwapPair(
    state: State,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> None:
    """atomic.sail:103"""
    address = aligned_address(state, n, 2 * size)
    announce(state, atomic_write(release), address, 2 * size)
    expected = pair_data(state, size, s, (s + 1) & 0x1F)
    updated = pair_data(state, size, t, (t + 1) & 0x1F)
    old = load(state, atomic_read(acquire, s), address, 2 * size)
    if old == expected:
        store(state, 2 * size, atomic_write(release), address, updated)
    write_X(state, size, s, old & mask(size))
    write_X(state, size, (s + 1) & 0x1F, old >> size & mask(size))
