# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiple.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import LMW, LSWI, LSWX, STMW, STSWI, STSWX, Bits5, Bits16, Bits32, instruction
from .operands import (
    base_backwards,
    base_backwards_matches,
    base_forwards,
    base_forwards_matches,
    displaced_backwards,
    displaced_backwards_matches,
    displaced_forwards,
    displaced_forwards_matches,
    indexed_backwards,
    indexed_backwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)


def is_loaded(r: Bits5, RT: Bits5, n: int) -> bool:
    """Whether loading `n` bytes, from RT onwards, reaches register `r`.

    multiple.sail:21
    """
    return 4 * ((r - RT) & 0x1F) < n


def bytes_up_to_r31(first: Bits5) -> int:
    """multiple.sail:23"""
    return 4 * (32 - first)


def immediate_length(NB: Bits5) -> int:
    """multiple.sail:25"""
    n = NB
    return 32 if n == 0 else n


def byte_count_forwards(bits: Bits5) -> str:
    """multiple.sail:30"""
    match bits:
        case 0b00000:
            return "32"
        case _ if uimm5_forwards_matches(bits):
            NB = bits
            return uimm5_forwards(NB)
        case _:
            raise Failure("multiple.sail:30", "no pattern matches")


def byte_count_forwards_matches(bits: Bits5) -> bool:
    """multiple.sail:30"""
    match bits:
        case 0b00000:
            return True
        case _ if uimm5_forwards_matches(bits):
            return True
        case _:
            return False


def byte_count_backwards(text: str) -> Bits5:
    """multiple.sail:30"""
    match text:
        case "32":
            return 0b00000
        case _ if uimm5_backwards_matches(text):
            NB = uimm5_backwards(text)
            return NB
        case _:
            raise Failure("multiple.sail:30", "no pattern matches")


def byte_count_backwards_matches(text: str) -> bool:
    """multiple.sail:30"""
    match text:
        case "32":
            return True
        case _ if uimm5_backwards_matches(text):
            uimm5_backwards(text)
            return True
        case _:
            return False


def encoding_forwards_LMW(RT: Bits5, RA: Bits5, D: Bits16) -> Bits32:
    """multiple.sail:36"""
    return ((0b101110 << 5 | RT) << 5 | RA) << 16 | D


def encoding_backwards_LMW(bits: Bits32) -> instruction | None:
    """multiple.sail:36"""
    if bits & 0xFC000000 == 0xB8000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LMW(RT, RA, D)
    return None


def assembly_forwards_LMW(RT: Bits5, RA: Bits5, D: Bits16) -> str:
    """multiple.sail:44"""
    if reg_forwards_matches(RT) and displaced_forwards_matches(D, RA):
        return "lmw " + reg_forwards(RT) + ", " + displaced_forwards(D, RA)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LMW(RT: Bits5, RA: Bits5, D: Bits16) -> bool:
    """multiple.sail:44"""
    return reg_forwards_matches(RT) and displaced_forwards_matches(D, RA)


