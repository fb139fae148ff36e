# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of multiply.sail."""

from __future__ import annotations

from sailrt.effects import M
from sailrt.primitives import signed

from ..datatypes import MUL, MULH, MULHSU, division, multiplication
from ..pure.multiply import divide
from ..pure.prelude import sign_extend
from .integer import W
from .registers import read_x, write_x


def execute_Multiply(op: multiplication, rd: int, rs1: int, rs2: int) -> M[None]:
    """multiply.sail:17"""
    a = yield from read_x(rs1)
    b = yield from read_x(rs2)
    if op is MUL:
        matched = (a * b) & 0xFFFFFFFFFFFFFFFF
    elif op is MULH:
        matched = (signed(64, a) * signed(64, b)) >> 64 & 0xFFFFFFFFFFFFFFFF
    elif op is MULHSU:
        matched = (signed(64, a) * b) >> 64 & 0xFFFFFFFFFFFFFFFF
    else:
        matched = (a * b) >> 64 & 0xFFFFFFFFFFFFFFFF
    yield from write_x(rd, matched)


def execute_MultiplyWord(rd: int, rs1: int, rs2: int) -> M[None]:
    """multiply.sail:40"""
    W_result = yield from W(rs1)
    W_result_ = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, (W_result * W_result_) & 0xFFFFFFFF))


def execute_Divide(op: division, rd: int, rs1: int, rs2: int) -> M[None]:
    """multiply.sail:74"""
    read_x_result = yield from read_x(rs1)
    read_x_result_ = yield from read_x(rs2)
    yield from write_x(rd, divide(64, op, read_x_result, read_x_result_))


def execute_DivideWord(op: division, rd: int, rs1: int, rs2: int) -> M[None]:
    """multiply.sail:86"""
    W_result = yield from W(rs1)
    W_result_ = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, divide(32, op, W_result, W_result_)))
