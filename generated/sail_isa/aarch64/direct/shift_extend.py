# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of shift_extend.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask, shift_left, signed

from .. import datatypes
from ..datatypes import Bits, Bits5, extend_type, shift_type
from ..pure.notation import ROR, SignExtend
from ..state import State
from .registers import read_X


def ShiftReg(state: State, datasize: int, m: Bits5, shift: shift_type, amount: int) -> Bits:
    """shift_extend.sail:13"""
    value = read_X(state, datasize, m)
    match shift:
        case datatypes.Shift_LSL:
            return shift_left(datasize, value, abs(amount))
        case datatypes.Shift_LSR:
            return value >> abs(amount)
        case datatypes.Shift_ASR:
            return signed(datasize, value) >> abs(amount) & mask(datasize)
        case datatypes.Shift_ROR:
            return ROR(datasize, value, amount)
        case _:
            raise Failure("shift_extend.sail:13", "no pattern matches")


def ExtendReg(state: State, datasize: int, m: Bits5, extend: extend_type, amount: int) -> Bits:
    """shift_extend.sail:49"""
    match extend:
        case datatypes.UXTB:
            value = read_X(state, 8, m)
        case datatypes.UXTH:
            value = read_X(state, 16, m)
        case datatypes.UXTW:
            value = read_X(state, 32, m)
        case datatypes.UXTX:
            value = read_X(state, datasize, m)
        case datatypes.SXTB:
            value = SignExtend(8, datasize, read_X(state, 8, m))
        case datatypes.SXTH:
            value = SignExtend(16, datasize, read_X(state, 16, m))
        case datatypes.SXTW:
            value = SignExtend(32, datasize, read_X(state, 32, m))
        case datatypes.SXTX:
            value = read_X(state, datasize, m)
    return shift_left(datasize, value, abs(amount))
