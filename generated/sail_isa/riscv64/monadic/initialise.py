# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from sailrt.effects import M, WriteReg

from ..pure.traps import MachineMode
from ..registers import (
    PC,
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
    mcause,
    mepc,
    mhartid,
    mie,
    mip,
    mscratch,
    mstatus,
    mtval,
    mtvec,
    nextPC,
    privilege,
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
)


def initialise() -> M[None]:
    """Gives every register its first value."""
    yield WriteReg(PC, 0)
    yield WriteReg(nextPC, 0)
    yield WriteReg(x1, 0)
    yield WriteReg(x2, 0)
    yield WriteReg(x3, 0)
    yield WriteReg(x4, 0)
    yield WriteReg(x5, 0)
    yield WriteReg(x6, 0)
    yield WriteReg(x7, 0)
    yield WriteReg(x8, 0)
    yield WriteReg(x9, 0)
    yield WriteReg(x10, 0)
    yield WriteReg(x11, 0)
    yield WriteReg(x12, 0)
    yield WriteReg(x13, 0)
    yield WriteReg(x14, 0)
    yield WriteReg(x15, 0)
    yield WriteReg(x16, 0)
    yield WriteReg(x17, 0)
    yield WriteReg(x18, 0)
    yield WriteReg(x19, 0)
    yield WriteReg(x20, 0)
    yield WriteReg(x21, 0)
    yield WriteReg(x22, 0)
    yield WriteReg(x23, 0)
    yield WriteReg(x24, 0)
    yield WriteReg(x25, 0)
    yield WriteReg(x26, 0)
    yield WriteReg(x27, 0)
    yield WriteReg(x28, 0)
    yield WriteReg(x29, 0)
    yield WriteReg(x30, 0)
    yield WriteReg(x31, 0)
    yield WriteReg(privilege, MachineMode)
    yield WriteReg(mstatus, 0x200002000)
    yield WriteReg(mtvec, 0)
    yield WriteReg(mepc, 0)
    yield WriteReg(mcause, 0)
    yield WriteReg(mtval, 0)
    yield WriteReg(mscratch, 0)
    yield WriteReg(mie, 0)
    yield WriteReg(mhartid, 0)
    yield WriteReg(mip, 0)
    yield WriteReg(f0, 0)
    yield WriteReg(f1, 0)
    yield WriteReg(f2, 0)
    yield WriteReg(f3, 0)
    yield WriteReg(f4, 0)
    yield WriteReg(f5, 0)
    yield WriteReg(f6, 0)
    yield WriteReg(f7, 0)
    yield WriteReg(f8, 0)
    yield WriteReg(f9, 0)
    yield WriteReg(f10, 0)
    yield WriteReg(f11, 0)
    yield WriteReg(f12, 0)
    yield WriteReg(f13, 0)
    yield WriteReg(f14, 0)
    yield WriteReg(f15, 0)
    yield WriteReg(f16, 0)
    yield WriteReg(f17, 0)
    yield WriteReg(f18, 0)
    yield WriteReg(f19, 0)
    yield WriteReg(f20, 0)
    yield WriteReg(f21, 0)
    yield WriteReg(f22, 0)
    yield WriteReg(f23, 0)
    yield WriteReg(f24, 0)
    yield WriteReg(f25, 0)
    yield WriteReg(f26, 0)
    yield WriteReg(f27, 0)
    yield WriteReg(f28, 0)
    yield WriteReg(f29, 0)
    yield WriteReg(f30, 0)
    yield WriteReg(f31, 0)
    yield WriteReg(fcsr, 0)
