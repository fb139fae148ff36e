# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of condition.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    CR_LOGICAL,
    CRAND,
    CRANDC,
    CREQV,
    CRNAND,
    CRNOR,
    CROR,
    CRORC,
    CRXOR,
    MCRF,
    Bits3,
    Bits5,
    Bits10,
    Bits32,
    cr_op,
    instruction,
)
from .operands import (
    condition_bit_backwards,
    condition_bit_backwards_matches,
    condition_bit_forwards,
    condition_bit_forwards_matches,
    field_backwards,
    field_backwards_matches,
    field_forwards,
    field_forwards_matches,
)


def cr_opcode_forwards(cr_op: cr_op) -> Bits10:
    """condition.sail:9"""
    return _CR_OPCODE_FORWARDS[cr_op]


_CR_OPCODE_FORWARDS: dict[cr_op, Bits10] = {
    CRAND: 0x101,
    CRNAND: 0xE1,
    CROR: 0x1C1,
    CRXOR: 0xC1,
    CRNOR: 0x21,
    CREQV: 0x121,
    CRANDC: 0x81,
    CRORC: 0x1A1,
}


def cr_opcode_forwards_matches(cr_op: cr_op) -> bool:
    """condition.sail:9"""
    return True


def cr_opcode_backwards(bits: Bits10) -> cr_op:
    """condition.sail:9"""
    if bits in _CR_OPCODE_BACKWARDS:
        return _CR_OPCODE_BACKWARDS[bits]
    raise Failure("condition.sail:9", "no pattern matches")


_CR_OPCODE_BACKWARDS: dict[Bits10, cr_op] = {
    0x101: CRAND,
    0xE1: CRNAND,
    0x1C1: CROR,
    0xC1: CRXOR,
    0x21: CRNOR,
    0x121: CREQV,
    0x81: CRANDC,
    0x1A1: CRORC,
}


def cr_opcode_backwards_matches(bits: Bits10) -> bool:
    """condition.sail:9"""
    return _CR_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_CR_OPCODE_BACKWARDS_MATCHES: dict[Bits10, bool] = {
    0x101: True,
    0xE1: True,
    0x1C1: True,
    0xC1: True,
    0x21: True,
    0x121: True,
    0x81: True,
    0x1A1: True,
}


def encoding_forwards_CR_LOGICAL(op: cr_op, BT: Bits5, BA: Bits5, BB: Bits5) -> Bits32:
    """condition.sail:20"""
    return ((((0b010011 << 5 | BT) << 5 | BA) << 5 | BB) << 10 | cr_opcode_forwards(op)) << 1


def encoding_backwards_CR_LOGICAL(bits: Bits32) -> instruction | None:
    """condition.sail:20"""
    if bits & 0xFC000001 == 0x4C000000 and cr_opcode_backwards_matches(bits >> 1 & 0x3FF):
        BT = bits >> 21 & 0x1F
        BA = bits >> 16 & 0x1F
        BB = bits >> 11 & 0x1F
        op = cr_opcode_backwards(bits >> 1 & 0x3FF)
        return CR_LOGICAL(op, BT, BA, BB)
    return None


def cr_mnemonic_forwards(cr_op: cr_op) -> str:
    """condition.sail:37"""
    return _CR_MNEMONIC_FORWARDS[cr_op]


_CR_MNEMONIC_FORWARDS: dict[cr_op, str] = {
    CRAND: "crand",
    CRNAND: "crnand",
    CROR: "cror",
    CRXOR: "crxor",
    CRNOR: "crnor",
    CREQV: "creqv",
    CRANDC: "crandc",
    CRORC: "crorc",
}


def cr_mnemonic_forwards_matches(cr_op: cr_op) -> bool:
    """condition.sail:37"""
    return True


def cr_mnemonic_backwards(text: str) -> cr_op:
    """condition.sail:37"""
    if text in _CR_MNEMONIC_BACKWARDS:
        return _CR_MNEMONIC_BACKWARDS[text]
    raise Failure("condition.sail:37", "no pattern matches")


