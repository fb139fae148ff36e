# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of bitfield.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, divided_by_zero

from ..datatypes import BFM, SBFM, UBFM, bitfield_op, shift_type
from .fields import (
    sf_forwards,
    uimm5_forwards,
    uimm5_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
)
from .operands import (
    imm_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_forwards_matches,
    second_reg_twice_forwards,
    second_reg_twice_forwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    wreg_forwards,
    wreg_forwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)
from .shift_extend import shift_field_forwards, shift_name_forwards


def bitfield_op_field_forwards(value: bitfield_op) -> int:
    """bitfield.sail:9"""
    if value is SBFM:
        return 0b00
    if value is BFM:
        return 0b01
    return 0b10


def bitfield_op_field_forwards_matches(value: bitfield_op) -> bool:
    """bitfield.sail:9"""
    return True


def bitfield_op_field_backwards(bits: int) -> bitfield_op:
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


def bitfield_op_field_backwards_matches(bits: int) -> bool:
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


def encoding_forwards_BitfieldMove(op: bitfield_op, field: int, d: int, n: int, immr: int, imms: int) -> int:
    """bitfield.sail:11"""
    if field == 32 and uimm5_forwards_matches(immr) and uimm5_forwards_matches(imms):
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
    if field == 64 and uimm6_forwards_matches(immr) and uimm6_forwards_matches(imms):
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
    raise Failure("instruction.sail:7", "no pattern matches")


def right_shift_name_forwards(value: bitfield_op) -> str:
    """bitfield.sail:32"""
    if value is SBFM:
        return "asr"
    if value is UBFM:
        return "lsr"
    raise Failure("bitfield.sail:32", "no pattern matches")


def right_shift_name_forwards_matches(value: bitfield_op) -> bool:
    """bitfield.sail:32"""
    if value is SBFM:
        return True
    return value is UBFM


def right_shift_name_backwards(text: str) -> bitfield_op:
    """bitfield.sail:32"""
    if text == "asr":
        return SBFM
    if text == "lsr":
        return UBFM
    raise Failure("bitfield.sail:32", "no pattern matches")


def right_shift_name_backwards_matches(text: str) -> bool:
    """bitfield.sail:32"""
    if text == "asr":
        return True
    return text == "lsr"


def insert_name_forwards(value: bitfield_op) -> str:
    """bitfield.sail:33"""
    if value is SBFM:
        return "sbfiz"
    if value is BFM:
        return "bfi"
    return "ubfiz"


def insert_name_forwards_matches(value: bitfield_op) -> bool:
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


def extract_name_forwards(value: bitfield_op) -> str:
    """bitfield.sail:34"""
    if value is SBFM:
        return "sbfx"
    if value is BFM:
        return "bfxil"
    return "ubfx"


def extract_name_forwards_matches(value: bitfield_op) -> bool:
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


def bitfield_name_forwards(value: bitfield_op) -> str:
    """bitfield.sail:35"""
    if value is SBFM:
        return "sbfm"
    if value is BFM:
        return "bfm"
    return "ubfm"


def bitfield_name_forwards_matches(value: bitfield_op) -> bool:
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


def insert_head_forwards(value: bitfield_op, datasize: int, d: int, bits: int) -> str:
    """bitfield.sail:37"""
    if value is BFM and bits == 0b11111 and one_reg_forwards_matches(datasize, d):
        return "bfc " + one_reg_forwards(datasize, d)
    if two_regs_forwards_matches(datasize, d, bits):
        op = value
        n = bits
        return insert_name_forwards(op) + " " + two_regs_forwards(datasize, d, n)
    raise Failure("bitfield.sail:37", "no pattern matches")


def insert_head_forwards_matches(value: bitfield_op, datasize: int, d: int, bits: int) -> bool:
    """bitfield.sail:37"""
    if value is BFM and bits == 0b11111 and one_reg_forwards_matches(datasize, d):
        return True
    return two_regs_forwards_matches(datasize, d, bits)


def insert_head_backwards(text: str) -> tuple[bitfield_op, int, int, int]:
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
    d: int,
    n: int,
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
        immr = amount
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


def encoding_forwards_Extract(field: int, d: int, n: int, m: int, lsb: int) -> int:
    """bitfield.sail:86"""
    if field == 32 and uimm5_forwards_matches(lsb):
        return concat(5, concat(5, ((0x9C << 5 | m) << 1) << 5 | uimm5_forwards(lsb), n), d)
    if field == 64 and uimm6_forwards_matches(lsb):
        return concat(5, concat(5, (0x49E << 5 | m) << 6 | uimm6_forwards(lsb), n), d)
    raise Failure("instruction.sail:7", "no pattern matches")


def assembly_forwards_Extract(datasize: int, d: int, n: int, m: int, lsb: int) -> str:
    """bitfield.sail:94"""
    if second_reg_twice_forwards_matches(datasize, d, n, m):
        return "ror " + second_reg_twice_forwards(datasize, d, n, m) + ", " + imm_forwards(lsb)
    if three_regs_forwards_matches(datasize, d, n, m):
        return "extr " + three_regs_forwards(datasize, d, n, m) + ", " + imm_forwards(lsb)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_ShiftVariable(shift: shift_type, datasize: int, d: int, n: int, m: int) -> int:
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


def assembly_forwards_ShiftVariable(shift: shift_type, datasize: int, d: int, n: int, m: int) -> str:
    """bitfield.sail:109"""
    if three_regs_forwards_matches(datasize, d, n, m):
        return shift_name_forwards(shift) + " " + three_regs_forwards(datasize, d, n, m)
    if three_regs_forwards_matches(datasize, d, n, m):
        return shift_name_forwards(shift) + "v " + three_regs_forwards(datasize, d, n, m)
    raise Failure("instruction.sail:14", "no pattern matches")
