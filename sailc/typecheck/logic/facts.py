"""What is known at a point of the program, and the part of it that bears on a goal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term, Var


def reach(term: Term) -> frozenset[Var]:
    return frozenset().union(*(var.reach for var in terms.variables(term)))


class Facts:
    """The assumptions on the way to one point, as a list that its continuations share."""

    __slots__ = ("depth", "fact", "impossible", "is_branch", "parent", "parts")

    def __init__(self, parent: Facts | None = None, fact: Term = True, *, is_branch: bool = False) -> None:
        self.parent, self.fact = parent, fact
        self.is_branch = is_branch
        """Execution may go on without it, unlike after an `assert`."""
        self.depth: int = parent.depth + 1 if parent else 0
        self.impossible: bool = fact is False or (parent is not None and parent.impossible)
        self.parts = [(part, reach(part)) for part in terms.conjuncts(fact)]

    def __iter__(self) -> Iterator[Facts]:
        node: Facts | None = self
        while node:
            yield node
            node = node.parent

    def beyond(self, other: Facts) -> Term:
        """The conditions of the branches that lead here and not to `other`."""
        here, there, conditions = self, other, []
        while here is not there:
            if there.parent and there.depth > here.depth:
                there = there.parent
            elif here.parent:
                if here.is_branch:
                    conditions.append(here.fact)
                here = here.parent
            else:
                break
        return terms.and_(*reversed(conditions))

    def describe(self, fresh: Iterable[Var], fact: Term) -> None:
        """Records that these variables arise here, and satisfy the fact."""
        tied = reach(fact)
        for var in fresh:
            var.fact, var.born, var.reach = fact, self, tied | var.variables

    def fact_of(self, var: Var) -> Term:
        """What is known of a variable here, where the branch that made it may not have run."""
        if var.born is None or var.born is self or var.fact is True:
            return var.fact
        condition = var.born.beyond(self)
        return var.fact if condition is True else terms.or_(terms.not_(condition), var.fact)

    def relevant(self, seeds: frozenset[Var], *, everything: bool = False) -> list[Term]:
        """The facts that share a variable with the seeds, directly or through one another."""
        found: dict[Term, None] = {}
        others = [part for node in self for part in node.parts]
        involved = set[Var]().union(*(var.reach for var in seeds))
        described: set[Var] = set()
        while True:
            unrelated = []
            for fact, tied in others:
                if everything or not involved.isdisjoint(tied):
                    found[fact] = None
                    involved |= tied
                else:
                    unrelated.append((fact, tied))
            others = unrelated
            if involved <= described:
                return list(found)
            for var in terms.in_order(involved - described):
                described.add(var)
                fact = self.fact_of(var)
                found.update(dict.fromkeys(terms.conjuncts(fact)))
                involved |= reach(fact)
