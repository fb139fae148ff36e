# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of add_subtract.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import concat, mask, signed

from ..datatypes import (
    ADD,
    SUB,
    UXTW,
    UXTX,
    AddSubImmediate,
    Shift_ROR,
    add_op,
    extend_type,
    instruction,
    shift_type,
)
from .fields import (
    flag_forwards,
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
    imm_forwards,
    one_reg_forwards,
    one_reg_sp_backwards,
    one_reg_sp_backwards_matches,
    one_reg_sp_forwards,
    one_reg_sp_forwards_matches,
    optional_lsl_forwards,
    shift_amount_backwards,
    shift_amount_backwards_matches,
    shift_amount_forwards,
    three_regs_forwards,
    three_regs_forwards_matches,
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
    extend_field_forwards,
    extend_name_backwards,
    extend_name_backwards_matches,
    extend_name_forwards,
    extended_size,
    optional_shift_forwards,
    shift_field_forwards,
)


def add_op_field_forwards(value: add_op) -> int:
    """add_subtract.sail:5"""
    if value is ADD:
        return 0
    return 1


def add_op_field_forwards_matches(value: add_op) -> bool:
    """add_subtract.sail:5"""
    return True


def add_op_field_backwards(bits: int) -> add_op:
    """add_subtract.sail:5"""
    if bits == 0:
        return ADD
    return SUB


def add_op_field_backwards_matches(bits: int) -> bool:
    """add_subtract.sail:5"""
    return True


def AddWithCarry(n: int, x: int, y: int, carry_in: int) -> tuple[int, int]:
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


def compare(n: int, op: add_op, x: int, y: int) -> int:
    """The flags of a sum or a difference.

    add_subtract.sail:22
    """
    _, nzcv = AddWithCarry(n, x, y, 0) if op is ADD else AddWithCarry(n, x, y ^ mask(n), 1)
    return nzcv


def add_name_forwards(value: add_op) -> str:
    """add_subtract.sail:37"""
    if value is ADD:
        return "add"
    return "sub"


def add_name_forwards_matches(value: add_op) -> bool:
    """add_subtract.sail:37"""
    return True


def add_name_backwards(text: str) -> add_op:
    """add_subtract.sail:37"""
    if text == "add":
        return ADD
    if text == "sub":
        return SUB
    raise Failure("add_subtract.sail:37", "no pattern matches")


def add_name_backwards_matches(text: str) -> bool:
    """add_subtract.sail:37"""
    if text == "add":
        return True
    return text == "sub"


def compare_name_forwards(value: add_op) -> str:
    """add_subtract.sail:38"""
    if value is ADD:
        return "cmn"
    return "cmp"


def compare_name_forwards_matches(value: add_op) -> bool:
    """add_subtract.sail:38"""
    return True


def compare_name_backwards(text: str) -> add_op:
    """add_subtract.sail:38"""
    if text == "cmn":
        return ADD
    if text == "cmp":
        return SUB
    raise Failure("add_subtract.sail:38", "no pattern matches")


def compare_name_backwards_matches(text: str) -> bool:
    """add_subtract.sail:38"""
    if text == "cmn":
        return True
    return text == "cmp"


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
    if text == " ":
        return False
    if text == "s ":
        return True
    raise Failure("add_subtract.sail:39", "no pattern matches")


def flags_suffix_backwards_matches(text: str) -> bool:
    """add_subtract.sail:39"""
    if text == " ":
        return True
    return text == "s "


def add_head_forwards(op: add_op, flag: bool, number: int, bits: int, n: int) -> str:
    """The mnemonic, Rd and Rn of the forms in which Rn may be the stack pointer.

    add_subtract.sail:42
    """
    if not flag and two_regs_sp_forwards_matches(number, bits, n):
        datasize = number
        d = bits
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


def add_head_forwards_matches(value: add_op, flag: bool, number: int, bits: int, n: int) -> bool:
    """add_subtract.sail:42"""
    if not flag and two_regs_sp_forwards_matches(number, bits, n):
        return True
    if flag and bits == 0b11111 and one_reg_sp_forwards_matches(number, n):
        return True
    if flag and number == 32 and wreg_forwards_matches(bits) and wreg_sp_forwards_matches(n):
        return True
    return flag and number == 64 and xreg_forwards_matches(bits) and xreg_sp_forwards_matches(n)


