# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of conditional.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    CSEL,
    CSINC,
    CSINV,
    CSNEG,
    Bits2,
    Bits4,
    Bits5,
    Bits32,
    ConditionalCompareImmediate,
    ConditionalCompareRegister,
    ConditionalSelect,
    add_op,
    instruction,
    select_op,
)
from .add_subtract import (
    add_op_field_backwards,
    add_op_field_forwards,
    compare_name_backwards,
    compare_name_backwards_matches,
    compare_name_forwards,
)
from .condition import (
    condition_name_backwards,
    condition_name_backwards_matches,
    condition_name_forwards,
    opposite_name_backwards,
    opposite_name_backwards_matches,
    opposite_name_forwards,
    opposite_name_forwards_matches,
)
from .fields import (
    sf_backwards,
    sf_forwards,
    uimm4_forwards,
    uimm4_forwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)
from .operands import (
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_forwards_matches,
    second_reg_twice_backwards,
    second_reg_twice_backwards_matches,
    second_reg_twice_forwards,
    second_reg_twice_forwards_matches,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
)


def select_op_field_forwards(select_op: select_op) -> Bits2:
    """conditional.sail:9"""
    match select_op:
        case datatypes.CSEL:
            return 0b00
        case datatypes.CSINC:
            return 0b01
        case datatypes.CSINV:
            return 0b10
        case datatypes.CSNEG:
            return 0b11
        case _:
            raise Failure("conditional.sail:9", "no pattern matches")


def select_op_field_forwards_matches(select_op: select_op) -> bool:
    """conditional.sail:9"""
    return True


def select_op_field_backwards(bits: Bits2) -> select_op:
    """conditional.sail:9"""
    match bits:
        case 0b00:
            return CSEL
        case 0b01:
            return CSINC
        case 0b10:
            return CSINV
        case 0b11:
            return CSNEG
        case _:
            raise Failure("conditional.sail:9", "no pattern matches")


def select_op_field_backwards_matches(bits: Bits2) -> bool:
    """conditional.sail:9"""
    return True


def encoding_forwards_ConditionalSelect(
    select_op: select_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    cond: Bits4,
) -> Bits32:
    """conditional.sail:11"""
    bits = select_op_field_forwards(select_op)
    op = bits >> 1 & 1
    o2 = bits & 1
    return (
        (((((((sf_forwards(datasize) << 1 | op) << 9 | 0xD4) << 5 | m) << 4 | cond) << 1) << 1 | o2) << 5 | n)
        << 5
        | d
    )


def encoding_backwards_ConditionalSelect(bits: Bits32) -> instruction | None:
    """conditional.sail:11"""
    if bits & 0x3FE00800 == 0x1A800000:
        op = bits >> 30 & 1
        m = bits >> 16 & 0x1F
        cond = bits >> 12 & 0xF
        o2 = bits >> 10 & 1
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return ConditionalSelect(select_op_field_backwards(op << 1 | o2), datasize, d, n, m, cond)
    return None


def set_name_forwards(select_op: select_op) -> str:
    """conditional.sail:24"""
    match select_op:
        case datatypes.CSINC:
            return "cset"
        case datatypes.CSINV:
            return "csetm"
        case _:
            raise Failure("conditional.sail:24", "no pattern matches")


def set_name_forwards_matches(select_op: select_op) -> bool:
    """conditional.sail:24"""
    match select_op:
        case datatypes.CSINC:
            return True
        case datatypes.CSINV:
            return True
        case _:
            return False


def set_name_backwards(text: str) -> select_op:
    """conditional.sail:24"""
    match text:
        case "cset":
            return CSINC
        case "csetm":
            return CSINV
        case _:
            raise Failure("conditional.sail:24", "no pattern matches")


def set_name_backwards_matches(text: str) -> bool:
    """conditional.sail:24"""
    match text:
        case "cset":
            return True
        case "csetm":
            return True
        case _:
            return False


