# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of shift.sail."""

from __future__ import annotations

from sailrt.effects import M, WriteReg
from sailrt.primitives import shift_left, signed

from .. import datatypes
from ..datatypes import Bits1, Bits5, Bits6, Bits64, shift_op
from ..pure.notation import EXTS, bit_of
from ..registers import XER
from .registers import read_GPR, set_result


def shift_algebraic(RA: Bits5, value: Bits64, n: int, Rc: Bits1) -> M[None]:
    """Shifts a signed value right. CA is set if it is negative and loses a 1 bit.

    shift.sail:5
    """
    lost = value & (shift_left(64, 0xFFFFFFFFFFFFFFFF, abs(n)) ^ 0xFFFFFFFFFFFFFFFF)
    yield WriteReg(XER, value >> 63 & 1 & bit_of(lost != 0), (29, 29))
    yield from set_result(RA, signed(64, value) >> abs(n) & 0xFFFFFFFFFFFFFFFF, Rc)


def execute_SHIFT(op: shift_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> M[None]:
    """shift.sail:28"""
    s = yield from read_GPR(RS)
    b = yield from read_GPR(RB)
    match op:
        case datatypes.SLW:
            yield from set_result(RA, (s & 0xFFFFFFFF) << (b & 0x3F) & 0xFFFFFFFF, Rc)
        case datatypes.SRW:
            yield from set_result(RA, (s & 0xFFFFFFFF) >> (b & 0x3F), Rc)
        case datatypes.SRAW:
            yield from shift_algebraic(RA, EXTS(32, s & 0xFFFFFFFF), b & 0x3F, Rc)
        case datatypes.SLD:
            yield from set_result(RA, s << (b & 0x7F) & 0xFFFFFFFFFFFFFFFF, Rc)
        case datatypes.SRD:
            yield from set_result(RA, s >> (b & 0x7F), Rc)
        case datatypes.SRAD:
            yield from shift_algebraic(RA, s, b & 0x7F, Rc)


def execute_SRAWI(RA: Bits5, RS: Bits5, SH: Bits5, Rc: Bits1) -> M[None]:
    """shift.sail:59"""
    gpr_rs = yield from read_GPR(RS)
    yield from shift_algebraic(RA, EXTS(32, gpr_rs & 0xFFFFFFFF), SH, Rc)


def execute_SRADI(RA: Bits5, RS: Bits5, SH: Bits6, Rc: Bits1) -> M[None]:
    """shift.sail:70"""
    gpr_rs = yield from read_GPR(RS)
    yield from shift_algebraic(RA, gpr_rs, SH, Rc)
