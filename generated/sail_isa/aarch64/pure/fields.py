# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of fields.sail."""

from __future__ import annotations

from sailrt.errors import Failure
from sailrt.primitives import at, pow2

from ..datatypes import (
    Bits1,
    Bits2,
    Bits3,
    Bits4,
    Bits5,
    Bits6,
    Bits7,
    Bits9,
    Bits10,
    Bits12,
    Bits15,
    Bits16,
    Bits21,
    Bits28,
    Bits33,
)


def sf_forwards(number: int) -> Bits1:
    """fields.sail:3"""
    match number:
        case 32:
            return 0
        case 64:
            return 1
        case _:
            raise Failure("fields.sail:3", "no pattern matches")


def sf_forwards_matches(number: int) -> bool:
    """fields.sail:3"""
    return True


def sf_backwards(bits: Bits1) -> int:
    """fields.sail:3"""
    match bits:
        case 0:
            return 32
        case 1:
            return 64
        case _:
            raise Failure("fields.sail:3", "no pattern matches")


def sf_backwards_matches(bits: Bits1) -> bool:
    """fields.sail:3"""
    return True


def size_field_forwards(number: int) -> Bits2:
    """fields.sail:4"""
    match number:
        case 8:
            return 0b00
        case 16:
            return 0b01
        case 32:
            return 0b10
        case 64:
            return 0b11
        case _:
            raise Failure("fields.sail:4", "no pattern matches")


def size_field_forwards_matches(number: int) -> bool:
    """fields.sail:4"""
    return True


def size_field_backwards(bits: Bits2) -> int:
    """fields.sail:4"""
    match bits:
        case 0b00:
            return 8
        case 0b01:
            return 16
        case 0b10:
            return 32
        case 0b11:
            return 64
        case _:
            raise Failure("fields.sail:4", "no pattern matches")


def size_field_backwards_matches(bits: Bits2) -> bool:
    """fields.sail:4"""
    return True


def flag_forwards(flag: bool) -> Bits1:
    """fields.sail:5"""
    if not flag:
        return 0
    return 1


def flag_forwards_matches(flag: bool) -> bool:
    """fields.sail:5"""
    return True


def flag_backwards(bits: Bits1) -> bool:
    """fields.sail:5"""
    match bits:
        case 0:
            return False
        case 1:
            return True
        case _:
            raise Failure("fields.sail:5", "no pattern matches")


def flag_backwards_matches(bits: Bits1) -> bool:
    """fields.sail:5"""
    return True


def fits_unsigned(n: int, width: int) -> bool:
    """fields.sail:9"""
    return 0 <= n and n < at("fields.sail:9", pow2, width)


def fits_signed(n: int, width: int) -> bool:
    """fields.sail:10"""
    return fits_unsigned(n + at("fields.sail:10", pow2, width - 1), width)


def uimm3_forwards(number: int) -> Bits3:
    """fields.sail:12"""
    if fits_unsigned(number, 3):
        n = number
        return n & 0x7
    raise Failure("fields.sail:12", "no pattern matches")


def uimm3_forwards_matches(number: int) -> bool:
    """fields.sail:12"""
    return fits_unsigned(number, 3)


def uimm3_backwards(field: Bits3) -> int:
    """fields.sail:12"""
    return field


def uimm3_backwards_matches(bits: Bits3) -> bool:
    """fields.sail:12"""
    return True


def uimm4_forwards(number: int) -> Bits4:
    """fields.sail:17"""
    if fits_unsigned(number, 4):
        n = number
        return n & 0xF
    raise Failure("fields.sail:17", "no pattern matches")


def uimm4_forwards_matches(number: int) -> bool:
    """fields.sail:17"""
    return fits_unsigned(number, 4)


def uimm4_backwards(field: Bits4) -> int:
    """fields.sail:17"""
    return field


def uimm4_backwards_matches(bits: Bits4) -> bool:
    """fields.sail:17"""
    return True


def uimm5_forwards(number: int) -> Bits5:
    """fields.sail:22"""
    if fits_unsigned(number, 5):
        n = number
        return n & 0x1F
    raise Failure("fields.sail:22", "no pattern matches")


def uimm5_forwards_matches(number: int) -> bool:
    """fields.sail:22"""
    return fits_unsigned(number, 5)


def uimm5_backwards(field: Bits5) -> int:
    """fields.sail:22"""
    return field


def uimm5_backwards_matches(bits: Bits5) -> bool:
    """fields.sail:22"""
    return True


def uimm6_forwards(number: int) -> Bits6:
    """fields.sail:27"""
    if fits_unsigned(number, 6):
        n = number
        return n & 0x3F
    raise Failure("fields.sail:27", "no pattern matches")


def uimm6_forwards_matches(number: int) -> bool:
    """fields.sail:27"""
    return fits_unsigned(number, 6)


def uimm6_backwards(field: Bits6) -> int:
    """fields.sail:27"""
    return field


def uimm6_backwards_matches(bits: Bits6) -> bool:
    """fields.sail:27"""
    return True


def uimm7_forwards(number: int) -> Bits7:
    """fields.sail:32"""
    if fits_unsigned(number, 7):
        n = number
        return n & 0x7F
    raise Failure("fields.sail:32", "no pattern matches")


def uimm7_forwards_matches(number: int) -> bool:
    """fields.sail:32"""
    return fits_unsigned(number, 7)


