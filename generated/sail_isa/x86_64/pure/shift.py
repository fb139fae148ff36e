# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of shift.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import mask, parse_integer, shift_left, signed

from .. import datatypes
from ..datatypes import (
    M_,
    MI,
    RM,
    RMI,
    ROL,
    ROR,
    SAR,
    SHL,
    SHR,
    Bits,
    Bits1,
    Bits3,
    Bits5,
    Bits8,
    Bits16,
    Bits64,
    By,
    ByCL,
    Left,
    NoPrefix,
    Register_,
    Right,
    Shift,
    ShiftDouble,
    count,
    direction,
    instruction,
    operand,
    operands,
    prefix,
    shift,
    width,
)
from .form import sized_backwards, sized_forwards
from .prelude import fits, sign_extend, top_bit
from .registers import register_name_backwards, register_name_backwards_matches, register_name_forwards
from .sailc_assembly import unsigned_number_backwards_matches, unsigned_number_forwards
from .syntax import (
    allows,
    common_size,
    number_backwards,
    number_backwards_matches,
    one_operand_backwards,
    one_operand_backwards_matches,
    operand_text_backwards,
    operand_text_backwards_matches,
    operand_text_forwards,
    suffix_backwards,
    suffix_backwards_matches,
    suffix_forwards,
    two_operands_backwards,
    two_operands_backwards_matches,
)


def last_out_left(n_value: int, a: Bits, n: int) -> Bits1:
    """shift.sail:26"""
    return top_bit(n_value + 1, shift_left(n_value + 1, 0 << n_value | a, abs(n)))


def last_out_right(n_value: int, a: Bits, n: int) -> Bits1:
    """shift.sail:29"""
    return signed(n_value + 1, a << 1) >> abs(n) & mask(n_value + 1) & 1


def imm8_forwards(n: Bits8) -> Bits64:
    """The immediate of a form, as a byte.

    shift.sail:32
    """
    return sign_extend(8, 64, n)


def imm8_forwards_matches(bits: Bits8) -> bool:
    """shift.sail:32"""
    return True


def imm8_backwards(i: Bits64) -> Bits8:
    """The immediate of a form, as a byte.

    shift.sail:32
    """
    return i & 0xFF


def imm8_backwards_matches(bits: Bits64) -> bool:
    """shift.sail:32"""
    return True


def count_text_forwards(count: count) -> str:
    """shift.sail:34"""
    if isinstance(count, ByCL):
        return "%cl"
    if isinstance(count, By):
        unsigned_number_result = unsigned_number_forwards(8, count.value)
        if unsigned_number_result[0] == 8:
            text = unsigned_number_result[1]
            return "$" + text
    raise Failure("shift.sail:34", "no pattern matches")


def count_text_forwards_matches(count: count) -> bool:
    """shift.sail:34"""
    if isinstance(count, ByCL):
        return True
    return isinstance(count, By) and unsigned_number_forwards(8, count.value)[0] == 8


def count_text_backwards(text_value: str) -> count:
    """shift.sail:34"""
    if text_value == "%cl":
        return ByCL()
    if text_value.startswith("$") and unsigned_number_backwards_matches(8, text_value[1:]):
        text = text_value[1:]
        return By(parse_integer(text) & 0xFF)
    if text_value.startswith("$") and number_backwards_matches(text_value[1:]):
        i = number_backwards(text_value[1:])
        if fits(8, i):
            return By(i & 0xFF)
    raise Failure("shift.sail:34", "no pattern matches")


def count_text_backwards_matches(text: str) -> bool:
    """shift.sail:34"""
    if text == "%cl":
        return True
    if text.startswith("$") and unsigned_number_backwards_matches(8, text[1:]):
        return True
    if text.startswith("$") and number_backwards_matches(text[1:]):
        i = number_backwards(text[1:])
        if fits(8, i):
            return True
    return False


def shift_digit_forwards(shift: shift) -> Bits3:
    """shift.sail:46"""
    return _SHIFT_DIGIT_FORWARDS[shift]


_SHIFT_DIGIT_FORWARDS: dict[shift, Bits3] = {ROL: 0b000, ROR: 0b001, SHL: 0b100, SHR: 0b101, SAR: 0b111}


def shift_digit_forwards_matches(shift: shift) -> bool:
    """shift.sail:46"""
    return True


def shift_digit_backwards(bits: Bits3) -> shift:
    """shift.sail:46"""
    if bits in _SHIFT_DIGIT_BACKWARDS:
        return _SHIFT_DIGIT_BACKWARDS[bits]
    raise Failure("shift.sail:46", "no pattern matches")


