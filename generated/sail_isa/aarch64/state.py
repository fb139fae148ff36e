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
    PC: int
    nextPC: int
    NZCV: int
    TPIDR_EL0: int
    SP: int
    X0: int
    X1: int
    X2: int
    X3: int
    X4: int
    X5: int
    X6: int
    X7: int
    X8: int
    X9: int
    X10: int
    X11: int
    X12: int
    X13: int
    X14: int
    X15: int
    X16: int
    X17: int
    X18: int
    X19: int
    X20: int
    X21: int
    X22: int
    X23: int
    X24: int
    X25: int
    X26: int
    X27: int
    X28: int
    X29: int
    X30: int
    host: Host
