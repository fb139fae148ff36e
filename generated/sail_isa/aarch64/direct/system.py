# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of system.sail."""

from __future__ import annotations

from ..datatypes import Flags, system_register
from ..state import State
from .registers import read_X, set_flags, write_X


def execute_ReadSystem(state: State, source: system_register, t: int) -> None:
    """system.sail:81"""
    if source is Flags:
        matched = state.NZCV << 28
    else:
        matched = state.TPIDR_EL0
    write_X(state, 64, t, matched)


def execute_WriteSystem(state: State, target: system_register, t: int) -> None:
    """system.sail:92"""
    if target is Flags:
        set_flags(state, read_X(state, 32, t) >> 28 & 0xF)
    else:
        state.TPIDR_EL0 = read_X(state, 64, t)
