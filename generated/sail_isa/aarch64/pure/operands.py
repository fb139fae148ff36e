# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of operands.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import dec_str, parse_integer

from .fields import fits_signed, fits_unsigned
from .sailc_assembly import (
    signed_number_backwards_matches,
    signed_number_forwards,
    unsigned_number_backwards_matches,
    unsigned_number_forwards,
)


def digits_forwards(bits: int) -> str:
    """operands.sail:5"""
    subject = signed_number_forwards(65, bits)
    if subject[0] == 65:
        text = subject[1]
        return text
    raise Failure("operands.sail:5", "no pattern matches")


def digits_forwards_matches(bits: int) -> bool:
    """operands.sail:5"""
    return signed_number_forwards(65, bits)[0] == 65


def digits_backwards(text: str) -> int:
    """operands.sail:5"""
    if signed_number_backwards_matches(65, text):
        text = text
        return parse_integer(text) & 0x1FFFFFFFFFFFFFFFF
    raise Failure("operands.sail:5", "no pattern matches")


def digits_backwards_matches(text: str) -> bool:
    """operands.sail:5"""
    return signed_number_backwards_matches(65, text)


def number_forwards(n: int) -> str:
    """Hexadecimal from 10 up. As in GNU as, a number that is read is taken modulo 2 ^ 64.

    operands.sail:8
    """
    return dec_str(n) if abs(n) < 10 else hex(n)


def number_forwards_matches(number: int) -> bool:
    """operands.sail:8"""
    return True


def number_backwards(text: str) -> int:
    """Hexadecimal from 10 up. As in GNU as, a number that is read is taken modulo 2 ^ 64.

    operands.sail:8
    """
    if digits_backwards_matches(text):
        value = digits_backwards(text)
        if value >> 63 & 0x3 != 0b10:
            return ((value & 0xFFFFFFFFFFFFFFFF) ^ 0x8000000000000000) - 0x8000000000000000
    raise Failure("operands.sail:8", "no pattern matches")


def number_backwards_matches(text: str) -> bool:
    """operands.sail:8"""
    if digits_backwards_matches(text):
        value = digits_backwards(text)
        if value >> 63 & 0x3 != 0b10:
            return True
    return False


def imm_forwards(n: int) -> str:
    """operands.sail:13"""
    return "#" + number_forwards(n)


def imm_forwards_matches(number: int) -> bool:
    """operands.sail:13"""
    return True


def imm_backwards(text: str) -> int:
    """operands.sail:13"""
    if text.startswith("#") and number_backwards_matches(text[1:]):
        n = number_backwards(text[1:])
        return n
    if number_backwards_matches(text):
        n = number_backwards(text)
        return n
    raise Failure("operands.sail:13", "no pattern matches")


def imm_backwards_matches(text: str) -> bool:
    """operands.sail:13"""
    if text.startswith("#") and number_backwards_matches(text[1:]):
        number_backwards(text[1:])
        return True
    if number_backwards_matches(text):
        number_backwards(text)
        return True
    return False


def shift_amount_forwards(n: int) -> str:
    """The amount of a shift, which is printed in decimal.

    operands.sail:16
    """
    return "#" + dec_str(n)


def shift_amount_forwards_matches(number: int) -> bool:
    """operands.sail:16"""
    return True


def shift_amount_backwards(text: str) -> int:
    """The amount of a shift, which is printed in decimal.

    operands.sail:16
    """
    if imm_backwards_matches(text):
        n = imm_backwards(text)
        return n
    raise Failure("operands.sail:16", "no pattern matches")


def shift_amount_backwards_matches(text: str) -> bool:
    """operands.sail:16"""
    if imm_backwards_matches(text):
        imm_backwards(text)
        return True
    return False


def label_forwards(offset: int) -> str:
    """Bytes from the instruction's own address.

    operands.sail:19
    """
    return imm_forwards(offset)


def label_forwards_matches(number: int) -> bool:
    """operands.sail:19"""
    return True


def label_backwards(text: str) -> int:
    """Bytes from the instruction's own address.

    operands.sail:19
    """
    if imm_backwards_matches(text):
        offset = imm_backwards(text)
        return offset
    if text == ".":
        return 0
    if text.startswith(".+") and number_backwards_matches(text[2:]):
        offset = number_backwards(text[2:])
        return offset
    if text.startswith(".-") and number_backwards_matches(text[2:]):
        offset = number_backwards(text[2:])
        return -offset
    raise Failure("operands.sail:19", "no pattern matches")


