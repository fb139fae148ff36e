"""What a source language gives the engine: a vocabulary for cat, and a tree of paths for each thread."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from importlib import import_module
from typing import ClassVar, NamedTuple, TypeAlias

from sailmem.cat.rules import Rules, Vocabulary
from sailmem.core.bounds import Budget
from sailmem.core.source_program import SourceProgram
from sailmem.core.stepper import Ending
from sailmem.models.axiomatic.shapes import Bundle, Cell, Derivation, Path, Shape, Step
from sailmem.models.axiomatic.skeleton import Skeleton

_FRONTS = {"C": "sailmem.models.c11:CEvents", "PTX": "sailmem.models.ptx:PtxEvents"}
"""The `SourceEvents` of each language."""


class Trail(NamedTuple):
    """The events of a path so far. Values are unsigned."""

    steps: tuple[Step, ...] = ()
    read: tuple[int | None, ...] = ()
    written: tuple[int | None, ...] = ()
    derivations: tuple[Derivation, ...] = ()

    def then(self, step: Step, read: int | None = None, written: int | None = None) -> Trail:
        return Trail((*self.steps, step), (*self.read, read), (*self.written, written), self.derivations)

    def derived(self, site: int, reads: Iterable[int]) -> Trail:
        """Notes the steps from which the last one's written value comes. No other thread has this `site`."""
        cell, value = self.steps[-1].cell, self.written[-1]
        assert cell and value is not None
        sources = ((self.steps[index].cell, self.read[index]) for index in reads)
        inputs = frozenset((source, read) for source, read in sources if source and read is not None)
        repeats = sum(earlier.write[0] == site for earlier in self.derivations)
        return self._replace(
            derivations=(*self.derivations, Derivation((site, repeats), cell, value, inputs))
        )

    def last_written(self, cell: Cell) -> int | None:
        return next((each.value for each in reversed(self.derivations) if each.cell == cell), None)


@dataclass(eq=False, slots=True)
class Fork:
    """A read, which goes on with whatever value it is given."""

    cell: Cell
    own: int | None
    """What the thread itself last wrote there."""
    resume: Callable[[int], list[SourceNode]]
    branches: dict[int, list[SourceNode]] = field(default_factory=dict)

    @property
    def cells(self) -> tuple[Cell, ...]:
        return (self.cell,)


class Aside(NamedTuple):
    """A way not yet gone: the start, or the side of a branch that a path did not take."""

    pc: int
    """No other way, of any thread, has this number."""
    resume: Callable[[], list[SourceNode]]


SourceNode: TypeAlias = Fork | Path | Aside


class SourceTree(ABC):
    """One thread, run alone. A run goes on to the next `Fork`, or to a whole `Path`."""

    def __init__(self) -> None:
        self.root = Aside(-1, self.start)
        self._shapes: dict[tuple[tuple[Step, ...], Ending], Shape] = {}

    @abstractmethod
    def start(self) -> list[SourceNode]: ...

    def may_add(self, pc: int, reached: Set[int]) -> bool:
        """Whether an `Aside` may write what no path does yet, given the sites of the writes so far."""
        return True

    def path(self, trail: Trail, ending: Ending, observed: tuple[int, ...]) -> Path:
        """`observed` has the values of `SourceProgram.observed`. A `Fault` has a line and an `Unseen`."""
        if (shape := self._shapes.get((trail.steps, ending))) is None:
            shape = self._shapes[trail.steps, ending] = Shape(trail.steps, ending)
        return Path(shape, trail.read, trail.written, observed, trail.derivations)

    def after(self, read: Fork, value: int, budget: Budget) -> list[SourceNode]:
        if value not in read.branches:
            read.branches[value] = read.resume(value)
        return read.branches[value]

    def beyond(self, untaken: Aside, budget: Budget) -> list[SourceNode]:
        return untaken.resume()

    def bundle(self, paths: tuple[Path, ...]) -> Bundle:
        return Bundle(paths[0].shape, paths)


class SourceEvents(ABC):
    """Its constructor takes the program."""

    vocabulary: ClassVar[Vocabulary]
    is_sequenced = True
    """Whether `po` orders all of each thread. A step names the earlier exceptions in `unsequenced` edges."""

    @abstractmethod
    def trees(self, rules: Rules) -> Sequence[SourceTree]: ...

    def relate(self, skeleton: Skeleton) -> Iterable[Mapping[str, int]]:
        """The sets and relations of the vocabulary that no one thread decides, in each way possible."""
        return [{}]


def events_of(program: SourceProgram) -> SourceEvents:
    module, _, name = _FRONTS[program.language].partition(":")
    events: SourceEvents = getattr(import_module(module), name)(program)
    return events
