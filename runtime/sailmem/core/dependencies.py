"""The dependency tracker: which earlier events of a thread each of its values comes from.

    LDR  W0,[X1]         event 0     X0    depends on event 0
    CMP  W0,#0                       NZCV  depends on event 0
    CSEL W2,W3,W4,EQ                 X2    is picked by event 0
    STR  W2,[X5]         event 1     so event 0 stands to event 1 in `pick-data`

Footprints say how values flow within an instruction, and the tracker carries that from one to the next. What
an event is, it leaves to the model, which names each by a number.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from sailmem.core.bits import LastWrites
from sailmem.core.facts import LitmusFacts
from sailrt import Footprint, RegisterBits
from sailrt.footprints import Access, Sources


class Origin(NamedTuple):
    event: int
    picked: bool = False
    """The event only chose between values, as it does through the flags of CSEL."""


Dependency: TypeAlias = frozenset[Origin]
NOTHING: Dependency = frozenset()


def on(event: int) -> Dependency:
    return frozenset([Origin(event)])


def picked(dependency: Dependency) -> Dependency:
    return frozenset([Origin(event, True) for event, _ in dependency]) if dependency else NOTHING


@dataclass(slots=True)
class Dependencies:
    """Of one thread, in program order. A field's value is never changed in place, so a copy is cheap."""

    facts: LitmusFacts
    registers: LastWrites[Dependency] = field(default_factory=LastWrites)
    """Only the bits that depend on something."""
    control: Dependency = NOTHING
    """Of the branches so far."""
    operands: tuple[tuple[RegisterBits, Dependency], ...] = ()
    """Of the registers that the running instruction has read. On one path that may not be all its inputs."""
    loaded: Dependency = NOTHING
    """Of what it has read from memory."""
    status: Dependency = NOTHING
    """Of the success of its store-exclusive."""

    def copy(self) -> Dependencies:
        return Dependencies(self.facts, self.registers, self.control, self.operands, self.loaded, self.status)

    # What the running instruction does

    def read(self, place: RegisterBits) -> None:
        for _, dependency in self.registers.at(place):
            self.operands += ((place, dependency),)

    def write(self, place: RegisterBits, footprint: Footprint) -> None:
        if not (self.registers or self.operands or self.loaded or self.status):
            return
        if place not in footprint.writes:
            return  # The next PC, or a register that only a trap writes.
        sources = footprint.sources(place)
        dependency = self.of(sources)
        if sources.store_result and self.facts.status_depends_on_operands:
            for operand in footprint.address | footprint.data:  # Even if it fails before it reads them.
                dependency = dependency.union(*[each for _, each in self.registers.at(operand)])
        if dependency or place.register in self.registers:
            self.registers = self.registers.after(place, dependency or None)

    def load(self, event: int) -> None:
        self.loaded |= on(event)

    def store_exclusively(self, event: int) -> None:
        if self.facts.status_carries_dependency:
            self.status = on(event)

    def return_expected(self, expected: Dependency) -> None:
        """A compare-and-swap that succeeds may give its register's value, which its load then only picks."""
        self.loaded = expected | picked(self.loaded)  # MP+rel+CAS-ok-MRs-addr

    def retire(self, footprint: Footprint) -> None:
        if footprint.branch:
            self.control |= self.of_branch(footprint)
        self.operands, self.loaded, self.status = (), NOTHING, NOTHING

    # What its values depend on

    def of(self, sources: Sources) -> Dependency:
        found = self.loaded if sources.loaded else NOTHING
        if sources.store_result:
            found |= self.status
        for place, dependency in self.operands:
            if place in sources.inputs:
                found |= dependency
            elif place in sources.selectors:
                found |= picked(dependency)
        return found

    def of_operands(self) -> Dependency:
        return NOTHING.union(*[each for _, each in self.operands])

    def of_branch(self, footprint: Footprint) -> Dependency:
        return NOTHING.union(*[each for place, each in self.operands if place in footprint.branch])

    def of_data(self, access: Access) -> Dependency:
        """What decides whether a write happens picks its data."""
        return self.of(access.data) | picked(self.of(access.condition))

    def of_expected(self, access: Access) -> Dependency | None:
        """For the write of a compare-and-swap that may `return_expected`; else `None`."""
        if not access.condition.loaded or self.facts.atomic_is_one_event:
            return None
        return self.of(Sources(access.condition.inputs, access.condition.selectors))

    # For a model that merges equal states

    def events(self) -> set[int]:
        """Those on which a value still depends."""
        parts = [each for parts in self.registers.values() for _, each in parts]
        every = self.loaded.union(self.status, self.control, self.of_operands(), *parts)
        return {origin.event for origin in every}

    def renumber(self, numbers: Mapping[int, int]) -> None:
        def moved(dependency: Dependency) -> Dependency:
            return frozenset([Origin(numbers[event], is_picked) for event, is_picked in dependency])

        self.control, self.loaded, self.status = moved(self.control), moved(self.loaded), moved(self.status)
        self.operands = tuple([(place, moved(each)) for place, each in self.operands])
        self.registers = LastWrites(
            {name: tuple([(m, moved(each)) for m, each in parts]) for name, parts in self.registers.items()}
        )

    def key(self) -> Hashable:
        return frozenset(self.registers.items()), self.control, self.operands, self.loaded, self.status
