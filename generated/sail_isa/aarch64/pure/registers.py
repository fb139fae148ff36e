# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of registers.sail."""

from __future__ import annotations

from sailrt.effects import Register

from ..datatypes import Bits5, Bits64
from ..registers import (
    X0,
    X1,
    X2,
    X3,
    X4,
    X5,
    X6,
    X7,
    X8,
    X9,
    X10,
    X11,
    X12,
    X13,
    X14,
    X15,
    X16,
    X17,
    X18,
    X19,
    X20,
    X21,
    X22,
    X23,
    X24,
    X25,
    X26,
    X27,
    X28,
    X29,
    X30,
)

general_registers: tuple[Register[Bits64], ...] = (
    X0,
    X1,
    X2,
    X3,
    X4,
    X5,
    X6,
    X7,
    X8,
    X9,
    X10,
    X11,
    X12,
    X13,
    X14,
    X15,
    X16,
    X17,
    X18,
    X19,
    X20,
    X21,
    X22,
    X23,
    X24,
    X25,
    X26,
    X27,
    X28,
    X29,
    X30,
)
ZR: Bits5 = 0b11111
LR: Bits5 = 0b11110
