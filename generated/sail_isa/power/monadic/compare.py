# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of compare.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg
from sailrt.primitives import signed

from ..datatypes import Signed, Unsigned, signedness
from ..pure.compare import trap_if
from ..pure.multiply_divide import operand
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..registers import XER
from .registers import GPR_or_zero, read_CR_bit, read_GPR, write_CR_field, write_GPR


def set_comparison(BF: int, a: int, b: int) -> M[None]:
    """compare.sail:3"""
    xer_value: int = yield ReadReg(XER, (31, 31))
    yield from write_CR_field(BF, compare(a, b) << 1 | xer_value)


def execute_CMP(sign: signedness, BF: int, L: int, RA: int, RB: int) -> M[None]:
    """compare.sail:14"""
    read_GPR_result = yield from read_GPR(RA)
    read_GPR_result_ = yield from read_GPR(RB)
    yield from set_comparison(BF, operand(sign, L, read_GPR_result), operand(sign, L, read_GPR_result_))


def execute_CMPI(BF: int, L: int, RA: int, SI: int) -> M[None]:
    """compare.sail:28"""
    read_GPR_result = yield from read_GPR(RA)
    yield from set_comparison(BF, operand(Signed, L, read_GPR_result), signed(16, SI))


def execute_CMPLI(BF: int, L: int, RA: int, UI: int) -> M[None]:
    """compare.sail:41"""
    read_GPR_result = yield from read_GPR(RA)
    yield from set_comparison(BF, operand(Unsigned, L, read_GPR_result), UI)


def execute_TRAP(L: int, TO: int, RA: int, RB: int) -> M[None]:
    """compare.sail:80"""
    read_GPR_result = yield from read_GPR(RA)
    read_GPR_result_ = yield from read_GPR(RB)
    trap_if(TO, L, read_GPR_result, read_GPR_result_)


def execute_TRAP_IMMEDIATE(L: int, TO: int, RA: int, SI: int) -> M[None]:
    """compare.sail:94"""
    read_GPR_result = yield from read_GPR(RA)
    trap_if(TO, L, read_GPR_result, EXTS(16, SI))


def execute_ISEL(RT: int, RA: int, RB: int, selector: int) -> M[None]:
    """compare.sail:107"""
    a = yield from GPR_or_zero(RA)
    b = yield from read_GPR(RB)
    read_CR_bit_result = yield from read_CR_bit(selector)
    yield from write_GPR(RT, a if read_CR_bit_result == 1 else b)
