"""One candidate execution, with all that the cat model says of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from sailmem.cat import Edge, Violation
from sailmem.cat.bench import Bench, Chosen
from sailmem.cat.graph import Node
from sailmem.core.bits import members
from sailmem.core.condition import FinalState
from sailmem.core.errors import CatError
from sailmem.core.execution import Edges, Event, Execution
from sailmem.models.axiomatic.shapes import Path
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.axiomatic.vocabulary import DEPENDENCIES
from sailrt.errors import suggestion


@dataclass(frozen=True, eq=False, repr=False)
class Candidate:
    """Events are named by their index in `execution.events`. Inner events come after all those."""

    state: FinalState
    _skeleton: Skeleton
    _paths: Sequence[Path]
    _chosen: Chosen

    @cached_property
    def allowed(self) -> bool:
        return self._bench.allows(self._chosen)

    @cached_property
    def execution(self) -> Execution:
        initial = self._skeleton.program.memory.initial
        events = [
            Event(None, "write", None, None, *cell, None, initial(*cell)) for cell in self._skeleton.cells
        ]
        for thread, path in enumerate(self._paths):
            for step, read, written in zip(path.shape.steps, path.read, path.written, strict=False):
                assert step.action != "inner"
                address, size = step.cell or (None, 0)
                events.append(Event(thread, step.action, step.kind, step.pc, address, size, read, written))
        rf, co, _ = map(self._edges, self._chosen)
        others = {name: self._edges(self._inputs[name]) for name in DEPENDENCIES}
        others |= {
            label: self._edges(self._values[node]) for label, node in self._skeleton.rules.drawn.items()
        }
        return Execution(tuple(events), rf, others.pop("co", co), others)

    def relation(self, name: str) -> Edges:
        """One that is built in, or that the model defines."""
        return self._edges(self._value(name, "relation"))

    def events(self, name: str) -> frozenset[int]:
        """The same for a set."""
        return frozenset(self._indices[event] for event in members(self._value(name, "set")))

    def violations(self) -> list[Violation]:
        """One for each check that it fails."""
        return self._renumbered(self._bench.violations(self._chosen, self._values))

    def undefined(self) -> list[Violation]:
        """One for each `undefined_unless` that it fails."""
        return self._renumbered(self._bench.undefined(self._values))

    def _renumbered(self, found: Iterable[Violation]) -> list[Violation]:
        return [each._replace(edges=tuple(self._among_accesses(each.edges))) for each in found]

    def _among_accesses(self, edges: Iterable[Edge]) -> Iterator[Edge]:
        """A way through inner events becomes one edge."""
        shown, start = len(self.execution.events), None
        renamed = [
            Edge(self._indices[source], self._indices[target], rules) for source, target, rules in edges
        ]
        first = next((at for at, edge in enumerate(renamed) if edge.source < shown), 0)
        for edge in renamed[first:] + renamed[:first]:
            start = start or edge
            if edge.target < shown:
                yield start._replace(target=edge.target)
                start = None

    @cached_property
    def _indices(self) -> dict[int, int]:
        """By the skeleton's."""
        skeleton = self._skeleton
        inner = {
            offset + step
            for path, offset in zip(self._paths, skeleton.offsets, strict=True)
            for step in range(len(path.read), len(path.shape.steps))
        }
        order = sorted(range(skeleton.universe.size), key=inner.__contains__)
        return {event: index for index, event in enumerate(order)}

    @cached_property
    def _inputs(self) -> Mapping[str, int]:
        return self._skeleton.inputs()

    @cached_property
    def _bench(self) -> Bench:
        """With no budget, since the search that made the candidate may be over."""
        return Bench(
            self._skeleton.rules, self._skeleton.universe, self._inputs, lambda: None, interleaved=False
        )

    @cached_property
    def _values(self) -> dict[Node, int]:
        return self._bench.values(self._chosen)

    def _value(self, name: str, sort: str) -> int:
        rules = self._skeleton.rules
        names = {known: node for known, node in rules.names.items() if node.sort in (sort, None)}
        if name not in names:
            raise CatError(rules.file, None, f"there is no {sort} `{name}`{suggestion(name, names)}")
        return self._values[names[name]]

    def _edges(self, relation: int) -> Edges:
        indices = self._indices
        return frozenset((indices[a], indices[b]) for a, b in self._skeleton.universe.pairs(relation))
