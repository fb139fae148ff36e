# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of branch.sail."""

from __future__ import annotations

from ..datatypes import BLR, Bits4, Bits5, Bits64, jump_op
from ..pure.branch import tested_size
from ..pure.notation import to_bit
from ..pure.registers import LR
from ..state import State
from .condition import ConditionHolds
from .registers import read_X, write_X


def BranchTo(state: State, target: Bits64) -> None:
    """branch.sail:3"""
    state.nextPC = target


def execute_Branch(state: State, link: bool, offset: int) -> None:
    """branch.sail:11"""
    if link:
        write_X(state, 64, LR, (state.PC + 4) & 0xFFFFFFFFFFFFFFFF)
    BranchTo(state, (state.PC + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_BranchConditional(state: State, cond: Bits4, offset: int) -> None:
    """branch.sail:26"""
    if ConditionHolds(state, cond):
        BranchTo(state, (state.PC + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_CompareAndBranch(state: State, if_nonzero: bool, datasize: int, t: Bits5, offset: int) -> None:
    """branch.sail:38"""
    if (read_X(state, datasize, t) == 0) != if_nonzero:
        BranchTo(state, (state.PC + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_TestAndBranch(state: State, if_nonzero: bool, t: Bits5, position: int, offset: int) -> None:
    """branch.sail:56"""
    datasize = tested_size(position)
    if read_X(state, datasize, t) >> abs(position) & 1 == to_bit(if_nonzero):
        BranchTo(state, (state.PC + offset) & 0xFFFFFFFFFFFFFFFF)


def execute_BranchRegister(state: State, op: jump_op, n: Bits5) -> None:
    """branch.sail:79"""
    links_early = op is BLR and n != LR
    if links_early:
        write_X(state, 64, LR, (state.PC + 4) & 0xFFFFFFFFFFFFFFFF)
    target = read_X(state, 64, n)
    if op is BLR and not links_early:
        write_X(state, 64, LR, (state.PC + 4) & 0xFFFFFFFFFFFFFFFF)
    BranchTo(state, target)
