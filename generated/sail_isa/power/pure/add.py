# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of add.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    ADD,
    ADDC,
    ADDE,
    ADDME,
    ADDZE,
    NEG,
    SUBF,
    SUBFC,
    SUBFE,
    SUBFME,
    SUBFZE,
    add_op,
    add_unary_op,
)
from .operands import (
    displaced_forwards,
    displaced_forwards_matches,
    dot_forwards,
    o_forwards,
    reg_forwards,
    reg_forwards_matches,
    simm16_backwards,
    simm16_backwards_matches,
    simm16_forwards,
    simm16_forwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm16_backwards,
    uimm16_backwards_matches,
    upper16_forwards,
    upper16_forwards_matches,
)


def negated16_forwards(bits: int) -> str:
    """The immediate of `subi` and its kin, which add its negative.

    add.sail:15
    """
    raise Failure("add.sail:15", "no pattern matches")


def negated16_forwards_matches(bits: int) -> bool:
    """add.sail:15"""
    return False


def negated16_backwards(text: str) -> int:
    """The immediate of `subi` and its kin, which add its negative.

    add.sail:15
    """
    if simm16_backwards_matches(text):
        n = simm16_backwards(text)
        if n != 0x8000:
            return (0 - n) & 0xFFFF
    if uimm16_backwards_matches(text) and uimm16_backwards(text) == 0x8000:
        return 0x8000
    raise Failure("add.sail:15", "no pattern matches")


def negated16_backwards_matches(text: str) -> bool:
    """add.sail:15"""
    if simm16_backwards_matches(text):
        n = simm16_backwards(text)
        if n != 0x8000:
            return True
    return uimm16_backwards_matches(text) and uimm16_backwards(text) == 0x8000


def encoding_forwards_ADDI(RT: int, RA: int, SI: int) -> int:
    """add.sail:24"""
    return ((0b001110 << 5 | RT) << 5 | RA) << 16 | SI


def assembly_forwards_ADDI(RT: int, RA: int, SI: int) -> str:
    """add.sail:28"""
    if RA == 0b00000 and reg_forwards_matches(RT) and simm16_forwards_matches(SI):
        return "li " + reg_forwards(RT) + ", " + simm16_forwards(SI)
    if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
        return "addi " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
    if reg_forwards_matches(RT) and displaced_forwards_matches(SI, RA):
        return "la " + reg_forwards(RT) + ", " + displaced_forwards(SI, RA)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_ADDIS(RT: int, RA: int, SI: int) -> int:
    """add.sail:37"""
    return ((0b001111 << 5 | RT) << 5 | RA) << 16 | SI


def assembly_forwards_ADDIS(RT: int, RA: int, SI: int) -> str:
    """add.sail:41"""
    if RA == 0b00000 and reg_forwards_matches(RT) and upper16_forwards_matches(SI):
        return "lis " + reg_forwards(RT) + ", " + upper16_forwards(SI)
    if two_regs_forwards_matches(RT, RA) and upper16_forwards_matches(SI):
        return "addis " + two_regs_forwards(RT, RA) + ", " + upper16_forwards(SI)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_ADDIC(RT: int, RA: int, SI: int, Rc: int) -> int:
    """add.sail:49"""
    return (((0b00110 << 1 | Rc) << 5 | RT) << 5 | RA) << 16 | SI


def assembly_forwards_ADDIC(RT: int, RA: int, SI: int, Rc: int) -> str:
    """add.sail:53"""
    if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
        return "addic" + dot_forwards(Rc) + " " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_SUBFIC(RT: int, RA: int, SI: int) -> int:
    """add.sail:62"""
    return ((0b001000 << 5 | RT) << 5 | RA) << 16 | SI


def assembly_forwards_SUBFIC(RT: int, RA: int, SI: int) -> str:
    """add.sail:66"""
    if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
        return "subfic " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
    raise Failure("instruction.sail:13", "no pattern matches")


def add_opcode_forwards(value: add_op) -> int:
    """add.sail:74"""
    return _ADD_OPCODE_FORWARDS[value]


_ADD_OPCODE_FORWARDS: dict[add_op, int] = {
    ADD: 0x10A,
    SUBF: 0x28,
    ADDC: 0xA,
    SUBFC: 0x8,
    ADDE: 0x8A,
    SUBFE: 0x88,
}


def add_opcode_forwards_matches(value: add_op) -> bool:
    """add.sail:74"""
    return True


def add_opcode_backwards(bits: int) -> add_op:
    """add.sail:74"""
    if bits in _ADD_OPCODE_BACKWARDS:
        return _ADD_OPCODE_BACKWARDS[bits]
    raise Failure("add.sail:74", "no pattern matches")


_ADD_OPCODE_BACKWARDS: dict[int, add_op] = {
    0x10A: ADD,
    0x28: SUBF,
    0xA: ADDC,
    0x8: SUBFC,
    0x8A: ADDE,
    0x88: SUBFE,
}


def add_opcode_backwards_matches(bits: int) -> bool:
    """add.sail:74"""
    return _ADD_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_ADD_OPCODE_BACKWARDS_MATCHES: dict[int, bool] = {
    0x10A: True,
    0x28: True,
    0xA: True,
    0x8: True,
    0x8A: True,
    0x88: True,
}


def encoding_forwards_ADD_BINARY(op: add_op, RT: int, RA: int, RB: int, OE: int, Rc: int) -> int:
    """add.sail:83"""
    return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | add_opcode_forwards(op)) << 1 | Rc


def add_mnemonic_forwards(value: add_op) -> str:
    """add.sail:98"""
    return _ADD_MNEMONIC_FORWARDS[value]


