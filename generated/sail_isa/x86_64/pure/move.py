# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of move.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import signed

from .. import datatypes
from ..datatypes import (
    M_,
    MI,
    OI,
    RM,
    ZO,
    Bits,
    Bits4,
    Bits5,
    Bits16,
    Bits64,
    Byte,
    Extend,
    ExtendAccumulator,
    Immediate,
    LoadAddress,
    Memory,
    Move,
    MoveIf,
    NoPrefix,
    Register_,
    SetIf,
    Signed,
    SpreadSign,
    Unsigned,
    address,
    instruction,
    operand,
    operands,
    prefix,
    signedness,
    width,
)
from .flags import condition_name_backwards, condition_name_backwards_matches, condition_name_forwards
from .form import sized_backwards, sized_forwards
from .prelude import fits
from .registers import register_name_backwards, register_name_backwards_matches, register_name_forwards
from .syntax import (
    allows,
    operand_text_backwards,
    operand_text_backwards_matches,
    operand_text_forwards,
    stated_or,
    suffix_backwards,
    suffix_backwards_matches,
    suffix_forwards,
    two_operands_backwards,
    two_operands_backwards_matches,
    two_operands_forwards,
)


def encoding_forwards_Move(size: int, x: operand, source: operand) -> tuple[Bits16, prefix, width, operands]:
    """move.sail:7"""
    match x, source:
        case _, Register_(value=r):
            return 0x89, NoPrefix, sized_forwards(size), RM(r, x)
        case Register_(value=r), Immediate(value=i):
            return 0xB8, NoPrefix, sized_forwards(size), OI(r, i)
        case _, Immediate(value=i):
            return 0xC7, NoPrefix, sized_forwards(size), MI(0b000, x, i)
        case Register_(value=r), _:
            return 0x8B, NoPrefix, sized_forwards(size), RM(r, source)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Move(width: width, r: Bits5, x: operand) -> instruction:
    """move.sail:7"""
    size = sized_backwards(width)
    return Move(size, x, Register_(r))


def encoding_backwards_Move_2(width: width, r: Bits5, i: Bits64) -> instruction:
    """move.sail:8"""
    size = sized_backwards(width)
    return Move(size, Register_(r), Immediate(i))


def encoding_backwards_Move_3(width: width, x: operand, i: Bits64) -> instruction:
    """move.sail:9"""
    size = sized_backwards(width)
    return Move(size, x, Immediate(i))


def encoding_backwards_Move_4(width: width, r: Bits5, source: operand) -> instruction:
    """move.sail:10"""
    size = sized_backwards(width)
    return Move(size, Register_(r), source)


def assembly_forwards_Move(size: int, destination: operand, source: operand) -> str:
    """move.sail:17"""
    match size, destination, source:
        case 64, Register_(value=r), Immediate(value=i) if not fits(32, i):
            return "movabs" + two_operands_forwards(64, Immediate(i), Register_(r))
        case _:
            return "mov" + two_operands_forwards(size, source, destination)


def assembly_forwards_matches_Move(size: int, destination: operand, source: operand) -> bool:
    """move.sail:17"""
    match size, destination, source:
        case 64, Register_(), Immediate(value=i) if not fits(32, i):
            return True
        case _:
            return True


def assembly_backwards_Move(text: str) -> instruction | None:
    """move.sail:17"""
    if text.startswith("movabs") and two_operands_backwards_matches(text[6:]):
        two_operands_result = two_operands_backwards(text[6:])
        if (
            two_operands_result[0] == 64
            and isinstance(two_operands_result[1], Immediate)
            and isinstance(two_operands_result[2], Register_)
        ):
            i = two_operands_result[1].value
            r = two_operands_result[2].value
            return Move(64, Register_(r), Immediate(i))
    return None


def assembly_backwards_Move_2(text: str) -> instruction | None:
    """move.sail:19"""
    if text.startswith("mov") and two_operands_backwards_matches(text[3:]):
        size, source, destination = two_operands_backwards(text[3:])
        return Move(size, destination, source)
    return None


