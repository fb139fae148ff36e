"""The event structure of a C test: all ways through each thread, laid over each other (Cooksey, 5.2).

    r = x; if (r) y = 1;      over the values 0 and 1 is      R x=0   #   R x=1
                                                                          W y=1

A thread is a tree. Its edges are program order, and the events under one event are in conflict.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from sailmem.core.bounds import Budget
from sailmem.core.errors import LitmusError, OutsideModel
from sailmem.core.execution import Event
from sailmem.core.program import Unseen
from sailmem.core.stepper import Fault
from sailmem.inputs.c.program import CProgram
from sailmem.inputs.c.tree import Location
from sailmem.models.axiomatic.shapes import Path, Step
from sailmem.models.axiomatic.source import Fork, SourceNode
from sailmem.models.c11 import CEvents, CThread
from sailmem.models.values import chosen_values, note_other_values

FEATURES = {
    "rmw": "read-modify-writes",
    "fence": "fences",
    "con": "consume loads",
    "acq": "acquire accesses",
    "rel": "release accesses",
    "sc": "seq_cst accesses",
}
"""What a test may have beyond plain and relaxed loads and stores."""

_KEEPS_POINTER = "it keeps a pointer in memory, and reads are enumerated only over numbers"
_NOWHERE = -1
_LONGEST_LISTING = 60


class Label(NamedTuple):
    """An update is a read and a write, which are both exclusive."""

    action: str
    location: int
    value: int
    order: str
    is_exclusive: bool = False

    @staticmethod
    def of(step: Step, read: int | None, written: int | None) -> Label:
        location, is_exclusive = step.cell[0] if step.cell else _NOWHERE, bool(step.sets & {"RMW", "EX"})
        return Label(step.action, location, read or written or 0, step.kind, is_exclusive)

    @property
    def is_fence(self) -> bool:
        return self.action == "barrier" and self.order != "rlx"

    @property
    def acquires(self) -> bool:
        return self.action != "write" and self.order in ("acq", "acq_rel", "sc")

    @property
    def releases(self) -> bool:
        return self.action != "read" and self.order in ("rel", "acq_rel", "sc")

    def shares_location(self, other: Label) -> bool:
        return self.location == other.location != _NOWHERE

    def event(self, thread: int | None, line: int | None = None) -> Event:
        if self.action == "barrier":
            return Event(thread, "barrier", self.order, line)
        if self.action == "read":
            return Event(thread, "read", self.order, line, self.location, 4, read=self.value)
        return Event(thread, "write", self.order, line, self.location, 4, written=self.value)


class Tree:
    """One thread. An event's number is above those of the events before it, and a set of them is an `int`."""

    def __init__(self) -> None:
        self.labels: list[Label] = []
        self.lines: list[int] = []
        self.before: list[int] = []
        self.children: dict[int | None, list[int]] = defaultdict(list)
        """Under `None` are the first events."""
        self.paths: dict[Path, list[int]] = {}
        """Each way through the thread, with its events."""
        self._events: dict[tuple[int | None, Step, Label], int] = {}

    def add(self, path: Path) -> None:
        events = self.paths[path] = []
        for step, read, written in zip(path.shape.steps, path.read, path.written, strict=True):
            parent, label = events[-1] if events else None, Label.of(step, read, written)
            events.append(self._events.setdefault((parent, step, label), len(self.labels)))
            if events[-1] == len(self.labels):
                self.labels.append(label)
                self.lines.append(step.pc)
                self.before.append(0 if parent is None else self.before[parent] | 1 << parent)
                self.children[parent].append(events[-1])

    @cached_property
    def after(self) -> list[int]:
        after = [0] * len(self.labels)
        for event in reversed(range(len(after))):
            after[event] = sum(after[child] | 1 << child for child in self.children[event])
        return after

    def compatible(self, events: int) -> int:
        """The events that conflict with none of these, which lie on one path."""
        last = events.bit_length() - 1
        return self.before[last] | 1 << last | self.after[last] if events else -1


