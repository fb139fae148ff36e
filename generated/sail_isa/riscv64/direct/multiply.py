# Written by sailc from a Sail specification. Do not edit.
"""The functions with effects, acting on a `State`, of multiply.sail."""

from __future__ import annotations

from .. import datatypes
from ..datatypes import Bits5, division, multiplication
from ..pure.multiply import divide
from ..pure.prelude import sign_extend
from ..state import State
from .integer import W
from .registers import read_x, write_x


def execute_Multiply(state: State, op: multiplication, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """multiply.sail:17"""
    a = read_x(state, rs1)
    b = read_x(state, rs2)
    match op:
        case datatypes.MUL:
            value = (a * b) & 0xFFFFFFFFFFFFFFFF
        case datatypes.MULH:
            value = (
                (
                    ((a ^ 0x8000000000000000) - 0x8000000000000000)
                    * ((b ^ 0x8000000000000000) - 0x8000000000000000)
                )
                >> 64
                & 0xFFFFFFFFFFFFFFFF
            )
        case datatypes.MULHSU:
            value = (((a ^ 0x8000000000000000) - 0x8000000000000000) * b) >> 64 & 0xFFFFFFFFFFFFFFFF
        case datatypes.MULHU:
            value = (a * b) >> 64 & 0xFFFFFFFFFFFFFFFF
    write_x(state, rd, value)


def execute_MultiplyWord(state: State, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """multiply.sail:42"""
    w_rs1 = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, (w_rs1 * W(state, rs2)) & 0xFFFFFFFF))


def execute_Divide(state: State, op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """multiply.sail:78"""
    write_x(state, rd, divide(64, op, read_x(state, rs1), read_x(state, rs2)))


def execute_DivideWord(state: State, op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> None:
    """multiply.sail:92"""
    w_rs1 = W(state, rs1)
    write_x(state, rd, sign_extend(32, 64, divide(32, op, w_rs1, W(state, rs2))))
