# Written by sailc from a Sail specification. Do not edit.
"""The registers, as effects and `ref` name them."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Register

from .datatypes import Bits64

CIA: Register[Bits64] = Register("CIA", "CIA", 64)
"""The current instruction's address."""
NIA: Register[Bits64] = Register("NIA", "NIA", 64)
"""The next instruction's address: `CIA + 4` until a branch changes it."""
LR: Register[Bits64] = Register("LR", "LR", 64)
CTR: Register[Bits64] = Register("CTR", "CTR", 64)
CR: Register[Bits64] = Register("CR", "CR", 64)
"""The manual numbers the Condition Register's bits 32 to 63. No instruction touches bits 0 to 31."""
XER: Register[Bits64] = Register("XER", "XER", 64)
r0: Register[Bits64] = Register("r0", "r0", 64)
r1: Register[Bits64] = Register("r1", "r1", 64)
r2: Register[Bits64] = Register("r2", "r2", 64)
r3: Register[Bits64] = Register("r3", "r3", 64)
r4: Register[Bits64] = Register("r4", "r4", 64)
r5: Register[Bits64] = Register("r5", "r5", 64)
r6: Register[Bits64] = Register("r6", "r6", 64)
r7: Register[Bits64] = Register("r7", "r7", 64)
r8: Register[Bits64] = Register("r8", "r8", 64)
r9: Register[Bits64] = Register("r9", "r9", 64)
r10: Register[Bits64] = Register("r10", "r10", 64)
r11: Register[Bits64] = Register("r11", "r11", 64)
r12: Register[Bits64] = Register("r12", "r12", 64)
r13: Register[Bits64] = Register("r13", "r13", 64)
r14: Register[Bits64] = Register("r14", "r14", 64)
r15: Register[Bits64] = Register("r15", "r15", 64)
r16: Register[Bits64] = Register("r16", "r16", 64)
r17: Register[Bits64] = Register("r17", "r17", 64)
r18: Register[Bits64] = Register("r18", "r18", 64)
r19: Register[Bits64] = Register("r19", "r19", 64)
r20: Register[Bits64] = Register("r20", "r20", 64)
r21: Register[Bits64] = Register("r21", "r21", 64)
r22: Register[Bits64] = Register("r22", "r22", 64)
r23: Register[Bits64] = Register("r23", "r23", 64)
r24: Register[Bits64] = Register("r24", "r24", 64)
r25: Register[Bits64] = Register("r25", "r25", 64)
r26: Register[Bits64] = Register("r26", "r26", 64)
r27: Register[Bits64] = Register("r27", "r27", 64)
r28: Register[Bits64] = Register("r28", "r28", 64)
r29: Register[Bits64] = Register("r29", "r29", 64)
r30: Register[Bits64] = Register("r30", "r30", 64)
r31: Register[Bits64] = Register("r31", "r31", 64)

REGISTERS: tuple[Register[Any], ...] = (
    CIA,
    NIA,
    LR,
    CTR,
    CR,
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
