# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of rotate_doubleword.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import RLDCL, RLDCR, RLDIC, RLDICL, RLDICR, RLDIMI, Bits1, Bits5, Bits6, Bits32, instruction
from .operands import (
    dot_backwards,
    dot_backwards_matches,
    dot_forwards,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    uimm6_backwards,
    uimm6_backwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)
from .rotate_word import (
    rotated_backwards,
    rotated_backwards_matches,
    rotated_forwards,
    rotated_forwards_matches,
)


def doubleword_bits_forwards(bits: Bits6) -> str:
    """A number of bits from 1 to 64.

    rotate_doubleword.sail:6
    """
    match bits:
        case 0b000000:
            return "64"
        case _ if bits != 0b000000 and uimm6_forwards_matches(bits):
            n = bits
            return uimm6_forwards(n)
        case _:
            raise Failure("rotate_doubleword.sail:6", "no pattern matches")


def doubleword_bits_forwards_matches(bits: Bits6) -> bool:
    """rotate_doubleword.sail:6"""
    match bits:
        case 0b000000:
            return True
        case _ if bits != 0b000000 and uimm6_forwards_matches(bits):
            return True
        case _:
            return False


def doubleword_bits_backwards(text: str) -> Bits6:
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


def encoding_forwards_RLDICL(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> Bits32:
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


def encoding_backwards_RLDICL(bits: Bits32) -> instruction | None:
    """rotate_doubleword.sail:12"""
    if bits & 0xFC00001C == 0x78000000:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDICL(RA, RS, SH, MB, Rc)
    return None


def assembly_forwards_RLDICL(RA: Bits5, RS: Bits5, n: Bits6, n_2: Bits6, Rc: Bits1) -> str:
    """rotate_doubleword.sail:18"""
    match n, n_2:
        case _, 0b000000 if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n):
            return "rotldi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n)
        case 0b000000, _ if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n_2):
            return "clrldi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n_2)
        case SH, _ if SH == (0b000000 - n_2) & 0x3F:
            return "srdi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n_2)
        case SH, MB if (
            rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB)
        ):
            return "rldicl" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(MB)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_RLDICL(RA: Bits5, RS: Bits5, n: Bits6, n_2: Bits6, Rc: Bits1) -> bool:
    """rotate_doubleword.sail:18"""
    match n, n_2:
        case _, 0b000000 if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n):
            return True
        case 0b000000, _ if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n_2):
            return True
        case SH, _ if SH == (0b000000 - n_2) & 0x3F:
            return True
        case SH, MB if (
            rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB)
        ):
            return True
        case _:
            return False


