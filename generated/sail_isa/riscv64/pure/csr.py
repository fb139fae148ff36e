# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of csr.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from .. import datatypes, pure
from ..datatypes import (
    CSRRC,
    CSRRS,
    CSRRW,
    Bits2,
    Bits5,
    Bits12,
    Bits32,
    Bits64,
    Csr,
    CsrImmediate,
    csr_operation,
    instruction,
)
from .operands import uimm5_backwards, uimm5_backwards_matches, uimm5_forwards, uimm5_forwards_matches
from .registers import reg_backwards, reg_backwards_matches, reg_forwards, zero
from .traps import Dirty, MachineMode, UserMode, fixed_status

misa: Bits64 = 0x800000000010112D


def csr_forwards(bits: Bits12) -> str:
    """csr.sail:8"""
    if machine_csr_forwards_matches(bits):
        number: Bits12 = bits
        return machine_csr_forwards(number)
    if bits == 1:
        return "fflags"
    if bits == 0x2:
        return "frm"
    if bits == 0x3:
        return "fcsr"
    number = bits
    if (found := pure.end.csr_forwards_hex12_forwards(number)) is not None:
        return found
    raise Failure("csr.sail:8", "no pattern matches")


def csr_forwards_matches(bits: Bits12) -> bool:
    """csr.sail:8"""
    match bits:
        case _ if machine_csr_forwards_matches(bits):
            return True
        case 1:
            return True
        case 0x2:
            return True
        case 0x3:
            return True
        case _ if pure.end.csr_forwards_matches_line_1(bits):
            return True
        case _:
            return False


def csr_backwards(text: str) -> Bits12:
    """csr.sail:8"""
    if machine_csr_backwards_matches(text):
        number = machine_csr_backwards(text)
        return number
    if text == "fflags":
        return 1
    if text == "frm":
        return 0x2
    if text == "fcsr":
        return 0x3
    if (found := pure.end.csr_backwards_line_1(text)) is not None:
        return found
    raise Failure("csr.sail:8", "no pattern matches")


def csr_backwards_matches(text: str) -> bool:
    """csr.sail:8"""
    if machine_csr_backwards_matches(text):
        machine_csr_backwards(text)
        return True
    if text == "fflags":
        return True
    if text == "frm":
        return True
    if text == "fcsr":
        return True
    found = pure.end.csr_backwards_matches_line_1(text)
    return found is not None and found


def machine_csr_forwards(bits: Bits12) -> str:
    """csr.sail:17"""
    if bits in _MACHINE_CSR_FORWARDS:
        return _MACHINE_CSR_FORWARDS[bits]
    raise Failure("csr.sail:17", "no pattern matches")


