"""A thread part of the way along one path."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import count
from operator import attrgetter
from typing import Any

from sailmem.core.dependencies import Dependencies, Dependency
from sailmem.core.stepper import Stepper
from sailmem.models.axiomatic.inner_events import Run
from sailmem.models.axiomatic.pieces import part
from sailmem.models.axiomatic.shapes import Cell, Derivation, Step


@dataclass(slots=True)
class State:
    """Of the values of its fields, only `stepper` is ever changed in place."""

    stepper: Stepper
    steps: tuple[Step, ...] = ()
    read: tuple[int | None, ...] = ()
    written: tuple[int | None, ...] = ()
    derivations: tuple[Derivation, ...] = ()
    reservation: tuple[int, ...] = ()
    """The steps of the open load-reserve. A pair has two."""
    first_step: int = 0
    """Of the running instruction."""
    promised: bool = False
    """Whether the running store-conditional has been told that it will succeed."""
    runs: tuple[Run, ...] = ()
    """Only for inner events. The last is that of the running instruction."""

    @property
    def dependencies(self) -> Dependencies:
        """Its events are indices of steps."""
        assert self.stepper.dependencies
        return self.stepper.dependencies

    def copy(self) -> State:
        return State(self.stepper.copy(), *_OTHER_FIELDS(self))

    def fork(self, answer: Hashable) -> State:
        state = self.copy()
        state.stepper.step(answer)
        return state

    def last_written(self, cell: Cell) -> int | None:
        for each in reversed(self.derivations):
            if each.cell[0] <= cell[0] and sum(cell) <= sum(each.cell):
                return part(each.value, each.cell, cell, self.stepper.program.memory.byte_order)
        return None

    def note(self, **facts: Any) -> None:
        """Of the running instruction, for inner events."""
        if self.runs:
            self.runs = (*self.runs[:-1], self.runs[-1]._replace(**facts))

    def append(self, step: Step, read: int | None = None, written: int | None = None) -> None:
        self.steps, self.read, self.written = (
            (*self.steps, step),
            (*self.read, read),
            (*self.written, written),
        )

    def merge(self, write: Step, value: int) -> None:
        """Makes one update of the last step, which is a read, and this write."""
        *earlier, read = self.steps
        edges = frozenset(edge for edge in read.edges | write.edges if edge[1] != len(earlier))
        self.steps = (*earlier, read._replace(action="update", sets=read.sets | write.sets, edges=edges))
        self.written = (*self.written[:-1], value)

    def derive(self, cell: Cell, value: int, data: Dependency) -> None:
        """Notes where the value of a write comes from."""
        sources = ((self.steps[index].cell, self.read[index]) for index, _ in data)
        inputs = frozenset((source, read) for source, read in sources if source and read is not None)
        # Failed swaps are counted apart, so that the one which succeeds is the same write on every path.
        pc, taken = self.stepper.pc, {earlier.write for earlier in self.derivations}
        write = next((pc, n) for n in count(int((cell, value) in inputs), 2) if (pc, n) not in taken)
        self.derivations = (*self.derivations, Derivation(write, cell, value, inputs))


_OTHER_FIELDS = attrgetter(*State.__match_args__[1:])
