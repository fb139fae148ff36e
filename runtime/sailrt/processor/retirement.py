"""What one instruction did, in the architecture's terms. The fields are those of RVFI."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from sailrt.errors import Error

__all__ = ["Access", "Retirement", "Trap"]


@dataclass(slots=True)
class Access:
    address: int
    """As the instruction computed it, before translation."""
    size: int
    value: int
    physical_address: int


@dataclass(slots=True)
class Trap:
    name: str
    cause: int | None = None
    """`None`, as is `value`, for a system call that the machine served, or if the spec has no numbers."""
    value: int | None = None
    interrupt: bool = False


@dataclass(slots=True)
class Retirement:
    """One instruction, with any trap that it took; or one interrupt."""

    order: int
    """How many came before it."""
    pc: int
    next_pc: int
    opcode: int | None
    """`None` where nothing was fetched: at an interrupt, or a fault of the fetch."""
    size: int
    text: str
    privilege: int | None
    """That under which it began; `None` if the ISA has no levels."""
    registers: dict[str, Any]
    loads: list[Access]
    stores: list[Access]
    trap: Trap | None = None
    unhandled: Error | None = field(default=None, compare=False)
    """Where the spec takes its own traps: the error with which `Machine.run` would stop here."""