def label_backwards_matches(text: str) -> bool:
    """operands.sail:19"""
    if imm_backwards_matches(text):
        imm_backwards(text)
        return True
    if text == ".":
        return True
    if text.startswith(".+") and number_backwards_matches(text[2:]):
        number_backwards(text[2:])
        return True
    if text.startswith(".-") and number_backwards_matches(text[2:]):
        number_backwards(text[2:])
        return True
    return False


def fits_register(n: int, datasize: int) -> bool:
    """Whether a number, with or without a sign, can stand for a value of this size.

    operands.sail:27
    """
    return fits_signed(n, datasize) or fits_unsigned(n, datasize)


def five_bits_forwards(bits: int) -> str:
    """operands.sail:31"""
    subject = unsigned_number_forwards(5, bits)
    if subject[0] == 5:
        text = subject[1]
        return text
    raise Failure("operands.sail:31", "no pattern matches")


def five_bits_forwards_matches(bits: int) -> bool:
    """operands.sail:31"""
    return unsigned_number_forwards(5, bits)[0] == 5


def five_bits_backwards(text: str) -> int:
    """operands.sail:31"""
    if unsigned_number_backwards_matches(5, text):
        text = text
        return parse_integer(text) & 0x1F
    raise Failure("operands.sail:31", "no pattern matches")


def five_bits_backwards_matches(text: str) -> bool:
    """operands.sail:31"""
    return unsigned_number_backwards_matches(5, text)


def is_register_number(text: str) -> bool:
    """Plain decimal, and not 31, which has names of its own.

    operands.sail:34
    """
    if five_bits_backwards_matches(text):
        n = five_bits_backwards(text)
        return n != 0b11111 and text == five_bits_forwards(n)
    return False


def numbered_forwards(n: int) -> str:
    """operands.sail:39"""
    return five_bits_forwards(n)


def numbered_forwards_matches(bits: int) -> bool:
    """operands.sail:39"""
    return True


def numbered_backwards(text: str) -> int:
    """operands.sail:39"""
    if is_register_number(text):
        text = text
        return five_bits_backwards(text)
    raise Failure("operands.sail:39", "no pattern matches")


def numbered_backwards_matches(text: str) -> bool:
    """operands.sail:39"""
    return is_register_number(text)


def wreg_forwards(bits: int) -> str:
    """operands.sail:44"""
    if bits == 0b11111:
        return "wzr"
    n = bits
    return "w" + numbered_forwards(n)


def wreg_forwards_matches(bits: int) -> bool:
    """operands.sail:44"""
    return True


def wreg_backwards(text: str) -> int:
    """operands.sail:44"""
    if text == "wzr":
        return 0b11111
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        n = numbered_backwards(text[1:])
        return n
    raise Failure("operands.sail:44", "no pattern matches")


def wreg_backwards_matches(text: str) -> bool:
    """operands.sail:44"""
    if text == "wzr":
        return True
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        numbered_backwards(text[1:])
        return True
    return False


def wreg_sp_forwards(bits: int) -> str:
    """operands.sail:45"""
    if bits == 0b11111:
        return "wsp"
    n = bits
    return "w" + numbered_forwards(n)


def wreg_sp_forwards_matches(bits: int) -> bool:
    """operands.sail:45"""
    return True


def wreg_sp_backwards(text: str) -> int:
    """operands.sail:45"""
    if text == "wsp":
        return 0b11111
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        n = numbered_backwards(text[1:])
        return n
    raise Failure("operands.sail:45", "no pattern matches")


def wreg_sp_backwards_matches(text: str) -> bool:
    """operands.sail:45"""
    if text == "wsp":
        return True
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        numbered_backwards(text[1:])
        return True
    return False


def x_name_forwards(n: int) -> str:
    """operands.sail:47"""
    return "x" + numbered_forwards(n)


def x_name_forwards_matches(bits: int) -> bool:
    """operands.sail:47"""
    return True


def x_name_backwards(text: str) -> int:
    """operands.sail:47"""
    if text.startswith("x") and numbered_backwards_matches(text[1:]):
        n = numbered_backwards(text[1:])
        return n
    if text == "ip0":
        return 0b10000
    if text == "ip1":
        return 0b10001
    if text == "fp":
        return 0b11101
    if text == "lr":
        return 0b11110
    raise Failure("operands.sail:47", "no pattern matches")


