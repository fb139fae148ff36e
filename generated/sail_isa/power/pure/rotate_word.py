# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of rotate_word.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .notation import MASK
from .operands import (
    dot_backwards,
    dot_backwards_matches,
    dot_forwards,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)


def rotated_forwards(Rc: int, RA: int, RS: int) -> str:
    """What stands between the mnemonic of a rotate and its immediates.

    rotate_word.sail:7
    """
    if two_regs_forwards_matches(RA, RS):
        return dot_forwards(Rc) + " " + two_regs_forwards(RA, RS) + ", "
    raise Failure("rotate_word.sail:7", "no pattern matches")


def rotated_forwards_matches(bits: int, RA: int, RS: int) -> bool:
    """rotate_word.sail:7"""
    return two_regs_forwards_matches(RA, RS)


def rotated_backwards(text: str) -> tuple[int, int, int]:
    """What stands between the mnemonic of a rotate and its immediates.

    rotate_word.sail:7
    """
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and dot_backwards_matches(text[:end]):
            Rc = dot_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    RA, RS = two_regs_backwards(text[end + 1:end_])
                    if end_ + 2 == len(text):
                        return Rc, RA, RS
    raise Failure("rotate_word.sail:7", "no pattern matches")


def rotated_backwards_matches(text: str) -> bool:
    """rotate_word.sail:7"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and dot_backwards_matches(text[:end]):
            dot_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and two_regs_backwards_matches(text[end + 1:end_]):
                    two_regs_backwards(text[end + 1:end_])
                    if end_ + 2 == len(text):
                        return True
    return False


def word_mask(MB: int, ME: int) -> int:
    """rotate_word.sail:9"""
    return MASK(32 + MB, 32 + ME)


def word_bits_forwards(bits: int) -> str:
    """A number of bits from 1 to 32.

    rotate_word.sail:12
    """
    if bits == 0b00000:
        return "32"
    if bits != 0b00000 and uimm5_forwards_matches(bits):
        n = bits
        return uimm5_forwards(n)
    raise Failure("rotate_word.sail:12", "no pattern matches")


def word_bits_forwards_matches(bits: int) -> bool:
    """rotate_word.sail:12"""
    if bits == 0b00000:
        return True
    return bits != 0b00000 and uimm5_forwards_matches(bits)


def word_bits_backwards(text: str) -> int:
    """A number of bits from 1 to 32.

    rotate_word.sail:12
    """
    if text == "32":
        return 0b00000
    if uimm5_backwards_matches(text):
        n = uimm5_backwards(text)
        if n != 0b00000:
            return n
    raise Failure("rotate_word.sail:12", "no pattern matches")


def word_bits_backwards_matches(text: str) -> bool:
    """rotate_word.sail:12"""
    if text == "32":
        return True
    if uimm5_backwards_matches(text):
        n = uimm5_backwards(text)
        if n != 0b00000:
            return True
    return False


def encoding_forwards_RLWINM(RA: int, RS: int, SH: int, MB: int, ME: int, Rc: int) -> int:
    """rotate_word.sail:18"""
    return (((((0b010101 << 5 | RS) << 5 | RA) << 5 | SH) << 5 | MB) << 5 | ME) << 1 | Rc


def assembly_forwards_RLWINM(RA: int, RS: int, n: int, n_: int, ME: int, Rc: int) -> str:
    """rotate_word.sail:23"""
    if n_ == 0b00000 and ME == 0b11111 and rotated_forwards_matches(Rc, RA, RS) and uimm5_forwards_matches(n):
        return "rotlwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n)
    if n == 0b00000 and ME == 0b11111 and rotated_forwards_matches(Rc, RA, RS) and uimm5_forwards_matches(n_):
        return "clrlwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n_)
    if n == 0b00000 and n_ == 0b00000:
        return "clrrwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(ME ^ 0b11111)
    if n_ == 0b00000 and ME == n ^ 0b11111:
        return "slwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n)
    if ME == 0b11111 and n == (0b00000 - n_) & 0x1F:
        return "srwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n_)
    if (
        rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(n)
        and uimm5_forwards_matches(n_)
        and uimm5_forwards_matches(ME)
    ):
        SH = n
        MB = n_
        return (
            "rlwinm"
            + rotated_forwards(Rc, RA, RS)
            + uimm5_forwards(SH)
            + ", "
            + uimm5_forwards(MB)
            + ", "
            + uimm5_forwards(ME)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_RLWNM(RA: int, RS: int, RB: int, MB: int, ME: int, Rc: int) -> int:
    """rotate_word.sail:59"""
    return (((((0b010111 << 5 | RS) << 5 | RA) << 5 | RB) << 5 | MB) << 5 | ME) << 1 | Rc


def assembly_forwards_RLWNM(RA: int, RS: int, RB: int, MB: int, ME: int, Rc: int) -> str:
    """rotate_word.sail:64"""
    if MB == 0b00000 and ME == 0b11111 and three_regs_forwards_matches(RA, RS, RB):
        return "rotlw" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
    if three_regs_forwards_matches(RA, RS, RB) and uimm5_forwards_matches(MB) and uimm5_forwards_matches(ME):
        return (
            "rlwnm"
            + dot_forwards(Rc)
            + " "
            + three_regs_forwards(RA, RS, RB)
            + ", "
            + uimm5_forwards(MB)
            + ", "
            + uimm5_forwards(ME)
        )
    raise Failure("instruction.sail:13", "no pattern matches")


def encoding_forwards_RLWIMI(RA: int, RS: int, SH: int, MB: int, ME: int, Rc: int) -> int:
    """rotate_word.sail:73"""
    return (((((0b010100 << 5 | RS) << 5 | RA) << 5 | SH) << 5 | MB) << 5 | ME) << 1 | Rc


def assembly_forwards_RLWIMI(RA: int, RS: int, SH: int, MB: int, ME: int, Rc: int) -> str:
    """rotate_word.sail:84"""
    if (
        rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(SH)
        and uimm5_forwards_matches(MB)
        and uimm5_forwards_matches(ME)
    ):
        return (
            "rlwimi"
            + rotated_forwards(Rc, RA, RS)
            + uimm5_forwards(SH)
            + ", "
            + uimm5_forwards(MB)
            + ", "
            + uimm5_forwards(ME)
        )
    raise Failure("instruction.sail:13", "no pattern matches")
