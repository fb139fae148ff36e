# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of fence.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    Bits4,
    Bits5,
    Bits12,
    Bits32,
    Fence,
    ReservedFence,
    ReservedFenceInstructions,
    instruction,
)
from .operands import (
    hex12_backwards,
    hex12_backwards_matches,
    hex12_forwards,
    hex12_forwards_matches,
    uimm4_backwards,
    uimm4_backwards_matches,
    uimm4_forwards,
    uimm4_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards


def fence_set_name_forwards(bits: Bits4) -> str:
    """fence.sail:14"""
    return _FENCE_SET_NAME_FORWARDS[bits]


_FENCE_SET_NAME_FORWARDS: dict[Bits4, str] = {
    0: "0",
    1: "w",
    0x2: "r",
    0x3: "rw",
    0x4: "o",
    0x5: "ow",
    0x6: "or",
    0x7: "orw",
    0x8: "i",
    0x9: "iw",
    0xA: "ir",
    0xB: "irw",
    0xC: "io",
    0xD: "iow",
    0xE: "ior",
    0xF: "iorw",
}


def fence_set_name_forwards_matches(bits: Bits4) -> bool:
    """fence.sail:14"""
    return True


def fence_set_name_backwards(text: str) -> Bits4:
    """fence.sail:14"""
    if text in _FENCE_SET_NAME_BACKWARDS:
        return _FENCE_SET_NAME_BACKWARDS[text]
    raise Failure("fence.sail:14", "no pattern matches")


_FENCE_SET_NAME_BACKWARDS: dict[str, Bits4] = {
    "0": 0,
    "w": 1,
    "r": 0x2,
    "rw": 0x3,
    "o": 0x4,
    "ow": 0x5,
    "or": 0x6,
    "orw": 0x7,
    "i": 0x8,
    "iw": 0x9,
    "ir": 0xA,
    "irw": 0xB,
    "io": 0xC,
    "iow": 0xD,
    "ior": 0xE,
    "iorw": 0xF,
}


def fence_set_name_backwards_matches(text: str) -> bool:
    """fence.sail:14"""
    return _FENCE_SET_NAME_BACKWARDS_MATCHES.get(text, False)


_FENCE_SET_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "0": True,
    "w": True,
    "r": True,
    "rw": True,
    "o": True,
    "ow": True,
    "or": True,
    "orw": True,
    "i": True,
    "iw": True,
    "ir": True,
    "irw": True,
    "io": True,
    "iow": True,
    "ior": True,
    "iorw": True,
}


def encoding_forwards_Fence(pred: Bits4, succ: Bits4) -> Bits32:
    """fence.sail:25"""
    return ((((pred << 4 | succ) << 5) << 3) << 5) << 7 | 0b0001111


def encoding_backwards_Fence(bits: Bits32) -> instruction | None:
    """fence.sail:25"""
    if bits & 0xF00FFFFF == 0xF:
        pred = bits >> 24 & 0xF
        succ = bits >> 20 & 0xF
        return Fence(pred, succ)
    return None


def assembly_forwards_Fence(pred: Bits4, succ: Bits4) -> str:
    """fence.sail:41"""
    return "fence " + fence_set_name_forwards(pred) + ", " + fence_set_name_forwards(succ)


