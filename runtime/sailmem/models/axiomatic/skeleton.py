"""The events of an execution, before `rf` and `co` are chosen: initial writes, then each thread's."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import accumulate

from sailmem.cat.relations import universe
from sailmem.models.axiomatic.shapes import Bundle, Cell


class Skeleton:
    def __init__(self, bundles: Sequence[Bundle]) -> None:
        self.bundles = bundles
        self.cells: list[Cell] = sorted({cell for bundle in bundles for cell in bundle.shape.accesses})
        """The initial write of each is the event of the same index."""
        *self.offsets, size = accumulate(
            [len(bundle.shape.steps) for bundle in bundles], initial=len(self.cells)
        )
        self.universe = universe(size)

    @cached_property
    def inputs(self) -> Mapping[str, int]:
        """The sets and relations that a cat model starts from."""
        universe, inputs = self.universe, defaultdict[str, int](int)
        inputs["IW"] = inputs["W"] = (1 << len(self.cells)) - 1
        for bundle, offset in zip(self.bundles, self.offsets, strict=True):
            for name, events in bundle.shape.sets.items():
                inputs[name] |= events << offset
            for name, pairs in bundle.shape.relations(universe).items():
                inputs[name] |= pairs << offset * (universe.size + 1)
        inputs["ext"] = universe.all_pairs & ~inputs["int"] & ~universe.identity
        for index, cell in enumerate(self.cells):
            events, column = 1 << index, 1 << index * universe.size
            for bundle, offset in zip(self.bundles, self.offsets, strict=True):
                for step in bundle.shape.accesses.get(cell, ()):
                    events |= 1 << offset + step
                    column |= 1 << (offset + step) * universe.size
            inputs["loc"] |= column * events
        return inputs
