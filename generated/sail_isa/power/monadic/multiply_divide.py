# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiply_divide.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Choose, M
from sailrt.primitives import divided_by_zero, signed, tdiv

from ..datatypes import Signed, signedness
from ..pure.multiply_divide import fits, operand, operand_width
from ..pure.registers import compare
from .registers import read_GPR, set_status, write_GPR


def undefined_comparison(Rc: int) -> M[int]:
    """Only a `.` form records it, so that only such a form makes the choice.

    multiply_divide.sail:21
    """
    if Rc == 1:
        return cast(int, (yield Choose(0b000, 3)))
    return 0b000


def set_sized_result(RT: int, L: int, n: int, OE: int, Rc: int) -> M[None]:
    """A result of one word leaves the high word of RT undefined, and with it CR0's comparison.

    multiply_divide.sail:24
    """
    if L == 1:
        result = n & 0xFFFFFFFFFFFFFFFF
        yield from write_GPR(RT, result)
        yield from set_status(compare(signed(64, result), 0), False, OE, Rc)
    else:
        choose: int = yield Choose(0, 32)
        yield from write_GPR(RT, choose << 32 | (n & 0xFFFFFFFF))
        undefined_comparison_result = yield from undefined_comparison(Rc)
        yield from set_status(undefined_comparison_result, False, OE, Rc)


def execute_MULLI(RT: int, RA: int, SI: int) -> M[None]:
    """multiply_divide.sail:40"""
    read_GPR_result = yield from read_GPR(RA)
    yield from write_GPR(RT, (read_GPR_result * signed(16, SI)) & 0xFFFFFFFFFFFFFFFF)


def execute_MULTIPLY_LOW(L: int, RT: int, RA: int, RB: int, OE: int, Rc: int) -> M[None]:
    """multiply_divide.sail:51"""
    read_GPR_result = yield from read_GPR(RA)
    read_GPR_result_ = yield from read_GPR(RB)
    product = operand(Signed, L, read_GPR_result) * operand(Signed, L, read_GPR_result_)
    result = product & 0xFFFFFFFFFFFFFFFF
    yield from write_GPR(RT, result)
    yield from set_status(compare(signed(64, result), 0), not fits(Signed, L, product), OE, Rc)


def execute_MULTIPLY_HIGH(sign: signedness, L: int, RT: int, RA: int, RB: int, Rc: int) -> M[None]:
    """multiply_divide.sail:75"""
    read_GPR_result = yield from read_GPR(RA)
    read_GPR_result_ = yield from read_GPR(RB)
    product = operand(sign, L, read_GPR_result) * operand(sign, L, read_GPR_result_)
    yield from set_sized_result(RT, L, product >> operand_width(L), 0, Rc)


def divide(sign: signedness, L: int, RT: int, dividend: int, divisor: int, OE: int, Rc: int) -> M[None]:
    """A quotient that does not exist, or does not fit, is undefined.

    multiply_divide.sail:87
    """
    quotient = 0 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:88"))
    if divisor != 0 and fits(sign, L, quotient):
        yield from set_sized_result(RT, L, quotient, OE, Rc)
    else:
        choose: int = yield Choose(0, 64)
        yield from write_GPR(RT, choose)
        undefined_comparison_result = yield from undefined_comparison(Rc)
        yield from set_status(undefined_comparison_result, True, OE, Rc)


def execute_DIVIDE(sign: signedness, L: int, RT: int, RA: int, RB: int, OE: int, Rc: int) -> M[None]:
    """multiply_divide.sail:107"""
    read_GPR_result = yield from read_GPR(RA)
    read_GPR_result_ = yield from read_GPR(RB)
    yield from divide(
        sign, L, RT, operand(sign, L, read_GPR_result), operand(sign, L, read_GPR_result_), OE, Rc
    )


def execute_DIVIDE_EXTENDED(sign: signedness, L: int, RT: int, RA: int, RB: int, OE: int, Rc: int) -> M[None]:
    """multiply_divide.sail:127"""
    read_GPR_result = yield from read_GPR(RA)
    dividend = operand(sign, L, read_GPR_result) << operand_width(L)
    read_GPR_result = yield from read_GPR(RB)
    yield from divide(sign, L, RT, dividend, operand(sign, L, read_GPR_result), OE, Rc)
