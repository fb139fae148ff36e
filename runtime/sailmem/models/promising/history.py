"""The labels of transitions, and the execution that a trace of them stands for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from sailmem.core.execution import Event, Execution
from sailmem.core.program import Program
from sailmem.models.promising.actions import Action, Fence, Load, Store, StoreExclusive
from sailmem.models.promising.state import Memory, Message


class Promised(NamedTuple):
    program: Program
    message: Message
    time: int

    def __str__(self) -> str:
        return f"P{self.message.thread}: promise {describe(self.program, self.message)} @{self.time}"


class Taken(NamedTuple):
    action: Action
    time: int
    choice: bool


class Executed(NamedTuple):
    """One instruction, which for an atomic or a store-exclusive is several steps."""

    program: Program
    thread: int
    pc: int
    memory: Memory
    steps: tuple[Taken, ...]

    def __str__(self) -> str:
        text = self.program.threads[self.thread].code[self.pc].text
        return f"P{self.thread}: {text}: {', '.join(self._phrases())}"

    def value_read(self, load: Load, time: int) -> int:
        return self.memory[time - 1].value if time else load.initial

    def _phrases(self) -> Iterator[str]:
        for action, time, choice in self.steps:
            if isinstance(action, Load):
                message = Message(action.location, self.value_read(action, time), self.thread)
                yield f"read {describe(self.program, message)} @{time}"
            elif isinstance(action, Store):
                yield f"fulfil {describe(self.program, self.memory[time - 1])} @{time}"
                if len(action.choices) > 1:
                    yield f"result from {'the register' if choice else 'memory'}"
            elif isinstance(action, StoreExclusive):
                yield "succeed" if choice else "fail"
            else:
                yield "fence" if isinstance(action, Fence) else "loop past the bound"


def describe(program: Program, message: Message) -> str:
    return f"{program.memory.name(message.location)}={program.memory.show(message.value)}"


def execution(program: Program, labels: Sequence[Promised | Executed], sizes: Mapping[int, int]) -> Execution:
    """A promise that is still open stands last in its thread."""
    events: list[Event] = []
    writes: dict[int, int] = {}  # By timestamp.
    reads: dict[int, int] = {}  # The timestamp that each has read.
    rmw, reserved, promised = set(), 0, []
    for each in sorted(labels, key=_place):
        if isinstance(each, Promised):
            if writes.setdefault(each.time, len(events)) == len(events):
                location, value, thread = each.message
                promised.append(len(events))
                events.append(Event(thread, "write", None, None, location, sizes[location], None, value))
            continue
        for action, time, _ in each.steps:
            if isinstance(action, Fence):
                events.append(Event(each.thread, "barrier", action.kind, each.pc))
            elif isinstance(action, Load):
                reads[len(events)], reserved = time, len(events) if action.exclusive else reserved
                where = action.kind, each.pc, action.location, action.size
                events.append(Event(each.thread, "read", *where, each.value_read(action, time)))
            elif isinstance(action, Store):
                where = action.kind, each.pc, action.location, action.size
                event = Event(each.thread, "write", *where, None, action.value)
                if action.also_reads:
                    event = event._replace(action="update", read=events.pop().read)
                elif action.atomic or action.exclusive:
                    rmw.add((len(events) - 1 if action.atomic else reserved, len(events)))
                writes[time] = len(events)
                events.append(event)
    sources = {read: writes[time] for read, time in reads.items() if time}
    return Execution.of(
        program.memory, events, sources, [writes[time] for time in sorted(writes)], rmw, promised
    )


def _place(label: Promised | Executed) -> tuple[int, bool]:
    return (label.message.thread, True) if isinstance(label, Promised) else (label.thread, False)
