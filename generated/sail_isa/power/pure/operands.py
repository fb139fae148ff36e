# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of operands.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import parse_integer

from .sailc_assembly import (
    signed_number_backwards_matches,
    signed_number_forwards,
    unsigned_number_backwards_matches,
    unsigned_number_forwards,
)


def uimm2_forwards(bits: int) -> str:
    """operands.sail:3"""
    subject = unsigned_number_forwards(2, bits)
    if subject[0] == 2:
        text = subject[1]
        return text
    raise Failure("operands.sail:3", "no pattern matches")


def uimm2_forwards_matches(bits: int) -> bool:
    """operands.sail:3"""
    return unsigned_number_forwards(2, bits)[0] == 2


def uimm2_backwards(text: str) -> int:
    """operands.sail:3"""
    if unsigned_number_backwards_matches(2, text):
        text = text
        return parse_integer(text) & 0x3
    raise Failure("operands.sail:3", "no pattern matches")


def uimm2_backwards_matches(text: str) -> bool:
    """operands.sail:3"""
    return unsigned_number_backwards_matches(2, text)


def uimm3_forwards(bits: int) -> str:
    """operands.sail:4"""
    subject = unsigned_number_forwards(3, bits)
    if subject[0] == 3:
        text = subject[1]
        return text
    raise Failure("operands.sail:4", "no pattern matches")


def uimm3_forwards_matches(bits: int) -> bool:
    """operands.sail:4"""
    return unsigned_number_forwards(3, bits)[0] == 3


def uimm3_backwards(text: str) -> int:
    """operands.sail:4"""
    if unsigned_number_backwards_matches(3, text):
        text = text
        return parse_integer(text) & 0x7
    raise Failure("operands.sail:4", "no pattern matches")


def uimm3_backwards_matches(text: str) -> bool:
    """operands.sail:4"""
    return unsigned_number_backwards_matches(3, text)


def uimm5_forwards(bits: int) -> str:
    """operands.sail:5"""
    subject = unsigned_number_forwards(5, bits)
    if subject[0] == 5:
        text = subject[1]
        return text
    raise Failure("operands.sail:5", "no pattern matches")


def uimm5_forwards_matches(bits: int) -> bool:
    """operands.sail:5"""
    return unsigned_number_forwards(5, bits)[0] == 5


def uimm5_backwards(text: str) -> int:
    """operands.sail:5"""
    if unsigned_number_backwards_matches(5, text):
        text = text
        return parse_integer(text) & 0x1F
    raise Failure("operands.sail:5", "no pattern matches")


def uimm5_backwards_matches(text: str) -> bool:
    """operands.sail:5"""
    return unsigned_number_backwards_matches(5, text)


def uimm6_forwards(bits: int) -> str:
    """operands.sail:6"""
    subject = unsigned_number_forwards(6, bits)
    if subject[0] == 6:
        text = subject[1]
        return text
    raise Failure("operands.sail:6", "no pattern matches")


def uimm6_forwards_matches(bits: int) -> bool:
    """operands.sail:6"""
    return unsigned_number_forwards(6, bits)[0] == 6


def uimm6_backwards(text: str) -> int:
    """operands.sail:6"""
    if unsigned_number_backwards_matches(6, text):
        text = text
        return parse_integer(text) & 0x3F
    raise Failure("operands.sail:6", "no pattern matches")


def uimm6_backwards_matches(text: str) -> bool:
    """operands.sail:6"""
    return unsigned_number_backwards_matches(6, text)


def uimm8_forwards(bits: int) -> str:
    """operands.sail:7"""
    subject = unsigned_number_forwards(8, bits)
    if subject[0] == 8:
        text = subject[1]
        return text
    raise Failure("operands.sail:7", "no pattern matches")


def uimm8_forwards_matches(bits: int) -> bool:
    """operands.sail:7"""
    return unsigned_number_forwards(8, bits)[0] == 8


def uimm8_backwards(text: str) -> int:
    """operands.sail:7"""
    if unsigned_number_backwards_matches(8, text):
        text = text
        return parse_integer(text) & 0xFF
    raise Failure("operands.sail:7", "no pattern matches")


def uimm8_backwards_matches(text: str) -> bool:
    """operands.sail:7"""
    return unsigned_number_backwards_matches(8, text)


def uimm10_forwards(bits: int) -> str:
    """operands.sail:8"""
    subject = unsigned_number_forwards(10, bits)
    if subject[0] == 10:
        text = subject[1]
        return text
    raise Failure("operands.sail:8", "no pattern matches")


