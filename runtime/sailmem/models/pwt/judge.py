"""Look for a pomset of each thread under which an execution has no cycle."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import TYPE_CHECKING, NamedTuple

from sailmem.core.bounds import Budget
from sailmem.core.execution import Execution
from sailmem.inputs.c.program import CProgram
from sailmem.models.pwt.causality import Order, Part, is_acyclic
from sailmem.models.pwt.commands import Code, Site
from sailmem.models.pwt.pomsets import Run, Thread

if TYPE_CHECKING:
    from sailmem.models.pwt.prover import Prover


class Definition(NamedTuple):
    order: Callable[[Execution, Sequence[Part]], Order]
    is_mca: bool
    heeds_quiescence: bool = True


class Judge:
    def __init__(
        self, program: CProgram, codes: Sequence[Code], definition: Definition, budget: Budget
    ) -> None:
        self._program, self._definition, self._budget = program, definition, budget
        self._threads = [*map(self._thread, codes, program.observed)]
        self._run = cache(lambda thread, reads: Run(self._threads[thread], [*map(program.value, reads)]))

    def allows(self, execution: Execution) -> bool:
        if not self._definition.is_mca and is_acyclic(execution.po | execution.rf, execution):
            return True  # Each write may depend on all reads before it.
        return self.witness(execution) is not None

    def witness(self, execution: Execution) -> list[Part] | None:
        runs = self._runs(execution)
        if not self._is_causal(execution, [Part(run.bare, nodes) for run, nodes in runs]):
            return None

        def completions(parts: list[Part]) -> Iterator[list[Part]]:
            if len(parts) == len(runs):
                yield parts
                return
            run, nodes = runs[len(parts)]
            for pomset in run.pomsets():
                self._budget.spend()
                if self._is_causal(execution, more := [*parts, Part(pomset, nodes)]):
                    yield from completions(more)

        found = next(completions([]), None)
        if found is None and any(thread.code.has_cut for thread in self._threads):
            self._budget.cut()  # What follows a loop depends on each read that may take it past the bound.
        return found

    def loosest(self, execution: Execution) -> list[Part]:
        """For each thread, a pomset with the fewest dependencies."""
        return [
            Part(min(run.pomsets(), key=lambda each: len(each.dependencies), default=run.bare), nodes)
            for run, nodes in self._runs(execution)
        ]

    def _is_causal(self, execution: Execution, parts: Sequence[Part]) -> bool:
        return is_acyclic(self._definition.order(execution, parts), execution)

    def _runs(self, execution: Execution) -> list[tuple[Run, dict[Site, int]]]:
        runs = []
        for thread in range(len(self._threads)):
            own = {index: event for index, event in enumerate(execution.events) if event.thread == thread}
            run = self._run(thread, tuple([event.read for event in own.values() if event.read is not None]))
            nodes = []
            for index, event in own.items():
                halves = {"rlx": 0, "acq_rel": 2}.get(event.kind, 1) if event.action == "barrier" else 1
                nodes += [index, index + len(execution.events)][:halves]
            runs.append((run, dict(zip(run.actions, nodes, strict=True))))
        return runs

    def _thread(self, code: Code, observed: Sequence[str]) -> Thread:
        constants = {
            name: first for name, first in self._program.test.memory.items() if code.leaves_alone(name)
        }
        prover = partial(self._prover, code, observed)
        return Thread(code, observed, constants, self._definition.is_mca, prover, self._budget)

    def _prover(self, code: Code, observed: Sequence[str]) -> Prover:
        from sailmem.models.pwt.prover import Prover  # z3 takes longer to load than most tests to run.
        from sailmem.models.pwt.transformers import Semantics

        semantics = Semantics(self._program.test.memory, self._definition.heeds_quiescence)
        return Prover(code, observed, semantics, self._budget)
