# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compressed_control.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import EQ, NE, condition
from .compressed_memory import popular_forwards, popular_forwards_matches
from .control import branch_mnemonic_forwards
from .operands import simm9_forwards, simm9_forwards_matches, simm12_forwards, simm12_forwards_matches
from .registers import reg_forwards, zero


def compressed_encoding_forwards_C_Jump(field: int) -> int:
    """compressed_control.sail:7"""
    if field & 1 == 0:
        i11 = field >> 11 & 1
        i10 = field >> 10 & 1
        i9_8 = field >> 8 & 0x3
        i7 = field >> 7 & 1
        i6 = field >> 6 & 1
        i5 = field >> 5 & 1
        i4 = field >> 4 & 1
        i3_1 = field >> 1 & 0x7
        return (
            (
                (
                    ((((((0b101 << 1 | i11) << 1 | i4) << 2 | i9_8) << 1 | i10) << 1 | i6) << 1 | i7) << 3
                    | i3_1
                )
                << 1
                | i5
            )
            << 2
            | 0b01
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_Jump(offset: int) -> str:
    """compressed_control.sail:13"""
    if simm12_forwards_matches(offset):
        return "c.j " + simm12_forwards(offset)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_JumpRegister(rs1: int) -> int:
    """compressed_control.sail:19"""
    if rs1 != zero:
        return ((0x8 << 5 | rs1) << 5) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_JumpRegister(rs1: int) -> str:
    """compressed_control.sail:23"""
    return "c.jr " + reg_forwards(rs1)


def compressed_encoding_forwards_C_JumpAndLinkRegister(rs1: int) -> int:
    """compressed_control.sail:29"""
    if rs1 != zero:
        return ((0x9 << 5 | rs1) << 5) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_JumpAndLinkRegister(rs1: int) -> str:
    """compressed_control.sail:34"""
    return "c.jalr " + reg_forwards(rs1)


def compressed_condition_forwards(value: condition) -> int:
    """compressed_control.sail:40"""
    if value is EQ:
        return 0
    if value is NE:
        return 1
    raise Failure("compressed_control.sail:40", "no pattern matches")


def compressed_condition_forwards_matches(value: condition) -> bool:
    """compressed_control.sail:40"""
    if value is EQ:
        return True
    return value is NE


def compressed_condition_backwards(bits: int) -> condition:
    """compressed_control.sail:40"""
    if bits == 0:
        return EQ
    return NE


def compressed_condition_backwards_matches(bits: int) -> bool:
    """compressed_control.sail:40"""
    return True


def compressed_encoding_forwards_C_Branch(cond: condition, rs1: int, field: int) -> int:
    """compressed_control.sail:41"""
    if field & 1 == 0 and compressed_condition_forwards_matches(cond) and popular_forwards_matches(rs1):
        i8 = field >> 8 & 1
        i7_6 = field >> 6 & 0x3
        i5 = field >> 5 & 1
        i4_3 = field >> 3 & 0x3
        i2_1 = field >> 1 & 0x3
        return concat(
            2,
            concat(
                1,
                concat(
                    2,
                    concat(
                        2,
                        concat(
                            3,
                            concat(2, concat(1, 0b11 << 1 | compressed_condition_forwards(cond), i8), i4_3),
                            popular_forwards(rs1),
                        ),
                        i7_6,
                    ),
                    i2_1,
                ),
                i5,
            ),
            0b01,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_Branch(cond: condition, rs1: int, offset: int) -> str:
    """compressed_control.sail:47"""
    if simm9_forwards_matches(offset):
        return (
            "c." + branch_mnemonic_forwards(cond) + "z " + reg_forwards(rs1) + ", " + simm9_forwards(offset)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_Ebreak() -> int:
    """compressed_control.sail:54"""
    return 0x9002


def assembly_forwards_C_Ebreak() -> str:
    """compressed_control.sail:58"""
    return "c.ebreak"
