# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of atomic.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask, signed

from ..datatypes import AMOADD, AMOAND, AMOMAX, AMOMAXU, AMOMIN, AMOMINU, AMOOR, AMOSWAP, AMOXOR, amo
from .memory import ordering_suffix_forwards
from .operands import base_only_forwards
from .registers import reg_forwards


def atomic_size_bits_forwards(number: int) -> int:
    """atomic.sail:5"""
    if number == 4:
        return 0b010
    return 0b011


def atomic_size_bits_forwards_matches(number: int) -> bool:
    """atomic.sail:5"""
    return True


def atomic_size_bits_backwards(bits: int) -> int:
    """atomic.sail:5"""
    if bits == 0b010:
        return 4
    if bits == 0b011:
        return 8
    raise Failure("atomic.sail:5", "no pattern matches")


def atomic_size_bits_backwards_matches(bits: int) -> bool:
    """atomic.sail:5"""
    if bits == 0b010:
        return True
    return bits == 0b011


def atomic_size_suffix_forwards(number: int) -> str:
    """atomic.sail:6"""
    if number == 4:
        return ".w"
    return ".d"


def atomic_size_suffix_forwards_matches(number: int) -> bool:
    """atomic.sail:6"""
    return True


def atomic_size_suffix_backwards(text: str) -> int:
    """atomic.sail:6"""
    if text == ".w":
        return 4
    if text == ".d":
        return 8
    raise Failure("atomic.sail:6", "no pattern matches")


def atomic_size_suffix_backwards_matches(text: str) -> bool:
    """atomic.sail:6"""
    if text == ".w":
        return True
    return text == ".d"


def encoding_forwards_LoadReserved(size: int, aq_rl: int, rd: int, rs1: int) -> int:
    """atomic.sail:12"""
    return (
        (((((0b00010 << 2 | aq_rl) << 5) << 5 | rs1) << 3 | atomic_size_bits_forwards(size)) << 5 | rd) << 7
        | 0b0101111
    )


def assembly_forwards_LoadReserved(size: int, aq_rl: int, rd: int, rs1: int) -> str:
    """atomic.sail:21"""
    return (
        "lr"
        + atomic_size_suffix_forwards(size)
        + ordering_suffix_forwards(aq_rl)
        + " "
        + reg_forwards(rd)
        + ", "
        + base_only_forwards(rs1)
    )


def encoding_forwards_StoreConditional(size: int, aq_rl: int, rd: int, rs2: int, rs1: int) -> int:
    """atomic.sail:28"""
    return (
        (((((0b00011 << 2 | aq_rl) << 5 | rs2) << 5 | rs1) << 3 | atomic_size_bits_forwards(size)) << 5 | rd)
        << 7
        | 0b0101111
    )


def assembly_forwards_StoreConditional(size: int, aq_rl: int, rd: int, rs2: int, rs1: int) -> str:
    """atomic.sail:40"""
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


def amo_bits_forwards(value: amo) -> int:
    """atomic.sail:50"""
    return _AMO_BITS_FORWARDS[value]


_AMO_BITS_FORWARDS: dict[amo, int] = {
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


def amo_bits_forwards_matches(value: amo) -> bool:
    """atomic.sail:50"""
    return True


def amo_bits_backwards(bits: int) -> amo:
    """atomic.sail:50"""
    if bits in _AMO_BITS_BACKWARDS:
        return _AMO_BITS_BACKWARDS[bits]
    raise Failure("atomic.sail:50", "no pattern matches")


_AMO_BITS_BACKWARDS: dict[int, amo] = {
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


def amo_bits_backwards_matches(bits: int) -> bool:
    """atomic.sail:50"""
    return _AMO_BITS_BACKWARDS_MATCHES.get(bits, False)


_AMO_BITS_BACKWARDS_MATCHES: dict[int, bool] = {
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


def encoding_forwards_AtomicOp(op: amo, size: int, aq_rl: int, rd: int, rs2: int, rs1: int) -> int:
    """atomic.sail:54"""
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


def combine(n: int, op: amo, loaded: int, operand: int) -> int:
    """atomic.sail:58"""
    if op is AMOSWAP:
        return operand
    if op is AMOADD:
        return (loaded + operand) & mask(n)
    if op is AMOXOR:
        return loaded ^ operand
    if op is AMOAND:
        return loaded & operand
    if op is AMOOR:
        return loaded | operand
    if op is AMOMIN:
        return loaded if signed(n, loaded) < signed(n, operand) else operand
    if op is AMOMAX:
        return loaded if signed(n, loaded) > signed(n, operand) else operand
    if op is AMOMINU:
        return loaded if loaded < operand else operand
    return loaded if loaded > operand else operand


def amo_name_forwards(value: amo) -> str:
    """atomic.sail:82"""
    return _AMO_NAME_FORWARDS[value]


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


def amo_name_forwards_matches(value: amo) -> bool:
    """atomic.sail:82"""
    return True


def amo_name_backwards(text: str) -> amo:
    """atomic.sail:82"""
    if text in _AMO_NAME_BACKWARDS:
        return _AMO_NAME_BACKWARDS[text]
    raise Failure("atomic.sail:82", "no pattern matches")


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
    """atomic.sail:82"""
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


def assembly_forwards_AtomicOp(op: amo, size: int, aq_rl: int, rd: int, rs2: int, rs1: int) -> str:
    """atomic.sail:86"""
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
