# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of operands.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import parse_integer

from ..datatypes import (
    Bits4,
    Bits5,
    Bits6,
    Bits7,
    Bits8,
    Bits9,
    Bits10,
    Bits12,
    Bits13,
    Bits20,
    Bits21,
    Bits32,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards
from .sailc_assembly import (
    hex_number_backwards_matches,
    hex_number_forwards,
    signed_number_backwards_matches,
    signed_number_forwards,
    unsigned_number_backwards_matches,
    unsigned_number_forwards,
)


def simm6_forwards(bits: Bits6) -> str:
    """operands.sail:3"""
    signed_number_result = signed_number_forwards(6, bits)
    if signed_number_result[0] == 6:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:3", "no pattern matches")


def simm6_forwards_matches(bits: Bits6) -> bool:
    """operands.sail:3"""
    return signed_number_forwards(6, bits)[0] == 6


def simm6_backwards(text_value: str) -> Bits6:
    """operands.sail:3"""
    if signed_number_backwards_matches(6, text_value):
        text = text_value
        return parse_integer(text) & 0x3F
    raise Failure("operands.sail:3", "no pattern matches")


def simm6_backwards_matches(text: str) -> bool:
    """operands.sail:3"""
    return signed_number_backwards_matches(6, text)


def simm9_forwards(bits: Bits9) -> str:
    """operands.sail:4"""
    signed_number_result = signed_number_forwards(9, bits)
    if signed_number_result[0] == 9:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:4", "no pattern matches")


def simm9_forwards_matches(bits: Bits9) -> bool:
    """operands.sail:4"""
    return signed_number_forwards(9, bits)[0] == 9


def simm9_backwards(text_value: str) -> Bits9:
    """operands.sail:4"""
    if signed_number_backwards_matches(9, text_value):
        text = text_value
        return parse_integer(text) & 0x1FF
    raise Failure("operands.sail:4", "no pattern matches")


def simm9_backwards_matches(text: str) -> bool:
    """operands.sail:4"""
    return signed_number_backwards_matches(9, text)


def simm10_forwards(bits: Bits10) -> str:
    """operands.sail:5"""
    signed_number_result = signed_number_forwards(10, bits)
    if signed_number_result[0] == 10:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:5", "no pattern matches")


def simm10_forwards_matches(bits: Bits10) -> bool:
    """operands.sail:5"""
    return signed_number_forwards(10, bits)[0] == 10


def simm10_backwards(text_value: str) -> Bits10:
    """operands.sail:5"""
    if signed_number_backwards_matches(10, text_value):
        text = text_value
        return parse_integer(text) & 0x3FF
    raise Failure("operands.sail:5", "no pattern matches")


def simm10_backwards_matches(text: str) -> bool:
    """operands.sail:5"""
    return signed_number_backwards_matches(10, text)


def simm12_forwards(bits: Bits12) -> str:
    """operands.sail:6"""
    signed_number_result = signed_number_forwards(12, bits)
    if signed_number_result[0] == 12:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:6", "no pattern matches")


def simm12_forwards_matches(bits: Bits12) -> bool:
    """operands.sail:6"""
    return signed_number_forwards(12, bits)[0] == 12


def simm12_backwards(text_value: str) -> Bits12:
    """operands.sail:6"""
    if signed_number_backwards_matches(12, text_value):
        text = text_value
        return parse_integer(text) & 0xFFF
    raise Failure("operands.sail:6", "no pattern matches")


def simm12_backwards_matches(text: str) -> bool:
    """operands.sail:6"""
    return signed_number_backwards_matches(12, text)


def simm13_forwards(bits: Bits13) -> str:
    """operands.sail:7"""
    signed_number_result = signed_number_forwards(13, bits)
    if signed_number_result[0] == 13:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:7", "no pattern matches")


def simm13_forwards_matches(bits: Bits13) -> bool:
    """operands.sail:7"""
    return signed_number_forwards(13, bits)[0] == 13


def simm13_backwards(text_value: str) -> Bits13:
    """operands.sail:7"""
    if signed_number_backwards_matches(13, text_value):
        text = text_value
        return parse_integer(text) & 0x1FFF
    raise Failure("operands.sail:7", "no pattern matches")


def simm13_backwards_matches(text: str) -> bool:
    """operands.sail:7"""
    return signed_number_backwards_matches(13, text)


def simm21_forwards(bits: Bits21) -> str:
    """operands.sail:8"""
    signed_number_result = signed_number_forwards(21, bits)
    if signed_number_result[0] == 21:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:8", "no pattern matches")


def simm21_forwards_matches(bits: Bits21) -> bool:
    """operands.sail:8"""
    return signed_number_forwards(21, bits)[0] == 21


def simm21_backwards(text_value: str) -> Bits21:
    """operands.sail:8"""
    if signed_number_backwards_matches(21, text_value):
        text = text_value
        return parse_integer(text) & 0x1FFFFF
    raise Failure("operands.sail:8", "no pattern matches")


def simm21_backwards_matches(text: str) -> bool:
    """operands.sail:8"""
    return signed_number_backwards_matches(21, text)


def uimm4_forwards(bits: Bits4) -> str:
    """operands.sail:10"""
    unsigned_number_result = unsigned_number_forwards(4, bits)
    if unsigned_number_result[0] == 4:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:10", "no pattern matches")


def uimm4_forwards_matches(bits: Bits4) -> bool:
    """operands.sail:10"""
    return unsigned_number_forwards(4, bits)[0] == 4


def uimm4_backwards(text_value: str) -> Bits4:
    """operands.sail:10"""
    if unsigned_number_backwards_matches(4, text_value):
        text = text_value
        return parse_integer(text) & 0xF
    raise Failure("operands.sail:10", "no pattern matches")


def uimm4_backwards_matches(text: str) -> bool:
    """operands.sail:10"""
    return unsigned_number_backwards_matches(4, text)


def uimm5_forwards(bits: Bits5) -> str:
    """operands.sail:11"""
    unsigned_number_result = unsigned_number_forwards(5, bits)
    if unsigned_number_result[0] == 5:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:11", "no pattern matches")


def uimm5_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:11"""
    return unsigned_number_forwards(5, bits)[0] == 5


def uimm5_backwards(text_value: str) -> Bits5:
    """operands.sail:11"""
    if unsigned_number_backwards_matches(5, text_value):
        text = text_value
        return parse_integer(text) & 0x1F
    raise Failure("operands.sail:11", "no pattern matches")


def uimm5_backwards_matches(text: str) -> bool:
    """operands.sail:11"""
    return unsigned_number_backwards_matches(5, text)


def uimm6_forwards(bits: Bits6) -> str:
    """operands.sail:12"""
    unsigned_number_result = unsigned_number_forwards(6, bits)
    if unsigned_number_result[0] == 6:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:12", "no pattern matches")


def uimm6_forwards_matches(bits: Bits6) -> bool:
    """operands.sail:12"""
    return unsigned_number_forwards(6, bits)[0] == 6


def uimm6_backwards(text_value: str) -> Bits6:
    """operands.sail:12"""
    if unsigned_number_backwards_matches(6, text_value):
        text = text_value
        return parse_integer(text) & 0x3F
    raise Failure("operands.sail:12", "no pattern matches")


def uimm6_backwards_matches(text: str) -> bool:
    """operands.sail:12"""
    return unsigned_number_backwards_matches(6, text)


def uimm7_forwards(bits: Bits7) -> str:
    """operands.sail:13"""
    unsigned_number_result = unsigned_number_forwards(7, bits)
    if unsigned_number_result[0] == 7:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:13", "no pattern matches")


def uimm7_forwards_matches(bits: Bits7) -> bool:
    """operands.sail:13"""
    return unsigned_number_forwards(7, bits)[0] == 7


def uimm7_backwards(text_value: str) -> Bits7:
    """operands.sail:13"""
    if unsigned_number_backwards_matches(7, text_value):
        text = text_value
        return parse_integer(text) & 0x7F
    raise Failure("operands.sail:13", "no pattern matches")


def uimm7_backwards_matches(text: str) -> bool:
    """operands.sail:13"""
    return unsigned_number_backwards_matches(7, text)


def uimm8_forwards(bits: Bits8) -> str:
    """operands.sail:14"""
    unsigned_number_result = unsigned_number_forwards(8, bits)
    if unsigned_number_result[0] == 8:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:14", "no pattern matches")


def uimm8_forwards_matches(bits: Bits8) -> bool:
    """operands.sail:14"""
    return unsigned_number_forwards(8, bits)[0] == 8


def uimm8_backwards(text_value: str) -> Bits8:
    """operands.sail:14"""
    if unsigned_number_backwards_matches(8, text_value):
        text = text_value
        return parse_integer(text) & 0xFF
    raise Failure("operands.sail:14", "no pattern matches")


def uimm8_backwards_matches(text: str) -> bool:
    """operands.sail:14"""
    return unsigned_number_backwards_matches(8, text)


def uimm9_forwards(bits: Bits9) -> str:
    """operands.sail:15"""
    unsigned_number_result = unsigned_number_forwards(9, bits)
    if unsigned_number_result[0] == 9:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:15", "no pattern matches")


def uimm9_forwards_matches(bits: Bits9) -> bool:
    """operands.sail:15"""
    return unsigned_number_forwards(9, bits)[0] == 9


def uimm9_backwards(text_value: str) -> Bits9:
    """operands.sail:15"""
    if unsigned_number_backwards_matches(9, text_value):
        text = text_value
        return parse_integer(text) & 0x1FF
    raise Failure("operands.sail:15", "no pattern matches")


def uimm9_backwards_matches(text: str) -> bool:
    """operands.sail:15"""
    return unsigned_number_backwards_matches(9, text)


def uimm10_forwards(bits: Bits10) -> str:
    """operands.sail:16"""
    unsigned_number_result = unsigned_number_forwards(10, bits)
    if unsigned_number_result[0] == 10:
        text = unsigned_number_result[1]
        return text
    raise Failure("operands.sail:16", "no pattern matches")


def uimm10_forwards_matches(bits: Bits10) -> bool:
    """operands.sail:16"""
    return unsigned_number_forwards(10, bits)[0] == 10


def uimm10_backwards(text_value: str) -> Bits10:
    """operands.sail:16"""
    if unsigned_number_backwards_matches(10, text_value):
        text = text_value
        return parse_integer(text) & 0x3FF
    raise Failure("operands.sail:16", "no pattern matches")


def uimm10_backwards_matches(text: str) -> bool:
    """operands.sail:16"""
    return unsigned_number_backwards_matches(10, text)


def hex12_forwards(bits: Bits12) -> str:
    """operands.sail:18"""
    hex_number_result = hex_number_forwards(12, bits)
    if hex_number_result[0] == 12:
        text = hex_number_result[1]
        return text
    raise Failure("operands.sail:18", "no pattern matches")


def hex12_forwards_matches(bits: Bits12) -> bool:
    """operands.sail:18"""
    return hex_number_forwards(12, bits)[0] == 12


def hex12_backwards(text_value: str) -> Bits12:
    """operands.sail:18"""
    if hex_number_backwards_matches(12, text_value):
        text = text_value
        return parse_integer(text) & 0xFFF
    raise Failure("operands.sail:18", "no pattern matches")


def hex12_backwards_matches(text: str) -> bool:
    """operands.sail:18"""
    return hex_number_backwards_matches(12, text)


def hex20_forwards(bits: Bits20) -> str:
    """operands.sail:19"""
    hex_number_result = hex_number_forwards(20, bits)
    if hex_number_result[0] == 20:
        text = hex_number_result[1]
        return text
    raise Failure("operands.sail:19", "no pattern matches")


def hex20_forwards_matches(bits: Bits20) -> bool:
    """operands.sail:19"""
    return hex_number_forwards(20, bits)[0] == 20


def hex20_backwards(text_value: str) -> Bits20:
    """operands.sail:19"""
    if hex_number_backwards_matches(20, text_value):
        text = text_value
        return parse_integer(text) & 0xFFFFF
    raise Failure("operands.sail:19", "no pattern matches")


def hex20_backwards_matches(text: str) -> bool:
    """operands.sail:19"""
    return hex_number_backwards_matches(20, text)


def simm32_forwards(bits: Bits32) -> str:
    """operands.sail:21"""
    signed_number_result = signed_number_forwards(32, bits)
    if signed_number_result[0] == 32:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:21", "no pattern matches")


def simm32_forwards_matches(bits: Bits32) -> bool:
    """operands.sail:21"""
    return signed_number_forwards(32, bits)[0] == 32


def simm32_backwards(text_value: str) -> Bits32:
    """operands.sail:21"""
    if signed_number_backwards_matches(32, text_value):
        text = text_value
        return parse_integer(text) & 0xFFFFFFFF
    raise Failure("operands.sail:21", "no pattern matches")


def simm32_backwards_matches(text: str) -> bool:
    """operands.sail:21"""
    return signed_number_backwards_matches(32, text)


def offset_base_forwards(bits: Bits12, base: Bits5) -> str:
    """An address. An offset of zero may be left out.

    operands.sail:24
    """
    match bits:
        case _ if simm12_forwards_matches(bits):
            offset = bits
            return simm12_forwards(offset) + "(" + reg_forwards(base) + ")"
        case 0:
            return "(" + reg_forwards(base) + ")"
        case _:
            raise Failure("operands.sail:24", "no pattern matches")


def offset_base_forwards_matches(bits: Bits12, bits_2: Bits5) -> bool:
    """operands.sail:24"""
    match bits:
        case _ if simm12_forwards_matches(bits):
            return True
        case 0:
            return True
        case _:
            return False


def offset_base_backwards(text: str) -> tuple[Bits12, Bits5]:
    """An address. An offset of zero may be left out.

    operands.sail:24
    """
    for end in range(len(text), -1, -1):
        if text.startswith("(", end) and simm12_backwards_matches(text[:end]):
            offset = simm12_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(")", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    base = reg_backwards(text[end + 1:end_2])
                    if end_2 + 1 == len(text):
                        return offset, base
    if text.startswith("("):
        for end in range(len(text), 0, -1):
            if text.startswith(")", end) and reg_backwards_matches(text[1:end]):
                base = reg_backwards(text[1:end])
                if end + 1 == len(text):
                    return 0, base
    raise Failure("operands.sail:24", "no pattern matches")


def offset_base_backwards_matches(text: str) -> bool:
    """operands.sail:24"""
    for end in range(len(text), -1, -1):
        if text.startswith("(", end) and simm12_backwards_matches(text[:end]):
            simm12_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(")", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    reg_backwards(text[end + 1:end_2])
                    if end_2 + 1 == len(text):
                        return True
    if text.startswith("("):
        for end in range(len(text), 0, -1):
            if text.startswith(")", end) and reg_backwards_matches(text[1:end]):
                reg_backwards(text[1:end])
                if end + 1 == len(text):
                    return True
    return False


def base_only_forwards(base: Bits5) -> str:
    """The address of an instruction that has no offset field.

    operands.sail:30
    """
    return "(" + reg_forwards(base) + ")"


def base_only_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:30"""
    return True


def base_only_backwards(text: str) -> Bits5:
    """The address of an instruction that has no offset field.

    operands.sail:30
    """
    if text.startswith("("):
        for end in range(len(text), 0, -1):
            if text.startswith(")", end) and reg_backwards_matches(text[1:end]):
                base = reg_backwards(text[1:end])
                if end + 1 == len(text):
                    return base
    if text.startswith("0("):
        for end in range(len(text), 1, -1):
            if text.startswith(")", end) and reg_backwards_matches(text[2:end]):
                base = reg_backwards(text[2:end])
                if end + 1 == len(text):
                    return base
    raise Failure("operands.sail:30", "no pattern matches")


def base_only_backwards_matches(text: str) -> bool:
    """operands.sail:30"""
    if text.startswith("("):
        for end in range(len(text), 0, -1):
            if text.startswith(")", end) and reg_backwards_matches(text[1:end]):
                reg_backwards(text[1:end])
                if end + 1 == len(text):
                    return True
    if text.startswith("0("):
        for end in range(len(text), 1, -1):
            if text.startswith(")", end) and reg_backwards_matches(text[2:end]):
                reg_backwards(text[2:end])
                if end + 1 == len(text):
                    return True
    return False
