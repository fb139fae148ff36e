# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of float_status.sail."""

from __future__ import annotations

from sailrt.errors import Failure

from ..datatypes import CSRRS, CSRRW, Bits3, Bits5, Bits12, Csr, CsrImmediate, instruction
from .operands import uimm5_backwards, uimm5_backwards_matches
from .registers import reg_backwards, reg_backwards_matches, zero

Dynamic: Bits3 = 0b111
"""In an instruction, this stands for the mode in `frm`."""


def invalid_if(is_invalid: bool) -> Bits5:
    """float_status.sail:29"""
    return 0b10000 if is_invalid else 0b00000


def is_mode(rm: Bits3) -> bool:
    """float_status.sail:43"""
    return rm <= 4


def rounding_bits_forwards(bits: Bits3) -> Bits3:
    """float_status.sail:45"""
    if bits <= 4 or bits == Dynamic:
        rm = bits
        return rm
    raise Failure("float_status.sail:45", "no pattern matches")


def rounding_bits_forwards_matches(bits: Bits3) -> bool:
    """float_status.sail:45"""
    return bits <= 4 or bits == Dynamic


def rounding_bits_backwards(bits: Bits3) -> Bits3:
    """float_status.sail:45"""
    if bits <= 4 or bits == Dynamic:
        rm = bits
        return rm
    raise Failure("float_status.sail:45", "no pattern matches")


def rounding_bits_backwards_matches(bits: Bits3) -> bool:
    """float_status.sail:45"""
    return bits <= 4 or bits == Dynamic


def rounding_name_forwards(bits: Bits3) -> str:
    """float_status.sail:55"""
    if bits in _ROUNDING_NAME_FORWARDS:
        return _ROUNDING_NAME_FORWARDS[bits]
    raise Failure("float_status.sail:55", "no pattern matches")


_ROUNDING_NAME_FORWARDS: dict[Bits3, str] = {
    0b000: "rne",
    0b001: "rtz",
    0b010: "rdn",
    0b011: "rup",
    0b100: "rmm",
    0b111: "dyn",
}


def rounding_name_forwards_matches(bits: Bits3) -> bool:
    """float_status.sail:55"""
    return _ROUNDING_NAME_FORWARDS_MATCHES.get(bits, False)


_ROUNDING_NAME_FORWARDS_MATCHES: dict[Bits3, bool] = {
    0b000: True,
    0b001: True,
    0b010: True,
    0b011: True,
    0b100: True,
    0b111: True,
}


def rounding_name_backwards(text: str) -> Bits3:
    """float_status.sail:55"""
    if text in _ROUNDING_NAME_BACKWARDS:
        return _ROUNDING_NAME_BACKWARDS[text]
    raise Failure("float_status.sail:55", "no pattern matches")


_ROUNDING_NAME_BACKWARDS: dict[str, Bits3] = {
    "rne": 0b000,
    "rtz": 0b001,
    "rdn": 0b010,
    "rup": 0b011,
    "rmm": 0b100,
    "dyn": 0b111,
}


def rounding_name_backwards_matches(text: str) -> bool:
    """float_status.sail:55"""
    return _ROUNDING_NAME_BACKWARDS_MATCHES.get(text, False)


_ROUNDING_NAME_BACKWARDS_MATCHES: dict[str, bool] = {
    "rne": True,
    "rtz": True,
    "rdn": True,
    "rup": True,
    "rmm": True,
    "dyn": True,
}


def rounding_operand_forwards(bits: Bits3) -> str:
    """The last operand, which is left out if it is dynamic.

    float_status.sail:60
    """
    match bits:
        case 0b111:
            return ""
        case _ if rounding_name_forwards_matches(bits):
            rm = bits
            return ", " + rounding_name_forwards(rm)
        case _:
            raise Failure("float_status.sail:60", "no pattern matches")


def rounding_operand_forwards_matches(bits: Bits3) -> bool:
    """float_status.sail:60"""
    match bits:
        case 0b111:
            return True
        case _ if rounding_name_forwards_matches(bits):
            return True
        case _:
            return False


def rounding_operand_backwards(text: str) -> Bits3:
    """The last operand, which is left out if it is dynamic.

    float_status.sail:60
    """
    if text == "":
        return 0b111
    if text.startswith(", ") and rounding_name_backwards_matches(text[2:]):
        rm = rounding_name_backwards(text[2:])
        return rm
    raise Failure("float_status.sail:60", "no pattern matches")


def rounding_operand_backwards_matches(text: str) -> bool:
    """float_status.sail:60"""
    if text == "":
        return True
    if text.startswith(", ") and rounding_name_backwards_matches(text[2:]):
        rounding_name_backwards(text[2:])
        return True
    return False


