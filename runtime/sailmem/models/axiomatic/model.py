"""Put the choices of all locations together, and judge the candidates that they make."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from itertools import product
from math import prod
from operator import and_
from typing import Any, NamedTuple

from sailmem.cat import Cat, load_cat
from sailmem.cat.bench import Chosen
from sailmem.cat.rules import Rules
from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.program import Program
from sailmem.core.stepper import Fault
from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.axiomatic.choices import Alive, all_choices, coherent_choices
from sailmem.models.axiomatic.pieces import Pieces, cuts_of, granule
from sailmem.models.axiomatic.shapes import Bundle, Cell, Path
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.axiomatic.values import find_paths
from sailmem.models.axiomatic.vocabulary import Detail, vocabulary_of
from sailrt import Register

_WORTH_PRUNING = 12
"""A part of a candidate is judged only if there may be this many ways to complete it."""

_bundled_cat = cache(load_cat)


class _Leaf(NamedTuple):
    alive: Alive
    chosen: Chosen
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
        self._program, self._cat = program, cat or _bundled_cat(program.facts.model)
        self._rules = self._cat.rules(vocabulary_of(program.isa), program.variants)

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        found, keeps = set(), self._program.condition.keeps
        for skeleton in self._skeletons(budget):
            for leaf in self._leaves(skeleton, budget):
                state = self._state(skeleton, leaf)
                if skeleton.rules.has_flags and skeleton.bench.may_raise(budget.flags) and keeps(state):
                    for flags in skeleton.bench.executions(leaf.chosen):
                        budget.flags.update(flags)
                        found.add(state)
                        yield state
                elif state not in found and skeleton.bench.allows(leaf.chosen):
                    found.add(state)
                    yield state

    def count_executions(self, budget: Budget) -> Iterator[tuple[FinalState, int]]:
        """Each final state that passes the test's `filter`, with a number of executions that end in it.

        A state may come again, and its numbers then add up to herd7's. Flags go to `budget.flags`.
        """
        for skeleton in self._skeletons(budget, counting=True):
            for leaf in self._leaves(skeleton, budget):
                if self._program.condition.keeps(state := self._state(skeleton, leaf)):
                    for flags in skeleton.bench.executions(leaf.chosen):
                        budget.flags.update(flags)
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
            for leaf in self._leaves(skeleton, budget, pruned=not forbidden, every_co=True):
                state = self._state(skeleton, leaf)
                if (wanted is None or wanted(state)) and (forbidden or skeleton.bench.allows(leaf.chosen)):
                    yield Candidate(state, self._program, skeleton, leaf.paths(skeleton), leaf.chosen)

    def _skeletons(self, budget: Budget, pruned: bool = True, counting: bool = False) -> Iterator[Skeleton]:
        """Those in which all threads finish. The others only show whether a thread is cut, or faults."""
        rules, threads = self._bundles(budget, pruned, counting)
        for chosen in product(*threads):
            budget.spend()
            endings = {bundle.shape.ending for bundle in chosen} - {"finished"}
            if not endings:
                yield Skeleton(chosen, self._program, rules, budget)
            elif endings != {"cut"} or "unroll" not in budget.cuts:
                self._check_unfinished(Skeleton(chosen, self._program, rules, budget), budget)

    def _bundles(self, budget: Budget, pruned: bool, counting: bool) -> tuple[Rules, list[list[Bundle]]]:
        """Which accesses overlap shows only as paths are found, so that starts again with each finer cut."""
        program, rules, cuts = self._program, self._rules, frozenset[int]()
        # herd7 cuts all as small as the smallest, which shows in a model that lets accesses come apart.
        tears = "mixed" in rules.variants and "other-piece" not in rules.inputs
        while True:
            detail = Detail.of(rules, counting)
            threads, cells = find_paths(program, detail, pruned and rules.coherent, budget, cuts)
            if (needed := cuts_of(cells, granule(cells, program.memory) if tears else None)) <= cuts:
                break
            rules, cuts = (
                self._cat.rules(vocabulary_of(program.isa), program.variants | {"mixed"}),
                cuts | needed,
            )
        if cuts:
            pieces = Pieces(cuts, program.memory.byte_order)
            threads = [[pieces.bundle(bundle) for bundle in thread] for thread in threads]
        return rules, threads

    def _check_unfinished(self, skeleton: Skeleton, budget: Budget) -> None:
        for leaf in self._leaves(skeleton, budget):
            if skeleton.bench.allows(leaf.chosen):
                for thread, bundle in zip(self._program.threads, skeleton.bundles, strict=True):
                    if isinstance(bundle.shape.ending, Fault):
                        raise self._program.fault(thread, *bundle.shape.ending)
                return budget.cut()

    def _leaves(
        self, skeleton: Skeleton, budget: Budget, pruned: bool = True, every_co: bool = False
    ) -> Iterator[_Leaf]:
        rules, locations = skeleton.rules, []
        for index, cell in enumerate(skeleton.cells):
            initial = self._program.memory.initial(*cell)
            if pruned and skeleton.is_coherent:
                choices = coherent_choices(skeleton, index, initial, rules.atomic, budget)
            else:
                choices = all_choices(skeleton, index, initial, every_co or rules.has_co, budget)
            if not choices:
                return
            locations.append((cell, choices))
        locations.sort(key=lambda location: len(location[1]))
        sizes = [len(choices) for _, choices in locations]
        judged = [
            pruned and prod(sizes[:depth]) > 1 and prod(sizes[depth:]) >= _WORTH_PRUNING
            for depth in range(len(sizes))
        ]
        pending = [_Leaf(tuple([bundle.everything for bundle in skeleton.bundles]), (0, 0, 0), ())]
        while pending:
            alive, (rf, co, fr), finals = leaf = pending.pop()
            if len(finals) == len(locations):
                yield leaf
            elif not judged[len(finals)] or skeleton.bench.may_allow(rf, co, fr):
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
