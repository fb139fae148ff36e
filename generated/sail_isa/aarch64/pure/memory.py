# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of memory.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    SXTW,
    SXTX,
    UXTW,
    UXTX,
    None_,
    Offset,
    PostIndex,
    PreIndex,
    Some,
    extend_type,
    indexing,
    option,
)
from .fields import size_field_forwards
from .operands import (
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    shift_amount_backwards,
    shift_amount_backwards_matches,
    shift_amount_forwards,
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
    xreg_sp_backwards,
    xreg_sp_backwards_matches,
    xreg_sp_forwards,
    xreg_sp_forwards_matches,
)


def in_bytes(size: int) -> int:
    """memory.sail:24"""
    if size == 8:
        return 1
    if size == 16:
        return 2
    if size == 32:
        return 4
    return 8 if size == 64 else 16


def indexed_address(mode: indexing, base: int, offset: int) -> int:
    """memory.sail:59"""
    return base if mode is PostIndex else (base + offset) & 0xFFFFFFFFFFFFFFFF


def overwrites_base(mode: indexing, n: int, t: int) -> bool:
    """memory.sail:66"""
    return mode is not Offset and n == t and n != 0b11111


def address_operand_forwards(value: indexing, n: int, number: int) -> str:
    """memory.sail:68"""
    if value is Offset and number == 0 and xreg_sp_forwards_matches(n):
        return "[" + xreg_sp_forwards(n) + "]"
    if value is Offset and xreg_sp_forwards_matches(n):
        offset = number
        return "[" + xreg_sp_forwards(n) + ", " + imm_forwards(offset) + "]"
    if value is PreIndex and xreg_sp_forwards_matches(n):
        offset = number
        return "[" + xreg_sp_forwards(n) + ", " + imm_forwards(offset) + "]!"
    if value is PostIndex and xreg_sp_forwards_matches(n):
        offset = number
        return "[" + xreg_sp_forwards(n) + "], " + imm_forwards(offset)
    raise Failure("memory.sail:68", "no pattern matches")


def address_operand_forwards_matches(value: indexing, n: int, number: int) -> bool:
    """memory.sail:68"""
    if value is Offset and number == 0 and xreg_sp_forwards_matches(n):
        return True
    if value is Offset and xreg_sp_forwards_matches(n):
        return True
    if value is PreIndex and xreg_sp_forwards_matches(n):
        return True
    return value is PostIndex and xreg_sp_forwards_matches(n)


