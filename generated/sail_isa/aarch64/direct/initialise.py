# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from ..state import State


def initialise(state: State) -> None:
    """Gives every register its first value."""
    state.PC = 0
    state.nextPC = 0
    state.NZCV = 0
    state.TPIDR_EL0 = 0
    state.SP = 0
    state.X0 = 0
    state.X1 = 0
    state.X2 = 0
    state.X3 = 0
    state.X4 = 0
    state.X5 = 0
    state.X6 = 0
    state.X7 = 0
    state.X8 = 0
    state.X9 = 0
    state.X10 = 0
    state.X11 = 0
    state.X12 = 0
    state.X13 = 0
    state.X14 = 0
    state.X15 = 0
    state.X16 = 0
    state.X17 = 0
    state.X18 = 0
    state.X19 = 0
    state.X20 = 0
    state.X21 = 0
    state.X22 = 0
    state.X23 = 0
    state.X24 = 0
    state.X25 = 0
    state.X26 = 0
    state.X27 = 0
    state.X28 = 0
    state.X29 = 0
    state.X30 = 0
