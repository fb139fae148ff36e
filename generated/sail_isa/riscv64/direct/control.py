# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of control.sail."""

from __future__ import annotations

from ..datatypes import EQ, GE, LT, LTU, NE, condition
from ..pure.prelude import sign_extend
from ..state import State
from .registers import read_x, write_x


def execute_JumpAndLink(state: State, rd: int, offset: int) -> None:
    """control.sail:11"""
    write_x(state, rd, state.nextPC)
    state.nextPC = (state.PC + sign_extend(21, 64, offset)) & 0xFFFFFFFFFFFFFFFF


def execute_JumpAndLinkRegister(state: State, rd: int, rs1: int, offset: int) -> None:
    """control.sail:27"""
    target = (read_x(state, rs1) + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    write_x(state, rd, state.nextPC)
    state.nextPC = target & ~1


def execute_Branch(state: State, cond: condition, rs1: int, rs2: int, offset: int) -> None:
    """control.sail:58"""
    a = read_x(state, rs1)
    b = read_x(state, rs2)
    if cond is EQ:
        taken = a == b
    elif cond is NE:
        taken = a != b
    elif cond is LT:
        taken = (a ^ 0x8000000000000000) - 0x8000000000000000 < (b ^ 0x8000000000000000) - 0x8000000000000000
    elif cond is GE:
        taken = (a ^ 0x8000000000000000) - 0x8000000000000000 >= (b ^ 0x8000000000000000) - 0x8000000000000000
    elif cond is LTU:
        taken = a < b
    else:
        taken = a >= b
    if taken:
        state.nextPC = (state.PC + sign_extend(13, 64, offset)) & 0xFFFFFFFFFFFFFFFF
