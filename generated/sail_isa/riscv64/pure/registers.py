# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of registers.sail."""

from __future__ import annotations

from sailrt.effects import Register
from sailrt.errors import Failure

from ..datatypes import Bits5, Bits64
from ..registers import (
    x1,
    x2,
    x3,
    x4,
    x5,
    x6,
    x7,
    x8,
    x9,
    x10,
    x11,
    x12,
    x13,
    x14,
    x15,
    x16,
    x17,
    x18,
    x19,
    x20,
    x21,
    x22,
    x23,
    x24,
    x25,
    x26,
    x27,
    x28,
    x29,
    x30,
    x31,
)

zero: Bits5 = 0b00000
ra: Bits5 = 0b00001
sp: Bits5 = 0b00010
integer_registers: tuple[Register[Bits64], ...] = (
    x1,
    x2,
    x3,
    x4,
    x5,
    x6,
    x7,
    x8,
    x9,
    x10,
    x11,
    x12,
    x13,
    x14,
    x15,
    x16,
    x17,
    x18,
    x19,
    x20,
    x21,
    x22,
    x23,
    x24,
    x25,
    x26,
    x27,
    x28,
    x29,
    x30,
    x31,
)


def reg_forwards(bits: Bits5) -> str:
    """Prints a register by its number, and reads its name in the calling convention too.

    registers.sail:69
    """
    return _REG_FORWARDS[bits]


_REG_FORWARDS: dict[Bits5, str] = {
    0b00000: "x0",
    0b00001: "x1",
    0b00010: "x2",
    0b00011: "x3",
    0b00100: "x4",
    0b00101: "x5",
    0b00110: "x6",
    0b00111: "x7",
    0b01000: "x8",
    0b01001: "x9",
    0b01010: "x10",
    0b01011: "x11",
    0b01100: "x12",
    0b01101: "x13",
    0b01110: "x14",
    0b01111: "x15",
    0b10000: "x16",
    0b10001: "x17",
    0b10010: "x18",
    0b10011: "x19",
    0b10100: "x20",
    0b10101: "x21",
    0b10110: "x22",
    0b10111: "x23",
    0b11000: "x24",
    0b11001: "x25",
    0b11010: "x26",
    0b11011: "x27",
    0b11100: "x28",
    0b11101: "x29",
    0b11110: "x30",
    0b11111: "x31",
}


def reg_forwards_matches(bits: Bits5) -> bool:
    """registers.sail:69"""
    return True


def reg_backwards(text: str) -> Bits5:
    """Prints a register by its number, and reads its name in the calling convention too.

    registers.sail:69
    """
    if text in _REG_BACKWARDS:
        return _REG_BACKWARDS[text]
    raise Failure("registers.sail:69", "no pattern matches")


_REG_BACKWARDS: dict[str, Bits5] = {
    "x0": 0b00000,
    "x1": 0b00001,
    "x2": 0b00010,
    "x3": 0b00011,
    "x4": 0b00100,
    "x5": 0b00101,
    "x6": 0b00110,
    "x7": 0b00111,
    "x8": 0b01000,
    "x9": 0b01001,
    "x10": 0b01010,
    "x11": 0b01011,
    "x12": 0b01100,
    "x13": 0b01101,
    "x14": 0b01110,
    "x15": 0b01111,
    "x16": 0b10000,
    "x17": 0b10001,
    "x18": 0b10010,
    "x19": 0b10011,
    "x20": 0b10100,
    "x21": 0b10101,
    "x22": 0b10110,
    "x23": 0b10111,
    "x24": 0b11000,
    "x25": 0b11001,
    "x26": 0b11010,
    "x27": 0b11011,
    "x28": 0b11100,
    "x29": 0b11101,
    "x30": 0b11110,
    "x31": 0b11111,
    "zero": 0b00000,
    "ra": 0b00001,
    "sp": 0b00010,
    "gp": 0b00011,
    "tp": 0b00100,
    "t0": 0b00101,
    "t1": 0b00110,
    "t2": 0b00111,
    "s0": 0b01000,
    "s1": 0b01001,
    "a0": 0b01010,
    "a1": 0b01011,
    "a2": 0b01100,
    "a3": 0b01101,
    "a4": 0b01110,
    "a5": 0b01111,
    "a6": 0b10000,
    "a7": 0b10001,
    "s2": 0b10010,
    "s3": 0b10011,
    "s4": 0b10100,
    "s5": 0b10101,
    "s6": 0b10110,
    "s7": 0b10111,
    "s8": 0b11000,
    "s9": 0b11001,
    "s10": 0b11010,
    "s11": 0b11011,
    "t3": 0b11100,
    "t4": 0b11101,
    "t5": 0b11110,
    "t6": 0b11111,
    "fp": 0b01000,
}


def reg_backwards_matches(text: str) -> bool:
    """registers.sail:69"""
    return _REG_BACKWARDS_MATCHES.get(text, False)


_REG_BACKWARDS_MATCHES: dict[str, bool] = {
    "x0": True,
    "x1": True,
    "x2": True,
    "x3": True,
    "x4": True,
    "x5": True,
    "x6": True,
    "x7": True,
    "x8": True,
    "x9": True,
    "x10": True,
    "x11": True,
    "x12": True,
    "x13": True,
    "x14": True,
    "x15": True,
    "x16": True,
    "x17": True,
    "x18": True,
    "x19": True,
    "x20": True,
    "x21": True,
    "x22": True,
    "x23": True,
    "x24": True,
    "x25": True,
    "x26": True,
    "x27": True,
    "x28": True,
    "x29": True,
    "x30": True,
    "x31": True,
    "zero": True,
    "ra": True,
    "sp": True,
    "gp": True,
    "tp": True,
    "t0": True,
    "t1": True,
    "t2": True,
    "s0": True,
    "s1": True,
    "a0": True,
    "a1": True,
    "a2": True,
    "a3": True,
    "a4": True,
    "a5": True,
    "a6": True,
    "a7": True,
    "s2": True,
    "s3": True,
    "s4": True,
    "s5": True,
    "s6": True,
    "s7": True,
    "s8": True,
    "s9": True,
    "s10": True,
    "s11": True,
    "t3": True,
    "t4": True,
    "t5": True,
    "t6": True,
    "fp": True,
}
