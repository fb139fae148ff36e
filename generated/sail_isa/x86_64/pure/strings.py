# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of strings.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes
from ..datatypes import (
    MOVS,
    STOS,
    ZO,
    Bits16,
    NoPrefix,
    Repeat,
    StringOp,
    instruction,
    operands,
    prefix,
    string_op,
    width,
)
from .form import sized_backwards, sized_forwards
from .registers import register_name_backwards, register_name_backwards_matches
from .syntax import (
    allows,
    common_size,
    repeat_text_backwards,
    repeat_text_backwards_matches,
    repeat_text_forwards,
    stated_or,
    suffix_backwards,
    suffix_backwards_matches,
    suffix_forwards,
)


def string_opcode_forwards(string_op: string_op) -> Bits16:
    """strings.sail:7"""
    match string_op:
        case datatypes.MOVS:
            return 0xA5
        case datatypes.STOS:
            return 0xAB
        case _:
            raise Failure("strings.sail:7", "no pattern matches")


def string_opcode_forwards_matches(string_op: string_op) -> bool:
    """strings.sail:7"""
    return True


def string_opcode_backwards(bits: Bits16) -> string_op:
    """strings.sail:7"""
    match bits:
        case 0xA5:
            return MOVS
        case 0xAB:
            return STOS
        case _:
            raise Failure("strings.sail:7", "no pattern matches")


def string_opcode_backwards_matches(bits: Bits16) -> bool:
    """strings.sail:7"""
    match bits:
        case 0xA5:
            return True
        case 0xAB:
            return True
        case _:
            return False


def repeating_forwards(flag: bool) -> prefix:
    """strings.sail:8"""
    if not flag:
        return NoPrefix
    return Repeat


def repeating_forwards_matches(flag: bool) -> bool:
    """strings.sail:8"""
    return True


def repeating_backwards(prefix: prefix) -> bool:
    """strings.sail:8"""
    match prefix:
        case datatypes.NoPrefix:
            return False
        case datatypes.Repeat:
            return True
        case _:
            raise Failure("strings.sail:8", "no pattern matches")


def repeating_backwards_matches(prefix: prefix) -> bool:
    """strings.sail:8"""
    match prefix:
        case datatypes.NoPrefix:
            return True
        case datatypes.Repeat:
            return True
        case _:
            return False


def encoding_forwards_StringOp(
    op: string_op,
    repeats: bool,
    size: int,
) -> tuple[Bits16, prefix, width, operands]:
    """strings.sail:9"""
    return string_opcode_forwards(op), repeating_forwards(repeats), sized_forwards(size), ZO()


def encoding_backwards_ZO(bits: Bits16, prefix: prefix, width: width) -> instruction | None:
    """strings.sail:9"""
    if string_opcode_backwards_matches(bits):
        op = string_opcode_backwards(bits)
        if repeating_backwards_matches(prefix):
            repeats = repeating_backwards(prefix)
            size = sized_backwards(width)
            return StringOp(op, repeats, size)
    return None


def string_name_forwards(string_op: string_op) -> str:
    """strings.sail:28"""
    match string_op:
        case datatypes.MOVS:
            return "movs"
        case datatypes.STOS:
            return "stos"
        case _:
            raise Failure("strings.sail:28", "no pattern matches")


def string_name_forwards_matches(string_op: string_op) -> bool:
    """strings.sail:28"""
    return True


def string_name_backwards(text: str) -> string_op:
    """strings.sail:28"""
    match text:
        case "movs":
            return MOVS
        case "stos":
            return STOS
        case _:
            raise Failure("strings.sail:28", "no pattern matches")


def string_name_backwards_matches(text: str) -> bool:
    """strings.sail:28"""
    match text:
        case "movs":
            return True
        case "stos":
            return True
        case _:
            return False


def string_operands_forwards(string_op: string_op, number: int) -> str:
    """strings.sail:29"""
    match string_op, number:
        case datatypes.MOVS, 0:
            return " (%rsi), (%rdi)"
        case datatypes.MOVS, 0:
            return " %ds:(%rsi), %es:(%rdi)"
        case datatypes.MOVS, 0:
            return " (%rsi), %es:(%rdi)"
        case _:
            raise Failure("strings.sail:29", "no pattern matches")


