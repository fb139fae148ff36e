# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of strings.sail."""

from __future__ import annotations

from .. import datatypes
from ..datatypes import MOVS, Plain, string_op
from ..pure.operands import bytes_in
from ..pure.registers import AX
from ..state import State
from .operands import announce, load, store
from .registers import read_register


def execute_StringOp(state: State, op: string_op, repeats: bool, size: int) -> None:
    """strings.sail:11"""
    if repeats:
        left = state.rcx
    else:
        left = 1
    is_done = left == 0
    destination = state.rdi
    if not is_done:
        announce(state, Plain, destination, size)
        match op:
            case datatypes.MOVS:
                value = load(state, Plain, state.rsi, size)
            case datatypes.STOS:
                value = read_register(state, size, AX)
        store(state, size, Plain, destination, value)
    if is_done:
        stride = 0
    else:
        rflags = state.rflags >> 10 & 1
        stride = bytes_in(size) if rflags == 0 else -bytes_in(size)
    state.rdi = (destination + stride) & 0xFFFFFFFFFFFFFFFF
    if op is MOVS:
        state.rsi = (state.rsi + stride) & 0xFFFFFFFFFFFFFFFF
    if repeats:
        state.rcx = left if is_done else (left + -1) & 0xFFFFFFFFFFFFFFFF
        if left > 1:
            state.next_rip = state.rip
