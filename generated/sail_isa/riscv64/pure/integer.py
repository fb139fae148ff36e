# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of integer.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, mask, shift_left, signed

from .. import datatypes
from ..datatypes import (
    ADD,
    AND,
    OR,
    SLL,
    SLT,
    SLTU,
    SRA,
    SRL,
    SUB,
    XOR,
    AddImmediateWord,
    AddUpperToPC,
    AddWord,
    Bits,
    Bits3,
    Bits4,
    Bits5,
    Bits6,
    Bits12,
    Bits20,
    Bits32,
    Bits64,
    LoadUpper,
    Op,
    OpImmediate,
    Shift,
    ShiftImmediate,
    ShiftImmediateWord,
    ShiftWord,
    SubtractWord,
    instruction,
    operation,
    shift,
)
from .operands import (
    hex20_backwards,
    hex20_backwards_matches,
    hex20_forwards,
    hex20_forwards_matches,
    simm12_backwards,
    simm12_backwards_matches,
    simm12_forwards,
    simm12_forwards_matches,
    simm32_backwards,
    simm32_backwards_matches,
    uimm5_backwards,
    uimm5_backwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm6_backwards,
    uimm6_backwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)
from .registers import reg_backwards, reg_backwards_matches, reg_forwards, zero


def compute(op: operation, a: Bits64, b: Bits64) -> Bits64:
    """integer.sail:5"""
    match op:
        case datatypes.ADD:
            return (a + b) & 0xFFFFFFFFFFFFFFFF
        case datatypes.SUB:
            return (a - b) & 0xFFFFFFFFFFFFFFFF
        case datatypes.SLT:
            return (
                1
                if (a ^ 0x8000000000000000) - 0x8000000000000000
                < (b ^ 0x8000000000000000) - 0x8000000000000000
                else 0
            )
        case datatypes.SLTU:
            return 1 if a < b else 0
        case datatypes.XOR:
            return a ^ b
        case datatypes.OR:
            return a | b
        case datatypes.AND:
            return a & b
        case _:
            raise Failure("integer.sail:5", "no pattern matches")


def operation_bits_forwards(operation: operation) -> Bits3:
    """funct3, but for SUB, which is ADD with bit 30 set.

    integer.sail:17
    """
    if operation in _OPERATION_BITS_FORWARDS:
        return _OPERATION_BITS_FORWARDS[operation]
    raise Failure("integer.sail:17", "no pattern matches")


_OPERATION_BITS_FORWARDS: dict[operation, Bits3] = {
    ADD: 0b000,
    SLT: 0b010,
    SLTU: 0b011,
    XOR: 0b100,
    OR: 0b110,
    AND: 0b111,
}


def operation_bits_forwards_matches(operation: operation) -> bool:
    """integer.sail:17"""
    return _OPERATION_BITS_FORWARDS_MATCHES.get(operation, False)


_OPERATION_BITS_FORWARDS_MATCHES: dict[operation, bool] = {
    ADD: True,
    SLT: True,
    SLTU: True,
    XOR: True,
    OR: True,
    AND: True,
}


def operation_bits_backwards(bits: Bits3) -> operation:
    """funct3, but for SUB, which is ADD with bit 30 set.

    integer.sail:17
    """
    if bits in _OPERATION_BITS_BACKWARDS:
        return _OPERATION_BITS_BACKWARDS[bits]
    raise Failure("integer.sail:17", "no pattern matches")


_OPERATION_BITS_BACKWARDS: dict[Bits3, operation] = {
    0b000: ADD,
    0b010: SLT,
    0b011: SLTU,
    0b100: XOR,
    0b110: OR,
    0b111: AND,
}


def operation_bits_backwards_matches(bits: Bits3) -> bool:
    """integer.sail:17"""
    return _OPERATION_BITS_BACKWARDS_MATCHES.get(bits, False)


_OPERATION_BITS_BACKWARDS_MATCHES: dict[Bits3, bool] = {
    0b000: True,
    0b010: True,
    0b011: True,
    0b100: True,
    0b110: True,
    0b111: True,
}


