# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of rotate_doubleword.sail."""

from __future__ import annotations

from sailrt.effects import M

from ..datatypes import Bits1, Bits5, Bits6
from ..pure.notation import MASK, ROTL64
from .registers import read_GPR, set_result


def execute_RLDICL(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> M[None]:
    """rotate_doubleword.sail:15"""
    gpr_rs = yield from read_GPR(RS)
    yield from set_result(RA, ROTL64(gpr_rs, SH) & MASK(MB, 63), Rc)


def execute_RLDICR(RA: Bits5, RS: Bits5, SH: Bits6, ME: Bits6, Rc: Bits1) -> M[None]:
    """rotate_doubleword.sail:40"""
    gpr_rs = yield from read_GPR(RS)
    yield from set_result(RA, ROTL64(gpr_rs, SH) & MASK(0, ME), Rc)


def execute_RLDIC(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> M[None]:
    """rotate_doubleword.sail:64"""
    gpr_rs = yield from read_GPR(RS)
    yield from set_result(RA, ROTL64(gpr_rs, SH) & MASK(MB, SH ^ 0b111111), Rc)


def execute_RLDIMI(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> M[None]:
    """rotate_doubleword.sail:79"""
    m = MASK(MB, SH ^ 0b111111)
    gpr_rs = yield from read_GPR(RS)
    gpr_ra = yield from read_GPR(RA)
    yield from set_result(RA, (ROTL64(gpr_rs, SH) & m) | (gpr_ra & (m ^ 0xFFFFFFFFFFFFFFFF)), Rc)


def execute_RLDCL(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits6, Rc: Bits1) -> M[None]:
    """rotate_doubleword.sail:95"""
    gpr_rs = yield from read_GPR(RS)
    gpr_rb = yield from read_GPR(RB)
    yield from set_result(RA, ROTL64(gpr_rs, gpr_rb & 0x3F) & MASK(MB, 63), Rc)


def execute_RLDCR(RA: Bits5, RS: Bits5, RB: Bits5, ME: Bits6, Rc: Bits1) -> M[None]:
    """rotate_doubleword.sail:108"""
    gpr_rs = yield from read_GPR(RS)
    gpr_rb = yield from read_GPR(RB)
    yield from set_result(RA, ROTL64(gpr_rs, gpr_rb & 0x3F) & MASK(0, ME), Rc)