def address_operand_backwards(text: str) -> tuple[indexing, int, int]:
    """memory.sail:68"""
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith("]", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                if end + 1 == len(text):
                    return Offset, n, 0
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]", end_) and imm_backwards_matches(text[end + 2:end_]):
                        offset = imm_backwards(text[end + 2:end_])
                        if end_ + 1 == len(text):
                            return Offset, n, offset
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]!", end_) and imm_backwards_matches(text[end + 2:end_]):
                        offset = imm_backwards(text[end + 2:end_])
                        if end_ + 2 == len(text):
                            return PreIndex, n, offset
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith("], ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                value = text[end + 3:]
                if imm_backwards_matches(value):
                    offset = imm_backwards(value)
                    return PostIndex, n, offset
    raise Failure("memory.sail:68", "no pattern matches")


def address_operand_backwards_matches(text: str) -> bool:
    """memory.sail:68"""
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith("]", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                if end + 1 == len(text):
                    return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]", end_) and imm_backwards_matches(text[end + 2:end_]):
                        imm_backwards(text[end + 2:end_])
                        if end_ + 1 == len(text):
                            return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]!", end_) and imm_backwards_matches(text[end + 2:end_]):
                        imm_backwards(text[end + 2:end_])
                        if end_ + 2 == len(text):
                            return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith("], ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                value = text[end + 3:]
                if imm_backwards_matches(value):
                    imm_backwards(value)
                    return True
    return False


def base_operand_forwards(bits: int) -> str:
    """memory.sail:75"""
    if address_operand_forwards_matches(Offset, bits, 0):
        n = bits
        return address_operand_forwards(Offset, n, 0)
    raise Failure("memory.sail:75", "no pattern matches")


def base_operand_forwards_matches(bits: int) -> bool:
    """memory.sail:75"""
    return address_operand_forwards_matches(Offset, bits, 0)


def base_operand_backwards(text: str) -> int:
    """memory.sail:75"""
    if address_operand_backwards_matches(text):
        subject = address_operand_backwards(text)
        if subject[0] is Offset and subject[2] == 0:
            n = subject[1]
            return n
    raise Failure("memory.sail:75", "no pattern matches")


def base_operand_backwards_matches(text: str) -> bool:
    """memory.sail:75"""
    if address_operand_backwards_matches(text):
        subject = address_operand_backwards(text)
        if subject[0] is Offset and subject[2] == 0:
            return True
    return False


def index_extend_field_forwards(value: extend_type) -> int:
    """memory.sail:79"""
    if value is UXTW:
        return 0b010
    if value is UXTX:
        return 0b011
    if value is SXTW:
        return 0b110
    if value is SXTX:
        return 0b111
    raise Failure("memory.sail:79", "no pattern matches")


def index_extend_field_forwards_matches(value: extend_type) -> bool:
    """memory.sail:79"""
    if value is UXTW:
        return True
    if value is UXTX:
        return True
    if value is SXTW:
        return True
    return value is SXTX


def index_extend_field_backwards(bits: int) -> extend_type:
    """memory.sail:79"""
    match bits:
        case 0b010:
            return UXTW
        case 0b011:
            return UXTX
        case 0b110:
            return SXTW
        case 0b111:
            return SXTX
        case _:
            raise Failure("memory.sail:79", "no pattern matches")


def index_extend_field_backwards_matches(bits: int) -> bool:
    """memory.sail:79"""
    match bits:
        case 0b010:
            return True
        case 0b011:
            return True
        case 0b110:
            return True
        case 0b111:
            return True
        case _:
            return False


def scale(size: int) -> int:
    """memory.sail:86"""
    return size_field_forwards(size)


def extended_index_forwards(m: int, value: extend_type) -> str:
    """memory.sail:91"""
    if value is UXTW and wreg_forwards_matches(m):
        return wreg_forwards(m) + ", uxtw"
    if value is UXTX and xreg_forwards_matches(m):
        return xreg_forwards(m) + ", lsl"
    if value is SXTW and wreg_forwards_matches(m):
        return wreg_forwards(m) + ", sxtw"
    if value is SXTX and xreg_forwards_matches(m):
        return xreg_forwards(m) + ", sxtx"
    raise Failure("memory.sail:91", "no pattern matches")


def extended_index_forwards_matches(m: int, value: extend_type) -> bool:
    """memory.sail:91"""
    if value is UXTW and wreg_forwards_matches(m):
        return True
    if value is UXTX and xreg_forwards_matches(m):
        return True
    if value is SXTW and wreg_forwards_matches(m):
        return True
    return value is SXTX and xreg_forwards_matches(m)


def extended_index_backwards(text: str) -> tuple[int, extend_type]:
    """memory.sail:91"""
    for end in range(len(text), -1, -1):
        if text.startswith(", uxtw", end) and wreg_backwards_matches(text[:end]):
            m = wreg_backwards(text[:end])
            if end + 6 == len(text):
                return m, UXTW
    for end in range(len(text), -1, -1):
        if text.startswith(", lsl", end) and xreg_backwards_matches(text[:end]):
            m = xreg_backwards(text[:end])
            if end + 5 == len(text):
                return m, UXTX
    for end in range(len(text), -1, -1):
        if text.startswith(", sxtw", end) and wreg_backwards_matches(text[:end]):
            m = wreg_backwards(text[:end])
            if end + 6 == len(text):
                return m, SXTW
    for end in range(len(text), -1, -1):
        if text.startswith(", sxtx", end) and xreg_backwards_matches(text[:end]):
            m = xreg_backwards(text[:end])
            if end + 6 == len(text):
                return m, SXTX
    raise Failure("memory.sail:91", "no pattern matches")


def extended_index_backwards_matches(text: str) -> bool:
    """memory.sail:91"""
    for end in range(len(text), -1, -1):
        if text.startswith(", uxtw", end) and wreg_backwards_matches(text[:end]):
            wreg_backwards(text[:end])
            if end + 6 == len(text):
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", lsl", end) and xreg_backwards_matches(text[:end]):
            xreg_backwards(text[:end])
            if end + 5 == len(text):
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", sxtw", end) and wreg_backwards_matches(text[:end]):
            wreg_backwards(text[:end])
            if end + 6 == len(text):
                return True
    for end in range(len(text), -1, -1):
        if text.startswith(", sxtx", end) and xreg_backwards_matches(text[:end]):
            xreg_backwards(text[:end])
            if end + 6 == len(text):
                return True
    return False


def register_operand_forwards(n: int, m: int, value: extend_type, value_: option[int]) -> str:
    """memory.sail:98"""
    if (
        value is UXTX
        and isinstance(value_, None_)
        and xreg_sp_forwards_matches(n)
        and xreg_forwards_matches(m)
    ):
        return "[" + xreg_sp_forwards(n) + ", " + xreg_forwards(m) + "]"
    if (
        isinstance(value_, None_)
        and value is not UXTX
        and xreg_sp_forwards_matches(n)
        and extended_index_forwards_matches(m, value)
    ):
        extend = value
        return "[" + xreg_sp_forwards(n) + ", " + extended_index_forwards(m, extend) + "]"
    if isinstance(value_, Some) and xreg_sp_forwards_matches(n) and extended_index_forwards_matches(m, value):
        extend = value
        amount = value_.value
        return (
            "["
            + xreg_sp_forwards(n)
            + ", "
            + extended_index_forwards(m, extend)
            + " "
            + shift_amount_forwards(amount)
            + "]"
        )
    raise Failure("memory.sail:98", "no pattern matches")