def uimm10_forwards_matches(bits: int) -> bool:
    """operands.sail:8"""
    return unsigned_number_forwards(10, bits)[0] == 10


def uimm10_backwards(text: str) -> int:
    """operands.sail:8"""
    if unsigned_number_backwards_matches(10, text):
        text = text
        return parse_integer(text) & 0x3FF
    raise Failure("operands.sail:8", "no pattern matches")


def uimm10_backwards_matches(text: str) -> bool:
    """operands.sail:8"""
    return unsigned_number_backwards_matches(10, text)


def uimm16_forwards(bits: int) -> str:
    """operands.sail:9"""
    subject = unsigned_number_forwards(16, bits)
    if subject[0] == 16:
        text = subject[1]
        return text
    raise Failure("operands.sail:9", "no pattern matches")


def uimm16_forwards_matches(bits: int) -> bool:
    """operands.sail:9"""
    return unsigned_number_forwards(16, bits)[0] == 16


def uimm16_backwards(text: str) -> int:
    """operands.sail:9"""
    if unsigned_number_backwards_matches(16, text):
        text = text
        return parse_integer(text) & 0xFFFF
    raise Failure("operands.sail:9", "no pattern matches")


def uimm16_backwards_matches(text: str) -> bool:
    """operands.sail:9"""
    return unsigned_number_backwards_matches(16, text)


def simm16_forwards(bits: int) -> str:
    """operands.sail:10"""
    subject = signed_number_forwards(16, bits)
    if subject[0] == 16:
        text = subject[1]
        return text
    raise Failure("operands.sail:10", "no pattern matches")


def simm16_forwards_matches(bits: int) -> bool:
    """operands.sail:10"""
    return signed_number_forwards(16, bits)[0] == 16


def simm16_backwards(text: str) -> int:
    """operands.sail:10"""
    if signed_number_backwards_matches(16, text):
        text = text
        return parse_integer(text) & 0xFFFF
    raise Failure("operands.sail:10", "no pattern matches")


def simm16_backwards_matches(text: str) -> bool:
    """operands.sail:10"""
    return signed_number_backwards_matches(16, text)


def simm26_forwards(bits: int) -> str:
    """operands.sail:11"""
    subject = signed_number_forwards(26, bits)
    if subject[0] == 26:
        text = subject[1]
        return text
    raise Failure("operands.sail:11", "no pattern matches")


def simm26_forwards_matches(bits: int) -> bool:
    """operands.sail:11"""
    return signed_number_forwards(26, bits)[0] == 26


def simm26_backwards(text: str) -> int:
    """operands.sail:11"""
    if signed_number_backwards_matches(26, text):
        text = text
        return parse_integer(text) & 0x3FFFFFF
    raise Failure("operands.sail:11", "no pattern matches")


def simm26_backwards_matches(text: str) -> bool:
    """operands.sail:11"""
    return signed_number_backwards_matches(26, text)


def flag_forwards(bits: int) -> str:
    """operands.sail:13"""
    if bits == 0:
        return "0"
    return "1"


def flag_forwards_matches(bits: int) -> bool:
    """operands.sail:13"""
    return True


def flag_backwards(text: str) -> int:
    """operands.sail:13"""
    if text == "0":
        return 0
    if text == "1":
        return 1
    raise Failure("operands.sail:13", "no pattern matches")


def flag_backwards_matches(text: str) -> bool:
    """operands.sail:13"""
    if text == "0":
        return True
    return text == "1"


def upper16_forwards(bits: int) -> str:
    """The upper half of a word, which may be written with or without a sign.

    operands.sail:16
    """
    if simm16_forwards_matches(bits):
        n = bits
        return simm16_forwards(n)
    if uimm16_forwards_matches(bits):
        n = bits
        return uimm16_forwards(n)
    raise Failure("operands.sail:16", "no pattern matches")


def upper16_forwards_matches(bits: int) -> bool:
    """operands.sail:16"""
    if simm16_forwards_matches(bits):
        return True
    return uimm16_forwards_matches(bits)


def upper16_backwards(text: str) -> int:
    """The upper half of a word, which may be written with or without a sign.

    operands.sail:16
    """
    if simm16_backwards_matches(text):
        n = simm16_backwards(text)
        return n
    if uimm16_backwards_matches(text):
        n = uimm16_backwards(text)
        return n
    raise Failure("operands.sail:16", "no pattern matches")


