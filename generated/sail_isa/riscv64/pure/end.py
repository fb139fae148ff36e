# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of end.sail."""

from __future__ import annotations

from sailrt.errors import Thrown

from ..datatypes import Bits12, Bits64, IllegalInstruction
from .operands import hex12_backwards, hex12_backwards_matches, hex12_forwards, hex12_forwards_matches


def csr_forwards_hex12_forwards(number: Bits12) -> str | None:
    """end.sail:1"""
    if hex12_forwards_matches(number):
        return hex12_forwards(number)
    return None


def csr_forwards_matches_line_1(number: Bits12) -> bool:
    """end.sail:1"""
    return hex12_forwards_matches(number)


def csr_backwards_line_1(text: str) -> Bits12 | None:
    """end.sail:1"""
    if hex12_backwards_matches(text):
        number = hex12_backwards(text)
        return number
    return None


def csr_backwards_matches_line_1(text: str) -> bool | None:
    """end.sail:1"""
    if hex12_backwards_matches(text):
        hex12_backwards(text)
        return True
    return None


def read_csr_line_2() -> Bits64:
    """end.sail:2"""
    raise Thrown(IllegalInstruction(), "end.sail:2")
