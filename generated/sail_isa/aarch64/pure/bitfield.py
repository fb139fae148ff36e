# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of bitfield.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, divided_by_zero

from .. import datatypes
from ..datatypes import (
    BFM,
    SBFM,
    UBFM,
    BitfieldMove,
    Bits2,
    Bits5,
    Bits32,
    Extract,
    ShiftVariable,
    bitfield_op,
    instruction,
    shift_type,
)
from .fields import (
    sf_backwards,
    sf_forwards,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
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
    wreg_backwards,
    wreg_backwards_matches,
    wreg_forwards,
    wreg_forwards_matches,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)
from .shift_extend import (
    shift_field_backwards,
    shift_field_forwards,
    shift_name_backwards,
    shift_name_backwards_matches,
    shift_name_forwards,
)


def bitfield_op_field_forwards(bitfield_op: bitfield_op) -> Bits2:
    """bitfield.sail:9"""
    match bitfield_op:
        case datatypes.SBFM:
            return 0b00
        case datatypes.BFM:
            return 0b01
        case datatypes.UBFM:
            return 0b10
        case _:
            raise Failure("bitfield.sail:9", "no pattern matches")


def bitfield_op_field_forwards_matches(bitfield_op: bitfield_op) -> bool:
    """bitfield.sail:9"""
    return True


def bitfield_op_field_backwards(bits: Bits2) -> bitfield_op:
    """bitfield.sail:9"""
    match bits:
        case 0b00:
            return SBFM
        case 0b01:
            return BFM
        case 0b10:
            return UBFM
        case _:
            raise Failure("bitfield.sail:9", "no pattern matches")


def bitfield_op_field_backwards_matches(bits: Bits2) -> bool:
    """bitfield.sail:9"""
    match bits:
        case 0b00:
            return True
        case 0b01:
            return True
        case 0b10:
            return True
        case _:
            return False


def encoding_forwards_BitfieldMove(
    op: bitfield_op,
    field: int,
    d: Bits5,
    n: Bits5,
    immr: int,
    imms: int,
) -> Bits32:
    """bitfield.sail:11"""
    match field:
        case 32 if uimm5_forwards_matches(immr) and uimm5_forwards_matches(imms):
            return concat(
                5,
                concat(
                    5,
                    concat(
                        5,
                        concat(
                            1,
                            (((bitfield_op_field_forwards(op) << 6 | 0b100110) << 1) << 1) << 5
                            | uimm5_forwards(immr),
                            0,
                        ),
                        uimm5_forwards(imms),
                    ),
                    n,
                ),
                d,
            )
        case 64 if uimm6_forwards_matches(immr) and uimm6_forwards_matches(imms):
            return concat(
                5,
                concat(
                    5,
                    concat(
                        6,
                        (((1 << 2 | bitfield_op_field_forwards(op)) << 6 | 0b100110) << 1 | 1) << 6
                        | uimm6_forwards(immr),
                        uimm6_forwards(imms),
                    ),
                    n,
                ),
                d,
            )
        case _:
            raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_BitfieldMove(
    op: bitfield_op,
    field: int,
    d: Bits5,
    n: Bits5,
    immr: int,
    imms: int,
) -> bool:
    """bitfield.sail:11"""
    match field:
        case 32 if uimm5_forwards_matches(immr) and uimm5_forwards_matches(imms):
            return True
        case 64 if uimm6_forwards_matches(immr) and uimm6_forwards_matches(imms):
            return True
        case _:
            return False


def encoding_backwards_BitfieldMove(bits: Bits32) -> instruction | None:
    """bitfield.sail:11"""
    if bits & 0x9FE08000 == 0x13000000 and bitfield_op_field_backwards_matches(bits >> 29 & 0x3):
        immr = bits >> 16 & 0x1F
        imms = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        op = bitfield_op_field_backwards(bits >> 29 & 0x3)
        return BitfieldMove(op, 32, d, n, immr, imms)
    return None


def encoding_backwards_BitfieldMove_2(bits: Bits32) -> instruction | None:
    """bitfield.sail:13"""
    if bits & 0x9FC00000 == 0x93400000 and bitfield_op_field_backwards_matches(bits >> 29 & 0x3):
        immr = bits >> 16 & 0x3F
        imms = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        op = bitfield_op_field_backwards(bits >> 29 & 0x3)
        return BitfieldMove(op, 64, d, n, immr, imms)
    return None


