"""A PTX test, ready to run."""

from __future__ import annotations

from dataclasses import dataclass, replace

from sailmem.core.errors import LitmusError, Unsupported
from sailmem.core.execution import Event
from sailmem.core.layout import Region
from sailmem.core.litmus import TRUE, Place, Test, comparisons
from sailmem.core.source_program import SourceProgram
from sailmem.inputs.c.tree import wrapped
from sailmem.inputs.litmus.named_states import named_condition, named_memory
from sailmem.inputs.ptx.instructions import Atomic, Load, Store, number
from sailmem.inputs.ptx.parser import PtxTest
from sailmem.inputs.ptx.parser import parse_ptx as parse
from sailrt.errors import suggestion

__all__ = ["PtxProgram", "load", "parse"]

_NO_ADDRESSES = Region(1 << 32, 1)
"""With the code beyond all values, none prints as an address."""


@dataclass(frozen=True, eq=False)
class PtxProgram(SourceProgram):
    """In its executions, the `kind` of an event is its `Line`."""

    language = "PTX"

    test: PtxTest

    def label(self, event: Event) -> str:
        """`ld.acquire.gpu x=1`. Each half of an atomic says which it is."""
        value = wrapped((event.read if event.action == "read" else event.written) or 0)
        if event.kind is None:
            location = next(each for each in self.memory.locations.values() if each.address == event.address)
            return f"{location.name}={value}"
        instruction, text = event.kind.instruction, self.statement(event)
        if not isinstance(instruction, Load | Store | Atomic):
            return text
        half = f" {event.action}s" if isinstance(instruction, Atomic) else ""
        return f"{text.split()[0]}{half} {instruction.location}={value}"

    def statement(self, event: Event) -> str:
        return event.kind.text if event.kind else ""

    def heading(self, thread: int) -> str:
        column = self.test.columns[thread]
        return f"P{thread}@cta {column.cta},gpu {column.gpu}"


def load(test: Test, unroll: int, variants: frozenset[str]) -> PtxProgram:
    assert isinstance(test, PtxTest)
    _check_final_state(test)
    memory = named_memory(test.memory)
    aliased = {name: memory.locations[meaning.location] for name, meaning in test.names.items()}
    memory = replace(memory, locations=aliased, code=_NO_ADDRESSES)
    return PtxProgram(test, memory, named_condition(test, memory), unroll, variants)


def _check_final_state(test: PtxTest) -> None:
    """A misspelt name would silently be 0. The condition may be one that `explain` was given."""
    mentions = [(each.place, each.line) for each in test.locations]
    for place, value, line in (*comparisons(test.condition), *comparisons(test.filter or TRUE)):
        mentions.append((place, line))
        if isinstance(value, Place):
            mentions.append((value, line))
        elif isinstance(value, int):
            number(str(value), test.file, line)
        else:
            raise Unsupported(
                test.file, line, "pointers", f"`{place}` is compared with an address; `[x]` is a value"
            )
    for place, line in mentions:
        if (place.thread or 0) >= len(test.columns):
            raise LitmusError(test.file, line, f"there is no thread P{place.thread}")
        known = test.names if place.thread is None else test.columns[place.thread].registers
        if place.name not in known or place.element is not None:
            owner = "there is no location" if place.thread is None else f"P{place.thread} has no register"
            name = str(place._replace(thread=None))
            raise LitmusError(test.file, line, f"{owner} `{name}`{suggestion(name, known)}")
