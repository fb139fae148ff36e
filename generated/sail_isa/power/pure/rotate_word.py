# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of rotate_word.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import RLWIMI, RLWINM, RLWNM, Bits1, Bits5, Bits32, Bits64, instruction
from .notation import MASK
from .operands import (
    dot_backwards,
    dot_backwards_matches,
    dot_forwards,
    three_regs_backwards,
    three_regs_backwards_matches,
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


def rotated_forwards(Rc: Bits1, RA: Bits5, RS: Bits5) -> str:
    """What stands between the mnemonic of a rotate and its immediates.

    rotate_word.sail:7
    """
    if two_regs_forwards_matches(RA, RS):
        return dot_forwards(Rc) + " " + two_regs_forwards(RA, RS) + ", "
    raise Failure("rotate_word.sail:7", "no pattern matches")


def rotated_forwards_matches(bits: Bits1, RA: Bits5, RS: Bits5) -> bool:
    """rotate_word.sail:7"""
    return two_regs_forwards_matches(RA, RS)


def rotated_backwards(text: str) -> tuple[Bits1, Bits5, Bits5]:
    """What stands between the mnemonic of a rotate and its immediates.

    rotate_word.sail:7
    """
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and dot_backwards_matches(text[:end]):
            Rc = dot_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                    RA, RS = two_regs_backwards(text[end + 1:end_2])
                    if end_2 + 2 == len(text):
                        return Rc, RA, RS
    raise Failure("rotate_word.sail:7", "no pattern matches")


def rotated_backwards_matches(text: str) -> bool:
    """rotate_word.sail:7"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and dot_backwards_matches(text[:end]):
            dot_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                    two_regs_backwards(text[end + 1:end_2])
                    if end_2 + 2 == len(text):
                        return True
    return False


def word_mask(MB: Bits5, ME: Bits5) -> Bits64:
    """rotate_word.sail:9"""
    return MASK(32 + MB, 32 + ME)


def word_bits_forwards(bits: Bits5) -> str:
    """A number of bits from 1 to 32.

    rotate_word.sail:12
    """
    match bits:
        case 0b00000:
            return "32"
        case _ if bits != 0b00000 and uimm5_forwards_matches(bits):
            n = bits
            return uimm5_forwards(n)
        case _:
            raise Failure("rotate_word.sail:12", "no pattern matches")


def word_bits_forwards_matches(bits: Bits5) -> bool:
    """rotate_word.sail:12"""
    match bits:
        case 0b00000:
            return True
        case _ if bits != 0b00000 and uimm5_forwards_matches(bits):
            return True
        case _:
            return False


def word_bits_backwards(text: str) -> Bits5:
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


def encoding_forwards_RLWINM(RA: Bits5, RS: Bits5, SH: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> Bits32:
    """rotate_word.sail:18"""
    return (((((0b010101 << 5 | RS) << 5 | RA) << 5 | SH) << 5 | MB) << 5 | ME) << 1 | Rc


def encoding_backwards_RLWINM(bits: Bits32) -> instruction | None:
    """rotate_word.sail:18"""
    if bits & 0xFC000000 == 0x54000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SH = bits >> 11 & 0x1F
        MB = bits >> 6 & 0x1F
        ME = bits >> 1 & 0x1F
        Rc = bits & 1
        return RLWINM(RA, RS, SH, MB, ME, Rc)
    return None


def assembly_forwards_RLWINM(RA: Bits5, RS: Bits5, n: Bits5, n_2: Bits5, ME: Bits5, Rc: Bits1) -> str:
    """rotate_word.sail:23"""
    if (
        n_2 == 0b00000
        and ME == 0b11111
        and rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(n)
    ):
        return "rotlwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n)
    if (
        n == 0b00000
        and ME == 0b11111
        and rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(n_2)
    ):
        return "clrlwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n_2)
    if n == 0b00000 and n_2 == 0b00000:
        return "clrrwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(ME ^ 0b11111)
    if n_2 == 0b00000 and ME == n ^ 0b11111:
        return "slwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n)
    if ME == 0b11111 and n == (0b00000 - n_2) & 0x1F:
        return "srwi" + rotated_forwards(Rc, RA, RS) + uimm5_forwards(n_2)
    if (
        rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(n)
        and uimm5_forwards_matches(n_2)
        and uimm5_forwards_matches(ME)
    ):
        SH = n
        MB = n_2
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


def assembly_forwards_matches_RLWINM(
    RA: Bits5,
    RS: Bits5,
    n: Bits5,
    n_2: Bits5,
    ME: Bits5,
    Rc: Bits1,
) -> bool:
    """rotate_word.sail:23"""
    if (
        n_2 == 0b00000
        and ME == 0b11111
        and rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(n)
    ):
        return True
    if (
        n == 0b00000
        and ME == 0b11111
        and rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(n_2)
    ):
        return True
    if n == 0b00000 and n_2 == 0b00000:
        return True
    if n_2 == 0b00000 and ME == n ^ 0b11111:
        return True
    if ME == 0b11111 and n == (0b00000 - n_2) & 0x1F:
        return True
    return (
        rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(n)
        and uimm5_forwards_matches(n_2)
        and uimm5_forwards_matches(ME)
    )


def assembly_backwards_RLWINM(text: str) -> instruction | None:
    """rotate_word.sail:23"""
    if text.startswith("rotlwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, n, 0b00000, 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_2(text: str) -> instruction | None:
    """rotate_word.sail:25"""
    if text.startswith("clrlwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, 0b00000, n, 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_3(text: str) -> instruction | None:
    """rotate_word.sail:30"""
    if text.startswith("clrrwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, 0b00000, 0b00000, n ^ 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_4(text: str) -> instruction | None:
    """rotate_word.sail:35"""
    if text.startswith("slwi"):
        for end in range(len(text), 3, -1):
            if rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = rotated_backwards(text[4:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, n, 0b00000, n ^ 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_5(text: str) -> instruction | None:
    """rotate_word.sail:40"""
    if text.startswith("srwi"):
        for end in range(len(text), 3, -1):
            if rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = rotated_backwards(text[4:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, (0b00000 - n) & 0x1F, n, 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_6(text: str) -> instruction | None:
    """rotate_word.sail:43"""
    if text.startswith("rotrwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm5_backwards_matches(text[end:]):
                    n = uimm5_backwards(text[end:])
                    return RLWINM(RA, RS, (0b00000 - n) & 0x1F, 0b00000, 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_7(text: str) -> instruction | None:
    """rotate_word.sail:45"""
    if text.startswith("extlwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and word_bits_backwards_matches(text[end:end_2]):
                        n = word_bits_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWINM(RA, RS, b, 0b00000, (n - 0b00001) & 0x1F, Rc)
    return None


def assembly_backwards_RLWINM_8(text: str) -> instruction | None:
    """rotate_word.sail:47"""
    if text.startswith("extrwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and word_bits_backwards_matches(text[end:end_2]):
                        n = word_bits_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWINM(RA, RS, (b + n) & 0x1F, (0b00000 - n) & 0x1F, 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_9(text: str) -> instruction | None:
    """rotate_word.sail:49"""
    if text.startswith("clrlslwi"):
        for end in range(len(text), 7, -1):
            if rotated_backwards_matches(text[8:end]):
                Rc, RA, RS = rotated_backwards(text[8:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end:end_2]):
                        b = uimm5_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            n = uimm5_backwards(value)
                            return RLWINM(RA, RS, n, (b - n) & 0x1F, n ^ 0b11111, Rc)
    return None


def assembly_backwards_RLWINM_10(text: str) -> instruction | None:
    """rotate_word.sail:52"""
    if text.startswith("rlwinm"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end:end_2]):
                        SH = uimm5_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if (
                                text.startswith(", ", end_3)
                                and uimm5_backwards_matches(text[end_2 + 2:end_3])
                            ):
                                MB = uimm5_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if uimm5_backwards_matches(value):
                                    ME = uimm5_backwards(value)
                                    return RLWINM(RA, RS, SH, MB, ME, Rc)
    return None


def encoding_forwards_RLWNM(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> Bits32:
    """rotate_word.sail:59"""
    return (((((0b010111 << 5 | RS) << 5 | RA) << 5 | RB) << 5 | MB) << 5 | ME) << 1 | Rc


def encoding_backwards_RLWNM(bits: Bits32) -> instruction | None:
    """rotate_word.sail:59"""
    if bits & 0xFC000000 == 0x5C000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        MB = bits >> 6 & 0x1F
        ME = bits >> 1 & 0x1F
        Rc = bits & 1
        return RLWNM(RA, RS, RB, MB, ME, Rc)
    return None


def assembly_forwards_RLWNM(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> str:
    """rotate_word.sail:64"""
    match MB, ME:
        case 0b00000, 0b11111 if three_regs_forwards_matches(RA, RS, RB):
            return "rotlw" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
        case _ if (
            three_regs_forwards_matches(RA, RS, RB)
            and uimm5_forwards_matches(MB)
            and uimm5_forwards_matches(ME)
        ):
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
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_RLWNM(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> bool:
    """rotate_word.sail:64"""
    match MB, ME:
        case 0b00000, 0b11111 if three_regs_forwards_matches(RA, RS, RB):
            return True
        case _ if (
            three_regs_forwards_matches(RA, RS, RB)
            and uimm5_forwards_matches(MB)
            and uimm5_forwards_matches(ME)
        ):
            return True
        case _:
            return False


def assembly_backwards_RLWNM(text: str) -> instruction | None:
    """rotate_word.sail:64"""
    if text.startswith("rotlw"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                value = text[end + 1:]
                if three_regs_backwards_matches(value):
                    RA, RS, RB = three_regs_backwards(value)
                    return RLWNM(RA, RS, RB, 0b00000, 0b11111, Rc)
    return None


def assembly_backwards_RLWNM_2(text: str) -> instruction | None:
    """rotate_word.sail:66"""
    if text.startswith("rlwnm"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and three_regs_backwards_matches(text[end + 1:end_2]):
                        RA, RS, RB = three_regs_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if (
                                text.startswith(", ", end_3)
                                and uimm5_backwards_matches(text[end_2 + 2:end_3])
                            ):
                                MB = uimm5_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if uimm5_backwards_matches(value):
                                    ME = uimm5_backwards(value)
                                    return RLWNM(RA, RS, RB, MB, ME, Rc)
    return None


def encoding_forwards_RLWIMI(RA: Bits5, RS: Bits5, SH: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> Bits32:
    """rotate_word.sail:73"""
    return (((((0b010100 << 5 | RS) << 5 | RA) << 5 | SH) << 5 | MB) << 5 | ME) << 1 | Rc


def encoding_backwards_RLWIMI(bits: Bits32) -> instruction | None:
    """rotate_word.sail:73"""
    if bits & 0xFC000000 == 0x50000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        SH = bits >> 11 & 0x1F
        MB = bits >> 6 & 0x1F
        ME = bits >> 1 & 0x1F
        Rc = bits & 1
        return RLWIMI(RA, RS, SH, MB, ME, Rc)
    return None


def assembly_backwards_RLWIMI(text: str) -> instruction | None:
    """rotate_word.sail:80"""
    if text.startswith("inslwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and word_bits_backwards_matches(text[end:end_2]):
                        n = word_bits_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWIMI(
                                RA, RS, (0b00000 - b) & 0x1F, b, (((b + n) & 0x1F) - 0b00001) & 0x1F, Rc
                            )
    return None


def assembly_backwards_RLWIMI_2(text: str) -> instruction | None:
    """rotate_word.sail:82"""
    if text.startswith("insrwi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and word_bits_backwards_matches(text[end:end_2]):
                        n = word_bits_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            b = uimm5_backwards(value)
                            return RLWIMI(
                                RA,
                                RS,
                                (0b00000 - ((b + n) & 0x1F)) & 0x1F,
                                b,
                                (((b + n) & 0x1F) - 0b00001) & 0x1F,
                                Rc,
                            )
    return None


def assembly_forwards_RLWIMI(RA: Bits5, RS: Bits5, SH: Bits5, MB: Bits5, ME: Bits5, Rc: Bits1) -> str:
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


def assembly_forwards_matches_RLWIMI(
    RA: Bits5,
    RS: Bits5,
    SH: Bits5,
    MB: Bits5,
    ME: Bits5,
    Rc: Bits1,
) -> bool:
    """rotate_word.sail:84"""
    return (
        rotated_forwards_matches(Rc, RA, RS)
        and uimm5_forwards_matches(SH)
        and uimm5_forwards_matches(MB)
        and uimm5_forwards_matches(ME)
    )


def assembly_backwards_RLWIMI_3(text: str) -> instruction | None:
    """rotate_word.sail:84"""
    if text.startswith("rlwimi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm5_backwards_matches(text[end:end_2]):
                        SH = uimm5_backwards(text[end:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if (
                                text.startswith(", ", end_3)
                                and uimm5_backwards_matches(text[end_2 + 2:end_3])
                            ):
                                MB = uimm5_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if uimm5_backwards_matches(value):
                                    ME = uimm5_backwards(value)
                                    return RLWIMI(RA, RS, SH, MB, ME, Rc)
    return None