def right_shift_name_forwards(bitfield_op: bitfield_op) -> str:
    """bitfield.sail:32"""
    match bitfield_op:
        case datatypes.SBFM:
            return "asr"
        case datatypes.UBFM:
            return "lsr"
        case _:
            raise Failure("bitfield.sail:32", "no pattern matches")


def right_shift_name_forwards_matches(bitfield_op: bitfield_op) -> bool:
    """bitfield.sail:32"""
    match bitfield_op:
        case datatypes.SBFM:
            return True
        case datatypes.UBFM:
            return True
        case _:
            return False


def right_shift_name_backwards(text: str) -> bitfield_op:
    """bitfield.sail:32"""
    match text:
        case "asr":
            return SBFM
        case "lsr":
            return UBFM
        case _:
            raise Failure("bitfield.sail:32", "no pattern matches")


def right_shift_name_backwards_matches(text: str) -> bool:
    """bitfield.sail:32"""
    match text:
        case "asr":
            return True
        case "lsr":
            return True
        case _:
            return False


def insert_name_forwards(bitfield_op: bitfield_op) -> str:
    """bitfield.sail:33"""
    match bitfield_op:
        case datatypes.SBFM:
            return "sbfiz"
        case datatypes.BFM:
            return "bfi"
        case datatypes.UBFM:
            return "ubfiz"
        case _:
            raise Failure("bitfield.sail:33", "no pattern matches")


def insert_name_forwards_matches(bitfield_op: bitfield_op) -> bool:
    """bitfield.sail:33"""
    return True


def insert_name_backwards(text: str) -> bitfield_op:
    """bitfield.sail:33"""
    match text:
        case "sbfiz":
            return SBFM
        case "bfi":
            return BFM
        case "ubfiz":
            return UBFM
        case _:
            raise Failure("bitfield.sail:33", "no pattern matches")


def insert_name_backwards_matches(text: str) -> bool:
    """bitfield.sail:33"""
    match text:
        case "sbfiz":
            return True
        case "bfi":
            return True
        case "ubfiz":
            return True
        case _:
            return False


def extract_name_forwards(bitfield_op: bitfield_op) -> str:
    """bitfield.sail:34"""
    match bitfield_op:
        case datatypes.SBFM:
            return "sbfx"
        case datatypes.BFM:
            return "bfxil"
        case datatypes.UBFM:
            return "ubfx"
        case _:
            raise Failure("bitfield.sail:34", "no pattern matches")


def extract_name_forwards_matches(bitfield_op: bitfield_op) -> bool:
    """bitfield.sail:34"""
    return True


def extract_name_backwards(text: str) -> bitfield_op:
    """bitfield.sail:34"""
    match text:
        case "sbfx":
            return SBFM
        case "bfxil":
            return BFM
        case "ubfx":
            return UBFM
        case _:
            raise Failure("bitfield.sail:34", "no pattern matches")


def extract_name_backwards_matches(text: str) -> bool:
    """bitfield.sail:34"""
    match text:
        case "sbfx":
            return True
        case "bfxil":
            return True
        case "ubfx":
            return True
        case _:
            return False


def bitfield_name_forwards(bitfield_op: bitfield_op) -> str:
    """bitfield.sail:35"""
    match bitfield_op:
        case datatypes.SBFM:
            return "sbfm"
        case datatypes.BFM:
            return "bfm"
        case datatypes.UBFM:
            return "ubfm"
        case _:
            raise Failure("bitfield.sail:35", "no pattern matches")


def bitfield_name_forwards_matches(bitfield_op: bitfield_op) -> bool:
    """bitfield.sail:35"""
    return True


def bitfield_name_backwards(text: str) -> bitfield_op:
    """bitfield.sail:35"""
    match text:
        case "sbfm":
            return SBFM
        case "bfm":
            return BFM
        case "ubfm":
            return UBFM
        case _:
            raise Failure("bitfield.sail:35", "no pattern matches")


def bitfield_name_backwards_matches(text: str) -> bool:
    """bitfield.sail:35"""
    match text:
        case "sbfm":
            return True
        case "bfm":
            return True
        case "ubfm":
            return True
        case _:
            return False


