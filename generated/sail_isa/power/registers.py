# Written by sailc from a Sail specification. Do not edit.
"""The registers, as effects and `ref` name them."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Register

CIA: Register[int] = Register("CIA", "CIA", 64)
"""The current instruction's address."""
NIA: Register[int] = Register("NIA", "NIA", 64)
"""The next instruction's address: `CIA + 4` until a branch changes it."""
LR: Register[int] = Register("LR", "LR", 64)
CTR: Register[int] = Register("CTR", "CTR", 64)
CR: Register[int] = Register("CR", "CR", 64)
"""The manual numbers the Condition Register's bits 32 to 63. No instruction touches bits 0 to 31."""
XER: Register[int] = Register("XER", "XER", 64)
r0: Register[int] = Register("r0", "r0", 64)
r1: Register[int] = Register("r1", "r1", 64)
r2: Register[int] = Register("r2", "r2", 64)
r3: Register[int] = Register("r3", "r3", 64)
r4: Register[int] = Register("r4", "r4", 64)
r5: Register[int] = Register("r5", "r5", 64)
r6: Register[int] = Register("r6", "r6", 64)
r7: Register[int] = Register("r7", "r7", 64)
r8: Register[int] = Register("r8", "r8", 64)
r9: Register[int] = Register("r9", "r9", 64)
r10: Register[int] = Register("r10", "r10", 64)
r11: Register[int] = Register("r11", "r11", 64)
r12: Register[int] = Register("r12", "r12", 64)
r13: Register[int] = Register("r13", "r13", 64)
r14: Register[int] = Register("r14", "r14", 64)
r15: Register[int] = Register("r15", "r15", 64)
r16: Register[int] = Register("r16", "r16", 64)
r17: Register[int] = Register("r17", "r17", 64)
r18: Register[int] = Register("r18", "r18", 64)
r19: Register[int] = Register("r19", "r19", 64)
r20: Register[int] = Register("r20", "r20", 64)
r21: Register[int] = Register("r21", "r21", 64)
r22: Register[int] = Register("r22", "r22", 64)
r23: Register[int] = Register("r23", "r23", 64)
r24: Register[int] = Register("r24", "r24", 64)
r25: Register[int] = Register("r25", "r25", 64)
r26: Register[int] = Register("r26", "r26", 64)
r27: Register[int] = Register("r27", "r27", 64)
r28: Register[int] = Register("r28", "r28", 64)
r29: Register[int] = Register("r29", "r29", 64)
r30: Register[int] = Register("r30", "r30", 64)
r31: Register[int] = Register("r31", "r31", 64)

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
