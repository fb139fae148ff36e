# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of system.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown
from sailrt.primitives import concat

from .. import datatypes
from ..datatypes import (
    Bits5,
    Bits15,
    Bits32,
    Break,
    Breakpoint,
    Flags,
    Hint,
    ReadSystem,
    Supervisor,
    SupervisorCall,
    ThreadPointer,
    WriteSystem,
    instruction,
    system_register,
)
from .fields import uimm7_forwards, uimm7_forwards_matches, uimm16_forwards, uimm16_forwards_matches
from .operands import (
    imm_backwards,
    imm_backwards_matches,
    imm_forwards,
    xreg_backwards,
    xreg_backwards_matches,
    xreg_forwards,
    xreg_forwards_matches,
)


def encoding_forwards_Supervisor(value: int) -> Bits32:
    """system.sail:7"""
    if uimm16_forwards_matches(value):
        return concat(5, 0x6A0 << 16 | uimm16_forwards(value), 0b00001)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Supervisor(value: int) -> bool:
    """system.sail:7"""
    return uimm16_forwards_matches(value)


def encoding_backwards_Supervisor(bits: Bits32) -> instruction | None:
    """system.sail:7"""
    if bits & 0xFFE0001F == 0xD4000001:
        value = bits >> 5 & 0xFFFF
        return Supervisor(value)
    return None


def execute_Supervisor(value: int) -> None:
    """system.sail:9"""
    raise Thrown(SupervisorCall(value), "system.sail:9")


def assembly_forwards_Supervisor(value: int) -> str:
    """system.sail:11"""
    return "svc " + imm_forwards(value)


def assembly_backwards_Supervisor(text: str) -> instruction | None:
    """system.sail:11"""
    if text.startswith("svc ") and imm_backwards_matches(text[4:]):
        value = imm_backwards(text[4:])
        return Supervisor(value)
    return None


def encoding_forwards_Break(value: int) -> Bits32:
    """system.sail:17"""
    if uimm16_forwards_matches(value):
        return concat(5, 0x6A1 << 16 | uimm16_forwards(value), 0b00000)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Break(value: int) -> bool:
    """system.sail:17"""
    return uimm16_forwards_matches(value)


def encoding_backwards_Break(bits: Bits32) -> instruction | None:
    """system.sail:17"""
    if bits & 0xFFE0001F == 0xD4200000:
        value = bits >> 5 & 0xFFFF
        return Break(value)
    return None


def execute_Break(value: int) -> None:
    """system.sail:19"""
    raise Thrown(Breakpoint(value), "system.sail:19")


def assembly_forwards_Break(value: int) -> str:
    """system.sail:21"""
    return "brk " + imm_forwards(value)


def assembly_backwards_Break(text: str) -> instruction | None:
    """system.sail:21"""
    if text.startswith("brk ") and imm_backwards_matches(text[4:]):
        value = imm_backwards(text[4:])
        return Break(value)
    return None


def encoding_forwards_Hint(which: int) -> Bits32:
    """system.sail:27"""
    if uimm7_forwards_matches(which):
        return concat(5, 0xD5032 << 7 | uimm7_forwards(which), 0b11111)
    raise Failure("instruction.sail:7", "no pattern matches")


def encoding_forwards_matches_Hint(which: int) -> bool:
    """system.sail:27"""
    return uimm7_forwards_matches(which)


def encoding_backwards_Hint(bits: Bits32) -> instruction | None:
    """system.sail:27"""
    if bits & 0xFFFFF01F == 0xD503201F:
        which = bits >> 5 & 0x7F
        return Hint(which)
    return None


def execute_Hint(field: int) -> None:
    """system.sail:29"""


def hint_name_forwards(number: int) -> str:
    """system.sail:31"""
    if number in _HINT_NAME_FORWARDS:
        return _HINT_NAME_FORWARDS[number]
    raise Failure("system.sail:31", "no pattern matches")


