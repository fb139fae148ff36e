"""Evaluate a cat model without an execution, to a graph: includes are read and functions applied.

A statement that has to look into a set, as `match` does, is left over for the interpreter. So is each later
one that uses what it defines.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, NoReturn

from sailmem.cat.evaluator import Evaluator
from sailmem.cat.graph import EMPTY, Check, Graph, Node, Recursion, Sort, is_monotone, unnamed
from sailmem.cat.sources import Includes
from sailmem.cat.syntax import Binding, Term
from sailmem.cat.values import Broken, Deferred, Dynamic, Function, Orders, Scope, Tag, Value
from sailmem.core.bounds import UNDEFINED
from sailmem.core.errors import CatError

_MOST_NODES, _MOST_STEPS = 20_000, 200_000


class Leftover(NamedTuple):
    statement: Term
    scope: Scope
    defines: list[Deferred]

    def needs(self) -> set[Value]:
        """The values of the scope that it may look at, itself or through functions."""
        seen: set[Value] = set()
        pending = list(_mentioned(self.statement, self.scope, ()))
        while pending:
            if (value := pending.pop()) not in seen:
                seen.add(value)
                if isinstance(value, Function):
                    pending += _mentioned(value.body, value.scope, value.parameters)
                elif isinstance(value, Orders):
                    pending += [value.events, value.base, value.same]
                elif isinstance(value, tuple | frozenset):
                    pending += value
        return seen

    def may_flag(self) -> bool:
        bodies = [self.statement, *(each.body for each in self.needs() if isinstance(each, Function))]
        return any(
            term.form == "include" or (term.form == "check" and flag_of(term)) for term in _terms(bodies)
        )


def _terms(syntax: Any) -> Iterator[Term]:
    if isinstance(syntax, Term):
        yield syntax
    if isinstance(syntax, tuple | list):
        for part in syntax:
            yield from _terms(part)


def _mentioned(syntax: Any, scope: Scope, hidden: tuple[str, ...]) -> Iterator[Value]:
    for term in _terms(syntax):
        if term.form == "include":
            yield from scope.values()
        elif term.form == "name" and term.parts[0] in scope and term.parts[0] not in hidden:
            yield scope[term.parts[0]]


class _TooLarge(Exception):
    """No `try` of the model's catches it."""


