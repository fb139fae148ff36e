# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of traps.sail."""

from __future__ import annotations

from ..datatypes import IllegalInstruction, exception

UserMode: int = 0b00
MachineMode: int = 0b11


def illegal_opcode(_opcode: int) -> exception:
    """traps.sail:35"""
    return IllegalInstruction()