def insert_head_forwards(bitfield_op: bitfield_op, datasize: int, d: Bits5, bits: Bits5) -> str:
    """bitfield.sail:37"""
    match bitfield_op, bits:
        case datatypes.BFM, 0b11111 if one_reg_forwards_matches(datasize, d):
            return "bfc " + one_reg_forwards(datasize, d)
        case op, n if two_regs_forwards_matches(datasize, d, n):
            return insert_name_forwards(op) + " " + two_regs_forwards(datasize, d, n)
        case _:
            raise Failure("bitfield.sail:37", "no pattern matches")


def insert_head_forwards_matches(bitfield_op: bitfield_op, datasize: int, d: Bits5, bits: Bits5) -> bool:
    """bitfield.sail:37"""
    match bitfield_op, bits:
        case datatypes.BFM, 0b11111 if one_reg_forwards_matches(datasize, d):
            return True
        case _, n if two_regs_forwards_matches(datasize, d, n):
            return True
        case _:
            return False


def insert_head_backwards(text: str) -> tuple[bitfield_op, int, Bits5, Bits5]:
    """bitfield.sail:37"""
    if text.startswith("bfc ") and one_reg_backwards_matches(text[4:]):
        datasize, d = one_reg_backwards(text[4:])
        return BFM, datasize, d, 0b11111
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and insert_name_backwards_matches(text[:end]):
            op = insert_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                datasize, d, n = two_regs_backwards(value)
                return op, datasize, d, n
    raise Failure("bitfield.sail:37", "no pattern matches")


def insert_head_backwards_matches(text: str) -> bool:
    """bitfield.sail:37"""
    if text.startswith("bfc ") and one_reg_backwards_matches(text[4:]):
        one_reg_backwards(text[4:])
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and insert_name_backwards_matches(text[:end]):
            insert_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_backwards_matches(value):
                two_regs_backwards(value)
                return True
    return False


def is_field(datasize: int, lsb: int, width: int) -> bool:
    """bitfield.sail:42"""
    return 0 <= lsb and 1 <= width and lsb + width <= datasize


def leftwards(datasize: int, amount: int) -> int:
    """The rotation to the right that moves a field left by this much.

    bitfield.sail:46
    """
    return (datasize - amount) % (datasize or divided_by_zero("bitfield.sail:46"))


def assembly_forwards_BitfieldMove(
    op: bitfield_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    amount: int,
    imms: int,
) -> str:
    """bitfield.sail:48"""
    if (
        datasize == 32
        and imms == 31
        and right_shift_name_forwards_matches(op)
        and two_regs_forwards_matches(32, d, n)
    ):
        return right_shift_name_forwards(op) + " " + two_regs_forwards(32, d, n) + ", " + imm_forwards(amount)
    if (
        datasize == 64
        and imms == 63
        and right_shift_name_forwards_matches(op)
        and two_regs_forwards_matches(64, d, n)
    ):
        return right_shift_name_forwards(op) + " " + two_regs_forwards(64, d, n) + ", " + imm_forwards(amount)
    if op is UBFM and imms + 1 == amount:
        immr: int = amount
        return "lsl " + two_regs_forwards(datasize, d, n) + ", " + imm_forwards(datasize - immr)
    if (
        op is SBFM
        and amount == 0
        and imms == 7
        and one_reg_forwards_matches(datasize, d)
        and wreg_forwards_matches(n)
    ):
        return "sxtb " + one_reg_forwards(datasize, d) + ", " + wreg_forwards(n)
    if (
        op is SBFM
        and amount == 0
        and imms == 15
        and one_reg_forwards_matches(datasize, d)
        and wreg_forwards_matches(n)
    ):
        return "sxth " + one_reg_forwards(datasize, d) + ", " + wreg_forwards(n)
    if (
        op is SBFM
        and datasize == 64
        and amount == 0
        and imms == 31
        and xreg_forwards_matches(d)
        and wreg_forwards_matches(n)
    ):
        return "sxtw " + xreg_forwards(d) + ", " + wreg_forwards(n)
    if op is UBFM and datasize == 32 and amount == 0 and imms == 7 and two_regs_forwards_matches(32, d, n):
        return "uxtb " + two_regs_forwards(32, d, n)
    if op is UBFM and datasize == 32 and amount == 0 and imms == 15 and two_regs_forwards_matches(32, d, n):
        return "uxth " + two_regs_forwards(32, d, n)
    if imms < amount:
        immr = amount
        return (
            insert_head_forwards(op, datasize, d, n)
            + ", "
            + imm_forwards(datasize - immr)
            + ", "
            + imm_forwards(imms + 1)
        )
    immr = amount
    return (
        extract_name_forwards(op)
        + " "
        + two_regs_forwards(datasize, d, n)
        + ", "
        + imm_forwards(immr)
        + ", "
        + imm_forwards(imms - immr + 1)
    )


