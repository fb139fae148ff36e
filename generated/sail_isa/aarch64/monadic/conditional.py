# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of conditional.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import Bits4, Bits5, add_op, select_op
from ..pure.add_subtract import compare
from .condition import ConditionHolds
from .registers import read_X, set_flags, write_X


def execute_ConditionalSelect(
    op: select_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    cond: Bits4,
) -> M[None]:
    """conditional.sail:14"""
    if (yield from ConditionHolds(cond)):
        value = yield from read_X(datasize, n)
    else:
        match op:
            case datatypes.CSEL:
                value = yield from read_X(datasize, m)
            case datatypes.CSINC:
                x_m = yield from read_X(datasize, m)
                value = (x_m + 1) & mask(datasize)
            case datatypes.CSINV:
                x_m = yield from read_X(datasize, m)
                value = x_m ^ mask(datasize)
            case datatypes.CSNEG:
                x_m = yield from read_X(datasize, m)
                value = ((x_m ^ mask(datasize)) + 1) & mask(datasize)
    yield from write_X(datasize, d, value)


def execute_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: Bits5,
    value: int,
    nzcv: int,
    cond: Bits4,
) -> M[None]:
    """conditional.sail:47"""
    if (yield from ConditionHolds(cond)):
        x_n = yield from read_X(datasize, n)
        new_value = compare(datasize, op, x_n, value & mask(datasize))
    else:
        new_value = nzcv & 0xF
    yield from set_flags(new_value)


def execute_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: Bits5,
    m: Bits5,
    nzcv: int,
    cond: Bits4,
) -> M[None]:
    """conditional.sail:61"""
    if (yield from ConditionHolds(cond)):
        x_n = yield from read_X(datasize, n)
        x_m = yield from read_X(datasize, m)
        value = compare(datasize, op, x_n, x_m)
    else:
        value = nzcv & 0xF
    yield from set_flags(value)