_SHIFT_DIGIT_BACKWARDS: dict[Bits3, shift] = {0b000: ROL, 0b001: ROR, 0b100: SHL, 0b101: SHR, 0b111: SAR}


def shift_digit_backwards_matches(bits: Bits3) -> bool:
    """shift.sail:46"""
    return _SHIFT_DIGIT_BACKWARDS_MATCHES.get(bits, False)


_SHIFT_DIGIT_BACKWARDS_MATCHES: dict[Bits3, bool] = {
    0b000: True,
    0b001: True,
    0b100: True,
    0b101: True,
    0b111: True,
}


def encoding_forwards_Shift(
    op: shift,
    size: int,
    x: operand,
    count: count,
) -> tuple[Bits16, prefix, width, operands]:
    """shift.sail:47"""
    match count:
        case By(value=n):
            return 0xC1, NoPrefix, sized_forwards(size), MI(shift_digit_forwards(op), x, imm8_forwards(n))
        case ByCL():
            return 0xD3, NoPrefix, sized_forwards(size), M_(shift_digit_forwards(op), x)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Shift(width: width, bits: Bits3, x: operand, value: Bits64) -> instruction | None:
    """shift.sail:47"""
    size = sized_backwards(width)
    if shift_digit_backwards_matches(bits):
        op = shift_digit_backwards(bits)
        n = value & 0xFF
        return Shift(op, size, x, By(n))
    return None


def encoding_backwards_Shift_2(width: width, bits: Bits3, x: operand) -> instruction | None:
    """shift.sail:48"""
    size = sized_backwards(width)
    if shift_digit_backwards_matches(bits):
        op = shift_digit_backwards(bits)
        return Shift(op, size, x, ByCL())
    return None


def shift_name_forwards(shift: shift) -> str:
    """shift.sail:72"""
    return _SHIFT_NAME_FORWARDS[shift]


_SHIFT_NAME_FORWARDS: dict[shift, str] = {ROL: "rol", ROR: "ror", SHL: "shl", SHR: "shr", SAR: "sar"}


def shift_name_forwards_matches(shift: shift) -> bool:
    """shift.sail:72"""
    return True


def shift_name_backwards(text: str) -> shift:
    """shift.sail:72"""
    if text in _SHIFT_NAME_BACKWARDS:
        return _SHIFT_NAME_BACKWARDS[text]
    raise Failure("shift.sail:72", "no pattern matches")


_SHIFT_NAME_BACKWARDS: dict[str, shift] = {
    "rol": ROL,
    "ror": ROR,
    "shl": SHL,
    "shr": SHR,
    "sar": SAR,
    "sal": SHL,
}


def shift_name_backwards_matches(text: str) -> bool:
    """shift.sail:72"""
    return _SHIFT_NAME_BACKWARDS_MATCHES.get(text, False)


_SHIFT_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "rol": True,
    "ror": True,
    "shl": True,
    "shr": True,
    "sar": True,
    "sal": True,
}


def assembly_forwards_Shift(op: shift, size: int, x: operand, count: count) -> str:
    """shift.sail:75"""
    return (
        shift_name_forwards(op)
        + suffix_forwards(size)
        + " "
        + count_text_forwards(count)
        + ", "
        + operand_text_forwards(size, x)
    )


def assembly_backwards_Shift(text: str) -> instruction | None:
    """shift.sail:77"""
    for end in range(len(text), -1, -1):
        if shift_name_backwards_matches(text[:end]):
            op = shift_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and suffix_backwards_matches(text[end:end_2]):
                    a = suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if (
                            text.startswith(", ", end_3)
                            and count_text_backwards_matches(text[end_2 + 1:end_3])
                        ):
                            count = count_text_backwards(text[end_2 + 1:end_3])
                            value = text[end_3 + 2:]
                            if operand_text_backwards_matches(value):
                                b, x = operand_text_backwards(value)
                                if allows(b, common_size(a, b, 0)):
                                    return Shift(op, common_size(a, b, 0), x, count)
    return None


def assembly_backwards_Shift_2(text: str) -> instruction | None:
    """shift.sail:80"""
    for end in range(len(text), -1, -1):
        if shift_name_backwards_matches(text[:end]):
            op = shift_name_backwards(text[:end])
            if one_operand_backwards_matches(text[end:]):
                size, x = one_operand_backwards(text[end:])
                return Shift(op, size, x, By(1))
    return None


def direction_bit_forwards(direction: direction) -> Bits1:
    """shift.sail:88"""
    match direction:
        case datatypes.Left:
            return 0
        case datatypes.Right:
            return 1
        case _:
            raise Failure("shift.sail:88", "no pattern matches")


def direction_bit_forwards_matches(direction: direction) -> bool:
    """shift.sail:88"""
    return True