def shifted(n: int, op: shift, value: Bits, amount: int) -> Bits:
    """integer.sail:24"""
    match op:
        case datatypes.SLL:
            return shift_left(n, value, abs(amount))
        case datatypes.SRL:
            return value >> abs(amount)
        case datatypes.SRA:
            return signed(n, value) >> abs(amount) & mask(n)
        case _:
            raise Failure("integer.sail:24", "no pattern matches")


def shift_bits_forwards(shift: shift) -> Bits4:
    """Bit 30 and funct3.

    integer.sail:28
    """
    match shift:
        case datatypes.SLL:
            return 1
        case datatypes.SRL:
            return 0x5
        case datatypes.SRA:
            return 0xD
        case _:
            raise Failure("integer.sail:28", "no pattern matches")


def shift_bits_forwards_matches(shift: shift) -> bool:
    """integer.sail:28"""
    return True


def shift_bits_backwards(bits: Bits4) -> shift:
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


def shift_bits_backwards_matches(bits: Bits4) -> bool:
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


def shift_name_forwards(shift: shift) -> str:
    """integer.sail:29"""
    match shift:
        case datatypes.SLL:
            return "sll"
        case datatypes.SRL:
            return "srl"
        case datatypes.SRA:
            return "sra"
        case _:
            raise Failure("integer.sail:29", "no pattern matches")


def shift_name_forwards_matches(shift: shift) -> bool:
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


def encoding_forwards_OpImmediate(op: operation, rd: Bits5, rs1: Bits5, imm: Bits12) -> Bits32:
    """integer.sail:35"""
    if operation_bits_forwards_matches(op):
        return concat(7, concat(5, (imm << 5 | rs1) << 3 | operation_bits_forwards(op), rd), 0b0010011)
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_OpImmediate(op: operation, rd: Bits5, rs1: Bits5, imm: Bits12) -> bool:
    """integer.sail:35"""
    return operation_bits_forwards_matches(op)


def encoding_backwards_OpImmediate(bits: Bits32) -> instruction | None:
    """integer.sail:35"""
    if bits & 0x7F == 0x13 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        imm = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = operation_bits_backwards(bits >> 12 & 0x7)
        return OpImmediate(op, rd, rs1, imm)
    return None


def encoding_backwards_matches_OpImmediate(bits: Bits32) -> bool | None:
    """integer.sail:35"""
    if bits & 0x7F == 0x13 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        operation_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def immediate_mnemonic_forwards(operation: operation) -> str:
    """integer.sail:39"""
    if operation in _IMMEDIATE_MNEMONIC_FORWARDS:
        return _IMMEDIATE_MNEMONIC_FORWARDS[operation]
    raise Failure("integer.sail:39", "no pattern matches")


_IMMEDIATE_MNEMONIC_FORWARDS: dict[operation, str] = {
    ADD: "addi",
    SLT: "slti",
    SLTU: "sltiu",
    XOR: "xori",
    OR: "ori",
    AND: "andi",
}


def immediate_mnemonic_forwards_matches(operation: operation) -> bool:
    """integer.sail:39"""
    return _IMMEDIATE_MNEMONIC_FORWARDS_MATCHES.get(operation, False)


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


def assembly_forwards_OpImmediate(op: operation, rd: Bits5, rs1: Bits5, imm: Bits12) -> str:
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


def assembly_forwards_matches_OpImmediate(op: operation, rd: Bits5, rs1: Bits5, imm: Bits12) -> bool:
    """integer.sail:42"""
    return immediate_mnemonic_forwards_matches(op) and simm12_forwards_matches(imm)


