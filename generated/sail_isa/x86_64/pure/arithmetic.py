# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of arithmetic.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    ADC,
    ADD,
    AND,
    CLC,
    CLD,
    CMC,
    DEC,
    INC,
    M_,
    MI,
    NEG,
    NOT,
    OR,
    RM,
    SBB,
    STC,
    STD,
    SUB,
    XOR,
    ZO,
    Binary,
    Bits3,
    Bits5,
    Bits16,
    Bits64,
    ChangeFlag,
    Compare,
    Default,
    Immediate,
    Memory,
    NoPrefix,
    Plain,
    Register_,
    Test,
    Unary,
    access_kind,
    binary,
    flag_change,
    instruction,
    operand,
    operands,
    prefix,
    unary,
    width,
)
from .form import (
    locking_backwards,
    locking_backwards_matches,
    locking_forwards,
    sized_backwards,
    sized_forwards,
)
from .syntax import (
    lock_text_backwards,
    lock_text_backwards_matches,
    lock_text_forwards,
    one_operand_backwards,
    one_operand_backwards_matches,
    one_operand_forwards,
    two_operands_backwards,
    two_operands_backwards_matches,
    two_operands_forwards,
)


def binary_digit_forwards(binary: binary) -> Bits3:
    """arithmetic.sail:9"""
    return _BINARY_DIGIT_FORWARDS[binary]


_BINARY_DIGIT_FORWARDS: dict[binary, Bits3] = {
    ADD: 0b000,
    OR: 0b001,
    ADC: 0b010,
    SBB: 0b011,
    AND: 0b100,
    SUB: 0b101,
    XOR: 0b110,
}


def binary_digit_forwards_matches(binary: binary) -> bool:
    """arithmetic.sail:9"""
    return True


def binary_digit_backwards(bits: Bits3) -> binary:
    """arithmetic.sail:9"""
    if bits in _BINARY_DIGIT_BACKWARDS:
        return _BINARY_DIGIT_BACKWARDS[bits]
    raise Failure("arithmetic.sail:9", "no pattern matches")


_BINARY_DIGIT_BACKWARDS: dict[Bits3, binary] = {
    0b000: ADD,
    0b001: OR,
    0b010: ADC,
    0b011: SBB,
    0b100: AND,
    0b101: SUB,
    0b110: XOR,
}


def binary_digit_backwards_matches(bits: Bits3) -> bool:
    """arithmetic.sail:9"""
    return _BINARY_DIGIT_BACKWARDS_MATCHES.get(bits, False)


_BINARY_DIGIT_BACKWARDS_MATCHES: dict[Bits3, bool] = {
    0b000: True,
    0b001: True,
    0b010: True,
    0b011: True,
    0b100: True,
    0b101: True,
    0b110: True,
}


