# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of float_status.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import Bits, Bits3, Bits5, Bits8, Bits64, IllegalInstruction
from ..pure.float_status import Dynamic
from ..pure.traps import Dirty, Off
from ..state import State
from .float_registers import write_f


def require_float(state: State) -> None:
    """float_status.sail:16"""
    if state.mstatus >> 13 & 0x3 == Off:
        raise Thrown(IllegalInstruction(), "float_status.sail:16")


def make_dirty(state: State) -> None:
    """The manual allows this of any instruction that may write a register of the unit, whether it does or not.

    float_status.sail:19
    """
    state.mstatus = (state.mstatus & ~0x6000) | Dirty << 13
    state.mstatus = (state.mstatus & ~0x8000000000000000) | 1 << 63


def accrue(state: State, flags: Bits5) -> None:
    """float_status.sail:24"""
    fcsr = state.fcsr & 0x1F
    state.fcsr = (state.fcsr & ~0x1F) | fcsr | flags
    make_dirty(state)


def write_result(state: State, n: int, rd: Bits5, flags: Bits5, value: Bits) -> None:
    """Ends an instruction that computes a floating-point value.

    float_status.sail:33
    """
    write_f(state, n, rd, value)
    accrue(state, flags)


def require_rounding(state: State, rm: Bits3) -> Bits3:
    """Starts an instruction that has an rm field, and gives the mode in which it rounds.

    float_status.sail:48
    """
    require_float(state)
    if rm == Dynamic:
        mode = state.fcsr >> 5 & 0x7
    else:
        mode = rm
    if mode > 4:
        raise Thrown(IllegalInstruction(), "float_status.sail:51")
    return mode


def read_csr_0x1(state: State) -> Bits5:
    """float_status.sail:71"""
    require_float(state)
    return state.fcsr & 0x1F


def read_csr_0x2(state: State) -> Bits3:
    """float_status.sail:72"""
    require_float(state)
    return state.fcsr >> 5 & 0x7


def read_csr_0x3(state: State) -> Bits8:
    """float_status.sail:73"""
    require_float(state)
    return state.fcsr & 0xFF


def write_csr_0x1(state: State, value: Bits64) -> None:
    """float_status.sail:75"""
    state.fcsr = (state.fcsr & ~0x1F) | (value & 0x1F)
    make_dirty(state)


def write_csr_0x2(state: State, value: Bits64) -> None:
    """float_status.sail:76"""
    state.fcsr = (state.fcsr & ~0xE0) | (value & 0x7) << 5
    make_dirty(state)


def write_csr_0x3(state: State, value: Bits64) -> None:
    """float_status.sail:77"""
    state.fcsr = value & 0xFF
    make_dirty(state)
