# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of operands.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import parse_integer

from ..datatypes import Bits1, Bits2, Bits3, Bits5, Bits6, Bits8, Bits10, Bits16, Bits26
from .sailc_assembly import (
    signed_number_backwards_matches,
    signed_number_forwards,
    unsigned_number_backwards_matches,
    unsigned_number_forwards,
)


def uimm2_forwards(bits: Bits2) -> str:
    """operands.sail:3"""
    unsigned_number_result = unsigned_number_forwards(2, bits)
    if unsigned_number_result[0] == 2:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:3", "no pattern matches")


def uimm2_forwards_matches(bits: Bits2) -> bool:
    """operands.sail:3"""
    return unsigned_number_forwards(2, bits)[0] == 2


def uimm2_backwards(text_value: str) -> Bits2:
    """operands.sail:3"""
    if unsigned_number_backwards_matches(2, text_value):
        text = text_value
        return parse_integer(text) & 0x3
    raise Failure("operands.sail:3", "no pattern matches")


def uimm2_backwards_matches(text: str) -> bool:
    """operands.sail:3"""
    return unsigned_number_backwards_matches(2, text)


def uimm3_forwards(bits: Bits3) -> str:
    """operands.sail:4"""
    unsigned_number_result = unsigned_number_forwards(3, bits)
    if unsigned_number_result[0] == 3:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:4", "no pattern matches")


def uimm3_forwards_matches(bits: Bits3) -> bool:
    """operands.sail:4"""
    return unsigned_number_forwards(3, bits)[0] == 3


def uimm3_backwards(text_value: str) -> Bits3:
    """operands.sail:4"""
    if unsigned_number_backwards_matches(3, text_value):
        text = text_value
        return parse_integer(text) & 0x7
    raise Failure("operands.sail:4", "no pattern matches")


def uimm3_backwards_matches(text: str) -> bool:
    """operands.sail:4"""
    return unsigned_number_backwards_matches(3, text)


def uimm5_forwards(bits: Bits5) -> str:
    """operands.sail:5"""
    unsigned_number_result = unsigned_number_forwards(5, bits)
    if unsigned_number_result[0] == 5:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:5", "no pattern matches")


