# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import divided_by_zero, mask, tdiv

from ..datatypes import add_op
from ..pure.multiply_divide import accumulate
from ..pure.notation import to_integer
from .registers import read_X, write_X


def execute_MultiplyAdd(op: add_op, datasize: int, d: int, n: int, m: int, a: int) -> M[None]:
    """multiply_divide.sail:17"""
    read_X_result = yield from read_X(datasize, n)
    read_X_result_ = yield from read_X(datasize, m)
    product = read_X_result * read_X_result_
    read_X_result = yield from read_X(datasize, a)
    yield from write_X(datasize, d, accumulate(op, read_X_result, product) & mask(datasize))


def execute_MultiplyAddLong(op: add_op, is_unsigned: bool, d: int, n: int, m: int, a: int) -> M[None]:
    """multiply_divide.sail:34"""
    read_X_result = yield from read_X(32, n)
    read_X_result_ = yield from read_X(32, m)
    product = to_integer(32, read_X_result, is_unsigned) * to_integer(32, read_X_result_, is_unsigned)
    read_X_result = yield from read_X(64, a)
    yield from write_X(64, d, accumulate(op, read_X_result, product) & 0xFFFFFFFFFFFFFFFF)


def execute_MultiplyHigh(is_unsigned: bool, d: int, n: int, m: int) -> M[None]:
    """multiply_divide.sail:51"""
    read_X_result = yield from read_X(64, n)
    read_X_result_ = yield from read_X(64, m)
    product = to_integer(64, read_X_result, is_unsigned) * to_integer(64, read_X_result_, is_unsigned)
    yield from write_X(64, d, product >> 64 & 0xFFFFFFFFFFFFFFFF)


def execute_Divide(is_unsigned: bool, datasize: int, d: int, n: int, m: int) -> M[None]:
    """multiply_divide.sail:66"""
    read_X_result = yield from read_X(datasize, n)
    dividend = to_integer(datasize, read_X_result, is_unsigned)
    read_X_result = yield from read_X(datasize, m)
    divisor = to_integer(datasize, read_X_result, is_unsigned)
    yield from write_X(
        datasize,
        d,
        (0 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:69")))
        & mask(datasize),
    )
