"""Threads over a storage subsystem, as an operational model: restarts and wrong guesses included."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from sailmem.core.condition import FinalState
from sailmem.core.execution import Execution
from sailmem.core.program import Program
from sailmem.core.protocol import CUT, InstructionView, Transition
from sailmem.models.out_of_order import guards, history
from sailmem.models.out_of_order.actions import Actions
from sailmem.models.out_of_order.fetcher import Fetched
from sailmem.models.out_of_order.memory import AddressSpace, Memory, Slices, Write
from sailmem.models.out_of_order.stages import COMMITTED, FINISHED, READ, SATISFIED, WRITTEN
from sailmem.models.out_of_order.state import Rule, Step, ThreadState
from sailrt import ReadReg, Register


class State(NamedTuple):
    threads: tuple[ThreadState, ...]
    storage: Any


class Label(NamedTuple):
    space: AddressSpace
    before: ThreadState
    step: Step
    slices: Slices
    """What it reads."""
    writes: tuple[Write, ...]
    is_joint: bool
    """Whether both halves of a pair take the step."""

    def __str__(self) -> str:
        step, thread, path, space = self.step, self.before.thread, self.before.path, self.space
        if step.rule is Rule.FETCH:
            what = f"`{thread.code[step.pc].text}`" if step.pc != thread.end else "the end"
            outcome = {None: "", True: ", to succeed", False: ", to fail"}[step.succeeds]
            number = path[-1].number + 1 if path else 0
            return f"P{thread.index}:{number} fetch {what} at +{step.pc - thread.entry}{outcome}"
        fetched = path[step.instance]
        text = f"P{thread.index}:{fetched.number} {step.rule.value} `{fetched.instruction.text}`"
        if fetched.half and not step.bytes and not self.is_joint:
            return f"{text}: {fetched.which_half}"
        if step.rule is Rule.ISSUE:
            return f"{text}: read {space.name(step.bytes)}"
        details = [f"read {space.describe(self.slices)}"] if self.slices else []
        details += [f"write {space.describe(((write.bytes, write),))}" for write in self.writes]
        return f"{text}: {', '.join(details)}" if details else text


class Machine(ABC):
    def __init__(self, program: Program, rules: guards.Rules) -> None:
        self._program, self._actions = program, Actions(program, rules)
        accesses = (a for t in program.threads for i in t.code.values() for a in i.footprint.accesses)
        paired = {"exclusive"} if program.facts.atomic_is_one_event else {"exclusive", "atomic"}
        self._memory = Memory(reserved=any(paired & program.isa.access(each.kind) for each in accesses))

    @abstractmethod
    def _exchanges(self, state: State) -> Iterator[Transition]:
        """The choices of the threads, and the transitions of storage."""

    @abstractmethod
    def _storage_after(self, storage: Any, thread: ThreadState, writes: Sequence[Write]) -> Any:
        """Once a step has left its thread so, and propagated these."""

    def transitions(self, state: State) -> Iterator[Transition]:
        program, threads = self._program, state.threads
        if cut := next((thread for thread in threads if thread.is_cut), None):
            yield Transition(f"P{cut.thread.index} loops beyond the bound", CUT)
            return
        for thread in threads:
            for steps in _joined(thread, guards.eager_steps(program, self._actions.rules, thread)):
                yield self._transition(state, thread, *steps, eager=True)
            fetches = guards.fetches(program, self._actions.fetcher, thread, self._guesses)
            for step in fetches:
                yield self._transition(
                    state, thread, step, eager=len(fetches) == 1 and not guards.is_guess(thread)
                )
        yield from self._exchanges(state)

    def _guesses(self, branch: Fetched) -> list[int]:
        """Anywhere ahead. Backwards only a label or where a call returns, since each guess makes a loop."""
        thread, labels = branch.thread, self._program.memory.labels.values()
        returns = {
            pc + each.size for pc, each in thread.code.items() if pc + each.size not in each.targets(pc)
        }
        return [pc for pc in thread.among({None}) if pc > branch.pc or pc in {*labels, *returns, thread.end}]

    def _transition(
        self, state: State, thread: ThreadState, *steps: Step, slices: Slices = (), eager: bool = False
    ) -> Transition:
        """Two steps are those of the halves of a pair."""
        (threads, storage), position, (step, *twin) = state, thread.thread.index, steps
        after, writes = self._actions.take(thread, step, slices)
        after = self._actions.local(after, *twin) if twin else after
        read = step.slices if step.rule is Rule.FORWARD else slices
        label = Label(self._actions.space, thread, step, read, writes, bool(twin))
        threads = (*threads[:position], after, *threads[position + 1 :])
        return Transition(label, State(threads, self._storage_after(storage, after, writes)), eager)

    def _observe(self, threads: Sequence[ThreadState], memory: Memory) -> FinalState:
        def register(index: int, wanted: Register[Any]) -> int:
            value = threads[index].last_value(wanted)
            assert value is not None
            return value

        def location(address: int, size: int) -> int:
            span = self._actions.space.span(address, size)
            return self._actions.space.value(span, memory.read(span.bytes))

        return self._program.observe(register, location)

    def instructions(self, state: State) -> Iterator[InstructionView]:
        for thread in state.threads:
            for fetched, instance in zip(thread.path, thread.instances, strict=True):
                is_over = thread.has(fetched.stage(FINISHED))
                paused = None if is_over else instance.progress.paused
                depth = (fetched.branches & ~thread.reached).bit_count()
                status = ", ".join(filter(None, [fetched.which_half, self._status(thread, fetched.index)]))
                yield InstructionView(thread.thread.index, fetched.pc, status, paused, depth, fetched.number)

    def _status(self, thread: ThreadState, index: int) -> str:
        fetched, progress = thread.path[index], thread.instances[index].progress
        read = "" if progress.loaded is None else f", read {self._program.memory.show(progress.loaded)}"
        names = {
            FINISHED: "finished",
            WRITTEN: "propagated",
            COMMITTED: "committed",
            READ: "certain",
            SATISFIED: "satisfied",
        }
        for stage, name in names.items():
            if thread.has(fetched.stage(stage)):
                return name + read
        if progress.paused and isinstance(progress.paused.effect, ReadReg):
            return f"waiting for {progress.paused.effect.register.name}"
        if progress.read:
            verb = "reading" if thread.instances[index].issued else "to read"
            return f"{verb} {self._program.memory.name(progress.read.address)}"
        if progress.write:
            return f"to write {self._program.memory.name(progress.write.address)}"
        return "fetched"

    def _describe_memory(self, state: State, memory: Memory) -> list[str]:
        return [
            f"{self._actions.space.describe(((write.bytes, write),))}, from "
            f"P{write.thread}:{state.threads[write.thread].path[write.instance].number}"
            for write in memory.writes
            if any(source == write for _, source in memory.read(write.bytes))
        ]

    def _graph(self, state: State, labels: Sequence[Label], landed: Sequence[Write]) -> Execution:
        reads = [(label.before.thread.index, label.step.instance, label.slices) for label in labels]
        writes = [write for label in labels for write in label.writes]
        return history.execution(self._program, self._actions.space, state.threads, reads, writes, landed)


def _joined(thread: ThreadState, steps: Iterable[Step]) -> Iterator[list[Step]]:
    """An eager step that both halves of a pair can take is one transition."""
    for _, group in groupby(steps, lambda step: (step.rule, thread.path[step.instance].number)):
        yield list(group)
