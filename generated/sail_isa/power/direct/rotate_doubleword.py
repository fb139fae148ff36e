# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of rotate_doubleword.sail."""

from __future__ import annotations

from ..pure.notation import MASK, ROTL64
from ..state import State
from .registers import read_GPR, set_result


def execute_RLDICL(state: State, RA: int, RS: int, SH: int, MB: int, Rc: int) -> None:
    """rotate_doubleword.sail:15"""
    set_result(state, RA, ROTL64(read_GPR(state, RS), SH) & MASK(MB, 63), Rc)


def execute_RLDICR(state: State, RA: int, RS: int, SH: int, ME: int, Rc: int) -> None:
    """rotate_doubleword.sail:40"""
    set_result(state, RA, ROTL64(read_GPR(state, RS), SH) & MASK(0, ME), Rc)


def execute_RLDIC(state: State, RA: int, RS: int, SH: int, MB: int, Rc: int) -> None:
    """rotate_doubleword.sail:64"""
    read_GPR_result = read_GPR(state, RS)
    set_result(state, RA, ROTL64(read_GPR_result, SH) & MASK(MB, SH ^ 0b111111), Rc)


def execute_RLDIMI(state: State, RA: int, RS: int, SH: int, MB: int, Rc: int) -> None:
    """rotate_doubleword.sail:79"""
    m = MASK(MB, SH ^ 0b111111)
    read_GPR_result = read_GPR(state, RS)
    read_GPR_result_ = read_GPR(state, RA)
    set_result(
        state, RA, (ROTL64(read_GPR_result, SH) & m) | (read_GPR_result_ & (m ^ 0xFFFFFFFFFFFFFFFF)), Rc
    )


def execute_RLDCL(state: State, RA: int, RS: int, RB: int, MB: int, Rc: int) -> None:
    """rotate_doubleword.sail:95"""
    read_GPR_result = read_GPR(state, RS)
    read_GPR_result_ = read_GPR(state, RB)
    set_result(state, RA, ROTL64(read_GPR_result, read_GPR_result_ & 0x3F) & MASK(MB, 63), Rc)


def execute_RLDCR(state: State, RA: int, RS: int, RB: int, ME: int, Rc: int) -> None:
    """rotate_doubleword.sail:108"""
    read_GPR_result = read_GPR(state, RS)
    read_GPR_result_ = read_GPR(state, RB)
    set_result(state, RA, ROTL64(read_GPR_result, read_GPR_result_ & 0x3F) & MASK(0, ME), Rc)
