# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of logical.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask

from ..datatypes import (
    AND,
    ANDC,
    ANDI,
    ANDIS,
    CNTLZD,
    CNTLZW,
    EQV,
    EXTSB,
    EXTSH,
    EXTSW,
    NAND,
    NOR,
    OR,
    ORC,
    ORI,
    ORIS,
    POPCNTB,
    POPCNTD,
    POPCNTW,
    PRTYD,
    PRTYW,
    XOR,
    XORI,
    XORIS,
    count_op,
    immediate_op,
    logical_op,
    unary_op,
)
from .notation import count_ones
from .operands import (
    dot_forwards,
    reg_forwards,
    reg_forwards_matches,
    reg_twice_forwards,
    reg_twice_forwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm16_forwards,
    uimm16_forwards_matches,
)


def encoding_forwards_LOGICAL_IMMEDIATE(field: immediate_op, RA: int, RS: int, UI: int) -> int:
    """logical.sail:9"""
    if field is ANDI:
        return ((0b011100 << 5 | RS) << 5 | RA) << 16 | UI
    if field is ANDIS:
        return ((0b011101 << 5 | RS) << 5 | RA) << 16 | UI
    if field is ORI:
        return ((0b011000 << 5 | RS) << 5 | RA) << 16 | UI
    if field is ORIS:
        return ((0b011001 << 5 | RS) << 5 | RA) << 16 | UI
    if field is XORI:
        return ((0b011010 << 5 | RS) << 5 | RA) << 16 | UI
    if field is XORIS:
        return ((0b011011 << 5 | RS) << 5 | RA) << 16 | UI
    raise Failure("instruction.sail:6", "no pattern matches")


def immediate_mnemonic_forwards(value: immediate_op) -> str:
    """logical.sail:28"""
    return _IMMEDIATE_MNEMONIC_FORWARDS[value]


_IMMEDIATE_MNEMONIC_FORWARDS: dict[immediate_op, str] = {
    ANDI: "andi.",
    ANDIS: "andis.",
    ORI: "ori",
    ORIS: "oris",
    XORI: "xori",
    XORIS: "xoris",
}


def immediate_mnemonic_forwards_matches(value: immediate_op) -> bool:
    """logical.sail:28"""
    return True


def immediate_mnemonic_backwards(text: str) -> immediate_op:
    """logical.sail:28"""
    if text in _IMMEDIATE_MNEMONIC_BACKWARDS:
        return _IMMEDIATE_MNEMONIC_BACKWARDS[text]
    raise Failure("logical.sail:28", "no pattern matches")


_IMMEDIATE_MNEMONIC_BACKWARDS: dict[str, immediate_op] = {
    "andi.": ANDI,
    "andis.": ANDIS,
    "ori": ORI,
    "oris": ORIS,
    "xori": XORI,
    "xoris": XORIS,
}


def immediate_mnemonic_backwards_matches(text: str) -> bool:
    """logical.sail:28"""
    return _IMMEDIATE_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_IMMEDIATE_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "andi.": True,
    "andis.": True,
    "ori": True,
    "oris": True,
    "xori": True,
    "xoris": True,
}


def assembly_forwards_LOGICAL_IMMEDIATE(op: immediate_op, RA: int, RS: int, UI: int) -> str:
    """logical.sail:37"""
    if op is ORI and RA == 0b00000 and RS == 0b00000 and UI == 0:
        return "nop"
    if op is XORI and RA == 0b00000 and RS == 0b00000 and UI == 0:
        return "xnop"
    if two_regs_forwards_matches(RA, RS) and uimm16_forwards_matches(UI):
        return immediate_mnemonic_forwards(op) + " " + two_regs_forwards(RA, RS) + ", " + uimm16_forwards(UI)
    raise Failure("instruction.sail:13", "no pattern matches")


def logical_opcode_forwards(value: logical_op) -> int:
    """logical.sail:48"""
    return _LOGICAL_OPCODE_FORWARDS[value]


