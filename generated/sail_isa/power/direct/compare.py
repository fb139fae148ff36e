# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of compare.sail."""

from __future__ import annotations

from ..datatypes import Signed, Unsigned, signedness
from ..pure.compare import trap_if
from ..pure.multiply_divide import operand
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..state import State
from .registers import GPR_or_zero, read_CR_bit, read_GPR, write_CR_field, write_GPR


def set_comparison(state: State, BF: int, a: int, b: int) -> None:
    """compare.sail:3"""
    xer_value = state.XER >> 31 & 1
    write_CR_field(state, BF, compare(a, b) << 1 | xer_value)


def execute_CMP(state: State, sign: signedness, BF: int, L: int, RA: int, RB: int) -> None:
    """compare.sail:14"""
    read_GPR_result = read_GPR(state, RA)
    read_GPR_result_ = read_GPR(state, RB)
    set_comparison(state, BF, operand(sign, L, read_GPR_result), operand(sign, L, read_GPR_result_))


def execute_CMPI(state: State, BF: int, L: int, RA: int, SI: int) -> None:
    """compare.sail:28"""
    read_GPR_result = read_GPR(state, RA)
    set_comparison(state, BF, operand(Signed, L, read_GPR_result), (SI ^ 0x8000) - 0x8000)


def execute_CMPLI(state: State, BF: int, L: int, RA: int, UI: int) -> None:
    """compare.sail:41"""
    set_comparison(state, BF, operand(Unsigned, L, read_GPR(state, RA)), UI)


def execute_TRAP(state: State, L: int, TO: int, RA: int, RB: int) -> None:
    """compare.sail:80"""
    trap_if(TO, L, read_GPR(state, RA), read_GPR(state, RB))


def execute_TRAP_IMMEDIATE(state: State, L: int, TO: int, RA: int, SI: int) -> None:
    """compare.sail:94"""
    trap_if(TO, L, read_GPR(state, RA), EXTS(16, SI))


def execute_ISEL(state: State, RT: int, RA: int, RB: int, selector: int) -> None:
    """compare.sail:107"""
    a = GPR_or_zero(state, RA)
    b = read_GPR(state, RB)
    read_CR_bit_result = read_CR_bit(state, selector)
    write_GPR(state, RT, a if read_CR_bit_result == 1 else b)
