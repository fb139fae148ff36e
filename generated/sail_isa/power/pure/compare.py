# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compare.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown

from .. import datatypes
from ..datatypes import (
    CMP,
    CMPI,
    CMPLI,
    ISEL,
    TRAP,
    TRAP_IMMEDIATE,
    Bits1,
    Bits3,
    Bits5,
    Bits16,
    Bits32,
    Bits64,
    Signed,
    Trap,
    Unsigned,
    instruction,
    signedness,
)
from .multiply_divide import operand, w_or_d_backwards, w_or_d_backwards_matches, w_or_d_forwards
from .operands import (
    bit_in_field_backwards,
    bit_in_field_backwards_matches,
    bit_in_field_forwards,
    condition_bit_backwards,
    condition_bit_backwards_matches,
    condition_bit_forwards,
    condition_bit_forwards_matches,
    field_backwards,
    field_backwards_matches,
    field_forwards,
    field_forwards_matches,
    flag_backwards,
    flag_backwards_matches,
    flag_forwards,
    indexed_backwards,
    indexed_backwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    leading_field_backwards,
    leading_field_backwards_matches,
    leading_field_forwards,
    leading_field_forwards_matches,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
    simm16_backwards,
    simm16_backwards_matches,
    simm16_forwards,
    simm16_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm16_backwards,
    uimm16_backwards_matches,
    uimm16_forwards,
    uimm16_forwards_matches,
)
from .registers import compare


def compare_mnemonic_forwards(signedness: signedness) -> str:
    """compare.sail:5"""
    match signedness:
        case datatypes.Signed:
            return "cmp"
        case datatypes.Unsigned:
            return "cmpl"
        case _:
            raise Failure("compare.sail:5", "no pattern matches")


def compare_mnemonic_forwards_matches(signedness: signedness) -> bool:
    """compare.sail:5"""
    return True


def compare_mnemonic_backwards(text: str) -> signedness:
    """compare.sail:5"""
    match text:
        case "cmp":
            return Signed
        case "cmpl":
            return Unsigned
        case _:
            raise Failure("compare.sail:5", "no pattern matches")


def compare_mnemonic_backwards_matches(text: str) -> bool:
    """compare.sail:5"""
    match text:
        case "cmp":
            return True
        case "cmpl":
            return True
        case _:
            return False


def encoding_forwards_CMP(signedness: signedness, BF: Bits3, L: Bits1, RA: Bits5, RB: Bits5) -> Bits32:
    """compare.sail:11"""
    match signedness:
        case datatypes.Signed:
            return ((((((0b011111 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 5 | RB) << 10) << 1
        case datatypes.Unsigned:
            return ((((((0b011111 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 5 | RB) << 10 | 0x20) << 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_CMP_Signed(bits: Bits32) -> instruction | None:
    """compare.sail:11"""
    if bits & 0xFC4007FF == 0x7C000000:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return CMP(Signed, BF, L, RA, RB)
    return None


def encoding_backwards_CMP_Unsigned(bits: Bits32) -> instruction | None:
    """compare.sail:12"""
    if bits & 0xFC4007FF == 0x7C000040:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return CMP(Unsigned, BF, L, RA, RB)
    return None


def assembly_forwards_CMP(sign: signedness, BF: Bits3, L: Bits1, RA: Bits5, RB: Bits5) -> str:
    """compare.sail:17"""
    if leading_field_forwards_matches(BF) and two_regs_forwards_matches(RA, RB):
        return (
            compare_mnemonic_forwards(sign)
            + w_or_d_forwards(L)
            + " "
            + leading_field_forwards(BF)
            + two_regs_forwards(RA, RB)
        )
    if field_forwards_matches(BF) and two_regs_forwards_matches(RA, RB):
        return (
            compare_mnemonic_forwards(sign)
            + " "
            + field_forwards(BF)
            + ", "
            + flag_forwards(L)
            + ", "
            + two_regs_forwards(RA, RB)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_CMP(sign: signedness, BF: Bits3, L: Bits1, RA: Bits5, RB: Bits5) -> bool:
    """compare.sail:17"""
    if leading_field_forwards_matches(BF) and two_regs_forwards_matches(RA, RB):
        return True
    return field_forwards_matches(BF) and two_regs_forwards_matches(RA, RB)


def assembly_backwards_CMP(text: str) -> instruction | None:
    """compare.sail:17"""
    for end in range(len(text), -1, -1):
        if compare_mnemonic_backwards_matches(text[:end]):
            sign = compare_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and w_or_d_backwards_matches(text[end:end_2]):
                    L = w_or_d_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if leading_field_backwards_matches(text[end_2 + 1:end_3]):
                            BF = leading_field_backwards(text[end_2 + 1:end_3])
                            if two_regs_backwards_matches(text[end_3:]):
                                RA, RB = two_regs_backwards(text[end_3:])
                                return CMP(sign, BF, L, RA, RB)
    return None


def assembly_backwards_CMP_2(text: str) -> instruction | None:
    """compare.sail:19"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and compare_mnemonic_backwards_matches(text[:end]):
            sign = compare_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and field_backwards_matches(text[end + 1:end_2]):
                    BF = field_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and flag_backwards_matches(text[end_2 + 2:end_3]):
                            L = flag_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if two_regs_backwards_matches(value):
                                RA, RB = two_regs_backwards(value)
                                return CMP(sign, BF, L, RA, RB)
    return None


def encoding_forwards_CMPI(BF: Bits3, L: Bits1, RA: Bits5, SI: Bits16) -> Bits32:
    """compare.sail:26"""
    return ((((0b001011 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 16 | SI


def encoding_backwards_CMPI(bits: Bits32) -> instruction | None:
    """compare.sail:26"""
    if bits & 0xFC400000 == 0x2C000000:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return CMPI(BF, L, RA, SI)
    return None


def assembly_forwards_CMPI(BF: Bits3, L: Bits1, RA: Bits5, SI: Bits16) -> str:
    """compare.sail:30"""
    if leading_field_forwards_matches(BF) and reg_forwards_matches(RA) and simm16_forwards_matches(SI):
        return (
            "cmp"
            + w_or_d_forwards(L)
            + "i "
            + leading_field_forwards(BF)
            + reg_forwards(RA)
            + ", "
            + simm16_forwards(SI)
        )
    if field_forwards_matches(BF) and reg_forwards_matches(RA) and simm16_forwards_matches(SI):
        return (
            "cmpi "
            + field_forwards(BF)
            + ", "
            + flag_forwards(L)
            + ", "
            + reg_forwards(RA)
            + ", "
            + simm16_forwards(SI)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_CMPI(BF: Bits3, L: Bits1, RA: Bits5, SI: Bits16) -> bool:
    """compare.sail:30"""
    if leading_field_forwards_matches(BF) and reg_forwards_matches(RA) and simm16_forwards_matches(SI):
        return True
    return field_forwards_matches(BF) and reg_forwards_matches(RA) and simm16_forwards_matches(SI)


def assembly_backwards_CMPI(text: str) -> instruction | None:
    """compare.sail:30"""
    if text.startswith("cmp"):
        for end in range(len(text), 2, -1):
            if text.startswith("i ", end) and w_or_d_backwards_matches(text[3:end]):
                L = w_or_d_backwards(text[3:end])
                for end_2 in range(len(text), end + 1, -1):
                    if leading_field_backwards_matches(text[end + 2:end_2]):
                        BF = leading_field_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2:end_3]):
                                RA = reg_backwards(text[end_2:end_3])
                                value = text[end_3 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return CMPI(BF, L, RA, SI)
    return None


def assembly_backwards_CMPI_2(text: str) -> instruction | None:
    """compare.sail:32"""
    if text.startswith("cmpi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[5:end]):
                BF = field_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and flag_backwards_matches(text[end + 2:end_2]):
                        L = flag_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                                RA = reg_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return CMPI(BF, L, RA, SI)
    return None


def encoding_forwards_CMPLI(BF: Bits3, L: Bits1, RA: Bits5, UI: Bits16) -> Bits32:
    """compare.sail:39"""
    return ((((0b001010 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 16 | UI


def encoding_backwards_CMPLI(bits: Bits32) -> instruction | None:
    """compare.sail:39"""
    if bits & 0xFC400000 == 0x28000000:
        BF = bits >> 23 & 0x7
        L = bits >> 21 & 1
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return CMPLI(BF, L, RA, UI)
    return None


def assembly_forwards_CMPLI(BF: Bits3, L: Bits1, RA: Bits5, UI: Bits16) -> str:
    """compare.sail:43"""
    if leading_field_forwards_matches(BF) and reg_forwards_matches(RA) and uimm16_forwards_matches(UI):
        return (
            "cmpl"
            + w_or_d_forwards(L)
            + "i "
            + leading_field_forwards(BF)
            + reg_forwards(RA)
            + ", "
            + uimm16_forwards(UI)
        )
    if field_forwards_matches(BF) and reg_forwards_matches(RA) and uimm16_forwards_matches(UI):
        return (
            "cmpli "
            + field_forwards(BF)
            + ", "
            + flag_forwards(L)
            + ", "
            + reg_forwards(RA)
            + ", "
            + uimm16_forwards(UI)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_CMPLI(BF: Bits3, L: Bits1, RA: Bits5, UI: Bits16) -> bool:
    """compare.sail:43"""
    if leading_field_forwards_matches(BF) and reg_forwards_matches(RA) and uimm16_forwards_matches(UI):
        return True
    return field_forwards_matches(BF) and reg_forwards_matches(RA) and uimm16_forwards_matches(UI)


def assembly_backwards_CMPLI(text: str) -> instruction | None:
    """compare.sail:43"""
    if text.startswith("cmpl"):
        for end in range(len(text), 3, -1):
            if text.startswith("i ", end) and w_or_d_backwards_matches(text[4:end]):
                L = w_or_d_backwards(text[4:end])
                for end_2 in range(len(text), end + 1, -1):
                    if leading_field_backwards_matches(text[end + 2:end_2]):
                        BF = leading_field_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2:end_3]):
                                RA = reg_backwards(text[end_2:end_3])
                                value = text[end_3 + 2:]
                                if uimm16_backwards_matches(value):
                                    UI = uimm16_backwards(value)
                                    return CMPLI(BF, L, RA, UI)
    return None


def assembly_backwards_CMPLI_2(text: str) -> instruction | None:
    """compare.sail:45"""
    if text.startswith("cmpli "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[6:end]):
                BF = field_backwards(text[6:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and flag_backwards_matches(text[end + 2:end_2]):
                        L = flag_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                                RA = reg_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if uimm16_backwards_matches(value):
                                    UI = uimm16_backwards(value)
                                    return CMPLI(BF, L, RA, UI)
    return None


def trap_if(TO: Bits5, L: Bits1, a: Bits64, b: Bits64) -> None:
    """The bits of TO select less, greater and equal, then less and greater without a sign.

    compare.sail:51
    """
    arithmetic = compare(operand(Signed, L, a), operand(Signed, L, b))
    logical = compare(operand(Unsigned, L, a), operand(Unsigned, L, b))
    if TO & (arithmetic << 2 | (logical >> 1 & 0x3)) != 0b00000:
        raise Thrown(Trap(), "compare.sail:54")


def trap_condition_forwards(bits: Bits5) -> str:
    """compare.sail:57"""
    if bits in _TRAP_CONDITION_FORWARDS:
        return _TRAP_CONDITION_FORWARDS[bits]
    raise Failure("compare.sail:57", "no pattern matches")


_TRAP_CONDITION_FORWARDS: dict[Bits5, str] = {
    0b10000: "lt",
    0b10100: "le",
    0b00100: "eq",
    0b01100: "ge",
    0b01000: "gt",
    0b11000: "ne",
    0b00010: "llt",
    0b00110: "lle",
    0b00101: "lge",
    0b00001: "lgt",
    0b11111: "u",
}


def trap_condition_forwards_matches(bits: Bits5) -> bool:
    """compare.sail:57"""
    return _TRAP_CONDITION_FORWARDS_MATCHES.get(bits, False)


_TRAP_CONDITION_FORWARDS_MATCHES: dict[Bits5, bool] = {
    0b10000: True,
    0b10100: True,
    0b00100: True,
    0b01100: True,
    0b01000: True,
    0b11000: True,
    0b00010: True,
    0b00110: True,
    0b00101: True,
    0b00001: True,
    0b11111: True,
}


def trap_condition_backwards(text: str) -> Bits5:
    """compare.sail:57"""
    if text in _TRAP_CONDITION_BACKWARDS:
        return _TRAP_CONDITION_BACKWARDS[text]
    raise Failure("compare.sail:57", "no pattern matches")


_TRAP_CONDITION_BACKWARDS: dict[str, Bits5] = {
    "lt": 0b10000,
    "le": 0b10100,
    "eq": 0b00100,
    "ge": 0b01100,
    "gt": 0b01000,
    "ne": 0b11000,
    "llt": 0b00010,
    "lle": 0b00110,
    "lge": 0b00101,
    "lgt": 0b00001,
    "u": 0b11111,
    "nl": 0b01100,
    "ng": 0b10100,
    "lnl": 0b00101,
    "lng": 0b00110,
}


def trap_condition_backwards_matches(text: str) -> bool:
    """compare.sail:57"""
    return _TRAP_CONDITION_BACKWARDS_MATCHES.get(text, False)


_TRAP_CONDITION_BACKWARDS_MATCHES: dict[str, bool] = {
    "lt": True,
    "le": True,
    "eq": True,
    "ge": True,
    "gt": True,
    "ne": True,
    "llt": True,
    "lle": True,
    "lge": True,
    "lgt": True,
    "u": True,
    "nl": True,
    "ng": True,
    "lnl": True,
    "lng": True,
}


def encoding_forwards_TRAP(field: Bits1, TO: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
    """compare.sail:77"""
    match field:
        case 0:
            return ((((0b011111 << 5 | TO) << 5 | RA) << 5 | RB) << 10 | 0x4) << 1
        case 1:
            return ((((0b011111 << 5 | TO) << 5 | RA) << 5 | RB) << 10 | 0x44) << 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_TRAP(bits: Bits32) -> instruction | None:
    """compare.sail:77"""
    if bits & 0xFC0007FF == 0x7C000008:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TRAP(0, TO, RA, RB)
    return None


def encoding_backwards_TRAP_2(bits: Bits32) -> instruction | None:
    """compare.sail:78"""
    if bits & 0xFC0007FF == 0x7C000088:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TRAP(1, TO, RA, RB)
    return None


def assembly_forwards_TRAP(L: Bits1, TO: Bits5, RA: Bits5, RB: Bits5) -> str:
    """compare.sail:82"""
    match L, TO, RA, RB:
        case 0, 0b11111, 0b00000, 0b00000:
            return "trap"
        case _ if trap_condition_forwards_matches(TO) and two_regs_forwards_matches(RA, RB):
            return "t" + w_or_d_forwards(L) + trap_condition_forwards(TO) + " " + two_regs_forwards(RA, RB)
        case _ if uimm5_forwards_matches(TO) and two_regs_forwards_matches(RA, RB):
            return "t" + w_or_d_forwards(L) + " " + uimm5_forwards(TO) + ", " + two_regs_forwards(RA, RB)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_TRAP(L: Bits1, TO: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """compare.sail:82"""
    match L, TO, RA, RB:
        case 0, 0b11111, 0b00000, 0b00000:
            return True
        case _ if trap_condition_forwards_matches(TO) and two_regs_forwards_matches(RA, RB):
            return True
        case _ if uimm5_forwards_matches(TO) and two_regs_forwards_matches(RA, RB):
            return True
        case _:
            return False


def assembly_backwards_TRAP(text: str) -> instruction | None:
    """compare.sail:83"""
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if w_or_d_backwards_matches(text[1:end]):
                L = w_or_d_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and trap_condition_backwards_matches(text[end:end_2]):
                        TO = trap_condition_backwards(text[end:end_2])
                        value = text[end_2 + 1:]
                        if two_regs_backwards_matches(value):
                            RA, RB = two_regs_backwards(value)
                            return TRAP(L, TO, RA, RB)
    return None


def assembly_backwards_TRAP_2(text: str) -> instruction | None:
    """compare.sail:85"""
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and w_or_d_backwards_matches(text[1:end]):
                L = w_or_d_backwards(text[1:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end + 1:end_2]):
                        TO = uimm5_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if two_regs_backwards_matches(value):
                            RA, RB = two_regs_backwards(value)
                            return TRAP(L, TO, RA, RB)
    return None


def encoding_forwards_TRAP_IMMEDIATE(field: Bits1, TO: Bits5, RA: Bits5, SI: Bits16) -> Bits32:
    """compare.sail:91"""
    match field:
        case 0:
            return ((0b000011 << 5 | TO) << 5 | RA) << 16 | SI
        case 1:
            return ((0b000010 << 5 | TO) << 5 | RA) << 16 | SI
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_TRAP_IMMEDIATE(bits: Bits32) -> instruction | None:
    """compare.sail:91"""
    if bits & 0xFC000000 == 0xC000000:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return TRAP_IMMEDIATE(0, TO, RA, SI)
    return None


def encoding_backwards_TRAP_IMMEDIATE_2(bits: Bits32) -> instruction | None:
    """compare.sail:92"""
    if bits & 0xFC000000 == 0x8000000:
        TO = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return TRAP_IMMEDIATE(1, TO, RA, SI)
    return None


def assembly_forwards_TRAP_IMMEDIATE(L: Bits1, TO: Bits5, RA: Bits5, SI: Bits16) -> str:
    """compare.sail:96"""
    if trap_condition_forwards_matches(TO) and reg_forwards_matches(RA) and simm16_forwards_matches(SI):
        return (
            "t"
            + w_or_d_forwards(L)
            + trap_condition_forwards(TO)
            + "i "
            + reg_forwards(RA)
            + ", "
            + simm16_forwards(SI)
        )
    if uimm5_forwards_matches(TO) and reg_forwards_matches(RA) and simm16_forwards_matches(SI):
        return (
            "t"
            + w_or_d_forwards(L)
            + "i "
            + uimm5_forwards(TO)
            + ", "
            + reg_forwards(RA)
            + ", "
            + simm16_forwards(SI)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_TRAP_IMMEDIATE(L: Bits1, TO: Bits5, RA: Bits5, SI: Bits16) -> bool:
    """compare.sail:96"""
    if trap_condition_forwards_matches(TO) and reg_forwards_matches(RA) and simm16_forwards_matches(SI):
        return True
    return uimm5_forwards_matches(TO) and reg_forwards_matches(RA) and simm16_forwards_matches(SI)


def assembly_backwards_TRAP_IMMEDIATE(text: str) -> instruction | None:
    """compare.sail:96"""
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if w_or_d_backwards_matches(text[1:end]):
                L = w_or_d_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith("i ", end_2) and trap_condition_backwards_matches(text[end:end_2]):
                        TO = trap_condition_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                                RA = reg_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return TRAP_IMMEDIATE(L, TO, RA, SI)
    return None


def assembly_backwards_TRAP_IMMEDIATE_2(text: str) -> instruction | None:
    """compare.sail:98"""
    if text.startswith("t"):
        for end in range(len(text), 0, -1):
            if text.startswith("i ", end) and w_or_d_backwards_matches(text[1:end]):
                L = w_or_d_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end + 2:end_2]):
                        TO = uimm5_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                                RA = reg_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if simm16_backwards_matches(value):
                                    SI = simm16_backwards(value)
                                    return TRAP_IMMEDIATE(L, TO, RA, SI)
    return None


def encoding_forwards_ISEL(RT: Bits5, RA: Bits5, RB: Bits5, selector: Bits5) -> Bits32:
    """compare.sail:105"""
    return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 5 | selector) << 5 | 0b01111) << 1


def encoding_backwards_ISEL(bits: Bits32) -> instruction | None:
    """compare.sail:105"""
    if bits & 0xFC00003F == 0x7C00001E:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        selector = bits >> 6 & 0x1F
        return ISEL(RT, RA, RB, selector)
    return None


def assembly_forwards_ISEL(RT: Bits5, RA: Bits5, RB: Bits5, selector: Bits5) -> str:
    """compare.sail:113"""
    if (
        selector & 0b11100 == 0b00000
        and selector & 0x3 != 0b11
        and reg_forwards_matches(RT)
        and indexed_forwards_matches(RA, RB)
    ):
        which = selector & 0x3
        return (
            "isel" + bit_in_field_forwards(which) + " " + reg_forwards(RT) + ", " + indexed_forwards(RA, RB)
        )
    if (
        reg_forwards_matches(RT)
        and indexed_forwards_matches(RA, RB)
        and condition_bit_forwards_matches(selector)
    ):
        return (
            "isel "
            + reg_forwards(RT)
            + ", "
            + indexed_forwards(RA, RB)
            + ", "
            + condition_bit_forwards(selector)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_ISEL(RT: Bits5, RA: Bits5, RB: Bits5, selector: Bits5) -> bool:
    """compare.sail:113"""
    if (
        selector & 0b11100 == 0b00000
        and selector & 0x3 != 0b11
        and reg_forwards_matches(RT)
        and indexed_forwards_matches(RA, RB)
    ):
        return True
    return (
        reg_forwards_matches(RT)
        and indexed_forwards_matches(RA, RB)
        and condition_bit_forwards_matches(selector)
    )


def assembly_backwards_ISEL(text: str) -> instruction | None:
    """compare.sail:113"""
    if text.startswith("isel"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and bit_in_field_backwards_matches(text[4:end]):
                which = bit_in_field_backwards(text[4:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        RT = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            if which != 0b11:
                                return ISEL(RT, RA, RB, which)
    return None


def assembly_backwards_ISEL_2(text: str) -> instruction | None:
    """compare.sail:116"""
    if text.startswith("isel "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RT = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and indexed_backwards_matches(text[end + 2:end_2]):
                        RA, RB = indexed_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if condition_bit_backwards_matches(value):
                            selector = condition_bit_backwards(value)
                            return ISEL(RT, RA, RB, selector)
    return None
