# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of control.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.primitives import signed

from .. import datatypes
from ..datatypes import Bits5, Bits12, Bits13, Bits21, Bits64, condition
from ..pure.prelude import sign_extend
from ..registers import PC, nextPC
from .registers import read_x, write_x


def execute_JumpAndLink(rd: Bits5, offset: Bits21) -> M[None]:
    """control.sail:11"""
    next_pc: Bits64 = yield ReadReg(nextPC)
    yield from write_x(rd, next_pc)
    pc: Bits64 = yield ReadReg(PC)
    yield WriteReg(nextPC, (pc + sign_extend(21, 64, offset)) & 0xFFFFFFFFFFFFFFFF)


def execute_JumpAndLinkRegister(rd: Bits5, rs1: Bits5, offset: Bits12) -> M[None]:
    """control.sail:27"""
    x_rs1 = yield from read_x(rs1)
    target = (x_rs1 + sign_extend(12, 64, offset)) & 0xFFFFFFFFFFFFFFFF
    next_pc: Bits64 = yield ReadReg(nextPC)
    yield from write_x(rd, next_pc)
    yield WriteReg(nextPC, target & ~1)


def execute_Branch(cond: condition, rs1: Bits5, rs2: Bits5, offset: Bits13) -> M[None]:
    """control.sail:58"""
    a = yield from read_x(rs1)
    b = yield from read_x(rs2)
    match cond:
        case datatypes.EQ:
            taken = a == b
        case datatypes.NE:
            taken = a != b
        case datatypes.LT:
            taken = signed(64, a) < signed(64, b)
        case datatypes.GE:
            taken = signed(64, a) >= signed(64, b)
        case datatypes.LTU:
            taken = a < b
        case datatypes.GEU:
            taken = a >= b
    if taken:
        pc: Bits64 = yield ReadReg(PC)
        yield WriteReg(nextPC, (pc + sign_extend(13, 64, offset)) & 0xFFFFFFFFFFFFFFFF)
