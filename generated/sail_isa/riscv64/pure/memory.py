# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of memory.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    Acquire,
    AcquireRelease,
    Atomic,
    AtomicAcquire,
    AtomicAcquireRelease,
    AtomicRelease,
    Bits2,
    Bits64,
    Plain,
    Release,
    Reserved,
    ReservedAcquire,
    ReservedAcquireRelease,
    ReservedRelease,
    access_kind,
)


def size_bits_forwards(number: int) -> Bits2:
    """memory.sail:11"""
    match number:
        case 1:
            return 0b00
        case 2:
            return 0b01
        case 4:
            return 0b10
        case 8:
            return 0b11
        case _:
            raise Failure("memory.sail:11", "no pattern matches")


def size_bits_forwards_matches(number: int) -> bool:
    """memory.sail:11"""
    return True


def size_bits_backwards(bits: Bits2) -> int:
    """memory.sail:11"""
    match bits:
        case 0b00:
            return 1
        case 0b01:
            return 2
        case 0b10:
            return 4
        case 0b11:
            return 8
        case _:
            raise Failure("memory.sail:11", "no pattern matches")


def size_bits_backwards_matches(bits: Bits2) -> bool:
    """memory.sail:11"""
    return True


def size_letter_forwards(number: int) -> str:
    """memory.sail:12"""
    match number:
        case 1:
            return "b"
        case 2:
            return "h"
        case 4:
            return "w"
        case 8:
            return "d"
        case _:
            raise Failure("memory.sail:12", "no pattern matches")


def size_letter_forwards_matches(number: int) -> bool:
    """memory.sail:12"""
    return True


def size_letter_backwards(text: str) -> int:
    """memory.sail:12"""
    match text:
        case "b":
            return 1
        case "h":
            return 2
        case "w":
            return 4
        case "d":
            return 8
        case _:
            raise Failure("memory.sail:12", "no pattern matches")


def size_letter_backwards_matches(text: str) -> bool:
    """memory.sail:12"""
    match text:
        case "b":
            return True
        case "h":
            return True
        case "w":
            return True
        case "d":
            return True
        case _:
            return False


def ordering_suffix_forwards(bits: Bits2) -> str:
    """memory.sail:18"""
    return _ORDERING_SUFFIX_FORWARDS[bits]


_ORDERING_SUFFIX_FORWARDS: dict[Bits2, str] = {0b00: "", 0b10: ".aq", 0b01: ".rl", 0b11: ".aqrl"}


def ordering_suffix_forwards_matches(bits: Bits2) -> bool:
    """memory.sail:18"""
    return True


def ordering_suffix_backwards(text: str) -> Bits2:
    """memory.sail:18"""
    if text in _ORDERING_SUFFIX_BACKWARDS:
        return _ORDERING_SUFFIX_BACKWARDS[text]
    raise Failure("memory.sail:18", "no pattern matches")


_ORDERING_SUFFIX_BACKWARDS: dict[str, Bits2] = {
    "": 0b00,
    ".aq": 0b10,
    ".rl": 0b01,
    ".aqrl": 0b11,
    ".aq.rl": 0b11,
}


def ordering_suffix_backwards_matches(text: str) -> bool:
    """memory.sail:18"""
    return _ORDERING_SUFFIX_BACKWARDS_MATCHES.get(text, False)


_ORDERING_SUFFIX_BACKWARDS_MATCHES: dict[str, bool] = {
    "": True,
    ".aq": True,
    ".rl": True,
    ".aqrl": True,
    ".aq.rl": True,
}


def plain_kind(aq_rl: Bits2) -> access_kind:
    """memory.sail:33"""
    match aq_rl:
        case 0b00:
            return Plain
        case 0b10:
            return Acquire
        case 0b01:
            return Release
        case _:
            return AcquireRelease


def reserved_kind(aq_rl: Bits2) -> access_kind:
    """memory.sail:36"""
    match aq_rl:
        case 0b00:
            return Reserved
        case 0b10:
            return ReservedAcquire
        case 0b01:
            return ReservedRelease
        case _:
            return ReservedAcquireRelease


def atomic_kind(aq_rl: Bits2) -> access_kind:
    """memory.sail:39"""
    match aq_rl:
        case 0b00:
            return Atomic
        case 0b10:
            return AtomicAcquire
        case 0b01:
            return AtomicRelease
        case _:
            return AtomicAcquireRelease


def is_misaligned(address: Bits64, size: int) -> bool:
    """memory.sail:42"""
    return address & (size - 1) & 0xFFFFFFFFFFFFFFFF != 0
