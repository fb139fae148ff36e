# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of move.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, eq, mask, shift_left, signed, trailing_zeros

from .. import datatypes
from ..datatypes import (
    MOVK,
    MOVN,
    MOVZ,
    Address,
    Bits,
    Bits2,
    Bits5,
    Bits32,
    MoveWide,
    PageAddress,
    instruction,
    move_op,
)
from .fields import (
    fits_unsigned,
    sf_backwards,
    sf_forwards,
    simm21_forwards,
    simm21_forwards_matches,
    simm33_forwards,
    simm33_forwards_matches,
    uimm16_forwards,
    uimm16_forwards_matches,
)
from .operands import (
    fits_register,
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    label_backwards,
    label_backwards_matches,
    label_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_forwards_matches,
    optional_lsl_backwards,
    optional_lsl_backwards_matches,
    optional_lsl_forwards,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def move_op_field_forwards(move_op: move_op) -> Bits2:
    """move.sail:9"""
    match move_op:
        case datatypes.MOVN:
            return 0b00
        case datatypes.MOVZ:
            return 0b10
        case datatypes.MOVK:
            return 0b11
        case _:
            raise Failure("move.sail:9", "no pattern matches")


def move_op_field_forwards_matches(move_op: move_op) -> bool:
    """move.sail:9"""
    return True


def move_op_field_backwards(bits: Bits2) -> move_op:
    """move.sail:9"""
    match bits:
        case 0b00:
            return MOVN
        case 0b10:
            return MOVZ
        case 0b11:
            return MOVK
        case _:
            raise Failure("move.sail:9", "no pattern matches")


def move_op_field_backwards_matches(bits: Bits2) -> bool:
    """move.sail:9"""
    match bits:
        case 0b00:
            return True
        case 0b10:
            return True
        case 0b11:
            return True
        case _:
            return False


def hw_forwards(number: int) -> Bits2:
    """move.sail:10"""
    match number:
        case 0:
            return 0b00
        case 16:
            return 0b01
        case 32:
            return 0b10
        case 48:
            return 0b11
        case _:
            raise Failure("move.sail:10", "no pattern matches")


def hw_forwards_matches(number: int) -> bool:
    """move.sail:10"""
    match number:
        case 0:
            return True
        case 16:
            return True
        case 32:
            return True
        case 48:
            return True
        case _:
            return False


def hw_backwards(bits: Bits2) -> int:
    """move.sail:10"""
    match bits:
        case 0b00:
            return 0
        case 0b01:
            return 16
        case 0b10:
            return 32
        case 0b11:
            return 48
        case _:
            raise Failure("move.sail:10", "no pattern matches")


def hw_backwards_matches(bits: Bits2) -> bool:
    """move.sail:10"""
    return True


def encoding_forwards_MoveWide(op: move_op, datasize: int, d: Bits5, value: int, position: int) -> Bits32:
    """move.sail:12"""
    if position < datasize and hw_forwards_matches(position) and uimm16_forwards_matches(value):
        return concat(
            5,
            concat(
                16,
                ((sf_forwards(datasize) << 2 | move_op_field_forwards(op)) << 6 | 0b100101) << 2
                | hw_forwards(position),
                uimm16_forwards(value),
            ),
            d,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_MoveWide(
    op: move_op,
    datasize: int,
    d: Bits5,
    value: int,
    position: int,
) -> bool:
    """move.sail:12"""
    return position < datasize and hw_forwards_matches(position) and uimm16_forwards_matches(value)


def encoding_backwards_MoveWide(bits: Bits32) -> instruction | None:
    """move.sail:12"""
    if bits & 0x1F800000 == 0x12800000:
        value = bits >> 5 & 0xFFFF
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        if move_op_field_backwards_matches(bits >> 29 & 0x3):
            op = move_op_field_backwards(bits >> 29 & 0x3)
            position = hw_backwards(bits >> 21 & 0x3)
            if position < datasize:
                return MoveWide(op, datasize, d, value, position)
    return None


def halfword_position(n: int, value: Bits) -> int:
    """Where the lowest halfword that is not zero starts.

    move.sail:27
    """
    return 0 if value == 0 else 16 * (trailing_zeros(n, value) // 16)


def is_one_halfword(n: int, value: Bits) -> bool:
    """move.sail:30"""
    return fits_unsigned(value >> abs(halfword_position(n, value)), 16)


def MoveWidePreferred(n: int, value: Bits) -> bool:
    """Whether `mov` of this value is a MOVZ or a MOVN, and not an ORR.

    move.sail:34
    """
    return is_one_halfword(n, value) or is_one_halfword(n, value ^ mask(n))


def preferred_move(n: int, d: Bits5, value: Bits) -> instruction:
    """move.sail:37"""
    op = MOVZ if is_one_halfword(n, value) else MOVN
    placed = value if op is MOVZ else value ^ mask(n)
    position = halfword_position(n, placed)
    return MoveWide(op, n, d, placed >> abs(position), position)


def moved_value(op: move_op, datasize: int, value: int, position: int) -> Bits:
    """move.sail:45"""
    placed = shift_left(datasize, value & mask(datasize), abs(position))
    return placed ^ mask(datasize) if op is MOVN else placed


def move_name_forwards(move_op: move_op) -> str:
    """move.sail:50"""
    match move_op:
        case datatypes.MOVN:
            return "movn"
        case datatypes.MOVZ:
            return "movz"
        case datatypes.MOVK:
            return "movk"
        case _:
            raise Failure("move.sail:50", "no pattern matches")


def move_name_forwards_matches(move_op: move_op) -> bool:
    """move.sail:50"""
    return True


def move_name_backwards(text: str) -> move_op:
    """move.sail:50"""
    match text:
        case "movn":
            return MOVN
        case "movz":
            return MOVZ
        case "movk":
            return MOVK
        case _:
            raise Failure("move.sail:50", "no pattern matches")


def move_name_backwards_matches(text: str) -> bool:
    """move.sail:50"""
    match text:
        case "movn":
            return True
        case "movz":
            return True
        case "movk":
            return True
        case _:
            return False


def assembly_forwards_MoveWide(op: move_op, datasize: int, d: Bits5, value: int, position: int) -> str:
    """move.sail:52"""
    if eq(
        preferred_move(datasize, d, moved_value(op, datasize, value, position)),
        MoveWide(op, datasize, d, value, position),
    ):
        return (
            "mov "
            + one_reg_forwards(datasize, d)
            + ", "
            + imm_forwards(signed(datasize, moved_value(op, datasize, value, position)))
        )
    if one_reg_forwards_matches(datasize, d):
        return (
            move_name_forwards(op)
            + " "
            + one_reg_forwards(datasize, d)
            + ", "
            + imm_forwards(value)
            + optional_lsl_forwards(position)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_MoveWide(
    op: move_op,
    datasize: int,
    d: Bits5,
    value: int,
    position: int,
) -> bool:
    """move.sail:52"""
    if eq(
        preferred_move(datasize, d, moved_value(op, datasize, value, position)),
        MoveWide(op, datasize, d, value, position),
    ):
        return True
    return one_reg_forwards_matches(datasize, d)


def assembly_backwards_preferred_move(text: str) -> instruction | None:
    """move.sail:55"""
    if text.startswith("mov "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[4:end]):
                datasize, d = one_reg_backwards(text[4:end])
                new_value = text[end + 2:]
                if imm_backwards_matches(new_value):
                    value = imm_backwards(new_value)
                    if fits_register(value, datasize) and MoveWidePreferred(datasize, value & mask(datasize)):
                        return preferred_move(datasize, d, value & mask(datasize))
    return None


def assembly_backwards_MoveWide(text: str) -> instruction | None:
    """move.sail:58"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and move_name_backwards_matches(text[:end]):
            op = move_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and one_reg_backwards_matches(text[end + 1:end_2]):
                    datasize, d = one_reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if imm_backwards_matches(text[end_2 + 2:end_3]):
                            value = imm_backwards(text[end_2 + 2:end_3])
                            if optional_lsl_backwards_matches(text[end_3:]):
                                position = optional_lsl_backwards(text[end_3:])
                                return MoveWide(op, datasize, d, value, position)
    return None


def encoding_forwards_Address(d: Bits5, number: int) -> Bits32:
    """move.sail:65"""
    if simm21_forwards_matches(number):
        bits = simm21_forwards(number)
        immhi = bits >> 2 & 0x7FFFF
        immlo = bits & 0x3
        return ((immlo << 5 | 0b10000) << 19 | immhi) << 5 | d
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Address(d: Bits5, number: int) -> bool:
    """move.sail:65"""
    if simm21_forwards_matches(number):
        simm21_forwards(number)
        return True
    return False


def encoding_backwards_Address(bits: Bits32) -> instruction | None:
    """move.sail:65"""
    if bits & 0x9F000000 == 0x10000000:
        immlo = bits >> 29 & 0x3
        immhi = bits >> 5 & 0x7FFFF
        d = bits & 0x1F
        return Address(d, ((immhi << 2 | immlo) ^ 0x100000) - 0x100000)
    return None


def assembly_forwards_Address(d: Bits5, offset: int) -> str:
    """move.sail:70"""
    if xreg_forwards_matches(d):
        return "adr " + xreg_forwards(d) + ", " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_Address(d: Bits5, offset: int) -> bool:
    """move.sail:70"""
    return xreg_forwards_matches(d)


def assembly_backwards_Address(text: str) -> instruction | None:
    """move.sail:70"""
    if text.startswith("adr "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[4:end]):
                d = xreg_backwards(text[4:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return Address(d, offset)
    return None


def encoding_forwards_PageAddress(d: Bits5, number: int) -> Bits32:
    """move.sail:76"""
    if simm33_forwards_matches(number):
        bits = simm33_forwards(number)
        if bits & 0xFFF == 0:
            immhi = bits >> 14 & 0x7FFFF
            immlo = bits >> 12 & 0x3
            return (((1 << 2 | immlo) << 5 | 0b10000) << 19 | immhi) << 5 | d
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_PageAddress(d: Bits5, number: int) -> bool:
    """move.sail:76"""
    return simm33_forwards_matches(number) and simm33_forwards(number) & 0xFFF == 0


def encoding_backwards_PageAddress(bits: Bits32) -> instruction | None:
    """move.sail:76"""
    if bits & 0x9F000000 == 0x90000000:
        immlo = bits >> 29 & 0x3
        immhi = bits >> 5 & 0x7FFFF
        d = bits & 0x1F
        return PageAddress(d, ((immhi << 2 | immlo) << 12 ^ 0x100000000) - 0x100000000)
    return None


def assembly_forwards_PageAddress(d: Bits5, offset: int) -> str:
    """move.sail:81"""
    if xreg_forwards_matches(d):
        return "adrp " + xreg_forwards(d) + ", " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_PageAddress(d: Bits5, offset: int) -> bool:
    """move.sail:81"""
    return xreg_forwards_matches(d)


def assembly_backwards_PageAddress(text: str) -> instruction | None:
    """move.sail:81"""
    if text.startswith("adrp "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[5:end]):
                d = xreg_backwards(text[5:end])
                value = text[end + 2:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return PageAddress(d, offset)
    return None
