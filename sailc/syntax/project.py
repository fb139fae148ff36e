"""The modules of a project: their files, what each may use, and the order in which to read them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from sailc.diagnostics import Span, error
from sailc.syntax.project_parser import (
    Clause,
    Declaration,
    Expression,
    Only,
    Value,
    Variable,
    Variables,
    text_of,
)
from sailrt.errors import suggestions


@dataclass(eq=False)
class Module:
    span: Span
    name: str
    files: list[tuple[Path, Span]] = field(default_factory=list)
    family: list[str] = field(default_factory=list)
    """Itself and the modules inside it."""
    requires: set[str] = field(default_factory=set)
    """Those that it names, those that the modules around it name, and the modules around it."""
    follows: set[str] = field(default_factory=set)


_Link = tuple[str, str | Only, Span]
"""`requires`, `after` or `before`, and the module that it names."""


def resolve(items: Sequence[Variable | Declaration], settings: Mapping[str, str | bool]) -> dict[str, Module]:
    """Every module, in the order of reading. `settings` overrides the variables' defaults."""
    variables = _variables([item for item in items if isinstance(item, Variable)], settings)
    modules: dict[str, Module] = {}
    links: dict[str, list[_Link]] = {}

    def declare(declaration: Declaration, folder: Path, inherited: list[_Link]) -> Module:
        span, name, entries = declaration
        if name in modules:
            raise error(span, f"the module `{name}` is declared twice", f"first at {modules[name].span}")
        module = modules[name] = Module(span, name, family=[name])
        links[name] = list(inherited)
        clauses = [entry for entry in entries if isinstance(entry, Clause)]
        for clause in clauses:
            if clause.keyword == "directory":
                folder /= text_of(clause.values[0], variables)
        for clause in clauses:
            for value, where in _evaluate(clause.values, variables):
                if clause.keyword in ("requires", "after", "before"):
                    links[name].append((clause.keyword, value, where))
                elif isinstance(value, Only):
                    raise error(where, "expected a file name")
                elif clause.keyword == "files":
                    module.files.append((folder / value, where))
        for entry in entries:
            if isinstance(entry, Declaration):
                module.family += declare(entry, folder, [*links[name], ("requires", Only(name), span)]).family
        return module

    for item in items:
        if isinstance(item, Declaration):
            declare(item, Path(item.span.source.path).parent, [])
    for name, module in modules.items():
        for link in links[name]:
            _link(module, link, modules)
    return _in_order(modules)


def select(modules: Mapping[str, Module], names: Iterable[str]) -> dict[str, Module]:
    """The named modules with those inside them, and all that these require."""
    wanted = [member for name in names for member in find(modules, name, None).family]
    chosen: set[str] = set()
    while wanted:
        name = wanted.pop()
        if name not in chosen:
            chosen.add(name)
            wanted += modules[name].requires
    return {name: module for name, module in modules.items() if name in chosen}


def find(modules: Mapping[str, Module], name: str, wanted_at: Span | None) -> Module:
    if name not in modules:
        raise error(wanted_at, f"unknown module `{name}`", *suggestions(name, modules))
    return modules[name]


def _variables(declared: Sequence[Variable], settings: Mapping[str, str | bool]) -> Variables:
    variables: dict[str, Value] = {}
    for span, name, default in declared:
        if name in variables:
            raise error(span, f"the variable `{name}` is declared twice")
        variables[name] = settings[name] if name in settings else default.evaluate({**variables, **settings})
    return {**variables, **settings}


def _evaluate(expressions: Iterable[Expression], variables: Variables) -> Iterator[tuple[str | Only, Span]]:
    for expression in expressions:
        pending = [expression.evaluate(variables)]
        while pending:
            match pending.pop():
                case list(items):
                    pending += reversed(items)
                case bool():
                    raise error(expression.span, "expected a name, found a boolean")
                case value:
                    yield value, expression.span


def _link(module: Module, link: _Link, modules: Mapping[str, Module]) -> None:
    keyword, target, span = link
    if isinstance(target, Only):
        others = [find(modules, target.module, span).name]
    else:
        others = find(modules, target, span).family
    if keyword == "before":
        for other in others:
            modules[other].follows.add(module.name)
        return
    module.follows.update(others)
    if keyword == "requires":
        module.requires.update(others)


def _in_order(modules: Mapping[str, Module]) -> dict[str, Module]:
    """As written, but each after those that it must follow. Scattered clauses depend on this order."""
    position = {name: number for number, name in enumerate(modules)}
    ordered: dict[str, Module] = {}
    trail: list[str] = []

    def visit(name: str) -> None:
        if name in trail:
            cycle = " -> ".join([*trail[trail.index(name) :], name])
            raise error(modules[name].span, f"modules depend on each other in a cycle: {cycle}")
        trail.append(name)
        for earlier in sorted(modules[name].follows - {name}, key=position.__getitem__):
            if earlier not in ordered:
                visit(earlier)
        ordered[trail.pop()] = modules[name]

    for name in modules:
        if name not in ordered:
            visit(name)
    return ordered
