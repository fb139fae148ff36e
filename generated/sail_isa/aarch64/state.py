# Written by sailc from a Sail specification. Do not edit.
"""What the direct form acts on."""

from __future__ import annotations

from typing import Protocol

from sailrt import model

from .datatypes import Bits4, Bits64


class Host(Protocol):
    """What the program needs from its host: a method for each extern."""


class State(model.State):
    """The registers of one machine, for the direct form."""

    __slots__ = (
        "NZCV",
        "PC",
        "SP",
        "TPIDR_EL0",
        "X0",
        "X1",
        "X2",
        "X3",
        "X4",
        "X5",
        "X6",
        "X7",
        "X8",
        "X9",
        "X10",
        "X11",
        "X12",
        "X13",
        "X14",
        "X15",
        "X16",
        "X17",
        "X18",
        "X19",
        "X20",
        "X21",
        "X22",
        "X23",
        "X24",
        "X25",
        "X26",
        "X27",
        "X28",
        "X29",
        "X30",
        "nextPC",
    )
    PC: Bits64
    nextPC: Bits64
    NZCV: Bits4
    TPIDR_EL0: Bits64
    SP: Bits64
    X0: Bits64
    X1: Bits64
    X2: Bits64
    X3: Bits64
    X4: Bits64
    X5: Bits64
    X6: Bits64
    X7: Bits64
    X8: Bits64
    X9: Bits64
    X10: Bits64
    X11: Bits64
    X12: Bits64
    X13: Bits64
    X14: Bits64
    X15: Bits64
    X16: Bits64
    X17: Bits64
    X18: Bits64
    X19: Bits64
    X20: Bits64
    X21: Bits64
    X22: Bits64
    X23: Bits64
    X24: Bits64
    X25: Bits64
    X26: Bits64
    X27: Bits64
    X28: Bits64
    X29: Bits64
    X30: Bits64
    host: Host
