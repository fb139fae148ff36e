# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of synchronise.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    DCBT,
    DCBTST,
    EIEIO,
    ISYNC,
    LOAD_RESERVE,
    LWSYNC,
    STORE_CONDITIONAL,
    SYNC,
    TOUCH,
    Bits1,
    Bits5,
    Bits32,
    barrier_kind,
    instruction,
    touch_op,
)
from .operands import (
    flag_backwards,
    flag_backwards_matches,
    flag_forwards,
    indexed_backwards,
    indexed_backwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)
from .storage import size_letter_backwards, size_letter_backwards_matches, size_letter_forwards


def encoding_forwards_BARRIER(barrier_kind: barrier_kind) -> Bits32:
    """synchronise.sail:9"""
    match barrier_kind:
        case datatypes.SYNC:
            return 0x7C0004AC
        case datatypes.LWSYNC:
            return 0x7C2004AC
        case datatypes.EIEIO:
            return 0x7C0006AC
        case datatypes.ISYNC:
            return 0x4C00012C
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_BARRIER(barrier_kind: barrier_kind) -> str:
    """synchronise.sail:16"""
    if barrier_kind in _ASSEMBLY_FORWARDS_BARRIER:
        return _ASSEMBLY_FORWARDS_BARRIER[barrier_kind]
    raise Failure("instruction.sail:13", "no pattern matches")


_ASSEMBLY_FORWARDS_BARRIER: dict[barrier_kind, str] = {
    SYNC: "sync",
    LWSYNC: "lwsync",
    EIEIO: "eieio",
    ISYNC: "isync",
}


def assembly_forwards_matches_BARRIER(barrier_kind: barrier_kind) -> bool:
    """synchronise.sail:16"""
    return _ASSEMBLY_FORWARDS_MATCHES_BARRIER.get(barrier_kind, False)


_ASSEMBLY_FORWARDS_MATCHES_BARRIER: dict[barrier_kind, bool] = {
    SYNC: True,
    LWSYNC: True,
    EIEIO: True,
    ISYNC: True,
}


def encoding_forwards_LOAD_RESERVE(field: int, RT: Bits5, RA: Bits5, RB: Bits5, EH: Bits1) -> Bits32:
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


def encoding_backwards_LOAD_RESERVE(bits: Bits32) -> instruction | None:
    """synchronise.sail:34"""
    if bits & 0xFC0007FE == 0x7C000068:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(1, RT, RA, RB, EH)
    return None


def encoding_backwards_LOAD_RESERVE_2(bits: Bits32) -> instruction | None:
    """synchronise.sail:35"""
    if bits & 0xFC0007FE == 0x7C0000E8:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(2, RT, RA, RB, EH)
    return None


def encoding_backwards_LOAD_RESERVE_3(bits: Bits32) -> instruction | None:
    """synchronise.sail:36"""
    if bits & 0xFC0007FE == 0x7C000028:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(4, RT, RA, RB, EH)
    return None


def encoding_backwards_LOAD_RESERVE_4(bits: Bits32) -> instruction | None:
    """synchronise.sail:37"""
    if bits & 0xFC0007FE == 0x7C0000A8:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        EH = bits & 1
        return LOAD_RESERVE(8, RT, RA, RB, EH)
    return None


def trailing_EH_forwards(bits: Bits1) -> str:
    """synchronise.sail:42"""
    match bits:
        case 0:
            return ""
        case _:
            EH = bits
            return ", " + flag_forwards(EH)


def trailing_EH_forwards_matches(bits: Bits1) -> bool:
    """synchronise.sail:42"""
    return True


def trailing_EH_backwards(text: str) -> Bits1:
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


def assembly_forwards_LOAD_RESERVE(n: int, RT: Bits5, RA: Bits5, RB: Bits5, EH: Bits1) -> str:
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


def assembly_forwards_matches_LOAD_RESERVE(n: int, RT: Bits5, RA: Bits5, RB: Bits5, EH: Bits1) -> bool:
    """synchronise.sail:44"""
    return reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB)


