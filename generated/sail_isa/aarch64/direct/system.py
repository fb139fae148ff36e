# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of system.sail."""

from __future__ import annotations

from .. import datatypes
from ..datatypes import Bits5, system_register
from ..state import State
from .registers import read_X, set_flags, write_X


def execute_ReadSystem(state: State, source: system_register, t: Bits5) -> None:
    """system.sail:81"""
    match source:
        case datatypes.Flags:
            value = state.NZCV << 28
        case datatypes.ThreadPointer:
            value = state.TPIDR_EL0
    write_X(state, 64, t, value)


def execute_WriteSystem(state: State, target: system_register, t: Bits5) -> None:
    """system.sail:92"""
    match target:
        case datatypes.Flags:
            set_flags(state, read_X(state, 32, t) >> 28 & 0xF)
        case datatypes.ThreadPointer:
            state.TPIDR_EL0 = read_X(state, 64, t)
