# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiply.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import divided_by_zero, mask, signed, tdiv, tmod

from ..datatypes import DIV, DIVU, MUL, MULH, MULHSU, MULHU, REM, REMU, division, multiplication
from .registers import reg_forwards


def multiplication_bits_forwards(value: multiplication) -> int:
    """multiply.sail:9"""
    if value is MUL:
        return 0b00
    if value is MULH:
        return 0b01
    if value is MULHSU:
        return 0b10
    return 0b11


def multiplication_bits_forwards_matches(value: multiplication) -> bool:
    """multiply.sail:9"""
    return True


def multiplication_bits_backwards(bits: int) -> multiplication:
    """multiply.sail:9"""
    match bits:
        case 0b00:
            return MUL
        case 0b01:
            return MULH
        case 0b10:
            return MULHSU
        case _:
            return MULHU


def multiplication_bits_backwards_matches(bits: int) -> bool:
    """multiply.sail:9"""
    return True


def encoding_forwards_Multiply(op: multiplication, rd: int, rs1: int, rs2: int) -> int:
    """multiply.sail:12"""
    return (
        (((((0b0000001 << 5 | rs2) << 5 | rs1) << 1) << 2 | multiplication_bits_forwards(op)) << 5 | rd) << 7
        | 0b0110011
    )


def high_half(product: int) -> int:
    """multiply.sail:15"""
    return product >> 64 & 0xFFFFFFFFFFFFFFFF


def multiplication_name_forwards(value: multiplication) -> str:
    """multiply.sail:28"""
    if value is MUL:
        return "mul"
    if value is MULH:
        return "mulh"
    if value is MULHSU:
        return "mulhsu"
    return "mulhu"


def multiplication_name_forwards_matches(value: multiplication) -> bool:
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


def assembly_forwards_Multiply(op: multiplication, rd: int, rs1: int, rs2: int) -> str:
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


def encoding_forwards_MultiplyWord(rd: int, rs1: int, rs2: int) -> int:
    """multiply.sail:38"""
    return ((((0b0000001 << 5 | rs2) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0111011


def assembly_forwards_MultiplyWord(rd: int, rs1: int, rs2: int) -> str:
    """multiply.sail:43"""
    return "mulw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)


def quotient(dividend: int, divisor: int) -> int:
    """multiply.sail:49"""
    return -1 if divisor == 0 else tdiv(dividend, divisor or divided_by_zero("multiply.sail:50"))


def remainder(dividend: int, divisor: int) -> int:
    """multiply.sail:52"""
    return dividend if divisor == 0 else tmod(dividend, divisor or divided_by_zero("multiply.sail:53"))


def divide(n: int, op: division, a: int, b: int) -> int:
    """multiply.sail:56"""
    if op is DIV:
        return quotient(signed(n, a), signed(n, b)) & mask(n)
    if op is DIVU:
        return quotient(a, b) & mask(n)
    if op is REM:
        return remainder(signed(n, a), signed(n, b)) & mask(n)
    return remainder(a, b) & mask(n)


def division_bits_forwards(value: division) -> int:
    """multiply.sail:64"""
    if value is DIV:
        return 0b00
    if value is DIVU:
        return 0b01
    if value is REM:
        return 0b10
    return 0b11


def division_bits_forwards_matches(value: division) -> bool:
    """multiply.sail:64"""
    return True


def division_bits_backwards(bits: int) -> division:
    """multiply.sail:64"""
    match bits:
        case 0b00:
            return DIV
        case 0b01:
            return DIVU
        case 0b10:
            return REM
        case _:
            return REMU


def division_bits_backwards_matches(bits: int) -> bool:
    """multiply.sail:64"""
    return True


def division_name_forwards(value: division) -> str:
    """multiply.sail:65"""
    if value is DIV:
        return "div"
    if value is DIVU:
        return "divu"
    if value is REM:
        return "rem"
    return "remu"


def division_name_forwards_matches(value: division) -> bool:
    """multiply.sail:65"""
    return True


def division_name_backwards(text: str) -> division:
    """multiply.sail:65"""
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
            raise Failure("multiply.sail:65", "no pattern matches")


def division_name_backwards_matches(text: str) -> bool:
    """multiply.sail:65"""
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


def encoding_forwards_Divide(op: division, rd: int, rs1: int, rs2: int) -> int:
    """multiply.sail:71"""
    return (
        (((((0b0000001 << 5 | rs2) << 5 | rs1) << 1 | 1) << 2 | division_bits_forwards(op)) << 5 | rd) << 7
        | 0b0110011
    )


def assembly_forwards_Divide(op: division, rd: int, rs1: int, rs2: int) -> str:
    """multiply.sail:76"""
    return (
        division_name_forwards(op)
        + " "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )


def encoding_forwards_DivideWord(op: division, rd: int, rs1: int, rs2: int) -> int:
    """multiply.sail:83"""
    return (
        (((((0b0000001 << 5 | rs2) << 5 | rs1) << 1 | 1) << 2 | division_bits_forwards(op)) << 5 | rd) << 7
        | 0b0111011
    )


def assembly_forwards_DivideWord(op: division, rd: int, rs1: int, rs2: int) -> str:
    """multiply.sail:88"""
    return (
        division_name_forwards(op)
        + "w "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )
