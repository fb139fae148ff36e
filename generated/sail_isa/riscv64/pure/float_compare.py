# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of float_compare.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    FEQ,
    FLE,
    FLT,
    FMAX,
    FMIN,
    Bits,
    Bits3,
    Bits5,
    Bits32,
    FloatClassify,
    FloatCompare,
    FloatMinMax,
    extreme,
    instruction,
    relation,
)
from .float_formats import (
    canonical_nan,
    format_bits_backwards,
    format_bits_backwards_matches,
    format_bits_forwards,
    format_suffix_backwards,
    format_suffix_backwards_matches,
    format_suffix_forwards,
    infinity,
    is_nan,
    is_signalling,
    magnitude,
    rank,
    sign,
    smallest_normal,
)
from .float_registers import freg_backwards, freg_backwards_matches, freg_forwards
from .registers import reg_backwards, reg_backwards_matches, reg_forwards


def relation_bits_forwards(relation: relation) -> Bits3:
    """float_compare.sail:9"""
    match relation:
        case datatypes.FEQ:
            return 0b010
        case datatypes.FLT:
            return 0b001
        case datatypes.FLE:
            return 0b000
        case _:
            raise Failure("float_compare.sail:9", "no pattern matches")


def relation_bits_forwards_matches(relation: relation) -> bool:
    """float_compare.sail:9"""
    return True


def relation_bits_backwards(bits: Bits3) -> relation:
    """float_compare.sail:9"""
    match bits:
        case 0b010:
            return FEQ
        case 0b001:
            return FLT
        case 0b000:
            return FLE
        case _:
            raise Failure("float_compare.sail:9", "no pattern matches")


def relation_bits_backwards_matches(bits: Bits3) -> bool:
    """float_compare.sail:9"""
    match bits:
        case 0b010:
            return True
        case 0b001:
            return True
        case 0b000:
            return True
        case _:
            return False


