# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of move.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    MFCR,
    MFOCRF,
    MFSPR,
    MTCRF,
    MTOCRF,
    MTSPR,
    SPR_CTR,
    SPR_LR,
    SPR_XER,
    Bits5,
    Bits8,
    Bits10,
    Bits32,
    instruction,
    spr,
)
from .operands import (
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
    uimm8_backwards,
    uimm8_backwards_matches,
    uimm8_forwards,
    uimm8_forwards_matches,
    uimm10_backwards,
    uimm10_backwards_matches,
    uimm10_forwards,
    uimm10_forwards_matches,
)


def spr_number_forwards(spr: spr) -> Bits10:
    """move.sail:5"""
    match spr:
        case datatypes.SPR_XER:
            return 1
        case datatypes.SPR_LR:
            return 0x8
        case datatypes.SPR_CTR:
            return 0x9
        case _:
            raise Failure("move.sail:6", "no pattern matches")


def spr_number_forwards_matches(spr: spr) -> bool:
    """move.sail:5"""
    return True


def spr_number_backwards(bits: Bits10) -> spr:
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


def spr_number_backwards_matches(bits: Bits10) -> bool:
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


def spr_field_forwards(spr: spr) -> Bits10:
    """The field holds the number with its halves swapped.

    move.sail:12
    """
    bits = spr_number_forwards(spr)
    high = bits >> 5 & 0x1F
    low = bits & 0x1F
    return low << 5 | high


def spr_field_forwards_matches(spr: spr) -> bool:
    """move.sail:12"""
    return True


def spr_field_backwards(bits: Bits10) -> spr:
    """The field holds the number with its halves swapped.

    move.sail:12
    """
    low = bits >> 5 & 0x1F
    high = bits & 0x1F
    value = high << 5 | low
    if spr_number_backwards_matches(value):
        return spr_number_backwards(value)
    raise Failure("move.sail:12", "no pattern matches")


def spr_field_backwards_matches(bits: Bits10) -> bool:
    """move.sail:12"""
    return spr_number_backwards_matches((bits & 0x1F) << 5 | (bits >> 5 & 0x1F))


def spr_name_forwards(spr: spr) -> str:
    """move.sail:14"""
    match spr:
        case datatypes.SPR_XER:
            return "xer"
        case datatypes.SPR_LR:
            return "lr"
        case datatypes.SPR_CTR:
            return "ctr"
        case _:
            raise Failure("move.sail:14", "no pattern matches")


def spr_name_forwards_matches(spr: spr) -> bool:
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


def encoding_forwards_MTSPR(n: spr, RS: Bits5) -> Bits32:
    """move.sail:20"""
    return (((0b011111 << 5 | RS) << 10 | spr_field_forwards(n)) << 10 | 0x1D3) << 1


def encoding_backwards_MTSPR(bits: Bits32) -> instruction | None:
    """move.sail:20"""
    if bits & 0xFC0007FF == 0x7C0003A6 and spr_field_backwards_matches(bits >> 11 & 0x3FF):
        RS = bits >> 21 & 0x1F
        n = spr_field_backwards(bits >> 11 & 0x3FF)
        return MTSPR(n, RS)
    return None


