# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of rotate_word.sail."""

from __future__ import annotations

from ..datatypes import Bits1, Bits5
from ..pure.notation import ROTL32
from ..pure.rotate_word import word_mask
from ..state import State
from .registers import read_GPR, set_result


def execute_RLWINM(state: State, RA: Bits5, RS: Bits5, SH: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> None:
    """rotate_word.sail:20"""
    gpr_rs = read_GPR(state, RS)
    set_result(state, RA, ROTL32(gpr_rs & 0xFFFFFFFF, SH) & word_mask(MB, ME), Rc)


def execute_RLWNM(state: State, RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> None:
    """rotate_word.sail:61"""
    gpr_rs = read_GPR(state, RS)
    gpr_rb = read_GPR(state, RB)
    set_result(state, RA, ROTL32(gpr_rs & 0xFFFFFFFF, gpr_rb & 0x1F) & word_mask(MB, ME), Rc)


def execute_RLWIMI(state: State, RA: Bits5, RS: Bits5, SH: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> None:
    """rotate_word.sail:75"""
    m = word_mask(MB, ME)
    gpr_rs = read_GPR(state, RS)
    gpr_ra = read_GPR(state, RA)
    set_result(state, RA, (ROTL32(gpr_rs & 0xFFFFFFFF, SH) & m) | (gpr_ra & (m ^ 0xFFFFFFFFFFFFFFFF)), Rc)
