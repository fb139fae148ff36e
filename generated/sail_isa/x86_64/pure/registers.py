# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of registers.sail."""

from __future__ import annotations

from collections.abc import Callable

from sailrt.effects import Register
from sailrt.errors import Failure

from ..datatypes import Bits5, Bits64
from ..registers import r8, r9, r10, r11, r12, r13, r14, r15, rax, rbp, rbx, rcx, rdi, rdx, rsi, rsp

general_registers: tuple[Register[Bits64], ...] = (
    rax, rcx, rdx, rbx, rsp, rbp, rsi, rdi, r8, r9, r10, r11, r12, r13, r14, r15
)
AX: Bits5 = 0b00000
CX: Bits5 = 0b00001
DX: Bits5 = 0b00010
BX: Bits5 = 0b00011
AH: Bits5 = 0b10000


def is_high_byte(r: Bits5) -> bool:
    """registers.sail:43"""
    return r >> 4 & 1 == 1


def register_name_forwards(number: int, bits: Bits5) -> str:
    """registers.sail:68"""
    if (arm := _REGISTER_NAME_FORWARDS.get(bits)) is not None:
        return arm(bits, number)
    raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8(bits: Bits5, number: int) -> str:
    """registers.sail:69"""
    match number, bits:
        case 64, _:
            return "rax"
        case 32, _:
            return "eax"
        case 16, _:
            return "ax"
        case 8, _:
            return "al"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_2(bits: Bits5, number: int) -> str:
    """registers.sail:70"""
    match number, bits:
        case 64, _:
            return "rcx"
        case 32, _:
            return "ecx"
        case 16, _:
            return "cx"
        case 8, _:
            return "cl"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_3(bits: Bits5, number: int) -> str:
    """registers.sail:71"""
    match number, bits:
        case 64, _:
            return "rdx"
        case 32, _:
            return "edx"
        case 16, _:
            return "dx"
        case 8, _:
            return "dl"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_4(bits: Bits5, number: int) -> str:
    """registers.sail:72"""
    match number, bits:
        case 64, _:
            return "rbx"
        case 32, _:
            return "ebx"
        case 16, _:
            return "bx"
        case 8, _:
            return "bl"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_5(bits: Bits5, number: int) -> str:
    """registers.sail:73"""
    match number, bits:
        case 64, _:
            return "rsp"
        case 32, _:
            return "esp"
        case 16, _:
            return "sp"
        case 8, _:
            return "spl"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_6(bits: Bits5, number: int) -> str:
    """registers.sail:74"""
    match number, bits:
        case 64, _:
            return "rbp"
        case 32, _:
            return "ebp"
        case 16, _:
            return "bp"
        case 8, _:
            return "bpl"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_7(bits: Bits5, number: int) -> str:
    """registers.sail:75"""
    match number, bits:
        case 64, _:
            return "rsi"
        case 32, _:
            return "esi"
        case 16, _:
            return "si"
        case 8, _:
            return "sil"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_8(bits: Bits5, number: int) -> str:
    """registers.sail:76"""
    match number, bits:
        case 64, _:
            return "rdi"
        case 32, _:
            return "edi"
        case 16, _:
            return "di"
        case 8, _:
            return "dil"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_9(bits: Bits5, number: int) -> str:
    """registers.sail:77"""
    match number, bits:
        case 64, _:
            return "r8"
        case 32, _:
            return "r8d"
        case 16, _:
            return "r8w"
        case 8, _:
            return "r8b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_10(bits: Bits5, number: int) -> str:
    """registers.sail:78"""
    match number, bits:
        case 64, _:
            return "r9"
        case 32, _:
            return "r9d"
        case 16, _:
            return "r9w"
        case 8, _:
            return "r9b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_11(bits: Bits5, number: int) -> str:
    """registers.sail:79"""
    match number, bits:
        case 64, _:
            return "r10"
        case 32, _:
            return "r10d"
        case 16, _:
            return "r10w"
        case 8, _:
            return "r10b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_12(bits: Bits5, number: int) -> str:
    """registers.sail:80"""
    match number, bits:
        case 64, _:
            return "r11"
        case 32, _:
            return "r11d"
        case 16, _:
            return "r11w"
        case 8, _:
            return "r11b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_13(bits: Bits5, number: int) -> str:
    """registers.sail:81"""
    match number, bits:
        case 64, _:
            return "r12"
        case 32, _:
            return "r12d"
        case 16, _:
            return "r12w"
        case 8, _:
            return "r12b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_14(bits: Bits5, number: int) -> str:
    """registers.sail:82"""
    match number, bits:
        case 64, _:
            return "r13"
        case 32, _:
            return "r13d"
        case 16, _:
            return "r13w"
        case 8, _:
            return "r13b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_15(bits: Bits5, number: int) -> str:
    """registers.sail:83"""
    match number, bits:
        case 64, _:
            return "r14"
        case 32, _:
            return "r14d"
        case 16, _:
            return "r14w"
        case 8, _:
            return "r14b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_64_to_8_16(bits: Bits5, number: int) -> str:
    """registers.sail:84"""
    match number, bits:
        case 64, _:
            return "r15"
        case 32, _:
            return "r15d"
        case 16, _:
            return "r15w"
        case 8, _:
            return "r15b"
        case _:
            raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_8(bits: Bits5, number: int) -> str:
    """registers.sail:85"""
    if number == 8:
        return "ah"
    raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_8_2(bits: Bits5, number: int) -> str:
    """registers.sail:85"""
    if number == 8:
        return "ch"
    raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_8_3(bits: Bits5, number: int) -> str:
    """registers.sail:85"""
    if number == 8:
        return "dh"
    raise Failure("registers.sail:68", "no pattern matches")


