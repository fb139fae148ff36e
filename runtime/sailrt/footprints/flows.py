"""Which answers a term comes from, on the paths that end normally."""

from __future__ import annotations

from typing import TypeAlias

from sailrt.footprints.staging import Staging, is_late
from sailrt.footprints.trace import Event
from sailrt.partial.logic import Condition, Term, Value, atoms, sides, top
from sailrt.partial.terms import Terms

Origins: TypeAlias = dict[tuple[Event, bool], Condition]
"""Each event, with whether its answer only steers, and for which fields it counts."""

_POSITIONS = {"extract": (1, 2), "deposit": (1, 2), "wrap": (0,), "signed": (0,), "concat": (0,)}
"""The arguments that say where bits lie, and not what they are."""


class Flows:
    def __init__(self, terms: Terms, staging: Staging, normal: Condition) -> None:
        self._terms, self._staging, self._normal = terms, staging, normal
        self._origins: dict[Term, Origins] = {}
        self._deciders: dict[tuple[Term, Condition], Origins] = {}

    def of(self, *values: Value) -> Origins:
        found: Origins = {}
        for value in values:
            if is_late(value):
                if value not in self._origins:
                    self._origins[value] = self._of_term(value)
                self._add(found, self._origins[value])
        return found

    def deciding(self, condition: Condition) -> Origins:
        """What a condition turns on, given that the instruction does not trap."""
        return self._deciding(self._staging.refined(condition), self._normal)

    def _add(
        self, into: Origins, origins: Origins, when: Condition = True, *, steering: bool = False
    ) -> None:
        if when is True and not steering and (not into or self._staging.fields_known):
            return into.update(origins)
        for (event, steers), counts in origins.items() if when is not False else ():
            key = event, steers or steering
            into[key] = self._terms.ite(
                counts, self._terms.either(when, into.get(key, False)), into.get(key, False)
            )
        return None

    def _of_term(self, term: Term) -> Origins:
        if term.op == "answer":
            return {(term.args[0], False): True}
        if term.op == "ite":
            return self.deciding(term)
        found: Origins = {}
        if term.op == "select":
            test, yes, no = self._staging.refined(term.args[0]), self.of(term.args[1]), self.of(term.args[2])
            self._add(found, yes, self._staging.together(self._normal, test))
            self._add(found, no, self._staging.together(self._normal, self._terms.negate(test)))
            self._add(found, self._deciding(test, self._normal), steering=True)
        else:
            for index, arg in enumerate(term.args):
                if type(arg) is Term:
                    self._add(found, self.of(arg), steering=index in _POSITIONS.get(term.op, ()))
        return found

    def _deciding(self, condition: Condition, normal: Condition) -> Origins:
        if isinstance(condition, bool) or not condition.late or normal is False:
            return {}
        found = self._deciders.get((condition, normal))
        if found is None:
            found = self._deciders[condition, normal] = {}
            first = top(condition)
            if isinstance(normal, Term) and top(normal).rank < first.rank:
                first = top(normal)
            if first.late:
                for atom in atoms(self._terms.minimise(condition, normal)):
                    self._add(found, self.of(atom))
            else:
                (yes, no), (normal_yes, normal_no) = sides(condition, first), sides(normal, first)
                self._add(found, self._deciding(yes, normal_yes), first)
                self._add(found, self._deciding(no, normal_no), self._terms.negate(first))
        return found
