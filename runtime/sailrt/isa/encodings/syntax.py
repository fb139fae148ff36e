"""Print several instructions in step, to see which parts of their text are the same.

Of a mapping's clauses, the first that takes them all is followed. That passes over the aliases, each of
which takes only some.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from sailrt import ir
from sailrt.isa.fragments import Fragment
from sailrt.isa.mappings import Mappings
from sailrt.manifest import constructor_name
from sailrt.partial.logic import TooHard

__all__ = ["Part", "printed_parts", "sole_operand"]

_SEPARATOR = re.compile(r"[ ,()\[\]{}]")


class Part(NamedTuple):
    """Each sequence has an item for each instruction."""

    texts: Sequence[str]
    ways: Sequence[Hashable] | None = None
    """Where no one way prints them all, the way that each takes."""


def printed_parts(mappings: Mappings, instructions: Sequence[Any]) -> list[Part]:
    try:
        return _call(mappings, f"{mappings.assembly}_forwards", [[each] for each in instructions], True)
    except TooHard:
        words = ((mappings.text(each) or "").partition(" ") for each in instructions)
        return [Part(texts) for texts in zip(*words, strict=True)]


def sole_operand(mappings: Mappings, instruction: Any) -> str:
    """What the assembly mapping calls the constructor's only argument; or nothing."""
    library = mappings.library()
    printer = library.functions.get(f"{mappings.manifest.entry.assembly}_forwards")
    arms = library.arms(printer.body, instruction) if printer and isinstance(printer.body, ir.Match) else ()
    for arm in arms:
        match arm.pattern:
            case ir.VariantPattern(variant, (ir.Bind(ir.Local(_, name, _, False)),)):
                if variant == constructor_name(instruction):
                    return name
    return ""


def _call(mappings: Mappings, name: str, arguments: Iterable[Sequence[Any]], is_all: bool) -> list[Part]:
    library = mappings.library()
    function = library.functions[name]
    runs = [
        Fragment(library, mappings.state, dict(zip(function.params, each, strict=True))) for each in arguments
    ]
    return _Printer(mappings, runs).parts(function.body, is_all)


class _Printer:
    def __init__(self, mappings: Mappings, runs: list[Fragment]) -> None:
        self._mappings, self._runs = mappings, runs
        self._definitions: dict[ir.Expr, ir.Expr] = {}

    def parts(self, expr: ir.Expr, is_all: bool = False) -> list[Part]:
        """`is_all` says that the expression gives the whole text, and so is more than one operand."""
        match expr := self._definitions.get(expr, expr):
            case ir.Literal(value=str(text)):
                return [Part([text] * len(self._runs))]
            case ir.Primitive(_, "concat_str" | "concat_bytes", (left, right)):
                return self.parts(left) + self.parts(right)
            case ir.Block(_, steps, result):
                for run in self._runs:
                    for step in steps:
                        run.bind(step.pattern, run.evaluate(step.value))
                self._define(steps)
                return self.parts(result, is_all)
            case ir.If(_, condition, then, otherwise):
                ways = self._values(condition)
                if len(set(ways)) > 1:
                    return [Part(self._values(expr), ways)]
                return self.parts(then if ways[0] else otherwise, is_all)
            case ir.Match():
                return self._match(expr, is_all)
        texts = self._values(expr)
        is_compound = len(set(texts)) > 1 and (is_all or any(map(_SEPARATOR.search, texts)))
        if is_compound and isinstance(expr, ir.Call) and expr.name in self._mappings.library().functions:
            return _call(self._mappings, expr.name, (run.each(expr.args) for run in self._runs), is_all)
        return [Part(texts)]

    def _match(self, match: ir.Match, is_all: bool) -> list[Part]:
        subjects, library = self._values(match.subject), self._mappings.library()
        ways: list[ir.Arm | None] = [None] * len(subjects)
        possible = {arm for subject in subjects for arm in library.arms(match, subject)}
        for arm in filter(possible.__contains__, match.arms):
            taken = [run.takes(arm, subject) for run, subject in zip(self._runs, subjects, strict=True)]
            if all(taken):
                self._define(arm.guards)
                return self.parts(arm.body, is_all)
            ways = [arm if takes else way for takes, way in zip(taken, ways, strict=True)]
        return [Part(self._values(match), ways)]

    def _values(self, expr: ir.Expr) -> list[Any]:
        return [run.evaluate(expr) for run in self._runs]

    def _define(self, steps: Iterable[ir.Guard]) -> None:
        for step in steps:
            match step:
                case ir.Let(ir.Bind(local, None), value) if local.type == ir.STRING:
                    self._definitions[local] = value
