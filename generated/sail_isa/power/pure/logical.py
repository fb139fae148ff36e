# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of logical.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask

from .. import datatypes
from ..datatypes import (
    AND,
    ANDC,
    ANDI,
    ANDIS,
    BPERMD,
    CMPB,
    CNTLZD,
    CNTLZW,
    COUNT,
    EQV,
    EXTSB,
    EXTSH,
    EXTSW,
    LOGICAL,
    LOGICAL_IMMEDIATE,
    LOGICAL_UNARY,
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
    Bits,
    Bits1,
    Bits5,
    Bits10,
    Bits16,
    Bits32,
    count_op,
    immediate_op,
    instruction,
    logical_op,
    unary_op,
)
from .notation import count_ones
from .operands import (
    dot_backwards,
    dot_backwards_matches,
    dot_forwards,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
    reg_twice_backwards,
    reg_twice_backwards_matches,
    reg_twice_forwards,
    reg_twice_forwards_matches,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm16_backwards,
    uimm16_backwards_matches,
    uimm16_forwards,
    uimm16_forwards_matches,
)


def encoding_forwards_LOGICAL_IMMEDIATE(
    immediate_op: immediate_op,
    RA: Bits5,
    RS: Bits5,
    UI: Bits16,
) -> Bits32:
    """logical.sail:9"""
    match immediate_op:
        case datatypes.ANDI:
            return ((0b011100 << 5 | RS) << 5 | RA) << 16 | UI
        case datatypes.ANDIS:
            return ((0b011101 << 5 | RS) << 5 | RA) << 16 | UI
        case datatypes.ORI:
            return ((0b011000 << 5 | RS) << 5 | RA) << 16 | UI
        case datatypes.ORIS:
            return ((0b011001 << 5 | RS) << 5 | RA) << 16 | UI
        case datatypes.XORI:
            return ((0b011010 << 5 | RS) << 5 | RA) << 16 | UI
        case datatypes.XORIS:
            return ((0b011011 << 5 | RS) << 5 | RA) << 16 | UI
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_LOGICAL_IMMEDIATE_ANDI(bits: Bits32) -> instruction | None:
    """logical.sail:9"""
    if bits & 0xFC000000 == 0x70000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ANDI, RA, RS, UI)
    return None


def encoding_backwards_LOGICAL_IMMEDIATE_ANDIS(bits: Bits32) -> instruction | None:
    """logical.sail:10"""
    if bits & 0xFC000000 == 0x74000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ANDIS, RA, RS, UI)
    return None


def encoding_backwards_LOGICAL_IMMEDIATE_ORI(bits: Bits32) -> instruction | None:
    """logical.sail:11"""
    if bits & 0xFC000000 == 0x60000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ORI, RA, RS, UI)
    return None


def encoding_backwards_LOGICAL_IMMEDIATE_ORIS(bits: Bits32) -> instruction | None:
    """logical.sail:12"""
    if bits & 0xFC000000 == 0x64000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(ORIS, RA, RS, UI)
    return None


def encoding_backwards_LOGICAL_IMMEDIATE_XORI(bits: Bits32) -> instruction | None:
    """logical.sail:13"""
    if bits & 0xFC000000 == 0x68000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(XORI, RA, RS, UI)
    return None


def encoding_backwards_LOGICAL_IMMEDIATE_XORIS(bits: Bits32) -> instruction | None:
    """logical.sail:14"""
    if bits & 0xFC000000 == 0x6C000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        UI = bits & 0xFFFF
        return LOGICAL_IMMEDIATE(XORIS, RA, RS, UI)
    return None


def immediate_mnemonic_forwards(immediate_op: immediate_op) -> str:
    """logical.sail:28"""
    return _IMMEDIATE_MNEMONIC_FORWARDS[immediate_op]


_IMMEDIATE_MNEMONIC_FORWARDS: dict[immediate_op, str] = {
    ANDI: "andi.",
    ANDIS: "andis.",
    ORI: "ori",
    ORIS: "oris",
    XORI: "xori",
    XORIS: "xoris",
}


def immediate_mnemonic_forwards_matches(immediate_op: immediate_op) -> bool:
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


