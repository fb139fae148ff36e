# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of add_subtract.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg
from sailrt.primitives import mask, shift_left

from ..datatypes import ADD, Bits, Bits1, Bits5, add_op, extend_type, shift_type
from ..pure.add_subtract import AddWithCarry, compare
from ..registers import NZCV
from .registers import read_X, read_X_or_SP, set_flags, write_X, write_X_or_SP
from .shift_extend import ExtendReg, ShiftReg


def add_or_subtract(n: int, op: add_op, setflags: bool, x: Bits, y: Bits) -> M[Bits]:
    """add_subtract.sail:28"""
    if setflags:
        yield from set_flags(compare(n, op, x, y))
    return (x + y) & mask(n) if op is ADD else (x - y) & mask(n)


def write_result(n: int, setflags: bool, d: Bits5, result: Bits) -> M[None]:
    """Register 31 as a destination is the stack pointer, unless the instruction sets the flags.

    add_subtract.sail:35
    """
    if setflags:
        yield from write_X(n, d, result)
    else:
        yield from write_X_or_SP(n, d, result)


def execute_AddSubImmediate(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    value: int,
    shift: int,
) -> M[None]:
    """add_subtract.sail:58"""
    operand1 = yield from read_X_or_SP(datasize, n)
    operand2 = shift_left(datasize, value & mask(datasize), abs(shift))
    result = yield from add_or_subtract(datasize, op, setflags, operand1, operand2)
    yield from write_result(datasize, setflags, d, result)


def execute_AddSubShifted(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> M[None]:
    """add_subtract.sail:92"""
    operand1 = yield from read_X(datasize, n)
    operand2 = yield from ShiftReg(datasize, m, shift, amount)
    add_or_subtract_result = yield from add_or_subtract(datasize, op, setflags, operand1, operand2)
    yield from write_X(datasize, d, add_or_subtract_result)


def execute_AddSubExtended(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    amount: int,
) -> M[None]:
    """add_subtract.sail:114"""
    operand1 = yield from read_X_or_SP(datasize, n)
    operand2 = yield from ExtendReg(datasize, m, extend, amount)
    result = yield from add_or_subtract(datasize, op, setflags, operand1, operand2)
    yield from write_result(datasize, setflags, d, result)


def execute_AddSubCarry(op: add_op, setflags: bool, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> M[None]:
    """add_subtract.sail:151"""
    operand1 = yield from read_X(datasize, n)
    if op is ADD:
        operand2 = yield from read_X(datasize, m)
    else:
        x_m = yield from read_X(datasize, m)
        operand2 = x_m ^ mask(datasize)
    nzcv_value: Bits1 = yield ReadReg(NZCV, (1, 1))
    result, nzcv = AddWithCarry(datasize, operand1, operand2, nzcv_value)
    if setflags:
        yield from set_flags(nzcv)
    yield from write_X(datasize, d, result)
