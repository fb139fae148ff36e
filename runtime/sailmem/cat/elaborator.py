"""Evaluate a cat model symbolically, to a graph: includes are read, names resolved and functions applied."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import reduce
from pathlib import Path
from typing import TypeAlias

from sailmem.cat.graph import EMPTY, Check, Graph, Node, Recursion, Sort, is_monotone
from sailmem.cat.syntax import Binding, Term, parse_model
from sailmem.core.errors import CatError
from sailmem.core.sources import read_source
from sailrt.errors import suggestion

LIBRARY = Path(__file__).parent / "library"
MODELS = Path(__file__).parent / "models"

_COHERENCE_FILES = {
    "cos.cat",
    "cos-opt.cat",
    "cos-no-opt.cat",
    "cos-ok-opt.cat",
    "ncos.cat",
    "cross.cat",
    "ncross.cat",
}
"""herd7's files that generate `co`, which here is an input."""
_OPTIMISED_COHERENCE_FILES = {"cos-opt.cat", "cos-ok-opt.cat"}

_LACKED_NAMES = {
    **dict.fromkeys(("linearisations", "generate_orders", "generate_cos", "cross"), "sets of relations"),
    **dict.fromkeys(("classes", "classes-loc", "partition", "map"), "sets of sets"),
    **dict.fromkeys(("tag2events", "tag2instrs", "tag2scope"), "tags"),
    **dict.fromkeys(("iico_data", "iico_ctrl", "iico_order", "rf-reg", "Rreg", "Wreg"), "register events"),
    **dict.fromkeys(("B", "BCC", "PoD", "BR"), "branch events"),
    "different-values": "relations on values",
}
_MOST_NODES, _MOST_STEPS, _DEEPEST_CALL = 20_000, 200_000, 50


@dataclass(frozen=True)
class Function:
    parameters: tuple[str, ...]
    body: Term | list[Term]
    """The statements of a procedure."""
    scope: Scope


Value: TypeAlias = Node | Function | tuple["Value", ...] | Callable[[Node], Node]
Scope: TypeAlias = dict[str, Value]


class Undefined(CatError):
    """What `try` catches."""


