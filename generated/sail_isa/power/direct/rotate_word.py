# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of rotate_word.sail."""

from __future__ import annotations

from ..pure.notation import ROTL32
from ..pure.rotate_word import word_mask
from ..state import State
from .registers import read_GPR, set_result


def execute_RLWINM(state: State, RA: int, RS: int, SH: int, MB: int, ME: int, Rc: int) -> None:
    """rotate_word.sail:20"""
    read_GPR_result = read_GPR(state, RS)
    set_result(state, RA, ROTL32(read_GPR_result & 0xFFFFFFFF, SH) & word_mask(MB, ME), Rc)


def execute_RLWNM(state: State, RA: int, RS: int, RB: int, MB: int, ME: int, Rc: int) -> None:
    """rotate_word.sail:61"""
    read_GPR_result = read_GPR(state, RS)
    read_GPR_result_ = read_GPR(state, RB)
    set_result(
        state, RA, ROTL32(read_GPR_result & 0xFFFFFFFF, read_GPR_result_ & 0x1F) & word_mask(MB, ME), Rc
    )


def execute_RLWIMI(state: State, RA: int, RS: int, SH: int, MB: int, ME: int, Rc: int) -> None:
    """rotate_word.sail:75"""
    m = word_mask(MB, ME)
    read_GPR_result = read_GPR(state, RS)
    read_GPR_result_ = read_GPR(state, RA)
    set_result(
        state,
        RA,
        (ROTL32(read_GPR_result & 0xFFFFFFFF, SH) & m) | (read_GPR_result_ & (m ^ 0xFFFFFFFFFFFFFFFF)),
        Rc,
    )
