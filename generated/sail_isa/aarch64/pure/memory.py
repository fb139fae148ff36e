# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of memory.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown

from .. import datatypes
from ..datatypes import (
    SXTW,
    SXTX,
    UXTW,
    UXTX,
    AlignmentFault,
    Bits3,
    Bits5,
    Bits64,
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
from .notation import is_multiple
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
    """memory.sail:31"""
    if size == 8:
        return 1
    if size == 16:
        return 2
    if size == 32:
        return 4
    return 8 if size == 64 else 16


def aligned(address: Bits64, size: int) -> Bits64:
    """The address of an ordered, exclusive or atomic access, which must be a multiple of its size.

    memory.sail:56
    """
    if not is_multiple(address, in_bytes(size)):
        raise Thrown(AlignmentFault(address), "memory.sail:57")
    return address


def indexed_address(mode: indexing, base: Bits64, offset: int) -> Bits64:
    """memory.sail:68"""
    return base if mode is PostIndex else (base + offset) & 0xFFFFFFFFFFFFFFFF


def overwrites_base(mode: indexing, n: Bits5, t: Bits5) -> bool:
    """memory.sail:75"""
    return mode is not Offset and n == t and n != 0b11111


def address_operand_forwards(indexing: indexing, n: Bits5, number: int) -> str:
    """memory.sail:77"""
    match indexing, number:
        case datatypes.Offset, 0 if xreg_sp_forwards_matches(n):
            return "[" + xreg_sp_forwards(n) + "]"
        case datatypes.Offset, offset if xreg_sp_forwards_matches(n):
            return "[" + xreg_sp_forwards(n) + ", " + imm_forwards(offset) + "]"
        case datatypes.PreIndex, offset if xreg_sp_forwards_matches(n):
            return "[" + xreg_sp_forwards(n) + ", " + imm_forwards(offset) + "]!"
        case datatypes.PostIndex, offset if xreg_sp_forwards_matches(n):
            return "[" + xreg_sp_forwards(n) + "], " + imm_forwards(offset)
        case _:
            raise Failure("memory.sail:77", "no pattern matches")


def address_operand_forwards_matches(indexing: indexing, n: Bits5, number: int) -> bool:
    """memory.sail:77"""
    match indexing, number:
        case datatypes.Offset, 0 if xreg_sp_forwards_matches(n):
            return True
        case datatypes.Offset, _ if xreg_sp_forwards_matches(n):
            return True
        case datatypes.PreIndex, _ if xreg_sp_forwards_matches(n):
            return True
        case datatypes.PostIndex, _ if xreg_sp_forwards_matches(n):
            return True
        case _:
            return False


def address_operand_backwards(text: str) -> tuple[indexing, Bits5, int]:
    """memory.sail:77"""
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
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]", end_2) and imm_backwards_matches(text[end + 2:end_2]):
                        offset = imm_backwards(text[end + 2:end_2])
                        if end_2 + 1 == len(text):
                            return Offset, n, offset
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]!", end_2) and imm_backwards_matches(text[end + 2:end_2]):
                        offset = imm_backwards(text[end + 2:end_2])
                        if end_2 + 2 == len(text):
                            return PreIndex, n, offset
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith("], ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                value = text[end + 3:]
                if imm_backwards_matches(value):
                    offset = imm_backwards(value)
                    return PostIndex, n, offset
    raise Failure("memory.sail:77", "no pattern matches")


def address_operand_backwards_matches(text: str) -> bool:
    """memory.sail:77"""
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
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]", end_2) and imm_backwards_matches(text[end + 2:end_2]):
                        imm_backwards(text[end + 2:end_2])
                        if end_2 + 1 == len(text):
                            return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]!", end_2) and imm_backwards_matches(text[end + 2:end_2]):
                        imm_backwards(text[end + 2:end_2])
                        if end_2 + 2 == len(text):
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


def base_operand_forwards(bits: Bits5) -> str:
    """memory.sail:84"""
    if address_operand_forwards_matches(Offset, bits, 0):
        n = bits
        return address_operand_forwards(Offset, n, 0)
    raise Failure("memory.sail:84", "no pattern matches")