def value_of(n: int, sign: signedness, value: Bits) -> int:
    """move.sail:26"""
    match sign:
        case datatypes.Unsigned:
            return value
        case datatypes.Signed:
            return signed(n, value)
        case _:
            raise Failure("move.sail:26", "no pattern matches")


def extension_opcode_forwards(signedness: signedness, number: int) -> Bits16:
    """move.sail:30"""
    match signedness, number:
        case datatypes.Unsigned, 8:
            return 0xFB6
        case datatypes.Unsigned, 16:
            return 0xFB7
        case datatypes.Signed, 8:
            return 0xFBE
        case datatypes.Signed, 16:
            return 0xFBF
        case datatypes.Signed, 32:
            return 0x63
        case _:
            raise Failure("move.sail:30", "no pattern matches")


def extension_opcode_forwards_matches(signedness: signedness, number: int) -> bool:
    """move.sail:30"""
    match signedness, number:
        case datatypes.Unsigned, 8:
            return True
        case datatypes.Unsigned, 16:
            return True
        case datatypes.Signed, 8:
            return True
        case datatypes.Signed, 16:
            return True
        case datatypes.Signed, 32:
            return True
        case _:
            return False


def extension_opcode_backwards(bits: Bits16) -> tuple[signedness, int]:
    """move.sail:30"""
    if bits in _EXTENSION_OPCODE_BACKWARDS:
        return _EXTENSION_OPCODE_BACKWARDS[bits]
    raise Failure("move.sail:30", "no pattern matches")


_EXTENSION_OPCODE_BACKWARDS: dict[Bits16, tuple[signedness, int]] = {
    0xFB6: (Unsigned, 8),
    0xFB7: (Unsigned, 16),
    0xFBE: (Signed, 8),
    0xFBF: (Signed, 16),
    0x63: (Signed, 32),
}


def extension_opcode_backwards_matches(bits: Bits16) -> bool:
    """move.sail:30"""
    return _EXTENSION_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_EXTENSION_OPCODE_BACKWARDS_MATCHES: dict[Bits16, bool] = {
    0xFB6: True,
    0xFB7: True,
    0xFBE: True,
    0xFBF: True,
    0x63: True,
}


