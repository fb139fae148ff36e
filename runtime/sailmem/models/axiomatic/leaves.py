"""Put the choices of all locations together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import chain
from math import prod
from operator import and_
from typing import Any

from sailmem.cat.bench import Chosen
from sailmem.cat.evaluator import in_turn
from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.program import Program
from sailmem.models.axiomatic.choices import Alive, Interleavings, all_choices
from sailmem.models.axiomatic.partial_orders import PartialOrders
from sailmem.models.axiomatic.shapes import Cell, Path
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.axiomatic.tearing import clashes
from sailrt import Register

_WORTH_PRUNING = 12
"""A part of a candidate is judged only if there may be this many ways to complete it."""
_CROWD = 5
"""The orders of this many writes to one location are not listed, but searched as a final state needs them."""
_CROWD_OF_PIECES = 8
"""The same where sizes are mixed. There the order of one piece rules out most of the next one's."""


@dataclass(slots=True)
class Leaf:
    """A value for every read and every location. Unless edges are left to choose, that is one candidate."""

    skeleton: Skeleton
    alive: Alive
    chosen: Chosen
    finals: Mapping[Cell, int]
    crowds: Mapping[Cell, Interleavings]
    """The locations whose edges are not yet chosen."""
    orders: PartialOrders | None
    """Where coherence is partial, this chooses all edges."""

    def paths(self) -> list[Path]:
        """The paths that are left of a bundle differ in nothing that a model or a final state shows."""
        bundles = self.skeleton.bundles
        return [
            bundle.paths[paths.bit_length() - 1] for bundle, paths in zip(bundles, self.alive, strict=True)
        ]

    def state(self) -> FinalState:
        program, paths = self.skeleton.program, self.paths()
        memory = partial(program.memory.final, self.finals)
        if not isinstance(program, Program):
            names = program.observed
            return program.observe(lambda at, name: paths[at].registers[names[at].index(name)], memory)

        def register(thread: int, register: Register[Any]) -> int:
            return paths[thread].registers[program.threads[thread].observed.index(register)]

        return program.observe(register, memory)

    def completions(self) -> Iterable[Chosen]:
        if self.orders:
            return self.orders.completions(self.paths(), self.finals)
        if not self.crowds:
            return (self.chosen,)
        return in_turn([partial(self._completed, cell) for cell in self.crowds], self.chosen)

    def _completed(self, cell: Cell, chosen: Chosen) -> Iterator[Chosen]:
        choices = self.crowds[cell].choices(self.alive, chosen, self.finals[cell])
        return ((rf, co, fr) for _, rf, co, fr, _ in choices)

    def executions(self) -> Iterator[list[str]]:
        """The flags of each that is allowed."""
        return chain.from_iterable(map(self.skeleton.bench.executions, self.completions()))

    def is_allowed(self) -> bool:
        allows = self.skeleton.bench.allows
        return any(map(allows, self.completions())) if self.crowds or self.orders else allows(self.chosen)


def leaves(skeleton: Skeleton, budget: Budget, every_co: bool = False) -> Iterator[Leaf]:
    """Without `every_co`, orders that neither the model nor the final state tells apart come once."""
    locations, crowds = [], {}
    everything = tuple([bundle.everything for bundle in skeleton.bundles])
    crowd = _CROWD_OF_PIECES if "mixed" in skeleton.rules.variants else _CROWD
    orders = PartialOrders(skeleton, budget, every_co) if skeleton.rules.demands else None
    torn = clashes(skeleton)
    for index, cell in enumerate(skeleton.cells):
        initial = skeleton.program.memory.initial(*cell)
        if orders:
            choices = orders.values(index, initial)
        elif not skeleton.interleaved:
            choices = all_choices(skeleton, index, initial, every_co or skeleton.rules.has_co, budget)
        elif (ways := Interleavings(skeleton, index, initial, budget)).writes.bit_count() < crowd or torn:
            choices = list(ways.choices(everything))
        else:
            choices, crowds[cell] = ways.outcomes(everything), ways
        if not choices:
            return
        locations.append((cell, choices))
    locations.sort(key=lambda location: len(location[1]))
    cells, sizes = [cell for cell, _ in locations], [len(choices) for _, choices in locations]
    judged = [
        skeleton.pruned and not orders and prod(sizes[:depth]) > 1 and prod(sizes[depth:]) >= _WORTH_PRUNING
        for depth in range(len(sizes))
    ]
    pending: list[tuple[Alive, int, int, int, tuple[int, ...]]] = [(everything, 0, 0, 0, ())]
    while pending:
        alive, rf, co, fr, finals = pending.pop()
        if torn and any(rf & reads == reads and co & orders == orders for reads, orders in torn):
            continue
        if (depth := len(finals)) == len(locations):
            yield Leaf(skeleton, alive, (rf, co, fr), dict(zip(cells, finals, strict=True)), crowds, orders)
        elif not judged[depth] or skeleton.bench.may_allow(rf, co, fr):
            budget.spend(sizes[depth])
            for paths, more_rf, more_co, more_fr, final in locations[depth][1]:
                if all(fitting := tuple(map(and_, alive, paths))):
                    pending.append((fitting, rf | more_rf, co | more_co, fr | more_fr, (*finals, final)))
