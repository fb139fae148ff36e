# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of branch.sail."""

from __future__ import annotations

from ..pure.instruction import invalid_if
from ..pure.notation import EXTS
from ..state import State
from .registers import read_CR_bit


def link(state: State, LK: int) -> None:
    """branch.sail:3"""
    if LK == 1:
        cia_value = state.CIA
        state.LR = (cia_value + 4) & 0xFFFFFFFFFFFFFFFF


def target_address(state: State, offset: int, AA: int) -> int:
    """branch.sail:5"""
    if AA == 1:
        return offset
    cia_value = state.CIA
    return (cia_value + offset) & 0xFFFFFFFFFFFFFFFF


def branch_condition(state: State, BO: int, BI: int) -> bool:
    """Decrements CTR if BO says so, and gives whether the branch is taken.

    branch.sail:9
    """
    if BO >> 2 & 1 == 1:
        ctr_ok = True
    else:
        ctr_value = state.CTR
        count = (ctr_value - 1) & 0xFFFFFFFFFFFFFFFF
        state.CTR = count
        ctr_ok = count == 0 if BO >> 1 & 1 == 1 else count != 0
    if BO >> 4 & 1 == 1:
        cond_ok = True
    else:
        read_CR_bit_result = read_CR_bit(state, BI)
        cond_ok = read_CR_bit_result == BO >> 3 & 1
    return ctr_ok and cond_ok


def execute_B(state: State, LI: int, AA: int, LK: int) -> None:
    """branch.sail:70"""
    link(state, LK)
    target_address_result = target_address(state, EXTS(26, LI << 2), AA)
    state.NIA = target_address_result


def execute_BC(state: State, BO: int, BI: int, BD: int, AA: int, LK: int) -> None:
    """branch.sail:83"""
    link(state, LK)
    branch_condition_result = branch_condition(state, BO, BI)
    if branch_condition_result:
        target_address_result = target_address(state, EXTS(16, BD << 2), AA)
        state.NIA = target_address_result


def execute_BCLR(state: State, BO: int, BI: int, field: int, LK: int) -> None:
    """branch.sail:105"""
    lr_value = state.LR >> 2 & 0x3FFFFFFFFFFFFFFF
    target = lr_value << 2
    link(state, LK)
    branch_condition_result = branch_condition(state, BO, BI)
    if branch_condition_result:
        state.NIA = target


def execute_BCCTR(state: State, BO: int, BI: int, field: int, LK: int) -> None:
    """branch.sail:129"""
    invalid_if(BO >> 2 & 1 == 0)
    link(state, LK)
    ctr_value = state.CTR >> 2 & 0x3FFFFFFFFFFFFFFF
    target = ctr_value << 2
    branch_condition_result = branch_condition(state, BO, BI)
    if branch_condition_result:
        state.NIA = target
