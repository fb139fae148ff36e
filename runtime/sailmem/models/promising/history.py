"""The labels of transitions, and the execution that a trace of them stands for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from sailmem.core.execution import Event, Execution, chain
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


def execution(program: Program, labels: Iterable[Promised | Executed], sizes: Mapping[int, int]) -> Execution:
    instructions = sorted(
        (each for each in labels if isinstance(each, Executed)), key=lambda each: each.thread
    )
    accessed = {
        action.location
        for each in instructions
        for action, _, _ in each.steps
        if isinstance(action, Load | Store)
    }
    events: list[Event] = []
    writes: dict[tuple[int, int], int] = {}  # By location and timestamp.
    for location in sorted(accessed):
        writes[location, 0], size = len(events), sizes[location]
        events.append(
            Event(None, "write", None, None, location, size, None, program.memory.initial(location, size))
        )
    sources: dict[int, tuple[int, int]] = {}
    reserved: dict[int, int] = {}  # Each thread's last load-exclusive.
    rmw = set()
    for each in instructions:
        thread, pc = each.thread, each.pc
        for action, time, _ in each.steps:
            if isinstance(action, Fence):
                events.append(Event(thread, "barrier", action.kind, pc))
            elif isinstance(action, Load):
                sources[len(events)] = (action.location, time)
                if action.exclusive:
                    reserved[thread] = len(events)
                value = each.value_read(action, time)
                events.append(Event(thread, "read", action.kind, pc, action.location, action.size, value))
            elif isinstance(action, Store):
                event = Event(
                    thread, "write", action.kind, pc, action.location, action.size, None, action.value
                )
                if action.also_reads:
                    event = event._replace(action="update", read=events.pop().read)
                elif action.atomic or action.exclusive:
                    rmw.add((len(events) - 1 if action.atomic else reserved[thread], len(events)))
                writes[action.location, time] = len(events)
                events.append(event)
    orders = defaultdict(list)
    for (location, _), write in sorted(writes.items()):
        orders[location].append(write)
    rf = frozenset((writes[source], read) for read, source in sources.items())
    return Execution(tuple(events), rf, chain(orders.values()), {"rmw": frozenset(rmw)})
