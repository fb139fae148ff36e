# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of atomic.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    LFENCE,
    M_,
    MFENCE,
    RM,
    SFENCE,
    Bits3,
    Bits5,
    Bits16,
    CompareExchange,
    CompareExchangePair,
    Default,
    Exchange,
    ExchangeAdd,
    Fence,
    Memory,
    NoPrefix,
    Register_,
    Wide,
    access_kind,
    address,
    fence,
    instruction,
    operand,
    operands,
    prefix,
    width,
)
from .form import (
    locking_backwards,
    locking_backwards_matches,
    locking_forwards,
    sized_backwards,
    sized_forwards,
)
from .syntax import (
    address_text_backwards,
    address_text_backwards_matches,
    address_text_forwards,
    address_text_forwards_matches,
    lock_text_backwards,
    lock_text_backwards_matches,
    lock_text_forwards,
    two_operands_backwards,
    two_operands_backwards_matches,
    two_operands_forwards,
)


def encoding_forwards_Exchange(size: int, x: operand, r: Bits5) -> tuple[Bits16, prefix, width, operands]:
    """atomic.sail:7"""
    return 0x87, NoPrefix, sized_forwards(size), RM(r, x)


def encoding_backwards_Exchange(width: width, r: Bits5, x: operand) -> instruction:
    """atomic.sail:7"""
    size = sized_backwards(width)
    return Exchange(size, x, r)


def encoding_backwards_Exchange_2(width: width, r: Bits5, x: operand) -> instruction:
    """atomic.sail:8"""
    size = sized_backwards(width)
    return Exchange(size, x, r)


def assembly_forwards_Exchange(size: int, x: operand, r: Bits5) -> str:
    """atomic.sail:18"""
    return "xchg" + two_operands_forwards(size, Register_(r), x)


def assembly_backwards_Exchange(text: str) -> instruction | None:
    """atomic.sail:18"""
    if text.startswith("xchg") and two_operands_backwards_matches(text[4:]):
        two_operands_result = two_operands_backwards(text[4:])
        if isinstance(two_operands_result[1], Register_):
            size = two_operands_result[0]
            r = two_operands_result[1].value
            x: operand = two_operands_result[2]
            return Exchange(size, x, r)
    return None


def assembly_backwards_Exchange_2(text: str) -> instruction | None:
    """atomic.sail:19"""
    for end in range(len(text), -1, -1):
        if text.startswith("xchg", end) and lock_text_backwards_matches(text[:end]):
            lock_text_backwards(text[:end])
            value = text[end + 4:]
            if two_operands_backwards_matches(value):
                two_operands_result = two_operands_backwards(value)
                if (
                    isinstance(two_operands_result[1], Register_)
                    and isinstance(two_operands_result[2], Memory)
                ):
                    size = two_operands_result[0]
                    r = two_operands_result[1].value
                    a = two_operands_result[2].value
                    return Exchange(size, Memory(a), r)
    return None


def assembly_backwards_Exchange_3(text: str) -> instruction | None:
    """atomic.sail:21"""
    for end in range(len(text), -1, -1):
        if text.startswith("xchg", end) and lock_text_backwards_matches(text[:end]):
            lock_text_backwards(text[:end])
            value = text[end + 4:]
            if two_operands_backwards_matches(value):
                two_operands_result = two_operands_backwards(value)
                if (
                    isinstance(two_operands_result[1], Memory)
                    and isinstance(two_operands_result[2], Register_)
                ):
                    size = two_operands_result[0]
                    a = two_operands_result[1].value
                    r = two_operands_result[2].value
                    return Exchange(size, Memory(a), r)
    return None


def encoding_forwards_ExchangeAdd(
    kind: access_kind,
    size: int,
    x: operand,
    r: Bits5,
) -> tuple[Bits16, prefix, width, operands]:
    """atomic.sail:28"""
    return 0xFC1, locking_forwards(kind), sized_forwards(size), RM(r, x)


