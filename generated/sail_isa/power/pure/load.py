# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of load.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    LBZ,
    LD,
    LHA,
    LHZ,
    LOAD,
    LOAD_INDEXED,
    LWA,
    LWZ,
    Bits1,
    Bits5,
    Bits16,
    Bits32,
    instruction,
    load_op,
)
from .instruction import invalid_if
from .operands import (
    displaced_backwards,
    displaced_backwards_matches,
    displaced_forwards,
    displaced_forwards_matches,
    indexed_backwards,
    indexed_backwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_backwards,
    reg_backwards_matches,
    reg_forwards,
    reg_forwards_matches,
)
from .storage import u_backwards, u_backwards_matches, u_forwards


def check_load_form(U: Bits1, RT: Bits5, RA: Bits5) -> None:
    """load.sail:18"""
    invalid_if(U == 1 and (RA == 0b00000 or RA == RT))


def load_mnemonic_forwards(load_op: load_op) -> str:
    """load.sail:21"""
    return _LOAD_MNEMONIC_FORWARDS[load_op]


_LOAD_MNEMONIC_FORWARDS: dict[load_op, str] = {
    LBZ: "lbz",
    LHZ: "lhz",
    LHA: "lha",
    LWZ: "lwz",
    LWA: "lwa",
    LD: "ld",
}


def load_mnemonic_forwards_matches(load_op: load_op) -> bool:
    """load.sail:21"""
    return True


def load_mnemonic_backwards(text: str) -> load_op:
    """load.sail:21"""
    if text in _LOAD_MNEMONIC_BACKWARDS:
        return _LOAD_MNEMONIC_BACKWARDS[text]
    raise Failure("load.sail:21", "no pattern matches")


_LOAD_MNEMONIC_BACKWARDS: dict[str, load_op] = {
    "lbz": LBZ,
    "lhz": LHZ,
    "lha": LHA,
    "lwz": LWZ,
    "lwa": LWA,
    "ld": LD,
}


def load_mnemonic_backwards_matches(text: str) -> bool:
    """load.sail:21"""
    return _LOAD_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_LOAD_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "lbz": True,
    "lhz": True,
    "lha": True,
    "lwz": True,
    "lwa": True,
    "ld": True,
}


def encoding_forwards_LOAD(load_op: load_op, U: Bits1, RT: Bits5, RA: Bits5, D: Bits16) -> Bits32:
    """load.sail:34"""
    match load_op, U, D:
        case datatypes.LBZ, _, _:
            return (((0b10001 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
        case datatypes.LHZ, _, _:
            return (((0b10100 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
        case datatypes.LHA, _, _:
            return (((0b10101 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
        case datatypes.LWZ, _, _:
            return (((0b10000 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
        case datatypes.LWA, 0, bits if bits & 0x3 == 0:
            DS = bits >> 2 & 0x3FFF
            return (((0b111010 << 5 | RT) << 5 | RA) << 14 | DS) << 2 | 0b10
        case datatypes.LD, _, bits if bits & 0x3 == 0:
            DS = bits >> 2 & 0x3FFF
            return ((((0b111010 << 5 | RT) << 5 | RA) << 14 | DS) << 1) << 1 | U
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_LOAD_LBZ(bits: Bits32) -> instruction | None:
    """load.sail:34"""
    if bits & 0xF8000000 == 0x88000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LBZ, U, RT, RA, D)
    return None


def encoding_backwards_LOAD_LHZ(bits: Bits32) -> instruction | None:
    """load.sail:35"""
    if bits & 0xF8000000 == 0xA0000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LHZ, U, RT, RA, D)
    return None


def encoding_backwards_LOAD_LHA(bits: Bits32) -> instruction | None:
    """load.sail:36"""
    if bits & 0xF8000000 == 0xA8000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LHA, U, RT, RA, D)
    return None


def encoding_backwards_LOAD_LWZ(bits: Bits32) -> instruction | None:
    """load.sail:37"""
    if bits & 0xF8000000 == 0x80000000:
        U = bits >> 26 & 1
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        D = bits & 0xFFFF
        return LOAD(LWZ, U, RT, RA, D)
    return None


def encoding_backwards_LOAD_LWA(bits: Bits32) -> instruction | None:
    """load.sail:38"""
    if bits & 0xFC000003 == 0xE8000002:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        DS = bits >> 2 & 0x3FFF
        return LOAD(LWA, 0, RT, RA, DS << 2)
    return None


def encoding_backwards_LOAD_LD(bits: Bits32) -> instruction | None:
    """load.sail:39"""
    if bits & 0xFC000002 == 0xE8000000:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        DS = bits >> 2 & 0x3FFF
        U = bits & 1
        return LOAD(LD, U, RT, RA, DS << 2)
    return None


def load_exists(op: load_op, U: Bits1, D: Bits16) -> bool:
    """A DS-form displacement is a multiple of four, and there is no `lwau`.

    load.sail:47
    """
    match op:
        case datatypes.LWA:
            return D & 0x3 == 0b00 and U == 0
        case datatypes.LD:
            return D & 0x3 == 0b00
        case _:
            return True


def assembly_forwards_LOAD(op: load_op, U: Bits1, RT: Bits5, RA: Bits5, D: Bits16) -> str:
    """load.sail:53"""
    if load_exists(op, U, D) and reg_forwards_matches(RT) and displaced_forwards_matches(D, RA):
        return (
            load_mnemonic_forwards(op)
            + u_forwards(U)
            + " "
            + reg_forwards(RT)
            + ", "
            + displaced_forwards(D, RA)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LOAD(op: load_op, U: Bits1, RT: Bits5, RA: Bits5, D: Bits16) -> bool:
    """load.sail:53"""
    return load_exists(op, U, D) and reg_forwards_matches(RT) and displaced_forwards_matches(D, RA)


def assembly_backwards_LOAD(text: str) -> instruction | None:
    """load.sail:53"""
    for end in range(len(text), -1, -1):
        if load_mnemonic_backwards_matches(text[:end]):
            op = load_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and u_backwards_matches(text[end:end_2]):
                    U = u_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                            RT = reg_backwards(text[end_2 + 1:end_3])
                            value = text[end_3 + 2:]
                            if displaced_backwards_matches(value):
                                D, RA = displaced_backwards(value)
                                if load_exists(op, U, D):
                                    return LOAD(op, U, RT, RA, D)
    return None


def encoding_forwards_LOAD_INDEXED(load_op: load_op, U: Bits1, RT: Bits5, RA: Bits5, RB: Bits5) -> Bits32:
    """load.sail:61"""
    match load_op:
        case datatypes.LBZ:
            return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 1) << 1 | U) << 5 | 0b10111) << 1
        case datatypes.LHZ:
            return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 0x4) << 1 | U) << 5 | 0b10111) << 1
        case datatypes.LHA:
            return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 0x5) << 1 | U) << 5 | 0b10111) << 1
        case datatypes.LWZ:
            return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4) << 1 | U) << 5 | 0b10111) << 1
        case datatypes.LWA:
            return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 0x5) << 1 | U) << 5 | 0b10101) << 1
        case datatypes.LD:
            return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4) << 1 | U) << 5 | 0b10101) << 1
        case _:
            raise Failure("instruction.sail:6", "no pattern matches")


