# Written by sailc from a Sail specification. Do not edit.
"""What the direct form acts on."""

from __future__ import annotations

from typing import Protocol

from sailrt import model

from .datatypes import Bits2, Bits64


class Host(Protocol):
    """What the program needs from its host: a method for each extern."""


class State(model.State):
    """The registers of one machine, for the direct form."""

    __slots__ = (
        "PC",
        "mcause",
        "mepc",
        "mie",
        "mscratch",
        "mstatus",
        "mtval",
        "mtvec",
        "nextPC",
        "privilege",
        "x1",
        "x2",
        "x3",
        "x4",
        "x5",
        "x6",
        "x7",
        "x8",
        "x9",
        "x10",
        "x11",
        "x12",
        "x13",
        "x14",
        "x15",
        "x16",
        "x17",
        "x18",
        "x19",
        "x20",
        "x21",
        "x22",
        "x23",
        "x24",
        "x25",
        "x26",
        "x27",
        "x28",
        "x29",
        "x30",
        "x31",
    )
    PC: Bits64
    nextPC: Bits64
    x1: Bits64
    x2: Bits64
    x3: Bits64
    x4: Bits64
    x5: Bits64
    x6: Bits64
    x7: Bits64
    x8: Bits64
    x9: Bits64
    x10: Bits64
    x11: Bits64
    x12: Bits64
    x13: Bits64
    x14: Bits64
    x15: Bits64
    x16: Bits64
    x17: Bits64
    x18: Bits64
    x19: Bits64
    x20: Bits64
    x21: Bits64
    x22: Bits64
    x23: Bits64
    x24: Bits64
    x25: Bits64
    x26: Bits64
    x27: Bits64
    x28: Bits64
    x29: Bits64
    x30: Bits64
    x31: Bits64
    privilege: Bits2
    mstatus: Bits64
    mtvec: Bits64
    mepc: Bits64
    mcause: Bits64
    mtval: Bits64
    mscratch: Bits64
    mie: Bits64
    host: Host