def assembly_forwards_LOGICAL_IMMEDIATE(op: immediate_op, RA: Bits5, RS: Bits5, UI: Bits16) -> str:
    """logical.sail:37"""
    match op, RA, RS, UI:
        case datatypes.ORI, 0b00000, 0b00000, 0:
            return "nop"
        case datatypes.XORI, 0b00000, 0b00000, 0:
            return "xnop"
        case _ if two_regs_forwards_matches(RA, RS) and uimm16_forwards_matches(UI):
            return (
                immediate_mnemonic_forwards(op) + " " + two_regs_forwards(RA, RS) + ", " + uimm16_forwards(UI)
            )
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LOGICAL_IMMEDIATE(op: immediate_op, RA: Bits5, RS: Bits5, UI: Bits16) -> bool:
    """logical.sail:37"""
    match op, RA, RS, UI:
        case datatypes.ORI, 0b00000, 0b00000, 0:
            return True
        case datatypes.XORI, 0b00000, 0b00000, 0:
            return True
        case _ if two_regs_forwards_matches(RA, RS) and uimm16_forwards_matches(UI):
            return True
        case _:
            return False


def assembly_backwards_LOGICAL_IMMEDIATE(text: str) -> instruction | None:
    """logical.sail:39"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and immediate_mnemonic_backwards_matches(text[:end]):
            op = immediate_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                    RA, RS = two_regs_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if uimm16_backwards_matches(value):
                        UI = uimm16_backwards(value)
                        return LOGICAL_IMMEDIATE(op, RA, RS, UI)
    return None


def logical_opcode_forwards(logical_op: logical_op) -> Bits10:
    """logical.sail:48"""
    return _LOGICAL_OPCODE_FORWARDS[logical_op]


_LOGICAL_OPCODE_FORWARDS: dict[logical_op, Bits10] = {
    AND: 0x1C,
    OR: 0x1BC,
    XOR: 0x13C,
    NAND: 0x1DC,
    NOR: 0x7C,
    EQV: 0x11C,
    ANDC: 0x3C,
    ORC: 0x19C,
}


def logical_opcode_forwards_matches(logical_op: logical_op) -> bool:
    """logical.sail:48"""
    return True


def logical_opcode_backwards(bits: Bits10) -> logical_op:
    """logical.sail:48"""
    if bits in _LOGICAL_OPCODE_BACKWARDS:
        return _LOGICAL_OPCODE_BACKWARDS[bits]
    raise Failure("logical.sail:48", "no pattern matches")


_LOGICAL_OPCODE_BACKWARDS: dict[Bits10, logical_op] = {
    0x1C: AND,
    0x1BC: OR,
    0x13C: XOR,
    0x1DC: NAND,
    0x7C: NOR,
    0x11C: EQV,
    0x3C: ANDC,
    0x19C: ORC,
}


def logical_opcode_backwards_matches(bits: Bits10) -> bool:
    """logical.sail:48"""
    return _LOGICAL_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_LOGICAL_OPCODE_BACKWARDS_MATCHES: dict[Bits10, bool] = {
    0x1C: True,
    0x1BC: True,
    0x13C: True,
    0x1DC: True,
    0x7C: True,
    0x11C: True,
    0x3C: True,
    0x19C: True,
}


def encoding_forwards_LOGICAL(op: logical_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> Bits32:
    """logical.sail:59"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | logical_opcode_forwards(op)) << 1 | Rc


def encoding_backwards_LOGICAL(bits: Bits32) -> instruction | None:
    """logical.sail:59"""
    if bits & 0xFC000000 == 0x7C000000 and logical_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        op = logical_opcode_backwards(bits >> 1 & 0x3FF)
        return LOGICAL(op, RA, RS, RB, Rc)
    return None


def logical_mnemonic_forwards(logical_op: logical_op) -> str:
    """logical.sail:77"""
    return _LOGICAL_MNEMONIC_FORWARDS[logical_op]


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


def logical_mnemonic_forwards_matches(logical_op: logical_op) -> bool:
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


