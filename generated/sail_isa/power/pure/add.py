# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of add.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    ADD,
    ADD_BINARY,
    ADD_UNARY,
    ADDC,
    ADDE,
    ADDI,
    ADDIC,
    ADDIS,
    ADDME,
    ADDZE,
    NEG,
    SUBF,
    SUBFC,
    SUBFE,
    SUBFIC,
    SUBFME,
    SUBFZE,
    Bits1,
    Bits5,
    Bits9,
    Bits16,
    Bits32,
    add_op,
    add_unary_op,
    instruction,
)
from .operands import (
    displaced_backwards,
    displaced_backwards_matches,
    displaced_forwards,
    displaced_forwards_matches,
    dot_backwards,
    dot_backwards_matches,
    dot_forwards,
    o_backwards,
    o_backwards_matches,
    o_forwards,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
    simm16_backwards,
    simm16_backwards_matches,
    simm16_forwards,
    simm16_forwards_matches,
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
    upper16_backwards,
    upper16_backwards_matches,
    upper16_forwards,
    upper16_forwards_matches,
)


def negated16_forwards(bits: Bits16) -> str:
    """The immediate of `subi` and its kin, which add its negative.

    add.sail:15
    """
    raise Failure("add.sail:15", "no pattern matches")


def negated16_forwards_matches(bits: Bits16) -> bool:
    """add.sail:15"""
    return False


def negated16_backwards(text: str) -> Bits16:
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


def encoding_forwards_ADDI(RT: Bits5, RA: Bits5, SI: Bits16) -> Bits32:
    """add.sail:24"""
    return ((0b001110 << 5 | RT) << 5 | RA) << 16 | SI


def encoding_backwards_ADDI(bits: Bits32) -> instruction | None:
    """add.sail:24"""
    if bits & 0xFC000000 == 0x38000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return ADDI(RT, RA, SI)
    return None


def assembly_forwards_ADDI(RT: Bits5, RA: Bits5, SI: Bits16) -> str:
    """add.sail:28"""
    match RA:
        case 0b00000 if reg_forwards_matches(RT) and simm16_forwards_matches(SI):
            return "li " + reg_forwards(RT) + ", " + simm16_forwards(SI)
        case _ if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
            return "addi " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
        case _ if reg_forwards_matches(RT) and displaced_forwards_matches(SI, RA):
            return "la " + reg_forwards(RT) + ", " + displaced_forwards(SI, RA)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_ADDI(RT: Bits5, RA: Bits5, SI: Bits16) -> bool:
    """add.sail:28"""
    match RA:
        case 0b00000 if reg_forwards_matches(RT) and simm16_forwards_matches(SI):
            return True
        case _ if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
            return True
        case _ if reg_forwards_matches(RT) and displaced_forwards_matches(SI, RA):
            return True
        case _:
            return False


def assembly_backwards_ADDI(text: str) -> instruction | None:
    """add.sail:28"""
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                RT = reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return ADDI(RT, 0b00000, SI)
    return None


