"""One way through a thread: its events and their dependencies, and apart from those, its values."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

from sailmem.cat.relations import Universe
from sailmem.core.stepper import Ending

Cell: TypeAlias = tuple[int, int]
"""The address and the size of an access."""


class Step(NamedTuple):
    """An event without its values."""

    action: Literal["read", "write", "update", "barrier", "inner"]
    kind: Any
    pc: int
    cell: Cell | None
    sets: frozenset[str]
    """The cat sets that it is in."""
    edges: frozenset[tuple[str, int]]
    """The cat relations in which other steps, by their index, stand to it."""
    instance: int | None
    """The same for the steps of one instruction, and greater for a later one. `None` is outside `po`."""


class Shape:
    """All that a cat model can see of a path. A thread has one object for each."""

    def __init__(self, steps: tuple[Step, ...], ending: Ending) -> None:
        self.steps, self.ending = steps, ending
        self.accesses: dict[Cell, list[int]] = defaultdict(list)
        self.sets: dict[str, int] = defaultdict(int)
        for index, step in enumerate(steps):
            if step.cell:
                self.accesses[step.cell].append(index)
            for name in step.sets:
                self.sets[name] |= 1 << index
        self.pairs = [
            (source, index)
            for index, step in enumerate(steps)
            for name, source in step.edges
            if name == "rmw"
        ]
        relations = {name for step in steps for name, _ in step.edges}
        self.is_sequenced, self.has_pieces = "unsequenced" not in relations, "other-piece" in relations
        self._relations: dict[int, dict[str, int]] = {}

    def relations(self, universe: Universe) -> Mapping[str, int]:
        """Were its events the first of the universe."""
        size = universe.size
        if size not in self._relations:
            relations = self._relations[size] = defaultdict(int)
            rows: dict[int, int] = defaultdict(int)
            columns: dict[int, int] = defaultdict(int)
            for index, step in enumerate(self.steps):
                if step.instance is not None:
                    rows[step.instance] |= 1 << index
                    columns[step.instance] |= 1 << index * size
                for name, source in step.edges:
                    relations[name] |= 1 << source * size + index
            later = po = same = 0
            for instance in sorted(rows, reverse=True):
                po |= columns[instance] * later
                same |= columns[instance] * rows[instance]
                later |= rows[instance]
            po &= ~relations.pop("unsequenced", 0)
            relations.update({"po": po, "same-instance": same, "int": sum(columns.values()) * later})
        return self._relations[size]


class Derivation(NamedTuple):
    """A value that a write gives when the reads that its data comes from give `inputs`."""

    write: tuple[int, int]
    """Its address, and a number that no other write of the path has there."""
    cell: Cell
    value: int
    inputs: frozenset[tuple[Cell, int]]


@dataclass(frozen=True, eq=False, slots=True)
class Path:
    shape: Shape
    read: tuple[int | None, ...]
    """For each step but the inner ones."""
    written: tuple[int | None, ...]
    registers: tuple[int, ...]
    """The last values of `Thread.observed`."""
    derivations: tuple[Derivation, ...]


class Bundle:
    """The paths of one shape. A set of them is an `int`, with a bit for each."""

    def __init__(self, shape: Shape, paths: Sequence[Path]) -> None:
        self.shape, self.paths = shape, paths
        self.everything = (1 << len(paths)) - 1
        self.reading = [_by_value(values) for values in zip(*[path.read for path in paths], strict=True)]
        """For each step, the paths in which it reads each value."""
        self.writing = [_by_value(values) for values in zip(*[path.written for path in paths], strict=True)]


def _by_value(values: Sequence[int | None]) -> dict[int, int]:
    paths: dict[int, int] = {}
    for index, value in enumerate(values):
        if value is None:
            break
        paths[value] = paths.get(value, 0) | 1 << index
    return paths