def x_name_backwards_matches(text: str) -> bool:
    """operands.sail:47"""
    if text.startswith("x") and numbered_backwards_matches(text[1:]):
        numbered_backwards(text[1:])
        return True
    if text == "ip0":
        return True
    if text == "ip1":
        return True
    if text == "fp":
        return True
    return text == "lr"


def xreg_forwards(bits: int) -> str:
    """operands.sail:54"""
    if bits == 0b11111:
        return "xzr"
    return x_name_forwards(bits)


def xreg_forwards_matches(bits: int) -> bool:
    """operands.sail:54"""
    return True


def xreg_backwards(text: str) -> int:
    """operands.sail:54"""
    if text == "xzr":
        return 0b11111
    if x_name_backwards_matches(text):
        n = x_name_backwards(text)
        return n
    raise Failure("operands.sail:54", "no pattern matches")


def xreg_backwards_matches(text: str) -> bool:
    """operands.sail:54"""
    if text == "xzr":
        return True
    if x_name_backwards_matches(text):
        x_name_backwards(text)
        return True
    return False


def xreg_sp_forwards(bits: int) -> str:
    """operands.sail:55"""
    if bits == 0b11111:
        return "sp"
    return x_name_forwards(bits)


def xreg_sp_forwards_matches(bits: int) -> bool:
    """operands.sail:55"""
    return True


def xreg_sp_backwards(text: str) -> int:
    """operands.sail:55"""
    if text == "sp":
        return 0b11111
    if x_name_backwards_matches(text):
        n = x_name_backwards(text)
        return n
    raise Failure("operands.sail:55", "no pattern matches")


def xreg_sp_backwards_matches(text: str) -> bool:
    """operands.sail:55"""
    if text == "sp":
        return True
    if x_name_backwards_matches(text):
        x_name_backwards(text)
        return True
    return False


def one_reg_forwards(number: int, n: int) -> str:
    """operands.sail:59"""
    if number == 32:
        return wreg_forwards(n)
    if number == 64:
        return xreg_forwards(n)
    raise Failure("operands.sail:59", "no pattern matches")


def one_reg_forwards_matches(number: int, bits: int) -> bool:
    """operands.sail:59"""
    if number == 32:
        return True
    return number == 64


def one_reg_backwards(text: str) -> tuple[int, int]:
    """operands.sail:59"""
    if wreg_backwards_matches(text):
        n = wreg_backwards(text)
        return 32, n
    if xreg_backwards_matches(text):
        n = xreg_backwards(text)
        return 64, n
    raise Failure("operands.sail:59", "no pattern matches")


def one_reg_backwards_matches(text: str) -> bool:
    """operands.sail:59"""
    if wreg_backwards_matches(text):
        wreg_backwards(text)
        return True
    if xreg_backwards_matches(text):
        xreg_backwards(text)
        return True
    return False


def one_reg_sp_forwards(number: int, n: int) -> str:
    """operands.sail:60"""
    if number == 32:
        return wreg_sp_forwards(n)
    if number == 64:
        return xreg_sp_forwards(n)
    raise Failure("operands.sail:60", "no pattern matches")


def one_reg_sp_forwards_matches(number: int, bits: int) -> bool:
    """operands.sail:60"""
    if number == 32:
        return True
    return number == 64


def one_reg_sp_backwards(text: str) -> tuple[int, int]:
    """operands.sail:60"""
    if wreg_sp_backwards_matches(text):
        n = wreg_sp_backwards(text)
        return 32, n
    if xreg_sp_backwards_matches(text):
        n = xreg_sp_backwards(text)
        return 64, n
    raise Failure("operands.sail:60", "no pattern matches")


def one_reg_sp_backwards_matches(text: str) -> bool:
    """operands.sail:60"""
    if wreg_sp_backwards_matches(text):
        wreg_sp_backwards(text)
        return True
    if xreg_sp_backwards_matches(text):
        xreg_sp_backwards(text)
        return True
    return False


def two_regs_forwards(number: int, a: int, b: int) -> str:
    """operands.sail:62"""
    if number == 32:
        return wreg_forwards(a) + ", " + wreg_forwards(b)
    if number == 64:
        return xreg_forwards(a) + ", " + xreg_forwards(b)
    raise Failure("operands.sail:62", "no pattern matches")


