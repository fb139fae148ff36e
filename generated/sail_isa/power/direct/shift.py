# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of shift.sail."""

from __future__ import annotations

from sailrt.primitives import shift_left

from .. import datatypes
from ..datatypes import Bits1, Bits5, Bits6, Bits64, shift_op
from ..pure.notation import EXTS, bit_of
from ..state import State
from .registers import read_GPR, set_result


def shift_algebraic(state: State, RA: Bits5, value: Bits64, n: int, Rc: Bits1) -> None:
    """Shifts a signed value right. CA is set if it is negative and loses a 1 bit.

    shift.sail:5
    """
    lost = value & (shift_left(64, 0xFFFFFFFFFFFFFFFF, abs(n)) ^ 0xFFFFFFFFFFFFFFFF)
    state.XER = (state.XER & ~0x20000000) | (value >> 63 & 1 & bit_of(lost != 0)) << 29
    set_result(
        state, RA, ((value ^ 0x8000000000000000) - 0x8000000000000000) >> abs(n) & 0xFFFFFFFFFFFFFFFF, Rc
    )


def execute_SHIFT(state: State, op: shift_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> None:
    """shift.sail:28"""
    s = read_GPR(state, RS)
    b = read_GPR(state, RB)
    match op:
        case datatypes.SLW:
            set_result(state, RA, (s & 0xFFFFFFFF) << (b & 0x3F) & 0xFFFFFFFF, Rc)
        case datatypes.SRW:
            set_result(state, RA, (s & 0xFFFFFFFF) >> (b & 0x3F), Rc)
        case datatypes.SRAW:
            shift_algebraic(state, RA, EXTS(32, s & 0xFFFFFFFF), b & 0x3F, Rc)
        case datatypes.SLD:
            set_result(state, RA, s << (b & 0x7F) & 0xFFFFFFFFFFFFFFFF, Rc)
        case datatypes.SRD:
            set_result(state, RA, s >> (b & 0x7F), Rc)
        case datatypes.SRAD:
            shift_algebraic(state, RA, s, b & 0x7F, Rc)


def execute_SRAWI(state: State, RA: Bits5, RS: Bits5, SH: Bits5, Rc: Bits1) -> None:
    """shift.sail:59"""
    shift_algebraic(state, RA, EXTS(32, read_GPR(state, RS) & 0xFFFFFFFF), SH, Rc)


def execute_SRADI(state: State, RA: Bits5, RS: Bits5, SH: Bits6, Rc: Bits1) -> None:
    """shift.sail:70"""
    shift_algebraic(state, RA, read_GPR(state, RS), SH, Rc)