def uimm5_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:5"""
    return unsigned_number_forwards(5, bits)[0] == 5


def uimm5_backwards(text_value: str) -> Bits5:
    """operands.sail:5"""
    if unsigned_number_backwards_matches(5, text_value):
        text = text_value
        return parse_integer(text) & 0x1F
    raise Failure("operands.sail:5", "no pattern matches")


def uimm5_backwards_matches(text: str) -> bool:
    """operands.sail:5"""
    return unsigned_number_backwards_matches(5, text)


def uimm6_forwards(bits: Bits6) -> str:
    """operands.sail:6"""
    unsigned_number_result = unsigned_number_forwards(6, bits)
    if unsigned_number_result[0] == 6:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:6", "no pattern matches")


def uimm6_forwards_matches(bits: Bits6) -> bool:
    """operands.sail:6"""
    return unsigned_number_forwards(6, bits)[0] == 6


def uimm6_backwards(text_value: str) -> Bits6:
    """operands.sail:6"""
    if unsigned_number_backwards_matches(6, text_value):
        text = text_value
        return parse_integer(text) & 0x3F
    raise Failure("operands.sail:6", "no pattern matches")


def uimm6_backwards_matches(text: str) -> bool:
    """operands.sail:6"""
    return unsigned_number_backwards_matches(6, text)


def uimm8_forwards(bits: Bits8) -> str:
    """operands.sail:7"""
    unsigned_number_result = unsigned_number_forwards(8, bits)
    if unsigned_number_result[0] == 8:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:7", "no pattern matches")


def uimm8_forwards_matches(bits: Bits8) -> bool:
    """operands.sail:7"""
    return unsigned_number_forwards(8, bits)[0] == 8


def uimm8_backwards(text_value: str) -> Bits8:
    """operands.sail:7"""
    if unsigned_number_backwards_matches(8, text_value):
        text = text_value
        return parse_integer(text) & 0xFF
    raise Failure("operands.sail:7", "no pattern matches")


def uimm8_backwards_matches(text: str) -> bool:
    """operands.sail:7"""
    return unsigned_number_backwards_matches(8, text)


def uimm10_forwards(bits: Bits10) -> str:
    """operands.sail:8"""
    unsigned_number_result = unsigned_number_forwards(10, bits)
    if unsigned_number_result[0] == 10:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:8", "no pattern matches")


def uimm10_forwards_matches(bits: Bits10) -> bool:
    """operands.sail:8"""
    return unsigned_number_forwards(10, bits)[0] == 10


def uimm10_backwards(text_value: str) -> Bits10:
    """operands.sail:8"""
    if unsigned_number_backwards_matches(10, text_value):
        text = text_value
        return parse_integer(text) & 0x3FF
    raise Failure("operands.sail:8", "no pattern matches")


def uimm10_backwards_matches(text: str) -> bool:
    """operands.sail:8"""
    return unsigned_number_backwards_matches(10, text)


def uimm16_forwards(bits: Bits16) -> str:
    """operands.sail:9"""
    unsigned_number_result = unsigned_number_forwards(16, bits)
    if unsigned_number_result[0] == 16:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:9", "no pattern matches")


def uimm16_forwards_matches(bits: Bits16) -> bool:
    """operands.sail:9"""
    return unsigned_number_forwards(16, bits)[0] == 16


def uimm16_backwards(text_value: str) -> Bits16:
    """operands.sail:9"""
    if unsigned_number_backwards_matches(16, text_value):
        text = text_value
        return parse_integer(text) & 0xFFFF
    raise Failure("operands.sail:9", "no pattern matches")


def uimm16_backwards_matches(text: str) -> bool:
    """operands.sail:9"""
    return unsigned_number_backwards_matches(16, text)


def simm16_forwards(bits: Bits16) -> str:
    """operands.sail:10"""
    signed_number_result = signed_number_forwards(16, bits)
    if signed_number_result[0] == 16:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:10", "no pattern matches")


def simm16_forwards_matches(bits: Bits16) -> bool:
    """operands.sail:10"""
    return signed_number_forwards(16, bits)[0] == 16


def simm16_backwards(text_value: str) -> Bits16:
    """operands.sail:10"""
    if signed_number_backwards_matches(16, text_value):
        text = text_value
        return parse_integer(text) & 0xFFFF
    raise Failure("operands.sail:10", "no pattern matches")


def simm16_backwards_matches(text: str) -> bool:
    """operands.sail:10"""
    return signed_number_backwards_matches(16, text)


def simm26_forwards(bits: Bits26) -> str:
    """operands.sail:11"""
    signed_number_result = signed_number_forwards(26, bits)
    if signed_number_result[0] == 26:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:11", "no pattern matches")


def simm26_forwards_matches(bits: Bits26) -> bool:
    """operands.sail:11"""
    return signed_number_forwards(26, bits)[0] == 26


def simm26_backwards(text_value: str) -> Bits26:
    """operands.sail:11"""
    if signed_number_backwards_matches(26, text_value):
        text = text_value
        return parse_integer(text) & 0x3FFFFFF
    raise Failure("operands.sail:11", "no pattern matches")


def simm26_backwards_matches(text: str) -> bool:
    """operands.sail:11"""
    return signed_number_backwards_matches(26, text)


def flag_forwards(bits: Bits1) -> str:
    """operands.sail:13"""
    match bits:
        case 0:
            return "0"
        case 1:
            return "1"
        case _:
            raise Failure("operands.sail:13", "no pattern matches")


def flag_forwards_matches(bits: Bits1) -> bool:
    """operands.sail:13"""
    return True


def flag_backwards(text: str) -> Bits1:
    """operands.sail:13"""
    match text:
        case "0":
            return 0
        case "1":
            return 1
        case _:
            raise Failure("operands.sail:13", "no pattern matches")


def flag_backwards_matches(text: str) -> bool:
    """operands.sail:13"""
    match text:
        case "0":
            return True
        case "1":
            return True
        case _:
            return False


def upper16_forwards(bits: Bits16) -> str:
    """The upper half of a word, which may be written with or without a sign.

    operands.sail:16
    """
    if simm16_forwards_matches(bits):
        n: Bits16 = bits
        return simm16_forwards(n)
    if uimm16_forwards_matches(bits):
        n = bits
        return uimm16_forwards(n)
    raise Failure("operands.sail:16", "no pattern matches")


def upper16_forwards_matches(bits: Bits16) -> bool:
    """operands.sail:16"""
    if simm16_forwards_matches(bits):
        return True
    return uimm16_forwards_matches(bits)


def upper16_backwards(text: str) -> Bits16:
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


def reg_forwards(bits: Bits5) -> str:
    """operands.sail:18"""
    match bits:
        case _ if uimm5_forwards_matches(bits):
            n: Bits5 = bits
            return "r" + uimm5_forwards(n)
        case _ if uimm5_forwards_matches(bits):
            n = bits
            return "%r" + uimm5_forwards(n)
        case _ if uimm5_forwards_matches(bits):
            n = bits
            return uimm5_forwards(n)
        case 0b00001:
            return "sp"
        case 0b00010:
            return "rtoc"
        case _:
            raise Failure("operands.sail:18", "no pattern matches")


def reg_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:18"""
    match bits:
        case _ if uimm5_forwards_matches(bits):
            return True
        case _ if uimm5_forwards_matches(bits):
            return True
        case _ if uimm5_forwards_matches(bits):
            return True
        case 0b00001:
            return True
        case 0b00010:
            return True
        case _:
            return False