def two_regs_forwards_matches(number: int, bits: int, bits_: int) -> bool:
    """operands.sail:62"""
    if number == 32:
        return True
    return number == 64


def two_regs_backwards(text: str) -> tuple[int, int, int]:
    """operands.sail:62"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            a = wreg_backwards(text[:end])
            value = text[end + 2:]
            if wreg_backwards_matches(value):
                b = wreg_backwards(value)
                return 32, a, b
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            a = xreg_backwards(text[:end])
            value = text[end + 2:]
            if xreg_backwards_matches(value):
                b = xreg_backwards(value)
                return 64, a, b
    raise Failure("operands.sail:62", "no pattern matches")


def two_regs_backwards_matches(text: str) -> bool:
    """operands.sail:62"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            wreg_backwards(text[:end])
            value = text[end + 2:]
            if wreg_backwards_matches(value):
                wreg_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            xreg_backwards(text[:end])
            value = text[end + 2:]
            if xreg_backwards_matches(value):
                xreg_backwards(value)
                return True
    return False


def two_regs_sp_forwards(number: int, a: int, b: int) -> str:
    """operands.sail:67"""
    if number == 32:
        return wreg_sp_forwards(a) + ", " + wreg_sp_forwards(b)
    if number == 64:
        return xreg_sp_forwards(a) + ", " + xreg_sp_forwards(b)
    raise Failure("operands.sail:67", "no pattern matches")


def two_regs_sp_forwards_matches(number: int, bits: int, bits_: int) -> bool:
    """operands.sail:67"""
    if number == 32:
        return True
    return number == 64


def two_regs_sp_backwards(text: str) -> tuple[int, int, int]:
    """operands.sail:67"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_sp_backwards_matches(text[:end]):
            a = wreg_sp_backwards(text[:end])
            value = text[end + 2:]
            if wreg_sp_backwards_matches(value):
                b = wreg_sp_backwards(value)
                return 32, a, b
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_sp_backwards_matches(text[:end]):
            a = xreg_sp_backwards(text[:end])
            value = text[end + 2:]
            if xreg_sp_backwards_matches(value):
                b = xreg_sp_backwards(value)
                return 64, a, b
    raise Failure("operands.sail:67", "no pattern matches")


def two_regs_sp_backwards_matches(text: str) -> bool:
    """operands.sail:67"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_sp_backwards_matches(text[:end]):
            wreg_sp_backwards(text[:end])
            value = text[end + 2:]
            if wreg_sp_backwards_matches(value):
                wreg_sp_backwards(value)
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_sp_backwards_matches(text[:end]):
            xreg_sp_backwards(text[:end])
            value = text[end + 2:]
            if xreg_sp_backwards_matches(value):
                xreg_sp_backwards(value)
                return True
    return False


def three_regs_forwards(number: int, a: int, b: int, c: int) -> str:
    """operands.sail:72"""
    if number == 32:
        return wreg_forwards(a) + ", " + wreg_forwards(b) + ", " + wreg_forwards(c)
    if number == 64:
        return xreg_forwards(a) + ", " + xreg_forwards(b) + ", " + xreg_forwards(c)
    raise Failure("operands.sail:72", "no pattern matches")


def three_regs_forwards_matches(number: int, bits: int, bits_: int, bits_2: int) -> bool:
    """operands.sail:72"""
    if number == 32:
        return True
    return number == 64


def three_regs_backwards(text: str) -> tuple[int, int, int, int]:
    """operands.sail:72"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            a = wreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 2:end_]):
                    b = wreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if wreg_backwards_matches(value):
                        c = wreg_backwards(value)
                        return 32, a, b, c
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            a = xreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and xreg_backwards_matches(text[end + 2:end_]):
                    b = xreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if xreg_backwards_matches(value):
                        c = xreg_backwards(value)
                        return 64, a, b, c
    raise Failure("operands.sail:72", "no pattern matches")


def three_regs_backwards_matches(text: str) -> bool:
    """operands.sail:72"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            wreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 2:end_]):
                    wreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if wreg_backwards_matches(value):
                        wreg_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            xreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and xreg_backwards_matches(text[end + 2:end_]):
                    xreg_backwards(text[end + 2:end_])
                    value = text[end_ + 2:]
                    if xreg_backwards_matches(value):
                        xreg_backwards(value)
                        return True
    return False


