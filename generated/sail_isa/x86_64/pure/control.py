# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of control.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import (
    M_,
    ZO,
    Bits4,
    Bits16,
    Bits64,
    Call,
    D,
    Default,
    I,
    Immediate,
    Indirect,
    Jump,
    JumpIf,
    Leave,
    NoPrefix,
    Pop,
    Push,
    Relative,
    Return,
    instruction,
    operand,
    operands,
    prefix,
    target,
    width,
)
from .flags import condition_name_backwards, condition_name_backwards_matches, condition_name_forwards
from .syntax import (
    number_backwards,
    number_backwards_matches,
    number_forwards,
    number_forwards_matches,
    q_backwards,
    q_backwards_matches,
    quad_operand_backwards,
    quad_operand_backwards_matches,
    quad_operand_forwards,
    repeat_text_backwards,
    repeat_text_backwards_matches,
)


def encoding_forwards_Push(x: operand) -> tuple[Bits16, prefix, width, operands]:
    """control.sail:20"""
    match x:
        case Immediate(value=i):
            return 0x68, NoPrefix, Default, I(i)
        case _:
            return 0xFF, NoPrefix, Default, M_(0b110, x)


def encoding_backwards_Push(i: Bits64) -> instruction:
    """control.sail:20"""
    return Push(Immediate(i))


def encoding_backwards_Push_2(x: operand) -> instruction:
    """control.sail:21"""
    return Push(x)


def assembly_forwards_Push(x: operand) -> str:
    """control.sail:25"""
    return "pushq " + quad_operand_forwards(x)