def reg_backwards(text: str) -> Bits5:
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


def base_forwards(bits: Bits5) -> str:
    """An RA field in which 0 stands for zero, not for r0.

    operands.sail:27
    """
    match bits:
        case 0b00000:
            return "0"
        case _ if reg_forwards_matches(bits):
            n = bits
            return reg_forwards(n)
        case _:
            raise Failure("operands.sail:27", "no pattern matches")


def base_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:27"""
    match bits:
        case 0b00000:
            return True
        case _ if reg_forwards_matches(bits):
            return True
        case _:
            return False


def base_backwards(text: str) -> Bits5:
    """An RA field in which 0 stands for zero, not for r0.

    operands.sail:27
    """
    match text:
        case "0":
            return 0b00000
        case _ if reg_backwards_matches(text):
            n = reg_backwards(text)
            return n
        case _:
            raise Failure("operands.sail:27", "no pattern matches")


def base_backwards_matches(text: str) -> bool:
    """operands.sail:27"""
    match text:
        case "0":
            return True
        case _ if reg_backwards_matches(text):
            reg_backwards(text)
            return True
        case _:
            return False


def two_regs_forwards(a: Bits5, b: Bits5) -> str:
    """operands.sail:29"""
    if reg_forwards_matches(a) and reg_forwards_matches(b):
        return reg_forwards(a) + ", " + reg_forwards(b)
    raise Failure("operands.sail:29", "no pattern matches")


def two_regs_forwards_matches(a: Bits5, b: Bits5) -> bool:
    """operands.sail:29"""
    return reg_forwards_matches(a) and reg_forwards_matches(b)


def two_regs_backwards(text: str) -> tuple[Bits5, Bits5]:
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


def three_regs_forwards(a: Bits5, b: Bits5, c: Bits5) -> str:
    """operands.sail:30"""
    if reg_forwards_matches(a) and reg_forwards_matches(b) and reg_forwards_matches(c):
        return reg_forwards(a) + ", " + reg_forwards(b) + ", " + reg_forwards(c)
    raise Failure("operands.sail:30", "no pattern matches")


def three_regs_forwards_matches(a: Bits5, b: Bits5, c: Bits5) -> bool:
    """operands.sail:30"""
    return reg_forwards_matches(a) and reg_forwards_matches(b) and reg_forwards_matches(c)


def three_regs_backwards(text: str) -> tuple[Bits5, Bits5, Bits5]:
    """operands.sail:30"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and reg_backwards_matches(text[:end]):
            a = reg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                    b = reg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if reg_backwards_matches(value):
                        c = reg_backwards(value)
                        return a, b, c
    raise Failure("operands.sail:30", "no pattern matches")