def upper16_backwards_matches(text: str) -> bool:
    """operands.sail:16"""
    if simm16_backwards_matches(text):
        simm16_backwards(text)
        return True
    if uimm16_backwards_matches(text):
        uimm16_backwards(text)
        return True
    return False


def reg_forwards(bits: int) -> str:
    """operands.sail:18"""
    if uimm5_forwards_matches(bits):
        n = bits
        return "r" + uimm5_forwards(n)
    if uimm5_forwards_matches(bits):
        n = bits
        return "%r" + uimm5_forwards(n)
    if uimm5_forwards_matches(bits):
        n = bits
        return uimm5_forwards(n)
    if bits == 0b00001:
        return "sp"
    if bits == 0b00010:
        return "rtoc"
    raise Failure("operands.sail:18", "no pattern matches")


def reg_forwards_matches(bits: int) -> bool:
    """operands.sail:18"""
    if uimm5_forwards_matches(bits):
        return True
    if uimm5_forwards_matches(bits):
        return True
    if uimm5_forwards_matches(bits):
        return True
    if bits == 0b00001:
        return True
    return bits == 0b00010


def reg_backwards(text: str) -> int:
    """operands.sail:18"""
    if text.startswith("r") and uimm5_backwards_matches(text[1:]):
        n = uimm5_backwards(text[1:])
        return n
    if text.startswith("%r") and uimm5_backwards_matches(text[2:]):
        n = uimm5_backwards(text[2:])
        return n
    if uimm5_backwards_matches(text):
        n = uimm5_backwards(text)
        return n
    if text == "sp":
        return 0b00001
    if text == "rtoc":
        return 0b00010
    raise Failure("operands.sail:18", "no pattern matches")


def reg_backwards_matches(text: str) -> bool:
    """operands.sail:18"""
    if text.startswith("r") and uimm5_backwards_matches(text[1:]):
        uimm5_backwards(text[1:])
        return True
    if text.startswith("%r") and uimm5_backwards_matches(text[2:]):
        uimm5_backwards(text[2:])
        return True
    if uimm5_backwards_matches(text):
        uimm5_backwards(text)
        return True
    if text == "sp":
        return True
    return text == "rtoc"


def base_forwards(bits: int) -> str:
    """An RA field in which 0 stands for zero, not for r0.

    operands.sail:27
    """
    if bits == 0b00000:
        return "0"
    if reg_forwards_matches(bits):
        n = bits
        return reg_forwards(n)
    raise Failure("operands.sail:27", "no pattern matches")


def base_forwards_matches(bits: int) -> bool:
    """operands.sail:27"""
    if bits == 0b00000:
        return True
    return reg_forwards_matches(bits)


def base_backwards(text: str) -> int:
    """An RA field in which 0 stands for zero, not for r0.

    operands.sail:27
    """
    if text == "0":
        return 0b00000
    if reg_backwards_matches(text):
        n = reg_backwards(text)
        return n
    raise Failure("operands.sail:27", "no pattern matches")


def base_backwards_matches(text: str) -> bool:
    """operands.sail:27"""
    if text == "0":
        return True
    if reg_backwards_matches(text):
        reg_backwards(text)
        return True
    return False


def two_regs_forwards(a: int, b: int) -> str:
    """operands.sail:29"""
    if reg_forwards_matches(a) and reg_forwards_matches(b):
        return reg_forwards(a) + ", " + reg_forwards(b)
    raise Failure("operands.sail:29", "no pattern matches")


def two_regs_forwards_matches(a: int, b: int) -> bool:
    """operands.sail:29"""
    return reg_forwards_matches(a) and reg_forwards_matches(b)


def two_regs_backwards(text: str) -> tuple[int, int]:
    """operands.sail:29"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and reg_backwards_matches(text[:end]):
            a = reg_backwards(text[:end])
            value = text[end + 2:]
            if reg_backwards_matches(value):
                b = reg_backwards(value)
                return a, b
    raise Failure("operands.sail:29", "no pattern matches")


def two_regs_backwards_matches(text: str) -> bool:
    """operands.sail:29"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and reg_backwards_matches(text[:end]):
            reg_backwards(text[:end])
            value = text[end + 2:]
            if reg_backwards_matches(value):
                reg_backwards(value)
                return True
    return False


