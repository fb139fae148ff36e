"""From virtual pages to memory: for each site, a table that the spec's own traces fill.

An entry stands for as long as running the spec's code would give the same answer and change nothing. So it
goes when the item of the TLB that it came from does. An access that fills the TLB makes no entry.
"""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Callable
from typing import Literal

from sailrt.spec.memory import OFFSET_MASK, PAGE_BITS, PAGE_SIZE
from sailrt.specialiser.dependencies import Dependencies, Mirror, Table
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.tracer import NoRoute, trace
from sailrt.specialiser.templates.assumptions import Assumptions
from sailrt.specialiser.templates.site import Outcome, Route, Site, Trace

FORMATS: dict[int, Literal["B", "H", "I", "Q"]] = {1: "B", 2: "H", 4: "I", 8: "Q"}
_MOST_TRACES = 48
"""For one route in one mode."""
_MOST_ENTRIES = 1 << 15
_MOST_PAGES_FOR_READING = 1 << 13
"""A page that is only read is given room too, but not without end."""


class Pages:
    """One mode's tables. A method gives `None` or `False` where the spec's own code must take over."""

    def __init__(
        self,
        knowledge: Knowledge,
        shared: Dependencies,
        mirror: Mirror | None,
        rely: Callable[[Assumptions], None],
    ) -> None:
        self._knowledge, self._shared, self._mirror, self._rely = knowledge, shared, mirror, rely
        self._memory, self._isa = knowledge.processor.memory, knowledge.processor.isa
        self._tables: dict[Site, Table] = {}
        self._traces: dict[Route, list[Trace]] = defaultdict(list)
        self._tried: dict[Route, int] = defaultdict(int)
        self._reached = 0
        self.longest = knowledge.processor.longest
        self.code = Table(Site("fetch", self.longest, 0), mirror)

    def close(self) -> None:
        """What their entries rested on may keep the tables for a while yet."""
        self._mirror = None
        for table in (self.code, *self._tables.values()):
            table.frames, table.views, table.mirror = {}, {}, None

    def table(self, site: Site) -> Table:
        if site not in self._tables:
            self._tables[site] = Table(site, self._mirror)
        return self._tables[site]

    def is_swapped(self, site: Site) -> bool:
        """Whether its words need `unpack` and `pack` on a view of bytes, their order not being the host's."""
        return site.size > 1 and self._memory.byte_order != sys.byteorder

    # Traces

    def outcome(self, route: Route, address: int) -> Outcome | None:
        """Only an instruction that runs with care finds new traces: in a block, the slots are out of date."""
        page, traces = address >> PAGE_BITS, self._traces[route]
        for each in traces:
            if each.follow and address % each.size == each.residue and (outcome := each.follow(page)):
                return outcome
        if self._shared.undo is None:
            return None
        if self._tried[route] == len(route.traces):
            taken = (
                t
                for t in traces
                if address % t.size == t.residue and t.is_taken(page, (address & OFFSET_MASK) // t.size)
            )
            if len(traces) >= _MOST_TRACES or any(taken):
                return None
            try:
                route.traces.append(new := trace(self._knowledge, route, address))
            except NoRoute:
                self._knowledge.abandon(route)
                return None
            self._adopt(route)
            return new.follow(page) if new.follow else None
        self._adopt(route)
        return self.outcome(route, address)

    def _adopt(self, route: Route) -> None:
        for each in route.traces[self._tried[route] :]:
            if each.assumptions.hold():
                self._traces[route].append(each)
                if each.follow:
                    self._rely(each.assumptions)
        self._tried[route] = len(route.traces)

    # Data

    def load(self, table: Table, address: int, is_final: bool) -> int | None:
        site = table.site
        if site.route is None:
            if self._is_device(address, site.size):
                return None
            is_small = len(table.frames) < _MOST_PAGES_FOR_READING or self._memory.has(address)
            if address % site.size == 0 and is_small:
                self._expose(table, address >> PAGE_BITS, address >> PAGE_BITS)
            return self._memory.load(address, site.size)
        physical = self._reach(table, address, is_final, 0)
        if physical is None or site.kind == "translate":
            return physical
        return self._memory.load(physical, site.size)

    def store(self, table: Table, address: int, value: int, is_final: bool) -> bool:
        """Refuses a device, and bytes that someone is watching, as code is watched."""
        site = table.site
        if site.route:
            physical = self._reach(table, address, is_final, value)
        else:
            is_special = self._memory.is_watched(address, site.size) or self._is_device(address, site.size)
            physical = None if is_special else address
            if physical is not None and address % site.size == 0:
                self._expose(table, address >> PAGE_BITS, address >> PAGE_BITS)
        if physical is not None:
            self._memory.store_unwatched(physical, site.size, value)
        return physical is not None

    def physical(self, table: Table, address: int) -> int:
        """That of the access that has just been made."""
        frame = table.frames.get(address >> PAGE_BITS)
        return self._reached if frame is None else frame << PAGE_BITS | address & OFFSET_MASK

    def _is_device(self, address: int, size: int) -> bool:
        return bool(self._memory.devices and self._memory.device_at(address, size))

    def _reach(self, table: Table, address: int, is_final: bool, data: int) -> int | None:
        site, page, offset, shared = table.site, address >> PAGE_BITS, address & OFFSET_MASK, self._shared
        if offset % site.size:
            return None
        outcome = None
        if (frame := table.frames.get(page)) is None:
            if (outcome := shared.recall((table, page)) or self._find(table, address)) is None:
                return None
            frame = outcome.page
        self._reached = physical = frame << PAGE_BITS | offset
        if site.kind != "translate" and self._is_device(physical, site.size):
            return None
        if site.kind == "store" and self._memory.is_watched(physical, site.size):
            return None
        if outcome is None or not (outcome.writes or outcome.calls):
            self._expose(table, page, frame, outcome)
        elif not shared.commit(outcome, is_final=is_final):
            return None
        elif outcome.calls:
            outcome.calls(page, offset // site.size, data)
        return physical

    def _find(self, table: Table, address: int) -> Outcome | None:
        assert table.site.route
        if (outcome := self.outcome(table.site.route, address)) is None or outcome.site is not table.site:
            return None
        if any(self._is_device(*word) for word in outcome.words):
            return None
        return self._shared.remember((table, address >> PAGE_BITS), outcome)

    def _expose(self, table: Table, page: int, frame: int, outcome: Outcome | None = None) -> None:
        """With its outcome, if the entry is new and rests on anything."""
        site, start = table.site, frame << PAGE_BITS
        if outcome:
            self._shared.add((table, page), outcome)
        if len(table.frames) > _MOST_ENTRIES:
            for each in list(table.frames):
                table.drop(each)
        table.frames[page] = frame
        if site.kind in ("load", "store") and self._is_device(start, PAGE_SIZE):
            return
        if site.kind == "store":
            if self._memory.is_watched(start, PAGE_SIZE):
                return
            self._shared.add_writable((table, page), frame)
        if table.mirror:
            cell = next(iter(outcome.reads)) if outcome and len(outcome.reads) == 1 else None
            table.mirror.fill(site, page, frame, cell)
        elif site.kind == "translate":
            table.views[page << PAGE_BITS] = range(start, start + PAGE_SIZE)
        elif site.kind != "fetch":
            data = self._memory.page(frame)
            is_bytes = site.size == 1 or self.is_swapped(site)
            table.views[page << PAGE_BITS] = data if is_bytes else memoryview(data).cast(FORMATS[site.size])

    # Code

    def fetch_site(self, address: int) -> Outcome | None:
        """Templates were derived with the first site of the fetch, so no other will do."""
        route = self._knowledge.fetch
        if route is None or address & OFFSET_MASK > PAGE_SIZE - self.longest:
            return None
        outcome = self.outcome(route, address)
        if outcome and self._is_device(outcome.page << PAGE_BITS, PAGE_SIZE):
            return None
        return outcome if outcome and outcome.site is next(iter(route.sites.values())) else None

    def _code_outcome(self, page: int) -> Outcome | None:
        """If each instruction that lies within the page is fetched alike."""
        if found := self._shared.recall((self.code, page)):
            return found
        residues = range(0, self.longest, self._isa.parcel_size)
        first, *others = (self.fetch_site(page << PAGE_BITS | residue) for residue in residues)
        if first is None or any(each != first for each in others):
            return None
        return self._shared.remember((self.code, page), first)

    def code_frame(self, page: int) -> int | None:
        """If the page's instructions are fetched with no effect."""
        frame = self.code.frames.get(page) if self._isa.manifest.entry.step else page
        outcome = None
        if frame is None:
            if (outcome := self._code_outcome(page)) is None or outcome.writes:
                return None
            frame = outcome.page
        self._expose(self.code, page, frame, outcome)
        return frame

    def fetch(self, address: int) -> int | None:
        """The physical address, for an instruction that runs with care."""
        if not self._isa.manifest.entry.step:
            return address
        if address & OFFSET_MASK > PAGE_SIZE - self.longest or address % self._isa.parcel_size:
            return None
        if (frame := self.code.frames.get(address >> PAGE_BITS)) is None:
            if (outcome := self._code_outcome(address >> PAGE_BITS) or self.fetch_site(address)) is None:
                return None
            frame = outcome.page
            self._shared.commit(outcome, is_final=False)
        return frame << PAGE_BITS | address & OFFSET_MASK
