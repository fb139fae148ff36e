# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of condition.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import Bits4


def condition_name_forwards(bits: Bits4) -> str:
    """condition.sail:21"""
    return _CONDITION_NAME_FORWARDS[bits]


_CONDITION_NAME_FORWARDS: dict[Bits4, str] = {
    0: "eq",
    1: "ne",
    0x2: "hs",
    0x3: "lo",
    0x4: "mi",
    0x5: "pl",
    0x6: "vs",
    0x7: "vc",
    0x8: "hi",
    0x9: "ls",
    0xA: "ge",
    0xB: "lt",
    0xC: "gt",
    0xD: "le",
    0xE: "al",
    0xF: "nv",
}


def condition_name_forwards_matches(bits: Bits4) -> bool:
    """condition.sail:21"""
    return True


def condition_name_backwards(text: str) -> Bits4:
    """condition.sail:21"""
    if text in _CONDITION_NAME_BACKWARDS:
        return _CONDITION_NAME_BACKWARDS[text]
    raise Failure("condition.sail:21", "no pattern matches")


_CONDITION_NAME_BACKWARDS: dict[str, Bits4] = {
    "eq": 0,
    "ne": 1,
    "hs": 0x2,
    "cs": 0x2,
    "lo": 0x3,
    "cc": 0x3,
    "mi": 0x4,
    "pl": 0x5,
    "vs": 0x6,
    "vc": 0x7,
    "hi": 0x8,
    "ls": 0x9,
    "ge": 0xA,
    "lt": 0xB,
    "gt": 0xC,
    "le": 0xD,
    "al": 0xE,
    "nv": 0xF,
}


def condition_name_backwards_matches(text: str) -> bool:
    """condition.sail:21"""
    return _CONDITION_NAME_BACKWARDS_MATCHES.get(text, False)


_CONDITION_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "eq": True,
    "ne": True,
    "hs": True,
    "cs": True,
    "lo": True,
    "cc": True,
    "mi": True,
    "pl": True,
    "vs": True,
    "vc": True,
    "hi": True,
    "ls": True,
    "ge": True,
    "lt": True,
    "gt": True,
    "le": True,
    "al": True,
    "nv": True,
}


def opposite_name_forwards(bits: Bits4) -> str:
    """AL and NV have no opposite.

    condition.sail:43
    """
    if bits >> 1 & 0x7 != 0b111:
        cond = bits
        return condition_name_forwards(cond ^ 1)
    raise Failure("condition.sail:43", "no pattern matches")


def opposite_name_forwards_matches(bits: Bits4) -> bool:
    """condition.sail:43"""
    return bits >> 1 & 0x7 != 0b111


def opposite_name_backwards(text: str) -> Bits4:
    """AL and NV have no opposite.

    condition.sail:43
    """
    if condition_name_backwards_matches(text):
        cond = condition_name_backwards(text)
        if cond >> 1 & 0x7 != 0b111:
            return cond ^ 1
    raise Failure("condition.sail:43", "no pattern matches")


def opposite_name_backwards_matches(text: str) -> bool:
    """condition.sail:43"""
    if condition_name_backwards_matches(text):
        cond = condition_name_backwards(text)
        if cond >> 1 & 0x7 != 0b111:
            return True
    return False
