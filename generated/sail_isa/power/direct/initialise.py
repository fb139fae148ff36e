# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from ..state import State


def initialise(state: State) -> None:
    """Gives every register its first value."""
    state.CIA = 0
    state.NIA = 0
    state.LR = 0
    state.CTR = 0
    state.CR = 0
    state.XER = 0
    state.r0 = 0
    state.r1 = 0
    state.r2 = 0
    state.r3 = 0
    state.r4 = 0
    state.r5 = 0
    state.r6 = 0
    state.r7 = 0
    state.r8 = 0
    state.r9 = 0
    state.r10 = 0
    state.r11 = 0
    state.r12 = 0
    state.r13 = 0
    state.r14 = 0
    state.r15 = 0
    state.r16 = 0
    state.r17 = 0
    state.r18 = 0
    state.r19 = 0
    state.r20 = 0
    state.r21 = 0
    state.r22 = 0
    state.r23 = 0
    state.r24 = 0
    state.r25 = 0
    state.r26 = 0
    state.r27 = 0
    state.r28 = 0
    state.r29 = 0
    state.r30 = 0
    state.r31 = 0
