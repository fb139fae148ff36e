# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of system.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import SystemCall
from ..state import State


def execute_Syscall(state: State) -> None:
    """system.sail:50"""
    state.rcx = state.next_rip
    state.r11 = state.rflags
    raise Thrown(SystemCall(), "system.sail:53")
