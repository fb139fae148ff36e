"""The events inside instructions: each read and write of a register, and each decision.

    CSEL W2,W3,W4,EQ        Rreg NZCV -iico_data-> PRED -iico_ctrl-> Wreg X2
                            Rreg X3   -iico_data-------------------> Wreg X2

An instruction's effects say which registers it used on this path, and its footprint says what flows where.
The new events follow the path's others, which so keep their indices.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple, TypeAlias

from sailmem.core.bits import LastWrites
from sailmem.core.facts import LitmusFacts
from sailmem.core.program import Instruction
from sailmem.models.axiomatic.shapes import Step
from sailrt import Footprint, RegisterBits
from sailrt.footprints import Sources

Swap: TypeAlias = Literal["loaded", "expected", "picked", "written back"]
"""How a compare-and-swap ends. Its result is what it loaded, or else the expected value; the comparison may
also pick the loaded one; and one that fails may write back what it loaded."""

_Edges: TypeAlias = set[tuple[str, int]]


class Run(NamedTuple):
    """What one instance of an instruction did."""

    read: tuple[RegisterBits, ...] = ()
    written: tuple[RegisterBits, ...] = ()
    swap: Swap = "loaded"
    pc: int = 0
    end: int = 0
    """The number of the path's steps, once it is done."""


def with_inner_events(
    steps: Sequence[Step],
    runs: Iterable[tuple[Run, Instruction, Sequence[Footprint]]],
    facts: LitmusFacts,
    catdep: bool,
) -> tuple[Step, ...]:
    """Each run comes with the footprints of its halves, if it is a pair."""
    thread, start, instance = _Thread(list(steps), facts, catdep), 0, 0
    for run, instruction, halves in runs:
        own = range(start, run.end)
        events = _Instance(thread, run, instance)
        for index, half in zip(own, halves, strict=False):
            events.add_flows(half, [index])
        if not halves:
            events.add_flows(instruction.footprint, own)
        if instruction.is_branch:
            events.decision("BCC", events.flowing(Sources(instruction.footprint.branch), ()))
        events.finish()
        start, instance = run.end, instance + 1
    for index in range(start, len(steps)):  # Of an instruction that faults.
        thread.events[index] = steps[index]._replace(instance=instance)
    return tuple(thread.linked())


class _Thread:
    def __init__(self, events: list[Step], facts: LitmusFacts, catdep: bool) -> None:
        self.events, self.facts, self.catdep = events, facts, catdep
        self.last_writes = LastWrites[int]()
        self.uses: dict[str, list[int]] = defaultdict(list)
        """The events of each register."""

    def linked(self) -> list[Step]:
        for uses in self.uses.values() if self.catdep else ():
            same = {("loc", use) for use in uses}
            for use in uses:
                self.events[use] = self.events[use]._replace(edges=self.events[use].edges | same)
        return self.events


class _Instance:
    def __init__(self, thread: _Thread, run: Run, instance: int) -> None:
        self._thread, self._run, self._instance = thread, run, instance
        self._reads: dict[tuple[RegisterBits, bool], int] = {}
        """A register that is both an address and data is read twice."""
        self._decisions: dict[tuple[str, frozenset[tuple[str, int]]], int] = {}
        self._writes: dict[RegisterBits, int] = {}

    def add_flows(self, footprint: Footprint, own: Sequence[int]) -> None:
        events, swap = self._thread.events, self._run.swap
        loads = [index for index in own if events[index].action in ("read", "update")]
        stores = [index for index in own if events[index].action in ("write", "update")]
        comparisons = [each.condition for each in footprint.accesses if each.condition.loaded]
        compared = {
            ("iico_ctrl", self.decision("PRED", self.flowing(each, loads, True))) for each in comparisons
        }
        for index in own:
            edges: _Edges = set(compared) if index not in loads else set()
            for access in footprint.accesses:
                if index in (stores if access.is_write else loads):
                    edges |= self.flowing(access.address, ())
                    if swap != "written back":
                        edges |= self.flowing(access.data, [each for each in loads if each != index], True)
            events[index] = events[index]._replace(instance=self._instance, edges=events[index].edges | edges)
        for place in footprint.writes.intersection(self._run.written):
            sources = footprint.sources(place)
            if sources.loaded and swap == "expected":
                edges = compared.union(*[self.flowing(each, (), True) for each in comparisons])
            else:
                edges = self.flowing(sources, loads) | (
                    compared if sources.loaded and swap == "picked" else set()
                )
            if sources.store_result:
                edges.update(self._status(footprint, stores))
            self._writes[place] = self._register_event(place, {"Wreg"}, edges)

    def _status(self, footprint: Footprint, stores: Sequence[int]) -> Iterator[tuple[str, int]]:
        if self._thread.facts.status_carries_dependency:
            yield from (("iico_ctrl", store) for store in stores)
        if self._thread.facts.status_depends_on_operands:
            yield from (("iico_data", self._reading(place, False)) for place in footprint.address)
            yield from (("iico_data", self._reading(place, True)) for place in footprint.data)

    def flowing(self, sources: Sources, loads: Sequence[int], is_data: bool = False) -> _Edges:
        """The edges into an event whose value has these sources."""
        inputs = [self._reading(place, is_data) for place in self._run.read if place in sources.inputs]
        edges = {("iico_data", source) for source in (*inputs, *(loads if sources.loaded else ()))}
        if selectors := sources.selectors.intersection(self._run.read):
            edges.add(("iico_ctrl", self.decision("PRED", self.flowing(Sources(selectors), (), is_data))))
        return edges

    def decision(self, kind: str, edges: _Edges) -> int:
        if (key := (kind, frozenset(edges))) not in self._decisions:
            self._decisions[key] = self._added({"B", kind}, edges, self._instance)
        return self._decisions[key]

    def finish(self) -> None:
        """Only now do its writes count, for it read its registers first."""
        for place in self._run.read:
            if (place, True) not in self._reads:
                self._reading(place, False)
        for place in self._run.written:
            if place in self._writes:
                self._thread.last_writes = self._thread.last_writes.after(place, self._writes[place])

    def _reading(self, place: RegisterBits, is_data: bool) -> int:
        if (place, is_data) not in self._reads:
            edges = {("rf-reg", write) for _, write in self._thread.last_writes.at(place)}
            self._reads[place, is_data] = self._register_event(place, {"Rreg", *["DATA"] * is_data}, edges)
        return self._reads[place, is_data]

    def _register_event(self, place: RegisterBits, sets: set[str], edges: _Edges) -> int:
        index = (
            self._added(sets, edges, self._instance)
            if self._thread.catdep
            else self._added(set(), edges, None)
        )
        self._thread.uses[place.register].append(index)
        return index

    def _added(self, sets: set[str], edges: _Edges, instance: int | None) -> int:
        self._thread.events.append(
            Step("inner", None, self._run.pc, None, frozenset(sets), frozenset(edges), instance)
        )
        return len(self._thread.events) - 1
