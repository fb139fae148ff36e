# Written by sailc from a Sail specification. Do not edit.
"""The registers, as effects and `ref` name them."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Register

from .datatypes import Bits4, Bits64

PC: Register[Bits64] = Register("PC", "PC", 64)
"""The address of the running instruction."""
nextPC: Register[Bits64] = Register("nextPC", "nextPC", 64)
"""`PC + 4`, until a branch changes it."""
NZCV: Register[Bits4] = Register("NZCV", "NZCV", 4)
TPIDR_EL0: Register[Bits64] = Register("TPIDR_EL0", "TPIDR_EL0", 64)
"""The thread pointer."""
SP: Register[Bits64] = Register("SP", "SP", 64)
X0: Register[Bits64] = Register("X0", "X0", 64)
X1: Register[Bits64] = Register("X1", "X1", 64)
X2: Register[Bits64] = Register("X2", "X2", 64)
X3: Register[Bits64] = Register("X3", "X3", 64)
X4: Register[Bits64] = Register("X4", "X4", 64)
X5: Register[Bits64] = Register("X5", "X5", 64)
X6: Register[Bits64] = Register("X6", "X6", 64)
X7: Register[Bits64] = Register("X7", "X7", 64)
X8: Register[Bits64] = Register("X8", "X8", 64)
X9: Register[Bits64] = Register("X9", "X9", 64)
X10: Register[Bits64] = Register("X10", "X10", 64)
X11: Register[Bits64] = Register("X11", "X11", 64)
X12: Register[Bits64] = Register("X12", "X12", 64)
X13: Register[Bits64] = Register("X13", "X13", 64)
X14: Register[Bits64] = Register("X14", "X14", 64)
X15: Register[Bits64] = Register("X15", "X15", 64)
X16: Register[Bits64] = Register("X16", "X16", 64)
X17: Register[Bits64] = Register("X17", "X17", 64)
X18: Register[Bits64] = Register("X18", "X18", 64)
X19: Register[Bits64] = Register("X19", "X19", 64)
X20: Register[Bits64] = Register("X20", "X20", 64)
X21: Register[Bits64] = Register("X21", "X21", 64)
X22: Register[Bits64] = Register("X22", "X22", 64)
X23: Register[Bits64] = Register("X23", "X23", 64)
X24: Register[Bits64] = Register("X24", "X24", 64)
X25: Register[Bits64] = Register("X25", "X25", 64)
X26: Register[Bits64] = Register("X26", "X26", 64)
X27: Register[Bits64] = Register("X27", "X27", 64)
X28: Register[Bits64] = Register("X28", "X28", 64)
X29: Register[Bits64] = Register("X29", "X29", 64)
X30: Register[Bits64] = Register("X30", "X30", 64)

REGISTERS: tuple[Register[Any], ...] = (
    PC,
    nextPC,
    NZCV,
    TPIDR_EL0,
    SP,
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
