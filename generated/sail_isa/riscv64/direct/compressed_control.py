# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of compressed_control.sail."""

from __future__ import annotations

from .. import direct
from ..datatypes import Bits5, Bits9, Bits12, Branch, Ebreak, JumpAndLink, JumpAndLinkRegister, condition
from ..pure.prelude import sign_extend
from ..pure.registers import ra, zero
from ..state import State


def execute_C_Jump(state: State, offset: Bits12) -> None:
    """compressed_control.sail:11"""
    direct.instructions.execute(state, JumpAndLink(zero, sign_extend(12, 21, offset)))


def execute_C_JumpRegister(state: State, rs1: Bits5) -> None:
    """compressed_control.sail:37"""
    direct.instructions.execute(state, JumpAndLinkRegister(zero, rs1, 0))


def execute_C_JumpAndLinkRegister(state: State, rs1: Bits5) -> None:
    """compressed_control.sail:48"""
    direct.instructions.execute(state, JumpAndLinkRegister(ra, rs1, 0))


def execute_C_Branch(state: State, cond: condition, rs1: Bits5, offset: Bits9) -> None:
    """compressed_control.sail:61"""
    direct.instructions.execute(state, Branch(cond, rs1, zero, sign_extend(9, 13, offset)))


def execute_C_Ebreak(state: State) -> None:
    """compressed_control.sail:72"""
    direct.instructions.execute(state, Ebreak())