def encoding_forwards_Extend(
    sign: signedness,
    size: int,
    r: Bits5,
    narrow: int,
    source: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """move.sail:34"""
    if narrow < size and extension_opcode_forwards_matches(sign, narrow):
        return extension_opcode_forwards(sign, narrow), NoPrefix, sized_forwards(size), RM(r, source)
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_Extend(sign: signedness, size: int, narrow: int) -> bool:
    """move.sail:34"""
    return narrow < size and extension_opcode_forwards_matches(sign, narrow)


def encoding_backwards_NoPrefix_RM(
    bits: Bits16,
    width: width,
    r: Bits5,
    source: operand,
) -> instruction | None:
    """move.sail:34"""
    if extension_opcode_backwards_matches(bits):
        sign, narrow = extension_opcode_backwards(bits)
        size = sized_backwards(width)
        if narrow < size:
            return Extend(sign, size, r, narrow, source)
    return None


def extension_name_forwards(signedness: signedness) -> str:
    """move.sail:41"""
    match signedness:
        case datatypes.Unsigned:
            return "movz"
        case datatypes.Signed:
            return "movs"
        case _:
            raise Failure("move.sail:41", "no pattern matches")


def extension_name_forwards_matches(signedness: signedness) -> bool:
    """move.sail:41"""
    return True


def extension_name_backwards(text: str) -> signedness:
    """move.sail:41"""
    match text:
        case "movz":
            return Unsigned
        case "movs":
            return Signed
        case _:
            raise Failure("move.sail:41", "no pattern matches")


def extension_name_backwards_matches(text: str) -> bool:
    """move.sail:41"""
    match text:
        case "movz":
            return True
        case "movs":
            return True
        case _:
            return False


def narrow_suffix_forwards(number: int) -> str:
    """move.sail:42"""
    text = suffix_forwards(number)
    return text


def narrow_suffix_forwards_matches(number: int) -> bool:
    """move.sail:42"""
    return True


def narrow_suffix_backwards(text_value: str) -> int:
    """move.sail:42"""
    match text_value:
        case _ if suffix_backwards_matches(text_value):
            text = text_value
            return suffix_backwards(text)
        case "x":
            return 0
        case "xd":
            return 32
        case _:
            raise Failure("move.sail:42", "no pattern matches")


def narrow_suffix_backwards_matches(text: str) -> bool:
    """move.sail:42"""
    match text:
        case _ if suffix_backwards_matches(text):
            return True
        case "x":
            return True
        case "xd":
            return True
        case _:
            return False


def assembly_forwards_Extend(sign: signedness, size: int, r: Bits5, narrow: int, source: operand) -> str:
    """move.sail:44"""
    return (
        extension_name_forwards(sign)
        + suffix_forwards(narrow)
        + suffix_forwards(size)
        + " "
        + operand_text_forwards(narrow, source)
        + ", %"
        + register_name_forwards(size, r)
    )


def assembly_backwards_Extend(text: str) -> instruction | None:
    """move.sail:47"""
    for end in range(len(text), -1, -1):
        if extension_name_backwards_matches(text[:end]):
            sign = extension_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if narrow_suffix_backwards_matches(text[end:end_2]):
                    a = narrow_suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 - 1, -1):
                        if text.startswith(" ", end_3) and suffix_backwards_matches(text[end_2:end_3]):
                            b = suffix_backwards(text[end_2:end_3])
                            for end_4 in range(len(text), end_3, -1):
                                if (
                                    text.startswith(", %", end_4)
                                    and operand_text_backwards_matches(text[end_3 + 1:end_4])
                                ):
                                    c, source = operand_text_backwards(text[end_3 + 1:end_4])
                                    value = text[end_4 + 3:]
                                    if register_name_backwards_matches(value):
                                        size, r = register_name_backwards(value)
                                        if allows(b, size) and allows(c, stated_or(a, stated_or(c, 8))):
                                            return Extend(
                                                sign, size, r, stated_or(a, stated_or(c, 8)), source
                                            )
    return None


def encoding_forwards_ExtendAccumulator(size: int) -> tuple[Bits16, prefix, width, operands]:
    """move.sail:56"""
    return 0x98, NoPrefix, sized_forwards(size), ZO()


def encoding_backwards_ExtendAccumulator(width: width) -> instruction:
    """move.sail:56"""
    size = sized_backwards(width)
    return ExtendAccumulator(size)


def extend_accumulator_name_forwards(number: int) -> str:
    """move.sail:65"""
    if number in _EXTEND_ACCUMULATOR_NAME_FORWARDS:
        return _EXTEND_ACCUMULATOR_NAME_FORWARDS[number]
    raise Failure("move.sail:65", "no pattern matches")


_EXTEND_ACCUMULATOR_NAME_FORWARDS: dict[int, str] = {16: "cbtw", 32: "cwtl", 64: "cltq"}


def extend_accumulator_name_forwards_matches(number: int) -> bool:
    """move.sail:65"""
    return _EXTEND_ACCUMULATOR_NAME_FORWARDS_MATCHES.get(number, False)


_EXTEND_ACCUMULATOR_NAME_FORWARDS_MATCHES: dict[int, bool] = {16: True, 32: True, 64: True}


def extend_accumulator_name_backwards(text: str) -> int:
    """move.sail:65"""
    if text in _EXTEND_ACCUMULATOR_NAME_BACKWARDS:
        return _EXTEND_ACCUMULATOR_NAME_BACKWARDS[text]
    raise Failure("move.sail:65", "no pattern matches")


_EXTEND_ACCUMULATOR_NAME_BACKWARDS: dict[str, int] = {
    "cbtw": 16,
    "cwtl": 32,
    "cltq": 64,
    "cbw": 16,
    "cwde": 32,
    "cdqe": 64,
}