def encoding_backwards_ExchangeAdd(prefix: prefix, width: width, r: Bits5, x: operand) -> instruction | None:
    """atomic.sail:28"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        return ExchangeAdd(kind, size, x, r)
    return None


def assembly_forwards_ExchangeAdd(kind: access_kind, size: int, x: operand, r: Bits5) -> str:
    """atomic.sail:38"""
    return lock_text_forwards(kind) + "xadd" + two_operands_forwards(size, Register_(r), x)


def assembly_backwards_ExchangeAdd(text: str) -> instruction | None:
    """atomic.sail:38"""
    for end in range(len(text), -1, -1):
        if text.startswith("xadd", end) and lock_text_backwards_matches(text[:end]):
            kind = lock_text_backwards(text[:end])
            value = text[end + 4:]
            if two_operands_backwards_matches(value):
                two_operands_result = two_operands_backwards(value)
                if isinstance(two_operands_result[1], Register_):
                    size = two_operands_result[0]
                    r = two_operands_result[1].value
                    x: operand = two_operands_result[2]
                    return ExchangeAdd(kind, size, x, r)
    return None


def encoding_forwards_CompareExchange(
    kind: access_kind,
    size: int,
    x: operand,
    r: Bits5,
) -> tuple[Bits16, prefix, width, operands]:
    """atomic.sail:45"""
    return 0xFB1, locking_forwards(kind), sized_forwards(size), RM(r, x)


def encoding_backwards_CompareExchange(
    prefix: prefix,
    width: width,
    r: Bits5,
    x: operand,
) -> instruction | None:
    """atomic.sail:45"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        size = sized_backwards(width)
        return CompareExchange(kind, size, x, r)
    return None


def assembly_forwards_CompareExchange(kind: access_kind, size: int, x: operand, r: Bits5) -> str:
    """atomic.sail:59"""
    return lock_text_forwards(kind) + "cmpxchg" + two_operands_forwards(size, Register_(r), x)


def assembly_backwards_CompareExchange(text: str) -> instruction | None:
    """atomic.sail:59"""
    for end in range(len(text), -1, -1):
        if text.startswith("cmpxchg", end) and lock_text_backwards_matches(text[:end]):
            kind = lock_text_backwards(text[:end])
            value = text[end + 7:]
            if two_operands_backwards_matches(value):
                two_operands_result = two_operands_backwards(value)
                if isinstance(two_operands_result[1], Register_):
                    size = two_operands_result[0]
                    r = two_operands_result[1].value
                    x: operand = two_operands_result[2]
                    return CompareExchange(kind, size, x, r)
    return None


def half_sized_forwards(number: int) -> width:
    """atomic.sail:68"""
    match number:
        case 32:
            return Default
        case 64:
            return Wide
        case _:
            raise Failure("atomic.sail:68", "no pattern matches")


def half_sized_forwards_matches(number: int) -> bool:
    """atomic.sail:68"""
    return True


def half_sized_backwards(width: width) -> int:
    """atomic.sail:68"""
    match width:
        case datatypes.Default:
            return 32
        case datatypes.Wide:
            return 64
        case _:
            raise Failure("atomic.sail:68", "no pattern matches")


def half_sized_backwards_matches(width: width) -> bool:
    """atomic.sail:68"""
    match width:
        case datatypes.Default:
            return True
        case datatypes.Wide:
            return True
        case _:
            return False


def encoding_forwards_CompareExchangePair(
    kind: access_kind,
    half: int,
    a: address,
) -> tuple[Bits16, prefix, width, operands]:
    """atomic.sail:69"""
    return 0xFC7, locking_forwards(kind), half_sized_forwards(half), M_(0b001, Memory(a))


def encoding_backwards_CompareExchangePair(prefix: prefix, width: width, a: address) -> instruction | None:
    """atomic.sail:69"""
    if locking_backwards_matches(prefix):
        kind = locking_backwards(prefix)
        if half_sized_backwards_matches(width):
            half = half_sized_backwards(width)
            return CompareExchangePair(kind, half, a)
    return None


def pair_name_forwards(number: int) -> str:
    """atomic.sail:85"""
    match number:
        case 32:
            return "cmpxchg8b "
        case 64:
            return "cmpxchg16b "
        case _:
            raise Failure("atomic.sail:85", "no pattern matches")


def pair_name_forwards_matches(number: int) -> bool:
    """atomic.sail:85"""
    return True