_ADD_MNEMONIC_FORWARDS: dict[add_op, str] = {
    ADD: "add",
    SUBF: "subf",
    ADDC: "addc",
    SUBFC: "subfc",
    ADDE: "adde",
    SUBFE: "subfe",
}


def add_mnemonic_forwards_matches(value: add_op) -> bool:
    """add.sail:98"""
    return True


def add_mnemonic_backwards(text: str) -> add_op:
    """add.sail:98"""
    if text in _ADD_MNEMONIC_BACKWARDS:
        return _ADD_MNEMONIC_BACKWARDS[text]
    raise Failure("add.sail:98", "no pattern matches")


_ADD_MNEMONIC_BACKWARDS: dict[str, add_op] = {
    "add": ADD,
    "subf": SUBF,
    "addc": ADDC,
    "subfc": SUBFC,
    "adde": ADDE,
    "subfe": SUBFE,
}


def add_mnemonic_backwards_matches(text: str) -> bool:
    """add.sail:98"""
    return _ADD_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_ADD_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "add": True,
    "subf": True,
    "addc": True,
    "subfc": True,
    "adde": True,
    "subfe": True,
}


def assembly_forwards_ADD_BINARY(op: add_op, RT: int, RA: int, RB: int, OE: int, Rc: int) -> str:
    """add.sail:107"""
    if three_regs_forwards_matches(RT, RA, RB):
        return (
            add_mnemonic_forwards(op)
            + o_forwards(OE)
            + dot_forwards(Rc)
            + " "
            + three_regs_forwards(RT, RA, RB)
        )
    if op is SUBF and three_regs_forwards_matches(RT, RB, RA):
        return "sub" + o_forwards(OE) + dot_forwards(Rc) + " " + three_regs_forwards(RT, RB, RA)
    if op is SUBFC and three_regs_forwards_matches(RT, RB, RA):
        return "subc" + o_forwards(OE) + dot_forwards(Rc) + " " + three_regs_forwards(RT, RB, RA)
    raise Failure("instruction.sail:13", "no pattern matches")


def add_unary_opcode_forwards(value: add_unary_op) -> int:
    """add.sail:120"""
    return _ADD_UNARY_OPCODE_FORWARDS[value]


_ADD_UNARY_OPCODE_FORWARDS: dict[add_unary_op, int] = {
    ADDME: 0xEA,
    SUBFME: 0xE8,
    ADDZE: 0xCA,
    SUBFZE: 0xC8,
    NEG: 0x68,
}


def add_unary_opcode_forwards_matches(value: add_unary_op) -> bool:
    """add.sail:120"""
    return True


def add_unary_opcode_backwards(bits: int) -> add_unary_op:
    """add.sail:120"""
    if bits in _ADD_UNARY_OPCODE_BACKWARDS:
        return _ADD_UNARY_OPCODE_BACKWARDS[bits]
    raise Failure("add.sail:120", "no pattern matches")


_ADD_UNARY_OPCODE_BACKWARDS: dict[int, add_unary_op] = {
    0xEA: ADDME,
    0xE8: SUBFME,
    0xCA: ADDZE,
    0xC8: SUBFZE,
    0x68: NEG,
}


def add_unary_opcode_backwards_matches(bits: int) -> bool:
    """add.sail:120"""
    return _ADD_UNARY_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_ADD_UNARY_OPCODE_BACKWARDS_MATCHES: dict[int, bool] = {
    0xEA: True,
    0xE8: True,
    0xCA: True,
    0xC8: True,
    0x68: True,
}


def encoding_forwards_ADD_UNARY(op: add_unary_op, RT: int, RA: int, OE: int, Rc: int) -> int:
    """add.sail:128"""
    return (
        (((((0b011111 << 5 | RT) << 5 | RA) << 5) << 1 | OE) << 9 | add_unary_opcode_forwards(op)) << 1 | Rc
    )


def add_unary_mnemonic_forwards(value: add_unary_op) -> str:
    """add.sail:142"""
    return _ADD_UNARY_MNEMONIC_FORWARDS[value]


_ADD_UNARY_MNEMONIC_FORWARDS: dict[add_unary_op, str] = {
    ADDME: "addme",
    SUBFME: "subfme",
    ADDZE: "addze",
    SUBFZE: "subfze",
    NEG: "neg",
}


def add_unary_mnemonic_forwards_matches(value: add_unary_op) -> bool:
    """add.sail:142"""
    return True


def add_unary_mnemonic_backwards(text: str) -> add_unary_op:
    """add.sail:142"""
    if text in _ADD_UNARY_MNEMONIC_BACKWARDS:
        return _ADD_UNARY_MNEMONIC_BACKWARDS[text]
    raise Failure("add.sail:142", "no pattern matches")


_ADD_UNARY_MNEMONIC_BACKWARDS: dict[str, add_unary_op] = {
    "addme": ADDME,
    "subfme": SUBFME,
    "addze": ADDZE,
    "subfze": SUBFZE,
    "neg": NEG,
}


def add_unary_mnemonic_backwards_matches(text: str) -> bool:
    """add.sail:142"""
    return _ADD_UNARY_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_ADD_UNARY_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "addme": True,
    "subfme": True,
    "addze": True,
    "subfze": True,
    "neg": True,
}


def assembly_forwards_ADD_UNARY(op: add_unary_op, RT: int, RA: int, OE: int, Rc: int) -> str:
    """add.sail:150"""
    if two_regs_forwards_matches(RT, RA):
        return (
            add_unary_mnemonic_forwards(op)
            + o_forwards(OE)
            + dot_forwards(Rc)
            + " "
            + two_regs_forwards(RT, RA)
        )
    raise Failure("instruction.sail:13", "no pattern matches")
