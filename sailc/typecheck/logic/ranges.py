"""Reasoning that needs no solver: intervals, and trying every value of a few small variables."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from math import inf, prod
from typing import NamedTuple

from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Op, Sum, Term, Var

_MAX_CASES = 300
_MAX_BITS = 900
"""Larger bounds count as infinite, which keeps them within a `float`."""


class Interval(NamedTuple):
    low: float
    high: float


ANY = Interval(-inf, inf)


def _hull(values: Iterable[float]) -> Interval:
    ends = sorted(values)
    limit = 1 << _MAX_BITS
    low, high = min(ends[0], limit), max(ends[-1], -limit)
    return Interval(low if low > -limit else -inf, high if high < limit else inf)


def _times(a: Interval, b: Interval) -> Interval:
    return _hull(x * y if x and y else 0 for x in a for y in b)


def _solution(fact: Term) -> tuple[Var, int, int] | None:
    """`(var, a, b)` for a comparison of `a * var + b` with zero."""
    if isinstance(fact, Op) and fact.name in (">=0", "==0") and len(fact.variables) == 1:
        (var,) = fact.variables
        match terms.linear(fact.args[0], var):
            case (int(slope), int(offset)):
                return var, slope, offset
    return None


def _members(fact: Term) -> tuple[Var, list[int]] | None:
    """The variable and the values of `'n == 1 | 'n == 2 | ...`."""
    values = []
    for case in fact.args if isinstance(fact, Op) and fact.name == "or" else (fact,):
        if not (isinstance(case, Op) and case.name == "==0" and (solved := _solution(case))):
            return None
        values.append(-solved[2])  # In normal form the slope is 1.
    return (terms.in_order(terms.variables(fact))[0], values) if len(terms.variables(fact)) == 1 else None


class Domains:
    """What some facts say of each variable alone."""

    def __init__(self, facts: Iterable[Term]) -> None:
        self._intervals: dict[Var, Interval] = {}
        self._members: dict[Var, list[int]] = {}
        for fact in facts:
            if members := _members(fact):
                self._members[members[0]] = members[1]
                self._narrow(members[0], _hull(members[1]))
            elif solved := _solution(fact):
                var, slope, offset = solved
                self._narrow(var, _hull((-offset, inf) if slope > 0 else (-inf, offset)))

    def _narrow(self, var: Var, bound: Interval) -> None:
        known = self._intervals.get(var, ANY)
        self._intervals[var] = Interval(max(known.low, bound.low), min(known.high, bound.high))

    def values(self, var: Var) -> Sequence[int] | None:
        """All that the variable can be, if that is little."""
        if var.kind is Kind.BOOL:
            return (False, True)
        low, high = self._intervals.get(var, ANY)
        if var in self._members:
            return [value for value in self._members[var] if low <= value <= high]
        return range(int(low), int(high) + 1) if high - low < _MAX_CASES else None

    def interval(self, term: Term) -> Interval:
        match term:
            case int():
                return _hull([term])
            case Var():
                return self._intervals.get(term, ANY)
            case Sum():
                low: float = 0
                high: float = 0
                for atoms, factor in term.terms.items():
                    part = _hull([factor])
                    for atom in atoms:
                        part = _times(part, self.interval(atom))
                    low, high = low + part.low, high + part.high
                return _hull((low, high))
            case Op("pow2", (exponent,)):
                low, high = self.interval(exponent)
                least = 1 << int(min(max(low, 0), _MAX_BITS))
                return _hull((least, 1 << int(high) if low >= 0 and 0 <= high < _MAX_BITS else inf))
            case Op("mod", (_, int(divisor))) if divisor:
                return _hull((0, abs(divisor) - 1))
            case Op("div", (dividend, int(divisor))) if divisor > 0:
                return _hull(
                    end if abs(end) == inf else int(end) // divisor for end in self.interval(dividend)
                )
            case Op("if", (_, then, otherwise)):
                return _hull(self.interval(then) + self.interval(otherwise))
            case Op("abs"):
                return Interval(0, inf)
        return ANY

    def imply(self, goal: Term) -> bool:
        match goal:
            case Op(">=0", (gap,)):
                return self.interval(gap).low >= 0
            case Op("==0", (gap,)):
                return self.interval(gap) == (0, 0)
            case Op("not", (Op("==0", (gap,)),)):
                low, high = self.interval(gap)
                return low > 0 or high < 0
            case Op("and", parts):
                return all(map(self.imply, parts))
            case Op("or", parts):
                return any(map(self.imply, parts))
        return goal is True


class _Undefined(Exception):
    """A division by zero, a negative exponent or a quantifier."""


def _evaluate(term: Term, values: Mapping[Var, int]) -> int:
    if isinstance(term, int):
        return term
    if isinstance(term, Var):
        return values[term]
    if isinstance(term, Sum):
        return sum(n * prod([_evaluate(atom, values) for atom in atoms]) for atoms, n in term.terms.items())
    match term.name:
        case "and":
            return all(_evaluate(part, values) for part in term.args)
        case "or":
            return any(_evaluate(part, values) for part in term.args)
        case "exists":
            raise _Undefined
    result = terms.BUILDERS[term.name](*[_evaluate(arg, values) for arg in term.args])
    if not isinstance(result, int):
        raise _Undefined
    return result


def by_cases(facts: Sequence[Term], goal: Term, domains: Domains) -> bool | None:
    """Whether the facts imply the goal; `None` if there are too many cases to try."""
    unknowns = list(terms.variables(goal).union(*map(terms.variables, facts)))
    choices = [values for var in unknowns if (values := domains.values(var)) is not None]
    if len(choices) < len(unknowns) or prod(map(len, choices)) > _MAX_CASES:
        return None
    try:
        cases = (dict(zip(unknowns, case, strict=True)) for case in product(*choices))
        return all(
            _evaluate(goal, case) or not all(_evaluate(fact, case) for fact in facts) for case in cases
        )
    except _Undefined:
        return None


def for_some(unknowns: Sequence[Var], goal: Term) -> Term:
    """That the goal holds for some values of the unknowns, without a quantifier where that is easy."""
    left = []
    for var in unknowns:
        if var not in terms.variables(goal):
            continue
        values: Sequence[Term] | None = _defined_as(var, goal) or Domains(terms.conjuncts(goal)).values(var)
        if values is None:
            left.append(var)
        else:
            goal = terms.or_(*(terms.substitute(goal, {var: value}) for value in values))
    return terms.exists(left, goal)


def _defined_as(var: Var, goal: Term) -> list[Term]:
    for part in terms.conjuncts(goal):
        if isinstance(part, Op) and part.name == "==0":
            match terms.linear(part.args[0], var):
                case (1 | -1 as slope, offset):
                    return [terms.mul(offset, terms.sub(0, slope))]
    return []