def change_name_forwards(select_op: select_op) -> str:
    """conditional.sail:25"""
    match select_op:
        case datatypes.CSINC:
            return "cinc"
        case datatypes.CSINV:
            return "cinv"
        case datatypes.CSNEG:
            return "cneg"
        case _:
            raise Failure("conditional.sail:25", "no pattern matches")


def change_name_forwards_matches(select_op: select_op) -> bool:
    """conditional.sail:25"""
    match select_op:
        case datatypes.CSINC:
            return True
        case datatypes.CSINV:
            return True
        case datatypes.CSNEG:
            return True
        case _:
            return False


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


def select_name_forwards(select_op: select_op) -> str:
    """conditional.sail:26"""
    match select_op:
        case datatypes.CSEL:
            return "csel"
        case datatypes.CSINC:
            return "csinc"
        case datatypes.CSINV:
            return "csinv"
        case datatypes.CSNEG:
            return "csneg"
        case _:
            raise Failure("conditional.sail:27", "no pattern matches")


def select_name_forwards_matches(select_op: select_op) -> bool:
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
    d: Bits5,
    n: Bits5,
    m: Bits5,
    cond: Bits4,
) -> str:
    """conditional.sail:33"""
    match n, m:
        case 0b11111, 0b11111 if (
            set_name_forwards_matches(op)
            and one_reg_forwards_matches(datasize, d)
            and opposite_name_forwards_matches(cond)
        ):
            return (
                set_name_forwards(op)
                + " "
                + one_reg_forwards(datasize, d)
                + ", "
                + opposite_name_forwards(cond)
            )
        case _ if (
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
        case _ if three_regs_forwards_matches(datasize, d, n, m):
            return (
                select_name_forwards(op)
                + " "
                + three_regs_forwards(datasize, d, n, m)
                + ", "
                + condition_name_forwards(cond)
            )
        case _:
            raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_ConditionalSelect(
    op: select_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    cond: Bits4,
) -> bool:
    """conditional.sail:33"""
    match n, m:
        case 0b11111, 0b11111 if (
            set_name_forwards_matches(op)
            and one_reg_forwards_matches(datasize, d)
            and opposite_name_forwards_matches(cond)
        ):
            return True
        case _ if (
            change_name_forwards_matches(op)
            and second_reg_twice_forwards_matches(datasize, d, n, m)
            and opposite_name_forwards_matches(cond)
        ):
            return True
        case _ if three_regs_forwards_matches(datasize, d, n, m):
            return True
        case _:
            return False


def assembly_backwards_ConditionalSelect(text: str) -> instruction | None:
    """conditional.sail:33"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and set_name_backwards_matches(text[:end]):
            op = set_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and one_reg_backwards_matches(text[end + 1:end_2]):
                    datasize, d = one_reg_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if opposite_name_backwards_matches(value):
                        cond = opposite_name_backwards(value)
                        return ConditionalSelect(op, datasize, d, 0b11111, 0b11111, cond)
    return None


def assembly_backwards_ConditionalSelect_2(text: str) -> instruction | None:
    """conditional.sail:35"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and change_name_backwards_matches(text[:end]):
            op = change_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and second_reg_twice_backwards_matches(text[end + 1:end_2]):
                    datasize, d, n, m = second_reg_twice_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if opposite_name_backwards_matches(value):
                        cond = opposite_name_backwards(value)
                        return ConditionalSelect(op, datasize, d, n, m, cond)
    return None


def assembly_backwards_ConditionalSelect_3(text: str) -> instruction | None:
    """conditional.sail:37"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and select_name_backwards_matches(text[:end]):
            op = select_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and three_regs_backwards_matches(text[end + 1:end_2]):
                    datasize, d, n, m = three_regs_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if condition_name_backwards_matches(value):
                        cond = condition_name_backwards(value)
                        return ConditionalSelect(op, datasize, d, n, m, cond)
    return None


def encoding_forwards_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: Bits5,
    value: int,
    nzcv: int,
    cond: Bits4,
) -> Bits32:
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


def encoding_forwards_matches_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: Bits5,
    value: int,
    nzcv: int,
    cond: Bits4,
) -> bool:
    """conditional.sail:44"""
    return uimm5_forwards_matches(value) and uimm4_forwards_matches(nzcv)


def encoding_backwards_ConditionalCompareImmediate(bits: Bits32) -> instruction | None:
    """conditional.sail:44"""
    if bits & 0x3FE00C10 == 0x3A400800:
        value = bits >> 16 & 0x1F
        cond = bits >> 12 & 0xF
        n = bits >> 5 & 0x1F
        nzcv = bits & 0xF
        datasize = sf_backwards(bits >> 31 & 1)
        op = add_op_field_backwards(bits >> 30 & 1)
        return ConditionalCompareImmediate(op, datasize, n, value, nzcv, cond)
    return None


def assembly_forwards_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: Bits5,
    value: int,
    nzcv: int,
    cond: Bits4,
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


def assembly_forwards_matches_ConditionalCompareImmediate(
    op: add_op,
    datasize: int,
    n: Bits5,
    value: int,
    nzcv: int,
    cond: Bits4,
) -> bool:
    """conditional.sail:50"""
    return one_reg_forwards_matches(datasize, n)


def assembly_backwards_ConditionalCompareImmediate(text: str) -> instruction | None:
    """conditional.sail:50"""
    if text.startswith("c"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and compare_name_backwards_matches(text[1:end]):
                op = compare_name_backwards(text[1:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and one_reg_backwards_matches(text[end + 1:end_2]):
                        datasize, n = one_reg_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and imm_backwards_matches(text[end_2 + 2:end_3]):
                                value = imm_backwards(text[end_2 + 2:end_3])
                                for end_4 in range(len(text), end_3 + 1, -1):
                                    if (
                                        text.startswith(", ", end_4)
                                        and imm_backwards_matches(text[end_3 + 2:end_4])
                                    ):
                                        nzcv = imm_backwards(text[end_3 + 2:end_4])
                                        new_value = text[end_4 + 2:]
                                        if condition_name_backwards_matches(new_value):
                                            cond = condition_name_backwards(new_value)
                                            return ConditionalCompareImmediate(
                                                op, datasize, n, value, nzcv, cond
                                            )
    return None


def encoding_forwards_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: Bits5,
    m: Bits5,
    nzcv: int,
    cond: Bits4,
) -> Bits32:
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


def encoding_forwards_matches_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: Bits5,
    m: Bits5,
    nzcv: int,
    cond: Bits4,
) -> bool:
    """conditional.sail:58"""
    return uimm4_forwards_matches(nzcv)


def encoding_backwards_ConditionalCompareRegister(bits: Bits32) -> instruction | None:
    """conditional.sail:58"""
    if bits & 0x3FE00C10 == 0x3A400000:
        m = bits >> 16 & 0x1F
        cond = bits >> 12 & 0xF
        n = bits >> 5 & 0x1F
        nzcv = bits & 0xF
        datasize = sf_backwards(bits >> 31 & 1)
        op = add_op_field_backwards(bits >> 30 & 1)
        return ConditionalCompareRegister(op, datasize, n, m, nzcv, cond)
    return None


def assembly_forwards_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: Bits5,
    m: Bits5,
    nzcv: int,
    cond: Bits4,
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


def assembly_forwards_matches_ConditionalCompareRegister(
    op: add_op,
    datasize: int,
    n: Bits5,
    m: Bits5,
    nzcv: int,
    cond: Bits4,
) -> bool:
    """conditional.sail:64"""
    return two_regs_forwards_matches(datasize, n, m)


def assembly_backwards_ConditionalCompareRegister(text: str) -> instruction | None:
    """conditional.sail:64"""
    if text.startswith("c"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and compare_name_backwards_matches(text[1:end]):
                op = compare_name_backwards(text[1:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                        datasize, n, m = two_regs_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and imm_backwards_matches(text[end_2 + 2:end_3]):
                                nzcv = imm_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if condition_name_backwards_matches(value):
                                    cond = condition_name_backwards(value)
                                    return ConditionalCompareRegister(op, datasize, n, m, nzcv, cond)
    return None
