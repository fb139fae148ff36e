# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of multiply_divide.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    ADD,
    SUB,
    Bits5,
    Bits32,
    Divide,
    MultiplyAdd,
    MultiplyAddLong,
    MultiplyHigh,
    add_op,
    instruction,
)
from .add_subtract import add_op_field_backwards, add_op_field_forwards
from .fields import flag_backwards, flag_forwards, sf_backwards, sf_forwards
from .operands import (
    four_regs_backwards,
    four_regs_backwards_matches,
    four_regs_forwards,
    four_regs_forwards_matches,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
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
    match text:
        case "s":
            return False
        case "u":
            return True
        case _:
            raise Failure("multiply_divide.sail:3", "no pattern matches")


def sign_prefix_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:3"""
    match text:
        case "s":
            return True
        case "u":
            return True
        case _:
            return False


def accumulate_name_forwards(add_op: add_op) -> str:
    """multiply_divide.sail:4"""
    match add_op:
        case datatypes.ADD:
            return "madd"
        case datatypes.SUB:
            return "msub"
        case _:
            raise Failure("multiply_divide.sail:4", "no pattern matches")


def accumulate_name_forwards_matches(add_op: add_op) -> bool:
    """multiply_divide.sail:4"""
    return True


def accumulate_name_backwards(text: str) -> add_op:
    """multiply_divide.sail:4"""
    match text:
        case "madd":
            return ADD
        case "msub":
            return SUB
        case _:
            raise Failure("multiply_divide.sail:4", "no pattern matches")


def accumulate_name_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:4"""
    match text:
        case "madd":
            return True
        case "msub":
            return True
        case _:
            return False


def product_name_forwards(add_op: add_op) -> str:
    """multiply_divide.sail:5"""
    match add_op:
        case datatypes.ADD:
            return "mul"
        case datatypes.SUB:
            return "mneg"
        case _:
            raise Failure("multiply_divide.sail:5", "no pattern matches")


def product_name_forwards_matches(add_op: add_op) -> bool:
    """multiply_divide.sail:5"""
    return True


def product_name_backwards(text: str) -> add_op:
    """multiply_divide.sail:5"""
    match text:
        case "mul":
            return ADD
        case "mneg":
            return SUB
        case _:
            raise Failure("multiply_divide.sail:5", "no pattern matches")


def product_name_backwards_matches(text: str) -> bool:
    """multiply_divide.sail:5"""
    match text:
        case "mul":
            return True
        case "mneg":
            return True
        case _:
            return False


def accumulate(op: add_op, total: int, product: int) -> int:
    """multiply_divide.sail:7"""
    return total + product if op is ADD else total - product


def encoding_forwards_MultiplyAdd(
    op: add_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> Bits32:
    """multiply_divide.sail:14"""
    return (
        (
            ((((sf_forwards(datasize) << 10 | 0xD8) << 5 | m) << 1 | add_op_field_forwards(op)) << 5 | a) << 5
            | n
        )
        << 5
        | d
    )


def encoding_backwards_MultiplyAdd(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:14"""
    if bits & 0x7FE00000 == 0x1B000000:
        m = bits >> 16 & 0x1F
        a = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = add_op_field_backwards(bits >> 15 & 1)
        return MultiplyAdd(op, datasize, d, n, m, a)
    return None


def assembly_forwards_MultiplyAdd(op: add_op, datasize: int, d: Bits5, n: Bits5, m: Bits5, a: Bits5) -> str:
    """multiply_divide.sail:22"""
    match a:
        case 0b11111 if three_regs_forwards_matches(datasize, d, n, m):
            return product_name_forwards(op) + " " + three_regs_forwards(datasize, d, n, m)
        case _ if four_regs_forwards_matches(datasize, d, n, m, a):
            return accumulate_name_forwards(op) + " " + four_regs_forwards(datasize, d, n, m, a)
        case _:
            raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_MultiplyAdd(
    op: add_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> bool:
    """multiply_divide.sail:22"""
    match a:
        case 0b11111 if three_regs_forwards_matches(datasize, d, n, m):
            return True
        case _ if four_regs_forwards_matches(datasize, d, n, m, a):
            return True
        case _:
            return False


def assembly_backwards_MultiplyAdd(text: str) -> instruction | None:
    """multiply_divide.sail:22"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and product_name_backwards_matches(text[:end]):
            op = product_name_backwards(text[:end])
            value = text[end + 1:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return MultiplyAdd(op, datasize, d, n, m, 0b11111)
    return None


def assembly_backwards_MultiplyAdd_2(text: str) -> instruction | None:
    """multiply_divide.sail:24"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and accumulate_name_backwards_matches(text[:end]):
            op = accumulate_name_backwards(text[:end])
            value = text[end + 1:]
            if four_regs_backwards_matches(value):
                datasize, d, n, m, a = four_regs_backwards(value)
                return MultiplyAdd(op, datasize, d, n, m, a)
    return None


def encoding_forwards_MultiplyAddLong(
    op: add_op,
    is_unsigned: bool,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> Bits32:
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


def encoding_backwards_MultiplyAddLong(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:31"""
    if bits & 0xFF600000 == 0x9B200000:
        m = bits >> 16 & 0x1F
        a = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        is_unsigned = flag_backwards(bits >> 23 & 1)
        op = add_op_field_backwards(bits >> 15 & 1)
        return MultiplyAddLong(op, is_unsigned, d, n, m, a)
    return None


def assembly_forwards_MultiplyAddLong(
    op: add_op,
    is_unsigned: bool,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> str:
    """multiply_divide.sail:39"""
    match a:
        case 0b11111 if xreg_forwards_matches(d) and two_regs_forwards_matches(32, n, m):
            return (
                sign_prefix_forwards(is_unsigned)
                + product_name_forwards(op)
                + "l "
                + xreg_forwards(d)
                + ", "
                + two_regs_forwards(32, n, m)
            )
        case _ if (
            xreg_forwards_matches(d) and two_regs_forwards_matches(32, n, m) and xreg_forwards_matches(a)
        ):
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
        case _:
            raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_MultiplyAddLong(
    op: add_op,
    is_unsigned: bool,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    a: Bits5,
) -> bool:
    """multiply_divide.sail:39"""
    match a:
        case 0b11111 if xreg_forwards_matches(d) and two_regs_forwards_matches(32, n, m):
            return True
        case _ if (
            xreg_forwards_matches(d) and two_regs_forwards_matches(32, n, m) and xreg_forwards_matches(a)
        ):
            return True
        case _:
            return False


def assembly_backwards_MultiplyAddLong(text: str) -> instruction | None:
    """multiply_divide.sail:39"""
    for end in range(len(text), -1, -1):
        if sign_prefix_backwards_matches(text[:end]):
            is_unsigned = sign_prefix_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith("l ", end_2) and product_name_backwards_matches(text[end:end_2]):
                    op = product_name_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and xreg_backwards_matches(text[end_2 + 2:end_3]):
                            d = xreg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if two_regs_backwards_matches(value):
                                two_regs_result = two_regs_backwards(value)
                                if two_regs_result[0] == 32:
                                    n = two_regs_result[1]
                                    m = two_regs_result[2]
                                    return MultiplyAddLong(op, is_unsigned, d, n, m, 0b11111)
    return None


def assembly_backwards_MultiplyAddLong_2(text: str) -> instruction | None:
    """multiply_divide.sail:41"""
    for end in range(len(text), -1, -1):
        if sign_prefix_backwards_matches(text[:end]):
            is_unsigned = sign_prefix_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith("l ", end_2) and accumulate_name_backwards_matches(text[end:end_2]):
                    op = accumulate_name_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and xreg_backwards_matches(text[end_2 + 2:end_3]):
                            d = xreg_backwards(text[end_2 + 2:end_3])
                            for end_4 in range(len(text), end_3 + 1, -1):
                                if (
                                    text.startswith(", ", end_4)
                                    and two_regs_backwards_matches(text[end_3 + 2:end_4])
                                ):
                                    two_regs_result = two_regs_backwards(text[end_3 + 2:end_4])
                                    if two_regs_result[0] == 32:
                                        n = two_regs_result[1]
                                        m = two_regs_result[2]
                                        value = text[end_4 + 2:]
                                        if xreg_backwards_matches(value):
                                            a = xreg_backwards(value)
                                            return MultiplyAddLong(op, is_unsigned, d, n, m, a)
    return None


def encoding_forwards_MultiplyHigh(is_unsigned: bool, d: Bits5, n: Bits5, m: Bits5) -> Bits32:
    """multiply_divide.sail:48"""
    return (
        ((((((0x9B << 1 | flag_forwards(is_unsigned)) << 2 | 0b10) << 5 | m) << 1) << 5 | 0b11111) << 5 | n)
        << 5
        | d
    )


def encoding_backwards_MultiplyHigh(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:48"""
    if bits & 0xFF60FC00 == 0x9B407C00:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        is_unsigned = flag_backwards(bits >> 23 & 1)
        return MultiplyHigh(is_unsigned, d, n, m)
    return None


def assembly_forwards_MultiplyHigh(is_unsigned: bool, d: Bits5, n: Bits5, m: Bits5) -> str:
    """multiply_divide.sail:56"""
    if three_regs_forwards_matches(64, d, n, m):
        return sign_prefix_forwards(is_unsigned) + "mulh " + three_regs_forwards(64, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_MultiplyHigh(is_unsigned: bool, d: Bits5, n: Bits5, m: Bits5) -> bool:
    """multiply_divide.sail:56"""
    return three_regs_forwards_matches(64, d, n, m)


def assembly_backwards_MultiplyHigh(text: str) -> instruction | None:
    """multiply_divide.sail:56"""
    for end in range(len(text), -1, -1):
        if text.startswith("mulh ", end) and sign_prefix_backwards_matches(text[:end]):
            is_unsigned = sign_prefix_backwards(text[:end])
            value = text[end + 5:]
            if three_regs_backwards_matches(value):
                three_regs_result = three_regs_backwards(value)
                if three_regs_result[0] == 64:
                    d = three_regs_result[1]
                    n = three_regs_result[2]
                    m = three_regs_result[3]
                    return MultiplyHigh(is_unsigned, d, n, m)
    return None


def encoding_forwards_Divide(holds: bool, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> Bits32:
    """multiply_divide.sail:63"""
    if holds:
        return ((((sf_forwards(datasize) << 10 | 0xD6) << 5 | m) << 6 | 0b000010) << 5 | n) << 5 | d
    if not holds:
        return ((((sf_forwards(datasize) << 10 | 0xD6) << 5 | m) << 6 | 0b000011) << 5 | n) << 5 | d
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Divide(holds: bool, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> bool:
    """multiply_divide.sail:63"""
    if holds:
        return True
    return not holds


def encoding_backwards_Divide(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:63"""
    if bits & 0x7FE0FC00 == 0x1AC00800:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return Divide(True, datasize, d, n, m)
    return None


def encoding_backwards_Divide_2(bits: Bits32) -> instruction | None:
    """multiply_divide.sail:64"""
    if bits & 0x7FE0FC00 == 0x1AC00C00:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        return Divide(False, datasize, d, n, m)
    return None


def assembly_forwards_Divide(is_unsigned: bool, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> str:
    """multiply_divide.sail:72"""
    if three_regs_forwards_matches(datasize, d, n, m):
        return sign_prefix_forwards(is_unsigned) + "div " + three_regs_forwards(datasize, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_Divide(is_unsigned: bool, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> bool:
    """multiply_divide.sail:72"""
    return three_regs_forwards_matches(datasize, d, n, m)


def assembly_backwards_Divide(text: str) -> instruction | None:
    """multiply_divide.sail:72"""
    for end in range(len(text), -1, -1):
        if text.startswith("div ", end) and sign_prefix_backwards_matches(text[:end]):
            is_unsigned = sign_prefix_backwards(text[:end])
            value = text[end + 4:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return Divide(is_unsigned, datasize, d, n, m)
    return None
