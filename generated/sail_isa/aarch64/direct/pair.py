# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of pair.sail."""

from __future__ import annotations

from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import (
    STP,
    Bits,
    Bits5,
    Bits64,
    Offset,
    Pair,
    PairAcquirePC,
    PairRelease,
    PairReleaseDownwards,
    PostIndex,
    PreIndex,
    access_kind,
    indexing,
    pair_op,
)
from ..pure.instruction import unpredictable_if
from ..pure.memory import in_bytes, indexed_address, overwrites_base
from ..pure.notation import SignExtend
from ..state import State
from .memory import aligned_address, announce, load, store, write_back
from .registers import read_X, read_X_or_SP, write_X


def load_pair(state: State, kind: access_kind, address: Bits64, size: int, t: Bits5, t2: Bits5) -> None:
    """pair.sail:4"""
    data = load(state, kind, address, 2 * size)
    write_X(state, size, t, data & mask(size))
    write_X(state, size, t2, data >> size & mask(size))


def pair_data(state: State, size: int, t: Bits5, t2: Bits5) -> Bits:
    """The first register goes to the lower address.

    pair.sail:12
    """
    low = read_X(state, size, t)
    return read_X(state, size, t2) << size | low


def execute_LoadStorePair(
    state: State,
    op: pair_op,
    holds: bool,
    size: int,
    t: Bits5,
    t2: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> None:
    """pair.sail:39"""
    unpredictable_if(
        overwrites_base(mode, n, t) or overwrites_base(mode, n, t2) or (op is not STP and t == t2)
    )
    base = read_X_or_SP(state, 64, n)
    address = indexed_address(mode, base, offset)
    if op is STP:
        announce(state, Pair, address, 2 * size)
    write_back(state, mode, n, base, offset)
    match op:
        case datatypes.STP:
            store(state, 2 * size, Pair, address, pair_data(state, size, t, t2))
        case datatypes.LDP:
            load_pair(state, Pair, address, size, t, t2)
        case datatypes.LDPSW:
            data = load(state, Pair, address, 64)
            write_X(state, 64, t, SignExtend(32, 64, data & 0xFFFFFFFF))
            write_X(state, 64, t2, SignExtend(32, 64, data >> 32 & 0xFFFFFFFF))


def execute_StoreReleasePair(state: State, size: int, t: Bits5, t2: Bits5, pushes: bool, n: Bits5) -> None:
    """pair.sail:80"""
    mode = PreIndex if pushes else Offset
    kind = PairReleaseDownwards if pushes else PairRelease
    unpredictable_if(overwrites_base(mode, n, t) or overwrites_base(mode, n, t2))
    base = aligned_address(state, n, size)
    offset = 0 - in_bytes(2 * size) if pushes else 0
    announce(state, kind, (base + offset) & 0xFFFFFFFFFFFFFFFF, 2 * size)
    write_back(state, mode, n, base, offset)
    data = pair_data(state, size, t, t2)
    store(state, 2 * size, kind, (base + offset) & 0xFFFFFFFFFFFFFFFF, data)


def execute_LoadAcquirePair(state: State, size: int, t: Bits5, t2: Bits5, pops: bool, n: Bits5) -> None:
    """pair.sail:91"""
    mode = PostIndex if pops else Offset
    unpredictable_if(overwrites_base(mode, n, t) or overwrites_base(mode, n, t2) or t == t2)
    base = aligned_address(state, n, size)
    write_back(state, mode, n, base, in_bytes(2 * size))
    load_pair(state, PairAcquirePC, base, size, t, t2)