def three_regs_backwards_matches(text: str) -> bool:
    """operands.sail:30"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and reg_backwards_matches(text[:end]):
            reg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                    reg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if reg_backwards_matches(value):
                        reg_backwards(value)
                        return True
    return False


def reg_twice_forwards(a: Bits5, b: Bits5) -> str:
    """One register that fills two fields.

    operands.sail:33
    """
    if a == b:
        return reg_forwards(a)
    raise Failure("operands.sail:33", "no pattern matches")


def reg_twice_forwards_matches(a: Bits5, b: Bits5) -> bool:
    """operands.sail:33"""
    return a == b


def reg_twice_backwards(text: str) -> tuple[Bits5, Bits5]:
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


def displaced_forwards(D: Bits16, RA: Bits5) -> str:
    """`8(r1)`. Litmus tests also write `8,r1`.

    operands.sail:39
    """
    if simm16_forwards_matches(D) and base_forwards_matches(RA):
        return simm16_forwards(D) + "(" + base_forwards(RA) + ")"
    if simm16_forwards_matches(D) and base_forwards_matches(RA):
        return simm16_forwards(D) + ", " + base_forwards(RA)
    raise Failure("operands.sail:39", "no pattern matches")


def displaced_forwards_matches(D: Bits16, RA: Bits5) -> bool:
    """operands.sail:39"""
    if simm16_forwards_matches(D) and base_forwards_matches(RA):
        return True
    return simm16_forwards_matches(D) and base_forwards_matches(RA)


def displaced_backwards(text: str) -> tuple[Bits16, Bits5]:
    """`8(r1)`. Litmus tests also write `8,r1`.

    operands.sail:39
    """
    for end in range(len(text), -1, -1):
        if text.startswith("(", end) and simm16_backwards_matches(text[:end]):
            D = simm16_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(")", end_2) and base_backwards_matches(text[end + 1:end_2]):
                    RA = base_backwards(text[end + 1:end_2])
                    if end_2 + 1 == len(text):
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
            for end_2 in range(len(text), end, -1):
                if text.startswith(")", end_2) and base_backwards_matches(text[end + 1:end_2]):
                    base_backwards(text[end + 1:end_2])
                    if end_2 + 1 == len(text):
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and simm16_backwards_matches(text[:end]):
            simm16_backwards(text[:end])
            value = text[end + 2:]
            if base_backwards_matches(value):
                base_backwards(value)
                return True
    return False


def indexed_forwards(RA: Bits5, RB: Bits5) -> str:
    """operands.sail:44"""
    if base_forwards_matches(RA) and reg_forwards_matches(RB):
        return base_forwards(RA) + ", " + reg_forwards(RB)
    raise Failure("operands.sail:44", "no pattern matches")


def indexed_forwards_matches(RA: Bits5, RB: Bits5) -> bool:
    """operands.sail:44"""
    return base_forwards_matches(RA) and reg_forwards_matches(RB)


def indexed_backwards(text: str) -> tuple[Bits5, Bits5]:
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


def field_forwards(bits: Bits3) -> str:
    """operands.sail:46"""
    if uimm3_forwards_matches(bits):
        n: Bits3 = bits
        return "cr" + uimm3_forwards(n)
    if uimm3_forwards_matches(bits):
        n = bits
        return "%cr" + uimm3_forwards(n)
    if uimm3_forwards_matches(bits):
        n = bits
        return uimm3_forwards(n)
    raise Failure("operands.sail:46", "no pattern matches")


def field_forwards_matches(bits: Bits3) -> bool:
    """operands.sail:46"""
    if uimm3_forwards_matches(bits):
        return True
    if uimm3_forwards_matches(bits):
        return True
    return uimm3_forwards_matches(bits)


def field_backwards(text: str) -> Bits3:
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


def leading_field_forwards(bits: Bits3) -> str:
    """A first operand that is left out if it is CR0.

    operands.sail:49
    """
    match bits:
        case 0b000:
            return ""
        case _ if field_forwards_matches(bits):
            n = bits
            return field_forwards(n) + ", "
        case _:
            raise Failure("operands.sail:49", "no pattern matches")


def leading_field_forwards_matches(bits: Bits3) -> bool:
    """operands.sail:49"""
    match bits:
        case 0b000:
            return True
        case _ if field_forwards_matches(bits):
            return True
        case _:
            return False


def leading_field_backwards(text: str) -> Bits3:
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


def bit_in_field_forwards(bits: Bits2) -> str:
    """operands.sail:51"""
    return _BIT_IN_FIELD_FORWARDS[bits]


_BIT_IN_FIELD_FORWARDS: dict[Bits2, str] = {0b00: "lt", 0b01: "gt", 0b10: "eq", 0b11: "so"}


def bit_in_field_forwards_matches(bits: Bits2) -> bool:
    """operands.sail:51"""
    return True


def bit_in_field_backwards(text: str) -> Bits2:
    """operands.sail:51"""
    if text in _BIT_IN_FIELD_BACKWARDS:
        return _BIT_IN_FIELD_BACKWARDS[text]
    raise Failure("operands.sail:51", "no pattern matches")


_BIT_IN_FIELD_BACKWARDS: dict[str, Bits2] = {"lt": 0b00, "gt": 0b01, "eq": 0b10, "so": 0b11, "un": 0b11}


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


def condition_bit_forwards(bits: Bits5) -> str:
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
        n_2 = bits
        return uimm5_forwards(n_2)
    raise Failure("operands.sail:59", "no pattern matches")


def condition_bit_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:59"""
    if bits & 0b11100 == 0b00000:
        return True
    if uimm3_forwards_matches(bits >> 2 & 0x7):
        return True
    if uimm3_forwards_matches(bits >> 2 & 0x7):
        return True
    return uimm5_forwards_matches(bits)


