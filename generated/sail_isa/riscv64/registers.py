# Written by sailc from a Sail specification. Do not edit.
"""The registers, as effects and `ref` name them."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Register

PC: Register[int] = Register("PC", "PC", 64)
nextPC: Register[int] = Register("nextPC", "nextPC", 64)
"""The address of the following instruction, until a jump or a trap changes it."""
x1: Register[int] = Register("x1", "x1", 64)
x2: Register[int] = Register("x2", "x2", 64)
x3: Register[int] = Register("x3", "x3", 64)
x4: Register[int] = Register("x4", "x4", 64)
x5: Register[int] = Register("x5", "x5", 64)
x6: Register[int] = Register("x6", "x6", 64)
x7: Register[int] = Register("x7", "x7", 64)
x8: Register[int] = Register("x8", "x8", 64)
x9: Register[int] = Register("x9", "x9", 64)
x10: Register[int] = Register("x10", "x10", 64)
x11: Register[int] = Register("x11", "x11", 64)
x12: Register[int] = Register("x12", "x12", 64)
x13: Register[int] = Register("x13", "x13", 64)
x14: Register[int] = Register("x14", "x14", 64)
x15: Register[int] = Register("x15", "x15", 64)
x16: Register[int] = Register("x16", "x16", 64)
x17: Register[int] = Register("x17", "x17", 64)
x18: Register[int] = Register("x18", "x18", 64)
x19: Register[int] = Register("x19", "x19", 64)
x20: Register[int] = Register("x20", "x20", 64)
x21: Register[int] = Register("x21", "x21", 64)
x22: Register[int] = Register("x22", "x22", 64)
x23: Register[int] = Register("x23", "x23", 64)
x24: Register[int] = Register("x24", "x24", 64)
x25: Register[int] = Register("x25", "x25", 64)
x26: Register[int] = Register("x26", "x26", 64)
x27: Register[int] = Register("x27", "x27", 64)
x28: Register[int] = Register("x28", "x28", 64)
x29: Register[int] = Register("x29", "x29", 64)
x30: Register[int] = Register("x30", "x30", 64)
x31: Register[int] = Register("x31", "x31", 64)
privilege: Register[int] = Register("privilege", "privilege", 2)
mstatus: Register[int] = Register("mstatus", "mstatus", 64)
"""UXL is fixed: user mode has 64 bits too."""
mtvec: Register[int] = Register("mtvec", "mtvec", 64)
mepc: Register[int] = Register("mepc", "mepc", 64)
mcause: Register[int] = Register("mcause", "mcause", 64)
mtval: Register[int] = Register("mtval", "mtval", 64)
mscratch: Register[int] = Register("mscratch", "mscratch", 64)
mie: Register[int] = Register("mie", "mie", 64)

REGISTERS: tuple[Register[Any], ...] = (
    PC,
    nextPC,
    x1,
    x2,
    x3,
    x4,
    x5,
    x6,
    x7,
    x8,
    x9,
    x10,
    x11,
    x12,
    x13,
    x14,
    x15,
    x16,
    x17,
    x18,
    x19,
    x20,
    x21,
    x22,
    x23,
    x24,
    x25,
    x26,
    x27,
    x28,
    x29,
    x30,
    x31,
    privilege,
    mstatus,
    mtvec,
    mepc,
    mcause,
    mtval,
    mscratch,
    mie,
)