def assembly_forwards_MTSPR(n: spr, RS: Bits5) -> str:
    """move.sail:28"""
    if reg_forwards_matches(RS):
        return "mt" + spr_name_forwards(n) + " " + reg_forwards(RS)
    bits = spr_number_forwards(n)
    if uimm10_forwards_matches(bits) and reg_forwards_matches(RS):
        return "mtspr " + uimm10_forwards(bits) + ", " + reg_forwards(RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MTSPR(n: spr, RS: Bits5) -> bool:
    """move.sail:28"""
    if reg_forwards_matches(RS):
        return True
    return uimm10_forwards_matches(spr_number_forwards(n)) and reg_forwards_matches(RS)


def assembly_backwards_MTSPR(text: str) -> instruction | None:
    """move.sail:28"""
    if text.startswith("mt"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and spr_name_backwards_matches(text[2:end]):
                n = spr_name_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    RS = reg_backwards(value)
                    return MTSPR(n, RS)
    return None


def assembly_backwards_MTSPR_2(text: str) -> instruction | None:
    """move.sail:29"""
    if text.startswith("mtspr "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and uimm10_backwards_matches(text[6:end]):
                bits = uimm10_backwards(text[6:end])
                if spr_number_backwards_matches(bits):
                    n = spr_number_backwards(bits)
                    value = text[end + 2:]
                    if reg_backwards_matches(value):
                        RS = reg_backwards(value)
                        return MTSPR(n, RS)
    return None


def encoding_forwards_MFSPR(n: spr, RT: Bits5) -> Bits32:
    """move.sail:35"""
    return (((0b011111 << 5 | RT) << 10 | spr_field_forwards(n)) << 10 | 0x153) << 1


def encoding_backwards_MFSPR(bits: Bits32) -> instruction | None:
    """move.sail:35"""
    if bits & 0xFC0007FF == 0x7C0002A6 and spr_field_backwards_matches(bits >> 11 & 0x3FF):
        RT = bits >> 21 & 0x1F
        n = spr_field_backwards(bits >> 11 & 0x3FF)
        return MFSPR(n, RT)
    return None


def assembly_forwards_MFSPR(n: spr, RT: Bits5) -> str:
    """move.sail:43"""
    if reg_forwards_matches(RT):
        return "mf" + spr_name_forwards(n) + " " + reg_forwards(RT)
    if reg_forwards_matches(RT):
        bits = spr_number_forwards(n)
        if uimm10_forwards_matches(bits):
            return "mfspr " + reg_forwards(RT) + ", " + uimm10_forwards(bits)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MFSPR(n: spr, RT: Bits5) -> bool:
    """move.sail:43"""
    if reg_forwards_matches(RT):
        return True
    return reg_forwards_matches(RT) and uimm10_forwards_matches(spr_number_forwards(n))


def assembly_backwards_MFSPR(text: str) -> instruction | None:
    """move.sail:43"""
    if text.startswith("mf"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and spr_name_backwards_matches(text[2:end]):
                n = spr_name_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    RT = reg_backwards(value)
                    return MFSPR(n, RT)
    return None


def assembly_backwards_MFSPR_2(text: str) -> instruction | None:
    """move.sail:44"""
    if text.startswith("mfspr "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                RT = reg_backwards(text[6:end])
                value = text[end + 2:]
                if uimm10_backwards_matches(value):
                    bits = uimm10_backwards(value)
                    if spr_number_backwards_matches(bits):
                        n = spr_number_backwards(bits)
                        return MFSPR(n, RT)
    return None


def encoding_forwards_MTCRF(FXM: Bits8, RS: Bits5) -> Bits32:
    """move.sail:50"""
    return (((((0b011111 << 5 | RS) << 1) << 8 | FXM) << 1) << 10 | 0x90) << 1


def encoding_backwards_MTCRF(bits: Bits32) -> instruction | None:
    """move.sail:50"""
    if bits & 0xFC100FFF == 0x7C000120:
        RS = bits >> 21 & 0x1F
        FXM = bits >> 12 & 0xFF
        return MTCRF(FXM, RS)
    return None


def assembly_forwards_MTCRF(FXM: Bits8, RS: Bits5) -> str:
    """move.sail:58"""
    match FXM:
        case 0xFF if reg_forwards_matches(RS):
            return "mtcr " + reg_forwards(RS)
        case _ if uimm8_forwards_matches(FXM) and reg_forwards_matches(RS):
            return "mtcrf " + uimm8_forwards(FXM) + ", " + reg_forwards(RS)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MTCRF(FXM: Bits8, RS: Bits5) -> bool:
    """move.sail:58"""
    match FXM:
        case 0xFF if reg_forwards_matches(RS):
            return True
        case _ if uimm8_forwards_matches(FXM) and reg_forwards_matches(RS):
            return True
        case _:
            return False


def assembly_backwards_MTCRF(text: str) -> instruction | None:
    """move.sail:58"""
    if text.startswith("mtcr ") and reg_backwards_matches(text[5:]):
        RS = reg_backwards(text[5:])
        return MTCRF(0xFF, RS)
    return None


def assembly_backwards_MTCRF_2(text: str) -> instruction | None:
    """move.sail:59"""
    if text.startswith("mtcrf "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and uimm8_backwards_matches(text[6:end]):
                FXM = uimm8_backwards(text[6:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    RS = reg_backwards(value)
                    return MTCRF(FXM, RS)
    return None


def encoding_forwards_MTOCRF(FXM: Bits8, RS: Bits5) -> Bits32:
    """move.sail:65"""
    return (((((0b011111 << 5 | RS) << 1 | 1) << 8 | FXM) << 1) << 10 | 0x90) << 1


def encoding_backwards_MTOCRF(bits: Bits32) -> instruction | None:
    """move.sail:65"""
    if bits & 0xFC100FFF == 0x7C100120:
        RS = bits >> 21 & 0x1F
        FXM = bits >> 12 & 0xFF
        return MTOCRF(FXM, RS)
    return None


def assembly_forwards_MTOCRF(FXM: Bits8, RS: Bits5) -> str:
    """move.sail:70"""
    if uimm8_forwards_matches(FXM) and reg_forwards_matches(RS):
        return "mtocrf " + uimm8_forwards(FXM) + ", " + reg_forwards(RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MTOCRF(FXM: Bits8, RS: Bits5) -> bool:
    """move.sail:70"""
    return uimm8_forwards_matches(FXM) and reg_forwards_matches(RS)


def assembly_backwards_MTOCRF(text: str) -> instruction | None:
    """move.sail:70"""
    if text.startswith("mtocrf "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and uimm8_backwards_matches(text[7:end]):
                FXM = uimm8_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    RS = reg_backwards(value)
                    return MTOCRF(FXM, RS)
    return None


def encoding_forwards_MFCR(RT: Bits5) -> Bits32:
    """move.sail:76"""
    return (((((0b011111 << 5 | RT) << 1) << 8) << 1) << 10 | 0x13) << 1


def encoding_backwards_MFCR(bits: Bits32) -> instruction | None:
    """move.sail:76"""
    if bits & 0xFC1FFFFF == 0x7C000026:
        RT = bits >> 21 & 0x1F
        return MFCR(RT)
    return None


def assembly_forwards_MFCR(RT: Bits5) -> str:
    """move.sail:80"""
    if reg_forwards_matches(RT):
        return "mfcr " + reg_forwards(RT)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MFCR(RT: Bits5) -> bool:
    """move.sail:80"""
    return reg_forwards_matches(RT)


def assembly_backwards_MFCR(text: str) -> instruction | None:
    """move.sail:80"""
    if text.startswith("mfcr ") and reg_backwards_matches(text[5:]):
        RT = reg_backwards(text[5:])
        return MFCR(RT)
    return None


def encoding_forwards_MFOCRF(RT: Bits5, FXM: Bits8) -> Bits32:
    """move.sail:86"""
    return (((((0b011111 << 5 | RT) << 1 | 1) << 8 | FXM) << 1) << 10 | 0x13) << 1


def encoding_backwards_MFOCRF(bits: Bits32) -> instruction | None:
    """move.sail:86"""
    if bits & 0xFC100FFF == 0x7C100026:
        RT = bits >> 21 & 0x1F
        FXM = bits >> 12 & 0xFF
        return MFOCRF(RT, FXM)
    return None


def assembly_forwards_MFOCRF(RT: Bits5, FXM: Bits8) -> str:
    """move.sail:97"""
    if reg_forwards_matches(RT) and uimm8_forwards_matches(FXM):
        return "mfocrf " + reg_forwards(RT) + ", " + uimm8_forwards(FXM)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MFOCRF(RT: Bits5, FXM: Bits8) -> bool:
    """move.sail:97"""
    return reg_forwards_matches(RT) and uimm8_forwards_matches(FXM)


def assembly_backwards_MFOCRF(text: str) -> instruction | None:
    """move.sail:97"""
    if text.startswith("mfocrf "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                RT = reg_backwards(text[7:end])
                value = text[end + 2:]
                if uimm8_backwards_matches(value):
                    FXM = uimm8_backwards(value)
                    return MFOCRF(RT, FXM)
    return None
