"""`difftest.toml`: what the generator and the oracles need to know of an ISA. See docs/difftest.md."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sailc.difftest.errors import DifftestError
from sailc.difftest.target.formulas import compiled
from sailrt import platforms
from sailrt.manifest import read_manifest_text
from sailrt.manifest.schema import SchemaError, build

FILE_NAME = "difftest.toml"
_VERSION = 1
_MOST_FILES = 16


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
    prepare: str = ""
    """Assembly that the spec runs once, after its reset."""
    completes: tuple[str, ...] = ()
    """Results of `execute` that are no traps, besides the manifest's `retired`."""
    trap_register: str | None = None
    """For a spec whose instructions take their own traps: one that is written only then."""
    quiet: bool = False
    """Whether to drop what the spec prints."""


@dataclass(frozen=True)
class UnitFacts:
    """Its strings are formulas, but for the names of registers and the assembly."""

    file: str
    """With `{}` for the register's number."""
    count: int
    element: str
    """The width in bits of an operand's elements."""
    floats: str = "False"
    boxed: bool = False
    """A register holds one element, with ones above it. Or else it is full of them."""
    offset: str = "8"
    """The width in bits of the indices of an access."""
    predicates: tuple[str, ...] = ()
    """The registers that hold a bit for each element."""
    controls: Mapping[str, str] = field(default_factory=dict)
    """How to draw each, from those before it."""
    legal: str = "True"
    examples: tuple[Mapping[str, int], ...] = ()
    save: str = ""
    restore: str = ""
    """The harness's code for registers that a signal's frame lacks."""


@dataclass(frozen=True)
class ExtensionFacts:
    assembly: str | None = None
    """A regular expression that is found in the text of its instructions."""
    when: str | None = None
    """Whether the spec has it, if `Facts.supported` does not say."""
    qemu: tuple[str, ...] = ()
    """The names that its property has had."""
    unit: UnitFacts | None = None
    on_request: bool = False
    """A user's own oracle, which may be older than the spec's support for it, has to ask for it."""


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
    extensions: tuple[str, ...] = ()
    """Those that it has."""


@dataclass(frozen=True)
class SystemCalls:
    sigaltstack: int
    rt_sigaction: int
    write: int | None = None
    exit: int | None = None
    """These two are the manifest's, if it has them."""


@dataclass(frozen=True)
class HarnessFacts:
    code: str
    address: int
    script: int
    calls: SystemCalls
    frame_offset: int | str
    """Where `frame` starts within a `ucontext_t`."""
    frame: tuple[str, ...]
    """A register for each word. `general` and a unit's name stand for many, and `-` for a word of zero."""
    sizes: Mapping[str, int] = field(default_factory=dict)
    """In bytes, of the places of an entry of `frame` that are not words."""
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
    cpu: str | None = None
    """If given, QEMU is told to be this, with the spec's extensions and no others."""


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
    extensions: tuple[str, ...] = ()
    assembly: str | None = None
    mask: int = 0
    match: int = 0
    exception: str | None = None
    """What the spec throws."""
    failure: str | None = None
    """A regular expression for what the spec says as it fails."""
    when: str | None = None
    """A formula of `opcode` and the case's registers."""
    reserved: bool | None = None
    """Whether the case starts with a load-reserve."""
    differs: tuple[str, ...] = ()
    """All that may differ: registers, units, `memory`, `pc` and `trap`."""
    bits: tuple[int, ...] = ()
    """The highest and the lowest that may differ."""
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
    footprints: bool = True
    """Or else instructions are watched as they run."""
    define: Mapping[str, str] = field(default_factory=dict)
    supported: str = "True"
    """Whether the spec has the extension `{}`."""
    extensions: Mapping[str, ExtensionFacts] = field(default_factory=dict)
    favoured: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
    """A regular expression for instructions, and values that their widest operand is to have often."""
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
        facts = build(Facts, _read(path, _MOST_FILES))
    except SchemaError as fault:
        raise DifftestError(f"{path}: {fault}") from None
    for complaint in _complaints(facts):
        raise DifftestError(f"{path}: {complaint}")
    return facts


def _read(path: Path, most_files: int) -> dict[str, Any]:
    """With what it `extends`: a file beside it, or one of a bundled platform's."""
    try:
        table = tomllib.loads(read_manifest_text(path))
    except tomllib.TOMLDecodeError as fault:
        raise DifftestError(f"{path}: {fault}") from None
    except RecursionError:
        raise DifftestError(f"{path}: values are nested too deeply") from None
    if (version := table.get("version", _VERSION)) != _VERSION:
        raise DifftestError(f"{path}: this sailc reads version {_VERSION} of this file, not {version!r}")
    if (name := table.pop("extends", None)) is None:
        return table
    places = (folder / str(name) for folder in (path.parent, Path(platforms.__file__).parent))
    if (base := next(filter(Path.is_file, places), None)) is None or not most_files:
        problem = "leads round in a circle" if base else "is neither beside it nor among the platforms"
        raise DifftestError(f"{path}: it extends `{name}`, which {problem}")
    return dict(_merged(_read(base, most_files - 1), table))


def _merged(base: Any, own: Any) -> Any:
    """Tables merge, and a file's own exemptions come before those that it extends."""
    if not (isinstance(base, dict) and isinstance(own, dict)):
        return own
    merged = base | {key: _merged(base.get(key), value) for key, value in own.items()}
    for key in base.keys() & own.keys() & {"unpredictable_cases", "cannot_run", "known_faults"}:
        if isinstance(own[key], list) and isinstance(base[key], list):
            merged[key] = own[key] + base[key]
    return merged


def _complaints(facts: Facts) -> Iterator[str]:
    exemptions = (*facts.unpredictable_cases, *facts.cannot_run, *facts.known_faults)
    rewrites = [*facts.reservations.items(), *(facts.capstone.rewrites.items() if facts.capstone else ())]
    rewrites += [(each.assembly or "", "") for each in facts.extensions.values()]
    rewrites += [(pattern, "") for pattern in facts.favoured]
    rewrites += [(each.failure or "", "") for each in exemptions]
    for pattern, replacement in [
        *rewrites,
        *((each.assembly or "", each.runs_as or "") for each in exemptions),
        *((each.code or "", "") for each in exemptions),
    ]:
        try:
            re.sub(pattern, replacement, "")
        except (re.error, IndexError) as fault:
            yield f"the regular expression `{pattern}`, or its replacement, is malformed: {fault}"
    for formula in filter(None, (*facts.define.values(), *(each.when for each in exemptions))):
        try:
            compiled(formula)
        except SyntaxError as fault:
            yield f"the formula `{formula}` is malformed: {fault.msg}"
    for name, extension in facts.extensions.items():
        if extension.unit and not (extension.assembly and extension.unit.count > 0):
            yield f"`extensions.{name}` has a unit, and so needs an `assembly` and a positive `count`"
    for each in exemptions:
        for name in each.extensions:
            if not facts.extensions.get(name, ExtensionFacts()).assembly:
                yield f"`extensions` has no `{name}` with an `assembly`: {each.reason}"
        of_instruction = each.constructors or each.extensions or each.assembly or each.mask or each.code
        if not (of_instruction or each.exception or each.failure or each.when or each.differs):
            yield f"this exemption has no condition, and so would take every case: {each.reason}"
        if each.bits and not (len(each.bits) == 2 and each.bits[0] >= each.bits[1] >= 0 and each.differs):
            yield f"`bits` is `[high, low]`, and goes with `differs`: {each.reason}"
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
