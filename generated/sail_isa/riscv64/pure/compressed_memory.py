# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compressed_memory.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .operands import (
    uimm7_forwards,
    uimm7_forwards_matches,
    uimm8_forwards,
    uimm8_forwards_matches,
    uimm9_forwards,
    uimm9_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards, zero


def popular_forwards(bits: int) -> int:
    """The three-bit register fields, which the manual writes with a prime, name x8 to x15.

    compressed_memory.sail:4
    """
    if bits & 0b11000 == 0b01000:
        number = bits & 0x7
        return number
    raise Failure("compressed_memory.sail:4", "no pattern matches")


def popular_forwards_matches(bits: int) -> bool:
    """compressed_memory.sail:4"""
    return bits & 0b11000 == 0b01000


def popular_backwards(number: int) -> int:
    """The three-bit register fields, which the manual writes with a prime, name x8 to x15.

    compressed_memory.sail:4
    """
    return 0b01 << 3 | number


def popular_backwards_matches(bits: int) -> bool:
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


def compressed_encoding_forwards_C_LoadWordStack(rd: int, field: int) -> int:
    """compressed_memory.sail:12"""
    if field & 0x3 == 0 and rd != zero:
        i7_6 = field >> 6 & 0x3
        i5 = field >> 5 & 1
        i4_2 = field >> 2 & 0x7
        return ((((0b010 << 1 | i5) << 5 | rd) << 3 | i4_2) << 2 | i7_6) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_LoadWordStack(rd: int, offset: int) -> str:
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


def compressed_encoding_forwards_C_LoadDoubleStack(rd: int, field: int) -> int:
    """compressed_memory.sail:25"""
    if field & 0x7 == 0 and rd != zero:
        i8_6 = field >> 6 & 0x7
        i5 = field >> 5 & 1
        i4_3 = field >> 3 & 0x3
        return ((((0b011 << 1 | i5) << 5 | rd) << 2 | i4_3) << 3 | i8_6) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_LoadDoubleStack(rd: int, offset: int) -> str:
    """compressed_memory.sail:31"""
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


def compressed_encoding_forwards_C_StoreWordStack(rs2: int, field: int) -> int:
    """compressed_memory.sail:38"""
    if field & 0x3 == 0:
        i7_6 = field >> 6 & 0x3
        i5_2 = field >> 2 & 0xF
        return (((0b110 << 4 | i5_2) << 2 | i7_6) << 5 | rs2) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_StoreWordStack(rs2: int, offset: int) -> str:
    """compressed_memory.sail:43"""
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


def compressed_encoding_forwards_C_StoreDoubleStack(rs2: int, field: int) -> int:
    """compressed_memory.sail:50"""
    if field & 0x7 == 0:
        i8_6 = field >> 6 & 0x7
        i5_3 = field >> 3 & 0x7
        return (((0b111 << 3 | i5_3) << 3 | i8_6) << 5 | rs2) << 2 | 0b10
    raise Failure("instructions.sail:10", "no pattern matches")


def assembly_forwards_C_StoreDoubleStack(rs2: int, offset: int) -> str:
    """compressed_memory.sail:55"""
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


def compressed_encoding_forwards_C_LoadWord(rd: int, rs1: int, field: int) -> int:
    """compressed_memory.sail:62"""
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


def assembly_forwards_C_LoadWord(rd: int, rs1: int, offset: int) -> str:
    """compressed_memory.sail:67"""
    if uimm7_forwards_matches(offset):
        return "c.lw " + reg_forwards(rd) + ", " + uimm7_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_LoadDouble(rd: int, rs1: int, field: int) -> int:
    """compressed_memory.sail:74"""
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


def assembly_forwards_C_LoadDouble(rd: int, rs1: int, offset: int) -> str:
    """compressed_memory.sail:79"""
    if uimm8_forwards_matches(offset):
        return "c.ld " + reg_forwards(rd) + ", " + uimm8_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_StoreWord(rs2: int, rs1: int, field: int) -> int:
    """compressed_memory.sail:86"""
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


def assembly_forwards_C_StoreWord(rs2: int, rs1: int, offset: int) -> str:
    """compressed_memory.sail:91"""
    if uimm7_forwards_matches(offset):
        return "c.sw " + reg_forwards(rs2) + ", " + uimm7_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")


def compressed_encoding_forwards_C_StoreDouble(rs2: int, rs1: int, field: int) -> int:
    """compressed_memory.sail:98"""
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


def assembly_forwards_C_StoreDouble(rs2: int, rs1: int, offset: int) -> str:
    """compressed_memory.sail:103"""
    if uimm8_forwards_matches(offset):
        return "c.sd " + reg_forwards(rs2) + ", " + uimm8_forwards(offset) + "(" + reg_forwards(rs1) + ")"
    raise Failure("instructions.sail:16", "no pattern matches")
