# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of shift.sail."""

from __future__ import annotations

from sailrt.effects import M, WriteReg
from sailrt.primitives import shift_left, signed

from ..datatypes import SLD, SLW, SRAW, SRD, SRW, shift_op
from ..pure.notation import EXTS, bit_of
from ..registers import XER
from .registers import read_GPR, set_result


def shift_algebraic(RA: int, value: int, n: int, Rc: int) -> M[None]:
    """Shifts a signed value right. CA is set if it is negative and loses a 1 bit.

    shift.sail:5
    """
    lost = value & (shift_left(64, 0xFFFFFFFFFFFFFFFF, abs(n)) ^ 0xFFFFFFFFFFFFFFFF)
    yield WriteReg(XER, value >> 63 & 1 & bit_of(lost != 0), (29, 29))
    yield from set_result(RA, signed(64, value) >> abs(n) & 0xFFFFFFFFFFFFFFFF, Rc)


def execute_SHIFT(op: shift_op, RA: int, RS: int, RB: int, Rc: int) -> M[None]:
    """shift.sail:28"""
    s = yield from read_GPR(RS)
    b = yield from read_GPR(RB)
    if op is SLW:
        yield from set_result(RA, (s & 0xFFFFFFFF) << (b & 0x3F) & 0xFFFFFFFF, Rc)
    elif op is SRW:
        yield from set_result(RA, (s & 0xFFFFFFFF) >> (b & 0x3F), Rc)
    elif op is SRAW:
        yield from shift_algebraic(RA, EXTS(32, s & 0xFFFFFFFF), b & 0x3F, Rc)
    elif op is SLD:
        yield from set_result(RA, s << (b & 0x7F) & 0xFFFFFFFFFFFFFFFF, Rc)
    elif op is SRD:
        yield from set_result(RA, s >> (b & 0x7F), Rc)
    else:
        yield from shift_algebraic(RA, s, b & 0x7F, Rc)


def execute_SRAWI(RA: int, RS: int, SH: int, Rc: int) -> M[None]:
    """shift.sail:59"""
    read_GPR_result = yield from read_GPR(RS)
    yield from shift_algebraic(RA, EXTS(32, read_GPR_result & 0xFFFFFFFF), SH, Rc)


def execute_SRADI(RA: int, RS: int, SH: int, Rc: int) -> M[None]:
    """shift.sail:70"""
    read_GPR_result = yield from read_GPR(RS)
    yield from shift_algebraic(RA, read_GPR_result, SH, Rc)
