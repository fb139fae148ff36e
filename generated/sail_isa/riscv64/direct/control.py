# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of control.sail."""

from __future__ import annotations

from .. import datatypes
from ..datatypes import Bits5, Bits12, Bits13, Bits21, condition
from ..pure.prelude import sign_extend
from ..state import State
from .registers import read_x, write_x


def execute_JumpAndLink(state: State, rd: Bits5, offset: Bits21) -> None:
    """control.sail:11"""
    write_x(state, rd, state.nextPC)
    state.nextPC = (state.PC + sign_extend(21, 64, offset)) & 0xFFFFFFFFFFFFFFFF


def execute_JumpAndLinkRegister(state: State, rd: Bits5, rs1: Bits5, offset: Bits12) -> None:
    """control.sail:27"""
    target = (read_x(state, rs1) + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    write_x(state, rd, state.nextPC)
    state.nextPC = target & ~1


def execute_Branch(state: State, cond: condition, rs1: Bits5, rs2: Bits5, offset: Bits13) -> None:
    """control.sail:58"""
    a = read_x(state, rs1)
    b = read_x(state, rs2)
    match cond:
        case datatypes.EQ:
            taken = a == b
        case datatypes.NE:
            taken = a != b
        case datatypes.LT:
            taken = (
                (a ^ 0x8000000000000000) - 0x8000000000000000 < (b ^ 0x8000000000000000) - 0x8000000000000000
            )
        case datatypes.GE:
            taken = (
                (a ^ 0x8000000000000000) - 0x8000000000000000 >= (b ^ 0x8000000000000000) - 0x8000000000000000
            )
        case datatypes.LTU:
            taken = a < b
        case datatypes.GEU:
            taken = a >= b
    if taken:
        state.nextPC = (state.PC + sign_extend(13, 64, offset)) & 0xFFFFFFFFFFFFFFFF