def _register_name_forwards_8_4(bits: Bits5, number: int) -> str:
    """registers.sail:85"""
    if number == 8:
        return "bh"
    raise Failure("registers.sail:68", "no pattern matches")


_REGISTER_NAME_FORWARDS: dict[Bits5, Callable[[Bits5, int], str]] = {
    0b00000: _register_name_forwards_64_to_8,
    0b00001: _register_name_forwards_64_to_8_2,
    0b00010: _register_name_forwards_64_to_8_3,
    0b00011: _register_name_forwards_64_to_8_4,
    0b00100: _register_name_forwards_64_to_8_5,
    0b00101: _register_name_forwards_64_to_8_6,
    0b00110: _register_name_forwards_64_to_8_7,
    0b00111: _register_name_forwards_64_to_8_8,
    0b01000: _register_name_forwards_64_to_8_9,
    0b01001: _register_name_forwards_64_to_8_10,
    0b01010: _register_name_forwards_64_to_8_11,
    0b01011: _register_name_forwards_64_to_8_12,
    0b01100: _register_name_forwards_64_to_8_13,
    0b01101: _register_name_forwards_64_to_8_14,
    0b01110: _register_name_forwards_64_to_8_15,
    0b01111: _register_name_forwards_64_to_8_16,
    0b10000: _register_name_forwards_8,
    0b10001: _register_name_forwards_8_2,
    0b10010: _register_name_forwards_8_3,
    0b10011: _register_name_forwards_8_4,
}


def register_name_forwards_matches(number: int, bits: Bits5) -> bool:
    """registers.sail:68"""
    arm = _REGISTER_NAME_FORWARDS_MATCHES.get(bits)
    return arm is not None and arm(bits, number)


