# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of move.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, eq, mask, shift_left, signed, trailing_zeros

from ..datatypes import MOVK, MOVN, MOVZ, MoveWide, instruction, move_op
from .fields import (
    fits_unsigned,
    sf_forwards,
    simm21_forwards,
    simm21_forwards_matches,
    simm33_forwards,
    simm33_forwards_matches,
    uimm16_forwards,
    uimm16_forwards_matches,
)
from .operands import (
    imm_forwards,
    label_forwards,
    one_reg_forwards,
    one_reg_forwards_matches,
    optional_lsl_forwards,
    xreg_forwards,
    xreg_forwards_matches,
)


def move_op_field_forwards(value: move_op) -> int:
    """move.sail:9"""
    if value is MOVN:
        return 0b00
    if value is MOVZ:
        return 0b10
    return 0b11


def move_op_field_forwards_matches(value: move_op) -> bool:
    """move.sail:9"""
    return True


def move_op_field_backwards(bits: int) -> move_op:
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


def move_op_field_backwards_matches(bits: int) -> bool:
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


def hw_forwards(number: int) -> int:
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


def hw_backwards(bits: int) -> int:
    """move.sail:10"""
    match bits:
        case 0b00:
            return 0
        case 0b01:
            return 16
        case 0b10:
            return 32
        case _:
            return 48


def hw_backwards_matches(bits: int) -> bool:
    """move.sail:10"""
    return True


def encoding_forwards_MoveWide(op: move_op, datasize: int, d: int, value: int, position: int) -> int:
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


def halfword_position(n: int, value: int) -> int:
    """Where the lowest halfword that is not zero starts.

    move.sail:27
    """
    return 0 if value == 0 else 16 * (trailing_zeros(n, value) // 16)


def is_one_halfword(n: int, value: int) -> bool:
    """move.sail:30"""
    return fits_unsigned(value >> abs(halfword_position(n, value)), 16)


def MoveWidePreferred(n: int, value: int) -> bool:
    """Whether `mov` of this value is a MOVZ or a MOVN, and not an ORR.

    move.sail:34
    """
    return is_one_halfword(n, value) or is_one_halfword(n, value ^ mask(n))


def preferred_move(n: int, d: int, value: int) -> instruction:
    """move.sail:37"""
    op = MOVZ if is_one_halfword(n, value) else MOVN
    placed = value if op is MOVZ else value ^ mask(n)
    position = halfword_position(n, placed)
    return MoveWide(op, n, d, placed >> abs(position), position)


def moved_value(op: move_op, datasize: int, value: int, position: int) -> int:
    """move.sail:45"""
    placed = shift_left(datasize, value & mask(datasize), abs(position))
    return placed ^ mask(datasize) if op is MOVN else placed


def move_name_forwards(value: move_op) -> str:
    """move.sail:50"""
    if value is MOVN:
        return "movn"
    if value is MOVZ:
        return "movz"
    return "movk"


def move_name_forwards_matches(value: move_op) -> bool:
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


def assembly_forwards_MoveWide(op: move_op, datasize: int, d: int, value: int, position: int) -> str:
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


def encoding_forwards_Address(d: int, field: int) -> int:
    """move.sail:65"""
    if simm21_forwards_matches(field):
        bits = simm21_forwards(field)
        immhi = bits >> 2 & 0x7FFFF
        immlo = bits & 0x3
        return ((immlo << 5 | 0b10000) << 19 | immhi) << 5 | d
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_Address(d: int, offset: int) -> str:
    """move.sail:70"""
    if xreg_forwards_matches(d):
        return "adr " + xreg_forwards(d) + ", " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_PageAddress(d: int, field: int) -> int:
    """move.sail:76"""
    if simm33_forwards_matches(field):
        bits = simm33_forwards(field)
        if bits & 0xFFF == 0:
            immhi = bits >> 14 & 0x7FFFF
            immlo = bits >> 12 & 0x3
            return (((1 << 2 | immlo) << 5 | 0b10000) << 19 | immhi) << 5 | d
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_PageAddress(d: int, offset: int) -> str:
    """move.sail:81"""
    if xreg_forwards_matches(d):
        return "adrp " + xreg_forwards(d) + ", " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")
