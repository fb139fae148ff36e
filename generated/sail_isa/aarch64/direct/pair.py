# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of pair.sail."""

from __future__ import annotations

from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import STP, Bits, Bits5, Bits64, Pair, access_kind, indexing, pair_op
from ..pure.instruction import unpredictable_if
from ..pure.memory import indexed_address, overwrites_base
from ..pure.notation import SignExtend
from ..state import State
from .memory import announce, load, store, write_back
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