def assembly_backwards_Push(text: str) -> instruction | None:
    """control.sail:25"""
    if text.startswith("push"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and q_backwards_matches(text[4:end]):
                q_backwards(text[4:end])
                value = text[end + 1:]
                if quad_operand_backwards_matches(value):
                    x = quad_operand_backwards(value)
                    return Push(x)
    return None


def encoding_forwards_Pop(x: operand) -> tuple[Bits16, prefix, width, operands]:
    """control.sail:31"""
    return 0x8F, NoPrefix, Default, M_(0b000, x)


def encoding_backwards_Pop(x: operand) -> instruction:
    """control.sail:31"""
    return Pop(x)


def assembly_forwards_Pop(x: operand) -> str:
    """control.sail:42"""
    return "popq " + quad_operand_forwards(x)


def assembly_backwards_Pop(text: str) -> instruction | None:
    """control.sail:42"""
    if text.startswith("pop"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and q_backwards_matches(text[3:end]):
                q_backwards(text[3:end])
                value = text[end + 1:]
                if quad_operand_backwards_matches(value):
                    x = quad_operand_backwards(value)
                    return Pop(x)
    return None


def encoding_forwards_Leave() -> tuple[Bits16, prefix, width, operands]:
    """control.sail:48"""
    return 0xC9, NoPrefix, Default, ZO()


def assembly_forwards_Leave() -> str:
    """control.sail:52"""
    return "leaveq"


def assembly_backwards_Leave(text: str) -> instruction | None:
    """control.sail:52"""
    if text.startswith("leave") and q_backwards_matches(text[5:]):
        q_backwards(text[5:])
        return Leave()
    return None


def encoding_forwards_JumpIf(cc: Bits4, target: Bits64) -> tuple[Bits16, prefix, width, operands]:
    """control.sail:58"""
    return 0xF8 << 4 | cc, NoPrefix, Default, D(target)


def encoding_backwards_NoPrefix_Default_D(bits: Bits16, target: Bits64) -> instruction | None:
    """control.sail:58"""
    if bits & 0xFFF0 == 0xF80:
        cc = bits & 0xF
        return JumpIf(cc, target)
    return None


def assembly_forwards_JumpIf(cc: Bits4, target: Bits64) -> str:
    """control.sail:62"""
    if number_forwards_matches(target):
        return "j" + condition_name_forwards(cc) + " " + number_forwards(target)
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_JumpIf(cc: Bits4, target: Bits64) -> bool:
    """control.sail:62"""
    return number_forwards_matches(target)


def assembly_backwards_JumpIf(text: str) -> instruction | None:
    """control.sail:62"""
    if text.startswith("j"):
        for end in range(len(text), 0, -1):
            if text.startswith(" ", end) and condition_name_backwards_matches(text[1:end]):
                cc = condition_name_backwards(text[1:end])
                value = text[end + 1:]
                if number_backwards_matches(value):
                    target = number_backwards(value)
                    return JumpIf(cc, target)
    return None


def target_text_forwards(target: target) -> str:
    """control.sail:71"""
    match target:
        case Relative(value=distance) if number_forwards_matches(distance):
            return " " + number_forwards(distance)
        case Indirect(value=x):
            return "q *" + quad_operand_forwards(x)
        case _:
            raise Failure("control.sail:71", "no pattern matches")


def target_text_forwards_matches(target: target) -> bool:
    """control.sail:71"""
    match target:
        case Relative(value=distance) if number_forwards_matches(distance):
            return True
        case Indirect():
            return True
        case _:
            return False


def target_text_backwards(text: str) -> target:
    """control.sail:71"""
    if text.startswith(" ") and number_backwards_matches(text[1:]):
        distance = number_backwards(text[1:])
        return Relative(distance)
    for end in range(len(text), -1, -1):
        if text.startswith(" *", end) and q_backwards_matches(text[:end]):
            q_backwards(text[:end])
            value = text[end + 2:]
            if quad_operand_backwards_matches(value):
                x = quad_operand_backwards(value)
                return Indirect(x)
    if text.startswith("q ") and number_backwards_matches(text[2:]):
        distance = number_backwards(text[2:])
        return Relative(distance)
    raise Failure("control.sail:71", "no pattern matches")


def target_text_backwards_matches(text: str) -> bool:
    """control.sail:71"""
    if text.startswith(" ") and number_backwards_matches(text[1:]):
        number_backwards(text[1:])
        return True
    for end in range(len(text), -1, -1):
        if text.startswith(" *", end) and q_backwards_matches(text[:end]):
            q_backwards(text[:end])
            value = text[end + 2:]
            if quad_operand_backwards_matches(value):
                quad_operand_backwards(value)
                return True
    if text.startswith("q ") and number_backwards_matches(text[2:]):
        number_backwards(text[2:])
        return True
    return False


def notrack_forwards() -> str:
    """Branch tracking is not modelled, so the prefix that turns it off changes nothing.

    control.sail:78
    """
    return ""


def notrack_forwards_matches() -> bool:
    """control.sail:78"""
    return True


def notrack_backwards(text: str) -> None:
    """Branch tracking is not modelled, so the prefix that turns it off changes nothing.

    control.sail:78
    """
    match text:
        case "":
            pass
        case "notrack ":
            pass
        case _:
            raise Failure("control.sail:78", "no pattern matches")


def notrack_backwards_matches(text: str) -> bool:
    """control.sail:78"""
    match text:
        case "":
            return True
        case "notrack ":
            return True
        case _:
            return False


def encoding_forwards_Jump(target: target) -> tuple[Bits16, prefix, width, operands]:
    """control.sail:82"""
    match target:
        case Relative(value=distance):
            return 0xE9, NoPrefix, Default, D(distance)
        case Indirect(value=x):
            return 0xFF, NoPrefix, Default, M_(0b100, x)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Jump(distance: Bits64) -> instruction:
    """control.sail:82"""
    return Jump(Relative(distance))


def encoding_backwards_Jump_2(x: operand) -> instruction:
    """control.sail:83"""
    return Jump(Indirect(x))


def assembly_forwards_Jump(target: target) -> str:
    """control.sail:87"""
    if target_text_forwards_matches(target):
        return "jmp" + target_text_forwards(target)
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_Jump(target: target) -> bool:
    """control.sail:87"""
    return target_text_forwards_matches(target)


def assembly_backwards_Jump(text: str) -> instruction | None:
    """control.sail:87"""
    for end in range(len(text), -1, -1):
        if text.startswith("jmp", end) and notrack_backwards_matches(text[:end]):
            notrack_backwards(text[:end])
            value = text[end + 3:]
            if target_text_backwards_matches(value):
                target = target_text_backwards(value)
                return Jump(target)
    return None


def encoding_forwards_Call(target: target) -> tuple[Bits16, prefix, width, operands]:
    """control.sail:91"""
    match target:
        case Relative(value=distance):
            return 0xE8, NoPrefix, Default, D(distance)
        case Indirect(value=x):
            return 0xFF, NoPrefix, Default, M_(0b010, x)
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def encoding_backwards_Call(distance: Bits64) -> instruction:
    """control.sail:91"""
    return Call(Relative(distance))


def encoding_backwards_Call_2(x: operand) -> instruction:
    """control.sail:92"""
    return Call(Indirect(x))


def assembly_forwards_Call(target: target) -> str:
    """control.sail:100"""
    if target_text_forwards_matches(target):
        return "call" + target_text_forwards(target)
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_Call(target: target) -> bool:
    """control.sail:100"""
    return target_text_forwards_matches(target)


def assembly_backwards_Call(text: str) -> instruction | None:
    """control.sail:100"""
    for end in range(len(text), -1, -1):
        if text.startswith("call", end) and notrack_backwards_matches(text[:end]):
            notrack_backwards(text[:end])
            value = text[end + 4:]
            if target_text_backwards_matches(value):
                target = target_text_backwards(value)
                return Call(target)
    return None


def encoding_forwards_Return() -> tuple[Bits16, prefix, width, operands]:
    """control.sail:106"""
    return 0xC3, NoPrefix, Default, ZO()


def assembly_forwards_Return() -> str:
    """control.sail:111"""
    return "retq"


def assembly_backwards_Return(text: str) -> instruction | None:
    """control.sail:111"""
    if text.startswith("ret") and q_backwards_matches(text[3:]):
        q_backwards(text[3:])
        return Return()
    return None


def assembly_backwards_Return_2(text: str) -> instruction | None:
    """control.sail:112"""
    for end in range(len(text), -1, -1):
        if (
            text.startswith("ret", end)
            and repeat_text_backwards_matches(text[:end])
            and repeat_text_backwards(text[:end])
        ):
            value = text[end + 3:]
            if q_backwards_matches(value):
                q_backwards(value)
                return Return()
    return None
