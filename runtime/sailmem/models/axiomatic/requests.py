"""The steps that a thread's requests of memory become, with their dependencies."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from sailmem.core.dependencies import NOTHING, Dependency, on, picked
from sailmem.core.halves import Half, halves, is_separate_pair
from sailmem.core.program import Program, Thread
from sailmem.models.axiomatic.pieces import shift
from sailmem.models.axiomatic.shapes import Cell, Step
from sailmem.models.axiomatic.state import State
from sailmem.models.axiomatic.vocabulary import ACCESS_SETS, Detail
from sailrt import (
    Footprint,
    ReadMem,
    WriteMemValue,
)
from sailrt.footprints import Access


class Requests:
    """Of one thread."""

    def __init__(self, program: Program, thread: Thread, detail: Detail) -> None:
        self._program, self._thread, self._detail = program, thread, detail
        self._isa, self._facts = program.isa, program.facts
        self.halves: dict[int, list[Half]] = {}
        """Of each pair that has run, by its address."""

    def pair(self, pc: int, effect: ReadMem | WriteMemValue) -> list[Half]:
        """Its halves, if they are two accesses. Where registers do not tell them apart, they share all."""
        properties = self._isa.access(effect.kind)
        if not (is_joined := "joined_pair" in properties) and not is_separate_pair(properties):
            return []
        if pc not in self.halves:
            whole, size = self._thread.code[pc].footprint, effect.size // 2
            cell, order = (0, effect.size), self._program.memory.byte_order
            self.halves[pc] = halves(self._program, self._thread, pc, is_joined) or [
                Half(whole, offset, size, shift(cell, (offset, size), order)) for offset in (0, size)
            ]
        return self.halves[pc]

    def _access_step(self, state: State, is_write: bool, kind: Any, cell: Cell, footprint: Footprint) -> Step:
        tracker, accesses = state.dependencies, _accesses(footprint, is_write, kind)
        address = NOTHING.union(*[tracker.of(access.address) for access in accesses])
        return Step(
            "write" if is_write else "read",
            kind,
            state.stepper.pc,
            cell,
            _sets(self._isa.access(kind), is_write),
            frozenset({*_edges("addr", address), *_edges("ctrl", tracker.control)}),
            state.first_step,
        )

    def _parts(
        self, state: State, effect: ReadMem | WriteMemValue, value: int
    ) -> list[tuple[Step, int, Footprint]]:
        """The one access of an effect, or the two of a pair."""
        is_write, whole = isinstance(effect, WriteMemValue), state.stepper.instruction.footprint
        if not (pair := self.pair(state.stepper.pc, effect)):
            return [
                (
                    self._access_step(state, is_write, effect.kind, (effect.address, effect.size), whole),
                    value,
                    whole,
                )
            ]
        parts, first = [], len(state.steps)
        for half, other in zip(pair, (first + 1, first), strict=True):
            cell = effect.address + half.offset, half.size
            step = self._access_step(state, is_write, effect.kind, cell, half.footprint)
            if half.follows:
                step = _with(step, [("iico_order", other)])
            if "EXCLUSIVE" in step.sets:
                step = _with(step, [("other-piece", other)])
            parts.append((step, (value & half.ones) >> half.shift, half.footprint))
        return parts

    def read(self, state: State, effect: ReadMem, value: int) -> None:
        for step, own_value, _ in self._parts(state, effect, value):
            if "EXCLUSIVE" in step.sets:
                state.reservation = tuple(range(state.first_step, len(state.steps) + 1))
            state.dependencies.load(len(state.steps))
            state.append(step, read=own_value)

    def finish_load(self, state: State) -> Iterator[State]:
        """An instruction is done, and its last access was a read. Gives the other ways in which it may be."""
        footprint = state.stepper.instruction.footprint
        if pair := self.halves.get(state.stepper.pc):
            if pair[0].footprint is not footprint:
                for index, half in enumerate(pair, state.first_step):
                    _reload(state, half.footprint, on(index))
        else:
            for access in footprint.accesses:
                if access.is_write and (expected := state.dependencies.of_expected(access)) is not None:
                    yield from self._other_failures(state, access, expected)

    def _other_failures(self, state: State, access: Access, expected: Dependency) -> Iterator[State]:
        """A compare-and-swap has failed. The comparison may pick its result, or it may write back."""
        footprint, index = state.stepper.instruction.footprint, len(state.steps) - 1
        cell, value = state.steps[index].cell, state.read[index]
        if self._detail.counting:
            other = state.copy()
            other.note(swap="picked")
            _reload(other, footprint, on(index) | picked(expected))
            yield other
        # All that it can add is an early read of its write, and none passes an acquire.
        writes_back = (
            self._detail.counting or self._detail.as_herd or "ACQUIRE" not in state.steps[index].sets
        )
        if writes_back and access.kind is not None and cell and value is not None:
            other = state.copy()
            other.note(swap="written back")
            step = self._access_step(other, True, access.kind, cell, footprint)
            data = picked(other.dependencies.of(access.condition))
            other.append(_with(step, [*_edges("data", data), ("rmw", index), ("amo", index)]), written=value)
            other.derive(cell, value, on(index))
            yield other

    def after_exclusive_result(self, state: State) -> list[State]:
        failing = state.fork(False)
        failing.reservation = ()
        if not state.reservation:
            return [failing]
        succeeding = state.fork(True)
        succeeding.promised = True
        return [failing, succeeding]

    def after_write(self, state: State, effect: WriteMemValue) -> list[State]:
        tracker, states, parts = state.dependencies, [], self._parts(state, effect, effect.value)
        reserved: dict[Cell | None, int] = {}
        if "EXCLUSIVE" in parts[0][0].sets:
            reserved, state.reservation = {state.steps[each].cell: each for each in state.reservation}, ()
            states += [] if state.promised else [state.fork(False)]
            if parts[0][0].cell != next(iter(reserved), None):
                return states
        for step, value, footprint in parts:
            assert step.cell
            accesses, cell = _accesses(footprint, True, effect.kind), step.cell
            data = NOTHING.union(*map(tracker.of_data, accesses))
            stored = NOTHING.union(*[tracker.of(access.data) for access in accesses])
            step = _with(step, list(_edges("data", data)))
            if cell in reserved:
                step = _with(step, [("rmw", reserved[cell])])
                tracker.store_exclusively(len(state.steps))
            if len(state.steps) > state.first_step and state.steps[-1].action == "read":
                self._write_after_read(state, step, value)
            else:
                state.append(step, written=value)
            state.derive(cell, value, stored)
        states.append(state.fork(True))
        for expected in map(tracker.of_expected, accesses):
            if expected is not None:
                states.append(state.fork(True))
                states[-1].dependencies.return_expected(expected)
                states[-1].note(swap="expected")
        return states

    def _write_after_read(self, state: State, write: Step, value: int) -> None:
        """Both are of one instruction."""
        read, as_herd, unwritten = len(state.steps) - 1, self._detail.as_herd, self._facts.herd.no_write_back
        is_idle = (
            unwritten and value == state.read[read] and re.search(unwritten, state.stepper.instruction.text)
        )
        if is_idle and (as_herd or self._detail.counting):
            return
        if "ATOMIC" not in write.sets:
            state.append(_with(write, [("unsequenced" if as_herd else "iico_order", read)]), written=value)
        elif self._facts.atomic_is_one_event:
            # To herd7, all that an event which reads takes from registers is its address.
            addresses = [("addr", source) for name, source in write.edges if name == "data" and as_herd]
            state.merge(_with(write, addresses), value)
        else:
            is_swap = not any(source == read for name, source in write.edges if name.endswith("data"))
            edges = [("rmw", read), ("amo", read), *[("iico_order", read)] * is_swap]
            state.append(_with(write, edges), written=value)

    def barrier(self, state: State, kind: Any) -> None:
        meaning = self._isa.barrier(kind)
        orders = [*meaning.orders, *["fetch"] * meaning.instruction_fetch]
        sets = frozenset({"F", *meaning.sets, *(f"Orders.{order}" for order in orders)})
        control = frozenset(_edges("ctrl", state.dependencies.control))
        state.append(Step("barrier", kind, state.stepper.pc, None, sets, control, state.first_step))
        if meaning.clears_reservation:
            state.reservation = ()
        state.stepper.step()


@cache
def _sets(properties: frozenset[str], is_write: bool) -> frozenset[str]:
    return frozenset(
        {*(ACCESS_SETS[name] for name in properties if name in ACCESS_SETS), "W" if is_write else "R"}
    )


def _accesses(footprint: Footprint, is_write: bool, kind: Any) -> list[Access]:
    """Those of the footprint that an effect may be."""
    return [each for each in footprint.accesses if each.is_write == is_write and each.kind in (None, kind)]


def _with(step: Step, edges: list[tuple[str, int]]) -> Step:
    return step._replace(edges=step.edges.union(edges)) if edges else step


def _reload(state: State, footprint: Footprint, dependency: Dependency) -> None:
    """Gives another dependency to the registers that the running instruction has loaded."""
    state.dependencies.loaded = dependency
    for output in footprint.outputs:
        if output.sources.loaded:
            state.dependencies.write(output.target, footprint)


def _edges(relation: str, dependency: Dependency) -> Iterator[tuple[str, int]]:
    """Such as `addr`, or `pick-addr` from an event on which it depends in no stronger way."""
    for event, is_picked in dependency:
        if not is_picked:
            yield relation, event
        elif (event, False) not in dependency:
            yield f"pick-{relation}", event
