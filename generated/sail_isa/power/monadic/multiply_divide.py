# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiply_divide.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Choose, M
from sailrt.primitives import divided_by_zero, signed, tdiv

from ..datatypes import Bits1, Bits3, Bits5, Bits16, Bits32, Bits64, Signed, signedness
from ..pure.multiply_divide import fits, operand, operand_width
from ..pure.registers import compare
from .registers import read_GPR, set_status, write_GPR


def undefined_comparison(Rc: Bits1) -> M[Bits3]:
    """Only a `.` form records it, so that only such a form makes the choice.

    multiply_divide.sail:21
    """
    if Rc == 1:
        return cast(Bits3, (yield Choose(0b000, 3)))
    return 0b000


def set_sized_result(RT: Bits5, L: Bits1, n: int, OE: Bits1, Rc: Bits1) -> M[None]:
    """A result of one word leaves the high word of RT undefined, and with it CR0's comparison.

    multiply_divide.sail:24
    """
    if L == 1:
        result = n & 0xFFFFFFFFFFFFFFFF
        yield from write_GPR(RT, result)
        yield from set_status(compare(signed(64, result), 0), False, OE, Rc)
    else:
        undefined: Bits32 = yield Choose(0, 32)
        yield from write_GPR(RT, undefined << 32 | (n & 0xFFFFFFFF))
        undefined_comparison_rc = yield from undefined_comparison(Rc)
        yield from set_status(undefined_comparison_rc, False, OE, Rc)


def execute_MULLI(RT: Bits5, RA: Bits5, SI: Bits16) -> M[None]:
    """multiply_divide.sail:40"""
    gpr_ra = yield from read_GPR(RA)
    yield from write_GPR(RT, (gpr_ra * signed(16, SI)) & 0xFFFFFFFFFFFFFFFF)


def execute_MULTIPLY_LOW(L: Bits1, RT: Bits5, RA: Bits5, RB: Bits5, OE: Bits1, Rc: Bits1) -> M[None]:
    """multiply_divide.sail:51"""
    gpr_ra = yield from read_GPR(RA)
    gpr_rb = yield from read_GPR(RB)
    product = operand(Signed, L, gpr_ra) * operand(Signed, L, gpr_rb)
    result = product & 0xFFFFFFFFFFFFFFFF
    yield from write_GPR(RT, result)
    yield from set_status(compare(signed(64, result), 0), not fits(Signed, L, product), OE, Rc)


def execute_MULTIPLY_HIGH(sign: signedness, L: Bits1, RT: Bits5, RA: Bits5, RB: Bits5, Rc: Bits1) -> M[None]:
    """multiply_divide.sail:75"""
    gpr_ra = yield from read_GPR(RA)
    gpr_rb = yield from read_GPR(RB)
    product = operand(sign, L, gpr_ra) * operand(sign, L, gpr_rb)
    yield from set_sized_result(RT, L, product >> operand_width(L), 0, Rc)


def divide(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    dividend: int,
    divisor: int,
    OE: Bits1,
    Rc: Bits1,
) -> M[None]:
    """A quotient that does not exist, or does not fit, is undefined.

    multiply_divide.sail:87
    """
    quotient = 0 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:88"))
    if divisor != 0 and fits(sign, L, quotient):
        yield from set_sized_result(RT, L, quotient, OE, Rc)
    else:
        undefined: Bits64 = yield Choose(0, 64)
        yield from write_GPR(RT, undefined)
        undefined_comparison_rc = yield from undefined_comparison(Rc)
        yield from set_status(undefined_comparison_rc, True, OE, Rc)


def execute_DIVIDE(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> M[None]:
    """multiply_divide.sail:107"""
    gpr_ra = yield from read_GPR(RA)
    gpr_rb = yield from read_GPR(RB)
    yield from divide(sign, L, RT, operand(sign, L, gpr_ra), operand(sign, L, gpr_rb), OE, Rc)


def execute_DIVIDE_EXTENDED(
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> M[None]:
    """multiply_divide.sail:127"""
    gpr_ra = yield from read_GPR(RA)
    dividend = operand(sign, L, gpr_ra) << operand_width(L)
    gpr_rb = yield from read_GPR(RB)
    yield from divide(sign, L, RT, dividend, operand(sign, L, gpr_rb), OE, Rc)