def encoding_backwards_LOAD_INDEXED_LBZ(bits: Bits32) -> instruction | None:
    """load.sail:61"""
    if bits & 0xFC0007BF == 0x7C0000AE:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LBZ, U, RT, RA, RB)
    return None


def encoding_backwards_LOAD_INDEXED_LHZ(bits: Bits32) -> instruction | None:
    """load.sail:62"""
    if bits & 0xFC0007BF == 0x7C00022E:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LHZ, U, RT, RA, RB)
    return None


def encoding_backwards_LOAD_INDEXED_LHA(bits: Bits32) -> instruction | None:
    """load.sail:63"""
    if bits & 0xFC0007BF == 0x7C0002AE:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LHA, U, RT, RA, RB)
    return None


def encoding_backwards_LOAD_INDEXED_LWZ(bits: Bits32) -> instruction | None:
    """load.sail:64"""
    if bits & 0xFC0007BF == 0x7C00002E:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LWZ, U, RT, RA, RB)
    return None


def encoding_backwards_LOAD_INDEXED_LWA(bits: Bits32) -> instruction | None:
    """load.sail:65"""
    if bits & 0xFC0007BF == 0x7C0002AA:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LWA, U, RT, RA, RB)
    return None


def encoding_backwards_LOAD_INDEXED_LD(bits: Bits32) -> instruction | None:
    """load.sail:66"""
    if bits & 0xFC0007BF == 0x7C00002A:
        RT = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        U = bits >> 6 & 1
        return LOAD_INDEXED(LD, U, RT, RA, RB)
    return None


def assembly_forwards_LOAD_INDEXED(op: load_op, U: Bits1, RT: Bits5, RA: Bits5, RB: Bits5) -> str:
    """load.sail:73"""
    if reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB):
        return (
            load_mnemonic_forwards(op)
            + u_forwards(U)
            + "x "
            + reg_forwards(RT)
            + ", "
            + indexed_forwards(RA, RB)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_LOAD_INDEXED(op: load_op, U: Bits1, RT: Bits5, RA: Bits5, RB: Bits5) -> bool:
    """load.sail:73"""
    return reg_forwards_matches(RT) and indexed_forwards_matches(RA, RB)


def assembly_backwards_LOAD_INDEXED(text: str) -> instruction | None:
    """load.sail:73"""
    for end in range(len(text), -1, -1):
        if load_mnemonic_backwards_matches(text[:end]):
            op = load_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith("x ", end_2) and u_backwards_matches(text[end:end_2]):
                    U = u_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            RT = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if indexed_backwards_matches(value):
                                RA, RB = indexed_backwards(value)
                                return LOAD_INDEXED(op, U, RT, RA, RB)
    return None
