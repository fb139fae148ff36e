"""From virtual pages to memory: for each site, a table that the spec's own traces fill.

An entry stands for as long as running the spec's code would give the same answer and change nothing. So it
goes when the item of the TLB that it came from does. A trace that fills the TLB is followed each time.
"""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Callable, Hashable
from typing import Any, Literal, Protocol

from sailrt.effects import Register
from sailrt.primitives import with_element
from sailrt.spec.memory import PAGE_SIZE
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.tracer import PAGE_BITS, NoRoute, trace
from sailrt.specialiser.templates.assumptions import Assumptions
from sailrt.specialiser.templates.site import Outcome, Route, Site, Trace

FORMATS: dict[int, Literal["B", "H", "I", "Q"]] = {1: "B", 2: "H", 4: "I", 8: "Q"}
_OFFSET = PAGE_SIZE - 1
_MOST_TRACES = 48
"""For one route in one mode."""
_MOST_ENTRIES = 1 << 15
_MOST_PAGES_FOR_READING = 1 << 13
"""A page that is only read is given room too, but not without end."""


class Mirror(Protocol):
    """Native code's copy of one mode's tables."""

    def fill(self, site: Site, page: int, frame: int) -> None: ...
    def drop(self, site: Site, page: int) -> None: ...


class Table:
    """A physical page is a *frame*."""

    def __init__(self, site: Site, mirror: Mirror | None) -> None:
        self.site, self.mirror = site, mirror
        self.frames: dict[int, int] = {}
        self.views: dict[int, Any] = {}
        """By a page's address. An address that is not aligned has other bits set, so one look-up checks both."""

    def drop(self, page: int) -> None:
        self.frames.pop(page, None)
        self.views.pop(page << PAGE_BITS, None)
        if self.mirror:
            self.mirror.drop(self.site, page)


class Dependencies:
    """What the entries of all modes rest on, and the changes that accesses make to it."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._state, self._memory = knowledge.processor.state, knowledge.processor.memory
        self._entries: dict[Hashable, set[tuple[Table, int]]] = defaultdict(set)
        self._caches = {each: self._state.read(each) for each, role in knowledge.roles.items() if role == "cache"}
        self.undo: list[tuple[Register[Any], Any]] | None = None
        """While an instruction runs with care: the old values of the caches that it has changed."""
        self.running: tuple[Table, int] | None = None
        """The entry of the code that runs otherwise."""
        self._memory.on_watch.append(self._protect)

    def close(self) -> None:
        self._memory.on_watch.remove(self._protect)
        self._memory.unwatch(self._word_written)

    def add(self, table: Table, page: int, outcome: Outcome) -> None:
        for cell in outcome.reads:
            self._entries[cell].add((table, page))
        for address, size in outcome.words:
            self._memory.watch(address, size, self._word_written)
            self._entries["words"].add((table, page))

    def add_writable(self, table: Table, page: int, frame: int) -> None:
        self._entries[frame].add((table, page))

    def _drop(self, key: Hashable) -> None:
        for table, page in self._entries.pop(key, ()):
            table.drop(page)

    def _protect(self, frame: int) -> None:
        self._drop(frame)

    def _word_written(self, _address: int, _size: int) -> None:
        self._memory.unwatch(self._word_written)
        self._drop("words")

    def refresh(self) -> None:
        """After the spec's own code has run, or the user."""
        for register, old in self._caches.items():
            if (new := self._state.read(register)) is not old:
                self._caches[register] = new
                self._drop((register, None))
                for index, (one, other) in enumerate(zip(old, new, strict=False) if isinstance(old, tuple) else ()):
                    if one is not other:
                        self._drop((register, index))

    def commit(self, outcome: Outcome, *, is_final: bool) -> bool:
        """Makes a trace's changes, if it may. After an access that `is_final`, nothing refuses the instruction."""
        if not is_final and (self.undo is None or outcome.calls):
            return False
        if self.undo is None:
            for register, index, _ in outcome.writes:
                if self.running in self._entries.get((register, index), ()):
                    return False
        for register, index, value in outcome.writes:
            old = self._caches[register]
            if self.undo is not None:
                self.undo.append((register, old))
            self._caches[register] = value if index is None else with_element(old, index, value)
            self._state.write(register, self._caches[register])
            self._drop((register, index))
        return True

    def roll_back(self) -> None:
        for register, old in reversed(self.undo or ()):
            self._state.write(register, old)
        self.refresh()