def _register_name_forwards_matches_64_to_8(bits: Bits5, number: int) -> bool:
    """registers.sail:69"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_2(bits: Bits5, number: int) -> bool:
    """registers.sail:70"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_3(bits: Bits5, number: int) -> bool:
    """registers.sail:71"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_4(bits: Bits5, number: int) -> bool:
    """registers.sail:72"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_5(bits: Bits5, number: int) -> bool:
    """registers.sail:73"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_6(bits: Bits5, number: int) -> bool:
    """registers.sail:74"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_7(bits: Bits5, number: int) -> bool:
    """registers.sail:75"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_8(bits: Bits5, number: int) -> bool:
    """registers.sail:76"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_9(bits: Bits5, number: int) -> bool:
    """registers.sail:77"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_10(bits: Bits5, number: int) -> bool:
    """registers.sail:78"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_11(bits: Bits5, number: int) -> bool:
    """registers.sail:79"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_12(bits: Bits5, number: int) -> bool:
    """registers.sail:80"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_13(bits: Bits5, number: int) -> bool:
    """registers.sail:81"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_14(bits: Bits5, number: int) -> bool:
    """registers.sail:82"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_15(bits: Bits5, number: int) -> bool:
    """registers.sail:83"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_64_to_8_16(bits: Bits5, number: int) -> bool:
    """registers.sail:84"""
    match number, bits:
        case 64, _:
            return True
        case 32, _:
            return True
        case 16, _:
            return True
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_8(bits: Bits5, number: int) -> bool:
    """registers.sail:85"""
    match number, bits:
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_8_2(bits: Bits5, number: int) -> bool:
    """registers.sail:85"""
    match number, bits:
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_8_3(bits: Bits5, number: int) -> bool:
    """registers.sail:85"""
    match number, bits:
        case 8, _:
            return True
        case _:
            return False


def _register_name_forwards_matches_8_4(bits: Bits5, number: int) -> bool:
    """registers.sail:85"""
    match number, bits:
        case 8, _:
            return True
        case _:
            return False


_REGISTER_NAME_FORWARDS_MATCHES: dict[Bits5, Callable[[Bits5, int], bool]] = {
    0b00000: _register_name_forwards_matches_64_to_8,
    0b00001: _register_name_forwards_matches_64_to_8_2,
    0b00010: _register_name_forwards_matches_64_to_8_3,
    0b00011: _register_name_forwards_matches_64_to_8_4,
    0b00100: _register_name_forwards_matches_64_to_8_5,
    0b00101: _register_name_forwards_matches_64_to_8_6,
    0b00110: _register_name_forwards_matches_64_to_8_7,
    0b00111: _register_name_forwards_matches_64_to_8_8,
    0b01000: _register_name_forwards_matches_64_to_8_9,
    0b01001: _register_name_forwards_matches_64_to_8_10,
    0b01010: _register_name_forwards_matches_64_to_8_11,
    0b01011: _register_name_forwards_matches_64_to_8_12,
    0b01100: _register_name_forwards_matches_64_to_8_13,
    0b01101: _register_name_forwards_matches_64_to_8_14,
    0b01110: _register_name_forwards_matches_64_to_8_15,
    0b01111: _register_name_forwards_matches_64_to_8_16,
    0b10000: _register_name_forwards_matches_8,
    0b10001: _register_name_forwards_matches_8_2,
    0b10010: _register_name_forwards_matches_8_3,
    0b10011: _register_name_forwards_matches_8_4,
}


def register_name_backwards(text: str) -> tuple[int, Bits5]:
    """registers.sail:68"""
    if text in _REGISTER_NAME_BACKWARDS:
        return _REGISTER_NAME_BACKWARDS[text]
    raise Failure("registers.sail:68", "no pattern matches")


_REGISTER_NAME_BACKWARDS: dict[str, tuple[int, Bits5]] = {
    "rax": (64, 0b00000),
    "eax": (32, 0b00000),
    "ax": (16, 0b00000),
    "al": (8, 0b00000),
    "rcx": (64, 0b00001),
    "ecx": (32, 0b00001),
    "cx": (16, 0b00001),
    "cl": (8, 0b00001),
    "rdx": (64, 0b00010),
    "edx": (32, 0b00010),
    "dx": (16, 0b00010),
    "dl": (8, 0b00010),
    "rbx": (64, 0b00011),
    "ebx": (32, 0b00011),
    "bx": (16, 0b00011),
    "bl": (8, 0b00011),
    "rsp": (64, 0b00100),
    "esp": (32, 0b00100),
    "sp": (16, 0b00100),
    "spl": (8, 0b00100),
    "rbp": (64, 0b00101),
    "ebp": (32, 0b00101),
    "bp": (16, 0b00101),
    "bpl": (8, 0b00101),
    "rsi": (64, 0b00110),
    "esi": (32, 0b00110),
    "si": (16, 0b00110),
    "sil": (8, 0b00110),
    "rdi": (64, 0b00111),
    "edi": (32, 0b00111),
    "di": (16, 0b00111),
    "dil": (8, 0b00111),
    "r8": (64, 0b01000),
    "r8d": (32, 0b01000),
    "r8w": (16, 0b01000),
    "r8b": (8, 0b01000),
    "r9": (64, 0b01001),
    "r9d": (32, 0b01001),
    "r9w": (16, 0b01001),
    "r9b": (8, 0b01001),
    "r10": (64, 0b01010),
    "r10d": (32, 0b01010),
    "r10w": (16, 0b01010),
    "r10b": (8, 0b01010),
    "r11": (64, 0b01011),
    "r11d": (32, 0b01011),
    "r11w": (16, 0b01011),
    "r11b": (8, 0b01011),
    "r12": (64, 0b01100),
    "r12d": (32, 0b01100),
    "r12w": (16, 0b01100),
    "r12b": (8, 0b01100),
    "r13": (64, 0b01101),
    "r13d": (32, 0b01101),
    "r13w": (16, 0b01101),
    "r13b": (8, 0b01101),
    "r14": (64, 0b01110),
    "r14d": (32, 0b01110),
    "r14w": (16, 0b01110),
    "r14b": (8, 0b01110),
    "r15": (64, 0b01111),
    "r15d": (32, 0b01111),
    "r15w": (16, 0b01111),
    "r15b": (8, 0b01111),
    "ah": (8, 0b10000),
    "ch": (8, 0b10001),
    "dh": (8, 0b10010),
    "bh": (8, 0b10011),
}


def register_name_backwards_matches(text: str) -> bool:
    """registers.sail:68"""
    return _REGISTER_NAME_BACKWARDS_MATCHES.get(text, False)


_REGISTER_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "rax": True,
    "eax": True,
    "ax": True,
    "al": True,
    "rcx": True,
    "ecx": True,
    "cx": True,
    "cl": True,
    "rdx": True,
    "edx": True,
    "dx": True,
    "dl": True,
    "rbx": True,
    "ebx": True,
    "bx": True,
    "bl": True,
    "rsp": True,
    "esp": True,
    "sp": True,
    "spl": True,
    "rbp": True,
    "ebp": True,
    "bp": True,
    "bpl": True,
    "rsi": True,
    "esi": True,
    "si": True,
    "sil": True,
    "rdi": True,
    "edi": True,
    "di": True,
    "dil": True,
    "r8": True,
    "r8d": True,
    "r8w": True,
    "r8b": True,
    "r9": True,
    "r9d": True,
    "r9w": True,
    "r9b": True,
    "r10": True,
    "r10d": True,
    "r10w": True,
    "r10b": True,
    "r11": True,
    "r11d": True,
    "r11w": True,
    "r11b": True,
    "r12": True,
    "r12d": True,
    "r12w": True,
    "r12b": True,
    "r13": True,
    "r13d": True,
    "r13w": True,
    "r13b": True,
    "r14": True,
    "r14d": True,
    "r14w": True,
    "r14b": True,
    "r15": True,
    "r15d": True,
    "r15w": True,
    "r15b": True,
    "ah": True,
    "ch": True,
    "dh": True,
    "bh": True,
}
