# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of exclusive.sail."""

from __future__ import annotations

from sailrt.effects import ExclusiveResult, M

from ..datatypes import Bits5, ExclusivePair, ExclusivePairAcquire, ExclusivePairRelease, ExclusivePairWrite
from ..pure.exclusive import exclusive_read, exclusive_write, status_is_base
from ..pure.instruction import unpredictable_if
from ..pure.notation import to_bit
from .memory import aligned_address, announce, load, store
from .pair import load_pair, pair_data
from .registers import read_X, write_X


def exclusive_passes(s: Bits5) -> M[bool]:
    """Settles whether a store-exclusive succeeds, and says so in Ws. That comes before all else, so that
    the status depends on neither the address nor the data (Pulte 2018, 6.3.4).

    exclusive.sail:8
    """
    passes: bool = yield ExclusiveResult()
    yield from write_X(32, s, to_bit(not passes))
    return passes


def execute_LoadExclusive(acquire: bool, size: int, t: Bits5, n: Bits5) -> M[None]:
    """exclusive.sail:23"""
    address = yield from aligned_address(n, size)
    load_result = yield from load(exclusive_read(acquire), address, size)
    yield from write_X(size, t, load_result)


def execute_LoadExclusivePair(acquire: bool, size: int, t: Bits5, t2: Bits5, n: Bits5) -> M[None]:
    """exclusive.sail:36"""
    unpredictable_if(t == t2)
    address = yield from aligned_address(n, 2 * size)
    yield from load_pair(ExclusivePairAcquire if acquire else ExclusivePair, address, size, t, t2)


def execute_StoreExclusive(release: bool, size: int, s: Bits5, t: Bits5, n: Bits5) -> M[None]:
    """exclusive.sail:51"""
    unpredictable_if(s == t or status_is_base(s, n))
    if (yield from exclusive_passes(s)):
        address = yield from aligned_address(n, size)
        yield from announce(exclusive_write(release), address, size)
        x_t = yield from read_X(size, t)
        yield from store(size, exclusive_write(release), address, x_t)


def execute_StoreExclusivePair(release: bool, size: int, s: Bits5, t: Bits5, t2: Bits5, n: Bits5) -> M[None]:
    """exclusive.sail:75"""
    unpredictable_if(s == t or s == t2 or status_is_base(s, n))
    if (yield from exclusive_passes(s)):
        kind = ExclusivePairRelease if release else ExclusivePairWrite
        address = yield from aligned_address(n, 2 * size)
        yield from announce(kind, address, 2 * size)
        data = yield from pair_data(size, t, t2)
        yield from store(2 * size, kind, address, data)
