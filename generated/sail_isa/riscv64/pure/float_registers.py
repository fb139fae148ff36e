# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of float_registers.sail."""

from __future__ import annotations

from sailrt.effects import Register
from sailrt.errors import Failure

from ..datatypes import Bits, Bits5, Bits64
from ..registers import (
    f0,
    f1,
    f2,
    f3,
    f4,
    f5,
    f6,
    f7,
    f8,
    f9,
    f10,
    f11,
    f12,
    f13,
    f14,
    f15,
    f16,
    f17,
    f18,
    f19,
    f20,
    f21,
    f22,
    f23,
    f24,
    f25,
    f26,
    f27,
    f28,
    f29,
    f30,
    f31,
)

float_registers: tuple[Register[Bits64], ...] = (
    f0,
    f1,
    f2,
    f3,
    f4,
    f5,
    f6,
    f7,
    f8,
    f9,
    f10,
    f11,
    f12,
    f13,
    f14,
    f15,
    f16,
    f17,
    f18,
    f19,
    f20,
    f21,
    f22,
    f23,
    f24,
    f25,
    f26,
    f27,
    f28,
    f29,
    f30,
    f31,
)


def boxed(n: int, value: Bits) -> Bits64:
    """A single lies in the low half of its register, under ones that make the whole a NaN.

    float_registers.sail:45
    """
    return 0xFFFFFFFF << n | value if n == 32 else value


def freg_forwards(bits: Bits5) -> str:
    """Prints a register by its number, and reads its name in the calling convention too.

    float_registers.sail:64
    """
    return _FREG_FORWARDS[bits]


_FREG_FORWARDS: dict[Bits5, str] = {
    0b00000: "f0",
    0b00001: "f1",
    0b00010: "f2",
    0b00011: "f3",
    0b00100: "f4",
    0b00101: "f5",
    0b00110: "f6",
    0b00111: "f7",
    0b01000: "f8",
    0b01001: "f9",
    0b01010: "f10",
    0b01011: "f11",
    0b01100: "f12",
    0b01101: "f13",
    0b01110: "f14",
    0b01111: "f15",
    0b10000: "f16",
    0b10001: "f17",
    0b10010: "f18",
    0b10011: "f19",
    0b10100: "f20",
    0b10101: "f21",
    0b10110: "f22",
    0b10111: "f23",
    0b11000: "f24",
    0b11001: "f25",
    0b11010: "f26",
    0b11011: "f27",
    0b11100: "f28",
    0b11101: "f29",
    0b11110: "f30",
    0b11111: "f31",
}


def freg_forwards_matches(bits: Bits5) -> bool:
    """float_registers.sail:64"""
    return True


def freg_backwards(text: str) -> Bits5:
    """Prints a register by its number, and reads its name in the calling convention too.

    float_registers.sail:64
    """
    if text in _FREG_BACKWARDS:
        return _FREG_BACKWARDS[text]
    raise Failure("float_registers.sail:64", "no pattern matches")


_FREG_BACKWARDS: dict[str, Bits5] = {
    "f0": 0b00000,
    "f1": 0b00001,
    "f2": 0b00010,
    "f3": 0b00011,
    "f4": 0b00100,
    "f5": 0b00101,
    "f6": 0b00110,
    "f7": 0b00111,
    "f8": 0b01000,
    "f9": 0b01001,
    "f10": 0b01010,
    "f11": 0b01011,
    "f12": 0b01100,
    "f13": 0b01101,
    "f14": 0b01110,
    "f15": 0b01111,
    "f16": 0b10000,
    "f17": 0b10001,
    "f18": 0b10010,
    "f19": 0b10011,
    "f20": 0b10100,
    "f21": 0b10101,
    "f22": 0b10110,
    "f23": 0b10111,
    "f24": 0b11000,
    "f25": 0b11001,
    "f26": 0b11010,
    "f27": 0b11011,
    "f28": 0b11100,
    "f29": 0b11101,
    "f30": 0b11110,
    "f31": 0b11111,
    "ft0": 0b00000,
    "ft1": 0b00001,
    "ft2": 0b00010,
    "ft3": 0b00011,
    "ft4": 0b00100,
    "ft5": 0b00101,
    "ft6": 0b00110,
    "ft7": 0b00111,
    "fs0": 0b01000,
    "fs1": 0b01001,
    "fa0": 0b01010,
    "fa1": 0b01011,
    "fa2": 0b01100,
    "fa3": 0b01101,
    "fa4": 0b01110,
    "fa5": 0b01111,
    "fa6": 0b10000,
    "fa7": 0b10001,
    "fs2": 0b10010,
    "fs3": 0b10011,
    "fs4": 0b10100,
    "fs5": 0b10101,
    "fs6": 0b10110,
    "fs7": 0b10111,
    "fs8": 0b11000,
    "fs9": 0b11001,
    "fs10": 0b11010,
    "fs11": 0b11011,
    "ft8": 0b11100,
    "ft9": 0b11101,
    "ft10": 0b11110,
    "ft11": 0b11111,
}


def freg_backwards_matches(text: str) -> bool:
    """float_registers.sail:64"""
    return _FREG_BACKWARDS_MATCHES.get(text, False)


_FREG_BACKWARDS_MATCHES: dict[str, bool] = {
    "f0": True,
    "f1": True,
    "f2": True,
    "f3": True,
    "f4": True,
    "f5": True,
    "f6": True,
    "f7": True,
    "f8": True,
    "f9": True,
    "f10": True,
    "f11": True,
    "f12": True,
    "f13": True,
    "f14": True,
    "f15": True,
    "f16": True,
    "f17": True,
    "f18": True,
    "f19": True,
    "f20": True,
    "f21": True,
    "f22": True,
    "f23": True,
    "f24": True,
    "f25": True,
    "f26": True,
    "f27": True,
    "f28": True,
    "f29": True,
    "f30": True,
    "f31": True,
    "ft0": True,
    "ft1": True,
    "ft2": True,
    "ft3": True,
    "ft4": True,
    "ft5": True,
    "ft6": True,
    "ft7": True,
    "fs0": True,
    "fs1": True,
    "fa0": True,
    "fa1": True,
    "fa2": True,
    "fa3": True,
    "fa4": True,
    "fa5": True,
    "fa6": True,
    "fa7": True,
    "fs2": True,
    "fs3": True,
    "fs4": True,
    "fs5": True,
    "fs6": True,
    "fs7": True,
    "fs8": True,
    "fs9": True,
    "fs10": True,
    "fs11": True,
    "ft8": True,
    "ft9": True,
    "ft10": True,
    "ft11": True,
}
