# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of multiply.sail."""

from __future__ import annotations

from ..datatypes import MUL, MULH, MULHSU, division, multiplication
from ..pure.multiply import divide
from ..pure.prelude import sign_extend
from ..state import State
from .integer import W
from .registers import read_x, write_x


def execute_Multiply(state: State, op: multiplication, rd: int, rs1: int, rs2: int) -> None:
    """multiply.sail:17"""
    a = read_x(state, rs1)
    b = read_x(state, rs2)
    if op is MUL:
        matched = (a * b) & 0xFFFFFFFFFFFFFFFF
    elif op is MULH:
        matched = (
            (
                ((a ^ 0x8000000000000000) - 0x8000000000000000)
                * ((b ^ 0x8000000000000000) - 0x8000000000000000)
            )
            >> 64
            & 0xFFFFFFFFFFFFFFFF
        )
    elif op is MULHSU:
        matched = (((a ^ 0x8000000000000000) - 0x8000000000000000) * b) >> 64 & 0xFFFFFFFFFFFFFFFF
    else:
        matched = (a * b) >> 64 & 0xFFFFFFFFFFFFFFFF
    write_x(state, rd, matched)


def execute_MultiplyWord(state: State, rd: int, rs1: int, rs2: int) -> None:
    """multiply.sail:40"""
    W_result = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (W_result * W(state, rs2)) & 0xFFFFFFFF))


def execute_Divide(state: State, op: division, rd: int, rs1: int, rs2: int) -> None:
    """multiply.sail:74"""
    write_x(state, rd, divide(64, op, read_x(state, rs1), read_x(state, rs2)))


def execute_DivideWord(state: State, op: division, rd: int, rs1: int, rs2: int) -> None:
    """multiply.sail:86"""
    W_result = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, divide(32, op, W_result, W(state, rs2))))
