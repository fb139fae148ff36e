# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of float_arithmetic.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    FADD,
    FDIV,
    FMADD,
    FMSUB,
    FMUL,
    FNMADD,
    FNMSUB,
    FSGNJ,
    FSGNJN,
    FSGNJX,
    FSUB,
    Bits,
    Bits1,
    Bits2,
    Bits3,
    Bits5,
    Bits32,
    FloatInjectSign,
    FloatMultiplyAdd,
    FloatOp,
    FloatSquareRoot,
    float_operation,
    fusion,
    injection,
    instruction,
)
from .float_formats import (
    format_bits_backwards,
    format_bits_backwards_matches,
    format_bits_forwards,
    format_suffix_backwards,
    format_suffix_backwards_matches,
    format_suffix_forwards,
    sign,
    with_sign,
)
from .float_registers import freg_backwards, freg_backwards_matches, freg_forwards
from .float_status import (
    rounding_bits_backwards,
    rounding_bits_backwards_matches,
    rounding_bits_forwards,
    rounding_bits_forwards_matches,
    rounding_operand_backwards,
    rounding_operand_backwards_matches,
    rounding_operand_forwards,
    rounding_operand_forwards_matches,
)


def float_operation_bits_forwards(float_operation: float_operation) -> Bits2:
    """float_arithmetic.sail:9"""
    match float_operation:
        case datatypes.FADD:
            return 0b00
        case datatypes.FSUB:
            return 0b01
        case datatypes.FMUL:
            return 0b10
        case datatypes.FDIV:
            return 0b11
        case _:
            raise Failure("float_arithmetic.sail:10", "no pattern matches")


def float_operation_bits_forwards_matches(float_operation: float_operation) -> bool:
    """float_arithmetic.sail:9"""
    return True


def float_operation_bits_backwards(bits: Bits2) -> float_operation:
    """float_arithmetic.sail:9"""
    match bits:
        case 0b00:
            return FADD
        case 0b01:
            return FSUB
        case 0b10:
            return FMUL
        case 0b11:
            return FDIV
        case _:
            raise Failure("float_arithmetic.sail:10", "no pattern matches")


def float_operation_bits_backwards_matches(bits: Bits2) -> bool:
    """float_arithmetic.sail:9"""
    return True


