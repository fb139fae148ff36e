# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of branch.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg

from ..pure.instruction import invalid_if
from ..pure.notation import EXTS
from ..registers import CIA, CTR, LR, NIA
from .registers import read_CR_bit


def link(LK: int) -> M[None]:
    """branch.sail:3"""
    if LK == 1:
        cia_value: int = yield ReadReg(CIA)
        yield WriteReg(LR, (cia_value + 4) & 0xFFFFFFFFFFFFFFFF)


def target_address(offset: int, AA: int) -> M[int]:
    """branch.sail:5"""
    if AA == 1:
        return offset
    cia_value: int = yield ReadReg(CIA)
    return (cia_value + offset) & 0xFFFFFFFFFFFFFFFF


def branch_condition(BO: int, BI: int) -> M[bool]:
    """Decrements CTR if BO says so, and gives whether the branch is taken.

    branch.sail:9
    """
    if BO >> 2 & 1 == 1:
        ctr_ok = True
    else:
        ctr_value: int = yield ReadReg(CTR)
        count = (ctr_value - 1) & 0xFFFFFFFFFFFFFFFF
        yield WriteReg(CTR, count)
        ctr_ok = count == 0 if BO >> 1 & 1 == 1 else count != 0
    if BO >> 4 & 1 == 1:
        cond_ok = True
    else:
        read_CR_bit_result = yield from read_CR_bit(BI)
        cond_ok = read_CR_bit_result == BO >> 3 & 1
    return ctr_ok and cond_ok


def execute_B(LI: int, AA: int, LK: int) -> M[None]:
    """branch.sail:70"""
    yield from link(LK)
    target_address_result = yield from target_address(EXTS(26, LI << 2), AA)
    yield WriteReg(NIA, target_address_result)


def execute_BC(BO: int, BI: int, BD: int, AA: int, LK: int) -> M[None]:
    """branch.sail:83"""
    yield from link(LK)
    if (yield from branch_condition(BO, BI)):
        target_address_result = yield from target_address(EXTS(16, BD << 2), AA)
        yield WriteReg(NIA, target_address_result)


def execute_BCLR(BO: int, BI: int, field: int, LK: int) -> M[None]:
    """branch.sail:105"""
    lr_value: int = yield ReadReg(LR, (63, 2))
    target = lr_value << 2
    yield from link(LK)
    if (yield from branch_condition(BO, BI)):
        yield WriteReg(NIA, target)


def execute_BCCTR(BO: int, BI: int, field: int, LK: int) -> M[None]:
    """branch.sail:129"""
    invalid_if(BO >> 2 & 1 == 0)
    yield from link(LK)
    ctr_value: int = yield ReadReg(CTR, (63, 2))
    target = ctr_value << 2
    if (yield from branch_condition(BO, BI)):
        yield WriteReg(NIA, target)
