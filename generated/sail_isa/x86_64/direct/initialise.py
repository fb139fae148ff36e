# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from ..state import State


def initialise(state: State) -> None:
    """Gives every register its first value."""
    state.rip = 0
    state.next_rip = 0
    state.fs_base = 0
    state.gs_base = 0
    state.rax = 0
    state.rcx = 0
    state.rdx = 0
    state.rbx = 0
    state.rsp = 0
    state.rbp = 0
    state.rsi = 0
    state.rdi = 0
    state.r8 = 0
    state.r9 = 0
    state.r10 = 0
    state.r11 = 0
    state.r12 = 0
    state.r13 = 0
    state.r14 = 0
    state.r15 = 0
    state.rflags = 0x202
