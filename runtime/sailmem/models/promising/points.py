"""A thread's code as a graph of actions, grown on demand.

All that instructions do between two actions is the same under every memory: the REGISTER, BRANCH, SEQ and
WHILE steps of figure 9.3. It is run once, and kept as an edge.

The thesis keeps a view with each register (R8). That view is always the join of the post-views of some
earlier accesses, and which ones is the same under every memory too. So a thread's state keeps only those
post-views, its `results`, and the events of a dependency are indices into them.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from sailmem.core.dependencies import NOTHING, Dependencies, Dependency, on
from sailmem.core.errors import OutsideModel
from sailmem.core.layout import Cells
from sailmem.core.program import Program, Thread
from sailmem.core.stepper import Ending, Fault, Stepper
from sailmem.models.promising.actions import Action, Fence, Finished, Load, Store, StoreExclusive
from sailrt import Barrier, Effect, ExclusiveResult, ReadMem, WriteMemValue
from sailrt.footprints import Access, Sources

_WIDEST = 8
"""A wider access is not single-copy atomic."""


class Shared(Exception):
    """A location that was taken to be local is not."""


@dataclass
class Owners:
    """A location is local to the first thread that uses it, until it proves to be `shared`."""

    shared: set[int] = field(default_factory=set)
    _threads: dict[int, int] = field(default_factory=dict)

    def admit(self, thread: int, access: Load | Store) -> None:
        location = access.location
        if location in self.shared or (
            access.is_local and self._threads.setdefault(location, thread) == thread
        ):
            return
        self.shared.add(location)
        raise Shared


class Edge(NamedTuple):
    target: Point
    control: Dependency
    """What the branches on the way depend on."""
    kept: tuple[int, ...] | None
    """The results that are still needed afterwards; `None` for all."""


@dataclass(eq=False, slots=True)
class Point:
    """A thread with known register values, about to take an action. Equal points are one object."""

    code: Code
    stepper: Stepper
    results: int
    """How many a thread has here."""
    action: Action
    local: Mapping[int, int]
    """What it has written to local locations."""
    is_admitted: bool = False
    is_confluence: bool = False
    """Whether several edges lead here. Only then is a search likely to meet one state twice."""
    edges: dict[int | None, Edge] = field(default_factory=dict)

    def admit(self) -> None:
        """Call it when a run gets here. The reduction also makes points, with values that no run may read."""
        if isinstance(self.action, Load | Store):
            self.code.cells.admit(self.action.location, self.action.size)
            if self.code.owners:
                self.code.owners.admit(self.code.thread.index, self.action)
        self.is_admitted = True

    def after(self, answer: int | None = None) -> Edge:
        """Given the value loaded, one of a store's `choices`, or whether a store-exclusive succeeds."""
        edge = self.edges.get(answer)
        if edge is None:
            edge = self.edges[answer] = self.code.resume(self, answer)
        return edge


