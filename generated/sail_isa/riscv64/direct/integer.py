# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of integer.sail."""

from __future__ import annotations

from ..datatypes import operation, shift
from ..pure.integer import compute, shifted
from ..pure.prelude import sign_extend
from ..state import State
from .registers import read_x, write_x


def execute_OpImmediate(state: State, op: operation, rd: int, rs1: int, imm: int) -> None:
    """integer.sail:37"""
    write_x(state, rd, compute(op, read_x(state, rs1), sign_extend(12, 64, imm)))


def execute_ShiftImmediate(state: State, op: shift, rd: int, rs1: int, shamt: int) -> None:
    """integer.sail:59"""
    write_x(state, rd, shifted(64, op, read_x(state, rs1), shamt))


def execute_LoadUpper(state: State, rd: int, imm: int) -> None:
    """integer.sail:70"""
    write_x(state, rd, sign_extend(32, 64, imm << 12))


def execute_AddUpperToPC(state: State, rd: int, imm: int) -> None:
    """integer.sail:83"""
    pc_value = state.PC
    write_x(state, rd, (pc_value + sign_extend(32, 64, imm << 12)) & 0xFFFFFFFFFFFFFFFF)


def execute_Op(state: State, op: operation, rd: int, rs1: int, rs2: int) -> None:
    """integer.sail:94"""
    write_x(state, rd, compute(op, read_x(state, rs1), read_x(state, rs2)))


def execute_Shift(state: State, op: shift, rd: int, rs1: int, rs2: int) -> None:
    """integer.sail:116"""
    read_x_result = read_x(state, rs1)
    write_x(state, rd, shifted(64, op, read_x_result, read_x(state, rs2) & 0x3F))


def W(state: State, r: int) -> int:
    """integer.sail:123"""
    return read_x(state, r) & 0xFFFFFFFF


def execute_AddImmediateWord(state: State, rd: int, rs1: int, imm: int) -> None:
    """integer.sail:131"""
    W_result = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (W_result + sign_extend(12, 32, imm)) & 0xFFFFFFFF))


def execute_ShiftImmediateWord(state: State, op: shift, rd: int, rs1: int, shamt: int) -> None:
    """integer.sail:145"""
    write_x(state, rd, sign_extend(32, 64, shifted(32, op, W(state, rs1), shamt)))


def execute_AddWord(state: State, rd: int, rs1: int, rs2: int) -> None:
    """integer.sail:157"""
    W_result = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (W_result + W(state, rs2)) & 0xFFFFFFFF))


def execute_SubtractWord(state: State, rd: int, rs1: int, rs2: int) -> None:
    """integer.sail:167"""
    W_result = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (W_result - W(state, rs2)) & 0xFFFFFFFF))


def execute_ShiftWord(state: State, op: shift, rd: int, rs1: int, rs2: int) -> None:
    """integer.sail:180"""
    W_result = W(state, rs1)
    read_x_result = read_x(state, rs2)
    write_x(state, rd, sign_extend(32, 64, shifted(32, op, W_result, read_x_result & 0x1F)))