def extend_accumulator_name_backwards_matches(text: str) -> bool:
    """move.sail:65"""
    return _EXTEND_ACCUMULATOR_NAME_BACKWARDS_MATCHES.get(text, False)


_EXTEND_ACCUMULATOR_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "cbtw": True,
    "cwtl": True,
    "cltq": True,
    "cbw": True,
    "cwde": True,
    "cdqe": True,
}


def assembly_forwards_ExtendAccumulator(size: int) -> str:
    """move.sail:68"""
    if extend_accumulator_name_forwards_matches(size):
        return extend_accumulator_name_forwards(size)
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_ExtendAccumulator(size: int) -> bool:
    """move.sail:68"""
    return extend_accumulator_name_forwards_matches(size)


def assembly_backwards_ExtendAccumulator(text: str) -> instruction | None:
    """move.sail:68"""
    if extend_accumulator_name_backwards_matches(text):
        size = extend_accumulator_name_backwards(text)
        return ExtendAccumulator(size)
    return None


def encoding_forwards_SpreadSign(size: int) -> tuple[Bits16, prefix, width, operands]:
    """move.sail:74"""
    return 0x99, NoPrefix, sized_forwards(size), ZO()


def encoding_backwards_SpreadSign(width: width) -> instruction:
    """move.sail:74"""
    size = sized_backwards(width)
    return SpreadSign(size)


def spread_sign_name_forwards(number: int) -> str:
    """move.sail:78"""
    if number in _SPREAD_SIGN_NAME_FORWARDS:
        return _SPREAD_SIGN_NAME_FORWARDS[number]
    raise Failure("move.sail:78", "no pattern matches")


_SPREAD_SIGN_NAME_FORWARDS: dict[int, str] = {16: "cwtd", 32: "cltd", 64: "cqto"}


def spread_sign_name_forwards_matches(number: int) -> bool:
    """move.sail:78"""
    return _SPREAD_SIGN_NAME_FORWARDS_MATCHES.get(number, False)


_SPREAD_SIGN_NAME_FORWARDS_MATCHES: dict[int, bool] = {16: True, 32: True, 64: True}


def spread_sign_name_backwards(text: str) -> int:
    """move.sail:78"""
    if text in _SPREAD_SIGN_NAME_BACKWARDS:
        return _SPREAD_SIGN_NAME_BACKWARDS[text]
    raise Failure("move.sail:78", "no pattern matches")


_SPREAD_SIGN_NAME_BACKWARDS: dict[str, int] = {
    "cwtd": 16,
    "cltd": 32,
    "cqto": 64,
    "cwd": 16,
    "cdq": 32,
    "cqo": 64,
}


def spread_sign_name_backwards_matches(text: str) -> bool:
    """move.sail:78"""
    return _SPREAD_SIGN_NAME_BACKWARDS_MATCHES.get(text, False)


_SPREAD_SIGN_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "cwtd": True,
    "cltd": True,
    "cqto": True,
    "cwd": True,
    "cdq": True,
    "cqo": True,
}


def assembly_forwards_SpreadSign(size: int) -> str:
    """move.sail:81"""
    if spread_sign_name_forwards_matches(size):
        return spread_sign_name_forwards(size)
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_SpreadSign(size: int) -> bool:
    """move.sail:81"""
    return spread_sign_name_forwards_matches(size)


def assembly_backwards_SpreadSign(text: str) -> instruction | None:
    """move.sail:81"""
    if spread_sign_name_backwards_matches(text):
        size = spread_sign_name_backwards(text)
        return SpreadSign(size)
    return None


def encoding_forwards_LoadAddress(size: int, r: Bits5, a: address) -> tuple[Bits16, prefix, width, operands]:
    """move.sail:87"""
    return 0x8D, NoPrefix, sized_forwards(size), RM(r, Memory(a))


def encoding_backwards_LoadAddress(width: width, r: Bits5, a: address) -> instruction:
    """move.sail:87"""
    size = sized_backwards(width)
    return LoadAddress(size, r, a)