def base_operand_forwards_matches(bits: Bits5) -> bool:
    """memory.sail:84"""
    return address_operand_forwards_matches(Offset, bits, 0)


def base_operand_backwards(text: str) -> Bits5:
    """memory.sail:84"""
    if address_operand_backwards_matches(text):
        address_operand_result = address_operand_backwards(text)
        if address_operand_result[0] is Offset and address_operand_result[2] == 0:
            n = address_operand_result[1]
            return n
    raise Failure("memory.sail:84", "no pattern matches")


def base_operand_backwards_matches(text: str) -> bool:
    """memory.sail:84"""
    if address_operand_backwards_matches(text):
        address_operand_result = address_operand_backwards(text)
        if address_operand_result[0] is Offset and address_operand_result[2] == 0:
            return True
    return False


def index_extend_field_forwards(extend_type: extend_type) -> Bits3:
    """memory.sail:88"""
    match extend_type:
        case datatypes.UXTW:
            return 0b010
        case datatypes.UXTX:
            return 0b011
        case datatypes.SXTW:
            return 0b110
        case datatypes.SXTX:
            return 0b111
        case _:
            raise Failure("memory.sail:88", "no pattern matches")


def index_extend_field_forwards_matches(extend_type: extend_type) -> bool:
    """memory.sail:88"""
    match extend_type:
        case datatypes.UXTW:
            return True
        case datatypes.UXTX:
            return True
        case datatypes.SXTW:
            return True
        case datatypes.SXTX:
            return True
        case _:
            return False


def index_extend_field_backwards(bits: Bits3) -> extend_type:
    """memory.sail:88"""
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
            raise Failure("memory.sail:88", "no pattern matches")


def index_extend_field_backwards_matches(bits: Bits3) -> bool:
    """memory.sail:88"""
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
    """memory.sail:95"""
    return size_field_forwards(size)


def extended_index_forwards(m: Bits5, extend_type: extend_type) -> str:
    """memory.sail:100"""
    match extend_type:
        case datatypes.UXTW if wreg_forwards_matches(m):
            return wreg_forwards(m) + ", uxtw"
        case datatypes.UXTX if xreg_forwards_matches(m):
            return xreg_forwards(m) + ", lsl"
        case datatypes.SXTW if wreg_forwards_matches(m):
            return wreg_forwards(m) + ", sxtw"
        case datatypes.SXTX if xreg_forwards_matches(m):
            return xreg_forwards(m) + ", sxtx"
        case _:
            raise Failure("memory.sail:100", "no pattern matches")


def extended_index_forwards_matches(m: Bits5, extend_type: extend_type) -> bool:
    """memory.sail:100"""
    match extend_type:
        case datatypes.UXTW if wreg_forwards_matches(m):
            return True
        case datatypes.UXTX if xreg_forwards_matches(m):
            return True
        case datatypes.SXTW if wreg_forwards_matches(m):
            return True
        case datatypes.SXTX if xreg_forwards_matches(m):
            return True
        case _:
            return False


def extended_index_backwards(text: str) -> tuple[Bits5, extend_type]:
    """memory.sail:100"""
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
    raise Failure("memory.sail:100", "no pattern matches")


def extended_index_backwards_matches(text: str) -> bool:
    """memory.sail:100"""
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


def register_operand_forwards(n: Bits5, m: Bits5, extend_type: extend_type, value: option[int]) -> str:
    """memory.sail:107"""
    match extend_type, value:
        case datatypes.UXTX, None_() if xreg_sp_forwards_matches(n) and xreg_forwards_matches(m):
            return "[" + xreg_sp_forwards(n) + ", " + xreg_forwards(m) + "]"
        case extend, None_() if (
            extend is not UXTX and xreg_sp_forwards_matches(n) and extended_index_forwards_matches(m, extend)
        ):
            return "[" + xreg_sp_forwards(n) + ", " + extended_index_forwards(m, extend) + "]"
        case extend, Some(value=amount) if (
            xreg_sp_forwards_matches(n) and extended_index_forwards_matches(m, extend)
        ):
            return (
                "["
                + xreg_sp_forwards(n)
                + ", "
                + extended_index_forwards(m, extend)
                + " "
                + shift_amount_forwards(amount)
                + "]"
            )
        case _:
            raise Failure("memory.sail:107", "no pattern matches")


