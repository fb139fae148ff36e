"""Search one round, or one part of it, and say what is found."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sailmem.core.bounds import Bound, Exhausted
from sailmem.inputs.elf.loader import Compiled
from sailmem.models.incremental.assumptions import Assumptions, Reductions, Revised
from sailmem.models.incremental.graphs import Graph
from sailmem.models.incremental.judge import execution
from sailmem.models.incremental.search import Search, has_ended
from sailmem.verification.counterexamples import Origin, shown
from sailmem.verification.limits import Limits, TooDeep, Watchful
from sailmem.verification.replay import ProgramWalk
from sailmem.verification.results import Counterexample
from sailmem.verification.rounds import Round
from sailmem.verification.subject import Subject
from sailmem.verification.threads import run_of

Progress = Callable[[float, int], None]
"""It is told roughly how much of a search is done, and how many executions that has had."""

_BRANCHES_IN_A_PART = 8


@dataclass
class Findings:
    assumptions: Assumptions
    failure: Counterexample | None = None
    hang: Counterexample | None = None
    cuts: set[Bound] = field(default_factory=set)
    cut_loops: set[int] = field(default_factory=set)
    executions: int = 0
    spent: int = 0
    seconds: float = 0.0
    is_revised: bool = False
    """Whether a part has changed an assumption, so that all parts must start again."""
    is_too_deep: bool = False

    @property
    def counterexample(self) -> Counterexample | None:
        return self.failure or self.hang

    def add(self, other: Findings) -> None:
        """Those of another part."""
        self.is_revised |= self.assumptions.merge(other.assumptions) or other.is_revised
        self.is_too_deep |= other.is_too_deep
        self.failure, self.hang = self.failure or other.failure, self.hang or other.hang
        self.cuts |= other.cuts
        self.cut_loops |= other.cut_loops
        self.executions += other.executions


class Part(NamedTuple):
    """Of `total` parts, the one with this `number`. It pickles."""

    subject: Subject
    unroll: int
    assumptions: Assumptions
    reductions: Reductions
    limits: Limits
    number: int = 0
    total: int = 1


def search_part(part: Part, progress: Progress | None = None) -> Findings:
    return _Searcher(part, progress).findings()


class _Searcher:
    def __init__(self, part: Part, progress: Progress | None) -> None:
        self._part, self._progress = part, progress
        self._found = Findings(part.assumptions)
        self._round = Round(part.subject, part.unroll, part.assumptions)
        self._budget = Watchful(part.limits, self._look)
        self._search: Search | None = None

    def _look(self) -> None:
        if self._progress and self._search:
            self._progress(self._search.done, self._found.executions)

    def findings(self) -> Findings:
        found, start = self._found, time.thread_time()
        try:
            while not self._attempt() and self._part.total == 1:
                found.executions, found.is_revised = 0, False
                self._budget.cuts.clear()
        except Exhausted as stop:
            found.is_too_deep = isinstance(stop, TooDeep)
        cuts, loops = set(self._budget.cuts), self._search.cut_loops if self._search else set()
        return replace(
            found, cuts=cuts, cut_loops=loops, spent=self._budget.spent, seconds=time.thread_time() - start
        )

    def _attempt(self) -> bool:
        """Gives whether the assumptions have held."""
        part = self._part
        try:
            search = self._search = Search(self._round.forest(part.reductions, self._budget))
            branches = (
                search.split(part.total * _BRANCHES_IN_A_PART)[part.number :: part.total]
                if part.total > 1
                else None
            )
            for kind, graph in search.ends(branches):
                self._consider(kind, graph, search)
                if self._found.failure:
                    break
        except Revised:
            self._found.is_revised = True
        return not self._found.is_revised

    def _consider(self, kind: str, graph: Graph, search: Search) -> None:
        found, round_ = self._found, self._round
        if kind == "stuck" and not round_.is_over(graph):
            if not found.hang and search.judge.allows(graph):
                found.hang = self._shown(Counterexample("hang", _waiting(graph)), graph)
        elif kind == "tired":
            round_.be_patient(graph)
        else:
            found.executions += kind != "stopped"
            wrong = round_.stopped(graph) if kind == "stopped" else round_.checked(graph)
            if wrong and (kind == "stopped" or search.judge.allows(graph)):
                found.failure = self._shown(Counterexample(*wrong), graph)

    def _shown(self, bare: Counterexample, graph: Graph) -> Counterexample:
        program, (whole, nodes) = graph.space.setting.program, execution(graph)
        assert isinstance(program, Compiled)
        bare = replace(bare, trace=ProgramWalk(self._round).trace_to(graph))
        order = graph.before if graph.space.is_global else graph.causes

        def is_ordered(first: int, second: int) -> bool:
            return bool(order[nodes[second].bit] & nodes[first].bit)

        origins = {at: Origin(run_of(node).own_pc(node.pc), node.role) for at, node in nodes.items()}
        for at in (at for at, node in nodes.items() if node.role == "start"):
            origins[at] = Origin(graph.fronts[nodes[at].thread].run.state.stepper.thread.entry, "start")
        return shown(bare, program, whole, origins, is_ordered)


def _waiting(graph: Graph) -> str:
    program, phrases = graph.space.setting.program, []
    assert isinstance(program, Compiled)
    image = program.memory
    for front in (front for front in graph.fronts if not has_ended(graph, front)):
        where = run_of(front).where(front.pc)
        if front.kind == "end":
            phrases.append(f"P{front.thread} loops for ever in {where}")
        elif not front.role:
            name, value = image.name(*front.run.parts[0].access), image.show(graph.latest(front))
            phrases.append(f"P{front.thread} waits for ever in {where}, where {name} stays {value}")
    return "; ".join(phrases) or "threads wait for ever to join each other"
