# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of control.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    EQ,
    GE,
    GEU,
    LT,
    LTU,
    NE,
    Bits3,
    Bits5,
    Bits12,
    Bits13,
    Bits21,
    Bits32,
    Branch,
    JumpAndLink,
    JumpAndLinkRegister,
    condition,
    instruction,
)
from .operands import (
    offset_base_backwards,
    offset_base_backwards_matches,
    offset_base_forwards,
    offset_base_forwards_matches,
    simm12_backwards,
    simm12_backwards_matches,
    simm12_forwards,
    simm12_forwards_matches,
    simm13_backwards,
    simm13_backwards_matches,
    simm13_forwards,
    simm13_forwards_matches,
    simm21_backwards,
    simm21_backwards_matches,
    simm21_forwards,
    simm21_forwards_matches,
)
from .registers import ra, reg_backwards, reg_backwards_matches, reg_forwards, zero


def encoding_forwards_JumpAndLink(rd: Bits5, field: Bits21) -> Bits32:
    """control.sail:8"""
    if field & 1 == 0:
        i20 = field >> 20 & 1
        i19_12 = field >> 12 & 0xFF
        i11 = field >> 11 & 1
        i10_1 = field >> 1 & 0x3FF
        return ((((i20 << 10 | i10_1) << 1 | i11) << 8 | i19_12) << 5 | rd) << 7 | 0b1101111
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_JumpAndLink(rd: Bits5, field: Bits21) -> bool:
    """control.sail:8"""
    return field & 1 == 0


def encoding_backwards_JumpAndLink(bits: Bits32) -> instruction | None:
    """control.sail:8"""
    if bits & 0x7F == 0x6F:
        i20 = bits >> 31 & 1
        i10_1 = bits >> 21 & 0x3FF
        i11 = bits >> 20 & 1
        i19_12 = bits >> 12 & 0xFF
        rd = bits >> 7 & 0x1F
        return JumpAndLink(rd, (((i20 << 8 | i19_12) << 1 | i11) << 10 | i10_1) << 1)
    return None


def assembly_forwards_JumpAndLink(rd: Bits5, offset: Bits21) -> str:
    """control.sail:16"""
    if simm21_forwards_matches(offset):
        return "jal " + reg_forwards(rd) + ", " + simm21_forwards(offset)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_JumpAndLink(rd: Bits5, offset: Bits21) -> bool:
    """control.sail:16"""
    return simm21_forwards_matches(offset)