def register_operand_forwards_matches(n: int, m: int, value: extend_type, value_: option[int]) -> bool:
    """memory.sail:98"""
    if (
        value is UXTX
        and isinstance(value_, None_)
        and xreg_sp_forwards_matches(n)
        and xreg_forwards_matches(m)
    ):
        return True
    if (
        isinstance(value_, None_)
        and value is not UXTX
        and xreg_sp_forwards_matches(n)
        and extended_index_forwards_matches(m, value)
    ):
        return True
    return (
        isinstance(value_, Some) and xreg_sp_forwards_matches(n) and extended_index_forwards_matches(m, value)
    )


def register_operand_backwards(text: str) -> tuple[int, int, extend_type, option[int]]:
    """memory.sail:98"""
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]", end_) and xreg_backwards_matches(text[end + 2:end_]):
                        m = xreg_backwards(text[end + 2:end_])
                        if end_ + 1 == len(text):
                            return n, m, UXTX, None_()
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]", end_) and extended_index_backwards_matches(text[end + 2:end_]):
                        m, extend = extended_index_backwards(text[end + 2:end_])
                        if end_ + 1 == len(text) and extend is not UXTX:
                            return n, m, extend, None_()
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(" ", end_) and extended_index_backwards_matches(text[end + 2:end_]):
                        m, extend = extended_index_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith("]", end_2)
                                and shift_amount_backwards_matches(text[end_ + 1:end_2])
                            ):
                                amount = shift_amount_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return n, m, extend, Some(amount)
    raise Failure("memory.sail:98", "no pattern matches")


def register_operand_backwards_matches(text: str) -> bool:
    """memory.sail:98"""
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]", end_) and xreg_backwards_matches(text[end + 2:end_]):
                        xreg_backwards(text[end + 2:end_])
                        if end_ + 1 == len(text):
                            return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith("]", end_) and extended_index_backwards_matches(text[end + 2:end_]):
                        _, extend = extended_index_backwards(text[end + 2:end_])
                        if end_ + 1 == len(text) and extend is not UXTX:
                            return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_ in range(len(text), end + 1, -1):
                    if text.startswith(" ", end_) and extended_index_backwards_matches(text[end + 2:end_]):
                        extended_index_backwards(text[end + 2:end_])
                        for end_2 in range(len(text), end_, -1):
                            if (
                                text.startswith("]", end_2)
                                and shift_amount_backwards_matches(text[end_ + 1:end_2])
                            ):
                                shift_amount_backwards(text[end_ + 1:end_2])
                                if end_2 + 1 == len(text):
                                    return True
    return False


def written_scale(size: int, scaled: bool) -> option[int]:
    """memory.sail:105"""
    return Some(scale(size)) if scaled else None_()


def is_scale(size: int, written: option[int]) -> bool:
    """memory.sail:107"""
    if isinstance(written, Some):
        amount = written.value
        return amount == 0 or amount == scale(size)
    return True


def sized_reg_forwards(number: int, t: int) -> str:
    """memory.sail:114"""
    if number == 8 and wreg_forwards_matches(t):
        return "b " + wreg_forwards(t)
    if number == 16 and wreg_forwards_matches(t):
        return "h " + wreg_forwards(t)
    if number == 32 and wreg_forwards_matches(t):
        return " " + wreg_forwards(t)
    if number == 64 and xreg_forwards_matches(t):
        return " " + xreg_forwards(t)
    raise Failure("memory.sail:114", "no pattern matches")


def sized_reg_forwards_matches(number: int, t: int) -> bool:
    """memory.sail:114"""
    if number == 8 and wreg_forwards_matches(t):
        return True
    if number == 16 and wreg_forwards_matches(t):
        return True
    if number == 32 and wreg_forwards_matches(t):
        return True
    return number == 64 and xreg_forwards_matches(t)


def sized_reg_backwards(text: str) -> tuple[int, int]:
    """memory.sail:114"""
    if text.startswith("b ") and wreg_backwards_matches(text[2:]):
        t = wreg_backwards(text[2:])
        return 8, t
    if text.startswith("h ") and wreg_backwards_matches(text[2:]):
        t = wreg_backwards(text[2:])
        return 16, t
    if text.startswith(" ") and wreg_backwards_matches(text[1:]):
        t = wreg_backwards(text[1:])
        return 32, t
    if text.startswith(" ") and xreg_backwards_matches(text[1:]):
        t = xreg_backwards(text[1:])
        return 64, t
    raise Failure("memory.sail:114", "no pattern matches")


