# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of move.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import SPR_CTR, SPR_LR, SPR_XER, spr
from .operands import (
    reg_forwards,
    reg_forwards_matches,
    uimm8_forwards,
    uimm8_forwards_matches,
    uimm10_forwards,
    uimm10_forwards_matches,
)


def spr_number_forwards(value: spr) -> int:
    """move.sail:5"""
    if value is SPR_XER:
        return 1
    if value is SPR_LR:
        return 0x8
    return 0x9


def spr_number_forwards_matches(value: spr) -> bool:
    """move.sail:5"""
    return True


def spr_number_backwards(bits: int) -> spr:
    """move.sail:5"""
    match bits:
        case 1:
            return SPR_XER
        case 0x8:
            return SPR_LR
        case 0x9:
            return SPR_CTR
        case _:
            raise Failure("move.sail:5", "no pattern matches")


def spr_number_backwards_matches(bits: int) -> bool:
    """move.sail:5"""
    match bits:
        case 1:
            return True
        case 0x8:
            return True
        case 0x9:
            return True
        case _:
            return False


def spr_field_forwards(value: spr) -> int:
    """The field holds the number with its halves swapped.

    move.sail:12
    """
    bits = spr_number_forwards(value)
    high = bits >> 5 & 0x1F
    low = bits & 0x1F
    return low << 5 | high


def spr_field_forwards_matches(value: spr) -> bool:
    """move.sail:12"""
    return True


def spr_field_backwards(bits: int) -> spr:
    """The field holds the number with its halves swapped.

    move.sail:12
    """
    low = bits >> 5 & 0x1F
    high = bits & 0x1F
    value = high << 5 | low
    if spr_number_backwards_matches(value):
        return spr_number_backwards(value)
    raise Failure("move.sail:12", "no pattern matches")


def spr_field_backwards_matches(bits: int) -> bool:
    """move.sail:12"""
    return spr_number_backwards_matches((bits & 0x1F) << 5 | (bits >> 5 & 0x1F))


def spr_name_forwards(value: spr) -> str:
    """move.sail:14"""
    if value is SPR_XER:
        return "xer"
    if value is SPR_LR:
        return "lr"
    return "ctr"


def spr_name_forwards_matches(value: spr) -> bool:
    """move.sail:14"""
    return True


def spr_name_backwards(text: str) -> spr:
    """move.sail:14"""
    match text:
        case "xer":
            return SPR_XER
        case "lr":
            return SPR_LR
        case "ctr":
            return SPR_CTR
        case _:
            raise Failure("move.sail:14", "no pattern matches")


def spr_name_backwards_matches(text: str) -> bool:
    """move.sail:14"""
    match text:
        case "xer":
            return True
        case "lr":
            return True
        case "ctr":
            return True
        case _:
            return False


def encoding_forwards_MTSPR(n: spr, RS: int) -> int:
    """move.sail:20"""
    return (((0b011111 << 5 | RS) << 10 | spr_field_forwards(n)) << 10 | 0x1D3) << 1


def assembly_forwards_MTSPR(n: spr, RS: int) -> str:
    """move.sail:28"""
    if reg_forwards_matches(RS):
        return "mt" + spr_name_forwards(n) + " " + reg_forwards(RS)
    value = spr_number_forwards(n)
    if uimm10_forwards_matches(value) and reg_forwards_matches(RS):
        return "mtspr " + uimm10_forwards(value) + ", " + reg_forwards(RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_MFSPR(n: spr, RT: int) -> int:
    """move.sail:35"""
    return (((0b011111 << 5 | RT) << 10 | spr_field_forwards(n)) << 10 | 0x153) << 1


def assembly_forwards_MFSPR(n: spr, RT: int) -> str:
    """move.sail:43"""
    if reg_forwards_matches(RT):
        return "mf" + spr_name_forwards(n) + " " + reg_forwards(RT)
    if reg_forwards_matches(RT):
        value = spr_number_forwards(n)
        if uimm10_forwards_matches(value):
            return "mfspr " + reg_forwards(RT) + ", " + uimm10_forwards(value)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_MTCRF(FXM: int, RS: int) -> int:
    """move.sail:50"""
    return (((((0b011111 << 5 | RS) << 1) << 8 | FXM) << 1) << 10 | 0x90) << 1


def assembly_forwards_MTCRF(FXM: int, RS: int) -> str:
    """move.sail:58"""
    if FXM == 0xFF and reg_forwards_matches(RS):
        return "mtcr " + reg_forwards(RS)
    if uimm8_forwards_matches(FXM) and reg_forwards_matches(RS):
        return "mtcrf " + uimm8_forwards(FXM) + ", " + reg_forwards(RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_MTOCRF(FXM: int, RS: int) -> int:
    """move.sail:65"""
    return (((((0b011111 << 5 | RS) << 1 | 1) << 8 | FXM) << 1) << 10 | 0x90) << 1


def assembly_forwards_MTOCRF(FXM: int, RS: int) -> str:
    """move.sail:70"""
    if uimm8_forwards_matches(FXM) and reg_forwards_matches(RS):
        return "mtocrf " + uimm8_forwards(FXM) + ", " + reg_forwards(RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_MFCR(RT: int) -> int:
    """move.sail:76"""
    return (((((0b011111 << 5 | RT) << 1) << 8) << 1) << 10 | 0x13) << 1


def assembly_forwards_MFCR(RT: int) -> str:
    """move.sail:80"""
    if reg_forwards_matches(RT):
        return "mfcr " + reg_forwards(RT)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_MFOCRF(RT: int, FXM: int) -> int:
    """move.sail:86"""
    return (((((0b011111 << 5 | RT) << 1 | 1) << 8 | FXM) << 1) << 10 | 0x13) << 1


def assembly_forwards_MFOCRF(RT: int, FXM: int) -> str:
    """move.sail:97"""
    if reg_forwards_matches(RT) and uimm8_forwards_matches(FXM):
        return "mfocrf " + reg_forwards(RT) + ", " + uimm8_forwards(FXM)
    raise Failure("instruction.sail:13", "no pattern matches")
