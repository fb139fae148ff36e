# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of flags.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import Bits1, Bits4, Bits8


def even_parity(byte: Bits8) -> Bits1:
    """flags.sail:8"""
    four = (byte >> 4 & 0xF) ^ (byte & 0xF)
    two = (four >> 2 & 0x3) ^ (four & 0x3)
    return (two >> 1 & 1) ^ (two & 1) ^ 1


def condition_name_forwards(bits: Bits4) -> str:
    """flags.sail:77"""
    return _CONDITION_NAME_FORWARDS[bits]


_CONDITION_NAME_FORWARDS: dict[Bits4, str] = {
    0: "o",
    1: "no",
    0x2: "b",
    0x3: "ae",
    0x4: "e",
    0x5: "ne",
    0x6: "be",
    0x7: "a",
    0x8: "s",
    0x9: "ns",
    0xA: "p",
    0xB: "np",
    0xC: "l",
    0xD: "ge",
    0xE: "le",
    0xF: "g",
}


def condition_name_forwards_matches(bits: Bits4) -> bool:
    """flags.sail:77"""
    return True


def condition_name_backwards(text: str) -> Bits4:
    """flags.sail:77"""
    if text in _CONDITION_NAME_BACKWARDS:
        return _CONDITION_NAME_BACKWARDS[text]
    raise Failure("flags.sail:77", "no pattern matches")


_CONDITION_NAME_BACKWARDS: dict[str, Bits4] = {
    "o": 0,
    "no": 1,
    "b": 0x2,
    "ae": 0x3,
    "e": 0x4,
    "ne": 0x5,
    "be": 0x6,
    "a": 0x7,
    "s": 0x8,
    "ns": 0x9,
    "p": 0xA,
    "np": 0xB,
    "l": 0xC,
    "ge": 0xD,
    "le": 0xE,
    "g": 0xF,
    "c": 0x2,
    "nae": 0x2,
    "nc": 0x3,
    "nb": 0x3,
    "z": 0x4,
    "nz": 0x5,
    "na": 0x6,
    "nbe": 0x7,
    "pe": 0xA,
    "po": 0xB,
    "nge": 0xC,
    "nl": 0xD,
    "ng": 0xE,
    "nle": 0xF,
}


def condition_name_backwards_matches(text: str) -> bool:
    """flags.sail:77"""
    return _CONDITION_NAME_BACKWARDS_MATCHES.get(text, False)


_CONDITION_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "o": True,
    "no": True,
    "b": True,
    "ae": True,
    "e": True,
    "ne": True,
    "be": True,
    "a": True,
    "s": True,
    "ns": True,
    "p": True,
    "np": True,
    "l": True,
    "ge": True,
    "le": True,
    "g": True,
    "c": True,
    "nae": True,
    "nc": True,
    "nb": True,
    "z": True,
    "nz": True,
    "na": True,
    "nbe": True,
    "pe": True,
    "po": True,
    "nge": True,
    "nl": True,
    "ng": True,
    "nle": True,
}
