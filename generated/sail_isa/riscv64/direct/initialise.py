# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from ..pure.traps import MachineMode, fixed_status
from ..state import State


def initialise(state: State) -> None:
    """Gives every register its first value."""
    state.PC = 0
    state.nextPC = 0
    state.x1 = 0
    state.x2 = 0
    state.x3 = 0
    state.x4 = 0
    state.x5 = 0
    state.x6 = 0
    state.x7 = 0
    state.x8 = 0
    state.x9 = 0
    state.x10 = 0
    state.x11 = 0
    state.x12 = 0
    state.x13 = 0
    state.x14 = 0
    state.x15 = 0
    state.x16 = 0
    state.x17 = 0
    state.x18 = 0
    state.x19 = 0
    state.x20 = 0
    state.x21 = 0
    state.x22 = 0
    state.x23 = 0
    state.x24 = 0
    state.x25 = 0
    state.x26 = 0
    state.x27 = 0
    state.x28 = 0
    state.x29 = 0
    state.x30 = 0
    state.x31 = 0
    state.privilege = MachineMode
    state.mstatus = fixed_status
    state.mtvec = 0
    state.mepc = 0
    state.mcause = 0
    state.mtval = 0
    state.mscratch = 0
    state.mie = 0
