# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of barrier.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import (
    DMB_ISH,
    DMB_ISHLD,
    DMB_ISHST,
    DMB_LD,
    DMB_NSH,
    DMB_NSHLD,
    DMB_NSHST,
    DMB_OSH,
    DMB_OSHLD,
    DMB_OSHST,
    DMB_ST,
    DMB_SY,
    DSB_ISH,
    DSB_ISHLD,
    DSB_ISHST,
    DSB_LD,
    DSB_NSH,
    DSB_NSHLD,
    DSB_NSHST,
    DSB_OSH,
    DSB_OSHLD,
    DSB_OSHST,
    DSB_ST,
    DSB_SY,
    Bits32,
    ClearExclusive,
    DataMemoryBarrier,
    DataSynchronizationBarrier,
    InstructionSynchronizationBarrier,
    barrier_kind,
    instruction,
)
from .fields import uimm4_forwards, uimm4_forwards_matches
from .operands import imm_backwards, imm_backwards_matches, imm_forwards


def barrier_option_forwards(number: int) -> str:
    """barrier.sail:12"""
    if number in _BARRIER_OPTION_FORWARDS:
        return _BARRIER_OPTION_FORWARDS[number]
    return imm_forwards(number)


_BARRIER_OPTION_FORWARDS: dict[int, str] = {
    1: "oshld",
    2: "oshst",
    3: "osh",
    5: "nshld",
    6: "nshst",
    7: "nsh",
    9: "ishld",
    10: "ishst",
    11: "ish",
    13: "ld",
    14: "st",
    15: "sy",
}


def barrier_option_forwards_matches(number: int) -> bool:
    """barrier.sail:12"""
    return True


def barrier_option_backwards(text: str) -> int:
    """barrier.sail:12"""
    if text in _BARRIER_OPTION_BACKWARDS:
        return _BARRIER_OPTION_BACKWARDS[text]
    if imm_backwards_matches(text):
        CRm = imm_backwards(text)
        return CRm
    raise Failure("barrier.sail:12", "no pattern matches")


_BARRIER_OPTION_BACKWARDS: dict[str, int] = {
    "oshld": 1,
    "oshst": 2,
    "osh": 3,
    "nshld": 5,
    "nshst": 6,
    "nsh": 7,
    "ishld": 9,
    "ishst": 10,
    "ish": 11,
    "ld": 13,
    "st": 14,
    "sy": 15,
}


def barrier_option_backwards_matches(text: str) -> bool:
    """barrier.sail:12"""
    if text in _BARRIER_OPTION_BACKWARDS_MATCHES:
        return _BARRIER_OPTION_BACKWARDS_MATCHES[text]
    if imm_backwards_matches(text):
        imm_backwards(text)
        return True
    return False


_BARRIER_OPTION_BACKWARDS_MATCHES: dict[str, bool] = {
    "oshld": True,
    "oshst": True,
    "osh": True,
    "nshld": True,
    "nshst": True,
    "nsh": True,
    "ishld": True,
    "ishst": True,
    "ish": True,
    "ld": True,
    "st": True,
    "sy": True,
}


def encoding_forwards_DataMemoryBarrier(CRm: int) -> Bits32:
    """barrier.sail:32"""
    if uimm4_forwards_matches(CRm):
        return concat(5, concat(3, 0xD5033 << 4 | uimm4_forwards(CRm), 0b101), 0b11111)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_DataMemoryBarrier(CRm: int) -> bool:
    """barrier.sail:32"""
    return uimm4_forwards_matches(CRm)


def encoding_backwards_DataMemoryBarrier(bits: Bits32) -> instruction | None:
    """barrier.sail:32"""
    if bits & 0xFFFFF0FF == 0xD50330BF:
        CRm = bits >> 8 & 0xF
        return DataMemoryBarrier(CRm)
    return None


def memory_barrier_kind(CRm: int) -> barrier_kind:
    """barrier.sail:34"""
    return _MEMORY_BARRIER_KIND.get(CRm, DMB_SY)


_MEMORY_BARRIER_KIND: dict[int, barrier_kind] = {
    1: DMB_OSHLD,
    2: DMB_OSHST,
    3: DMB_OSH,
    5: DMB_NSHLD,
    6: DMB_NSHST,
    7: DMB_NSH,
    9: DMB_ISHLD,
    10: DMB_ISHST,
    11: DMB_ISH,
    13: DMB_LD,
    14: DMB_ST,
}


def assembly_forwards_DataMemoryBarrier(CRm: int) -> str:
    """barrier.sail:51"""
    return "dmb " + barrier_option_forwards(CRm)


def assembly_backwards_DataMemoryBarrier(text: str) -> instruction | None:
    """barrier.sail:51"""
    if text.startswith("dmb ") and barrier_option_backwards_matches(text[4:]):
        CRm = barrier_option_backwards(text[4:])
        return DataMemoryBarrier(CRm)
    return None


