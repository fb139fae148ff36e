# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of operands.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import dec_str, parse_integer

from ..datatypes import Bits5, Bits65
from .fields import fits_signed, fits_unsigned
from .sailc_assembly import signed_number_backwards_matches, signed_number_forwards


def digits_forwards(bits: Bits65) -> str:
    """operands.sail:5"""
    signed_number_result = signed_number_forwards(65, bits)
    if signed_number_result[0] == 65:
        text = signed_number_result[1]
        return text
    raise Failure("operands.sail:5", "no pattern matches")


def digits_forwards_matches(bits: Bits65) -> bool:
    """operands.sail:5"""
    return signed_number_forwards(65, bits)[0] == 65


def digits_backwards(text_value: str) -> Bits65:
    """operands.sail:5"""
    if signed_number_backwards_matches(65, text_value):
        text = text_value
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


def numbered_forwards(bits: Bits5) -> str:
    """31 has names of its own.

    operands.sail:32
    """
    if bits in _NUMBERED_FORWARDS:
        return _NUMBERED_FORWARDS[bits]
    raise Failure("operands.sail:32", "no pattern matches")


_NUMBERED_FORWARDS: dict[Bits5, str] = {
    0b00000: "0",
    0b00001: "1",
    0b00010: "2",
    0b00011: "3",
    0b00100: "4",
    0b00101: "5",
    0b00110: "6",
    0b00111: "7",
    0b01000: "8",
    0b01001: "9",
    0b01010: "10",
    0b01011: "11",
    0b01100: "12",
    0b01101: "13",
    0b01110: "14",
    0b01111: "15",
    0b10000: "16",
    0b10001: "17",
    0b10010: "18",
    0b10011: "19",
    0b10100: "20",
    0b10101: "21",
    0b10110: "22",
    0b10111: "23",
    0b11000: "24",
    0b11001: "25",
    0b11010: "26",
    0b11011: "27",
    0b11100: "28",
    0b11101: "29",
    0b11110: "30",
}


def numbered_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:32"""
    return _NUMBERED_FORWARDS_MATCHES.get(bits, False)


_NUMBERED_FORWARDS_MATCHES: dict[Bits5, bool] = {
    0b00000: True,
    0b00001: True,
    0b00010: True,
    0b00011: True,
    0b00100: True,
    0b00101: True,
    0b00110: True,
    0b00111: True,
    0b01000: True,
    0b01001: True,
    0b01010: True,
    0b01011: True,
    0b01100: True,
    0b01101: True,
    0b01110: True,
    0b01111: True,
    0b10000: True,
    0b10001: True,
    0b10010: True,
    0b10011: True,
    0b10100: True,
    0b10101: True,
    0b10110: True,
    0b10111: True,
    0b11000: True,
    0b11001: True,
    0b11010: True,
    0b11011: True,
    0b11100: True,
    0b11101: True,
    0b11110: True,
}


def numbered_backwards(text: str) -> Bits5:
    """31 has names of its own.

    operands.sail:32
    """
    if text in _NUMBERED_BACKWARDS:
        return _NUMBERED_BACKWARDS[text]
    raise Failure("operands.sail:32", "no pattern matches")


_NUMBERED_BACKWARDS: dict[str, Bits5] = {
    "0": 0b00000,
    "1": 0b00001,
    "2": 0b00010,
    "3": 0b00011,
    "4": 0b00100,
    "5": 0b00101,
    "6": 0b00110,
    "7": 0b00111,
    "8": 0b01000,
    "9": 0b01001,
    "10": 0b01010,
    "11": 0b01011,
    "12": 0b01100,
    "13": 0b01101,
    "14": 0b01110,
    "15": 0b01111,
    "16": 0b10000,
    "17": 0b10001,
    "18": 0b10010,
    "19": 0b10011,
    "20": 0b10100,
    "21": 0b10101,
    "22": 0b10110,
    "23": 0b10111,
    "24": 0b11000,
    "25": 0b11001,
    "26": 0b11010,
    "27": 0b11011,
    "28": 0b11100,
    "29": 0b11101,
    "30": 0b11110,
}


def numbered_backwards_matches(text: str) -> bool:
    """operands.sail:32"""
    return _NUMBERED_BACKWARDS_MATCHES.get(text, False)


_NUMBERED_BACKWARDS_MATCHES: dict[str, bool] = {
    "0": True,
    "1": True,
    "2": True,
    "3": True,
    "4": True,
    "5": True,
    "6": True,
    "7": True,
    "8": True,
    "9": True,
    "10": True,
    "11": True,
    "12": True,
    "13": True,
    "14": True,
    "15": True,
    "16": True,
    "17": True,
    "18": True,
    "19": True,
    "20": True,
    "21": True,
    "22": True,
    "23": True,
    "24": True,
    "25": True,
    "26": True,
    "27": True,
    "28": True,
    "29": True,
    "30": True,
}


def wreg_forwards(bits: Bits5) -> str:
    """operands.sail:43"""
    match bits:
        case 0b11111:
            return "wzr"
        case _ if numbered_forwards_matches(bits):
            n = bits
            return "w" + numbered_forwards(n)
        case _:
            raise Failure("operands.sail:43", "no pattern matches")


def wreg_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:43"""
    match bits:
        case 0b11111:
            return True
        case _ if numbered_forwards_matches(bits):
            return True
        case _:
            return False


