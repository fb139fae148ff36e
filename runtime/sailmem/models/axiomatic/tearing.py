"""The ways in which herd7 never lets a read come apart, whatever the model says.

It offers a read the writes that overlap it from the smallest up, and one that is taken gives all that it can:

    P0: store x, 4 bytes      P1: store x, 2 bytes      P2: load x, 4 bytes

P2 may take half from P1 and half from P0, but not half from P0 and half from the initial write.
The final state reads each location in the same way.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence, Set
from itertools import permutations
from typing import TypeAlias

from sailmem.models.axiomatic.shapes import Cell
from sailmem.models.axiomatic.skeleton import Skeleton

_Piece: TypeAlias = tuple[Cell, int]
_Access: TypeAlias = Mapping[Cell, int]
"""The event of each of its pieces."""


def clashes(skeleton: Skeleton) -> set[tuple[int, int]]:
    """Edges of `rf` and of `co` that no candidate has all of. Only a model written for herd7 has any."""
    if skeleton.rules.borrows_co or "mixed" not in skeleton.rules.variants:
        return set()
    initial, stores = list(_initial_writes(skeleton)), list(_accesses(skeleton, "W"))
    relation, writes = skeleton.universe.relation, initial + stores

    def last(cell: Cell, event: int) -> int:
        return relation((each[cell], event) for each in writes if each.get(cell, event) != event)

    found = {
        (relation((write, read[cell]) for cell, write in mix), 0)
        for read in _accesses(skeleton, "R")
        for mix in _mixes(read.keys(), writes)
    }
    observed = set(filter(skeleton.is_observed, skeleton.cells))
    for location in initial:
        found |= {(0, last(*one) | last(*other)) for one, other in _mixes(observed & location.keys(), stores)}
    return found


def _mixes(cells: Set[Cell], writes: Sequence[_Access]) -> Iterator[tuple[_Piece, _Piece]]:
    """A piece of one write, and another that it would give too, but from a write that comes later."""
    for write, rival in permutations(writes, 2):
        if _size(rival) > _size(write) or rival.keys() == write.keys():
            for taken, lost in permutations(cells & write.keys(), 2):
                if lost in rival:
                    yield (taken, write[taken]), (lost, rival[lost])


def _size(access: _Access) -> int:
    return sum(size for _, size in access)


def _accesses(skeleton: Skeleton, kind: str) -> Iterator[_Access]:
    for bundle, offset in zip(skeleton.bundles, skeleton.offsets, strict=True):
        steps = bundle.shape.steps
        for index, step in enumerate(steps):
            pieces = [index, *(other for name, other in step.edges if name in ("other-piece", "other-byte"))]
            if kind in step.sets and index == min(pieces):
                yield {cell: offset + each for each in pieces if (cell := steps[each].cell)}


def _initial_writes(skeleton: Skeleton) -> Iterator[_Access]:
    """One for each location, or element of an array."""
    for location in skeleton.program.memory.locations.values():
        for start in location.addresses:
            cells = enumerate(skeleton.cells)
            yield {cell: event for event, cell in cells if start <= cell[0] < start + location.size}
