# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of load_store.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    Bits2,
    Bits5,
    Bits12,
    Bits32,
    Load,
    LoadAcquire,
    LoadUnsigned,
    Store,
    StoreRelease,
    instruction,
)
from .memory import (
    ordering_suffix_backwards,
    ordering_suffix_backwards_matches,
    ordering_suffix_forwards,
    size_bits_backwards,
    size_bits_forwards,
    size_letter_backwards,
    size_letter_backwards_matches,
    size_letter_forwards,
)
from .operands import (
    base_only_backwards,
    base_only_backwards_matches,
    base_only_forwards,
    offset_base_backwards,
    offset_base_backwards_matches,
    offset_base_forwards,
    offset_base_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards


def encoding_forwards_Load(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> Bits32:
    """load_store.sail:7"""
    return ((((offset << 5 | rs1) << 1) << 2 | size_bits_forwards(size)) << 5 | rd) << 7 | 0b0000011


def encoding_backwards_Load(bits: Bits32) -> instruction | None:
    """load_store.sail:7"""
    if bits & 0x407F == 0x3:
        offset = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return Load(size, rd, rs1, offset)
    return None


def assembly_forwards_Load(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> str:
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


def assembly_forwards_matches_Load(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> bool:
    """load_store.sail:12"""
    return offset_base_forwards_matches(offset, rs1)


def assembly_backwards_Load(text: str) -> instruction | None:
    """load_store.sail:12"""
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        rd = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return Load(size, rd, rs1, offset)
    return None


def encoding_forwards_LoadUnsigned(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> Bits32:
    """load_store.sail:19"""
    if 8 * size != 64:
        return ((((offset << 5 | rs1) << 1 | 1) << 2 | size_bits_forwards(size)) << 5 | rd) << 7 | 0b0000011
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_LoadUnsigned(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> bool:
    """load_store.sail:19"""
    return 8 * size != 64


def encoding_backwards_LoadUnsigned(bits: Bits32) -> instruction | None:
    """load_store.sail:19"""
    if bits & 0x407F == 0x4003:
        offset = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        if 8 * size != 64:
            return LoadUnsigned(size, rd, rs1, offset)
    return None


def encoding_backwards_matches_LoadUnsigned(bits: Bits32) -> bool:
    """load_store.sail:19"""
    if bits & 0x407F == 0x4003:
        size = size_bits_backwards(bits >> 12 & 0x3)
        if 8 * size != 64:
            return True
    return False


def assembly_forwards_LoadUnsigned(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> str:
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


def assembly_forwards_matches_LoadUnsigned(size: int, rd: Bits5, rs1: Bits5, offset: Bits12) -> bool:
    """load_store.sail:26"""
    return offset_base_forwards_matches(offset, rs1)


def assembly_backwards_LoadUnsigned(text: str) -> instruction | None:
    """load_store.sail:26"""
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if text.startswith("u ", end) and size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rd = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return LoadUnsigned(size, rd, rs1, offset)
    return None


def encoding_forwards_Store(size: int, rs2: Bits5, rs1: Bits5, field: Bits12) -> Bits32:
    """load_store.sail:33"""
    i11_5 = field >> 5 & 0x7F
    i4_0 = field & 0x1F
    return (
        (((((i11_5 << 5 | rs2) << 5 | rs1) << 1) << 2 | size_bits_forwards(size)) << 5 | i4_0) << 7
        | 0b0100011
    )


def encoding_backwards_Store(bits: Bits32) -> instruction | None:
    """load_store.sail:33"""
    if bits & 0x407F == 0x23:
        i11_5 = bits >> 25 & 0x7F
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        i4_0 = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return Store(size, rs2, rs1, i11_5 << 5 | i4_0)
    return None


def assembly_forwards_Store(size: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> str:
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


def assembly_forwards_matches_Store(size: int, rs2: Bits5, rs1: Bits5, offset: Bits12) -> bool:
    """load_store.sail:40"""
    return offset_base_forwards_matches(offset, rs1)


def assembly_backwards_Store(text: str) -> instruction | None:
    """load_store.sail:40"""
    if text.startswith("s"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        rs2 = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if offset_base_backwards_matches(value):
                            offset, rs1 = offset_base_backwards(value)
                            return Store(size, rs2, rs1, offset)
    return None


def encoding_forwards_LoadAcquire(size: int, field: Bits2, rd: Bits5, rs1: Bits5) -> Bits32:
    """load_store.sail:47"""
    if field & 0b10 == 0b10:
        rl = field & 1
        return (
            ((((((0b001101 << 1 | rl) << 5) << 5 | rs1) << 1) << 2 | size_bits_forwards(size)) << 5 | rd) << 7
            | 0b0101111
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_LoadAcquire(size: int, field: Bits2, rd: Bits5, rs1: Bits5) -> bool:
    """load_store.sail:47"""
    return field & 0b10 == 0b10


def encoding_backwards_LoadAcquire(bits: Bits32) -> instruction | None:
    """load_store.sail:47"""
    if bits & 0xFDF0407F == 0x3400002F:
        rl = bits >> 25 & 1
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return LoadAcquire(size, 1 << 1 | rl, rd, rs1)
    return None


def assembly_forwards_LoadAcquire(size: int, aq_rl: Bits2, rd: Bits5, rs1: Bits5) -> str:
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


def assembly_backwards_LoadAcquire(text: str) -> instruction | None:
    """load_store.sail:56"""
    if text.startswith("l"):
        for end in range(len(text), 0, -1):
            if size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and ordering_suffix_backwards_matches(text[end:end_2]):
                        aq_rl = ordering_suffix_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rd = reg_backwards(text[end_2 + 1:end_3])
                                value = text[end_3 + 2:]
                                if base_only_backwards_matches(value):
                                    rs1 = base_only_backwards(value)
                                    return LoadAcquire(size, aq_rl, rd, rs1)
    return None


def encoding_forwards_StoreRelease(size: int, field: Bits2, rs2: Bits5, rs1: Bits5) -> Bits32:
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


def encoding_forwards_matches_StoreRelease(size: int, field: Bits2, rs2: Bits5, rs1: Bits5) -> bool:
    """load_store.sail:63"""
    return field & 0b01 == 0b01


def encoding_backwards_StoreRelease(bits: Bits32) -> instruction | None:
    """load_store.sail:63"""
    if bits & 0xFA004FFF == 0x3A00002F:
        aq = bits >> 26 & 1
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        size = size_bits_backwards(bits >> 12 & 0x3)
        return StoreRelease(size, aq << 1 | 1, rs2, rs1)
    return None


def assembly_forwards_StoreRelease(size: int, aq_rl: Bits2, rs2: Bits5, rs1: Bits5) -> str:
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


def assembly_backwards_StoreRelease(text: str) -> instruction | None:
    """load_store.sail:72"""
    if text.startswith("s"):
        for end in range(len(text), 0, -1):
            if size_letter_backwards_matches(text[1:end]):
                size = size_letter_backwards(text[1:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(" ", end_2) and ordering_suffix_backwards_matches(text[end:end_2]):
                        aq_rl = ordering_suffix_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                                rs2 = reg_backwards(text[end_2 + 1:end_3])
                                value = text[end_3 + 2:]
                                if base_only_backwards_matches(value):
                                    rs1 = base_only_backwards(value)
                                    return StoreRelease(size, aq_rl, rs2, rs1)
    return None
