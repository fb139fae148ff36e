"""One candidate execution, with all that the cat model says of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from sailmem.cat import Violation
from sailmem.cat.graph import Node
from sailmem.cat.model import THREAD_RELATIONS, Rules
from sailmem.core.bits import members
from sailmem.core.condition import FinalState
from sailmem.core.errors import CatError
from sailmem.core.execution import Edges, Event, Execution
from sailmem.core.program import Program
from sailmem.models.axiomatic.shapes import Path
from sailmem.models.axiomatic.skeleton import Skeleton
from sailrt.errors import suggestion


@dataclass(frozen=True, eq=False, repr=False)
class Candidate:
    """Events are named by their index in `execution.events`."""

    state: FinalState
    _program: Program
    _rules: Rules
    _skeleton: Skeleton
    _paths: Sequence[Path]
    _chosen: tuple[int, int, int]

    @cached_property
    def allowed(self) -> bool:
        return bool(self._rules.allows(self._skeleton.universe, self._skeleton.inputs)(*self._chosen))

    @cached_property
    def execution(self) -> Execution:
        initial = self._program.memory.initial
        events = [
            Event(None, "write", None, None, *cell, None, initial(*cell)) for cell in self._skeleton.cells
        ]
        for thread, path in enumerate(self._paths):
            for step, read, written in zip(path.shape.steps, path.read, path.written, strict=True):
                address, size = step.cell or (None, 0)
                events.append(Event(thread, step.action, step.kind, step.pc, address, size, read, written))
        rf, co, _ = map(self._edges, self._chosen)
        others = {name: self._edges(self._skeleton.inputs[name]) for name in THREAD_RELATIONS}
        return Execution(tuple(events), rf, co, others)

    def relation(self, name: str) -> Edges:
        """One that is built in, or that the model defines."""
        return self._edges(self._value(name, "relation"))

    def events(self, name: str) -> frozenset[int]:
        """The same for a set."""
        return frozenset(members(self._value(name, "set")))

    def violations(self) -> list[Violation]:
        """One for each check that it fails."""
        return self._rules.violations(self._skeleton.universe, self._values)

    @cached_property
    def _values(self) -> dict[Node, int]:
        return self._rules.values(self._skeleton.universe, self._skeleton.inputs, self._chosen)

    def _value(self, name: str, sort: str) -> int:
        names = {known: node for known, node in self._rules.names.items() if node.sort in (sort, None)}
        if name not in names:
            raise CatError(self._rules.file, None, f"there is no {sort} `{name}`{suggestion(name, names)}")
        return self._values[names[name]]

    def _edges(self, relation: int) -> Edges:
        return frozenset(self._skeleton.universe.pairs(relation))
