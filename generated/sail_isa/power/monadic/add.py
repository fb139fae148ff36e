# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of add.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.primitives import signed

from ..datatypes import ADD, ADDC, ADDE, ADDME, ADDZE, SUBF, SUBFC, SUBFME, SUBFZE, add_op, add_unary_op
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..registers import XER
from .registers import GPR_or_zero, read_GPR, set_status, write_GPR


def add(RT: int, a: int, b: int, carry: int, OE: int, Rc: int) -> M[None]:
    """add.sail:3"""
    result = (((a + b) & 0xFFFFFFFFFFFFFFFF) + carry) & 0xFFFFFFFFFFFFFFFF
    yield from write_GPR(RT, result)
    yield from set_status(
        compare(signed(64, result), 0), signed(64, result) != signed(64, a) + signed(64, b) + carry, OE, Rc
    )


def add_carrying(RT: int, a: int, b: int, carry: int, OE: int, Rc: int) -> M[None]:
    """add.sail:9"""
    yield WriteReg(XER, (a + b + carry) >> 64 & 1, (29, 29))
    yield from add(RT, a, b, carry, OE, Rc)


def execute_ADDI(RT: int, RA: int, SI: int) -> M[None]:
    """add.sail:26"""
    GPR_or_zero_result = yield from GPR_or_zero(RA)
    yield from write_GPR(RT, (GPR_or_zero_result + EXTS(16, SI)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIS(RT: int, RA: int, SI: int) -> M[None]:
    """add.sail:39"""
    GPR_or_zero_result = yield from GPR_or_zero(RA)
    yield from write_GPR(RT, (GPR_or_zero_result + EXTS(32, SI << 16)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIC(RT: int, RA: int, SI: int, Rc: int) -> M[None]:
    """add.sail:51"""
    read_GPR_result = yield from read_GPR(RA)
    yield from add_carrying(RT, read_GPR_result, EXTS(16, SI), 0, 0, Rc)


def execute_SUBFIC(RT: int, RA: int, SI: int) -> M[None]:
    """add.sail:64"""
    read_GPR_result = yield from read_GPR(RA)
    yield from add_carrying(RT, read_GPR_result ^ 0xFFFFFFFFFFFFFFFF, EXTS(16, SI), 1, 0, 0)


def execute_ADD_BINARY(op: add_op, RT: int, RA: int, RB: int, OE: int, Rc: int) -> M[None]:
    """add.sail:85"""
    a = yield from read_GPR(RA)
    b = yield from read_GPR(RB)
    if op is ADD:
        yield from add(RT, a, b, 0, OE, Rc)
    elif op is SUBF:
        yield from add(RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
    elif op is ADDC:
        yield from add_carrying(RT, a, b, 0, OE, Rc)
    elif op is SUBFC:
        yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
    elif op is ADDE:
        xer_value: int = yield ReadReg(XER, (29, 29))
        yield from add_carrying(RT, a, b, xer_value, OE, Rc)
    else:
        xer_value = cast(int, (yield ReadReg(XER, (29, 29))))
        yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, b, xer_value, OE, Rc)


def execute_ADD_UNARY(op: add_unary_op, RT: int, RA: int, OE: int, Rc: int) -> M[None]:
    """add.sail:131"""
    a = yield from read_GPR(RA)
    if op is ADDME:
        xer_value: int = yield ReadReg(XER, (29, 29))
        yield from add_carrying(RT, a, 0xFFFFFFFFFFFFFFFF, xer_value, OE, Rc)
    elif op is SUBFME:
        xer_value = cast(int, (yield ReadReg(XER, (29, 29))))
        yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, 0xFFFFFFFFFFFFFFFF, xer_value, OE, Rc)
    elif op is ADDZE:
        xer_value = cast(int, (yield ReadReg(XER, (29, 29))))
        yield from add_carrying(RT, a, 0, xer_value, OE, Rc)
    elif op is SUBFZE:
        xer_value = cast(int, (yield ReadReg(XER, (29, 29))))
        yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, xer_value, OE, Rc)
    else:
        yield from add(RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, 1, OE, Rc)