def three_regs_forwards(a: int, b: int, c: int) -> str:
    """operands.sail:30"""
    if reg_forwards_matches(a) and reg_forwards_matches(b) and reg_forwards_matches(c):
        return reg_forwards(a) + ", " + reg_forwards(b) + ", " + reg_forwards(c)
    raise Failure("operands.sail:30", "no pattern matches")


def three_regs_forwards_matches(a: int, b: int, c: int) -> bool:
    """operands.sail:30"""
    return reg_forwards_matches(a) and reg_forwards_matches(b) and reg_forwards_matches(c)


def three_regs_backwards(text: str) -> tuple[int, int, int]:
    """operands.sail:30"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and reg_backwards_matches(text[:end]):
            a = reg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    b = reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if reg_backwards_matches(value):
                        c = reg_backwards(value)
                        return a, b, c
    raise Failure("operands.sail:30", "no pattern matches")


def three_regs_backwards_matches(text: str) -> bool:
    """operands.sail:30"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and reg_backwards_matches(text[:end]):
            reg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and reg_backwards_matches(text[end + 2:end_]):
                    reg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if reg_backwards_matches(value):
                        reg_backwards(value)
                        return True
    return False


def reg_twice_forwards(a: int, b: int) -> str:
    """One register that fills two fields.

    operands.sail:33
    """
    if a == b:
        return reg_forwards(a)
    raise Failure("operands.sail:33", "no pattern matches")


def reg_twice_forwards_matches(a: int, b: int) -> bool:
    """operands.sail:33"""
    return a == b


def reg_twice_backwards(text: str) -> tuple[int, int]:
    """One register that fills two fields.

    operands.sail:33
    """
    if reg_backwards_matches(text):
        a = reg_backwards(text)
        return a, a
    raise Failure("operands.sail:33", "no pattern matches")


def reg_twice_backwards_matches(text: str) -> bool:
    """operands.sail:33"""
    if reg_backwards_matches(text):
        reg_backwards(text)
        return True
    return False


def displaced_forwards(D: int, RA: int) -> str:
    """`8(r1)`. Litmus tests also write `8,r1`.

    operands.sail:39
    """
    if simm16_forwards_matches(D) and base_forwards_matches(RA):
        return simm16_forwards(D) + "(" + base_forwards(RA) + ")"
    if simm16_forwards_matches(D) and base_forwards_matches(RA):
        return simm16_forwards(D) + ", " + base_forwards(RA)
    raise Failure("operands.sail:39", "no pattern matches")


def displaced_forwards_matches(D: int, RA: int) -> bool:
    """operands.sail:39"""
    if simm16_forwards_matches(D) and base_forwards_matches(RA):
        return True
    return simm16_forwards_matches(D) and base_forwards_matches(RA)


def displaced_backwards(text: str) -> tuple[int, int]:
    """`8(r1)`. Litmus tests also write `8,r1`.

    operands.sail:39
    """
    for end in range(len(text), -1, -1):
        if text.startswith("(", end) and simm16_backwards_matches(text[:end]):
            D = simm16_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(")", end_) and base_backwards_matches(text[end + 1:end_]):
                    RA = base_backwards(text[end + 1:end_])
                    if end_ + 1 == len(text):
                        return D, RA
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and simm16_backwards_matches(text[:end]):
            D = simm16_backwards(text[:end])
            value = text[end + 2:]
            if base_backwards_matches(value):
                RA = base_backwards(value)
                return D, RA
    raise Failure("operands.sail:39", "no pattern matches")


def displaced_backwards_matches(text: str) -> bool:
    """operands.sail:39"""
    for end in range(len(text), -1, -1):
        if text.startswith("(", end) and simm16_backwards_matches(text[:end]):
            simm16_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(")", end_) and base_backwards_matches(text[end + 1:end_]):
                    base_backwards(text[end + 1:end_])
                    if end_ + 1 == len(text):
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and simm16_backwards_matches(text[:end]):
            simm16_backwards(text[:end])
            value = text[end + 2:]
            if base_backwards_matches(value):
                base_backwards(value)
                return True
    return False


def indexed_forwards(RA: int, RB: int) -> str:
    """operands.sail:44"""
    if base_forwards_matches(RA) and reg_forwards_matches(RB):
        return base_forwards(RA) + ", " + reg_forwards(RB)
    raise Failure("operands.sail:44", "no pattern matches")


def indexed_forwards_matches(RA: int, RB: int) -> bool:
    """operands.sail:44"""
    return base_forwards_matches(RA) and reg_forwards_matches(RB)


