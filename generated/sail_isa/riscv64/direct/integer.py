# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of integer.sail."""

from __future__ import annotations

from ..datatypes import Bits5, Bits6, Bits12, Bits20, Bits32, operation, shift
from ..pure.integer import compute, shifted
from ..pure.prelude import sign_extend
from ..state import State
from .registers import read_x, write_x


def execute_OpImmediate(state: State, op: operation, rd: Bits5, rs1: Bits5, imm: Bits12) -> None:
    """integer.sail:37"""
    write_x(state, rd, compute(op, read_x(state, rs1), sign_extend(12, 64, imm)))


def execute_ShiftImmediate(state: State, op: shift, rd: Bits5, rs1: Bits5, shamt: Bits6) -> None:
    """integer.sail:60"""
    write_x(state, rd, shifted(64, op, read_x(state, rs1), shamt))


def execute_LoadUpper(state: State, rd: Bits5, imm: Bits20) -> None:
    """integer.sail:71"""
    write_x(state, rd, sign_extend(32, 64, imm << 12))


def execute_AddUpperToPC(state: State, rd: Bits5, imm: Bits20) -> None:
    """integer.sail:84"""
    pc = state.PC
    write_x(state, rd, (pc + sign_extend(32, 64, imm << 12)) & 0xFFFFFFFFFFFFFFFF)


def execute_Op(state: State, op: operation, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """integer.sail:95"""
    write_x(state, rd, compute(op, read_x(state, rs1), read_x(state, rs2)))


def execute_Shift(state: State, op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """integer.sail:117"""
    x_rs1 = read_x(state, rs1)
    write_x(state, rd, shifted(64, op, x_rs1, read_x(state, rs2) & 0x3F))


def W(state: State, r: Bits5) -> Bits32:
    """integer.sail:127"""
    return read_x(state, r) & 0xFFFFFFFF


def execute_AddImmediateWord(state: State, rd: Bits5, rs1: Bits5, imm: Bits12) -> None:
    """integer.sail:135"""
    w_rs1 = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (w_rs1 + sign_extend(12, 32, imm)) & 0xFFFFFFFF))


def execute_ShiftImmediateWord(state: State, op: shift, rd: Bits5, rs1: Bits5, shamt: Bits5) -> None:
    """integer.sail:149"""
    write_x(state, rd, sign_extend(32, 64, shifted(32, op, W(state, rs1), shamt)))


def execute_AddWord(state: State, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """integer.sail:161"""
    w_rs1 = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (w_rs1 + W(state, rs2)) & 0xFFFFFFFF))


def execute_SubtractWord(state: State, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """integer.sail:171"""
    w_rs1 = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (w_rs1 - W(state, rs2)) & 0xFFFFFFFF))


def execute_ShiftWord(state: State, op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """integer.sail:184"""
    w_rs1 = W(state, rs1)
    x_rs2 = read_x(state, rs2)
    write_x(state, rd, sign_extend(32, 64, shifted(32, op, w_rs1, x_rs2 & 0x1F)))
