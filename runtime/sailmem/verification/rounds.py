"""The search of one program under one bound on loops."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from sailmem.core.bounds import Budget
from sailmem.core.condition import Condition, Formula, Slot
from sailmem.core.litmus import Place
from sailmem.inputs.elf.image import CHECK, SETUP
from sailmem.models.incremental.assumptions import Assumptions, Reductions, Revised
from sailmem.models.incremental.graphs import Graph
from sailmem.models.incremental.runs import Finished, Setting
from sailmem.models.incremental.search import has_ended
from sailmem.models.incremental.trees import Forest
from sailmem.verification.alone import MOST_JUMPS, Alone
from sailmem.verification.library import LibraryRun, built_in_functions
from sailmem.verification.subject import Subject
from sailmem.verification.threads import Failed, FailureKind, Process, Refused, run_of
from sailrt import Error

_FAILURE = Place(None, "failure")


class Wrong(NamedTuple):
    kind: FailureKind
    message: str


@lru_cache(4)
def prepared(subject: Subject) -> Process:
    """With the memory that `setup` leaves. A final state of its program is whether it has failed."""
    entries, image = subject.entries, subject.program.memory
    program = replace(
        subject.program, memory=replace(image, contents=dict(image.contents)) if entries.setup else image
    )
    numbered = [program.thread(at, program.function(name), [at]) for at, name in enumerate(entries.threads)]
    program = replace(
        program, threads=tuple(numbered) or (program.thread(0, program.function(entries.main or "")),)
    )
    slots, fails = [Slot(_FAILURE, None, None, 0, 1, False)], Formula("is", (0, 1), "failure=1")
    program = replace(
        program, condition=Condition(program.memory, slots, {_FAILURE: [0]}, "exists", fails, None)
    )
    process = Process(program, 0, built_in_functions(program), has_main=bool(entries.main))
    if entries.setup:
        run = Alone(process, SETUP, entries.setup, program.memory.read)
        if failure := run.failure():
            raise Error(f"{program.memory.file}: `{entries.setup}` {failure.what}, before any thread starts")
        program.memory.contents.update(run.local.written(run.stack))
    return process


class Round:
    def __init__(self, subject: Subject, unroll: int, assumptions: Assumptions) -> None:
        self.subject, self.assumptions = subject, assumptions
        self.process = replace(prepared(subject), unroll=unroll)
        self._checked = lru_cache(1 << 12)(self._check)

    def forest(self, reductions: Reductions, budget: Budget) -> Forest:
        """Until it starts, a child has the code of the first thread."""
        process, program = self.process, self.process.program
        first, entries = len(program.threads), self.subject.entries
        function = program.function(entries.main or entries.threads[0])
        children = [program.thread(first + at, function) for at in range(len(self.assumptions.children))]
        program = replace(program, threads=(*program.threads, *children), unroll=process.unroll)
        setting = Setting(program, self.assumptions, reductions, budget)
        return Forest(
            setting,
            self.subject.order,
            lambda index: LibraryRun(setting, process, program.threads[index], is_child=index >= first),
        )

    def is_over(self, graph: Graph) -> bool:
        """When `main` returns, the threads that still wait end with it."""
        if self.process.has_main and isinstance(graph.fronts[0].ending, Finished):
            return all(front.kind in ("read", "end") for front in graph.fronts)
        return all(has_ended(graph, front) for front in graph.fronts)

    def stopped(self, graph: Graph) -> Wrong | None:
        """What a thread has done wrong."""
        image = self.process.program.memory
        for (address, _), late in graph.after_free():
            node = next(move.node for move in graph.trace() if move.node.bit & late)
            what = "frees" if node.role else f"{node.kind}s"
            place = image.whole(address) if node.role else image.name(address)
            return Wrong(
                "crash", f"P{node.thread} {what} {place} after it is freed, in {run_of(node).where(node.pc)}"
            )
        for front in graph.fronts:
            if isinstance(front.ending, Refused):
                raise Error(front.ending.message)
            if isinstance(front.ending, Failed):
                where = run_of(front).where()
                return Wrong(front.ending.kind, f"P{front.thread} {front.ending.what}, in {where}")
        return None

    def be_patient(self, graph: Graph) -> None:
        """A thread has run for long with no shared access, and no other thread has changed that."""
        if self.assumptions.patience < MOST_JUMPS:
            self.assumptions.patience *= 8
            raise Revised
        run = next(run_of(front) for front in graph.fronts if front.ending == "tires")
        raise Error(
            run.refusal(f"runs wild: it makes over {MOST_JUMPS:,} jumps, and no shared access").message
        )

    def checked(self, graph: Graph) -> Wrong | None:
        """What `check` finds wrong, once the threads have ended."""
        if not self.subject.entries.check:
            return None
        runs = map(run_of, graph.fronts)
        return self._checked(
            tuple(sorted(graph.final_bytes().items())), frozenset().union(*[run.freed for run in runs])
        )

    def _check(self, memory: Sequence[tuple[int, int]], freed: frozenset[int]) -> Wrong | None:
        written, initial = dict(memory), self.process.program.memory.read
        return verdict_of_check(
            self.subject,
            lambda at, size: bytes(map(written.get, range(at, at + size), initial(at, size))),
            freed,
        )


def verdict_of_check(
    subject: Subject, memory: Callable[[int, int], bytes], freed: frozenset[int] = frozenset()
) -> Wrong | None:
    name = subject.entries.check
    assert name
    run = Alone(prepared(subject), CHECK, name, memory)
    run.freed = freed
    if failure := run.failure():
        return Wrong(failure.kind, f"`{name}` {failure.what}, in {run.where()}")
    return Wrong("check", f"`{name}` returns {run.status}") if run.status else None