def indexed_backwards(text: str) -> tuple[int, int]:
    """operands.sail:44"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and base_backwards_matches(text[:end]):
            RA = base_backwards(text[:end])
            value = text[end + 2:]
            if reg_backwards_matches(value):
                RB = reg_backwards(value)
                return RA, RB
    raise Failure("operands.sail:44", "no pattern matches")


def indexed_backwards_matches(text: str) -> bool:
    """operands.sail:44"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and base_backwards_matches(text[:end]):
            base_backwards(text[:end])
            value = text[end + 2:]
            if reg_backwards_matches(value):
                reg_backwards(value)
                return True
    return False


def field_forwards(bits: int) -> str:
    """operands.sail:46"""
    if uimm3_forwards_matches(bits):
        n = bits
        return "cr" + uimm3_forwards(n)
    if uimm3_forwards_matches(bits):
        n = bits
        return "%cr" + uimm3_forwards(n)
    if uimm3_forwards_matches(bits):
        n = bits
        return uimm3_forwards(n)
    raise Failure("operands.sail:46", "no pattern matches")


def field_forwards_matches(bits: int) -> bool:
    """operands.sail:46"""
    if uimm3_forwards_matches(bits):
        return True
    if uimm3_forwards_matches(bits):
        return True
    return uimm3_forwards_matches(bits)


def field_backwards(text: str) -> int:
    """operands.sail:46"""
    if text.startswith("cr") and uimm3_backwards_matches(text[2:]):
        n = uimm3_backwards(text[2:])
        return n
    if text.startswith("%cr") and uimm3_backwards_matches(text[3:]):
        n = uimm3_backwards(text[3:])
        return n
    if uimm3_backwards_matches(text):
        n = uimm3_backwards(text)
        return n
    raise Failure("operands.sail:46", "no pattern matches")


def field_backwards_matches(text: str) -> bool:
    """operands.sail:46"""
    if text.startswith("cr") and uimm3_backwards_matches(text[2:]):
        uimm3_backwards(text[2:])
        return True
    if text.startswith("%cr") and uimm3_backwards_matches(text[3:]):
        uimm3_backwards(text[3:])
        return True
    if uimm3_backwards_matches(text):
        uimm3_backwards(text)
        return True
    return False


def leading_field_forwards(bits: int) -> str:
    """A first operand that is left out if it is CR0.

    operands.sail:49
    """
    if bits == 0b000:
        return ""
    if field_forwards_matches(bits):
        n = bits
        return field_forwards(n) + ", "
    raise Failure("operands.sail:49", "no pattern matches")


def leading_field_forwards_matches(bits: int) -> bool:
    """operands.sail:49"""
    if bits == 0b000:
        return True
    return field_forwards_matches(bits)


def leading_field_backwards(text: str) -> int:
    """A first operand that is left out if it is CR0.

    operands.sail:49
    """
    if text == "":
        return 0b000
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and field_backwards_matches(text[:end]):
            n = field_backwards(text[:end])
            if end + 2 == len(text):
                return n
    raise Failure("operands.sail:49", "no pattern matches")


def leading_field_backwards_matches(text: str) -> bool:
    """operands.sail:49"""
    if text == "":
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and field_backwards_matches(text[:end]):
            field_backwards(text[:end])
            if end + 2 == len(text):
                return True
    return False


def bit_in_field_forwards(bits: int) -> str:
    """operands.sail:51"""
    return _BIT_IN_FIELD_FORWARDS[bits]


_BIT_IN_FIELD_FORWARDS: dict[int, str] = {0b00: "lt", 0b01: "gt", 0b10: "eq", 0b11: "so"}


def bit_in_field_forwards_matches(bits: int) -> bool:
    """operands.sail:51"""
    return True


def bit_in_field_backwards(text: str) -> int:
    """operands.sail:51"""
    if text in _BIT_IN_FIELD_BACKWARDS:
        return _BIT_IN_FIELD_BACKWARDS[text]
    raise Failure("operands.sail:51", "no pattern matches")


_BIT_IN_FIELD_BACKWARDS: dict[str, int] = {"lt": 0b00, "gt": 0b01, "eq": 0b10, "so": 0b11, "un": 0b11}


def bit_in_field_backwards_matches(text: str) -> bool:
    """operands.sail:51"""
    return _BIT_IN_FIELD_BACKWARDS_MATCHES.get(text, False)


