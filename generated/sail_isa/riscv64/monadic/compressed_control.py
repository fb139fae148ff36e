# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of compressed_control.sail."""

from __future__ import annotations

from sailrt.effects import M

from .. import monadic
from ..datatypes import Bits5, Bits9, Bits12, Branch, Ebreak, JumpAndLink, JumpAndLinkRegister, condition
from ..pure.prelude import sign_extend
from ..pure.registers import ra, zero


def execute_C_Jump(offset: Bits12) -> M[None]:
    """compressed_control.sail:11"""
    yield from monadic.instructions.execute(JumpAndLink(zero, sign_extend(12, 21, offset)))


def execute_C_JumpRegister(rs1: Bits5) -> M[None]:
    """compressed_control.sail:37"""
    yield from monadic.instructions.execute(JumpAndLinkRegister(zero, rs1, 0))


def execute_C_JumpAndLinkRegister(rs1: Bits5) -> M[None]:
    """compressed_control.sail:48"""
    yield from monadic.instructions.execute(JumpAndLinkRegister(ra, rs1, 0))


def execute_C_Branch(cond: condition, rs1: Bits5, offset: Bits9) -> M[None]:
    """compressed_control.sail:61"""
    yield from monadic.instructions.execute(Branch(cond, rs1, zero, sign_extend(9, 13, offset)))


def execute_C_Ebreak() -> M[None]:
    """compressed_control.sail:72"""
    yield from monadic.instructions.execute(Ebreak())
