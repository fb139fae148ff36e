"""Freeze each thread's justifications into `sdep`, and let the cat engine choose `rf` and `co`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path as File
from typing import ClassVar

from sailmem.cat import load_cat
from sailmem.cat.rules import Rules
from sailmem.core.bits import members
from sailmem.core.bounds import Budget
from sailmem.inputs.c.program import CProgram
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.axiomatic.shapes import Bundle, Path, Shape, Step
from sailmem.models.c11 import CEvents
from sailmem.models.event_structures import FEATURES, EventStructure, Label, Tree
from sailmem.models.mrd.justification import Justifications, Justifier, least

MOST_EVENTS = 5_000

_SYNTACTIC = ("data", "ctrl", "ctrl-onward")
_cat = cache(lambda name: load_cat(name, variants=["mrd"]))


class _Events(CEvents):
    vocabulary = replace(
        CEvents.vocabulary,
        relations=(*CEvents.vocabulary.relations, "sdep", "other-value"),
        drawn={"sdep": "sdep"},
    )


class MrdRc11(Axiomatic):
    """Definition 9. A subclass may name another cat file, and another preserved order."""

    languages = ("C",)
    cat: ClassVar[str] = "rc11"

    @staticmethod
    def preserves(first: Label, second: Label) -> bool:
        """Whether program order between such events holds back a justification (5.3)."""
        return first.shares_location(second)

    def __init__(self, program: CProgram) -> None:
        super().__init__(program, _cat(self.cat), _Events(program))
        self._c_program = program

    def structure(self, budget: Budget) -> EventStructure:
        return EventStructure(self._c_program, MOST_EVENTS, budget)

    def _bundles(self, budget: Budget, pruned: bool, counting: bool) -> tuple[Rules, list[list[Bundle]]]:
        structure = self.structure(budget)
        structure.note_omissions(self._rules.coherent, budget)
        return self._rules, [self._frozen(tree, budget) for tree in structure.trees]

    def _dependencies(self, tree: Tree, budget: Budget) -> Justifications:
        """For each write, the least sets of reads that it may depend on."""
        reads = sum(1 << event for event, label in enumerate(tree.labels) if label.action == "read")
        found = Justifier(tree, self.preserves, budget).justifications()
        return {write: least(each & reads for each in sets) for write, sets in found.items()}

    def _frozen(self, tree: Tree, budget: Budget) -> list[Bundle]:
        """Each path, once for each choice of justifications (5.4)."""
        dependencies, compares_values = self._dependencies(tree, budget), "other-value" in self._rules.inputs
        shapes, bundles = cache(Shape), defaultdict(list)
        for path, events in tree.paths.items():
            for choice in _choices(dependencies, events, budget):
                steps = _steps(path, events, choice, compares_values)
                shape = shapes(tuple(steps), path.shape.ending)
                bundles[shape].append(replace(path, shape=shape))
        return [Bundle(shape, paths) for shape, paths in bundles.items()]

    def listing(self, budget: Budget) -> str:
        structure = self.structure(budget)
        dependencies = [self._dependencies(tree, budget) for tree in structure.trees]

        def note(thread: int, event: int) -> str:
            choices = dependencies[thread].get(event, [])
            sets = [" and ".join(structure.name(thread, read) for read in members(each)) for each in choices]
            return "independent" if 0 in choices else ", or ".join(f"depends on {each}" for each in sets)

        return structure.listing(note)


class MrdImm(MrdRc11):
    """Definition 6."""

    cat = "imm"

    @staticmethod
    def preserves(first: Label, second: Label) -> bool:
        """`par`, of Definition 12: what IMM orders whatever the dependencies."""
        if first.is_fence or second.is_fence:
            return True
        if "barrier" in (first.action, second.action):
            return False
        leads = (
            first.is_exclusive if first.action == "read" else first.releases and first.shares_location(second)
        )
        return first.acquires or second.releases or (second.action == "write" and leads)


class Mrd(MrdRc11):
    """Definition 2. The thesis runs it on updates, acquires and releases too, as if they were not such."""

    cat = str(File(__file__).with_name("mrd.cat"))

    def structure(self, budget: Budget) -> EventStructure:
        structure = super().structure(budget)
        structure.refuse({"fence", "sc"})
        budget.flags.update(f"ignores-{feature}" for feature in structure.features)
        budget.warnings = [
            f"warning: mrd gives no force to {FEATURES[feature]}; mrd+rc11 and mrd+imm do"
            for feature in sorted(structure.features)
        ]
        return structure


def _choices(dependencies: Justifications, events: Sequence[int], budget: Budget) -> list[dict[int, int]]:
    """A justification for each write of a path, from among the path's own events."""
    path, choices = sum(1 << event for event in events), list[dict[int, int]]([{}])
    for write in filter(dependencies.__contains__, events):
        choices = [
            each | {write: reads} for each in choices for reads in dependencies[write] if not reads & ~path
        ]
        budget.spend(len(choices))
    return choices


def _steps(
    path: Path, events: Sequence[int], choice: dict[int, int], compares_values: bool
) -> Iterator[Step]:
    """With `sdep` in place of the syntactic dependencies."""
    steps = path.shape.steps
    for index, (step, event, value) in enumerate(zip(steps, events, path.read, strict=True)):
        edges = {edge for edge in step.edges if edge[0] not in _SYNTACTIC}
        edges |= {("sdep", events.index(read)) for read in members(choice.get(event, 0))}
        if compares_values and value is not None:
            others = (at for at in range(index) if path.read[at] not in (None, value))
            edges |= {("other-value", at) for at in others if steps[at].cell == step.cell}
        yield step._replace(edges=frozenset(edges))