def assembly_forwards_matches_BitfieldMove(
    op: bitfield_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    amount: int,
    imms: int,
) -> bool:
    """bitfield.sail:48"""
    if (
        datasize == 32
        and imms == 31
        and right_shift_name_forwards_matches(op)
        and two_regs_forwards_matches(32, d, n)
    ):
        return True
    if (
        datasize == 64
        and imms == 63
        and right_shift_name_forwards_matches(op)
        and two_regs_forwards_matches(64, d, n)
    ):
        return True
    if op is UBFM and imms + 1 == amount:
        return True
    if (
        op is SBFM
        and amount == 0
        and imms == 7
        and one_reg_forwards_matches(datasize, d)
        and wreg_forwards_matches(n)
    ):
        return True
    if (
        op is SBFM
        and amount == 0
        and imms == 15
        and one_reg_forwards_matches(datasize, d)
        and wreg_forwards_matches(n)
    ):
        return True
    if (
        op is SBFM
        and datasize == 64
        and amount == 0
        and imms == 31
        and xreg_forwards_matches(d)
        and wreg_forwards_matches(n)
    ):
        return True
    if op is UBFM and datasize == 32 and amount == 0 and imms == 7 and two_regs_forwards_matches(32, d, n):
        return True
    if op is UBFM and datasize == 32 and amount == 0 and imms == 15 and two_regs_forwards_matches(32, d, n):
        return True
    if imms < amount:
        return True
    return True


def assembly_backwards_BitfieldMove(text: str) -> instruction | None:
    """bitfield.sail:48"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and right_shift_name_backwards_matches(text[:end]):
            op = right_shift_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                    two_regs_result = two_regs_backwards(text[end + 1:end_2])
                    if two_regs_result[0] == 32:
                        d = two_regs_result[1]
                        n = two_regs_result[2]
                        value = text[end_2 + 2:]
                        if imm_backwards_matches(value):
                            amount = imm_backwards(value)
                            return BitfieldMove(op, 32, d, n, amount, 31)
    return None


def assembly_backwards_BitfieldMove_2(text: str) -> instruction | None:
    """bitfield.sail:50"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and right_shift_name_backwards_matches(text[:end]):
            op = right_shift_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                    two_regs_result = two_regs_backwards(text[end + 1:end_2])
                    if two_regs_result[0] == 64:
                        d = two_regs_result[1]
                        n = two_regs_result[2]
                        value = text[end_2 + 2:]
                        if imm_backwards_matches(value):
                            amount = imm_backwards(value)
                            return BitfieldMove(op, 64, d, n, amount, 63)
    return None