_BIT_IN_FIELD_BACKWARDS_MATCHES: dict[str, bool] = {
    "lt": True,
    "gt": True,
    "eq": True,
    "so": True,
    "un": True,
}


def condition_bit_forwards(bits: int) -> str:
    """operands.sail:59"""
    if bits & 0b11100 == 0b00000:
        which = bits & 0x3
        return bit_in_field_forwards(which)
    if uimm3_forwards_matches(bits >> 2 & 0x7):
        n = bits >> 2 & 0x7
        which = bits & 0x3
        return "4*cr" + uimm3_forwards(n) + "+" + bit_in_field_forwards(which)
    if uimm3_forwards_matches(bits >> 2 & 0x7):
        n = bits >> 2 & 0x7
        which = bits & 0x3
        return "cr" + uimm3_forwards(n) + bit_in_field_forwards(which)
    if uimm5_forwards_matches(bits):
        n = bits
        return uimm5_forwards(n)
    raise Failure("operands.sail:59", "no pattern matches")


def condition_bit_forwards_matches(bits: int) -> bool:
    """operands.sail:59"""
    if bits & 0b11100 == 0b00000:
        return True
    if uimm3_forwards_matches(bits >> 2 & 0x7):
        return True
    if uimm3_forwards_matches(bits >> 2 & 0x7):
        return True
    return uimm5_forwards_matches(bits)


def condition_bit_backwards(text: str) -> int:
    """operands.sail:59"""
    if bit_in_field_backwards_matches(text):
        which = bit_in_field_backwards(text)
        return which
    if text.startswith("4*cr"):
        for end in range(len(text), 3, -1):
            if text.startswith("+", end) and uimm3_backwards_matches(text[4:end]):
                n = uimm3_backwards(text[4:end])
                value = text[end + 1:]
                if bit_in_field_backwards_matches(value):
                    which = bit_in_field_backwards(value)
                    return n << 2 | which
    if text.startswith("cr"):
        for end in range(len(text), 1, -1):
            if uimm3_backwards_matches(text[2:end]):
                n = uimm3_backwards(text[2:end])
                if bit_in_field_backwards_matches(text[end:]):
                    which = bit_in_field_backwards(text[end:])
                    return n << 2 | which
    if uimm5_backwards_matches(text):
        n = uimm5_backwards(text)
        return n
    raise Failure("operands.sail:59", "no pattern matches")


def condition_bit_backwards_matches(text: str) -> bool:
    """operands.sail:59"""
    if bit_in_field_backwards_matches(text):
        bit_in_field_backwards(text)
        return True
    if text.startswith("4*cr"):
        for end in range(len(text), 3, -1):
            if text.startswith("+", end) and uimm3_backwards_matches(text[4:end]):
                uimm3_backwards(text[4:end])
                value = text[end + 1:]
                if bit_in_field_backwards_matches(value):
                    bit_in_field_backwards(value)
                    return True
    if text.startswith("cr"):
        for end in range(len(text), 1, -1):
            if uimm3_backwards_matches(text[2:end]):
                uimm3_backwards(text[2:end])
                if bit_in_field_backwards_matches(text[end:]):
                    bit_in_field_backwards(text[end:])
                    return True
    if uimm5_backwards_matches(text):
        uimm5_backwards(text)
        return True
    return False


def dot_forwards(bits: int) -> str:
    """operands.sail:66"""
    if bits == 0:
        return ""
    return "."


def dot_forwards_matches(bits: int) -> bool:
    """operands.sail:66"""
    return True


def dot_backwards(text: str) -> int:
    """operands.sail:66"""
    if text == "":
        return 0
    if text == ".":
        return 1
    raise Failure("operands.sail:66", "no pattern matches")


def dot_backwards_matches(text: str) -> bool:
    """operands.sail:66"""
    if text == "":
        return True
    return text == "."


def o_forwards(bits: int) -> str:
    """operands.sail:67"""
    if bits == 0:
        return ""
    return "o"


def o_forwards_matches(bits: int) -> bool:
    """operands.sail:67"""
    return True


def o_backwards(text: str) -> int:
    """operands.sail:67"""
    if text == "":
        return 0
    if text == "o":
        return 1
    raise Failure("operands.sail:67", "no pattern matches")


def o_backwards_matches(text: str) -> bool:
    """operands.sail:67"""
    if text == "":
        return True
    return text == "o"
