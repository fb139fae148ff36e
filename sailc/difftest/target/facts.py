"""`difftest.toml`: what the generator and the oracles need to know of an ISA. See docs/difftest.md."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from sailc.difftest.errors import DifftestError
from sailrt.manifest import read_manifest_text
from sailrt.manifest.schema import SchemaError, build

FILE_NAME = "difftest.toml"
_VERSION = 1


@dataclass(frozen=True)
class StateFacts:
    registers: tuple[str, ...] | None = None
    """Those to set and compare besides the general ones. By default, every bit vector."""
    masks: Mapping[str, int] = field(default_factory=dict)
    """The bits that exist, where that is not all."""
    aligned: Mapping[str, int] = field(default_factory=dict)
    """What a register must be a multiple of when it gives an address."""
    base: int | None = None
    """Where the code and the data of the cases start."""


@dataclass(frozen=True)
class UnicornFacts:
    """The names are those of Unicorn's constants."""

    architecture: str
    mode: str
    pc: str
    general: str
    """With `{}` for the register's number."""
    cpu: str | None = None
    registers: Mapping[str, str] = field(default_factory=dict)
    shifts: Mapping[str, int] = field(default_factory=dict)
    """Where a register's bit 0 lies in Unicorn's."""
    setup: Mapping[str, int] = field(default_factory=dict)
    """Values for registers outside the state."""


@dataclass(frozen=True)
class SystemCalls:
    sigaltstack: int
    rt_sigaction: int


@dataclass(frozen=True)
class HarnessFacts:
    code: str
    address: int
    script: int
    calls: SystemCalls
    frame_offset: int
    """Where `frame` starts within a `ucontext_t`."""
    frame: tuple[str, ...]
    """A register for each word. `general` stands for all of those, and `-` for a word to leave zero."""
    shifts: Mapping[str, int] = field(default_factory=dict)
    elf_flags: int = 0
    action_flags: int = 0
    """Further bits of `sa_flags`."""
    filler: int = 0
    """The byte around the cases' code. It must be an illegal instruction."""
    set_bits: Mapping[str, int] = field(default_factory=dict)
    """Bits outside the state that each case starts with."""
    host: str | None = None
    """What `uname -m` prints on a machine that can run the programs itself."""


@dataclass(frozen=True)
class QemuFacts:
    command: tuple[str, ...]


@dataclass(frozen=True)
class CapstoneFacts:
    architecture: str
    modes: tuple[str, ...] = ()
    rewrites: Mapping[str, str] = field(default_factory=dict)
    """Regular expressions and their replacements, which turn capstone's dialect into the spec's."""
    syntax: str | None = None


@dataclass(frozen=True)
class Exemption:
    """Applies to the cases that meet every condition that it has."""

    reason: str
    oracles: tuple[str, ...] = ()
    constructors: tuple[str, ...] = ()
    assembly: str | None = None
    mask: int = 0
    match: int = 0
    exception: str | None = None
    """What the spec throws."""
    reserved: bool | None = None
    """Whether the case starts with a load-reserve."""
    differs: tuple[str, ...] = ()
    """All that may differ: registers, `memory`, `pc` and `trap`."""
    runs_as: str | None = None
    """A replacement for `assembly`: an instruction that the oracle does have, and that does the same."""
    code: str | None = None
    """A regular expression for its bytes, written as `0f 05`."""


@dataclass(frozen=True)
class Facts:
    version: int
    unpredictable: tuple[str, ...] = ()
    """Constructors of `exception`."""
    privileged: tuple[str, ...] = ()
    """Files, functions and instructions that coverage leaves out."""
    state: StateFacts = field(default_factory=StateFacts)
    reservations: Mapping[str, str] = field(default_factory=dict)
    """A regular expression for a store-conditional, and the load-reserve that lets it succeed."""
    unicorn: UnicornFacts | None = None
    qemu: QemuFacts | None = None
    harness: HarnessFacts | None = None
    capstone: CapstoneFacts | None = None
    unpredictable_cases: tuple[Exemption, ...] = ()
    """If there are any, the spec may call no other case unpredictable."""
    cannot_run: tuple[Exemption, ...] = ()
    known_faults: tuple[Exemption, ...] = ()


NO_FACTS = Facts(_VERSION)


def load_facts(path: Path) -> Facts:
    try:
        table = tomllib.loads(read_manifest_text(path))
        if table.get("version", _VERSION) != _VERSION:
            raise SchemaError(f"this sailc reads version {_VERSION} of this file, not {table['version']!r}")
        facts = build(Facts, table)
    except (tomllib.TOMLDecodeError, SchemaError) as fault:
        raise DifftestError(f"{path}: {fault}") from None
    except RecursionError:
        raise DifftestError(f"{path}: values are nested too deeply") from None
    for complaint in _complaints(facts):
        raise DifftestError(f"{path}: {complaint}")
    return facts


def _complaints(facts: Facts) -> Iterator[str]:
    exemptions = (*facts.unpredictable_cases, *facts.cannot_run, *facts.known_faults)
    rewrites = [*facts.reservations.items(), *(facts.capstone.rewrites.items() if facts.capstone else ())]
    for pattern, replacement in [
        *rewrites,
        *((each.assembly or "", each.runs_as or "") for each in exemptions),
        *((each.code or "", "") for each in exemptions),
    ]:
        try:
            re.sub(pattern, replacement, "")
        except (re.error, IndexError) as fault:
            yield f"the regular expression `{pattern}`, or its replacement, is malformed: {fault}"
    for each in exemptions:
        if not (
            each.constructors or each.assembly or each.mask or each.code or each.exception or each.differs
        ):
            yield f"this exemption has no condition, and so would take every case: {each.reason}"
        if each.match & ~each.mask:
            yield f"this exemption's `match` has bits outside its `mask`: {each.reason}"
    if any(each.runs_as for each in facts.known_faults) or any(
        each.runs_as and not each.assembly for each in exemptions
    ):
        yield "`runs_as` belongs in `cannot_run`, beside an `assembly`"
    if any(each.differs for each in facts.cannot_run):
        yield "`cannot_run` takes no `differs`: nothing is compared"
    if any(multiple < 1 for multiple in facts.state.aligned.values()):
        yield "the numbers in `state.aligned` must be positive"
    shifts = [shift for table in (facts.unicorn, facts.harness) if table for shift in table.shifts.values()]
    if any(shift not in range(64) for shift in shifts):
        yield "the numbers in `shifts` must be from 0 to 63"
    if facts.harness and facts.harness.filler not in range(256):
        yield "`harness.filler` must be a byte"
    if facts.qemu and not (facts.qemu.command and facts.harness):
        yield "`qemu` needs a `command`, and a `harness` table"
