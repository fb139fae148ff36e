# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of acquire_release.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .fields import size_field_forwards
from .memory import (
    base_operand_forwards,
    base_operand_forwards_matches,
    sized_reg_forwards,
    sized_reg_forwards_matches,
)


def encoding_forwards_LoadAcquire(size: int, t: int, n: int) -> int:
    """acquire_release.sail:7"""
    return (
        (
            (
                ((((size_field_forwards(size) << 6 | 0b001000) << 3 | 0b110) << 5 | 0b11111) << 1 | 1) << 5
                | 0b11111
            )
            << 5
            | n
        )
        << 5
        | t
    )


def assembly_forwards_LoadAcquire(size: int, t: int, n: int) -> str:
    """acquire_release.sail:12"""
    if sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n):
        return "ldar" + sized_reg_forwards(size, t) + ", " + base_operand_forwards(n)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_LoadAcquirePC(size: int, t: int, n: int) -> int:
    """acquire_release.sail:18"""
    return ((((size_field_forwards(size) << 9 | 0x1C5) << 5 | 0b11111) << 6 | 0b110000) << 5 | n) << 5 | t


def assembly_forwards_LoadAcquirePC(size: int, t: int, n: int) -> str:
    """acquire_release.sail:22"""
    if sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n):
        return "ldapr" + sized_reg_forwards(size, t) + ", " + base_operand_forwards(n)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_StoreRelease(size: int, t: int, n: int) -> int:
    """acquire_release.sail:28"""
    return (
        (
            (
                ((((size_field_forwards(size) << 6 | 0b001000) << 3 | 0b100) << 5 | 0b11111) << 1 | 1) << 5
                | 0b11111
            )
            << 5
            | n
        )
        << 5
        | t
    )


def assembly_forwards_StoreRelease(size: int, t: int, n: int) -> str:
    """acquire_release.sail:37"""
    if sized_reg_forwards_matches(size, t) and base_operand_forwards_matches(n):
        return "stlr" + sized_reg_forwards(size, t) + ", " + base_operand_forwards(n)
    raise Failure("instruction.sail:14", "no pattern matches")
