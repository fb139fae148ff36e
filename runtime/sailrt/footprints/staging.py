"""Tell what an instruction's fields decide (early) from what only running it does (late).

With the fields known, every early condition here is simply `True` or `False`.
"""

from __future__ import annotations

from functools import reduce

from sailrt import primitives
from sailrt.errors import Error
from sailrt.partial.logic import Condition, Term, Value
from sailrt.partial.terms import Terms


def is_late(value: Value) -> bool:
    return type(value) is Term and value.late


class Staging:
    def __init__(self, terms: Terms, *, fields_known: bool) -> None:
        self._terms, self.fields_known = terms, fields_known
        self._possible: dict[Term, Condition] = {}
        self._refined: dict[Term, Condition] = {}
        self._settled: dict[Term, tuple[Condition, Value]] = {}

    def possible(self, condition: Condition) -> Condition:
        """For which fields some run makes a refined condition true."""
        if isinstance(condition, bool) or not condition.late:
            return condition
        if condition.op != "ite" or condition.args[0].late:
            return True
        if condition not in self._possible:
            atom, yes, no = condition.args
            self._possible[condition] = self._terms.ite(atom, self.possible(yes), self.possible(no))
        return self._possible[condition]

    def together(self, first: Condition, second: Condition) -> Condition:
        """For which fields some run makes two refined conditions true."""
        return (
            self._terms.meet(first, second)
            if self.fields_known
            else self.possible(self._terms.both(first, second))
        )

    def certain(self, condition: Condition) -> Condition:
        if self.fields_known:
            return condition is True
        return self._terms.negate(self.possible(self._terms.negate(condition)))

    def refined(self, condition: Condition) -> Condition:
        """With the cases set apart in which a late atom is early, as `X(n) == 0` is where n is 0."""
        if self.fields_known or isinstance(condition, bool) or not condition.late:
            return condition
        if condition not in self._refined:
            if condition.op == "ite":
                self._refined[condition] = self._terms.ite(*map(self.refined, condition.args))
            else:
                when, value = self._settle(condition)
                self._refined[condition] = self._terms.ite(when, value, condition)
        return self._refined[condition]

    def settled(self, value: Value) -> tuple[Condition, Value]:
        """For which fields a value is early after all, and what it is then."""
        if not is_late(value):
            return True, value
        if self.fields_known:
            return False, None
        if value.op == "ite":
            refined = self.refined(value)
            yes = self.certain(refined)
            return self._terms.either(yes, self.certain(self._terms.negate(refined))), yes
        if value not in self._settled:
            self._settled[value] = self._settle(value)
        return self._settled[value]

    def _settle(self, term: Term) -> tuple[Condition, Value]:
        terms = self._terms
        if term.op == "select":
            test = self.refined(term.args[0])
            (yes_when, yes), (no_when, no) = self.settled(term.args[1]), self.settled(term.args[2])
            yes_when = terms.both(self.certain(test), yes_when)
            no_when = terms.both(self.certain(terms.negate(test)), no_when)
            when = terms.either(yes_when, no_when)
            return when, terms.select(
                terms.restrict(yes_when, when), yes, no
            ) if yes_when is not False else no
        if not hasattr(primitives, term.op):
            return False, None
        parts = [self.settled(arg) for arg in term.args]
        when = reduce(terms.both, [when for when, _ in parts])
        if when is False:
            return False, None
        try:
            return when, terms.apply(term.op, [value for _, value in parts])
        except (ArithmeticError, IndexError, ValueError, Error):
            return False, None