class Pages:
    """One mode's tables. Each method gives `None` or `False` where the spec's own code must make the access."""

    def __init__(
        self, knowledge: Knowledge, shared: Dependencies, mirror: Mirror | None, rely: Callable[[Assumptions], None]
    ) -> None:
        self._knowledge, self._shared, self._mirror, self._rely = knowledge, shared, mirror, rely
        self._memory, self._isa = knowledge.processor.memory, knowledge.processor.isa
        self._tables: dict[Site, Table] = {}
        self._traces: dict[Route, list[Trace]] = defaultdict(list)
        self._tried: dict[Route, int] = defaultdict(int)
        self.longest = max(each.size for each in self._isa.manifest.encodings)
        self.code = Table(Site("fetch", self.longest, 0), mirror)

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
            taken = (t for t in traces if address % t.size == t.residue and t.is_taken(page, (address & _OFFSET) // t.size))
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
            is_small = len(table.frames) < _MOST_PAGES_FOR_READING or self._memory.has(address)
            if address % site.size == 0 and is_small:
                self._expose(table, address >> PAGE_BITS, address >> PAGE_BITS)
            return self._memory.load(address, site.size)
        physical = self._reach(table, address, is_final, 0)
        return physical if physical is None or site.kind == "translate" else self._memory.load(physical, site.size)

    def store(self, table: Table, address: int, value: int, is_final: bool) -> bool:
        """Refuses if someone is watching those bytes: they are code, or a device."""
        site = table.site
        if site.route:
            physical = self._reach(table, address, is_final, value)
        else:
            physical = None if self._memory.is_watched(address, site.size) else address
            if physical is not None and address % site.size == 0:
                self._expose(table, address >> PAGE_BITS, address >> PAGE_BITS)
        if physical is not None:
            self._memory.store_unwatched(physical, site.size, value)
        return physical is not None

    def _reach(self, table: Table, address: int, is_final: bool, data: int) -> int | None:
        site, page, offset = table.site, address >> PAGE_BITS, address & _OFFSET
        assert site.route
        if offset % site.size:
            return None
        outcome = None
        if (frame := table.frames.get(page)) is None:
            if (outcome := self.outcome(site.route, address)) is None or outcome.site is not site:
                return None
            frame = outcome.page
        physical = frame << PAGE_BITS | offset
        if outcome and not (outcome.writes or outcome.calls):
            self._shared.add(table, page, outcome)
        if site.kind == "store" and self._memory.is_watched(physical, site.size):
            return None
        if outcome and (outcome.writes or outcome.calls):
            if not self._shared.commit(outcome, is_final=is_final):
                return None
            if outcome.calls:
                outcome.calls(page, offset // site.size, data)
        else:
            self._expose(table, page, frame)
        return physical

    def _expose(self, table: Table, page: int, frame: int) -> None:
        site, start = table.site, frame << PAGE_BITS
        if len(table.frames) > _MOST_ENTRIES:
            for each in list(table.frames):
                table.drop(each)
        table.frames[page] = frame
        if site.kind == "store":
            if self._memory.is_watched(start, PAGE_SIZE):
                return
            self._shared.add_writable(table, page, frame)
        if table.mirror:
            table.mirror.fill(site, page, frame)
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
        if route is None or address & _OFFSET > PAGE_SIZE - self.longest:
            return None
        outcome = self.outcome(route, address)
        return outcome if outcome and outcome.site is next(iter(route.sites.values())) else None

    def code_frame(self, page: int) -> int | None:
        """If each instruction that lies within the page is fetched from one frame, with no effect."""
        frame = self.code.frames.get(page) if self._isa.manifest.entry.step else page
        if frame is None:
            start, outcomes = page << PAGE_BITS, []
            for residue in range(0, self.longest, self._isa.parcel_size):
                outcomes.append(outcome := self.fetch_site(start + residue))
                if outcome is None or outcome.writes or outcome.page != (outcomes[0] or outcome).page:
                    return None
                frame = outcome.page
            for outcome in filter(None, outcomes):
                self._shared.add(self.code, page, outcome)
        assert frame is not None
        if page not in self.code.frames or self.code.mirror:
            self._expose(self.code, page, frame)
        return frame

    def fetch(self, address: int) -> int | None:
        """The physical address, for an instruction that runs with care."""
        if not self._isa.manifest.entry.step:
            return address
        if address & _OFFSET > PAGE_SIZE - self.longest or address % self._isa.parcel_size:
            return None
        if (frame := self.code.frames.get(address >> PAGE_BITS)) is None:
            if (outcome := self.fetch_site(address)) is None:
                return None
            frame = outcome.page
            if outcome.writes:
                self._shared.commit(outcome, is_final=False)
            else:
                self.code_frame(address >> PAGE_BITS)
        return frame << PAGE_BITS | address & _OFFSET
