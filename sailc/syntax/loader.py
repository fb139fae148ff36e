"""Turn Sail files and project files into one `Spec`."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from sailc.diagnostics import SailError, Source, error
from sailc.sources import normalise
from sailc.syntax import project, tree
from sailc.syntax.build.definitions import Implementation, OutcomeDraft
from sailc.syntax.preprocess import FEATURES, TARGET, Preprocessor
from sailc.syntax.project_parser import Declaration, Variable, parse_project
from sailrt.errors import suggestions

STANDARD_LIBRARY = Path(__file__).parent.parent / "stdlib"
PROJECT_SUFFIX = ".sail_project"

_IMPLEMENTATIONS = (TARGET, "c", "interpreter")
"""The targets whose `impl` of an outcome suits us, in order of preference."""


def load_spec(
    paths: Sequence[Path],
    *,
    library: Path | None = None,
    defines: Iterable[str] = (),
    variables: Mapping[str, str | bool] | None = None,
    modules: Iterable[str] | None = None,
    glue: Callable[[Sequence[tree.Definition], set[str]], Sequence[Path]] = lambda _read, _symbols: (),
) -> tree.Spec:
    """Read Sail files in order. Project files among them form one project, read where the first stands.

    `variables` sets the project's variables, and `modules` narrows it to those and what they require.
    The files that `glue` gives come last, and may lie anywhere without changing the names of the others.
    It sees the definitions before them, and may add to the symbols of `$ifdef`.
    """
    projects = [path for path in paths if path.suffix.lower() == PROJECT_SUFFIX]
    root = _common_folder(projects or paths)
    preprocessor = Preprocessor(root, library or STANDARD_LIBRARY, {*FEATURES, *defines})
    chosen = _load_project([preprocessor.read(path) for path in projects], variables or {}, modules)

    def own() -> Iterator[list[tree.Definition]]:
        for path in paths:
            # Wherever a file lies beside a project, it leaves no trace of that in the names of modules.
            is_within = path in projects or Path(os.path.abspath(path)).is_relative_to(root)
            preprocessor.root = root if is_within else _common_folder([path])
            if path not in projects:
                yield list(preprocessor.expand(preprocessor.read(path)))
            elif path is projects[0]:
                for module in chosen.values():
                    files = (preprocessor.expand(preprocessor.read(*file)) for file in module.files)
                    yield [_place(definition, module.name) for file in files for definition in file]

    def expand() -> Iterator[tree.Definition]:
        parts = list(own())
        if projects:
            parts = _extended(parts, paths.index(projects[0]) + len(chosen))
        yield from (read := [definition for part in parts for definition in part])
        for path in (last := glue(read, preprocessor.symbols)):
            preprocessor.root = _common_folder(last)
            yield from preprocessor.expand(preprocessor.read(path))

    spec = _assemble(preprocessor, expand, chosen)
    if projects:
        spec.requires[""] = frozenset(chosen)
    return spec


def parse_text(text: str, name: str = "test.sail", *, library: Path | None = None) -> tree.Spec:
    """Read a spec from a string, as if it were a file in the current folder."""
    preprocessor = Preprocessor(Path(), library or STANDARD_LIBRARY, set(FEATURES))
    return _assemble(preprocessor, lambda: preprocessor.expand(Source(name, name, normalise(text))), {})


def _extended(parts: list[list[tree.Definition]], first_loose: int) -> list[list[tree.Definition]]:
    """A file after a project goes before the module that ends what it has a clause for.

    The files between the project and that one go with it, since it may need them.
    """
    project, loose = parts[:first_loose], parts[first_loose:]
    ends = {each.name.name: at for at, part in enumerate(project) for each in part if type(each) is tree.End}
    places: list[int] = []
    for file in reversed(loose):
        ended = (ends[name] for name in map(_clause_of, file) if name in ends)
        places.insert(0, min([*ended, *places[:1], len(project)]))
    for place, file in reversed(list(zip(places, loose, strict=True))):
        project.insert(place, file)
    return project


def _clause_of(definition: tree.Definition) -> str | None:
    match definition:
        case tree.UnionClause(union=name) | tree.EnumClause(enum=name):
            return name.name
        case tree.FunctionClause(name=name) | tree.MappingClause(name=name):
            return name.name
    return None


def _common_folder(paths: Sequence[Path]) -> Path:
    return Path(os.path.commonpath([os.path.abspath(path.parent) for path in paths]))


def _load_project(
    sources: Sequence[Source], settings: Mapping[str, str | bool], wanted: Iterable[str] | None
) -> dict[str, project.Module]:
    items: list[Variable | Declaration] = []
    for source in sources:
        items += parse_project(source, 0, len(source.text))
    declared = [item.name for item in items if isinstance(item, Variable)]
    for name in settings:
        if name not in declared and not any(f"${name}" in source.text for source in sources):
            raise error(None, f"the project has no variable `{name}`", *suggestions(name, declared))
    modules = project.resolve(items, settings)
    return modules if wanted is None else project.select(modules, wanted)


def _assemble(
    preprocessor: Preprocessor,
    expand: Callable[[], Iterable[tree.Definition]],
    modules: dict[str, project.Module],
) -> tree.Spec:
    try:
        definitions = list(expand())
    except SailError as fatal:
        raise SailError([*preprocessor.faults, *fatal.diagnostics]) from None
    if preprocessor.faults:
        raise SailError(preprocessor.faults)
    definitions = [
        _finish(found, preprocessor.target_sets) for found in _inline_modules(definitions, modules)
    ]
    requires = {name: frozenset(module.requires) for name, module in modules.items()}
    return tree.Spec(definitions, requires, list(preprocessor.sources.values()))


def _place(definition: tree.Definition, module: str | None) -> tree.Definition:
    # The library belongs to no module: its include guards would hide it from all but the first.
    if module and not definition.span.source.in_library:
        definition.module = module
    return definition


def _inline_modules(
    definitions: Iterable[tree.Definition], modules: dict[str, project.Module]
) -> Iterator[tree.Definition]:
    """Carry out `$project#`, which adds to `modules`, and `$start_module#` and `$end_module#`."""
    current = None
    for definition in definitions:
        match definition:
            case tree.Directive(span, "project#", text):
                modules |= project.resolve(parse_project(span.source, span.end - len(text), span.end), {})
            case tree.Directive(span, "start_module#", name):
                current = project.find(modules, name, span).name
            case tree.Directive(_, "end_module#"):
                current = None
            case _:
                yield _place(definition, current)


def _finish(definition: tree.Definition, target_sets: Mapping[str, list[str]]) -> tree.Definition:
    """Give an outcome the `impl` clauses of the target that suits us best."""
    if isinstance(definition, Implementation):
        raise error(definition.span, "`impl` may stand only inside an outcome")
    if not isinstance(definition, OutcomeDraft):
        return definition
    vals: list[tree.Val] = []
    cases: dict[str, list[tree.Case]] = {}
    for inner in definition.body or ():
        if isinstance(inner, tree.Val):
            vals.append(inner)
        elif isinstance(inner, Implementation):
            for target in target_sets.get(inner.target, [inner.target]):
                cases.setdefault(target, []).append(inner.case)
        elif not isinstance(inner, tree.Directive):
            raise error(inner.span, "expected `val` or `impl` inside an outcome")
    return tree.Outcome(
        definition.span,
        definition.name,
        definition.scheme,
        definition.params,
        tuple(vals),
        next((tuple(cases[target]) for target in _IMPLEMENTATIONS if target in cases), ()),
        doc=definition.doc,
        attributes=definition.attributes,
        private=definition.private,
        module=definition.module,
    )
