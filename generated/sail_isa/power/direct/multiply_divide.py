# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.primitives import divided_by_zero, tdiv

from ..datatypes import Bits1, Bits3, Bits5, Bits16, Signed, signedness
from ..pure.multiply_divide import fits, operand, operand_width
from ..pure.registers import compare
from ..state import State
from .registers import read_GPR, set_status, write_GPR


def undefined_comparison(state: State, Rc: Bits1) -> Bits3:
    """Only a `.` form records it, so that only such a form makes the choice.

    multiply_divide.sail:21
    """
    if Rc == 1:
        return state.bus.choose(0b000, 3)
    return 0b000


def set_sized_result(state: State, RT: Bits5, L: Bits1, n: int, OE: Bits1, Rc: Bits1) -> None:
    """A result of one word leaves the high word of RT undefined, and with it CR0's comparison.

    multiply_divide.sail:24
    """
    if L == 1:
        result = n & 0xFFFFFFFFFFFFFFFF
        write_GPR(state, RT, result)
        set_status(state, compare((result ^ 0x8000000000000000) - 0x8000000000000000, 0), False, OE, Rc)
    else:
        write_GPR(state, RT, state.bus.choose(0, 32) << 32 | (n & 0xFFFFFFFF))
        set_status(state, undefined_comparison(state, Rc), False, OE, Rc)


def execute_MULLI(state: State, RT: Bits5, RA: Bits5, SI: Bits16) -> None:
    """multiply_divide.sail:40"""
    gpr_ra = read_GPR(state, RA)
    write_GPR(state, RT, (gpr_ra * ((SI ^ 0x8000) - 0x8000)) & 0xFFFFFFFFFFFFFFFF)


def execute_MULTIPLY_LOW(
    state: State,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> None:
    """multiply_divide.sail:51"""
    gpr_ra = read_GPR(state, RA)
    gpr_rb = read_GPR(state, RB)
    product = operand(Signed, L, gpr_ra) * operand(Signed, L, gpr_rb)
    result = product & 0xFFFFFFFFFFFFFFFF
    write_GPR(state, RT, result)
    set_status(
        state,
        compare((result ^ 0x8000000000000000) - 0x8000000000000000, 0),
        not fits(Signed, L, product),
        OE,
        Rc,
    )


def execute_MULTIPLY_HIGH(
    state: State,
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    Rc: Bits1,
) -> None:
    """multiply_divide.sail:75"""
    gpr_ra = read_GPR(state, RA)
    gpr_rb = read_GPR(state, RB)
    product = operand(sign, L, gpr_ra) * operand(sign, L, gpr_rb)
    set_sized_result(state, RT, L, product >> operand_width(L), 0, Rc)


def divide(
    state: State,
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    dividend: int,
    divisor: int,
    OE: Bits1,
    Rc: Bits1,
) -> None:
    """A quotient that does not exist, or does not fit, is undefined.

    multiply_divide.sail:87
    """
    quotient = 0 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply_divide.sail:88"))
    if divisor != 0 and fits(sign, L, quotient):
        set_sized_result(state, RT, L, quotient, OE, Rc)
    else:
        write_GPR(state, RT, state.bus.choose(0, 64))
        set_status(state, undefined_comparison(state, Rc), True, OE, Rc)


def execute_DIVIDE(
    state: State,
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> None:
    """multiply_divide.sail:107"""
    gpr_ra = read_GPR(state, RA)
    gpr_rb = read_GPR(state, RB)
    divide(state, sign, L, RT, operand(sign, L, gpr_ra), operand(sign, L, gpr_rb), OE, Rc)


def execute_DIVIDE_EXTENDED(
    state: State,
    sign: signedness,
    L: Bits1,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> None:
    """multiply_divide.sail:127"""
    dividend = operand(sign, L, read_GPR(state, RA)) << operand_width(L)
    gpr_rb = read_GPR(state, RB)
    divide(state, sign, L, RT, dividend, operand(sign, L, gpr_rb), OE, Rc)