class Elaborator(Evaluator):
    def __init__(self, includes: Includes, variants: frozenset[str]) -> None:
        self.graph, self.includes, self.variants, self.spend = Graph(), includes, variants, self._step
        self.checks: list[Check] = []
        self.choices: list[Node] = []
        self.leftovers: list[Leftover] = []
        self.unused_errors: list[CatError] = []
        self.mentions: dict[Node, Term] = {}
        """The last place that names each input."""
        self.implied_order: Node | None = None
        """A part of every `co`."""
        self.co = self.graph.input("co", "relation")
        """What the engine chooses for it."""
        self.makes_co = False
        self._steps = 0

    def elaborate(self, statements: Sequence[Term], scope: Scope) -> Scope:
        (scope,) = self.run(statements, scope)
        return scope

    def _step(self) -> None:
        self._steps += 1
        if self._steps > _MOST_STEPS or len(self.graph) > _MOST_NODES:
            raise _TooLarge

    def execute(self, statement: Term, scope: Scope) -> Iterator[Scope]:
        try:
            (after,) = super().execute(statement, scope)
        except Dynamic:
            defines = [Deferred(name) for name in _defined(statement)]
            self.leftovers.append(Leftover(statement, scope, defines))
            after = scope | {each.name: each for each in defines}
        except _TooLarge:
            raise statement.error("the model is too large") from None
        except RecursionError:
            raise statement.error("this recurses too deeply") from None
        if statement.form == "let":
            values = (after[name] for name in _defined(statement))
            self.unused_errors += [value.error for value in values if isinstance(value, Broken)]
        yield after

    def check(self, statement: Term, value: Value, scope: Scope) -> Iterator[Scope]:
        mode, negated, test, expression, name = statement.parts
        node = self.node(value, expression, None if test == "empty" else "relation")
        name = name or f"{test} at line {statement.line}"
        self.checks.append(Check(name, test, negated != (mode == "flag"), node, flag_of(statement)))
        yield scope

    def choose(self, name: str, value: Value, term: Term) -> Sequence[Value]:
        if not isinstance(value, Orders):
            if len(elements := self.elements(value, term)) != 1:
                raise Dynamic
            return elements
        graph = self.graph
        orders_writes = (unnamed(value.events), value.same) == (
            graph.input("W", "set"),
            graph.input("loc", "relation"),
        )
        if self.makes_co or not orders_writes:
            self.choices.append(graph.choice(name, value.events, value.base, value.same))
            return self.choices[-1:]
        # The engine makes each such order anyway, and knows how to skip most of them.
        self.makes_co, co = True, self.co
        if unnamed(value.base) is not self.implied_order:
            writes = graph.node(
                "&", "relation", value.same, graph.node("*", "relation", value.events, value.events)
            )
            demanded = graph.strict("&", "relation", graph.strict("+", "relation", value.base), writes)
            self.checks.append(Check(f"with {name}", "empty", False, graph.difference(demanded, co)))
        return [co]

    def fixed_point(self, bindings: list[Binding], scope: Scope) -> Scope:
        """Whether each is a set or a relation shows only in its use, so relations are tried first."""
        if any(len(names) != 1 or value.form == "fun" for names, value in bindings):
            raise Dynamic
        errors = []
        for sort in ("relation", "set"):
            try:
                return self._solved(bindings, scope, sort)
            except CatError as error:
                errors.append(error)
        if len(bindings) > 1 and errors[0].reason != errors[1].reason:
            raise Dynamic  # Some may be sets, and some relations.
        return {names[0]: Broken(errors[0]) for names, _ in bindings}

    def _solved(self, bindings: list[Binding], scope: Scope, sort: Sort) -> Scope:
        recursion = Recursion()
        for (name,), _ in bindings:
            unknown = Node("unknown", sort, name=name, recursion=recursion)
            unknown.unknowns = frozenset([unknown])
            recursion.unknowns.append(unknown)
        inner = scope | {unknown.name: unknown for unknown in recursion.unknowns}
        recursion.bodies = [self.node(self.value(term, inner), term, sort) for _, term in bindings]
        if not is_monotone(recursion):
            raise Dynamic
        self.graph.solve(recursion)
        return {solution.name: solution for solution in recursion.solutions}

    def resolved(self, value: Value, term: Term) -> Value:
        if isinstance(value, Deferred):
            raise Dynamic
        if isinstance(value, Node) and value.operator == "input":
            self.mentions[value] = term
        return value

    def members(self, node: Node) -> NoReturn:
        raise Dynamic

    def listed(self, orders: Orders) -> NoReturn:
        raise Dynamic

    def compare(self, values: Iterable[Value]) -> None:
        if not all(isinstance(value, Tag) or value in EMPTY.values() for value in values):
            raise Dynamic


def flag_of(check: Term) -> str | None:
    """What is reported of an execution, for a check that forbids nothing."""
    mode, _, test, _, name = check.parts
    name = name or f"{test} at line {check.line}"
    return {"flag": name, "undefined_unless": UNDEFINED + name, "assert": f"failed-{name}"}.get(mode)


def _defined(statement: Term) -> list[str]:
    match statement.form, statement.parts:
        case "let", (_, bindings):
            return [name for names, _ in bindings for name in names]
        case "with", (name, _):
            return [name]
        case "if", (_, chosen, otherwise):
            return [name for each in (*chosen, *otherwise) for name in _defined(each)]
        case "match", (_, clauses):
            return [name for clause in clauses for each in clause.body for name in _defined(each)]
    return []
