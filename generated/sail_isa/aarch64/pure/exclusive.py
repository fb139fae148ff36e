# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of exclusive.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    Bits5,
    Bits32,
    Exclusive,
    ExclusiveAcquire,
    ExclusiveRelease,
    ExclusiveWrite,
    LoadExclusive,
    LoadExclusivePair,
    StoreExclusive,
    StoreExclusivePair,
    access_kind,
    instruction,
)
from .fields import (
    flag_backwards,
    flag_forwards,
    sf_backwards,
    sf_forwards,
    size_field_backwards,
    size_field_forwards,
)
from .memory import (
    acquire_letter_backwards,
    acquire_letter_backwards_matches,
    acquire_letter_forwards,
    base_operand_backwards,
    base_operand_backwards_matches,
    base_operand_forwards,
    base_operand_forwards_matches,
    release_letter_backwards,
    release_letter_backwards_matches,
    release_letter_forwards,
    sized_reg_backwards,
    sized_reg_backwards_matches,
    sized_reg_forwards,
    sized_reg_forwards_matches,
    two_sized_regs_backwards,
    two_sized_regs_backwards_matches,
    two_sized_regs_forwards,
    two_sized_regs_forwards_matches,
)
from .operands import (
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    wreg_backwards,
    wreg_backwards_matches,
    wreg_forwards,
    wreg_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def exclusive_read(acquire: bool) -> access_kind:
    """exclusive.sail:3"""
    return ExclusiveAcquire if acquire else Exclusive


def exclusive_write(release: bool) -> access_kind:
    """exclusive.sail:4"""
    return ExclusiveRelease if release else ExclusiveWrite


def status_is_base(s: Bits5, n: Bits5) -> bool:
    """exclusive.sail:14"""
    return s == n and n != 0b11111


def encoding_forwards_LoadExclusive(acquire: bool, size: int, t: Bits5, n: Bits5) -> Bits32:
    """exclusive.sail:20"""
    return (
        (
            (
                (
                    (((size_field_forwards(size) << 6 | 0b001000) << 3 | 0b010) << 5 | 0b11111) << 1
                    | flag_forwards(acquire)
                )
                << 5
                | 0b11111
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_LoadExclusive(bits: Bits32) -> instruction | None:
    """exclusive.sail:20"""
    if bits & 0x3FFF7C00 == 0x85F7C00:
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        acquire = flag_backwards(bits >> 15 & 1)
        return LoadExclusive(acquire, size, t, n)
    return None


def assembly_forwards_LoadExclusive(acquire: bool, size: int, t: Bits5, n: Bits5) -> str:
    """exclusive.sail:26"""
    if sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n):
        return (
            "ld"
            + acquire_letter_forwards(acquire)
            + "xr"
            + sized_reg_forwards(size, t)
            + ", "
            + base_operand_forwards(n)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadExclusive(acquire: bool, size: int, t: Bits5, n: Bits5) -> bool:
    """exclusive.sail:26"""
    return sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n)


def assembly_backwards_LoadExclusive(text: str) -> instruction | None:
    """exclusive.sail:26"""
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("xr", end) and acquire_letter_backwards_matches(text[2:end]):
                acquire = acquire_letter_backwards(text[2:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and sized_reg_backwards_matches(text[end + 2:end_2]):
                        size, t = sized_reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if base_operand_backwards_matches(value):
                            n = base_operand_backwards(value)
                            return LoadExclusive(acquire, size, t, n)
    return None


def encoding_forwards_LoadExclusivePair(acquire: bool, size: int, t: Bits5, t2: Bits5, n: Bits5) -> Bits32:
    """exclusive.sail:33"""
    return (
        (
            (
                (
                    ((((1 << 1 | sf_forwards(size)) << 6 | 0b001000) << 3 | 0b011) << 5 | 0b11111) << 1
                    | flag_forwards(acquire)
                )
                << 5
                | t2
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_LoadExclusivePair(bits: Bits32) -> instruction | None:
    """exclusive.sail:33"""
    if bits & 0xBFFF0000 == 0x887F0000:
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        acquire = flag_backwards(bits >> 15 & 1)
        return LoadExclusivePair(acquire, size, t, t2, n)
    return None


def assembly_forwards_LoadExclusivePair(acquire: bool, size: int, t: Bits5, t2: Bits5, n: Bits5) -> str:
    """exclusive.sail:41"""
    if two_regs_forwards_matches(size, t, t2) and base_operand_forwards_matches(n):
        return (
            "ld"
            + acquire_letter_forwards(acquire)
            + "xp "
            + two_regs_forwards(size, t, t2)
            + ", "
            + base_operand_forwards(n)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_LoadExclusivePair(
    acquire: bool,
    size: int,
    t: Bits5,
    t2: Bits5,
    n: Bits5,
) -> bool:
    """exclusive.sail:41"""
    return two_regs_forwards_matches(size, t, t2) and base_operand_forwards_matches(n)


def assembly_backwards_LoadExclusivePair(text: str) -> instruction | None:
    """exclusive.sail:41"""
    if text.startswith("ld"):
        for end in range(len(text), 1, -1):
            if text.startswith("xp ", end) and acquire_letter_backwards_matches(text[2:end]):
                acquire = acquire_letter_backwards(text[2:end])
                for end_2 in range(len(text), end + 2, -1):
                    if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 3:end_2]):
                        size, t, t2 = two_regs_backwards(text[end + 3:end_2])
                        value = text[end_2 + 2:]
                        if base_operand_backwards_matches(value):
                            n = base_operand_backwards(value)
                            return LoadExclusivePair(acquire, size, t, t2, n)
    return None


def encoding_forwards_StoreExclusive(release: bool, size: int, s: Bits5, t: Bits5, n: Bits5) -> Bits32:
    """exclusive.sail:48"""
    return (
        (
            (
                ((((size_field_forwards(size) << 6 | 0b001000) << 3) << 5 | s) << 1 | flag_forwards(release))
                << 5
                | 0b11111
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_StoreExclusive(bits: Bits32) -> instruction | None:
    """exclusive.sail:48"""
    if bits & 0x3FE07C00 == 0x8007C00:
        s = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = size_field_backwards(bits >> 30 & 0x3)
        release = flag_backwards(bits >> 15 & 1)
        return StoreExclusive(release, size, s, t, n)
    return None


def status_and_data_forwards(number: int, s: Bits5, t: Bits5) -> str:
    """exclusive.sail:60"""
    match number:
        case 64 if wreg_forwards_matches(s) and xreg_forwards_matches(t):
            return " " + wreg_forwards(s) + ", " + xreg_forwards(t)
        case _ if number != 64 and two_sized_regs_forwards_matches(number, s, t):
            size = number
            return two_sized_regs_forwards(size, s, t)
        case _:
            raise Failure("exclusive.sail:60", "no pattern matches")


def status_and_data_forwards_matches(number: int, s: Bits5, t: Bits5) -> bool:
    """exclusive.sail:60"""
    match number:
        case 64 if wreg_forwards_matches(s) and xreg_forwards_matches(t):
            return True
        case _ if number != 64 and two_sized_regs_forwards_matches(number, s, t):
            return True
        case _:
            return False


def status_and_data_backwards(text: str) -> tuple[int, Bits5, Bits5]:
    """exclusive.sail:60"""
    if text.startswith(" "):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and wreg_backwards_matches(text[1:end]):
                s = wreg_backwards(text[1:end])
                value = text[end + 2:]
                if xreg_backwards_matches(value):
                    t = xreg_backwards(value)
                    return 64, s, t
    if two_sized_regs_backwards_matches(text):
        size, s, t = two_sized_regs_backwards(text)
        if size != 64:
            return size, s, t
    raise Failure("exclusive.sail:60", "no pattern matches")


def status_and_data_backwards_matches(text: str) -> bool:
    """exclusive.sail:60"""
    if text.startswith(" "):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and wreg_backwards_matches(text[1:end]):
                wreg_backwards(text[1:end])
                value = text[end + 2:]
                if xreg_backwards_matches(value):
                    xreg_backwards(value)
                    return True
    if two_sized_regs_backwards_matches(text):
        size, _, _ = two_sized_regs_backwards(text)
        if size != 64:
            return True
    return False


def assembly_forwards_StoreExclusive(release: bool, size: int, s: Bits5, t: Bits5, n: Bits5) -> str:
    """exclusive.sail:65"""
    if status_and_data_forwards_matches(size, s, t) and base_operand_forwards_matches(n):
        return (
            "st"
            + release_letter_forwards(release)
            + "xr"
            + status_and_data_forwards(size, s, t)
            + ", "
            + base_operand_forwards(n)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_StoreExclusive(release: bool, size: int, s: Bits5, t: Bits5, n: Bits5) -> bool:
    """exclusive.sail:65"""
    return status_and_data_forwards_matches(size, s, t) and base_operand_forwards_matches(n)


def assembly_backwards_StoreExclusive(text: str) -> instruction | None:
    """exclusive.sail:65"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("xr", end) and release_letter_backwards_matches(text[2:end]):
                release = release_letter_backwards(text[2:end])
                for end_2 in range(len(text), end + 1, -1):
                    if (
                        text.startswith(", ", end_2)
                        and status_and_data_backwards_matches(text[end + 2:end_2])
                    ):
                        size, s, t = status_and_data_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if base_operand_backwards_matches(value):
                            n = base_operand_backwards(value)
                            return StoreExclusive(release, size, s, t, n)
    return None


def encoding_forwards_StoreExclusivePair(
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    t2: Bits5,
    n: Bits5,
) -> Bits32:
    """exclusive.sail:72"""
    return (
        (
            (
                (
                    ((((1 << 1 | sf_forwards(size)) << 6 | 0b001000) << 3 | 0b001) << 5 | s) << 1
                    | flag_forwards(release)
                )
                << 5
                | t2
            )
            << 5
            | n
        )
        << 5
        | t
    )


def encoding_backwards_StoreExclusivePair(bits: Bits32) -> instruction | None:
    """exclusive.sail:72"""
    if bits & 0xBFE00000 == 0x88200000:
        s = bits >> 16 & 0x1F
        t2 = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        t = bits & 0x1F
        size = sf_backwards(bits >> 30 & 1)
        release = flag_backwards(bits >> 15 & 1)
        return StoreExclusivePair(release, size, s, t, t2, n)
    return None


def assembly_forwards_StoreExclusivePair(
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    t2: Bits5,
    n: Bits5,
) -> str:
    """exclusive.sail:85"""
    if (
        wreg_forwards_matches(s)
        and two_regs_forwards_matches(size, t, t2)
        and base_operand_forwards_matches(n)
    ):
        return (
            "st"
            + release_letter_forwards(release)
            + "xp "
            + wreg_forwards(s)
            + ", "
            + two_regs_forwards(size, t, t2)
            + ", "
            + base_operand_forwards(n)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_StoreExclusivePair(
    release: bool,
    size: int,
    s: Bits5,
    t: Bits5,
    t2: Bits5,
    n: Bits5,
) -> bool:
    """exclusive.sail:85"""
    return (
        wreg_forwards_matches(s)
        and two_regs_forwards_matches(size, t, t2)
        and base_operand_forwards_matches(n)
    )


def assembly_backwards_StoreExclusivePair(text: str) -> instruction | None:
    """exclusive.sail:85"""
    if text.startswith("st"):
        for end in range(len(text), 1, -1):
            if text.startswith("xp ", end) and release_letter_backwards_matches(text[2:end]):
                release = release_letter_backwards(text[2:end])
                for end_2 in range(len(text), end + 2, -1):
                    if text.startswith(", ", end_2) and wreg_backwards_matches(text[end + 3:end_2]):
                        s = wreg_backwards(text[end + 3:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if (
                                text.startswith(", ", end_3)
                                and two_regs_backwards_matches(text[end_2 + 2:end_3])
                            ):
                                size, t, t2 = two_regs_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if base_operand_backwards_matches(value):
                                    n = base_operand_backwards(value)
                                    return StoreExclusivePair(release, size, s, t, t2, n)
    return None