def encoding_forwards_Binary(
    op: binary,
    kind: access_kind,
    size: int,
    x: operand,
    x_2: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """arithmetic.sail:12"""
    match kind, x, x_2:
        case _, _, Register_(value=r):
            return (
                binary_digit_forwards(op) << 3 | 0b001,
                locking_forwards(kind),
                sized_forwards(size),
                RM(r, x),
            )
        case _, _, Immediate(value=i):
            return 0x81, locking_forwards(kind), sized_forwards(size), MI(binary_digit_forwards(op), x, i)
        case datatypes.Plain, Register_(value=r), _:
            return binary_digit_forwards(op) << 3 | 0b011, NoPrefix, sized_forwards(size), RM(r, x_2)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_RM(
    bits: Bits16,
    prefix: prefix,
    width: width,
    r: Bits5,
    x: operand,
) -> instruction | None:
    """arithmetic.sail:12"""
    if bits & 0xFFC7 == 1 and binary_digit_backwards_matches(bits >> 3 & 0x7):
        op = binary_digit_backwards(bits >> 3 & 0x7)
        if locking_backwards_matches(prefix):
            kind = locking_backwards(prefix)
            size = sized_backwards(width)
            return Binary(op, kind, size, x, Register_(r))
    return None


def encoding_backwards_Binary(
    prefix: prefix,
    width: width,
    bits: Bits3,
    x: operand,
    i: Bits64,
) -> instruction | None:
    """arithmetic.sail:14"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        if binary_digit_backwards_matches(bits):
            op = binary_digit_backwards(bits)
            return Binary(op, kind, size, x, Immediate(i))
    return None


def encoding_backwards_NoPrefix_RM_3(bits: Bits16, width: width, r: Bits5, x: operand) -> instruction | None:
    """arithmetic.sail:16"""
    if bits & 0xFFC7 == 0x3 and binary_digit_backwards_matches(bits >> 3 & 0x7):
        op = binary_digit_backwards(bits >> 3 & 0x7)
        size = sized_backwards(width)
        return Binary(op, Plain, size, Register_(r), x)
    return None


def binary_name_forwards(binary: binary) -> str:
    """arithmetic.sail:35"""
    return _BINARY_NAME_FORWARDS[binary]


_BINARY_NAME_FORWARDS: dict[binary, str] = {
    ADD: "add",
    OR: "or",
    ADC: "adc",
    SBB: "sbb",
    AND: "and",
    SUB: "sub",
    XOR: "xor",
}


def binary_name_forwards_matches(binary: binary) -> bool:
    """arithmetic.sail:35"""
    return True


def binary_name_backwards(text: str) -> binary:
    """arithmetic.sail:35"""
    if text in _BINARY_NAME_BACKWARDS:
        return _BINARY_NAME_BACKWARDS[text]
    raise Failure("arithmetic.sail:35", "no pattern matches")


_BINARY_NAME_BACKWARDS: dict[str, binary] = {
    "add": ADD,
    "or": OR,
    "adc": ADC,
    "sbb": SBB,
    "and": AND,
    "sub": SUB,
    "xor": XOR,
}


def binary_name_backwards_matches(text: str) -> bool:
    """arithmetic.sail:35"""
    return _BINARY_NAME_BACKWARDS_MATCHES.get(text, False)


_BINARY_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "add": True,
    "or": True,
    "adc": True,
    "sbb": True,
    "and": True,
    "sub": True,
    "xor": True,
}


def assembly_forwards_Binary(
    op: binary,
    kind: access_kind,
    size: int,
    destination: operand,
    source: operand,
) -> str:
    """arithmetic.sail:38"""
    return (
        lock_text_forwards(kind) + binary_name_forwards(op) + two_operands_forwards(size, source, destination)
    )


def assembly_backwards_Binary(text: str) -> instruction | None:
    """arithmetic.sail:38"""
    for end in range(len(text), -1, -1):
        if lock_text_backwards_matches(text[:end]):
            kind = lock_text_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if binary_name_backwards_matches(text[end:end_2]):
                    op = binary_name_backwards(text[end:end_2])
                    if two_operands_backwards_matches(text[end_2:]):
                        size, source, destination = two_operands_backwards(text[end_2:])
                        return Binary(op, kind, size, destination, source)
    return None


def encoding_forwards_Compare(size: int, x: operand, x_2: operand) -> tuple[Bits16, prefix, width, operands]:
    """arithmetic.sail:45"""
    match x, x_2:
        case _, Register_(value=r):
            return 0x39, NoPrefix, sized_forwards(size), RM(r, x)
        case _, Immediate(value=i):
            return 0x81, NoPrefix, sized_forwards(size), MI(0b111, x, i)
        case Register_(value=r), _:
            return 0x3B, NoPrefix, sized_forwards(size), RM(r, x_2)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Compare(width: width, r: Bits5, x: operand) -> instruction:
    """arithmetic.sail:45"""
    size = sized_backwards(width)
    return Compare(size, x, Register_(r))


def encoding_backwards_Compare_2(width: width, x: operand, i: Bits64) -> instruction:
    """arithmetic.sail:46"""
    size = sized_backwards(width)
    return Compare(size, x, Immediate(i))


def encoding_backwards_Compare_3(width: width, r: Bits5, x: operand) -> instruction:
    """arithmetic.sail:47"""
    size = sized_backwards(width)
    return Compare(size, Register_(r), x)


def assembly_forwards_Compare(size: int, a: operand, b: operand) -> str:
    """arithmetic.sail:54"""
    return "cmp" + two_operands_forwards(size, b, a)


def assembly_backwards_Compare(text: str) -> instruction | None:
    """arithmetic.sail:54"""
    if text.startswith("cmp") and two_operands_backwards_matches(text[3:]):
        size, b, a = two_operands_backwards(text[3:])
        return Compare(size, a, b)
    return None


def encoding_forwards_Test(size: int, x: operand, operand: operand) -> tuple[Bits16, prefix, width, operands]:
    """arithmetic.sail:60"""
    match operand:
        case Register_(value=r):
            return 0x85, NoPrefix, sized_forwards(size), RM(r, x)
        case Immediate(value=i):
            return 0xF7, NoPrefix, sized_forwards(size), MI(0b000, x, i)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Test(width: width, r: Bits5, x: operand) -> instruction:
    """arithmetic.sail:60"""
    size = sized_backwards(width)
    return Test(size, x, Register_(r))


def encoding_backwards_Test_2(width: width, x: operand, i: Bits64) -> instruction:
    """arithmetic.sail:61"""
    size = sized_backwards(width)
    return Test(size, x, Immediate(i))


def assembly_backwards_Test(text: str) -> instruction | None:
    """arithmetic.sail:68"""
    if text.startswith("test") and two_operands_backwards_matches(text[4:]):
        two_operands_result = two_operands_backwards(text[4:])
        if isinstance(two_operands_result[1], Memory):
            size = two_operands_result[0]
            a = two_operands_result[1].value
            b: operand = two_operands_result[2]
            return Test(size, Memory(a), b)
    return None


def assembly_forwards_Test(size: int, a: operand, b: operand) -> str:
    """arithmetic.sail:69"""
    return "test" + two_operands_forwards(size, b, a)


def assembly_backwards_Test_2(text: str) -> instruction | None:
    """arithmetic.sail:69"""
    if text.startswith("test") and two_operands_backwards_matches(text[4:]):
        size, b, a = two_operands_backwards(text[4:])
        return Test(size, a, b)
    return None


def encoding_forwards_Unary(
    unary: unary,
    kind: access_kind,
    size: int,
    x: operand,
) -> tuple[Bits16, prefix, width, operands]:
    """arithmetic.sail:77"""
    match unary:
        case datatypes.INC:
            return 0xFF, locking_forwards(kind), sized_forwards(size), M_(0b000, x)
        case datatypes.DEC:
            return 0xFF, locking_forwards(kind), sized_forwards(size), M_(0b001, x)
        case datatypes.NOT:
            return 0xF7, locking_forwards(kind), sized_forwards(size), M_(0b010, x)
        case datatypes.NEG:
            return 0xF7, locking_forwards(kind), sized_forwards(size), M_(0b011, x)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Unary_INC(prefix: prefix, width: width, x: operand) -> instruction | None:
    """arithmetic.sail:77"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        return Unary(INC, kind, size, x)
    return None


def encoding_backwards_Unary_DEC(prefix: prefix, width: width, x: operand) -> instruction | None:
    """arithmetic.sail:78"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        return Unary(DEC, kind, size, x)
    return None


def encoding_backwards_Unary_NOT(prefix: prefix, width: width, x: operand) -> instruction | None:
    """arithmetic.sail:79"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        return Unary(NOT, kind, size, x)
    return None


def encoding_backwards_Unary_NEG(prefix: prefix, width: width, x: operand) -> instruction | None:
    """arithmetic.sail:80"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        return Unary(NEG, kind, size, x)
    return None


def unary_name_forwards(unary: unary) -> str:
    """arithmetic.sail:93"""
    match unary:
        case datatypes.INC:
            return "inc"
        case datatypes.DEC:
            return "dec"
        case datatypes.NOT:
            return "not"
        case datatypes.NEG:
            return "neg"
        case _:
            raise Failure("arithmetic.sail:93", "no pattern matches")


def unary_name_forwards_matches(unary: unary) -> bool:
    """arithmetic.sail:93"""
    return True


def unary_name_backwards(text: str) -> unary:
    """arithmetic.sail:93"""
    match text:
        case "inc":
            return INC
        case "dec":
            return DEC
        case "not":
            return NOT
        case "neg":
            return NEG
        case _:
            raise Failure("arithmetic.sail:93", "no pattern matches")


def unary_name_backwards_matches(text: str) -> bool:
    """arithmetic.sail:93"""
    match text:
        case "inc":
            return True
        case "dec":
            return True
        case "not":
            return True
        case "neg":
            return True
        case _:
            return False


def assembly_forwards_Unary(op: unary, kind: access_kind, size: int, x: operand) -> str:
    """arithmetic.sail:94"""
    return lock_text_forwards(kind) + unary_name_forwards(op) + one_operand_forwards(size, x)


def assembly_backwards_Unary(text: str) -> instruction | None:
    """arithmetic.sail:94"""
    for end in range(len(text), -1, -1):
        if lock_text_backwards_matches(text[:end]):
            kind = lock_text_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if unary_name_backwards_matches(text[end:end_2]):
                    op = unary_name_backwards(text[end:end_2])
                    if one_operand_backwards_matches(text[end_2:]):
                        size, x = one_operand_backwards(text[end_2:])
                        return Unary(op, kind, size, x)
    return None


def flag_change_opcode_forwards(flag_change: flag_change) -> Bits16:
    """arithmetic.sail:102"""
    return _FLAG_CHANGE_OPCODE_FORWARDS[flag_change]


_FLAG_CHANGE_OPCODE_FORWARDS: dict[flag_change, Bits16] = {
    CMC: 0xF5,
    CLC: 0xF8,
    STC: 0xF9,
    CLD: 0xFC,
    STD: 0xFD,
}


def flag_change_opcode_forwards_matches(flag_change: flag_change) -> bool:
    """arithmetic.sail:102"""
    return True


def flag_change_opcode_backwards(bits: Bits16) -> flag_change:
    """arithmetic.sail:102"""
    if bits in _FLAG_CHANGE_OPCODE_BACKWARDS:
        return _FLAG_CHANGE_OPCODE_BACKWARDS[bits]
    raise Failure("arithmetic.sail:102", "no pattern matches")


_FLAG_CHANGE_OPCODE_BACKWARDS: dict[Bits16, flag_change] = {
    0xF5: CMC,
    0xF8: CLC,
    0xF9: STC,
    0xFC: CLD,
    0xFD: STD,
}


def flag_change_opcode_backwards_matches(bits: Bits16) -> bool:
    """arithmetic.sail:102"""
    return _FLAG_CHANGE_OPCODE_BACKWARDS_MATCHES.get(bits, False)


_FLAG_CHANGE_OPCODE_BACKWARDS_MATCHES: dict[Bits16, bool] = {
    0xF5: True,
    0xF8: True,
    0xF9: True,
    0xFC: True,
    0xFD: True,
}


def encoding_forwards_ChangeFlag(op: flag_change) -> tuple[Bits16, prefix, width, operands]:
    """arithmetic.sail:105"""
    return flag_change_opcode_forwards(op), NoPrefix, Default, ZO()


def encoding_backwards_NoPrefix_Default_ZO(bits: Bits16) -> instruction | None:
    """arithmetic.sail:105"""
    if flag_change_opcode_backwards_matches(bits):
        op = flag_change_opcode_backwards(bits)
        return ChangeFlag(op)
    return None


def flag_change_name_forwards(flag_change: flag_change) -> str:
    """arithmetic.sail:116"""
    return _FLAG_CHANGE_NAME_FORWARDS[flag_change]


_FLAG_CHANGE_NAME_FORWARDS: dict[flag_change, str] = {
    CMC: "cmc",
    CLC: "clc",
    STC: "stc",
    CLD: "cld",
    STD: "std",
}


def flag_change_name_forwards_matches(flag_change: flag_change) -> bool:
    """arithmetic.sail:116"""
    return True


def flag_change_name_backwards(text: str) -> flag_change:
    """arithmetic.sail:116"""
    if text in _FLAG_CHANGE_NAME_BACKWARDS:
        return _FLAG_CHANGE_NAME_BACKWARDS[text]
    raise Failure("arithmetic.sail:116", "no pattern matches")


_FLAG_CHANGE_NAME_BACKWARDS: dict[str, flag_change] = {
    "cmc": CMC,
    "clc": CLC,
    "stc": STC,
    "cld": CLD,
    "std": STD,
}


def flag_change_name_backwards_matches(text: str) -> bool:
    """arithmetic.sail:116"""
    return _FLAG_CHANGE_NAME_BACKWARDS_MATCHES.get(text, False)


_FLAG_CHANGE_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "cmc": True,
    "clc": True,
    "stc": True,
    "cld": True,
    "std": True,
}


def assembly_forwards_ChangeFlag(op: flag_change) -> str:
    """arithmetic.sail:119"""
    return flag_change_name_forwards(op)


def assembly_backwards_ChangeFlag(text: str) -> instruction | None:
    """arithmetic.sail:119"""
    if flag_change_name_backwards_matches(text):
        op = flag_change_name_backwards(text)
        return ChangeFlag(op)
    return None
