# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of shift_extend.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    SXTB,
    SXTH,
    SXTW,
    SXTX,
    UXTB,
    UXTH,
    UXTW,
    UXTX,
    Bits2,
    Bits3,
    Shift_ASR,
    Shift_LSL,
    Shift_LSR,
    Shift_ROR,
    extend_type,
    shift_type,
)
from .operands import shift_amount_backwards, shift_amount_backwards_matches, shift_amount_forwards


def shift_field_forwards(shift_type: shift_type) -> Bits2:
    """shift_extend.sail:5"""
    match shift_type:
        case datatypes.Shift_LSL:
            return 0b00
        case datatypes.Shift_LSR:
            return 0b01
        case datatypes.Shift_ASR:
            return 0b10
        case datatypes.Shift_ROR:
            return 0b11
        case _:
            raise Failure("shift_extend.sail:6", "no pattern matches")


def shift_field_forwards_matches(shift_type: shift_type) -> bool:
    """shift_extend.sail:5"""
    return True


def shift_field_backwards(bits: Bits2) -> shift_type:
    """shift_extend.sail:5"""
    match bits:
        case 0b00:
            return Shift_LSL
        case 0b01:
            return Shift_LSR
        case 0b10:
            return Shift_ASR
        case 0b11:
            return Shift_ROR
        case _:
            raise Failure("shift_extend.sail:6", "no pattern matches")


def shift_field_backwards_matches(bits: Bits2) -> bool:
    """shift_extend.sail:5"""
    return True


def shift_name_forwards(shift_type: shift_type) -> str:
    """shift_extend.sail:23"""
    match shift_type:
        case datatypes.Shift_LSL:
            return "lsl"
        case datatypes.Shift_LSR:
            return "lsr"
        case datatypes.Shift_ASR:
            return "asr"
        case datatypes.Shift_ROR:
            return "ror"
        case _:
            raise Failure("shift_extend.sail:24", "no pattern matches")


def shift_name_forwards_matches(shift_type: shift_type) -> bool:
    """shift_extend.sail:23"""
    return True


def shift_name_backwards(text: str) -> shift_type:
    """shift_extend.sail:23"""
    match text:
        case "lsl":
            return Shift_LSL
        case "lsr":
            return Shift_LSR
        case "asr":
            return Shift_ASR
        case "ror":
            return Shift_ROR
        case _:
            raise Failure("shift_extend.sail:23", "no pattern matches")


def shift_name_backwards_matches(text: str) -> bool:
    """shift_extend.sail:23"""
    match text:
        case "lsl":
            return True
        case "lsr":
            return True
        case "asr":
            return True
        case "ror":
            return True
        case _:
            return False


def optional_shift_forwards(shift_type: shift_type, number: int) -> str:
    """shift_extend.sail:30"""
    match shift_type, number:
        case datatypes.Shift_LSL, 0:
            return ""
        case shift, amount:
            return ", " + shift_name_forwards(shift) + " " + shift_amount_forwards(amount)


def optional_shift_forwards_matches(shift_type: shift_type, number: int) -> bool:
    """shift_extend.sail:30"""
    return True


def optional_shift_backwards(text: str) -> tuple[shift_type, int]:
    """shift_extend.sail:30"""
    if text == "":
        return Shift_LSL, 0
    if text.startswith(", "):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and shift_name_backwards_matches(text[2:end]):
                shift = shift_name_backwards(text[2:end])
                value = text[end + 1:]
                if shift_amount_backwards_matches(value):
                    amount = shift_amount_backwards(value)
                    return shift, amount
    raise Failure("shift_extend.sail:30", "no pattern matches")


def optional_shift_backwards_matches(text: str) -> bool:
    """shift_extend.sail:30"""
    if text == "":
        return True
    if text.startswith(", "):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and shift_name_backwards_matches(text[2:end]):
                shift_name_backwards(text[2:end])
                value = text[end + 1:]
                if shift_amount_backwards_matches(value):
                    shift_amount_backwards(value)
                    return True
    return False


def extend_field_forwards(extend_type: extend_type) -> Bits3:
    """shift_extend.sail:37"""
    return _EXTEND_FIELD_FORWARDS[extend_type]


_EXTEND_FIELD_FORWARDS: dict[extend_type, Bits3] = {
    UXTB: 0b000,
    UXTH: 0b001,
    UXTW: 0b010,
    UXTX: 0b011,
    SXTB: 0b100,
    SXTH: 0b101,
    SXTW: 0b110,
    SXTX: 0b111,
}


def extend_field_forwards_matches(extend_type: extend_type) -> bool:
    """shift_extend.sail:37"""
    return True


def extend_field_backwards(bits: Bits3) -> extend_type:
    """shift_extend.sail:37"""
    return _EXTEND_FIELD_BACKWARDS[bits]


_EXTEND_FIELD_BACKWARDS: dict[Bits3, extend_type] = {
    0b000: UXTB,
    0b001: UXTH,
    0b010: UXTW,
    0b011: UXTX,
    0b100: SXTB,
    0b101: SXTH,
    0b110: SXTW,
    0b111: SXTX,
}


def extend_field_backwards_matches(bits: Bits3) -> bool:
    """shift_extend.sail:37"""
    return True


def extend_name_forwards(extend_type: extend_type) -> str:
    """shift_extend.sail:63"""
    return _EXTEND_NAME_FORWARDS[extend_type]


_EXTEND_NAME_FORWARDS: dict[extend_type, str] = {
    UXTB: "uxtb",
    UXTH: "uxth",
    UXTW: "uxtw",
    UXTX: "uxtx",
    SXTB: "sxtb",
    SXTH: "sxth",
    SXTW: "sxtw",
    SXTX: "sxtx",
}


def extend_name_forwards_matches(extend_type: extend_type) -> bool:
    """shift_extend.sail:63"""
    return True


def extend_name_backwards(text: str) -> extend_type:
    """shift_extend.sail:63"""
    if text in _EXTEND_NAME_BACKWARDS:
        return _EXTEND_NAME_BACKWARDS[text]
    raise Failure("shift_extend.sail:63", "no pattern matches")


_EXTEND_NAME_BACKWARDS: dict[str, extend_type] = {
    "uxtb": UXTB,
    "uxth": UXTH,
    "uxtw": UXTW,
    "uxtx": UXTX,
    "sxtb": SXTB,
    "sxth": SXTH,
    "sxtw": SXTW,
    "sxtx": SXTX,
}


def extend_name_backwards_matches(text: str) -> bool:
    """shift_extend.sail:63"""
    return _EXTEND_NAME_BACKWARDS_MATCHES.get(text, False)


_EXTEND_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "uxtb": True,
    "uxth": True,
    "uxtw": True,
    "uxtx": True,
    "sxtb": True,
    "sxth": True,
    "sxtw": True,
    "sxtx": True,
}


def extended_size(datasize: int, extend: extend_type) -> int:
    """Whether the register to extend is written as a W or as an X.

    shift_extend.sail:75
    """
    return datasize if extend is UXTX or extend is SXTX else 32
