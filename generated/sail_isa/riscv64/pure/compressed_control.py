# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compressed_control.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    EQ,
    NE,
    Bits1,
    Bits5,
    Bits9,
    Bits12,
    Bits16,
    C_Branch,
    C_Jump,
    C_JumpAndLinkRegister,
    C_JumpRegister,
    condition,
    instruction,
)
from .compressed_memory import popular_forwards, popular_forwards_matches
from .control import branch_mnemonic_backwards, branch_mnemonic_backwards_matches, branch_mnemonic_forwards
from .operands import (
    simm9_backwards,
    simm9_backwards_matches,
    simm9_forwards,
    simm9_forwards_matches,
    simm12_backwards,
    simm12_backwards_matches,
    simm12_forwards,
    simm12_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards, zero


def compressed_encoding_forwards_C_Jump(field: Bits12) -> Bits16:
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


def compressed_encoding_forwards_matches_C_Jump(field: Bits12) -> bool:
    """compressed_control.sail:7"""
    return field & 1 == 0


def compressed_encoding_backwards_C_Jump(bits: Bits16) -> instruction | None:
    """compressed_control.sail:7"""
    if bits & 0xE003 == 0xA001:
        i11 = bits >> 12 & 1
        i4 = bits >> 11 & 1
        i9_8 = bits >> 9 & 0x3
        i10 = bits >> 8 & 1
        i6 = bits >> 7 & 1
        i7 = bits >> 6 & 1
        i3_1 = bits >> 3 & 0x7
        i5 = bits >> 2 & 1
        return C_Jump(
            (((((((i11 << 1 | i10) << 2 | i9_8) << 1 | i7) << 1 | i6) << 1 | i5) << 1 | i4) << 3 | i3_1) << 1
        )
    return None


def assembly_forwards_C_Jump(offset: Bits12) -> str:
    """compressed_control.sail:13"""
    if simm12_forwards_matches(offset):
        return "c.j " + simm12_forwards(offset)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_Jump(offset: Bits12) -> bool:
    """compressed_control.sail:13"""
    return simm12_forwards_matches(offset)


def assembly_backwards_C_Jump(text: str) -> instruction | None:
    """compressed_control.sail:13"""
    if text.startswith("c.j ") and simm12_backwards_matches(text[4:]):
        offset = simm12_backwards(text[4:])
        return C_Jump(offset)
    return None


def compressed_encoding_forwards_C_JumpRegister(rs1: Bits5) -> Bits16:
    """compressed_control.sail:35"""
    if rs1 != zero:
        return ((0x8 << 5 | rs1) << 5) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_JumpRegister(rs1: Bits5) -> bool:
    """compressed_control.sail:35"""
    return rs1 != zero


def compressed_encoding_backwards_C_JumpRegister(bits: Bits16) -> instruction | None:
    """compressed_control.sail:35"""
    if bits & 0xF07F == 0x8002 and bits >> 7 & 0x1F != zero:
        rs1 = bits >> 7 & 0x1F
        return C_JumpRegister(rs1)
    return None


def assembly_forwards_C_JumpRegister(rs1: Bits5) -> str:
    """compressed_control.sail:39"""
    return "c.jr " + reg_forwards(rs1)


def assembly_backwards_C_JumpRegister(text: str) -> instruction | None:
    """compressed_control.sail:39"""
    if text.startswith("c.jr ") and reg_backwards_matches(text[5:]):
        rs1 = reg_backwards(text[5:])
        return C_JumpRegister(rs1)
    return None


def compressed_encoding_forwards_C_JumpAndLinkRegister(rs1: Bits5) -> Bits16:
    """compressed_control.sail:45"""
    if rs1 != zero:
        return ((0x9 << 5 | rs1) << 5) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_JumpAndLinkRegister(rs1: Bits5) -> bool:
    """compressed_control.sail:45"""
    return rs1 != zero


def compressed_encoding_backwards_C_JumpAndLinkRegister(bits: Bits16) -> instruction | None:
    """compressed_control.sail:45"""
    if bits & 0xF07F == 0x9002 and bits >> 7 & 0x1F != zero:
        rs1 = bits >> 7 & 0x1F
        return C_JumpAndLinkRegister(rs1)
    return None


def assembly_forwards_C_JumpAndLinkRegister(rs1: Bits5) -> str:
    """compressed_control.sail:50"""
    return "c.jalr " + reg_forwards(rs1)


def assembly_backwards_C_JumpAndLinkRegister(text: str) -> instruction | None:
    """compressed_control.sail:50"""
    if text.startswith("c.jalr ") and reg_backwards_matches(text[7:]):
        rs1 = reg_backwards(text[7:])
        return C_JumpAndLinkRegister(rs1)
    return None


def compressed_condition_forwards(condition: condition) -> Bits1:
    """compressed_control.sail:56"""
    match condition:
        case datatypes.EQ:
            return 0
        case datatypes.NE:
            return 1
        case _:
            raise Failure("compressed_control.sail:56", "no pattern matches")


def compressed_condition_forwards_matches(condition: condition) -> bool:
    """compressed_control.sail:56"""
    match condition:
        case datatypes.EQ:
            return True
        case datatypes.NE:
            return True
        case _:
            return False


def compressed_condition_backwards(bits: Bits1) -> condition:
    """compressed_control.sail:56"""
    match bits:
        case 0:
            return EQ
        case 1:
            return NE
        case _:
            raise Failure("compressed_control.sail:56", "no pattern matches")


def compressed_condition_backwards_matches(bits: Bits1) -> bool:
    """compressed_control.sail:56"""
    return True


def compressed_encoding_forwards_C_Branch(cond: condition, rs1: Bits5, field: Bits9) -> Bits16:
    """compressed_control.sail:57"""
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


def compressed_encoding_forwards_matches_C_Branch(cond: condition, rs1: Bits5, field: Bits9) -> bool:
    """compressed_control.sail:57"""
    return field & 1 == 0 and compressed_condition_forwards_matches(cond) and popular_forwards_matches(rs1)


def compressed_encoding_backwards_C_Branch(bits: Bits16) -> instruction | None:
    """compressed_control.sail:57"""
    if bits & 0xC003 == 0xC001:
        i8 = bits >> 12 & 1
        i4_3 = bits >> 10 & 0x3
        i7_6 = bits >> 5 & 0x3
        i2_1 = bits >> 3 & 0x3
        i5 = bits >> 2 & 1
        cond = compressed_condition_backwards(bits >> 13 & 1)
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        return C_Branch(cond, rs1, ((((i8 << 2 | i7_6) << 1 | i5) << 2 | i4_3) << 2 | i2_1) << 1)
    return None


def assembly_forwards_C_Branch(cond: condition, rs1: Bits5, offset: Bits9) -> str:
    """compressed_control.sail:63"""
    if simm9_forwards_matches(offset):
        return (
            "c." + branch_mnemonic_forwards(cond) + "z " + reg_forwards(rs1) + ", " + simm9_forwards(offset)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_Branch(cond: condition, rs1: Bits5, offset: Bits9) -> bool:
    """compressed_control.sail:63"""
    return simm9_forwards_matches(offset)


def assembly_backwards_C_Branch(text: str) -> instruction | None:
    """compressed_control.sail:63"""
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith("z ", end) and branch_mnemonic_backwards_matches(text[2:end]):
                cond = branch_mnemonic_backwards(text[2:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if simm9_backwards_matches(value):
                            offset = simm9_backwards(value)
                            return C_Branch(cond, rs1, offset)
    return None


def compressed_encoding_forwards_C_Ebreak() -> Bits16:
    """compressed_control.sail:70"""
    return 0x9002


def assembly_forwards_C_Ebreak() -> str:
    """compressed_control.sail:74"""
    return "c.ebreak"