def assembly_backwards_OpImmediate(text: str) -> instruction | None:
    """integer.sail:42"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and immediate_mnemonic_backwards_matches(text[:end]):
            op = immediate_mnemonic_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    rd = reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if simm12_backwards_matches(value):
                                imm = simm12_backwards(value)
                                return OpImmediate(op, rd, rs1, imm)
    return None


def assembly_backwards_OpImmediate_ADD() -> instruction:
    """integer.sail:45"""
    return OpImmediate(ADD, zero, zero, 0)


def assembly_backwards_OpImmediate_ADD_2(text: str) -> instruction | None:
    """integer.sail:46"""
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rd = reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm12_backwards_matches(value):
                    imm = simm12_backwards(value)
                    return OpImmediate(ADD, rd, zero, imm)
    return None


def assembly_backwards_OpImmediate_ADD_3(text: str) -> instruction | None:
    """integer.sail:47"""
    if text.startswith("mv "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rd = reg_backwards(text[3:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(ADD, rd, rs, 0)
    return None


def assembly_backwards_OpImmediate_XOR(text: str) -> instruction | None:
    """integer.sail:48"""
    if text.startswith("not "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(XOR, rd, rs, 0xFFF)
    return None


def assembly_backwards_OpImmediate_SLTU(text: str) -> instruction | None:
    """integer.sail:49"""
    if text.startswith("seqz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(SLTU, rd, rs, 1)
    return None


def assembly_backwards_OpImmediate_AND(text: str) -> instruction | None:
    """integer.sail:50"""
    if text.startswith("zext.b "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return OpImmediate(AND, rd, rs, 0xFF)
    return None


def encoding_forwards_ShiftImmediate(shift: shift, rd: Bits5, rs1: Bits5, shamt: Bits6) -> Bits32:
    """integer.sail:56"""
    bits = shift_bits_forwards(shift)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 4) << 6 | shamt) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0010011


def encoding_backwards_ShiftImmediate(bits: Bits32) -> instruction | None:
    """integer.sail:56"""
    if bits & 0xBC00007F == 0x13:
        bit30 = bits >> 30 & 1
        shamt = bits >> 20 & 0x3F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return ShiftImmediate(shift_bits_backwards(value), rd, rs1, shamt)
    return None


def encoding_backwards_matches_ShiftImmediate(bits: Bits32) -> bool:
    """integer.sail:56"""
    return (
        bits & 0xBC00007F == 0x13 and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7))
    )


def assembly_forwards_ShiftImmediate(op: shift, rd: Bits5, rs1: Bits5, shamt: Bits6) -> str:
    """integer.sail:62"""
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


def assembly_forwards_matches_ShiftImmediate(op: shift, rd: Bits5, rs1: Bits5, shamt: Bits6) -> bool:
    """integer.sail:62"""
    return uimm6_forwards_matches(shamt)


def assembly_backwards_ShiftImmediate(text: str) -> instruction | None:
    """integer.sail:62"""
    for end in range(len(text), -1, -1):
        if text.startswith("i ", end) and shift_name_backwards_matches(text[:end]):
            op = shift_name_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                    rd = reg_backwards(text[end + 2:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if uimm6_backwards_matches(value):
                                shamt = uimm6_backwards(value)
                                return ShiftImmediate(op, rd, rs1, shamt)
    return None


def encoding_forwards_LoadUpper(rd: Bits5, imm: Bits20) -> Bits32:
    """integer.sail:69"""
    return (imm << 5 | rd) << 7 | 0b0110111


def encoding_backwards_LoadUpper(bits: Bits32) -> instruction | None:
    """integer.sail:69"""
    if bits & 0x7F == 0x37:
        imm = bits >> 12 & 0xFFFFF
        rd = bits >> 7 & 0x1F
        return LoadUpper(rd, imm)
    return None


def assembly_forwards_LoadUpper(rd: Bits5, imm: Bits20) -> str:
    """integer.sail:73"""
    if hex20_forwards_matches(imm):
        return "lui " + reg_forwards(rd) + ", " + hex20_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_LoadUpper(rd: Bits5, imm: Bits20) -> bool:
    """integer.sail:73"""
    return hex20_forwards_matches(imm)


def assembly_backwards_LoadUpper(text: str) -> instruction | None:
    """integer.sail:73"""
    if text.startswith("lui "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if hex20_backwards_matches(value):
                    imm = hex20_backwards(value)
                    return LoadUpper(rd, imm)
    return None


def assembly_backwards_LoadUpper_2(text: str) -> instruction | None:
    """integer.sail:76"""
    if text.startswith("li "):
        for end in range(len(text), 2, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[3:end]):
                rd = reg_backwards(text[3:end])
                value = text[end + 2:]
                if simm32_backwards_matches(value):
                    imm = simm32_backwards(value)
                    if imm & 0xFFF == 0:
                        return LoadUpper(rd, imm >> 12 & 0xFFFFF)
    return None


def encoding_forwards_AddUpperToPC(rd: Bits5, imm: Bits20) -> Bits32:
    """integer.sail:82"""
    return (imm << 5 | rd) << 7 | 0b0010111


def encoding_backwards_AddUpperToPC(bits: Bits32) -> instruction | None:
    """integer.sail:82"""
    if bits & 0x7F == 0x17:
        imm = bits >> 12 & 0xFFFFF
        rd = bits >> 7 & 0x1F
        return AddUpperToPC(rd, imm)
    return None


def assembly_forwards_AddUpperToPC(rd: Bits5, imm: Bits20) -> str:
    """integer.sail:86"""
    if hex20_forwards_matches(imm):
        return "auipc " + reg_forwards(rd) + ", " + hex20_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_AddUpperToPC(rd: Bits5, imm: Bits20) -> bool:
    """integer.sail:86"""
    return hex20_forwards_matches(imm)


def assembly_backwards_AddUpperToPC(text: str) -> instruction | None:
    """integer.sail:86"""
    if text.startswith("auipc "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                rd = reg_backwards(text[6:end])
                value = text[end + 2:]
                if hex20_backwards_matches(value):
                    imm = hex20_backwards(value)
                    return AddUpperToPC(rd, imm)
    return None


def encoding_forwards_Op(op: operation, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """integer.sail:92"""
    match op:
        case _ if operation_bits_forwards_matches(op):
            return concat(7, concat(5, (rs2 << 5 | rs1) << 3 | operation_bits_forwards(op), rd), 0b0110011)
        case datatypes.SUB:
            return ((((0b0100000 << 5 | rs2) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0110011
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_Op(op: operation, rd: Bits5, rs1: Bits5, rs2: Bits5) -> bool:
    """integer.sail:92"""
    match op:
        case _ if operation_bits_forwards_matches(op):
            return True
        case datatypes.SUB:
            return True
        case _:
            return False


def encoding_backwards_Op(bits: Bits32) -> instruction | None:
    """integer.sail:92"""
    if bits & 0xFE00007F == 0x33 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = operation_bits_backwards(bits >> 12 & 0x7)
        return Op(op, rd, rs1, rs2)
    return None


def encoding_backwards_matches_Op(bits: Bits32) -> bool | None:
    """integer.sail:92"""
    if bits & 0xFE00007F == 0x33 and operation_bits_backwards_matches(bits >> 12 & 0x7):
        operation_bits_backwards(bits >> 12 & 0x7)
        return True
    return None


def encoding_backwards_Op_SUB(bits: Bits32) -> instruction | None:
    """integer.sail:93"""
    if bits & 0xFE00707F == 0x40000033:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return Op(SUB, rd, rs1, rs2)
    return None


def operation_name_forwards(operation: operation) -> str:
    """integer.sail:97"""
    return _OPERATION_NAME_FORWARDS[operation]


_OPERATION_NAME_FORWARDS: dict[operation, str] = {
    ADD: "add",
    SUB: "sub",
    SLT: "slt",
    SLTU: "sltu",
    XOR: "xor",
    OR: "or",
    AND: "and",
}


def operation_name_forwards_matches(operation: operation) -> bool:
    """integer.sail:97"""
    return True


def operation_name_backwards(text: str) -> operation:
    """integer.sail:97"""
    if text in _OPERATION_NAME_BACKWARDS:
        return _OPERATION_NAME_BACKWARDS[text]
    raise Failure("integer.sail:97", "no pattern matches")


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
    """integer.sail:97"""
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


def assembly_forwards_Op(op: operation, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """integer.sail:100"""
    return (
        operation_name_forwards(op)
        + " "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )


def assembly_backwards_Op(text: str) -> instruction | None:
    """integer.sail:100"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and operation_name_backwards_matches(text[:end]):
            op = operation_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    rd = reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Op(op, rd, rs1, rs2)
    return None


