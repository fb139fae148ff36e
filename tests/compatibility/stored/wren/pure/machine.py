# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of machine.sail."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import Register
from sailrt.errors import Failure
from sailrt.primitives import parse_integer

from ..datatypes import Add, AddCarry, BranchNonZero, Fence, Halt, Load, Set, Store, instruction
from ..registers import r0, r1, r2, r3
from .sailc_assembly import (
    signed_number_backwards_matches,
    signed_number_forwards,
    unsigned_number_backwards_matches,
    unsigned_number_forwards,
)

general: tuple[Register[int], ...] = (r0, r1, r2, r3)


def reg_forwards(bits: int) -> str:
    """machine.sail:31"""
    match bits:
        case 0b00:
            return "r0"
        case 0b01:
            return "r1"
        case 0b10:
            return "r2"
        case _:
            return "r3"


def reg_forwards_matches(bits: int) -> bool:
    """machine.sail:31"""
    return True


def reg_backwards(text: str) -> int:
    """machine.sail:31"""
    match text:
        case "r0":
            return 0b00
        case "r1":
            return 0b01
        case "r2":
            return 0b10
        case "r3":
            return 0b11
        case _:
            raise Failure("machine.sail:31", "no pattern matches")


def reg_backwards_matches(text: str) -> bool:
    """machine.sail:31"""
    match text:
        case "r0":
            return True
        case "r1":
            return True
        case "r2":
            return True
        case "r3":
            return True
        case _:
            return False


def offset_forwards(bits: int) -> str:
    """machine.sail:32"""
    subject = signed_number_forwards(8, bits)
    if subject[0] == 8:
        text = subject[1]
        return text
    raise Failure("machine.sail:32", "no pattern matches")


def offset_forwards_matches(bits: int) -> bool:
    """machine.sail:32"""
    return signed_number_forwards(8, bits)[0] == 8


def offset_backwards(text: str) -> int:
    """machine.sail:32"""
    if signed_number_backwards_matches(8, text):
        text = text
        return parse_integer(text) & 0xFF
    raise Failure("machine.sail:32", "no pattern matches")


def offset_backwards_matches(text: str) -> bool:
    """machine.sail:32"""
    return signed_number_backwards_matches(8, text)


def constant_forwards(bits: int) -> str:
    """machine.sail:33"""
    subject = unsigned_number_forwards(16, bits)
    if subject[0] == 16:
        text = subject[1]
        return text
    raise Failure("machine.sail:33", "no pattern matches")


def constant_forwards_matches(bits: int) -> bool:
    """machine.sail:33"""
    return unsigned_number_forwards(16, bits)[0] == 16


def constant_backwards(text: str) -> int:
    """machine.sail:33"""
    if unsigned_number_backwards_matches(16, text):
        text = text
        return parse_integer(text) & 0xFFFF
    raise Failure("machine.sail:33", "no pattern matches")


def constant_backwards_matches(text: str) -> bool:
    """machine.sail:33"""
    return unsigned_number_backwards_matches(16, text)


def short_encoding_forwards(value: instruction) -> int:
    """machine.sail:38"""
    if isinstance(value, Add):
        rd = value.rd
        rs = value.rs
        return ((1 << 2 | rd) << 2 | rs) << 8
    if isinstance(value, AddCarry):
        rd = value.rd
        rs = value.rs
        return ((0x2 << 2 | rd) << 2 | rs) << 8
    if isinstance(value, Load):
        rd = value.rd
        base = value.base
        n = value.n
        return ((0x3 << 2 | rd) << 2 | base) << 8 | n
    if isinstance(value, Store):
        rs = value.rs
        base = value.base
        n = value.n
        return ((0x4 << 2 | rs) << 2 | base) << 8 | n
    if isinstance(value, BranchNonZero):
        rs = value.rs
        n = value.n
        return ((0x5 << 2 | rs) << 2) << 8 | n
    if isinstance(value, Fence):
        return 0x6000
    if isinstance(value, Halt):
        return 0x7000
    raise Failure("machine.sail:38", "no pattern matches")


