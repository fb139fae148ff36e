# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of shift_extend.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.errors import Failure
from sailrt.primitives import mask, shift_left, signed

from .. import datatypes
from ..datatypes import Bits, Bits5, extend_type, shift_type
from ..pure.notation import ROR, SignExtend
from .registers import read_X


def ShiftReg(datasize: int, m: Bits5, shift: shift_type, amount: int) -> M[Bits]:
    """shift_extend.sail:13"""
    value = yield from read_X(datasize, m)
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


def ExtendReg(datasize: int, m: Bits5, extend: extend_type, amount: int) -> M[Bits]:
    """shift_extend.sail:49"""
    match extend:
        case datatypes.UXTB:
            value = yield from read_X(8, m)
        case datatypes.UXTH:
            value = yield from read_X(16, m)
        case datatypes.UXTW:
            value = yield from read_X(32, m)
        case datatypes.UXTX:
            value = yield from read_X(datasize, m)
        case datatypes.SXTB:
            x_m = yield from read_X(8, m)
            value = SignExtend(8, datasize, x_m)
        case datatypes.SXTH:
            x_m = yield from read_X(16, m)
            value = SignExtend(16, datasize, x_m)
        case datatypes.SXTW:
            x_m = yield from read_X(32, m)
            value = SignExtend(32, datasize, x_m)
        case datatypes.SXTX:
            value = yield from read_X(datasize, m)
    return shift_left(datasize, value, abs(amount))
