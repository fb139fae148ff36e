"""A litmus test in a source language, ready to run. It has no ISA, and each language extends it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, TypeAlias

from sailmem.core.condition import Condition, FinalState
from sailmem.core.execution import Event
from sailmem.core.layout import Layout
from sailmem.core.litmus import Test
from sailmem.core.program import Program

__all__ = ["ASSEMBLY", "AnyProgram", "SourceProgram", "language_of"]

ASSEMBLY = "assembly"
"""The language of every `Program`."""


@dataclass(frozen=True, eq=False)
class SourceProgram(ABC):
    """In its executions, the `pc` of an event is its line in the test."""

    language: ClassVar[str]
    drawn: ClassVar[tuple[str, ...]] = ()
    """The relations of a cat model that a witness shows between threads, if the model has them."""

    test: Test
    memory: Layout
    condition: Condition
    unroll: int
    variants: frozenset[str]

    @cached_property
    def observed(self) -> list[tuple[str, ...]]:
        """For each thread, the locals that `observe` asks for."""
        places = [slot.place for slot in self.condition.slots]
        threads = range(len(self.test.threads))
        return [tuple(place.name for place in places if place.thread == thread) for thread in threads]

    def observe(self, local: Callable[[int, str], int], memory: Callable[[int, int], int]) -> FinalState:
        """The final state, given `local(thread index, name)` and `memory(address, size)`."""
        values = []
        for slot in self.condition.slots:
            if slot.address is not None:
                values.append(slot.mask(memory(slot.address, slot.size)))
            else:
                values.append(slot.mask(local(slot.place.thread or 0, slot.place.name)))
        return tuple(values)

    @abstractmethod
    def label(self, event: Event) -> str:
        """For pictures: `W.rel x=1`."""

    def statement(self, event: Event) -> str:
        """The text that makes the event."""
        lines = () if event.thread is None else self.test.threads[event.thread]
        return next((each.text.strip() for each in lines if each.line == event.pc and not each.is_label), "")

    def heading(self, thread: int) -> str:
        """Of its column in a picture."""
        return f"Thread {thread}"


AnyProgram: TypeAlias = Program | SourceProgram


def language_of(program: AnyProgram) -> str:
    return ASSEMBLY if isinstance(program, Program) else program.language
