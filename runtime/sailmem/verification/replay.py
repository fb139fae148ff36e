"""The transitions of a compiled program, and the trace that leads to a counterexample.

Which accesses are transitions depends on what the search has found to be shared, so a trace says that too.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.models.incremental.assumptions import Reductions
from sailmem.models.incremental.graphs import Graph
from sailmem.models.incremental.search import has_ended
from sailmem.models.incremental.walk import Position, Walk
from sailmem.searches.traces import SavedTrace
from sailmem.verification.rounds import Round, Wrong


class ProgramWalk(Walk):
    def __init__(self, round_: Round) -> None:
        self._round = round_
        forest = round_.forest(Reductions(spin_loops=False, symmetry=False), Budget())
        self.program = forest.setting.program
        super().__init__(forest, self._has_failed)

    def _wrong(self, graph: Graph) -> Wrong | None:
        is_over = all(has_ended(graph, front) for front in graph.fronts)
        return self._round.stopped(graph) or (self._round.checked(graph) if is_over else None)

    def _has_failed(self, graph: Graph) -> FinalState | None:
        if self._wrong(graph):
            return (1,)
        return (0,) if all(has_ended(graph, front) for front in graph.fronts) else None

    def storage(self, state: Position) -> Iterator[str]:
        yield from super().storage(state)
        if not state.graph.ahead and (wrong := self._wrong(state.graph)):
            yield wrong.message

    @property
    def setting(self) -> dict[str, Any]:
        """For a saved trace."""
        known = self._round.assumptions
        return {
            **self._round.subject.entries._asdict(),
            "shared": sorted(known.shared),
            "children": known.children,
            "turns": sorted(known.turns.items()),
            "patience": known.patience,
        }

    def trace_to(self, graph: Graph) -> SavedTrace:
        """It may raise `Revised`, so that the explorer will not."""
        labels = [str(step.label) for step in self.along(graph)]
        name, process = self.program.test.name, self._round.process
        return SavedTrace(name, self._round.subject.model_name, process.unroll, tuple(labels), self.setting)