def assembly_backwards_RLDICL(text: str) -> instruction | None:
    """rotate_doubleword.sail:18"""
    if text.startswith("rotldi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, n, 0b000000, Rc)
    return None


def assembly_backwards_RLDICL_2(text: str) -> instruction | None:
    """rotate_doubleword.sail:19"""
    if text.startswith("clrldi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, 0b000000, n, Rc)
    return None


def assembly_backwards_RLDICL_3(text: str) -> instruction | None:
    """rotate_doubleword.sail:23"""
    if text.startswith("srdi"):
        for end in range(len(text), 3, -1):
            if rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = rotated_backwards(text[4:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, (0b000000 - n) & 0x3F, n, Rc)
    return None


def assembly_backwards_RLDICL_4(text: str) -> instruction | None:
    """rotate_doubleword.sail:26"""
    if text.startswith("rotrdi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICL(RA, RS, (0b000000 - n) & 0x3F, 0b000000, Rc)
    return None


def assembly_backwards_RLDICL_5(text: str) -> instruction | None:
    """rotate_doubleword.sail:28"""
    if text.startswith("extrdi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and doubleword_bits_backwards_matches(text[end:end_2]):
                        n = doubleword_bits_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            b = uimm6_backwards(value)
                            return RLDICL(RA, RS, (b + n) & 0x3F, (0b000000 - n) & 0x3F, Rc)
    return None


def assembly_backwards_RLDICL_6(text: str) -> instruction | None:
    """rotate_doubleword.sail:30"""
    if text.startswith("rldicl"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm6_backwards_matches(text[end:end_2]):
                        SH = uimm6_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDICL(RA, RS, SH, MB, Rc)
    return None


def encoding_forwards_RLDICR(RA: Bits5, RS: Bits5, SH: Bits6, ME: Bits6, Rc: Bits1) -> Bits32:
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


def encoding_backwards_RLDICR(bits: Bits32) -> instruction | None:
    """rotate_doubleword.sail:37"""
    if bits & 0xFC00001C == 0x78000004:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        ME = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDICR(RA, RS, SH, ME, Rc)
    return None


def assembly_forwards_RLDICR(RA: Bits5, RS: Bits5, n: Bits6, ME: Bits6, Rc: Bits1) -> str:
    """rotate_doubleword.sail:43"""
    match n:
        case 0b000000:
            return "clrrdi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(ME ^ 0b111111)
        case _ if ME == n ^ 0b111111:
            return "sldi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(n)
        case _ if (
            rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n) and uimm6_forwards_matches(ME)
        ):
            SH = n
            return "rldicr" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(ME)
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_RLDICR(RA: Bits5, RS: Bits5, n: Bits6, ME: Bits6, Rc: Bits1) -> bool:
    """rotate_doubleword.sail:43"""
    match n:
        case 0b000000:
            return True
        case _ if ME == n ^ 0b111111:
            return True
        case _ if (
            rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(n) and uimm6_forwards_matches(ME)
        ):
            return True
        case _:
            return False


def assembly_backwards_RLDICR(text: str) -> instruction | None:
    """rotate_doubleword.sail:45"""
    if text.startswith("clrrdi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICR(RA, RS, 0b000000, n ^ 0b111111, Rc)
    return None


def assembly_backwards_RLDICR_2(text: str) -> instruction | None:
    """rotate_doubleword.sail:50"""
    if text.startswith("sldi"):
        for end in range(len(text), 3, -1):
            if rotated_backwards_matches(text[4:end]):
                Rc, RA, RS = rotated_backwards(text[4:end])
                if uimm6_backwards_matches(text[end:]):
                    n = uimm6_backwards(text[end:])
                    return RLDICR(RA, RS, n, n ^ 0b111111, Rc)
    return None


def assembly_backwards_RLDICR_3(text: str) -> instruction | None:
    """rotate_doubleword.sail:52"""
    if text.startswith("extldi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and doubleword_bits_backwards_matches(text[end:end_2]):
                        n = doubleword_bits_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            b = uimm6_backwards(value)
                            return RLDICR(RA, RS, b, (n - 0b000001) & 0x3F, Rc)
    return None


def assembly_backwards_RLDICR_4(text: str) -> instruction | None:
    """rotate_doubleword.sail:54"""
    if text.startswith("rldicr"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm6_backwards_matches(text[end:end_2]):
                        SH = uimm6_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            ME = uimm6_backwards(value)
                            return RLDICR(RA, RS, SH, ME, Rc)
    return None


def encoding_forwards_RLDIC(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> Bits32:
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


def encoding_backwards_RLDIC(bits: Bits32) -> instruction | None:
    """rotate_doubleword.sail:61"""
    if bits & 0xFC00001C == 0x78000008:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDIC(RA, RS, SH, MB, Rc)
    return None


def assembly_backwards_RLDIC(text: str) -> instruction | None:
    """rotate_doubleword.sail:67"""
    if text.startswith("clrlsldi"):
        for end in range(len(text), 7, -1):
            if rotated_backwards_matches(text[8:end]):
                Rc, RA, RS = rotated_backwards(text[8:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm6_backwards_matches(text[end:end_2]):
                        b = uimm6_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            n = uimm6_backwards(value)
                            return RLDIC(RA, RS, n, (b - n) & 0x3F, Rc)
    return None


def assembly_forwards_RLDIC(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> str:
    """rotate_doubleword.sail:69"""
    if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB):
        return "rldic" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(MB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_RLDIC(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> bool:
    """rotate_doubleword.sail:69"""
    return rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB)


def assembly_backwards_RLDIC_2(text: str) -> instruction | None:
    """rotate_doubleword.sail:69"""
    if text.startswith("rldic"):
        for end in range(len(text), 4, -1):
            if rotated_backwards_matches(text[5:end]):
                Rc, RA, RS = rotated_backwards(text[5:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm6_backwards_matches(text[end:end_2]):
                        SH = uimm6_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDIC(RA, RS, SH, MB, Rc)
    return None


def encoding_forwards_RLDIMI(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> Bits32:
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


def encoding_backwards_RLDIMI(bits: Bits32) -> instruction | None:
    """rotate_doubleword.sail:76"""
    if bits & 0xFC00001C == 0x7800000C:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        Rc = bits & 1
        SH = (bits >> 1 & 1) << 5 | (bits >> 11 & 0x1F)
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDIMI(RA, RS, SH, MB, Rc)
    return None


def assembly_backwards_RLDIMI(text: str) -> instruction | None:
    """rotate_doubleword.sail:84"""
    if text.startswith("insrdi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and doubleword_bits_backwards_matches(text[end:end_2]):
                        n = doubleword_bits_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            b = uimm6_backwards(value)
                            return RLDIMI(RA, RS, (0b000000 - ((b + n) & 0x3F)) & 0x3F, b, Rc)
    return None


def assembly_forwards_RLDIMI(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> str:
    """rotate_doubleword.sail:86"""
    if rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB):
        return "rldimi" + rotated_forwards(Rc, RA, RS) + uimm6_forwards(SH) + ", " + uimm6_forwards(MB)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_RLDIMI(RA: Bits5, RS: Bits5, SH: Bits6, MB: Bits6, Rc: Bits1) -> bool:
    """rotate_doubleword.sail:86"""
    return rotated_forwards_matches(Rc, RA, RS) and uimm6_forwards_matches(SH) and uimm6_forwards_matches(MB)


def assembly_backwards_RLDIMI_2(text: str) -> instruction | None:
    """rotate_doubleword.sail:86"""
    if text.startswith("rldimi"):
        for end in range(len(text), 5, -1):
            if rotated_backwards_matches(text[6:end]):
                Rc, RA, RS = rotated_backwards(text[6:end])
                for end_2 in range(len(text), end - 1, -1):
                    if text.startswith(", ", end_2) and uimm6_backwards_matches(text[end:end_2]):
                        SH = uimm6_backwards(text[end:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDIMI(RA, RS, SH, MB, Rc)
    return None


def encoding_forwards_RLDCL(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits6, Rc: Bits1) -> Bits32:
    """rotate_doubleword.sail:93"""
    return (
        ((((((0b011110 << 5 | RS) << 5 | RA) << 5 | RB) << 5 | (MB & 0x1F)) << 1 | (MB >> 5 & 1)) << 4 | 0x8)
        << 1
        | Rc
    )


def encoding_backwards_RLDCL(bits: Bits32) -> instruction | None:
    """rotate_doubleword.sail:93"""
    if bits & 0xFC00001E == 0x78000010:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        MB = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDCL(RA, RS, RB, MB, Rc)
    return None


def assembly_forwards_RLDCL(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits6, Rc: Bits1) -> str:
    """rotate_doubleword.sail:98"""
    match MB:
        case 0b000000 if three_regs_forwards_matches(RA, RS, RB):
            return "rotld" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB)
        case _ if three_regs_forwards_matches(RA, RS, RB) and uimm6_forwards_matches(MB):
            return (
                "rldcl" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB) + ", " + uimm6_forwards(MB)
            )
        case _:
            raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_RLDCL(RA: Bits5, RS: Bits5, RB: Bits5, MB: Bits6, Rc: Bits1) -> bool:
    """rotate_doubleword.sail:98"""
    match MB:
        case 0b000000 if three_regs_forwards_matches(RA, RS, RB):
            return True
        case _ if three_regs_forwards_matches(RA, RS, RB) and uimm6_forwards_matches(MB):
            return True
        case _:
            return False


def assembly_backwards_RLDCL(text: str) -> instruction | None:
    """rotate_doubleword.sail:98"""
    if text.startswith("rotld"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                value = text[end + 1:]
                if three_regs_backwards_matches(value):
                    RA, RS, RB = three_regs_backwards(value)
                    return RLDCL(RA, RS, RB, 0b000000, Rc)
    return None


def assembly_backwards_RLDCL_2(text: str) -> instruction | None:
    """rotate_doubleword.sail:99"""
    if text.startswith("rldcl"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and three_regs_backwards_matches(text[end + 1:end_2]):
                        RA, RS, RB = three_regs_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            MB = uimm6_backwards(value)
                            return RLDCL(RA, RS, RB, MB, Rc)
    return None


def encoding_forwards_RLDCR(RA: Bits5, RS: Bits5, RB: Bits5, ME: Bits6, Rc: Bits1) -> Bits32:
    """rotate_doubleword.sail:106"""
    return (
        ((((((0b011110 << 5 | RS) << 5 | RA) << 5 | RB) << 5 | (ME & 0x1F)) << 1 | (ME >> 5 & 1)) << 4 | 0x9)
        << 1
        | Rc
    )


def encoding_backwards_RLDCR(bits: Bits32) -> instruction | None:
    """rotate_doubleword.sail:106"""
    if bits & 0xFC00001E == 0x78000012:
        RS = bits >> 21 & 0x1F
        RA = bits >> 16 & 0x1F
        RB = bits >> 11 & 0x1F
        Rc = bits & 1
        ME = (bits >> 5 & 1) << 5 | (bits >> 6 & 0x1F)
        return RLDCR(RA, RS, RB, ME, Rc)
    return None


def assembly_forwards_RLDCR(RA: Bits5, RS: Bits5, RB: Bits5, ME: Bits6, Rc: Bits1) -> str:
    """rotate_doubleword.sail:111"""
    if three_regs_forwards_matches(RA, RS, RB) and uimm6_forwards_matches(ME):
        return "rldcr" + dot_forwards(Rc) + " " + three_regs_forwards(RA, RS, RB) + ", " + uimm6_forwards(ME)
    raise Failure("instruction.sail:13", "no pattern matches")


def assembly_forwards_matches_RLDCR(RA: Bits5, RS: Bits5, RB: Bits5, ME: Bits6, Rc: Bits1) -> bool:
    """rotate_doubleword.sail:111"""
    return three_regs_forwards_matches(RA, RS, RB) and uimm6_forwards_matches(ME)


def assembly_backwards_RLDCR(text: str) -> instruction | None:
    """rotate_doubleword.sail:111"""
    if text.startswith("rldcr"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and dot_backwards_matches(text[5:end]):
                Rc = dot_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and three_regs_backwards_matches(text[end + 1:end_2]):
                        RA, RS, RB = three_regs_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if uimm6_backwards_matches(value):
                            ME = uimm6_backwards(value)
                            return RLDCR(RA, RS, RB, ME, Rc)
    return None
