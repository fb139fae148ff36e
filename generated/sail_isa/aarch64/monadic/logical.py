# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of logical.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.errors import Failure
from sailrt.primitives import mask, signed

from .. import datatypes
from ..datatypes import ANDS, Bits, Bits5, Bits64, logical_op, shift_type
from ..pure.notation import to_bit
from .add_subtract import write_result
from .registers import read_X, set_flags, write_X
from .shift_extend import ShiftReg


def logical(n: int, op: logical_op, x: Bits, y: Bits) -> M[Bits]:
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
            yield from set_flags(to_bit(signed(n, result) < 0) << 3 | to_bit(result == 0) << 2)
            return result
        case _:
            raise Failure("logical.sail:8", "no pattern matches")


def execute_LogicalImmediate(op: logical_op, datasize: int, d: Bits5, n: Bits5, mask_: Bits64) -> M[None]:
    """logical.sail:39"""
    x_n = yield from read_X(datasize, n)
    result = yield from logical(datasize, op, x_n, mask_ & mask(datasize))
    yield from write_result(datasize, op is ANDS, d, result)


def execute_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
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
