# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of conditional.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from ..datatypes import CSEL, CSINC, CSINV, CSNEG, add_op, select_op
from .add_subtract import add_op_field_forwards, compare_name_forwards
from .condition import condition_name_forwards, opposite_name_forwards, opposite_name_forwards_matches
from .fields import (
    sf_forwards,
    uimm4_forwards,
    uimm4_forwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)
from .operands import (
    imm_forwards,
    one_reg_forwards,
    one_reg_forwards_matches,
    second_reg_twice_forwards,
    second_reg_twice_forwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
)


def select_op_field_forwards(value: select_op) -> int:
    """conditional.sail:9"""
    if value is CSEL:
        return 0b00
    if value is CSINC:
        return 0b01
    if value is CSINV:
        return 0b10
    return 0b11


def select_op_field_forwards_matches(value: select_op) -> bool:
    """conditional.sail:9"""
    return True


def select_op_field_backwards(bits: int) -> select_op:
    """conditional.sail:9"""
    match bits:
        case 0b00:
            return CSEL
        case 0b01:
            return CSINC
        case 0b10:
            return CSINV
        case _:
            return CSNEG


def select_op_field_backwards_matches(bits: int) -> bool:
    """conditional.sail:9"""
    return True


def encoding_forwards_ConditionalSelect(
    field: select_op,
    datasize: int,
    d: int,
    n: int,
    m: int,
    cond: int,
) -> int:
    """conditional.sail:11"""
    bits = select_op_field_forwards(field)
    op = bits >> 1 & 1
    o2 = bits & 1
    return (
        (((((((sf_forwards(datasize) << 1 | op) << 9 | 0xD4) << 5 | m) << 4 | cond) << 1) << 1 | o2) << 5 | n)
        << 5
        | d
    )


def set_name_forwards(value: select_op) -> str:
    """conditional.sail:24"""
    if value is CSINC:
        return "cset"
    if value is CSINV:
        return "csetm"
    raise Failure("conditional.sail:24", "no pattern matches")


def set_name_forwards_matches(value: select_op) -> bool:
    """conditional.sail:24"""
    if value is CSINC:
        return True
    return value is CSINV


def set_name_backwards(text: str) -> select_op:
    """conditional.sail:24"""
    if text == "cset":
        return CSINC
    if text == "csetm":
        return CSINV
    raise Failure("conditional.sail:24", "no pattern matches")


def set_name_backwards_matches(text: str) -> bool:
    """conditional.sail:24"""
    if text == "cset":
        return True
    return text == "csetm"


def change_name_forwards(value: select_op) -> str:
    """conditional.sail:25"""
    if value is CSINC:
        return "cinc"
    if value is CSINV:
        return "cinv"
    if value is CSNEG:
        return "cneg"
    raise Failure("conditional.sail:25", "no pattern matches")


def change_name_forwards_matches(value: select_op) -> bool:
    """conditional.sail:25"""
    if value is CSINC:
        return True
    if value is CSINV:
        return True
    return value is CSNEG


def change_name_backwards(text: str) -> select_op:
    """conditional.sail:25"""
    match text:
        case "cinc":
            return CSINC
        case "cinv":
            return CSINV
        case "cneg":
            return CSNEG
        case _:
            raise Failure("conditional.sail:25", "no pattern matches")


def change_name_backwards_matches(text: str) -> bool:
    """conditional.sail:25"""
    match text:
        case "cinc":
            return True
        case "cinv":
            return True
        case "cneg":
            return True
        case _:
            return False


def select_name_forwards(value: select_op) -> str:
    """conditional.sail:26"""
    if value is CSEL:
        return "csel"
    if value is CSINC:
        return "csinc"
    if value is CSINV:
        return "csinv"
    return "csneg"


def select_name_forwards_matches(value: select_op) -> bool:
    """conditional.sail:26"""
    return True


def select_name_backwards(text: str) -> select_op:
    """conditional.sail:26"""
    match text:
        case "csel":
            return CSEL
        case "csinc":
            return CSINC
        case "csinv":
            return CSINV
        case "csneg":
            return CSNEG
        case _:
            raise Failure("conditional.sail:26", "no pattern matches")


def select_name_backwards_matches(text: str) -> bool:
    """conditional.sail:26"""
    match text:
        case "csel":
            return True
        case "csinc":
            return True
        case "csinv":
            return True
        case "csneg":
            return True
        case _:
            return False


def assembly_forwards_ConditionalSelect(
    op: select_op,
    datasize: int,
    d: int,
    n: int,
    m: int,
    cond: int,
) -> str:
    """conditional.sail:33"""
    if (
        n == 0b11111
        and m == 0b11111
        and set_name_forwards_matches(op)
        and one_reg_forwards_matches(datasize, d)
        and opposite_name_forwards_matches(cond)
    ):
        return (
            set_name_forwards(op) + " " + one_reg_forwards(datasize, d) + ", " + opposite_name_forwards(cond)
        )
    if (
        change_name_forwards_matches(op)
        and second_reg_twice_forwards_matches(datasize, d, n, m)
        and opposite_name_forwards_matches(cond)
    ):
        return (
            change_name_forwards(op)
            + " "
            + second_reg_twice_forwards(datasize, d, n, m)
            + ", "
            + opposite_name_forwards(cond)
        )
    if three_regs_forwards_matches(datasize, d, n, m):
        return (
            select_name_forwards(op)
            + " "
            + three_regs_forwards(datasize, d, n, m)
            + ", "
            + condition_name_forwards(cond)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: int,
    value: int,
    nzcv: int,
    cond: int,
) -> int:
    """conditional.sail:44"""
    if uimm5_forwards_matches(value) and uimm4_forwards_matches(nzcv):
        return concat(
            4,
            concat(
                1,
                concat(
                    5,
                    concat(
                        2,
                        concat(
                            4,
                            ((sf_forwards(datasize) << 1 | add_op_field_forwards(op)) << 9 | 0x1D2) << 5
                            | uimm5_forwards(value),
                            cond,
                        ),
                        0b10,
                    ),
                    n,
                ),
                0,
            ),
            uimm4_forwards(nzcv),
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: int,
    value: int,
    nzcv: int,
    cond: int,
) -> str:
    """conditional.sail:50"""
    if one_reg_forwards_matches(datasize, n):
        return (
            "c"
            + compare_name_forwards(op)
            + " "
            + one_reg_forwards(datasize, n)
            + ", "
            + imm_forwards(value)
            + ", "
            + imm_forwards(nzcv)
            + ", "
            + condition_name_forwards(cond)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: int,
    m: int,
    nzcv: int,
    cond: int,
) -> int:
    """conditional.sail:58"""
    if uimm4_forwards_matches(nzcv):
        return (
            (
                (
                    (
                        (
                            (((sf_forwards(datasize) << 1 | add_op_field_forwards(op)) << 9 | 0x1D2) << 5 | m)
                            << 4
                            | cond
                        )
                        << 2
                    )
                    << 5
                    | n
                )
                << 1
            )
            << 4
            | uimm4_forwards(nzcv)
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: int,
    m: int,
    nzcv: int,
    cond: int,
) -> str:
    """conditional.sail:64"""
    if two_regs_forwards_matches(datasize, n, m):
        return (
            "c"
            + compare_name_forwards(op)
            + " "
            + two_regs_forwards(datasize, n, m)
            + ", "
            + imm_forwards(nzcv)
            + ", "
            + condition_name_forwards(cond)
        )
    raise Failure("instruction.sail:14", "no pattern matches")