_HINT_NAME_FORWARDS: dict[int, str] = {
    0: "nop",
    1: "yield",
    2: "wfe",
    3: "wfi",
    4: "sev",
    5: "sevl",
    6: "dgh",
    7: "xpaclri",
    8: "pacia1716",
    10: "pacib1716",
    12: "autia1716",
    14: "autib1716",
    16: "esb",
    17: "psb csync",
    18: "tsb csync",
    20: "csdb",
    24: "paciaz",
    25: "paciasp",
    26: "pacibz",
    27: "pacibsp",
    28: "autiaz",
    29: "autiasp",
    30: "autibz",
    31: "autibsp",
    32: "bti",
    34: "bti c",
    36: "bti j",
    38: "bti jc",
}


def hint_name_forwards_matches(number: int) -> bool:
    """system.sail:31"""
    return _HINT_NAME_FORWARDS_MATCHES.get(number, False)


_HINT_NAME_FORWARDS_MATCHES: dict[int, bool] = {
    0: True,
    1: True,
    2: True,
    3: True,
    4: True,
    5: True,
    6: True,
    7: True,
    8: True,
    10: True,
    12: True,
    14: True,
    16: True,
    17: True,
    18: True,
    20: True,
    24: True,
    25: True,
    26: True,
    27: True,
    28: True,
    29: True,
    30: True,
    31: True,
    32: True,
    34: True,
    36: True,
    38: True,
}


def hint_name_backwards(text: str) -> int:
    """system.sail:31"""
    if text in _HINT_NAME_BACKWARDS:
        return _HINT_NAME_BACKWARDS[text]
    raise Failure("system.sail:31", "no pattern matches")


_HINT_NAME_BACKWARDS: dict[str, int] = {
    "nop": 0,
    "yield": 1,
    "wfe": 2,
    "wfi": 3,
    "sev": 4,
    "sevl": 5,
    "dgh": 6,
    "xpaclri": 7,
    "pacia1716": 8,
    "pacib1716": 10,
    "autia1716": 12,
    "autib1716": 14,
    "esb": 16,
    "psb csync": 17,
    "tsb csync": 18,
    "csdb": 20,
    "paciaz": 24,
    "paciasp": 25,
    "pacibz": 26,
    "pacibsp": 27,
    "autiaz": 28,
    "autiasp": 29,
    "autibz": 30,
    "autibsp": 31,
    "bti": 32,
    "bti c": 34,
    "bti j": 36,
    "bti jc": 38,
}


def hint_name_backwards_matches(text: str) -> bool:
    """system.sail:31"""
    return _HINT_NAME_BACKWARDS_MATCHES.get(text, False)


_HINT_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "nop": True,
    "yield": True,
    "wfe": True,
    "wfi": True,
    "sev": True,
    "sevl": True,
    "dgh": True,
    "xpaclri": True,
    "pacia1716": True,
    "pacib1716": True,
    "autia1716": True,
    "autib1716": True,
    "esb": True,
    "psb csync": True,
    "tsb csync": True,
    "csdb": True,
    "paciaz": True,
    "paciasp": True,
    "pacibz": True,
    "pacibsp": True,
    "autiaz": True,
    "autiasp": True,
    "autibz": True,
    "autibsp": True,
    "bti": True,
    "bti c": True,
    "bti j": True,
    "bti jc": True,
}


def assembly_forwards_Hint(which: int) -> str:
    """system.sail:62"""
    if hint_name_forwards_matches(which):
        return hint_name_forwards(which)
    return "hint " + imm_forwards(which)


def assembly_forwards_matches_Hint(which: int) -> bool:
    """system.sail:62"""
    if hint_name_forwards_matches(which):
        return True
    return True


def assembly_backwards_Hint(text: str) -> instruction | None:
    """system.sail:62"""
    if hint_name_backwards_matches(text):
        which = hint_name_backwards(text)
        return Hint(which)
    return None


def assembly_backwards_Hint_2(text: str) -> instruction | None:
    """system.sail:63"""
    if text.startswith("hint ") and imm_backwards_matches(text[5:]):
        which = imm_backwards(text[5:])
        return Hint(which)
    return None


def system_register_field_forwards(system_register: system_register) -> Bits15:
    """o0:op1:CRn:CRm:op2

    system.sail:70
    """
    match system_register:
        case datatypes.Flags:
            return 0x5A10
        case datatypes.ThreadPointer:
            return 0x5E82
        case _:
            raise Failure("system.sail:71", "no pattern matches")


def system_register_field_forwards_matches(system_register: system_register) -> bool:
    """system.sail:70"""
    return True