def wreg_backwards(text: str) -> Bits5:
    """operands.sail:43"""
    if text == "wzr":
        return 0b11111
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        n = numbered_backwards(text[1:])
        return n
    raise Failure("operands.sail:43", "no pattern matches")


def wreg_backwards_matches(text: str) -> bool:
    """operands.sail:43"""
    if text == "wzr":
        return True
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        numbered_backwards(text[1:])
        return True
    return False


def wreg_sp_forwards(bits: Bits5) -> str:
    """operands.sail:44"""
    match bits:
        case 0b11111:
            return "wsp"
        case _ if numbered_forwards_matches(bits):
            n = bits
            return "w" + numbered_forwards(n)
        case _:
            raise Failure("operands.sail:44", "no pattern matches")


def wreg_sp_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:44"""
    match bits:
        case 0b11111:
            return True
        case _ if numbered_forwards_matches(bits):
            return True
        case _:
            return False


def wreg_sp_backwards(text: str) -> Bits5:
    """operands.sail:44"""
    if text == "wsp":
        return 0b11111
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        n = numbered_backwards(text[1:])
        return n
    raise Failure("operands.sail:44", "no pattern matches")


def wreg_sp_backwards_matches(text: str) -> bool:
    """operands.sail:44"""
    if text == "wsp":
        return True
    if text.startswith("w") and numbered_backwards_matches(text[1:]):
        numbered_backwards(text[1:])
        return True
    return False


def x_name_forwards(bits: Bits5) -> str:
    """operands.sail:46"""
    match bits:
        case _ if numbered_forwards_matches(bits):
            n = bits
            return "x" + numbered_forwards(n)
        case 0b10000:
            return "ip0"
        case 0b10001:
            return "ip1"
        case 0b11101:
            return "fp"
        case 0b11110:
            return "lr"
        case _:
            raise Failure("operands.sail:46", "no pattern matches")


def x_name_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:46"""
    match bits:
        case _ if numbered_forwards_matches(bits):
            return True
        case 0b10000:
            return True
        case 0b10001:
            return True
        case 0b11101:
            return True
        case 0b11110:
            return True
        case _:
            return False


def x_name_backwards(text: str) -> Bits5:
    """operands.sail:46"""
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
    raise Failure("operands.sail:46", "no pattern matches")


def x_name_backwards_matches(text: str) -> bool:
    """operands.sail:46"""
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


def xreg_forwards(bits: Bits5) -> str:
    """operands.sail:53"""
    match bits:
        case 0b11111:
            return "xzr"
        case _ if x_name_forwards_matches(bits):
            n = bits
            return x_name_forwards(n)
        case _:
            raise Failure("operands.sail:53", "no pattern matches")


