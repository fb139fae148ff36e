"""Run a test as herd7 does: in a cat model, counting its executions, and drawing those that are asked for."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from sailmem.core.bounds import Budget
from sailmem.core.condition import Condition, FinalState
from sailmem.core.errors import ModelError
from sailmem.core.program import Program
from sailmem.core.source_program import AnyProgram
from sailmem.core.turns import has_loop
from sailmem.herd.digest import digest
from sailmem.herd.settings import find
from sailmem.models import Model
from sailmem.models.axiomatic import Axiomatic
from sailmem.searches.batch import Job
from sailmem.searches.results import NO_EXECUTION, Outside, Result
from sailmem.searches.runner import run

_SIGN = 1 << 63
_MAPPED = re.compile(r"(\d+:)([^=\s,]+)\s*=\s*([^=\s,]+)")
_REGISTER = re.compile(r"(?<![\w\"])\d+:\w+")


@dataclass(frozen=True)
class Counted(Result):
    executions: tuple[int, int] = (0, 0)
    """Those that satisfy the condition's proposition, and the others."""
    pictures: str = ""
    """For Graphviz."""

    @property
    def ran_out(self) -> bool:
        """Of time or of states. herd7 then gives no log."""
        return any(cut != "unroll" for cut in self.cuts)

    def log(self) -> str:
        return "" if self.ran_out else "\n".join(self.herd_lines(*self.executions)) + "\n\n"

    def json(self) -> dict[str, object]:
        return super().json() | {"executions": list(self.executions), "hash": self.hash}


@dataclass(frozen=True)
class HerdJob(Job):
    show: str = "none"

    def run(self, program: AnyProgram, name: str | None) -> Result | Outside:
        model = self.model(name or self._standard_model(program), program.variants)
        tally = _Tally(self.show)
        result = run(program, Model(model.name, partial(tally.start, model)), bounds=self.bounds)
        if isinstance(result, Outside):
            return result
        rename = partial(_renamed, program.test.header("Mapping") or "")
        changes: dict[str, Any] = {
            "states": tuple(map(rename, tally.in_order(result.states))),
            "condition": rename(result.condition),
            "flags": tuple(flag for flag in result.flags if flag != NO_EXECUTION),
            "hash": digest(program) if isinstance(program, Program) else result.hash,
        }
        counts = tally.counts[True], tally.counts[False]
        return Counted(**vars(result) | changes, executions=counts, pictures="".join(tally.pictures))

    def _standard_model(self, program: AnyProgram) -> str:
        """herd7's own file for the architecture, if it is at hand."""
        name = program.facts.herd.model if isinstance(program, Program) else None
        is_found = name and find(name, tuple(os.path.join(self.folder, each) for each in self.search_path))
        return name if name and is_found else "axiomatic"


@dataclass
class _Tally:
    """A model that notes what another goes through."""

    show: str
    counts: dict[bool, int] = field(default_factory=lambda: {True: 0, False: 0})
    pictures: list[str] = field(default_factory=list)
    states: set[FinalState] = field(default_factory=set)

    def start(self, model: Model, program: AnyProgram) -> _Tally:
        engine = model.build(program)
        if not isinstance(engine, Axiomatic):
            raise ModelError(f"only a cat model has executions to count, and `{model.name}` is none")
        self._program, self._engine = program, engine
        return self

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        condition = self._program.condition
        for state, count in self._engine.count_executions(budget):
            self.counts[condition.holds(state)] += count
            self.states.add(state)
            yield state
        # herd7 says `Loop` before it asks the model.
        may_loop = isinstance(self._program, Program) and not budget.cuts and has_loop(self._program)
        if may_loop and self._engine.may_be_cut(budget):
            budget.cut()
        if self.show != "none":
            from sailmem.explanations.pictures import draw

            for candidate in self._engine.candidates(partial(_is_shown, self.show, condition), budget=budget):
                self.pictures.append(draw(self._program, candidate.execution).dot())

    def in_order(self, lines: Sequence[str]) -> Sequence[str]:
        """herd7 sorts values as it holds them, in 64 bits with a sign, and not as it prints them."""
        program, values = self._program, [value for state in self.states for value in state]
        if not isinstance(program, Program) or all(0 <= value < _SIGN for value in values):
            return lines
        condition, zero_extends = program.condition, program.facts.herd.zero_extends

        def held(state: FinalState, index: int) -> tuple[int, str, int]:
            value = state[index] % (1 << condition.slots[index].bits) if zero_extends else state[index]
            return program.memory.rank(value - 2 * _SIGN if value >> 63 == 1 else value)

        shown = [index for indices in condition.shown.values() for index in indices]
        ranks = {condition.show(state): [held(state, index) for index in shown] for state in self.states}
        return sorted(lines, key=ranks.__getitem__)


def _is_shown(show: str, condition: Condition, state: FinalState) -> bool:
    holds, quantifier = condition.holds(state), condition.quantifier
    wanted = {"prop": True, "neg": False, "cond": quantifier != "~exists", "wit": quantifier != "forall"}
    return condition.keeps(state) and holds == wanted.get(show, holds)


def _renamed(mapping: str, text: str) -> str:
    """`Mapping=0:X1=r0` has `0:X1` printed as `0:r0`, its name in the test's source."""
    names = {thread + old: thread + new for thread, old, new in _MAPPED.findall(mapping)}
    return _REGISTER.sub(lambda found: names.get(found[0], found[0]), text) if names else text
