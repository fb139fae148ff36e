# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of pair.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import mask

from ..datatypes import LDP, STP, Pair, access_kind, indexing, pair_op
from ..pure.instruction import unpredictable_if
from ..pure.memory import indexed_address, overwrites_base
from ..pure.notation import SignExtend
from .memory import announce, load, store, write_back
from .registers import read_X, read_X_or_SP, write_X


def load_pair(kind: access_kind, address: int, size: int, t: int, t2: int) -> M[None]:
    """pair.sail:4"""
    data = yield from load(kind, address, 2 * size)
    yield from write_X(size, t, data & mask(size))
    yield from write_X(size, t2, data >> size & mask(size))


def pair_data(size: int, t: int, t2: int) -> M[int]:
    """The first register goes to the lower address.

    pair.sail:12
    """
    low = yield from read_X(size, t)
    read_X_result = yield from read_X(size, t2)
    return read_X_result << size | low


def execute_LoadStorePair(
    op: pair_op,
    field: bool,
    size: int,
    t: int,
    t2: int,
    mode: indexing,
    n: int,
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
    if op is STP:
        pair_data_result = yield from pair_data(size, t, t2)
        yield from store(2 * size, Pair, address, pair_data_result)
    elif op is LDP:
        yield from load_pair(Pair, address, size, t, t2)
    else:
        data = yield from load(Pair, address, 64)
        yield from write_X(64, t, SignExtend(32, 64, data & 0xFFFFFFFF))
        yield from write_X(64, t2, SignExtend(32, 64, data >> 32 & 0xFFFFFFFF))
