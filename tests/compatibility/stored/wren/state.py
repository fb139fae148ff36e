# Written by sailc from a Sail specification. Do not edit.
"""What the direct form acts on."""

from __future__ import annotations

from typing import Protocol

from sailrt import model


class Host(Protocol):
    """What the program needs from its host: a method for each extern."""


class State(model.State):
    """The registers of one machine, for the direct form."""

    __slots__ = ("PC", "carry", "nextPC", "r0", "r1", "r2", "r3")
    host: Host
    PC: int
    nextPC: int
    carry: int
    r0: int
    r1: int
    r2: int
    r3: int