class Code:
    def __init__(self, program: Program, thread: Thread, cells: Cells, owners: Owners | None = None) -> None:
        """Without `owners`, no location is local."""
        self.owners = owners
        self._program, self.thread, self.cells = program, thread, cells
        self._isa, self._facts = program.isa, program.operational_facts()
        self._points: dict[Hashable, Point] = {}
        self.banks: dict[int, int] = {}
        self.start = self._run(
            Stepper(program, thread, thread.entry, Dependencies(program.facts)), 0, {}
        ).target

    def resume(self, source: Point, answer: int | None) -> Edge:
        stepper, action, result = source.stepper.copy(), source.action, source.results
        tracker, local = stepper.dependencies, source.local
        assert tracker
        if isinstance(action, Load):
            tracker.load(result)
        elif isinstance(action, Store):
            if action.exclusive:
                tracker.store_exclusively(result)
            if action.also_reads:
                tracker.loaded = on(result)
            if answer:
                tracker.return_expected(action.expected)
            if action.is_local:
                local = {**local, action.location: action.value}
            answer = True
        stepper.step(answer)
        return self._run(stepper, result + isinstance(action, Load | Store), local)

    def _run(self, stepper: Stepper, results: int, local: Mapping[int, int]) -> Edge:
        """Goes on to the next action. It renumbers the results, so that a loop's turns look alike."""
        stop, tracker = stepper.run(), stepper.dependencies
        assert tracker
        control, tracker.control = tracker.control, NOTHING
        kept = tuple(sorted(tracker.events()))
        if kept and kept[-1] >= len(kept):
            tracker.renumber({old: new for new, old in enumerate(kept)})
        registers = frozenset(stepper.written.items()), frozenset(local.items())
        key = stepper.pc, stepper.outcome, stepper.loops, stepper.ending, registers, tracker.key()
        if point := self._points.get(key):
            point.is_confluence = True
        else:
            action = self._action(stepper, tracker, stop, local)
            point = self._points[key] = Point(self, stepper, len(kept), action, local)
        return Edge(point, control, None if len(kept) == results else kept)

    def _action(
        self, stepper: Stepper, tracker: Dependencies, stop: Effect | Ending, local: Mapping[int, int]
    ) -> Action:
        match stop:
            case ReadMem() | WriteMemValue():
                return self._load_or_store(stepper, tracker, stop, local)
            case Barrier(kind):
                meaning = self._isa.barrier(kind)
                return Fence(kind, meaning, meaning.instruction_fetch and self._facts.fetch_orders_reads)
            case ExclusiveResult():
                return StoreExclusive()
            case Fault() | "cut":
                return stop
        return Finished(tuple(map(stepper.get, self.thread.observed)), frozenset(local.items()))

    def _load_or_store(
        self,
        stepper: Stepper,
        tracker: Dependencies,
        effect: ReadMem | WriteMemValue,
        local: Mapping[int, int],
    ) -> Action:
        location, size, properties = effect.address, effect.size, self._isa.access(effect.kind)
        access = self._access(stepper, is_write=isinstance(effect, WriteMemValue))
        acquire, release = "acquire" in properties, "release" in properties
        rcsc, exclusive, atomic = "rcsc" in properties, "exclusive" in properties, "atomic" in properties
        if "pair" in properties or size > _WIDEST:
            text = stepper.instruction.text
            raise OutsideModel(f"P{self.thread.index}'s `{text}` is an access with mixed-size parts")
        bank = self.banks.setdefault(location, len(self.banks))
        if release and atomic:  # If it acquires as well, it is a full barrier: its write acquires too.
            acquire |= "acquire" in self._isa.access(self._access(stepper, is_write=False).kind)
        address = tracker.of(access.address)
        is_local = self.owners is not None and not properties and location not in self.owners.shared
        common = (
            effect.kind,
            location,
            size,
            bank,
            address,
            acquire,
            release,
            rcsc,
            exclusive,
            atomic,
            is_local,
        )
        if isinstance(effect, ReadMem):
            initial, returns = (
                local.get(location, self._program.memory.initial(location, size)),
                "no_return" not in properties,
            )
            writes = atomic and self._access(stepper, is_write=True).condition == Sources()
            return Load(*common, initial, returns, writes, self._facts.forwards_exclusives)
        also_reads, expected = atomic and self._program.facts.atomic_is_one_event, tracker.of_expected(access)
        # From a register that depends on nothing the result is weaker, and allows all that the other does.
        choices = (False,) if expected is None else (True, False) if expected else (True,)
        return Store(*common, effect.value, tracker.of_data(access), also_reads, choices, expected or NOTHING)

    def _access(self, stepper: Stepper, *, is_write: bool) -> Access:
        instruction = stepper.instruction
        accesses = [access for access in instruction.footprint.accesses if access.is_write == is_write]
        if len(accesses) != 1:
            raise OutsideModel(f"P{self.thread.index}'s `{instruction.text}` may make several accesses")
        return accesses[0]
