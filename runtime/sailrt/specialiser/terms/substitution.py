"""Rebuild terms over other leaves. With every leaf known, that evaluates them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from sailrt.partial.logic import Term, Value
from sailrt.specialiser.terms.algebra import Algebra

LEAVES = frozenset({"unknown", "register", "load", "input"})
"""The operations of terms that are computed from no other. A load's address is its template's concern."""

_COMMUTATIVE = frozenset({"add", "mul", "and_", "or_", "xor", "eq"})


class Substitution:
    """`known` has the terms that are done, and may be given others."""

    def __init__(self, algebra: Algebra, leaf: Callable[[Term], Value] = lambda term: term) -> None:
        self.algebra, self._leaf = algebra, leaf
        self.known: dict[Term, Value] = {}

    def __call__(self, term: Value) -> Value:
        if type(term) is not Term:
            return term
        if term not in self.known:
            self.known[term] = self._leaf(term) if term.op in LEAVES else self.rebuilt(term)
        return self.known[term]

    def rebuilt(self, term: Term) -> Value:
        if term.op in ("select", "ite") and type(test := self(term.args[0])) is bool:
            return self(term.args[1 if test else 2])
        args = [self(arg) for arg in term.args]
        if term.op == "call":
            return self.algebra.call(*args, bounds=(term.low, term.high), is_bool=term.is_bool)
        if term.op == "record":
            return self.algebra.record(args[0], args[1:])
        return self.algebra.rebuild(term.op, args)


def subterms(values: Iterable[Value]) -> Iterator[Term]:
    """Each once."""
    stack, seen = list(values), set()
    while stack:
        term = stack.pop()
        if type(term) is Term and term not in seen:
            seen.add(term)
            yield term
            stack += term.args


def signature(value: Value) -> str:
    """The same text for terms that differ only in who made them, or in the order of commuting operands."""
    if type(value) is not Term:
        return repr(value)
    parts = [signature(arg) for arg in value.args]
    return f"{value.op}({', '.join(sorted(parts) if value.op in _COMMUTATIVE else parts)})"