def xreg_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:53"""
    match bits:
        case 0b11111:
            return True
        case _ if x_name_forwards_matches(bits):
            return True
        case _:
            return False


def xreg_backwards(text: str) -> Bits5:
    """operands.sail:53"""
    match text:
        case "xzr":
            return 0b11111
        case _ if x_name_backwards_matches(text):
            n = x_name_backwards(text)
            return n
        case _:
            raise Failure("operands.sail:53", "no pattern matches")


def xreg_backwards_matches(text: str) -> bool:
    """operands.sail:53"""
    match text:
        case "xzr":
            return True
        case _ if x_name_backwards_matches(text):
            x_name_backwards(text)
            return True
        case _:
            return False


def xreg_sp_forwards(bits: Bits5) -> str:
    """operands.sail:54"""
    match bits:
        case 0b11111:
            return "sp"
        case _ if x_name_forwards_matches(bits):
            n = bits
            return x_name_forwards(n)
        case _:
            raise Failure("operands.sail:54", "no pattern matches")


def xreg_sp_forwards_matches(bits: Bits5) -> bool:
    """operands.sail:54"""
    match bits:
        case 0b11111:
            return True
        case _ if x_name_forwards_matches(bits):
            return True
        case _:
            return False


def xreg_sp_backwards(text: str) -> Bits5:
    """operands.sail:54"""
    match text:
        case "sp":
            return 0b11111
        case _ if x_name_backwards_matches(text):
            n = x_name_backwards(text)
            return n
        case _:
            raise Failure("operands.sail:54", "no pattern matches")


def xreg_sp_backwards_matches(text: str) -> bool:
    """operands.sail:54"""
    match text:
        case "sp":
            return True
        case _ if x_name_backwards_matches(text):
            x_name_backwards(text)
            return True
        case _:
            return False


def one_reg_forwards(number: int, n: Bits5) -> str:
    """operands.sail:58"""
    match number:
        case 32 if wreg_forwards_matches(n):
            return wreg_forwards(n)
        case 64 if xreg_forwards_matches(n):
            return xreg_forwards(n)
        case _:
            raise Failure("operands.sail:58", "no pattern matches")


def one_reg_forwards_matches(number: int, n: Bits5) -> bool:
    """operands.sail:58"""
    match number:
        case 32 if wreg_forwards_matches(n):
            return True
        case 64 if xreg_forwards_matches(n):
            return True
        case _:
            return False


def one_reg_backwards(text: str) -> tuple[int, Bits5]:
    """operands.sail:58"""
    if wreg_backwards_matches(text):
        n = wreg_backwards(text)
        return 32, n
    if xreg_backwards_matches(text):
        n = xreg_backwards(text)
        return 64, n
    raise Failure("operands.sail:58", "no pattern matches")


def one_reg_backwards_matches(text: str) -> bool:
    """operands.sail:58"""
    if wreg_backwards_matches(text):
        wreg_backwards(text)
        return True
    if xreg_backwards_matches(text):
        xreg_backwards(text)
        return True
    return False


def one_reg_sp_forwards(number: int, n: Bits5) -> str:
    """operands.sail:59"""
    match number:
        case 32 if wreg_sp_forwards_matches(n):
            return wreg_sp_forwards(n)
        case 64 if xreg_sp_forwards_matches(n):
            return xreg_sp_forwards(n)
        case _:
            raise Failure("operands.sail:59", "no pattern matches")


def one_reg_sp_forwards_matches(number: int, n: Bits5) -> bool:
    """operands.sail:59"""
    match number:
        case 32 if wreg_sp_forwards_matches(n):
            return True
        case 64 if xreg_sp_forwards_matches(n):
            return True
        case _:
            return False


def one_reg_sp_backwards(text: str) -> tuple[int, Bits5]:
    """operands.sail:59"""
    if wreg_sp_backwards_matches(text):
        n = wreg_sp_backwards(text)
        return 32, n
    if xreg_sp_backwards_matches(text):
        n = xreg_sp_backwards(text)
        return 64, n
    raise Failure("operands.sail:59", "no pattern matches")


def one_reg_sp_backwards_matches(text: str) -> bool:
    """operands.sail:59"""
    if wreg_sp_backwards_matches(text):
        wreg_sp_backwards(text)
        return True
    if xreg_sp_backwards_matches(text):
        xreg_sp_backwards(text)
        return True
    return False


def two_regs_forwards(number: int, a: Bits5, b: Bits5) -> str:
    """operands.sail:61"""
    match number:
        case 32 if wreg_forwards_matches(a) and wreg_forwards_matches(b):
            return wreg_forwards(a) + ", " + wreg_forwards(b)
        case 64 if xreg_forwards_matches(a) and xreg_forwards_matches(b):
            return xreg_forwards(a) + ", " + xreg_forwards(b)
        case _:
            raise Failure("operands.sail:61", "no pattern matches")


def two_regs_forwards_matches(number: int, a: Bits5, b: Bits5) -> bool:
    """operands.sail:61"""
    match number:
        case 32 if wreg_forwards_matches(a) and wreg_forwards_matches(b):
            return True
        case 64 if xreg_forwards_matches(a) and xreg_forwards_matches(b):
            return True
        case _:
            return False


def two_regs_backwards(text: str) -> tuple[int, Bits5, Bits5]:
    """operands.sail:61"""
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
    raise Failure("operands.sail:61", "no pattern matches")


def two_regs_backwards_matches(text: str) -> bool:
    """operands.sail:61"""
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


def two_regs_sp_forwards(number: int, a: Bits5, b: Bits5) -> str:
    """operands.sail:66"""
    match number:
        case 32 if wreg_sp_forwards_matches(a) and wreg_sp_forwards_matches(b):
            return wreg_sp_forwards(a) + ", " + wreg_sp_forwards(b)
        case 64 if xreg_sp_forwards_matches(a) and xreg_sp_forwards_matches(b):
            return xreg_sp_forwards(a) + ", " + xreg_sp_forwards(b)
        case _:
            raise Failure("operands.sail:66", "no pattern matches")


def two_regs_sp_forwards_matches(number: int, a: Bits5, b: Bits5) -> bool:
    """operands.sail:66"""
    match number:
        case 32 if wreg_sp_forwards_matches(a) and wreg_sp_forwards_matches(b):
            return True
        case 64 if xreg_sp_forwards_matches(a) and xreg_sp_forwards_matches(b):
            return True
        case _:
            return False


def two_regs_sp_backwards(text: str) -> tuple[int, Bits5, Bits5]:
    """operands.sail:66"""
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
    raise Failure("operands.sail:66", "no pattern matches")


def two_regs_sp_backwards_matches(text: str) -> bool:
    """operands.sail:66"""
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


def three_regs_forwards(number: int, a: Bits5, b: Bits5, c: Bits5) -> str:
    """operands.sail:71"""
    match number:
        case 32 if wreg_forwards_matches(a) and wreg_forwards_matches(b) and wreg_forwards_matches(c):
            return wreg_forwards(a) + ", " + wreg_forwards(b) + ", " + wreg_forwards(c)
        case 64 if xreg_forwards_matches(a) and xreg_forwards_matches(b) and xreg_forwards_matches(c):
            return xreg_forwards(a) + ", " + xreg_forwards(b) + ", " + xreg_forwards(c)
        case _:
            raise Failure("operands.sail:71", "no pattern matches")


def three_regs_forwards_matches(number: int, a: Bits5, b: Bits5, c: Bits5) -> bool:
    """operands.sail:71"""
    match number:
        case 32 if wreg_forwards_matches(a) and wreg_forwards_matches(b) and wreg_forwards_matches(c):
            return True
        case 64 if xreg_forwards_matches(a) and xreg_forwards_matches(b) and xreg_forwards_matches(c):
            return True
        case _:
            return False


def three_regs_backwards(text: str) -> tuple[int, Bits5, Bits5, Bits5]:
    """operands.sail:71"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            a = wreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and wreg_backwards_matches(text[end + 2:end_2]):
                    b = wreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if wreg_backwards_matches(value):
                        c = wreg_backwards(value)
                        return 32, a, b, c
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            a = xreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                    b = xreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if xreg_backwards_matches(value):
                        c = xreg_backwards(value)
                        return 64, a, b, c
    raise Failure("operands.sail:71", "no pattern matches")


