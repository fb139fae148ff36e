# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of fence.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .operands import hex12_forwards, hex12_forwards_matches, uimm4_forwards, uimm4_forwards_matches
from .registers import reg_forwards


def fence_set_name_forwards(bits: int) -> str:
    """fence.sail:14"""
    return _FENCE_SET_NAME_FORWARDS[bits]


_FENCE_SET_NAME_FORWARDS: dict[int, str] = {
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


def fence_set_name_forwards_matches(bits: int) -> bool:
    """fence.sail:14"""
    return True


def fence_set_name_backwards(text: str) -> int:
    """fence.sail:14"""
    if text in _FENCE_SET_NAME_BACKWARDS:
        return _FENCE_SET_NAME_BACKWARDS[text]
    raise Failure("fence.sail:14", "no pattern matches")


_FENCE_SET_NAME_BACKWARDS: dict[str, int] = {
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


def encoding_forwards_Fence(pred: int, succ: int) -> int:
    """fence.sail:25"""
    return ((((pred << 4 | succ) << 5) << 3) << 5) << 7 | 0b0001111


def assembly_forwards_Fence(pred: int, succ: int) -> str:
    """fence.sail:41"""
    return "fence " + fence_set_name_forwards(pred) + ", " + fence_set_name_forwards(succ)


def encoding_forwards_FenceTSO() -> int:
    """fence.sail:50"""
    return 0x8330000F


def assembly_forwards_FenceTSO() -> str:
    """fence.sail:54"""
    return "fence.tso"


def encoding_forwards_FenceInstructions() -> int:
    """fence.sail:60"""
    return 0x100F


def assembly_forwards_FenceInstructions() -> str:
    """fence.sail:64"""
    return "fence.i"


def encoding_forwards_ReservedFence(rd: int, rs1: int, fm: int, pred: int, succ: int) -> int:
    """fence.sail:71"""
    return (((((fm << 4 | pred) << 4 | succ) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0001111


def assembly_forwards_ReservedFence(rd: int, rs1: int, fm: int, pred: int, succ: int) -> str:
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


def encoding_forwards_ReservedFenceInstructions(rd: int, rs1: int, imm: int) -> int:
    """fence.sail:82"""
    return (((imm << 5 | rs1) << 3 | 0b001) << 5 | rd) << 7 | 0b0001111


def assembly_forwards_ReservedFenceInstructions(rd: int, rs1: int, imm: int) -> str:
    """fence.sail:86"""
    if hex12_forwards_matches(imm):
        return "fence.i.reserved " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + hex12_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")