def sized_reg_backwards_matches(text: str) -> bool:
    """memory.sail:114"""
    if text.startswith("b ") and wreg_backwards_matches(text[2:]):
        wreg_backwards(text[2:])
        return True
    if text.startswith("h ") and wreg_backwards_matches(text[2:]):
        wreg_backwards(text[2:])
        return True
    if text.startswith(" ") and wreg_backwards_matches(text[1:]):
        wreg_backwards(text[1:])
        return True
    if text.startswith(" ") and xreg_backwards_matches(text[1:]):
        xreg_backwards(text[1:])
        return True
    return False


def two_sized_regs_forwards(number: int, s: int, t: int) -> str:
    """memory.sail:121"""
    if number == 8 and two_regs_forwards_matches(32, s, t):
        return "b " + two_regs_forwards(32, s, t)
    if number == 16 and two_regs_forwards_matches(32, s, t):
        return "h " + two_regs_forwards(32, s, t)
    if number == 32 and two_regs_forwards_matches(32, s, t):
        return " " + two_regs_forwards(32, s, t)
    if number == 64 and two_regs_forwards_matches(64, s, t):
        return " " + two_regs_forwards(64, s, t)
    raise Failure("memory.sail:121", "no pattern matches")


def two_sized_regs_forwards_matches(number: int, s: int, t: int) -> bool:
    """memory.sail:121"""
    if number == 8 and two_regs_forwards_matches(32, s, t):
        return True
    if number == 16 and two_regs_forwards_matches(32, s, t):
        return True
    if number == 32 and two_regs_forwards_matches(32, s, t):
        return True
    return number == 64 and two_regs_forwards_matches(64, s, t)


def two_sized_regs_backwards(text: str) -> tuple[int, int, int]:
    """memory.sail:121"""
    if text.startswith("b ") and two_regs_backwards_matches(text[2:]):
        subject = two_regs_backwards(text[2:])
        if subject[0] == 32:
            s = subject[1]
            t = subject[2]
            return 8, s, t
    if text.startswith("h ") and two_regs_backwards_matches(text[2:]):
        subject = two_regs_backwards(text[2:])
        if subject[0] == 32:
            s = subject[1]
            t = subject[2]
            return 16, s, t
    if text.startswith(" ") and two_regs_backwards_matches(text[1:]):
        subject = two_regs_backwards(text[1:])
        if subject[0] == 32:
            s = subject[1]
            t = subject[2]
            return 32, s, t
    if text.startswith(" ") and two_regs_backwards_matches(text[1:]):
        subject = two_regs_backwards(text[1:])
        if subject[0] == 64:
            s = subject[1]
            t = subject[2]
            return 64, s, t
    raise Failure("memory.sail:121", "no pattern matches")


def two_sized_regs_backwards_matches(text: str) -> bool:
    """memory.sail:121"""
    if (
        text.startswith("b ")
        and two_regs_backwards_matches(text[2:])
        and two_regs_backwards(text[2:])[0] == 32
    ):
        return True
    if (
        text.startswith("h ")
        and two_regs_backwards_matches(text[2:])
        and two_regs_backwards(text[2:])[0] == 32
    ):
        return True
    if (
        text.startswith(" ")
        and two_regs_backwards_matches(text[1:])
        and two_regs_backwards(text[1:])[0] == 32
    ):
        return True
    return (
        text.startswith(" ")
        and two_regs_backwards_matches(text[1:])
        and two_regs_backwards(text[1:])[0] == 64
    )


def acquire_letter_forwards(flag: bool) -> str:
    """memory.sail:128"""
    if not flag:
        return ""
    return "a"


def acquire_letter_forwards_matches(flag: bool) -> bool:
    """memory.sail:128"""
    return True


def acquire_letter_backwards(text: str) -> bool:
    """memory.sail:128"""
    if text == "":
        return False
    if text == "a":
        return True
    raise Failure("memory.sail:128", "no pattern matches")


def acquire_letter_backwards_matches(text: str) -> bool:
    """memory.sail:128"""
    if text == "":
        return True
    return text == "a"


def release_letter_forwards(flag: bool) -> str:
    """memory.sail:129"""
    if not flag:
        return ""
    return "l"


def release_letter_forwards_matches(flag: bool) -> bool:
    """memory.sail:129"""
    return True


def release_letter_backwards(text: str) -> bool:
    """memory.sail:129"""
    if text == "":
        return False
    if text == "l":
        return True
    raise Failure("memory.sail:129", "no pattern matches")


def release_letter_backwards_matches(text: str) -> bool:
    """memory.sail:129"""
    if text == "":
        return True
    return text == "l"