def pair_name_backwards(text: str) -> int:
    """atomic.sail:85"""
    match text:
        case "cmpxchg8b ":
            return 32
        case "cmpxchg16b ":
            return 64
        case _:
            raise Failure("atomic.sail:85", "no pattern matches")


def pair_name_backwards_matches(text: str) -> bool:
    """atomic.sail:85"""
    match text:
        case "cmpxchg8b ":
            return True
        case "cmpxchg16b ":
            return True
        case _:
            return False


def assembly_forwards_CompareExchangePair(kind: access_kind, half: int, a: address) -> str:
    """atomic.sail:86"""
    if address_text_forwards_matches(a):
        return lock_text_forwards(kind) + pair_name_forwards(half) + address_text_forwards(a)
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_CompareExchangePair(kind: access_kind, half: int, a: address) -> bool:
    """atomic.sail:86"""
    return address_text_forwards_matches(a)


def assembly_backwards_CompareExchangePair(text: str) -> instruction | None:
    """atomic.sail:86"""
    for end in range(len(text), -1, -1):
        if lock_text_backwards_matches(text[:end]):
            kind = lock_text_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if pair_name_backwards_matches(text[end:end_2]):
                    half = pair_name_backwards(text[end:end_2])
                    if address_text_backwards_matches(text[end_2:]):
                        a = address_text_backwards(text[end_2:])
                        return CompareExchangePair(kind, half, a)
    return None


def fence_digit_forwards(fence: fence) -> Bits3:
    """atomic.sail:94"""
    match fence:
        case datatypes.LFENCE:
            return 0b101
        case datatypes.MFENCE:
            return 0b110
        case datatypes.SFENCE:
            return 0b111
        case _:
            raise Failure("atomic.sail:94", "no pattern matches")


def fence_digit_forwards_matches(fence: fence) -> bool:
    """atomic.sail:94"""
    return True


def fence_digit_backwards(bits: Bits3) -> fence:
    """atomic.sail:94"""
    match bits:
        case 0b101:
            return LFENCE
        case 0b110:
            return MFENCE
        case 0b111:
            return SFENCE
        case _:
            raise Failure("atomic.sail:94", "no pattern matches")


def fence_digit_backwards_matches(bits: Bits3) -> bool:
    """atomic.sail:94"""
    match bits:
        case 0b101:
            return True
        case 0b110:
            return True
        case 0b111:
            return True
        case _:
            return False


def encoding_forwards_Fence(kind: fence) -> tuple[Bits16, prefix, width, operands]:
    """atomic.sail:95"""
    return 0xFAE, NoPrefix, Default, M_(fence_digit_forwards(kind), Register_(0b00000))


def encoding_backwards_Fence(bits: Bits3) -> instruction | None:
    """atomic.sail:95"""
    if fence_digit_backwards_matches(bits):
        kind = fence_digit_backwards(bits)
        return Fence(kind)
    return None


def fence_name_forwards(fence: fence) -> str:
    """atomic.sail:99"""
    match fence:
        case datatypes.LFENCE:
            return "lfence"
        case datatypes.MFENCE:
            return "mfence"
        case datatypes.SFENCE:
            return "sfence"
        case _:
            raise Failure("atomic.sail:99", "no pattern matches")


def fence_name_forwards_matches(fence: fence) -> bool:
    """atomic.sail:99"""
    return True


def fence_name_backwards(text: str) -> fence:
    """atomic.sail:99"""
    match text:
        case "lfence":
            return LFENCE
        case "mfence":
            return MFENCE
        case "sfence":
            return SFENCE
        case _:
            raise Failure("atomic.sail:99", "no pattern matches")


def fence_name_backwards_matches(text: str) -> bool:
    """atomic.sail:99"""
    match text:
        case "lfence":
            return True
        case "mfence":
            return True
        case "sfence":
            return True
        case _:
            return False


def assembly_forwards_Fence(kind: fence) -> str:
    """atomic.sail:100"""
    return fence_name_forwards(kind)


def assembly_backwards_Fence(text: str) -> instruction | None:
    """atomic.sail:100"""
    if fence_name_backwards_matches(text):
        kind = fence_name_backwards(text)
        return Fence(kind)
    return None
