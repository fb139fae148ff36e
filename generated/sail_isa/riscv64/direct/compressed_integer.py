# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of compressed_integer.sail."""

from __future__ import annotations

from .. import direct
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
from ..state import State


def execute_C_LoadImmediate(state: State, rd: Bits5, imm: Bits6) -> None:
    """compressed_integer.sail:9"""
    direct.instructions.execute(state, OpImmediate(ADD, rd, zero, sign_extend(6, 12, imm)))


def execute_C_LoadUpper(state: State, rd: Bits5, imm: Bits6) -> None:
    """compressed_integer.sail:20"""
    direct.instructions.execute(state, LoadUpper(rd, sign_extend(6, 20, imm)))


def execute_C_AddImmediate(state: State, rd: Bits5, imm: Bits6) -> None:
    """compressed_integer.sail:35"""
    direct.instructions.execute(state, OpImmediate(ADD, rd, rd, sign_extend(6, 12, imm)))


def execute_C_AddImmediateWord(state: State, rd: Bits5, imm: Bits6) -> None:
    """compressed_integer.sail:51"""
    direct.instructions.execute(state, AddImmediateWord(rd, rd, sign_extend(6, 12, imm)))


def execute_C_AdjustStack(state: State, imm: Bits10) -> None:
    """compressed_integer.sail:65"""
    direct.instructions.execute(state, OpImmediate(ADD, sp, sp, sign_extend(10, 12, imm)))


def execute_C_StackAddress(state: State, rd: Bits5, imm: Bits10) -> None:
    """compressed_integer.sail:77"""
    direct.instructions.execute(state, OpImmediate(ADD, rd, sp, imm))


def execute_C_Shift(state: State, op: shift, rd: Bits5, shamt: Bits6) -> None:
    """compressed_integer.sail:95"""
    direct.instructions.execute(state, ShiftImmediate(op, rd, rd, shamt))


def execute_C_AndImmediate(state: State, rd: Bits5, imm: Bits6) -> None:
    """compressed_integer.sail:106"""
    direct.instructions.execute(state, OpImmediate(AND, rd, rd, sign_extend(6, 12, imm)))


def execute_C_Move(state: State, rd: Bits5, rs2: Bits5) -> None:
    """compressed_integer.sail:116"""
    direct.instructions.execute(state, Op(ADD, rd, zero, rs2))


def execute_C_Op(state: State, op: operation, rd: Bits5, rs2: Bits5) -> None:
    """compressed_integer.sail:129"""
    direct.instructions.execute(state, Op(op, rd, rd, rs2))


def execute_C_AddWord(state: State, rd: Bits5, rs2: Bits5) -> None:
    """compressed_integer.sail:141"""
    direct.instructions.execute(state, AddWord(rd, rd, rs2))


def execute_C_SubtractWord(state: State, rd: Bits5, rs2: Bits5) -> None:
    """compressed_integer.sail:152"""
    direct.instructions.execute(state, SubtractWord(rd, rd, rs2))
