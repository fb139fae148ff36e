"""From a program to its candidates, and to what the model makes of them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache
from itertools import product
from math import prod
from pathlib import Path

from sailmem.cat import Cat, load_cat
from sailmem.cat.rules import Rules
from sailmem.cat.sources import MODELS
from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.errors import LitmusError, OutsideModel
from sailmem.core.program import Program, Unseen
from sailmem.core.source_program import AnyProgram
from sailmem.core.stepper import Fault
from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.axiomatic.leaves import Leaf, leaves
from sailmem.models.axiomatic.pieces import Pieces, cuts_of, granule
from sailmem.models.axiomatic.shapes import Bundle
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.axiomatic.source import SourceEvents, events_of
from sailmem.models.axiomatic.values import find_paths, grow
from sailmem.models.axiomatic.vocabulary import Detail, vocabulary_of
from sailmem.models.registry import SOURCE_MODELS

_bundled_cat = cache(load_cat)
_LOWEST_ADDRESS = 1 << 16
_OUTSIDE = "outside-"
"""A flag whose name starts so refuses a test of source code. The rest of it says what the test has."""


def standard_cat(program: AnyProgram) -> str:
    return program.facts.model if isinstance(program, Program) else SOURCE_MODELS[program.language][0]


class Axiomatic:
    languages: Collection[str] | None = None

    def __init__(
        self, program: AnyProgram, cat: Cat | None = None, events: SourceEvents | None = None
    ) -> None:
        """Without `cat`, the model is the one that the ISA's manifest names, or the language's default."""
        self._program, self._cat = program, cat or _bundled_cat(standard_cat(program))
        if isinstance(program, Program):
            self._source, vocabulary = None, vocabulary_of(program.isa)
        else:
            self._source = events or events_of(program)
            vocabulary = self._source.vocabulary
        self._rules = self._cat.rules(vocabulary, program.variants)

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        found, keeps = set(), self._program.condition.keeps
        for skeleton in self._skeletons(budget):
            for leaf in self._leaves(skeleton, budget):
                state = leaf.state()
                if skeleton.rules.has_flags and skeleton.bench.may_raise(budget.flags) and keeps(state):
                    for flags in leaf.executions():
                        self._note(flags, budget)
                        found.add(state)
                        yield state
                elif state not in found and leaf.is_allowed():
                    found.add(state)
                    yield state

    def count_executions(self, budget: Budget) -> Iterator[tuple[FinalState, int]]:
        """Each final state that passes the test's `filter`, with a number of executions that end in it.

        A state may come again, and its numbers then add up to herd7's. Flags go to `budget.flags`.
        """
        for skeleton in self._skeletons(budget, counting=True):
            for leaf in self._leaves(skeleton, budget):
                if self._program.condition.keeps(state := leaf.state()):
                    for flags in leaf.executions():
                        self._note(flags, budget)
                        yield state, prod(paths.bit_count() for paths in leaf.alive)

    def may_be_cut(self, budget: Budget) -> bool:
        """Whether a thread reaches the bound on loops in any candidate, allowed or not."""
        threads = self._bundles(budget, pruned=False, counting=False)[1]
        return any(bundle.shape.ending == "cut" for thread in threads for bundle in thread)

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
            for leaf in self._leaves(skeleton, budget, every_co=True):
                state = leaf.state()
                for chosen in leaf.completions() if wanted is None or wanted(state) else ():
                    if forbidden or skeleton.bench.allows(chosen):
                        yield Candidate(state, skeleton, leaf.paths(), chosen)

    def _leaves(self, skeleton: Skeleton, budget: Budget, every_co: bool = False) -> Iterator[Leaf]:
        """A subclass may give leaves that allow less than the cat model does."""
        return leaves(skeleton, budget, every_co)

    def _note(self, flags: list[str], budget: Budget) -> None:
        for flag in flags:
            # A user's model of a machine keeps the meaning of its flags, whatever their names.
            if flag.startswith(_OUTSIDE) and (self._source or Path(self._cat.file).parent == MODELS):
                raise OutsideModel(f"it has {flag.removeprefix(_OUTSIDE).replace('-', ' ')}")
        budget.flags.update(flags)

    def _skeletons(self, budget: Budget, pruned: bool = True, counting: bool = False) -> Iterator[Skeleton]:
        """Those in which all threads finish. The others only show whether a thread is cut, or faults."""
        budget.warnings = self._rules.warnings
        rules, threads = self._bundles(budget, pruned, counting)
        for chosen in product(*threads):
            budget.spend()
            endings = {bundle.shape.ending for bundle in chosen} - {"finished"}
            if not endings:
                if not self._source and budget.warnings is self._rules.warnings:
                    self._check_addresses(chosen, rules, budget)
                yield from self._related(Skeleton(chosen, self._program, rules, budget, pruned))
            elif endings != {"cut"} or "unroll" not in budget.cuts:
                for skeleton in self._related(Skeleton(chosen, self._program, rules, budget, pruned=True)):
                    self._check_unfinished(skeleton, budget)

    def _check_addresses(self, chosen: tuple[Bundle, ...], rules: Rules, budget: Budget) -> None:
        """Warns if an allowed execution takes a small number for an address, as from a null pointer."""
        program, memory = self._program, self._program.memory
        for thread, bundle in enumerate(chosen):
            cell = min(bundle.shape.accesses, default=None)
            if cell and cell[0] < _LOWEST_ADDRESS < memory.code.start:
                skeleton = Skeleton(chosen, program, rules, budget, pruned=True)
                if any(leaf.is_allowed() for leaf in self._leaves(skeleton, budget)):
                    stray = f"P{thread} can access address {cell[0]}, which is no location"
                    warning = f"{program.test.file}: warning: {stray}; herd7 leaves out such executions"
                    budget.warnings = [*budget.warnings, warning]
                return

    def _related(self, skeleton: Skeleton) -> Iterable[Skeleton]:
        return map(skeleton.given, self._source.relate(skeleton)) if self._source else (skeleton,)

    def _bundles(self, budget: Budget, pruned: bool, counting: bool) -> tuple[Rules, list[list[Bundle]]]:
        """Which accesses overlap shows only as paths are found, so that starts again with each finer cut."""
        program, rules, cuts = self._program, self._rules, frozenset[int]()
        if self._source:
            coherent = pruned and rules.coherent and self._source.is_sequenced
            return rules, grow(program, self._source.trees(rules), coherent, budget)[0]
        assert isinstance(program, Program)
        # herd7 cuts all as small as the smallest, which shows in a model that lets accesses come apart.
        tears = "mixed" in rules.variants and "other-piece" not in rules.inputs
        while True:
            detail = Detail.of(rules, counting)
            threads, cells = find_paths(program, detail, pruned and rules.coherent, budget, cuts)
            longest = 1 if "BYTE" in rules.inputs else granule(cells, program.memory) if tears else None
            if (needed := cuts_of(cells, longest)) <= cuts:
                break
            rules = self._cat.rules(vocabulary_of(program.isa), program.variants | {"mixed"})
            cuts |= needed
        if cuts:
            pieces = Pieces(cuts, program.memory.byte_order)
            threads = [[pieces.bundle(bundle) for bundle in thread] for thread in threads]
        elif any(bundle.shape.has_pieces for thread in threads for bundle in thread):
            rules = self._cat.rules(vocabulary_of(program.isa), program.variants | {"mixed"})
        return rules, threads

    def _check_unfinished(self, skeleton: Skeleton, budget: Budget) -> None:
        for leaf in self._leaves(skeleton, budget):
            if leaf.is_allowed():
                for thread, bundle in enumerate(skeleton.bundles):
                    if isinstance(bundle.shape.ending, Fault):
                        raise self._error(thread, bundle.shape.ending)
                return budget.cut()

    def _error(self, thread: int, fault: Fault) -> Exception:
        if isinstance(self._program, Program):
            return self._program.fault(self._program.threads[thread], *fault)
        assert isinstance(fault.cause, Unseen)
        return LitmusError(self._program.test.file, fault.pc, f"P{thread} {fault.cause.reason}")
