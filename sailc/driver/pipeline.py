"""The stages in order: read, type-check, lower, and then emit or interpret."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from sailc import passes
from sailc.diagnostics import Diagnostic, Source
from sailc.driver.decodable import decoding_warnings
from sailc.driver.inputs import Inputs, read_inputs
from sailc.driver.observe import observe
from sailc.driver.request import Form, Progress, Request, ignore_progress
from sailc.driver.signatures import check_signatures
from sailc.footprints.order import order_warnings
from sailc.passes.pipeline import roomy
from sailc.typecheck import Options, typecheck
from sailrt import ir
from sailrt.manifest import check_names, parse_manifest
from sailrt.model import Model

if TYPE_CHECKING:
    from sailc.emit.package.reuse import Written

__all__ = ["STAGES", "Compiled", "check", "emit", "load", "lower"]

STAGES = ("typecheck", *(stage.name for stage in passes.PASSES))

_READ, _CHECKED, _LOWERED = 0.05, 0.45, 0.65
"""Roughly how much of a compile is done after each stage."""


@dataclass(frozen=True)
class Compiled:
    program: ir.Program
    warnings: tuple[Diagnostic, ...]
    manifest_text: str | None
    sources: tuple[Source, ...]
    """Every file that the program was made from."""
    compiled_externs: Mapping[str, str]


def check(request: Request, progress: Progress = ignore_progress) -> Compiled:
    """Only finds the mistakes. What would come from a configuration may stay unknown."""
    return _check(request, progress, check_only=True)


def lower(request: Request, progress: Progress = ignore_progress, until: str | None = None) -> Compiled:
    """The final IR, or the IR after one of `STAGES`."""
    checked = _check(request, progress, check_only=False)
    if until == STAGES[0]:
        return checked
    progress("lowering", _CHECKED)
    lowered = replace(checked, program=passes.lower(checked.program, until))
    if until is None and lowered.manifest_text is not None:
        isa = lowered.program, parse_manifest(lowered.manifest_text), lowered.sources
        return replace(lowered, warnings=(*lowered.warnings, *decoding_warnings(*isa), *order_warnings(*isa)))
    return lowered


def emit(
    lowered: Compiled,
    progress: Progress = ignore_progress,
    *,
    written: dict[str, Written] | None = None,
    jobs: int = 1,
) -> dict[str, str]:
    """The text of each file of the package. `written` and `jobs` are as for `emit_package`."""
    from sailc.emit import emit_package  # libcst is slow to import, and only this needs it.

    progress("emitting", _LOWERED)
    return emit_package(
        lowered.program,
        lowered.manifest_text,
        lambda part: progress("emitting", _LOWERED + (1 - _LOWERED) * part),
        written=written,
        jobs=jobs,
        compiled_externs=lowered.compiled_externs,
    )


def load(lowered: Compiled, form: Form, progress: Progress = ignore_progress) -> Model:
    """A model to run in this process, with nothing written to disk."""
    if form == "interpreter":
        from sailc.interpreter import interpret

        return interpret(lowered.program)
    from sailc.emit import load_package

    return load_package(emit(lowered, progress))


def _check(request: Request, progress: Progress, *, check_only: bool) -> Compiled:
    share = (1 if check_only else _CHECKED) - _READ
    with roomy():
        progress("reading", 0)
        inputs = read_inputs(request)
        hosted = inputs.manifest.host_externs if inputs.manifest else ()
        options = Options(
            config=inputs.config,
            instantiated=request.instantiated,
            flags=request.flags,
            check_only=check_only,
            host_externs=frozenset([*hosted, *request.host_externs]),
            progress=lambda done, total: progress("checking", _READ + share * done / total),
        )
        with inputs.platform.judging_fit() if inputs.platform else nullcontext():
            checked = typecheck(inputs.spec, options)
            _check_manifest(inputs, checked.program)
        program = observe(checked.program, inputs.manifest.observed if inputs.manifest else ())
    manifest_text = inputs.manifest_source.text if inputs.manifest_source else None
    return Compiled(program, checked.warnings, manifest_text, inputs.sources, checked.compiled_externs)


def _check_manifest(inputs: Inputs, program: ir.Program) -> None:
    if not (inputs.manifest and inputs.manifest_source):
        return
    constructors: list[str] = []
    for definition in program.types.values():
        if isinstance(definition, ir.EnumDef):
            constructors += definition.members
        elif isinstance(definition, ir.UnionDef):
            constructors += [variant.name for variant in definition.variants]
    check_names(
        inputs.manifest,
        inputs.manifest_source.path,
        functions=program.functions,
        registers=[name for name, item in program.globals.items() if isinstance(item, ir.Register)],
        constructors=constructors,
    )
    check_signatures(inputs.manifest, inputs.manifest_source.path, program)
