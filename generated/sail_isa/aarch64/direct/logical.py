# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of logical.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask, signed

from .. import datatypes
from ..datatypes import ANDS, Bits, Bits5, Bits64, logical_op, shift_type
from ..pure.notation import to_bit
from ..state import State
from .add_subtract import write_result
from .registers import read_X, set_flags, write_X
from .shift_extend import ShiftReg


def logical(state: State, n: int, op: logical_op, x: Bits, y: Bits) -> Bits:
    """logical.sail:8"""
    match op:
        case datatypes.AND:
            return x & y
        case datatypes.ORR:
            return x | y
        case datatypes.XOR:
            return x ^ y
        case datatypes.ANDS:
            result = x & y
            set_flags(state, to_bit(signed(n, result) < 0) << 3 | to_bit(result == 0) << 2)
            return result
        case _:
            raise Failure("logical.sail:8", "no pattern matches")


def execute_LogicalImmediate(
    state: State,
    op: logical_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    mask_: Bits64,
) -> None:
    """logical.sail:39"""
    result = logical(state, datasize, op, read_X(state, datasize, n), mask_ & mask(datasize))
    write_result(state, datasize, op is ANDS, d, result)


def execute_LogicalShifted(
    state: State,
    op: logical_op,
    invert: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> None:
    """logical.sail:70"""
    operand1 = read_X(state, datasize, n)
    operand2 = ShiftReg(state, datasize, m, shift, amount)
    logical_result = logical(state, datasize, op, operand1, operand2 ^ mask(datasize) if invert else operand2)
    write_X(state, datasize, d, logical_result)
