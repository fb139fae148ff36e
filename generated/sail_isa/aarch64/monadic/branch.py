# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of branch.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg

from ..datatypes import BLR, Bits4, Bits5, Bits64, jump_op
from ..pure.branch import tested_size
from ..pure.notation import to_bit
from ..pure.registers import LR
from ..registers import PC, nextPC
from .condition import ConditionHolds
from .registers import read_X, write_X


def BranchTo(target: Bits64) -> M[None]:
    """branch.sail:3"""
    yield WriteReg(nextPC, target)


def execute_Branch(link: bool, offset: int) -> M[None]:
    """branch.sail:11"""
    if link:
        pc: Bits64 = yield ReadReg(PC)
        yield from write_X(64, LR, (pc + 4) & 0xFFFFFFFFFFFFFFFF)
    pc = cast(Bits64, (yield ReadReg(PC)))
    yield from BranchTo((pc + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_BranchConditional(cond: Bits4, offset: int) -> M[None]:
    """branch.sail:26"""
    if (yield from ConditionHolds(cond)):
        pc: Bits64 = yield ReadReg(PC)
        yield from BranchTo((pc + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_CompareAndBranch(if_nonzero: bool, datasize: int, t: Bits5, offset: int) -> M[None]:
    """branch.sail:38"""
    x_t = yield from read_X(datasize, t)
    if (x_t == 0) != if_nonzero:
        pc: Bits64 = yield ReadReg(PC)
        yield from BranchTo((pc + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_TestAndBranch(if_nonzero: bool, t: Bits5, position: int, offset: int) -> M[None]:
    """branch.sail:56"""
    datasize = tested_size(position)
    x_t = yield from read_X(datasize, t)
    if x_t >> abs(position) & 1 == to_bit(if_nonzero):
        pc: Bits64 = yield ReadReg(PC)
        yield from BranchTo((pc + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_BranchRegister(op: jump_op, n: Bits5) -> M[None]:
    """branch.sail:79"""
    links_early = op is BLR and n != LR
    if links_early:
        pc: Bits64 = yield ReadReg(PC)
        yield from write_X(64, LR, (pc + 4) & 0xFFFFFFFFFFFFFFFF)
    target = yield from read_X(64, n)
    if op is BLR and not links_early:
        pc = cast(Bits64, (yield ReadReg(PC)))
        yield from write_X(64, LR, (pc + 4) & 0xFFFFFFFFFFFFFFFF)
    yield from BranchTo(target)
