# Written by sailc from a Sail specification. Do not edit.
"""The first values of the registers."""

from __future__ import annotations

from sailrt.effects import M, WriteReg

from ..registers import (
    CIA,
    CR,
    CTR,
    LR,
    NIA,
    XER,
    r0,
    r1,
    r2,
    r3,
    r4,
    r5,
    r6,
    r7,
    r8,
    r9,
    r10,
    r11,
    r12,
    r13,
    r14,
    r15,
    r16,
    r17,
    r18,
    r19,
    r20,
    r21,
    r22,
    r23,
    r24,
    r25,
    r26,
    r27,
    r28,
    r29,
    r30,
    r31,
)


def initialise() -> M[None]:
    """Gives every register its first value."""
    yield WriteReg(CIA, 0)
    yield WriteReg(NIA, 0)
    yield WriteReg(LR, 0)
    yield WriteReg(CTR, 0)
    yield WriteReg(CR, 0)
    yield WriteReg(XER, 0)
    yield WriteReg(r0, 0)
    yield WriteReg(r1, 0)
    yield WriteReg(r2, 0)
    yield WriteReg(r3, 0)
    yield WriteReg(r4, 0)
    yield WriteReg(r5, 0)
    yield WriteReg(r6, 0)
    yield WriteReg(r7, 0)
    yield WriteReg(r8, 0)
    yield WriteReg(r9, 0)
    yield WriteReg(r10, 0)
    yield WriteReg(r11, 0)
    yield WriteReg(r12, 0)
    yield WriteReg(r13, 0)
    yield WriteReg(r14, 0)
    yield WriteReg(r15, 0)
    yield WriteReg(r16, 0)
    yield WriteReg(r17, 0)
    yield WriteReg(r18, 0)
    yield WriteReg(r19, 0)
    yield WriteReg(r20, 0)
    yield WriteReg(r21, 0)
    yield WriteReg(r22, 0)
    yield WriteReg(r23, 0)
    yield WriteReg(r24, 0)
    yield WriteReg(r25, 0)
    yield WriteReg(r26, 0)
    yield WriteReg(r27, 0)
    yield WriteReg(r28, 0)
    yield WriteReg(r29, 0)
    yield WriteReg(r30, 0)
    yield WriteReg(r31, 0)
