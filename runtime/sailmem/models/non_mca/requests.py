"""What threads send to storage, and which requests may overtake which."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from enum import Enum
from typing import NamedTuple

from sailmem.core.errors import OutsideModel
from sailmem.core.facts import LitmusFacts
from sailmem.models.out_of_order.fetcher import Fetched
from sailmem.models.out_of_order.memory import AddressSpace, Bytes, Slices, Write
from sailmem.models.out_of_order.state import Rule, Step, ThreadState
from sailrt.manifest import BarrierMeaning


class Kind(Enum):
    """A barrier is known by what it orders."""

    READ = "read"
    WRITE = "write"
    FULL = frozenset({"rr", "rw", "wr", "ww"})  # dmb sy, sync
    LIGHTWEIGHT = frozenset({"rr", "rw", "ww"})  # lwsync
    LOADS = frozenset({"rr", "rw"})  # dmb ld
    STORES = frozenset({"ww"})  # dmb st, eieio
    FETCH = "fetch"  # isb, isync


def barrier_kind(barrier: BarrierMeaning | None, facts: LitmusFacts) -> Kind | None:
    """`None` for one that orders nothing, or that orders as no model's barrier does."""
    if barrier and barrier.orders:
        return next((kind for kind in Kind if kind.value == barrier.orders), None)
    resynchronises = facts.operational is None or facts.operational.fetch_orders_reads
    return Kind.FETCH if barrier and barrier.instruction_fetch and resynchronises else None


class _Facts(NamedTuple):
    fetched: Fetched
    kind: Kind
    footprint: Bytes = 0
    taken: Slices = ()
    """What a read has read so far."""
    heads: frozenset[tuple[int, Bytes]] = frozenset()
    """For an acquire, the threads in whose release sequences it has read these bytes."""
    is_token: bool = False
    write: Write | None = None
    reserved: Slices | None = None
    """What the load that is paired with a write has read."""


class Request:
    """A read, a write or a barrier. Equal requests are one object."""

    def __init__(self, table: Requests, facts: _Facts) -> None:
        self._table, self._facts = table, facts
        fetched, self.kind, self.footprint, self.taken, _, self.is_token, self.write, self.reserved = facts
        self.thread, self.instance = fetched.thread.index, fetched.index
        self.bytes = 0 if self.is_token else self.footprint & ~sum(bytes_ for bytes_, _ in self.taken)
        """Those that it writes, or has yet to read."""
        self.is_acquire = bool(fetched.read and "acquire" in fetched.read.properties)
        self.is_release = bool(fetched.write and "release" in fetched.write.properties)
        extent = table.space.extent(self.footprint) if self.footprint else (0, 0)
        self.key = self.thread, self.instance, extent
        self.bit = table.bit(self.key)
        """For sets of requests. A read keeps it as it is satisfied."""
        self._ordered: dict[Request, bool] = {}

    @property
    def is_waiting(self) -> bool:
        return self.kind is Kind.READ and not self.is_token

    def stays_behind(self, old: Request) -> bool:
        if (answer := self._ordered.get(old)) is None:
            answer = self._ordered[old] = not _may_overtake(self, old, self._facts.heads)
        return answer

    def reading(self, write: Request, others: Collection[Request]) -> tuple[Request | None, Slices]:
        """What is left of a read once it takes what it can from a write; and its answer, if that was all."""
        shared, facts = self.bytes & write.bytes, self._facts
        taken = tuple(sorted((*self.taken, (shared, write.write)), key=lambda each: each[0]))
        if self.is_acquire:
            facts = facts._replace(heads=facts.heads.union(_heads(write, shared, others)))
        if shared != self.bytes:
            return self._table.request(facts._replace(taken=taken)), ()
        token = facts._replace(taken=(), is_token=True)
        return self._table.request(token) if self.is_acquire else None, taken

    def __str__(self) -> str:
        space = self._table.space
        if self.write:
            what = f"W{'.rel' * self.is_release}{'.excl' * (self.reserved is not None)}"
            what += f" {space.describe(((self.bytes, self.write),))}"
        elif self.kind is Kind.READ:
            what = "token" if self.is_token else f"R{'.acq' * self.is_acquire}"
            what += f" {space.name(self.footprint)}"
        else:
            what = self._facts.fetched.instruction.text
        return f"P{self.thread}:{self.instance} {what}"