def encoding_forwards_FloatOp(
    op: float_operation,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rm: Bits3,
) -> Bits32:
    """float_arithmetic.sail:12"""
    if rounding_bits_forwards_matches(rm):
        return concat(
            7,
            concat(
                5,
                (
                    ((float_operation_bits_forwards(op) << 2 | format_bits_forwards(width)) << 5 | rs2) << 5
                    | rs1
                )
                << 3
                | rounding_bits_forwards(rm),
                rd,
            ),
            0b1010011,
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_FloatOp(
    op: float_operation,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rm: Bits3,
) -> bool:
    """float_arithmetic.sail:12"""
    return rounding_bits_forwards_matches(rm)


def encoding_backwards_FloatOp(bits: Bits32) -> instruction | None:
    """float_arithmetic.sail:12"""
    if bits & 0xE000007F == 0x53:
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = float_operation_bits_backwards(bits >> 27 & 0x3)
        if format_bits_backwards_matches(bits >> 25 & 0x3):
            width = format_bits_backwards(bits >> 25 & 0x3)
            if rounding_bits_backwards_matches(bits >> 12 & 0x7):
                rm = rounding_bits_backwards(bits >> 12 & 0x7)
                return FloatOp(op, width, rd, rs1, rs2, rm)
    return None


def encoding_backwards_matches_FloatOp(bits: Bits32) -> bool | None:
    """float_arithmetic.sail:12"""
    if bits & 0xE000007F == 0x53 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if rounding_bits_backwards_matches(bits >> 12 & 0x7):
            rounding_bits_backwards(bits >> 12 & 0x7)
            return True
    return None


def float_operation_name_forwards(float_operation: float_operation) -> str:
    """float_arithmetic.sail:31"""
    match float_operation:
        case datatypes.FADD:
            return "fadd"
        case datatypes.FSUB:
            return "fsub"
        case datatypes.FMUL:
            return "fmul"
        case datatypes.FDIV:
            return "fdiv"
        case _:
            raise Failure("float_arithmetic.sail:32", "no pattern matches")


def float_operation_name_forwards_matches(float_operation: float_operation) -> bool:
    """float_arithmetic.sail:31"""
    return True


def float_operation_name_backwards(text: str) -> float_operation:
    """float_arithmetic.sail:31"""
    match text:
        case "fadd":
            return FADD
        case "fsub":
            return FSUB
        case "fmul":
            return FMUL
        case "fdiv":
            return FDIV
        case _:
            raise Failure("float_arithmetic.sail:31", "no pattern matches")


def float_operation_name_backwards_matches(text: str) -> bool:
    """float_arithmetic.sail:31"""
    match text:
        case "fadd":
            return True
        case "fsub":
            return True
        case "fmul":
            return True
        case "fdiv":
            return True
        case _:
            return False


def assembly_forwards_FloatOp(
    op: float_operation,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rm: Bits3,
) -> str:
    """float_arithmetic.sail:34"""
    if rounding_operand_forwards_matches(rm):
        return (
            float_operation_name_forwards(op)
            + format_suffix_forwards(width)
            + " "
            + freg_forwards(rd)
            + ", "
            + freg_forwards(rs1)
            + ", "
            + freg_forwards(rs2)
            + rounding_operand_forwards(rm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatOp(
    op: float_operation,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rm: Bits3,
) -> bool:
    """float_arithmetic.sail:34"""
    return rounding_operand_forwards_matches(rm)


def assembly_backwards_FloatOp(text: str) -> instruction | None:
    """float_arithmetic.sail:34"""
    for end in range(len(text), -1, -1):
        if float_operation_name_backwards_matches(text[:end]):
            op = float_operation_name_backwards(text[:end])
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
                                    for end_5 in range(len(text), end_4 + 1, -1):
                                        if freg_backwards_matches(text[end_4 + 2:end_5]):
                                            rs2 = freg_backwards(text[end_4 + 2:end_5])
                                            if rounding_operand_backwards_matches(text[end_5:]):
                                                rm = rounding_operand_backwards(text[end_5:])
                                                return FloatOp(op, width, rd, rs1, rs2, rm)
    return None


def encoding_forwards_FloatSquareRoot(width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> Bits32:
    """float_arithmetic.sail:42"""
    if rounding_bits_forwards_matches(rm):
        return concat(
            7,
            concat(
                5,
                (((0b01011 << 2 | format_bits_forwards(width)) << 5) << 5 | rs1) << 3
                | rounding_bits_forwards(rm),
                rd,
            ),
            0b1010011,
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_FloatSquareRoot(width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> bool:
    """float_arithmetic.sail:42"""
    return rounding_bits_forwards_matches(rm)


def encoding_backwards_FloatSquareRoot(bits: Bits32) -> instruction | None:
    """float_arithmetic.sail:42"""
    if bits & 0xF9F0007F == 0x58000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        if rounding_bits_backwards_matches(bits >> 12 & 0x7):
            rm = rounding_bits_backwards(bits >> 12 & 0x7)
            return FloatSquareRoot(width, rd, rs1, rm)
    return None


def encoding_backwards_matches_FloatSquareRoot(bits: Bits32) -> bool | None:
    """float_arithmetic.sail:42"""
    if bits & 0xF9F0007F == 0x58000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if rounding_bits_backwards_matches(bits >> 12 & 0x7):
            rounding_bits_backwards(bits >> 12 & 0x7)
            return True
    return None


def assembly_forwards_FloatSquareRoot(width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> str:
    """float_arithmetic.sail:54"""
    if rounding_operand_forwards_matches(rm):
        return (
            "fsqrt"
            + format_suffix_forwards(width)
            + " "
            + freg_forwards(rd)
            + ", "
            + freg_forwards(rs1)
            + rounding_operand_forwards(rm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatSquareRoot(width: int, rd: Bits5, rs1: Bits5, rm: Bits3) -> bool:
    """float_arithmetic.sail:54"""
    return rounding_operand_forwards_matches(rm)


def assembly_backwards_FloatSquareRoot(text: str) -> instruction | None:
    """float_arithmetic.sail:54"""
    if text.startswith("fsqrt"):
        for end in range(len(text), 4, -1):
            if text.startswith(" ", end) and format_suffix_backwards_matches(text[5:end]):
                width = format_suffix_backwards(text[5:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and freg_backwards_matches(text[end + 1:end_2]):
                        rd = freg_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if freg_backwards_matches(text[end_2 + 2:end_3]):
                                rs1 = freg_backwards(text[end_2 + 2:end_3])
                                if rounding_operand_backwards_matches(text[end_3:]):
                                    rm = rounding_operand_backwards(text[end_3:])
                                    return FloatSquareRoot(width, rd, rs1, rm)
    return None


def negations_forwards(fusion: fusion) -> Bits2:
    """Whether the product is negated, and whether the addend is.

    float_arithmetic.sail:64
    """
    match fusion:
        case datatypes.FMADD:
            return 0b00
        case datatypes.FMSUB:
            return 0b01
        case datatypes.FNMSUB:
            return 0b10
        case datatypes.FNMADD:
            return 0b11
        case _:
            raise Failure("float_arithmetic.sail:64", "no pattern matches")


def negations_forwards_matches(fusion: fusion) -> bool:
    """float_arithmetic.sail:64"""
    return True


def negations_backwards(bits: Bits2) -> fusion:
    """Whether the product is negated, and whether the addend is.

    float_arithmetic.sail:64
    """
    match bits:
        case 0b00:
            return FMADD
        case 0b01:
            return FMSUB
        case 0b10:
            return FNMSUB
        case 0b11:
            return FNMADD
        case _:
            raise Failure("float_arithmetic.sail:64", "no pattern matches")


def negations_backwards_matches(bits: Bits2) -> bool:
    """float_arithmetic.sail:64"""
    return True


def encoding_forwards_FloatMultiplyAdd(
    op: fusion,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rs3: Bits5,
    rm: Bits3,
) -> Bits32:
    """float_arithmetic.sail:65"""
    if rounding_bits_forwards_matches(rm):
        return concat(
            2,
            concat(
                2,
                concat(
                    3,
                    concat(
                        5,
                        (((rs3 << 2 | format_bits_forwards(width)) << 5 | rs2) << 5 | rs1) << 3
                        | rounding_bits_forwards(rm),
                        rd,
                    ),
                    0b100,
                ),
                negations_forwards(op),
            ),
            0b11,
        )
    raise Failure("instructions.sail:7", "no pattern matches")


def encoding_forwards_matches_FloatMultiplyAdd(
    op: fusion,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rs3: Bits5,
    rm: Bits3,
) -> bool:
    """float_arithmetic.sail:65"""
    return rounding_bits_forwards_matches(rm)


def encoding_backwards_FloatMultiplyAdd(bits: Bits32) -> instruction | None:
    """float_arithmetic.sail:65"""
    if bits & 0x73 == 0x43 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs3 = bits >> 27 & 0x1F
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        if rounding_bits_backwards_matches(bits >> 12 & 0x7):
            rm = rounding_bits_backwards(bits >> 12 & 0x7)
            op = negations_backwards(bits >> 2 & 0x3)
            return FloatMultiplyAdd(op, width, rd, rs1, rs2, rs3, rm)
    return None


def encoding_backwards_matches_FloatMultiplyAdd(bits: Bits32) -> bool | None:
    """float_arithmetic.sail:65"""
    if bits & 0x73 == 0x43 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if rounding_bits_backwards_matches(bits >> 12 & 0x7):
            rounding_bits_backwards(bits >> 12 & 0x7)
            return True
    return None


def negated_if(n: int, flip: Bits1, value: Bits) -> Bits:
    """float_arithmetic.sail:69"""
    return with_sign(n, flip ^ sign(n, value), value)


def fusion_name_forwards(fusion: fusion) -> str:
    """float_arithmetic.sail:84"""
    match fusion:
        case datatypes.FMADD:
            return "fmadd"
        case datatypes.FMSUB:
            return "fmsub"
        case datatypes.FNMSUB:
            return "fnmsub"
        case datatypes.FNMADD:
            return "fnmadd"
        case _:
            raise Failure("float_arithmetic.sail:85", "no pattern matches")


def fusion_name_forwards_matches(fusion: fusion) -> bool:
    """float_arithmetic.sail:84"""
    return True


def fusion_name_backwards(text: str) -> fusion:
    """float_arithmetic.sail:84"""
    match text:
        case "fmadd":
            return FMADD
        case "fmsub":
            return FMSUB
        case "fnmsub":
            return FNMSUB
        case "fnmadd":
            return FNMADD
        case _:
            raise Failure("float_arithmetic.sail:84", "no pattern matches")


def fusion_name_backwards_matches(text: str) -> bool:
    """float_arithmetic.sail:84"""
    match text:
        case "fmadd":
            return True
        case "fmsub":
            return True
        case "fnmsub":
            return True
        case "fnmadd":
            return True
        case _:
            return False


def assembly_forwards_FloatMultiplyAdd(
    op: fusion,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rs3: Bits5,
    rm: Bits3,
) -> str:
    """float_arithmetic.sail:87"""
    if rounding_operand_forwards_matches(rm):
        return (
            fusion_name_forwards(op)
            + format_suffix_forwards(width)
            + " "
            + freg_forwards(rd)
            + ", "
            + freg_forwards(rs1)
            + ", "
            + freg_forwards(rs2)
            + ", "
            + freg_forwards(rs3)
            + rounding_operand_forwards(rm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def assembly_forwards_matches_FloatMultiplyAdd(
    op: fusion,
    width: int,
    rd: Bits5,
    rs1: Bits5,
    rs2: Bits5,
    rs3: Bits5,
    rm: Bits3,
) -> bool:
    """float_arithmetic.sail:87"""
    return rounding_operand_forwards_matches(rm)


def assembly_backwards_FloatMultiplyAdd(text: str) -> instruction | None:
    """float_arithmetic.sail:87"""
    for end in range(len(text), -1, -1):
        if fusion_name_backwards_matches(text[:end]):
            op = fusion_name_backwards(text[:end])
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
                                    for end_5 in range(len(text), end_4 + 1, -1):
                                        if (
                                            text.startswith(", ", end_5)
                                            and freg_backwards_matches(text[end_4 + 2:end_5])
                                        ):
                                            rs2 = freg_backwards(text[end_4 + 2:end_5])
                                            for end_6 in range(len(text), end_5 + 1, -1):
                                                if freg_backwards_matches(text[end_5 + 2:end_6]):
                                                    rs3 = freg_backwards(text[end_5 + 2:end_6])
                                                    if rounding_operand_backwards_matches(text[end_6:]):
                                                        rm = rounding_operand_backwards(text[end_6:])
                                                        return FloatMultiplyAdd(
                                                            op, width, rd, rs1, rs2, rs3, rm
                                                        )
    return None


def injection_bits_forwards(injection: injection) -> Bits3:
    """float_arithmetic.sail:97"""
    match injection:
        case datatypes.FSGNJ:
            return 0b000
        case datatypes.FSGNJN:
            return 0b001
        case datatypes.FSGNJX:
            return 0b010
        case _:
            raise Failure("float_arithmetic.sail:97", "no pattern matches")


def injection_bits_forwards_matches(injection: injection) -> bool:
    """float_arithmetic.sail:97"""
    return True


def injection_bits_backwards(bits: Bits3) -> injection:
    """float_arithmetic.sail:97"""
    match bits:
        case 0b000:
            return FSGNJ
        case 0b001:
            return FSGNJN
        case 0b010:
            return FSGNJX
        case _:
            raise Failure("float_arithmetic.sail:97", "no pattern matches")


def injection_bits_backwards_matches(bits: Bits3) -> bool:
    """float_arithmetic.sail:97"""
    match bits:
        case 0b000:
            return True
        case 0b001:
            return True
        case 0b010:
            return True
        case _:
            return False


def encoding_forwards_FloatInjectSign(op: injection, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> Bits32:
    """float_arithmetic.sail:98"""
    return (
        (
            (
                (((0b00100 << 2 | format_bits_forwards(width)) << 5 | rs2) << 5 | rs1) << 3
                | injection_bits_forwards(op)
            )
            << 5
            | rd
        )
        << 7
        | 0b1010011
    )


def encoding_backwards_FloatInjectSign(bits: Bits32) -> instruction | None:
    """float_arithmetic.sail:98"""
    if bits & 0xF800007F == 0x20000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        rs2 = bits >> 20 & 0x1F
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        width = format_bits_backwards(bits >> 25 & 0x3)
        if injection_bits_backwards_matches(bits >> 12 & 0x7):
            op = injection_bits_backwards(bits >> 12 & 0x7)
            return FloatInjectSign(op, width, rd, rs1, rs2)
    return None


def encoding_backwards_matches_FloatInjectSign(bits: Bits32) -> bool | None:
    """float_arithmetic.sail:98"""
    if bits & 0xF800007F == 0x20000053 and format_bits_backwards_matches(bits >> 25 & 0x3):
        format_bits_backwards(bits >> 25 & 0x3)
        if injection_bits_backwards_matches(bits >> 12 & 0x7):
            injection_bits_backwards(bits >> 12 & 0x7)
            return True
    return None


def injection_name_forwards(injection: injection) -> str:
    """float_arithmetic.sail:109"""
    match injection:
        case datatypes.FSGNJ:
            return "fsgnj"
        case datatypes.FSGNJN:
            return "fsgnjn"
        case datatypes.FSGNJX:
            return "fsgnjx"
        case _:
            raise Failure("float_arithmetic.sail:109", "no pattern matches")


def injection_name_forwards_matches(injection: injection) -> bool:
    """float_arithmetic.sail:109"""
    return True


def injection_name_backwards(text: str) -> injection:
    """float_arithmetic.sail:109"""
    match text:
        case "fsgnj":
            return FSGNJ
        case "fsgnjn":
            return FSGNJN
        case "fsgnjx":
            return FSGNJX
        case _:
            raise Failure("float_arithmetic.sail:109", "no pattern matches")


def injection_name_backwards_matches(text: str) -> bool:
    """float_arithmetic.sail:109"""
    match text:
        case "fsgnj":
            return True
        case "fsgnjn":
            return True
        case "fsgnjx":
            return True
        case _:
            return False


def assembly_forwards_FloatInjectSign(op: injection, width: int, rd: Bits5, rs1: Bits5, rs2: Bits5) -> str:
    """float_arithmetic.sail:110"""
    return (
        injection_name_forwards(op)
        + format_suffix_forwards(width)
        + " "
        + freg_forwards(rd)
        + ", "
        + freg_forwards(rs1)
        + ", "
        + freg_forwards(rs2)
    )


def assembly_backwards_FloatInjectSign(text: str) -> instruction | None:
    """float_arithmetic.sail:110"""
    for end in range(len(text), -1, -1):
        if injection_name_backwards_matches(text[:end]):
            op = injection_name_backwards(text[:end])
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
                                        return FloatInjectSign(op, width, rd, rs1, rs2)
    return None


def self_injection_name_forwards(injection: injection) -> str:
    """float_arithmetic.sail:113"""
    match injection:
        case datatypes.FSGNJ:
            return "fmv"
        case datatypes.FSGNJN:
            return "fneg"
        case datatypes.FSGNJX:
            return "fabs"
        case _:
            raise Failure("float_arithmetic.sail:113", "no pattern matches")


def self_injection_name_forwards_matches(injection: injection) -> bool:
    """float_arithmetic.sail:113"""
    return True


def self_injection_name_backwards(text: str) -> injection:
    """float_arithmetic.sail:113"""
    match text:
        case "fmv":
            return FSGNJ
        case "fneg":
            return FSGNJN
        case "fabs":
            return FSGNJX
        case _:
            raise Failure("float_arithmetic.sail:113", "no pattern matches")


def self_injection_name_backwards_matches(text: str) -> bool:
    """float_arithmetic.sail:113"""
    match text:
        case "fmv":
            return True
        case "fneg":
            return True
        case "fabs":
            return True
        case _:
            return False


def assembly_backwards_FloatInjectSign_2(text: str) -> instruction | None:
    """float_arithmetic.sail:114"""
    for end in range(len(text), -1, -1):
        if self_injection_name_backwards_matches(text[:end]):
            op = self_injection_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if text.startswith(" ", end_2) and format_suffix_backwards_matches(text[end:end_2]):
                    width = format_suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2, -1):
                        if text.startswith(", ", end_3) and freg_backwards_matches(text[end_2 + 1:end_3]):
                            rd = freg_backwards(text[end_2 + 1:end_3])
                            value = text[end_3 + 2:]
                            if freg_backwards_matches(value):
                                rs = freg_backwards(value)
                                return FloatInjectSign(op, width, rd, rs, rs)
    return None