def assembly_backwards_Fence(text: str) -> instruction | None:
    """fence.sail:41"""
    if text.startswith("fence "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and fence_set_name_backwards_matches(text[6:end]):
                pred = fence_set_name_backwards(text[6:end])
                value = text[end + 2:]
                if fence_set_name_backwards_matches(value):
                    succ = fence_set_name_backwards(value)
                    return Fence(pred, succ)
    return None


def encoding_forwards_FenceTSO() -> Bits32:
    """fence.sail:50"""
    return 0x8330000F


def assembly_forwards_FenceTSO() -> str:
    """fence.sail:54"""
    return "fence.tso"


def encoding_forwards_FenceInstructions() -> Bits32:
    """fence.sail:60"""
    return 0x100F


def assembly_forwards_FenceInstructions() -> str:
    """fence.sail:64"""
    return "fence.i"


def encoding_forwards_ReservedFence(rd: Bits5, rs1: Bits5, fm: Bits4, pred: Bits4, succ: Bits4) -> Bits32:
    """fence.sail:71"""
    return (((((fm << 4 | pred) << 4 | succ) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0001111


def encoding_backwards_ReservedFence(bits: Bits32) -> instruction | None:
    """fence.sail:71"""
    if bits & 0x707F == 0xF:
        fm = bits >> 28 & 0xF
        pred = bits >> 24 & 0xF
        succ = bits >> 20 & 0xF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return ReservedFence(rd, rs1, fm, pred, succ)
    return None


def assembly_forwards_ReservedFence(rd: Bits5, rs1: Bits5, fm: Bits4, pred: Bits4, succ: Bits4) -> str:
    """fence.sail:76"""
    if uimm4_forwards_matches(fm):
        return (
            "fence.reserved "
            + reg_forwards(rd)
            + ", "
            + reg_forwards(rs1)
            + ", "
            + uimm4_forwards(fm)
            + ", "
            + fence_set_name_forwards(pred)
            + ", "
            + fence_set_name_forwards(succ)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_ReservedFence(
    rd: Bits5,
    rs1: Bits5,
    fm: Bits4,
    pred: Bits4,
    succ: Bits4,
) -> bool:
    """fence.sail:76"""
    return uimm4_forwards_matches(fm)


def assembly_backwards_ReservedFence(text: str) -> instruction | None:
    """fence.sail:76"""
    if text.startswith("fence.reserved "):
        for end in range(len(text), 14, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[15:end]):
                rd = reg_backwards(text[15:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if (
                                text.startswith(", ", end_3)
                                and uimm4_backwards_matches(text[end_2 + 2:end_3])
                            ):
                                fm = uimm4_backwards(text[end_2 + 2:end_3])
                                for end_4 in range(len(text), end_3 + 1, -1):
                                    if (
                                        text.startswith(", ", end_4)
                                        and fence_set_name_backwards_matches(text[end_3 + 2:end_4])
                                    ):
                                        pred = fence_set_name_backwards(text[end_3 + 2:end_4])
                                        value = text[end_4 + 2:]
                                        if fence_set_name_backwards_matches(value):
                                            succ = fence_set_name_backwards(value)
                                            return ReservedFence(rd, rs1, fm, pred, succ)
    return None


def encoding_forwards_ReservedFenceInstructions(rd: Bits5, rs1: Bits5, imm: Bits12) -> Bits32:
    """fence.sail:82"""
    return (((imm << 5 | rs1) << 3 | 0b001) << 5 | rd) << 7 | 0b0001111


def encoding_backwards_ReservedFenceInstructions(bits: Bits32) -> instruction | None:
    """fence.sail:82"""
    if bits & 0x707F == 0x100F:
        imm = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return ReservedFenceInstructions(rd, rs1, imm)
    return None


def assembly_forwards_ReservedFenceInstructions(rd: Bits5, rs1: Bits5, imm: Bits12) -> str:
    """fence.sail:86"""
    if hex12_forwards_matches(imm):
        return "fence.i.reserved " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + hex12_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_ReservedFenceInstructions(rd: Bits5, rs1: Bits5, imm: Bits12) -> bool:
    """fence.sail:86"""
    return hex12_forwards_matches(imm)


def assembly_backwards_ReservedFenceInstructions(text: str) -> instruction | None:
    """fence.sail:86"""
    if text.startswith("fence.i.reserved "):
        for end in range(len(text), 16, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[17:end]):
                rd = reg_backwards(text[17:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if hex12_backwards_matches(value):
                            imm = hex12_backwards(value)
                            return ReservedFenceInstructions(rd, rs1, imm)
    return None