_LOGICAL_OPCODE_FORWARDS: dict[logical_op, int] = {
    AND: 0x1C,
    OR: 0x1BC,
    XOR: 0x13C,
    NAND: 0x1DC,
    NOR: 0x7C,
    EQV: 0x11C,
    ANDC: 0x3C,
    ORC: 0x19C,
}


def logical_opcode_forwards_matches(value: logical_op) -> bool:
    """logical.sail:48"""
    return True


def logical_opcode_backwards(bits: int) -> logical_op:
    """logical.sail:48"""
    if bits in _LOGICAL_OPCODE_BACKWARDS:
        return _LOGICAL_OPCODE_BACKWARDS[bits]
    raise Failure("logical.sail:48", "no pattern matches")


_LOGICAL_OPCODE_BACKWARDS: dict[int, logical_op] = {
    0x1C: AND,
    0x1BC: OR,
    0x13C: XOR,
    0x1DC: NAND,
    0x7C: NOR,
    0x11C: EQV,
    0x3C: ANDC,
    0x19C: ORC,
}


def logical_opcode_backwards_matches(bits: int) -> bool:
    """logical.sail:48"""
    return _LOGICAL_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_LOGICAL_OPCODE_BACKWARDS_MATCHES: dict[int, bool] = {
    0x1C: True,
    0x1BC: True,
    0x13C: True,
    0x1DC: True,
    0x7C: True,
    0x11C: True,
    0x3C: True,
    0x19C: True,
}


def encoding_forwards_LOGICAL(op: logical_op, RA: int, RS: int, RB: int, Rc: int) -> int:
    """logical.sail:59"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | logical_opcode_forwards(op)) << 1 | Rc


def logical_mnemonic_forwards(value: logical_op) -> str:
    """logical.sail:77"""
    return _LOGICAL_MNEMONIC_FORWARDS[value]


_LOGICAL_MNEMONIC_FORWARDS: dict[logical_op, str] = {
    AND: "and",
    OR: "or",
    XOR: "xor",
    NAND: "nand",
    NOR: "nor",
    EQV: "eqv",
    ANDC: "andc",
    ORC: "orc",
}


def logical_mnemonic_forwards_matches(value: logical_op) -> bool:
    """logical.sail:77"""
    return True


def logical_mnemonic_backwards(text: str) -> logical_op:
    """logical.sail:77"""
    if text in _LOGICAL_MNEMONIC_BACKWARDS:
        return _LOGICAL_MNEMONIC_BACKWARDS[text]
    raise Failure("logical.sail:77", "no pattern matches")


_LOGICAL_MNEMONIC_BACKWARDS: dict[str, logical_op] = {
    "and": AND,
    "or": OR,
    "xor": XOR,
    "nand": NAND,
    "nor": NOR,
    "eqv": EQV,
    "andc": ANDC,
    "orc": ORC,
}


def logical_mnemonic_backwards_matches(text: str) -> bool:
    """logical.sail:77"""
    return _LOGICAL_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_LOGICAL_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "and": True,
    "or": True,
    "xor": True,
    "nand": True,
    "nor": True,
    "eqv": True,
    "andc": True,
    "orc": True,
}


def assembly_forwards_LOGICAL(op: logical_op, RA: int, RS: int, RB: int, Rc: int) -> str:
    """logical.sail:88"""
    if op is OR and reg_forwards_matches(RA) and reg_twice_forwards_matches(RS, RB):
        return "mr" + dot_forwards(Rc) + " " + reg_forwards(RA) + ", " + reg_twice_forwards(RS, RB)
    if op is NOR and reg_forwards_matches(RA) and reg_twice_forwards_matches(RS, RB):
        return "not" + dot_forwards(Rc) + " " + reg_forwards(RA) + ", " + reg_twice_forwards(RS, RB)
    if three_regs_forwards_matches(RA, RS, RB):
        return logical_mnemonic_forwards(op) + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def unary_opcode_forwards(value: unary_op) -> int:
    """logical.sail:101"""
    return _UNARY_OPCODE_FORWARDS[value]


_UNARY_OPCODE_FORWARDS: dict[unary_op, int] = {
    EXTSB: 0x3BA,
    EXTSH: 0x39A,
    EXTSW: 0x3DA,
    CNTLZW: 0x1A,
    CNTLZD: 0x3A,
}


def unary_opcode_forwards_matches(value: unary_op) -> bool:
    """logical.sail:101"""
    return True


def unary_opcode_backwards(bits: int) -> unary_op:
    """logical.sail:101"""
    if bits in _UNARY_OPCODE_BACKWARDS:
        return _UNARY_OPCODE_BACKWARDS[bits]
    raise Failure("logical.sail:101", "no pattern matches")


_UNARY_OPCODE_BACKWARDS: dict[int, unary_op] = {
    0x3BA: EXTSB,
    0x39A: EXTSH,
    0x3DA: EXTSW,
    0x1A: CNTLZW,
    0x3A: CNTLZD,
}


def unary_opcode_backwards_matches(bits: int) -> bool:
    """logical.sail:101"""
    return _UNARY_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_UNARY_OPCODE_BACKWARDS_MATCHES: dict[int, bool] = {
    0x3BA: True,
    0x39A: True,
    0x3DA: True,
    0x1A: True,
    0x3A: True,
}


def encoding_forwards_LOGICAL_UNARY(op: unary_op, RA: int, RS: int, Rc: int) -> int:
    """logical.sail:109"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5) << 10 | unary_opcode_forwards(op)) << 1 | Rc


