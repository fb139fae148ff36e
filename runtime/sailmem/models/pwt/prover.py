"""Ask z3 which preconditions of a thread are tautologies, once a pomset has made its choices."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from functools import cache

import z3

from sailmem.core.bounds import Budget
from sailmem.inputs.c.tree import Location, Value
from sailmem.models.pwt.actions import Action
from sailmem.models.pwt.commands import Code, Site
from sailmem.models.pwt.formulas import Formula, variable
from sailmem.models.pwt.transformers import Semantics, unknowns

MOST_STEPS = 2_000_000
"""Of z3, for one question. It counts no seconds, so every machine gives the same answer."""


class Prover:
    """The formulas are built once, and each question only fixes their unknowns."""

    def __init__(self, code: Code, observed: Iterable[str], semantics: Semantics, budget: Budget) -> None:
        self._sites, self._semantics, self._budget = code.sites, semantics, budget
        self._thread = semantics.thread(code.commands, sorted({*code.registers, *observed}))
        self._choice, self._in_d = cache(self._choice_at), cache(self._is_in_d)
        self._fails = {site: z3.Not(each) for site, each in self._thread.preconditions.items()}
        self._solver = z3.SimpleSolver(ctx=self._thread.terminates.ctx)
        self._solver.set(rlimit=MOST_STEPS, ctrl_c=False)
        self._solver.push()
        self._events: Mapping[Site, Site] = {}
        self._has_given_up = False

    def choose(self, events: Mapping[Site, Site], actions: Mapping[Site, Action]) -> None:
        """For the questions that follow: the event of each site that has one, and its label."""
        self._events = events
        self._solver.pop()
        self._solver.push()
        for site in self._sites:
            event = events.get(site)
            self._solver.add(self._choice(site, event, event and actions[event]))

    def is_enabled(self, event: Site, dependent: Collection[Site]) -> bool:
        """(c3): whether its precondition is a tautology, if these are the reads before it."""
        return self._refutes(
            [self._fails[site] for site, its in self._events.items() if its is event], dependent
        )

    def terminates_with(self, registers: Mapping[str, Value]) -> bool:
        """(c5), and whether the registers are sure to end so."""
        final = (variable(name) == self._semantics.term(value) for name, value in registers.items())
        claim = z3.And(self._thread.terminates, *[self._thread.transform(each) for each in final])
        return self._refutes([z3.Not(claim)], self._events.values())

    def _refutes(self, doubts: Iterable[Formula], dependent: Collection[Site]) -> bool:
        if self._has_given_up:  # Its other questions are no easier.
            return False
        self._budget.watch_clock()
        reads = (
            self._in_d(site, event in dependent) for site, event in self._events.items() if site.kind == "R"
        )
        answer = self._solver.check(*doubts, *reads)
        if answer == z3.unknown:
            self._has_given_up = True
            self._budget.cuts.add("solver")
        return bool(answer == z3.unsat)

    @staticmethod
    def _is_in_d(site: Site, is_in: bool) -> Formula:
        return unknowns(site.number).in_d == is_in

    def _choice_at(self, site: Site, event: Site | None, action: Action | None) -> Formula:
        own, term = unknowns(site.number), self._semantics.term
        if event is None or action is None:
            return z3.Not(own.has_event)
        if action.location is None:
            return own.has_event
        return z3.And(
            own.has_event,
            own.address == term(Location(action.location)),
            own.value == term(action.value),
            own.register == unknowns(event.number).register,
        )
