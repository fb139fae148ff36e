"""Proves constraints by the cheapest means that works: intervals, then cases, then z3."""

from collections.abc import Callable, Sequence
from functools import cached_property

from sailc.typecheck.logic import terms
from sailc.typecheck.logic.facts import Facts
from sailc.typecheck.logic.ranges import Domains, by_cases
from sailc.typecheck.logic.smt import Z3, Query
from sailc.typecheck.logic.terms import Term, Var


class Solver:
    def __init__(self) -> None:
        self._answers: dict[str, bool | None] = {}

    @cached_property
    def _z3(self) -> Z3:
        return Z3()

    def prove(self, facts: Facts, goal: Term, in_scope: Callable[[], frozenset[Var]]) -> bool | None:
        """Whether the goal must hold here; `None` if the solver cannot tell within its limit."""
        if goal is True or facts.impossible:
            return True
        unknowns = terms.variables(goal)
        own = [part for var in unknowns for part in terms.conjuncts(facts.fact_of(var))]
        if Domains(own).imply(goal):
            return True
        near = facts.relevant(unknowns)
        if answer := self._decide(near, goal):
            return True
        # An unrelated fact still proves the goal if it cannot hold, or if a value's existence implies it.
        everything = facts.relevant(unknowns | in_scope(), everything=True)
        if len(everything) == len(near):
            return answer
        # A counterexample to fewer facts refutes nothing, so only this answer can be "false".
        return self._decide(everything, goal)

    def _decide(self, facts: Sequence[Term], goal: Term) -> bool | None:
        if set(facts).issuperset(terms.conjuncts(goal)):
            return True
        query = Query(facts, goal)
        if query.text not in self._answers:
            domains = Domains(facts)
            answer = domains.imply(goal) or by_cases(facts, goal, domains)
            self._answers[query.text] = self._z3.refutes(query.script(domains)) if answer is None else answer
        return self._answers[query.text]
