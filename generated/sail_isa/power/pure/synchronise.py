# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of synchronise.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import DCBT, DCBTST, EIEIO, ISYNC, LWSYNC, SYNC, barrier_kind, touch_op
from .operands import (
    flag_backwards,
    flag_backwards_matches,
    flag_forwards,
    indexed_forwards,
    indexed_forwards_matches,
    reg_forwards,
    reg_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)
from .storage import size_letter_forwards


def encoding_forwards_BARRIER(field: barrier_kind) -> int:
    """synchronise.sail:9"""
    if field is SYNC:
        return 0x7C0004AC
    if field is LWSYNC:
        return 0x7C2004AC
    if field is EIEIO:
        return 0x7C0006AC
    if field is ISYNC:
        return 0x4C00012C
    raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_BARRIER(field: barrier_kind) -> str:
    """synchronise.sail:16"""
    if field in _ASSEMBLY_FORWARDS_BARRIER:
        return _ASSEMBLY_FORWARDS_BARRIER[field]
    raise Failure("instruction.sail:13", "no pattern matches")


_ASSEMBLY_FORWARDS_BARRIER: dict[barrier_kind, str] = {
    SYNC: "sync",
    LWSYNC: "lwsync",
    EIEIO: "eieio",
    ISYNC: "isync",
}


def encoding_forwards_LOAD_RESERVE(field: int, RT: int, RA: int, RB: int, EH: int) -> int:
    """synchronise.sail:34"""
    match field:
        case 1:
            return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x34) << 1 | EH
        case 2:
            return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x74) << 1 | EH
        case 4:
            return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x14) << 1 | EH
        case 8:
            return ((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 10 | 0x54) << 1 | EH
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def trailing_EH_forwards(bits: int) -> str:
    """synchronise.sail:42"""
    if bits == 0:
        return ""
    EH = bits
    return ", " + flag_forwards(EH)


def trailing_EH_forwards_matches(bits: int) -> bool:
    """synchronise.sail:42"""
    return True


def trailing_EH_backwards(text: str) -> int:
    """synchronise.sail:42"""
    if text == "":
        return 0
    if text.startswith(", ") and flag_backwards_matches(text[2:]):
        EH = flag_backwards(text[2:])
        return EH
    raise Failure("synchronise.sail:42", "no pattern matches")


def trailing_EH_backwards_matches(text: str) -> bool:
    """synchronise.sail:42"""
    if text == "":
        return True
    if text.startswith(", ") and flag_backwards_matches(text[2:]):
        flag_backwards(text[2:])
        return True
    return False


def assembly_forwards_LOAD_RESERVE(n: int, RT: int, RA: int, RB: int, EH: int) -> str:
    """synchronise.sail:44"""
    if reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB):
        return (
            "l"
            + size_letter_forwards(n)
            + "arx "
            + reg_forwards(RT)
            + ", "
            + indexed_forwards(RA, RB)
            + trailing_EH_forwards(EH)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_STORE_CONDITIONAL(field: int, RS: int, RA: int, RB: int) -> int:
    """synchronise.sail:51"""
    match field:
        case 1:
            return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x2B6) << 1 | 1
        case 2:
            return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x2D6) << 1 | 1
        case 4:
            return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x96) << 1 | 1
        case 8:
            return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0xD6) << 1 | 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_STORE_CONDITIONAL(n: int, RS: int, RA: int, RB: int) -> str:
    """synchronise.sail:65"""
    if reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB):
        return "st" + size_letter_forwards(n) + "cx. " + reg_forwards(RS) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_TOUCH(field: touch_op, TH: int, RA: int, RB: int) -> int:
    """synchronise.sail:74"""
    if field is DCBT:
        return ((((0b011111 << 5 | TH) << 5 | RA) << 5 | RB) << 10 | 0x116) << 1
    if field is DCBTST:
        return ((((0b011111 << 5 | TH) << 5 | RA) << 5 | RB) << 10 | 0xF6) << 1
    raise Failure("instruction.sail:6", "no pattern matches")


def execute_TOUCH(field: touch_op, field_: int, field_2: int, field_3: int) -> None:
    """synchronise.sail:77"""


def touch_mnemonic_forwards(value: touch_op) -> str:
    """synchronise.sail:79"""
    if value is DCBT:
        return "dcbt"
    return "dcbtst"


def touch_mnemonic_forwards_matches(value: touch_op) -> bool:
    """synchronise.sail:79"""
    return True


def touch_mnemonic_backwards(text: str) -> touch_op:
    """synchronise.sail:79"""
    if text == "dcbt":
        return DCBT
    if text == "dcbtst":
        return DCBTST
    raise Failure("synchronise.sail:79", "no pattern matches")


def touch_mnemonic_backwards_matches(text: str) -> bool:
    """synchronise.sail:79"""
    if text == "dcbt":
        return True
    return text == "dcbtst"


def trailing_TH_forwards(bits: int) -> str:
    """synchronise.sail:80"""
    if bits == 0b00000:
        return ""
    if uimm5_forwards_matches(bits):
        TH = bits
        return ", " + uimm5_forwards(TH)
    raise Failure("synchronise.sail:80", "no pattern matches")


def trailing_TH_forwards_matches(bits: int) -> bool:
    """synchronise.sail:80"""
    if bits == 0b00000:
        return True
    return uimm5_forwards_matches(bits)


def trailing_TH_backwards(text: str) -> int:
    """synchronise.sail:80"""
    if text == "":
        return 0b00000
    if text.startswith(", ") and uimm5_backwards_matches(text[2:]):
        TH = uimm5_backwards(text[2:])
        return TH
    raise Failure("synchronise.sail:80", "no pattern matches")


def trailing_TH_backwards_matches(text: str) -> bool:
    """synchronise.sail:80"""
    if text == "":
        return True
    if text.startswith(", ") and uimm5_backwards_matches(text[2:]):
        uimm5_backwards(text[2:])
        return True
    return False


def assembly_forwards_TOUCH(op: touch_op, TH: int, RA: int, RB: int) -> str:
    """synchronise.sail:82"""
    if indexed_forwards_matches(RA, RB) and trailing_TH_forwards_matches(TH):
        return touch_mnemonic_forwards(op) + " " + indexed_forwards(RA, RB) + trailing_TH_forwards(TH)
    raise Failure("instruction.sail:13", "no pattern matches")
