"""The meaning of cat's expressions and statements, which the elaborator and the interpreter share."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

from sailmem.cat.graph import EMPTY, Node
from sailmem.cat.operators import Operators, called
from sailmem.cat.primitives import LACKED, PRIMITIVES, Call
from sailmem.cat.sources import Includes
from sailmem.cat.syntax import Binding, Clause, Term
from sailmem.cat.values import Broken, Function, Primitive, Scope, Tag, Value
from sailmem.core.errors import CatError
from sailrt.errors import suggestion

_T = TypeVar("_T")


def in_turn(steps: Sequence[Callable[[_T], Iterator[_T]]], first: _T) -> Iterator[_T]:
    """Gives each result of a step to the next, depth first."""
    pending = [iter([first])]
    while pending:
        for state in pending[-1]:
            if len(pending) > len(steps):
                yield state
            else:
                pending.append(steps[len(pending) - 1](state))
                break
        else:
            pending.pop()


class Evaluator(Operators):
    """A statement gives a scope for each way to go on: none if a check fails, and several after `with`."""

    includes: Includes
    variants: frozenset[str]

    @abstractmethod
    def resolved(self, value: Value, term: Term) -> Value:
        """What a name in a scope stands for."""

    @abstractmethod
    def fixed_point(self, bindings: list[Binding], scope: Scope) -> Scope: ...

    @abstractmethod
    def check(self, statement: Term, value: Value, scope: Scope) -> Iterator[Scope]: ...

    @abstractmethod
    def choose(self, name: str, value: Value, term: Term) -> Sequence[Value]:
        """For `with`."""

    # Statements

    def run(self, statements: Sequence[Term], scope: Scope) -> Iterator[Scope]:
        return in_turn([partial(self.execute, statement) for statement in statements], scope)

    def execute(self, statement: Term, scope: Scope) -> Iterator[Scope]:
        match statement.form, statement.parts:
            case "let", (recursive, bindings):
                yield scope | self.bound(recursive, bindings, scope)
            case "check", (_, _, _, expression, _):
                yield from self.check(statement, self.value(expression, scope), scope)
            case "with", (name, expression):
                for chosen in self.choose(name, self.value(expression, scope), expression):
                    yield scope | {name: chosen}
            case "include", (name,):
                yield from self.run(self.includes.read(name, statement), scope)
            case "if", (condition, chosen, otherwise):
                yield from self.run(chosen if self._decided(condition, scope) else otherwise, scope)
            case "match", (subject, clauses):
                body, bound = self._matching(subject, clauses, scope)
                yield from self.run(body, scope | bound)
            case "enum", (name, names):
                tags: Scope = {each: Tag(each, names) for each in names}
                yield scope | tags | {name: frozenset(tags.values())}
            case "procedure", (recursive, name, parameters, body):
                procedure = Function(parameters, body, dict(scope))
                if recursive:
                    procedure.scope[name] = procedure
                yield scope | {name: procedure}
            case "call", (callee, argument, _):
                found = self.value(callee, scope)
                if not isinstance(found, Function) or isinstance(found.body, Term):
                    raise statement.error(f"{called(callee)} is not a procedure")
                inner = found.scope | _matched(found.parameters, self.value(argument, scope), argument)
                yield from (scope for _ in self.run(found.body, inner))
            case "forall", (name, expression, body):
                elements = self.elements(self.value(expression, scope), expression)
                rounds = [partial(self._round, body, scope | {name: each}) for each in elements]
                yield from in_turn(rounds, scope)
            case _:
                yield scope

    def _round(self, body: list[Term], inner: Scope, outer: Scope) -> Iterator[Scope]:
        return (outer for _ in self.run(body, inner))

    def bound(self, recursive: bool, bindings: list[Binding], scope: Scope) -> Scope:
        if recursive and any(binding.value.form != "fun" for binding in bindings):
            return self.fixed_point(bindings, scope)
        bound: Scope = {}
        inner = dict(scope) if recursive else scope
        for names, term in bindings:
            try:
                values = _matched(names, self.value(term, inner), term)
            except CatError as error:
                values = dict.fromkeys(names, Broken(error))
            bound |= {name: self._named(value, name) for name, value in values.items()}
        if recursive:
            inner.update(bound)
        return bound

    def _named(self, value: Value, name: str) -> Value:
        if isinstance(value, Node) and value.sort and value.name != name:
            return self.graph.node("rule", value.sort, value, name=name)
        return value

    # Expressions

    def value(self, term: Term, scope: Scope) -> Value:
        self.spend()
        match term.form, term.parts:
            case "name", (name,):
                return self._look_up(name, term, scope)
            case ",", parts:
                return tuple([self.value(part, scope) for part in parts])
            case "let", (recursive, bindings, body):
                return self.value(body, scope | self.bound(recursive, bindings, scope))
            case "fun", (parameters, body):
                return Function(parameters, body, scope)
            case "apply", (function, argument):
                return self._applied(function, argument, scope)
            case "try", (attempt, otherwise):
                with suppress(CatError):
                    return self.value(attempt, scope)
                return self.value(otherwise, scope)
            case "if", (condition, chosen, otherwise):
                return self.value(chosen if self._decided(condition, scope) else otherwise, scope)
            case "match", (subject, clauses):
                body, bound = self._matching(subject, clauses, scope)
                return self.value(body, scope | bound)
        return self.operate(term, [self.value(part, scope) for part in term.parts])

    def _look_up(self, name: str, term: Term, scope: Scope) -> Value:
        if name in scope:
            if isinstance(value := scope[name], Broken):
                raise value.error
            return self.resolved(value, term)
        if name in LACKED:
            raise term.lacked(f"{LACKED[name]}, and so `{name}`")
        raise term.error(f"`{name}` is not defined{suggestion(name, scope)}")

    def _applied(self, term: Term, argument: Term, scope: Scope) -> Value:
        function = self.value(term, scope)
        if isinstance(function, Primitive):
            (count, primitive), value = PRIMITIVES[function.name], self.value(argument, scope)
            return self.resolved(primitive(Call(self, argument, _spread(value, count, argument))), term)
        if not isinstance(function, Function) or not isinstance(function.body, Term):
            raise term.error(f"{called(term)} is not a function; is an operator missing after it?")
        arguments = _matched(function.parameters, self.value(argument, scope), argument)
        return self.value(function.body, function.scope | arguments)

    def _decided(self, condition: Term, scope: Scope) -> bool:
        match condition.form, condition.parts:
            case "variant", (name,):
                return name in self.variants
            case "not", (operand,):
                return not self._decided(operand, scope)
            case "&&" | "||" as form, operands:
                return (all if form == "&&" else any)(self._decided(each, scope) for each in operands)
        return self.holds(condition, *[self.value(part, scope) for part in condition.parts])

    def _matching(self, subject: Term, clauses: list[Clause], scope: Scope) -> tuple[Any, Scope]:
        """The body of the first clause that fits, and what its pattern binds."""
        value = self.value(subject, scope)
        elements = self.elements(value, subject)
        for pattern, names, body in clauses:
            if pattern == "++" and elements:
                parts = EMPTY["set"], elements[0], self.collect(elements[1:], subject)
                return body, dict(zip(names, parts[-len(names) :], strict=True))
            if pattern == "_" or pattern == (value.name if isinstance(value, Tag) else not elements and "{}"):
                return body, {}
        raise subject.error(f"no clause of this `match` fits {called(subject)}")


def _spread(value: Value, count: int, term: Term) -> tuple[Value, ...]:
    if count == 1:
        return (value,)
    if not isinstance(value, tuple) or len(value) != count:
        raise term.error(f"expected {count} values")
    return value


def _matched(names: tuple[str, ...], value: Value, term: Term) -> Scope:
    return dict(zip(names, _spread(value, len(names), term), strict=True))
