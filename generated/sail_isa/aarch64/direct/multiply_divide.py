# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.primitives import divided_by_zero, mask, tdiv

from ..datatypes import Bits5, add_op
from ..pure.multiply_divide import accumulate
from ..pure.notation import to_integer
from ..state import State
from .registers import read_X, write_X


def execute_MultiplyAdd(
    state: State,
    op: add_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> None:
    """multiply_divide.sail:17"""
    product = read_X(state, datasize, n) * read_X(state, datasize, m)
    x_a = read_X(state, datasize, a)
    write_X(state, datasize, d, accumulate(op, x_a, product) & mask(datasize))


def execute_MultiplyAddLong(
    state: State,
    op: add_op,
    is_unsigned: bool,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> None:
    """multiply_divide.sail:34"""
    x_n = read_X(state, 32, n)
    x_m = read_X(state, 32, m)
    product = to_integer(32, x_n, is_unsigned) * to_integer(32, x_m, is_unsigned)
    x_a = read_X(state, 64, a)
    write_X(state, 64, d, accumulate(op, x_a, product) & 0xFFFFFFFFFFFFFFFF)


def execute_MultiplyHigh(state: State, is_unsigned: bool, d: Bits5, n: Bits5, m: Bits5) -> None:
    """multiply_divide.sail:51"""
    x_n = read_X(state, 64, n)
    x_m = read_X(state, 64, m)
    product = to_integer(64, x_n, is_unsigned) * to_integer(64, x_m, is_unsigned)
    write_X(state, 64, d, product >> 64 & 0xFFFFFFFFFFFFFFFF)


def execute_Divide(state: State, is_unsigned: bool, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> None:
    """multiply_divide.sail:66"""
    dividend = to_integer(datasize, read_X(state, datasize, n), is_unsigned)
    divisor = to_integer(datasize, read_X(state, datasize, m), is_unsigned)
    write_X(
        state,
        datasize,
        d,
        (0 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:69")))
        & mask(datasize),
    )
