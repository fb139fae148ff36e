# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of compare.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg
from sailrt.primitives import signed

from ..datatypes import Bits1, Bits3, Bits5, Bits16, Signed, Unsigned, signedness
from ..pure.compare import trap_if
from ..pure.multiply_divide import operand
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..registers import XER
from .registers import GPR_or_zero, read_CR_bit, read_GPR, write_CR_field, write_GPR


def set_comparison(BF: Bits3, a: int, b: int) -> M[None]:
    """compare.sail:3"""
    xer: Bits1 = yield ReadReg(XER, (31, 31))
    yield from write_CR_field(BF, compare(a, b) << 1 | xer)


def execute_CMP(sign: signedness, BF: Bits3, L: Bits1, RA: Bits5, RB: Bits5) -> M[None]:
    """compare.sail:14"""
    gpr_ra = yield from read_GPR(RA)
    gpr_rb = yield from read_GPR(RB)
    yield from set_comparison(BF, operand(sign, L, gpr_ra), operand(sign, L, gpr_rb))


def execute_CMPI(BF: Bits3, L: Bits1, RA: Bits5, SI: Bits16) -> M[None]:
    """compare.sail:28"""
    gpr_ra = yield from read_GPR(RA)
    yield from set_comparison(BF, operand(Signed, L, gpr_ra), signed(16, SI))


def execute_CMPLI(BF: Bits3, L: Bits1, RA: Bits5, UI: Bits16) -> M[None]:
    """compare.sail:41"""
    gpr_ra = yield from read_GPR(RA)
    yield from set_comparison(BF, operand(Unsigned, L, gpr_ra), UI)


def execute_TRAP(L: Bits1, TO: Bits5, RA: Bits5, RB: Bits5) -> M[None]:
    """compare.sail:80"""
    gpr_ra = yield from read_GPR(RA)
    gpr_rb = yield from read_GPR(RB)
    trap_if(TO, L, gpr_ra, gpr_rb)


def execute_TRAP_IMMEDIATE(L: Bits1, TO: Bits5, RA: Bits5, SI: Bits16) -> M[None]:
    """compare.sail:94"""
    gpr_ra = yield from read_GPR(RA)
    trap_if(TO, L, gpr_ra, EXTS(16, SI))


def execute_ISEL(RT: Bits5, RA: Bits5, RB: Bits5, selector: Bits5) -> M[None]:
    """compare.sail:107"""
    a = yield from GPR_or_zero(RA)
    b = yield from read_GPR(RB)
    cr_bit_selector = yield from read_CR_bit(selector)
    yield from write_GPR(RT, a if cr_bit_selector == 1 else b)
