# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of exclusive.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import Exclusive, ExclusiveAcquire, ExclusiveRelease, ExclusiveWrite, access_kind
from .fields import flag_forwards, sf_forwards, size_field_forwards
from .memory import (
    acquire_letter_forwards,
    base_operand_forwards,
    base_operand_forwards_matches,
    release_letter_forwards,
    sized_reg_forwards,
    sized_reg_forwards_matches,
    two_sized_regs_backwards,
    two_sized_regs_backwards_matches,
    two_sized_regs_forwards,
    two_sized_regs_forwards_matches,
)
from .operands import (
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


def status_is_base(s: int, n: int) -> bool:
    """exclusive.sail:14"""
    return s == n and n != 0b11111


def encoding_forwards_LoadExclusive(acquire: bool, size: int, t: int, n: int) -> int:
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


def assembly_forwards_LoadExclusive(acquire: bool, size: int, t: int, n: int) -> str:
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


def encoding_forwards_LoadExclusivePair(acquire: bool, size: int, t: int, t2: int, n: int) -> int:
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


def assembly_forwards_LoadExclusivePair(acquire: bool, size: int, t: int, t2: int, n: int) -> str:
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


def encoding_forwards_StoreExclusive(release: bool, size: int, s: int, t: int, n: int) -> int:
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


def status_and_data_forwards(number: int, s: int, t: int) -> str:
    """exclusive.sail:60"""
    if number == 64 and wreg_forwards_matches(s) and xreg_forwards_matches(t):
        return " " + wreg_forwards(s) + ", " + xreg_forwards(t)
    if number != 64 and two_sized_regs_forwards_matches(number, s, t):
        size = number
        return two_sized_regs_forwards(size, s, t)
    raise Failure("exclusive.sail:60", "no pattern matches")


def status_and_data_forwards_matches(number: int, s: int, t: int) -> bool:
    """exclusive.sail:60"""
    if number == 64 and wreg_forwards_matches(s) and xreg_forwards_matches(t):
        return True
    return number != 64 and two_sized_regs_forwards_matches(number, s, t)


def status_and_data_backwards(text: str) -> tuple[int, int, int]:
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


def assembly_forwards_StoreExclusive(release: bool, size: int, s: int, t: int, n: int) -> str:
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


def encoding_forwards_StoreExclusivePair(release: bool, size: int, s: int, t: int, t2: int, n: int) -> int:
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


def assembly_forwards_StoreExclusivePair(release: bool, size: int, s: int, t: int, t2: int, n: int) -> str:
    """exclusive.sail:84"""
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