def direction_bit_backwards(bits: Bits1) -> direction:
    """shift.sail:88"""
    match bits:
        case 0:
            return Left
        case 1:
            return Right
        case _:
            raise Failure("shift.sail:88", "no pattern matches")


def direction_bit_backwards_matches(bits: Bits1) -> bool:
    """shift.sail:88"""
    return True


def encoding_forwards_ShiftDouble(
    way: direction,
    size: int,
    x: operand,
    r: Bits5,
    count: count,
) -> tuple[Bits16, prefix, width, operands]:
    """shift.sail:89"""
    match count:
        case By(value=n) if size >= 32:
            return (
                (0xFA << 1 | direction_bit_forwards(way)) << 3 | 0b100,
                NoPrefix,
                sized_forwards(size),
                RMI(r, x, imm8_forwards(n)),
            )
        case ByCL() if size >= 32:
            return (
                (0xFA << 1 | direction_bit_forwards(way)) << 3 | 0b101,
                NoPrefix,
                sized_forwards(size),
                RM(r, x),
            )
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_NoPrefix_RMI(
    bits: Bits16,
    width: width,
    r: Bits5,
    x: operand,
    value: Bits64,
) -> instruction | None:
    """shift.sail:89"""
    if bits & 0xFFF7 == 0xFA4:
        way = direction_bit_backwards(bits >> 3 & 1)
        size = sized_backwards(width)
        if size >= 32:
            n = value & 0xFF
            return ShiftDouble(way, size, x, r, By(n))
    return None


def encoding_backwards_NoPrefix_RM_4(bits: Bits16, width: width, r: Bits5, x: operand) -> instruction | None:
    """shift.sail:92"""
    if bits & 0xFFF7 == 0xFA5:
        way = direction_bit_backwards(bits >> 3 & 1)
        size = sized_backwards(width)
        if size >= 32:
            return ShiftDouble(way, size, x, r, ByCL())
    return None


def double_name_forwards(direction: direction) -> str:
    """shift.sail:109"""
    match direction:
        case datatypes.Left:
            return "shld"
        case datatypes.Right:
            return "shrd"
        case _:
            raise Failure("shift.sail:109", "no pattern matches")


def double_name_forwards_matches(direction: direction) -> bool:
    """shift.sail:109"""
    return True


def double_name_backwards(text: str) -> direction:
    """shift.sail:109"""
    match text:
        case "shld":
            return Left
        case "shrd":
            return Right
        case _:
            raise Failure("shift.sail:109", "no pattern matches")


def double_name_backwards_matches(text: str) -> bool:
    """shift.sail:109"""
    match text:
        case "shld":
            return True
        case "shrd":
            return True
        case _:
            return False


def assembly_forwards_ShiftDouble(way: direction, size: int, x: operand, r: Bits5, count: count) -> str:
    """shift.sail:110"""
    return (
        double_name_forwards(way)
        + suffix_forwards(size)
        + " "
        + count_text_forwards(count)
        + ", %"
        + register_name_forwards(size, r)
        + ", "
        + operand_text_forwards(size, x)
    )


def assembly_backwards_ShiftDouble(text: str) -> instruction | None:
    """shift.sail:113"""
    for end in range(len(text), -1, -1):
        if double_name_backwards_matches(text[:end]):
            way = double_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and suffix_backwards_matches(text[end:end_2]):
                    a = suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if (
                            text.startswith(", %", end_3)
                            and count_text_backwards_matches(text[end_2 + 1:end_3])
                        ):
                            count = count_text_backwards(text[end_2 + 1:end_3])
                            for end_4 in range(len(text), end_3 + 2, -1):
                                if (
                                    text.startswith(", ", end_4)
                                    and register_name_backwards_matches(text[end_3 + 3:end_4])
                                ):
                                    size, r = register_name_backwards(text[end_3 + 3:end_4])
                                    value = text[end_4 + 2:]
                                    if operand_text_backwards_matches(value):
                                        b, x = operand_text_backwards(value)
                                        if allows(a, size) and allows(b, size):
                                            return ShiftDouble(way, size, x, r, count)
    return None


def assembly_backwards_ShiftDouble_2(text: str) -> instruction | None:
    """shift.sail:117"""
    for end in range(len(text), -1, -1):
        if double_name_backwards_matches(text[:end]):
            way = double_name_backwards(text[:end])
            if two_operands_backwards_matches(text[end:]):
                two_operands_result = two_operands_backwards(text[end:])
                if isinstance(two_operands_result[1], Register_):
                    size = two_operands_result[0]
                    r = two_operands_result[1].value
                    x: operand = two_operands_result[2]
                    return ShiftDouble(way, size, x, r, ByCL())
    return None
