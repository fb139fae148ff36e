# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of logical.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, mask, signed

from .. import datatypes
from ..datatypes import (
    AND,
    ANDS,
    ORR,
    XOR,
    Bits2,
    Bits5,
    Bits32,
    Bits64,
    LogicalImmediate,
    LogicalShifted,
    Shift_LSL,
    instruction,
    logical_op,
    shift_type,
)
from .bitmask import (
    bitmask_backwards,
    bitmask_backwards_matches,
    bitmask_forwards,
    bitmask_forwards_matches,
    written_mask,
)
from .fields import (
    flag_backwards,
    flag_forwards,
    sf_backwards,
    sf_forwards,
    uimm6_forwards,
    uimm6_forwards_matches,
)
from .move import MoveWidePreferred
from .operands import (
    fits_register,
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_forwards_matches,
    one_reg_sp_backwards,
    one_reg_sp_backwards_matches,
    one_reg_sp_forwards,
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
from .registers import ZR
from .shift_extend import (
    optional_shift_backwards,
    optional_shift_backwards_matches,
    optional_shift_forwards,
    shift_field_backwards,
    shift_field_forwards,
)


def logical_op_field_forwards(logical_op: logical_op) -> Bits2:
    """logical.sail:5"""
    match logical_op:
        case datatypes.AND:
            return 0b00
        case datatypes.ORR:
            return 0b01
        case datatypes.XOR:
            return 0b10
        case datatypes.ANDS:
            return 0b11
        case _:
            raise Failure("logical.sail:5", "no pattern matches")


def logical_op_field_forwards_matches(logical_op: logical_op) -> bool:
    """logical.sail:5"""
    return True


def logical_op_field_backwards(bits: Bits2) -> logical_op:
    """logical.sail:5"""
    match bits:
        case 0b00:
            return AND
        case 0b01:
            return ORR
        case 0b10:
            return XOR
        case 0b11:
            return ANDS
        case _:
            raise Failure("logical.sail:5", "no pattern matches")


def logical_op_field_backwards_matches(bits: Bits2) -> bool:
    """logical.sail:5"""
    return True


def logical_name_forwards(logical_op: logical_op, flag: bool) -> str:
    """The flag says that the second operand is inverted.

    logical.sail:20
    """
    if logical_op is AND and not flag:
        return "and"
    if logical_op is AND and flag:
        return "bic"
    if logical_op is ORR and not flag:
        return "orr"
    if logical_op is ORR and flag:
        return "orn"
    if logical_op is XOR and not flag:
        return "eor"
    if logical_op is XOR and flag:
        return "eon"
    if logical_op is ANDS and not flag:
        return "ands"
    return "bics"


def logical_name_forwards_matches(logical_op: logical_op, flag: bool) -> bool:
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


def encoding_forwards_LogicalImmediate(
    op: logical_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    mask: Bits64,
) -> Bits32:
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


def encoding_forwards_matches_LogicalImmediate(
    op: logical_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    mask: Bits64,
) -> bool:
    """logical.sail:35"""
    return (datasize == 64 or mask >> 32 & 0xFFFFFFFF == mask & 0xFFFFFFFF) and bitmask_forwards_matches(mask)


def encoding_backwards_LogicalImmediate(bits: Bits32) -> instruction | None:
    """logical.sail:35"""
    if bits & 0x1F800000 == 0x12000000:
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = logical_op_field_backwards(bits >> 29 & 0x3)
        if bitmask_backwards_matches(bits >> 10 & 0x1FFF):
            mask = bitmask_backwards(bits >> 10 & 0x1FFF)
            if datasize == 64 or mask >> 32 & 0xFFFFFFFF == mask & 0xFFFFFFFF:
                return LogicalImmediate(op, datasize, d, n, mask)
    return None


def logical_head_forwards(logical_op_: logical_op, flag: bool, number: int, bits: Bits5, n: Bits5) -> str:
    """The mnemonic, Rd and Rn.

    logical.sail:43
    """
    if logical_op_ is ANDS and not flag and bits == 0b11111 and one_reg_forwards_matches(number, n):
        datasize: int = number
        return "tst " + one_reg_forwards(datasize, n)
    if logical_op_ is ANDS and two_regs_forwards_matches(number, bits, n):
        op: logical_op = logical_op_
        invert: bool = flag
        datasize = number
        d: Bits5 = bits
        return logical_name_forwards(op, invert) + " " + two_regs_forwards(datasize, d, n)
    if (
        number == 32
        and logical_op_ is not ANDS
        and wreg_sp_forwards_matches(bits)
        and wreg_forwards_matches(n)
    ):
        op = logical_op_
        invert = flag
        d = bits
        return logical_name_forwards(op, invert) + " " + wreg_sp_forwards(d) + ", " + wreg_forwards(n)
    if (
        number == 64
        and logical_op_ is not ANDS
        and xreg_sp_forwards_matches(bits)
        and xreg_forwards_matches(n)
    ):
        op = logical_op_
        invert = flag
        d = bits
        return logical_name_forwards(op, invert) + " " + xreg_sp_forwards(d) + ", " + xreg_forwards(n)
    raise Failure("logical.sail:43", "no pattern matches")


def logical_head_forwards_matches(
    logical_op: logical_op,
    flag: bool,
    number: int,
    bits: Bits5,
    n: Bits5,
) -> bool:
    """logical.sail:43"""
    if logical_op is ANDS and not flag and bits == 0b11111 and one_reg_forwards_matches(number, n):
        return True
    if logical_op is ANDS and two_regs_forwards_matches(number, bits, n):
        return True
    if (
        number == 32
        and logical_op is not ANDS
        and wreg_sp_forwards_matches(bits)
        and wreg_forwards_matches(n)
    ):
        return True
    return (
        number == 64
        and logical_op is not ANDS
        and xreg_sp_forwards_matches(bits)
        and xreg_forwards_matches(n)
    )


def logical_head_backwards(text: str) -> tuple[logical_op, bool, int, Bits5, Bits5]:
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
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and wreg_sp_backwards_matches(text[end + 1:end_2]):
                    d = wreg_sp_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if wreg_backwards_matches(value):
                        n = wreg_backwards(value)
                        if op is not ANDS:
                            return op, invert, 32, d, n
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, invert = logical_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and xreg_sp_backwards_matches(text[end + 1:end_2]):
                    d = xreg_sp_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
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
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and wreg_sp_backwards_matches(text[end + 1:end_2]):
                    wreg_sp_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if wreg_backwards_matches(value):
                        wreg_backwards(value)
                        if op is not ANDS:
                            return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, _ = logical_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if text.startswith(", ", end_2) and xreg_sp_backwards_matches(text[end + 1:end_2]):
                    xreg_sp_backwards(text[end + 1:end_2])
                    value = text[end_2 + 2:]
                    if xreg_backwards_matches(value):
                        xreg_backwards(value)
                        if op is not ANDS:
                            return True
    return False


def assembly_forwards_LogicalImmediate(
    op: logical_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    mask_: Bits64,
) -> str:
    """logical.sail:50"""
    match op, n:
        case datatypes.ORR, 0b11111 if (
            d == 0b11111 or not MoveWidePreferred(datasize, mask_ & mask(datasize))
        ):
            return (
                "mov "
                + one_reg_sp_forwards(datasize, d)
                + ", "
                + imm_forwards(signed(datasize, mask_ & mask(datasize)))
            )
        case _:
            return (
                logical_head_forwards(op, False, datasize, d, n) + ", " + imm_forwards(mask_ & mask(datasize))
            )


def assembly_forwards_matches_LogicalImmediate(
    op: logical_op,
    datasize: int,
    d: Bits5,
    n: Bits5,
    mask_: Bits64,
) -> bool:
    """logical.sail:50"""
    match op, n:
        case datatypes.ORR, 0b11111 if (
            d == 0b11111 or not MoveWidePreferred(datasize, mask_ & mask(datasize))
        ):
            return True
        case _:
            return True


def assembly_backwards_LogicalImmediate_ORR(text: str) -> instruction | None:
    """logical.sail:53"""
    if text.startswith("mov "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and one_reg_sp_backwards_matches(text[4:end]):
                datasize, d = one_reg_sp_backwards(text[4:end])
                new_value = text[end + 2:]
                if imm_backwards_matches(new_value):
                    value = imm_backwards(new_value)
                    if fits_register(value, datasize):
                        return LogicalImmediate(ORR, datasize, d, ZR, written_mask(datasize, value))
    return None


def assembly_backwards_LogicalImmediate(text: str) -> instruction | None:
    """logical.sail:58"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and logical_head_backwards_matches(text[:end]):
            op, invert, datasize, d, n = logical_head_backwards(text[:end])
            new_value = text[end + 2:]
            if imm_backwards_matches(new_value):
                value = imm_backwards(new_value)
                if fits_register(value, datasize):
                    return LogicalImmediate(
                        op, datasize, d, n, written_mask(datasize, -1 - value if invert else value)
                    )
    return None


def encoding_forwards_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> Bits32:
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


def encoding_forwards_matches_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> bool:
    """logical.sail:66"""
    return amount < datasize and uimm6_forwards_matches(amount)


def encoding_backwards_LogicalShifted(bits: Bits32) -> instruction | None:
    """logical.sail:66"""
    if bits & 0x1F000000 == 0xA000000:
        m = bits >> 16 & 0x1F
        amount = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = logical_op_field_backwards(bits >> 29 & 0x3)
        shift = shift_field_backwards(bits >> 22 & 0x3)
        invert = flag_backwards(bits >> 21 & 1)
        if amount < datasize:
            return LogicalShifted(op, invert, datasize, d, n, m, shift, amount)
    return None


def assembly_forwards_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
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


def assembly_forwards_matches_LogicalShifted(
    op: logical_op,
    invert: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> bool:
    """logical.sail:76"""
    if (
        op is ORR
        and not invert
        and n == 0b11111
        and shift is Shift_LSL
        and amount == 0
        and two_regs_forwards_matches(datasize, d, m)
    ):
        return True
    if op is ORR and invert and n == 0b11111 and two_regs_forwards_matches(datasize, d, m):
        return True
    if op is ANDS and not invert and d == 0b11111 and two_regs_forwards_matches(datasize, n, m):
        return True
    return three_regs_forwards_matches(datasize, d, n, m)


def assembly_backwards_LogicalShifted_ORR_Shift_LSL(text: str) -> instruction | None:
    """logical.sail:76"""
    if text.startswith("mov ") and two_regs_backwards_matches(text[4:]):
        datasize, d, m = two_regs_backwards(text[4:])
        return LogicalShifted(ORR, False, datasize, d, 0b11111, m, Shift_LSL, 0)
    return None


def assembly_backwards_LogicalShifted_ORR(text: str) -> instruction | None:
    """logical.sail:78"""
    if text.startswith("mvn "):
        for end in range(len(text), 3, -1):
            if two_regs_backwards_matches(text[4:end]):
                datasize, d, m = two_regs_backwards(text[4:end])
                if optional_shift_backwards_matches(text[end:]):
                    shift, amount = optional_shift_backwards(text[end:])
                    return LogicalShifted(ORR, True, datasize, d, 0b11111, m, shift, amount)
    return None


def assembly_backwards_LogicalShifted_ANDS(text: str) -> instruction | None:
    """logical.sail:80"""
    if text.startswith("tst "):
        for end in range(len(text), 3, -1):
            if two_regs_backwards_matches(text[4:end]):
                datasize, n, m = two_regs_backwards(text[4:end])
                if optional_shift_backwards_matches(text[end:]):
                    shift, amount = optional_shift_backwards(text[end:])
                    return LogicalShifted(ANDS, False, datasize, 0b11111, n, m, shift, amount)
    return None


def assembly_backwards_LogicalShifted(text: str) -> instruction | None:
    """logical.sail:82"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and logical_name_backwards_matches(text[:end]):
            op, invert = logical_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if three_regs_backwards_matches(text[end + 1:end_2]):
                    datasize, d, n, m = three_regs_backwards(text[end + 1:end_2])
                    if optional_shift_backwards_matches(text[end_2:]):
                        shift, amount = optional_shift_backwards(text[end_2:])
                        return LogicalShifted(op, invert, datasize, d, n, m, shift, amount)
    return None
