# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiply.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import signed

from .. import datatypes
from ..datatypes import Bits5, division, multiplication
from ..pure.multiply import divide
from ..pure.prelude import sign_extend
from .integer import W
from .registers import read_x, write_x


def execute_Multiply(op: multiplication, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """multiply.sail:17"""
    a = yield from read_x(rs1)
    b = yield from read_x(rs2)
    match op:
        case datatypes.MUL:
            value = (a * b) & 0xFFFFFFFFFFFFFFFF
        case datatypes.MULH:
            value = (signed(64, a) * signed(64, b)) >> 64 & 0xFFFFFFFFFFFFFFFF
        case datatypes.MULHSU:
            value = (signed(64, a) * b) >> 64 & 0xFFFFFFFFFFFFFFFF
        case datatypes.MULHU:
            value = (a * b) >> 64 & 0xFFFFFFFFFFFFFFFF
    yield from write_x(rd, value)


def execute_MultiplyWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """multiply.sail:42"""
    w_rs1 = yield from W(rs1)
    w_rs2 = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, (w_rs1 * w_rs2) & 0xFFFFFFFF))


def execute_Divide(op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """multiply.sail:78"""
    x_rs1 = yield from read_x(rs1)
    x_rs2 = yield from read_x(rs2)
    yield from write_x(rd, divide(64, op, x_rs1, x_rs2))


def execute_DivideWord(op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """multiply.sail:92"""
    w_rs1 = yield from W(rs1)
    w_rs2 = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, divide(32, op, w_rs1, w_rs2)))
