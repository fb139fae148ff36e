"""Verify under a model that is no cat file, such as `promising` or `flat`, by that model's own search.

The model sees every access, those of stacks too, and each loop is cut at the bound. No thread is created,
there is no heap, and waiting for ever is not told from waiting long.
"""

from __future__ import annotations

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from sailmem.core.bounds import Bounds, Budget, Exhausted
from sailmem.core.condition import Condition, FinalState
from sailmem.core.errors import OutsideModel
from sailmem.core.protocol import Exhaustive, Operational, Witnessing
from sailmem.inputs.elf.loader import Compiled
from sailmem.models import find_model
from sailmem.models.incremental.assumptions import Assumptions
from sailmem.searches.traces import SavedTrace
from sailmem.searches.walks import search, witness
from sailmem.verification.counterexamples import shown
from sailmem.verification.library import FAILING
from sailmem.verification.limits import Limits, Watchful
from sailmem.verification.parts import Findings
from sailmem.verification.results import Counterexample
from sailmem.verification.rounds import Wrong, prepared, verdict_of_check
from sailmem.verification.subject import Subject
from sailrt import Error, Register

_FOR_A_WITNESS = Bounds(states=50_000)


@dataclass(frozen=True, eq=False)
class _Checking(Condition):
    """A final state is 1 if a thread has failed an assertion, or if `check` then fails."""

    subject: Subject = field(kw_only=True)
    program: Compiled = field(kw_only=True)
    wrongs: list[Wrong] = field(default_factory=list, kw_only=True)

    def observe(
        self, register: Callable[[int, Register[Any]], int], memory: Callable[[int, int], int]
    ) -> FinalState:
        popped, wrong = 0 if self.program.calls.link else self.program.memory.word_size, None
        for thread in self.program.threads:
            (telltale,) = thread.observed
            if register(thread.index, telltale) != thread.registers[telltale] + popped:
                wrong = Wrong("assertion", f"P{thread.index} fails an assertion, or calls `abort`")
        if not wrong and self.subject.entries.check:
            order = self.program.memory.byte_order
            wrong = verdict_of_check(self.subject, lambda at, size: memory(at, size).to_bytes(size, order))
        self.wrongs[:] = [wrong] if wrong else self.wrongs
        return (int(wrong is not None),)


def program_for_model(subject: Subject, unroll: int) -> Compiled:
    """A thread that does not return leaves another return address, or another stack pointer, than it had."""
    process = prepared(subject)
    program, calls = process.program, process.program.calls
    exits = frozenset(address for address, name in process.built_in.items() if name in FAILING)
    threads = [
        program.thread(index, program.function(name), [index], exits)
        for index, name in enumerate(subject.entries.threads)
    ]
    called = [
        name for address, name in process.built_in.items() for each in threads if address in list(each.code)
    ]
    if subject.entries.main or called:
        what = f"calls `{called[0]}`" if called else "creates its threads"
        raise Error(f"{program.memory.file} {what}, which only a cat model can follow; leave out --model")
    telltale = (program.register(calls.link or calls.stack_pointer),)
    program = replace(
        program, threads=tuple(replace(each, observed=telltale) for each in threads), unroll=unroll
    )
    old = program.condition
    condition = _Checking(
        old.memory, old.slots, old.shown, "exists", old.formula, None, subject=subject, program=program
    )
    return replace(program, condition=condition)


def search_model(subject: Subject, unroll: int, limits: Limits) -> Findings:
    assert subject.model
    start, budget, found = time.thread_time(), Watchful(limits), Findings(Assumptions())
    model, program = find_model(subject.model), program_for_model(subject, unroll)
    try:
        with suppress(Exhausted), model.blamed():
            instance = model.build(program)
            for state in (
                instance.final_states(budget)
                if isinstance(instance, Exhaustive)
                else search(instance, budget)
            ):
                found.executions += 1
                if state == (1,):
                    found.failure = _counterexample(subject, program, instance)
                    break
    except OutsideModel as outside:
        raise Error(
            f"{program.memory.file} is outside `{model.name}`: {outside}; leave out --model"
        ) from None
    return replace(found, cuts=budget.cuts, seconds=time.thread_time() - start)


def _counterexample(subject: Subject, program: Compiled, model: object) -> Counterexample:
    assert isinstance(program.condition, _Checking)
    trace = None
    if isinstance(model, Operational):
        with suppress(Exhausted):
            trace = witness(model, (1,).__eq__, Budget(_FOR_A_WITNESS))
    bare = Counterexample(*program.condition.wrongs[0])
    if trace is None:
        return bare
    name, labels, setting = program.test.name, tuple(trace.labels), subject.entries._asdict()
    bare = replace(bare, trace=SavedTrace(name, subject.model_name, program.unroll, labels, setting))
    return shown(bare, program, model.execution(trace.steps), {}) if isinstance(model, Witnessing) else bare
