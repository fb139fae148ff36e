# Written by sailc from a Sail specification. Do not edit.
"""What the direct form acts on."""

from __future__ import annotations

from typing import Protocol

from sailrt import model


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
    PC: int
    nextPC: int
    x1: int
    x2: int
    x3: int
    x4: int
    x5: int
    x6: int
    x7: int
    x8: int
    x9: int
    x10: int
    x11: int
    x12: int
    x13: int
    x14: int
    x15: int
    x16: int
    x17: int
    x18: int
    x19: int
    x20: int
    x21: int
    x22: int
    x23: int
    x24: int
    x25: int
    x26: int
    x27: int
    x28: int
    x29: int
    x30: int
    x31: int
    privilege: int
    mstatus: int
    mtvec: int
    mepc: int
    mcause: int
    mtval: int
    mscratch: int
    mie: int
    host: Host
