# Written by sailc from a Sail specification. Do not edit.
"""What the direct form acts on."""

from __future__ import annotations

from typing import Protocol

from sailrt import model

from .datatypes import Bits64


class Host(Protocol):
    """What the program needs from its host: a method for each extern."""


class State(model.State):
    """The registers of one machine, for the direct form."""

    __slots__ = (
        "CIA",
        "CR",
        "CTR",
        "LR",
        "NIA",
        "XER",
        "r0",
        "r1",
        "r2",
        "r3",
        "r4",
        "r5",
        "r6",
        "r7",
        "r8",
        "r9",
        "r10",
        "r11",
        "r12",
        "r13",
        "r14",
        "r15",
        "r16",
        "r17",
        "r18",
        "r19",
        "r20",
        "r21",
        "r22",
        "r23",
        "r24",
        "r25",
        "r26",
        "r27",
        "r28",
        "r29",
        "r30",
        "r31",
    )
    CIA: Bits64
    NIA: Bits64
    LR: Bits64
    CTR: Bits64
    CR: Bits64
    XER: Bits64
    r0: Bits64
    r1: Bits64
    r2: Bits64
    r3: Bits64
    r4: Bits64
    r5: Bits64
    r6: Bits64
    r7: Bits64
    r8: Bits64
    r9: Bits64
    r10: Bits64
    r11: Bits64
    r12: Bits64
    r13: Bits64
    r14: Bits64
    r15: Bits64
    r16: Bits64
    r17: Bits64
    r18: Bits64
    r19: Bits64
    r20: Bits64
    r21: Bits64
    r22: Bits64
    r23: Bits64
    r24: Bits64
    r25: Bits64
    r26: Bits64
    r27: Bits64
    r28: Bits64
    r29: Bits64
    r30: Bits64
    r31: Bits64
    host: Host