def assembly_backwards_LMW(text: str) -> instruction | None:
    """multiple.sail:44"""
    if text.startswith("lmw "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                RT = reg_backwards(text[4:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    D, RA = displaced_backwards(value)
                    return LMW(RT, RA, D)
    return None


def encoding_forwards_STMW(RS: Bits5, RA: Bits5, D: Bits16) -> Bits32:
    """multiple.sail:50"""
    return ((0b101111 << 5 | RS) << 5 | RA) << 16 | D


def encoding_backwards_STMW(bits: Bits32) -> instruction | None:
    """multiple.sail:50"""
    if bits & 0xFC000000 == 0xBC000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return STMW(RS, RA, D)
    return None


def assembly_forwards_STMW(RS: Bits5, RA: Bits5, D: Bits16) -> str:
    """multiple.sail:54"""
    if reg_forwards_matches(RS) and displaced_forwards_matches(D, RA):
        return "stmw " + reg_forwards(RS) + ", " + displaced_forwards(D, RA)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_STMW(RS: Bits5, RA: Bits5, D: Bits16) -> bool:
    """multiple.sail:54"""
    return reg_forwards_matches(RS) and displaced_forwards_matches(D, RA)


def assembly_backwards_STMW(text: str) -> instruction | None:
    """multiple.sail:54"""
    if text.startswith("stmw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RS = reg_backwards(text[5:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    D, RA = displaced_backwards(value)
                    return STMW(RS, RA, D)
    return None


def encoding_forwards_LSWI(RT: Bits5, RA: Bits5, NB: Bits5) -> Bits32:
    """multiple.sail:60"""
    return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | NB) << 10 | 0x255) << 1


def encoding_backwards_LSWI(bits: Bits32) -> instruction | None:
    """multiple.sail:60"""
    if bits & 0xFC0007FF == 0x7C0004AA:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        NB = bits >> 11 & 0x1F
        return LSWI(RT, RA, NB)
    return None


def assembly_forwards_LSWI(RT: Bits5, RA: Bits5, NB: Bits5) -> str:
    """multiple.sail:68"""
    if reg_forwards_matches(RT) and base_forwards_matches(RA) and byte_count_forwards_matches(NB):
        return "lswi " + reg_forwards(RT) + ", " + base_forwards(RA) + ", " + byte_count_forwards(NB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LSWI(RT: Bits5, RA: Bits5, NB: Bits5) -> bool:
    """multiple.sail:68"""
    return reg_forwards_matches(RT) and base_forwards_matches(RA) and byte_count_forwards_matches(NB)


def assembly_backwards_LSWI(text: str) -> instruction | None:
    """multiple.sail:68"""
    if text.startswith("lswi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RT = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and base_backwards_matches(text[end + 2:end_2]):
                        RA = base_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if byte_count_backwards_matches(value):
                            NB = byte_count_backwards(value)
                            return LSWI(RT, RA, NB)
    return None


def encoding_forwards_LSWX(RT: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
    """multiple.sail:74"""
    return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x215) << 1


def encoding_backwards_LSWX(bits: Bits32) -> instruction | None:
    """multiple.sail:74"""
    if bits & 0xFC0007FF == 0x7C00042A:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return LSWX(RT, RA, RB)
    return None


def assembly_forwards_LSWX(RT: Bits5, RA: Bits5, RB: Bits5) -> str:
    """multiple.sail:86"""
    if reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB):
        return "lswx " + reg_forwards(RT) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LSWX(RT: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """multiple.sail:86"""
    return reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB)


def assembly_backwards_LSWX(text: str) -> instruction | None:
    """multiple.sail:86"""
    if text.startswith("lswx "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                RT = reg_backwards(text[5:end])
                value = text[end + 2:]
                if indexed_backwards_matches(value):
                    RA, RB = indexed_backwards(value)
                    return LSWX(RT, RA, RB)
    return None


def encoding_forwards_STSWI(RS: Bits5, RA: Bits5, NB: Bits5) -> Bits32:
    """multiple.sail:92"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | NB) << 10 | 0x2D5) << 1


def encoding_backwards_STSWI(bits: Bits32) -> instruction | None:
    """multiple.sail:92"""
    if bits & 0xFC0007FF == 0x7C0005AA:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        NB = bits >> 11 & 0x1F
        return STSWI(RS, RA, NB)
    return None


def assembly_forwards_STSWI(RS: Bits5, RA: Bits5, NB: Bits5) -> str:
    """multiple.sail:96"""
    if reg_forwards_matches(RS) and base_forwards_matches(RA) and byte_count_forwards_matches(NB):
        return "stswi " + reg_forwards(RS) + ", " + base_forwards(RA) + ", " + byte_count_forwards(NB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_STSWI(RS: Bits5, RA: Bits5, NB: Bits5) -> bool:
    """multiple.sail:96"""
    return reg_forwards_matches(RS) and base_forwards_matches(RA) and byte_count_forwards_matches(NB)


def assembly_backwards_STSWI(text: str) -> instruction | None:
    """multiple.sail:96"""
    if text.startswith("stswi "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                RS = reg_backwards(text[6:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and base_backwards_matches(text[end + 2:end_2]):
                        RA = base_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if byte_count_backwards_matches(value):
                            NB = byte_count_backwards(value)
                            return STSWI(RS, RA, NB)
    return None


def encoding_forwards_STSWX(RS: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
    """multiple.sail:102"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x295) << 1


def encoding_backwards_STSWX(bits: Bits32) -> instruction | None:
    """multiple.sail:102"""
    if bits & 0xFC0007FF == 0x7C00052A:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STSWX(RS, RA, RB)
    return None


def assembly_forwards_STSWX(RS: Bits5, RA: Bits5, RB: Bits5) -> str:
    """multiple.sail:110"""
    if reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB):
        return "stswx " + reg_forwards(RS) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_STSWX(RS: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """multiple.sail:110"""
    return reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB)


def assembly_backwards_STSWX(text: str) -> instruction | None:
    """multiple.sail:110"""
    if text.startswith("stswx "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                RS = reg_backwards(text[6:end])
                value = text[end + 2:]
                if indexed_backwards_matches(value):
                    RA, RB = indexed_backwards(value)
                    return STSWX(RS, RA, RB)
    return None
