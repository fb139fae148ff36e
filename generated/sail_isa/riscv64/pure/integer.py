# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of integer.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, mask, shift_left, signed

from ..datatypes import ADD, AND, OR, SLL, SLT, SLTU, SRA, SRL, SUB, XOR, operation, shift
from .operands import (
    hex20_forwards,
    hex20_forwards_matches,
    simm12_forwards,
    simm12_forwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)
from .registers import reg_forwards


def compute(op: operation, a: int, b: int) -> int:
    """integer.sail:5"""
    if op is ADD:
        return (a + b) & 0xFFFFFFFFFFFFFFFF
    if op is SUB:
        return (a - b) & 0xFFFFFFFFFFFFFFFF
    if op is SLT:
        return (
            1
            if (a ^ 0x8000000000000000) - 0x8000000000000000 < (b ^ 0x8000000000000000) - 0x8000000000000000
            else 0
        )
    if op is SLTU:
        return 1 if a < b else 0
    if op is XOR:
        return a ^ b
    if op is OR:
        return a | b
    return a & b


def operation_bits_forwards(value: operation) -> int:
    """funct3, but for SUB, which is ADD with bit 30 set.

    integer.sail:17
    """
    if value in _OPERATION_BITS_FORWARDS:
        return _OPERATION_BITS_FORWARDS[value]
    raise Failure("integer.sail:17", "no pattern matches")


_OPERATION_BITS_FORWARDS: dict[operation, int] = {
    ADD: 0b000,
    SLT: 0b010,
    SLTU: 0b011,
    XOR: 0b100,
    OR: 0b110,
    AND: 0b111,
}


def operation_bits_forwards_matches(value: operation) -> bool:
    """integer.sail:17"""
    return _OPERATION_BITS_FORWARDS_MATCHES.get(value, False)


_OPERATION_BITS_FORWARDS_MATCHES: dict[operation, bool] = {
    ADD: True,
    SLT: True,
    SLTU: True,
    XOR: True,
    OR: True,
    AND: True,
}


def operation_bits_backwards(bits: int) -> operation:
    """funct3, but for SUB, which is ADD with bit 30 set.

    integer.sail:17
    """
    if bits in _OPERATION_BITS_BACKWARDS:
        return _OPERATION_BITS_BACKWARDS[bits]
    raise Failure("integer.sail:17", "no pattern matches")


_OPERATION_BITS_BACKWARDS: dict[int, operation] = {
    0b000: ADD,
    0b010: SLT,
    0b011: SLTU,
    0b100: XOR,
    0b110: OR,
    0b111: AND,
}


def operation_bits_backwards_matches(bits: int) -> bool:
    """integer.sail:17"""
    return _OPERATION_BITS_BACKWARDS_MATCHES.get(bits, False)


_OPERATION_BITS_BACKWARDS_MATCHES: dict[int, bool] = {
    0b000: True,
    0b010: True,
    0b011: True,
    0b100: True,
    0b110: True,
    0b111: True,
}


def shifted(n: int, op: shift, value: int, amount: int) -> int:
    """integer.sail:24"""
    if op is SLL:
        return shift_left(n, value, abs(amount))
    if op is SRL:
        return value >> abs(amount)
    return signed(n, value) >> abs(amount) & mask(n)


def shift_bits_forwards(value: shift) -> int:
    """Bit 30 and funct3.

    integer.sail:28
    """
    if value is SLL:
        return 1
    if value is SRL:
        return 0x5
    return 0xD


def shift_bits_forwards_matches(value: shift) -> bool:
    """integer.sail:28"""
    return True


def shift_bits_backwards(bits: int) -> shift:
    """Bit 30 and funct3.

    integer.sail:28
    """
    match bits:
        case 1:
            return SLL
        case 0x5:
            return SRL
        case 0xD:
            return SRA
        case _:
            raise Failure("integer.sail:28", "no pattern matches")


def shift_bits_backwards_matches(bits: int) -> bool:
    """integer.sail:28"""
    match bits:
        case 1:
            return True
        case 0x5:
            return True
        case 0xD:
            return True
        case _:
            return False


def shift_name_forwards(value: shift) -> str:
    """integer.sail:29"""
    if value is SLL:
        return "sll"
    if value is SRL:
        return "srl"
    return "sra"


def shift_name_forwards_matches(value: shift) -> bool:
    """integer.sail:29"""
    return True


