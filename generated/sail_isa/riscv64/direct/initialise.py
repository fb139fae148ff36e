# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from ..pure.traps import MachineMode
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
    state.mstatus = 0x200002000
    state.mtvec = 0
    state.mepc = 0
    state.mcause = 0
    state.mtval = 0
    state.mscratch = 0
    state.mie = 0
    state.mhartid = 0
    state.mip = 0
    state.f0 = 0
    state.f1 = 0
    state.f2 = 0
    state.f3 = 0
    state.f4 = 0
    state.f5 = 0
    state.f6 = 0
    state.f7 = 0
    state.f8 = 0
    state.f9 = 0
    state.f10 = 0
    state.f11 = 0
    state.f12 = 0
    state.f13 = 0
    state.f14 = 0
    state.f15 = 0
    state.f16 = 0
    state.f17 = 0
    state.f18 = 0
    state.f19 = 0
    state.f20 = 0
    state.f21 = 0
    state.f22 = 0
    state.f23 = 0
    state.f24 = 0
    state.f25 = 0
    state.f26 = 0
    state.f27 = 0
    state.f28 = 0
    state.f29 = 0
    state.f30 = 0
    state.f31 = 0
    state.fcsr = 0
