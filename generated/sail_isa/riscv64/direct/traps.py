# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of traps.sail."""

from __future__ import annotations

from ..datatypes import Bits64, Breakpoint, IllegalInstruction, MisalignedLoad, MisalignedStore, exception
from ..pure.traps import MachineMode
from ..state import State


def cause_and_value(state: State, e: exception) -> tuple[int, Bits64]:
    """What `mcause` and `mtval` say of an exception.

    traps.sail:47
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


def take_trap(state: State, e: exception) -> bool:
    """Gives false, and changes nothing, if there is no handler or the handler would trap for ever.

    traps.sail:57
    """
    handler = state.mtvec
    if handler == 0 or (handler == state.PC and state.privilege == MachineMode):
        return False
    cause, value = cause_and_value(state, e)
    state.mepc = state.PC
    state.mcause = cause & 0xFFFFFFFFFFFFFFFF
    state.mtval = value
    mstatus = state.mstatus >> 3 & 1
    state.mstatus = (state.mstatus & ~0x80) | mstatus << 7
    state.mstatus &= ~0x8
    privilege = state.privilege
    state.mstatus = (state.mstatus & ~0x1800) | privilege << 11
    state.privilege = MachineMode
    state.nextPC = handler
    return True
