# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of logical.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import mask, signed

from ..datatypes import AND, ANDS, ORR, XOR, logical_op, shift_type
from ..pure.notation import to_bit
from .add_subtract import write_result
from .registers import read_X, set_flags, write_X
from .shift_extend import ShiftReg


def logical(n: int, op: logical_op, x: int, y: int) -> M[int]:
    """logical.sail:8"""
    if op is AND:
        return x & y
    if op is ORR:
        return x | y
    if op is XOR:
        return x ^ y
    result = x & y
    yield from set_flags(to_bit(signed(n, result) < 0) << 3 | to_bit(result == 0) << 2)
    return result


def execute_LogicalImmediate(op: logical_op, datasize: int, d: int, n: int, mask_: int) -> M[None]:
    """logical.sail:39"""
    read_X_result = yield from read_X(datasize, n)
    logical_result = yield from logical(datasize, op, read_X_result, mask_ & mask(datasize))
    yield from write_result(datasize, op is ANDS, d, logical_result)


def execute_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: int,
    n: int,
    m: int,
    shift: shift_type,
    amount: int,
) -> M[None]:
    """logical.sail:70"""
    operand1 = yield from read_X(datasize, n)
    operand2 = yield from ShiftReg(datasize, m, shift, amount)
    logical_result = yield from logical(
        datasize, op, operand1, operand2 ^ mask(datasize) if invert else operand2
    )
    yield from write_X(datasize, d, logical_result)
