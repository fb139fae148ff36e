# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import ADD, SUB, add_op
from .add_subtract import add_op_field_forwards
from .fields import flag_forwards, sf_forwards
from .operands import (
    four_regs_forwards,
    four_regs_forwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def sign_prefix_forwards(flag: bool) -> str:
    """multiply_divide.sail:3"""
    if not flag:
        return "s"
    return "u"


def sign_prefix_forwards_matches(flag: bool) -> bool:
    """multiply_divide.sail:3"""
    return True


def sign_prefix_backwards(text: str) -> bool:
    """multiply_divide.sail:3"""
    if text == "s":
        return False
    if text == "u":
        return True
    raise Failure("multiply_divide.sail:3", "no pattern matches")


def sign_prefix_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:3"""
    if text == "s":
        return True
    return text == "u"


def accumulate_name_forwards(value: add_op) -> str:
    """multiply_divide.sail:4"""
    if value is ADD:
        return "madd"
    return "msub"


def accumulate_name_forwards_matches(value: add_op) -> bool:
    """multiply_divide.sail:4"""
    return True


def accumulate_name_backwards(text: str) -> add_op:
    """multiply_divide.sail:4"""
    if text == "madd":
        return ADD
    if text == "msub":
        return SUB
    raise Failure("multiply_divide.sail:4", "no pattern matches")


def accumulate_name_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:4"""
    if text == "madd":
        return True
    return text == "msub"


def product_name_forwards(value: add_op) -> str:
    """multiply_divide.sail:5"""
    if value is ADD:
        return "mul"
    return "mneg"


def product_name_forwards_matches(value: add_op) -> bool:
    """multiply_divide.sail:5"""
    return True


def product_name_backwards(text: str) -> add_op:
    """multiply_divide.sail:5"""
    if text == "mul":
        return ADD
    if text == "mneg":
        return SUB
    raise Failure("multiply_divide.sail:5", "no pattern matches")


def product_name_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:5"""
    if text == "mul":
        return True
    return text == "mneg"


def accumulate(op: add_op, total: int, product: int) -> int:
    """multiply_divide.sail:7"""
    return total + product if op is ADD else total - product


def encoding_forwards_MultiplyAdd(op: add_op, datasize: int, d: int, n: int, m: int, a: int) -> int:
    """multiply_divide.sail:14"""
    return (
        (
            ((((sf_forwards(datasize) << 10 | 0xD8) << 5 | m) << 1 | add_op_field_forwards(op)) << 5 | a) << 5
            | n
        )
        << 5
        | d
    )


def assembly_forwards_MultiplyAdd(op: add_op, datasize: int, d: int, n: int, m: int, a: int) -> str:
    """multiply_divide.sail:22"""
    if a == 0b11111 and three_regs_forwards_matches(datasize, d, n, m):
        return product_name_forwards(op) + " " + three_regs_forwards(datasize, d, n, m)
    if four_regs_forwards_matches(datasize, d, n, m, a):
        return accumulate_name_forwards(op) + " " + four_regs_forwards(datasize, d, n, m, a)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_MultiplyAddLong(op: add_op, is_unsigned: bool, d: int, n: int, m: int, a: int) -> int:
    """multiply_divide.sail:31"""
    return (
        (
            (
                (
                    (((0x9B << 1 | flag_forwards(is_unsigned)) << 2 | 0b01) << 5 | m) << 1
                    | add_op_field_forwards(op)
                )
                << 5
                | a
            )
            << 5
            | n
        )
        << 5
        | d
    )


def assembly_forwards_MultiplyAddLong(op: add_op, is_unsigned: bool, d: int, n: int, m: int, a: int) -> str:
    """multiply_divide.sail:39"""
    if a == 0b11111 and xreg_forwards_matches(d) and two_regs_forwards_matches(32, n, m):
        return (
            sign_prefix_forwards(is_unsigned)
            + product_name_forwards(op)
            + "l "
            + xreg_forwards(d)
            + ", "
            + two_regs_forwards(32, n, m)
        )
    if xreg_forwards_matches(d) and two_regs_forwards_matches(32, n, m) and xreg_forwards_matches(a):
        return (
            sign_prefix_forwards(is_unsigned)
            + accumulate_name_forwards(op)
            + "l "
            + xreg_forwards(d)
            + ", "
            + two_regs_forwards(32, n, m)
            + ", "
            + xreg_forwards(a)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_MultiplyHigh(is_unsigned: bool, d: int, n: int, m: int) -> int:
    """multiply_divide.sail:48"""
    return (
        ((((((0x9B << 1 | flag_forwards(is_unsigned)) << 2 | 0b10) << 5 | m) << 1) << 5 | 0b11111) << 5 | n)
        << 5
        | d
    )


def assembly_forwards_MultiplyHigh(is_unsigned: bool, d: int, n: int, m: int) -> str:
    """multiply_divide.sail:56"""
    if three_regs_forwards_matches(64, d, n, m):
        return sign_prefix_forwards(is_unsigned) + "mulh " + three_regs_forwards(64, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_Divide(field: bool, datasize: int, d: int, n: int, m: int) -> int:
    """multiply_divide.sail:63"""
    if field:
        return ((((sf_forwards(datasize) << 10 | 0xD6) << 5 | m) << 6 | 0b000010) << 5 | n) << 5 | d
    if not field:
        return ((((sf_forwards(datasize) << 10 | 0xD6) << 5 | m) << 6 | 0b000011) << 5 | n) << 5 | d
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_Divide(is_unsigned: bool, datasize: int, d: int, n: int, m: int) -> str:
    """multiply_divide.sail:72"""
    if three_regs_forwards_matches(datasize, d, n, m):
        return sign_prefix_forwards(is_unsigned) + "div " + three_regs_forwards(datasize, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")
