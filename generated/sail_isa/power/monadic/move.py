# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of move.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Choose, M, ReadReg, WriteReg
from sailrt.primitives import deposit

from ..datatypes import SPR_LR, SPR_XER, spr
from ..pure.notation import count_ones
from ..registers import CR, CTR, LR, XER
from .registers import read_GPR, write_GPR


def execute_MTSPR(n: spr, RS: int) -> M[None]:
    """move.sail:22"""
    if n is SPR_XER:
        read_GPR_result = yield from read_GPR(RS)
        yield WriteReg(XER, read_GPR_result)
    elif n is SPR_LR:
        read_GPR_result = yield from read_GPR(RS)
        yield WriteReg(LR, read_GPR_result)
    else:
        read_GPR_result = yield from read_GPR(RS)
        yield WriteReg(CTR, read_GPR_result)


def execute_MFSPR(n: spr, RT: int) -> M[None]:
    """move.sail:37"""
    if n is SPR_XER:
        matched: int = yield ReadReg(XER)
    elif n is SPR_LR:
        matched = cast(int, (yield ReadReg(LR)))
    else:
        matched = cast(int, (yield ReadReg(CTR)))
    yield from write_GPR(RT, matched)


def move_to_fields(FXM: int, s: int) -> M[None]:
    """move.sail:52"""
    for i in range(8):
        if FXM >> (7 - i) & 1 == 1:
            yield WriteReg(CR, s >> (63 - (35 + 4 * i)) & 0xF, (28 - 4 * i + 3, 28 - 4 * i))


def execute_MTCRF(FXM: int, RS: int) -> M[None]:
    """move.sail:56"""
    read_GPR_result = yield from read_GPR(RS)
    yield from move_to_fields(FXM, read_GPR_result)


def execute_MTOCRF(FXM: int, RS: int) -> M[None]:
    """move.sail:67"""
    if count_ones(8, FXM) == 1:
        read_GPR_result = yield from read_GPR(RS)
        yield from move_to_fields(FXM, read_GPR_result)
    else:
        choose: int = yield Choose(0, 32)
        yield WriteReg(CR, choose, (31, 0))


def execute_MFCR(RT: int) -> M[None]:
    """move.sail:78"""
    cr_value: int = yield ReadReg(CR, (31, 0))
    yield from write_GPR(RT, cr_value)


def execute_MFOCRF(RT: int, FXM: int) -> M[None]:
    """move.sail:88"""
    result: int = yield Choose(0, 64)
    if count_ones(8, FXM) == 1:
        for i in range(8):
            if FXM >> (7 - i) & 1 == 1:
                cr_value: int = yield ReadReg(CR, (63 - (35 + 4 * i) + 3, 63 - (35 + 4 * i)))
                result = deposit(result, 28 - 4 * i, 4, cr_value)
    yield from write_GPR(RT, result)
