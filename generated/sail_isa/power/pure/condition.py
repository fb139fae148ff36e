# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of condition.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import CRAND, CRANDC, CREQV, CRNAND, CRNOR, CROR, CRORC, CRXOR, cr_op
from .operands import (
    condition_bit_backwards,
    condition_bit_backwards_matches,
    condition_bit_forwards,
    condition_bit_forwards_matches,
    field_forwards,
    field_forwards_matches,
)


def cr_opcode_forwards(value: cr_op) -> int:
    """condition.sail:9"""
    return _CR_OPCODE_FORWARDS[value]


_CR_OPCODE_FORWARDS: dict[cr_op, int] = {
    CRAND: 0x101,
    CRNAND: 0xE1,
    CROR: 0x1C1,
    CRXOR: 0xC1,
    CRNOR: 0x21,
    CREQV: 0x121,
    CRANDC: 0x81,
    CRORC: 0x1A1,
}


def cr_opcode_forwards_matches(value: cr_op) -> bool:
    """condition.sail:9"""
    return True


def cr_opcode_backwards(bits: int) -> cr_op:
    """condition.sail:9"""
    if bits in _CR_OPCODE_BACKWARDS:
        return _CR_OPCODE_BACKWARDS[bits]
    raise Failure("condition.sail:9", "no pattern matches")


_CR_OPCODE_BACKWARDS: dict[int, cr_op] = {
    0x101: CRAND,
    0xE1: CRNAND,
    0x1C1: CROR,
    0xC1: CRXOR,
    0x21: CRNOR,
    0x121: CREQV,
    0x81: CRANDC,
    0x1A1: CRORC,
}


def cr_opcode_backwards_matches(bits: int) -> bool:
    """condition.sail:9"""
    return _CR_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_CR_OPCODE_BACKWARDS_MATCHES: dict[int, bool] = {
    0x101: True,
    0xE1: True,
    0x1C1: True,
    0xC1: True,
    0x21: True,
    0x121: True,
    0x81: True,
    0x1A1: True,
}


def encoding_forwards_CR_LOGICAL(op: cr_op, BT: int, BA: int, BB: int) -> int:
    """condition.sail:20"""
    return ((((0b010011 << 5 | BT) << 5 | BA) << 5 | BB) << 10 | cr_opcode_forwards(op)) << 1


def cr_mnemonic_forwards(value: cr_op) -> str:
    """condition.sail:37"""
    return _CR_MNEMONIC_FORWARDS[value]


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


def cr_mnemonic_forwards_matches(value: cr_op) -> bool:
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


def bit_twice_forwards(a: int, b: int) -> str:
    """condition.sail:48"""
    if a == b:
        return condition_bit_forwards(a)
    raise Failure("condition.sail:48", "no pattern matches")


def bit_twice_forwards_matches(a: int, b: int) -> bool:
    """condition.sail:48"""
    return a == b


def bit_twice_backwards(text: str) -> tuple[int, int]:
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


def bit_thrice_forwards(a: int, b: int, c: int) -> str:
    """condition.sail:53"""
    if a == b and b == c:
        return condition_bit_forwards(a)
    raise Failure("condition.sail:53", "no pattern matches")


def bit_thrice_forwards_matches(a: int, b: int, c: int) -> bool:
    """condition.sail:53"""
    return a == b and b == c


def bit_thrice_backwards(text: str) -> tuple[int, int, int]:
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


def assembly_forwards_CR_LOGICAL(op: cr_op, BT: int, BA: int, BB: int) -> str:
    """condition.sail:58"""
    if op is CREQV and bit_thrice_forwards_matches(BT, BA, BB):
        return "crset " + bit_thrice_forwards(BT, BA, BB)
    if op is CRXOR and bit_thrice_forwards_matches(BT, BA, BB):
        return "crclr " + bit_thrice_forwards(BT, BA, BB)
    if op is CROR and condition_bit_forwards_matches(BT) and bit_twice_forwards_matches(BA, BB):
        return "crmove " + condition_bit_forwards(BT) + ", " + bit_twice_forwards(BA, BB)
    if op is CRNOR and condition_bit_forwards_matches(BT) and bit_twice_forwards_matches(BA, BB):
        return "crnot " + condition_bit_forwards(BT) + ", " + bit_twice_forwards(BA, BB)
    if (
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
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_MCRF(BF: int, BFA: int) -> int:
    """condition.sail:71"""
    return (((((0b010011 << 3 | BF) << 2) << 3 | BFA) << 7) << 10) << 1


def assembly_forwards_MCRF(BF: int, BFA: int) -> str:
    """condition.sail:75"""
    if field_forwards_matches(BF) and field_forwards_matches(BFA):
        return "mcrf " + field_forwards(BF) + ", " + field_forwards(BFA)
    raise Failure("instruction.sail:13", "no pattern matches")
