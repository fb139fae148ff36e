# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of compare.sail."""

from __future__ import annotations

from ..datatypes import Bits1, Bits3, Bits5, Bits16, Signed, Unsigned, signedness
from ..pure.compare import trap_if
from ..pure.multiply_divide import operand
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..state import State
from .registers import GPR_or_zero, read_CR_bit, read_GPR, write_CR_field, write_GPR


def set_comparison(state: State, BF: Bits3, a: int, b: int) -> None:
    """compare.sail:3"""
    xer = state.XER >> 31 & 1
    write_CR_field(state, BF, compare(a, b) << 1 | xer)


def execute_CMP(state: State, sign: signedness, BF: Bits3, L: Bits1, RA: Bits5, RB: Bits5) -> None:
    """compare.sail:14"""
    gpr_ra = read_GPR(state, RA)
    gpr_rb = read_GPR(state, RB)
    set_comparison(state, BF, operand(sign, L, gpr_ra), operand(sign, L, gpr_rb))


def execute_CMPI(state: State, BF: Bits3, L: Bits1, RA: Bits5, SI: Bits16) -> None:
    """compare.sail:28"""
    gpr_ra = read_GPR(state, RA)
    set_comparison(state, BF, operand(Signed, L, gpr_ra), (SI ^ 0x8000) - 0x8000)


def execute_CMPLI(state: State, BF: Bits3, L: Bits1, RA: Bits5, UI: Bits16) -> None:
    """compare.sail:41"""
    set_comparison(state, BF, operand(Unsigned, L, read_GPR(state, RA)), UI)


def execute_TRAP(state: State, L: Bits1, TO: Bits5, RA: Bits5, RB: Bits5) -> None:
    """compare.sail:80"""
    trap_if(TO, L, read_GPR(state, RA), read_GPR(state, RB))


def execute_TRAP_IMMEDIATE(state: State, L: Bits1, TO: Bits5, RA: Bits5, SI: Bits16) -> None:
    """compare.sail:94"""
    trap_if(TO, L, read_GPR(state, RA), EXTS(16, SI))


def execute_ISEL(state: State, RT: Bits5, RA: Bits5, RB: Bits5, selector: Bits5) -> None:
    """compare.sail:107"""
    a = GPR_or_zero(state, RA)
    b = read_GPR(state, RB)
    cr_bit_selector = read_CR_bit(state, selector)
    write_GPR(state, RT, a if cr_bit_selector == 1 else b)
