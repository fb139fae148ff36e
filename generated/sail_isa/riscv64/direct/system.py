# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of system.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import IllegalInstruction
from ..pure.traps import MachineMode, UserMode
from ..state import State


def execute_MachineReturn(state: State) -> None:
    """system.sail:29"""
    if state.privilege != MachineMode:
        raise Thrown(IllegalInstruction(), "system.sail:30")
    previous = state.mstatus >> 11 & 0x3
    state.privilege = previous
    mstatus = state.mstatus >> 7 & 1
    state.mstatus = (state.mstatus & ~0x8) | mstatus << 3
    state.mstatus = (state.mstatus & ~0x80) | 1 << 7
    state.mstatus = (state.mstatus & ~0x1800) | UserMode << 11
    if previous == MachineMode:
        new_mstatus = state.mstatus >> 17 & 1
    else:
        new_mstatus = 0
    state.mstatus = (state.mstatus & ~0x20000) | new_mstatus << 17
    state.nextPC = state.mepc


def execute_WaitForInterrupt(state: State) -> None:
    """system.sail:48"""
    if state.privilege != MachineMode and state.mstatus >> 21 & 1 == 1:
        raise Thrown(IllegalInstruction(), "system.sail:49")
