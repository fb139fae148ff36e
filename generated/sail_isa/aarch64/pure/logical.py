# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of logical.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, mask, signed

from ..datatypes import AND, ANDS, ORR, XOR, Shift_LSL, logical_op, shift_type
from .bitmask import bitmask_forwards, bitmask_forwards_matches
from .fields import flag_forwards, sf_forwards, uimm6_forwards, uimm6_forwards_matches
from .move import MoveWidePreferred
from .operands import (
    imm_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_forwards_matches,
    one_reg_sp_forwards,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    wreg_backwards,
    wreg_backwards_matches,
    wreg_forwards,
    wreg_forwards_matches,
    wreg_sp_backwards,
    wreg_sp_backwards_matches,
    wreg_sp_forwards,
    wreg_sp_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
    xreg_sp_backwards,
    xreg_sp_backwards_matches,
    xreg_sp_forwards,
    xreg_sp_forwards_matches,
)
from .shift_extend import optional_shift_forwards, shift_field_forwards


def logical_op_field_forwards(value: logical_op) -> int:
    """logical.sail:5"""
    if value is AND:
        return 0b00
    if value is ORR:
        return 0b01
    if value is XOR:
        return 0b10
    return 0b11


def logical_op_field_forwards_matches(value: logical_op) -> bool:
    """logical.sail:5"""
    return True


def logical_op_field_backwards(bits: int) -> logical_op:
    """logical.sail:5"""
    match bits:
        case 0b00:
            return AND
        case 0b01:
            return ORR
        case 0b10:
            return XOR
        case _:
            return ANDS


def logical_op_field_backwards_matches(bits: int) -> bool:
    """logical.sail:5"""
    return True


def logical_name_forwards(value: logical_op, flag: bool) -> str:
    """The flag says that the second operand is inverted.

    logical.sail:20
    """
    if value is AND and not flag:
        return "and"
    if value is AND and flag:
        return "bic"
    if value is ORR and not flag:
        return "orr"
    if value is ORR and flag:
        return "orn"
    if value is XOR and not flag:
        return "eor"
    if value is XOR and flag:
        return "eon"
    if value is ANDS and not flag:
        return "ands"
    return "bics"


def logical_name_forwards_matches(value: logical_op, flag: bool) -> bool:
    """logical.sail:20"""
    return True


def logical_name_backwards(text: str) -> tuple[logical_op, bool]:
    """The flag says that the second operand is inverted.

    logical.sail:20
    """
    if text in _LOGICAL_NAME_BACKWARDS:
        return _LOGICAL_NAME_BACKWARDS[text]
    raise Failure("logical.sail:20", "no pattern matches")


_LOGICAL_NAME_BACKWARDS: dict[str, tuple[logical_op, bool]] = {
    "and": (AND, False),
    "bic": (AND, True),
    "orr": (ORR, False),
    "orn": (ORR, True),
    "eor": (XOR, False),
    "eon": (XOR, True),
    "ands": (ANDS, False),
    "bics": (ANDS, True),
}


def logical_name_backwards_matches(text: str) -> bool:
    """logical.sail:20"""
    return _LOGICAL_NAME_BACKWARDS_MATCHES.get(text, False)


_LOGICAL_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "and": True,
    "bic": True,
    "orr": True,
    "orn": True,
    "eor": True,
    "eon": True,
    "ands": True,
    "bics": True,
}


