"""An event structure as sets and relations: what a sentence may speak of (Cooksey, 4.1.2 and 4.4)."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, cached_property
from itertools import accumulate, pairwise, permutations

from sailmem.core.bits import members
from sailmem.models.event_structures import EventStructure, Label
from sailmem.models.second_order.closure import Closure, Sets, Step
from sailmem.models.second_order.logic import Formula, Relation, empty, unknown
from sailmem.models.second_order.solver import Solver


class Structure:
    """Events are numbers: the initial writes, one after another, and then those of each thread."""

    def __init__(self, source: EventStructure, solver: Solver) -> None:
        self.source, self._solver, first = source, solver, len(source.initial)
        self.labels = [*source.initial, *(label for tree in source.trees for label in tree.labels)]
        self.offsets = list(accumulate([len(tree.labels) for tree in source.trees[:-1]], initial=first))
        self._trees = list(zip(source.trees, self.offsets, strict=True))

        self.nothing = Relation.of(1, ())
        self.events = self.where(lambda _: True)
        self.reads = self.where(lambda label: label.action == "read")
        self.writes = self.where(lambda label: label.action == "write")
        self.fences = self.where(lambda label: label.is_fence)
        self.initial = Relation.of(1, [(event,) for event in range(first)])
        self.identity = Relation.of(2, [(event, event) for (event,) in self.events])

        steps, rivals = list(pairwise(range(first))), list[tuple[int, ...]]()
        for tree, offset in self._trees:
            for parent, children in tree.children.items():
                source_event = first - 1 if parent is None else offset + parent
                steps += [(source_event, offset + child) for child in children if source_event >= 0]
                rivals += permutations([offset + child for child in children], 2)
        self.next, self._rivals = Relation.of(2, steps), Relation.of(2, rivals)
        self.rmw = Relation.of(
            2, [(a, b) for a, b in steps if self.labels[b].is_exclusive and (b,) in self.writes.rows]
        )

        observed = {slot.address for slot in source.program.condition.slots}
        self.last = unknown(self.writes & self.where(lambda label: label.location in observed))
        """The writes that give the final state its memory."""
        self.valid = cache(self._valid)
        self.chosen: dict[str, Relation] = {}
        self.sets = Sets(unknown(self.events))
        self.closures: dict[Step, Closure] = {}

    def where(self, test: Callable[[Label], bool]) -> Relation:
        return Relation.of(1, [(event,) for event, label in enumerate(self.labels) if test(label)])

    def between(self, test: Callable[[Label, Label], bool]) -> Relation:
        labelled = list(enumerate(self.labels))
        return Relation.of(2, [(a, b) for a, one in labelled for b, other in labelled if test(one, other)])

    @cached_property
    def order(self) -> Relation:
        """Program order, which is strict, and in which the initial writes come before all else."""
        pairs = [(a, b) for (a,) in self.initial for b in range(a + 1, len(self.labels))]
        for tree, offset in self._trees:
            pairs += [
                (offset + a, offset + b) for b, before in enumerate(tree.before) for a in members(before)
            ]
        return Relation.of(2, pairs)

    @cached_property
    def conflict(self) -> Relation:
        onward = self.order | self.identity
        return onward.inverse @ self._rivals @ onward

    @cached_property
    def same_location(self) -> Relation:
        return self.between(Label.shares_location)

    @cached_property
    def justifies(self) -> Relation:
        """From a write to each read of its location and value, wherever that stands."""
        return self.between(lambda a, b: a.action == "write" and b[:3] == ("read", a.location, a.value))

    def _valid(self, events: Relation) -> Formula:
        """Equation 1: a configuration has no conflict, and has all that comes before its events."""
        return empty(self._rivals.among(events)) & (self.next @ events <= events)

    def choose(self, name: str, within: Relation) -> Relation:
        """A subset of `within`, bound by an `exists` around the whole sentence."""
        self.chosen[name] = unknown(within)
        return self.chosen[name]

    def reached(self, step: Step, start: Relation) -> list[Relation]:
        """`start`, and all sets to which it grows by `step(smaller, larger)`, again and again."""
        if step not in self.closures:
            self.closures[step] = Closure(step, self.sets, self._solver)
        return self.closures[step].reached(start)
