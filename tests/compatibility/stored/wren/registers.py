# Written by sailc from a Sail specification. Do not edit.
"""The registers, as effects and `ref` name them."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Register

PC: Register[int] = Register("PC", "PC", 16)
nextPC: Register[int] = Register("nextPC", "nextPC", 16)
carry: Register[int] = Register("carry", "carry", 1)
r0: Register[int] = Register("r0", "r0", 16)
r1: Register[int] = Register("r1", "r1", 16)
r2: Register[int] = Register("r2", "r2", 16)
r3: Register[int] = Register("r3", "r3", 16)

REGISTERS: tuple[Register[Any], ...] = (PC, nextPC, carry, r0, r1, r2, r3)
