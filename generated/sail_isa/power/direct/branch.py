# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of branch.sail."""

from __future__ import annotations

from ..datatypes import Bits1, Bits2, Bits5, Bits14, Bits24, Bits64
from ..pure.instruction import invalid_if
from ..pure.notation import EXTS
from ..state import State
from .registers import read_CR_bit


def link(state: State, LK: Bits1) -> None:
    """branch.sail:3"""
    if LK == 1:
        state.LR = (state.CIA + 4) & 0xFFFFFFFFFFFFFFFF


def target_address(state: State, offset: Bits64, AA: Bits1) -> Bits64:
    """branch.sail:5"""
    if AA == 1:
        return offset
    return (state.CIA + offset) & 0xFFFFFFFFFFFFFFFF


def branch_condition(state: State, BO: Bits5, BI: Bits5) -> bool:
    """Decrements CTR if BO says so, and gives whether the branch is taken.

    branch.sail:9
    """
    if BO >> 2 & 1 == 1:
        ctr_ok = True
    else:
        count = (state.CTR - 1) & 0xFFFFFFFFFFFFFFFF
        state.CTR = count
        ctr_ok = count == 0 if BO >> 1 & 1 == 1 else count != 0
    cond_ok = BO >> 4 & 1 == 1 or read_CR_bit(state, BI) == BO >> 3 & 1
    return ctr_ok and cond_ok


def execute_B(state: State, LI: Bits24, AA: Bits1, LK: Bits1) -> None:
    """branch.sail:70"""
    link(state, LK)
    state.NIA = target_address(state, EXTS(26, LI << 2), AA)


def execute_BC(state: State, BO: Bits5, BI: Bits5, BD: Bits14, AA: Bits1, LK: Bits1) -> None:
    """branch.sail:83"""
    link(state, LK)
    if branch_condition(state, BO, BI):
        state.NIA = target_address(state, EXTS(16, BD << 2), AA)


def execute_BCLR(state: State, BO: Bits5, BI: Bits5, field: Bits2, LK: Bits1) -> None:
    """branch.sail:105"""
    target = (state.LR >> 2 & 0x3FFFFFFFFFFFFFFF) << 2
    link(state, LK)
    if branch_condition(state, BO, BI):
        state.NIA = target


def execute_BCCTR(state: State, BO: Bits5, BI: Bits5, field: Bits2, LK: Bits1) -> None:
    """branch.sail:129"""
    invalid_if(BO >> 2 & 1 == 0)
    link(state, LK)
    target = (state.CTR >> 2 & 0x3FFFFFFFFFFFFFFF) << 2
    if branch_condition(state, BO, BI):
        state.NIA = target
