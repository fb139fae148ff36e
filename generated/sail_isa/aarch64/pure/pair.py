# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of pair.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import LDP, LDPSW, STP, Offset, PostIndex, PreIndex, indexing, pair_op
from .fields import simm9_forwards, simm9_forwards_matches, simm10_forwards, simm10_forwards_matches
from .memory import address_operand_forwards, address_operand_forwards_matches
from .operands import (
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
)


def pair_mode_field_forwards(flag: bool, value: indexing) -> int:
    """pair.sail:23"""
    if flag and value is Offset:
        return 0b00
    if not flag and value is PostIndex:
        return 0b01
    if not flag and value is Offset:
        return 0b10
    if not flag and value is PreIndex:
        return 0b11
    raise Failure("pair.sail:23", "no pattern matches")


def pair_mode_field_forwards_matches(flag: bool, value: indexing) -> bool:
    """pair.sail:23"""
    if flag and value is Offset:
        return True
    if not flag and value is PostIndex:
        return True
    if not flag and value is Offset:
        return True
    return not flag and value is PreIndex


def pair_mode_field_backwards(bits: int) -> tuple[bool, indexing]:
    """pair.sail:23"""
    match bits:
        case 0b00:
            return True, Offset
        case 0b01:
            return False, PostIndex
        case 0b10:
            return False, Offset
        case _:
            return False, PreIndex


def pair_mode_field_backwards_matches(bits: int) -> bool:
    """pair.sail:23"""
    return True


def pair_op_field_forwards(value: pair_op) -> int:
    """pair.sail:30"""
    if value is STP:
        return 0
    if value is LDP:
        return 1
    raise Failure("pair.sail:30", "no pattern matches")


def pair_op_field_forwards_matches(value: pair_op) -> bool:
    """pair.sail:30"""
    if value is STP:
        return True
    return value is LDP


def pair_op_field_backwards(bits: int) -> pair_op:
    """pair.sail:30"""
    if bits == 0:
        return STP
    return LDP


def pair_op_field_backwards_matches(bits: int) -> bool:
    """pair.sail:30"""
    return True


def encoding_forwards_LoadStorePair(
    op: pair_op,
    nontemporal: bool,
    field: int,
    t: int,
    t2: int,
    mode: indexing,
    n: int,
    field_: int,
) -> int:
    """pair.sail:32"""
    if field == 32 and simm9_forwards_matches(field_):
        bits = simm9_forwards(field_)
        if (
            bits & 0x3 == 0
            and pair_mode_field_forwards_matches(nontemporal, mode)
            and pair_op_field_forwards_matches(op)
        ):
            imm7 = bits >> 2 & 0x7F
            return concat(
                5,
                concat(
                    5,
                    concat(
                        5,
                        concat(
                            7,
                            concat(
                                1,
                                0b0010100 << 2 | pair_mode_field_forwards(nontemporal, mode),
                                pair_op_field_forwards(op),
                            ),
                            imm7,
                        ),
                        t2,
                    ),
                    n,
                ),
                t,
            )
    if field == 64 and simm10_forwards_matches(field_):
        bits = simm10_forwards(field_)
        if (
            bits & 0x7 == 0
            and pair_mode_field_forwards_matches(nontemporal, mode)
            and pair_op_field_forwards_matches(op)
        ):
            imm7 = bits >> 3 & 0x7F
            return concat(
                5,
                concat(
                    5,
                    concat(
                        5,
                        concat(
                            7,
                            concat(
                                1,
                                0b1010100 << 2 | pair_mode_field_forwards(nontemporal, mode),
                                pair_op_field_forwards(op),
                            ),
                            imm7,
                        ),
                        t2,
                    ),
                    n,
                ),
                t,
            )
    if op is LDPSW and not nontemporal and field == 32 and simm9_forwards_matches(field_):
        bits = simm9_forwards(field_)
        if bits & 0x3 == 0 and pair_mode_field_forwards_matches(False, mode):
            imm7 = bits >> 2 & 0x7F
            return concat(
                5,
                concat(
                    5,
                    concat(
                        5,
                        concat(7, concat(1, 0b0110100 << 2 | pair_mode_field_forwards(False, mode), 1), imm7),
                        t2,
                    ),
                    n,
                ),
                t,
            )
    raise Failure("instruction.sail:7", "no pattern matches")