def assembly_backwards_ADDI_2(text: str) -> instruction | None:
    """add.sail:29"""
    if text.startswith("addi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[5:end]):
                RT, RA = two_regs_backwards(text[5:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return ADDI(RT, RA, SI)
    return None


def assembly_backwards_ADDI_3(text: str) -> instruction | None:
    """add.sail:30"""
    if text.startswith("subi "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[5:end]):
                RT, RA = two_regs_backwards(text[5:end])
                value = text[end + 2:]
                if negated16_backwards_matches(value):
                    SI = negated16_backwards(value)
                    return ADDI(RT, RA, SI)
    return None


def assembly_backwards_ADDI_4(text: str) -> instruction | None:
    """add.sail:31"""
    if text.startswith("la "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                RT = reg_backwards(text[3:end])
                value = text[end + 2:]
                if displaced_backwards_matches(value):
                    SI, RA = displaced_backwards(value)
                    return ADDI(RT, RA, SI)
    return None


def encoding_forwards_ADDIS(RT: Bits5, RA: Bits5, SI: Bits16) -> Bits32:
    """add.sail:37"""
    return ((0b001111 << 5 | RT) << 5 | RA) << 16 | SI


def encoding_backwards_ADDIS(bits: Bits32) -> instruction | None:
    """add.sail:37"""
    if bits & 0xFC000000 == 0x3C000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return ADDIS(RT, RA, SI)
    return None


def assembly_forwards_ADDIS(RT: Bits5, RA: Bits5, SI: Bits16) -> str:
    """add.sail:41"""
    match RA:
        case 0b00000 if reg_forwards_matches(RT) and upper16_forwards_matches(SI):
            return "lis " + reg_forwards(RT) + ", " + upper16_forwards(SI)
        case _ if two_regs_forwards_matches(RT, RA) and upper16_forwards_matches(SI):
            return "addis " + two_regs_forwards(RT, RA) + ", " + upper16_forwards(SI)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_ADDIS(RT: Bits5, RA: Bits5, SI: Bits16) -> bool:
    """add.sail:41"""
    match RA:
        case 0b00000 if reg_forwards_matches(RT) and upper16_forwards_matches(SI):
            return True
        case _ if two_regs_forwards_matches(RT, RA) and upper16_forwards_matches(SI):
            return True
        case _:
            return False


def assembly_backwards_ADDIS(text: str) -> instruction | None:
    """add.sail:41"""
    if text.startswith("lis "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                RT = reg_backwards(text[4:end])
                value = text[end + 2:]
                if upper16_backwards_matches(value):
                    SI = upper16_backwards(value)
                    return ADDIS(RT, 0b00000, SI)
    return None


def assembly_backwards_ADDIS_2(text: str) -> instruction | None:
    """add.sail:42"""
    if text.startswith("addis "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                RT, RA = two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if upper16_backwards_matches(value):
                    SI = upper16_backwards(value)
                    return ADDIS(RT, RA, SI)
    return None


def assembly_backwards_ADDIS_3(text: str) -> instruction | None:
    """add.sail:43"""
    if text.startswith("subis "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                RT, RA = two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if negated16_backwards_matches(value):
                    SI = negated16_backwards(value)
                    return ADDIS(RT, RA, SI)
    return None


def encoding_forwards_ADDIC(RT: Bits5, RA: Bits5, SI: Bits16, Rc: Bits1) -> Bits32:
    """add.sail:49"""
    return (((0b00110 << 1 | Rc) << 5 | RT) << 5 | RA) << 16 | SI


def encoding_backwards_ADDIC(bits: Bits32) -> instruction | None:
    """add.sail:49"""
    if bits & 0xF8000000 == 0x30000000:
        Rc = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return ADDIC(RT, RA, SI, Rc)
    return None


def assembly_forwards_ADDIC(RT: Bits5, RA: Bits5, SI: Bits16, Rc: Bits1) -> str:
    """add.sail:53"""
    if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
        return "addic" + dot_forwards(Rc) + " " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_ADDIC(RT: Bits5, RA: Bits5, SI: Bits16, Rc: Bits1) -> bool:
    """add.sail:53"""
    return two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI)


def assembly_backwards_ADDIC(text: str) -> instruction | None:
    """add.sail:53"""
    if text.startswith("addic"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                        RT, RA = two_regs_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if simm16_backwards_matches(value):
                            SI = simm16_backwards(value)
                            return ADDIC(RT, RA, SI, Rc)
    return None


def assembly_backwards_ADDIC_2(text: str) -> instruction | None:
    """add.sail:55"""
    if text.startswith("subic"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                        RT, RA = two_regs_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if negated16_backwards_matches(value):
                            SI = negated16_backwards(value)
                            return ADDIC(RT, RA, SI, Rc)
    return None


def encoding_forwards_SUBFIC(RT: Bits5, RA: Bits5, SI: Bits16) -> Bits32:
    """add.sail:62"""
    return ((0b001000 << 5 | RT) << 5 | RA) << 16 | SI


def encoding_backwards_SUBFIC(bits: Bits32) -> instruction | None:
    """add.sail:62"""
    if bits & 0xFC000000 == 0x20000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SI = bits & 0xFFFF
        return SUBFIC(RT, RA, SI)
    return None


def assembly_forwards_SUBFIC(RT: Bits5, RA: Bits5, SI: Bits16) -> str:
    """add.sail:66"""
    if two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI):
        return "subfic " + two_regs_forwards(RT, RA) + ", " + simm16_forwards(SI)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_SUBFIC(RT: Bits5, RA: Bits5, SI: Bits16) -> bool:
    """add.sail:66"""
    return two_regs_forwards_matches(RT, RA) and simm16_forwards_matches(SI)


def assembly_backwards_SUBFIC(text: str) -> instruction | None:
    """add.sail:66"""
    if text.startswith("subfic "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[7:end]):
                RT, RA = two_regs_backwards(text[7:end])
                value = text[end + 2:]
                if simm16_backwards_matches(value):
                    SI = simm16_backwards(value)
                    return SUBFIC(RT, RA, SI)
    return None


def add_opcode_forwards(add_op: add_op) -> Bits9:
    """add.sail:74"""
    return _ADD_OPCODE_FORWARDS[add_op]


_ADD_OPCODE_FORWARDS: dict[add_op, Bits9] = {
    ADD: 0x10A,
    SUBF: 0x28,
    ADDC: 0xA,
    SUBFC: 0x8,
    ADDE: 0x8A,
    SUBFE: 0x88,
}


def add_opcode_forwards_matches(add_op: add_op) -> bool:
    """add.sail:74"""
    return True


def add_opcode_backwards(bits: Bits9) -> add_op:
    """add.sail:74"""
    if bits in _ADD_OPCODE_BACKWARDS:
        return _ADD_OPCODE_BACKWARDS[bits]
    raise Failure("add.sail:74", "no pattern matches")


_ADD_OPCODE_BACKWARDS: dict[Bits9, add_op] = {
    0x10A: ADD,
    0x28: SUBF,
    0xA: ADDC,
    0x8: SUBFC,
    0x8A: ADDE,
    0x88: SUBFE,
}


def add_opcode_backwards_matches(bits: Bits9) -> bool:
    """add.sail:74"""
    return _ADD_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_ADD_OPCODE_BACKWARDS_MATCHES: dict[Bits9, bool] = {
    0x10A: True,
    0x28: True,
    0xA: True,
    0x8: True,
    0x8A: True,
    0x88: True,
}


def encoding_forwards_ADD_BINARY(op: add_op, RT: Bits5, RA: Bits5, RB: Bits5, OE: Bits1, Rc: Bits1) -> Bits32:
    """add.sail:83"""
    return (((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 1 | OE) << 9 | add_opcode_forwards(op)) << 1 | Rc


def encoding_backwards_ADD_BINARY(bits: Bits32) -> instruction | None:
    """add.sail:83"""
    if bits & 0xFC000000 == 0x7C000000 and add_opcode_backwards_matches(bits >> 1 & 0x1FF):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        op = add_opcode_backwards(bits >> 1 & 0x1FF)
        return ADD_BINARY(op, RT, RA, RB, OE, Rc)
    return None


def add_mnemonic_forwards(add_op: add_op) -> str:
    """add.sail:98"""
    return _ADD_MNEMONIC_FORWARDS[add_op]


_ADD_MNEMONIC_FORWARDS: dict[add_op, str] = {
    ADD: "add",
    SUBF: "subf",
    ADDC: "addc",
    SUBFC: "subfc",
    ADDE: "adde",
    SUBFE: "subfe",
}


def add_mnemonic_forwards_matches(add_op: add_op) -> bool:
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


def assembly_forwards_ADD_BINARY(op: add_op, RT: Bits5, RA: Bits5, RB: Bits5, OE: Bits1, Rc: Bits1) -> str:
    """add.sail:107"""
    match op:
        case _ if three_regs_forwards_matches(RT, RA, RB):
            return (
                add_mnemonic_forwards(op)
                + o_forwards(OE)
                + dot_forwards(Rc)
                + " "
                + three_regs_forwards(RT, RA, RB)
            )
        case datatypes.SUBF if three_regs_forwards_matches(RT, RB, RA):
            return "sub" + o_forwards(OE) + dot_forwards(Rc) + " " + three_regs_forwards(RT, RB, RA)
        case datatypes.SUBFC if three_regs_forwards_matches(RT, RB, RA):
            return "subc" + o_forwards(OE) + dot_forwards(Rc) + " " + three_regs_forwards(RT, RB, RA)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_ADD_BINARY(
    op: add_op,
    RT: Bits5,
    RA: Bits5,
    RB: Bits5,
    OE: Bits1,
    Rc: Bits1,
) -> bool:
    """add.sail:107"""
    match op:
        case _ if three_regs_forwards_matches(RT, RA, RB):
            return True
        case datatypes.SUBF if three_regs_forwards_matches(RT, RB, RA):
            return True
        case datatypes.SUBFC if three_regs_forwards_matches(RT, RB, RA):
            return True
        case _:
            return False


def assembly_backwards_ADD_BINARY(text: str) -> instruction | None:
    """add.sail:107"""
    for end in range(len(text), -1, -1):
        if add_mnemonic_backwards_matches(text[:end]):
            op = add_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if o_backwards_matches(text[end:end_2]):
                    OE = o_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 - 1, -1):
                        if text.startswith(" ", end_3) and dot_backwards_matches(text[end_2:end_3]):
                            Rc = dot_backwards(text[end_2:end_3])
                            value = text[end_3 + 1:]
                            if three_regs_backwards_matches(value):
                                RT, RA, RB = three_regs_backwards(value)
                                return ADD_BINARY(op, RT, RA, RB, OE, Rc)
    return None


def assembly_backwards_ADD_BINARY_SUBF(text: str) -> instruction | None:
    """add.sail:109"""
    if text.startswith("sub"):
        for end in range(len(text), 2, -1):
            if o_backwards_matches(text[3:end]):
                OE = o_backwards(text[3:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and dot_backwards_matches(text[end:end_2]):
                        Rc = dot_backwards(text[end:end_2])
                        value = text[end_2 + 1:]
                        if three_regs_backwards_matches(value):
                            RT, RB, RA = three_regs_backwards(value)
                            return ADD_BINARY(SUBF, RT, RA, RB, OE, Rc)
    return None


def assembly_backwards_ADD_BINARY_SUBFC(text: str) -> instruction | None:
    """add.sail:111"""
    if text.startswith("subc"):
        for end in range(len(text), 3, -1):
            if o_backwards_matches(text[4:end]):
                OE = o_backwards(text[4:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and dot_backwards_matches(text[end:end_2]):
                        Rc = dot_backwards(text[end:end_2])
                        value = text[end_2 + 1:]
                        if three_regs_backwards_matches(value):
                            RT, RB, RA = three_regs_backwards(value)
                            return ADD_BINARY(SUBFC, RT, RA, RB, OE, Rc)
    return None


def add_unary_opcode_forwards(add_unary_op: add_unary_op) -> Bits9:
    """add.sail:120"""
    return _ADD_UNARY_OPCODE_FORWARDS[add_unary_op]


_ADD_UNARY_OPCODE_FORWARDS: dict[add_unary_op, Bits9] = {
    ADDME: 0xEA,
    SUBFME: 0xE8,
    ADDZE: 0xCA,
    SUBFZE: 0xC8,
    NEG: 0x68,
}


def add_unary_opcode_forwards_matches(add_unary_op: add_unary_op) -> bool:
    """add.sail:120"""
    return True


def add_unary_opcode_backwards(bits: Bits9) -> add_unary_op:
    """add.sail:120"""
    if bits in _ADD_UNARY_OPCODE_BACKWARDS:
        return _ADD_UNARY_OPCODE_BACKWARDS[bits]
    raise Failure("add.sail:120", "no pattern matches")


_ADD_UNARY_OPCODE_BACKWARDS: dict[Bits9, add_unary_op] = {
    0xEA: ADDME,
    0xE8: SUBFME,
    0xCA: ADDZE,
    0xC8: SUBFZE,
    0x68: NEG,
}


def add_unary_opcode_backwards_matches(bits: Bits9) -> bool:
    """add.sail:120"""
    return _ADD_UNARY_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_ADD_UNARY_OPCODE_BACKWARDS_MATCHES: dict[Bits9, bool] = {
    0xEA: True,
    0xE8: True,
    0xCA: True,
    0xC8: True,
    0x68: True,
}


def encoding_forwards_ADD_UNARY(op: add_unary_op, RT: Bits5, RA: Bits5, OE: Bits1, Rc: Bits1) -> Bits32:
    """add.sail:128"""
    return (
        (((((0b011111 << 5 | RT) << 5 | RA) << 5) << 1 | OE) << 9 | add_unary_opcode_forwards(op)) << 1 | Rc
    )


def encoding_backwards_ADD_UNARY(bits: Bits32) -> instruction | None:
    """add.sail:128"""
    if bits & 0xFC00F800 == 0x7C000000 and add_unary_opcode_backwards_matches(bits >> 1 & 0x1FF):
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        OE = bits >> 10 & 1
        Rc = bits & 1
        op = add_unary_opcode_backwards(bits >> 1 & 0x1FF)
        return ADD_UNARY(op, RT, RA, OE, Rc)
    return None


def add_unary_mnemonic_forwards(add_unary_op: add_unary_op) -> str:
    """add.sail:142"""
    return _ADD_UNARY_MNEMONIC_FORWARDS[add_unary_op]


_ADD_UNARY_MNEMONIC_FORWARDS: dict[add_unary_op, str] = {
    ADDME: "addme",
    SUBFME: "subfme",
    ADDZE: "addze",
    SUBFZE: "subfze",
    NEG: "neg",
}


def add_unary_mnemonic_forwards_matches(add_unary_op: add_unary_op) -> bool:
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


def assembly_forwards_ADD_UNARY(op: add_unary_op, RT: Bits5, RA: Bits5, OE: Bits1, Rc: Bits1) -> str:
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


def assembly_forwards_matches_ADD_UNARY(op: add_unary_op, RT: Bits5, RA: Bits5, OE: Bits1, Rc: Bits1) -> bool:
    """add.sail:150"""
    return two_regs_forwards_matches(RT, RA)


def assembly_backwards_ADD_UNARY(text: str) -> instruction | None:
    """add.sail:150"""
    for end in range(len(text), -1, -1):
        if add_unary_mnemonic_backwards_matches(text[:end]):
            op = add_unary_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if o_backwards_matches(text[end:end_2]):
                    OE = o_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 - 1, -1):
                        if text.startswith(" ", end_3) and dot_backwards_matches(text[end_2:end_3]):
                            Rc = dot_backwards(text[end_2:end_3])
                            value = text[end_3 + 1:]
                            if two_regs_backwards_matches(value):
                                RT, RA = two_regs_backwards(value)
                                return ADD_UNARY(op, RT, RA, OE, Rc)
    return None
