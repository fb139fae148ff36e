# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of add_subtract.sail."""

from __future__ import annotations

from sailrt.primitives import mask, shift_left

from ..datatypes import ADD, Bits, Bits5, add_op, extend_type, shift_type
from ..pure.add_subtract import AddWithCarry, compare
from ..state import State
from .registers import read_X, read_X_or_SP, set_flags, write_X, write_X_or_SP
from .shift_extend import ExtendReg, ShiftReg


def add_or_subtract(state: State, n: int, op: add_op, setflags: bool, x: Bits, y: Bits) -> Bits:
    """add_subtract.sail:28"""
    if setflags:
        set_flags(state, compare(n, op, x, y))
    return (x + y) & mask(n) if op is ADD else (x - y) & mask(n)


def write_result(state: State, n: int, setflags: bool, d: Bits5, result: Bits) -> None:
    """Register 31 as a destination is the stack pointer, unless the instruction sets the flags.

    add_subtract.sail:35
    """
    if setflags:
        write_X(state, n, d, result)
    else:
        write_X_or_SP(state, n, d, result)


def execute_AddSubImmediate(
    state: State,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    value: int,
    shift: int,
) -> None:
    """add_subtract.sail:58"""
    operand1 = read_X_or_SP(state, datasize, n)
    operand2 = shift_left(datasize, value & mask(datasize), abs(shift))
    result = add_or_subtract(state, datasize, op, setflags, operand1, operand2)
    write_result(state, datasize, setflags, d, result)


def execute_AddSubShifted(
    state: State,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> None:
    """add_subtract.sail:92"""
    operand1 = read_X(state, datasize, n)
    operand2 = ShiftReg(state, datasize, m, shift, amount)
    add_or_subtract_result = add_or_subtract(state, datasize, op, setflags, operand1, operand2)
    write_X(state, datasize, d, add_or_subtract_result)


def execute_AddSubExtended(
    state: State,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    amount: int,
) -> None:
    """add_subtract.sail:114"""
    operand1 = read_X_or_SP(state, datasize, n)
    operand2 = ExtendReg(state, datasize, m, extend, amount)
    result = add_or_subtract(state, datasize, op, setflags, operand1, operand2)
    write_result(state, datasize, setflags, d, result)


def execute_AddSubCarry(
    state: State,
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> None:
    """add_subtract.sail:151"""
    operand1 = read_X(state, datasize, n)
    if op is ADD:
        operand2 = read_X(state, datasize, m)
    else:
        operand2 = read_X(state, datasize, m) ^ mask(datasize)
    result, nzcv = AddWithCarry(datasize, operand1, operand2, state.NZCV >> 1 & 1)
    if setflags:
        set_flags(state, nzcv)
    write_X(state, datasize, d, result)
