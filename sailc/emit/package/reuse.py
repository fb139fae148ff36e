"""Keep the modules that an edit has left as they were.

A module's text follows from its own definitions, from the headers of those that it mentions, and from the
package's types and registers. A digest of those is its *key*. Translation must read nothing else: above all,
not the body or the location of a definition in another module.

Translation also asks for names, which the package hands out as it goes. A module that is kept asks again in
the same order, and must get the same answers.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from hashlib import sha256
from typing import Any, TypedDict, TypeVar

from sailc.emit.naming.placement import Code, Group
from sailc.emit.translate.context import Package
from sailrt import ir
from sailrt.ir import codec
from sailrt.ir.traverse import walk

_Definition = TypeVar("_Definition", bound=ir.Definition)

_NOWHERE = ir.Location("", 0)


class Written(TypedDict):
    """A module, with what tells whether it still holds. It can be stored as JSON."""

    text: str
    key: str
    answers: Sequence[Sequence[Any]]
    """As `Symbols.take_answers` gives them."""
    calls_back: Sequence[str]
    """The later modules that it refers to."""


class Keys:
    def __init__(self, package: Package, stored: str) -> None:
        """`stored` is the text of the package's source program, which spares us encoding most of it again."""
        self._package = package
        self._lines = _lines(package.source, stored)
        parted = {name: each for name, each in package.program.functions.items() if each not in self._lines}
        rest = ir.Program({}, {}, parted, {})
        self._lines |= _lines(rest, codec.dumps(rest))
        self._common = _digest(_common(package))
        self._headers: dict[Code, str] = {}
        self._known: dict[Code, str] = {}

    def of(self, group: Group, contents: Sequence[Code]) -> str:
        for item in contents:
            if item not in self._known:
                self._known[item] = _digest(
                    [self._lines[item], self._header(item), *self._surroundings(item)]
                )
        return _digest([self._common, repr(group), *(self._known[item] for item in contents)])

    def _surroundings(self, item: Code) -> list[str]:
        program, labels = self._package.program, self._package.labels.built
        found = []
        for node in walk(item.body if isinstance(item, ir.Function) else item.value):
            if type(node) is ir.Call and node.name in program.functions:
                found.append(self._header(program.functions[node.name]))
            elif type(node) is ir.Global and isinstance(constant := program.globals[node.name], ir.Constant):
                found.append(self._header(constant))
            elif type(node) is ir.Match or type(node) is ir.Try:
                found += [labels.get(arm.location, "") for arm in node.arms if arm.location]
        return found

    def _header(self, item: Code) -> str:
        """All that one definition can tell of another."""
        if item not in self._headers:
            package, effects = self._package, self._package.effects
            shape: tuple[object, ...]
            if isinstance(item, ir.Function):
                shape = item.params, item.result, effects.yields(item.name), effects.raises(item.name)
            else:
                shape = item.type, item.name in effects.yielding_globals
            self._headers[item] = ascii([package.symbols.names[item], package.placement.homes[item], shape])
        return self._headers[item]


def _lines(program: ir.Program, stored: str) -> dict[ir.Definition, str]:
    """The line of the stored program that holds each definition."""
    tables = program.types, program.globals, program.functions, program.externs
    lines = [line.removesuffix(",") for line in stored.split("\n") if line.startswith("[")]
    return dict(zip((item for table in tables for item in table.values()), lines, strict=True))


def _common(package: Package) -> list[str]:
    """What any module may read."""
    program, symbols = package.program, package.symbols
    types = {name: _bare(item) for name, item in program.types.items()}
    for name, item in types.items():
        if isinstance(item, ir.UnionDef):
            types[name] = replace(item, variants=tuple(map(_bare, item.variants)))
    registers: dict[str, ir.Constant | ir.Register] = {
        name: replace(_bare(item), initial=ir.Literal(ir.UNIT, None))
        for name, item in program.globals.items()
        if isinstance(item, ir.Register)
    }
    externs = {name: _bare(item) for name, item in program.externs.items()}
    names = [
        name for owner, name in symbols.names.items() if not isinstance(owner, ir.Function | ir.Constant)
    ]
    fields = [constructor.fields for constructor in symbols.constructors.values()]
    return [
        codec.dumps(ir.Program(types, registers, {}, externs)),
        ascii([names, fields, symbols.fields, sorted(symbols.origins.items())]),
    ]


def _bare(definition: _Definition) -> _Definition:
    return replace(definition, location=_NOWHERE, doc=None)


def _digest(parts: Sequence[str]) -> str:
    return sha256("\0".join(parts).encode(errors="surrogatepass")).hexdigest()