def _may_overtake(new: Request, old: Request, heads: Collection[tuple[int, Bytes]]) -> bool:
    """The re-order condition (3.4.8), whose rule 3 is of a satisfied acquire, as in rmem."""
    is_own = new.thread == old.thread
    is_head = any(thread == old.thread and bytes_ & old.bytes for thread, bytes_ in heads)
    return not (
        Kind.FULL in (new.kind, old.kind)
        or new.is_release
        or old.is_token
        or (new.is_acquire and old.is_release and (is_own or is_head))
        or new.bytes & old.bytes
        or (new.write and any(source == new.write for _, source in old.taken))  # Single-copy atomicity.
        or (new.kind is Kind.STORES and old.write and is_own)
        or (old.kind is Kind.STORES and new.write)
    )


def _heads(write: Request, wanted: Bytes, others: Collection[Request]) -> Iterator[tuple[int, Bytes]]:
    """A release sequence goes back through exclusive writes. What has left storage needs no more order."""
    if write.is_release or write.reserved is None:
        yield write.thread, wanted
        return
    for bytes_, source in write.reserved:
        for other in others:
            if source and other.write == source and bytes_ & wanted:
                yield from _heads(other, bytes_ & wanted, others)


def must_reach_memory(read: Request, write: Request) -> bool:
    """Whether the read may take the write only once all threads see it."""
    is_own_exclusive = write.reserved is not None and write.thread == read.thread
    return read.is_acquire and (write.is_release or is_own_exclusive)


class Requests:
    """Those of one program."""

    def __init__(self, space: AddressSpace, *, mixes_sizes: bool) -> None:
        self.space, self._mixes_sizes = space, mixes_sizes
        self._known: dict[_Facts, Request] = {}
        self._bits: dict[object, int] = {}
        self._footprints: set[Bytes] = set()

    def bit(self, key: object) -> int:
        return self._bits.setdefault(key, 1 << len(self._bits))

    def request(self, facts: _Facts) -> Request:
        return self._known.get(facts) or self._known.setdefault(facts, Request(self, facts))

    def of(self, state: ThreadState, step: Step, facts: LitmusFacts) -> Request | None:
        """What a step sends, if anything."""
        fetched, instance = state.path[step.instance], state.instances[step.instance]
        if step.rule is Rule.SEND:
            kind = barrier_kind(fetched.barrier, facts)
            assert kind
            return self.request(_Facts(fetched, kind))
        if step.rule not in (Rule.PROPAGATE, Rule.ISSUE, Rule.SATISFY):
            return None
        if not self._mixes_sizes:
            self._require_one_size(state, step)
        if step.rule is Rule.PROPAGATE:
            write = next(each for each in instance.progress.writes or () if each.bytes == step.bytes)
            reserved = None if fetched.paired is None else step.slices
            return self.request(_Facts(fetched, Kind.WRITE, step.bytes, write=write, reserved=reserved))
        if not step.bytes & ~instance.satisfied:
            return self.request(_Facts(fetched, Kind.READ, step.bytes, is_token=True))
        taken = tuple(each for each in instance.slices if each[0] & step.bytes)
        return self.request(_Facts(fetched, Kind.READ, step.bytes, taken))

    def _require_one_size(self, state: ThreadState, step: Step) -> None:
        progress = state.instances[step.instance].progress
        span = progress.read or progress.write
        self._footprints.add(step.bytes)
        if span and any(other & span.bytes and other != span.bytes for other in self._footprints):
            raise OutsideModel(
                f"{state.path[step.instance]} is misaligned, or overlaps an access of another size"
            )