def short_encoding_forwards_matches(value: instruction) -> bool:
    """machine.sail:38"""
    if isinstance(value, Add):
        return True
    if isinstance(value, AddCarry):
        return True
    if isinstance(value, Load):
        return True
    if isinstance(value, Store):
        return True
    if isinstance(value, BranchNonZero):
        return True
    if isinstance(value, Fence):
        return True
    return isinstance(value, Halt)


def short_encoding_backwards(bits: int) -> instruction:
    """machine.sail:38"""
    if bits & 0xF0FF == 0x1000:
        rd = bits >> 10 & 0x3
        rs = bits >> 8 & 0x3
        return Add(rd, rs)
    if bits & 0xF0FF == 0x2000:
        rd = bits >> 10 & 0x3
        rs = bits >> 8 & 0x3
        return AddCarry(rd, rs)
    if bits & 0xF000 == 0x3000:
        rd = bits >> 10 & 0x3
        base = bits >> 8 & 0x3
        n = bits & 0xFF
        return Load(rd, base, n)
    if bits & 0xF000 == 0x4000:
        rs = bits >> 10 & 0x3
        base = bits >> 8 & 0x3
        n = bits & 0xFF
        return Store(rs, base, n)
    if bits & 0xF300 == 0x5000:
        rs = bits >> 10 & 0x3
        n = bits & 0xFF
        return BranchNonZero(rs, n)
    if bits == 0x6000:
        return Fence()
    if bits == 0x7000:
        return Halt()
    raise Failure("machine.sail:38", "no pattern matches")


def short_encoding_backwards_matches(bits: int) -> bool:
    """machine.sail:38"""
    if bits & 0xF0FF == 0x1000:
        return True
    if bits & 0xF0FF == 0x2000:
        return True
    if bits & 0xF000 == 0x3000:
        return True
    if bits & 0xF000 == 0x4000:
        return True
    if bits & 0xF300 == 0x5000:
        return True
    if bits == 0x6000:
        return True
    return bits == 0x7000


def long_encoding_forwards(value: instruction) -> int:
    """machine.sail:41"""
    if isinstance(value, Set):
        rd = value.rd
        value_ = value.value
        return (((0xF << 2 | rd) << 2) << 8) << 16 | value_
    raise Failure("machine.sail:41", "no pattern matches")


def long_encoding_forwards_matches(value: instruction) -> bool:
    """machine.sail:41"""
    return isinstance(value, Set)


def long_encoding_backwards(bits: int) -> instruction:
    """machine.sail:41"""
    if bits & 0xF3FF0000 == 0xF0000000:
        rd = bits >> 26 & 0x3
        value = bits & 0xFFFF
        return Set(rd, value)
    raise Failure("machine.sail:41", "no pattern matches")


def long_encoding_backwards_matches(bits: int) -> bool:
    """machine.sail:41"""
    return bits & 0xF3FF0000 == 0xF0000000


def assembly_forwards(value: instruction) -> str:
    """machine.sail:47"""
    arm = _ASSEMBLY_FORWARDS.get(type(value))
    if arm is not None:
        return arm(value)
    raise Failure("machine.sail:47", "no pattern matches")


def _assembly_forwards_Set(value: Set) -> str:
    """instructions.sail:5"""
    if constant_forwards_matches(value.value):
        rd = value.rd
        value_ = value.value
        return "set " + reg_forwards(rd) + ", " + constant_forwards(value_)
    raise Failure("machine.sail:47", "no pattern matches")


def _assembly_forwards_Add(value: Add) -> str:
    """instructions.sail:16"""
    rd = value.rd
    rs = value.rs
    return "add " + reg_forwards(rd) + ", " + reg_forwards(rs)


def _assembly_forwards_AddCarry(value: AddCarry) -> str:
    """instructions.sail:21"""
    rd = value.rd
    rs = value.rs
    return "adc " + reg_forwards(rd) + ", " + reg_forwards(rs)


