# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compressed_integer.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import ADD, AND, OR, SLL, SRA, SRL, SUB, XOR, operation, shift
from .compressed_memory import popular_forwards, popular_forwards_matches, stack_pointer_forwards
from .integer import operation_name_forwards, shift_name_forwards
from .operands import (
    hex20_backwards,
    hex20_backwards_matches,
    hex20_forwards,
    hex20_forwards_matches,
    simm6_forwards,
    simm6_forwards_matches,
    simm10_forwards,
    simm10_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
    uimm10_forwards,
    uimm10_forwards_matches,
)
from .registers import reg_forwards, sp, zero


def compressed_encoding_forwards_C_LoadImmediate(rd: int, imm: int) -> int:
    """compressed_integer.sail:7"""
    return (((0b010 << 1 | (imm >> 5 & 1)) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01


def assembly_forwards_C_LoadImmediate(rd: int, imm: int) -> str:
    """compressed_integer.sail:11"""
    if simm6_forwards_matches(imm):
        return "c.li " + reg_forwards(rd) + ", " + simm6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_LoadUpper(rd: int, imm: int) -> int:
    """compressed_integer.sail:17"""
    if rd != sp and imm != 0b000000:
        return (((0b011 << 1 | (imm >> 5 & 1)) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01
    raise Failure("instructions.sail:10", "no pattern matches")


def upper6_forwards(bits: int) -> str:
    """It is written as the 20 bits that LUI would have.

    compressed_integer.sail:23
    """
    if bits & 0b100000 == 0b000000 and hex20_forwards_matches(bits & 0x1F):
        low = bits & 0x1F
        return hex20_forwards(low)
    if bits & 0b100000 == 0b100000 and hex20_forwards_matches(0x7FFF << 5 | (bits & 0x1F)):
        return hex20_forwards(0x7FFF << 5 | (bits & 0x1F))
    raise Failure("compressed_integer.sail:23", "no pattern matches")


def upper6_forwards_matches(bits: int) -> bool:
    """compressed_integer.sail:23"""
    if bits & 0b100000 == 0b000000 and hex20_forwards_matches(bits & 0x1F):
        return True
    return bits & 0b100000 == 0b100000 and hex20_forwards_matches(0x7FFF << 5 | (bits & 0x1F))


def upper6_backwards(text: str) -> int:
    """It is written as the 20 bits that LUI would have.

    compressed_integer.sail:23
    """
    if hex20_backwards_matches(text):
        bits = hex20_backwards(text)
        if bits & 0xFFFE0 == 0:
            low = bits & 0x1F
            return low
    if hex20_backwards_matches(text):
        bits = hex20_backwards(text)
        if bits & 0xFFFE0 == 0xFFFE0:
            low = bits & 0x1F
            return 1 << 5 | low
    raise Failure("compressed_integer.sail:23", "no pattern matches")


def upper6_backwards_matches(text: str) -> bool:
    """compressed_integer.sail:23"""
    if hex20_backwards_matches(text) and hex20_backwards(text) & 0xFFFE0 == 0:
        return True
    return hex20_backwards_matches(text) and hex20_backwards(text) & 0xFFFE0 == 0xFFFE0


def assembly_forwards_C_LoadUpper(rd: int, imm: int) -> str:
    """compressed_integer.sail:27"""
    if upper6_forwards_matches(imm):
        return "c.lui " + reg_forwards(rd) + ", " + upper6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_AddImmediate(rd: int, imm: int) -> int:
    """compressed_integer.sail:33"""
    return (((imm >> 5 & 1) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01


def assembly_forwards_C_AddImmediate(rd: int, imm: int) -> str:
    """compressed_integer.sail:37"""
    if rd == 0b00000 and imm == 0b000000:
        return "c.nop"
    if simm6_forwards_matches(imm):
        return "c.addi " + reg_forwards(rd) + ", " + simm6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_AddImmediateWord(rd: int, imm: int) -> int:
    """compressed_integer.sail:46"""
    if rd != zero:
        return (((0b001 << 1 | (imm >> 5 & 1)) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_AddImmediateWord(rd: int, imm: int) -> str:
    """compressed_integer.sail:51"""
    if simm6_forwards_matches(imm):
        return "c.addiw " + reg_forwards(rd) + ", " + simm6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_AdjustStack(field: int) -> int:
    """compressed_integer.sail:57"""
    if (
        field & 0xF == 0
        and (field >> 9 & 1) << 5
        | (field >> 7 & 0x3) << 3
        | (field >> 6 & 1) << 2
        | (field >> 5 & 1) << 1
        | (field >> 4 & 1)
        != 0b000000
    ):
        i9 = field >> 9 & 1
        i8_7 = field >> 7 & 0x3
        i6 = field >> 6 & 1
        i5 = field >> 5 & 1
        i4 = field >> 4 & 1
        return (
            ((((((0b011 << 1 | i9) << 5 | 0b00010) << 1 | i4) << 1 | i6) << 2 | i8_7) << 1 | i5) << 2 | 0b01
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_AdjustStack(imm: int) -> str:
    """compressed_integer.sail:63"""
    if simm10_forwards_matches(imm):
        return "c.addi16sp " + stack_pointer_forwards() + ", " + simm10_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_StackAddress(rd: int, field: int) -> int:
    """compressed_integer.sail:69"""
    if (
        field & 0x3 == 0
        and (field >> 6 & 0xF) << 4 | (field >> 4 & 0x3) << 2 | (field >> 3 & 1) << 1 | (field >> 2 & 1) != 0
        and popular_forwards_matches(rd)
    ):
        i9_6 = field >> 6 & 0xF
        i5_4 = field >> 4 & 0x3
        i3 = field >> 3 & 1
        i2 = field >> 2 & 1
        return concat(2, (((i5_4 << 4 | i9_6) << 1 | i2) << 1 | i3) << 3 | popular_forwards(rd), 0b00)
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_StackAddress(rd: int, imm: int) -> str:
    """compressed_integer.sail:75"""
    if uimm10_forwards_matches(imm):
        return (
            "c.addi4spn " + reg_forwards(rd) + ", " + stack_pointer_forwards() + ", " + uimm10_forwards(imm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_Shift(field: shift, rd: int, shamt: int) -> int:
    """compressed_integer.sail:82"""
    if field is SLL:
        return (((shamt >> 5 & 1) << 5 | rd) << 5 | (shamt & 0x1F)) << 2 | 0b10
    if field is SRL and popular_forwards_matches(rd):
        return concat(
            2,
            concat(5, ((0b100 << 1 | (shamt >> 5 & 1)) << 2) << 3 | popular_forwards(rd), shamt & 0x1F),
            0b01,
        )
    if field is SRA and popular_forwards_matches(rd):
        return concat(
            2,
            concat(
                5, ((0b100 << 1 | (shamt >> 5 & 1)) << 2 | 0b01) << 3 | popular_forwards(rd), shamt & 0x1F
            ),
            0b01,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_Shift(op: shift, rd: int, shamt: int) -> str:
    """compressed_integer.sail:90"""
    if uimm6_forwards_matches(shamt):
        return "c." + shift_name_forwards(op) + "i " + reg_forwards(rd) + ", " + uimm6_forwards(shamt)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_AndImmediate(rd: int, imm: int) -> int:
    """compressed_integer.sail:96"""
    if popular_forwards_matches(rd):
        return concat(
            2,
            concat(5, ((0b100 << 1 | (imm >> 5 & 1)) << 2 | 0b10) << 3 | popular_forwards(rd), imm & 0x1F),
            0b01,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_AndImmediate(rd: int, imm: int) -> str:
    """compressed_integer.sail:101"""
    if simm6_forwards_matches(imm):
        return "c.andi " + reg_forwards(rd) + ", " + simm6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_Move(rd: int, rs2: int) -> int:
    """compressed_integer.sail:107"""
    if rs2 != zero:
        return ((0x8 << 5 | rd) << 5 | rs2) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_Move(rd: int, rs2: int) -> str:
    """compressed_integer.sail:111"""
    return "c.mv " + reg_forwards(rd) + ", " + reg_forwards(rs2)


def compressed_operation_forwards(value: operation) -> int:
    """compressed_integer.sail:117"""
    if value is SUB:
        return 0b00
    if value is XOR:
        return 0b01
    if value is OR:
        return 0b10
    if value is AND:
        return 0b11
    raise Failure("compressed_integer.sail:117", "no pattern matches")


def compressed_operation_forwards_matches(value: operation) -> bool:
    """compressed_integer.sail:117"""
    if value is SUB:
        return True
    if value is XOR:
        return True
    if value is OR:
        return True
    return value is AND


def compressed_operation_backwards(bits: int) -> operation:
    """compressed_integer.sail:117"""
    match bits:
        case 0b00:
            return SUB
        case 0b01:
            return XOR
        case 0b10:
            return OR
        case _:
            return AND


def compressed_operation_backwards_matches(bits: int) -> bool:
    """compressed_integer.sail:117"""
    return True


def compressed_encoding_forwards_C_Op(op: operation, rd: int, rs2: int) -> int:
    """compressed_integer.sail:118"""
    if op is ADD and rs2 != zero:
        return ((0x9 << 5 | rd) << 5 | rs2) << 2 | 0b10
    if (
        popular_forwards_matches(rd)
        and compressed_operation_forwards_matches(op)
        and popular_forwards_matches(rs2)
    ):
        return concat(
            2,
            concat(
                3,
                concat(2, 0b100011 << 3 | popular_forwards(rd), compressed_operation_forwards(op)),
                popular_forwards(rs2),
            ),
            0b01,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_Op(op: operation, rd: int, rs2: int) -> str:
    """compressed_integer.sail:124"""
    return "c." + operation_name_forwards(op) + " " + reg_forwards(rd) + ", " + reg_forwards(rs2)


def compressed_encoding_forwards_C_AddWord(rd: int, rs2: int) -> int:
    """compressed_integer.sail:130"""
    if popular_forwards_matches(rd) and popular_forwards_matches(rs2):
        return concat(
            2, concat(3, concat(2, 0b100111 << 3 | popular_forwards(rd), 0b01), popular_forwards(rs2)), 0b01
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_AddWord(rd: int, rs2: int) -> str:
    """compressed_integer.sail:134"""
    return "c.addw " + reg_forwards(rd) + ", " + reg_forwards(rs2)


def compressed_encoding_forwards_C_SubtractWord(rd: int, rs2: int) -> int:
    """compressed_integer.sail:140"""
    if popular_forwards_matches(rd) and popular_forwards_matches(rs2):
        return concat(
            2, concat(3, concat(2, 0b100111 << 3 | popular_forwards(rd), 0b00), popular_forwards(rs2)), 0b01
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_SubtractWord(rd: int, rs2: int) -> str:
    """compressed_integer.sail:145"""
    return "c.subw " + reg_forwards(rd) + ", " + reg_forwards(rs2)
