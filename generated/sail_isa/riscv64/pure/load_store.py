# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of load_store.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .memory import ordering_suffix_forwards, size_bits_forwards, size_letter_forwards
from .operands import base_only_forwards, offset_base_forwards, offset_base_forwards_matches
from .registers import reg_forwards


def encoding_forwards_Load(size: int, rd: int, rs1: int, offset: int) -> int:
    """load_store.sail:7"""
    return ((((offset << 5 | rs1) << 1) << 2 | size_bits_forwards(size)) << 5 | rd) << 7 | 0b0000011


def assembly_forwards_Load(size: int, rd: int, rs1: int, offset: int) -> str:
    """load_store.sail:12"""
    if offset_base_forwards_matches(offset, rs1):
        return (
            "l"
            + size_letter_forwards(size)
            + " "
            + reg_forwards(rd)
            + ", "
            + offset_base_forwards(offset, rs1)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_LoadUnsigned(size: int, rd: int, rs1: int, offset: int) -> int:
    """load_store.sail:19"""
    if size != 8:
        return ((((offset << 5 | rs1) << 1 | 1) << 2 | size_bits_forwards(size)) << 5 | rd) << 7 | 0b0000011
    raise Failure("instructions.sail:7", "no pattern matches")


def assembly_forwards_LoadUnsigned(size: int, rd: int, rs1: int, offset: int) -> str:
    """load_store.sail:26"""
    if offset_base_forwards_matches(offset, rs1):
        return (
            "l"
            + size_letter_forwards(size)
            + "u "
            + reg_forwards(rd)
            + ", "
            + offset_base_forwards(offset, rs1)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_Store(size: int, rs2: int, rs1: int, field: int) -> int:
    """load_store.sail:33"""
    i11_5 = field >> 5 & 0x7F
    i4_0 = field & 0x1F
    return (
        (((((i11_5 << 5 | rs2) << 5 | rs1) << 1) << 2 | size_bits_forwards(size)) << 5 | i4_0) << 7
        | 0b0100011
    )


def assembly_forwards_Store(size: int, rs2: int, rs1: int, offset: int) -> str:
    """load_store.sail:40"""
    if offset_base_forwards_matches(offset, rs1):
        return (
            "s"
            + size_letter_forwards(size)
            + " "
            + reg_forwards(rs2)
            + ", "
            + offset_base_forwards(offset, rs1)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_LoadAcquire(size: int, field: int, rd: int, rs1: int) -> int:
    """load_store.sail:47"""
    if field & 0b10 == 0b10:
        rl = field & 1
        return (
            ((((((0b001101 << 1 | rl) << 5) << 5 | rs1) << 1) << 2 | size_bits_forwards(size)) << 5 | rd) << 7
            | 0b0101111
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def assembly_forwards_LoadAcquire(size: int, aq_rl: int, rd: int, rs1: int) -> str:
    """load_store.sail:56"""
    return (
        "l"
        + size_letter_forwards(size)
        + ordering_suffix_forwards(aq_rl)
        + " "
        + reg_forwards(rd)
        + ", "
        + base_only_forwards(rs1)
    )


def encoding_forwards_StoreRelease(size: int, field: int, rs2: int, rs1: int) -> int:
    """load_store.sail:63"""
    if field & 0b01 == 0b01:
        aq = field >> 1 & 1
        return (
            (
                (
                    (((((0b00111 << 1 | aq) << 1 | 1) << 5 | rs2) << 5 | rs1) << 1) << 2
                    | size_bits_forwards(size)
                )
                << 5
            )
            << 7
            | 0b0101111
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def assembly_forwards_StoreRelease(size: int, aq_rl: int, rs2: int, rs1: int) -> str:
    """load_store.sail:72"""
    return (
        "s"
        + size_letter_forwards(size)
        + ordering_suffix_forwards(aq_rl)
        + " "
        + reg_forwards(rs2)
        + ", "
        + base_only_forwards(rs1)
    )