def register_operand_forwards_matches(
    n: Bits5,
    m: Bits5,
    extend_type: extend_type,
    value: option[int],
) -> bool:
    """memory.sail:107"""
    match extend_type, value:
        case datatypes.UXTX, None_() if xreg_sp_forwards_matches(n) and xreg_forwards_matches(m):
            return True
        case extend, None_() if (
            extend is not UXTX and xreg_sp_forwards_matches(n) and extended_index_forwards_matches(m, extend)
        ):
            return True
        case extend, Some() if xreg_sp_forwards_matches(n) and extended_index_forwards_matches(m, extend):
            return True
        case _:
            return False


def register_operand_backwards(text: str) -> tuple[Bits5, Bits5, extend_type, option[int]]:
    """memory.sail:107"""
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                        m = xreg_backwards(text[end + 2:end_2])
                        if end_2 + 1 == len(text):
                            return n, m, UXTX, None_()
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]", end_2) and extended_index_backwards_matches(text[end + 2:end_2]):
                        m, extend = extended_index_backwards(text[end + 2:end_2])
                        if end_2 + 1 == len(text) and extend is not UXTX:
                            return n, m, extend, None_()
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                n = xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(" ", end_2) and extended_index_backwards_matches(text[end + 2:end_2]):
                        m, extend = extended_index_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if (
                                text.startswith("]", end_3)
                                and shift_amount_backwards_matches(text[end_2 + 1:end_3])
                            ):
                                amount = shift_amount_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return n, m, extend, Some(amount)
    raise Failure("memory.sail:107", "no pattern matches")