def condition_bit_backwards(text: str) -> Bits5:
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


def dot_forwards(bits: Bits1) -> str:
    """operands.sail:66"""
    match bits:
        case 0:
            return ""
        case 1:
            return "."
        case _:
            raise Failure("operands.sail:66", "no pattern matches")


def dot_forwards_matches(bits: Bits1) -> bool:
    """operands.sail:66"""
    return True


def dot_backwards(text: str) -> Bits1:
    """operands.sail:66"""
    match text:
        case "":
            return 0
        case ".":
            return 1
        case _:
            raise Failure("operands.sail:66", "no pattern matches")


def dot_backwards_matches(text: str) -> bool:
    """operands.sail:66"""
    match text:
        case "":
            return True
        case ".":
            return True
        case _:
            return False


def o_forwards(bits: Bits1) -> str:
    """operands.sail:67"""
    match bits:
        case 0:
            return ""
        case 1:
            return "o"
        case _:
            raise Failure("operands.sail:67", "no pattern matches")


def o_forwards_matches(bits: Bits1) -> bool:
    """operands.sail:67"""
    return True


def o_backwards(text: str) -> Bits1:
    """operands.sail:67"""
    match text:
        case "":
            return 0
        case "o":
            return 1
        case _:
            raise Failure("operands.sail:67", "no pattern matches")


def o_backwards_matches(text: str) -> bool:
    """operands.sail:67"""
    match text:
        case "":
            return True
        case "o":
            return True
        case _:
            return False
