# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of rotate_doubleword.sail."""

from __future__ import annotations

from sailrt.effects import M

from ..pure.notation import MASK, ROTL64
from .registers import read_GPR, set_result


def execute_RLDICL(RA: int, RS: int, SH: int, MB: int, Rc: int) -> M[None]:
    """rotate_doubleword.sail:15"""
    read_GPR_result = yield from read_GPR(RS)
    yield from set_result(RA, ROTL64(read_GPR_result, SH) & MASK(MB, 63), Rc)


def execute_RLDICR(RA: int, RS: int, SH: int, ME: int, Rc: int) -> M[None]:
    """rotate_doubleword.sail:40"""
    read_GPR_result = yield from read_GPR(RS)
    yield from set_result(RA, ROTL64(read_GPR_result, SH) & MASK(0, ME), Rc)


def execute_RLDIC(RA: int, RS: int, SH: int, MB: int, Rc: int) -> M[None]:
    """rotate_doubleword.sail:64"""
    read_GPR_result = yield from read_GPR(RS)
    yield from set_result(RA, ROTL64(read_GPR_result, SH) & MASK(MB, SH ^ 0b111111), Rc)


def execute_RLDIMI(RA: int, RS: int, SH: int, MB: int, Rc: int) -> M[None]:
    """rotate_doubleword.sail:79"""
    m = MASK(MB, SH ^ 0b111111)
    read_GPR_result = yield from read_GPR(RS)
    read_GPR_result_ = yield from read_GPR(RA)
    yield from set_result(
        RA, (ROTL64(read_GPR_result, SH) & m) | (read_GPR_result_ & (m ^ 0xFFFFFFFFFFFFFFFF)), Rc
    )


def execute_RLDCL(RA: int, RS: int, RB: int, MB: int, Rc: int) -> M[None]:
    """rotate_doubleword.sail:95"""
    read_GPR_result = yield from read_GPR(RS)
    read_GPR_result_ = yield from read_GPR(RB)
    yield from set_result(RA, ROTL64(read_GPR_result, read_GPR_result_ & 0x3F) & MASK(MB, 63), Rc)


def execute_RLDCR(RA: int, RS: int, RB: int, ME: int, Rc: int) -> M[None]:
    """rotate_doubleword.sail:108"""
    read_GPR_result = yield from read_GPR(RS)
    read_GPR_result_ = yield from read_GPR(RB)
    yield from set_result(RA, ROTL64(read_GPR_result, read_GPR_result_ & 0x3F) & MASK(0, ME), Rc)
