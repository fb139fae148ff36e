# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of pair.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    LDP,
    LDPSW,
    STP,
    Bits1,
    Bits2,
    Bits4,
    Bits5,
    Bits32,
    LoadAcquirePair,
    LoadStorePair,
    Offset,
    PostIndex,
    PreIndex,
    StoreReleasePair,
    indexing,
    instruction,
    pair_op,
)
from .fields import (
    sf_backwards,
    sf_forwards,
    simm9_forwards,
    simm9_forwards_matches,
    simm10_forwards,
    simm10_forwards_matches,
)
from .memory import (
    address_operand_backwards,
    address_operand_backwards_matches,
    address_operand_forwards,
    address_operand_forwards_matches,
    base_operand_backwards,
    base_operand_backwards_matches,
    base_operand_forwards,
    base_operand_forwards_matches,
)
from .operands import (
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    xreg_sp_backwards,
    xreg_sp_backwards_matches,
    xreg_sp_forwards,
    xreg_sp_forwards_matches,
)


def pair_mode_field_forwards(flag: bool, indexing: indexing) -> Bits2:
    """pair.sail:23"""
    if flag and indexing is Offset:
        return 0b00
    if not flag and indexing is PostIndex:
        return 0b01
    if not flag and indexing is Offset:
        return 0b10
    if not flag and indexing is PreIndex:
        return 0b11
    raise Failure("pair.sail:23", "no pattern matches")


def pair_mode_field_forwards_matches(flag: bool, indexing: indexing) -> bool:
    """pair.sail:23"""
    if flag and indexing is Offset:
        return True
    if not flag and indexing is PostIndex:
        return True
    if not flag and indexing is Offset:
        return True
    return not flag and indexing is PreIndex


def pair_mode_field_backwards(bits: Bits2) -> tuple[bool, indexing]:
    """pair.sail:23"""
    match bits:
        case 0b00:
            return True, Offset
        case 0b01:
            return False, PostIndex
        case 0b10:
            return False, Offset
        case 0b11:
            return False, PreIndex
        case _:
            raise Failure("pair.sail:24", "no pattern matches")


def pair_mode_field_backwards_matches(bits: Bits2) -> bool:
    """pair.sail:23"""
    return True


def pair_op_field_forwards(pair_op: pair_op) -> Bits1:
    """pair.sail:30"""
    match pair_op:
        case datatypes.STP:
            return 0
        case datatypes.LDP:
            return 1
        case _:
            raise Failure("pair.sail:30", "no pattern matches")


def pair_op_field_forwards_matches(pair_op: pair_op) -> bool:
    """pair.sail:30"""
    match pair_op:
        case datatypes.STP:
            return True
        case datatypes.LDP:
            return True
        case _:
            return False


def pair_op_field_backwards(bits: Bits1) -> pair_op:
    """pair.sail:30"""
    match bits:
        case 0:
            return STP
        case 1:
            return LDP
        case _:
            raise Failure("pair.sail:30", "no pattern matches")


def pair_op_field_backwards_matches(bits: Bits1) -> bool:
    """pair.sail:30"""
    return True


def encoding_forwards_LoadStorePair(
    op: pair_op,
    nontemporal: bool,
    field: int,
    t: Bits5,
    t2: Bits5,
    mode: indexing,
    n: Bits5,
    number: int,
) -> Bits32:
    """pair.sail:32"""
    if field == 32 and simm9_forwards_matches(number):
        bits = simm9_forwards(number)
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
    if field == 64 and simm10_forwards_matches(number):
        bits = simm10_forwards(number)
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
    if op is LDPSW and not nontemporal and field == 32 and simm9_forwards_matches(number):
        bits = simm9_forwards(number)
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


def encoding_forwards_matches_LoadStorePair(
    op: pair_op,
    nontemporal: bool,
    field: int,
    t: Bits5,
    t2: Bits5,
    mode: indexing,
    n: Bits5,
    number: int,
) -> bool:
    """pair.sail:32"""
    if (
        field == 32
        and simm9_forwards_matches(number)
        and simm9_forwards(number) & 0x3 == 0
        and pair_mode_field_forwards_matches(nontemporal, mode)
        and pair_op_field_forwards_matches(op)
    ):
        return True
    if (
        field == 64
        and simm10_forwards_matches(number)
        and simm10_forwards(number) & 0x7 == 0
        and pair_mode_field_forwards_matches(nontemporal, mode)
        and pair_op_field_forwards_matches(op)
    ):
        return True
    return (
        op is LDPSW
        and not nontemporal
        and field == 32
        and simm9_forwards_matches(number)
        and simm9_forwards(number) & 0x3 == 0
        and pair_mode_field_forwards_matches(False, mode)
    )


