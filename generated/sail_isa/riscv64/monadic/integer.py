# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of integer.sail."""

from __future__ import annotations

from sailrt.effects import M, ReadReg

from ..datatypes import Bits5, Bits6, Bits12, Bits20, Bits32, Bits64, operation, shift
from ..pure.integer import compute, shifted
from ..pure.prelude import sign_extend
from ..registers import PC
from .registers import read_x, write_x


def execute_OpImmediate(op: operation, rd: Bits5, rs1: Bits5, imm: Bits12) -> M[None]:
    """integer.sail:37"""
    x_rs1 = yield from read_x(rs1)
    yield from write_x(rd, compute(op, x_rs1, sign_extend(12, 64, imm)))


def execute_ShiftImmediate(op: shift, rd: Bits5, rs1: Bits5, shamt: Bits6) -> M[None]:
    """integer.sail:60"""
    x_rs1 = yield from read_x(rs1)
    yield from write_x(rd, shifted(64, op, x_rs1, shamt))


def execute_LoadUpper(rd: Bits5, imm: Bits20) -> M[None]:
    """integer.sail:71"""
    yield from write_x(rd, sign_extend(32, 64, imm << 12))


def execute_AddUpperToPC(rd: Bits5, imm: Bits20) -> M[None]:
    """integer.sail:84"""
    pc: Bits64 = yield ReadReg(PC)
    yield from write_x(rd, (pc + sign_extend(32, 64, imm << 12)) & 0xFFFFFFFFFFFFFFFF)


def execute_Op(op: operation, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """integer.sail:95"""
    x_rs1 = yield from read_x(rs1)
    x_rs2 = yield from read_x(rs2)
    yield from write_x(rd, compute(op, x_rs1, x_rs2))


def execute_Shift(op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """integer.sail:117"""
    x_rs1 = yield from read_x(rs1)
    x_rs2 = yield from read_x(rs2)
    yield from write_x(rd, shifted(64, op, x_rs1, x_rs2 & 0x3F))


def W(r: Bits5) -> M[Bits32]:
    """integer.sail:127"""
    x_r = yield from read_x(r)
    return x_r & 0xFFFFFFFF


def execute_AddImmediateWord(rd: Bits5, rs1: Bits5, imm: Bits12) -> M[None]:
    """integer.sail:135"""
    w_rs1 = yield from W(rs1)
    yield from write_x(rd, sign_extend(32, 64, (w_rs1 + sign_extend(12, 32, imm)) & 0xFFFFFFFF))


def execute_ShiftImmediateWord(op: shift, rd: Bits5, rs1: Bits5, shamt: Bits5) -> M[None]:
    """integer.sail:149"""
    w_rs1 = yield from W(rs1)
    yield from write_x(rd, sign_extend(32, 64, shifted(32, op, w_rs1, shamt)))


def execute_AddWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """integer.sail:161"""
    w_rs1 = yield from W(rs1)
    w_rs2 = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, (w_rs1 + w_rs2) & 0xFFFFFFFF))


def execute_SubtractWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """integer.sail:171"""
    w_rs1 = yield from W(rs1)
    w_rs2 = yield from W(rs2)
    yield from write_x(rd, sign_extend(32, 64, (w_rs1 - w_rs2) & 0xFFFFFFFF))


def execute_ShiftWord(op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> M[None]:
    """integer.sail:184"""
    w_rs1 = yield from W(rs1)
    x_rs2 = yield from read_x(rs2)
    yield from write_x(rd, sign_extend(32, 64, shifted(32, op, w_rs1, x_rs2 & 0x1F)))