def assembly_backwards_LOAD_RESERVE(text: str) -> instruction | None:
    """synchronise.sail:44"""
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith("arx ", end) and size_letter_backwards_matches(text[1:end]):
                n = size_letter_backwards(text[1:end])
                for end_2 in range(len(text), end + 3, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 4:end_2]):
                        RT = reg_backwards(text[end + 4:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if indexed_backwards_matches(text[end_2 + 2:end_3]):
                                RA, RB = indexed_backwards(text[end_2 + 2:end_3])
                                if trailing_EH_backwards_matches(text[end_3:]):
                                    EH = trailing_EH_backwards(text[end_3:])
                                    return LOAD_RESERVE(n, RT, RA, RB, EH)
    return None


def encoding_forwards_STORE_CONDITIONAL(field: int, RS: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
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


def encoding_backwards_STORE_CONDITIONAL(bits: Bits32) -> instruction | None:
    """synchronise.sail:51"""
    if bits & 0xFC0007FF == 0x7C00056D:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(1, RS, RA, RB)
    return None


def encoding_backwards_STORE_CONDITIONAL_2(bits: Bits32) -> instruction | None:
    """synchronise.sail:52"""
    if bits & 0xFC0007FF == 0x7C0005AD:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(2, RS, RA, RB)
    return None


def encoding_backwards_STORE_CONDITIONAL_3(bits: Bits32) -> instruction | None:
    """synchronise.sail:53"""
    if bits & 0xFC0007FF == 0x7C00012D:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(4, RS, RA, RB)
    return None


def encoding_backwards_STORE_CONDITIONAL_4(bits: Bits32) -> instruction | None:
    """synchronise.sail:54"""
    if bits & 0xFC0007FF == 0x7C0001AD:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return STORE_CONDITIONAL(8, RS, RA, RB)
    return None


def assembly_forwards_STORE_CONDITIONAL(n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> str:
    """synchronise.sail:65"""
    if reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB):
        return "st" + size_letter_forwards(n) + "cx. " + reg_forwards(RS) + ", " + indexed_forwards(RA, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_STORE_CONDITIONAL(n: int, RS: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """synchronise.sail:65"""
    return reg_forwards_matches(RS) and indexed_forwards_matches(RA, RB)


def assembly_backwards_STORE_CONDITIONAL(text: str) -> instruction | None:
    """synchronise.sail:65"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("cx. ", end) and size_letter_backwards_matches(text[2:end]):
                n = size_letter_backwards(text[2:end])
                for end_2 in range(len(text), end + 3, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 4:end_2]):
                        RS = reg_backwards(text[end + 4:end_2])
                        value = text[end_2 + 2:]
                        if indexed_backwards_matches(value):
                            RA, RB = indexed_backwards(value)
                            return STORE_CONDITIONAL(n, RS, RA, RB)
    return None


def encoding_forwards_TOUCH(touch_op: touch_op, TH: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
    """synchronise.sail:74"""
    match touch_op:
        case datatypes.DCBT:
            return ((((0b011111 << 5 | TH) << 5 | RA) << 5 | RB) << 10 | 0x116) << 1
        case datatypes.DCBTST:
            return ((((0b011111 << 5 | TH) << 5 | RA) << 5 | RB) << 10 | 0xF6) << 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_TOUCH_DCBT(bits: Bits32) -> instruction | None:
    """synchronise.sail:74"""
    if bits & 0xFC0007FF == 0x7C00022C:
        TH = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TOUCH(DCBT, TH, RA, RB)
    return None


def encoding_backwards_TOUCH_DCBTST(bits: Bits32) -> instruction | None:
    """synchronise.sail:75"""
    if bits & 0xFC0007FF == 0x7C0001EC:
        TH = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return TOUCH(DCBTST, TH, RA, RB)
    return None


def execute_TOUCH(touch_op: touch_op, field: Bits5, field_2: Bits5, field_3: Bits5) -> None:
    """synchronise.sail:77"""


def touch_mnemonic_forwards(touch_op: touch_op) -> str:
    """synchronise.sail:79"""
    match touch_op:
        case datatypes.DCBT:
            return "dcbt"
        case datatypes.DCBTST:
            return "dcbtst"
        case _:
            raise Failure("synchronise.sail:79", "no pattern matches")


def touch_mnemonic_forwards_matches(touch_op: touch_op) -> bool:
    """synchronise.sail:79"""
    return True


def touch_mnemonic_backwards(text: str) -> touch_op:
    """synchronise.sail:79"""
    match text:
        case "dcbt":
            return DCBT
        case "dcbtst":
            return DCBTST
        case _:
            raise Failure("synchronise.sail:79", "no pattern matches")


def touch_mnemonic_backwards_matches(text: str) -> bool:
    """synchronise.sail:79"""
    match text:
        case "dcbt":
            return True
        case "dcbtst":
            return True
        case _:
            return False


def trailing_TH_forwards(bits: Bits5) -> str:
    """synchronise.sail:80"""
    match bits:
        case 0b00000:
            return ""
        case _ if uimm5_forwards_matches(bits):
            TH = bits
            return ", " + uimm5_forwards(TH)
        case _:
            raise Failure("synchronise.sail:80", "no pattern matches")


def trailing_TH_forwards_matches(bits: Bits5) -> bool:
    """synchronise.sail:80"""
    match bits:
        case 0b00000:
            return True
        case _ if uimm5_forwards_matches(bits):
            return True
        case _:
            return False


def trailing_TH_backwards(text: str) -> Bits5:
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


def assembly_forwards_TOUCH(op: touch_op, TH: Bits5, RA: Bits5, RB: Bits5) -> str:
    """synchronise.sail:82"""
    if indexed_forwards_matches(RA, RB) and trailing_TH_forwards_matches(TH):
        return touch_mnemonic_forwards(op) + " " + indexed_forwards(RA, RB) + trailing_TH_forwards(TH)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_TOUCH(op: touch_op, TH: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """synchronise.sail:82"""
    return indexed_forwards_matches(RA, RB) and trailing_TH_forwards_matches(TH)


def assembly_backwards_TOUCH(text: str) -> instruction | None:
    """synchronise.sail:82"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and touch_mnemonic_backwards_matches(text[:end]):
            op = touch_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if indexed_backwards_matches(text[end + 1:end_2]):
                    RA, RB = indexed_backwards(text[end + 1:end_2])
                    if trailing_TH_backwards_matches(text[end_2:]):
                        TH = trailing_TH_backwards(text[end_2:])
                        return TOUCH(op, TH, RA, RB)
    return None
