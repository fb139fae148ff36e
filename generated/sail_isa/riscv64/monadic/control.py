# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of control.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.primitives import signed

from ..datatypes import EQ, GE, LT, LTU, NE, condition
from ..pure.prelude import sign_extend
from ..registers import PC, nextPC
from .registers import read_x, write_x


def execute_JumpAndLink(rd: int, offset: int) -> M[None]:
    """control.sail:11"""
    nextpc_value: int = yield ReadReg(nextPC)
    yield from write_x(rd, nextpc_value)
    pc_value: int = yield ReadReg(PC)
    yield WriteReg(nextPC, (pc_value + sign_extend(21, 64, offset)) & 0xFFFFFFFFFFFFFFFF)


def execute_JumpAndLinkRegister(rd: int, rs1: int, offset: int) -> M[None]:
    """control.sail:27"""
    read_x_result = yield from read_x(rs1)
    target = (read_x_result + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    nextpc_value: int = yield ReadReg(nextPC)
    yield from write_x(rd, nextpc_value)
    yield WriteReg(nextPC, target & ~1)


def execute_Branch(cond: condition, rs1: int, rs2: int, offset: int) -> M[None]:
    """control.sail:58"""
    a = yield from read_x(rs1)
    b = yield from read_x(rs2)
    if cond is EQ:
        taken = a == b
    elif cond is NE:
        taken = a != b
    elif cond is LT:
        taken = signed(64, a) < signed(64, b)
    elif cond is GE:
        taken = signed(64, a) >= signed(64, b)
    elif cond is LTU:
        taken = a < b
    else:
        taken = a >= b
    if taken:
        pc_value: int = yield ReadReg(PC)
        yield WriteReg(nextPC, (pc_value + sign_extend(13, 64, offset)) & 0xFFFFFFFFFFFFFFFF)
