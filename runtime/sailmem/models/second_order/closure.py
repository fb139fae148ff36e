"""The transitive closure of a relation between sets of events: `TC`, in Cooksey's 4.2.

PrideMM unrolls it into one set variable for each step, and so needs a bound. Here it starts from a known set,
and z3 lists the sets that it reaches: a quantifier over those is a loop, and the closure is exact.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from sailmem.models.second_order.logic import TRUE, Formula, Relation, equal, some
from sailmem.models.second_order.solver import Question, Solver

Step: TypeAlias = Callable[[Relation, Relation], Formula]


class Sets:
    """One object for each known set, and one unknown, so that a sentence can cache what it says of them."""

    def __init__(self, unknown: Relation) -> None:
        self.unknown = unknown
        self._known: dict[frozenset[tuple[int, ...]], Relation] = {}
        self._chosen: dict[Relation, Formula] = {}

    def known(self, rows: frozenset[tuple[int, ...]]) -> Relation:
        if rows not in self._known:
            self._known[rows] = Relation.of(1, sorted(rows))
        return self._known[rows]

    def chosen(self, known: Relation) -> Formula:
        """That the unknown is this set."""
        if known not in self._chosen:
            self._chosen[known] = equal(self.unknown, known)
        return self._chosen[known]


class Closure:
    """Of the steps that only add events. They make no circle, so what a set reaches is found once."""

    def __init__(self, step: Step, sets: Sets, solver: Solver) -> None:
        self._step, self._sets, self._solver = step, sets, solver
        self._reached: dict[Relation, dict[Relation, Relation]] = {}
        """From each start: the sets that it reaches, each with the first step towards it."""
        self._found: dict[Relation, Formula] = {}
        """That the unknown is one of those."""
        self._starts: list[Relation] = []

    def reached(self, start: Relation) -> list[Relation]:
        if start.arity != 1 or any(holds is not TRUE for holds in start.rows.values()):
            raise TypeError("a closure starts from a known set, such as `nothing` or one that it has reached")
        self._starts.append(self._sets.known(frozenset(start)))
        return list(self._from(self._starts[-1]))

    def furthest_way(self, within: frozenset[tuple[int, ...]]) -> list[Relation]:
        """From the first start, to the largest set that it reaches among these events."""
        way = self._starts[:1]
        inside = [each for each in self._reached[way[0]] if each.rows.keys() <= within]
        end = max(inside, key=lambda each: len(each.rows), default=way[0])
        while way[-1] is not end:
            way.append(self._reached[way[-1]][end])
        return way

    def _from(self, start: Relation) -> dict[Relation, Relation]:
        if start not in self._reached:
            sets, following = self._sets, self._sets.unknown
            reached, found = {start: start}, [sets.chosen(start)]
            question = Question(self._solver, (start <= following) & self._step(start, following) & ~found[0])
            while answer := question.answer():
                first = sets.known(answer.value(following))
                reached = dict.fromkeys(self._from(first), first) | reached
                found.append(self._found[first])
                question.add(~found[-1])
            self._reached[start], self._found[start] = reached, some(found)
        return self._reached[start]
