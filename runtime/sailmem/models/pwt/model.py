"""The cat engine offers executions, and the judge has the last word on each."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path

from sailmem.cat import Cat, load_cat
from sailmem.cat.bench import Chosen
from sailmem.cat.rules import Rules
from sailmem.cat.sources import MODELS
from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.errors import OutsideModel
from sailmem.core.protocol import Account
from sailmem.inputs.c.program import CProgram
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.axiomatic.leaves import Leaf, leaves
from sailmem.models.axiomatic.shapes import Bundle
from sailmem.models.axiomatic.skeleton import Skeleton
from sailmem.models.c11 import CEvents
from sailmem.models.pwt import account, causality, paths
from sailmem.models.pwt.commands import Code
from sailmem.models.pwt.judge import Definition, Judge

MOST_SITES = 32
"""Of one thread, once its loops are unrolled."""


@cache
def _cat(name: str, *variants: str) -> Cat:
    """With `normw`, an update is a read and a write."""
    return load_cat(Path(__file__).with_name(name), search_path=[MODELS], variants=["normw", *variants])


@dataclass(slots=True)
class _JudgedLeaf(Leaf):
    judge: Judge

    def completions(self) -> Iterable[Chosen]:
        for chosen in filter(self.skeleton.bench.allows, Leaf.completions(self)):
            if self.judge.allows(Candidate((), self.skeleton, self.paths(), chosen).execution):
                yield chosen

    def is_allowed(self) -> bool:
        return next(iter(self.completions()), None) is not None


class Pwt(Axiomatic):
    """PwT-MCA2, which Armv8 implements with no further fence."""

    languages = ("C",)
    definition = Definition(causality.mca2, is_mca=True)

    def __init__(self, program: CProgram) -> None:
        self._c_program, self._codes = program, [Code(block) for block in program.threads]
        for thread, code in enumerate(self._codes):
            if len(code.sites) > MOST_SITES:
                raise OutsideModel(
                    f"P{thread} has {len(code.sites)} accesses and fences once its loops are unrolled, "
                    f"and the most is {MOST_SITES}"
                )
            if self.definition.is_mca and code.consumes:
                raise OutsideModel(f"P{thread} has the order consume, which PwT-MCA does not define")
        if self.definition.is_mca:
            cat = _cat("pwt.cat", *["reads-pass"] * any(code.lets_reads_pass for code in self._codes))
        else:
            cat = _cat("pwt-c11.cat", "mrd")
        super().__init__(program, cat)

    def account(
        self, wanted: Callable[[FinalState], bool], allowed: bool, most: int, budget: Budget
    ) -> Account:
        skeletons = self._skeletons(budget)
        candidates = (
            Candidate(leaf.state(), skeleton, leaf.paths(), chosen)
            for skeleton in skeletons
            for leaf in leaves(skeleton, budget)
            if wanted(leaf.state())
            for chosen in filter(skeleton.bench.allows, leaf.completions())
        )
        teller = account.Teller(self._c_program, self.definition, self._new_judge(budget))
        if allowed:
            return teller.allowed(candidates)
        return teller.forbidden(candidates, self.candidates(wanted, forbidden=True, budget=budget), most)

    def _new_judge(self, budget: Budget) -> Judge:
        return Judge(self._c_program, self._codes, self.definition, budget)

    def _bundles(self, budget: Budget, pruned: bool, counting: bool) -> tuple[Rules, list[list[Bundle]]]:
        self._judge, events = self._new_judge(budget), CEvents(self._c_program)
        is_coherent = pruned and events.is_sequenced
        return self._rules, paths.bundles(self._c_program, events.trees(self._rules), is_coherent, budget)

    def _leaves(self, skeleton: Skeleton, budget: Budget, every_co: bool = False) -> Iterator[Leaf]:
        for leaf in leaves(skeleton, budget, every_co):
            parts = {field.name: getattr(leaf, field.name) for field in fields(leaf)}
            yield _JudgedLeaf(**parts, judge=self._judge) if skeleton.pruned else leaf


class PwtMca1(Pwt):
    definition = Definition(causality.mca1, is_mca=True)


class PwtC11(Pwt):
    definition = Definition(causality.c11, is_mca=False)


class Pwter(Pwt):
    """PwT-C11 with the reads of the authors' tool, from which the paper's table comes."""

    definition = Definition(causality.c11, is_mca=False, heeds_quiescence=False)
