# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of shift.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import SLD, SLW, SRAD, SRAW, SRD, SRW, shift_op
from .operands import (
    dot_forwards,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)


def shift_opcode_forwards(value: shift_op) -> int:
    """shift.sail:17"""
    return _SHIFT_OPCODE_FORWARDS[value]


_SHIFT_OPCODE_FORWARDS: dict[shift_op, int] = {
    SLW: 0x18,
    SRW: 0x218,
    SRAW: 0x318,
    SLD: 0x1B,
    SRD: 0x21B,
    SRAD: 0x31A,
}


def shift_opcode_forwards_matches(value: shift_op) -> bool:
    """shift.sail:17"""
    return True


def shift_opcode_backwards(bits: int) -> shift_op:
    """shift.sail:17"""
    if bits in _SHIFT_OPCODE_BACKWARDS:
        return _SHIFT_OPCODE_BACKWARDS[bits]
    raise Failure("shift.sail:17", "no pattern matches")


_SHIFT_OPCODE_BACKWARDS: dict[int, shift_op] = {
    0x18: SLW,
    0x218: SRW,
    0x318: SRAW,
    0x1B: SLD,
    0x21B: SRD,
    0x31A: SRAD,
}


def shift_opcode_backwards_matches(bits: int) -> bool:
    """shift.sail:17"""
    return _SHIFT_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_SHIFT_OPCODE_BACKWARDS_MATCHES: dict[int, bool] = {
    0x18: True,
    0x218: True,
    0x318: True,
    0x1B: True,
    0x21B: True,
    0x31A: True,
}


def encoding_forwards_SHIFT(op: shift_op, RA: int, RS: int, RB: int, Rc: int) -> int:
    """shift.sail:26"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | shift_opcode_forwards(op)) << 1 | Rc


def shift_mnemonic_forwards(value: shift_op) -> str:
    """shift.sail:41"""
    return _SHIFT_MNEMONIC_FORWARDS[value]


_SHIFT_MNEMONIC_FORWARDS: dict[shift_op, str] = {
    SLW: "slw",
    SRW: "srw",
    SRAW: "sraw",
    SLD: "sld",
    SRD: "srd",
    SRAD: "srad",
}


def shift_mnemonic_forwards_matches(value: shift_op) -> bool:
    """shift.sail:41"""
    return True


def shift_mnemonic_backwards(text: str) -> shift_op:
    """shift.sail:41"""
    if text in _SHIFT_MNEMONIC_BACKWARDS:
        return _SHIFT_MNEMONIC_BACKWARDS[text]
    raise Failure("shift.sail:41", "no pattern matches")


_SHIFT_MNEMONIC_BACKWARDS: dict[str, shift_op] = {
    "slw": SLW,
    "srw": SRW,
    "sraw": SRAW,
    "sld": SLD,
    "srd": SRD,
    "srad": SRAD,
}


def shift_mnemonic_backwards_matches(text: str) -> bool:
    """shift.sail:41"""
    return _SHIFT_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_SHIFT_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "slw": True,
    "srw": True,
    "sraw": True,
    "sld": True,
    "srd": True,
    "srad": True,
}


def assembly_forwards_SHIFT(op: shift_op, RA: int, RS: int, RB: int, Rc: int) -> str:
    """shift.sail:50"""
    if three_regs_forwards_matches(RA, RS, RB):
        return shift_mnemonic_forwards(op) + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_SRAWI(RA: int, RS: int, SH: int, Rc: int) -> int:
    """shift.sail:57"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | SH) << 10 | 0x338) << 1 | Rc


def assembly_forwards_SRAWI(RA: int, RS: int, SH: int, Rc: int) -> str:
    """shift.sail:61"""
    if two_regs_forwards_matches(RA, RS) and uimm5_forwards_matches(SH):
        return "srawi" + dot_forwards(Rc) + " " + two_regs_forwards(RA, RS) + ", " + uimm5_forwards(SH)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_SRADI(RA: int, RS: int, SH: int, Rc: int) -> int:
    """shift.sail:68"""
    return (
        (((((0b011111 << 5 | RS) << 5 | RA) << 5 | (SH & 0x1F)) << 9 | 0x19D) << 1 | (SH >> 5 & 1)) << 1 | Rc
    )


def assembly_forwards_SRADI(RA: int, RS: int, SH: int, Rc: int) -> str:
    """shift.sail:72"""
    if two_regs_forwards_matches(RA, RS) and uimm6_forwards_matches(SH):
        return "sradi" + dot_forwards(Rc) + " " + two_regs_forwards(RA, RS) + ", " + uimm6_forwards(SH)
    raise Failure("instruction.sail:13", "no pattern matches")
