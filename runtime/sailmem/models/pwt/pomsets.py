"""The complete pomsets of one thread, given what its reads return.

Every event of a complete pomset has a site on the path that those values take, or its precondition would fail
for them. What is left to choose is which sites on the path coalesce, which event each other site joins, and
the least sets of reads that make each precondition a tautology. More order never hurts a precondition.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product
from math import prod
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from sailmem.core.bounds import Budget
from sailmem.core.errors import OutsideModel
from sailmem.inputs.c.tree import Value
from sailmem.models.pwt.actions import delays
from sailmem.models.pwt.commands import Code, Site

if TYPE_CHECKING:
    from sailmem.models.pwt.prover import Prover

MOST_COALESCINGS = 10_000

Pairs: TypeAlias = frozenset[tuple[Site, Site]]
Events: TypeAlias = Mapping[Site, Site]
"""The event of each site that has one. An event is named by its first site on the path."""


class Pomset(NamedTuple):
    events: Events
    dependencies: Pairs
    delays: Pairs
    rmw: Pairs


@dataclass
class Thread:
    code: Code
    observed: Sequence[str]
    """The registers that a final state holds."""
    constants: Mapping[str, Value]
    """The first value of each location that it never writes, nor reaches by a computed address."""
    is_mca: bool
    """Whether `;` adds order for coherence and synchronisation. If not, fences need no events."""
    new_prover: Callable[[], Prover]
    budget: Budget

    @cached_property
    def prover(self) -> Prover:
        """Most threads never need one."""
        return self.new_prover()


class Run:
    def __init__(self, thread: Thread, reads: Sequence[Value]) -> None:
        self._thread = thread
        self.actions, registers = thread.code.run(reads)
        self._final = {name: registers.get(name, 0) for name in thread.observed}
        sites = [site for site in thread.code.sites if thread.is_mca or site.kind != "F"]
        self._path = [site for site in sites if site in self.actions]
        self._sites = self._path + [site for site in sites if site not in self.actions]
        self.bare = self._lower_bound()
        self._found: list[Pomset] = []
        self._search = self._unsurpassed()

    def pomsets(self) -> Iterator[Pomset]:
        """Each is found once, and only if it is asked for."""
        yield from self._found
        for pomset in self._search:
            self._found.append(pomset)
            yield pomset

    def _lower_bound(self) -> Pomset:
        """No complete pomset has less order. Of writes that may coalesce, only the last must delay a read."""
        bare = self._without_dependencies(
            {site: site for site in self._path if not self._gains_by_elision(site)}
        )
        twins = {(d, e) for d, e in bare.delays if d.kind == "W" and self.actions[d] == self.actions[e]}
        spared = {(d, e) for d, twin in twins for other, e in bare.delays if other is twin and e.kind == "R"}
        return bare._replace(delays=bare.delays - spared)

    def _unsurpassed(self) -> Iterator[Pomset]:
        for events in self._coalescings():
            self._thread.budget.spend()
            shape = [events.get(site) for site in self._path]
            rivals = [each for each in self._found if [*map(each.events.get, self._path)] == shape]
            bare = self._without_dependencies(events)
            if not _is_surpassed(bare, rivals) and self._is_well_formed(bare):
                for dependencies in self._dependencies(events):
                    if not _is_surpassed(pomset := bare._replace(dependencies=dependencies), rivals):
                        yield pomset

    def _coalescings(self) -> Iterator[Events]:
        """(s1), (i1): the events of two commands are joined by a union that need not be disjoint."""
        choices = [
            self._on_path(site) if site in self.actions else self._off_path(site) for site in self._sites
        ]
        for chosen in product(*choices):
            events = {site: event for site, event in zip(self._sites, chosen, strict=True) if event}
            if all(events.get(event) is event for event in events.values()):
                yield events
            if (count := prod(map(len, choices))) > MOST_COALESCINGS:  # The first way is most often enough.
                raise OutsideModel(
                    f"the accesses from line {self._sites[0].line} on may coalesce in {count:,} ways, "
                    f"and the most is {MOST_COALESCINGS:,}"
                )

    def _on_path(self, site: Site) -> list[Site | None]:
        earlier = [] if self._is_settled(site) else self._path[: self._path.index(site)]
        alike = [event for event in earlier if self.actions[event] == self.actions[site]]
        return [site, *alike, *[None] * self._gains_by_elision(site)]

    def _off_path(self, site: Site) -> list[Site | None]:
        """To join an event never hurts a precondition. So to have none is tried only if it saves order."""
        events = [event for event in self._path if site.admits(self.actions[event])]
        twins = {self.actions[event]: event for event in reversed(events) if self._is_settled(event)}
        events = [event for event in events if twins.get(self.actions[event], event) is event]
        is_free = site.read is None and any(map(self._has_no_delay, events))
        return [*events] if is_free else [None, *events]

    def _has_no_delay(self, site: Site) -> bool:
        own, others = self.actions[site], (self.actions[other] for other in self._path if other is not site)
        return not (self._thread.is_mca and any(delays(own, other) or delays(other, own) for other in others))

    def _is_settled(self, site: Site) -> bool:
        """A read of what the thread would see anyway. Nothing depends on it, and any twin is as good."""
        kind, _, location, value = self.actions[site]
        return (
            kind == "R" and self._thread.constants.get(location or "") == value and self._has_no_delay(site)
        )

    def _gains_by_elision(self, site: Site) -> bool:
        """(r5a) lets a relaxed read have no event. That loses only order from a write to a later fence."""
        fences = (other for other in self._path if other.kind == "F" and other.mode != "rel")
        return (
            (site.kind, site.mode, site.is_update) == ("R", "rlx", False)
            and any(site in fence.before for fence in fences)
            and any(other.kind == "W" and other.may_alias(site) for other in site.before)
        )

    def _without_dependencies(self, events: Events) -> Pomset:
        rmw = frozenset((events[s.read], event) for s, event in events.items() if s.read and s.read in events)
        return Pomset(events, frozenset(), self._delays(events), rmw)

    def _delays(self, events: Events) -> Pairs:
        """(s6a)"""
        if not self._thread.is_mca:
            return frozenset()
        pairs = {(events[a], events[b]) for b in events for a in b.before if a in events}
        return frozenset((d, e) for d, e in pairs if d is not e and delays(self.actions[d], self.actions[e]))

    def _dependencies(self, events: Events) -> Iterator[Pairs]:
        """Each least way to make the pomset complete."""
        reads = {event for event in events.values() if event.kind == "R"}
        doubtful = [e for e in dict.fromkeys(events.values()) if e.kind != "R" and not e.is_unconditional]
        is_elided = any(site not in events for site in self._path)
        if doubtful or is_elided:
            prover = self._thread.prover
            prover.choose(events, self.actions)
            # With every read of the path at its value, the path itself would prove these.
            if is_elided and not (
                prover.terminates_with(self._final) and all(prover.is_enabled(e, reads) for e in reads)
            ):
                return
        for sets in product(*[self._least_sets(event, events, is_elided) for event in doubtful]):
            yield frozenset((read, e) for e, each in zip(doubtful, sets, strict=True) for read in each)

    def _least_sets(self, event: Site, events: Events, is_elided: bool) -> list[frozenset[Site]]:
        """Of reads, before which the event's precondition is a tautology."""
        is_enabled = self._thread.prover.is_enabled
        last = max(site.number for site, its in events.items() if its is event)
        reads = frozenset(its for site, its in events.items() if site.kind == "R" and site.number < last)
        if is_enabled(event, ()):
            return [frozenset()]
        needed = frozenset(read for read in reads if not is_enabled(event, reads - {read}))
        least: list[frozenset[Site]] = []
        for size in range(len(reads - needed) + 1):
            for more in map(needed.union, combinations(reads - needed, size)):
                if not any(each <= more for each in least) and is_enabled(event, more):
                    least.append(more)
            if least == [needed]:
                break
        return least if least or is_elided else [reads]  # The solver gave up, but all of them are enough.

    def _is_well_formed(self, pomset: Pomset) -> bool:
        """(m10), (m10a). Two events that delay each other would fail later, and at more cost."""
        return (
            all(site.read in pomset.events for site in pomset.events if site.read)
            and len(dict(pomset.rmw)) == len(pomset.rmw)
            and all(self.actions[d].location == self.actions[e].location for d, e in pomset.rmw)
            and not any((e, d) in pomset.delays for d, e in pomset.delays)
        )


def _is_surpassed(pomset: Pomset, rivals: Sequence[Pomset]) -> bool:
    return any(
        rival.dependencies <= pomset.dependencies
        and rival.delays <= pomset.delays
        and rival.rmw <= pomset.rmw
        for rival in rivals
    )
