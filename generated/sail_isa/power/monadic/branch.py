# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of branch.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg, WriteReg

from ..datatypes import Bits1, Bits2, Bits5, Bits14, Bits24, Bits62, Bits64
from ..pure.instruction import invalid_if
from ..pure.notation import EXTS
from ..registers import CIA, CTR, LR, NIA
from .registers import read_CR_bit


def link(LK: Bits1) -> M[None]:
    """branch.sail:3"""
    if LK == 1:
        cia: Bits64 = yield ReadReg(CIA)
        yield WriteReg(LR, (cia + 4) & 0xFFFFFFFFFFFFFFFF)


def target_address(offset: Bits64, AA: Bits1) -> M[Bits64]:
    """branch.sail:5"""
    if AA == 1:
        return offset
    cia: Bits64 = yield ReadReg(CIA)
    return (cia + offset) & 0xFFFFFFFFFFFFFFFF


def branch_condition(BO: Bits5, BI: Bits5) -> M[bool]:
    """Decrements CTR if BO says so, and gives whether the branch is taken.

    branch.sail:9
    """
    if BO >> 2 & 1 == 1:
        ctr_ok = True
    else:
        ctr: Bits64 = yield ReadReg(CTR)
        count = (ctr - 1) & 0xFFFFFFFFFFFFFFFF
        yield WriteReg(CTR, count)
        ctr_ok = count == 0 if BO >> 1 & 1 == 1 else count != 0
    cond_ok = BO >> 4 & 1 == 1 or (yield from read_CR_bit(BI)) == BO >> 3 & 1
    return ctr_ok and cond_ok


def execute_B(LI: Bits24, AA: Bits1, LK: Bits1) -> M[None]:
    """branch.sail:70"""
    yield from link(LK)
    new_nia = yield from target_address(EXTS(26, LI << 2), AA)
    yield WriteReg(NIA, new_nia)


def execute_BC(BO: Bits5, BI: Bits5, BD: Bits14, AA: Bits1, LK: Bits1) -> M[None]:
    """branch.sail:83"""
    yield from link(LK)
    if (yield from branch_condition(BO, BI)):
        new_nia = yield from target_address(EXTS(16, BD << 2), AA)
        yield WriteReg(NIA, new_nia)


def execute_BCLR(BO: Bits5, BI: Bits5, field: Bits2, LK: Bits1) -> M[None]:
    """branch.sail:105"""
    lr: Bits62 = yield ReadReg(LR, (63, 2))
    target = lr << 2
    yield from link(LK)
    if (yield from branch_condition(BO, BI)):
        yield WriteReg(NIA, target)


def execute_BCCTR(BO: Bits5, BI: Bits5, field: Bits2, LK: Bits1) -> M[None]:
    """branch.sail:129"""
    invalid_if(BO >> 2 & 1 == 0)
    yield from link(LK)
    ctr: Bits62 = yield ReadReg(CTR, (63, 2))
    target = ctr << 2
    if (yield from branch_condition(BO, BI)):
        yield WriteReg(NIA, target)
