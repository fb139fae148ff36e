# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    M_,
    RM,
    RMI,
    Bits1,
    Bits3,
    Bits5,
    Bits16,
    Bits64,
    Divide,
    Immediate,
    Multiply,
    MultiplyWide,
    None_,
    NoPrefix,
    Register_,
    Signed,
    Some,
    Unsigned,
    instruction,
    operand,
    operands,
    option,
    prefix,
    signedness,
    width,
)
from .form import sized_backwards, sized_forwards
from .registers import (
    AH,
    DX,
    register_name_backwards,
    register_name_backwards_matches,
    register_name_forwards,
)
from .syntax import (
    allows,
    as_signed,
    number_backwards,
    number_backwards_matches,
    one_operand_backwards,
    one_operand_backwards_matches,
    one_operand_forwards,
    operand_text_backwards,
    operand_text_backwards_matches,
    suffix_backwards,
    suffix_backwards_matches,
    two_operands_backwards,
    two_operands_backwards_matches,
    two_operands_forwards,
)


def upper_register(size: int) -> Bits5:
    """multiply_divide.sail:3"""
    return AH if size == 8 else DX


def sign_bit_forwards(signedness: signedness) -> Bits1:
    """multiply_divide.sail:16"""
    match signedness:
        case datatypes.Unsigned:
            return 0
        case datatypes.Signed:
            return 1
        case _:
            raise Failure("multiply_divide.sail:16", "no pattern matches")


def sign_bit_forwards_matches(signedness: signedness) -> bool:
    """multiply_divide.sail:16"""
    return True


def sign_bit_backwards(bits: Bits1) -> signedness:
    """multiply_divide.sail:16"""
    match bits:
        case 0:
            return Unsigned
        case 1:
            return Signed
        case _:
            raise Failure("multiply_divide.sail:16", "no pattern matches")


def sign_bit_backwards_matches(bits: Bits1) -> bool:
    """multiply_divide.sail:16"""
    return True


def sign_letter_forwards(signedness: signedness) -> str:
    """multiply_divide.sail:17"""
    match signedness:
        case datatypes.Unsigned:
            return ""
        case datatypes.Signed:
            return "i"
        case _:
            raise Failure("multiply_divide.sail:17", "no pattern matches")


def sign_letter_forwards_matches(signedness: signedness) -> bool:
    """multiply_divide.sail:17"""
    return True


def sign_letter_backwards(text: str) -> signedness:
    """multiply_divide.sail:17"""
    match text:
        case "":
            return Unsigned
        case "i":
            return Signed
        case _:
            raise Failure("multiply_divide.sail:17", "no pattern matches")


