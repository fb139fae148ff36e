# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of rotate_word.sail."""

from __future__ import annotations

from sailrt.effects import M

from ..datatypes import Bits1, Bits5
from ..pure.notation import ROTL32
from ..pure.rotate_word import word_mask
from .registers import read_GPR, set_result


def execute_RLWINM(RA: Bits5, RS: Bits5, SH: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> M[None]:
    """rotate_word.sail:20"""
    gpr_rs = yield from read_GPR(RS)
    yield from set_result(RA, ROTL32(gpr_rs & 0xFFFFFFFF, SH) & word_mask(MB, ME), Rc)


def execute_RLWNM(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> M[None]:
    """rotate_word.sail:61"""
    gpr_rs = yield from read_GPR(RS)
    gpr_rb = yield from read_GPR(RB)
    yield from set_result(RA, ROTL32(gpr_rs & 0xFFFFFFFF, gpr_rb & 0x1F) & word_mask(MB, ME), Rc)


def execute_RLWIMI(RA: Bits5, RS: Bits5, SH: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> M[None]:
    """rotate_word.sail:75"""
    m = word_mask(MB, ME)
    gpr_rs = yield from read_GPR(RS)
    gpr_ra = yield from read_GPR(RA)
    yield from set_result(RA, (ROTL32(gpr_rs & 0xFFFFFFFF, SH) & m) | (gpr_ra & (m ^ 0xFFFFFFFFFFFFFFFF)), Rc)