def unary_mnemonic_forwards(value: unary_op) -> str:
    """logical.sail:123"""
    return _UNARY_MNEMONIC_FORWARDS[value]


_UNARY_MNEMONIC_FORWARDS: dict[unary_op, str] = {
    EXTSB: "extsb",
    EXTSH: "extsh",
    EXTSW: "extsw",
    CNTLZW: "cntlzw",
    CNTLZD: "cntlzd",
}


def unary_mnemonic_forwards_matches(value: unary_op) -> bool:
    """logical.sail:123"""
    return True


def unary_mnemonic_backwards(text: str) -> unary_op:
    """logical.sail:123"""
    if text in _UNARY_MNEMONIC_BACKWARDS:
        return _UNARY_MNEMONIC_BACKWARDS[text]
    raise Failure("logical.sail:123", "no pattern matches")


_UNARY_MNEMONIC_BACKWARDS: dict[str, unary_op] = {
    "extsb": EXTSB,
    "extsh": EXTSH,
    "extsw": EXTSW,
    "cntlzw": CNTLZW,
    "cntlzd": CNTLZD,
}


def unary_mnemonic_backwards_matches(text: str) -> bool:
    """logical.sail:123"""
    return _UNARY_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_UNARY_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "extsb": True,
    "extsh": True,
    "extsw": True,
    "cntlzw": True,
    "cntlzd": True,
}


