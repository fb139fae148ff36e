# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of atomic.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import mask, signed

from .. import datatypes
from ..datatypes import Bits5, atomic_op
from ..pure.atomic import atomic_read, atomic_write
from .memory import aligned_address, announce, load, store
from .pair import pair_data
from .registers import read_X, write_X


def execute_AtomicMemory(
    op: atomic_op,
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> M[None]:
    """atomic.sail:37"""
    address = yield from aligned_address(n, size)
    yield from announce(atomic_write(release), address, size)
    value = yield from read_X(size, s)
    old = yield from load(atomic_read(acquire, t), address, size)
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
    yield from store(size, atomic_write(release), address, updated)
    yield from write_X(size, t, old)


def execute_CompareAndSwap(acquire: bool, release: bool, size: int, s: Bits5, t: Bits5, n: Bits5) -> M[None]:
    """atomic.sail:82"""
    address = yield from aligned_address(n, size)
    yield from announce(atomic_write(release), address, size)
    expected = yield from read_X(size, s)
    updated = yield from read_X(size, t)
    old = yield from load(atomic_read(acquire, s), address, size)
    if old == expected:
        yield from store(size, atomic_write(release), address, updated)
    yield from write_X(size, s, old)


def execute_CompareAndSwapPair(
    acquire: bool,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    n: Bits5,
) -> M[None]:
    """atomic.sail:103"""
    address = yield from aligned_address(n, 2 * size)
    yield from announce(atomic_write(release), address, 2 * size)
    expected = yield from pair_data(size, s, (s + 1) & 0x1F)
    updated = yield from pair_data(size, t, (t + 1) & 0x1F)
    old = yield from load(atomic_read(acquire, s), address, 2 * size)
    if old == expected:
        yield from store(2 * size, atomic_write(release), address, updated)
    yield from write_X(size, s, old & mask(size))
    yield from write_X(size, (s + 1) & 0x1F, old >> size & mask(size))