def encoding_forwards_LogicalImmediate(op: logical_op, datasize: int, d: int, n: int, mask: int) -> int:
    """logical.sail:35"""
    if (datasize == 64 or mask >> 32 & 0xFFFFFFFF == mask & 0xFFFFFFFF) and bitmask_forwards_matches(mask):
        return concat(
            5,
            concat(
                5,
                ((sf_forwards(datasize) << 2 | logical_op_field_forwards(op)) << 6 | 0b100100) << 13
                | bitmask_forwards(mask),
                n,
            ),
            d,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def logical_head_forwards(value: logical_op, flag: bool, number: int, bits: int, n: int) -> str:
    """The mnemonic, Rd and Rn.

    logical.sail:43
    """
    if value is ANDS and not flag and bits == 0b11111 and one_reg_forwards_matches(number, n):
        datasize = number
        return "tst " + one_reg_forwards(datasize, n)
    if value is ANDS and two_regs_forwards_matches(number, bits, n):
        op = value
        invert: bool = flag
        datasize = number
        d = bits
        return logical_name_forwards(op, invert) + " " + two_regs_forwards(datasize, d, n)
    if number == 32 and value is not ANDS and wreg_sp_forwards_matches(bits) and wreg_forwards_matches(n):
        op = value
        invert = flag
        d = bits
        return logical_name_forwards(op, invert) + " " + wreg_sp_forwards(d) + ", " + wreg_forwards(n)
    if number == 64 and value is not ANDS and xreg_sp_forwards_matches(bits) and xreg_forwards_matches(n):
        op = value
        invert = flag
        d = bits
        return logical_name_forwards(op, invert) + " " + xreg_sp_forwards(d) + ", " + xreg_forwards(n)
    raise Failure("logical.sail:43", "no pattern matches")


def logical_head_forwards_matches(value: logical_op, flag: bool, number: int, bits: int, n: int) -> bool:
    """logical.sail:43"""
    if value is ANDS and not flag and bits == 0b11111 and one_reg_forwards_matches(number, n):
        return True
    if value is ANDS and two_regs_forwards_matches(number, bits, n):
        return True
    if number == 32 and value is not ANDS and wreg_sp_forwards_matches(bits) and wreg_forwards_matches(n):
        return True
    return number == 64 and value is not ANDS and xreg_sp_forwards_matches(bits) and xreg_forwards_matches(n)


def logical_head_backwards(text: str) -> tuple[logical_op, bool, int, int, int]:
    """The mnemonic, Rd and Rn.

    logical.sail:43
    """
    if text.startswith("tst ") and one_reg_backwards_matches(text[4:]):
        datasize, n = one_reg_backwards(text[4:])
        return ANDS, False, datasize, 0b11111, n
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, invert = logical_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                datasize, d, n = two_regs_backwards(value)
                if op is ANDS:
                    return op, invert, datasize, d, n
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, invert = logical_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and wreg_sp_backwards_matches(text[end + 1:end_]):
                    d = wreg_sp_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if wreg_backwards_matches(value):
                        n = wreg_backwards(value)
                        if op is not ANDS:
                            return op, invert, 32, d, n
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, invert = logical_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and xreg_sp_backwards_matches(text[end + 1:end_]):
                    d = xreg_sp_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if xreg_backwards_matches(value):
                        n = xreg_backwards(value)
                        if op is not ANDS:
                            return op, invert, 64, d, n
    raise Failure("logical.sail:43", "no pattern matches")


def logical_head_backwards_matches(text: str) -> bool:
    """logical.sail:43"""
    if text.startswith("tst ") and one_reg_backwards_matches(text[4:]):
        one_reg_backwards(text[4:])
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, _ = logical_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                two_regs_backwards(value)
                if op is ANDS:
                    return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, _ = logical_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and wreg_sp_backwards_matches(text[end + 1:end_]):
                    wreg_sp_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if wreg_backwards_matches(value):
                        wreg_backwards(value)
                        if op is not ANDS:
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, _ = logical_name_backwards(text[:end])
            for end_ in range(len(text), end, -1):
                if text.startswith(", ", end_) and xreg_sp_backwards_matches(text[end + 1:end_]):
                    xreg_sp_backwards(text[end + 1:end_])
                    value = text[end_ + 2:]
                    if xreg_backwards_matches(value):
                        xreg_backwards(value)
                        if op is not ANDS:
                            return True
    return False


def assembly_forwards_LogicalImmediate(op: logical_op, datasize: int, d: int, n: int, mask_: int) -> str:
    """logical.sail:50"""
    if (
        op is ORR
        and n == 0b11111
        and (d == 0b11111 or not MoveWidePreferred(datasize, mask_ & mask(datasize)))
    ):
        return (
            "mov "
            + one_reg_sp_forwards(datasize, d)
            + ", "
            + imm_forwards(signed(datasize, mask_ & mask(datasize)))
        )
    return logical_head_forwards(op, False, datasize, d, n) + ", " + imm_forwards(mask_ & mask(datasize))


def encoding_forwards_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: int,
    n: int,
    m: int,
    shift: shift_type,
    amount: int,
) -> int:
    """logical.sail:66"""
    if amount < datasize and uimm6_forwards_matches(amount):
        return concat(
            5,
            concat(
                5,
                (
                    (
                        (
                            ((sf_forwards(datasize) << 2 | logical_op_field_forwards(op)) << 5 | 0b01010) << 2
                            | shift_field_forwards(shift)
                        )
                        << 1
                        | flag_forwards(invert)
                    )
                    << 5
                    | m
                )
                << 6
                | uimm6_forwards(amount),
                n,
            ),
            d,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: int,
    n: int,
    m: int,
    shift: shift_type,
    amount: int,
) -> str:
    """logical.sail:76"""
    if (
        op is ORR
        and not invert
        and n == 0b11111
        and shift is Shift_LSL
        and amount == 0
        and two_regs_forwards_matches(datasize, d, m)
    ):
        return "mov " + two_regs_forwards(datasize, d, m)
    if op is ORR and invert and n == 0b11111 and two_regs_forwards_matches(datasize, d, m):
        return "mvn " + two_regs_forwards(datasize, d, m) + optional_shift_forwards(shift, amount)
    if op is ANDS and not invert and d == 0b11111 and two_regs_forwards_matches(datasize, n, m):
        return "tst " + two_regs_forwards(datasize, n, m) + optional_shift_forwards(shift, amount)
    if three_regs_forwards_matches(datasize, d, n, m):
        return (
            logical_name_forwards(op, invert)
            + " "
            + three_regs_forwards(datasize, d, n, m)
            + optional_shift_forwards(shift, amount)
        )
    raise Failure("instruction.sail:14", "no pattern matches")