def three_regs_backwards_matches(text: str) -> bool:
    """operands.sail:71"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            wreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and wreg_backwards_matches(text[end + 2:end_2]):
                    wreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if wreg_backwards_matches(value):
                        wreg_backwards(value)
                        return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            xreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                    xreg_backwards(text[end + 2:end_2])
                    value = text[end_2 + 2:]
                    if xreg_backwards_matches(value):
                        xreg_backwards(value)
                        return True
    return False


def four_regs_forwards(number: int, a: Bits5, b: Bits5, c: Bits5, d: Bits5) -> str:
    """operands.sail:76"""
    match number:
        case 32 if (
            wreg_forwards_matches(a)
            and wreg_forwards_matches(b)
            and wreg_forwards_matches(c)
            and wreg_forwards_matches(d)
        ):
            return (
                wreg_forwards(a) + ", " + wreg_forwards(b) + ", " + wreg_forwards(c) + ", " + wreg_forwards(d)
            )
        case 64 if (
            xreg_forwards_matches(a)
            and xreg_forwards_matches(b)
            and xreg_forwards_matches(c)
            and xreg_forwards_matches(d)
        ):
            return (
                xreg_forwards(a) + ", " + xreg_forwards(b) + ", " + xreg_forwards(c) + ", " + xreg_forwards(d)
            )
        case _:
            raise Failure("operands.sail:76", "no pattern matches")


def four_regs_forwards_matches(number: int, a: Bits5, b: Bits5, c: Bits5, d: Bits5) -> bool:
    """operands.sail:76"""
    match number:
        case 32 if (
            wreg_forwards_matches(a)
            and wreg_forwards_matches(b)
            and wreg_forwards_matches(c)
            and wreg_forwards_matches(d)
        ):
            return True
        case 64 if (
            xreg_forwards_matches(a)
            and xreg_forwards_matches(b)
            and xreg_forwards_matches(c)
            and xreg_forwards_matches(d)
        ):
            return True
        case _:
            return False


def four_regs_backwards(text: str) -> tuple[int, Bits5, Bits5, Bits5, Bits5]:
    """operands.sail:76"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            a = wreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and wreg_backwards_matches(text[end + 2:end_2]):
                    b = wreg_backwards(text[end + 2:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and wreg_backwards_matches(text[end_2 + 2:end_3]):
                            c = wreg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if wreg_backwards_matches(value):
                                d = wreg_backwards(value)
                                return 32, a, b, c, d
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            a = xreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                    b = xreg_backwards(text[end + 2:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and xreg_backwards_matches(text[end_2 + 2:end_3]):
                            c = xreg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if xreg_backwards_matches(value):
                                d = xreg_backwards(value)
                                return 64, a, b, c, d
    raise Failure("operands.sail:76", "no pattern matches")


def four_regs_backwards_matches(text: str) -> bool:
    """operands.sail:76"""
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and wreg_backwards_matches(text[:end]):
            wreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and wreg_backwards_matches(text[end + 2:end_2]):
                    wreg_backwards(text[end + 2:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and wreg_backwards_matches(text[end_2 + 2:end_3]):
                            wreg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if wreg_backwards_matches(value):
                                wreg_backwards(value)
                                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", ", end) and xreg_backwards_matches(text[:end]):
            xreg_backwards(text[:end])
            for end_2 in range(len(text), end + 1, -1):
                if text.startswith(", ", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                    xreg_backwards(text[end + 2:end_2])
                    for end_3 in range(len(text), end_2 + 1, -1):
                        if text.startswith(", ", end_3) and xreg_backwards_matches(text[end_2 + 2:end_3]):
                            xreg_backwards(text[end_2 + 2:end_3])
                            value = text[end_3 + 2:]
                            if xreg_backwards_matches(value):
                                xreg_backwards(value)
                                return True
    return False


def second_reg_twice_forwards(datasize: int, d: Bits5, n: Bits5, m: Bits5) -> str:
    """Two registers, of which the second fills two fields.

    operands.sail:82
    """
    if n == m:
        return two_regs_forwards(datasize, d, n)
    raise Failure("operands.sail:82", "no pattern matches")


def second_reg_twice_forwards_matches(number: int, bits: Bits5, n: Bits5, m: Bits5) -> bool:
    """operands.sail:82"""
    return n == m


def second_reg_twice_backwards(text: str) -> tuple[int, Bits5, Bits5, Bits5]:
    """Two registers, of which the second fills two fields.

    operands.sail:82
    """
    if two_regs_backwards_matches(text):
        datasize, d, n = two_regs_backwards(text)
        return datasize, d, n, n
    raise Failure("operands.sail:82", "no pattern matches")


def second_reg_twice_backwards_matches(text: str) -> bool:
    """operands.sail:82"""
    if two_regs_backwards_matches(text):
        two_regs_backwards(text)
        return True
    return False


def optional_lsl_forwards(number: int) -> str:
    """operands.sail:87"""
    match number:
        case 0:
            return ""
        case _:
            amount = number
            return ", lsl " + shift_amount_forwards(amount)


def optional_lsl_forwards_matches(number: int) -> bool:
    """operands.sail:87"""
    return True


def optional_lsl_backwards(text: str) -> int:
    """operands.sail:87"""
    if text == "":
        return 0
    if text.startswith(", lsl ") and shift_amount_backwards_matches(text[6:]):
        amount = shift_amount_backwards(text[6:])
        return amount
    raise Failure("operands.sail:87", "no pattern matches")


def optional_lsl_backwards_matches(text: str) -> bool:
    """operands.sail:87"""
    if text == "":
        return True
    if text.startswith(", lsl ") and shift_amount_backwards_matches(text[6:]):
        shift_amount_backwards(text[6:])
        return True
    return False