def shift_name_backwards(text: str) -> shift:
    """integer.sail:29"""
    match text:
        case "sll":
            return SLL
        case "srl":
            return SRL
        case "sra":
            return SRA
        case _:
            raise Failure("integer.sail:29", "no pattern matches")


def shift_name_backwards_matches(text: str) -> bool:
    """integer.sail:29"""
    match text:
        case "sll":
            return True
        case "srl":
            return True
        case "sra":
            return True
        case _:
            return False


def encoding_forwards_OpImmediate(op: operation, rd: int, rs1: int, imm: int) -> int:
    """integer.sail:35"""
    if operation_bits_forwards_matches(op):
        return concat(7, concat(5, (imm << 5 | rs1) << 3 | operation_bits_forwards(op), rd), 0b0010011)
    raise Failure("instructions.sail:7", "no pattern matches")


def immediate_mnemonic_forwards(value: operation) -> str:
    """integer.sail:39"""
    if value in _IMMEDIATE_MNEMONIC_FORWARDS:
        return _IMMEDIATE_MNEMONIC_FORWARDS[value]
    raise Failure("integer.sail:39", "no pattern matches")


_IMMEDIATE_MNEMONIC_FORWARDS: dict[operation, str] = {
    ADD: "addi",
    SLT: "slti",
    SLTU: "sltiu",
    XOR: "xori",
    OR: "ori",
    AND: "andi",
}


def immediate_mnemonic_forwards_matches(value: operation) -> bool:
    """integer.sail:39"""
    return _IMMEDIATE_MNEMONIC_FORWARDS_MATCHES.get(value, False)


_IMMEDIATE_MNEMONIC_FORWARDS_MATCHES: dict[operation, bool] = {
    ADD: True,
    SLT: True,
    SLTU: True,
    XOR: True,
    OR: True,
    AND: True,
}


def immediate_mnemonic_backwards(text: str) -> operation:
    """integer.sail:39"""
    if text in _IMMEDIATE_MNEMONIC_BACKWARDS:
        return _IMMEDIATE_MNEMONIC_BACKWARDS[text]
    raise Failure("integer.sail:39", "no pattern matches")


_IMMEDIATE_MNEMONIC_BACKWARDS: dict[str, operation] = {
    "addi": ADD,
    "slti": SLT,
    "sltiu": SLTU,
    "xori": XOR,
    "ori": OR,
    "andi": AND,
}


def immediate_mnemonic_backwards_matches(text: str) -> bool:
    """integer.sail:39"""
    return _IMMEDIATE_MNEMONIC_BACKWARDS_MATCHES.get(text, False)


_IMMEDIATE_MNEMONIC_BACKWARDS_MATCHES: dict[str, bool] = {
    "addi": True,
    "slti": True,
    "sltiu": True,
    "xori": True,
    "ori": True,
    "andi": True,
}


def assembly_forwards_OpImmediate(op: operation, rd: int, rs1: int, imm: int) -> str:
    """integer.sail:42"""
    if immediate_mnemonic_forwards_matches(op) and simm12_forwards_matches(imm):
        return (
            immediate_mnemonic_forwards(op)
            + " "
            + reg_forwards(rd)
            + ", "
            + reg_forwards(rs1)
            + ", "
            + simm12_forwards(imm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_ShiftImmediate(field: shift, rd: int, rs1: int, shamt: int) -> int:
    """integer.sail:56"""
    bits = shift_bits_forwards(field)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 4) << 6 | shamt) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0010011


