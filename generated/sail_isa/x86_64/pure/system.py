# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of system.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown

from .. import datatypes
from ..datatypes import (
    ENDBR64,
    HLT,
    INT3,
    M_,
    NOP,
    PAUSE,
    UD2,
    ZO,
    Bits2,
    Bits3,
    Bits16,
    Breakpoint,
    Default,
    GeneralProtection,
    Hint,
    InvalidOpcode,
    LongNop,
    Memory,
    NoPrefix,
    O,
    Prefetch,
    Register_,
    Repeat,
    Trap,
    Word,
    address,
    hint,
    instruction,
    operand,
    operands,
    prefix,
    trap,
    width,
)
from .form import sized_backwards, sized_forwards
from .syntax import (
    address_text_backwards,
    address_text_backwards_matches,
    address_text_forwards,
    address_text_forwards_matches,
    one_operand_backwards,
    one_operand_backwards_matches,
    one_operand_forwards,
)


def encoding_forwards_Hint(hint: hint) -> tuple[Bits16, prefix, width, operands]:
    """system.sail:9"""
    match hint:
        case datatypes.NOP:
            return 0x90, NoPrefix, Default, O(0b00000)
        case datatypes.NOP:
            return 0x90, NoPrefix, Word, O(0b00000)
        case datatypes.PAUSE:
            return 0x90, Repeat, Default, O(0b00000)
        case datatypes.ENDBR64:
            return 0xF1E, Repeat, Default, M_(0b111, Register_(0b00010))
        case _:
            raise Failure("instructions.sail:7", "no pattern matches")


def execute_Hint(hint: hint) -> None:
    """system.sail:14"""


def hint_name_forwards(hint: hint) -> str:
    """system.sail:16"""
    return _HINT_NAME_FORWARDS[hint]


_HINT_NAME_FORWARDS: dict[hint, str] = {NOP: "nop", PAUSE: "pause", ENDBR64: "endbr64"}


def hint_name_forwards_matches(hint: hint) -> bool:
    """system.sail:16"""
    return True


def hint_name_backwards(text: str) -> hint:
    """system.sail:16"""
    if text in _HINT_NAME_BACKWARDS:
        return _HINT_NAME_BACKWARDS[text]
    raise Failure("system.sail:16", "no pattern matches")


_HINT_NAME_BACKWARDS: dict[str, hint] = {
    "nop": NOP,
    "pause": PAUSE,
    "endbr64": ENDBR64,
    "xchg %ax, %ax": NOP,
    "rep nop": PAUSE,
}


def hint_name_backwards_matches(text: str) -> bool:
    """system.sail:16"""
    return _HINT_NAME_BACKWARDS_MATCHES.get(text, False)


_HINT_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "nop": True,
    "pause": True,
    "endbr64": True,
    "xchg %ax, %ax": True,
    "rep nop": True,
}


def assembly_forwards_Hint(hint: hint) -> str:
    """system.sail:20"""
    return hint_name_forwards(hint)


def assembly_backwards_Hint(text: str) -> instruction | None:
    """system.sail:20"""
    if hint_name_backwards_matches(text):
        hint = hint_name_backwards(text)
        return Hint(hint)
    return None


def encoding_forwards_LongNop(size: int, x: operand) -> tuple[Bits16, prefix, width, operands]:
    """system.sail:26"""
    return 0xF1F, NoPrefix, sized_forwards(size), M_(0b000, x)


def encoding_backwards_LongNop(width: width, x: operand) -> instruction:
    """system.sail:26"""
    size = sized_backwards(width)
    return LongNop(size, x)


def execute_LongNop(field: int, operand: operand) -> None:
    """system.sail:28"""


def padding_forwards() -> str:
    """system.sail:30"""
    return ""


def padding_forwards_matches() -> bool:
    """system.sail:30"""
    return True


def padding_backwards(text: str) -> None:
    """system.sail:30"""
    match text:
        case "":
            pass
        case "cs ":
            pass
        case "data16 cs ":
            pass
        case _:
            raise Failure("system.sail:30", "no pattern matches")


def padding_backwards_matches(text: str) -> bool:
    """system.sail:30"""
    match text:
        case "":
            return True
        case "cs ":
            return True
        case "data16 cs ":
            return True
        case _:
            return False


def assembly_forwards_LongNop(size: int, x: operand) -> str:
    """system.sail:31"""
    return "nop" + one_operand_forwards(size, x)


def assembly_backwards_LongNop(text: str) -> instruction | None:
    """system.sail:31"""
    for end in range(len(text), -1, -1):
        if text.startswith("nop", end) and padding_backwards_matches(text[:end]):
            padding_backwards(text[:end])
            value = text[end + 3:]
            if one_operand_backwards_matches(value):
                size, x = one_operand_backwards(value)
                return LongNop(size, x)
    return None


def encoding_forwards_Prefetch(level: Bits2, a: address) -> tuple[Bits16, prefix, width, operands]:
    """system.sail:37"""
    return 0xF18, NoPrefix, Default, M_(level, Memory(a))


def encoding_backwards_Prefetch(bits: Bits3, a: address) -> instruction | None:
    """system.sail:37"""
    if bits & 0b100 == 0b000:
        level = bits & 0x3
        return Prefetch(level, a)
    return None