def sign_letter_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:17"""
    match text:
        case "":
            return True
        case "i":
            return True
        case _:
            return False


def encoding_forwards_MultiplyWide(
    sign: signedness,
    size: int,
    x: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """multiply_divide.sail:23"""
    return 0xF7, NoPrefix, sized_forwards(size), M_(0b10 << 1 | sign_bit_forwards(sign), x)


def encoding_backwards_MultiplyWide(width: width, bits: Bits3, x: operand) -> instruction | None:
    """multiply_divide.sail:23"""
    if bits & 0b110 == 0b100:
        size = sized_backwards(width)
        sign = sign_bit_backwards(bits & 1)
        return MultiplyWide(sign, size, x)
    return None


def assembly_forwards_MultiplyWide(sign: signedness, size: int, x: operand) -> str:
    """multiply_divide.sail:32"""
    return sign_letter_forwards(sign) + "mul" + one_operand_forwards(size, x)


def assembly_backwards_MultiplyWide(text: str) -> instruction | None:
    """multiply_divide.sail:32"""
    for end in range(len(text), -1, -1):
        if text.startswith("mul", end) and sign_letter_backwards_matches(text[:end]):
            sign = sign_letter_backwards(text[:end])
            value = text[end + 3:]
            if one_operand_backwards_matches(value):
                size, x = one_operand_backwards(value)
                return MultiplyWide(sign, size, x)
    return None


def encoding_forwards_Multiply(
    size: int,
    r: Bits5,
    x: operand,
    field: option[Bits64],
) -> tuple[Bits16, prefix, width, operands]:
    """multiply_divide.sail:38"""
    match field:
        case None_():
            return 0xFAF, NoPrefix, sized_forwards(size), RM(r, x)
        case Some(value=i):
            return 0x69, NoPrefix, sized_forwards(size), RMI(r, x, i)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Multiply(width: width, r: Bits5, x: operand) -> instruction:
    """multiply_divide.sail:38"""
    size = sized_backwards(width)
    return Multiply(size, r, x, None_())


def encoding_backwards_Multiply_2(width: width, r: Bits5, x: operand, i: Bits64) -> instruction:
    """multiply_divide.sail:39"""
    size = sized_backwards(width)
    return Multiply(size, r, x, Some(i))


def assembly_backwards_Multiply(text: str) -> instruction | None:
    """multiply_divide.sail:48"""
    if text.startswith("imul") and two_operands_backwards_matches(text[4:]):
        two_operands_result = two_operands_backwards(text[4:])
        if isinstance(two_operands_result[1], Immediate) and isinstance(two_operands_result[2], Register_):
            size = two_operands_result[0]
            i = two_operands_result[1].value
            r = two_operands_result[2].value
            return Multiply(size, r, Register_(r), Some(i))
    return None


def assembly_forwards_Multiply(size: int, r: Bits5, x: operand, field: option[Bits64]) -> str:
    """multiply_divide.sail:50"""
    match field:
        case None_():
            return "imul" + two_operands_forwards(size, x, Register_(r))
        case Some(value=i):
            return (
                "imul"
                + two_operands_forwards(size, Immediate(i), x)
                + ", %"
                + register_name_forwards(size, r)
            )
        case _:
            raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_Multiply(size: int, r: Bits5, x: operand, field: option[Bits64]) -> bool:
    """multiply_divide.sail:50"""
    match field:
        case None_():
            return True
        case Some():
            return True
        case _:
            return False


def assembly_backwards_Multiply_2(text: str) -> instruction | None:
    """multiply_divide.sail:50"""
    if text.startswith("imul") and two_operands_backwards_matches(text[4:]):
        two_operands_result = two_operands_backwards(text[4:])
        if isinstance(two_operands_result[2], Register_):
            size = two_operands_result[0]
            x: operand = two_operands_result[1]
            r = two_operands_result[2].value
            return Multiply(size, r, x, None_())
    return None


def assembly_backwards_Multiply_3(text: str) -> instruction | None:
    """multiply_divide.sail:53"""
    if text.startswith("imul"):
        for end in range(len(text), 3, -1):
            if text.startswith(" $", end) and suffix_backwards_matches(text[4:end]):
                a = suffix_backwards(text[4:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and number_backwards_matches(text[end + 2:end_2]):
                        i = number_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if (
                                text.startswith(", %", end_3)
                                and operand_text_backwards_matches(text[end_2 + 2:end_3])
                            ):
                                b, x = operand_text_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 3:]
                                if register_name_backwards_matches(value):
                                    size, r = register_name_backwards(value)
                                    if allows(a, size) and allows(b, size):
                                        return Multiply(size, r, x, Some(as_signed(size, i)))
    return None


def encoding_forwards_Divide(
    sign: signedness,
    size: int,
    x: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """multiply_divide.sail:62"""
    return 0xF7, NoPrefix, sized_forwards(size), M_(0b11 << 1 | sign_bit_forwards(sign), x)


def encoding_backwards_Divide(width: width, bits: Bits3, x: operand) -> instruction | None:
    """multiply_divide.sail:62"""
    if bits & 0b110 == 0b110:
        size = sized_backwards(width)
        sign = sign_bit_backwards(bits & 1)
        return Divide(sign, size, x)
    return None


def assembly_forwards_Divide(sign: signedness, size: int, x: operand) -> str:
    """multiply_divide.sail:77"""
    return sign_letter_forwards(sign) + "div" + one_operand_forwards(size, x)


def assembly_backwards_Divide(text: str) -> instruction | None:
    """multiply_divide.sail:77"""
    for end in range(len(text), -1, -1):
        if text.startswith("div", end) and sign_letter_backwards_matches(text[:end]):
            sign = sign_letter_backwards(text[:end])
            value = text[end + 3:]
            if one_operand_backwards_matches(value):
                size, x = one_operand_backwards(value)
                return Divide(sign, size, x)
    return None
