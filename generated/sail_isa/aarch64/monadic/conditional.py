# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of conditional.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import mask

from ..datatypes import CSEL, CSINC, CSINV, add_op, select_op
from ..pure.add_subtract import compare
from .condition import ConditionHolds
from .registers import read_X, set_flags, write_X


def execute_ConditionalSelect(op: select_op, datasize: int, d: int, n: int, m: int, cond: int) -> M[None]:
    """conditional.sail:14"""
    if (yield from ConditionHolds(cond)):
        chosen = yield from read_X(datasize, n)
    elif op is CSEL:
        chosen = yield from read_X(datasize, m)
    elif op is CSINC:
        read_X_result = yield from read_X(datasize, m)
        chosen = (read_X_result + 1) & mask(datasize)
    elif op is CSINV:
        read_X_result = yield from read_X(datasize, m)
        chosen = read_X_result ^ mask(datasize)
    else:
        read_X_result = yield from read_X(datasize, m)
        chosen = ((read_X_result ^ mask(datasize)) + 1) & mask(datasize)
    yield from write_X(datasize, d, chosen)


def execute_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: int,
    value: int,
    nzcv: int,
    cond: int,
) -> M[None]:
    """conditional.sail:47"""
    if (yield from ConditionHolds(cond)):
        read_X_result = yield from read_X(datasize, n)
        chosen = compare(datasize, op, read_X_result, value & mask(datasize))
    else:
        chosen = nzcv & 0xF
    yield from set_flags(chosen)


def execute_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: int,
    m: int,
    nzcv: int,
    cond: int,
) -> M[None]:
    """conditional.sail:61"""
    if (yield from ConditionHolds(cond)):
        read_X_result = yield from read_X(datasize, n)
        read_X_result_ = yield from read_X(datasize, m)
        chosen = compare(datasize, op, read_X_result, read_X_result_)
    else:
        chosen = nzcv & 0xF
    yield from set_flags(chosen)