def encoding_backwards_LoadStorePair(bits: Bits32) -> instruction | None:
    """pair.sail:32"""
    if bits & 0xFE000000 == 0x28000000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        nontemporal, mode = pair_mode_field_backwards(bits >> 23 & 0x3)
        op = pair_op_field_backwards(bits >> 22 & 1)
        return LoadStorePair(op, nontemporal, 32, t, t2, mode, n, (imm7 << 2 ^ 0x100) - 0x100)
    return None


def encoding_backwards_LoadStorePair_2(bits: Bits32) -> instruction | None:
    """pair.sail:34"""
    if bits & 0xFE000000 == 0xA8000000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        nontemporal, mode = pair_mode_field_backwards(bits >> 23 & 0x3)
        op = pair_op_field_backwards(bits >> 22 & 1)
        return LoadStorePair(op, nontemporal, 64, t, t2, mode, n, (imm7 << 3 ^ 0x200) - 0x200)
    return None


def encoding_backwards_LoadStorePair_LDPSW(bits: Bits32) -> instruction | None:
    """pair.sail:36"""
    if bits & 0xFE400000 == 0x68400000:
        imm7 = bits >> 15 & 0x7F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        pair_mode_field_result = pair_mode_field_backwards(bits >> 23 & 0x3)
        if not pair_mode_field_result[0]:
            mode = pair_mode_field_result[1]
            return LoadStorePair(LDPSW, False, 32, t, t2, mode, n, (imm7 << 2 ^ 0x100) - 0x100)
    return None


def pair_head_forwards(pair_op: pair_op, flag: bool, number: int, t: Bits5, t2: Bits5) -> str:
    """The mnemonic, Rt and Rt2.

    pair.sail:57
    """
    if pair_op is STP and not flag and two_regs_forwards_matches(number, t, t2):
        size: int = number
        return "stp " + two_regs_forwards(size, t, t2)
    if pair_op is STP and flag and two_regs_forwards_matches(number, t, t2):
        size = number
        return "stnp " + two_regs_forwards(size, t, t2)
    if pair_op is LDP and not flag and two_regs_forwards_matches(number, t, t2):
        size = number
        return "ldp " + two_regs_forwards(size, t, t2)
    if pair_op is LDP and flag and two_regs_forwards_matches(number, t, t2):
        size = number
        return "ldnp " + two_regs_forwards(size, t, t2)
    if pair_op is LDPSW and not flag and number == 32 and two_regs_forwards_matches(64, t, t2):
        return "ldpsw " + two_regs_forwards(64, t, t2)
    raise Failure("pair.sail:57", "no pattern matches")


def pair_head_forwards_matches(pair_op: pair_op, flag: bool, number: int, t: Bits5, t2: Bits5) -> bool:
    """pair.sail:57"""
    if pair_op is STP and not flag and two_regs_forwards_matches(number, t, t2):
        return True
    if pair_op is STP and flag and two_regs_forwards_matches(number, t, t2):
        return True
    if pair_op is LDP and not flag and two_regs_forwards_matches(number, t, t2):
        return True
    if pair_op is LDP and flag and two_regs_forwards_matches(number, t, t2):
        return True
    return pair_op is LDPSW and not flag and number == 32 and two_regs_forwards_matches(64, t, t2)


def pair_head_backwards(text: str) -> tuple[pair_op, bool, int, Bits5, Bits5]:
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
        two_regs_result = two_regs_backwards(text[6:])
        if two_regs_result[0] == 64:
            t = two_regs_result[1]
            t2 = two_regs_result[2]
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
    t: Bits5,
    t2: Bits5,
    mode: indexing,
    n: Bits5,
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


def assembly_forwards_matches_LoadStorePair(
    op: pair_op,
    nontemporal: bool,
    size: int,
    t: Bits5,
    t2: Bits5,
    mode: indexing,
    n: Bits5,
    offset: int,
) -> bool:
    """pair.sail:65"""
    return (
        pair_head_forwards_matches(op, nontemporal, size, t, t2)
        and address_operand_forwards_matches(mode, n, offset)
    )


