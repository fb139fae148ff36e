# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of conditional.sail."""

from __future__ import annotations

from sailrt.primitives import mask

from ..datatypes import CSEL, CSINC, CSINV, add_op, select_op
from ..pure.add_subtract import compare
from ..state import State
from .condition import ConditionHolds
from .registers import read_X, set_flags, write_X


def execute_ConditionalSelect(
    state: State,
    op: select_op,
    datasize: int,
    d: int,
    n: int,
    m: int,
    cond: int,
) -> None:
    """conditional.sail:14"""
    if ConditionHolds(state, cond):
        chosen = read_X(state, datasize, n)
    elif op is CSEL:
        chosen = read_X(state, datasize, m)
    elif op is CSINC:
        chosen = (read_X(state, datasize, m) + 1) & mask(datasize)
    elif op is CSINV:
        chosen = read_X(state, datasize, m) ^ mask(datasize)
    else:
        chosen = ((read_X(state, datasize, m) ^ mask(datasize)) + 1) & mask(datasize)
    write_X(state, datasize, d, chosen)


def execute_ConditionalCompareImmediate(
    state: State,
    op: add_op,
    datasize: int,
    n: int,
    value: int,
    nzcv: int,
    cond: int,
) -> None:
    """conditional.sail:47"""
    if ConditionHolds(state, cond):
        chosen = compare(datasize, op, read_X(state, datasize, n), value & mask(datasize))
    else:
        chosen = nzcv & 0xF
    set_flags(state, chosen)


def execute_ConditionalCompareRegister(
    state: State,
    op: add_op,
    datasize: int,
    n: int,
    m: int,
    nzcv: int,
    cond: int,
) -> None:
    """conditional.sail:61"""
    if ConditionHolds(state, cond):
        chosen = compare(datasize, op, read_X(state, datasize, n), read_X(state, datasize, m))
    else:
        chosen = nzcv & 0xF
    set_flags(state, chosen)
