"""The `[litmus]` table of a manifest: what litmus tests and memory models need to know of an ISA.

See docs/litmus.md.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from sailrt import Isa
from sailrt.manifest import AccessProperty, Manifest, ManifestError
from sailrt.manifest.schema import SchemaError, build


@dataclass(frozen=True)
class Idioms:
    """The assembly that random tests are made of. A `;` parts instructions, and registers are numbers."""

    registers: tuple[int, ...]
    """Those that a test may use."""
    constant: str
    """Sets `{d}` to `{n}`."""
    zero: str
    """Sets `{d}` to a zero that depends on `{v}`."""
    add: str
    """Sets `{d}` to `{a}`, which may be an address, plus `{v}`."""
    branch: str
    """Goes to `{label}` unless `{v}` is zero."""
    loads: tuple[str, ...]
    """From the address in `{a}` to `{d}`."""
    stores: tuple[str, ...]
    """From `{v}` to the address in `{a}`."""
    updates: tuple[str, ...] = ()
    """Both at once. `{s}` may take a status."""
    barriers: tuple[str, ...] = ()


@dataclass(frozen=True)
class OperationalFacts:
    """Where Armv8 and RVWMO differ. Only an ISA whose model is of their family has these."""

    fetch_orders_reads: bool = False
    """Whether an `instruction_fetch` barrier orders later reads after what branches and addresses use."""
    forwards_exclusives: bool = False
    """Whether a read may take an exclusive or atomic write early; an acquire, once that has read."""
    reads_around_stores: bool = False
    """Whether a read that an earlier store partly covers may take its other bytes before that store's."""


@dataclass(frozen=True)
class HerdFacts:
    """What herd7's log needs."""

    model: str | None = None
    """The cat file that herd7 takes unless it is told another."""
    first_spare: str | None = None
    """The general register from which it counts up, to find one for each symbolic register."""
    upper_case: bool = False
    """Whether it prints instructions so, for a test's `Hash=`."""
    spellings: Mapping[str, str] = field(default_factory=dict)
    """What else it changes in them: regular expressions and their replacements, all applied in turn."""
    zero_extends: bool = False
    """Whether it holds a value that is narrower than a register so, and thus lists -1 last."""
    differences: Mapping[str, str] = field(default_factory=dict)
    """Regular expressions for the instructions on which it departs from the architecture, and how."""
    no_write_back: str | None = None
    """A regular expression for the updates to which it gives no write when they leave memory as it was."""


@dataclass(frozen=True)
class Requests:
    """How to take the requests of a spec that was not written for memory models."""

    reset: str | None = None
    """A function to call after the usual reset. It has to leave memory at the addresses that tests use."""
    reads: Mapping[str, frozenset[AccessProperty]] = field(default_factory=dict)
    """For a kind that is a structure, the properties of each name in it."""
    writes: Mapping[str, frozenset[AccessProperty]] = field(default_factory=dict)
    annotations: Mapping[str, frozenset[AccessProperty]] = field(default_factory=dict)
    """Suffixes that tests put on the mnemonic of a plain access, and that the spec lacks."""
    ignored: tuple[str, ...] = ()
    """Externs whose work the memory model does, or that only watch."""
    answers: Mapping[str, int | bool] = field(default_factory=dict)
    """Externs that give a constant."""


@dataclass(frozen=True)
class Calls:
    """How compiled functions call each other."""

    stack_pointer: str
    arguments: tuple[str, ...]
    result: str
    link: str | None = None
    """The register that holds the return address. Without one, that is on top of the stack."""
    symbols: Mapping[str, str] = field(default_factory=dict)
    """Registers that hold the address of a symbol, if the file has it."""
    thread_pointer: str | None = None
    thread_locals: int | None = None
    """How far after the thread pointer `__thread` variables start. Without it, they end there."""
    options: tuple[str, ...] = ()
    """Those that keep gcc and clang to the instructions of the spec."""


@dataclass(frozen=True)
class LitmusFacts:
    architecture: str | None = None
    """The first word of a test, if that is not the manifest's `name`."""
    model: str = "sc"
    """The bundled cat model that `axiomatic` uses."""
    stepped_by: str | None = None
    """The operational model that the explorer takes where `promising` and `flat` do not apply."""
    atomic_is_one_event: bool = False
    """Whether an atomic is one event that reads and writes, and not a pair."""
    status_carries_dependency: bool = False
    """Whether what uses the status of a successful store-conditional depends on its write."""
    status_waits_for_write: bool = False
    """The same, but only in compiled code: processors keep this order, and herd7's model leaves it out."""
    status_depends_on_operands: bool = False
    """Whether the status of any store-conditional depends on the registers of its address and its data."""
    sets: Mapping[str, str] = field(default_factory=dict)
    """Further event sets for cat models, each a cat expression."""
    registers: Mapping[str, str] = field(default_factory=dict)
    """Further spellings of registers in states: a regular expression, and its replacement."""
    rewrites: Mapping[str, str] = field(default_factory=dict)
    """The same for instructions that do not assemble as written."""
    unsupported: Mapping[str, str] = field(default_factory=dict)
    """The feature to name, in refusing an instruction in which a regular expression is found."""
    dialect: Mapping[str, str] = field(default_factory=dict)
    """Replacements that are made in every instruction, in order. `&x` is then the address of a location."""
    percent_registers: str | None = None
    """Where assembly writes a register as `%name`: a regular expression for those names."""
    register_order: tuple[str, ...] = ()
    """The registers that a state lists first, if that is not by number."""
    idioms: Idioms | None = None
    operational: OperationalFacts | None = None
    calls: Calls | None = None
    herd: HerdFacts = field(default_factory=HerdFacts)
    requests: Requests = field(default_factory=Requests)


@lru_cache(16)
def facts_of(isa: Isa) -> LitmusFacts:
    """The compiler has tried its regular expressions, and most runs need few of them."""
    return _built(isa.manifest, f"the manifest of {isa.name}")


def _built(manifest: Manifest, origin: str) -> LitmusFacts:
    try:
        return build(LitmusFacts, dict(manifest.litmus), "litmus")
    except SchemaError as error:
        raise ManifestError(f"{origin}: {error}") from None


def litmus_facts(manifest: Manifest, origin: str) -> LitmusFacts:
    """`origin` names the manifest's file in an error."""
    facts = _built(manifest, origin)
    tables = {"registers": facts.registers, "rewrites": facts.rewrites, "unsupported": facts.unsupported}
    tables |= {"dialect": facts.dialect, "percent_registers": {facts.percent_registers or "": ""}}
    tables |= {
        "herd.spellings": facts.herd.spellings,
        "herd.no_write_back": {facts.herd.no_write_back or "": ""},
    }
    for key, table in tables.items():
        for pattern, replacement in table.items():
            try:
                re.sub(pattern, replacement, "")
            except (re.error, IndexError) as error:
                fault = f"`litmus.{key}`: `{pattern}` and its replacement are malformed: {error}"
                raise ManifestError(f"{origin}: {fault}") from None
    return facts
