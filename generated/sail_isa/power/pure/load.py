# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of load.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import LBZ, LD, LHA, LHZ, LWA, LWZ, load_op
from .instruction import invalid_if
from .operands import (
    displaced_forwards,
    displaced_forwards_matches,
    indexed_forwards,
    indexed_forwards_matches,
    reg_forwards,
    reg_forwards_matches,
)
from .storage import u_forwards


def check_load_form(U: int, RT: int, RA: int) -> None:
    """load.sail:18"""
    invalid_if(U == 1 and (RA == 0b00000 or RA == RT))


def load_mnemonic_forwards(value: load_op) -> str:
    """load.sail:21"""
    return _LOAD_MNEMONIC_FORWARDS[value]


_LOAD_MNEMONIC_FORWARDS: dict[load_op, str] = {
    LBZ: "lbz",
    LHZ: "lhz",
    LHA: "lha",
    LWZ: "lwz",
    LWA: "lwa",
    LD: "ld",
}


def load_mnemonic_forwards_matches(value: load_op) -> bool:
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


def encoding_forwards_LOAD(field: load_op, U: int, RT: int, RA: int, D: int) -> int:
    """load.sail:34"""
    if field is LBZ:
        return (((0b10001 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
    if field is LHZ:
        return (((0b10100 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
    if field is LHA:
        return (((0b10101 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
    if field is LWZ:
        return (((0b10000 << 1 | U) << 5 | RT) << 5 | RA) << 16 | D
    if field is LWA and U == 0 and D & 0x3 == 0:
        DS = D >> 2 & 0x3FFF
        return (((0b111010 << 5 | RT) << 5 | RA) << 14 | DS) << 2 | 0b10
    if field is LD and D & 0x3 == 0:
        DS = D >> 2 & 0x3FFF
        return ((((0b111010 << 5 | RT) << 5 | RA) << 14 | DS) << 1) << 1 | U
    raise Failure("instruction.sail:6", "no pattern matches")


def load_exists(op: load_op, U: int, D: int) -> bool:
    """A DS-form displacement is a multiple of four, and there is no `lwau`.

    load.sail:47
    """
    if op is LWA:
        return D & 0x3 == 0b00 and U == 0
    if op is LD:
        return D & 0x3 == 0b00
    return True


def assembly_forwards_LOAD(op: load_op, U: int, RT: int, RA: int, D: int) -> str:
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


def encoding_forwards_LOAD_INDEXED(field: load_op, U: int, RT: int, RA: int, RB: int) -> int:
    """load.sail:61"""
    if field is LBZ:
        return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 1) << 1 | U) << 5 | 0b10111) << 1
    if field is LHZ:
        return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 0x4) << 1 | U) << 5 | 0b10111) << 1
    if field is LHA:
        return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 0x5) << 1 | U) << 5 | 0b10111) << 1
    if field is LWZ:
        return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4) << 1 | U) << 5 | 0b10111) << 1
    if field is LWA:
        return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4 | 0x5) << 1 | U) << 5 | 0b10101) << 1
    if field is LD:
        return ((((((0b011111 << 5 | RT) << 5 | RA) << 5 | RB) << 4) << 1 | U) << 5 | 0b10101) << 1
    raise Failure("instruction.sail:6", "no pattern matches")


def assembly_forwards_LOAD_INDEXED(op: load_op, U: int, RT: int, RA: int, RB: int) -> str:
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
