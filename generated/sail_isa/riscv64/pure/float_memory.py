# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of float_memory.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import (
    Bits3,
    Bits5,
    Bits8,
    Bits9,
    Bits12,
    Bits16,
    Bits32,
    C_FloatLoad,
    C_FloatLoadStack,
    C_FloatStore,
    C_FloatStoreStack,
    FloatLoad,
    FloatStore,
    instruction,
)
from .compressed_memory import (
    popular_forwards,
    popular_forwards_matches,
    stack_pointer_backwards,
    stack_pointer_backwards_matches,
    stack_pointer_forwards,
)
from .float_registers import freg_backwards, freg_backwards_matches, freg_forwards
from .operands import (
    offset_base_backwards,
    offset_base_backwards_matches,
    offset_base_forwards,
    offset_base_forwards_matches,
    uimm8_backwards,
    uimm8_backwards_matches,
    uimm8_forwards,
    uimm8_forwards_matches,
    uimm9_backwards,
    uimm9_backwards_matches,
    uimm9_forwards,
    uimm9_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards


def float_size_bits_forwards(number: int) -> Bits3:
    """float_memory.sail:3"""
    match number:
        case 32:
            return 0b010
        case 64:
            return 0b011
        case _:
            raise Failure("float_memory.sail:3", "no pattern matches")


def float_size_bits_forwards_matches(number: int) -> bool:
    """float_memory.sail:3"""
    return True


def float_size_bits_backwards(bits: Bits3) -> int:
    """float_memory.sail:3"""
    match bits:
        case 0b010:
            return 32
        case 0b011:
            return 64
        case _:
            raise Failure("float_memory.sail:3", "no pattern matches")


def float_size_bits_backwards_matches(bits: Bits3) -> bool:
    """float_memory.sail:3"""
    match bits:
        case 0b010:
            return True
        case 0b011:
            return True
        case _:
            return False


def float_size_letter_forwards(number: int) -> str:
    """float_memory.sail:4"""
    match number:
        case 32:
            return "w"
        case 64:
            return "d"
        case _:
            raise Failure("float_memory.sail:4", "no pattern matches")


def float_size_letter_forwards_matches(number: int) -> bool:
    """float_memory.sail:4"""
    return True


def float_size_letter_backwards(text: str) -> int:
    """float_memory.sail:4"""
    match text:
        case "w":
            return 32
        case "d":
            return 64
        case _:
            raise Failure("float_memory.sail:4", "no pattern matches")


def float_size_letter_backwards_matches(text: str) -> bool:
    """float_memory.sail:4"""
    match text:
        case "w":
            return True
        case "d":
            return True
        case _:
            return False


def encoding_forwards_FloatLoad(width: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> Bits32:
    """float_memory.sail:10"""
    return (((offset << 5 | rs1) << 3 | float_size_bits_forwards(width)) << 5 | rd) << 7 | 0b0000111


def encoding_backwards_FloatLoad(bits: Bits32) -> instruction | None:
    """float_memory.sail:10"""
    if bits & 0x7F == 0x7 and float_size_bits_backwards_matches(bits >> 12 & 0x7):
        offset = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = float_size_bits_backwards(bits >> 12 & 0x7)
        return FloatLoad(width, rd, rs1, offset)
    return None


def encoding_backwards_matches_FloatLoad(bits: Bits32) -> bool | None:
    """float_memory.sail:10"""
    if bits & 0x7F == 0x7 and float_size_bits_backwards_matches(bits >> 12 & 0x7):
        float_size_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def assembly_forwards_FloatLoad(width: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> str:
    """float_memory.sail:19"""
    if offset_base_forwards_matches(offset, rs1):
        return (
            "fl"
            + float_size_letter_forwards(width)
            + " "
            + freg_forwards(rd)
            + ", "
            + offset_base_forwards(offset, rs1)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatLoad(width: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> bool:
    """float_memory.sail:19"""
    return offset_base_forwards_matches(offset, rs1)


def assembly_backwards_FloatLoad(text: str) -> instruction | None:
    """float_memory.sail:19"""
    if text.startswith("fl"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and float_size_letter_backwards_matches(text[2:end]):
                width = float_size_letter_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and freg_backwards_matches(text[end + 1:end_2]):
                        rd = freg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return FloatLoad(width, rd, rs1, offset)
    return None


def encoding_forwards_FloatStore(width: int, rs2: Bits5, rs1: Bits5, field: Bits12) -> Bits32:
    """float_memory.sail:26"""
    i11_5 = field >> 5 & 0x7F
    i4_0 = field & 0x1F
    return (
        ((((i11_5 << 5 | rs2) << 5 | rs1) << 3 | float_size_bits_forwards(width)) << 5 | i4_0) << 7
        | 0b0100111
    )


def encoding_backwards_FloatStore(bits: Bits32) -> instruction | None:
    """float_memory.sail:26"""
    if bits & 0x7F == 0x27 and float_size_bits_backwards_matches(bits >> 12 & 0x7):
        i11_5 = bits >> 25 & 0x7F
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        i4_0 = bits >> 7 & 0x1F
        width = float_size_bits_backwards(bits >> 12 & 0x7)
        return FloatStore(width, rs2, rs1, i11_5 << 5 | i4_0)
    return None


def encoding_backwards_matches_FloatStore(bits: Bits32) -> bool | None:
    """float_memory.sail:26"""
    if bits & 0x7F == 0x27 and float_size_bits_backwards_matches(bits >> 12 & 0x7):
        float_size_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def assembly_forwards_FloatStore(width: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> str:
    """float_memory.sail:37"""
    if offset_base_forwards_matches(offset, rs1):
        return (
            "fs"
            + float_size_letter_forwards(width)
            + " "
            + freg_forwards(rs2)
            + ", "
            + offset_base_forwards(offset, rs1)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatStore(width: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> bool:
    """float_memory.sail:37"""
    return offset_base_forwards_matches(offset, rs1)


def assembly_backwards_FloatStore(text: str) -> instruction | None:
    """float_memory.sail:37"""
    if text.startswith("fs"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and float_size_letter_backwards_matches(text[2:end]):
                width = float_size_letter_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and freg_backwards_matches(text[end + 1:end_2]):
                        rs2 = freg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return FloatStore(width, rs2, rs1, offset)
    return None


def compressed_encoding_forwards_C_FloatLoadStack(rd: Bits5, field: Bits9) -> Bits16:
    """float_memory.sail:44"""
    if field & 0x7 == 0:
        i8_6 = field >> 6 & 0x7
        i5 = field >> 5 & 1
        i4_3 = field >> 3 & 0x3
        return ((((0b001 << 1 | i5) << 5 | rd) << 2 | i4_3) << 3 | i8_6) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_FloatLoadStack(rd: Bits5, field: Bits9) -> bool:
    """float_memory.sail:44"""
    return field & 0x7 == 0


def compressed_encoding_backwards_C_FloatLoadStack(bits: Bits16) -> instruction | None:
    """float_memory.sail:44"""
    if bits & 0xE003 == 0x2002:
        i5 = bits >> 12 & 1
        rd = bits >> 7 & 0x1F
        i4_3 = bits >> 5 & 0x3
        i8_6 = bits >> 2 & 0x7
        return C_FloatLoadStack(rd, ((i8_6 << 1 | i5) << 2 | i4_3) << 3)
    return None


def assembly_forwards_C_FloatLoadStack(rd: Bits5, offset: Bits9) -> str:
    """float_memory.sail:49"""
    if uimm9_forwards_matches(offset):
        return (
            "c.fldsp "
            + freg_forwards(rd)
            + ", "
            + uimm9_forwards(offset)
            + "("
            + stack_pointer_forwards()
            + ")"
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_FloatLoadStack(rd: Bits5, offset: Bits9) -> bool:
    """float_memory.sail:49"""
    return uimm9_forwards_matches(offset)


def assembly_backwards_C_FloatLoadStack(text: str) -> instruction | None:
    """float_memory.sail:49"""
    if text.startswith("c.fldsp "):
        for end in range(len(text), 7, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[8:end]):
                rd = freg_backwards(text[8:end])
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
                                    return C_FloatLoadStack(rd, offset)
    return None


def compressed_encoding_forwards_C_FloatStoreStack(rs2: Bits5, field: Bits9) -> Bits16:
    """float_memory.sail:56"""
    if field & 0x7 == 0:
        i8_6 = field >> 6 & 0x7
        i5_3 = field >> 3 & 0x7
        return (((0b101 << 3 | i5_3) << 3 | i8_6) << 5 | rs2) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_FloatStoreStack(rs2: Bits5, field: Bits9) -> bool:
    """float_memory.sail:56"""
    return field & 0x7 == 0


def compressed_encoding_backwards_C_FloatStoreStack(bits: Bits16) -> instruction | None:
    """float_memory.sail:56"""
    if bits & 0xE003 == 0xA002:
        i5_3 = bits >> 10 & 0x7
        i8_6 = bits >> 7 & 0x7
        rs2 = bits >> 2 & 0x1F
        return C_FloatStoreStack(rs2, (i8_6 << 3 | i5_3) << 3)
    return None


def assembly_forwards_C_FloatStoreStack(rs2: Bits5, offset: Bits9) -> str:
    """float_memory.sail:61"""
    if uimm9_forwards_matches(offset):
        return (
            "c.fsdsp "
            + freg_forwards(rs2)
            + ", "
            + uimm9_forwards(offset)
            + "("
            + stack_pointer_forwards()
            + ")"
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_FloatStoreStack(rs2: Bits5, offset: Bits9) -> bool:
    """float_memory.sail:61"""
    return uimm9_forwards_matches(offset)


def assembly_backwards_C_FloatStoreStack(text: str) -> instruction | None:
    """float_memory.sail:61"""
    if text.startswith("c.fsdsp "):
        for end in range(len(text), 7, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[8:end]):
                rs2 = freg_backwards(text[8:end])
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
                                    return C_FloatStoreStack(rs2, offset)
    return None


def compressed_encoding_forwards_C_FloatLoad(rd: Bits5, rs1: Bits5, field: Bits8) -> Bits16:
    """float_memory.sail:68"""
    if field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rd):
        i7_6 = field >> 6 & 0x3
        i5_3 = field >> 3 & 0x7
        return concat(
            2,
            concat(
                3, concat(2, (0b001 << 3 | i5_3) << 3 | popular_forwards(rs1), i7_6), popular_forwards(rd)
            ),
            0b00,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_FloatLoad(rd: Bits5, rs1: Bits5, field: Bits8) -> bool:
    """float_memory.sail:68"""
    return field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rd)


def compressed_encoding_backwards_C_FloatLoad(bits: Bits16) -> instruction | None:
    """float_memory.sail:68"""
    if bits & 0xE003 == 0x2000:
        i5_3 = bits >> 10 & 0x7
        i7_6 = bits >> 5 & 0x3
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rd = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_FloatLoad(rd, rs1, (i7_6 << 3 | i5_3) << 3)
    return None


def assembly_forwards_C_FloatLoad(rd: Bits5, rs1: Bits5, offset: Bits8) -> str:
    """float_memory.sail:73"""
    if uimm8_forwards_matches(offset):
        return "c.fld " + freg_forwards(rd) + ", " + uimm8_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_FloatLoad(rd: Bits5, rs1: Bits5, offset: Bits8) -> bool:
    """float_memory.sail:73"""
    return uimm8_forwards_matches(offset)


def assembly_backwards_C_FloatLoad(text: str) -> instruction | None:
    """float_memory.sail:73"""
    if text.startswith("c.fld "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[6:end]):
                rd = freg_backwards(text[6:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm8_backwards_matches(text[end + 2:end_2]):
                        offset = uimm8_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(")", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rs1 = reg_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_FloatLoad(rd, rs1, offset)
    return None


def compressed_encoding_forwards_C_FloatStore(rs2: Bits5, rs1: Bits5, field: Bits8) -> Bits16:
    """float_memory.sail:80"""
    if field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rs2):
        i7_6 = field >> 6 & 0x3
        i5_3 = field >> 3 & 0x7
        return concat(
            2,
            concat(
                3, concat(2, (0b101 << 3 | i5_3) << 3 | popular_forwards(rs1), i7_6), popular_forwards(rs2)
            ),
            0b00,
        )
    raise Failure("instructions.sail:10", "no pattern matches")


def compressed_encoding_forwards_matches_C_FloatStore(rs2: Bits5, rs1: Bits5, field: Bits8) -> bool:
    """float_memory.sail:80"""
    return field & 0x7 == 0 and popular_forwards_matches(rs1) and popular_forwards_matches(rs2)


def compressed_encoding_backwards_C_FloatStore(bits: Bits16) -> instruction | None:
    """float_memory.sail:80"""
    if bits & 0xE003 == 0xA000:
        i5_3 = bits >> 10 & 0x7
        i7_6 = bits >> 5 & 0x3
        rs1 = 0b01 << 3 | (bits >> 7 & 0x7)
        rs2 = 0b01 << 3 | (bits >> 2 & 0x7)
        return C_FloatStore(rs2, rs1, (i7_6 << 3 | i5_3) << 3)
    return None


def assembly_forwards_C_FloatStore(rs2: Bits5, rs1: Bits5, offset: Bits8) -> str:
    """float_memory.sail:85"""
    if uimm8_forwards_matches(offset):
        return "c.fsd " + freg_forwards(rs2) + ", " + uimm8_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_C_FloatStore(rs2: Bits5, rs1: Bits5, offset: Bits8) -> bool:
    """float_memory.sail:85"""
    return uimm8_forwards_matches(offset)


def assembly_backwards_C_FloatStore(text: str) -> instruction | None:
    """float_memory.sail:85"""
    if text.startswith("c.fsd "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[6:end]):
                rs2 = freg_backwards(text[6:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("(", end_2) and uimm8_backwards_matches(text[end + 2:end_2]):
                        offset = uimm8_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(")", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rs1 = reg_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return C_FloatStore(rs2, rs1, offset)
    return None
