# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of pair.sail."""

from __future__ import annotations

from sailrt.effects import M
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
from .memory import aligned_address, announce, load, store, write_back
from .registers import read_X, read_X_or_SP, write_X


def load_pair(kind: access_kind, address: Bits64, size: int, t: Bits5, t2: Bits5) -> M[None]:
    """pair.sail:4"""
    data = yield from load(kind, address, 2 * size)
    yield from write_X(size, t, data & mask(size))
    yield from write_X(size, t2, data >> size & mask(size))


def pair_data(size: int, t: Bits5, t2: Bits5) -> M[Bits]:
    """The first register goes to the lower address.

    pair.sail:12
    """
    low = yield from read_X(size, t)
    x_t2 = yield from read_X(size, t2)
    return x_t2 << size | low


def execute_LoadStorePair(
    op: pair_op,
    holds: bool,
    size: int,
    t: Bits5,
    t2: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> M[None]:
    """pair.sail:39"""
    unpredictable_if(
        overwrites_base(mode, n, t) or overwrites_base(mode, n, t2) or (op is not STP and t == t2)
    )
    base = yield from read_X_or_SP(64, n)
    address = indexed_address(mode, base, offset)
    if op is STP:
        yield from announce(Pair, address, 2 * size)
    yield from write_back(mode, n, base, offset)
    match op:
        case datatypes.STP:
            pair_data_result = yield from pair_data(size, t, t2)
            yield from store(2 * size, Pair, address, pair_data_result)
        case datatypes.LDP:
            yield from load_pair(Pair, address, size, t, t2)
        case datatypes.LDPSW:
            data = yield from load(Pair, address, 64)
            yield from write_X(64, t, SignExtend(32, 64, data & 0xFFFFFFFF))
            yield from write_X(64, t2, SignExtend(32, 64, data >> 32 & 0xFFFFFFFF))


def execute_StoreReleasePair(size: int, t: Bits5, t2: Bits5, pushes: bool, n: Bits5) -> M[None]:
    """pair.sail:80"""
    mode = PreIndex if pushes else Offset
    kind = PairReleaseDownwards if pushes else PairRelease
    unpredictable_if(overwrites_base(mode, n, t) or overwrites_base(mode, n, t2))
    base = yield from aligned_address(n, size)
    offset = 0 - in_bytes(2 * size) if pushes else 0
    yield from announce(kind, (base + offset) & 0xFFFFFFFFFFFFFFFF, 2 * size)
    yield from write_back(mode, n, base, offset)
    data = yield from pair_data(size, t, t2)
    yield from store(2 * size, kind, (base + offset) & 0xFFFFFFFFFFFFFFFF, data)


def execute_LoadAcquirePair(size: int, t: Bits5, t2: Bits5, pops: bool, n: Bits5) -> M[None]:
    """pair.sail:91"""
    mode = PostIndex if pops else Offset
    unpredictable_if(overwrites_base(mode, n, t) or overwrites_base(mode, n, t2) or t == t2)
    base = yield from aligned_address(n, size)
    yield from write_back(mode, n, base, in_bytes(2 * size))
    yield from load_pair(PairAcquirePC, base, size, t, t2)
