# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of branch.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    BLR,
    BR,
    RET,
    Bits2,
    Bits4,
    Bits5,
    Bits32,
    Branch,
    BranchConditional,
    BranchRegister,
    CompareAndBranch,
    TestAndBranch,
    instruction,
    jump_op,
)
from .condition import condition_name_backwards, condition_name_backwards_matches, condition_name_forwards
from .fields import (
    flag_backwards,
    flag_forwards,
    sf_backwards,
    sf_forwards,
    simm16_forwards,
    simm16_forwards_matches,
    simm21_forwards,
    simm21_forwards_matches,
    simm28_forwards,
    simm28_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)
from .operands import (
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    label_backwards,
    label_backwards_matches,
    label_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def encoding_forwards_Branch(link: bool, number: int) -> Bits32:
    """branch.sail:9"""
    if simm28_forwards_matches(number):
        bits = simm28_forwards(number)
        if bits & 0x3 == 0:
            imm26 = bits >> 2 & 0x3FFFFFF
            return (flag_forwards(link) << 5 | 0b00101) << 26 | imm26
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Branch(link: bool, number: int) -> bool:
    """branch.sail:9"""
    return simm28_forwards_matches(number) and simm28_forwards(number) & 0x3 == 0


def encoding_backwards_Branch(bits: Bits32) -> instruction | None:
    """branch.sail:9"""
    if bits & 0x7C000000 == 0x14000000:
        imm26 = bits & 0x3FFFFFF
        link = flag_backwards(bits >> 31 & 1)
        return Branch(link, (imm26 << 2 ^ 0x8000000) - 0x8000000)
    return None


def assembly_forwards_Branch(holds: bool, offset: int) -> str:
    """branch.sail:16"""
    if not holds:
        return "b " + label_forwards(offset)
    if holds:
        return "bl " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_Branch(holds: bool, offset: int) -> bool:
    """branch.sail:16"""
    if not holds:
        return True
    return holds


def assembly_backwards_Branch(text: str) -> instruction | None:
    """branch.sail:16"""
    if text.startswith("b ") and label_backwards_matches(text[2:]):
        offset = label_backwards(text[2:])
        return Branch(False, offset)
    return None


def assembly_backwards_Branch_2(text: str) -> instruction | None:
    """branch.sail:17"""
    if text.startswith("bl ") and label_backwards_matches(text[3:]):
        offset = label_backwards(text[3:])
        return Branch(True, offset)
    return None


def encoding_forwards_BranchConditional(cond: Bits4, number: int) -> Bits32:
    """branch.sail:23"""
    if simm21_forwards_matches(number):
        bits = simm21_forwards(number)
        if bits & 0x3 == 0:
            imm19 = bits >> 2 & 0x7FFFF
            return ((0x54 << 19 | imm19) << 1) << 4 | cond
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_BranchConditional(cond: Bits4, number: int) -> bool:
    """branch.sail:23"""
    return simm21_forwards_matches(number) and simm21_forwards(number) & 0x3 == 0


def encoding_backwards_BranchConditional(bits: Bits32) -> instruction | None:
    """branch.sail:23"""
    if bits & 0xFF000010 == 0x54000000:
        imm19 = bits >> 5 & 0x7FFFF
        cond = bits & 0xF
        return BranchConditional(cond, (imm19 << 2 ^ 0x100000) - 0x100000)
    return None


def assembly_forwards_BranchConditional(cond: Bits4, offset: int) -> str:
    """branch.sail:28"""
    return "b." + condition_name_forwards(cond) + " " + label_forwards(offset)


def assembly_backwards_BranchConditional(text: str) -> instruction | None:
    """branch.sail:28"""
    if text.startswith("b."):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and condition_name_backwards_matches(text[2:end]):
                cond = condition_name_backwards(text[2:end])
                value = text[end + 1:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return BranchConditional(cond, offset)
    return None


def assembly_backwards_BranchConditional_2(text: str) -> instruction | None:
    """branch.sail:29"""
    if text.startswith("b"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and condition_name_backwards_matches(text[1:end]):
                cond = condition_name_backwards(text[1:end])
                value = text[end + 1:]
                if label_backwards_matches(value):
                    offset = label_backwards(value)
                    return BranchConditional(cond, offset)
    return None


def encoding_forwards_CompareAndBranch(if_nonzero: bool, datasize: int, t: Bits5, number: int) -> Bits32:
    """branch.sail:35"""
    if simm21_forwards_matches(number):
        bits = simm21_forwards(number)
        if bits & 0x3 == 0:
            imm19 = bits >> 2 & 0x7FFFF
            return (
                (((sf_forwards(datasize) << 6 | 0b011010) << 1 | flag_forwards(if_nonzero)) << 19 | imm19)
                << 5
                | t
            )
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_CompareAndBranch(
    if_nonzero: bool,
    datasize: int,
    t: Bits5,
    number: int,
) -> bool:
    """branch.sail:35"""
    return simm21_forwards_matches(number) and simm21_forwards(number) & 0x3 == 0


def encoding_backwards_CompareAndBranch(bits: Bits32) -> instruction | None:
    """branch.sail:35"""
    if bits & 0x7E000000 == 0x34000000:
        imm19 = bits >> 5 & 0x7FFFF
        t = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        if_nonzero = flag_backwards(bits >> 24 & 1)
        return CompareAndBranch(if_nonzero, datasize, t, (imm19 << 2 ^ 0x100000) - 0x100000)
    return None


def zero_suffix_forwards(flag: bool) -> str:
    """branch.sail:41"""
    if not flag:
        return "z"
    return "nz"


def zero_suffix_forwards_matches(flag: bool) -> bool:
    """branch.sail:41"""
    return True


def zero_suffix_backwards(text: str) -> bool:
    """branch.sail:41"""
    match text:
        case "z":
            return False
        case "nz":
            return True
        case _:
            raise Failure("branch.sail:41", "no pattern matches")


def zero_suffix_backwards_matches(text: str) -> bool:
    """branch.sail:41"""
    match text:
        case "z":
            return True
        case "nz":
            return True
        case _:
            return False


def assembly_forwards_CompareAndBranch(if_nonzero: bool, datasize: int, t: Bits5, offset: int) -> str:
    """branch.sail:43"""
    if one_reg_forwards_matches(datasize, t):
        return (
            "cb"
            + zero_suffix_forwards(if_nonzero)
            + " "
            + one_reg_forwards(datasize, t)
            + ", "
            + label_forwards(offset)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_CompareAndBranch(
    if_nonzero: bool,
    datasize: int,
    t: Bits5,
    offset: int,
) -> bool:
    """branch.sail:43"""
    return one_reg_forwards_matches(datasize, t)


def assembly_backwards_CompareAndBranch(text: str) -> instruction | None:
    """branch.sail:43"""
    if text.startswith("cb"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and zero_suffix_backwards_matches(text[2:end]):
                if_nonzero = zero_suffix_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and one_reg_backwards_matches(text[end + 1:end_2]):
                        datasize, t = one_reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if label_backwards_matches(value):
                            offset = label_backwards(value)
                            return CompareAndBranch(if_nonzero, datasize, t, offset)
    return None


def encoding_forwards_TestAndBranch(if_nonzero: bool, t: Bits5, number: int, number_2: int) -> Bits32:
    """branch.sail:51"""
    if uimm6_forwards_matches(number):
        bits = uimm6_forwards(number)
        if simm16_forwards_matches(number_2):
            b5 = bits >> 5 & 1
            b40 = bits & 0x1F
            bits = simm16_forwards(number_2)
            if bits & 0x3 == 0:
                imm14 = bits >> 2 & 0x3FFF
                return (
                    ((((b5 << 6 | 0b011011) << 1 | flag_forwards(if_nonzero)) << 5 | b40) << 14 | imm14) << 5
                    | t
                )
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_TestAndBranch(if_nonzero: bool, t: Bits5, number: int, number_2: int) -> bool:
    """branch.sail:51"""
    if uimm6_forwards_matches(number):
        uimm6_forwards(number)
        if simm16_forwards_matches(number_2) and simm16_forwards(number_2) & 0x3 == 0:
            return True
    return False


def encoding_backwards_TestAndBranch(bits: Bits32) -> instruction | None:
    """branch.sail:51"""
    if bits & 0x7E000000 == 0x36000000:
        b5 = bits >> 31 & 1
        b40 = bits >> 19 & 0x1F
        imm14 = bits >> 5 & 0x3FFF
        t = bits & 0x1F
        if_nonzero = flag_backwards(bits >> 24 & 1)
        return TestAndBranch(if_nonzero, t, b5 << 5 | b40, (imm14 << 2 ^ 0x8000) - 0x8000)
    return None


def tested_size(position: int) -> int:
    """branch.sail:54"""
    return 32 if position < 32 else 64


def tested_bit_forwards(t: Bits5, position: int) -> str:
    """branch.sail:61"""
    return one_reg_forwards(tested_size(position), t) + ", " + imm_forwards(position)


def tested_bit_forwards_matches(bits: Bits5, number: int) -> bool:
    """branch.sail:61"""
    return True


def tested_bit_backwards(text: str) -> tuple[Bits5, int]:
    """branch.sail:61"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and one_reg_backwards_matches(text[:end]):
            datasize, t = one_reg_backwards(text[:end])
            value = text[end + 2:]
            if imm_backwards_matches(value):
                position = imm_backwards(value)
                if position < datasize:
                    return t, position
    raise Failure("branch.sail:61", "no pattern matches")


def tested_bit_backwards_matches(text: str) -> bool:
    """branch.sail:61"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and one_reg_backwards_matches(text[:end]):
            datasize, _ = one_reg_backwards(text[:end])
            value = text[end + 2:]
            if imm_backwards_matches(value):
                position = imm_backwards(value)
                if position < datasize:
                    return True
    return False


def assembly_forwards_TestAndBranch(if_nonzero: bool, t: Bits5, position: int, offset: int) -> str:
    """branch.sail:66"""
    return (
        "tb"
        + zero_suffix_forwards(if_nonzero)
        + " "
        + tested_bit_forwards(t, position)
        + ", "
        + label_forwards(offset)
    )


def assembly_backwards_TestAndBranch(text: str) -> instruction | None:
    """branch.sail:66"""
    if text.startswith("tb"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and zero_suffix_backwards_matches(text[2:end]):
                if_nonzero = zero_suffix_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and tested_bit_backwards_matches(text[end + 1:end_2]):
                        t, position = tested_bit_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if label_backwards_matches(value):
                            offset = label_backwards(value)
                            return TestAndBranch(if_nonzero, t, position, offset)
    return None


def jump_op_field_forwards(jump_op: jump_op) -> Bits2:
    """branch.sail:75"""
    match jump_op:
        case datatypes.BR:
            return 0b00
        case datatypes.BLR:
            return 0b01
        case datatypes.RET:
            return 0b10
        case _:
            raise Failure("branch.sail:75", "no pattern matches")


def jump_op_field_forwards_matches(jump_op: jump_op) -> bool:
    """branch.sail:75"""
    return True


def jump_op_field_backwards(bits: Bits2) -> jump_op:
    """branch.sail:75"""
    match bits:
        case 0b00:
            return BR
        case 0b01:
            return BLR
        case 0b10:
            return RET
        case _:
            raise Failure("branch.sail:75", "no pattern matches")


def jump_op_field_backwards_matches(bits: Bits2) -> bool:
    """branch.sail:75"""
    match bits:
        case 0b00:
            return True
        case 0b01:
            return True
        case 0b10:
            return True
        case _:
            return False


def encoding_forwards_BranchRegister(op: jump_op, n: Bits5) -> Bits32:
    """branch.sail:77"""
    return (((0x1AC << 2 | jump_op_field_forwards(op)) << 11 | 0x7C0) << 5 | n) << 5


def encoding_backwards_BranchRegister(bits: Bits32) -> instruction | None:
    """branch.sail:77"""
    if bits & 0xFF9FFC1F == 0xD61F0000 and jump_op_field_backwards_matches(bits >> 21 & 0x3):
        n = bits >> 5 & 0x1F
        op = jump_op_field_backwards(bits >> 21 & 0x3)
        return BranchRegister(op, n)
    return None


def jump_name_forwards(jump_op: jump_op) -> str:
    """branch.sail:88"""
    match jump_op:
        case datatypes.BR:
            return "br"
        case datatypes.BLR:
            return "blr"
        case datatypes.RET:
            return "ret"
        case _:
            raise Failure("branch.sail:88", "no pattern matches")


def jump_name_forwards_matches(jump_op: jump_op) -> bool:
    """branch.sail:88"""
    return True


def jump_name_backwards(text: str) -> jump_op:
    """branch.sail:88"""
    match text:
        case "br":
            return BR
        case "blr":
            return BLR
        case "ret":
            return RET
        case _:
            raise Failure("branch.sail:88", "no pattern matches")


def jump_name_backwards_matches(text: str) -> bool:
    """branch.sail:88"""
    match text:
        case "br":
            return True
        case "blr":
            return True
        case "ret":
            return True
        case _:
            return False


def assembly_forwards_BranchRegister(op: jump_op, n: Bits5) -> str:
    """branch.sail:90"""
    match op, n:
        case datatypes.RET, 0b11110:
            return "ret"
        case _ if xreg_forwards_matches(n):
            return jump_name_forwards(op) + " " + xreg_forwards(n)
        case _:
            raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_BranchRegister(op: jump_op, n: Bits5) -> bool:
    """branch.sail:90"""
    match op, n:
        case datatypes.RET, 0b11110:
            return True
        case _ if xreg_forwards_matches(n):
            return True
        case _:
            return False


def assembly_backwards_BranchRegister(text: str) -> instruction | None:
    """branch.sail:91"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and jump_name_backwards_matches(text[:end]):
            op = jump_name_backwards(text[:end])
            value = text[end + 1:]
            if xreg_backwards_matches(value):
                n = xreg_backwards(value)
                return BranchRegister(op, n)
    return None
