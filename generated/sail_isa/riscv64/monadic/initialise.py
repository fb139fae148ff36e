# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from sailrt.effects import M, WriteReg

from ..pure.traps import MachineMode, fixed_status
from ..registers import (
    PC,
    mcause,
    mepc,
    mie,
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
    yield WriteReg(mstatus, fixed_status)
    yield WriteReg(mtvec, 0)
    yield WriteReg(mepc, 0)
    yield WriteReg(mcause, 0)
    yield WriteReg(mtval, 0)
    yield WriteReg(mscratch, 0)
    yield WriteReg(mie, 0)
