"""The files of a package. docs/packages.md describes them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence

from sailc.emit.package import datatypes, machine, modules
from sailc.emit.package.footprints import emit_footprints
from sailc.emit.package.reuse import Keys, Written
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.python.imports import imports
from sailc.emit.python.printing import print_module
from sailc.emit.translate.context import Form, Package
from sailc.passes.pipeline import roomy
from sailrt import ir
from sailrt.ir import codec
from sailrt.package import FORMAT

_MANIFEST = "isa.toml"


def emit_package(
    program: ir.Program,
    manifest_text: str | None = None,
    progress: Callable[[float], object] = lambda _: None,
    *,
    written: dict[str, Written] | None = None,
    jobs: int = 1,
    compiled_externs: Mapping[str, str] | None = None,
) -> dict[str, str]:
    """The text of each file, by its path within the package. The program is what `lower` gives.

    `progress` hears, now and then, what fraction of the code is written. `written` has the modules of an
    earlier run of this very compiler, of which those that still hold are kept; it is given the new ones.
    The text is the same with any of those, and with any number of `jobs`.
    """
    with roomy():
        package, stored = Package(program), codec.dumps(program)
        keys = Keys(package, stored) if written is not None else None
        code = modules.Subpackages(package, keys, {} if written is None else written)
        if jobs > 1:
            code.prepare(jobs, progress)
        told = progress if jobs == 1 else lambda _: None
        files = dict(_files(package, code, told, manifest_text is not None, compiled_externs or {}))
        files["program.json"] = stored
        if manifest_text is not None:
            files[_MANIFEST] = manifest_text
            files |= emit_footprints(package, manifest_text)
    return dict(sorted(files.items()))


def _files(
    package: Package,
    code: modules.Subpackages,
    progress: Callable[[float], object],
    has_manifest: bool,
    compiled_externs: Mapping[str, str],
) -> Iterator[tuple[str, str]]:
    def file(
        name: str, purpose: str, body: Sequence[py.Block], origins: Mapping[str, str]
    ) -> tuple[str, str]:
        return f"{name}.py", print_module(
            [text.documentation(purpose), *imports(body, origins, f".{name}"), *body]
        )

    for done, form in enumerate(Form):
        for path, printed, fraction in code.files(form):
            progress((done + fraction) / len(Form))
            yield path, printed
    origins = package.symbols.origins
    yield file(
        "registers", "The registers, as effects and `ref` name them.", machine.registers(package), origins
    )
    yield file("state", "What the direct form acts on.", machine.state(package), origins)
    yield file("datatypes", "The enums, structs and unions.", datatypes.datatypes(package.symbols), origins)
    own = {"package_model": "sailrt.package", "REGISTERS": ".registers", "State": ".state"}
    yield file("model", "The program, as the runtime sees it.", machine.model(package, compiled_externs), own)
    check = py.Assign(py.Name("FORMAT"), py.call("require_format", text.integer(FORMAT)))
    yield file(
        "_format",
        "Refuses a runtime that cannot run this package.",
        [[check]],
        {"require_format": "sailrt.package"},
    )
    yield "__init__.py", _init(has_manifest=has_manifest)
    yield "py.typed", ""


def _init(*, has_manifest: bool) -> str:
    exported = ["FORMAT", *(["ISA"] if has_manifest else []), "MODEL"]
    manifest = py.call(
        py.Attribute(py.call("Path", py.Name("__file__")), "with_name"), text.string(_MANIFEST)
    )
    paragraphs: list[py.Block] = [
        text.documentation("A compiled Sail specification."),
        [py.Import("pathlib", ["Path"])] if has_manifest else [],
        [py.Import("sailrt", ["Isa"])] if has_manifest else [],
        [py.Import("._format", ["FORMAT"]), py.Import(".model", ["MODEL"])],
        [py.Assign(py.Name("__all__"), py.List([text.string(name) for name in exported]))],
        [py.Assign(py.Name("ISA"), py.call("Isa", py.Name("MODEL"), manifest))] if has_manifest else [],
    ]
    return print_module(paragraphs)
