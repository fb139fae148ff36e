# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compressed_integer.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    ADD,
    AND,
    OR,
    SLL,
    SRA,
    SRL,
    SUB,
    XOR,
    Bits2,
    Bits5,
    Bits6,
    Bits10,
    Bits16,
    C_AddImmediate,
    C_AddImmediateWord,
    C_AddWord,
    C_AdjustStack,
    C_AndImmediate,
    C_LoadImmediate,
    C_LoadUpper,
    C_Move,
    C_Op,
    C_Shift,
    C_StackAddress,
    C_SubtractWord,
    instruction,
    operation,
    shift,
)
from .compressed_memory import (
    popular_forwards,
    popular_forwards_matches,
    stack_pointer_backwards,
    stack_pointer_backwards_matches,
    stack_pointer_forwards,
)
from .integer import (
    operation_name_backwards,
    operation_name_backwards_matches,
    operation_name_forwards,
    shift_name_backwards,
    shift_name_backwards_matches,
    shift_name_forwards,
)
from .operands import (
    hex20_backwards,
    hex20_backwards_matches,
    hex20_forwards,
    hex20_forwards_matches,
    simm6_backwards,
    simm6_backwards_matches,
    simm6_forwards,
    simm6_forwards_matches,
    simm10_backwards,
    simm10_backwards_matches,
    simm10_forwards,
    simm10_forwards_matches,
    uimm6_backwards,
    uimm6_backwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
    uimm10_backwards,
    uimm10_backwards_matches,
    uimm10_forwards,
    uimm10_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards, sp, zero


def compressed_encoding_forwards_C_LoadImmediate(rd: Bits5, imm: Bits6) -> Bits16:
    """compressed_integer.sail:7"""
    return (((0b010 << 1 | (imm >> 5 & 1)) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01


def compressed_encoding_backwards_C_LoadImmediate(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:7"""
    if bits & 0xE003 == 0x4001:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_LoadImmediate(rd, imm)
    return None


def assembly_forwards_C_LoadImmediate(rd: Bits5, imm: Bits6) -> str:
    """compressed_integer.sail:11"""
    if simm6_forwards_matches(imm):
        return "c.li " + reg_forwards(rd) + ", " + simm6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_LoadImmediate(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:11"""
    return simm6_forwards_matches(imm)


def assembly_backwards_C_LoadImmediate(text: str) -> instruction | None:
    """compressed_integer.sail:11"""
    if text.startswith("c.li "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_LoadImmediate(rd, imm)
    return None


def compressed_encoding_forwards_C_LoadUpper(rd: Bits5, imm: Bits6) -> Bits16:
    """compressed_integer.sail:17"""
    if rd != sp and imm != 0b000000:
        return (((0b011 << 1 | (imm >> 5 & 1)) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_LoadUpper(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:17"""
    return rd != sp and imm != 0b000000


def compressed_encoding_backwards_C_LoadUpper(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:17"""
    if bits & 0xE003 == 0x6001:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        if rd != sp and imm != 0b000000:
            return C_LoadUpper(rd, imm)
    return None


def upper6_forwards(bits: Bits6) -> str:
    """It is written as the 20 bits that LUI would have.

    compressed_integer.sail:23
    """
    if bits & 0b100000 == 0b000000 and hex20_forwards_matches(bits & 0x1F):
        low = bits & 0x1F
        return hex20_forwards(low)
    if bits & 0b100000 == 0b100000 and hex20_forwards_matches(0x7FFF << 5 | (bits & 0x1F)):
        return hex20_forwards(0x7FFF << 5 | (bits & 0x1F))
    raise Failure("compressed_integer.sail:23", "no pattern matches")


def upper6_forwards_matches(bits: Bits6) -> bool:
    """compressed_integer.sail:23"""
    if bits & 0b100000 == 0b000000 and hex20_forwards_matches(bits & 0x1F):
        return True
    return bits & 0b100000 == 0b100000 and hex20_forwards_matches(0x7FFF << 5 | (bits & 0x1F))


def upper6_backwards(text: str) -> Bits6:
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


def assembly_forwards_C_LoadUpper(rd: Bits5, imm: Bits6) -> str:
    """compressed_integer.sail:27"""
    if upper6_forwards_matches(imm):
        return "c.lui " + reg_forwards(rd) + ", " + upper6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_LoadUpper(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:27"""
    return upper6_forwards_matches(imm)


def assembly_backwards_C_LoadUpper(text: str) -> instruction | None:
    """compressed_integer.sail:27"""
    if text.startswith("c.lui "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                rd = reg_backwards(text[6:end])
                value = text[end + 2:]
                if upper6_backwards_matches(value):
                    imm = upper6_backwards(value)
                    return C_LoadUpper(rd, imm)
    return None


def compressed_encoding_forwards_C_AddImmediate(rd: Bits5, imm: Bits6) -> Bits16:
    """compressed_integer.sail:33"""
    return (((imm >> 5 & 1) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01


def compressed_encoding_backwards_C_AddImmediate(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:33"""
    if bits & 0xE003 == 1:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_AddImmediate(rd, imm)
    return None


def assembly_forwards_C_AddImmediate(rd: Bits5, imm: Bits6) -> str:
    """compressed_integer.sail:37"""
    match rd, imm:
        case 0b00000, 0b000000:
            return "c.nop"
        case _ if simm6_forwards_matches(imm):
            return "c.addi " + reg_forwards(rd) + ", " + simm6_forwards(imm)
        case _:
            raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_AddImmediate(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:37"""
    match rd, imm:
        case 0b00000, 0b000000:
            return True
        case _ if simm6_forwards_matches(imm):
            return True
        case _:
            return False


def assembly_backwards_C_AddImmediate(text: str) -> instruction | None:
    """compressed_integer.sail:38"""
    if text.startswith("c.addi "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_AddImmediate(rd, imm)
    return None


def assembly_backwards_C_AddImmediate_2(text: str) -> instruction | None:
    """compressed_integer.sail:40"""
    if text.startswith("c.nop ") and simm6_backwards_matches(text[6:]):
        imm = simm6_backwards(text[6:])
        return C_AddImmediate(zero, imm)
    return None


def compressed_encoding_forwards_C_AddImmediateWord(rd: Bits5, imm: Bits6) -> Bits16:
    """compressed_integer.sail:48"""
    if rd != zero:
        return (((0b001 << 1 | (imm >> 5 & 1)) << 5 | rd) << 5 | (imm & 0x1F)) << 2 | 0b01
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_AddImmediateWord(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:48"""
    return rd != zero


def compressed_encoding_backwards_C_AddImmediateWord(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:48"""
    if bits & 0xE003 == 0x2001:
        rd = bits >> 7 & 0x1F
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        if rd != zero:
            return C_AddImmediateWord(rd, imm)
    return None


def assembly_forwards_C_AddImmediateWord(rd: Bits5, imm: Bits6) -> str:
    """compressed_integer.sail:53"""
    if simm6_forwards_matches(imm):
        return "c.addiw " + reg_forwards(rd) + ", " + simm6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_AddImmediateWord(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:53"""
    return simm6_forwards_matches(imm)


def assembly_backwards_C_AddImmediateWord(text: str) -> instruction | None:
    """compressed_integer.sail:53"""
    if text.startswith("c.addiw "):
        for end in range(len(text), 7, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[8:end]):
                rd = reg_backwards(text[8:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_AddImmediateWord(rd, imm)
    return None


def compressed_encoding_forwards_C_AdjustStack(field: Bits10) -> Bits16:
    """compressed_integer.sail:61"""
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


def compressed_encoding_forwards_matches_C_AdjustStack(field: Bits10) -> bool:
    """compressed_integer.sail:61"""
    return (
        field & 0xF == 0
        and (field >> 9 & 1) << 5
        | (field >> 7 & 0x3) << 3
        | (field >> 6 & 1) << 2
        | (field >> 5 & 1) << 1
        | (field >> 4 & 1)
        != 0b000000
    )


def compressed_encoding_backwards_C_AdjustStack(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:61"""
    if (
        bits & 0xEF83 == 0x6101
        and (bits >> 12 & 1) << 5
        | (bits >> 3 & 0x3) << 3
        | (bits >> 5 & 1) << 2
        | (bits >> 2 & 1) << 1
        | (bits >> 6 & 1)
        != 0b000000
    ):
        i9 = bits >> 12 & 1
        i4 = bits >> 6 & 1
        i6 = bits >> 5 & 1
        i8_7 = bits >> 3 & 0x3
        i5 = bits >> 2 & 1
        return C_AdjustStack(((((i9 << 2 | i8_7) << 1 | i6) << 1 | i5) << 1 | i4) << 4)
    return None


def assembly_forwards_C_AdjustStack(imm: Bits10) -> str:
    """compressed_integer.sail:67"""
    if simm10_forwards_matches(imm):
        return "c.addi16sp " + stack_pointer_forwards() + ", " + simm10_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_AdjustStack(imm: Bits10) -> bool:
    """compressed_integer.sail:67"""
    return simm10_forwards_matches(imm)


def assembly_backwards_C_AdjustStack(text: str) -> instruction | None:
    """compressed_integer.sail:67"""
    if text.startswith("c.addi16sp "):
        for end in range(len(text), 10, -1):
            if text.startswith(", ", end) and stack_pointer_backwards_matches(text[11:end]):
                stack_pointer_backwards(text[11:end])
                value = text[end + 2:]
                if simm10_backwards_matches(value):
                    imm = simm10_backwards(value)
                    return C_AdjustStack(imm)
    return None


def compressed_encoding_forwards_C_StackAddress(rd: Bits5, field: Bits10) -> Bits16:
    """compressed_integer.sail:73"""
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


def compressed_encoding_forwards_matches_C_StackAddress(rd: Bits5, field: Bits10) -> bool:
    """compressed_integer.sail:73"""
    return (
        field & 0x3 == 0
        and (field >> 6 & 0xF) << 4 | (field >> 4 & 0x3) << 2 | (field >> 3 & 1) << 1 | (field >> 2 & 1) != 0
        and popular_forwards_matches(rd)
    )


def compressed_encoding_backwards_C_StackAddress(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:73"""
    if bits & 0xE003 == 0:
        i5_4 = bits >> 11 & 0x3
        i9_6 = bits >> 7 & 0xF
        i2 = bits >> 6 & 1
        i3 = bits >> 5 & 1
        rd = 0b01 << 3 | (bits >> 2 & 0x7)
        if i9_6 << 4 | i5_4 << 2 | i3 << 1 | i2 != 0:
            return C_StackAddress(rd, (((i9_6 << 2 | i5_4) << 1 | i3) << 1 | i2) << 2)
    return None


def assembly_forwards_C_StackAddress(rd: Bits5, imm: Bits10) -> str:
    """compressed_integer.sail:79"""
    if uimm10_forwards_matches(imm):
        return (
            "c.addi4spn " + reg_forwards(rd) + ", " + stack_pointer_forwards() + ", " + uimm10_forwards(imm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_StackAddress(rd: Bits5, imm: Bits10) -> bool:
    """compressed_integer.sail:79"""
    return uimm10_forwards_matches(imm)


def assembly_backwards_C_StackAddress(text: str) -> instruction | None:
    """compressed_integer.sail:79"""
    if text.startswith("c.addi4spn "):
        for end in range(len(text), 10, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[11:end]):
                rd = reg_backwards(text[11:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and stack_pointer_backwards_matches(text[end + 2:end_2]):
                        stack_pointer_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if uimm10_backwards_matches(value):
                            imm = uimm10_backwards(value)
                            return C_StackAddress(rd, imm)
    return None


def compressed_encoding_forwards_C_Shift(shift: shift, rd: Bits5, shamt: Bits6) -> Bits16:
    """compressed_integer.sail:86"""
    match shift:
        case datatypes.SLL:
            return (((shamt >> 5 & 1) << 5 | rd) << 5 | (shamt & 0x1F)) << 2 | 0b10
        case datatypes.SRL if popular_forwards_matches(rd):
            return concat(
                2,
                concat(5, ((0b100 << 1 | (shamt >> 5 & 1)) << 2) << 3 | popular_forwards(rd), shamt & 0x1F),
                0b01,
            )
        case datatypes.SRA if popular_forwards_matches(rd):
            return concat(
                2,
                concat(
                    5,
                    ((0b100 << 1 | (shamt >> 5 & 1)) << 2 | 0b01) << 3 | popular_forwards(rd),
                    shamt & 0x1F,
                ),
                0b01,
            )
        case _:
            raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_Shift(shift: shift, rd: Bits5, shamt: Bits6) -> bool:
    """compressed_integer.sail:86"""
    match shift:
        case datatypes.SLL:
            return True
        case datatypes.SRL if popular_forwards_matches(rd):
            return True
        case datatypes.SRA if popular_forwards_matches(rd):
            return True
        case _:
            return False


def compressed_encoding_backwards_C_Shift_SLL(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:86"""
    if bits & 0xE003 == 0x2:
        rd = bits >> 7 & 0x1F
        shamt = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_Shift(SLL, rd, shamt)
    return None


def compressed_encoding_backwards_C_Shift_SRL(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:88"""
    if bits & 0xEC03 == 0x8001:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        shamt = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_Shift(SRL, rd, shamt)
    return None


def compressed_encoding_backwards_C_Shift_SRA(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:91"""
    if bits & 0xEC03 == 0x8401:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        shamt = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_Shift(SRA, rd, shamt)
    return None


def assembly_forwards_C_Shift(op: shift, rd: Bits5, shamt: Bits6) -> str:
    """compressed_integer.sail:97"""
    if uimm6_forwards_matches(shamt):
        return "c." + shift_name_forwards(op) + "i " + reg_forwards(rd) + ", " + uimm6_forwards(shamt)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_Shift(op: shift, rd: Bits5, shamt: Bits6) -> bool:
    """compressed_integer.sail:97"""
    return uimm6_forwards_matches(shamt)


def assembly_backwards_C_Shift(text: str) -> instruction | None:
    """compressed_integer.sail:97"""
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith("i ", end) and shift_name_backwards_matches(text[2:end]):
                op = shift_name_backwards(text[2:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rd = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            shamt = uimm6_backwards(value)
                            return C_Shift(op, rd, shamt)
    return None


def compressed_encoding_forwards_C_AndImmediate(rd: Bits5, imm: Bits6) -> Bits16:
    """compressed_integer.sail:103"""
    if popular_forwards_matches(rd):
        return concat(
            2,
            concat(5, ((0b100 << 1 | (imm >> 5 & 1)) << 2 | 0b10) << 3 | popular_forwards(rd), imm & 0x1F),
            0b01,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_AndImmediate(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:103"""
    return popular_forwards_matches(rd)


def compressed_encoding_backwards_C_AndImmediate(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:103"""
    if bits & 0xEC03 == 0x8801:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        imm = (bits >> 12 & 1) << 5 | (bits >> 2 & 0x1F)
        return C_AndImmediate(rd, imm)
    return None


def assembly_forwards_C_AndImmediate(rd: Bits5, imm: Bits6) -> str:
    """compressed_integer.sail:108"""
    if simm6_forwards_matches(imm):
        return "c.andi " + reg_forwards(rd) + ", " + simm6_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_AndImmediate(rd: Bits5, imm: Bits6) -> bool:
    """compressed_integer.sail:108"""
    return simm6_forwards_matches(imm)


def assembly_backwards_C_AndImmediate(text: str) -> instruction | None:
    """compressed_integer.sail:108"""
    if text.startswith("c.andi "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if simm6_backwards_matches(value):
                    imm = simm6_backwards(value)
                    return C_AndImmediate(rd, imm)
    return None


def compressed_encoding_forwards_C_Move(rd: Bits5, rs2: Bits5) -> Bits16:
    """compressed_integer.sail:114"""
    if rs2 != zero:
        return ((0x8 << 5 | rd) << 5 | rs2) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_Move(rd: Bits5, rs2: Bits5) -> bool:
    """compressed_integer.sail:114"""
    return rs2 != zero


def compressed_encoding_backwards_C_Move(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:114"""
    if bits & 0xF003 == 0x8002 and bits >> 2 & 0x1F != zero:
        rd = bits >> 7 & 0x1F
        rs2 = bits >> 2 & 0x1F
        return C_Move(rd, rs2)
    return None


def assembly_forwards_C_Move(rd: Bits5, rs2: Bits5) -> str:
    """compressed_integer.sail:118"""
    return "c.mv " + reg_forwards(rd) + ", " + reg_forwards(rs2)


def assembly_backwards_C_Move(text: str) -> instruction | None:
    """compressed_integer.sail:118"""
    if text.startswith("c.mv "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs2 = reg_backwards(value)
                    return C_Move(rd, rs2)
    return None


def compressed_operation_forwards(operation: operation) -> Bits2:
    """compressed_integer.sail:124"""
    match operation:
        case datatypes.SUB:
            return 0b00
        case datatypes.XOR:
            return 0b01
        case datatypes.OR:
            return 0b10
        case datatypes.AND:
            return 0b11
        case _:
            raise Failure("compressed_integer.sail:124", "no pattern matches")


def compressed_operation_forwards_matches(operation: operation) -> bool:
    """compressed_integer.sail:124"""
    match operation:
        case datatypes.SUB:
            return True
        case datatypes.XOR:
            return True
        case datatypes.OR:
            return True
        case datatypes.AND:
            return True
        case _:
            return False


def compressed_operation_backwards(bits: Bits2) -> operation:
    """compressed_integer.sail:124"""
    match bits:
        case 0b00:
            return SUB
        case 0b01:
            return XOR
        case 0b10:
            return OR
        case 0b11:
            return AND
        case _:
            raise Failure("compressed_integer.sail:124", "no pattern matches")


def compressed_operation_backwards_matches(bits: Bits2) -> bool:
    """compressed_integer.sail:124"""
    return True


def compressed_encoding_forwards_C_Op(op: operation, rd: Bits5, rs2: Bits5) -> Bits16:
    """compressed_integer.sail:125"""
    match op:
        case datatypes.ADD if rs2 != zero:
            return ((0x9 << 5 | rd) << 5 | rs2) << 2 | 0b10
        case _ if (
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
        case _:
            raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_Op(op: operation, rd: Bits5, rs2: Bits5) -> bool:
    """compressed_integer.sail:125"""
    match op:
        case datatypes.ADD if rs2 != zero:
            return True
        case _ if (
            popular_forwards_matches(rd)
            and compressed_operation_forwards_matches(op)
            and popular_forwards_matches(rs2)
        ):
            return True
        case _:
            return False


def compressed_encoding_backwards_C_Op_ADD(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:125"""
    if bits & 0xF003 == 0x9002 and bits >> 2 & 0x1F != zero:
        rd = bits >> 7 & 0x1F
        rs2 = bits >> 2 & 0x1F
        return C_Op(ADD, rd, rs2)
    return None


def compressed_encoding_backwards_C_Op(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:126"""
    if bits & 0xFC03 == 0x8C01:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        op = compressed_operation_backwards(bits >> 5 & 0x3)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_Op(op, rd, rs2)
    return None


def assembly_forwards_C_Op(op: operation, rd: Bits5, rs2: Bits5) -> str:
    """compressed_integer.sail:131"""
    return "c." + operation_name_forwards(op) + " " + reg_forwards(rd) + ", " + reg_forwards(rs2)


def assembly_backwards_C_Op(text: str) -> instruction | None:
    """compressed_integer.sail:131"""
    if text.startswith("c."):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and operation_name_backwards_matches(text[2:end]):
                op = operation_name_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        rd = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return C_Op(op, rd, rs2)
    return None


def compressed_encoding_forwards_C_AddWord(rd: Bits5, rs2: Bits5) -> Bits16:
    """compressed_integer.sail:139"""
    if popular_forwards_matches(rd) and popular_forwards_matches(rs2):
        return concat(
            2, concat(3, concat(2, 0b100111 << 3 | popular_forwards(rd), 0b01), popular_forwards(rs2)), 0b01
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_AddWord(rd: Bits5, rs2: Bits5) -> bool:
    """compressed_integer.sail:139"""
    return popular_forwards_matches(rd) and popular_forwards_matches(rs2)


def compressed_encoding_backwards_C_AddWord(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:139"""
    if bits & 0xFC63 == 0x9C21:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_AddWord(rd, rs2)
    return None


def assembly_forwards_C_AddWord(rd: Bits5, rs2: Bits5) -> str:
    """compressed_integer.sail:143"""
    return "c.addw " + reg_forwards(rd) + ", " + reg_forwards(rs2)


def assembly_backwards_C_AddWord(text: str) -> instruction | None:
    """compressed_integer.sail:143"""
    if text.startswith("c.addw "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs2 = reg_backwards(value)
                    return C_AddWord(rd, rs2)
    return None


def compressed_encoding_forwards_C_SubtractWord(rd: Bits5, rs2: Bits5) -> Bits16:
    """compressed_integer.sail:149"""
    if popular_forwards_matches(rd) and popular_forwards_matches(rs2):
        return concat(
            2, concat(3, concat(2, 0b100111 << 3 | popular_forwards(rd), 0b00), popular_forwards(rs2)), 0b01
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_SubtractWord(rd: Bits5, rs2: Bits5) -> bool:
    """compressed_integer.sail:149"""
    return popular_forwards_matches(rd) and popular_forwards_matches(rs2)


def compressed_encoding_backwards_C_SubtractWord(bits: Bits16) -> instruction | None:
    """compressed_integer.sail:149"""
    if bits & 0xFC63 == 0x9C01:
        rd = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_SubtractWord(rd, rs2)
    return None


def assembly_forwards_C_SubtractWord(rd: Bits5, rs2: Bits5) -> str:
    """compressed_integer.sail:154"""
    return "c.subw " + reg_forwards(rd) + ", " + reg_forwards(rs2)


def assembly_backwards_C_SubtractWord(text: str) -> instruction | None:
    """compressed_integer.sail:154"""
    if text.startswith("c.subw "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs2 = reg_backwards(value)
                    return C_SubtractWord(rd, rs2)
    return None
