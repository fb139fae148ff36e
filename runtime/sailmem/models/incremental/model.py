"""The search as a memory model of litmus tests."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, cached_property

from sailmem.cat import Cat, load_cat
from sailmem.core.bounds import Bounds, Budget, Exhausted
from sailmem.core.condition import FinalState
from sailmem.core.execution import Execution
from sailmem.core.program import Program
from sailmem.core.protocol import InstructionView, Transition
from sailmem.core.stepper import Fault
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.incremental.assumptions import Assumptions, Reductions, Revised
from sailmem.models.incremental.graphs import Graph
from sailmem.models.incremental.order import order_of
from sailmem.models.incremental.runs import Finished, Run, Setting
from sailmem.models.incremental.search import Search
from sailmem.models.incremental.trees import Forest
from sailmem.models.incremental.walk import Position, Walk

_SURVEY = Bounds(states=50_000)
"""How far a search goes before a walk, to find where sizes are mixed."""

_LONG, _CROWD = 2_000, 7

bundled_cat = cache(load_cat)


class Incremental:
    def __init__(
        self, program: Program, cat: Cat | None = None, reductions: Reductions | None = None
    ) -> None:
        """Without `cat`, the model is the one that the ISA's manifest names."""
        self._program, self._reductions = program, reductions or Reductions()
        self._order = order_of(cat or bundled_cat(program.facts.model), program.isa, program.variants)
        self._assumptions = Assumptions()

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        found = set[FinalState]()
        while True:
            with suppress(Revised):
                search = Search(self._forest(self._reductions, budget))
                for kind, graph in search.ends():
                    state = None if kind == "stuck" else self._conclude(graph)
                    if state is not None and state not in found and search.judge.allows(graph):
                        found.add(state)
                        yield state
                    if self._is_crowded(graph, budget):
                        yield from Axiomatic(self._program, self._order.cat).final_states(budget)
                        return
                if search.has_spun:
                    budget.cut()  # As in other models: a test's outcomes leave out the runs that never end.
                return

    def _is_crowded(self, graph: Graph, budget: Budget) -> bool:
        """This search lists each order of a cell's writes. With no branches, `axiomatic` need not."""
        if budget.spent < _LONG or all(len(each.writes) <= _CROWD for each in graph.histories.values()):
            return False
        return not any(each.may_jump for thread in self._program.threads for each in thread.code.values())

    def _forest(self, reductions: Reductions, budget: Budget) -> Forest:
        setting = Setting(self._program, self._assumptions, reductions, budget)
        return Forest(setting, self._order, lambda thread: Run(setting, self._program.threads[thread]))

    def _conclude(self, graph: Graph) -> FinalState | None:
        program, registers = self._program, []
        for thread, front in zip(program.threads, graph.fronts, strict=True):
            if isinstance(front.ending, Fault):
                raise program.fault(thread, *front.ending)
            if isinstance(front.ending, Finished):
                registers.append(front.ending.registers)
        if len(registers) < len(program.threads):
            return None
        return program.observe(
            lambda thread, register: registers[thread][program.threads[thread].observed.index(register)],
            graph.final_value,
        )

    # Single transitions

    @cached_property
    def _walk(self) -> Walk:
        with suppress(Exhausted):
            list(self.final_states(Budget(_SURVEY)))
        while True:
            with suppress(Revised):
                plain = Reductions(local_memory=False, spin_loops=False, symmetry=False)
                self._assumptions.share_all()
                return Walk(self._forest(plain, Budget()), self._conclude)

    def steps_to(self, wanted: Callable[[FinalState], bool], budget: Budget) -> list[Transition] | None:
        while True:
            with suppress(Revised):
                walk, search = self._walk, Search(self._forest(Reductions(local_memory=False), budget))
                for _, graph in search.ends():
                    if (
                        (state := self._conclude(graph)) is not None
                        and wanted(state)
                        and search.judge.allows(graph)
                    ):
                        return walk.along(graph)
                return None
            del self._walk

    def initial_state(self) -> Position:
        return self._walk.initial_state()

    def transitions(self, state: Position) -> Iterable[Transition]:
        return self._walk.transitions(state)

    def final_state(self, state: Position) -> FinalState | None:
        return self._walk.final_state(state)

    def instructions(self, state: Position) -> Iterable[InstructionView]:
        return self._walk.instructions(state)

    def storage(self, state: Position) -> Iterable[str]:
        return self._walk.storage(state)

    def execution(self, steps: Sequence[Transition]) -> Execution:
        return self._walk.execution(steps)

    execution_so_far = execution