def add_head_backwards(text: str) -> tuple[add_op, bool, int, int, int]:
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
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 2:end_]):
                    d = wreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if wreg_sp_backwards_matches(value):
                        n = wreg_sp_backwards(value)
                        return op, True, 32, d, n
    for end in range(len(text), -1, -1):
        if text.startswith("s ", end) and add_name_backwards_matches(text[:end]):
            op = add_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and xreg_backwards_matches(text[end + 2:end_]):
                    d = xreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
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
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 2:end_]):
                    wreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if wreg_sp_backwards_matches(value):
                        wreg_sp_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith("s ", end) and add_name_backwards_matches(text[:end]):
            add_name_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and xreg_backwards_matches(text[end + 2:end_]):
                    xreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if xreg_sp_backwards_matches(value):
                        xreg_sp_backwards(value)
                        return True
    return False


def twelve_if_set_forwards(number: int) -> int:
    """add_subtract.sail:53"""
    if number == 0:
        return 0
    if number == 12:
        return 1
    raise Failure("add_subtract.sail:53", "no pattern matches")


def twelve_if_set_forwards_matches(number: int) -> bool:
    """add_subtract.sail:53"""
    if number == 0:
        return True
    return number == 12


def twelve_if_set_backwards(bits: int) -> int:
    """add_subtract.sail:53"""
    if bits == 0:
        return 0
    return 12


def twelve_if_set_backwards_matches(bits: int) -> bool:
    """add_subtract.sail:53"""
    return True


def encoding_forwards_AddSubImmediate(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: int,
    n: int,
    value: int,
    shift: int,
) -> int:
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


def add_immediate(op: add_op, setflags: bool, datasize: int, d: int, n: int, value: int) -> instruction:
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
    d: int,
    n: int,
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


def encoding_forwards_AddSubShifted(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: int,
    n: int,
    m: int,
    shift: shift_type,
    amount: int,
) -> int:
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


def assembly_forwards_AddSubShifted(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: int,
    n: int,
    m: int,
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


def encoding_forwards_AddSubExtended(
    op: add_op,
    setflags: bool,
    datasize: int,
    d: int,
    n: int,
    m: int,
    extend: extend_type,
    amount: int,
) -> int:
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


def uses_sp(setflags: bool, d: int, n: int) -> bool:
    """add_subtract.sail:122"""
    return n == 0b11111 or (d == 0b11111 and not setflags)


def no_extension(datasize: int) -> extend_type:
    """add_subtract.sail:123"""
    return UXTW if datasize == 32 else UXTX


def extension_forwards(extend: extend_type, number: int) -> str:
    """add_subtract.sail:125"""
    if number == 0:
        return extend_name_forwards(extend)
    amount = number
    return extend_name_forwards(extend) + " " + shift_amount_forwards(amount)


def extension_forwards_matches(value: extend_type, number: int) -> bool:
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
    d: int,
    n: int,
    m: int,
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


def encoding_forwards_AddSubCarry(op: add_op, setflags: bool, datasize: int, d: int, n: int, m: int) -> int:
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


def carry_name_forwards(value: add_op) -> str:
    """add_subtract.sail:159"""
    if value is ADD:
        return "adc"
    return "sbc"


def carry_name_forwards_matches(value: add_op) -> bool:
    """add_subtract.sail:159"""
    return True


def carry_name_backwards(text: str) -> add_op:
    """add_subtract.sail:159"""
    if text == "adc":
        return ADD
    if text == "sbc":
        return SUB
    raise Failure("add_subtract.sail:159", "no pattern matches")


def carry_name_backwards_matches(text: str) -> bool:
    """add_subtract.sail:159"""
    if text == "adc":
        return True
    return text == "sbc"


def assembly_forwards_AddSubCarry(op: add_op, setflags: bool, datasize: int, d: int, n: int, m: int) -> str:
    """add_subtract.sail:161"""
    if op is SUB and n == 0b11111 and two_regs_forwards_matches(datasize, d, m):
        return "ngc" + flags_suffix_forwards(setflags) + two_regs_forwards(datasize, d, m)
    if three_regs_forwards_matches(datasize, d, n, m):
        return (
            carry_name_forwards(op) + flags_suffix_forwards(setflags) + three_regs_forwards(datasize, d, n, m)
        )
    raise Failure("instruction.sail:14", "no pattern matches")