def encoding_forwards_DataSynchronizationBarrier(CRm: int) -> Bits32:
    """barrier.sail:57"""
    if uimm4_forwards_matches(CRm):
        return concat(5, concat(3, 0xD5033 << 4 | uimm4_forwards(CRm), 0b100), 0b11111)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_DataSynchronizationBarrier(CRm: int) -> bool:
    """barrier.sail:57"""
    return uimm4_forwards_matches(CRm)


def encoding_backwards_DataSynchronizationBarrier(bits: Bits32) -> instruction | None:
    """barrier.sail:57"""
    if bits & 0xFFFFF0FF == 0xD503309F:
        CRm = bits >> 8 & 0xF
        return DataSynchronizationBarrier(CRm)
    return None


def synchronization_barrier_kind(CRm: int) -> barrier_kind:
    """barrier.sail:59"""
    return _SYNCHRONIZATION_BARRIER_KIND.get(CRm, DSB_SY)


_SYNCHRONIZATION_BARRIER_KIND: dict[int, barrier_kind] = {
    1: DSB_OSHLD,
    2: DSB_OSHST,
    3: DSB_OSH,
    5: DSB_NSHLD,
    6: DSB_NSHST,
    7: DSB_NSH,
    9: DSB_ISHLD,
    10: DSB_ISHST,
    11: DSB_ISH,
    13: DSB_LD,
    14: DSB_ST,
}


def assembly_forwards_DataSynchronizationBarrier(CRm: int) -> str:
    """barrier.sail:77"""
    match CRm:
        case 0:
            return "ssbb"
        case 4:
            return "pssbb"
        case _:
            return "dsb " + barrier_option_forwards(CRm)


def assembly_forwards_matches_DataSynchronizationBarrier(CRm: int) -> bool:
    """barrier.sail:77"""
    match CRm:
        case 0:
            return True
        case 4:
            return True
        case _:
            return True


def assembly_backwards_DataSynchronizationBarrier(text: str) -> instruction | None:
    """barrier.sail:79"""
    if text.startswith("dsb ") and barrier_option_backwards_matches(text[4:]):
        CRm = barrier_option_backwards(text[4:])
        return DataSynchronizationBarrier(CRm)
    return None


def encoding_forwards_InstructionSynchronizationBarrier(CRm: int) -> Bits32:
    """barrier.sail:85"""
    if uimm4_forwards_matches(CRm):
        return concat(5, concat(3, 0xD5033 << 4 | uimm4_forwards(CRm), 0b110), 0b11111)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_InstructionSynchronizationBarrier(CRm: int) -> bool:
    """barrier.sail:85"""
    return uimm4_forwards_matches(CRm)


def encoding_backwards_InstructionSynchronizationBarrier(bits: Bits32) -> instruction | None:
    """barrier.sail:85"""
    if bits & 0xFFFFF0FF == 0xD50330DF:
        CRm = bits >> 8 & 0xF
        return InstructionSynchronizationBarrier(CRm)
    return None


def assembly_forwards_InstructionSynchronizationBarrier(CRm: int) -> str:
    """barrier.sail:89"""
    match CRm:
        case 15:
            return "isb"
        case 15:
            return "isb sy"
        case _:
            return "isb " + imm_forwards(CRm)


def assembly_forwards_matches_InstructionSynchronizationBarrier(CRm: int) -> bool:
    """barrier.sail:89"""
    match CRm:
        case 15:
            return True
        case 15:
            return True
        case _:
            return True


def assembly_backwards_InstructionSynchronizationBarrier(text: str) -> instruction | None:
    """barrier.sail:91"""
    if text.startswith("isb ") and imm_backwards_matches(text[4:]):
        CRm = imm_backwards(text[4:])
        return InstructionSynchronizationBarrier(CRm)
    return None


def encoding_forwards_ClearExclusive(CRm: int) -> Bits32:
    """barrier.sail:97"""
    if uimm4_forwards_matches(CRm):
        return concat(5, concat(3, 0xD5033 << 4 | uimm4_forwards(CRm), 0b010), 0b11111)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_ClearExclusive(CRm: int) -> bool:
    """barrier.sail:97"""
    return uimm4_forwards_matches(CRm)


def encoding_backwards_ClearExclusive(bits: Bits32) -> instruction | None:
    """barrier.sail:97"""
    if bits & 0xFFFFF0FF == 0xD503305F:
        CRm = bits >> 8 & 0xF
        return ClearExclusive(CRm)
    return None


def assembly_forwards_ClearExclusive(CRm: int) -> str:
    """barrier.sail:101"""
    match CRm:
        case 15:
            return "clrex"
        case _:
            return "clrex " + imm_forwards(CRm)


def assembly_forwards_matches_ClearExclusive(CRm: int) -> bool:
    """barrier.sail:101"""
    match CRm:
        case 15:
            return True
        case _:
            return True


def assembly_backwards_ClearExclusive(text: str) -> instruction | None:
    """barrier.sail:102"""
    if text.startswith("clrex ") and imm_backwards_matches(text[6:]):
        CRm = imm_backwards(text[6:])
        return ClearExclusive(CRm)
    return None
