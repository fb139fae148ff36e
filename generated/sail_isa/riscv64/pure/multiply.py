# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiply.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import divided_by_zero, mask, signed, tdiv, tmod

from .. import datatypes
from ..datatypes import (
    DIV,
    DIVU,
    MUL,
    MULH,
    MULHSU,
    MULHU,
    REM,
    REMU,
    Bits,
    Bits2,
    Bits5,
    Bits32,
    Bits64,
    Divide,
    DivideWord,
    Multiply,
    MultiplyWord,
    division,
    instruction,
    multiplication,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards


def multiplication_bits_forwards(multiplication: multiplication) -> Bits2:
    """multiply.sail:9"""
    match multiplication:
        case datatypes.MUL:
            return 0b00
        case datatypes.MULH:
            return 0b01
        case datatypes.MULHSU:
            return 0b10
        case datatypes.MULHU:
            return 0b11
        case _:
            raise Failure("multiply.sail:10", "no pattern matches")


def multiplication_bits_forwards_matches(multiplication: multiplication) -> bool:
    """multiply.sail:9"""
    return True


def multiplication_bits_backwards(bits: Bits2) -> multiplication:
    """multiply.sail:9"""
    match bits:
        case 0b00:
            return MUL
        case 0b01:
            return MULH
        case 0b10:
            return MULHSU
        case 0b11:
            return MULHU
        case _:
            raise Failure("multiply.sail:10", "no pattern matches")


def multiplication_bits_backwards_matches(bits: Bits2) -> bool:
    """multiply.sail:9"""
    return True


def encoding_forwards_Multiply(op: multiplication, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """multiply.sail:12"""
    return (
        (((((0b0000001 << 5 | rs2) << 5 | rs1) << 1) << 2 | multiplication_bits_forwards(op)) << 5 | rd) << 7
        | 0b0110011
    )


def encoding_backwards_Multiply(bits: Bits32) -> instruction | None:
    """multiply.sail:12"""
    if bits & 0xFE00407F == 0x2000033:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = multiplication_bits_backwards(bits >> 12 & 0x3)
        return Multiply(op, rd, rs1, rs2)
    return None


def high_half(product: int) -> Bits64:
    """multiply.sail:15"""
    return product >> 64 & 0xFFFFFFFFFFFFFFFF


def multiplication_name_forwards(multiplication: multiplication) -> str:
    """multiply.sail:28"""
    match multiplication:
        case datatypes.MUL:
            return "mul"
        case datatypes.MULH:
            return "mulh"
        case datatypes.MULHSU:
            return "mulhsu"
        case datatypes.MULHU:
            return "mulhu"
        case _:
            raise Failure("multiply.sail:29", "no pattern matches")


def multiplication_name_forwards_matches(multiplication: multiplication) -> bool:
    """multiply.sail:28"""
    return True


def multiplication_name_backwards(text: str) -> multiplication:
    """multiply.sail:28"""
    match text:
        case "mul":
            return MUL
        case "mulh":
            return MULH
        case "mulhsu":
            return MULHSU
        case "mulhu":
            return MULHU
        case _:
            raise Failure("multiply.sail:28", "no pattern matches")


def multiplication_name_backwards_matches(text: str) -> bool:
    """multiply.sail:28"""
    match text:
        case "mul":
            return True
        case "mulh":
            return True
        case "mulhsu":
            return True
        case "mulhu":
            return True
        case _:
            return False


def assembly_forwards_Multiply(op: multiplication, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """multiply.sail:31"""
    return (
        multiplication_name_forwards(op)
        + " "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )


def assembly_backwards_Multiply(text: str) -> instruction | None:
    """multiply.sail:31"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and multiplication_name_backwards_matches(text[:end]):
            op = multiplication_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    rd = reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Multiply(op, rd, rs1, rs2)
    return None


def encoding_forwards_MultiplyWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """multiply.sail:40"""
    return ((((0b0000001 << 5 | rs2) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0111011


def encoding_backwards_MultiplyWord(bits: Bits32) -> instruction | None:
    """multiply.sail:40"""
    if bits & 0xFE00707F == 0x200003B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return MultiplyWord(rd, rs1, rs2)
    return None


def assembly_forwards_MultiplyWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """multiply.sail:45"""
    return "mulw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)


def assembly_backwards_MultiplyWord(text: str) -> instruction | None:
    """multiply.sail:45"""
    if text.startswith("mulw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return MultiplyWord(rd, rs1, rs2)
    return None


def quotient(dividend: int, divisor: int) -> int:
    """multiply.sail:53"""
    return -1 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply.sail:54"))


def remainder(dividend: int, divisor: int) -> int:
    """multiply.sail:56"""
    return dividend if divisor == 0 else tmod(dividend, divisor or divided_by_zero("multiply.sail:57"))


def divide(n: int, op: division, a: Bits, b: Bits) -> Bits:
    """multiply.sail:60"""
    match op:
        case datatypes.DIV:
            return quotient(signed(n, a), signed(n, b)) & mask(n)
        case datatypes.DIVU:
            return quotient(a, b) & mask(n)
        case datatypes.REM:
            return remainder(signed(n, a), signed(n, b)) & mask(n)
        case datatypes.REMU:
            return remainder(a, b) & mask(n)
        case _:
            raise Failure("multiply.sail:60", "no pattern matches")


def division_bits_forwards(division: division) -> Bits2:
    """multiply.sail:68"""
    match division:
        case datatypes.DIV:
            return 0b00
        case datatypes.DIVU:
            return 0b01
        case datatypes.REM:
            return 0b10
        case datatypes.REMU:
            return 0b11
        case _:
            raise Failure("multiply.sail:68", "no pattern matches")


def division_bits_forwards_matches(division: division) -> bool:
    """multiply.sail:68"""
    return True


def division_bits_backwards(bits: Bits2) -> division:
    """multiply.sail:68"""
    match bits:
        case 0b00:
            return DIV
        case 0b01:
            return DIVU
        case 0b10:
            return REM
        case 0b11:
            return REMU
        case _:
            raise Failure("multiply.sail:68", "no pattern matches")


def division_bits_backwards_matches(bits: Bits2) -> bool:
    """multiply.sail:68"""
    return True


def division_name_forwards(division: division) -> str:
    """multiply.sail:69"""
    match division:
        case datatypes.DIV:
            return "div"
        case datatypes.DIVU:
            return "divu"
        case datatypes.REM:
            return "rem"
        case datatypes.REMU:
            return "remu"
        case _:
            raise Failure("multiply.sail:69", "no pattern matches")


def division_name_forwards_matches(division: division) -> bool:
    """multiply.sail:69"""
    return True


def division_name_backwards(text: str) -> division:
    """multiply.sail:69"""
    match text:
        case "div":
            return DIV
        case "divu":
            return DIVU
        case "rem":
            return REM
        case "remu":
            return REMU
        case _:
            raise Failure("multiply.sail:69", "no pattern matches")


def division_name_backwards_matches(text: str) -> bool:
    """multiply.sail:69"""
    match text:
        case "div":
            return True
        case "divu":
            return True
        case "rem":
            return True
        case "remu":
            return True
        case _:
            return False


def encoding_forwards_Divide(op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """multiply.sail:75"""
    return (
        (((((0b0000001 << 5 | rs2) << 5 | rs1) << 1 | 1) << 2 | division_bits_forwards(op)) << 5 | rd) << 7
        | 0b0110011
    )


def encoding_backwards_Divide(bits: Bits32) -> instruction | None:
    """multiply.sail:75"""
    if bits & 0xFE00407F == 0x2004033:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = division_bits_backwards(bits >> 12 & 0x3)
        return Divide(op, rd, rs1, rs2)
    return None


def assembly_forwards_Divide(op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """multiply.sail:80"""
    return (
        division_name_forwards(op)
        + " "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )


def assembly_backwards_Divide(text: str) -> instruction | None:
    """multiply.sail:80"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and division_name_backwards_matches(text[:end]):
            op = division_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    rd = reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Divide(op, rd, rs1, rs2)
    return None


def encoding_forwards_DivideWord(op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """multiply.sail:89"""
    return (
        (((((0b0000001 << 5 | rs2) << 5 | rs1) << 1 | 1) << 2 | division_bits_forwards(op)) << 5 | rd) << 7
        | 0b0111011
    )


def encoding_backwards_DivideWord(bits: Bits32) -> instruction | None:
    """multiply.sail:89"""
    if bits & 0xFE00407F == 0x200403B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = division_bits_backwards(bits >> 12 & 0x3)
        return DivideWord(op, rd, rs1, rs2)
    return None


def assembly_forwards_DivideWord(op: division, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """multiply.sail:94"""
    return (
        division_name_forwards(op)
        + "w "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )


def assembly_backwards_DivideWord(text: str) -> instruction | None:
    """multiply.sail:94"""
    for end in range(len(text), -1, -1):
        if text.startswith("w ", end) and division_name_backwards_matches(text[:end]):
            op = division_name_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                    rd = reg_backwards(text[end + 2:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return DivideWord(op, rd, rs1, rs2)
    return None
