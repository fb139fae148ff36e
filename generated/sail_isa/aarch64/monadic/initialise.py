# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from sailrt.effects import M, WriteReg

from ..registers import (
    NZCV,
    PC,
    SP,
    TPIDR_EL0,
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
    nextPC,
)


def initialise() -> M[None]:
    """Gives every register its first value."""
    yield WriteReg(PC, 0)
    yield WriteReg(nextPC, 0)
    yield WriteReg(NZCV, 0)
    yield WriteReg(TPIDR_EL0, 0)
    yield WriteReg(SP, 0)
    yield WriteReg(X0, 0)
    yield WriteReg(X1, 0)
    yield WriteReg(X2, 0)
    yield WriteReg(X3, 0)
    yield WriteReg(X4, 0)
    yield WriteReg(X5, 0)
    yield WriteReg(X6, 0)
    yield WriteReg(X7, 0)
    yield WriteReg(X8, 0)
    yield WriteReg(X9, 0)
    yield WriteReg(X10, 0)
    yield WriteReg(X11, 0)
    yield WriteReg(X12, 0)
    yield WriteReg(X13, 0)
    yield WriteReg(X14, 0)
    yield WriteReg(X15, 0)
    yield WriteReg(X16, 0)
    yield WriteReg(X17, 0)
    yield WriteReg(X18, 0)
    yield WriteReg(X19, 0)
    yield WriteReg(X20, 0)
    yield WriteReg(X21, 0)
    yield WriteReg(X22, 0)
    yield WriteReg(X23, 0)
    yield WriteReg(X24, 0)
    yield WriteReg(X25, 0)
    yield WriteReg(X26, 0)
    yield WriteReg(X27, 0)
    yield WriteReg(X28, 0)
    yield WriteReg(X29, 0)
    yield WriteReg(X30, 0)
