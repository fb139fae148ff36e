# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of shift_extend.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import mask, shift_left, signed

from ..datatypes import (
    SXTB,
    SXTH,
    SXTW,
    UXTB,
    UXTH,
    UXTW,
    UXTX,
    Shift_ASR,
    Shift_LSL,
    Shift_LSR,
    extend_type,
    shift_type,
)
from ..pure.notation import ROR, SignExtend
from .registers import read_X


def ShiftReg(datasize: int, m: int, shift: shift_type, amount: int) -> M[int]:
    """shift_extend.sail:13"""
    value = yield from read_X(datasize, m)
    if shift is Shift_LSL:
        return shift_left(datasize, value, abs(amount))
    if shift is Shift_LSR:
        return value >> abs(amount)
    if shift is Shift_ASR:
        return signed(datasize, value) >> abs(amount) & mask(datasize)
    return ROR(datasize, value, amount)


def ExtendReg(datasize: int, m: int, extend: extend_type, amount: int) -> M[int]:
    """shift_extend.sail:49"""
    if extend is UXTB:
        value = yield from read_X(8, m)
    elif extend is UXTH:
        value = yield from read_X(16, m)
    elif extend is UXTW:
        value = yield from read_X(32, m)
    elif extend is UXTX:
        value = yield from read_X(datasize, m)
    elif extend is SXTB:
        read_X_result = yield from read_X(8, m)
        value = SignExtend(8, datasize, read_X_result)
    elif extend is SXTH:
        read_X_result = yield from read_X(16, m)
        value = SignExtend(16, datasize, read_X_result)
    elif extend is SXTW:
        read_X_result = yield from read_X(32, m)
        value = SignExtend(32, datasize, read_X_result)
    else:
        value = yield from read_X(datasize, m)
    return shift_left(datasize, value, abs(amount))
