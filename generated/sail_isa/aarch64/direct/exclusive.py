# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of exclusive.sail."""

from __future__ import annotations

from ..datatypes import Bits5, ExclusivePair, ExclusivePairAcquire, ExclusivePairRelease, ExclusivePairWrite
from ..pure.exclusive import exclusive_read, exclusive_write, status_is_base
from ..pure.instruction import unpredictable_if
from ..pure.notation import to_bit
from ..state import State
from .memory import aligned_address, announce, load, store
from .pair import load_pair, pair_data
from .registers import read_X, write_X


def exclusive_passes(state: State, s: Bits5) -> bool:
    """Settles whether a store-exclusive succeeds, and says so in Ws. That comes before all else, so that
    the status depends on neither the address nor the data (Pulte 2018, 6.3.4).

    exclusive.sail:8
    """
    passes = state.bus.exclusive_result()
    write_X(state, 32, s, to_bit(not passes))
    return passes


def execute_LoadExclusive(state: State, acquire: bool, size: int, t: Bits5, n: Bits5) -> None:
    """exclusive.sail:23"""
    address = aligned_address(state, n, size)
    write_X(state, size, t, load(state, exclusive_read(acquire), address, size))


def execute_LoadExclusivePair(state: State, acquire: bool, size: int, t: Bits5, t2: Bits5, n: Bits5) -> None:
    """exclusive.sail:36"""
    unpredictable_if(t == t2)
    address = aligned_address(state, n, 2 * size)
    load_pair(state, ExclusivePairAcquire if acquire else ExclusivePair, address, size, t, t2)


def execute_StoreExclusive(state: State, release: bool, size: int, s: Bits5, t: Bits5, n: Bits5) -> None:
    """exclusive.sail:51"""
    unpredictable_if(s == t or status_is_base(s, n))
    if exclusive_passes(state, s):
        address = aligned_address(state, n, size)
        announce(state, exclusive_write(release), address, size)
        x_t = read_X(state, size, t)
        store(state, size, exclusive_write(release), address, x_t)


def execute_StoreExclusivePair(
    state: State,
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    t2: Bits5,
    n: Bits5,
) -> None:
    """exclusive.sail:75"""
    unpredictable_if(s == t or s == t2 or status_is_base(s, n))
    if exclusive_passes(state, s):
        kind = ExclusivePairRelease if release else ExclusivePairWrite
        address = aligned_address(state, n, 2 * size)
        announce(state, kind, address, 2 * size)
        store(state, 2 * size, kind, address, pair_data(state, size, t, t2))