def assembly_backwards_BitfieldMove_UBFM(text: str) -> instruction | None:
    """bitfield.sail:55"""
    if text.startswith("lsl "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and two_regs_backwards_matches(text[4:end]):
                datasize, d, n = two_regs_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    amount = imm_backwards(value)
                    if is_field(datasize, amount, 1):
                        return BitfieldMove(
                            UBFM, datasize, d, n, leftwards(datasize, amount), datasize - 1 - amount
                        )
    return None


def assembly_backwards_BitfieldMove_SBFM(text: str) -> instruction | None:
    """bitfield.sail:59"""
    if text.startswith("sxtb "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[5:end]):
                datasize, d = one_reg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    n = wreg_backwards(value)
                    return BitfieldMove(SBFM, datasize, d, n, 0, 7)
    return None


def assembly_backwards_BitfieldMove_SBFM_2(text: str) -> instruction | None:
    """bitfield.sail:60"""
    if text.startswith("sxth "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and one_reg_backwards_matches(text[5:end]):
                datasize, d = one_reg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    n = wreg_backwards(value)
                    return BitfieldMove(SBFM, datasize, d, n, 0, 15)
    return None


def assembly_backwards_BitfieldMove_SBFM_3(text: str) -> instruction | None:
    """bitfield.sail:61"""
    if text.startswith("sxtw "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[5:end]):
                d = xreg_backwards(text[5:end])
                value = text[end + 2:]
                if wreg_backwards_matches(value):
                    n = wreg_backwards(value)
                    return BitfieldMove(SBFM, 64, d, n, 0, 31)
    return None


def assembly_backwards_BitfieldMove_UBFM_2(text: str) -> instruction | None:
    """bitfield.sail:62"""
    if text.startswith("uxtb ") and two_regs_backwards_matches(text[5:]):
        two_regs_result = two_regs_backwards(text[5:])
        if two_regs_result[0] == 32:
            d = two_regs_result[1]
            n = two_regs_result[2]
            return BitfieldMove(UBFM, 32, d, n, 0, 7)
    return None


def assembly_backwards_BitfieldMove_UBFM_3(text: str) -> instruction | None:
    """bitfield.sail:63"""
    if text.startswith("uxth ") and two_regs_backwards_matches(text[5:]):
        two_regs_result = two_regs_backwards(text[5:])
        if two_regs_result[0] == 32:
            d = two_regs_result[1]
            n = two_regs_result[2]
            return BitfieldMove(UBFM, 32, d, n, 0, 15)
    return None


def assembly_backwards_BitfieldMove_3(text: str) -> instruction | None:
    """bitfield.sail:67"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and insert_head_backwards_matches(text[:end]):
            op, datasize, d, n = insert_head_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and imm_backwards_matches(text[end + 2:end_2]):
                    lsb = imm_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if imm_backwards_matches(value):
                        width = imm_backwards(value)
                        if is_field(datasize, lsb, width):
                            return BitfieldMove(op, datasize, d, n, leftwards(datasize, lsb), width - 1)
    return None


def assembly_backwards_BitfieldMove_4(text: str) -> instruction | None:
    """bitfield.sail:73"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and extract_name_backwards_matches(text[:end]):
            op = extract_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                    datasize, d, n = two_regs_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and imm_backwards_matches(text[end_2 + 2:end_3]):
                            lsb = imm_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if imm_backwards_matches(value):
                                width = imm_backwards(value)
                                if is_field(datasize, lsb, width):
                                    return BitfieldMove(op, datasize, d, n, lsb, lsb + width - 1)
    return None


def assembly_backwards_BitfieldMove_5(text: str) -> instruction | None:
    """bitfield.sail:78"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and bitfield_name_backwards_matches(text[:end]):
            op = bitfield_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and two_regs_backwards_matches(text[end + 1:end_2]):
                    datasize, d, n = two_regs_backwards(text[end + 1:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and imm_backwards_matches(text[end_2 + 2:end_3]):
                            immr = imm_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if imm_backwards_matches(value):
                                imms = imm_backwards(value)
                                return BitfieldMove(op, datasize, d, n, immr, imms)
    return None


def encoding_forwards_Extract(field: int, d: Bits5, n: Bits5, m: Bits5, lsb: int) -> Bits32:
    """bitfield.sail:86"""
    match field:
        case 32 if uimm5_forwards_matches(lsb):
            return concat(5, concat(5, ((0x9C << 5 | m) << 1) << 5 | uimm5_forwards(lsb), n), d)
        case 64 if uimm6_forwards_matches(lsb):
            return concat(5, concat(5, (0x49E << 5 | m) << 6 | uimm6_forwards(lsb), n), d)
        case _:
            raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Extract(field: int, d: Bits5, n: Bits5, m: Bits5, lsb: int) -> bool:
    """bitfield.sail:86"""
    match field:
        case 32 if uimm5_forwards_matches(lsb):
            return True
        case 64 if uimm6_forwards_matches(lsb):
            return True
        case _:
            return False


def encoding_backwards_Extract(bits: Bits32) -> instruction | None:
    """bitfield.sail:86"""
    if bits & 0xFFE08000 == 0x13800000:
        m = bits >> 16 & 0x1F
        lsb = bits >> 10 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        return Extract(32, d, n, m, lsb)
    return None


def encoding_backwards_Extract_2(bits: Bits32) -> instruction | None:
    """bitfield.sail:87"""
    if bits & 0xFFE00000 == 0x93C00000:
        m = bits >> 16 & 0x1F
        lsb = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        return Extract(64, d, n, m, lsb)
    return None


def assembly_forwards_Extract(datasize: int, d: Bits5, n: Bits5, m: Bits5, lsb: int) -> str:
    """bitfield.sail:94"""
    if second_reg_twice_forwards_matches(datasize, d, n, m):
        return "ror " + second_reg_twice_forwards(datasize, d, n, m) + ", " + imm_forwards(lsb)
    if three_regs_forwards_matches(datasize, d, n, m):
        return "extr " + three_regs_forwards(datasize, d, n, m) + ", " + imm_forwards(lsb)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_Extract(datasize: int, d: Bits5, n: Bits5, m: Bits5, lsb: int) -> bool:
    """bitfield.sail:94"""
    if second_reg_twice_forwards_matches(datasize, d, n, m):
        return True
    return three_regs_forwards_matches(datasize, d, n, m)


def assembly_backwards_Extract(text: str) -> instruction | None:
    """bitfield.sail:94"""
    if text.startswith("ror "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and second_reg_twice_backwards_matches(text[4:end]):
                datasize, d, n, m = second_reg_twice_backwards(text[4:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    lsb = imm_backwards(value)
                    return Extract(datasize, d, n, m, lsb)
    return None


def assembly_backwards_Extract_2(text: str) -> instruction | None:
    """bitfield.sail:96"""
    if text.startswith("extr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and three_regs_backwards_matches(text[5:end]):
                datasize, d, n, m = three_regs_backwards(text[5:end])
                value = text[end + 2:]
                if imm_backwards_matches(value):
                    lsb = imm_backwards(value)
                    return Extract(datasize, d, n, m, lsb)
    return None


def encoding_forwards_ShiftVariable(shift: shift_type, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> Bits32:
    """bitfield.sail:103"""
    return (
        (
            ((((sf_forwards(datasize) << 10 | 0xD6) << 5 | m) << 4 | 0x2) << 2 | shift_field_forwards(shift))
            << 5
            | n
        )
        << 5
        | d
    )


def encoding_backwards_ShiftVariable(bits: Bits32) -> instruction | None:
    """bitfield.sail:103"""
    if bits & 0x7FE0F000 == 0x1AC02000:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        shift = shift_field_backwards(bits >> 10 & 0x3)
        return ShiftVariable(shift, datasize, d, n, m)
    return None


def assembly_forwards_ShiftVariable(shift: shift_type, datasize: int, d: Bits5, n: Bits5, m: Bits5) -> str:
    """bitfield.sail:109"""
    if three_regs_forwards_matches(datasize, d, n, m):
        return shift_name_forwards(shift) + " " + three_regs_forwards(datasize, d, n, m)
    if three_regs_forwards_matches(datasize, d, n, m):
        return shift_name_forwards(shift) + "v " + three_regs_forwards(datasize, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_ShiftVariable(
    shift: shift_type,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> bool:
    """bitfield.sail:109"""
    if three_regs_forwards_matches(datasize, d, n, m):
        return True
    return three_regs_forwards_matches(datasize, d, n, m)


def assembly_backwards_ShiftVariable(text: str) -> instruction | None:
    """bitfield.sail:109"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and shift_name_backwards_matches(text[:end]):
            shift = shift_name_backwards(text[:end])
            value = text[end + 1:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return ShiftVariable(shift, datasize, d, n, m)
    return None


def assembly_backwards_ShiftVariable_2(text: str) -> instruction | None:
    """bitfield.sail:111"""
    for end in range(len(text), -1, -1):
        if text.startswith("v ", end) and shift_name_backwards_matches(text[:end]):
            shift = shift_name_backwards(text[:end])
            value = text[end + 2:]
            if three_regs_backwards_matches(value):
                datasize, d, n, m = three_regs_backwards(value)
                return ShiftVariable(shift, datasize, d, n, m)
    return None