def assembly_forwards_ShiftImmediate(op: shift, rd: int, rs1: int, shamt: int) -> str:
    """integer.sail:61"""
    if uimm6_forwards_matches(shamt):
        return (
            shift_name_forwards(op)
            + "i "
            + reg_forwards(rd)
            + ", "
            + reg_forwards(rs1)
            + ", "
            + uimm6_forwards(shamt)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_LoadUpper(rd: int, imm: int) -> int:
    """integer.sail:68"""
    return (imm << 5 | rd) << 7 | 0b0110111


def assembly_forwards_LoadUpper(rd: int, imm: int) -> str:
    """integer.sail:72"""
    if hex20_forwards_matches(imm):
        return "lui " + reg_forwards(rd) + ", " + hex20_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_AddUpperToPC(rd: int, imm: int) -> int:
    """integer.sail:81"""
    return (imm << 5 | rd) << 7 | 0b0010111


def assembly_forwards_AddUpperToPC(rd: int, imm: int) -> str:
    """integer.sail:85"""
    if hex20_forwards_matches(imm):
        return "auipc " + reg_forwards(rd) + ", " + hex20_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_Op(op: operation, rd: int, rs1: int, rs2: int) -> int:
    """integer.sail:91"""
    if operation_bits_forwards_matches(op):
        return concat(7, concat(5, (rs2 << 5 | rs1) << 3 | operation_bits_forwards(op), rd), 0b0110011)
    if op is SUB:
        return ((((0b0100000 << 5 | rs2) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0110011
    raise Failure("instructions.sail:7", "no pattern matches")


def operation_name_forwards(value: operation) -> str:
    """integer.sail:96"""
    return _OPERATION_NAME_FORWARDS[value]


_OPERATION_NAME_FORWARDS: dict[operation, str] = {
    ADD: "add",
    SUB: "sub",
    SLT: "slt",
    SLTU: "sltu",
    XOR: "xor",
    OR: "or",
    AND: "and",
}


def operation_name_forwards_matches(value: operation) -> bool:
    """integer.sail:96"""
    return True


def operation_name_backwards(text: str) -> operation:
    """integer.sail:96"""
    if text in _OPERATION_NAME_BACKWARDS:
        return _OPERATION_NAME_BACKWARDS[text]
    raise Failure("integer.sail:96", "no pattern matches")


_OPERATION_NAME_BACKWARDS: dict[str, operation] = {
    "add": ADD,
    "sub": SUB,
    "slt": SLT,
    "sltu": SLTU,
    "xor": XOR,
    "or": OR,
    "and": AND,
}


def operation_name_backwards_matches(text: str) -> bool:
    """integer.sail:96"""
    return _OPERATION_NAME_BACKWARDS_MATCHES.get(text, False)


_OPERATION_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "add": True,
    "sub": True,
    "slt": True,
    "sltu": True,
    "xor": True,
    "or": True,
    "and": True,
}


def assembly_forwards_Op(op: operation, rd: int, rs1: int, rs2: int) -> str:
    """integer.sail:99"""
    return (
        operation_name_forwards(op)
        + " "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )


def encoding_forwards_Shift(field: shift, rd: int, rs1: int, rs2: int) -> int:
    """integer.sail:113"""
    bits = shift_bits_forwards(field)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 5) << 5 | rs2) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0110011


def assembly_forwards_Shift(op: shift, rd: int, rs1: int, rs2: int) -> str:
    """integer.sail:118"""
    return (
        shift_name_forwards(op) + " " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)
    )


def encoding_forwards_AddImmediateWord(rd: int, rs1: int, imm: int) -> int:
    """integer.sail:129"""
    return (((imm << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0011011


def assembly_forwards_AddImmediateWord(rd: int, rs1: int, imm: int) -> str:
    """integer.sail:133"""
    if simm12_forwards_matches(imm):
        return "addiw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + simm12_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_ShiftImmediateWord(field: shift, rd: int, rs1: int, shamt: int) -> int:
    """integer.sail:142"""
    bits = shift_bits_forwards(field)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 5) << 5 | shamt) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0011011


def assembly_forwards_ShiftImmediateWord(op: shift, rd: int, rs1: int, shamt: int) -> str:
    """integer.sail:148"""
    if uimm5_forwards_matches(shamt):
        return (
            shift_name_forwards(op)
            + "iw "
            + reg_forwards(rd)
            + ", "
            + reg_forwards(rs1)
            + ", "
            + uimm5_forwards(shamt)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_AddWord(rd: int, rs1: int, rs2: int) -> int:
    """integer.sail:155"""
    return (((rs2 << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0111011


def assembly_forwards_AddWord(rd: int, rs1: int, rs2: int) -> str:
    """integer.sail:159"""
    return "addw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)


def encoding_forwards_SubtractWord(rd: int, rs1: int, rs2: int) -> int:
    """integer.sail:165"""
    return ((((0b0100000 << 5 | rs2) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0111011


def assembly_forwards_SubtractWord(rd: int, rs1: int, rs2: int) -> str:
    """integer.sail:169"""
    return "subw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)


def encoding_forwards_ShiftWord(field: shift, rd: int, rs1: int, rs2: int) -> int:
    """integer.sail:177"""
    bits = shift_bits_forwards(field)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 5) << 5 | rs2) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0111011


def assembly_forwards_ShiftWord(op: shift, rd: int, rs1: int, rs2: int) -> str:
    """integer.sail:183"""
    return (
        shift_name_forwards(op)
        + "w "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )
