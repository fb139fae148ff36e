# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of atomic.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask, signed

from .. import datatypes
from ..datatypes import (
    AMOADD,
    AMOAND,
    AMOMAX,
    AMOMAXU,
    AMOMIN,
    AMOMINU,
    AMOOR,
    AMOSWAP,
    AMOXOR,
    AtomicOp,
    Bits,
    Bits2,
    Bits3,
    Bits5,
    Bits32,
    LoadReserved,
    StoreConditional,
    amo,
    instruction,
)
from .memory import ordering_suffix_backwards, ordering_suffix_backwards_matches, ordering_suffix_forwards
from .operands import base_only_backwards, base_only_backwards_matches, base_only_forwards
from .registers import reg_backwards, reg_backwards_matches, reg_forwards


def atomic_size_bits_forwards(number: int) -> Bits3:
    """atomic.sail:9"""
    match number:
        case 4:
            return 0b010
        case 8:
            return 0b011
        case _:
            raise Failure("atomic.sail:9", "no pattern matches")


def atomic_size_bits_forwards_matches(number: int) -> bool:
    """atomic.sail:9"""
    return True


def atomic_size_bits_backwards(bits: Bits3) -> int:
    """atomic.sail:9"""
    match bits:
        case 0b010:
            return 4
        case 0b011:
            return 8
        case _:
            raise Failure("atomic.sail:9", "no pattern matches")


def atomic_size_bits_backwards_matches(bits: Bits3) -> bool:
    """atomic.sail:9"""
    match bits:
        case 0b010:
            return True
        case 0b011:
            return True
        case _:
            return False


def atomic_size_suffix_forwards(number: int) -> str:
    """atomic.sail:10"""
    match number:
        case 4:
            return ".w"
        case 8:
            return ".d"
        case _:
            raise Failure("atomic.sail:10", "no pattern matches")


def atomic_size_suffix_forwards_matches(number: int) -> bool:
    """atomic.sail:10"""
    return True


def atomic_size_suffix_backwards(text: str) -> int:
    """atomic.sail:10"""
    match text:
        case ".w":
            return 4
        case ".d":
            return 8
        case _:
            raise Failure("atomic.sail:10", "no pattern matches")


def atomic_size_suffix_backwards_matches(text: str) -> bool:
    """atomic.sail:10"""
    match text:
        case ".w":
            return True
        case ".d":
            return True
        case _:
            return False


def of_load(aq_rl: Bits2) -> Bits2:
    """atomic.sail:15"""
    return 0b00 if aq_rl == 0b01 else aq_rl


def of_store(aq_rl: Bits2) -> Bits2:
    """atomic.sail:16"""
    return 0b00 if aq_rl == 0b10 else aq_rl


def encoding_forwards_LoadReserved(size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> Bits32:
    """atomic.sail:22"""
    return (
        (((((0b00010 << 2 | aq_rl) << 5) << 5 | rs1) << 3 | atomic_size_bits_forwards(size)) << 5 | rd) << 7
        | 0b0101111
    )


def encoding_backwards_LoadReserved(bits: Bits32) -> instruction | None:
    """atomic.sail:22"""
    if bits & 0xF9F0007F == 0x1000002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        aq_rl = bits >> 25 & 0x3
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = atomic_size_bits_backwards(bits >> 12 & 0x7)
        return LoadReserved(size, aq_rl, rd, rs1)
    return None


def encoding_backwards_matches_LoadReserved(bits: Bits32) -> bool | None:
    """atomic.sail:22"""
    if bits & 0xF9F0007F == 0x1000002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        atomic_size_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def assembly_forwards_LoadReserved(size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> str:
    """atomic.sail:31"""
    return (
        "lr"
        + atomic_size_suffix_forwards(size)
        + ordering_suffix_forwards(aq_rl)
        + " "
        + reg_forwards(rd)
        + ", "
        + base_only_forwards(rs1)
    )


def assembly_backwards_LoadReserved(text: str) -> instruction | None:
    """atomic.sail:31"""
    if text.startswith("lr"):
        for end in range(len(text), 1, -1):
            if atomic_size_suffix_backwards_matches(text[2:end]):
                size = atomic_size_suffix_backwards(text[2:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and ordering_suffix_backwards_matches(text[end:end_2]):
                        aq_rl = ordering_suffix_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rd = reg_backwards(text[end_2 + 1:end_3])
                                value = text[end_3 + 2:]
                                if base_only_backwards_matches(value):
                                    rs1 = base_only_backwards(value)
                                    return LoadReserved(size, aq_rl, rd, rs1)
    return None


def encoding_forwards_StoreConditional(size: int, aq_rl: Bits2, rd: Bits5, rs2: Bits5, rs1: Bits5) -> Bits32:
    """atomic.sail:38"""
    return (
        (((((0b00011 << 2 | aq_rl) << 5 | rs2) << 5 | rs1) << 3 | atomic_size_bits_forwards(size)) << 5 | rd)
        << 7
        | 0b0101111
    )


def encoding_backwards_StoreConditional(bits: Bits32) -> instruction | None:
    """atomic.sail:38"""
    if bits & 0xF800007F == 0x1800002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        aq_rl = bits >> 25 & 0x3
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = atomic_size_bits_backwards(bits >> 12 & 0x7)
        return StoreConditional(size, aq_rl, rd, rs2, rs1)
    return None


def encoding_backwards_matches_StoreConditional(bits: Bits32) -> bool | None:
    """atomic.sail:38"""
    if bits & 0xF800007F == 0x1800002F and atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
        atomic_size_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def assembly_forwards_StoreConditional(size: int, aq_rl: Bits2, rd: Bits5, rs2: Bits5, rs1: Bits5) -> str:
    """atomic.sail:50"""
    return (
        "sc"
        + atomic_size_suffix_forwards(size)
        + ordering_suffix_forwards(aq_rl)
        + " "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs2)
        + ", "
        + base_only_forwards(rs1)
    )


def assembly_backwards_StoreConditional(text: str) -> instruction | None:
    """atomic.sail:50"""
    if text.startswith("sc"):
        for end in range(len(text), 1, -1):
            if atomic_size_suffix_backwards_matches(text[2:end]):
                size = atomic_size_suffix_backwards(text[2:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and ordering_suffix_backwards_matches(text[end:end_2]):
                        aq_rl = ordering_suffix_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rd = reg_backwards(text[end_2 + 1:end_3])
                                for end_4 in range(len(text), end_3 + 1, -1):
                                    if (
                                        text.startswith(", ", end_4)
                                        and reg_backwards_matches(text[end_3 + 2:end_4])
                                    ):
                                        rs2 = reg_backwards(text[end_3 + 2:end_4])
                                        value = text[end_4 + 2:]
                                        if base_only_backwards_matches(value):
                                            rs1 = base_only_backwards(value)
                                            return StoreConditional(size, aq_rl, rd, rs2, rs1)
    return None


def amo_bits_forwards(amo: amo) -> Bits5:
    """atomic.sail:60"""
    return _AMO_BITS_FORWARDS[amo]


_AMO_BITS_FORWARDS: dict[amo, Bits5] = {
    AMOSWAP: 0b00001,
    AMOADD: 0b00000,
    AMOXOR: 0b00100,
    AMOAND: 0b01100,
    AMOOR: 0b01000,
    AMOMIN: 0b10000,
    AMOMAX: 0b10100,
    AMOMINU: 0b11000,
    AMOMAXU: 0b11100,
}


def amo_bits_forwards_matches(amo: amo) -> bool:
    """atomic.sail:60"""
    return True


def amo_bits_backwards(bits: Bits5) -> amo:
    """atomic.sail:60"""
    if bits in _AMO_BITS_BACKWARDS:
        return _AMO_BITS_BACKWARDS[bits]
    raise Failure("atomic.sail:60", "no pattern matches")


_AMO_BITS_BACKWARDS: dict[Bits5, amo] = {
    0b00001: AMOSWAP,
    0b00000: AMOADD,
    0b00100: AMOXOR,
    0b01100: AMOAND,
    0b01000: AMOOR,
    0b10000: AMOMIN,
    0b10100: AMOMAX,
    0b11000: AMOMINU,
    0b11100: AMOMAXU,
}


def amo_bits_backwards_matches(bits: Bits5) -> bool:
    """atomic.sail:60"""
    return _AMO_BITS_BACKWARDS_MATCHES.get(bits, False)


_AMO_BITS_BACKWARDS_MATCHES: dict[Bits5, bool] = {
    0b00001: True,
    0b00000: True,
    0b00100: True,
    0b01100: True,
    0b01000: True,
    0b10000: True,
    0b10100: True,
    0b11000: True,
    0b11100: True,
}


def encoding_forwards_AtomicOp(op: amo, size: int, aq_rl: Bits2, rd: Bits5, rs2: Bits5, rs1: Bits5) -> Bits32:
    """atomic.sail:64"""
    return (
        (
            (
                (((amo_bits_forwards(op) << 2 | aq_rl) << 5 | rs2) << 5 | rs1) << 3
                | atomic_size_bits_forwards(size)
            )
            << 5
            | rd
        )
        << 7
        | 0b0101111
    )


def encoding_backwards_AtomicOp(bits: Bits32) -> instruction | None:
    """atomic.sail:64"""
    if bits & 0x7F == 0x2F and amo_bits_backwards_matches(bits >> 27 & 0x1F):
        aq_rl = bits >> 25 & 0x3
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = amo_bits_backwards(bits >> 27 & 0x1F)
        if atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
            size = atomic_size_bits_backwards(bits >> 12 & 0x7)
            return AtomicOp(op, size, aq_rl, rd, rs2, rs1)
    return None


def encoding_backwards_matches_AtomicOp(bits: Bits32) -> bool | None:
    """atomic.sail:64"""
    if bits & 0x7F == 0x2F and amo_bits_backwards_matches(bits >> 27 & 0x1F):
        amo_bits_backwards(bits >> 27 & 0x1F)
        if atomic_size_bits_backwards_matches(bits >> 12 & 0x7):
            atomic_size_bits_backwards(bits >> 12 & 0x7)
            return True
    return None


def combine(n: int, op: amo, loaded: Bits, operand: Bits) -> Bits:
    """atomic.sail:68"""
    match op:
        case datatypes.AMOSWAP:
            return operand
        case datatypes.AMOADD:
            return (loaded + operand) & mask(n)
        case datatypes.AMOXOR:
            return loaded ^ operand
        case datatypes.AMOAND:
            return loaded & operand
        case datatypes.AMOOR:
            return loaded | operand
        case datatypes.AMOMIN:
            return loaded if signed(n, loaded) < signed(n, operand) else operand
        case datatypes.AMOMAX:
            return loaded if signed(n, loaded) > signed(n, operand) else operand
        case datatypes.AMOMINU:
            return loaded if loaded < operand else operand
        case datatypes.AMOMAXU:
            return loaded if loaded > operand else operand
        case _:
            raise Failure("atomic.sail:68", "no pattern matches")


def amo_name_forwards(amo: amo) -> str:
    """atomic.sail:92"""
    return _AMO_NAME_FORWARDS[amo]


_AMO_NAME_FORWARDS: dict[amo, str] = {
    AMOSWAP: "swap",
    AMOADD: "add",
    AMOXOR: "xor",
    AMOAND: "and",
    AMOOR: "or",
    AMOMIN: "min",
    AMOMAX: "max",
    AMOMINU: "minu",
    AMOMAXU: "maxu",
}


def amo_name_forwards_matches(amo: amo) -> bool:
    """atomic.sail:92"""
    return True


def amo_name_backwards(text: str) -> amo:
    """atomic.sail:92"""
    if text in _AMO_NAME_BACKWARDS:
        return _AMO_NAME_BACKWARDS[text]
    raise Failure("atomic.sail:92", "no pattern matches")


_AMO_NAME_BACKWARDS: dict[str, amo] = {
    "swap": AMOSWAP,
    "add": AMOADD,
    "xor": AMOXOR,
    "and": AMOAND,
    "or": AMOOR,
    "min": AMOMIN,
    "max": AMOMAX,
    "minu": AMOMINU,
    "maxu": AMOMAXU,
}


def amo_name_backwards_matches(text: str) -> bool:
    """atomic.sail:92"""
    return _AMO_NAME_BACKWARDS_MATCHES.get(text, False)


_AMO_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "swap": True,
    "add": True,
    "xor": True,
    "and": True,
    "or": True,
    "min": True,
    "max": True,
    "minu": True,
    "maxu": True,
}


def assembly_forwards_AtomicOp(op: amo, size: int, aq_rl: Bits2, rd: Bits5, rs2: Bits5, rs1: Bits5) -> str:
    """atomic.sail:96"""
    return (
        "amo"
        + amo_name_forwards(op)
        + atomic_size_suffix_forwards(size)
        + ordering_suffix_forwards(aq_rl)
        + " "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs2)
        + ", "
        + base_only_forwards(rs1)
    )


def assembly_backwards_AtomicOp(text: str) -> instruction | None:
    """atomic.sail:96"""
    if text.startswith("amo"):
        for end in range(len(text), 2, -1):
            if amo_name_backwards_matches(text[3:end]):
                op = amo_name_backwards(text[3:end])
                for end_2 in range(len(text), end - 1, -1):
                    if atomic_size_suffix_backwards_matches(text[end:end_2]):
                        size = atomic_size_suffix_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 - 1, -1):
                            if (
                                text.startswith(" ", end_3)
                                and ordering_suffix_backwards_matches(text[end_2:end_3])
                            ):
                                aq_rl = ordering_suffix_backwards(text[end_2:end_3])
                                for end_4 in range(len(text), end_3, -1):
                                    if (
                                        text.startswith(", ", end_4)
                                        and reg_backwards_matches(text[end_3 + 1:end_4])
                                    ):
                                        rd = reg_backwards(text[end_3 + 1:end_4])
                                        for end_5 in range(len(text), end_4 + 1, -1):
                                            if (
                                                text.startswith(", ", end_5)
                                                and reg_backwards_matches(text[end_4 + 2:end_5])
                                            ):
                                                rs2 = reg_backwards(text[end_4 + 2:end_5])
                                                value = text[end_5 + 2:]
                                                if base_only_backwards_matches(value):
                                                    rs1 = base_only_backwards(value)
                                                    return AtomicOp(op, size, aq_rl, rd, rs2, rs1)
    return None
