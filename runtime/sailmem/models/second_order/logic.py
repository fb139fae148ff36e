"""Second-order logic over a finite universe, grounded as it is written (Cooksey, 4.2 and 4.3).

A relation holds, for each tuple that may be in it, the formula under which it is. So over events 0 and 1

    unknown(events) <= Relation.of(1, [(0,)])        becomes        not X1

and a first-order quantifier is a Python loop. Only quantifiers over relations are left for the solver.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Literal, NoReturn, TypeAlias

Row: TypeAlias = tuple[int, ...]
Operator: TypeAlias = Literal["bit", "rank", "less", "not", "and", "or", "exists"]


class Formula:
    """Combine them with `&`, `|` and `~`. Those of `exists` are the bound variables, and last the body."""

    __slots__ = ("_negation", "operands", "operator")

    def __init__(self, operator: Operator, *operands: Formula) -> None:
        self.operator, self.operands = operator, operands
        self._negation: Formula | None = None

    def __and__(self, other: Formula) -> Formula:
        return other if self is TRUE else self if other is TRUE else every((self, other))

    def __or__(self, other: Formula) -> Formula:
        return some((self, other))

    def __invert__(self) -> Formula:
        if self._negation is None:
            self._negation = Formula("not", self)
            self._negation._negation = self
        return self._negation

    def implies(self, other: Formula) -> Formula:
        return ~self | other

    def __bool__(self) -> NoReturn:
        raise TypeError(
            "only the solver knows whether a formula holds: use &, | and ~, or `every` and `some`"
        )


TRUE, FALSE = Formula("and"), Formula("or")
TRUE._negation, FALSE._negation = FALSE, TRUE


def every(formulas: Iterable[Formula]) -> Formula:
    return _joined(formulas, TRUE)


def some(formulas: Iterable[Formula]) -> Formula:
    return _joined(formulas, FALSE)


def _joined(formulas: Iterable[Formula], unit: Formula) -> Formula:
    operands = dict.fromkeys(formulas)
    operands.pop(unit, None)
    if ~unit in operands:
        return ~unit
    return Formula(unit.operator, *operands) if len(operands) > 1 else next(iter(operands), unit)


class Relation:
    """A set has arity 1. `|`, `&`, `-`, `*` and `<=` are those of sets, and `@` is composition."""

    def __init__(self, arity: int, rows: Mapping[Row, Formula]) -> None:
        self.arity = arity
        self.rows = {row: holds for row, holds in rows.items() if holds is not FALSE}

    @staticmethod
    def of(arity: int, rows: Iterable[Row]) -> Relation:
        return Relation(arity, dict.fromkeys(rows, TRUE))

    def __call__(self, *row: int) -> Formula:
        if len(row) != self.arity:
            raise TypeError(f"a relation of arity {self.arity} is applied to {len(row)} events")
        return self.rows.get(row, FALSE)

    def __iter__(self) -> Iterator[Row]:
        """The tuples that may be in it."""
        return iter(self.rows)

    def _beside(self, other: Relation) -> Iterator[tuple[Row, Formula, Formula]]:
        if self.arity != other.arity:
            raise TypeError(f"a relation of arity {self.arity} meets one of arity {other.arity}")
        return ((row, holds, other.rows.get(row, FALSE)) for row, holds in self.rows.items())

    def __or__(self, other: Relation) -> Relation:
        return Relation(self.arity, other.rows | {row: a | b for row, a, b in self._beside(other)})

    def __and__(self, other: Relation) -> Relation:
        return Relation(self.arity, {row: a & b for row, a, b in self._beside(other) if b is not FALSE})

    def __sub__(self, other: Relation) -> Relation:
        return Relation(self.arity, {row: a & ~b for row, a, b in self._beside(other)})

    def __le__(self, other: Relation) -> Formula:
        return every([a.implies(b) for _, a, b in self._beside(other)])

    def __mul__(self, other: Relation) -> Relation:
        rows = {left + right: a & b for left, a in self.rows.items() for right, b in other.rows.items()}
        return Relation(self.arity + other.arity, rows)

    def __matmul__(self, other: Relation) -> Relation:
        """Of a set and a relation, this is the image."""
        ways = defaultdict(list)
        for left, a in self.rows.items():
            for right, b in other._by_first.get(left[-1], ()):
                ways[left[:-1] + right].append(a & b)
        return Relation(self.arity + other.arity - 2, {row: some(each) for row, each in ways.items()})

    @cached_property
    def _by_first(self) -> Mapping[int, list[tuple[Row, Formula]]]:
        rows = defaultdict(list)
        for row, holds in self.rows.items():
            rows[row[0]].append((row[1:], holds))
        return rows

    @cached_property
    def inverse(self) -> Relation:
        return Relation(self.arity, {row[::-1]: holds for row, holds in self.rows.items()})

    def among(self, events: Relation) -> Relation:
        """The tuples that have only these events."""
        rows = {row: every([holds, *map(events, row)]) for row, holds in self.rows.items()}
        return Relation(self.arity, rows)


def empty(relation: Relation) -> Formula:
    return ~some(relation.rows.values())


def equal(first: Relation, second: Relation) -> Formula:
    return (first <= second) & (second <= first)


def irreflexive(relation: Relation) -> Formula:
    return every(~relation(a, b) for a, b in relation if a == b)


def acyclic(relation: Relation) -> Formula:
    """Some numbering of the events rises along it. That is far smaller than a transitive superset."""
    rank = {event: Formula("rank") for row in relation for event in row}
    rises = every(relation(a, b).implies(Formula("less", rank[a], rank[b])) for a, b in relation)
    return Formula("exists", *rank.values(), rises)


def unknown(within: Relation) -> Relation:
    """A variable that ranges over the subsets of `within`."""
    return Relation(within.arity, {row: holds & Formula("bit") for row, holds in within.rows.items()})


def exists(within: Relation, body: Callable[[Relation], Formula]) -> Formula:
    """Some subset of `within` satisfies `body`."""
    variable = unknown(Relation.of(within.arity, within))
    return Formula("exists", *variable.rows.values(), body(variable & within))


def for_all(within: Relation, body: Callable[[Relation], Formula]) -> Formula:
    return ~exists(within, lambda relation: ~body(relation))
