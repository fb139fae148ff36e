"""Hand formulas to z3.

It goes through z3's C interface, since the Python classes take longer to build a term than z3 to decide it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import z3

from sailmem.core.bounds import Budget, Exhausted
from sailmem.models.second_order.logic import Formula, Relation

EFFORT = 50_000_000
"""For one question, in z3's own steps, so that a test is decided on all machines or on none."""


class Solver:
    """It has a context of its own, which frees all terms at once, and which no other thread uses."""

    def __init__(self, budget: Budget) -> None:
        self.budget, self.context = budget, z3.Context()
        self.is_propositional = True
        """Whether no formula so far has had a quantifier."""
        self._terms: dict[Formula, Any] = {}
        self._sorts = {"bit": z3.BoolSort(self.context), "rank": z3.IntSort(self.context)}

    def term(self, formula: Formula) -> Any:
        if formula not in self._terms:
            term = self._terms[formula] = self._made(formula.operator, [*map(self.term, formula.operands)])
            z3.Z3_inc_ref(self.context.ref(), term)
        return self._terms[formula]

    def has_seen(self, formula: Formula) -> bool:
        return formula in self._terms

    def _made(self, operator: str, terms: Sequence[Any]) -> Any:
        context = self.context.ref()
        if operator in self._sorts:
            return z3.Z3_mk_fresh_const(context, operator, self._sorts[operator].ast)
        if operator in ("not", "less"):
            return (z3.Z3_mk_not if operator == "not" else z3.Z3_mk_lt)(context, *terms)
        array = (z3.Ast * len(terms))(*terms)
        if operator in ("and", "or"):
            return (z3.Z3_mk_and if operator == "and" else z3.Z3_mk_or)(context, len(terms), array)
        self.is_propositional, bound = False, len(terms) - 1
        return z3.Z3_mk_exists_const(context, 0, bound, array, 0, None, terms[-1]) if bound else terms[-1]


class Question:
    """Formulas that must all hold. After each answer more may be added, without quantifiers."""

    def __init__(self, solver: Solver, formula: Formula) -> None:
        self._solver, context = solver, solver.context
        solver.term(formula)  # This finds its quantifiers. Without any, the SAT solver takes half the time.
        self._z3 = z3.SolverFor("QF_FD", context) if solver.is_propositional else z3.SimpleSolver(context)
        self._z3.set(rlimit=EFFORT, ctrl_c=False)
        if (seconds := solver.budget.bounds.seconds) and not solver.is_propositional:
            self._z3.set(timeout=min(int(seconds * 1000) + 1, 2**31))
        self.add(formula)

    def add(self, formula: Formula) -> None:
        z3.Z3_solver_assert(self._solver.context.ref(), self._z3.solver, self._solver.term(formula))

    def answer(self) -> Answer | None:
        """`None` if there is none. If z3 gives up, that ends the search, as a bound would."""
        budget = self._solver.budget
        budget.spend()
        budget.watch_clock()
        verdict = self._z3.check()
        if verdict == z3.unknown:
            budget.watch_clock()
            budget.cuts.add("solver")
            raise Exhausted
        return Answer(self._solver, self._z3.model()) if verdict == z3.sat else None


class Answer:
    def __init__(self, solver: Solver, model: Any) -> None:
        self._solver, self._model = solver, model

    def holds(self, formula: Formula) -> bool:
        context, value = self._solver.context.ref(), (z3.Ast * 1)()
        z3.Z3_model_eval(context, self._model.model, self._solver.term(formula), True, value)
        return bool(z3.Z3_get_bool_value(context, value[0]) == z3.Z3_L_TRUE)

    def value(self, relation: Relation) -> frozenset[tuple[int, ...]]:
        return frozenset(row for row, formula in relation.rows.items() if self.holds(formula))
