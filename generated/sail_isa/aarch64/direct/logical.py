# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of logical.sail."""

from __future__ import annotations

from sailrt.primitives import mask, signed

from ..datatypes import AND, ANDS, ORR, XOR, logical_op, shift_type
from ..pure.notation import to_bit
from ..state import State
from .add_subtract import write_result
from .registers import read_X, set_flags, write_X
from .shift_extend import ShiftReg


def logical(state: State, n: int, op: logical_op, x: int, y: int) -> int:
    """logical.sail:8"""
    if op is AND:
        return x & y
    if op is ORR:
        return x | y
    if op is XOR:
        return x ^ y
    result = x & y
    set_flags(state, to_bit(signed(n, result) < 0) << 3 | to_bit(result == 0) << 2)
    return result


def execute_LogicalImmediate(state: State, op: logical_op, datasize: int, d: int, n: int, mask_: int) -> None:
    """logical.sail:39"""
    logical_result = logical(state, datasize, op, read_X(state, datasize, n), mask_ & mask(datasize))
    write_result(state, datasize, op is ANDS, d, logical_result)


def execute_LogicalShifted(
    state: State,
    op: logical_op,
    invert: bool,
    datasize: int,
    d: int,
    n: int,
    m: int,
    shift: shift_type,
    amount: int,
) -> None:
    """logical.sail:70"""
    operand1 = read_X(state, datasize, n)
    operand2 = ShiftReg(state, datasize, m, shift, amount)
    logical_result = logical(state, datasize, op, operand1, operand2 ^ mask(datasize) if invert else operand2)
    write_X(state, datasize, d, logical_result)
