# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of rotate_doubleword.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .operands import (
    dot_forwards,
    three_regs_forwards,
    three_regs_forwards_matches,
    uimm6_backwards,
    uimm6_backwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)
from .rotate_word import rotated_forwards, rotated_forwards_matches


def doubleword_bits_forwards(bits: int) -> str:
    """A number of bits from 1 to 64.

    rotate_doubleword.sail:6
    """
    if bits == 0b000000:
        return "64"
    if bits != 0b000000 and uimm6_forwards_matches(bits):
        n = bits
        return uimm6_forwards(n)
    raise Failure("rotate_doubleword.sail:6", "no pattern matches")


def doubleword_bits_forwards_matches(bits: int) -> bool:
    """rotate_doubleword.sail:6"""
    if bits == 0b000000:
        return True
    return bits != 0b000000 and uimm6_forwards_matches(bits)


def doubleword_bits_backwards(text: str) -> int:
    """A number of bits from 1 to 64.

    rotate_doubleword.sail:6
    """
    if text == "64":
        return 0b000000
    if uimm6_backwards_matches(text):
        n = uimm6_backwards(text)
        if n != 0b000000:
            return n
    raise Failure("rotate_doubleword.sail:6", "no pattern matches")


def doubleword_bits_backwards_matches(text: str) -> bool:
    """rotate_doubleword.sail:6"""
    if text == "64":
        return True
    if uimm6_backwards_matches(text):
        n = uimm6_backwards(text)
        if n != 0b000000:
            return True
    return False


def encoding_forwards_RLDICL(RA: int, RS: int, SH: int, MB: int, Rc: int) -> int:
    """rotate_doubleword.sail:12"""
    return (
        (
            (
                (
                    ((((0b011110 << 5 | RS) << 5 | RA) << 5 | (SH & 0x1F)) << 5 | (MB & 0x1F)) << 1
                    | (MB >> 5 & 1)
                )
                << 3
            )
            << 1
            | (SH >> 5 & 1)
        )
        << 1
        | Rc
    )


def assembly_forwards_RLDICL(RA: int, RS: int, n: int, n_: int, Rc: int) -> str:
    """rotate_doubleword.sail:18"""
    if n_ == 0b000000 and rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n):
        return "rotldi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n)
    if n == 0b000000 and rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n_):
        return "clrldi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n_)
    if n == (0b000000 - n_) & 0x3F:
        return "srdi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n_)
    if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n) and uimm6_forwards_matches(n_):
        SH = n
        MB = n_
        return "rldicl" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(MB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_RLDICR(RA: int, RS: int, SH: int, ME: int, Rc: int) -> int:
    """rotate_doubleword.sail:37"""
    return (
        (
            (
                (
                    ((((0b011110 << 5 | RS) << 5 | RA) << 5 | (SH & 0x1F)) << 5 | (ME & 0x1F)) << 1
                    | (ME >> 5 & 1)
                )
                << 3
                | 0b001
            )
            << 1
            | (SH >> 5 & 1)
        )
        << 1
        | Rc
    )


def assembly_forwards_RLDICR(RA: int, RS: int, n: int, ME: int, Rc: int) -> str:
    """rotate_doubleword.sail:43"""
    if n == 0b000000:
        return "clrrdi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(ME ^ 0b111111)
    if ME == n ^ 0b111111:
        return "sldi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n)
    if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n) and uimm6_forwards_matches(ME):
        SH = n
        return "rldicr" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(ME)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_RLDIC(RA: int, RS: int, SH: int, MB: int, Rc: int) -> int:
    """rotate_doubleword.sail:61"""
    return (
        (
            (
                (
                    ((((0b011110 << 5 | RS) << 5 | RA) << 5 | (SH & 0x1F)) << 5 | (MB & 0x1F)) << 1
                    | (MB >> 5 & 1)
                )
                << 3
                | 0b010
            )
            << 1
            | (SH >> 5 & 1)
        )
        << 1
        | Rc
    )


def assembly_forwards_RLDIC(RA: int, RS: int, SH: int, MB: int, Rc: int) -> str:
    """rotate_doubleword.sail:69"""
    if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB):
        return "rldic" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(MB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_RLDIMI(RA: int, RS: int, SH: int, MB: int, Rc: int) -> int:
    """rotate_doubleword.sail:76"""
    return (
        (
            (
                (
                    ((((0b011110 << 5 | RS) << 5 | RA) << 5 | (SH & 0x1F)) << 5 | (MB & 0x1F)) << 1
                    | (MB >> 5 & 1)
                )
                << 3
                | 0b011
            )
            << 1
            | (SH >> 5 & 1)
        )
        << 1
        | Rc
    )


def assembly_forwards_RLDIMI(RA: int, RS: int, SH: int, MB: int, Rc: int) -> str:
    """rotate_doubleword.sail:86"""
    if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB):
        return "rldimi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(MB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_RLDCL(RA: int, RS: int, RB: int, MB: int, Rc: int) -> int:
    """rotate_doubleword.sail:93"""
    return (
        ((((((0b011110 << 5 | RS) << 5 | RA) << 5 | RB) << 5 | (MB & 0x1F)) << 1 | (MB >> 5 & 1)) << 4 | 0x8)
        << 1
        | Rc
    )


def assembly_forwards_RLDCL(RA: int, RS: int, RB: int, MB: int, Rc: int) -> str:
    """rotate_doubleword.sail:98"""
    if MB == 0b000000 and three_regs_forwards_matches(RA, RS, RB):
        return "rotld" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
    if three_regs_forwards_matches(RA, RS, RB) and uimm6_forwards_matches(MB):
        return "rldcl" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB) + ", " + uimm6_forwards(MB)
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_RLDCR(RA: int, RS: int, RB: int, ME: int, Rc: int) -> int:
    """rotate_doubleword.sail:106"""
    return (
        ((((((0b011110 << 5 | RS) << 5 | RA) << 5 | RB) << 5 | (ME & 0x1F)) << 1 | (ME >> 5 & 1)) << 4 | 0x9)
        << 1
        | Rc
    )


def assembly_forwards_RLDCR(RA: int, RS: int, RB: int, ME: int, Rc: int) -> str:
    """rotate_doubleword.sail:111"""
    if three_regs_forwards_matches(RA, RS, RB) and uimm6_forwards_matches(ME):
        return "rldcr" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB) + ", " + uimm6_forwards(ME)
    raise Failure("instruction.sail:13", "no pattern matches")
