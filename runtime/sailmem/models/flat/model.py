"""Flat as an operational model: single transitions, restarts and wrong guesses included."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.execution import Execution
from sailmem.core.program import Program
from sailmem.core.protocol import CUT, InstructionView, Transition
from sailmem.models.flat import guards, history
from sailmem.models.flat.actions import Actions
from sailmem.models.flat.fetcher import Fetched
from sailmem.models.flat.memory import Bytes, Memory, Slices, Write
from sailmem.models.flat.search import Search, is_cut, is_finished
from sailmem.models.flat.stages import COMMITTED, FINISHED, READ, SATISFIED, WRITTEN
from sailmem.models.flat.state import Rule, Step, ThreadState, assemble
from sailrt import ReadReg, Register


class State(NamedTuple):
    threads: tuple[ThreadState, ...]
    memory: Memory


class Label(NamedTuple):
    model: Flat
    before: ThreadState
    step: Step
    slices: Slices
    """What it reads."""
    writes: tuple[Write, ...]
    is_joint: bool
    """Whether both halves of a pair take the step."""

    def __str__(self) -> str:
        step, thread, path, model = self.step, self.before.thread, self.before.path, self.model
        if step.rule is Rule.FETCH:
            what = f"`{thread.code[step.pc].text}`" if step.pc != thread.end else "the end"
            outcome = {None: "", True: ", to succeed", False: ", to fail"}[step.succeeds]
            number = path[-1].number + 1 if path else 0
            return f"P{thread.index}:{number} fetch {what} at +{step.pc - thread.entry}{outcome}"
        fetched = path[step.instance]
        text = f"P{thread.index}:{fetched.number} {step.rule.value} `{fetched.instruction.text}`"
        if fetched.half and not step.bytes and not self.is_joint:
            return f"{text}: {fetched.which_half}"
        details = [f"read {model.describe(step.bytes, self.slices)}"] if self.slices else []
        details += [f"write {model.describe(write.bytes, ((write.bytes, write),))}" for write in self.writes]
        return f"{text}: {', '.join(details)}" if details else text


class Flat:
    def __init__(self, program: Program) -> None:
        self._program, self._actions = program, Actions(program)
        accesses = (a for t in program.threads for i in t.code.values() for a in i.footprint.accesses)
        paired = {"exclusive"} if program.facts.atomic_is_one_event else {"exclusive", "atomic"}
        self._memory = Memory(reserved=any(paired & program.isa.access(each.kind) for each in accesses))

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        return (self._observe(*final) for final in Search(self._actions, budget).run(self._memory))

    def initial_state(self) -> State:
        return State(tuple(map(ThreadState, self._program.threads)), self._memory)

    def transitions(self, state: State) -> Iterator[Transition]:
        program, threads = self._program, state.threads
        if cut := next(filter(is_cut, threads), None):
            yield Transition(f"P{cut.thread.index} loops beyond the bound", CUT)
            return
        for thread in threads:
            for steps in _joined(thread, guards.eager_steps(program, thread)):
                yield self._transition(state, thread, *steps, eager=True)
            fetches = guards.fetches(program, self._actions.fetcher, thread, self._guesses)
            for step in fetches:
                yield self._transition(
                    state, thread, step, eager=len(fetches) == 1 and not guards.is_guess(thread)
                )
        for thread in threads:
            for step in guards.choices(program, thread):
                if guards.admits(state.memory, thread, step):
                    yield self._transition(state, thread, step, eager=False)

    def _guesses(self, branch: Fetched) -> list[int]:
        """Anywhere ahead. Backwards only a label or where a call returns, since each guess makes a loop."""
        thread, labels = branch.thread, self._program.memory.labels.values()
        returns = {
            pc + each.size for pc, each in thread.code.items() if pc + each.size not in each.targets(pc)
        }
        return [pc for pc in thread.among({None}) if pc > branch.pc or pc in {*labels, *returns, thread.end}]

    def _transition(
        self, state: State, thread: ThreadState, step: Step, twin: Step | None = None, *, eager: bool
    ) -> Transition:
        (threads, memory), position = state, thread.thread.index
        slices = memory.read(step.reads)
        after, writes = self._actions.take(thread, step, slices)
        after = self._actions.local(after, twin) if twin else after
        for write in writes:
            memory = memory.after(write)
        label = Label(
            self, thread, step, step.slices if step.rule is Rule.FORWARD else slices, writes, bool(twin)
        )
        return Transition(label, State((*threads[:position], after, *threads[position + 1 :]), memory), eager)

    def final_state(self, state: State) -> FinalState | None:
        return self._observe(*state) if all(map(is_finished, state.threads)) else None

    def _observe(self, threads: Sequence[ThreadState], memory: Memory) -> FinalState:
        def register(index: int, wanted: Register[Any]) -> int:
            thread, path, instances, *_ = threads[index]
            supplies = path[-1].supplies.get(wanted.name, ()) if path else ()
            value = assemble(supplies, instances, thread.registers[wanted])
            assert value is not None
            return value

        def location(address: int, size: int) -> int:
            span = self._actions.space.span(address, size)
            return self._actions.space.value(span, memory.read(span.bytes))

        return self._program.observe(register, location)

    def describe(self, bytes_: Bytes, slices: Slices) -> str:
        """Such as `x=1`, or `x+2/1=0` for part of a location."""
        space, layout = self._actions.space, self._program.memory
        address, size = space.extent(bytes_)
        span, name = space.span(address, size), layout.name(address)
        is_whole = name in layout.locations and layout.locations[name].size == size
        value = layout.show(space.value(span, slices)) if span.bytes == bytes_ else "several values"
        return f"{name}{'' if is_whole else f'/{size}'}={value}"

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
            return f"to read {self._program.memory.name(progress.read.address)}"
        if progress.write:
            return f"to write {self._program.memory.name(progress.write.address)}"
        return "fetched"

    def storage(self, state: State) -> Iterable[str]:
        return [
            f"{self.describe(write.bytes, ((write.bytes, write),))}, from "
            f"P{write.thread}:{state.threads[write.thread].path[write.instance].number}"
            for write in state.memory.writes
            if any(source == write for _, source in state.memory.read(write.bytes))
        ]

    def execution(self, steps: Sequence[Transition]) -> Execution:
        final = steps[-1].state if steps else self.initial_state()
        reads = [(s.label.before.thread.index, s.label.step.instance, s.label.slices) for s in steps]
        writes = [write for step in steps for write in step.label.writes]
        return history.execution(self._program, self._actions.space, final.threads, reads, writes)

    execution_so_far = execution


def _joined(thread: ThreadState, steps: Iterable[Step]) -> Iterator[list[Step]]:
    """An eager step that both halves of a pair can take is one transition."""
    for _, group in groupby(steps, lambda step: (step.rule, thread.path[step.instance].number)):
        yield list(group)
