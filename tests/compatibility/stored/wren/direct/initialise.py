# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from ..state import State


def initialise(state: State) -> None:
    """Gives every register its first value."""
    state.PC = 0
    state.nextPC = 0
    state.carry = 0
    state.r0 = 0
    state.r1 = 0
    state.r2 = 0
    state.r3 = 0