def string_operands_forwards_matches(string_op: string_op, number: int) -> bool:
    """strings.sail:29"""
    match string_op, number:
        case datatypes.MOVS, 0:
            return True
        case datatypes.MOVS, 0:
            return True
        case datatypes.MOVS, 0:
            return True
        case _:
            return False


def string_operands_backwards(text: str) -> tuple[string_op, int]:
    """strings.sail:29"""
    if text == " (%rsi), (%rdi)":
        return MOVS, 0
    if text == " %ds:(%rsi), %es:(%rdi)":
        return MOVS, 0
    if text == " (%rsi), %es:(%rdi)":
        return MOVS, 0
    if text.startswith(" %"):
        for end in range(len(text), 1, -1):
            if text.startswith(", (%rdi)", end) and register_name_backwards_matches(text[2:end]):
                register_name_result = register_name_backwards(text[2:end])
                if register_name_result[1] == 0b00000 and end + 8 == len(text):
                    size = register_name_result[0]
                    return STOS, size
    if text.startswith(" %"):
        for end in range(len(text), 1, -1):
            if text.startswith(", %es:(%rdi)", end) and register_name_backwards_matches(text[2:end]):
                register_name_result = register_name_backwards(text[2:end])
                if register_name_result[1] == 0b00000 and end + 12 == len(text):
                    size = register_name_result[0]
                    return STOS, size
    raise Failure("strings.sail:29", "no pattern matches")


def string_operands_backwards_matches(text: str) -> bool:
    """strings.sail:29"""
    if text == " (%rsi), (%rdi)":
        return True
    if text == " %ds:(%rsi), %es:(%rdi)":
        return True
    if text == " (%rsi), %es:(%rdi)":
        return True
    if text.startswith(" %"):
        for end in range(len(text), 1, -1):
            if (
                text.startswith(", (%rdi)", end)
                and register_name_backwards_matches(text[2:end])
                and register_name_backwards(text[2:end])[1] == 0b00000
                and end + 8 == len(text)
            ):
                return True
    if text.startswith(" %"):
        for end in range(len(text), 1, -1):
            if (
                text.startswith(", %es:(%rdi)", end)
                and register_name_backwards_matches(text[2:end])
                and register_name_backwards(text[2:end])[1] == 0b00000
                and end + 12 == len(text)
            ):
                return True
    return False


def assembly_forwards_StringOp(op: string_op, repeats: bool, size: int) -> str:
    """strings.sail:37"""
    return repeat_text_forwards(repeats) + string_name_forwards(op) + suffix_forwards(size)


def assembly_backwards_StringOp(text: str) -> instruction | None:
    """strings.sail:38"""
    for end in range(len(text), -1, -1):
        if repeat_text_backwards_matches(text[:end]):
            repeats = repeat_text_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if string_name_backwards_matches(text[end:end_2]):
                    op = string_name_backwards(text[end:end_2])
                    if suffix_backwards_matches(text[end_2:]):
                        size = suffix_backwards(text[end_2:])
                        if size != 0:
                            return StringOp(op, repeats, stated_or(size, 32))
    return None


def assembly_backwards_StringOp_2(text: str) -> instruction | None:
    """strings.sail:40"""
    for end in range(len(text), -1, -1):
        if repeat_text_backwards_matches(text[:end]):
            repeats = repeat_text_backwards(text[:end])
            for end_2 in range(len(text), end - 1, -1):
                if string_name_backwards_matches(text[end:end_2]):
                    op = string_name_backwards(text[end:end_2])
                    for end_3 in range(len(text), end_2 - 1, -1):
                        if suffix_backwards_matches(text[end_2:end_3]):
                            a = suffix_backwards(text[end_2:end_3])
                            if string_operands_backwards_matches(text[end_3:]):
                                same, b = string_operands_backwards(text[end_3:])
                                if same is op and allows(b, common_size(a, b, 0)):
                                    return StringOp(op, repeats, common_size(a, b, 0))
    return None
