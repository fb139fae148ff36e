"""Put the choices of all locations together, and judge the candidates that they make."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import product
from math import prod
from operator import and_
from typing import Any, NamedTuple

from sailmem.cat import Cat, load_cat
from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.errors import OutsideModel
from sailmem.core.layout import Cells
from sailmem.core.program import Program
from sailmem.core.stepper import Fault
from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.axiomatic.choices import Alive, all_choices, coherent_choices
from sailmem.models.axiomatic.shapes import Bundle, Cell, Path
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.axiomatic.values import bundles
from sailrt import Register

_WORTH_PRUNING = 12
"""A part of a candidate is judged only if there may be this many ways to complete it."""

_bundled_cat = cache(load_cat)


class _Leaf(NamedTuple):
    alive: Alive
    chosen: tuple[int, int, int]
    finals: tuple[tuple[Cell, int], ...]

    def paths(self, skeleton: Skeleton) -> list[Path]:
        """Its reads have their values, so one path is left of each bundle."""
        return [
            bundle.paths[paths.bit_length() - 1]
            for bundle, paths in zip(skeleton.bundles, self.alive, strict=True)
        ]


class Axiomatic:
    def __init__(self, program: Program, cat: Cat | None = None) -> None:
        """Without `cat`, the model is the one that the ISA's manifest names."""
        self._program = program
        self._rules = (cat or _bundled_cat(program.facts.model)).for_isa(program.isa)

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        rules, found = self._rules, set()
        for skeleton in self._skeletons(budget, pruned=True):
            allows = None
            for leaf in self._leaves(skeleton, budget, pruned=True):
                state = self._state(skeleton, leaf)
                if state in found and not rules.flags:
                    continue
                allows = allows or rules.allows(skeleton.universe, skeleton.inputs)
                if allows(*leaf.chosen):
                    found.add(state)
                    for flag, passes in rules.flags:
                        if not passes(skeleton.universe, skeleton.inputs)(*leaf.chosen):
                            budget.flags.add(flag)
                    yield state

    def count_executions(self, budget: Budget) -> Iterator[tuple[FinalState, int]]:
        """Each final state that passes the test's `filter`, with a number of executions that end in it.

        A state may come again, and its numbers then add up to herd7's. Flags go to `budget.flags`.
        """
        rules = self._rules
        for skeleton in self._skeletons(budget, pruned=True):
            allows = rules.allows(skeleton.universe, skeleton.inputs)
            for leaf in self._leaves(skeleton, budget, pruned=True):
                state = self._state(skeleton, leaf)
                if self._program.condition.keeps(state) and allows(*leaf.chosen):
                    for flag, passes in rules.flags:
                        if not passes(skeleton.universe, skeleton.inputs)(*leaf.chosen):
                            budget.flags.add(flag)
                    yield state, prod(paths.bit_count() for paths in leaf.alive)

    def candidates(
        self,
        wanted: Callable[[FinalState], bool] | None = None,
        *,
        forbidden: bool = False,
        budget: Budget | None = None,
    ) -> Iterator[Candidate]:
        """The allowed executions that end in a wanted state. With `forbidden`, all other candidates too."""
        budget = budget or Budget()
        for skeleton in self._skeletons(budget, pruned=not forbidden):
            for leaf in self._leaves(skeleton, budget, pruned=not forbidden):
                state = self._state(skeleton, leaf)
                if wanted is None or wanted(state):
                    candidate = Candidate(
                        state, self._program, self._rules, skeleton, leaf.paths(skeleton), leaf.chosen
                    )
                    if forbidden or candidate.allowed:
                        yield candidate

    def _skeletons(self, budget: Budget, pruned: bool) -> Iterator[Skeleton]:
        """Those in which all threads finish. The others only show whether a thread is cut, or faults."""
        threads = bundles(self._program, pruned and self._rules.coherent, budget)
        self._check_sizes(threads)
        for chosen in product(*threads):
            budget.spend()
            endings = {bundle.shape.ending for bundle in chosen} - {"finished"}
            if not endings:
                yield Skeleton(chosen)
            elif endings != {"cut"} or "unroll" not in budget.cuts:
                self._check_unfinished(Skeleton(chosen), budget)

    def _check_sizes(self, threads: Sequence[Sequence[Bundle]]) -> None:
        if any("PAIR" in bundle.shape.sets for thread in threads for bundle in thread):
            raise OutsideModel("it loads or stores a pair, whose halves are not one atomic access")
        cells = Cells(self._program.memory)
        for cell in sorted(
            {cell for thread in threads for bundle in thread for cell in bundle.shape.accesses}
        ):
            cells.admit(*cell)

    def _check_unfinished(self, skeleton: Skeleton, budget: Budget) -> None:
        allows = None
        for leaf in self._leaves(skeleton, budget, pruned=True):
            allows = allows or self._rules.allows(skeleton.universe, skeleton.inputs)
            if allows(*leaf.chosen):
                for thread, bundle in zip(self._program.threads, skeleton.bundles, strict=True):
                    if isinstance(bundle.shape.ending, Fault):
                        raise self._program.fault(thread, *bundle.shape.ending)
                return budget.cut()

    def _leaves(self, skeleton: Skeleton, budget: Budget, pruned: bool) -> Iterator[_Leaf]:
        rules, locations = self._rules, []
        for index, cell in enumerate(skeleton.cells):
            initial = self._program.memory.initial(*cell)
            if pruned and rules.coherent:
                choices = coherent_choices(skeleton, index, initial, rules.atomic, budget)
            else:
                choices = all_choices(skeleton, index, initial, budget)
            if not choices:
                return
            locations.append((cell, choices))
        locations.sort(key=lambda location: len(location[1]))
        sizes = [len(choices) for _, choices in locations]
        judged = [
            pruned and prod(sizes[:depth]) > 1 and prod(sizes[depth:]) >= _WORTH_PRUNING
            for depth in range(len(sizes))
        ]
        allows_part = rules.allows_part(skeleton.universe, skeleton.inputs) if any(judged) else None
        pending = [_Leaf(tuple([bundle.everything for bundle in skeleton.bundles]), (0, 0, 0), ())]
        while pending:
            alive, (rf, co, fr), finals = leaf = pending.pop()
            if len(finals) == len(locations):
                yield leaf
            elif not (allows_part and judged[len(finals)]) or allows_part(rf, co, fr):
                cell, choices = locations[len(finals)]
                budget.spend(len(choices))
                for choice in choices:
                    if all(fitting := tuple(map(and_, alive, choice.alive))):
                        chosen = rf | choice.rf, co | choice.co, fr | choice.fr
                        pending.append(_Leaf(fitting, chosen, (*finals, (cell, choice.final))))

    def _state(self, skeleton: Skeleton, leaf: _Leaf) -> FinalState:
        registers = [path.registers for path in leaf.paths(skeleton)]
        finals = dict(leaf.finals)
        threads = self._program.threads

        def register(thread: int, register: Register[Any]) -> int:
            return registers[thread][threads[thread].observed.index(register)]

        return self._program.observe(
            register, lambda address, size: self._program.memory.final(finals, address, size)
        )