_CR_MNEMONIC_BACKWARDS: dict[str, cr_op] = {
    "crand": CRAND,
    "crnand": CRNAND,
    "cror": CROR,
    "crxor": CRXOR,
    "crnor": CRNOR,
    "creqv": CREQV,
    "crandc": CRANDC,
    "crorc": CRORC,
}


def cr_mnemonic_backwards_matches(text: str) -> bool:
    """condition.sail:37"""
    return _CR_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_CR_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "crand": True,
    "crnand": True,
    "cror": True,
    "crxor": True,
    "crnor": True,
    "creqv": True,
    "crandc": True,
    "crorc": True,
}


def bit_twice_forwards(a: Bits5, b: Bits5) -> str:
    """condition.sail:48"""
    if a == b:
        return condition_bit_forwards(a)
    raise Failure("condition.sail:48", "no pattern matches")


def bit_twice_forwards_matches(a: Bits5, b: Bits5) -> bool:
    """condition.sail:48"""
    return a == b


def bit_twice_backwards(text: str) -> tuple[Bits5, Bits5]:
    """condition.sail:48"""
    if condition_bit_backwards_matches(text):
        a = condition_bit_backwards(text)
        return a, a
    raise Failure("condition.sail:48", "no pattern matches")


def bit_twice_backwards_matches(text: str) -> bool:
    """condition.sail:48"""
    if condition_bit_backwards_matches(text):
        condition_bit_backwards(text)
        return True
    return False


def bit_thrice_forwards(a: Bits5, b: Bits5, c: Bits5) -> str:
    """condition.sail:53"""
    if a == b and b == c:
        return condition_bit_forwards(a)
    raise Failure("condition.sail:53", "no pattern matches")


def bit_thrice_forwards_matches(a: Bits5, b: Bits5, c: Bits5) -> bool:
    """condition.sail:53"""
    return a == b and b == c


def bit_thrice_backwards(text: str) -> tuple[Bits5, Bits5, Bits5]:
    """condition.sail:53"""
    if condition_bit_backwards_matches(text):
        a = condition_bit_backwards(text)
        return a, a, a
    raise Failure("condition.sail:53", "no pattern matches")


def bit_thrice_backwards_matches(text: str) -> bool:
    """condition.sail:53"""
    if condition_bit_backwards_matches(text):
        condition_bit_backwards(text)
        return True
    return False


def assembly_forwards_CR_LOGICAL(op: cr_op, BT: Bits5, BA: Bits5, BB: Bits5) -> str:
    """condition.sail:58"""
    match op:
        case datatypes.CREQV if bit_thrice_forwards_matches(BT, BA, BB):
            return "crset " + bit_thrice_forwards(BT, BA, BB)
        case datatypes.CRXOR if bit_thrice_forwards_matches(BT, BA, BB):
            return "crclr " + bit_thrice_forwards(BT, BA, BB)
        case datatypes.CROR if condition_bit_forwards_matches(BT) and bit_twice_forwards_matches(BA, BB):
            return "crmove " + condition_bit_forwards(BT) + ", " + bit_twice_forwards(BA, BB)
        case datatypes.CRNOR if condition_bit_forwards_matches(BT) and bit_twice_forwards_matches(BA, BB):
            return "crnot " + condition_bit_forwards(BT) + ", " + bit_twice_forwards(BA, BB)
        case _ if (
            condition_bit_forwards_matches(BT)
            and condition_bit_forwards_matches(BA)
            and condition_bit_forwards_matches(BB)
        ):
            return (
                cr_mnemonic_forwards(op)
                + " "
                + condition_bit_forwards(BT)
                + ", "
                + condition_bit_forwards(BA)
                + ", "
                + condition_bit_forwards(BB)
            )
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_CR_LOGICAL(op: cr_op, BT: Bits5, BA: Bits5, BB: Bits5) -> bool:
    """condition.sail:58"""
    match op:
        case datatypes.CREQV if bit_thrice_forwards_matches(BT, BA, BB):
            return True
        case datatypes.CRXOR if bit_thrice_forwards_matches(BT, BA, BB):
            return True
        case datatypes.CROR if condition_bit_forwards_matches(BT) and bit_twice_forwards_matches(BA, BB):
            return True
        case datatypes.CRNOR if condition_bit_forwards_matches(BT) and bit_twice_forwards_matches(BA, BB):
            return True
        case _ if (
            condition_bit_forwards_matches(BT)
            and condition_bit_forwards_matches(BA)
            and condition_bit_forwards_matches(BB)
        ):
            return True
        case _:
            return False


