# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of integer.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg

from ..datatypes import operation, shift
from ..pure.integer import compute, shifted
from ..pure.prelude import sign_extend
from ..registers import PC
from .registers import read_x, write_x


def execute_OpImmediate(op: operation, rd: int, rs1: int, imm: int) -> M[None]:
    """integer.sail:37"""
    read_x_result = yield from read_x(rs1)
    yield from write_x(rd, compute(op, read_x_result, sign_extend(12, 64, imm)))


def execute_ShiftImmediate(op: shift, rd: int, rs1: int, shamt: int) -> M[None]:
    """integer.sail:59"""
    read_x_result = yield from read_x(rs1)
    yield from write_x(rd, shifted(64, op, read_x_result, shamt))


def execute_LoadUpper(rd: int, imm: int) -> M[None]:
    """integer.sail:70"""
    yield from write_x(rd, sign_extend(32, 64, imm << 12))


def execute_AddUpperToPC(rd: int, imm: int) -> M[None]:
    """integer.sail:83"""
    pc_value: int = yield ReadReg(PC)
    yield from write_x(rd, (pc_value + sign_extend(32, 64, imm << 12)) & 0xFFFFFFFFFFFFFFFF)


def execute_Op(op: operation, rd: int, rs1: int, rs2: int) -> M[None]:
    """integer.sail:94"""
    read_x_result = yield from read_x(rs1)
    read_x_result_ = yield from read_x(rs2)
    yield from write_x(rd, compute(op, read_x_result, read_x_result_))


def execute_Shift(op: shift, rd: int, rs1: int, rs2: int) -> M[None]:
    """integer.sail:116"""
    read_x_result = yield from read_x(rs1)
    read_x_result_ = yield from read_x(rs2)
    yield from write_x(rd, shifted(64, op, read_x_result, read_x_result_ & 0x3F))


def W(r: int) -> M[int]:
    """integer.sail:123"""
    read_x_result = yield from read_x(r)
    return read_x_result & 0xFFFFFFFF


def execute_AddImmediateWord(rd: int, rs1: int, imm: int) -> M[None]:
    """integer.sail:131"""
    W_result = yield from W(rs1)
    yield from write_x(rd, sign_extend(32, 64, (W_result + sign_extend(12, 32, imm)) & 0xFFFFFFFF))


def execute_ShiftImmediateWord(op: shift, rd: int, rs1: int, shamt: int) -> M[None]:
    """integer.sail:145"""
    W_result = yield from W(rs1)
    yield from write_x(rd, sign_extend(32, 64, shifted(32, op, W_result, shamt)))


def execute_AddWord(rd: int, rs1: int, rs2: int) -> M[None]:
    """integer.sail:157"""
    W_result = yield from W(rs1)
    W_result_ = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, (W_result + W_result_) & 0xFFFFFFFF))


def execute_SubtractWord(rd: int, rs1: int, rs2: int) -> M[None]:
    """integer.sail:167"""
    W_result = yield from W(rs1)
    W_result_ = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, (W_result - W_result_) & 0xFFFFFFFF))


def execute_ShiftWord(op: shift, rd: int, rs1: int, rs2: int) -> M[None]:
    """integer.sail:180"""
    W_result = yield from W(rs1)
    read_x_result = yield from read_x(rs2)
    yield from write_x(rd, sign_extend(32, 64, shifted(32, op, W_result, read_x_result & 0x1F)))