def assembly_forwards_LoadAddress(size: int, r: Bits5, a: address) -> str:
    """move.sail:91"""
    return "lea" + two_operands_forwards(size, Memory(a), Register_(r))


def assembly_backwards_LoadAddress(text: str) -> instruction | None:
    """move.sail:91"""
    if text.startswith("lea") and two_operands_backwards_matches(text[3:]):
        two_operands_result = two_operands_backwards(text[3:])
        if isinstance(two_operands_result[1], Memory) and isinstance(two_operands_result[2], Register_):
            size = two_operands_result[0]
            a = two_operands_result[1].value
            r = two_operands_result[2].value
            return LoadAddress(size, r, a)
    return None


def encoding_forwards_MoveIf(
    cc: Bits4,
    size: int,
    r: Bits5,
    source: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """move.sail:97"""
    return 0xF4 << 4 | cc, NoPrefix, sized_forwards(size), RM(r, source)


def encoding_backwards_NoPrefix_RM_2(
    bits: Bits16,
    width: width,
    r: Bits5,
    source: operand,
) -> instruction | None:
    """move.sail:97"""
    if bits & 0xFFF0 == 0xF40:
        cc = bits & 0xF
        size = sized_backwards(width)
        return MoveIf(cc, size, r, source)
    return None


def assembly_forwards_MoveIf(cc: Bits4, size: int, r: Bits5, source: operand) -> str:
    """move.sail:105"""
    return "cmov" + condition_name_forwards(cc) + two_operands_forwards(size, source, Register_(r))


def assembly_backwards_MoveIf(text: str) -> instruction | None:
    """move.sail:105"""
    if text.startswith("cmov"):
        for end in range(len(text), 3, -1):
            if condition_name_backwards_matches(text[4:end]):
                cc = condition_name_backwards(text[4:end])
                if two_operands_backwards_matches(text[end:]):
                    two_operands_result = two_operands_backwards(text[end:])
                    if isinstance(two_operands_result[2], Register_):
                        size = two_operands_result[0]
                        source: operand = two_operands_result[1]
                        r = two_operands_result[2].value
                        return MoveIf(cc, size, r, source)
    return None


def encoding_forwards_SetIf(cc: Bits4, destination: operand) -> tuple[Bits16, prefix, width, operands]:
    """move.sail:112"""
    return 0xF9 << 4 | cc, NoPrefix, Byte, M_(0b000, destination)


def encoding_backwards_NoPrefix_Byte_M_0x0(bits: Bits16, destination: operand) -> instruction | None:
    """move.sail:112"""
    if bits & 0xFFF0 == 0xF90:
        cc = bits & 0xF
        return SetIf(cc, destination)
    return None


def byte_operand_forwards(x: operand) -> str:
    """move.sail:119"""
    return operand_text_forwards(8, x)


def byte_operand_forwards_matches(operand: operand) -> bool:
    """move.sail:119"""
    return True


def byte_operand_backwards(text: str) -> operand:
    """move.sail:119"""
    if operand_text_backwards_matches(text):
        stated, x = operand_text_backwards(text)
        if allows(stated, 8):
            return x
    raise Failure("move.sail:119", "no pattern matches")


def byte_operand_backwards_matches(text: str) -> bool:
    """move.sail:119"""
    if operand_text_backwards_matches(text):
        stated, _ = operand_text_backwards(text)
        if allows(stated, 8):
            return True
    return False


def assembly_forwards_SetIf(cc: Bits4, destination: operand) -> str:
    """move.sail:123"""
    return "set" + condition_name_forwards(cc) + " " + byte_operand_forwards(destination)


def assembly_backwards_SetIf(text: str) -> instruction | None:
    """move.sail:123"""
    if text.startswith("set"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and condition_name_backwards_matches(text[3:end]):
                cc = condition_name_backwards(text[3:end])
                value = text[end + 1:]
                if byte_operand_backwards_matches(value):
                    destination = byte_operand_backwards(value)
                    return SetIf(cc, destination)
    return None
