"""Run one thread alone. Its paths form a tree that forks at each read, and that grows as values are tried."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass, field
from typing import TypeAlias

from sailmem.core.bounds import Budget
from sailmem.core.dependencies import Dependencies
from sailmem.core.program import Program, Thread
from sailmem.core.stepper import REQUESTS, Ending, Stepper
from sailmem.models.axiomatic.inner_events import Run, with_inner_events
from sailmem.models.axiomatic.requests import Requests
from sailmem.models.axiomatic.shapes import Bundle, Cell, Path, Shape, Step
from sailmem.models.axiomatic.state import State
from sailmem.models.axiomatic.vocabulary import Detail
from sailrt import (
    Barrier,
    Done,
    Effect,
    ExclusiveResult,
    ReadMem,
    ReadReg,
    RegisterBits,
    WriteMemValue,
    WriteReg,
)


@dataclass(eq=False, slots=True)
class Read:
    effect: ReadMem
    cells: tuple[Cell, ...]
    """A pair has two."""
    own: int | None
    """What the thread itself last wrote to the first."""
    state: State
    branches: dict[int, list[Node]] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Untaken:
    """A way not yet gone: the start, or the side of a conditional branch that a path did not take."""

    pc: int
    state: State
    nodes: list[Node] | None = None


Node: TypeAlias = Read | Path | Untaken


class Tree:
    """It serves every test that has this thread."""

    def __init__(self, program: Program, thread: Thread, detail: Detail) -> None:
        self._thread, self._facts, self._detail = thread, program.facts, detail
        self._pauses = (*REQUESTS, Done, *[ReadReg, WriteReg] * detail.inner_events)
        self._shapes: dict[tuple[tuple[Step, ...], Ending, tuple[Run, ...]], Shape] = {}
        self._bundles: dict[tuple[Path, ...], Bundle] = {}
        self._requests = Requests(program, thread, detail)
        self.size = 0
        stepper = Stepper(program, thread, thread.entry, Dependencies(program.facts))
        self.root = Untaken(thread.entry, State(stepper, runs=(Run(),) * detail.inner_events))

    def after(self, read: Read, value: int, budget: Budget) -> list[Node]:
        if value not in read.branches:
            state = read.state.fork(value)
            self._requests.read(state, read.effect, value)
            read.branches[value] = self._run(state, budget)
        return read.branches[value]

    def beyond(self, untaken: Untaken, budget: Budget) -> list[Node]:
        if untaken.nodes is None:
            state = untaken.state.copy()
            state.stepper.pc = untaken.pc
            untaken.nodes = self._run(state, budget)
        return untaken.nodes

    def bundle(self, paths: tuple[Path, ...]) -> Bundle:
        """They have one shape."""
        if (bundle := self._bundles.get(paths)) is None:
            bundle = self._bundles[paths] = Bundle(paths[0].shape, paths)
            self.size += 1
        return bundle

    def may_add(self, pc: int, reached: Set[int]) -> bool:
        """Whether an instruction from this address on may write, and is not among those that paths reach."""
        later = (
            each for address, each in self._thread.code.items() if address >= pc and address not in reached
        )
        return any(access.is_write for each in later for access in each.footprint.accesses)

    def _run(self, start: State, budget: Budget) -> list[Node]:
        nodes: list[Node] = []
        pending = [start]
        while pending:
            budget.watch_clock()
            self._advance(pending.pop(), pending, nodes)
        self.size += len(nodes)
        return nodes

    def _advance(self, state: State, pending: list[State], nodes: list[Node]) -> None:
        """Runs to a read or an end, which goes to `nodes`, or to a choice, whose sides go to `pending`."""
        stepper = state.stepper
        while isinstance(stop := stepper.run(self._pauses), Effect):
            match stop:
                case Done():
                    loops = stepper.loops
                    if len(state.steps) > state.first_step and state.steps[-1].action == "read":
                        for other in self._requests.finish_load(state):
                            self._retire(other, nodes)
                            pending.append(other)
                    self._retire(state, nodes)
                    if stepper.loops is not loops:
                        return pending.append(state)  # By way of the clock.
                case ReadMem(_, address, size):
                    pair = self._requests.pair(stepper.pc, stop)
                    cells = tuple([(address + half.offset, half.size) for half in pair]) or ((address, size),)
                    return nodes.append(Read(stop, cells, state.last_written(cells[0]), state))
                case WriteMemValue():
                    return pending.extend(self._requests.after_write(state, stop))
                case ExclusiveResult():
                    return pending.extend(self._requests.after_exclusive_result(state))
                case Barrier(kind):
                    self._requests.barrier(state, kind)
                case ReadReg() | WriteReg():
                    self._note_register(state, stop)
        nodes.append(self._path(state, stop))

    def _retire(self, state: State, nodes: list[Node]) -> None:
        """Notes the ways forward that a branch might have gone, had its reads given other values."""
        stepper = state.stepper
        pc, instruction, loops = stepper.pc, stepper.instruction, stepper.loops
        is_open = instruction.footprint.branch and state.dependencies.of_branch(instruction.footprint)
        if state.runs:
            state.note(pc=pc, end=len(state.steps))
            state.runs += (Run(),)
        stepper.step()
        state.first_step, state.promised = len(state.steps), False
        for other in instruction.targets(pc) if is_open else ():
            if other is not None and other > pc and other != stepper.pc and other in self._thread.code:
                nodes.append(untaken := Untaken(other, state.copy()))
                untaken.state.stepper.loops, untaken.state.stepper.ending = loops, None

    def _note_register(self, state: State, effect: ReadReg | WriteReg) -> None:
        place, run, footprint = RegisterBits.of(effect), state.runs[-1], state.stepper.instruction.footprint
        if isinstance(effect, WriteReg):
            state.note(written=(*run.written, place))
        elif place in footprint.reads:
            state.note(read=(*run.read, place))
        state.stepper.step()

    def _path(self, state: State, ending: Ending) -> Path:
        shape = self._shapes.get(key := (state.steps, ending, state.runs))
        if shape is None:
            steps = state.steps
            if state.runs:
                code, pairs = self._thread.code, self._requests.halves
                runs = [
                    (run, code[run.pc], [half.footprint for half in pairs.get(run.pc, ())])
                    for run in state.runs[:-1]
                ]
                steps = with_inner_events(steps, runs, self._facts, self._detail.catdep)
            shape = self._shapes[key] = Shape(steps, ending)
        registers = tuple(map(state.stepper.get, self._thread.observed))
        return Path(shape, state.read, state.written, registers, state.derivations)
