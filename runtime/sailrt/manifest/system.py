"""The tables of a manifest that show a spec's state and traps as the architecture's manual does."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class RegisterFile:
    """Registers that an operand names: those of the spec called `spec` and a number."""

    name: str
    spec: str
    aliases: tuple[str, ...] = ()
    shape: str | None = None

    def members(self, registers: Collection[str]) -> dict[int, str]:
        found = (re.fullmatch(rf"{re.escape(self.spec)}(\d+)", name) for name in registers)
        return {int(each[1]): each[0] for each in found if each}

    def names(self, registers: Collection[str]) -> Iterator[tuple[str, str]]:
        """Each name of each member, with the spec's."""
        for number, own in self.members(registers).items():
            for name in (f"{self.name}{number}", *self.aliases[number : number + 1]):
                yield name, own


@dataclass(frozen=True)
class NumberedRegisters:
    """Registers that functions of the spec read and write by number, such as RISC-V's CSRs."""

    names: str
    read: str
    write: str


@dataclass(frozen=True)
class RetirementFacts:
    privilege: str | None = None
    levels: Mapping[str, int] = field(default_factory=dict)
    listed_as: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    translate: str | None = None
    device_load: str | None = None
    device_store: str | None = None
    trap: str | None = None


@dataclass(frozen=True)
class Interrupt:
    cause: int
    register: str
    bit: int
    deadline: str | None = None
    """A register that a timer compares with the time, and so would overrule the bit."""


@dataclass(frozen=True)
class Traps:
    last: str | None = None
    exceptions: tuple[str, ...] = ()
    interrupts: Mapping[str, Interrupt] = field(default_factory=dict)
    take_interrupt: str | None = None


@dataclass(frozen=True)
class GdbRegister:
    name: str
    register: str | None = None
    bits: int | None = None
    shift: int = 0
    type: str = "int"


@dataclass(frozen=True)
class GdbFeature:
    name: str
    registers: tuple[GdbRegister | str, ...] = ()
    numbered: bool = False


@dataclass(frozen=True)
class Gdb:
    architecture: str
    features: tuple[GdbFeature, ...]
    physical_address: str | None = None
