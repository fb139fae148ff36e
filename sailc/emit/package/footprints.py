"""A package's `footprints.py`: for each constructor, `execute` with nothing left but its dependencies.

    def footprint_Store(draft: Draft, size: int, rs2: int, rs1: int, offset: int) -> Footprint:
        a = draft.read(X1_TO_X31[rs1 - 1]) if rs1 != 0 else NOTHING
        b = draft.read(X1_TO_X31[rs2 - 1]) if rs2 != 0 else NOTHING
        draft.store(Plain, size, a, b)
        return draft.finish()

A constructor that has no function here gets its footprints from the IR at run time.
"""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from functools import reduce
from string import ascii_lowercase
from typing import Any

from sailc.emit.naming.annotations import Annotations, generic
from sailc.emit.naming.spelling import Namer
from sailc.emit.package.footprint_terms import Globals, Values
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.python.imports import imports
from sailc.emit.python.printing import print_module
from sailc.emit.translate.context import Package
from sailc.footprints.forms import Form, forms
from sailrt.footprints.flows import Origins
from sailrt.footprints.recipe import ENDINGS, Call
from sailrt.footprints.table import MODULE
from sailrt.footprints.trace import Event
from sailrt.manifest import parse_manifest
from sailrt.partial.logic import Condition, TooHard

_RUNTIME = {
    "Footprint": "sailrt.footprints",
    **dict.fromkeys(("Draft", "NOTHING", "steers"), "sailrt.footprints.draft"),
}
_TABLE = "FOOTPRINTS"
_PURPOSE = (
    "The footprint of each instruction, derived from `execute`.",
    "Those of a constructor that is not here are derived from program.json when they are asked for.",
)
_ANSWERS = {"load": "loaded", "store": "stored", "exclusive_result": "succeeds"}
_NOTHING = py.Name("NOTHING")


def emit_footprints(package: Package, manifest_text: str) -> dict[str, str]:
    names = Globals(package)
    has_room = all(names.namer.is_free(name) for name in (*_RUNTIME, _TABLE))
    names.origins |= _RUNTIME
    functions: dict[str, py.Function] = {}
    for form in forms(package.source, parse_manifest(manifest_text)) if has_room else ():
        with suppress(TooHard):
            functions[form.variant.name] = _Writer(names, form).function()
    tables: py.Block = [
        py.Assign(name, py.Tuple([names.register(each) for each in registers]))
        for registers, name in names.tables.items()
    ]
    entries = [py.pair(names.symbols.variant(name), py.Name(each.name)) for name, each in functions.items()]
    annotation = generic("dict", py.Name("type"), generic("Callable", py.ELLIPSIS, py.Name("Footprint")))
    body: list[py.Block] = [tables]
    body += [[each] for each in functions.values()]
    body.append([py.Assign(py.Name(_TABLE), py.Dict(entries), annotation)])
    paragraphs = [text.documentation(*_PURPOSE), *imports(body, names.origins, f".{MODULE}"), *body]
    directives = ['# mypy: disable-error-code="attr-defined"'] * names.opens_unions
    return {f"{MODULE}.py": print_module(paragraphs, directives)}


class _Writer:
    def __init__(self, names: Globals, form: Form) -> None:
        self.names, self.form, self.terms = names, form, form.trace.terms
        self.namer = Namer(names.namer.taken, names.origins, [_TABLE])
        self.fields = [
            self.namer.fresh(name) for name in names.symbols.constructors[form.variant.name].fields
        ]
        self.draft = py.Name(self.namer.fresh("draft"))
        self.values = Values(names, self.terms, self.fields)
        self.known = form.exclusions()
        """What holds of the fields at this point of the function."""
        self.answers: dict[Event, tuple[py.Name, Condition]] = {}

    def function(self) -> py.Function:
        variant, types = self.form.variant, Annotations(self.names.symbols)
        params = [py.pair(py.Name(n), types.of(t)) for n, t in zip(self.fields, variant.fields, strict=True)]
        name = self.names.namer.fresh(f"footprint_{self.names.symbols.variant(variant.name).text}")
        return py.Function(
            name, [py.pair(self.draft, py.Name("Draft")), *params], py.Name("Footprint"), self.body()
        )

    def body(self) -> py.Block:
        terms = self.terms
        used = {event for call in self.form.calls for flow in call.flows for event, _ in flow}
        body: py.Block = []
        open_test: Condition = True
        for call in self.form.calls:
            given = terms.both(self.known, call.when)
            if given is False or (call.method == "branch" and not call.args[0]):
                continue
            test, expr = terms.minimise(call.when, self.known), self.call(call, given)
            if call.event and call.event in used:
                name = py.Name(self.namer.fresh(_ANSWERS.get(call.method) or self.letter()))
                self.answers[call.event] = name, call.when
                body.append(py.Assign(name, self.unless(test, expr)))
                open_test = True
                continue
            statement = py.Return(expr) if call.method in ENDINGS else py.Evaluate(expr)
            if test is True:
                body.append(statement)
            elif test is open_test and isinstance(body[-1], py.If):
                body[-1].body.append(statement)
            else:
                body.append(py.If(self.values.condition(test), [statement]))
            open_test = test
            if call.method in ENDINGS:
                self.known = terms.without(self.known, call.when)
        return body

    def letter(self) -> str:
        return next(
            (letter for letter in ascii_lowercase.replace("l", "") if self.namer.is_free(letter)), "read"
        )

    def call(self, call: Call, given: Condition) -> py.Expr:
        args = [self.argument(arg, given) for arg in call.args]
        options = {name: self.argument(value, given) for name, value in call.options.items()}
        args += [
            py.keyword(name, value) for name, value in options.items() if value not in (_NOTHING, py.TRUE)
        ]
        return py.call(py.attribute(self.draft, call.method), *args)

    def argument(self, value: Any, given: Condition) -> py.Expr:
        return self.flow(value, given) if type(value) is dict else self.values.of(value, given)

    def flow(self, origins: Origins, given: Condition) -> py.Expr:
        groups: dict[tuple[Condition, bool], list[py.Expr]] = defaultdict(list)
        for event, (name, is_made) in self.answers.items():
            matters = self.terms.both(given, is_made)
            for steering in (False, True):
                counts = origins.get((event, steering), False)
                if self.terms.both(counts, matters) is not False:
                    groups[self.terms.minimise(counts, matters), steering].append(name)
        parts = [
            self.unless(test, py.call("steers", _joined(names)) if steering else _joined(names))
            for (test, steering), names in groups.items()
        ]
        return _joined(parts) if parts else _NOTHING

    def unless(self, test: Condition, flow: py.Expr) -> py.Expr:
        return flow if test is True else py.conditional(self.values.condition(test), flow, _NOTHING)


def _joined(flows: list[py.Expr]) -> py.Expr:
    return reduce(lambda left, right: py.binary(left, "|", right), flows)
