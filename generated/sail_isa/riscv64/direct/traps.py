# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of traps.sail."""

from __future__ import annotations

from ..datatypes import Bits64, Breakpoint, IllegalInstruction, MisalignedLoad, MisalignedStore, exception
from ..pure.traps import MachineMode
from ..state import State


def cause_and_value(state: State, e: exception) -> tuple[int, Bits64]:
    """What `mcause` and `mtval` say of an exception.

    traps.sail:51
    """
    if isinstance(e, IllegalInstruction):
        return 2, 0
    if isinstance(e, Breakpoint):
        return 3, state.PC
    if isinstance(e, MisalignedLoad):
        address = e.value
        return 4, address
    if isinstance(e, MisalignedStore):
        address = e.value
        return 6, address
    return 8 + state.privilege, 0


def enter_handler(state: State, cause: Bits64, value: Bits64) -> None:
    """traps.sail:60"""
    state.mepc = state.PC
    state.mcause = cause
    state.mtval = value
    mstatus = state.mstatus >> 3 & 1
    state.mstatus = (state.mstatus & ~0x80) | mstatus << 7
    state.mstatus &= ~0x8
    privilege = state.privilege
    state.mstatus = (state.mstatus & ~0x1800) | privilege << 11
    state.privilege = MachineMode
    state.nextPC = state.mtvec


def take_trap(state: State, e: exception) -> bool:
    """Gives false, and changes nothing, if there is no handler or the handler would trap for ever.

    traps.sail:72
    """
    handler = state.mtvec
    if handler == 0 or (handler == state.PC and state.privilege == MachineMode):
        return False
    cause, value = cause_and_value(state, e)
    enter_handler(state, cause & 0xFFFFFFFFFFFFFFFF, value)
    return True


def take_interrupt(state: State) -> bool:
    """Takes the most urgent of those that are pending and enabled: external, then software, then timer.

    traps.sail:81
    """
    due = state.mip & state.mie
    if due == 0 or (state.privilege == MachineMode and state.mstatus >> 3 & 1 == 0):
        return False
    if due >> 11 & 1 == 1:
        cause = 0xB
    else:
        cause = 0x3 if due >> 3 & 1 == 1 else 0x7
    enter_handler(state, 1 << 63 | cause, 0)
    return True


def last_trap(state: State) -> tuple[bool, int, Bits64]:
    """Whether it was an interrupt, its cause and its value.

    traps.sail:90
    """
    mcause = state.mcause
    mcause_2 = state.mcause & 0xFFFF
    return (mcause ^ 0x8000000000000000) - 0x8000000000000000 < 0, mcause_2, state.mtval