def assembly_forwards_LOGICAL_UNARY(op: unary_op, RA: int, RS: int, Rc: int) -> str:
    """logical.sail:131"""
    if two_regs_forwards_matches(RA, RS):
        return unary_mnemonic_forwards(op) + dot_forwards(Rc) + " " + two_regs_forwards(RA, RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def count_opcode_forwards(value: count_op) -> int:
    """logical.sail:140"""
    return _COUNT_OPCODE_FORWARDS[value]


_COUNT_OPCODE_FORWARDS: dict[count_op, int] = {
    POPCNTB: 0x7A,
    POPCNTW: 0x17A,
    POPCNTD: 0x1FA,
    PRTYW: 0x9A,
    PRTYD: 0xBA,
}


def count_opcode_forwards_matches(value: count_op) -> bool:
    """logical.sail:140"""
    return True


def count_opcode_backwards(bits: int) -> count_op:
    """logical.sail:140"""
    if bits in _COUNT_OPCODE_BACKWARDS:
        return _COUNT_OPCODE_BACKWARDS[bits]
    raise Failure("logical.sail:140", "no pattern matches")


_COUNT_OPCODE_BACKWARDS: dict[int, count_op] = {
    0x7A: POPCNTB,
    0x17A: POPCNTW,
    0x1FA: POPCNTD,
    0x9A: PRTYW,
    0xBA: PRTYD,
}


def count_opcode_backwards_matches(bits: int) -> bool:
    """logical.sail:140"""
    return _COUNT_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_COUNT_OPCODE_BACKWARDS_MATCHES: dict[int, bool] = {
    0x7A: True,
    0x17A: True,
    0x1FA: True,
    0x9A: True,
    0xBA: True,
}


def encoding_forwards_COUNT(op: count_op, RA: int, RS: int) -> int:
    """logical.sail:148"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5) << 10 | count_opcode_forwards(op)) << 1


def population(n: int, x: int) -> int:
    """logical.sail:151"""
    return count_ones(n, x) & mask(n)


def parity(word: int) -> int:
    """The parity of the lowest bits of a word's bytes.

    logical.sail:154
    """
    return (word >> 24 & 1) ^ (word >> 16 & 1) ^ (word >> 8 & 1) ^ (word & 1)


def count_mnemonic_forwards(value: count_op) -> str:
    """logical.sail:171"""
    return _COUNT_MNEMONIC_FORWARDS[value]


_COUNT_MNEMONIC_FORWARDS: dict[count_op, str] = {
    POPCNTB: "popcntb",
    POPCNTW: "popcntw",
    POPCNTD: "popcntd",
    PRTYW: "prtyw",
    PRTYD: "prtyd",
}


def count_mnemonic_forwards_matches(value: count_op) -> bool:
    """logical.sail:171"""
    return True


def count_mnemonic_backwards(text: str) -> count_op:
    """logical.sail:171"""
    if text in _COUNT_MNEMONIC_BACKWARDS:
        return _COUNT_MNEMONIC_BACKWARDS[text]
    raise Failure("logical.sail:171", "no pattern matches")


_COUNT_MNEMONIC_BACKWARDS: dict[str, count_op] = {
    "popcntb": POPCNTB,
    "popcntw": POPCNTW,
    "popcntd": POPCNTD,
    "prtyw": PRTYW,
    "prtyd": PRTYD,
}


def count_mnemonic_backwards_matches(text: str) -> bool:
    """logical.sail:171"""
    return _COUNT_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_COUNT_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "popcntb": True,
    "popcntw": True,
    "popcntd": True,
    "prtyw": True,
    "prtyd": True,
}


def assembly_forwards_COUNT(op: count_op, RA: int, RS: int) -> str:
    """logical.sail:179"""
    if two_regs_forwards_matches(RA, RS):
        return count_mnemonic_forwards(op) + " " + two_regs_forwards(RA, RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_CMPB(RA: int, RS: int, RB: int) -> int:
    """logical.sail:185"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x1FC) << 1


def assembly_forwards_CMPB(RA: int, RS: int, RB: int) -> str:
    """logical.sail:195"""
    if three_regs_forwards_matches(RA, RS, RB):
        return "cmpb " + three_regs_forwards(RA, RS, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_BPERMD(RA: int, RS: int, RB: int) -> int:
    """logical.sail:201"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0xFC) << 1


def assembly_forwards_BPERMD(RA: int, RS: int, RB: int) -> str:
    """logical.sail:214"""
    if three_regs_forwards_matches(RA, RS, RB):
        return "bpermd " + three_regs_forwards(RA, RS, RB)
    raise Failure("instruction.sail:13", "no pattern matches")
