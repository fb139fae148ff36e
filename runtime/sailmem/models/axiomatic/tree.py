"""Run one thread alone. Its paths form a tree that forks at each read, and that grows as values are tried."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from sailmem.core.bounds import Budget
from sailmem.core.dependencies import NOTHING, Dependencies, Dependency
from sailmem.core.program import Program, Thread
from sailmem.core.stepper import REQUESTS, Ending, Stepper
from sailmem.models.axiomatic.shapes import Cell, Path, Shape, Step
from sailmem.models.axiomatic.state import State
from sailrt import Barrier, Done, Effect, ExclusiveResult, ReadMem, WriteMemValue
from sailrt.footprints import Access

_PAUSES = (*REQUESTS, Done)
_SETS = {name: name.upper() for name in ("acquire", "release", "rcsc", "exclusive", "atomic", "pair")}
_SETS["no_return"] = "NoRet"


@dataclass(eq=False, slots=True)
class Read:
    effect: ReadMem
    cell: Cell
    own: int | None
    """What the thread itself last wrote there."""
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

    def __init__(self, program: Program, thread: Thread) -> None:
        self._thread, self._isa, self._facts = thread, program.isa, program.facts
        self._shapes: dict[tuple[tuple[Step, ...], Ending], Shape] = {}
        self.size = 0
        self.root = Untaken(
            thread.entry, State(Stepper(program, thread, thread.entry, Dependencies(program.facts)))
        )

    def after(self, read: Read, value: int, budget: Budget) -> list[Node]:
        if value not in read.branches:
            state = read.state.fork(value)
            self._read(state, read.effect, value)
            read.branches[value] = self._run(state, budget)
        return read.branches[value]

    def beyond(self, untaken: Untaken, budget: Budget) -> list[Node]:
        if untaken.nodes is None:
            state = untaken.state.copy()
            state.stepper.pc = untaken.pc
            untaken.nodes = self._run(state, budget)
        return untaken.nodes

    def writes_from(self, pc: int) -> set[int]:
        """The addresses, from this one on, of the instructions that may write."""
        later = ((address, each.footprint) for address, each in self._thread.code.items() if address >= pc)
        return {
            address for address, footprint in later if any(access.is_write for access in footprint.accesses)
        }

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
        while isinstance(stop := stepper.run(_PAUSES), Effect):
            match stop:
                case Done():
                    loops = stepper.loops
                    self._retire(state, nodes)
                    if stepper.loops is not loops:
                        return pending.append(state)  # By way of the clock.
                case ReadMem(_, address, size):
                    return nodes.append(
                        Read(stop, (address, size), state.last_written((address, size)), state)
                    )
                case WriteMemValue():
                    return pending.extend(self._after_write(state, stop))
                case ExclusiveResult():
                    return pending.extend(self._after_exclusive_result(state))
                case Barrier(kind):
                    self._barrier(state, kind)
        nodes.append(self._path(state, stop))

    def _retire(self, state: State, nodes: list[Node]) -> None:
        """Notes the ways forward that a branch might have gone, had its reads given other values."""
        stepper = state.stepper
        pc, instruction, loops = stepper.pc, stepper.instruction, stepper.loops
        is_open = instruction.footprint.branch and state.dependencies.of_branch(instruction.footprint)
        stepper.step()
        state.first_step, state.promised = len(state.steps), False
        for other in instruction.targets(pc) if is_open else ():
            if other is not None and other > pc and other != stepper.pc and other in self._thread.code:
                nodes.append(untaken := Untaken(other, state.copy()))
                untaken.state.stepper.loops, untaken.state.stepper.ending = loops, None

    # Memory

    def _access_step(self, state: State, effect: ReadMem | WriteMemValue) -> Step:
        tracker, is_read = state.dependencies, isinstance(effect, ReadMem)
        address = NOTHING.union(*[tracker.of(access.address) for access in _accesses(state, effect)])
        sets = {_SETS[name] for name in self._isa.access(effect.kind) if name in _SETS}
        return Step(
            "read" if is_read else "write",
            effect.kind,
            state.stepper.pc,
            (effect.address, effect.size),
            frozenset({*sets, "R" if is_read else "W"}),
            frozenset({*_edges("addr", address), *_edges("ctrl", tracker.control)}),
        )

    def _read(self, state: State, effect: ReadMem, value: int) -> None:
        step, index = self._access_step(state, effect), len(state.steps)
        if "EXCLUSIVE" in step.sets:
            state.reservation = index
        state.append(step, read=value)
        state.dependencies.load(index)

    def _after_exclusive_result(self, state: State) -> list[State]:
        failing = state.fork(False)
        failing.reservation = None
        if state.reservation is None:
            return [failing]
        succeeding = state.fork(True)
        succeeding.promised = True
        return [failing, succeeding]

    def _after_write(self, state: State, effect: WriteMemValue) -> list[State]:
        step, states = self._access_step(state, effect), []
        accesses, tracker = _accesses(state, effect), state.dependencies
        data = NOTHING.union(*map(tracker.of_data, accesses))
        stored = NOTHING.union(*[tracker.of(access.data) for access in accesses])
        step = step._replace(edges=step.edges.union(_edges("data", data)))
        if "EXCLUSIVE" in step.sets:
            paired, state.reservation = state.reservation, None
            states += [] if state.promised else [state.fork(False)]
            if paired is None or state.steps[paired].cell != step.cell:
                return states
            step = step._replace(edges=step.edges | {("rmw", paired)})
            tracker.store_exclusively(len(state.steps))
        last = len(state.steps) - 1
        is_atomic = "ATOMIC" in step.sets and last >= state.first_step and state.steps[last].action == "read"
        if is_atomic and self._facts.atomic_is_one_event:
            state.merge(step, effect.value)
        else:
            pair = {("rmw", last), ("amo", last)} if is_atomic else set()
            state.append(step._replace(edges=step.edges | pair), written=effect.value)
        state.derive((effect.address, effect.size), effect.value, stored)
        states.append(state.fork(True))
        for expected in map(tracker.of_expected, accesses):
            if expected is not None:
                states.append(state.fork(True))
                states[-1].dependencies.return_expected(expected)
        return states

    def _barrier(self, state: State, kind: Any) -> None:
        meaning = self._isa.barrier(kind)
        orders = [*meaning.orders, *["fetch"] * meaning.instruction_fetch]
        sets = frozenset({"F", *meaning.sets, *(f"Orders.{order}" for order in orders)})
        control = frozenset(_edges("ctrl", state.dependencies.control))
        state.append(Step("barrier", kind, state.stepper.pc, None, sets, control))
        if meaning.clears_reservation:
            state.reservation = None
        state.stepper.step()

    def _path(self, state: State, ending: Ending) -> Path:
        shape = self._shapes.get((state.steps, ending))
        if shape is None:
            shape = self._shapes[state.steps, ending] = Shape(state.steps, ending)
        registers = tuple(map(state.stepper.get, self._thread.observed))
        return Path(shape, state.read, state.written, registers, state.derivations)


def _accesses(state: State, effect: ReadMem | WriteMemValue) -> list[Access]:
    """Those of the footprint that this effect may be."""
    return [
        access
        for access in state.stepper.instruction.footprint.accesses
        if access.is_write == isinstance(effect, WriteMemValue) and access.kind in (None, effect.kind)
    ]


def _edges(relation: str, dependency: Dependency) -> Iterator[tuple[str, int]]:
    """Such as `addr`, or `pick-addr` from an event on which it depends in no stronger way."""
    for event, is_picked in dependency:
        if not is_picked:
            yield relation, event
        elif (event, False) not in dependency:
            yield f"pick-{relation}", event
