# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of add.sail."""

from __future__ import annotations

from typing import cast

from sailrt.effects import M, ReadReg, WriteReg
from sailrt.primitives import signed

from .. import datatypes
from ..datatypes import Bits1, Bits5, Bits16, Bits64, add_op, add_unary_op
from ..pure.notation import EXTS
from ..pure.registers import compare
from ..registers import XER
from .registers import GPR_or_zero, read_GPR, set_status, write_GPR


def add(RT: Bits5, a: Bits64, b: Bits64, carry: Bits1, OE: Bits1, Rc: Bits1) -> M[None]:
    """add.sail:3"""
    result = (((a + b) & 0xFFFFFFFFFFFFFFFF) + carry) & 0xFFFFFFFFFFFFFFFF
    yield from write_GPR(RT, result)
    yield from set_status(
        compare(signed(64, result), 0), signed(64, result) != signed(64, a) + signed(64, b) + carry, OE, Rc
    )


def add_carrying(RT: Bits5, a: Bits64, b: Bits64, carry: Bits1, OE: Bits1, Rc: Bits1) -> M[None]:
    """add.sail:9"""
    yield WriteReg(XER, (a + b + carry) >> 64 & 1, (29, 29))
    yield from add(RT, a, b, carry, OE, Rc)


def execute_ADDI(RT: Bits5, RA: Bits5, SI: Bits16) -> M[None]:
    """add.sail:26"""
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from write_GPR(RT, (gpr_or_zero_ra + EXTS(16, SI)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIS(RT: Bits5, RA: Bits5, SI: Bits16) -> M[None]:
    """add.sail:39"""
    gpr_or_zero_ra = yield from GPR_or_zero(RA)
    yield from write_GPR(RT, (gpr_or_zero_ra + EXTS(32, SI << 16)) & 0xFFFFFFFFFFFFFFFF)


def execute_ADDIC(RT: Bits5, RA: Bits5, SI: Bits16, Rc: Bits1) -> M[None]:
    """add.sail:51"""
    gpr_ra = yield from read_GPR(RA)
    yield from add_carrying(RT, gpr_ra, EXTS(16, SI), 0, 0, Rc)


def execute_SUBFIC(RT: Bits5, RA: Bits5, SI: Bits16) -> M[None]:
    """add.sail:64"""
    gpr_ra = yield from read_GPR(RA)
    yield from add_carrying(RT, gpr_ra ^ 0xFFFFFFFFFFFFFFFF, EXTS(16, SI), 1, 0, 0)


def execute_ADD_BINARY(op: add_op, RT: Bits5, RA: Bits5, RB: Bits5, OE: Bits1, Rc: Bits1) -> M[None]:
    """add.sail:85"""
    a = yield from read_GPR(RA)
    b = yield from read_GPR(RB)
    match op:
        case datatypes.ADD:
            yield from add(RT, a, b, 0, OE, Rc)
        case datatypes.SUBF:
            yield from add(RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
        case datatypes.ADDC:
            yield from add_carrying(RT, a, b, 0, OE, Rc)
        case datatypes.SUBFC:
            yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, b, 1, OE, Rc)
        case datatypes.ADDE:
            xer: Bits1 = yield ReadReg(XER, (29, 29))
            yield from add_carrying(RT, a, b, xer, OE, Rc)
        case datatypes.SUBFE:
            xer = cast(Bits1, (yield ReadReg(XER, (29, 29))))
            yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, b, xer, OE, Rc)


def execute_ADD_UNARY(op: add_unary_op, RT: Bits5, RA: Bits5, OE: Bits1, Rc: Bits1) -> M[None]:
    """add.sail:131"""
    a = yield from read_GPR(RA)
    match op:
        case datatypes.ADDME:
            xer: Bits1 = yield ReadReg(XER, (29, 29))
            yield from add_carrying(RT, a, 0xFFFFFFFFFFFFFFFF, xer, OE, Rc)
        case datatypes.SUBFME:
            xer = cast(Bits1, (yield ReadReg(XER, (29, 29))))
            yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, 0xFFFFFFFFFFFFFFFF, xer, OE, Rc)
        case datatypes.ADDZE:
            xer = cast(Bits1, (yield ReadReg(XER, (29, 29))))
            yield from add_carrying(RT, a, 0, xer, OE, Rc)
        case datatypes.SUBFZE:
            xer = cast(Bits1, (yield ReadReg(XER, (29, 29))))
            yield from add_carrying(RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, xer, OE, Rc)
        case datatypes.NEG:
            yield from add(RT, a ^ 0xFFFFFFFFFFFFFFFF, 0, 1, OE, Rc)