def register_operand_backwards_matches(text: str) -> bool:
    """memory.sail:107"""
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]", end_2) and xreg_backwards_matches(text[end + 2:end_2]):
                        xreg_backwards(text[end + 2:end_2])
                        if end_2 + 1 == len(text):
                            return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith("]", end_2) and extended_index_backwards_matches(text[end + 2:end_2]):
                        _, extend = extended_index_backwards(text[end + 2:end_2])
                        if end_2 + 1 == len(text) and extend is not UXTX:
                            return True
    if text.startswith("["):
        for end in range(len(text), 0, -1):
            if text.startswith(", ", end) and xreg_sp_backwards_matches(text[1:end]):
                xreg_sp_backwards(text[1:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(" ", end_2) and extended_index_backwards_matches(text[end + 2:end_2]):
                        extended_index_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2, -1):
                            if (
                                text.startswith("]", end_3)
                                and shift_amount_backwards_matches(text[end_2 + 1:end_3])
                            ):
                                shift_amount_backwards(text[end_2 + 1:end_3])
                                if end_3 + 1 == len(text):
                                    return True
    return False


def written_scale(size: int, scaled: bool) -> option[int]:
    """memory.sail:114"""
    return Some(scale(size)) if scaled else None_()


def is_scale(size: int, written: option[int]) -> bool:
    """memory.sail:116"""
    match written:
        case Some(value=amount):
            return amount == 0 or amount == scale(size)
        case None_():
            return True


def sized_reg_forwards(number: int, t: Bits5) -> str:
    """memory.sail:123"""
    match number:
        case 8 if wreg_forwards_matches(t):
            return "b " + wreg_forwards(t)
        case 16 if wreg_forwards_matches(t):
            return "h " + wreg_forwards(t)
        case 32 if wreg_forwards_matches(t):
            return " " + wreg_forwards(t)
        case 64 if xreg_forwards_matches(t):
            return " " + xreg_forwards(t)
        case _:
            raise Failure("memory.sail:123", "no pattern matches")


def sized_reg_forwards_matches(number: int, t: Bits5) -> bool:
    """memory.sail:123"""
    match number:
        case 8 if wreg_forwards_matches(t):
            return True
        case 16 if wreg_forwards_matches(t):
            return True
        case 32 if wreg_forwards_matches(t):
            return True
        case 64 if xreg_forwards_matches(t):
            return True
        case _:
            return False


def sized_reg_backwards(text: str) -> tuple[int, Bits5]:
    """memory.sail:123"""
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
    raise Failure("memory.sail:123", "no pattern matches")


def sized_reg_backwards_matches(text: str) -> bool:
    """memory.sail:123"""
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


def two_sized_regs_forwards(number: int, s: Bits5, t: Bits5) -> str:
    """memory.sail:130"""
    match number:
        case 8 if two_regs_forwards_matches(32, s, t):
            return "b " + two_regs_forwards(32, s, t)
        case 16 if two_regs_forwards_matches(32, s, t):
            return "h " + two_regs_forwards(32, s, t)
        case 32 if two_regs_forwards_matches(32, s, t):
            return " " + two_regs_forwards(32, s, t)
        case 64 if two_regs_forwards_matches(64, s, t):
            return " " + two_regs_forwards(64, s, t)
        case _:
            raise Failure("memory.sail:130", "no pattern matches")


def two_sized_regs_forwards_matches(number: int, s: Bits5, t: Bits5) -> bool:
    """memory.sail:130"""
    match number:
        case 8 if two_regs_forwards_matches(32, s, t):
            return True
        case 16 if two_regs_forwards_matches(32, s, t):
            return True
        case 32 if two_regs_forwards_matches(32, s, t):
            return True
        case 64 if two_regs_forwards_matches(64, s, t):
            return True
        case _:
            return False


def two_sized_regs_backwards(text: str) -> tuple[int, Bits5, Bits5]:
    """memory.sail:130"""
    if text.startswith("b ") and two_regs_backwards_matches(text[2:]):
        two_regs_result = two_regs_backwards(text[2:])
        if two_regs_result[0] == 32:
            s = two_regs_result[1]
            t = two_regs_result[2]
            return 8, s, t
    if text.startswith("h ") and two_regs_backwards_matches(text[2:]):
        two_regs_result = two_regs_backwards(text[2:])
        if two_regs_result[0] == 32:
            s = two_regs_result[1]
            t = two_regs_result[2]
            return 16, s, t
    if text.startswith(" ") and two_regs_backwards_matches(text[1:]):
        two_regs_result = two_regs_backwards(text[1:])
        if two_regs_result[0] == 32:
            s = two_regs_result[1]
            t = two_regs_result[2]
            return 32, s, t
    if text.startswith(" ") and two_regs_backwards_matches(text[1:]):
        two_regs_result = two_regs_backwards(text[1:])
        if two_regs_result[0] == 64:
            s = two_regs_result[1]
            t = two_regs_result[2]
            return 64, s, t
    raise Failure("memory.sail:130", "no pattern matches")


def two_sized_regs_backwards_matches(text: str) -> bool:
    """memory.sail:130"""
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
    """memory.sail:137"""
    if not flag:
        return ""
    return "a"


def acquire_letter_forwards_matches(flag: bool) -> bool:
    """memory.sail:137"""
    return True


def acquire_letter_backwards(text: str) -> bool:
    """memory.sail:137"""
    match text:
        case "":
            return False
        case "a":
            return True
        case _:
            raise Failure("memory.sail:137", "no pattern matches")


def acquire_letter_backwards_matches(text: str) -> bool:
    """memory.sail:137"""
    match text:
        case "":
            return True
        case "a":
            return True
        case _:
            return False


def release_letter_forwards(flag: bool) -> str:
    """memory.sail:138"""
    if not flag:
        return ""
    return "l"


def release_letter_forwards_matches(flag: bool) -> bool:
    """memory.sail:138"""
    return True


def release_letter_backwards(text: str) -> bool:
    """memory.sail:138"""
    match text:
        case "":
            return False
        case "l":
            return True
        case _:
            raise Failure("memory.sail:138", "no pattern matches")


def release_letter_backwards_matches(text: str) -> bool:
    """memory.sail:138"""
    match text:
        case "":
            return True
        case "l":
            return True
        case _:
            return False