def assembly_backwards_LoadStorePair(text: str) -> instruction | None:
    """pair.sail:65"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and pair_head_backwards_matches(text[:end]):
            op, nontemporal, size, t, t2 = pair_head_backwards(text[:end])
            value = text[end + 2:]
            if address_operand_backwards_matches(value):
                mode, n, offset = address_operand_backwards(value)
                return LoadStorePair(op, nontemporal, size, t, t2, mode, n, offset)
    return None


def writes_back_field_forwards(flag: bool) -> Bits4:
    """pair.sail:73"""
    if flag:
        return 0
    return 1


def writes_back_field_forwards_matches(flag: bool) -> bool:
    """pair.sail:73"""
    return True


def writes_back_field_backwards(bits: Bits4) -> bool:
    """pair.sail:73"""
    match bits:
        case 0:
            return True
        case 1:
            return False
        case _:
            raise Failure("pair.sail:73", "no pattern matches")


def writes_back_field_backwards_matches(bits: Bits4) -> bool:
    """pair.sail:73"""
    match bits:
        case 0:
            return True
        case 1:
            return True
        case _:
            return False


def encoding_forwards_StoreReleasePair(size: int, t: Bits5, t2: Bits5, pushes: bool, n: Bits5) -> Bits32:
    """pair.sail:75"""
    return (
        (
            (
                (
                    (((1 << 1 | sf_forwards(size)) << 9 | 0xC8) << 5 | t2) << 4
                    | writes_back_field_forwards(pushes)
                )
                << 2
                | 0b10
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_StoreReleasePair(bits: Bits32) -> instruction | None:
    """pair.sail:75"""
    if bits & 0xBFE00C00 == 0x99000800:
        t2 = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        if writes_back_field_backwards_matches(bits >> 12 & 0xF):
            pushes = writes_back_field_backwards(bits >> 12 & 0xF)
            return StoreReleasePair(size, t, t2, pushes, n)
    return None


def encoding_forwards_LoadAcquirePair(size: int, t: Bits5, t2: Bits5, pops: bool, n: Bits5) -> Bits32:
    """pair.sail:77"""
    return (
        (
            (
                (
                    (((1 << 1 | sf_forwards(size)) << 9 | 0xCA) << 5 | t2) << 4
                    | writes_back_field_forwards(pops)
                )
                << 2
                | 0b10
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_LoadAcquirePair(bits: Bits32) -> instruction | None:
    """pair.sail:77"""
    if bits & 0xBFE00C00 == 0x99400800:
        t2 = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        if writes_back_field_backwards_matches(bits >> 12 & 0xF):
            pops = writes_back_field_backwards(bits >> 12 & 0xF)
            return LoadAcquirePair(size, t, t2, pops, n)
    return None


def assembly_forwards_StoreReleasePair(size: int, t: Bits5, t2: Bits5, holds: bool, n: Bits5) -> str:
    """pair.sail:99"""
    if not holds and two_regs_forwards_matches(size, t, t2) and base_operand_forwards_matches(n):
        return "stilp " + two_regs_forwards(size, t, t2) + ", " + base_operand_forwards(n)
    if size == 32 and holds and two_regs_forwards_matches(32, t, t2) and xreg_sp_forwards_matches(n):
        return "stilp " + two_regs_forwards(32, t, t2) + ", [" + xreg_sp_forwards(n) + ", #-8]!"
    if size == 64 and holds and two_regs_forwards_matches(64, t, t2) and xreg_sp_forwards_matches(n):
        return "stilp " + two_regs_forwards(64, t, t2) + ", [" + xreg_sp_forwards(n) + ", #-16]!"
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_StoreReleasePair(size: int, t: Bits5, t2: Bits5, holds: bool, n: Bits5) -> bool:
    """pair.sail:99"""
    if not holds and two_regs_forwards_matches(size, t, t2) and base_operand_forwards_matches(n):
        return True
    if size == 32 and holds and two_regs_forwards_matches(32, t, t2) and xreg_sp_forwards_matches(n):
        return True
    return size == 64 and holds and two_regs_forwards_matches(64, t, t2) and xreg_sp_forwards_matches(n)


def assembly_backwards_StoreReleasePair(text: str) -> instruction | None:
    """pair.sail:99"""
    if text.startswith("stilp "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[6:end]):
                size, t, t2 = two_regs_backwards(text[6:end])
                value = text[end + 2:]
                if base_operand_backwards_matches(value):
                    n = base_operand_backwards(value)
                    return StoreReleasePair(size, t, t2, False, n)
    return None


def assembly_backwards_StoreReleasePair_2(text: str) -> instruction | None:
    """pair.sail:101"""
    if text.startswith("stilp "):
        for end in range(len(text), 5, -1):
            if text.startswith(", [", end) and two_regs_backwards_matches(text[6:end]):
                two_regs_result = two_regs_backwards(text[6:end])
                if two_regs_result[0] == 32:
                    t = two_regs_result[1]
                    t2 = two_regs_result[2]
                    for end_2 in range(len(text), end + 2, -1):
                        if (
                            text.startswith(", #-8]!", end_2)
                            and xreg_sp_backwards_matches(text[end + 3:end_2])
                        ):
                            n = xreg_sp_backwards(text[end + 3:end_2])
                            if end_2 + 7 == len(text):
                                return StoreReleasePair(32, t, t2, True, n)
    return None


def assembly_backwards_StoreReleasePair_3(text: str) -> instruction | None:
    """pair.sail:103"""
    if text.startswith("stilp "):
        for end in range(len(text), 5, -1):
            if text.startswith(", [", end) and two_regs_backwards_matches(text[6:end]):
                two_regs_result = two_regs_backwards(text[6:end])
                if two_regs_result[0] == 64:
                    t = two_regs_result[1]
                    t2 = two_regs_result[2]
                    for end_2 in range(len(text), end + 2, -1):
                        if (
                            text.startswith(", #-16]!", end_2)
                            and xreg_sp_backwards_matches(text[end + 3:end_2])
                        ):
                            n = xreg_sp_backwards(text[end + 3:end_2])
                            if end_2 + 8 == len(text):
                                return StoreReleasePair(64, t, t2, True, n)
    return None


def assembly_forwards_LoadAcquirePair(size: int, t: Bits5, t2: Bits5, holds: bool, n: Bits5) -> str:
    """pair.sail:106"""
    if not holds and two_regs_forwards_matches(size, t, t2) and base_operand_forwards_matches(n):
        return "ldiapp " + two_regs_forwards(size, t, t2) + ", " + base_operand_forwards(n)
    if size == 32 and holds and two_regs_forwards_matches(32, t, t2) and base_operand_forwards_matches(n):
        return "ldiapp " + two_regs_forwards(32, t, t2) + ", " + base_operand_forwards(n) + ", #8"
    if size == 64 and holds and two_regs_forwards_matches(64, t, t2) and base_operand_forwards_matches(n):
        return "ldiapp " + two_regs_forwards(64, t, t2) + ", " + base_operand_forwards(n) + ", #16"
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadAcquirePair(size: int, t: Bits5, t2: Bits5, holds: bool, n: Bits5) -> bool:
    """pair.sail:106"""
    if not holds and two_regs_forwards_matches(size, t, t2) and base_operand_forwards_matches(n):
        return True
    if size == 32 and holds and two_regs_forwards_matches(32, t, t2) and base_operand_forwards_matches(n):
        return True
    return size == 64 and holds and two_regs_forwards_matches(64, t, t2) and base_operand_forwards_matches(n)


def assembly_backwards_LoadAcquirePair(text: str) -> instruction | None:
    """pair.sail:106"""
    if text.startswith("ldiapp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[7:end]):
                size, t, t2 = two_regs_backwards(text[7:end])
                value = text[end + 2:]
                if base_operand_backwards_matches(value):
                    n = base_operand_backwards(value)
                    return LoadAcquirePair(size, t, t2, False, n)
    return None


def assembly_backwards_LoadAcquirePair_2(text: str) -> instruction | None:
    """pair.sail:108"""
    if text.startswith("ldiapp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[7:end]):
                two_regs_result = two_regs_backwards(text[7:end])
                if two_regs_result[0] == 32:
                    t = two_regs_result[1]
                    t2 = two_regs_result[2]
                    for end_2 in range(len(text), end + 1, -1):
                        if (
                            text.startswith(", #8", end_2)
                            and base_operand_backwards_matches(text[end + 2:end_2])
                        ):
                            n = base_operand_backwards(text[end + 2:end_2])
                            if end_2 + 4 == len(text):
                                return LoadAcquirePair(32, t, t2, True, n)
    return None


def assembly_backwards_LoadAcquirePair_3(text: str) -> instruction | None:
    """pair.sail:110"""
    if text.startswith("ldiapp "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[7:end]):
                two_regs_result = two_regs_backwards(text[7:end])
                if two_regs_result[0] == 64:
                    t = two_regs_result[1]
                    t2 = two_regs_result[2]
                    for end_2 in range(len(text), end + 1, -1):
                        if (
                            text.startswith(", #16", end_2)
                            and base_operand_backwards_matches(text[end + 2:end_2])
                        ):
                            n = base_operand_backwards(text[end + 2:end_2])
                            if end_2 + 5 == len(text):
                                return LoadAcquirePair(64, t, t2, True, n)
    return None