def four_regs_forwards(number: int, a: int, b: int, c: int, d: int) -> str:
    """operands.sail:77"""
    if number == 32:
        return wreg_forwards(a) + ", " + wreg_forwards(b) + ", " + wreg_forwards(c) + ", " + wreg_forwards(d)
    if number == 64:
        return xreg_forwards(a) + ", " + xreg_forwards(b) + ", " + xreg_forwards(c) + ", " + xreg_forwards(d)
    raise Failure("operands.sail:77", "no pattern matches")


def four_regs_forwards_matches(number: int, bits: int, bits_: int, bits_2: int, bits_3: int) -> bool:
    """operands.sail:77"""
    if number == 32:
        return True
    return number == 64


def four_regs_backwards(text: str) -> tuple[int, int, int, int, int]:
    """operands.sail:77"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            a = wreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 2:end_]):
                    b = wreg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and wreg_backwards_matches(text[end_ + 2:end_2]):
                            c = wreg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if wreg_backwards_matches(value):
                                d = wreg_backwards(value)
                                return 32, a, b, c, d
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            a = xreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and xreg_backwards_matches(text[end + 2:end_]):
                    b = xreg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and xreg_backwards_matches(text[end_ + 2:end_2]):
                            c = xreg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if xreg_backwards_matches(value):
                                d = xreg_backwards(value)
                                return 64, a, b, c, d
    raise Failure("operands.sail:77", "no pattern matches")


def four_regs_backwards_matches(text: str) -> bool:
    """operands.sail:77"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            wreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and wreg_backwards_matches(text[end + 2:end_]):
                    wreg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and wreg_backwards_matches(text[end_ + 2:end_2]):
                            wreg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if wreg_backwards_matches(value):
                                wreg_backwards(value)
                                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            xreg_backwards(text[:end])
            for end_ in range(len(text), end + 1, -1):
                if text.startswith(", ", end_) and xreg_backwards_matches(text[end + 2:end_]):
                    xreg_backwards(text[end + 2:end_])
                    for end_2 in range(len(text), end_ + 1, -1):
                        if text.startswith(", ", end_2) and xreg_backwards_matches(text[end_ + 2:end_2]):
                            xreg_backwards(text[end_ + 2:end_2])
                            value = text[end_2 + 2:]
                            if xreg_backwards_matches(value):
                                xreg_backwards(value)
                                return True
    return False


def second_reg_twice_forwards(datasize: int, d: int, n: int, m: int) -> str:
    """Two registers, of which the second fills two fields.

    operands.sail:83
    """
    if n == m:
        return two_regs_forwards(datasize, d, n)
    raise Failure("operands.sail:83", "no pattern matches")


def second_reg_twice_forwards_matches(number: int, bits: int, n: int, m: int) -> bool:
    """operands.sail:83"""
    return n == m


def second_reg_twice_backwards(text: str) -> tuple[int, int, int, int]:
    """Two registers, of which the second fills two fields.

    operands.sail:83
    """
    if two_regs_backwards_matches(text):
        datasize, d, n = two_regs_backwards(text)
        return datasize, d, n, n
    raise Failure("operands.sail:83", "no pattern matches")


def second_reg_twice_backwards_matches(text: str) -> bool:
    """operands.sail:83"""
    if two_regs_backwards_matches(text):
        two_regs_backwards(text)
        return True
    return False


def optional_lsl_forwards(number: int) -> str:
    """operands.sail:88"""
    if number == 0:
        return ""
    amount = number
    return ", lsl " + shift_amount_forwards(amount)


def optional_lsl_forwards_matches(number: int) -> bool:
    """operands.sail:88"""
    return True


def optional_lsl_backwards(text: str) -> int:
    """operands.sail:88"""
    if text == "":
        return 0
    if text.startswith(", lsl ") and shift_amount_backwards_matches(text[6:]):
        amount = shift_amount_backwards(text[6:])
        return amount
    raise Failure("operands.sail:88", "no pattern matches")


def optional_lsl_backwards_matches(text: str) -> bool:
    """operands.sail:88"""
    if text == "":
        return True
    if text.startswith(", lsl ") and shift_amount_backwards_matches(text[6:]):
        shift_amount_backwards(text[6:])
        return True
    return False