class EventStructure:
    def __init__(self, program: CProgram, most_events: int, budget: Budget) -> None:
        """It refuses the test as soon as there are more than `most_events`."""
        if any(isinstance(value, Location) for value in program.test.memory.values()):
            raise OutsideModel(_KEEPS_POINTER)
        self.program, self.values = program, chosen_values(program, budget)
        if not CEvents(program).is_sequenced:
            raise OutsideModel(
                "it has unsequenced accesses in one expression, and a thread must be a sequence"
            )
        self._numbers = [program.number(value) for value in self.values]
        self.trees: list[Tree] = []
        for thread in range(len(program.threads)):
            self.trees.append(Tree())
            for path in self._paths(CThread(program, thread, as_pairs=True).start()):
                budget.spend()
                self.trees[-1].add(path)
                if sum(len(tree.labels) for tree in self.trees) > most_events:
                    raise OutsideModel(
                        f"its event structure over {len(self.values)} values has more than {most_events:,} "
                        "events, so give fewer --values or a lower --unroll"
                    )
        self.labels = {label for tree in self.trees for label in tree.labels}
        if any(isinstance(program.value(each.value), Location) for each in self.labels):
            raise OutsideModel(_KEEPS_POINTER)

    def _paths(self, start: Sequence[SourceNode]) -> Iterator[Path]:
        pending = [iter(start)]
        while pending:
            node = next(pending[-1], None)
            if node is None:
                pending.pop()
            elif isinstance(node, Fork):
                branches = map(node.resume, self._numbers)
                pending.append(each for branch in branches for each in branch)
            elif isinstance(node, Path):
                yield node

    @cached_property
    def initial(self) -> list[Label]:
        """A write for each location."""
        memory = self.program.memory
        cells = sorted((each.address, each.size) for each in memory.locations.values())
        return [Label("write", cell[0], memory.initial(*cell), "na") for cell in cells]

    @property
    def features(self) -> set[str]:
        """Those of `FEATURES` that the test has."""
        found = {"fence" if each.is_fence else each.order for each in self.labels}
        return (found | {"rmw" for each in self.labels if each.is_exclusive}) & FEATURES.keys()

    def refuse(self, lacked: set[str]) -> None:
        if names := [name for feature, name in FEATURES.items() if feature in lacked & self.features]:
            raise OutsideModel(f"it has {' and '.join(names)}, which the model does not define")

    def note_omissions(self, is_coherent: bool, budget: Budget) -> None:
        """A cut loop counts even if no execution gets there: its path lacks the writes behind it."""
        if any(path.shape.ending == "cut" for tree in self.trees for path in tree.paths):
            budget.cut()
        read = {each.location for each in self.labels if each.action == "read"}
        writes = (each for each in (*self.initial, *self.labels) if each.action == "write")
        if any(each.location in read and each.value not in self._numbers for each in writes):
            note_other_values(self.program, set(self._numbers), is_coherent, budget)

    def error(self, thread: int, fault: Fault) -> LitmusError:
        assert isinstance(fault.cause, Unseen)
        return LitmusError(self.program.test.file, fault.pc, f"P{thread} {fault.cause.reason}")

    def name(self, thread: int, event: int) -> str:
        return f"{thread}.{event + 1}"

    def listing(self, note: Callable[[int, int], str] = lambda _, __: "") -> str:
        """As indented text, with a note on each event of each thread."""
        values = ", ".join(map(str, self.values))
        lines = [f"The event structure over the values {values}. Events under the same event conflict."]
        for thread, tree in enumerate(self.trees):
            lines.append(f"P{thread}")
            for event, label in enumerate(tree.labels[:_LONGEST_LISTING]):
                text = "  " * tree.before[event].bit_count() + self.program.label(label.event(thread))
                lines.append(f"  {self.name(thread, event):6}{text:28} {note(thread, event)}".rstrip())
            if (omitted := len(tree.labels) - _LONGEST_LISTING) > 0:
                lines.append(f"  and {omitted} more")
        return "\n".join(lines)
