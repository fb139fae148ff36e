# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of shift.sail."""

from __future__ import annotations

from sailrt.primitives import shift_left

from ..datatypes import SLD, SLW, SRAW, SRD, SRW, shift_op
from ..pure.notation import EXTS, bit_of
from ..state import State
from .registers import read_GPR, set_result


def shift_algebraic(state: State, RA: int, value: int, n: int, Rc: int) -> None:
    """Shifts a signed value right. CA is set if it is negative and loses a 1 bit.

    shift.sail:5
    """
    lost = value & (shift_left(64, 0xFFFFFFFFFFFFFFFF, abs(n)) ^ 0xFFFFFFFFFFFFFFFF)
    state.XER = (state.XER & ~0x20000000) | (value >> 63 & 1 & bit_of(lost != 0)) << 29
    set_result(
        state, RA, ((value ^ 0x8000000000000000) - 0x8000000000000000) >> abs(n) & 0xFFFFFFFFFFFFFFFF, Rc
    )


def execute_SHIFT(state: State, op: shift_op, RA: int, RS: int, RB: int, Rc: int) -> None:
    """shift.sail:28"""
    s = read_GPR(state, RS)
    b = read_GPR(state, RB)
    if op is SLW:
        set_result(state, RA, (s & 0xFFFFFFFF) << (b & 0x3F) & 0xFFFFFFFF, Rc)
    elif op is SRW:
        set_result(state, RA, (s & 0xFFFFFFFF) >> (b & 0x3F), Rc)
    elif op is SRAW:
        shift_algebraic(state, RA, EXTS(32, s & 0xFFFFFFFF), b & 0x3F, Rc)
    elif op is SLD:
        set_result(state, RA, s << (b & 0x7F) & 0xFFFFFFFFFFFFFFFF, Rc)
    elif op is SRD:
        set_result(state, RA, s >> (b & 0x7F), Rc)
    else:
        shift_algebraic(state, RA, s, b & 0x7F, Rc)


def execute_SRAWI(state: State, RA: int, RS: int, SH: int, Rc: int) -> None:
    """shift.sail:59"""
    shift_algebraic(state, RA, EXTS(32, read_GPR(state, RS) & 0xFFFFFFFF), SH, Rc)


def execute_SRADI(state: State, RA: int, RS: int, SH: int, Rc: int) -> None:
    """shift.sail:70"""
    shift_algebraic(state, RA, read_GPR(state, RS), SH, Rc)
