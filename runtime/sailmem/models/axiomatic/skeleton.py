"""The events of an execution, before `rf` and `co` are chosen: initial writes, then each thread's."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from copy import copy
from itertools import accumulate

from sailmem.cat.bench import Bench
from sailmem.cat.relations import universe
from sailmem.cat.rules import Rules
from sailmem.core.bounds import Budget
from sailmem.core.source_program import AnyProgram
from sailmem.models.axiomatic.shapes import Bundle, Cell


class Skeleton:
    def __init__(
        self,
        bundles: Sequence[Bundle],
        program: AnyProgram,
        rules: Rules,
        budget: Budget,
        pruned: bool,
    ) -> None:
        """If `pruned`, its candidates may leave out any that the model forbids."""
        self.pruned = pruned
        self._further: Mapping[str, int] = {}
        self.bundles, self.rules, self.program, self._budget = bundles, rules, program, budget
        self.cells: list[Cell] = sorted({cell for bundle in bundles for cell in bundle.shape.accesses})
        """The initial write of each is the event of the same index."""
        *self.offsets, size = accumulate(
            [len(bundle.shape.steps) for bundle in bundles], initial=len(self.cells)
        )
        self.universe = universe(size)
        self._bench: Bench | None = None
        self.interleaved = (
            pruned
            and rules.coherent
            and all(each.shape.is_sequenced for each in bundles)
            and (
                rules.coherent_atomics
                or rules.borrows_co
                or not any("ATOMIC" in each.shape.sets and each.shape.pairs for each in bundles)
            )
        )
        """Whether its candidates are interleavings at each location, since the model allows no others."""

    def given(self, inputs: Mapping[str, int]) -> Skeleton:
        """The same events, with further inputs."""
        other = copy(self)
        other._further, other._bench = inputs, None
        return other

    def is_observed(self, cell: Cell) -> bool:
        """Whether the final state holds any of it."""
        slots = self.program.condition.slots
        return any(
            slot.address is not None and cell[0] - slot.size < slot.address < sum(cell) for slot in slots
        )

    @property
    def bench(self) -> Bench:
        if self._bench is None:
            inputs = self.inputs(observed="Observed" in self.rules.inputs)
            self._bench = Bench(self.rules, self.universe, inputs, self._budget.spend, self.interleaved)
        return self._bench

    def inputs(self, observed: bool = True) -> Mapping[str, int]:
        """The sets and relations that a cat model starts from."""
        universe, inputs = self.universe, defaultdict[str, int](int)
        inputs["IW"] = inputs["W"] = (1 << len(self.cells)) - 1
        for bundle, offset in zip(self.bundles, self.offsets, strict=True):
            for name, events in bundle.shape.sets.items():
                inputs[name] |= events << offset
            for name, pairs in bundle.shape.relations(universe).items():
                inputs[name] |= pairs << offset * (universe.size + 1)
        if self.rules.borrows_co:
            inputs["po"] |= inputs["amo"] | inputs["iico_order"]
        inputs["BYTE"] = inputs["R"] | inputs["W"]
        initial = inputs["IW"]
        inputs["ext"] = (
            universe.all_pairs & ~inputs["int"] & ~(universe.leaving(initial) & universe.column * initial)
        )
        for index, cell in enumerate(self.cells):
            events, column = 1 << index, 1 << index * universe.size
            for bundle, offset in zip(self.bundles, self.offsets, strict=True):
                for step in bundle.shape.accesses.get(cell, ()):
                    events |= 1 << offset + step
                    column |= 1 << (offset + step) * universe.size
            inputs["loc"] |= column * events
            if observed and self.is_observed(cell):
                inputs["Observed"] |= events
        inputs.update(self._further)
        return inputs
