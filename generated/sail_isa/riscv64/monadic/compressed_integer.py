# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, as generators of those effects, of compressed_integer.sail."""

from __future__ import annotations

from sailrt.effects import M

from .. import monadic
from ..datatypes import (
    ADD,
    AND,
    AddImmediateWord,
    AddWord,
    Bits5,
    Bits6,
    Bits10,
    LoadUpper,
    Op,
    OpImmediate,
    ShiftImmediate,
    SubtractWord,
    operation,
    shift,
)
from ..pure.prelude import sign_extend
from ..pure.registers import sp, zero


def execute_C_LoadImmediate(rd: Bits5, imm: Bits6) -> M[None]:
    """compressed_integer.sail:9"""
    yield from monadic.instructions.execute(OpImmediate(ADD, rd, zero, sign_extend(6, 12, imm)))


def execute_C_LoadUpper(rd: Bits5, imm: Bits6) -> M[None]:
    """compressed_integer.sail:20"""
    yield from monadic.instructions.execute(LoadUpper(rd, sign_extend(6, 20, imm)))


def execute_C_AddImmediate(rd: Bits5, imm: Bits6) -> M[None]:
    """compressed_integer.sail:35"""
    yield from monadic.instructions.execute(OpImmediate(ADD, rd, rd, sign_extend(6, 12, imm)))


def execute_C_AddImmediateWord(rd: Bits5, imm: Bits6) -> M[None]:
    """compressed_integer.sail:51"""
    yield from monadic.instructions.execute(AddImmediateWord(rd, rd, sign_extend(6, 12, imm)))


def execute_C_AdjustStack(imm: Bits10) -> M[None]:
    """compressed_integer.sail:65"""
    yield from monadic.instructions.execute(OpImmediate(ADD, sp, sp, sign_extend(10, 12, imm)))


def execute_C_StackAddress(rd: Bits5, imm: Bits10) -> M[None]:
    """compressed_integer.sail:77"""
    yield from monadic.instructions.execute(OpImmediate(ADD, rd, sp, imm))


def execute_C_Shift(op: shift, rd: Bits5, shamt: Bits6) -> M[None]:
    """compressed_integer.sail:95"""
    yield from monadic.instructions.execute(ShiftImmediate(op, rd, rd, shamt))


def execute_C_AndImmediate(rd: Bits5, imm: Bits6) -> M[None]:
    """compressed_integer.sail:106"""
    yield from monadic.instructions.execute(OpImmediate(AND, rd, rd, sign_extend(6, 12, imm)))


def execute_C_Move(rd: Bits5, rs2: Bits5) -> M[None]:
    """compressed_integer.sail:116"""
    yield from monadic.instructions.execute(Op(ADD, rd, zero, rs2))


def execute_C_Op(op: operation, rd: Bits5, rs2: Bits5) -> M[None]:
    """compressed_integer.sail:129"""
    yield from monadic.instructions.execute(Op(op, rd, rd, rs2))


def execute_C_AddWord(rd: Bits5, rs2: Bits5) -> M[None]:
    """compressed_integer.sail:141"""
    yield from monadic.instructions.execute(AddWord(rd, rd, rs2))


def execute_C_SubtractWord(rd: Bits5, rs2: Bits5) -> M[None]:
    """compressed_integer.sail:152"""
    yield from monadic.instructions.execute(SubtractWord(rd, rd, rs2))
