# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of shift_extend.sail."""

from __future__ import annotations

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
from ..state import State
from .registers import read_X


def ShiftReg(state: State, datasize: int, m: int, shift: shift_type, amount: int) -> int:
    """shift_extend.sail:13"""
    value = read_X(state, datasize, m)
    if shift is Shift_LSL:
        return shift_left(datasize, value, abs(amount))
    if shift is Shift_LSR:
        return value >> abs(amount)
    if shift is Shift_ASR:
        return signed(datasize, value) >> abs(amount) & mask(datasize)
    return ROR(datasize, value, amount)


def ExtendReg(state: State, datasize: int, m: int, extend: extend_type, amount: int) -> int:
    """shift_extend.sail:49"""
    if extend is UXTB:
        value = read_X(state, 8, m)
    elif extend is UXTH:
        value = read_X(state, 16, m)
    elif extend is UXTW:
        value = read_X(state, 32, m)
    elif extend is UXTX:
        value = read_X(state, datasize, m)
    elif extend is SXTB:
        value = SignExtend(8, datasize, read_X(state, 8, m))
    elif extend is SXTH:
        value = SignExtend(16, datasize, read_X(state, 16, m))
    elif extend is SXTW:
        value = SignExtend(32, datasize, read_X(state, 32, m))
    else:
        value = read_X(state, datasize, m)
    return shift_left(datasize, value, abs(amount))
