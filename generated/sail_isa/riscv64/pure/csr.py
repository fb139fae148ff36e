# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of csr.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import CSRRC, CSRRS, CSRRW, csr_operation
from .operands import (
    hex12_backwards,
    hex12_backwards_matches,
    hex12_forwards,
    hex12_forwards_matches,
    uimm5_forwards,
    uimm5_forwards_matches,
)
from .registers import reg_forwards
from .traps import MachineMode, UserMode

misa: int = 0x8000000000101105
"""XLEN is 64, and the letters are A, C, I, M and U."""


def csr_forwards(bits: int) -> str:
    """csr.sail:5"""
    if bits in _CSR_FORWARDS:
        return _CSR_FORWARDS[bits]
    if hex12_forwards_matches(bits):
        number = bits
        return hex12_forwards(number)
    raise Failure("csr.sail:5", "no pattern matches")


_CSR_FORWARDS: dict[int, str] = {
    0x300: "mstatus",
    0x301: "misa",
    0x302: "medeleg",
    0x303: "mideleg",
    0x304: "mie",
    0x305: "mtvec",
    0x306: "mcounteren",
    0x340: "mscratch",
    0x341: "mepc",
    0x342: "mcause",
    0x343: "mtval",
    0x344: "mip",
    0xF11: "mvendorid",
    0xF12: "marchid",
    0xF13: "mimpid",
    0xF14: "mhartid",
}


def csr_forwards_matches(bits: int) -> bool:
    """csr.sail:5"""
    if bits in _CSR_FORWARDS_MATCHES:
        return _CSR_FORWARDS_MATCHES[bits]
    return hex12_forwards_matches(bits)


_CSR_FORWARDS_MATCHES: dict[int, bool] = {
    0x300: True,
    0x301: True,
    0x302: True,
    0x303: True,
    0x304: True,
    0x305: True,
    0x306: True,
    0x340: True,
    0x341: True,
    0x342: True,
    0x343: True,
    0x344: True,
    0xF11: True,
    0xF12: True,
    0xF13: True,
    0xF14: True,
}


def csr_backwards(text: str) -> int:
    """csr.sail:5"""
    if text in _CSR_BACKWARDS:
        return _CSR_BACKWARDS[text]
    if hex12_backwards_matches(text):
        number = hex12_backwards(text)
        return number
    raise Failure("csr.sail:5", "no pattern matches")


_CSR_BACKWARDS: dict[str, int] = {
    "mstatus": 0x300,
    "misa": 0x301,
    "medeleg": 0x302,
    "mideleg": 0x303,
    "mie": 0x304,
    "mtvec": 0x305,
    "mcounteren": 0x306,
    "mscratch": 0x340,
    "mepc": 0x341,
    "mcause": 0x342,
    "mtval": 0x343,
    "mip": 0x344,
    "mvendorid": 0xF11,
    "marchid": 0xF12,
    "mimpid": 0xF13,
    "mhartid": 0xF14,
}


def csr_backwards_matches(text: str) -> bool:
    """csr.sail:5"""
    if text in _CSR_BACKWARDS_MATCHES:
        return _CSR_BACKWARDS_MATCHES[text]
    if hex12_backwards_matches(text):
        hex12_backwards(text)
        return True
    return False


_CSR_BACKWARDS_MATCHES: dict[str, bool] = {
    "mstatus": True,
    "misa": True,
    "medeleg": True,
    "mideleg": True,
    "mie": True,
    "mtvec": True,
    "mcounteren": True,
    "mscratch": True,
    "mepc": True,
    "mcause": True,
    "mtval": True,
    "mip": True,
    "mvendorid": True,
    "marchid": True,
    "mimpid": True,
    "mhartid": True,
}


def legal_status(value: int) -> int:
    """csr.sail:33"""
    return (
        (
            (
                (
                    (
                        (
                            (
                                (((0x200000000 & ~0x200000) | (value >> 21 & 1) << 21) & ~0x20000)
                                | (value >> 17 & 1) << 17
                            )
                            & ~0x1800
                        )
                        | (MachineMode if value >> 11 & 0x3 == MachineMode else UserMode) << 11
                    )
                    & ~0x80
                )
                | (value >> 7 & 1) << 7
            )
            & ~0x8
        )
        | (value >> 3 & 1) << 3
    )


def csr_operation_bits_forwards(value: csr_operation) -> int:
    """csr.sail:68"""
    if value is CSRRW:
        return 0b01
    if value is CSRRS:
        return 0b10
    return 0b11


def csr_operation_bits_forwards_matches(value: csr_operation) -> bool:
    """csr.sail:68"""
    return True


def csr_operation_bits_backwards(bits: int) -> csr_operation:
    """csr.sail:68"""
    match bits:
        case 0b01:
            return CSRRW
        case 0b10:
            return CSRRS
        case 0b11:
            return CSRRC
        case _:
            raise Failure("csr.sail:68", "no pattern matches")


def csr_operation_bits_backwards_matches(bits: int) -> bool:
    """csr.sail:68"""
    match bits:
        case 0b01:
            return True
        case 0b10:
            return True
        case 0b11:
            return True
        case _:
            return False


def csr_letter_forwards(value: csr_operation) -> str:
    """csr.sail:69"""
    if value is CSRRW:
        return "w"
    if value is CSRRS:
        return "s"
    return "c"


def csr_letter_forwards_matches(value: csr_operation) -> bool:
    """csr.sail:69"""
    return True


def csr_letter_backwards(text: str) -> csr_operation:
    """csr.sail:69"""
    match text:
        case "w":
            return CSRRW
        case "s":
            return CSRRS
        case "c":
            return CSRRC
        case _:
            raise Failure("csr.sail:69", "no pattern matches")


def csr_letter_backwards_matches(text: str) -> bool:
    """csr.sail:69"""
    match text:
        case "w":
            return True
        case "s":
            return True
        case "c":
            return True
        case _:
            return False


def encoding_forwards_Csr(op: csr_operation, rd: int, number: int, rs1: int) -> int:
    """csr.sail:75"""
    return ((((number << 5 | rs1) << 1) << 2 | csr_operation_bits_forwards(op)) << 5 | rd) << 7 | 0b1110011


def assembly_forwards_Csr(op: csr_operation, rd: int, number: int, rs1: int) -> str:
    """csr.sail:79"""
    if csr_forwards_matches(number):
        return (
            "csrr"
            + csr_letter_forwards(op)
            + " "
            + reg_forwards(rd)
            + ", "
            + csr_forwards(number)
            + ", "
            + reg_forwards(rs1)
        )
    raise Failure("instructions.sail:16", "no pattern matches")


def encoding_forwards_CsrImmediate(op: csr_operation, rd: int, number: int, imm: int) -> int:
    """csr.sail:93"""
    return (
        ((((number << 5 | imm) << 1 | 1) << 2 | csr_operation_bits_forwards(op)) << 5 | rd) << 7 | 0b1110011
    )


def assembly_forwards_CsrImmediate(op: csr_operation, rd: int, number: int, imm: int) -> str:
    """csr.sail:98"""
    if csr_forwards_matches(number) and uimm5_forwards_matches(imm):
        return (
            "csrr"
            + csr_letter_forwards(op)
            + "i "
            + reg_forwards(rd)
            + ", "
            + csr_forwards(number)
            + ", "
            + uimm5_forwards(imm)
        )
    raise Failure("instructions.sail:16", "no pattern matches")