def idle_rounding_operand_forwards(bits: Bits3) -> str:
    """Where the result is always exact, assemblers put zero for a mode that is left out.

    float_status.sail:63
    """
    match bits:
        case 0b000:
            return ""
        case _ if rounding_name_forwards_matches(bits):
            rm = bits
            return ", " + rounding_name_forwards(rm)
        case _:
            raise Failure("float_status.sail:63", "no pattern matches")


def idle_rounding_operand_forwards_matches(bits: Bits3) -> bool:
    """float_status.sail:63"""
    match bits:
        case 0b000:
            return True
        case _ if rounding_name_forwards_matches(bits):
            return True
        case _:
            return False


def idle_rounding_operand_backwards(text: str) -> Bits3:
    """Where the result is always exact, assemblers put zero for a mode that is left out.

    float_status.sail:63
    """
    if text == "":
        return 0b000
    if text.startswith(", ") and rounding_name_backwards_matches(text[2:]):
        rm = rounding_name_backwards(text[2:])
        return rm
    raise Failure("float_status.sail:63", "no pattern matches")


def idle_rounding_operand_backwards_matches(text: str) -> bool:
    """float_status.sail:63"""
    if text == "":
        return True
    if text.startswith(", ") and rounding_name_backwards_matches(text[2:]):
        rounding_name_backwards(text[2:])
        return True
    return False


def float_csr_forwards(bits: Bits12) -> str:
    """float_status.sail:81"""
    match bits:
        case 1:
            return "flags"
        case 0x2:
            return "rm"
        case 0x3:
            return "csr"
        case _:
            raise Failure("float_status.sail:81", "no pattern matches")


def float_csr_forwards_matches(bits: Bits12) -> bool:
    """float_status.sail:81"""
    match bits:
        case 1:
            return True
        case 0x2:
            return True
        case 0x3:
            return True
        case _:
            return False


def float_csr_backwards(text: str) -> Bits12:
    """float_status.sail:81"""
    match text:
        case "flags":
            return 1
        case "rm":
            return 0x2
        case "csr":
            return 0x3
        case _:
            raise Failure("float_status.sail:81", "no pattern matches")


def float_csr_backwards_matches(text: str) -> bool:
    """float_status.sail:81"""
    match text:
        case "flags":
            return True
        case "rm":
            return True
        case "csr":
            return True
        case _:
            return False


def assembly_backwards_Csr_CSRRS_2(text: str) -> instruction | None:
    """float_status.sail:83"""
    if text.startswith("fr"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and float_csr_backwards_matches(text[2:end]):
                number = float_csr_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    rd = reg_backwards(value)
                    return Csr(CSRRS, rd, number, zero)
    return None


def assembly_backwards_Csr_CSRRW_2(text: str) -> instruction | None:
    """float_status.sail:84"""
    if text.startswith("fs"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and float_csr_backwards_matches(text[2:end]):
                number = float_csr_backwards(text[2:end])
                value = text[end + 1:]
                if reg_backwards_matches(value):
                    rs = reg_backwards(value)
                    return Csr(CSRRW, zero, number, rs)
    return None


def assembly_backwards_Csr_CSRRW_3(text: str) -> instruction | None:
    """float_status.sail:86"""
    if text.startswith("fs"):
        for end in range(len(text), 1, -1):
            if text.startswith(" ", end) and float_csr_backwards_matches(text[2:end]):
                number = float_csr_backwards(text[2:end])
                for end_2 in range(len(text), end, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 1:end_2]):
                        rd = reg_backwards(text[end + 1:end_2])
                        value = text[end_2 + 2:]
                        if reg_backwards_matches(value):
                            rs = reg_backwards(value)
                            return Csr(CSRRW, rd, number, rs)
    return None


def assembly_backwards_CsrImmediate_CSRRW(text: str) -> instruction | None:
    """float_status.sail:88"""
    if text.startswith("fs"):
        for end in range(len(text), 1, -1):
            if text.startswith("i ", end) and float_csr_backwards_matches(text[2:end]):
                number = float_csr_backwards(text[2:end])
                value = text[end + 2:]
                if uimm5_backwards_matches(value):
                    imm = uimm5_backwards(value)
                    if number != 0x3:
                        return CsrImmediate(CSRRW, zero, number, imm)
    return None


def assembly_backwards_CsrImmediate_CSRRW_2(text: str) -> instruction | None:
    """float_status.sail:90"""
    if text.startswith("fs"):
        for end in range(len(text), 1, -1):
            if text.startswith("i ", end) and float_csr_backwards_matches(text[2:end]):
                number = float_csr_backwards(text[2:end])
                for end_2 in range(len(text), end + 1, -1):
                    if text.startswith(", ", end_2) and reg_backwards_matches(text[end + 2:end_2]):
                        rd = reg_backwards(text[end + 2:end_2])
                        value = text[end_2 + 2:]
                        if uimm5_backwards_matches(value):
                            imm = uimm5_backwards(value)
                            if number != 0x3:
                                return CsrImmediate(CSRRW, rd, number, imm)
    return None
