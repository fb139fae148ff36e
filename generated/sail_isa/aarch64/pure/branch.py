# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of branch.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import BLR, BR, RET, jump_op
from .condition import condition_name_forwards
from .fields import (
    flag_forwards,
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
    label_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_forwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def encoding_forwards_Branch(link: bool, field: int) -> int:
    """branch.sail:9"""
    if simm28_forwards_matches(field):
        bits = simm28_forwards(field)
        if bits & 0x3 == 0:
            imm26 = bits >> 2 & 0x3FFFFFF
            return (flag_forwards(link) << 5 | 0b00101) << 26 | imm26
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_Branch(field: bool, offset: int) -> str:
    """branch.sail:16"""
    if not field:
        return "b " + label_forwards(offset)
    if field:
        return "bl " + label_forwards(offset)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_BranchConditional(cond: int, field: int) -> int:
    """branch.sail:23"""
    if simm21_forwards_matches(field):
        bits = simm21_forwards(field)
        if bits & 0x3 == 0:
            imm19 = bits >> 2 & 0x7FFFF
            return ((0x54 << 19 | imm19) << 1) << 4 | cond
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_BranchConditional(cond: int, offset: int) -> str:
    """branch.sail:28"""
    return "b." + condition_name_forwards(cond) + " " + label_forwards(offset)


def encoding_forwards_CompareAndBranch(if_nonzero: bool, datasize: int, t: int, field: int) -> int:
    """branch.sail:35"""
    if simm21_forwards_matches(field):
        bits = simm21_forwards(field)
        if bits & 0x3 == 0:
            imm19 = bits >> 2 & 0x7FFFF
            return (
                (((sf_forwards(datasize) << 6 | 0b011010) << 1 | flag_forwards(if_nonzero)) << 19 | imm19)
                << 5
                | t
            )
    raise Failure("instruction.sail:7", "no pattern matches")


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
    if text == "z":
        return False
    if text == "nz":
        return True
    raise Failure("branch.sail:41", "no pattern matches")


def zero_suffix_backwards_matches(text: str) -> bool:
    """branch.sail:41"""
    if text == "z":
        return True
    return text == "nz"


def assembly_forwards_CompareAndBranch(if_nonzero: bool, datasize: int, t: int, offset: int) -> str:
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


def encoding_forwards_TestAndBranch(if_nonzero: bool, t: int, field: int, field_: int) -> int:
    """branch.sail:51"""
    if uimm6_forwards_matches(field):
        bits = uimm6_forwards(field)
        if simm16_forwards_matches(field_):
            b5 = bits >> 5 & 1
            b40 = bits & 0x1F
            bits = simm16_forwards(field_)
            if bits & 0x3 == 0:
                imm14 = bits >> 2 & 0x3FFF
                return (
                    ((((b5 << 6 | 0b011011) << 1 | flag_forwards(if_nonzero)) << 5 | b40) << 14 | imm14) << 5
                    | t
                )
    raise Failure("instruction.sail:7", "no pattern matches")


def tested_size(position: int) -> int:
    """branch.sail:54"""
    return 32 if position < 32 else 64


def tested_bit_forwards(t: int, position: int) -> str:
    """branch.sail:61"""
    return one_reg_forwards(tested_size(position), t) + ", " + imm_forwards(position)


def tested_bit_forwards_matches(bits: int, number: int) -> bool:
    """branch.sail:61"""
    return True


def tested_bit_backwards(text: str) -> tuple[int, int]:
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


def assembly_forwards_TestAndBranch(if_nonzero: bool, t: int, position: int, offset: int) -> str:
    """branch.sail:66"""
    return (
        "tb"
        + zero_suffix_forwards(if_nonzero)
        + " "
        + tested_bit_forwards(t, position)
        + ", "
        + label_forwards(offset)
    )


def jump_op_field_forwards(value: jump_op) -> int:
    """branch.sail:75"""
    if value is BR:
        return 0b00
    if value is BLR:
        return 0b01
    return 0b10


def jump_op_field_forwards_matches(value: jump_op) -> bool:
    """branch.sail:75"""
    return True


def jump_op_field_backwards(bits: int) -> jump_op:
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


def jump_op_field_backwards_matches(bits: int) -> bool:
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


def encoding_forwards_BranchRegister(op: jump_op, n: int) -> int:
    """branch.sail:77"""
    return (((0x1AC << 2 | jump_op_field_forwards(op)) << 11 | 0x7C0) << 5 | n) << 5


def jump_name_forwards(value: jump_op) -> str:
    """branch.sail:88"""
    if value is BR:
        return "br"
    if value is BLR:
        return "blr"
    return "ret"


def jump_name_forwards_matches(value: jump_op) -> bool:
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


def assembly_forwards_BranchRegister(op: jump_op, n: int) -> str:
    """branch.sail:90"""
    if op is RET and n == 0b11110:
        return "ret"
    if xreg_forwards_matches(n):
        return jump_name_forwards(op) + " " + xreg_forwards(n)
    raise Failure("instruction.sail:14", "no pattern matches")