def execute_Prefetch(field: Bits2, address: address) -> None:
    """system.sail:39"""


def level_name_forwards(bits: Bits2) -> str:
    """system.sail:41"""
    match bits:
        case 0b00:
            return "nta"
        case 0b01:
            return "t0"
        case 0b10:
            return "t1"
        case 0b11:
            return "t2"
        case _:
            raise Failure("system.sail:41", "no pattern matches")


def level_name_forwards_matches(bits: Bits2) -> bool:
    """system.sail:41"""
    return True


def level_name_backwards(text: str) -> Bits2:
    """system.sail:41"""
    match text:
        case "nta":
            return 0b00
        case "t0":
            return 0b01
        case "t1":
            return 0b10
        case "t2":
            return 0b11
        case _:
            raise Failure("system.sail:41", "no pattern matches")


def level_name_backwards_matches(text: str) -> bool:
    """system.sail:41"""
    match text:
        case "nta":
            return True
        case "t0":
            return True
        case "t1":
            return True
        case "t2":
            return True
        case _:
            return False


def assembly_forwards_Prefetch(level: Bits2, a: address) -> str:
    """system.sail:42"""
    if address_text_forwards_matches(a):
        return "prefetch" + level_name_forwards(level) + " " + address_text_forwards(a)
    raise Failure("instructions.sail:13", "no pattern matches")


def assembly_forwards_matches_Prefetch(level: Bits2, a: address) -> bool:
    """system.sail:42"""
    return address_text_forwards_matches(a)


def assembly_backwards_Prefetch(text: str) -> instruction | None:
    """system.sail:42"""
    if text.startswith("prefetch"):
        for end in range(len(text), 7, -1):
            if text.startswith(" ", end) and level_name_backwards_matches(text[8:end]):
                level = level_name_backwards(text[8:end])
                value = text[end + 1:]
                if address_text_backwards_matches(value):
                    a = address_text_backwards(value)
                    return Prefetch(level, a)
    return None


def encoding_forwards_Syscall() -> tuple[Bits16, prefix, width, operands]:
    """system.sail:48"""
    return 0xF05, NoPrefix, Default, ZO()


def assembly_forwards_Syscall() -> str:
    """system.sail:56"""
    return "syscall"


def trap_opcode_forwards(trap: trap) -> Bits16:
    """system.sail:64"""
    match trap:
        case datatypes.INT3:
            return 0xCC
        case datatypes.UD2:
            return 0xF0B
        case datatypes.HLT:
            return 0xF4
        case _:
            raise Failure("system.sail:64", "no pattern matches")


def trap_opcode_forwards_matches(trap: trap) -> bool:
    """system.sail:64"""
    return True


def trap_opcode_backwards(bits: Bits16) -> trap:
    """system.sail:64"""
    match bits:
        case 0xCC:
            return INT3
        case 0xF0B:
            return UD2
        case 0xF4:
            return HLT
        case _:
            raise Failure("system.sail:64", "no pattern matches")


def trap_opcode_backwards_matches(bits: Bits16) -> bool:
    """system.sail:64"""
    match bits:
        case 0xCC:
            return True
        case 0xF0B:
            return True
        case 0xF4:
            return True
        case _:
            return False


def encoding_forwards_Trap(kind: trap) -> tuple[Bits16, prefix, width, operands]:
    """system.sail:65"""
    return trap_opcode_forwards(kind), NoPrefix, Default, ZO()


def encoding_backwards_NoPrefix_Default_ZO_2(bits: Bits16) -> instruction | None:
    """system.sail:65"""
    if trap_opcode_backwards_matches(bits):
        kind = trap_opcode_backwards(bits)
        return Trap(kind)
    return None


def execute_Trap(kind: trap) -> None:
    """system.sail:67"""
    match kind:
        case datatypes.INT3:
            raise Thrown(Breakpoint(), "system.sail:68")
        case datatypes.UD2:
            raise Thrown(InvalidOpcode(), "system.sail:68")
        case datatypes.HLT:
            raise Thrown(GeneralProtection(), "system.sail:68")


def trap_name_forwards(trap: trap) -> str:
    """system.sail:70"""
    match trap:
        case datatypes.INT3:
            return "int3"
        case datatypes.UD2:
            return "ud2"
        case datatypes.HLT:
            return "hlt"
        case _:
            raise Failure("system.sail:70", "no pattern matches")


def trap_name_forwards_matches(trap: trap) -> bool:
    """system.sail:70"""
    return True


def trap_name_backwards(text: str) -> trap:
    """system.sail:70"""
    match text:
        case "int3":
            return INT3
        case "ud2":
            return UD2
        case "hlt":
            return HLT
        case _:
            raise Failure("system.sail:70", "no pattern matches")


def trap_name_backwards_matches(text: str) -> bool:
    """system.sail:70"""
    match text:
        case "int3":
            return True
        case "ud2":
            return True
        case "hlt":
            return True
        case _:
            return False


def assembly_forwards_Trap(kind: trap) -> str:
    """system.sail:71"""
    return trap_name_forwards(kind)


def assembly_backwards_Trap(text: str) -> instruction | None:
    """system.sail:71"""
    if trap_name_backwards_matches(text):
        kind = trap_name_backwards(text)
        return Trap(kind)
    return None
