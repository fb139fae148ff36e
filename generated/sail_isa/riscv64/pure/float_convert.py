# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of float_convert.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    Bits3,
    Bits5,
    Bits32,
    FloatFromInteger,
    FloatMoveFromInteger,
    FloatMoveToInteger,
    FloatNarrow,
    FloatToInteger,
    FloatWiden,
    Long,
    UnsignedLong,
    UnsignedWord,
    Word,
    instruction,
    integer_format,
)
from .float_formats import (
    format_bits_backwards,
    format_bits_backwards_matches,
    format_bits_forwards,
    format_suffix_backwards,
    format_suffix_backwards_matches,
    format_suffix_forwards,
)
from .float_registers import freg_backwards, freg_backwards_matches, freg_forwards
from .float_status import (
    idle_rounding_operand_backwards,
    idle_rounding_operand_backwards_matches,
    idle_rounding_operand_forwards,
    idle_rounding_operand_forwards_matches,
    rounding_bits_backwards,
    rounding_bits_backwards_matches,
    rounding_bits_forwards,
    rounding_bits_forwards_matches,
    rounding_operand_backwards,
    rounding_operand_backwards_matches,
    rounding_operand_forwards,
    rounding_operand_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards


def integer_format_bits_forwards(integer_format: integer_format) -> Bits5:
    """It stands in the rs2 field.

    float_convert.sail:6
    """
    match integer_format:
        case datatypes.Word:
            return 0b00000
        case datatypes.UnsignedWord:
            return 0b00001
        case datatypes.Long:
            return 0b00010
        case datatypes.UnsignedLong:
            return 0b00011
        case _:
            raise Failure("float_convert.sail:7", "no pattern matches")


def integer_format_bits_forwards_matches(integer_format: integer_format) -> bool:
    """float_convert.sail:6"""
    return True


def integer_format_bits_backwards(bits: Bits5) -> integer_format:
    """It stands in the rs2 field.

    float_convert.sail:6
    """
    match bits:
        case 0b00000:
            return Word
        case 0b00001:
            return UnsignedWord
        case 0b00010:
            return Long
        case 0b00011:
            return UnsignedLong
        case _:
            raise Failure("float_convert.sail:6", "no pattern matches")


def integer_format_bits_backwards_matches(bits: Bits5) -> bool:
    """float_convert.sail:6"""
    match bits:
        case 0b00000:
            return True
        case 0b00001:
            return True
        case 0b00010:
            return True
        case 0b00011:
            return True
        case _:
            return False


def integer_suffix_forwards(integer_format: integer_format) -> str:
    """float_convert.sail:9"""
    match integer_format:
        case datatypes.Word:
            return ".w"
        case datatypes.UnsignedWord:
            return ".wu"
        case datatypes.Long:
            return ".l"
        case datatypes.UnsignedLong:
            return ".lu"
        case _:
            raise Failure("float_convert.sail:10", "no pattern matches")


def integer_suffix_forwards_matches(integer_format: integer_format) -> bool:
    """float_convert.sail:9"""
    return True


def integer_suffix_backwards(text: str) -> integer_format:
    """float_convert.sail:9"""
    match text:
        case ".w":
            return Word
        case ".wu":
            return UnsignedWord
        case ".l":
            return Long
        case ".lu":
            return UnsignedLong
        case _:
            raise Failure("float_convert.sail:9", "no pattern matches")


def integer_suffix_backwards_matches(text: str) -> bool:
    """float_convert.sail:9"""
    match text:
        case ".w":
            return True
        case ".wu":
            return True
        case ".l":
            return True
        case ".lu":
            return True
        case _:
            return False


def encoding_forwards_FloatToInteger(
    format: integer_format,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> Bits32:
    """float_convert.sail:17"""
    if rounding_bits_forwards_matches(rm):
        return concat(
            7,
            concat(
                5,
                (
                    ((0b11000 << 2 | format_bits_forwards(width)) << 5 | integer_format_bits_forwards(format))
                    << 5
                    | rs1
                )
                << 3
                | rounding_bits_forwards(rm),
                rd,
            ),
            0b1010011,
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_FloatToInteger(
    format: integer_format,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> bool:
    """float_convert.sail:17"""
    return rounding_bits_forwards_matches(rm)


def encoding_backwards_FloatToInteger(bits: Bits32) -> instruction | None:
    """float_convert.sail:17"""
    if bits & 0xF800007F == 0xC0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        if integer_format_bits_backwards_matches(bits >> 20 & 0x1F):
            format = integer_format_bits_backwards(bits >> 20 & 0x1F)
            if rounding_bits_backwards_matches(bits >> 12 & 0x7):
                rm = rounding_bits_backwards(bits >> 12 & 0x7)
                return FloatToInteger(format, width, rd, rs1, rm)
    return None


def encoding_backwards_matches_FloatToInteger(bits: Bits32) -> bool | None:
    """float_convert.sail:17"""
    if bits & 0xF800007F == 0xC0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if integer_format_bits_backwards_matches(bits >> 20 & 0x1F):
            integer_format_bits_backwards(bits >> 20 & 0x1F)
            if rounding_bits_backwards_matches(bits >> 12 & 0x7):
                rounding_bits_backwards(bits >> 12 & 0x7)
                return True
    return None


def assembly_forwards_FloatToInteger(
    format: integer_format,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> str:
    """float_convert.sail:42"""
    if rounding_operand_forwards_matches(rm):
        return (
            "fcvt"
            + integer_suffix_forwards(format)
            + format_suffix_forwards(width)
            + " "
            + reg_forwards(rd)
            + ", "
            + freg_forwards(rs1)
            + rounding_operand_forwards(rm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatToInteger(
    format: integer_format,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> bool:
    """float_convert.sail:42"""
    return rounding_operand_forwards_matches(rm)


def assembly_backwards_FloatToInteger(text: str) -> instruction | None:
    """float_convert.sail:42"""
    if text.startswith("fcvt"):
        for end in range(len(text), 3, -1):
            if integer_suffix_backwards_matches(text[4:end]):
                format = integer_suffix_backwards(text[4:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and format_suffix_backwards_matches(text[end:end_2]):
                        width = format_suffix_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rd = reg_backwards(text[end_2 + 1:end_3])
                                for end_4 in range(len(text), end_3 + 1, -1):
                                    if freg_backwards_matches(text[end_3 + 2:end_4]):
                                        rs1 = freg_backwards(text[end_3 + 2:end_4])
                                        if rounding_operand_backwards_matches(text[end_4:]):
                                            rm = rounding_operand_backwards(text[end_4:])
                                            return FloatToInteger(format, width, rd, rs1, rm)
    return None


def encoding_forwards_FloatFromInteger(
    width: int,
    format: integer_format,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> Bits32:
    """float_convert.sail:49"""
    if rounding_bits_forwards_matches(rm):
        return concat(
            7,
            concat(
                5,
                (
                    ((0b11010 << 2 | format_bits_forwards(width)) << 5 | integer_format_bits_forwards(format))
                    << 5
                    | rs1
                )
                << 3
                | rounding_bits_forwards(rm),
                rd,
            ),
            0b1010011,
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_FloatFromInteger(
    width: int,
    format: integer_format,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> bool:
    """float_convert.sail:49"""
    return rounding_bits_forwards_matches(rm)


def encoding_backwards_FloatFromInteger(bits: Bits32) -> instruction | None:
    """float_convert.sail:49"""
    if bits & 0xF800007F == 0xD0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        if integer_format_bits_backwards_matches(bits >> 20 & 0x1F):
            format = integer_format_bits_backwards(bits >> 20 & 0x1F)
            if rounding_bits_backwards_matches(bits >> 12 & 0x7):
                rm = rounding_bits_backwards(bits >> 12 & 0x7)
                return FloatFromInteger(width, format, rd, rs1, rm)
    return None


def encoding_backwards_matches_FloatFromInteger(bits: Bits32) -> bool | None:
    """float_convert.sail:49"""
    if bits & 0xF800007F == 0xD0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if integer_format_bits_backwards_matches(bits >> 20 & 0x1F):
            integer_format_bits_backwards(bits >> 20 & 0x1F)
            if rounding_bits_backwards_matches(bits >> 12 & 0x7):
                rounding_bits_backwards(bits >> 12 & 0x7)
                return True
    return None


def assembly_forwards_FloatFromInteger(
    width: int,
    format: integer_format,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> str:
    """float_convert.sail:67"""
    match width, format:
        case 64, datatypes.Word if idle_rounding_operand_forwards_matches(rm):
            return (
                "fcvt.d.w "
                + freg_forwards(rd)
                + ", "
                + reg_forwards(rs1)
                + idle_rounding_operand_forwards(rm)
            )
        case 64, datatypes.UnsignedWord if idle_rounding_operand_forwards_matches(rm):
            return (
                "fcvt.d.wu "
                + freg_forwards(rd)
                + ", "
                + reg_forwards(rs1)
                + idle_rounding_operand_forwards(rm)
            )
        case _ if rounding_operand_forwards_matches(rm):
            return (
                "fcvt"
                + format_suffix_forwards(width)
                + integer_suffix_forwards(format)
                + " "
                + freg_forwards(rd)
                + ", "
                + reg_forwards(rs1)
                + rounding_operand_forwards(rm)
            )
        case _:
            raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatFromInteger(
    width: int,
    format: integer_format,
    rd: Bits5,
    rs1: Bits5,
    rm: Bits3,
) -> bool:
    """float_convert.sail:67"""
    match width, format:
        case 64, datatypes.Word if idle_rounding_operand_forwards_matches(rm):
            return True
        case 64, datatypes.UnsignedWord if idle_rounding_operand_forwards_matches(rm):
            return True
        case _ if rounding_operand_forwards_matches(rm):
            return True
        case _:
            return False


def assembly_backwards_FloatFromInteger_Word(text: str) -> instruction | None:
    """float_convert.sail:67"""
    if text.startswith("fcvt.d.w "):
        for end in range(len(text), 8, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[9:end]):
                rd = freg_backwards(text[9:end])
                for end_2 in range(len(text), end + 1, -1):
                    if reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        if idle_rounding_operand_backwards_matches(text[end_2:]):
                            rm = idle_rounding_operand_backwards(text[end_2:])
                            return FloatFromInteger(64, Word, rd, rs1, rm)
    return None


def assembly_backwards_FloatFromInteger_UnsignedWord(text: str) -> instruction | None:
    """float_convert.sail:69"""
    if text.startswith("fcvt.d.wu "):
        for end in range(len(text), 9, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[10:end]):
                rd = freg_backwards(text[10:end])
                for end_2 in range(len(text), end + 1, -1):
                    if reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        if idle_rounding_operand_backwards_matches(text[end_2:]):
                            rm = idle_rounding_operand_backwards(text[end_2:])
                            return FloatFromInteger(64, UnsignedWord, rd, rs1, rm)
    return None


def assembly_backwards_FloatFromInteger(text: str) -> instruction | None:
    """float_convert.sail:71"""
    if text.startswith("fcvt"):
        for end in range(len(text), 3, -1):
            if format_suffix_backwards_matches(text[4:end]):
                width = format_suffix_backwards(text[4:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and integer_suffix_backwards_matches(text[end:end_2]):
                        format = integer_suffix_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(", ", end_3) and freg_backwards_matches(text[end_2 + 1:end_3]):
                                rd = freg_backwards(text[end_2 + 1:end_3])
                                for end_4 in range(len(text), end_3 + 1, -1):
                                    if reg_backwards_matches(text[end_3 + 2:end_4]):
                                        rs1 = reg_backwards(text[end_3 + 2:end_4])
                                        if rounding_operand_backwards_matches(text[end_4:]):
                                            rm = rounding_operand_backwards(text[end_4:])
                                            return FloatFromInteger(width, format, rd, rs1, rm)
    return None


def encoding_forwards_FloatNarrow(rd: Bits5, rs1: Bits5, rm: Bits3) -> Bits32:
    """float_convert.sail:78"""
    if rounding_bits_forwards_matches(rm):
        return concat(7, concat(5, (0x401 << 5 | rs1) << 3 | rounding_bits_forwards(rm), rd), 0b1010011)
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_FloatNarrow(rd: Bits5, rs1: Bits5, rm: Bits3) -> bool:
    """float_convert.sail:78"""
    return rounding_bits_forwards_matches(rm)


def encoding_backwards_FloatNarrow(bits: Bits32) -> instruction | None:
    """float_convert.sail:78"""
    if bits & 0xFFF0007F == 0x40100053 and rounding_bits_backwards_matches(bits >> 12 & 0x7):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        rm = rounding_bits_backwards(bits >> 12 & 0x7)
        return FloatNarrow(rd, rs1, rm)
    return None


def encoding_backwards_matches_FloatNarrow(bits: Bits32) -> bool | None:
    """float_convert.sail:78"""
    if bits & 0xFFF0007F == 0x40100053 and rounding_bits_backwards_matches(bits >> 12 & 0x7):
        rounding_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def assembly_forwards_FloatNarrow(rd: Bits5, rs1: Bits5, rm: Bits3) -> str:
    """float_convert.sail:86"""
    if rounding_operand_forwards_matches(rm):
        return "fcvt.s.d " + freg_forwards(rd) + ", " + freg_forwards(rs1) + rounding_operand_forwards(rm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatNarrow(rd: Bits5, rs1: Bits5, rm: Bits3) -> bool:
    """float_convert.sail:86"""
    return rounding_operand_forwards_matches(rm)


def assembly_backwards_FloatNarrow(text: str) -> instruction | None:
    """float_convert.sail:86"""
    if text.startswith("fcvt.s.d "):
        for end in range(len(text), 8, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[9:end]):
                rd = freg_backwards(text[9:end])
                for end_2 in range(len(text), end + 1, -1):
                    if freg_backwards_matches(text[end + 2:end_2]):
                        rs1 = freg_backwards(text[end + 2:end_2])
                        if rounding_operand_backwards_matches(text[end_2:]):
                            rm = rounding_operand_backwards(text[end_2:])
                            return FloatNarrow(rd, rs1, rm)
    return None


def encoding_forwards_FloatWiden(rd: Bits5, rs1: Bits5, rm: Bits3) -> Bits32:
    """float_convert.sail:92"""
    if rounding_bits_forwards_matches(rm):
        return concat(7, concat(5, (0x420 << 5 | rs1) << 3 | rounding_bits_forwards(rm), rd), 0b1010011)
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_FloatWiden(rd: Bits5, rs1: Bits5, rm: Bits3) -> bool:
    """float_convert.sail:92"""
    return rounding_bits_forwards_matches(rm)


def encoding_backwards_FloatWiden(bits: Bits32) -> instruction | None:
    """float_convert.sail:92"""
    if bits & 0xFFF0007F == 0x42000053 and rounding_bits_backwards_matches(bits >> 12 & 0x7):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        rm = rounding_bits_backwards(bits >> 12 & 0x7)
        return FloatWiden(rd, rs1, rm)
    return None


def encoding_backwards_matches_FloatWiden(bits: Bits32) -> bool | None:
    """float_convert.sail:92"""
    if bits & 0xFFF0007F == 0x42000053 and rounding_bits_backwards_matches(bits >> 12 & 0x7):
        rounding_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def assembly_forwards_FloatWiden(rd: Bits5, rs1: Bits5, rm: Bits3) -> str:
    """float_convert.sail:100"""
    if idle_rounding_operand_forwards_matches(rm):
        return (
            "fcvt.d.s " + freg_forwards(rd) + ", " + freg_forwards(rs1) + idle_rounding_operand_forwards(rm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatWiden(rd: Bits5, rs1: Bits5, rm: Bits3) -> bool:
    """float_convert.sail:100"""
    return idle_rounding_operand_forwards_matches(rm)


def assembly_backwards_FloatWiden(text: str) -> instruction | None:
    """float_convert.sail:100"""
    if text.startswith("fcvt.d.s "):
        for end in range(len(text), 8, -1):
            if text.startswith(", ", end) and freg_backwards_matches(text[9:end]):
                rd = freg_backwards(text[9:end])
                for end_2 in range(len(text), end + 1, -1):
                    if freg_backwards_matches(text[end + 2:end_2]):
                        rs1 = freg_backwards(text[end + 2:end_2])
                        if idle_rounding_operand_backwards_matches(text[end_2:]):
                            rm = idle_rounding_operand_backwards(text[end_2:])
                            return FloatWiden(rd, rs1, rm)
    return None


def move_suffix_forwards(number: int) -> str:
    """A move's single is `.w`. Older assembly has `.s`.

    float_convert.sail:104
    """
    match number:
        case 32:
            return ".w"
        case 64:
            return ".d"
        case 32:
            return ".s"
        case _:
            raise Failure("float_convert.sail:104", "no pattern matches")


def move_suffix_forwards_matches(number: int) -> bool:
    """float_convert.sail:104"""
    return True


def move_suffix_backwards(text: str) -> int:
    """A move's single is `.w`. Older assembly has `.s`.

    float_convert.sail:104
    """
    match text:
        case ".w":
            return 32
        case ".d":
            return 64
        case ".s":
            return 32
        case _:
            raise Failure("float_convert.sail:104", "no pattern matches")


def move_suffix_backwards_matches(text: str) -> bool:
    """float_convert.sail:104"""
    match text:
        case ".w":
            return True
        case ".d":
            return True
        case ".s":
            return True
        case _:
            return False


def encoding_forwards_FloatMoveToInteger(width: int, rd: Bits5, rs1: Bits5) -> Bits32:
    """float_convert.sail:110"""
    return (
        (((((0b11100 << 2 | format_bits_forwards(width)) << 5) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b1010011
    )


def encoding_backwards_FloatMoveToInteger(bits: Bits32) -> instruction | None:
    """float_convert.sail:110"""
    if bits & 0xF9F0707F == 0xE0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        return FloatMoveToInteger(width, rd, rs1)
    return None


def encoding_backwards_matches_FloatMoveToInteger(bits: Bits32) -> bool | None:
    """float_convert.sail:110"""
    if bits & 0xF9F0707F == 0xE0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        return True
    return None


def assembly_forwards_FloatMoveToInteger(width: int, rd: Bits5, rs1: Bits5) -> str:
    """float_convert.sail:118"""
    return "fmv.x" + move_suffix_forwards(width) + " " + reg_forwards(rd) + ", " + freg_forwards(rs1)


def assembly_backwards_FloatMoveToInteger(text: str) -> instruction | None:
    """float_convert.sail:118"""
    if text.startswith("fmv.x"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and move_suffix_backwards_matches(text[5:end]):
                width = move_suffix_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        rd = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if freg_backwards_matches(value):
                            rs1 = freg_backwards(value)
                            return FloatMoveToInteger(width, rd, rs1)
    return None


def encoding_forwards_FloatMoveFromInteger(width: int, rd: Bits5, rs1: Bits5) -> Bits32:
    """float_convert.sail:125"""
    return (
        (((((0b11110 << 2 | format_bits_forwards(width)) << 5) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b1010011
    )


def encoding_backwards_FloatMoveFromInteger(bits: Bits32) -> instruction | None:
    """float_convert.sail:125"""
    if bits & 0xF9F0707F == 0xF0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        return FloatMoveFromInteger(width, rd, rs1)
    return None


def encoding_backwards_matches_FloatMoveFromInteger(bits: Bits32) -> bool | None:
    """float_convert.sail:125"""
    if bits & 0xF9F0707F == 0xF0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        return True
    return None


def assembly_forwards_FloatMoveFromInteger(width: int, rd: Bits5, rs1: Bits5) -> str:
    """float_convert.sail:134"""
    return "fmv" + move_suffix_forwards(width) + ".x " + freg_forwards(rd) + ", " + reg_forwards(rs1)


def assembly_backwards_FloatMoveFromInteger(text: str) -> instruction | None:
    """float_convert.sail:134"""
    if text.startswith("fmv"):
        for end in range(len(text), 2, -1):
            if text.startswith(".x ", end) and move_suffix_backwards_matches(text[3:end]):
                width = move_suffix_backwards(text[3:end])
                for end_2 in range(len(text), end + 2, -1):
                    if text.startswith(", ", end_2) and freg_backwards_matches(text[end + 3:end_2]):
                        rd = freg_backwards(text[end + 3:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            rs1 = reg_backwards(value)
                            return FloatMoveFromInteger(width, rd, rs1)
    return None
