# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of move.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import Choose, M, ReadReg, WriteReg
from sailrt.primitives import deposit

from .. import datatypes
from ..datatypes import Bits4, Bits5, Bits8, Bits32, Bits64, spr
from ..pure.notation import count_ones
from ..registers import CR, CTR, LR, XER
from .registers import read_GPR, write_GPR


def execute_MTSPR(n: spr, RS: Bits5) -> M[None]:
    """move.sail:22"""
    match n:
        case datatypes.SPR_XER:
            gpr_rs = yield from read_GPR(RS)
            yield WriteReg(XER, gpr_rs)
        case datatypes.SPR_LR:
            gpr_rs = yield from read_GPR(RS)
            yield WriteReg(LR, gpr_rs)
        case datatypes.SPR_CTR:
            gpr_rs = yield from read_GPR(RS)
            yield WriteReg(CTR, gpr_rs)


def execute_MFSPR(n: spr, RT: Bits5) -> M[None]:
    """move.sail:37"""
    match n:
        case datatypes.SPR_XER:
            value: Bits64 = yield ReadReg(XER)
        case datatypes.SPR_LR:
            value = cast(Bits64, (yield ReadReg(LR)))
        case datatypes.SPR_CTR:
            value = cast(Bits64, (yield ReadReg(CTR)))
    yield from write_GPR(RT, value)


def move_to_fields(FXM: Bits8, s: Bits64) -> M[None]:
    """move.sail:52"""
    for i in range(8):
        if FXM >> (7 - i) & 1 == 1:
            yield WriteReg(CR, s >> (63 - (35 + 4 * i)) & 0xF, (28 - 4 * i + 3, 28 - 4 * i))


def execute_MTCRF(FXM: Bits8, RS: Bits5) -> M[None]:
    """move.sail:56"""
    gpr_rs = yield from read_GPR(RS)
    yield from move_to_fields(FXM, gpr_rs)


def execute_MTOCRF(FXM: Bits8, RS: Bits5) -> M[None]:
    """move.sail:67"""
    if count_ones(8, FXM) == 1:
        gpr_rs = yield from read_GPR(RS)
        yield from move_to_fields(FXM, gpr_rs)
    else:
        undefined: Bits32 = yield Choose(0, 32)
        yield WriteReg(CR, undefined, (31, 0))


def execute_MFCR(RT: Bits5) -> M[None]:
    """move.sail:78"""
    cr: Bits32 = yield ReadReg(CR, (31, 0))
    yield from write_GPR(RT, cr)


def execute_MFOCRF(RT: Bits5, FXM: Bits8) -> M[None]:
    """move.sail:88"""
    result: Bits64 = yield Choose(0, 64)
    if count_ones(8, FXM) == 1:
        for i in range(8):
            if FXM >> (7 - i) & 1 == 1:
                cr: Bits4 = yield ReadReg(CR, (63 - (35 + 4 * i) + 3, 63 - (35 + 4 * i)))
                result = deposit(result, 28 - 4 * i, 4, cr)
    yield from write_GPR(RT, result)