def _assembly_forwards_Load(value: Load) -> str:
    """instructions.sail:26"""
    if offset_forwards_matches(value.n):
        rd = value.rd
        base = value.base
        n = value.n
        return "ld " + reg_forwards(rd) + ", " + offset_forwards(n) + "(" + reg_forwards(base) + ")"
    raise Failure("machine.sail:47", "no pattern matches")


def _assembly_forwards_Store(value: Store) -> str:
    """instructions.sail:31"""
    if offset_forwards_matches(value.n):
        rs = value.rs
        base = value.base
        n = value.n
        return "st " + reg_forwards(rs) + ", " + offset_forwards(n) + "(" + reg_forwards(base) + ")"
    raise Failure("machine.sail:47", "no pattern matches")


def _assembly_forwards_BranchNonZero(value: BranchNonZero) -> str:
    """instructions.sail:40"""
    if offset_forwards_matches(value.n):
        rs = value.rs
        n = value.n
        return "bnz " + reg_forwards(rs) + ", " + offset_forwards(n)
    raise Failure("machine.sail:47", "no pattern matches")


_ASSEMBLY_FORWARDS: dict[type, Callable[[Any], str]] = {
    Set: _assembly_forwards_Set,
    Add: _assembly_forwards_Add,
    AddCarry: _assembly_forwards_AddCarry,
    Load: _assembly_forwards_Load,
    Store: _assembly_forwards_Store,
    BranchNonZero: _assembly_forwards_BranchNonZero,
    Fence: lambda value: "fence",
    Halt: lambda value: "halt",
}


def assembly_forwards_matches(value: instruction) -> bool:
    """machine.sail:47"""
    arm = _ASSEMBLY_FORWARDS_MATCHES.get(type(value))
    if arm is not None:
        return arm(value)
    return False


_ASSEMBLY_FORWARDS_MATCHES: dict[type, Callable[[Any], bool]] = {
    Set: lambda value: constant_forwards_matches(value.value),
    Add: lambda value: True,
    AddCarry: lambda value: True,
    Load: lambda value: offset_forwards_matches(value.n),
    Store: lambda value: offset_forwards_matches(value.n),
    BranchNonZero: lambda value: offset_forwards_matches(value.n),
    Fence: lambda value: True,
    Halt: lambda value: True,
}


def assembly_backwards(text: str) -> instruction:
    """machine.sail:47"""
    if text.startswith("set "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if constant_backwards_matches(value):
                    value_ = constant_backwards(value)
                    return Set(rd, value_)
    if text.startswith("add "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Add(rd, rs)
    if text.startswith("adc "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return AddCarry(rd, rs)
    if text.startswith("ld "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rd = reg_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and offset_backwards_matches(text[end + 2:end_]):
                        n = offset_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                base = reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return Load(rd, base, n)
    if text.startswith("st "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rs = reg_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and offset_backwards_matches(text[end + 2:end_]):
                        n = offset_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                base = reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return Store(rs, base, n)
    if text.startswith("bnz "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rs = reg_backwards(text[4:end])
                value = text[end + 2:]
                if offset_backwards_matches(value):
                    n = offset_backwards(value)
                    return BranchNonZero(rs, n)
    if text == "fence":
        return Fence()
    if text == "halt":
        return Halt()
    raise Failure("machine.sail:47", "no pattern matches")


def assembly_backwards_matches(text: str) -> bool:
    """machine.sail:47"""
    if text.startswith("set "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if constant_backwards_matches(value):
                    constant_backwards(value)
                    return True
    if text.startswith("add "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("adc "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    reg_backwards(value)
                    return True
    if text.startswith("ld "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                reg_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and offset_backwards_matches(text[end + 2:end_]):
                        offset_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("st "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                reg_backwards(text[3:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("(", end_) and offset_backwards_matches(text[end + 2:end_]):
                        offset_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if text.startswith(")", end_2) and reg_backwards_matches(text[end_ + 1:end_2]):
                                reg_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    if text.startswith("bnz "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                reg_backwards(text[4:end])
                value = text[end + 2:]
                if offset_backwards_matches(value):
                    offset_backwards(value)
                    return True
    if text == "fence":
        return True
    return text == "halt"