def assembly_backwards_JumpAndLink(text: str) -> instruction | None:
    """control.sail:16"""
    if text.startswith("jal "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if simm21_backwards_matches(value):
                    offset = simm21_backwards(value)
                    return JumpAndLink(rd, offset)
    return None


def assembly_backwards_JumpAndLink_2(text: str) -> instruction | None:
    """control.sail:18"""
    if text.startswith("j ") and simm21_backwards_matches(text[2:]):
        offset = simm21_backwards(text[2:])
        return JumpAndLink(zero, offset)
    return None


def assembly_backwards_JumpAndLink_3(text: str) -> instruction | None:
    """control.sail:19"""
    if text.startswith("jal ") and simm21_backwards_matches(text[4:]):
        offset = simm21_backwards(text[4:])
        return JumpAndLink(ra, offset)
    return None


def encoding_forwards_JumpAndLinkRegister(rd: Bits5, rs1: Bits5, offset: Bits12) -> Bits32:
    """control.sail:25"""
    return (((offset << 5 | rs1) << 3) << 5 | rd) << 7 | 0b1100111


def encoding_backwards_JumpAndLinkRegister(bits: Bits32) -> instruction | None:
    """control.sail:25"""
    if bits & 0x707F == 0x67:
        offset = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return JumpAndLinkRegister(rd, rs1, offset)
    return None


def assembly_forwards_JumpAndLinkRegister(rd: Bits5, rs1: Bits5, offset: Bits12) -> str:
    """control.sail:33"""
    if offset_base_forwards_matches(offset, rs1):
        return "jalr " + reg_forwards(rd) + ", " + offset_base_forwards(offset, rs1)
    if simm12_forwards_matches(offset):
        return "jalr " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + simm12_forwards(offset)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_JumpAndLinkRegister(rd: Bits5, rs1: Bits5, offset: Bits12) -> bool:
    """control.sail:33"""
    if offset_base_forwards_matches(offset, rs1):
        return True
    return simm12_forwards_matches(offset)


def assembly_backwards_JumpAndLinkRegister(text: str) -> instruction | None:
    """control.sail:33"""
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if offset_base_backwards_matches(value):
                    offset, rs1 = offset_base_backwards(value)
                    return JumpAndLinkRegister(rd, rs1, offset)
    return None


def assembly_backwards_JumpAndLinkRegister_2(text: str) -> instruction | None:
    """control.sail:35"""
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if simm12_backwards_matches(value):
                            offset = simm12_backwards(value)
                            return JumpAndLinkRegister(rd, rs1, offset)
    return None


def assembly_backwards_JumpAndLinkRegister_3(text: str) -> instruction | None:
    """control.sail:38"""
    if text.startswith("jalr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return JumpAndLinkRegister(rd, rs, 0)
    return None


def assembly_backwards_JumpAndLinkRegister_4(text: str) -> instruction | None:
    """control.sail:39"""
    if text.startswith("jalr ") and reg_backwards_matches(text[5:]):
        rs = reg_backwards(text[5:])
        return JumpAndLinkRegister(ra, rs, 0)
    return None


def assembly_backwards_JumpAndLinkRegister_5(text: str) -> instruction | None:
    """control.sail:40"""
    if text.startswith("jalr ") and offset_base_backwards_matches(text[5:]):
        offset, rs = offset_base_backwards(text[5:])
        return JumpAndLinkRegister(ra, rs, offset)
    return None


def assembly_backwards_JumpAndLinkRegister_6(text: str) -> instruction | None:
    """control.sail:41"""
    if text.startswith("jr ") and reg_backwards_matches(text[3:]):
        rs = reg_backwards(text[3:])
        return JumpAndLinkRegister(zero, rs, 0)
    return None


def assembly_backwards_JumpAndLinkRegister_7(text: str) -> instruction | None:
    """control.sail:42"""
    if text.startswith("jr ") and offset_base_backwards_matches(text[3:]):
        offset, rs = offset_base_backwards(text[3:])
        return JumpAndLinkRegister(zero, rs, offset)
    return None


def assembly_backwards_JumpAndLinkRegister_8() -> instruction:
    """control.sail:43"""
    return JumpAndLinkRegister(zero, ra, 0)


def condition_bits_forwards(condition: condition) -> Bits3:
    """control.sail:51"""
    return _CONDITION_BITS_FORWARDS[condition]


_CONDITION_BITS_FORWARDS: dict[condition, Bits3] = {
    EQ: 0b000,
    NE: 0b001,
    LT: 0b100,
    GE: 0b101,
    LTU: 0b110,
    GEU: 0b111,
}


def condition_bits_forwards_matches(condition: condition) -> bool:
    """control.sail:51"""
    return True


def condition_bits_backwards(bits: Bits3) -> condition:
    """control.sail:51"""
    if bits in _CONDITION_BITS_BACKWARDS:
        return _CONDITION_BITS_BACKWARDS[bits]
    raise Failure("control.sail:51", "no pattern matches")


_CONDITION_BITS_BACKWARDS: dict[Bits3, condition] = {
    0b000: EQ,
    0b001: NE,
    0b100: LT,
    0b101: GE,
    0b110: LTU,
    0b111: GEU,
}


def condition_bits_backwards_matches(bits: Bits3) -> bool:
    """control.sail:51"""
    return _CONDITION_BITS_BACKWARDS_MATCHES.get(bits, False)


_CONDITION_BITS_BACKWARDS_MATCHES: dict[Bits3, bool] = {
    0b000: True,
    0b001: True,
    0b100: True,
    0b101: True,
    0b110: True,
    0b111: True,
}


def encoding_forwards_Branch(cond: condition, rs1: Bits5, rs2: Bits5, field: Bits13) -> Bits32:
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


def encoding_forwards_matches_Branch(cond: condition, rs1: Bits5, rs2: Bits5, field: Bits13) -> bool:
    """control.sail:54"""
    return field & 1 == 0


def encoding_backwards_Branch(bits: Bits32) -> instruction | None:
    """control.sail:54"""
    if bits & 0x7F == 0x63 and condition_bits_backwards_matches(bits >> 12 & 0x7):
        i12 = bits >> 31 & 1
        i10_5 = bits >> 25 & 0x3F
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        i4_1 = bits >> 8 & 0xF
        i11 = bits >> 7 & 1
        cond = condition_bits_backwards(bits >> 12 & 0x7)
        return Branch(cond, rs1, rs2, (((i12 << 1 | i11) << 6 | i10_5) << 4 | i4_1) << 1)
    return None


def encoding_backwards_matches_Branch(bits: Bits32) -> bool | None:
    """control.sail:54"""
    if bits & 0x7F == 0x63 and condition_bits_backwards_matches(bits >> 12 & 0x7):
        condition_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def branch_mnemonic_forwards(condition: condition) -> str:
    """control.sail:72"""
    return _BRANCH_MNEMONIC_FORWARDS[condition]


_BRANCH_MNEMONIC_FORWARDS: dict[condition, str] = {
    EQ: "beq",
    NE: "bne",
    LT: "blt",
    GE: "bge",
    LTU: "bltu",
    GEU: "bgeu",
}


def branch_mnemonic_forwards_matches(condition: condition) -> bool:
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


def assembly_forwards_Branch(cond: condition, rs1: Bits5, rs2: Bits5, offset: Bits13) -> str:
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


def assembly_forwards_matches_Branch(cond: condition, rs1: Bits5, rs2: Bits5, offset: Bits13) -> bool:
    """control.sail:75"""
    if simm13_forwards_matches(offset):
        return True
    return swapped_mnemonic_forwards_matches(cond) and simm13_forwards_matches(offset)


def assembly_backwards_Branch(text: str) -> instruction | None:
    """control.sail:75"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and branch_mnemonic_backwards_matches(text[:end]):
            cond = branch_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    rs1 = reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs2 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if simm13_backwards_matches(value):
                                offset = simm13_backwards(value)
                                return Branch(cond, rs1, rs2, offset)
    return None


def swapped_mnemonic_forwards(condition: condition) -> str:
    """control.sail:78"""
    match condition:
        case datatypes.LT:
            return "bgt"
        case datatypes.GE:
            return "ble"
        case datatypes.LTU:
            return "bgtu"
        case datatypes.GEU:
            return "bleu"
        case _:
            raise Failure("control.sail:78", "no pattern matches")


def swapped_mnemonic_forwards_matches(condition: condition) -> bool:
    """control.sail:78"""
    match condition:
        case datatypes.LT:
            return True
        case datatypes.GE:
            return True
        case datatypes.LTU:
            return True
        case datatypes.GEU:
            return True
        case _:
            return False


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


def assembly_backwards_Branch_2(text: str) -> instruction | None:
    """control.sail:79"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and swapped_mnemonic_backwards_matches(text[:end]):
            cond = swapped_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    rs2 = reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if simm13_backwards_matches(value):
                                offset = simm13_backwards(value)
                                return Branch(cond, rs1, rs2, offset)
    return None


def assembly_backwards_Branch_3(text: str) -> instruction | None:
    """control.sail:83"""
    for end in range(len(text), -1, -1):
        if text.startswith("z ", end) and branch_mnemonic_backwards_matches(text[:end]):
            cond = branch_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                    rs = reg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if simm13_backwards_matches(value):
                        offset = simm13_backwards(value)
                        return Branch(cond, rs, zero, offset)
    return None


def assembly_backwards_Branch_4(text: str) -> instruction | None:
    """control.sail:85"""
    for end in range(len(text), -1, -1):
        if text.startswith("z ", end) and swapped_mnemonic_backwards_matches(text[:end]):
            cond = swapped_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                    rs = reg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if simm13_backwards_matches(value):
                        offset = simm13_backwards(value)
                        return Branch(cond, zero, rs, offset)
    return None
