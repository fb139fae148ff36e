# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of add_subtract.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, mask, signed

from .. import datatypes
from ..datatypes import (
    ADD,
    SUB,
    UXTW,
    UXTX,
    AddSubCarry,
    AddSubExtended,
    AddSubImmediate,
    AddSubShifted,
    Bits,
    Bits1,
    Bits4,
    Bits5,
    Bits32,
    Shift_ROR,
    add_op,
    extend_type,
    instruction,
    shift_type,
)
from .fields import (
    flag_backwards,
    flag_forwards,
    sf_backwards,
    sf_forwards,
    uimm3_forwards,
    uimm3_forwards_matches,
    uimm6_forwards,
    uimm6_forwards_matches,
    uimm12_forwards,
    uimm12_forwards_matches,
)
from .notation import is_multiple, to_bit
from .operands import (
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    one_reg_backwards,
    one_reg_backwards_matches,
    one_reg_forwards,
    one_reg_sp_backwards,
    one_reg_sp_backwards_matches,
    one_reg_sp_forwards,
    one_reg_sp_forwards_matches,
    optional_lsl_backwards,
    optional_lsl_backwards_matches,
    optional_lsl_forwards,
    shift_amount_backwards,
    shift_amount_backwards_matches,
    shift_amount_forwards,
    three_regs_backwards,
    three_regs_backwards_matches,
    three_regs_forwards,
    three_regs_forwards_matches,
    two_regs_backwards,
    two_regs_backwards_matches,
    two_regs_forwards,
    two_regs_forwards_matches,
    two_regs_sp_backwards,
    two_regs_sp_backwards_matches,
    two_regs_sp_forwards,
    two_regs_sp_forwards_matches,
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
from .shift_extend import (
    extend_field_backwards,
    extend_field_forwards,
    extend_name_backwards,
    extend_name_backwards_matches,
    extend_name_forwards,
    extended_size,
    optional_shift_backwards,
    optional_shift_backwards_matches,
    optional_shift_forwards,
    shift_field_backwards,
    shift_field_forwards,
)


def add_op_field_forwards(add_op: add_op) -> Bits1:
    """add_subtract.sail:5"""
    match add_op:
        case datatypes.ADD:
            return 0
        case datatypes.SUB:
            return 1
        case _:
            raise Failure("add_subtract.sail:5", "no pattern matches")


def add_op_field_forwards_matches(add_op: add_op) -> bool:
    """add_subtract.sail:5"""
    return True


def add_op_field_backwards(bits: Bits1) -> add_op:
    """add_subtract.sail:5"""
    match bits:
        case 0:
            return ADD
        case 1:
            return SUB
        case _:
            raise Failure("add_subtract.sail:5", "no pattern matches")


def add_op_field_backwards_matches(bits: Bits1) -> bool:
    """add_subtract.sail:5"""
    return True


def AddWithCarry(n: int, x: Bits, y: Bits, carry_in: Bits1) -> tuple[Bits, Bits4]:
    """The sum, and the flags that describe it.

    add_subtract.sail:9
    """
    unsigned_sum = x + y + carry_in
    signed_sum = signed(n, x) + signed(n, y) + carry_in
    result = unsigned_sum & mask(n)
    negative = to_bit(signed(n, result) < 0)
    zero = to_bit(result == 0)
    carry = to_bit(result != unsigned_sum)
    overflow = to_bit(signed(n, result) != signed_sum)
    return result, negative << 3 | zero << 2 | carry << 1 | overflow


def compare(n: int, op: add_op, x: Bits, y: Bits) -> Bits4:
    """The flags of a sum or a difference.

    add_subtract.sail:22
    """
    _, nzcv = AddWithCarry(n, x, y, 0) if op is ADD else AddWithCarry(n, x, y ^ mask(n), 1)
    return nzcv


def add_name_forwards(add_op: add_op) -> str:
    """add_subtract.sail:37"""
    match add_op:
        case datatypes.ADD:
            return "add"
        case datatypes.SUB:
            return "sub"
        case _:
            raise Failure("add_subtract.sail:37", "no pattern matches")


def add_name_forwards_matches(add_op: add_op) -> bool:
    """add_subtract.sail:37"""
    return True


def add_name_backwards(text: str) -> add_op:
    """add_subtract.sail:37"""
    match text:
        case "add":
            return ADD
        case "sub":
            return SUB
        case _:
            raise Failure("add_subtract.sail:37", "no pattern matches")


def add_name_backwards_matches(text: str) -> bool:
    """add_subtract.sail:37"""
    match text:
        case "add":
            return True
        case "sub":
            return True
        case _:
            return False


def compare_name_forwards(add_op: add_op) -> str:
    """add_subtract.sail:38"""
    match add_op:
        case datatypes.ADD:
            return "cmn"
        case datatypes.SUB:
            return "cmp"
        case _:
            raise Failure("add_subtract.sail:38", "no pattern matches")


def compare_name_forwards_matches(add_op: add_op) -> bool:
    """add_subtract.sail:38"""
    return True


def compare_name_backwards(text: str) -> add_op:
    """add_subtract.sail:38"""
    match text:
        case "cmn":
            return ADD
        case "cmp":
            return SUB
        case _:
            raise Failure("add_subtract.sail:38", "no pattern matches")


def compare_name_backwards_matches(text: str) -> bool:
    """add_subtract.sail:38"""
    match text:
        case "cmn":
            return True
        case "cmp":
            return True
        case _:
            return False


def flags_suffix_forwards(flag: bool) -> str:
    """add_subtract.sail:39"""
    if not flag:
        return " "
    return "s "


def flags_suffix_forwards_matches(flag: bool) -> bool:
    """add_subtract.sail:39"""
    return True


def flags_suffix_backwards(text: str) -> bool:
    """add_subtract.sail:39"""
    match text:
        case " ":
            return False
        case "s ":
            return True
        case _:
            raise Failure("add_subtract.sail:39", "no pattern matches")


def flags_suffix_backwards_matches(text: str) -> bool:
    """add_subtract.sail:39"""
    match text:
        case " ":
            return True
        case "s ":
            return True
        case _:
            return False


def add_head_forwards(op: add_op, flag: bool, number: int, bits: Bits5, n: Bits5) -> str:
    """The mnemonic, Rd and Rn of the forms in which Rn may be the stack pointer.

    add_subtract.sail:42
    """
    if not flag and two_regs_sp_forwards_matches(number, bits, n):
        datasize: int = number
        d: Bits5 = bits
        return add_name_forwards(op) + " " + two_regs_sp_forwards(datasize, d, n)
    if flag and bits == 0b11111 and one_reg_sp_forwards_matches(number, n):
        datasize = number
        return compare_name_forwards(op) + " " + one_reg_sp_forwards(datasize, n)
    if flag and number == 32 and wreg_forwards_matches(bits) and wreg_sp_forwards_matches(n):
        d = bits
        return add_name_forwards(op) + "s " + wreg_forwards(d) + ", " + wreg_sp_forwards(n)
    if flag and number == 64 and xreg_forwards_matches(bits) and xreg_sp_forwards_matches(n):
        d = bits
        return add_name_forwards(op) + "s " + xreg_forwards(d) + ", " + xreg_sp_forwards(n)
    raise Failure("add_subtract.sail:42", "no pattern matches")


def add_head_forwards_matches(add_op: add_op, flag: bool, number: int, bits: Bits5, n: Bits5) -> bool:
    """add_subtract.sail:42"""
    if not flag and two_regs_sp_forwards_matches(number, bits, n):
        return True
    if flag and bits == 0b11111 and one_reg_sp_forwards_matches(number, n):
        return True
    if flag and number == 32 and wreg_forwards_matches(bits) and wreg_sp_forwards_matches(n):
        return True
    return flag and number == 64 and xreg_forwards_matches(bits) and xreg_sp_forwards_matches(n)


def add_head_backwards(text: str) -> tuple[add_op, bool, int, Bits5, Bits5]:
    """The mnemonic, Rd and Rn of the forms in which Rn may be the stack pointer.

    add_subtract.sail:42
    """
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and add_name_backwards_matches(text[:end]):
            op = add_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_sp_backwards_matches(value):
                datasize, d, n = two_regs_sp_backwards(value)
                return op, False, datasize, d, n
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and compare_name_backwards_matches(text[:end]):
            op = compare_name_backwards(text[:end])
            value = text[end + 1:]
            if one_reg_sp_backwards_matches(value):
                datasize, n = one_reg_sp_backwards(value)
                return op, True, datasize, 0b11111, n
    for end in range(len(text), -1, -1):
        if text.startswith("s ", end) and add_name_backwards_matches(text[:end]):
            op = add_name_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and wreg_backwards_matches(text[end + 2:end_2]):
                    d = wreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if wreg_sp_backwards_matches(value):
                        n = wreg_sp_backwards(value)
                        return op, True, 32, d, n
    for end in range(len(text), -1, -1):
        if text.startswith("s ", end) and add_name_backwards_matches(text[:end]):
            op = add_name_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                    d = xreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if xreg_sp_backwards_matches(value):
                        n = xreg_sp_backwards(value)
                        return op, True, 64, d, n
    raise Failure("add_subtract.sail:42", "no pattern matches")


def add_head_backwards_matches(text: str) -> bool:
    """add_subtract.sail:42"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and add_name_backwards_matches(text[:end]):
            add_name_backwards(text[:end])
            value = text[end + 1:]
            if two_regs_sp_backwards_matches(value):
                two_regs_sp_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and compare_name_backwards_matches(text[:end]):
            compare_name_backwards(text[:end])
            value = text[end + 1:]
            if one_reg_sp_backwards_matches(value):
                one_reg_sp_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith("s ", end) and add_name_backwards_matches(text[:end]):
            add_name_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and wreg_backwards_matches(text[end + 2:end_2]):
                    wreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if wreg_sp_backwards_matches(value):
                        wreg_sp_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith("s ", end) and add_name_backwards_matches(text[:end]):
            add_name_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                    xreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if xreg_sp_backwards_matches(value):
                        xreg_sp_backwards(value)
                        return True
    return False


def twelve_if_set_forwards(number: int) -> Bits1:
    """add_subtract.sail:53"""
    match number:
        case 0:
            return 0
        case 12:
            return 1
        case _:
            raise Failure("add_subtract.sail:53", "no pattern matches")


def twelve_if_set_forwards_matches(number: int) -> bool:
    """add_subtract.sail:53"""
    match number:
        case 0:
            return True
        case 12:
            return True
        case _:
            return False


def twelve_if_set_backwards(bits: Bits1) -> int:
    """add_subtract.sail:53"""
    match bits:
        case 0:
            return 0
        case 1:
            return 12
        case _:
            raise Failure("add_subtract.sail:53", "no pattern matches")


def twelve_if_set_backwards_matches(bits: Bits1) -> bool:
    """add_subtract.sail:53"""
    return True


def encoding_forwards_AddSubImmediate(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    value: int,
    shift: int,
) -> Bits32:
    """add_subtract.sail:55"""
    if twelve_if_set_forwards_matches(shift) and uimm12_forwards_matches(value):
        return concat(
            5,
            concat(
                5,
                concat(
                    12,
                    (
                        (
                            (sf_forwards(datasize) << 1 | add_op_field_forwards(op)) << 1
                            | flag_forwards(setflags)
                        )
                        << 6
                        | 0b100010
                    )
                    << 1
                    | twelve_if_set_forwards(shift),
                    uimm12_forwards(value),
                ),
                n,
            ),
            d,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_AddSubImmediate(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    value: int,
    shift: int,
) -> bool:
    """add_subtract.sail:55"""
    return twelve_if_set_forwards_matches(shift) and uimm12_forwards_matches(value)


def encoding_backwards_AddSubImmediate(bits: Bits32) -> instruction | None:
    """add_subtract.sail:55"""
    if bits & 0x1F800000 == 0x11000000:
        value = bits >> 10 & 0xFFF
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        shift = twelve_if_set_backwards(bits >> 22 & 1)
        return AddSubImmediate(op, setflags, datasize, d, n, value, shift)
    return None


def add_immediate(op: add_op, setflags: bool, datasize: int, d: Bits5, n: Bits5, value: int) -> instruction:
    """An assembler supplies the shift, and turns a negative immediate into the opposite operation.

    add_subtract.sail:65
    """
    opposite = SUB if op is ADD else ADD
    actual = opposite if value < 0 else op
    magnitude = abs(value)
    return (
        AddSubImmediate(actual, setflags, datasize, d, n, magnitude >> 12, 12)
        if magnitude != 0 and is_multiple(magnitude, 4096)
        else AddSubImmediate(actual, setflags, datasize, d, n, magnitude, 0)
    )


def assembly_forwards_AddSubImmediate(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    value: int,
    shift: int,
) -> str:
    """add_subtract.sail:75"""
    if (
        op is ADD
        and not setflags
        and value == 0
        and shift == 0
        and (d == 0b11111 or n == 0b11111)
        and two_regs_sp_forwards_matches(datasize, d, n)
    ):
        return "mov " + two_regs_sp_forwards(datasize, d, n)
    if add_head_forwards_matches(op, setflags, datasize, d, n):
        return (
            add_head_forwards(op, setflags, datasize, d, n)
            + ", "
            + imm_forwards(value)
            + optional_lsl_forwards(shift)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_AddSubImmediate(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    value: int,
    shift: int,
) -> bool:
    """add_subtract.sail:75"""
    if (
        op is ADD
        and not setflags
        and value == 0
        and shift == 0
        and (d == 0b11111 or n == 0b11111)
        and two_regs_sp_forwards_matches(datasize, d, n)
    ):
        return True
    return add_head_forwards_matches(op, setflags, datasize, d, n)


def assembly_backwards_AddSubImmediate_ADD(text: str) -> instruction | None:
    """add_subtract.sail:75"""
    if text.startswith("mov ") and two_regs_sp_backwards_matches(text[4:]):
        datasize, d, n = two_regs_sp_backwards(text[4:])
        if d == 0b11111 or n == 0b11111:
            return AddSubImmediate(ADD, False, datasize, d, n, 0, 0)
    return None


def assembly_backwards_add_immediate(text: str) -> instruction | None:
    """add_subtract.sail:78"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = add_head_backwards(text[:end])
            new_value = text[end + 2:]
            if imm_backwards_matches(new_value):
                value = imm_backwards(new_value)
                return add_immediate(op, setflags, datasize, d, n, value)
    return None


def assembly_backwards_AddSubImmediate(text: str) -> instruction | None:
    """add_subtract.sail:80"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = add_head_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if imm_backwards_matches(text[end + 2:end_2]):
                    value = imm_backwards(text[end + 2:end_2])
                    if optional_lsl_backwards_matches(text[end_2:]):
                        shift = optional_lsl_backwards(text[end_2:])
                        return AddSubImmediate(op, setflags, datasize, d, n, value, shift)
    return None


def encoding_forwards_AddSubShifted(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> Bits32:
    """add_subtract.sail:87"""
    if shift is not Shift_ROR and amount < datasize and uimm6_forwards_matches(amount):
        return concat(
            5,
            concat(
                5,
                (
                    (
                        (
                            (
                                (
                                    (sf_forwards(datasize) << 1 | add_op_field_forwards(op)) << 1
                                    | flag_forwards(setflags)
                                )
                                << 5
                                | 0b01011
                            )
                            << 2
                            | shift_field_forwards(shift)
                        )
                        << 1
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


def encoding_forwards_matches_AddSubShifted(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> bool:
    """add_subtract.sail:87"""
    return shift is not Shift_ROR and amount < datasize and uimm6_forwards_matches(amount)


def encoding_backwards_AddSubShifted(bits: Bits32) -> instruction | None:
    """add_subtract.sail:87"""
    if bits & 0x1F200000 == 0xB000000:
        m = bits >> 16 & 0x1F
        amount = bits >> 10 & 0x3F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        shift = shift_field_backwards(bits >> 22 & 0x3)
        if shift is not Shift_ROR and amount < datasize:
            return AddSubShifted(op, setflags, datasize, d, n, m, shift, amount)
    return None


def assembly_forwards_AddSubShifted(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> str:
    """add_subtract.sail:98"""
    if setflags and d == 0b11111 and two_regs_forwards_matches(datasize, n, m):
        return (
            compare_name_forwards(op)
            + " "
            + two_regs_forwards(datasize, n, m)
            + optional_shift_forwards(shift, amount)
        )
    if op is SUB and n == 0b11111 and two_regs_forwards_matches(datasize, d, m):
        return (
            "neg"
            + flags_suffix_forwards(setflags)
            + two_regs_forwards(datasize, d, m)
            + optional_shift_forwards(shift, amount)
        )
    if three_regs_forwards_matches(datasize, d, n, m):
        return (
            add_name_forwards(op)
            + flags_suffix_forwards(setflags)
            + three_regs_forwards(datasize, d, n, m)
            + optional_shift_forwards(shift, amount)
        )
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_AddSubShifted(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    shift: shift_type,
    amount: int,
) -> bool:
    """add_subtract.sail:98"""
    if setflags and d == 0b11111 and two_regs_forwards_matches(datasize, n, m):
        return True
    if op is SUB and n == 0b11111 and two_regs_forwards_matches(datasize, d, m):
        return True
    return three_regs_forwards_matches(datasize, d, n, m)


def assembly_backwards_AddSubShifted(text: str) -> instruction | None:
    """add_subtract.sail:98"""
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and compare_name_backwards_matches(text[:end]):
            op = compare_name_backwards(text[:end])
            for end_2 in range(len(text), end, -1):
                if two_regs_backwards_matches(text[end + 1:end_2]):
                    datasize, n, m = two_regs_backwards(text[end + 1:end_2])
                    if optional_shift_backwards_matches(text[end_2:]):
                        shift, amount = optional_shift_backwards(text[end_2:])
                        return AddSubShifted(op, True, datasize, 0b11111, n, m, shift, amount)
    return None


def assembly_backwards_AddSubShifted_SUB(text: str) -> instruction | None:
    """add_subtract.sail:100"""
    if text.startswith("neg"):
        for end in range(len(text), 2, -1):
            if flags_suffix_backwards_matches(text[3:end]):
                setflags = flags_suffix_backwards(text[3:end])
                for end_2 in range(len(text), end - 1, -1):
                    if two_regs_backwards_matches(text[end:end_2]):
                        datasize, d, m = two_regs_backwards(text[end:end_2])
                        if optional_shift_backwards_matches(text[end_2:]):
                            shift, amount = optional_shift_backwards(text[end_2:])
                            return AddSubShifted(SUB, setflags, datasize, d, 0b11111, m, shift, amount)
    return None


def assembly_backwards_AddSubShifted_2(text: str) -> instruction | None:
    """add_subtract.sail:102"""
    for end in range(len(text), -1, -1):
        if add_name_backwards_matches(text[:end]):
            op = add_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if flags_suffix_backwards_matches(text[end:end_2]):
                    setflags = flags_suffix_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 - 1, -1):
                        if three_regs_backwards_matches(text[end_2:end_3]):
                            datasize, d, n, m = three_regs_backwards(text[end_2:end_3])
                            if optional_shift_backwards_matches(text[end_3:]):
                                shift, amount = optional_shift_backwards(text[end_3:])
                                return AddSubShifted(op, setflags, datasize, d, n, m, shift, amount)
    return None


def encoding_forwards_AddSubExtended(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    amount: int,
) -> Bits32:
    """add_subtract.sail:109"""
    if amount <= 4 and uimm3_forwards_matches(amount):
        return concat(
            5,
            concat(
                5,
                (
                    (
                        (
                            (
                                (sf_forwards(datasize) << 1 | add_op_field_forwards(op)) << 1
                                | flag_forwards(setflags)
                            )
                            << 8
                            | 0x59
                        )
                        << 5
                        | m
                    )
                    << 3
                    | extend_field_forwards(extend)
                )
                << 3
                | uimm3_forwards(amount),
                n,
            ),
            d,
        )
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_AddSubExtended(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    amount: int,
) -> bool:
    """add_subtract.sail:109"""
    return amount <= 4 and uimm3_forwards_matches(amount)


def encoding_backwards_AddSubExtended(bits: Bits32) -> instruction | None:
    """add_subtract.sail:109"""
    if bits & 0x1FE00000 == 0xB200000:
        m = bits >> 16 & 0x1F
        amount = bits >> 10 & 0x7
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        extend = extend_field_backwards(bits >> 13 & 0x7)
        if amount <= 4:
            return AddSubExtended(op, setflags, datasize, d, n, m, extend, amount)
    return None


def uses_sp(setflags: bool, d: Bits5, n: Bits5) -> bool:
    """add_subtract.sail:122"""
    return n == 0b11111 or (d == 0b11111 and not setflags)


def no_extension(datasize: int) -> extend_type:
    """add_subtract.sail:123"""
    return UXTW if datasize == 32 else UXTX


def extension_forwards(extend: extend_type, number: int) -> str:
    """add_subtract.sail:125"""
    match number:
        case 0:
            return extend_name_forwards(extend)
        case _:
            amount = number
            return extend_name_forwards(extend) + " " + shift_amount_forwards(amount)


def extension_forwards_matches(extend_type: extend_type, number: int) -> bool:
    """add_subtract.sail:125"""
    return True


def extension_backwards(text: str) -> tuple[extend_type, int]:
    """add_subtract.sail:125"""
    if extend_name_backwards_matches(text):
        extend = extend_name_backwards(text)
        return extend, 0
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and extend_name_backwards_matches(text[:end]):
            extend = extend_name_backwards(text[:end])
            value = text[end + 1:]
            if shift_amount_backwards_matches(value):
                amount = shift_amount_backwards(value)
                return extend, amount
    raise Failure("add_subtract.sail:125", "no pattern matches")


def extension_backwards_matches(text: str) -> bool:
    """add_subtract.sail:125"""
    if extend_name_backwards_matches(text):
        extend_name_backwards(text)
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" ", end) and extend_name_backwards_matches(text[:end]):
            extend_name_backwards(text[:end])
            value = text[end + 1:]
            if shift_amount_backwards_matches(value):
                shift_amount_backwards(value)
                return True
    return False


def assembly_forwards_AddSubExtended(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
    extend: extend_type,
    amount: int,
) -> str:
    """add_subtract.sail:130"""
    return (
        add_head_forwards(op, setflags, datasize, d, n)
        + ", "
        + one_reg_forwards(extended_size(datasize, extend), m)
        + (
            optional_lsl_forwards(amount)
            if uses_sp(setflags, d, n) and extend is no_extension(datasize)
            else ", " + extension_forwards(extend, amount)
        )
    )


def assembly_backwards_AddSubExtended(text: str) -> instruction | None:
    """add_subtract.sail:135"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = add_head_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if one_reg_backwards_matches(text[end + 2:end_2]):
                    size, m = one_reg_backwards(text[end + 2:end_2])
                    if optional_lsl_backwards_matches(text[end_2:]):
                        amount = optional_lsl_backwards(text[end_2:])
                        if uses_sp(setflags, d, n) and size == datasize:
                            return AddSubExtended(
                                op, setflags, datasize, d, n, m, no_extension(datasize), amount
                            )
    return None


def assembly_backwards_AddSubExtended_2(text: str) -> instruction | None:
    """add_subtract.sail:139"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and add_head_backwards_matches(text[:end]):
            op, setflags, datasize, d, n = add_head_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and one_reg_backwards_matches(text[end + 2:end_2]):
                    size, m = one_reg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if extension_backwards_matches(value):
                        extend, amount = extension_backwards(value)
                        if size == extended_size(datasize, extend):
                            return AddSubExtended(op, setflags, datasize, d, n, m, extend, amount)
    return None


def encoding_forwards_AddSubCarry(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> Bits32:
    """add_subtract.sail:148"""
    return (
        (
            (
                (
                    (
                        (
                            (sf_forwards(datasize) << 1 | add_op_field_forwards(op)) << 1
                            | flag_forwards(setflags)
                        )
                        << 8
                        | 0xD0
                    )
                    << 5
                    | m
                )
                << 6
            )
            << 5
            | n
        )
        << 5
        | d
    )


def encoding_backwards_AddSubCarry(bits: Bits32) -> instruction | None:
    """add_subtract.sail:148"""
    if bits & 0x1FE0FC00 == 0x1A000000:
        m = bits >> 16 & 0x1F
        n = bits >> 5 & 0x1F
        d = bits & 0x1F
        datasize = sf_backwards(bits >> 31 & 1)
        op = add_op_field_backwards(bits >> 30 & 1)
        setflags = flag_backwards(bits >> 29 & 1)
        return AddSubCarry(op, setflags, datasize, d, n, m)
    return None


def carry_name_forwards(add_op: add_op) -> str:
    """add_subtract.sail:159"""
    match add_op:
        case datatypes.ADD:
            return "adc"
        case datatypes.SUB:
            return "sbc"
        case _:
            raise Failure("add_subtract.sail:159", "no pattern matches")


def carry_name_forwards_matches(add_op: add_op) -> bool:
    """add_subtract.sail:159"""
    return True


def carry_name_backwards(text: str) -> add_op:
    """add_subtract.sail:159"""
    match text:
        case "adc":
            return ADD
        case "sbc":
            return SUB
        case _:
            raise Failure("add_subtract.sail:159", "no pattern matches")


def carry_name_backwards_matches(text: str) -> bool:
    """add_subtract.sail:159"""
    match text:
        case "adc":
            return True
        case "sbc":
            return True
        case _:
            return False


def assembly_forwards_AddSubCarry(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> str:
    """add_subtract.sail:161"""
    match op, n:
        case datatypes.SUB, 0b11111 if two_regs_forwards_matches(datasize, d, m):
            return "ngc" + flags_suffix_forwards(setflags) + two_regs_forwards(datasize, d, m)
        case _ if three_regs_forwards_matches(datasize, d, n, m):
            return (
                carry_name_forwards(op)
                + flags_suffix_forwards(setflags)
                + three_regs_forwards(datasize, d, n, m)
            )
        case _:
            raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_AddSubCarry(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: Bits5,
    n: Bits5,
    m: Bits5,
) -> bool:
    """add_subtract.sail:161"""
    match op, n:
        case datatypes.SUB, 0b11111 if two_regs_forwards_matches(datasize, d, m):
            return True
        case _ if three_regs_forwards_matches(datasize, d, n, m):
            return True
        case _:
            return False


def assembly_backwards_AddSubCarry_SUB(text: str) -> instruction | None:
    """add_subtract.sail:161"""
    if text.startswith("ngc"):
        for end in range(len(text), 2, -1):
            if flags_suffix_backwards_matches(text[3:end]):
                setflags = flags_suffix_backwards(text[3:end])
                if two_regs_backwards_matches(text[end:]):
                    datasize, d, m = two_regs_backwards(text[end:])
                    return AddSubCarry(SUB, setflags, datasize, d, 0b11111, m)
    return None


def assembly_backwards_AddSubCarry(text: str) -> instruction | None:
    """add_subtract.sail:163"""
    for end in range(len(text), -1, -1):
        if carry_name_backwards_matches(text[:end]):
            op = carry_name_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if flags_suffix_backwards_matches(text[end:end_2]):
                    setflags = flags_suffix_backwards(text[end:end_2])
                    if three_regs_backwards_matches(text[end_2:]):
                        datasize, d, n, m = three_regs_backwards(text[end_2:])
                        return AddSubCarry(op, setflags, datasize, d, n, m)
    return None