def encoding_forwards_FloatCompare(op: relation, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """float_compare.sail:10"""
    return (
        (
            (
                (((0b10100 << 2 | format_bits_forwards(width)) << 5 | rs2) << 5 | rs1) << 3
                | relation_bits_forwards(op)
            )
            << 5
            | rd
        )
        << 7
        | 0b1010011
    )


def encoding_backwards_FloatCompare(bits: Bits32) -> instruction | None:
    """float_compare.sail:10"""
    if bits & 0xF800007F == 0xA0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        if relation_bits_backwards_matches(bits >> 12 & 0x7):
            op = relation_bits_backwards(bits >> 12 & 0x7)
            return FloatCompare(op, width, rd, rs1, rs2)
    return None


def encoding_backwards_matches_FloatCompare(bits: Bits32) -> bool | None:
    """float_compare.sail:10"""
    if bits & 0xF800007F == 0xA0000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if relation_bits_backwards_matches(bits >> 12 & 0x7):
            relation_bits_backwards(bits >> 12 & 0x7)
            return True
    return None


def relation_name_forwards(relation: relation) -> str:
    """float_compare.sail:23"""
    match relation:
        case datatypes.FEQ:
            return "feq"
        case datatypes.FLT:
            return "flt"
        case datatypes.FLE:
            return "fle"
        case _:
            raise Failure("float_compare.sail:23", "no pattern matches")


def relation_name_forwards_matches(relation: relation) -> bool:
    """float_compare.sail:23"""
    return True


def relation_name_backwards(text: str) -> relation:
    """float_compare.sail:23"""
    match text:
        case "feq":
            return FEQ
        case "flt":
            return FLT
        case "fle":
            return FLE
        case _:
            raise Failure("float_compare.sail:23", "no pattern matches")


def relation_name_backwards_matches(text: str) -> bool:
    """float_compare.sail:23"""
    match text:
        case "feq":
            return True
        case "flt":
            return True
        case "fle":
            return True
        case _:
            return False


def assembly_forwards_FloatCompare(op: relation, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """float_compare.sail:24"""
    return (
        relation_name_forwards(op)
        + format_suffix_forwards(width)
        + " "
        + reg_forwards(rd)
        + ", "
        + freg_forwards(rs1)
        + ", "
        + freg_forwards(rs2)
    )


def assembly_backwards_FloatCompare(text: str) -> instruction | None:
    """float_compare.sail:24"""
    for end in range(len(text), -1, -1):
        if relation_name_backwards_matches(text[:end]):
            op = relation_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and format_suffix_backwards_matches(text[end:end_2]):
                    width = format_suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                            rd = reg_backwards(text[end_2 + 1:end_3])
                            for end_4 in range(len(text), end_3 + 1, -1):
                                if (
                                    text.startswith(", ", end_4)
                                    and freg_backwards_matches(text[end_3 + 2:end_4])
                                ):
                                    rs1 = freg_backwards(text[end_3 + 2:end_4])
                                    value = text[end_4 + 2:]
                                    if freg_backwards_matches(value):
                                        rs2 = freg_backwards(value)
                                        return FloatCompare(op, width, rd, rs1, rs2)
    return None


def swapped_relation_name_forwards(relation: relation) -> str:
    """float_compare.sail:27"""
    match relation:
        case datatypes.FLT:
            return "fgt"
        case datatypes.FLE:
            return "fge"
        case _:
            raise Failure("float_compare.sail:27", "no pattern matches")


def swapped_relation_name_forwards_matches(relation: relation) -> bool:
    """float_compare.sail:27"""
    match relation:
        case datatypes.FLT:
            return True
        case datatypes.FLE:
            return True
        case _:
            return False


def swapped_relation_name_backwards(text: str) -> relation:
    """float_compare.sail:27"""
    match text:
        case "fgt":
            return FLT
        case "fge":
            return FLE
        case _:
            raise Failure("float_compare.sail:27", "no pattern matches")


def swapped_relation_name_backwards_matches(text: str) -> bool:
    """float_compare.sail:27"""
    match text:
        case "fgt":
            return True
        case "fge":
            return True
        case _:
            return False


def assembly_backwards_FloatCompare_2(text: str) -> instruction | None:
    """float_compare.sail:29"""
    for end in range(len(text), -1, -1):
        if swapped_relation_name_backwards_matches(text[:end]):
            op = swapped_relation_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and format_suffix_backwards_matches(text[end:end_2]):
                    width = format_suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if text.startswith(", ", end_3) and reg_backwards_matches(text[end_2 + 1:end_3]):
                            rd = reg_backwards(text[end_2 + 1:end_3])
                            for end_4 in range(len(text), end_3 + 1, -1):
                                if (
                                    text.startswith(", ", end_4)
                                    and freg_backwards_matches(text[end_3 + 2:end_4])
                                ):
                                    a = freg_backwards(text[end_3 + 2:end_4])
                                    value = text[end_4 + 2:]
                                    if freg_backwards_matches(value):
                                        b = freg_backwards(value)
                                        return FloatCompare(op, width, rd, b, a)
    return None


def extreme_bits_forwards(extreme: extreme) -> Bits3:
    """float_compare.sail:38"""
    match extreme:
        case datatypes.FMIN:
            return 0b000
        case datatypes.FMAX:
            return 0b001
        case _:
            raise Failure("float_compare.sail:38", "no pattern matches")


def extreme_bits_forwards_matches(extreme: extreme) -> bool:
    """float_compare.sail:38"""
    return True


def extreme_bits_backwards(bits: Bits3) -> extreme:
    """float_compare.sail:38"""
    match bits:
        case 0b000:
            return FMIN
        case 0b001:
            return FMAX
        case _:
            raise Failure("float_compare.sail:38", "no pattern matches")


def extreme_bits_backwards_matches(bits: Bits3) -> bool:
    """float_compare.sail:38"""
    match bits:
        case 0b000:
            return True
        case 0b001:
            return True
        case _:
            return False


def encoding_forwards_FloatMinMax(op: extreme, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """float_compare.sail:39"""
    return (
        (
            (
                (((0b00101 << 2 | format_bits_forwards(width)) << 5 | rs2) << 5 | rs1) << 3
                | extreme_bits_forwards(op)
            )
            << 5
            | rd
        )
        << 7
        | 0b1010011
    )


def encoding_backwards_FloatMinMax(bits: Bits32) -> instruction | None:
    """float_compare.sail:39"""
    if bits & 0xF800007F == 0x28000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        if extreme_bits_backwards_matches(bits >> 12 & 0x7):
            op = extreme_bits_backwards(bits >> 12 & 0x7)
            return FloatMinMax(op, width, rd, rs1, rs2)
    return None


def encoding_backwards_matches_FloatMinMax(bits: Bits32) -> bool | None:
    """float_compare.sail:39"""
    if bits & 0xF800007F == 0x28000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if extreme_bits_backwards_matches(bits >> 12 & 0x7):
            extreme_bits_backwards(bits >> 12 & 0x7)
            return True
    return None


def float_extreme(n: int, op: extreme, a: Bits, b: Bits) -> Bits:
    """float_compare.sail:43"""
    a_is_less = rank(n, a) < rank(n, b) if sign(n, a) == sign(n, b) else sign(n, a) == 1
    if is_nan(n, a) and is_nan(n, b):
        return canonical_nan(n)
    if is_nan(n, a):
        return b
    if is_nan(n, b):
        return a
    match op:
        case datatypes.FMIN:
            return a if a_is_less else b
        case datatypes.FMAX:
            return b if a_is_less else a
        case _:
            raise Failure("float_compare.sail:43", "no pattern matches")


def extreme_name_forwards(extreme: extreme) -> str:
    """float_compare.sail:58"""
    match extreme:
        case datatypes.FMIN:
            return "fmin"
        case datatypes.FMAX:
            return "fmax"
        case _:
            raise Failure("float_compare.sail:58", "no pattern matches")


def extreme_name_forwards_matches(extreme: extreme) -> bool:
    """float_compare.sail:58"""
    return True


def extreme_name_backwards(text: str) -> extreme:
    """float_compare.sail:58"""
    match text:
        case "fmin":
            return FMIN
        case "fmax":
            return FMAX
        case _:
            raise Failure("float_compare.sail:58", "no pattern matches")


def extreme_name_backwards_matches(text: str) -> bool:
    """float_compare.sail:58"""
    match text:
        case "fmin":
            return True
        case "fmax":
            return True
        case _:
            return False


def assembly_forwards_FloatMinMax(op: extreme, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """float_compare.sail:59"""
    return (
        extreme_name_forwards(op)
        + format_suffix_forwards(width)
        + " "
        + freg_forwards(rd)
        + ", "
        + freg_forwards(rs1)
        + ", "
        + freg_forwards(rs2)
    )


def assembly_backwards_FloatMinMax(text: str) -> instruction | None:
    """float_compare.sail:59"""
    for end in range(len(text), -1, -1):
        if extreme_name_backwards_matches(text[:end]):
            op = extreme_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and format_suffix_backwards_matches(text[end:end_2]):
                    width = format_suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if text.startswith(", ", end_3) and freg_backwards_matches(text[end_2 + 1:end_3]):
                            rd = freg_backwards(text[end_2 + 1:end_3])
                            for end_4 in range(len(text), end_3 + 1, -1):
                                if (
                                    text.startswith(", ", end_4)
                                    and freg_backwards_matches(text[end_3 + 2:end_4])
                                ):
                                    rs1 = freg_backwards(text[end_3 + 2:end_4])
                                    value = text[end_4 + 2:]
                                    if freg_backwards_matches(value):
                                        rs2 = freg_backwards(value)
                                        return FloatMinMax(op, width, rd, rs1, rs2)
    return None


def encoding_forwards_FloatClassify(width: int, rd: Bits5, rs1: Bits5) -> Bits32:
    """float_compare.sail:66"""
    return (
        (((((0b11100 << 2 | format_bits_forwards(width)) << 5) << 5 | rs1) << 3 | 0b001) << 5 | rd) << 7
        | 0b1010011
    )


def encoding_backwards_FloatClassify(bits: Bits32) -> instruction | None:
    """float_compare.sail:66"""
    if bits & 0xF9F0707F == 0xE0001053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        return FloatClassify(width, rd, rs1)
    return None


def encoding_backwards_matches_FloatClassify(bits: Bits32) -> bool | None:
    """float_compare.sail:66"""
    if bits & 0xF9F0707F == 0xE0001053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        return True
    return None


def float_class(n: int, value: Bits) -> int:
    """Classes 0 to 7 run from minus infinity to plus infinity.

    float_compare.sail:71
    """
    size = magnitude(n, value)
    if size == 0:
        steps_from_zero = 0
    elif size < smallest_normal(n):
        steps_from_zero = 1
    else:
        steps_from_zero = 2 if size < infinity(n) else 3
    if is_signalling(n, value):
        return 8
    if is_nan(n, value):
        return 9
    return 3 - steps_from_zero if sign(n, value) == 1 else 4 + steps_from_zero


def assembly_forwards_FloatClassify(width: int, rd: Bits5, rs1: Bits5) -> str:
    """float_compare.sail:89"""
    return "fclass" + format_suffix_forwards(width) + " " + reg_forwards(rd) + ", " + freg_forwards(rs1)


def assembly_backwards_FloatClassify(text: str) -> instruction | None:
    """float_compare.sail:89"""
    if text.startswith("fclass"):
        for end in range(len(text), 5, -1):
            if text.startswith(" ", end) and format_suffix_backwards_matches(text[6:end]):
                width = format_suffix_backwards(text[6:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        rd = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if freg_backwards_matches(value):
                            rs1 = freg_backwards(value)
                            return FloatClassify(width, rd, rs1)
    return None
