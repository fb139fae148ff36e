"""The tables of a manifest."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from sailrt.errors import Error
from sailrt.manifest.dialect import Dialect
from sailrt.manifest.linux import GENERIC_STAT, LinuxConstants
from sailrt.manifest.schema import OpenTable
from sailrt.manifest.system import Gdb, NumberedRegisters, RegisterFile, RetirementFacts, Traps
from sailrt.spec.memory import ByteOrder
from sailrt.values import SailEnum, Variant, sail_name

AccessProperty: TypeAlias = Literal[
    "acquire",
    "release",
    "rcsc",
    "exclusive",
    "promised",
    "atomic",
    "no_return",
    "pair",
    "downwards",
    "joined_pair",
]


class ManifestError(Error):
    """An `isa.toml` that cannot be read, or that does not fit its spec."""


@dataclass(frozen=True)
class Encoding:
    """The instructions of one length: those whose first parcel has `parcel & mask == match`."""

    mapping: str
    bits: int
    mask: int = 0
    match: int = 0

    @property
    def size(self) -> int:
        return self.bits // 8


@dataclass(frozen=True)
class VariableLength:
    """In place of encodings, the functions that turn bytes into an instruction and back."""

    decode: str
    encode: str
    longest: int
    """In bytes."""


@dataclass(frozen=True)
class EntryPoints:
    """Names of the spec's own functions and mappings."""

    execute: str
    assembly: str | None = None
    reset: str | None = None
    trap: str | None = None
    undecodable: str | None = None
    step: str | None = None
    fetched: str | None = None
    retired: str | None = None


@dataclass(frozen=True)
class RegisterNames:
    pc: str
    next_pc: str
    zero: str | None = None
    general: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    memory_map: str | None = None
    aliases: Mapping[str, str] = field(default_factory=dict)
    selectors: tuple[str, ...] | None = None
    device_tree: str | None = None
    hart_id: str | None = None
    files: tuple[RegisterFile, ...] = ()
    numbered: NumberedRegisters | None = None

    def is_selector(self, register: str, bits: tuple[int, int] | None) -> bool:
        """Whether a read that chooses between values is a weaker dependency than one that is part of them."""
        if self.selectors is None:
            return bits is not None and bits[0] == bits[1]
        return register in self.selectors

    def is_operand(self, register: str) -> bool:
        """Whether it is a general register, or an element of a vector, such as `R[3]`."""
        return register in self.general or register.endswith("]")


@dataclass(frozen=True)
class FootprintFacts:
    """What a system model's code does not tell."""

    assumed: tuple[str, ...] = ()
    """Further registers under whose values footprints are taken, and for which no code is specialised."""
    ordinary_memory: Mapping[str, bool | str] = field(default_factory=dict)
    """Its tests of an address, each with its answer for an aligned one in main memory, or with a function
    of no arguments that gives that answer."""
    reservation: str | None = None
    """The extern that says whether a store-conditional has its reservation."""
    primers: tuple[int, ...] = ()
    """Opcodes whose footprints are taken with the first, for the work that they share with all others."""


@dataclass(frozen=True)
class Descriptor:
    """Where `e_flags & mask` is among `flags`, the entry point holds a word for each of `registers`."""

    registers: tuple[str, ...]
    mask: int = 0
    flags: tuple[int, ...] = (0,)


@dataclass(frozen=True)
class Elf:
    machine: int
    entry_registers: tuple[str, ...] = ()
    descriptor: Descriptor | None = None


@dataclass(frozen=True)
class Flag:
    register: str
    bit: int


@dataclass(frozen=True)
class CallNumbers:
    write: int
    exit: int
    exit_group: int
    brk: int


@dataclass(frozen=True)
class Linux:
    exception: str
    number: str
    arguments: tuple[str, ...]
    result: str
    stack_pointer: str
    stack_top: int
    calls: CallNumbers
    error_flag: Flag | None = None
    generic: bool = False
    """Whether the port numbers its calls as Linux's generic table does."""
    numbering: Mapping[str, str] = field(default_factory=dict)
    """Rows of further calls' names, each under the number of its first."""
    constants: LinuxConstants = field(default_factory=LinuxConstants)
    stat: Mapping[str, int] = field(default_factory=GENERIC_STAT.copy)
    has_restorer: bool = False
    hwcap: int = 0


@dataclass(frozen=True)
class BarrierMeaning:
    orders: frozenset[Literal["rr", "rw", "wr", "ww"]] = frozenset()
    instruction_fetch: bool = False
    clears_reservation: bool = False
    sets: tuple[str, ...] = ()


@dataclass(frozen=True)
class Manifest:
    version: int
    name: str
    byte_order: ByteOrder
    entry: EntryPoints
    encodings: tuple[Encoding, ...]
    registers: RegisterNames
    sources: tuple[str, ...] = ()
    platform: str | None = None
    host_externs: frozenset[str] = frozenset()
    elf: Elf | None = None
    linux: Linux | None = None
    accesses: Mapping[str, frozenset[AccessProperty]] = field(default_factory=dict)
    barriers: Mapping[str, BarrierMeaning] = field(default_factory=dict)
    litmus: OpenTable = field(default_factory=OpenTable)
    """As it is written: `sailmem` reads it."""
    variable_length: VariableLength | None = None
    assembly: Dialect = field(default_factory=Dialect)
    footprints: FootprintFacts = FootprintFacts()
    retirement: RetirementFacts | None = None
    traps: Traps = field(default_factory=Traps)
    gdb: Gdb | None = None

    @property
    def observed(self) -> list[str]:
        """The functions that tell the host of each call. A spec without a step has no need to."""
        if not (self.entry.step and (facts := self.retirement)):
            return []
        write = getattr(self.registers.numbered, "write", None)
        return list(filter(None, [facts.translate, facts.device_load, facts.device_store, facts.trap, write]))

    @property
    def assumed_registers(self) -> tuple[str, ...]:
        """All under whose values footprints are taken."""
        return self.registers.assumed + self.footprints.assumed

    @property
    def instruction_sizes(self) -> Sequence[int]:
        """In bytes, from the shortest."""
        if self.variable_length:
            return range(1, self.variable_length.longest + 1)
        return sorted({encoding.size for encoding in self.encodings})


def constructor_name(value: object) -> str:
    """How a manifest names this member or constructor; empty for any other value."""
    return sail_name(value) if isinstance(value, SailEnum | Variant) else ""
