# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of traps.sail."""

from __future__ import annotations

from ..datatypes import Bits2, Bits32, IllegalInstruction, exception

UserMode: Bits2 = 0b00
MachineMode: Bits2 = 0b11


def illegal_opcode(_opcode: Bits32) -> exception:
    """traps.sail:35"""
    return IllegalInstruction()
