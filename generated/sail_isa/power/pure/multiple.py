# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiple.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .operands import (
    base_forwards,
    base_forwards_matches,
    displaced_forwards,
    displaced_forwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_forwards,
    reg_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)


def is_loaded(r: int, RT: int, n: int) -> bool:
    """Whether loading `n` bytes, from RT onwards, reaches register `r`.

    multiple.sail:21
    """
    return 4 * ((r - RT) & 0x1F) < n


def bytes_up_to_r31(first: int) -> int:
    """multiple.sail:23"""
    return 4 * (32 - first)


def immediate_length(NB: int) -> int:
    """multiple.sail:25"""
    n = NB
    return 32 if n == 0 else n


def byte_count_forwards(bits: int) -> str:
    """multiple.sail:30"""
    if bits == 0b00000:
        return "32"
    if uimm5_forwards_matches(bits):
        NB = bits
        return uimm5_forwards(NB)
    raise Failure("multiple.sail:30", "no pattern matches")


def byte_count_forwards_matches(bits: int) -> bool:
    """multiple.sail:30"""
    if bits == 0b00000:
        return True
    return uimm5_forwards_matches(bits)


def byte_count_backwards(text: str) -> int:
    """multiple.sail:30"""
    if text == "32":
        return 0b00000
    if uimm5_backwards_matches(text):
        NB = uimm5_backwards(text)
        return NB
    raise Failure("multiple.sail:30", "no pattern matches")


def byte_count_backwards_matches(text: str) -> bool:
    """multiple.sail:30"""
    if text == "32":
        return True
    if uimm5_backwards_matches(text):
        uimm5_backwards(text)
        return True
    return False


def encoding_forwards_LMW(RT: int, RA: int, D: int) -> int:
    """multiple.sail:36"""
    return ((0b101110 << 5 | RT) << 5 | RA) << 16 | D


def assembly_forwards_LMW(RT: int, RA: int, D: int) -> str:
    """multiple.sail:44"""
    if reg_forwards_matches(RT) and displaced_forwards_matches(D, RA):
        return "lmw " + reg_forwards(RT) + ", " + displaced_forwards(D, RA)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_STMW(RS: int, RA: int, D: int) -> int:
    """multiple.sail:50"""
    return ((0b101111 << 5 | RS) << 5 | RA) << 16 | D


def assembly_forwards_STMW(RS: int, RA: int, D: int) -> str:
    """multiple.sail:54"""
    if reg_forwards_matches(RS) and displaced_forwards_matches(D, RA):
        return "stmw " + reg_forwards(RS) + ", " + displaced_forwards(D, RA)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_LSWI(RT: int, RA: int, NB: int) -> int:
    """multiple.sail:60"""
    return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | NB) << 10 | 0x255) << 1


def assembly_forwards_LSWI(RT: int, RA: int, NB: int) -> str:
    """multiple.sail:68"""
    if reg_forwards_matches(RT) and base_forwards_matches(RA) and byte_count_forwards_matches(NB):
        return "lswi " + reg_forwards(RT) + ", " + base_forwards(RA) + ", " + byte_count_forwards(NB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_LSWX(RT: int, RA: int, RB: int) -> int:
    """multiple.sail:74"""
    return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x215) << 1


def assembly_forwards_LSWX(RT: int, RA: int, RB: int) -> str:
    """multiple.sail:86"""
    if reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB):
        return "lswx " + reg_forwards(RT) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_STSWI(RS: int, RA: int, NB: int) -> int:
    """multiple.sail:92"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | NB) << 10 | 0x2D5) << 1


def assembly_forwards_STSWI(RS: int, RA: int, NB: int) -> str:
    """multiple.sail:96"""
    if reg_forwards_matches(RS) and base_forwards_matches(RA) and byte_count_forwards_matches(NB):
        return "stswi " + reg_forwards(RS) + ", " + base_forwards(RA) + ", " + byte_count_forwards(NB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_STSWX(RS: int, RA: int, RB: int) -> int:
    """multiple.sail:102"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x295) << 1


def assembly_forwards_STSWX(RS: int, RA: int, RB: int) -> str:
    """multiple.sail:110"""
    if reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB):
        return "stswx " + reg_forwards(RS) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")
