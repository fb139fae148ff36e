# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of shift.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    SHIFT,
    SLD,
    SLW,
    SRAD,
    SRADI,
    SRAW,
    SRAWI,
    SRD,
    SRW,
    Bits1,
    Bits5,
    Bits6,
    Bits10,
    Bits32,
    instruction,
    shift_op,
)
from .operands import (
    dot_backwards,
    dot_backwards_matches,
    dot_forwards,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm6_backwards,
    uimm6_backwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)


def shift_opcode_forwards(shift_op: shift_op) -> Bits10:
    """shift.sail:17"""
    return _SHIFT_OPCODE_FORWARDS[shift_op]


_SHIFT_OPCODE_FORWARDS: dict[shift_op, Bits10] = {
    SLW: 0x18,
    SRW: 0x218,
    SRAW: 0x318,
    SLD: 0x1B,
    SRD: 0x21B,
    SRAD: 0x31A,
}


def shift_opcode_forwards_matches(shift_op: shift_op) -> bool:
    """shift.sail:17"""
    return True


def shift_opcode_backwards(bits: Bits10) -> shift_op:
    """shift.sail:17"""
    if bits in _SHIFT_OPCODE_BACKWARDS:
        return _SHIFT_OPCODE_BACKWARDS[bits]
    raise Failure("shift.sail:17", "no pattern matches")


_SHIFT_OPCODE_BACKWARDS: dict[Bits10, shift_op] = {
    0x18: SLW,
    0x218: SRW,
    0x318: SRAW,
    0x1B: SLD,
    0x21B: SRD,
    0x31A: SRAD,
}


def shift_opcode_backwards_matches(bits: Bits10) -> bool:
    """shift.sail:17"""
    return _SHIFT_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_SHIFT_OPCODE_BACKWARDS_MATCHES: dict[Bits10, bool] = {
    0x18: True,
    0x218: True,
    0x318: True,
    0x1B: True,
    0x21B: True,
    0x31A: True,
}


def encoding_forwards_SHIFT(op: shift_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> Bits32:
    """shift.sail:26"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | shift_opcode_forwards(op)) << 1 | Rc


def encoding_backwards_SHIFT(bits: Bits32) -> instruction | None:
    """shift.sail:26"""
    if bits & 0xFC000000 == 0x7C000000 and shift_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        op = shift_opcode_backwards(bits >> 1 & 0x3FF)
        return SHIFT(op, RA, RS, RB, Rc)
    return None


def shift_mnemonic_forwards(shift_op: shift_op) -> str:
    """shift.sail:41"""
    return _SHIFT_MNEMONIC_FORWARDS[shift_op]


_SHIFT_MNEMONIC_FORWARDS: dict[shift_op, str] = {
    SLW: "slw",
    SRW: "srw",
    SRAW: "sraw",
    SLD: "sld",
    SRD: "srd",
    SRAD: "srad",
}


def shift_mnemonic_forwards_matches(shift_op: shift_op) -> bool:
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


def assembly_forwards_SHIFT(op: shift_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> str:
    """shift.sail:50"""
    if three_regs_forwards_matches(RA, RS, RB):
        return shift_mnemonic_forwards(op) + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_SHIFT(op: shift_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> bool:
    """shift.sail:50"""
    return three_regs_forwards_matches(RA, RS, RB)


def assembly_backwards_SHIFT(text: str) -> instruction | None:
    """shift.sail:50"""
    for end in range(len(text), -1, -1):
        if shift_mnemonic_backwards_matches(text[:end]):
            op = shift_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and dot_backwards_matches(text[end:end_2]):
                    Rc = dot_backwards(text[end:end_2])
                    value = text[end_2 + 1:]
                    if three_regs_backwards_matches(value):
                        RA, RS, RB = three_regs_backwards(value)
                        return SHIFT(op, RA, RS, RB, Rc)
    return None


def encoding_forwards_SRAWI(RA: Bits5, RS: Bits5, SH: Bits5, Rc: Bits1) -> Bits32:
    """shift.sail:57"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | SH) << 10 | 0x338) << 1 | Rc


def encoding_backwards_SRAWI(bits: Bits32) -> instruction | None:
    """shift.sail:57"""
    if bits & 0xFC0007FE == 0x7C000670:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SH = bits >> 11 & 0x1F
        Rc = bits & 1
        return SRAWI(RA, RS, SH, Rc)
    return None


def assembly_forwards_SRAWI(RA: Bits5, RS: Bits5, SH: Bits5, Rc: Bits1) -> str:
    """shift.sail:61"""
    if two_regs_forwards_matches(RA, RS) and uimm5_forwards_matches(SH):
        return "srawi" + dot_forwards(Rc) + " " + two_regs_forwards(RA, RS) + ", " + uimm5_forwards(SH)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_SRAWI(RA: Bits5, RS: Bits5, SH: Bits5, Rc: Bits1) -> bool:
    """shift.sail:61"""
    return two_regs_forwards_matches(RA, RS) and uimm5_forwards_matches(SH)


def assembly_backwards_SRAWI(text: str) -> instruction | None:
    """shift.sail:61"""
    if text.startswith("srawi"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                        RA, RS = two_regs_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            SH = uimm5_backwards(value)
                            return SRAWI(RA, RS, SH, Rc)
    return None


def encoding_forwards_SRADI(RA: Bits5, RS: Bits5, SH: Bits6, Rc: Bits1) -> Bits32:
    """shift.sail:68"""
    return (
        (((((0b011111 << 5 | RS) << 5 | RA) << 5 | (SH & 0x1F)) << 9 | 0x19D) << 1 | (SH >> 5 & 1)) << 1 | Rc
    )


def encoding_backwards_SRADI(bits: Bits32) -> instruction | None:
    """shift.sail:68"""
    if bits & 0xFC0007FC == 0x7C000674:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        return SRADI(RA, RS, SH, Rc)
    return None


def assembly_forwards_SRADI(RA: Bits5, RS: Bits5, SH: Bits6, Rc: Bits1) -> str:
    """shift.sail:72"""
    if two_regs_forwards_matches(RA, RS) and uimm6_forwards_matches(SH):
        return "sradi" + dot_forwards(Rc) + " " + two_regs_forwards(RA, RS) + ", " + uimm6_forwards(SH)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_SRADI(RA: Bits5, RS: Bits5, SH: Bits6, Rc: Bits1) -> bool:
    """shift.sail:72"""
    return two_regs_forwards_matches(RA, RS) and uimm6_forwards_matches(SH)


def assembly_backwards_SRADI(text: str) -> instruction | None:
    """shift.sail:72"""
    if text.startswith("sradi"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                        RA, RS = two_regs_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            SH = uimm6_backwards(value)
                            return SRADI(RA, RS, SH, Rc)
    return None
