# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of control.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import EQ, GE, GEU, LT, LTU, NE, condition
from .operands import (
    offset_base_forwards,
    offset_base_forwards_matches,
    simm12_forwards,
    simm12_forwards_matches,
    simm13_forwards,
    simm13_forwards_matches,
    simm21_forwards,
    simm21_forwards_matches,
)
from .registers import reg_forwards


def encoding_forwards_JumpAndLink(rd: int, field: int) -> int:
    """control.sail:8"""
    if field & 1 == 0:
        i20 = field >> 20 & 1
        i19_12 = field >> 12 & 0xFF
        i11 = field >> 11 & 1
        i10_1 = field >> 1 & 0x3FF
        return ((((i20 << 10 | i10_1) << 1 | i11) << 8 | i19_12) << 5 | rd) << 7 | 0b1101111
    raise Failure("instructions.sail:7", "no pattern matches")


def assembly_forwards_JumpAndLink(rd: int, offset: int) -> str:
    """control.sail:16"""
    if simm21_forwards_matches(offset):
        return "jal " + reg_forwards(rd) + ", " + simm21_forwards(offset)
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_JumpAndLinkRegister(rd: int, rs1: int, offset: int) -> int:
    """control.sail:25"""
    return (((offset << 5 | rs1) << 3) << 5 | rd) << 7 | 0b1100111


def assembly_forwards_JumpAndLinkRegister(rd: int, rs1: int, offset: int) -> str:
    """control.sail:33"""
    if offset_base_forwards_matches(offset, rs1):
        return "jalr " + reg_forwards(rd) + ", " + offset_base_forwards(offset, rs1)
    if simm12_forwards_matches(offset):
        return "jalr " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + simm12_forwards(offset)
    raise Failure("instructions.sail:16", "no pattern matches")


def condition_bits_forwards(value: condition) -> int:
    """control.sail:51"""
    return _CONDITION_BITS_FORWARDS[value]


_CONDITION_BITS_FORWARDS: dict[condition, int] = {
    EQ: 0b000,
    NE: 0b001,
    LT: 0b100,
    GE: 0b101,
    LTU: 0b110,
    GEU: 0b111,
}


def condition_bits_forwards_matches(value: condition) -> bool:
    """control.sail:51"""
    return True


def condition_bits_backwards(bits: int) -> condition:
    """control.sail:51"""
    if bits in _CONDITION_BITS_BACKWARDS:
        return _CONDITION_BITS_BACKWARDS[bits]
    raise Failure("control.sail:51", "no pattern matches")


_CONDITION_BITS_BACKWARDS: dict[int, condition] = {
    0b000: EQ,
    0b001: NE,
    0b100: LT,
    0b101: GE,
    0b110: LTU,
    0b111: GEU,
}


def condition_bits_backwards_matches(bits: int) -> bool:
    """control.sail:51"""
    return _CONDITION_BITS_BACKWARDS_MATCHES.get(bits, False)


_CONDITION_BITS_BACKWARDS_MATCHES: dict[int, bool] = {
    0b000: True,
    0b001: True,
    0b100: True,
    0b101: True,
    0b110: True,
    0b111: True,
}


def encoding_forwards_Branch(cond: condition, rs1: int, rs2: int, field: int) -> int:
    """control.sail:54"""
    if field & 1 == 0:
        i12 = field >> 12 & 1
        i11 = field >> 11 & 1
        i10_5 = field >> 5 & 0x3F
        i4_1 = field >> 1 & 0xF
        return (
            (
                (
                    ((((i12 << 6 | i10_5) << 5 | rs2) << 5 | rs1) << 3 | condition_bits_forwards(cond)) << 4
                    | i4_1
                )
                << 1
                | i11
            )
            << 7
            | 0b1100011
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def branch_mnemonic_forwards(value: condition) -> str:
    """control.sail:72"""
    return _BRANCH_MNEMONIC_FORWARDS[value]


_BRANCH_MNEMONIC_FORWARDS: dict[condition, str] = {
    EQ: "beq",
    NE: "bne",
    LT: "blt",
    GE: "bge",
    LTU: "bltu",
    GEU: "bgeu",
}


def branch_mnemonic_forwards_matches(value: condition) -> bool:
    """control.sail:72"""
    return True


def branch_mnemonic_backwards(text: str) -> condition:
    """control.sail:72"""
    if text in _BRANCH_MNEMONIC_BACKWARDS:
        return _BRANCH_MNEMONIC_BACKWARDS[text]
    raise Failure("control.sail:72", "no pattern matches")


_BRANCH_MNEMONIC_BACKWARDS: dict[str, condition] = {
    "beq": EQ,
    "bne": NE,
    "blt": LT,
    "bge": GE,
    "bltu": LTU,
    "bgeu": GEU,
}


def branch_mnemonic_backwards_matches(text: str) -> bool:
    """control.sail:72"""
    return _BRANCH_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_BRANCH_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "beq": True,
    "bne": True,
    "blt": True,
    "bge": True,
    "bltu": True,
    "bgeu": True,
}


def assembly_forwards_Branch(cond: condition, rs1: int, rs2: int, offset: int) -> str:
    """control.sail:75"""
    if simm13_forwards_matches(offset):
        return (
            branch_mnemonic_forwards(cond)
            + " "
            + reg_forwards(rs1)
            + ", "
            + reg_forwards(rs2)
            + ", "
            + simm13_forwards(offset)
        )
    if swapped_mnemonic_forwards_matches(cond) and simm13_forwards_matches(offset):
        return (
            swapped_mnemonic_forwards(cond)
            + " "
            + reg_forwards(rs2)
            + ", "
            + reg_forwards(rs1)
            + ", "
            + simm13_forwards(offset)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def swapped_mnemonic_forwards(value: condition) -> str:
    """control.sail:78"""
    if value is LT:
        return "bgt"
    if value is GE:
        return "ble"
    if value is LTU:
        return "bgtu"
    if value is GEU:
        return "bleu"
    raise Failure("control.sail:78", "no pattern matches")


def swapped_mnemonic_forwards_matches(value: condition) -> bool:
    """control.sail:78"""
    if value is LT:
        return True
    if value is GE:
        return True
    if value is LTU:
        return True
    return value is GEU


def swapped_mnemonic_backwards(text: str) -> condition:
    """control.sail:78"""
    match text:
        case "bgt":
            return LT
        case "ble":
            return GE
        case "bgtu":
            return LTU
        case "bleu":
            return GEU
        case _:
            raise Failure("control.sail:78", "no pattern matches")


def swapped_mnemonic_backwards_matches(text: str) -> bool:
    """control.sail:78"""
    match text:
        case "bgt":
            return True
        case "ble":
            return True
        case "bgtu":
            return True
        case "bleu":
            return True
        case _:
            return False