def assembly_backwards_Op_SUB(text: str) -> instruction | None:
    """integer.sail:103"""
    if text.startswith("neg "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SUB, rd, zero, rs)
    return None


def assembly_backwards_Op_SLTU(text: str) -> instruction | None:
    """integer.sail:104"""
    if text.startswith("snez "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SLTU, rd, zero, rs)
    return None


def assembly_backwards_Op_SLT(text: str) -> instruction | None:
    """integer.sail:105"""
    if text.startswith("sltz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SLT, rd, rs, zero)
    return None


def assembly_backwards_Op_SLT_2(text: str) -> instruction | None:
    """integer.sail:106"""
    if text.startswith("sgtz "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Op(SLT, rd, zero, rs)
    return None


def assembly_backwards_Op_SLT_3(text: str) -> instruction | None:
    """integer.sail:107"""
    if text.startswith("sgt "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[4:end]):
                rd = reg_backwards(text[4:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        a = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            b = reg_backwards(value)
                            return Op(SLT, rd, b, a)
    return None


def assembly_backwards_Op_SLTU_2(text: str) -> instruction | None:
    """integer.sail:108"""
    if text.startswith("sgtu "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        a = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            b = reg_backwards(value)
                            return Op(SLTU, rd, b, a)
    return None


def encoding_forwards_Shift(shift: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """integer.sail:114"""
    bits = shift_bits_forwards(shift)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 5) << 5 | rs2) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0110011


def encoding_backwards_Shift(bits: Bits32) -> instruction | None:
    """integer.sail:114"""
    if bits & 0xBE00007F == 0x33:
        bit30 = bits >> 30 & 1
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return Shift(shift_bits_backwards(value), rd, rs1, rs2)
    return None


def encoding_backwards_matches_Shift(bits: Bits32) -> bool:
    """integer.sail:114"""
    return (
        bits & 0xBE00007F == 0x33 and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7))
    )


def assembly_forwards_Shift(op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """integer.sail:120"""
    return (
        shift_name_forwards(op) + " " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)
    )


def assembly_backwards_Shift(text: str) -> instruction | None:
    """integer.sail:120"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and shift_name_backwards_matches(text[:end]):
            op = shift_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                    rd = reg_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return Shift(op, rd, rs1, rs2)
    return None


def encoding_forwards_AddImmediateWord(rd: Bits5, rs1: Bits5, imm: Bits12) -> Bits32:
    """integer.sail:133"""
    return (((imm << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0011011


def encoding_backwards_AddImmediateWord(bits: Bits32) -> instruction | None:
    """integer.sail:133"""
    if bits & 0x707F == 0x1B:
        imm = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return AddImmediateWord(rd, rs1, imm)
    return None


def assembly_forwards_AddImmediateWord(rd: Bits5, rs1: Bits5, imm: Bits12) -> str:
    """integer.sail:137"""
    if simm12_forwards_matches(imm):
        return "addiw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + simm12_forwards(imm)
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_AddImmediateWord(rd: Bits5, rs1: Bits5, imm: Bits12) -> bool:
    """integer.sail:137"""
    return simm12_forwards_matches(imm)


def assembly_backwards_AddImmediateWord(text: str) -> instruction | None:
    """integer.sail:137"""
    if text.startswith("addiw "):
        for end in range(len(text), 5, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[6:end]):
                rd = reg_backwards(text[6:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if simm12_backwards_matches(value):
                            imm = simm12_backwards(value)
                            return AddImmediateWord(rd, rs1, imm)
    return None


def assembly_backwards_AddImmediateWord_2(text: str) -> instruction | None:
    """integer.sail:140"""
    if text.startswith("sext.w "):
        for end in range(len(text), 6, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[7:end]):
                rd = reg_backwards(text[7:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return AddImmediateWord(rd, rs, 0)
    return None


def encoding_forwards_ShiftImmediateWord(shift: shift, rd: Bits5, rs1: Bits5, shamt: Bits5) -> Bits32:
    """integer.sail:146"""
    bits = shift_bits_forwards(shift)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 5) << 5 | shamt) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0011011


def encoding_backwards_ShiftImmediateWord(bits: Bits32) -> instruction | None:
    """integer.sail:146"""
    if bits & 0xBE00007F == 0x1B:
        bit30 = bits >> 30 & 1
        shamt = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return ShiftImmediateWord(shift_bits_backwards(value), rd, rs1, shamt)
    return None


def encoding_backwards_matches_ShiftImmediateWord(bits: Bits32) -> bool:
    """integer.sail:146"""
    return (
        bits & 0xBE00007F == 0x1B and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7))
    )


def assembly_forwards_ShiftImmediateWord(op: shift, rd: Bits5, rs1: Bits5, shamt: Bits5) -> str:
    """integer.sail:152"""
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


def assembly_forwards_matches_ShiftImmediateWord(op: shift, rd: Bits5, rs1: Bits5, shamt: Bits5) -> bool:
    """integer.sail:152"""
    return uimm5_forwards_matches(shamt)


def assembly_backwards_ShiftImmediateWord(text: str) -> instruction | None:
    """integer.sail:152"""
    for end in range(len(text), -1, -1):
        if text.startswith("iw ", end) and shift_name_backwards_matches(text[:end]):
            op = shift_name_backwards(text[:end])
            for end_2 in range(len(text), end + 2, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 3:end_2]):
                    rd = reg_backwards(text[end + 3:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if uimm5_backwards_matches(value):
                                shamt = uimm5_backwards(value)
                                return ShiftImmediateWord(op, rd, rs1, shamt)
    return None


def encoding_forwards_AddWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """integer.sail:159"""
    return (((rs2 << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0111011


def encoding_backwards_AddWord(bits: Bits32) -> instruction | None:
    """integer.sail:159"""
    if bits & 0xFE00707F == 0x3B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return AddWord(rd, rs1, rs2)
    return None


def assembly_forwards_AddWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """integer.sail:163"""
    return "addw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)


def assembly_backwards_AddWord(text: str) -> instruction | None:
    """integer.sail:163"""
    if text.startswith("addw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return AddWord(rd, rs1, rs2)
    return None


def encoding_forwards_SubtractWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """integer.sail:169"""
    return ((((0b0100000 << 5 | rs2) << 5 | rs1) << 3) << 5 | rd) << 7 | 0b0111011


def encoding_backwards_SubtractWord(bits: Bits32) -> instruction | None:
    """integer.sail:169"""
    if bits & 0xFE00707F == 0x4000003B:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        return SubtractWord(rd, rs1, rs2)
    return None


def assembly_forwards_SubtractWord(rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """integer.sail:173"""
    return "subw " + reg_forwards(rd) + ", " + reg_forwards(rs1) + ", " + reg_forwards(rs2)


def assembly_backwards_SubtractWord(text: str) -> instruction | None:
    """integer.sail:173"""
    if text.startswith("subw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rs1 = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            rs2 = reg_backwards(value)
                            return SubtractWord(rd, rs1, rs2)
    return None


def assembly_backwards_SubtractWord_2(text: str) -> instruction | None:
    """integer.sail:175"""
    if text.startswith("negw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return SubtractWord(rd, zero, rs)
    return None


def encoding_forwards_ShiftWord(shift: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """integer.sail:181"""
    bits = shift_bits_forwards(shift)
    bit30 = bits >> 3 & 1
    funct3 = bits & 0x7
    return (((((bit30 << 5) << 5 | rs2) << 5 | rs1) << 3 | funct3) << 5 | rd) << 7 | 0b0111011


def encoding_backwards_ShiftWord(bits: Bits32) -> instruction | None:
    """integer.sail:181"""
    if bits & 0xBE00007F == 0x3B:
        bit30 = bits >> 30 & 1
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        funct3 = bits >> 12 & 0x7
        rd = bits >> 7 & 0x1F
        value = bit30 << 3 | funct3
        if shift_bits_backwards_matches(value):
            return ShiftWord(shift_bits_backwards(value), rd, rs1, rs2)
    return None


def encoding_backwards_matches_ShiftWord(bits: Bits32) -> bool:
    """integer.sail:181"""
    return (
        bits & 0xBE00007F == 0x3B and shift_bits_backwards_matches((bits >> 30 & 1) << 3 | (bits >> 12 & 0x7))
    )


def assembly_forwards_ShiftWord(op: shift, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """integer.sail:187"""
    return (
        shift_name_forwards(op)
        + "w "
        + reg_forwards(rd)
        + ", "
        + reg_forwards(rs1)
        + ", "
        + reg_forwards(rs2)
    )


def assembly_backwards_ShiftWord(text: str) -> instruction | None:
    """integer.sail:187"""
    for end in range(len(text), -1, -1):
        if text.startswith("w ", end) and shift_name_backwards_matches(text[:end]):
            op = shift_name_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                    rd = reg_backwards(text[end + 2:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 2:end_3]):
                            rs1 = reg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if reg_backwards_matches(value):
                                rs2 = reg_backwards(value)
                                return ShiftWord(op, rd, rs1, rs2)
    return None
