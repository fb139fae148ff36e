# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of compare.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown

from ..datatypes import Signed, Trap, Unsigned, signedness
from .multiply_divide import operand, w_or_d_forwards
from .operands import (
    bit_in_field_forwards,
    condition_bit_forwards,
    condition_bit_forwards_matches,
    field_forwards,
    field_forwards_matches,
    flag_forwards,
    indexed_forwards,
    indexed_forwards_matches,
    leading_field_forwards,
    leading_field_forwards_matches,
    reg_forwards,
    reg_forwards_matches,
    simm16_forwards,
    simm16_forwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm16_forwards,
    uimm16_forwards_matches,
)
from .registers import compare


def compare_mnemonic_forwards(value: signedness) -> str:
    """compare.sail:5"""
    if value is Signed:
        return "cmp"
    return "cmpl"


def compare_mnemonic_forwards_matches(value: signedness) -> bool:
    """compare.sail:5"""
    return True


def compare_mnemonic_backwards(text: str) -> signedness:
    """compare.sail:5"""
    if text == "cmp":
        return Signed
    if text == "cmpl":
        return Unsigned
    raise Failure("compare.sail:5", "no pattern matches")


def compare_mnemonic_backwards_matches(text: str) -> bool:
    """compare.sail:5"""
    if text == "cmp":
        return True
    return text == "cmpl"


def encoding_forwards_CMP(field: signedness, BF: int, L: int, RA: int, RB: int) -> int:
    """compare.sail:11"""
    if field is Signed:
        return ((((((0b011111 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 5 | RB) << 10) << 1
    if field is Unsigned:
        return ((((((0b011111 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 5 | RB) << 10 | 0x20) << 1
    raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_CMP(sign: signedness, BF: int, L: int, RA: int, RB: int) -> str:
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


def encoding_forwards_CMPI(BF: int, L: int, RA: int, SI: int) -> int:
    """compare.sail:26"""
    return ((((0b001011 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 16 | SI


def assembly_forwards_CMPI(BF: int, L: int, RA: int, SI: int) -> str:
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


def encoding_forwards_CMPLI(BF: int, L: int, RA: int, UI: int) -> int:
    """compare.sail:39"""
    return ((((0b001010 << 3 | BF) << 1) << 1 | L) << 5 | RA) << 16 | UI


def assembly_forwards_CMPLI(BF: int, L: int, RA: int, UI: int) -> str:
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


def trap_if(TO: int, L: int, a: int, b: int) -> None:
    """The bits of TO select less, greater and equal, then less and greater without a sign.

    compare.sail:51
    """
    arithmetic = compare(operand(Signed, L, a), operand(Signed, L, b))
    logical = compare(operand(Unsigned, L, a), operand(Unsigned, L, b))
    if TO & (arithmetic << 2 | (logical >> 1 & 0x3)) != 0b00000:
        raise Thrown(Trap(), "compare.sail:54")


def trap_condition_forwards(bits: int) -> str:
    """compare.sail:57"""
    if bits in _TRAP_CONDITION_FORWARDS:
        return _TRAP_CONDITION_FORWARDS[bits]
    raise Failure("compare.sail:57", "no pattern matches")


_TRAP_CONDITION_FORWARDS: dict[int, str] = {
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


def trap_condition_forwards_matches(bits: int) -> bool:
    """compare.sail:57"""
    return _TRAP_CONDITION_FORWARDS_MATCHES.get(bits, False)


_TRAP_CONDITION_FORWARDS_MATCHES: dict[int, bool] = {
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


def trap_condition_backwards(text: str) -> int:
    """compare.sail:57"""
    if text in _TRAP_CONDITION_BACKWARDS:
        return _TRAP_CONDITION_BACKWARDS[text]
    raise Failure("compare.sail:57", "no pattern matches")


_TRAP_CONDITION_BACKWARDS: dict[str, int] = {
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


def encoding_forwards_TRAP(field: int, TO: int, RA: int, RB: int) -> int:
    """compare.sail:77"""
    if field == 0:
        return ((((0b011111 << 5 | TO) << 5 | RA) << 5 | RB) << 10 | 0x4) << 1
    if field == 1:
        return ((((0b011111 << 5 | TO) << 5 | RA) << 5 | RB) << 10 | 0x44) << 1
    raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_TRAP(L: int, TO: int, RA: int, RB: int) -> str:
    """compare.sail:82"""
    if L == 0 and TO == 0b11111 and RA == 0b00000 and RB == 0b00000:
        return "trap"
    if trap_condition_forwards_matches(TO) and two_regs_forwards_matches(RA, RB):
        return "t" + w_or_d_forwards(L) + trap_condition_forwards(TO) + " " + two_regs_forwards(RA, RB)
    if uimm5_forwards_matches(TO) and two_regs_forwards_matches(RA, RB):
        return "t" + w_or_d_forwards(L) + " " + uimm5_forwards(TO) + ", " + two_regs_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_TRAP_IMMEDIATE(field: int, TO: int, RA: int, SI: int) -> int:
    """compare.sail:91"""
    if field == 0:
        return ((0b000011 << 5 | TO) << 5 | RA) << 16 | SI
    if field == 1:
        return ((0b000010 << 5 | TO) << 5 | RA) << 16 | SI
    raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_TRAP_IMMEDIATE(L: int, TO: int, RA: int, SI: int) -> str:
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


def encoding_forwards_ISEL(RT: int, RA: int, RB: int, selector: int) -> int:
    """compare.sail:105"""
    return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 5 | selector) << 5 | 0b01111) << 1


def assembly_forwards_ISEL(RT: int, RA: int, RB: int, selector: int) -> str:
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
