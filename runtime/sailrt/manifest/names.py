"""Check a manifest against the names that its spec defines."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import TypeAlias

from sailrt.errors import suggestion
from sailrt.manifest.facts import Manifest, ManifestError


def check_names(
    manifest: Manifest,
    origin: str,
    *,
    functions: Collection[str],
    registers: Collection[str],
    constructors: Collection[str],
) -> None:
    """Checks that the spec defines all that the manifest names. Enum members count as constructors."""
    mappings = {name.removesuffix("_forwards") for name in functions if name.endswith("_forwards")}
    names = manifest.registers
    targets = {*registers, *filter(None, [names.zero])}
    for kind, known, uses in (
        ("function", functions, _functions(manifest)),
        ("mapping", mappings, _mappings(manifest)),
        ("register", registers, [("registers.pc", names.pc), ("registers.next_pc", names.next_pc)]),
        ("register", registers, [("registers.selectors", name) for name in names.selectors or ()]),
        ("register", targets, [(f"registers.aliases.{a}", name) for a, name in names.aliases.items()]),
        ("register", {*targets, *names.aliases}, _registers(manifest)),
        ("constructor", constructors, _constructors(manifest)),
    ):
        for key, name in uses:
            if name is not None and name not in known:
                hint = suggestion(name, known)
                raise ManifestError(f"{origin}: `{key}`: the spec has no {kind} `{name}`{hint}")


_Uses: TypeAlias = Iterator[tuple[str, str | None]]


def _functions(manifest: Manifest) -> _Uses:
    for key in ("execute", "reset", "trap", "undecodable", "step"):
        yield f"entry.{key}", getattr(manifest.entry, key)
    for test, answer in manifest.footprints.ordinary_memory.items():
        yield "footprints.ordinary_memory", test
        yield f"footprints.ordinary_memory.{test}", answer if isinstance(answer, str) else None
    if variable := manifest.variable_length:
        yield from (("variable_length.decode", variable.decode), ("variable_length.encode", variable.encode))
    for table, facts, keys in (
        ("registers.numbered", manifest.registers.numbered, ("read", "write")),
        ("retirement", manifest.retirement, ("translate", "device_load", "device_store", "trap")),
        ("traps", manifest.traps, ("last", "take_interrupt")),
        ("gdb", manifest.gdb, ("physical_address",)),
    ):
        yield from ((f"{table}.{key}", getattr(facts, key, None)) for key in keys)
    yield from (("registers.files.shape", file.shape) for file in manifest.registers.files)


def _mappings(manifest: Manifest) -> _Uses:
    yield "registers.numbered.names", getattr(manifest.registers.numbered, "names", None)
    yield "entry.assembly", manifest.entry.assembly
    for index, encoding in enumerate(manifest.encodings):
        yield f"encodings[{index}].mapping", encoding.mapping


def _registers(manifest: Manifest) -> _Uses:
    yield from (("registers.general", name) for name in manifest.registers.general)
    yield "registers.device_tree", manifest.registers.device_tree
    yield "registers.hart_id", manifest.registers.hart_id
    if facts := manifest.retirement:
        yield "retirement.privilege", facts.privilege
        yield from (("retirement.listed_as", name) for name in facts.listed_as)
    for name, line in manifest.traps.interrupts.items():
        yield from ((f"traps.interrupts.{name}", each) for each in (line.register, line.deadline))
    yield "registers.memory_map", manifest.registers.memory_map
    yield from (("registers.assumed", name) for name in manifest.registers.assumed)
    yield from (("footprints.assumed", name) for name in manifest.footprints.assumed)
    if elf := manifest.elf:
        yield from (("elf.entry_registers", name) for name in elf.entry_registers)
        if elf.descriptor:
            yield from (("elf.descriptor.registers", name) for name in elf.descriptor.registers)
    if linux := manifest.linux:
        yield from ((f"linux.{key}", getattr(linux, key)) for key in ("number", "result", "stack_pointer"))
        yield from (("linux.arguments", name) for name in linux.arguments)
        if linux.error_flag:
            yield "linux.error_flag.register", linux.error_flag.register


def _constructors(manifest: Manifest) -> _Uses:
    yield "entry.retired", manifest.entry.retired
    yield from (("retirement.levels", name) for name in getattr(manifest.retirement, "levels", ()))
    yield from (("accesses", name) for name in manifest.accesses)
    yield from (("barriers", name) for name in manifest.barriers)
    if manifest.linux:
        yield "linux.exception", manifest.linux.exception
