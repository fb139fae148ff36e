# Written by sailc from a Sail specification. Do not edit.
"""Constants, and the functions without effects, of traps.sail."""

from __future__ import annotations

from ..datatypes import Bits2, Bits32, Bits64, IllegalInstruction, exception

UserMode: Bits2 = 0b00
MachineMode: Bits2 = 0b11
Off: Bits2 = 0b00
"""Values of FS, the state of the floating-point unit."""
Initial: Bits2 = 0b01
Dirty: Bits2 = 0b11
fixed_status: Bits64 = 0x200000000
"""UXL, which only RV64 has, is fixed: user mode has 64 bits too."""


def illegal_opcode(_opcode: Bits32) -> exception:
    """traps.sail:48"""
    return IllegalInstruction()
