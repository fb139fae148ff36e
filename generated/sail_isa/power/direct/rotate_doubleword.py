# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of rotate_doubleword.sail."""

from __future__ import annotations

from ..datatypes import Bits1, Bits5, Bits6
from ..pure.notation import MASK, ROTL64
from ..state import State
from .registers import read_GPR, set_result


def execute_RLDICL(state: State, RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> None:
    """rotate_doubleword.sail:15"""
    set_result(state, RA, ROTL64(read_GPR(state, RS), SH) & MASK(MB, 63), Rc)


def execute_RLDICR(state: State, RA: Bits5, RS: Bits5, SH: Bits6, ME: Bits6, Rc: Bits1) -> None:
    """rotate_doubleword.sail:40"""
    set_result(state, RA, ROTL64(read_GPR(state, RS), SH) & MASK(0, ME), Rc)


def execute_RLDIC(state: State, RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> None:
    """rotate_doubleword.sail:64"""
    gpr_rs = read_GPR(state, RS)
    set_result(state, RA, ROTL64(gpr_rs, SH) & MASK(MB, SH ^ 0b111111), Rc)


def execute_RLDIMI(state: State, RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> None:
    """rotate_doubleword.sail:79"""
    m = MASK(MB, SH ^ 0b111111)
    gpr_rs = read_GPR(state, RS)
    gpr_ra = read_GPR(state, RA)
    set_result(state, RA, (ROTL64(gpr_rs, SH) & m) | (gpr_ra & (m ^ 0xFFFFFFFFFFFFFFFF)), Rc)


def execute_RLDCL(state: State, RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits6, Rc: Bits1) -> None:
    """rotate_doubleword.sail:95"""
    gpr_rs = read_GPR(state, RS)
    gpr_rb = read_GPR(state, RB)
    set_result(state, RA, ROTL64(gpr_rs, gpr_rb & 0x3F) & MASK(MB, 63), Rc)


def execute_RLDCR(state: State, RA: Bits5, RS: Bits5, RB: Bits5, ME: Bits6, Rc: Bits1) -> None:
    """rotate_doubleword.sail:108"""
    gpr_rs = read_GPR(state, RS)
    gpr_rb = read_GPR(state, RB)
    set_result(state, RA, ROTL64(gpr_rs, gpr_rb & 0x3F) & MASK(0, ME), Rc)