def system_register_field_backwards(bits: Bits15) -> system_register:
    """o0:op1:CRn:CRm:op2

    system.sail:70
    """
    match bits:
        case 0x5A10:
            return Flags
        case 0x5E82:
            return ThreadPointer
        case _:
            raise Failure("system.sail:70", "no pattern matches")


def system_register_field_backwards_matches(bits: Bits15) -> bool:
    """system.sail:70"""
    match bits:
        case 0x5A10:
            return True
        case 0x5E82:
            return True
        case _:
            return False


def system_register_name_forwards(system_register: system_register) -> str:
    """system.sail:75"""
    match system_register:
        case datatypes.Flags:
            return "nzcv"
        case datatypes.ThreadPointer:
            return "tpidr_el0"
        case _:
            raise Failure("system.sail:75", "no pattern matches")


def system_register_name_forwards_matches(system_register: system_register) -> bool:
    """system.sail:75"""
    return True


def system_register_name_backwards(text: str) -> system_register:
    """system.sail:75"""
    match text:
        case "nzcv":
            return Flags
        case "tpidr_el0":
            return ThreadPointer
        case _:
            raise Failure("system.sail:75", "no pattern matches")


def system_register_name_backwards_matches(text: str) -> bool:
    """system.sail:75"""
    match text:
        case "nzcv":
            return True
        case "tpidr_el0":
            return True
        case _:
            return False


def encoding_forwards_ReadSystem(source: system_register, t: Bits5) -> Bits32:
    """system.sail:79"""
    return (0xD53 << 15 | system_register_field_forwards(source)) << 5 | t


def encoding_backwards_ReadSystem(bits: Bits32) -> instruction | None:
    """system.sail:79"""
    if bits & 0xFFF00000 == 0xD5300000 and system_register_field_backwards_matches(bits >> 5 & 0x7FFF):
        t = bits & 0x1F
        source = system_register_field_backwards(bits >> 5 & 0x7FFF)
        return ReadSystem(source, t)
    return None


def assembly_forwards_ReadSystem(source: system_register, t: Bits5) -> str:
    """system.sail:86"""
    if xreg_forwards_matches(t):
        return "mrs " + xreg_forwards(t) + ", " + system_register_name_forwards(source)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_ReadSystem(source: system_register, t: Bits5) -> bool:
    """system.sail:86"""
    return xreg_forwards_matches(t)


def assembly_backwards_ReadSystem(text: str) -> instruction | None:
    """system.sail:86"""
    if text.startswith("mrs "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and xreg_backwards_matches(text[4:end]):
                t = xreg_backwards(text[4:end])
                value = text[end + 2:]
                if system_register_name_backwards_matches(value):
                    source = system_register_name_backwards(value)
                    return ReadSystem(source, t)
    return None


def encoding_forwards_WriteSystem(target: system_register, t: Bits5) -> Bits32:
    """system.sail:90"""
    return (0xD51 << 15 | system_register_field_forwards(target)) << 5 | t


def encoding_backwards_WriteSystem(bits: Bits32) -> instruction | None:
    """system.sail:90"""
    if bits & 0xFFF00000 == 0xD5100000 and system_register_field_backwards_matches(bits >> 5 & 0x7FFF):
        t = bits & 0x1F
        target = system_register_field_backwards(bits >> 5 & 0x7FFF)
        return WriteSystem(target, t)
    return None


def assembly_forwards_WriteSystem(target: system_register, t: Bits5) -> str:
    """system.sail:97"""
    if xreg_forwards_matches(t):
        return "msr " + system_register_name_forwards(target) + ", " + xreg_forwards(t)
    raise Failure("instruction.sail:14", "no pattern matches")


def assembly_forwards_matches_WriteSystem(target: system_register, t: Bits5) -> bool:
    """system.sail:97"""
    return xreg_forwards_matches(t)


def assembly_backwards_WriteSystem(text: str) -> instruction | None:
    """system.sail:97"""
    if text.startswith("msr "):
        for end in range(len(text), 3, -1):
            if text.startswith(", ", end) and system_register_name_backwards_matches(text[4:end]):
                target = system_register_name_backwards(text[4:end])
                value = text[end + 2:]
                if xreg_backwards_matches(value):
                    t = xreg_backwards(value)
                    return WriteSystem(target, t)
    return None
