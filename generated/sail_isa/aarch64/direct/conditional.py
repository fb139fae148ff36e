# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of conditional.sail."""

from __future__ import annotations

from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import Bits4, Bits5, add_op, select_op
from ..pure.add_subtract import compare
from ..state import State
from .condition import ConditionHolds
from .registers import read_X, set_flags, write_X


def execute_ConditionalSelect(
    state: State,
    op: select_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    cond: Bits4,
) -> None:
    """conditional.sail:14"""
    if ConditionHolds(state, cond):
        value = read_X(state, datasize, n)
    else:
        match op:
            case datatypes.CSEL:
                value = read_X(state, datasize, m)
            case datatypes.CSINC:
                value = (read_X(state, datasize, m) + 1) & mask(datasize)
            case datatypes.CSINV:
                value = read_X(state, datasize, m) ^ mask(datasize)
            case datatypes.CSNEG:
                value = ((read_X(state, datasize, m) ^ mask(datasize)) + 1) & mask(datasize)
    write_X(state, datasize, d, value)


def execute_ConditionalCompareImmediate(
    state: State,
    op: add_op,
    datasize: int,
    n: Bits5,
    value: int,
    nzcv: int,
    cond: Bits4,
) -> None:
    """conditional.sail:47"""
    if ConditionHolds(state, cond):
        new_value = compare(datasize, op, read_X(state, datasize, n), value & mask(datasize))
    else:
        new_value = nzcv & 0xF
    set_flags(state, new_value)


def execute_ConditionalCompareRegister(
    state: State,
    op: add_op,
    datasize: int,
    n: Bits5,
    m: Bits5,
    nzcv: int,
    cond: Bits4,
) -> None:
    """conditional.sail:61"""
    if ConditionHolds(state, cond):
        value = compare(datasize, op, read_X(state, datasize, n), read_X(state, datasize, m))
    else:
        value = nzcv & 0xF
    set_flags(state, value)
