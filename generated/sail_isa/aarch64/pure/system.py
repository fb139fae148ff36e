# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of system.sail."""

from __future__ import annotations

from sailrt.errors import Failure, Thrown
from sailrt.primitives import concat

from ..datatypes import Breakpoint, Flags, SupervisorCall, ThreadPointer, system_register
from .fields import uimm7_forwards, uimm7_forwards_matches, uimm16_forwards, uimm16_forwards_matches
from .operands import imm_forwards, xreg_forwards, xreg_forwards_matches


def encoding_forwards_Supervisor(value: int) -> int:
    """system.sail:7"""
    if uimm16_forwards_matches(value):
        return concat(5, 0x6A0 << 16 | uimm16_forwards(value), 0b00001)
    raise Failure("instruction.sail:7", "no pattern matches")


def execute_Supervisor(value: int) -> None:
    """system.sail:9"""
    raise Thrown(SupervisorCall(value), "system.sail:9")


def assembly_forwards_Supervisor(value: int) -> str:
    """system.sail:11"""
    return "svc " + imm_forwards(value)


def encoding_forwards_Break(value: int) -> int:
    """system.sail:17"""
    if uimm16_forwards_matches(value):
        return concat(5, 0x6A1 << 16 | uimm16_forwards(value), 0b00000)
    raise Failure("instruction.sail:7", "no pattern matches")


def execute_Break(value: int) -> None:
    """system.sail:19"""
    raise Thrown(Breakpoint(value), "system.sail:19")


def assembly_forwards_Break(value: int) -> str:
    """system.sail:21"""
    return "brk " + imm_forwards(value)


def encoding_forwards_Hint(which: int) -> int:
    """system.sail:27"""
    if uimm7_forwards_matches(which):
        return concat(5, 0xD5032 << 7 | uimm7_forwards(which), 0b11111)
    raise Failure("instruction.sail:7", "no pattern matches")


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


def system_register_field_forwards(value: system_register) -> int:
    """o0:op1:CRn:CRm:op2

    system.sail:70
    """
    if value is Flags:
        return 0x5A10
    return 0x5E82


def system_register_field_forwards_matches(value: system_register) -> bool:
    """system.sail:70"""
    return True


def system_register_field_backwards(bits: int) -> system_register:
    """o0:op1:CRn:CRm:op2

    system.sail:70
    """
    if bits == 0x5A10:
        return Flags
    if bits == 0x5E82:
        return ThreadPointer
    raise Failure("system.sail:70", "no pattern matches")


def system_register_field_backwards_matches(bits: int) -> bool:
    """system.sail:70"""
    if bits == 0x5A10:
        return True
    return bits == 0x5E82


def system_register_name_forwards(value: system_register) -> str:
    """system.sail:75"""
    if value is Flags:
        return "nzcv"
    return "tpidr_el0"


def system_register_name_forwards_matches(value: system_register) -> bool:
    """system.sail:75"""
    return True


def system_register_name_backwards(text: str) -> system_register:
    """system.sail:75"""
    if text == "nzcv":
        return Flags
    if text == "tpidr_el0":
        return ThreadPointer
    raise Failure("system.sail:75", "no pattern matches")


def system_register_name_backwards_matches(text: str) -> bool:
    """system.sail:75"""
    if text == "nzcv":
        return True
    return text == "tpidr_el0"


def encoding_forwards_ReadSystem(source: system_register, t: int) -> int:
    """system.sail:79"""
    return (0xD53 << 15 | system_register_field_forwards(source)) << 5 | t


def assembly_forwards_ReadSystem(source: system_register, t: int) -> str:
    """system.sail:86"""
    if xreg_forwards_matches(t):
        return "mrs " + xreg_forwards(t) + ", " + system_register_name_forwards(source)
    raise Failure("instruction.sail:14", "no pattern matches")


def encoding_forwards_WriteSystem(target: system_register, t: int) -> int:
    """system.sail:90"""
    return (0xD51 << 15 | system_register_field_forwards(target)) << 5 | t


def assembly_forwards_WriteSystem(target: system_register, t: int) -> str:
    """system.sail:97"""
    if xreg_forwards_matches(t):
        return "msr " + system_register_name_forwards(target) + ", " + xreg_forwards(t)
    raise Failure("instruction.sail:14", "no pattern matches")