def uimm7_backwards(field: Bits7) -> int:
    """fields.sail:32"""
    return field


def uimm7_backwards_matches(bits: Bits7) -> bool:
    """fields.sail:32"""
    return True


def uimm12_forwards(number: int) -> Bits12:
    """fields.sail:37"""
    if fits_unsigned(number, 12):
        n = number
        return n & 0xFFF
    raise Failure("fields.sail:37", "no pattern matches")


def uimm12_forwards_matches(number: int) -> bool:
    """fields.sail:37"""
    return fits_unsigned(number, 12)


def uimm12_backwards(field: Bits12) -> int:
    """fields.sail:37"""
    return field


def uimm12_backwards_matches(bits: Bits12) -> bool:
    """fields.sail:37"""
    return True


def uimm15_forwards(number: int) -> Bits15:
    """fields.sail:42"""
    if fits_unsigned(number, 15):
        n = number
        return n & 0x7FFF
    raise Failure("fields.sail:42", "no pattern matches")


def uimm15_forwards_matches(number: int) -> bool:
    """fields.sail:42"""
    return fits_unsigned(number, 15)


def uimm15_backwards(field: Bits15) -> int:
    """fields.sail:42"""
    return field


def uimm15_backwards_matches(bits: Bits15) -> bool:
    """fields.sail:42"""
    return True


def uimm16_forwards(number: int) -> Bits16:
    """fields.sail:47"""
    if fits_unsigned(number, 16):
        n = number
        return n & 0xFFFF
    raise Failure("fields.sail:47", "no pattern matches")


def uimm16_forwards_matches(number: int) -> bool:
    """fields.sail:47"""
    return fits_unsigned(number, 16)


def uimm16_backwards(field: Bits16) -> int:
    """fields.sail:47"""
    return field


def uimm16_backwards_matches(bits: Bits16) -> bool:
    """fields.sail:47"""
    return True


def simm9_forwards(number: int) -> Bits9:
    """fields.sail:52"""
    if fits_signed(number, 9):
        n = number
        return n & 0x1FF
    raise Failure("fields.sail:52", "no pattern matches")


def simm9_forwards_matches(number: int) -> bool:
    """fields.sail:52"""
    return fits_signed(number, 9)


def simm9_backwards(field: Bits9) -> int:
    """fields.sail:52"""
    return (field ^ 0x100) - 0x100


def simm9_backwards_matches(bits: Bits9) -> bool:
    """fields.sail:52"""
    return True


def simm10_forwards(number: int) -> Bits10:
    """fields.sail:57"""
    if fits_signed(number, 10):
        n = number
        return n & 0x3FF
    raise Failure("fields.sail:57", "no pattern matches")


def simm10_forwards_matches(number: int) -> bool:
    """fields.sail:57"""
    return fits_signed(number, 10)


def simm10_backwards(field: Bits10) -> int:
    """fields.sail:57"""
    return (field ^ 0x200) - 0x200


def simm10_backwards_matches(bits: Bits10) -> bool:
    """fields.sail:57"""
    return True


def simm16_forwards(number: int) -> Bits16:
    """fields.sail:62"""
    if fits_signed(number, 16):
        n = number
        return n & 0xFFFF
    raise Failure("fields.sail:62", "no pattern matches")


def simm16_forwards_matches(number: int) -> bool:
    """fields.sail:62"""
    return fits_signed(number, 16)


def simm16_backwards(field: Bits16) -> int:
    """fields.sail:62"""
    return (field ^ 0x8000) - 0x8000


def simm16_backwards_matches(bits: Bits16) -> bool:
    """fields.sail:62"""
    return True


def simm21_forwards(number: int) -> Bits21:
    """fields.sail:67"""
    if fits_signed(number, 21):
        n = number
        return n & 0x1FFFFF
    raise Failure("fields.sail:67", "no pattern matches")


def simm21_forwards_matches(number: int) -> bool:
    """fields.sail:67"""
    return fits_signed(number, 21)


def simm21_backwards(field: Bits21) -> int:
    """fields.sail:67"""
    return (field ^ 0x100000) - 0x100000


def simm21_backwards_matches(bits: Bits21) -> bool:
    """fields.sail:67"""
    return True


def simm28_forwards(number: int) -> Bits28:
    """fields.sail:72"""
    if fits_signed(number, 28):
        n = number
        return n & 0xFFFFFFF
    raise Failure("fields.sail:72", "no pattern matches")


def simm28_forwards_matches(number: int) -> bool:
    """fields.sail:72"""
    return fits_signed(number, 28)


def simm28_backwards(field: Bits28) -> int:
    """fields.sail:72"""
    return (field ^ 0x8000000) - 0x8000000


def simm28_backwards_matches(bits: Bits28) -> bool:
    """fields.sail:72"""
    return True


def simm33_forwards(number: int) -> Bits33:
    """fields.sail:77"""
    if fits_signed(number, 33):
        n = number
        return n & 0x1FFFFFFFF
    raise Failure("fields.sail:77", "no pattern matches")


def simm33_forwards_matches(number: int) -> bool:
    """fields.sail:77"""
    return fits_signed(number, 33)


def simm33_backwards(field: Bits33) -> int:
    """fields.sail:77"""
    return (field ^ 0x100000000) - 0x100000000


def simm33_backwards_matches(bits: Bits33) -> bool:
    """fields.sail:77"""
    return True