def assembly_forwards_LOGICAL(op: logical_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> str:
    """logical.sail:88"""
    match op:
        case datatypes.OR if reg_forwards_matches(RA) and reg_twice_forwards_matches(RS, RB):
            return "mr" + dot_forwards(Rc) + " " + reg_forwards(RA) + ", " + reg_twice_forwards(RS, RB)
        case datatypes.NOR if reg_forwards_matches(RA) and reg_twice_forwards_matches(RS, RB):
            return "not" + dot_forwards(Rc) + " " + reg_forwards(RA) + ", " + reg_twice_forwards(RS, RB)
        case _ if three_regs_forwards_matches(RA, RS, RB):
            return logical_mnemonic_forwards(op) + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LOGICAL(op: logical_op, RA: Bits5, RS: Bits5, RB: Bits5, Rc: Bits1) -> bool:
    """logical.sail:88"""
    match op:
        case datatypes.OR if reg_forwards_matches(RA) and reg_twice_forwards_matches(RS, RB):
            return True
        case datatypes.NOR if reg_forwards_matches(RA) and reg_twice_forwards_matches(RS, RB):
            return True
        case _ if three_regs_forwards_matches(RA, RS, RB):
            return True
        case _:
            return False


def assembly_backwards_LOGICAL_OR(text: str) -> instruction | None:
    """logical.sail:88"""
    if text.startswith("mr"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[2:end]):
                Rc = dot_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        RA = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if reg_twice_backwards_matches(value):
                            RS, RB = reg_twice_backwards(value)
                            return LOGICAL(OR, RA, RS, RB, Rc)
    return None


def assembly_backwards_LOGICAL_NOR(text: str) -> instruction | None:
    """logical.sail:90"""
    if text.startswith("not"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[3:end]):
                Rc = dot_backwards(text[3:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        RA = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if reg_twice_backwards_matches(value):
                            RS, RB = reg_twice_backwards(value)
                            return LOGICAL(NOR, RA, RS, RB, Rc)
    return None


def assembly_backwards_LOGICAL(text: str) -> instruction | None:
    """logical.sail:92"""
    for end in range(len(text), -1, -1):
        if logical_mnemonic_backwards_matches(text[:end]):
            op = logical_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and dot_backwards_matches(text[end:end_2]):
                    Rc = dot_backwards(text[end:end_2])
                    value = text[end_2 + 1:]
                    if three_regs_backwards_matches(value):
                        RA, RS, RB = three_regs_backwards(value)
                        return LOGICAL(op, RA, RS, RB, Rc)
    return None


def unary_opcode_forwards(unary_op: unary_op) -> Bits10:
    """logical.sail:101"""
    return _UNARY_OPCODE_FORWARDS[unary_op]


_UNARY_OPCODE_FORWARDS: dict[unary_op, Bits10] = {
    EXTSB: 0x3BA,
    EXTSH: 0x39A,
    EXTSW: 0x3DA,
    CNTLZW: 0x1A,
    CNTLZD: 0x3A,
}


def unary_opcode_forwards_matches(unary_op: unary_op) -> bool:
    """logical.sail:101"""
    return True


def unary_opcode_backwards(bits: Bits10) -> unary_op:
    """logical.sail:101"""
    if bits in _UNARY_OPCODE_BACKWARDS:
        return _UNARY_OPCODE_BACKWARDS[bits]
    raise Failure("logical.sail:101", "no pattern matches")


_UNARY_OPCODE_BACKWARDS: dict[Bits10, unary_op] = {
    0x3BA: EXTSB,
    0x39A: EXTSH,
    0x3DA: EXTSW,
    0x1A: CNTLZW,
    0x3A: CNTLZD,
}


def unary_opcode_backwards_matches(bits: Bits10) -> bool:
    """logical.sail:101"""
    return _UNARY_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_UNARY_OPCODE_BACKWARDS_MATCHES: dict[Bits10, bool] = {
    0x3BA: True,
    0x39A: True,
    0x3DA: True,
    0x1A: True,
    0x3A: True,
}


def encoding_forwards_LOGICAL_UNARY(op: unary_op, RA: Bits5, RS: Bits5, Rc: Bits1) -> Bits32:
    """logical.sail:109"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5) << 10 | unary_opcode_forwards(op)) << 1 | Rc


def encoding_backwards_LOGICAL_UNARY(bits: Bits32) -> instruction | None:
    """logical.sail:109"""
    if bits & 0xFC00F800 == 0x7C000000 and unary_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        op = unary_opcode_backwards(bits >> 1 & 0x3FF)
        return LOGICAL_UNARY(op, RA, RS, Rc)
    return None


def unary_mnemonic_forwards(unary_op: unary_op) -> str:
    """logical.sail:123"""
    return _UNARY_MNEMONIC_FORWARDS[unary_op]


_UNARY_MNEMONIC_FORWARDS: dict[unary_op, str] = {
    EXTSB: "extsb",
    EXTSH: "extsh",
    EXTSW: "extsw",
    CNTLZW: "cntlzw",
    CNTLZD: "cntlzd",
}


def unary_mnemonic_forwards_matches(unary_op: unary_op) -> bool:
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


def assembly_forwards_LOGICAL_UNARY(op: unary_op, RA: Bits5, RS: Bits5, Rc: Bits1) -> str:
    """logical.sail:131"""
    if two_regs_forwards_matches(RA, RS):
        return unary_mnemonic_forwards(op) + dot_forwards(Rc) + " " + two_regs_forwards(RA, RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LOGICAL_UNARY(op: unary_op, RA: Bits5, RS: Bits5, Rc: Bits1) -> bool:
    """logical.sail:131"""
    return two_regs_forwards_matches(RA, RS)


def assembly_backwards_LOGICAL_UNARY(text: str) -> instruction | None:
    """logical.sail:131"""
    for end in range(len(text), -1, -1):
        if unary_mnemonic_backwards_matches(text[:end]):
            op = unary_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and dot_backwards_matches(text[end:end_2]):
                    Rc = dot_backwards(text[end:end_2])
                    value = text[end_2 + 1:]
                    if two_regs_backwards_matches(value):
                        RA, RS = two_regs_backwards(value)
                        return LOGICAL_UNARY(op, RA, RS, Rc)
    return None


def count_opcode_forwards(count_op: count_op) -> Bits10:
    """logical.sail:140"""
    return _COUNT_OPCODE_FORWARDS[count_op]


_COUNT_OPCODE_FORWARDS: dict[count_op, Bits10] = {
    POPCNTB: 0x7A,
    POPCNTW: 0x17A,
    POPCNTD: 0x1FA,
    PRTYW: 0x9A,
    PRTYD: 0xBA,
}


def count_opcode_forwards_matches(count_op: count_op) -> bool:
    """logical.sail:140"""
    return True


def count_opcode_backwards(bits: Bits10) -> count_op:
    """logical.sail:140"""
    if bits in _COUNT_OPCODE_BACKWARDS:
        return _COUNT_OPCODE_BACKWARDS[bits]
    raise Failure("logical.sail:140", "no pattern matches")


_COUNT_OPCODE_BACKWARDS: dict[Bits10, count_op] = {
    0x7A: POPCNTB,
    0x17A: POPCNTW,
    0x1FA: POPCNTD,
    0x9A: PRTYW,
    0xBA: PRTYD,
}


def count_opcode_backwards_matches(bits: Bits10) -> bool:
    """logical.sail:140"""
    return _COUNT_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_COUNT_OPCODE_BACKWARDS_MATCHES: dict[Bits10, bool] = {
    0x7A: True,
    0x17A: True,
    0x1FA: True,
    0x9A: True,
    0xBA: True,
}


def encoding_forwards_COUNT(op: count_op, RA: Bits5, RS: Bits5) -> Bits32:
    """logical.sail:148"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5) << 10 | count_opcode_forwards(op)) << 1


def encoding_backwards_COUNT(bits: Bits32) -> instruction | None:
    """logical.sail:148"""
    if bits & 0xFC00F801 == 0x7C000000 and count_opcode_backwards_matches(bits >> 1 & 0x3FF):
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        op = count_opcode_backwards(bits >> 1 & 0x3FF)
        return COUNT(op, RA, RS)
    return None


def population(n: int, x: Bits) -> Bits:
    """logical.sail:151"""
    return count_ones(n, x) & mask(n)


def parity(word: Bits32) -> Bits32:
    """The parity of the lowest bits of a word's bytes.

    logical.sail:154
    """
    return (word >> 24 & 1) ^ (word >> 16 & 1) ^ (word >> 8 & 1) ^ (word & 1)


def count_mnemonic_forwards(count_op: count_op) -> str:
    """logical.sail:171"""
    return _COUNT_MNEMONIC_FORWARDS[count_op]


_COUNT_MNEMONIC_FORWARDS: dict[count_op, str] = {
    POPCNTB: "popcntb",
    POPCNTW: "popcntw",
    POPCNTD: "popcntd",
    PRTYW: "prtyw",
    PRTYD: "prtyd",
}


def count_mnemonic_forwards_matches(count_op: count_op) -> bool:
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


def assembly_forwards_COUNT(op: count_op, RA: Bits5, RS: Bits5) -> str:
    """logical.sail:179"""
    if two_regs_forwards_matches(RA, RS):
        return count_mnemonic_forwards(op) + " " + two_regs_forwards(RA, RS)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_COUNT(op: count_op, RA: Bits5, RS: Bits5) -> bool:
    """logical.sail:179"""
    return two_regs_forwards_matches(RA, RS)


def assembly_backwards_COUNT(text: str) -> instruction | None:
    """logical.sail:179"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and count_mnemonic_backwards_matches(text[:end]):
            op = count_mnemonic_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                RA, RS = two_regs_backwards(value)
                return COUNT(op, RA, RS)
    return None


def encoding_forwards_CMPB(RA: Bits5, RS: Bits5, RB: Bits5) -> Bits32:
    """logical.sail:185"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0x1FC) << 1


def encoding_backwards_CMPB(bits: Bits32) -> instruction | None:
    """logical.sail:185"""
    if bits & 0xFC0007FF == 0x7C0003F8:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return CMPB(RA, RS, RB)
    return None


def assembly_forwards_CMPB(RA: Bits5, RS: Bits5, RB: Bits5) -> str:
    """logical.sail:195"""
    if three_regs_forwards_matches(RA, RS, RB):
        return "cmpb " + three_regs_forwards(RA, RS, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_CMPB(RA: Bits5, RS: Bits5, RB: Bits5) -> bool:
    """logical.sail:195"""
    return three_regs_forwards_matches(RA, RS, RB)


def assembly_backwards_CMPB(text: str) -> instruction | None:
    """logical.sail:195"""
    if text.startswith("cmpb ") and three_regs_backwards_matches(text[5:]):
        RA, RS, RB = three_regs_backwards(text[5:])
        return CMPB(RA, RS, RB)
    return None


def encoding_forwards_BPERMD(RA: Bits5, RS: Bits5, RB: Bits5) -> Bits32:
    """logical.sail:201"""
    return ((((0b011111 << 5 | RS) << 5 | RA) << 5 | RB) << 10 | 0xFC) << 1


def encoding_backwards_BPERMD(bits: Bits32) -> instruction | None:
    """logical.sail:201"""
    if bits & 0xFC0007FF == 0x7C0001F8:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        return BPERMD(RA, RS, RB)
    return None


def assembly_forwards_BPERMD(RA: Bits5, RS: Bits5, RB: Bits5) -> str:
    """logical.sail:214"""
    if three_regs_forwards_matches(RA, RS, RB):
        return "bpermd " + three_regs_forwards(RA, RS, RB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_BPERMD(RA: Bits5, RS: Bits5, RB: Bits5) -> bool:
    """logical.sail:214"""
    return three_regs_forwards_matches(RA, RS, RB)


def assembly_backwards_BPERMD(text: str) -> instruction | None:
    """logical.sail:214"""
    if text.startswith("bpermd ") and three_regs_backwards_matches(text[7:]):
        RA, RS, RB = three_regs_backwards(text[7:])
        return BPERMD(RA, RS, RB)
    return None
