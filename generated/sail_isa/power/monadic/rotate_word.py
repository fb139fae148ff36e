# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of rotate_word.sail."""

from __future__ import annotations

from sailrt.effects import M

from ..pure.notation import ROTL32
from ..pure.rotate_word import word_mask
from .registers import read_GPR, set_result


def execute_RLWINM(RA: int, RS: int, SH: int, MB: int, ME: int, Rc: int) -> M[None]:
    """rotate_word.sail:20"""
    read_GPR_result = yield from read_GPR(RS)
    yield from set_result(RA, ROTL32(read_GPR_result & 0xFFFFFFFF, SH) & word_mask(MB, ME), Rc)


def execute_RLWNM(RA: int, RS: int, RB: int, MB: int, ME: int, Rc: int) -> M[None]:
    """rotate_word.sail:61"""
    read_GPR_result = yield from read_GPR(RS)
    read_GPR_result_ = yield from read_GPR(RB)
    yield from set_result(
        RA, ROTL32(read_GPR_result & 0xFFFFFFFF, read_GPR_result_ & 0x1F) & word_mask(MB, ME), Rc
    )


def execute_RLWIMI(RA: int, RS: int, SH: int, MB: int, ME: int, Rc: int) -> M[None]:
    """rotate_word.sail:75"""
    m = word_mask(MB, ME)
    read_GPR_result = yield from read_GPR(RS)
    read_GPR_result_ = yield from read_GPR(RA)
    yield from set_result(
        RA,
        (ROTL32(read_GPR_result & 0xFFFFFFFF, SH) & m) | (read_GPR_result_ & (m ^ 0xFFFFFFFFFFFFFFFF)),
        Rc,
    )