def pair_head_forwards(value: pair_op, flag: bool, number: int, t: int, t2: int) -> str:
    """The mnemonic, Rt and Rt2.

    pair.sail:57
    """
    if value is STP and not flag and two_regs_forwards_matches(number, t, t2):
        size = number
        return "stp " + two_regs_forwards(size, t, t2)
    if value is STP and flag and two_regs_forwards_matches(number, t, t2):
        size = number
        return "stnp " + two_regs_forwards(size, t, t2)
    if value is LDP and not flag and two_regs_forwards_matches(number, t, t2):
        size = number
        return "ldp " + two_regs_forwards(size, t, t2)
    if value is LDP and flag and two_regs_forwards_matches(number, t, t2):
        size = number
        return "ldnp " + two_regs_forwards(size, t, t2)
    if value is LDPSW and not flag and number == 32 and two_regs_forwards_matches(64, t, t2):
        return "ldpsw " + two_regs_forwards(64, t, t2)
    raise Failure("pair.sail:57", "no pattern matches")


def pair_head_forwards_matches(value: pair_op, flag: bool, number: int, t: int, t2: int) -> bool:
    """pair.sail:57"""
    if value is STP and not flag and two_regs_forwards_matches(number, t, t2):
        return True
    if value is STP and flag and two_regs_forwards_matches(number, t, t2):
        return True
    if value is LDP and not flag and two_regs_forwards_matches(number, t, t2):
        return True
    if value is LDP and flag and two_regs_forwards_matches(number, t, t2):
        return True
    return value is LDPSW and not flag and number == 32 and two_regs_forwards_matches(64, t, t2)


def pair_head_backwards(text: str) -> tuple[pair_op, bool, int, int, int]:
    """The mnemonic, Rt and Rt2.

    pair.sail:57
    """
    if text.startswith("stp ") and two_regs_backwards_matches(text[4:]):
        size, t, t2 = two_regs_backwards(text[4:])
        return STP, False, size, t, t2
    if text.startswith("stnp ") and two_regs_backwards_matches(text[5:]):
        size, t, t2 = two_regs_backwards(text[5:])
        return STP, True, size, t, t2
    if text.startswith("ldp ") and two_regs_backwards_matches(text[4:]):
        size, t, t2 = two_regs_backwards(text[4:])
        return LDP, False, size, t, t2
    if text.startswith("ldnp ") and two_regs_backwards_matches(text[5:]):
        size, t, t2 = two_regs_backwards(text[5:])
        return LDP, True, size, t, t2
    if text.startswith("ldpsw ") and two_regs_backwards_matches(text[6:]):
        subject = two_regs_backwards(text[6:])
        if subject[0] == 64:
            t = subject[1]
            t2 = subject[2]
            return LDPSW, False, 32, t, t2
    raise Failure("pair.sail:57", "no pattern matches")


def pair_head_backwards_matches(text: str) -> bool:
    """pair.sail:57"""
    if text.startswith("stp ") and two_regs_backwards_matches(text[4:]):
        two_regs_backwards(text[4:])
        return True
    if text.startswith("stnp ") and two_regs_backwards_matches(text[5:]):
        two_regs_backwards(text[5:])
        return True
    if text.startswith("ldp ") and two_regs_backwards_matches(text[4:]):
        two_regs_backwards(text[4:])
        return True
    if text.startswith("ldnp ") and two_regs_backwards_matches(text[5:]):
        two_regs_backwards(text[5:])
        return True
    return (
        text.startswith("ldpsw ")
        and two_regs_backwards_matches(text[6:])
        and two_regs_backwards(text[6:])[0] == 64
    )


def assembly_forwards_LoadStorePair(
    op: pair_op,
    nontemporal: bool,
    size: int,
    t: int,
    t2: int,
    mode: indexing,
    n: int,
    offset: int,
) -> str:
    """pair.sail:65"""
    if (
        pair_head_forwards_matches(op, nontemporal, size, t, t2)
        and address_operand_forwards_matches(mode, n, offset)
    ):
        return (
            pair_head_forwards(op, nontemporal, size, t, t2)
            + ", "
            + address_operand_forwards(mode, n, offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")