def assembly_backwards_CR_LOGICAL_CREQV(text: str) -> instruction | None:
    """condition.sail:58"""
    if text.startswith("crset ") and bit_thrice_backwards_matches(text[6:]):
        BT, BA, BB = bit_thrice_backwards(text[6:])
        return CR_LOGICAL(CREQV, BT, BA, BB)
    return None


def assembly_backwards_CR_LOGICAL_CRXOR(text: str) -> instruction | None:
    """condition.sail:59"""
    if text.startswith("crclr ") and bit_thrice_backwards_matches(text[6:]):
        BT, BA, BB = bit_thrice_backwards(text[6:])
        return CR_LOGICAL(CRXOR, BT, BA, BB)
    return None


def assembly_backwards_CR_LOGICAL_CROR(text: str) -> instruction | None:
    """condition.sail:60"""
    if text.startswith("crmove "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and condition_bit_backwards_matches(text[7:end]):
                BT = condition_bit_backwards(text[7:end])
                value = text[end + 2:]
                if bit_twice_backwards_matches(value):
                    BA, BB = bit_twice_backwards(value)
                    return CR_LOGICAL(CROR, BT, BA, BB)
    return None


def assembly_backwards_CR_LOGICAL_CRNOR(text: str) -> instruction | None:
    """condition.sail:62"""
    if text.startswith("crnot "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and condition_bit_backwards_matches(text[6:end]):
                BT = condition_bit_backwards(text[6:end])
                value = text[end + 2:]
                if bit_twice_backwards_matches(value):
                    BA, BB = bit_twice_backwards(value)
                    return CR_LOGICAL(CRNOR, BT, BA, BB)
    return None


def assembly_backwards_CR_LOGICAL(text: str) -> instruction | None:
    """condition.sail:64"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and cr_mnemonic_backwards_matches(text[:end]):
            op = cr_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and condition_bit_backwards_matches(text[end + 1:end_2]):
                    BT = condition_bit_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if (
                            text.startswith(", ", end_3)
                            and condition_bit_backwards_matches(text[end_2 + 2:end_3])
                        ):
                            BA = condition_bit_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if condition_bit_backwards_matches(value):
                                BB = condition_bit_backwards(value)
                                return CR_LOGICAL(op, BT, BA, BB)
    return None


def encoding_forwards_MCRF(BF: Bits3, BFA: Bits3) -> Bits32:
    """condition.sail:71"""
    return (((((0b010011 << 3 | BF) << 2) << 3 | BFA) << 7) << 10) << 1


def encoding_backwards_MCRF(bits: Bits32) -> instruction | None:
    """condition.sail:71"""
    if bits & 0xFC63FFFF == 0x4C000000:
        BF = bits >> 23 & 0x7
        BFA = bits >> 18 & 0x7
        return MCRF(BF, BFA)
    return None


def assembly_forwards_MCRF(BF: Bits3, BFA: Bits3) -> str:
    """condition.sail:75"""
    if field_forwards_matches(BF) and field_forwards_matches(BFA):
        return "mcrf " + field_forwards(BF) + ", " + field_forwards(BFA)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_MCRF(BF: Bits3, BFA: Bits3) -> bool:
    """condition.sail:75"""
    return field_forwards_matches(BF) and field_forwards_matches(BFA)


def assembly_backwards_MCRF(text: str) -> instruction | None:
    """condition.sail:75"""
    if text.startswith("mcrf "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and field_backwards_matches(text[5:end]):
                BF = field_backwards(text[5:end])
                value = text[end + 2:]
                if field_backwards_matches(value):
                    BFA = field_backwards(value)
                    return MCRF(BF, BFA)
    return None