class Elaborator:
    def __init__(
        self, inputs: Mapping[str, Sort], search_path: tuple[Path, ...], variants: frozenset[str]
    ) -> None:
        self._search_path, self._variants = search_path, variants
        self.graph = Graph()
        self.checks: list[Check] = []
        self.scope: Scope = {name: self.graph.input(name, sort) for name, sort in inputs.items()}
        self.scope |= {"domain": self._projection("domain"), "range": self._projection("range")}
        self.included: set[Path] = set()
        self._steps = self._depth = 0

    def include(self, path: Path, scope: Scope) -> None:
        """As in herd7, a file is read only once."""
        if (identity := path.resolve()) not in self.included:
            self.included.add(identity)
            self.run(parse_model(read_source(path, CatError), str(path)), scope)

    # Statements

    def run(self, statements: Iterable[Term], scope: Scope) -> None:
        for statement in statements:
            match statement.form, statement.parts:
                case "let", (recursive, bindings):
                    scope |= self._bound(recursive, bindings, scope)
                case "check", (mode, negated, test, expression, name):
                    node = self._node(expression, scope, None if test == "empty" else "relation")
                    name = name or f"{test} at line {statement.line}"
                    flag = {"flag": name, "undefined_unless": "*undef*", "assert": f"failed-{name}"}.get(mode)
                    self.checks.append(Check(name, test, negated != (mode == "flag"), node, flag))
                case "include", (name,):
                    self._include(name, statement, scope)
                case "procedure", (name, parameters, body):
                    scope[name] = Function(parameters, body, dict(scope))
                case "call", (name, argument, _):
                    procedure = self._look_up(name, statement, scope)
                    if not isinstance(procedure, Function) or isinstance(procedure.body, Term):
                        raise statement.error(f"`{name}` is not a procedure")
                    self.run(
                        procedure.body, procedure.scope | self._matched(procedure.parameters, argument, scope)
                    )
                case "if", (condition, chosen, otherwise):
                    self.run(chosen if self._holds(condition) else otherwise, scope)
                case "with", (name, _):
                    hint = '; `co` is built in, or `include "cos.cat"`' if name == "co" else ""
                    raise statement.lacked(f"`with ... from`{hint}")

    def _include(self, name: str, statement: Term, scope: Scope) -> None:
        if name in _COHERENCE_FILES:
            if name in _OPTIMISED_COHERENCE_FILES:
                self.include(LIBRARY / "coherent.cat", scope)
            return
        if name == "stdlib.cat":
            return
        herd = [Path(os.environ["HERDLIB"])] if os.environ.get("HERDLIB") else []
        for folder in (Path(statement.file).parent, *self._search_path, *herd, LIBRARY, MODELS):
            if "\0" not in name and len(name) < 256 and (folder / name).is_file():
                return self.include(folder / name, scope)
        raise statement.error(f"there is no file `{name}` beside this one, in $HERDLIB, or built in")

    def _bound(self, recursive: bool, bindings: list[Binding], scope: Scope) -> Scope:
        if recursive and any(binding.value.form != "fun" for binding in bindings):
            return self._recursive(bindings, scope)
        bound: Scope = {}
        for names, value in bindings:
            for name, each in self._matched(names, value, scope).items():
                if isinstance(each, Node) and each.sort:
                    each = self.graph.node("rule", each.sort, each, name=name)
                bound[name] = each
        for function in bound.values() if recursive else ():
            assert isinstance(function, Function)
            function.scope.update(bound)
        return bound

    def _recursive(self, bindings: list[Binding], scope: Scope) -> Scope:
        """Whether each is a set or a relation shows only in its use, so relations are tried first."""
        try:
            return self._solved(bindings, scope, "relation")
        except CatError as error:
            try:
                return self._solved(bindings, scope, "set")
            except CatError:
                raise error from None

    def _solved(self, bindings: list[Binding], scope: Scope, sort: Sort) -> Scope:
        recursion = Recursion()
        for names, value in bindings:
            if len(names) != 1:
                raise value.error("`let rec` cannot take a tuple apart")
            unknown = Node("unknown", sort, name=names[0], recursion=recursion)
            unknown.unknowns = frozenset([unknown])
            recursion.unknowns.append(unknown)
        inner = scope | {unknown.name: unknown for unknown in recursion.unknowns}
        recursion.bodies = [self._node(value, inner, sort) for _, value in bindings]
        if not is_monotone(recursion):
            raise bindings[0].value.lacked("`let rec` of a name that stands under `~` or after `\\`")
        self.graph.solve(recursion)
        return {solution.name: solution for solution in recursion.solutions}

    def _matched(self, names: tuple[str, ...], term: Term, scope: Scope) -> Scope:
        value = self.value(term, scope)
        if len(names) == 1:
            return {names[0]: value}
        if not isinstance(value, tuple) or len(value) != len(names):
            raise term.error(f"expected {len(names)} values, for ({', '.join(names)})")
        return dict(zip(names, value, strict=True))

    # Expressions

    def value(self, term: Term, scope: Scope) -> Value:
        self._steps += 1
        if self._steps > _MOST_STEPS or len(self.graph) > _MOST_NODES:
            raise term.error("the model is too large")
        match term.form, term.parts:
            case "name", (name,):
                return self._look_up(name, term, scope)
            case ",", parts:
                return tuple(self.value(part, scope) for part in parts)
            case "let", (recursive, bindings, body):
                return self.value(body, scope | self._bound(recursive, bindings, scope))
            case "fun", (parameters, body):
                return Function(parameters, body, dict(scope))
            case "apply", (function, argument):
                return self._applied(function, argument, scope)
            case "try", (attempt, otherwise):
                try:
                    return self.value(attempt, scope)
                except Undefined:
                    return self.value(otherwise, scope)
            case "if", (condition, chosen, otherwise):
                return self.value(chosen if self._holds(condition) else otherwise, scope)
            case "match", _:
                raise term.lacked("`match`")
            case ("++", _) | ("{", (_,)):
                raise term.lacked("sets built of elements, with `{...}` and `++`")
        return self._operation(term, scope)

    def _holds(self, condition: Term) -> bool:
        if condition.form == "variant":
            return condition.parts[0] in self._variants
        parts = [self._holds(part) for part in condition.parts]
        return (
            not parts[0] if condition.form == "not" else all(parts) if condition.form == "&&" else any(parts)
        )

    def _look_up(self, name: str, term: Term, scope: Scope) -> Value:
        if name in scope:
            return scope[name]
        if name in _LACKED_NAMES:
            raise Undefined(term.file, term.line, f"sailc's cat lacks {_LACKED_NAMES[name]}, and so `{name}`")
        raise Undefined(term.file, term.line, f"`{name}` is not defined{suggestion(name, scope)}")

    def _applied(self, term: Term, argument: Term, scope: Scope) -> Value:
        function = self.value(term, scope)
        if callable(function):
            return function(self._node(argument, scope, "relation"))
        if not isinstance(function, Function) or not isinstance(function.body, Term):
            raise term.error(f"{_called(term)} is not a function; is an operator missing after it?")
        inner = function.scope | self._matched(function.parameters, argument, scope)
        if self._depth >= _DEEPEST_CALL:
            raise term.lacked("recursive functions")
        self._depth += 1
        try:
            return self.value(function.body, inner)
        finally:
            self._depth -= 1

    def _projection(self, operator: str) -> Callable[[Node], Node]:
        return lambda node: self.graph.strict(operator, "set", node)

    def _node(self, term: Term, scope: Scope, sort: Sort | None) -> Node:
        node = self.value(term, scope)
        if not isinstance(node, Node):
            raise term.error(f"{_called(term)} is neither a set nor a relation")
        if sort and node.sort and node.sort != sort:
            hint = "; `[S]` makes a relation of a set" if sort == "relation" else ""
            raise term.error(f"{_called(term)} is a {node.sort}, where a {sort} is needed{hint}")
        return node

    def _operation(self, term: Term, scope: Scope) -> Node:
        graph, form = self.graph, term.form
        sort: Sort | None = (
            "set" if form in ("*", "[") else None if form in ("|", "&", "\\", "~") else "relation"
        )
        operands = []
        for part in term.parts:
            operands.append(self._node(part, scope, sort))
            sort = sort or operands[-1].sort
        identity, events = graph.input("id", "relation"), graph.input("_", "set")
        match form, operands:
            case "0" | "{", []:
                return EMPTY["relation" if form == "0" else "set"]
            case "_", []:
                return events
            case "|", _:
                return graph.union(*operands)
            case ";", _:
                return graph.sequence(*operands)
            case "&", _:
                return reduce(lambda left, right: graph.strict("&", sort, left, right), operands)
            case "\\", [first, *others]:
                removed = graph.union(*others)
                return graph.node("\\", sort, first, removed) if first.sort and removed.sort else first
            case "~", [operand]:
                return graph.node("~", sort or ("set" if operand is EMPTY["set"] else "relation"), operand)
            case ("*", [_, _]) | ("[" | "+" | "^-1", _):
                return graph.strict(form, "relation", *operands)
            case "star", [operand]:
                return graph.union(graph.strict("+", "relation", operand), identity)
            case "?", [operand]:
                return graph.union(operand, identity)
        raise term.error("a product has two sets")


def _called(term: Term) -> str:
    return f"`{term.parts[0]}`" if term.form == "name" else "this"
