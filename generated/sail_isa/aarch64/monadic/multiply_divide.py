# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import divided_by_zero, mask, tdiv

from ..datatypes import Bits5, add_op
from ..pure.multiply_divide import accumulate
from ..pure.notation import to_integer
from .registers import read_X, write_X


def execute_MultiplyAdd(op: add_op, datasize: int, d: Bits5, n: Bits5, m: Bits5, a: Bits5) -> M[None]:
    """multiply_divide.sail:17"""
    x_n = yield from read_X(datasize, n)
    x_m = yield from read_X(datasize, m)
    product = x_n * x_m
    x_a = yield from read_X(datasize, a)
    yield from write_X(datasize, d, accumulate(op, x_a, product) & mask(datasize))


def execute_MultiplyAddLong(op: add_op, is_unsigned: bool, d: Bits5, n: Bits5, m: Bits5, a: Bits5) -> M[None]:
    """multiply_divide.sail:34"""
    x_n = yield from read_X(32, n)
    x_m = yield from read_X(32, m)
    product = to_integer(32, x_n, is_unsigned) * to_integer(32, x_m, is_unsigned)
    x_a = yield from read_X(64, a)
    yield from write_X(64, d, accumulate(op, x_a, product) & 0xFFFFFFFFFFFFFFFF)


def execute_MultiplyHigh(is_unsigned: bool, d: Bits5, n: Bits5, m: Bits5) -> M[None]:
    """multiply_divide.sail:51"""
    x_n = yield from read_X(64, n)
    x_m = yield from read_X(64, m)
    product = to_integer(64, x_n, is_unsigned) * to_integer(64, x_m, is_unsigned)
    yield from write_X(64, d, product >> 64 & 0xFFFFFFFFFFFFFFFF)


def execute_Divide(is_unsigned: bool, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> M[None]:
    """multiply_divide.sail:66"""
    x_n = yield from read_X(datasize, n)
    dividend = to_integer(datasize, x_n, is_unsigned)
    x_m = yield from read_X(datasize, m)
    divisor = to_integer(datasize, x_m, is_unsigned)
    yield from write_X(
        datasize,
        d,
        (0 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:69")))
        & mask(datasize),
    )
