"""Check that what a manifest names has the type that the runtime will call it with."""

from __future__ import annotations

from collections.abc import Iterator

from sailrt import ir
from sailrt.manifest import Manifest, ManifestError

__all__ = ["check_signatures"]

_Faults = Iterator[tuple[str, str]]
"""A key of the manifest, and what is wrong with its value."""


def check_signatures(manifest: Manifest, origin: str, program: ir.Program) -> None:
    """The program must define every name. A width that is not known yet is taken to be right."""
    for faults in (_entry_points, _mappings, _variable_length, _counters, _system, _ordinary_memory):
        for key, fault in faults(manifest, program):
            raise ManifestError(f"{origin}: `{key}`: {fault}")


def _entry_points(manifest: Manifest, program: ir.Program) -> _Faults:
    for key, takes, gives, signature in (
        ("execute", ir.NamedType, None, "instruction -> unit"),
        ("reset", None, None, "unit -> unit"),
        ("trap", ir.NamedType, ir.BOOL, "exception -> bool"),
        ("undecodable", ir.BitsType, None, "bits(n) -> exception"),
        ("step", None, ir.BOOL, "unit -> bool"),
    ):
        if (name := getattr(manifest.entry, key)) is None:
            continue
        function = program.functions[name]
        taken = [type(param.type) for param in function.params]
        if taken != ([takes] if takes else []) or gives not in (None, function.result):
            yield f"entry.{key}", f"`{name}` ({function.location}) must have the type `{signature}`"


def _mappings(manifest: Manifest, program: ir.Program) -> _Faults:
    instruction = program.functions[manifest.entry.execute].params[0].type
    assert isinstance(instruction, ir.NamedType)
    uses: list[tuple[str, str | None, ir.Type]] = [("entry.assembly", manifest.entry.assembly, ir.STRING)]
    for index, encoding in enumerate(manifest.encodings):
        uses.append((f"encodings[{index}]", encoding.mapping, ir.BitsType(encoding.bits)))
    for key, name, right in uses:
        if name is None:
            continue
        function = program.functions[f"{name}_forwards"]
        is_open = isinstance(right, ir.BitsType) and function.result == ir.BitsType(None)
        if [param.type for param in function.params] != [instruction] or not (
            is_open or function.result == right
        ):
            wanted = f"bits({right.width})" if isinstance(right, ir.BitsType) else "string"
            yield key, f"`{name}` ({function.location}) must have the type `{instruction.name} <-> {wanted}`"


def _variable_length(manifest: Manifest, program: ir.Program) -> _Faults:
    if manifest.variable_length is None:
        return
    instruction, code = program.functions[manifest.entry.execute].params[0].type, ir.ListType(ir.BitsType(8))
    decoded = ir.NamedType("option", (ir.TupleType((instruction, code)),))
    for key, takes, gives, signature in (
        ("decode", code, decoded, "list(bits(8)) -> option((instruction, list(bits(8))))"),
        ("encode", instruction, code, "instruction -> list(bits(8))"),
    ):
        function = program.functions[name := getattr(manifest.variable_length, key)]
        if [param.type for param in function.params] != [takes] or function.result != gives:
            yield f"variable_length.{key}", f"`{name}` ({function.location}) must have the type `{signature}`"


def _counters(manifest: Manifest, program: ir.Program) -> _Faults:
    names = manifest.registers
    pc, next_pc = (program.globals[name] for name in (names.pc, names.next_pc))
    if not isinstance(pc.type, ir.BitsType):
        yield "registers.pc", f"`{pc.name}` ({pc.location}) must be a bit vector"
    if next_pc is pc or next_pc.type != pc.type:
        yield "registers.next_pc", f"it must be a second register, of the type of `{pc.name}`"


def _system(manifest: Manifest, program: ir.Program) -> _Faults:
    numbered, facts, traps = manifest.registers.numbered, manifest.retirement, manifest.traps
    for key, name, arities, gives, signature in (
        ("registers.numbered.read", numbered and numbered.read, [1], ir.BitsType, "bits(n) -> bits(m)"),
        ("registers.numbered.write", numbered and numbered.write, [2], object, "(bits(n), bits(m)) -> ..."),
        ("retirement.translate", facts and facts.translate, range(1, 99), object, "(address, ...) -> ..."),
        ("traps.last", traps.last, [0], ir.TupleType, "unit -> (bool, int, bits(n))"),
        ("traps.take_interrupt", traps.take_interrupt, [0], type(ir.BOOL), "unit -> bool"),
    ):
        function = program.functions[name] if name else None
        if function and not (len(function.params) in arities and isinstance(function.result, gives)):
            yield key, f"`{name}` ({function.location}) must have the type `{signature}`"


def _ordinary_memory(manifest: Manifest, program: ir.Program) -> _Faults:
    for name, answer in manifest.footprints.ordinary_memory.items():
        test, key = program.functions[name], f"footprints.ordinary_memory.{name}"
        if isinstance(answer, str):
            if (function := program.functions[answer]).params or function.result != test.result:
                yield key, f"`{answer}` ({function.location}) must take `unit`, and give what `{name}` gives"
        elif test.result != ir.BOOL:
            yield key, f"`{name}` ({test.location}) gives no `bool`; name a function that gives its answer"
