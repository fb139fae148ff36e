# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compressed_memory.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import (
    Bits3,
    Bits5,
    Bits7,
    Bits8,
    Bits9,
    Bits16,
    C_LoadDouble,
    C_LoadDoubleStack,
    C_LoadWord,
    C_LoadWordStack,
    C_StoreDouble,
    C_StoreDoubleStack,
    C_StoreWord,
    C_StoreWordStack,
    instruction,
)
from .operands import (
    uimm7_backwards,
    uimm7_backwards_matches,
    uimm7_forwards,
    uimm7_forwards_matches,
    uimm8_backwards,
    uimm8_backwards_matches,
    uimm8_forwards,
    uimm8_forwards_matches,
    uimm9_backwards,
    uimm9_backwards_matches,
    uimm9_forwards,
    uimm9_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards, zero


def popular_forwards(bits: Bits5) -> Bits3:
    """The three-bit register fields, which the manual writes with a prime, name x8 to x15.

    compressed_memory.sail:4
    """
    if bits & 0b11000 == 0b01000:
        number = bits & 0x7
        return number
    raise Failure("compressed_memory.sail:4", "no pattern matches")


def popular_forwards_matches(bits: Bits5) -> bool:
    """compressed_memory.sail:4"""
    return bits & 0b11000 == 0b01000


def popular_backwards(number: Bits3) -> Bits5:
    """The three-bit register fields, which the manual writes with a prime, name x8 to x15.

    compressed_memory.sail:4
    """
    return 0b01 << 3 | number


def popular_backwards_matches(bits: Bits3) -> bool:
    """compressed_memory.sail:4"""
    return True


def stack_pointer_forwards() -> str:
    """compressed_memory.sail:6"""
    return reg_forwards(0b00010)


def stack_pointer_forwards_matches() -> bool:
    """compressed_memory.sail:6"""
    return True


def stack_pointer_backwards(text: str) -> None:
    """compressed_memory.sail:6"""
    if reg_backwards_matches(text) and reg_backwards(text) == 0b00010:
        return
    raise Failure("compressed_memory.sail:6", "no pattern matches")


def stack_pointer_backwards_matches(text: str) -> bool:
    """compressed_memory.sail:6"""
    return reg_backwards_matches(text) and reg_backwards(text) == 0b00010


def compressed_encoding_forwards_C_LoadWordStack(rd: Bits5, field: Bits8) -> Bits16:
    """compressed_memory.sail:12"""
    if field & 0x3 == 0 and rd != zero:
        i7_6 = field >> 6 & 0x3
        i5 = field >> 5 & 1
        i4_2 = field >> 2 & 0x7
        return ((((0b010 << 1 | i5) << 5 | rd) << 3 | i4_2) << 2 | i7_6) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_LoadWordStack(rd: Bits5, field: Bits8) -> bool:
    """compressed_memory.sail:12"""
    return field & 0x3 == 0 and rd != zero


def compressed_encoding_backwards_C_LoadWordStack(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:12"""
    if bits & 0xE003 == 0x4002 and bits >> 7 & 0x1F != zero:
        i5 = bits >> 12 & 1
        rd = bits >> 7 & 0x1F
        i4_2 = bits >> 4 & 0x7
        i7_6 = bits >> 2 & 0x3
        return C_LoadWordStack(rd, ((i7_6 << 1 | i5) << 3 | i4_2) << 2)
    return None


def assembly_forwards_C_LoadWordStack(rd: Bits5, offset: Bits8) -> str:
    """compressed_memory.sail:18"""
    if uimm8_forwards_matches(offset):
        return (
            "c.lwsp "
            + reg_forwards(rd)
            + ", "
            + uimm8_forwards(offset)
            + "("
            + stack_pointer_forwards()
            + ")"
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_LoadWordStack(rd: Bits5, offset: Bits8) -> bool:
    """compressed_memory.sail:18"""
    return uimm8_forwards_matches(offset)


def assembly_backwards_C_LoadWordStack(text: str) -> instruction | None:
    """compressed_memory.sail:18"""
    if text.startswith("c.lwsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm8_backwards_matches(text[end + 2:end_2]):
                        offset = uimm8_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if (
                                text.startswith(")", end_3)
                                and stack_pointer_backwards_matches(text[end_2 + 1:end_3])
                            ):
                                stack_pointer_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_LoadWordStack(rd, offset)
    return None


def compressed_encoding_forwards_C_LoadDoubleStack(rd: Bits5, field: Bits9) -> Bits16:
    """compressed_memory.sail:26"""
    if field & 0x7 == 0 and rd != zero:
        i8_6 = field >> 6 & 0x7
        i5 = field >> 5 & 1
        i4_3 = field >> 3 & 0x3
        return ((((0b011 << 1 | i5) << 5 | rd) << 2 | i4_3) << 3 | i8_6) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_LoadDoubleStack(rd: Bits5, field: Bits9) -> bool:
    """compressed_memory.sail:26"""
    return field & 0x7 == 0 and rd != zero


def compressed_encoding_backwards_C_LoadDoubleStack(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:26"""
    if bits & 0xE003 == 0x6002 and bits >> 7 & 0x1F != zero:
        i5 = bits >> 12 & 1
        rd = bits >> 7 & 0x1F
        i4_3 = bits >> 5 & 0x3
        i8_6 = bits >> 2 & 0x7
        return C_LoadDoubleStack(rd, ((i8_6 << 1 | i5) << 2 | i4_3) << 3)
    return None


def assembly_forwards_C_LoadDoubleStack(rd: Bits5, offset: Bits9) -> str:
    """compressed_memory.sail:32"""
    if uimm9_forwards_matches(offset):
        return (
            "c.ldsp "
            + reg_forwards(rd)
            + ", "
            + uimm9_forwards(offset)
            + "("
            + stack_pointer_forwards()
            + ")"
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_LoadDoubleStack(rd: Bits5, offset: Bits9) -> bool:
    """compressed_memory.sail:32"""
    return uimm9_forwards_matches(offset)


def assembly_backwards_C_LoadDoubleStack(text: str) -> instruction | None:
    """compressed_memory.sail:32"""
    if text.startswith("c.ldsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm9_backwards_matches(text[end + 2:end_2]):
                        offset = uimm9_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if (
                                text.startswith(")", end_3)
                                and stack_pointer_backwards_matches(text[end_2 + 1:end_3])
                            ):
                                stack_pointer_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_LoadDoubleStack(rd, offset)
    return None


def compressed_encoding_forwards_C_StoreWordStack(rs2: Bits5, field: Bits8) -> Bits16:
    """compressed_memory.sail:40"""
    if field & 0x3 == 0:
        i7_6 = field >> 6 & 0x3
        i5_2 = field >> 2 & 0xF
        return (((0b110 << 4 | i5_2) << 2 | i7_6) << 5 | rs2) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_StoreWordStack(rs2: Bits5, field: Bits8) -> bool:
    """compressed_memory.sail:40"""
    return field & 0x3 == 0


def compressed_encoding_backwards_C_StoreWordStack(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:40"""
    if bits & 0xE003 == 0xC002:
        i5_2 = bits >> 9 & 0xF
        i7_6 = bits >> 7 & 0x3
        rs2 = bits >> 2 & 0x1F
        return C_StoreWordStack(rs2, (i7_6 << 4 | i5_2) << 2)
    return None


def assembly_forwards_C_StoreWordStack(rs2: Bits5, offset: Bits8) -> str:
    """compressed_memory.sail:45"""
    if uimm8_forwards_matches(offset):
        return (
            "c.swsp "
            + reg_forwards(rs2)
            + ", "
            + uimm8_forwards(offset)
            + "("
            + stack_pointer_forwards()
            + ")"
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_StoreWordStack(rs2: Bits5, offset: Bits8) -> bool:
    """compressed_memory.sail:45"""
    return uimm8_forwards_matches(offset)


def assembly_backwards_C_StoreWordStack(text: str) -> instruction | None:
    """compressed_memory.sail:45"""
    if text.startswith("c.swsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rs2 = reg_backwards(text[7:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm8_backwards_matches(text[end + 2:end_2]):
                        offset = uimm8_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if (
                                text.startswith(")", end_3)
                                and stack_pointer_backwards_matches(text[end_2 + 1:end_3])
                            ):
                                stack_pointer_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_StoreWordStack(rs2, offset)
    return None


def compressed_encoding_forwards_C_StoreDoubleStack(rs2: Bits5, field: Bits9) -> Bits16:
    """compressed_memory.sail:53"""
    if field & 0x7 == 0:
        i8_6 = field >> 6 & 0x7
        i5_3 = field >> 3 & 0x7
        return (((0b111 << 3 | i5_3) << 3 | i8_6) << 5 | rs2) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_StoreDoubleStack(rs2: Bits5, field: Bits9) -> bool:
    """compressed_memory.sail:53"""
    return field & 0x7 == 0


def compressed_encoding_backwards_C_StoreDoubleStack(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:53"""
    if bits & 0xE003 == 0xE002:
        i5_3 = bits >> 10 & 0x7
        i8_6 = bits >> 7 & 0x7
        rs2 = bits >> 2 & 0x1F
        return C_StoreDoubleStack(rs2, (i8_6 << 3 | i5_3) << 3)
    return None


def assembly_forwards_C_StoreDoubleStack(rs2: Bits5, offset: Bits9) -> str:
    """compressed_memory.sail:58"""
    if uimm9_forwards_matches(offset):
        return (
            "c.sdsp "
            + reg_forwards(rs2)
            + ", "
            + uimm9_forwards(offset)
            + "("
            + stack_pointer_forwards()
            + ")"
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_StoreDoubleStack(rs2: Bits5, offset: Bits9) -> bool:
    """compressed_memory.sail:58"""
    return uimm9_forwards_matches(offset)


def assembly_backwards_C_StoreDoubleStack(text: str) -> instruction | None:
    """compressed_memory.sail:58"""
    if text.startswith("c.sdsp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rs2 = reg_backwards(text[7:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm9_backwards_matches(text[end + 2:end_2]):
                        offset = uimm9_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if (
                                text.startswith(")", end_3)
                                and stack_pointer_backwards_matches(text[end_2 + 1:end_3])
                            ):
                                stack_pointer_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_StoreDoubleStack(rs2, offset)
    return None


def compressed_encoding_forwards_C_LoadWord(rd: Bits5, rs1: Bits5, field: Bits7) -> Bits16:
    """compressed_memory.sail:66"""
    if field & 0b0000011 == 0b0000000 and popular_forwards_matches(rs1) and popular_forwards_matches(rd):
        i6 = field >> 6 & 1
        i5_3 = field >> 3 & 0x7
        i2 = field >> 2 & 1
        return concat(
            2,
            concat(
                3,
                concat(1, concat(1, (0b010 << 3 | i5_3) << 3 | popular_forwards(rs1), i2), i6),
                popular_forwards(rd),
            ),
            0b00,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_LoadWord(rd: Bits5, rs1: Bits5, field: Bits7) -> bool:
    """compressed_memory.sail:66"""
    return field & 0b0000011 == 0b0000000 and popular_forwards_matches(rs1) and popular_forwards_matches(rd)


def compressed_encoding_backwards_C_LoadWord(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:66"""
    if bits & 0xE003 == 0x4000:
        i5_3 = bits >> 10 & 0x7
        i2 = bits >> 6 & 1
        i6 = bits >> 5 & 1
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rd = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_LoadWord(rd, rs1, ((i6 << 3 | i5_3) << 1 | i2) << 2)
    return None


def assembly_forwards_C_LoadWord(rd: Bits5, rs1: Bits5, offset: Bits7) -> str:
    """compressed_memory.sail:71"""
    if uimm7_forwards_matches(offset):
        return "c.lw " + reg_forwards(rd) + ", " + uimm7_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_LoadWord(rd: Bits5, rs1: Bits5, offset: Bits7) -> bool:
    """compressed_memory.sail:71"""
    return uimm7_forwards_matches(offset)


def assembly_backwards_C_LoadWord(text: str) -> instruction | None:
    """compressed_memory.sail:71"""
    if text.startswith("c.lw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm7_backwards_matches(text[end + 2:end_2]):
                        offset = uimm7_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(")", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rs1 = reg_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_LoadWord(rd, rs1, offset)
    return None


def compressed_encoding_forwards_C_LoadDouble(rd: Bits5, rs1: Bits5, field: Bits8) -> Bits16:
    """compressed_memory.sail:79"""
    if field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rd):
        i7_6 = field >> 6 & 0x3
        i5_3 = field >> 3 & 0x7
        return concat(
            2,
            concat(
                3, concat(2, (0b011 << 3 | i5_3) << 3 | popular_forwards(rs1), i7_6), popular_forwards(rd)
            ),
            0b00,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_LoadDouble(rd: Bits5, rs1: Bits5, field: Bits8) -> bool:
    """compressed_memory.sail:79"""
    return field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rd)


def compressed_encoding_backwards_C_LoadDouble(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:79"""
    if bits & 0xE003 == 0x6000:
        i5_3 = bits >> 10 & 0x7
        i7_6 = bits >> 5 & 0x3
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rd = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_LoadDouble(rd, rs1, (i7_6 << 3 | i5_3) << 3)
    return None


def assembly_forwards_C_LoadDouble(rd: Bits5, rs1: Bits5, offset: Bits8) -> str:
    """compressed_memory.sail:84"""
    if uimm8_forwards_matches(offset):
        return "c.ld " + reg_forwards(rd) + ", " + uimm8_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_LoadDouble(rd: Bits5, rs1: Bits5, offset: Bits8) -> bool:
    """compressed_memory.sail:84"""
    return uimm8_forwards_matches(offset)


def assembly_backwards_C_LoadDouble(text: str) -> instruction | None:
    """compressed_memory.sail:84"""
    if text.startswith("c.ld "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm8_backwards_matches(text[end + 2:end_2]):
                        offset = uimm8_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(")", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rs1 = reg_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_LoadDouble(rd, rs1, offset)
    return None


def compressed_encoding_forwards_C_StoreWord(rs2: Bits5, rs1: Bits5, field: Bits7) -> Bits16:
    """compressed_memory.sail:92"""
    if field & 0b0000011 == 0b0000000 and popular_forwards_matches(rs1) and popular_forwards_matches(rs2):
        i6 = field >> 6 & 1
        i5_3 = field >> 3 & 0x7
        i2 = field >> 2 & 1
        return concat(
            2,
            concat(
                3,
                concat(1, concat(1, (0b110 << 3 | i5_3) << 3 | popular_forwards(rs1), i2), i6),
                popular_forwards(rs2),
            ),
            0b00,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_StoreWord(rs2: Bits5, rs1: Bits5, field: Bits7) -> bool:
    """compressed_memory.sail:92"""
    return field & 0b0000011 == 0b0000000 and popular_forwards_matches(rs1) and popular_forwards_matches(rs2)


def compressed_encoding_backwards_C_StoreWord(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:92"""
    if bits & 0xE003 == 0xC000:
        i5_3 = bits >> 10 & 0x7
        i2 = bits >> 6 & 1
        i6 = bits >> 5 & 1
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_StoreWord(rs2, rs1, ((i6 << 3 | i5_3) << 1 | i2) << 2)
    return None


def assembly_forwards_C_StoreWord(rs2: Bits5, rs1: Bits5, offset: Bits7) -> str:
    """compressed_memory.sail:97"""
    if uimm7_forwards_matches(offset):
        return "c.sw " + reg_forwards(rs2) + ", " + uimm7_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_StoreWord(rs2: Bits5, rs1: Bits5, offset: Bits7) -> bool:
    """compressed_memory.sail:97"""
    return uimm7_forwards_matches(offset)


def assembly_backwards_C_StoreWord(text: str) -> instruction | None:
    """compressed_memory.sail:97"""
    if text.startswith("c.sw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rs2 = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm7_backwards_matches(text[end + 2:end_2]):
                        offset = uimm7_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(")", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rs1 = reg_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_StoreWord(rs2, rs1, offset)
    return None


def compressed_encoding_forwards_C_StoreDouble(rs2: Bits5, rs1: Bits5, field: Bits8) -> Bits16:
    """compressed_memory.sail:105"""
    if field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rs2):
        i7_6 = field >> 6 & 0x3
        i5_3 = field >> 3 & 0x7
        return concat(
            2,
            concat(
                3, concat(2, (0b111 << 3 | i5_3) << 3 | popular_forwards(rs1), i7_6), popular_forwards(rs2)
            ),
            0b00,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_StoreDouble(rs2: Bits5, rs1: Bits5, field: Bits8) -> bool:
    """compressed_memory.sail:105"""
    return field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rs2)


def compressed_encoding_backwards_C_StoreDouble(bits: Bits16) -> instruction | None:
    """compressed_memory.sail:105"""
    if bits & 0xE003 == 0xE000:
        i5_3 = bits >> 10 & 0x7
        i7_6 = bits >> 5 & 0x3
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_StoreDouble(rs2, rs1, (i7_6 << 3 | i5_3) << 3)
    return None


def assembly_forwards_C_StoreDouble(rs2: Bits5, rs1: Bits5, offset: Bits8) -> str:
    """compressed_memory.sail:110"""
    if uimm8_forwards_matches(offset):
        return "c.sd " + reg_forwards(rs2) + ", " + uimm8_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_StoreDouble(rs2: Bits5, rs1: Bits5, offset: Bits8) -> bool:
    """compressed_memory.sail:110"""
    return uimm8_forwards_matches(offset)


def assembly_backwards_C_StoreDouble(text: str) -> instruction | None:
    """compressed_memory.sail:110"""
    if text.startswith("c.sd "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rs2 = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm8_backwards_matches(text[end + 2:end_2]):
                        offset = uimm8_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(")", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rs1 = reg_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_StoreDouble(rs2, rs1, offset)
    return None
