# Written by sailc from a Sail specification. Do not edit.
"""The registers, as effects and `ref` name them."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Register

from .datatypes import Bits2, Bits32, Bits64

PC: Register[Bits64] = Register("PC", "PC", 64)
nextPC: Register[Bits64] = Register("nextPC", "nextPC", 64)
"""The address of the following instruction, until a jump or a trap changes it."""
x1: Register[Bits64] = Register("x1", "x1", 64)
x2: Register[Bits64] = Register("x2", "x2", 64)
x3: Register[Bits64] = Register("x3", "x3", 64)
x4: Register[Bits64] = Register("x4", "x4", 64)
x5: Register[Bits64] = Register("x5", "x5", 64)
x6: Register[Bits64] = Register("x6", "x6", 64)
x7: Register[Bits64] = Register("x7", "x7", 64)
x8: Register[Bits64] = Register("x8", "x8", 64)
x9: Register[Bits64] = Register("x9", "x9", 64)
x10: Register[Bits64] = Register("x10", "x10", 64)
x11: Register[Bits64] = Register("x11", "x11", 64)
x12: Register[Bits64] = Register("x12", "x12", 64)
x13: Register[Bits64] = Register("x13", "x13", 64)
x14: Register[Bits64] = Register("x14", "x14", 64)
x15: Register[Bits64] = Register("x15", "x15", 64)
x16: Register[Bits64] = Register("x16", "x16", 64)
x17: Register[Bits64] = Register("x17", "x17", 64)
x18: Register[Bits64] = Register("x18", "x18", 64)
x19: Register[Bits64] = Register("x19", "x19", 64)
x20: Register[Bits64] = Register("x20", "x20", 64)
x21: Register[Bits64] = Register("x21", "x21", 64)
x22: Register[Bits64] = Register("x22", "x22", 64)
x23: Register[Bits64] = Register("x23", "x23", 64)
x24: Register[Bits64] = Register("x24", "x24", 64)
x25: Register[Bits64] = Register("x25", "x25", 64)
x26: Register[Bits64] = Register("x26", "x26", 64)
x27: Register[Bits64] = Register("x27", "x27", 64)
x28: Register[Bits64] = Register("x28", "x28", 64)
x29: Register[Bits64] = Register("x29", "x29", 64)
x30: Register[Bits64] = Register("x30", "x30", 64)
x31: Register[Bits64] = Register("x31", "x31", 64)
privilege: Register[Bits2] = Register("privilege", "privilege", 2)
mstatus: Register[Bits64] = Register("mstatus", "mstatus", 64)
"""The manual leaves FS open at reset. Here it is on, for a Linux process cannot turn it on."""
mtvec: Register[Bits64] = Register("mtvec", "mtvec", 64)
mepc: Register[Bits64] = Register("mepc", "mepc", 64)
mcause: Register[Bits64] = Register("mcause", "mcause", 64)
mtval: Register[Bits64] = Register("mtval", "mtval", 64)
mscratch: Register[Bits64] = Register("mscratch", "mscratch", 64)
mie: Register[Bits64] = Register("mie", "mie", 64)
mhartid: Register[Bits64] = Register("mhartid", "mhartid", 64)
mip: Register[Bits64] = Register("mip", "mip", 64)
"""Only the world outside changes it."""
f0: Register[Bits64] = Register("f0", "f0", 64)
f1: Register[Bits64] = Register("f1", "f1", 64)
f2: Register[Bits64] = Register("f2", "f2", 64)
f3: Register[Bits64] = Register("f3", "f3", 64)
f4: Register[Bits64] = Register("f4", "f4", 64)
f5: Register[Bits64] = Register("f5", "f5", 64)
f6: Register[Bits64] = Register("f6", "f6", 64)
f7: Register[Bits64] = Register("f7", "f7", 64)
f8: Register[Bits64] = Register("f8", "f8", 64)
f9: Register[Bits64] = Register("f9", "f9", 64)
f10: Register[Bits64] = Register("f10", "f10", 64)
f11: Register[Bits64] = Register("f11", "f11", 64)
f12: Register[Bits64] = Register("f12", "f12", 64)
f13: Register[Bits64] = Register("f13", "f13", 64)
f14: Register[Bits64] = Register("f14", "f14", 64)
f15: Register[Bits64] = Register("f15", "f15", 64)
f16: Register[Bits64] = Register("f16", "f16", 64)
f17: Register[Bits64] = Register("f17", "f17", 64)
f18: Register[Bits64] = Register("f18", "f18", 64)
f19: Register[Bits64] = Register("f19", "f19", 64)
f20: Register[Bits64] = Register("f20", "f20", 64)
f21: Register[Bits64] = Register("f21", "f21", 64)
f22: Register[Bits64] = Register("f22", "f22", 64)
f23: Register[Bits64] = Register("f23", "f23", 64)
f24: Register[Bits64] = Register("f24", "f24", 64)
f25: Register[Bits64] = Register("f25", "f25", 64)
f26: Register[Bits64] = Register("f26", "f26", 64)
f27: Register[Bits64] = Register("f27", "f27", 64)
f28: Register[Bits64] = Register("f28", "f28", 64)
f29: Register[Bits64] = Register("f29", "f29", 64)
f30: Register[Bits64] = Register("f30", "f30", 64)
f31: Register[Bits64] = Register("f31", "f31", 64)
fcsr: Register[Bits32] = Register("fcsr", "fcsr", 32)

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
    mhartid,
    mip,
    f0,
    f1,
    f2,
    f3,
    f4,
    f5,
    f6,
    f7,
    f8,
    f9,
    f10,
    f11,
    f12,
    f13,
    f14,
    f15,
    f16,
    f17,
    f18,
    f19,
    f20,
    f21,
    f22,
    f23,
    f24,
    f25,
    f26,
    f27,
    f28,
    f29,
    f30,
    f31,
    fcsr,
)