_MACHINE_CSR_FORWARDS: dict[Bits12, str] = {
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


def machine_csr_forwards_matches(bits: Bits12) -> bool:
    """csr.sail:17"""
    return _MACHINE_CSR_FORWARDS_MATCHES.get(bits, False)


_MACHINE_CSR_FORWARDS_MATCHES: dict[Bits12, bool] = {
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


def machine_csr_backwards(text: str) -> Bits12:
    """csr.sail:17"""
    if text in _MACHINE_CSR_BACKWARDS:
        return _MACHINE_CSR_BACKWARDS[text]
    raise Failure("csr.sail:17", "no pattern matches")


_MACHINE_CSR_BACKWARDS: dict[str, Bits12] = {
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


def machine_csr_backwards_matches(text: str) -> bool:
    """csr.sail:17"""
    return _MACHINE_CSR_BACKWARDS_MATCHES.get(text, False)


_MACHINE_CSR_BACKWARDS_MATCHES: dict[str, bool] = {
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


def reads_as_zero(number: Bits12) -> bool:
    """Nothing is delegated or counted, and no maker is named.

    csr.sail:44
    """
    return _READS_AS_ZERO.get(number, False)


_READS_AS_ZERO: dict[Bits12, bool] = {
    0x302: True,
    0x303: True,
    0x306: True,
    0xF11: True,
    0xF12: True,
    0xF13: True,
    0x310: False,
}


def legal_status(value: Bits64) -> Bits64:
    """csr.sail:54"""
    float_state = value >> 13 & 0x3
    return (
        (
            (
                (
                    (
                        (
                            (
                                (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (fixed_status & ~0x8000000000000000)
                                                        | (1 if float_state == Dirty else 0) << 63
                                                    )
                                                    & ~0x200000
                                                )
                                                | (value >> 21 & 1) << 21
                                            )
                                            & ~0x20000
                                        )
                                        | (value >> 17 & 1) << 17
                                    )
                                    & ~0x6000
                                )
                                | float_state << 13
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


def csr_operation_bits_forwards(csr_operation: csr_operation) -> Bits2:
    """csr.sail:89"""
    match csr_operation:
        case datatypes.CSRRW:
            return 0b01
        case datatypes.CSRRS:
            return 0b10
        case datatypes.CSRRC:
            return 0b11
        case _:
            raise Failure("csr.sail:89", "no pattern matches")


def csr_operation_bits_forwards_matches(csr_operation: csr_operation) -> bool:
    """csr.sail:89"""
    return True


def csr_operation_bits_backwards(bits: Bits2) -> csr_operation:
    """csr.sail:89"""
    match bits:
        case 0b01:
            return CSRRW
        case 0b10:
            return CSRRS
        case 0b11:
            return CSRRC
        case _:
            raise Failure("csr.sail:89", "no pattern matches")


def csr_operation_bits_backwards_matches(bits: Bits2) -> bool:
    """csr.sail:89"""
    match bits:
        case 0b01:
            return True
        case 0b10:
            return True
        case 0b11:
            return True
        case _:
            return False


def csr_letter_forwards(csr_operation: csr_operation) -> str:
    """csr.sail:90"""
    match csr_operation:
        case datatypes.CSRRW:
            return "w"
        case datatypes.CSRRS:
            return "s"
        case datatypes.CSRRC:
            return "c"
        case _:
            raise Failure("csr.sail:90", "no pattern matches")


def csr_letter_forwards_matches(csr_operation: csr_operation) -> bool:
    """csr.sail:90"""
    return True


def csr_letter_backwards(text: str) -> csr_operation:
    """csr.sail:90"""
    match text:
        case "w":
            return CSRRW
        case "s":
            return CSRRS
        case "c":
            return CSRRC
        case _:
            raise Failure("csr.sail:90", "no pattern matches")


def csr_letter_backwards_matches(text: str) -> bool:
    """csr.sail:90"""
    match text:
        case "w":
            return True
        case "s":
            return True
        case "c":
            return True
        case _:
            return False


def encoding_forwards_Csr(op: csr_operation, rd: Bits5, number: Bits12, rs1: Bits5) -> Bits32:
    """csr.sail:96"""
    return ((((number << 5 | rs1) << 1) << 2 | csr_operation_bits_forwards(op)) << 5 | rd) << 7 | 0b1110011


def encoding_backwards_Csr(bits: Bits32) -> instruction | None:
    """csr.sail:96"""
    if bits & 0x407F == 0x73 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        number = bits >> 20 & 0xFFF
        rs1 = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = csr_operation_bits_backwards(bits >> 12 & 0x3)
        return Csr(op, rd, number, rs1)
    return None


def encoding_backwards_matches_Csr(bits: Bits32) -> bool | None:
    """csr.sail:96"""
    if bits & 0x407F == 0x73 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        csr_operation_bits_backwards(bits >> 12 & 0x3)
        return True
    return None


def assembly_forwards_Csr(op: csr_operation, rd: Bits5, number: Bits12, rs1: Bits5) -> str:
    """csr.sail:100"""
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


def assembly_forwards_matches_Csr(op: csr_operation, rd: Bits5, number: Bits12, rs1: Bits5) -> bool:
    """csr.sail:100"""
    return csr_forwards_matches(number)


def assembly_backwards_Csr(text: str) -> instruction | None:
    """csr.sail:100"""
    if text.startswith("csrr"):
        for end in range(len(text), 3, -1):
            if text.startswith(" ", end) and csr_letter_backwards_matches(text[4:end]):
                op = csr_letter_backwards(text[4:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        rd = reg_backwards(text[end + 1:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and csr_backwards_matches(text[end_2 + 2:end_3]):
                                number = csr_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if reg_backwards_matches(value):
                                    rs1 = reg_backwards(value)
                                    return Csr(op, rd, number, rs1)
    return None


def assembly_backwards_Csr_CSRRS(text: str) -> instruction | None:
    """csr.sail:103"""
    if text.startswith("csrr "):
        for end in range(len(text), 4, -1):
            if text.startswith(", ", end) and reg_backwards_matches(text[5:end]):
                rd = reg_backwards(text[5:end])
                value = text[end + 2:]
                if csr_backwards_matches(value):
                    number = csr_backwards(value)
                    return Csr(CSRRS, rd, number, zero)
    return None


def assembly_backwards_Csr_2(text: str) -> instruction | None:
    """csr.sail:105"""
    if text.startswith("csr"):
        for end in range(len(text), 2, -1):
            if text.startswith(" ", end) and csr_letter_backwards_matches(text[3:end]):
                op = csr_letter_backwards(text[3:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and csr_backwards_matches(text[end + 1:end_2]):
                        number = csr_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            rs = reg_backwards(value)
                            return Csr(op, zero, number, rs)
    return None


def assembly_backwards_Csr_CSRRW() -> instruction:
    """csr.sail:108"""
    return Csr(CSRRW, zero, 0xC00, zero)


def encoding_forwards_CsrImmediate(op: csr_operation, rd: Bits5, number: Bits12, imm: Bits5) -> Bits32:
    """csr.sail:114"""
    return (
        ((((number << 5 | imm) << 1 | 1) << 2 | csr_operation_bits_forwards(op)) << 5 | rd) << 7 | 0b1110011
    )


def encoding_backwards_CsrImmediate(bits: Bits32) -> instruction | None:
    """csr.sail:114"""
    if bits & 0x407F == 0x4073 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        number = bits >> 20 & 0xFFF
        imm = bits >> 15 & 0x1F
        rd = bits >> 7 & 0x1F
        op = csr_operation_bits_backwards(bits >> 12 & 0x3)
        return CsrImmediate(op, rd, number, imm)
    return None


def encoding_backwards_matches_CsrImmediate(bits: Bits32) -> bool | None:
    """csr.sail:114"""
    if bits & 0x407F == 0x4073 and csr_operation_bits_backwards_matches(bits >> 12 & 0x3):
        csr_operation_bits_backwards(bits >> 12 & 0x3)
        return True
    return None


def assembly_forwards_CsrImmediate(op: csr_operation, rd: Bits5, number: Bits12, imm: Bits5) -> str:
    """csr.sail:119"""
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


def assembly_forwards_matches_CsrImmediate(op: csr_operation, rd: Bits5, number: Bits12, imm: Bits5) -> bool:
    """csr.sail:119"""
    return csr_forwards_matches(number) and uimm5_forwards_matches(imm)


def assembly_backwards_CsrImmediate(text: str) -> instruction | None:
    """csr.sail:119"""
    if text.startswith("csrr"):
        for end in range(len(text), 3, -1):
            if text.startswith("i ", end) and csr_letter_backwards_matches(text[4:end]):
                op = csr_letter_backwards(text[4:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rd = reg_backwards(text[end + 2:end_2])
                        for end_3 in range(len(text), end_2 + 1, -1):
                            if text.startswith(", ", end_3) and csr_backwards_matches(text[end_2 + 2:end_3]):
                                number = csr_backwards(text[end_2 + 2:end_3])
                                value = text[end_3 + 2:]
                                if uimm5_backwards_matches(value):
                                    imm = uimm5_backwards(value)
                                    return CsrImmediate(op, rd, number, imm)
    return None


def assembly_backwards_CsrImmediate_2(text: str) -> instruction | None:
    """csr.sail:123"""
    if text.startswith("csr"):
        for end in range(len(text), 2, -1):
            if text.startswith("i ", end) and csr_letter_backwards_matches(text[3:end]):
                op = csr_letter_backwards(text[3:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and csr_backwards_matches(text[end + 2:end_2]):
                        number = csr_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            imm = uimm5_backwards(value)
                            return CsrImmediate(op, zero, number, imm)
    return None
