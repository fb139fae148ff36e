"""When the threads' transitions are enabled: in Flowing, POP and NOP (3.4.6), and in PLDI11.

Unlike Flat's, their barriers commit in program order, and most go on to storage.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import cache
from typing import ClassVar

from sailmem.core.errors import OutsideModel
from sailmem.core.program import Instruction, Program
from sailmem.models.non_mca.requests import Kind, barrier_kind
from sailmem.models.out_of_order import guards
from sailmem.models.out_of_order.fetcher import Fetched, Part
from sailmem.models.out_of_order.memory import Bytes
from sailmem.models.out_of_order.stages import COMMITTED, FINISHED, SATISFIED, WRITTEN, Stages
from sailmem.models.out_of_order.state import Rule, Step, ThreadState

_FEATURES = {
    "atomic": "an atomic",
    "pair": "a pair of accesses",
    "exclusive": "exclusive",
    "acquire": "an acquire",
    "release": "a release",
}


class Threads(ABC):
    """What the two have in common."""

    _BARRIERS: ClassVar[Collection[Kind]]

    def __init__(self, program: Program, lacks: Collection[str]) -> None:
        """`lacks` has properties of accesses."""
        self.facts, self._isa, self._lacks = program.facts, program.isa, {"atomic", "pair", *lacks}
        for thread in program.threads:
            for instruction in thread.code.values():
                if what := next(self._unmodelled(instruction), None):
                    raise OutsideModel(
                        f"P{thread.index}'s `{instruction.text}` is {what}, which the model lacks"
                    )

    def _unmodelled(self, instruction: Instruction) -> Iterator[str]:
        for access in instruction.footprint.accesses:
            properties = self._isa.access(access.kind) if access.kind is not None else frozenset()
            yield from (what for name, what in _FEATURES.items() if name in self._lacks & properties)
            if properties & {"acquire", "release"} and "rcsc" not in properties:
                yield "a weak acquire or release"
            if ("acquire" if access.is_write else "release") in properties:
                yield "a store that acquires or a load that releases"
        for barrier in map(self._isa.barrier, instruction.footprint.barriers):
            if barrier.orders and barrier_kind(barrier, self.facts) not in self._BARRIERS:
                yield f"a barrier that orders {', '.join(sorted(barrier.orders))}"

    def _kind(self, fetched: Fetched) -> Kind | None:
        return barrier_kind(fetched.barrier, self.facts)

    def add_waits(self, fetched: Fetched) -> None:
        barriers = _all(fetched, FINISHED, self._kind)
        if write := fetched.write:
            write.to_settle |= barriers
        if read := fetched.read:
            read.to_start |= _all(fetched, FINISHED, lambda each: self._kind(each) not in (None, Kind.STORES))
        for part in fetched.parts:
            self._add_annotations(fetched, part)
            part.to_settle |= part.to_start
        if kind := self._kind(fetched):
            self._add_barrier(fetched, kind, barriers)

    def _add_barrier(self, barrier: Fetched, kind: Kind, barriers: Stages) -> None:
        """Commit barrier."""
        ready = barrier.to_finish | barriers
        if kind is Kind.FETCH:
            ready |= barrier.addresses
        if kind in (Kind.FULL, Kind.LIGHTWEIGHT, Kind.LOADS):
            ready |= _all(barrier, FINISHED, lambda each: each.read)
        if kind in (Kind.FULL, Kind.LIGHTWEIGHT, Kind.STORES):
            ready |= _all(barrier, FINISHED, lambda each: each.write)
            barrier.to_send, ready = ready, barrier.stage(self._last_stage(kind))
        barrier.to_finish = ready

    def choices(self, state: ThreadState) -> Iterator[Step]:
        for fetched, instance in zip(state.path, state.instances, strict=True):
            if state.has(fetched.stage(FINISHED)):
                continue
            if (read := fetched.read) and (span := instance.progress.read) and state.has(read.to_start):
                for request in span.requests:
                    yield from self._reads(state, fetched, read, request)
            if fetched.write:
                yield from self._writes(state, fetched, fetched.write)
            is_ready = fetched.to_send is not None and state.has(fetched.to_send)
            if is_ready and not state.has(fetched.stage(COMMITTED)):
                yield Step(Rule.SEND, fetched.index)

    def _last_stage(self, kind: Kind) -> Stages:
        """Of a barrier that goes to storage."""
        return COMMITTED

    @abstractmethod
    def _add_annotations(self, fetched: Fetched, part: Part) -> None: ...

    @abstractmethod
    def _reads(self, state: ThreadState, load: Fetched, read: Part, request: Bytes) -> Iterator[Step]: ...

    @abstractmethod
    def _writes(self, state: ThreadState, store: Fetched, write: Part) -> Iterator[Step]: ...

    @abstractmethod
    def can_settle_read(self, state: ThreadState, load: Fetched, read: Part) -> bool: ...

    @abstractmethod
    def is_eager(self, state: ThreadState, step: Step) -> bool:
        """Of one of `choices`."""


class PopThreads(Threads):
    """A read is issued to storage, and answered later."""

    _BARRIERS = Kind.FULL, Kind.LOADS, Kind.STORES

    def _add_annotations(self, fetched: Fetched, part: Part) -> None:
        part.to_start |= _all(fetched, SATISFIED, _has("acquire"))
        part.to_settle |= _all(fetched, FINISHED, _has("acquire"))
        if "acquire" in part.properties:
            part.to_start |= _all(fetched, FINISHED, _has("release"))
            part.leaves_token = True
        if "release" in part.properties:
            part.to_settle |= _all(fetched, FINISHED, lambda each: each.parts)

    def _reads(self, state: ThreadState, load: Fetched, read: Part, request: Bytes) -> Iterator[Step]:
        """Issue read request to the storage subsystem, or satisfy it by forwarding."""

        def may_take(store: Fetched) -> bool:
            return bool(_has("promised")(store)) and not read.leaves_token

        instance = state.instances[load.index]
        wanted = request & ~instance.satisfied
        if not request & instance.issued and (wanted or read.leaves_token):
            yield Step(Rule.ISSUE, load.index, request)
            yield from guards.forwardings(state, load, wanted, may_take)

    def _writes(self, state: ThreadState, store: Fetched, write: Part) -> Iterator[Step]:
        """Propagate memory write to storage, where it stays behind the reads that are there."""

        def is_out_of_the_way(load: Fetched, shared: Bytes) -> bool:
            instance = state.instances[load.index]
            return not shared & ~(instance.issued | instance.satisfied) and _cannot_restart(state)(load)

        return guards.propagations(state, store, is_out_of_the_way)

    def can_settle_read(self, state: ThreadState, load: Fetched, read: Part) -> bool:
        return state.has(load.stage(SATISFIED)) and _cannot_restart(state)(load)

    def is_eager(self, state: ThreadState, step: Step) -> bool:
        """A request loses nothing by waiting in its thread's part of storage, and not in the thread.

        But one that is sent ahead of a release, or of an access to its bytes, stays ahead of that.
        """
        if step.rule is Rule.FORWARD:
            return False
        wanted = step.bytes & ~state.instances[step.instance].satisfied if step.rule is Rule.ISSUE else 0
        for earlier, other in zip(state.path[: step.instance], state.instances, strict=False):
            if earlier.write and not state.has(earlier.stage(WRITTEN)):
                may_overlap = wanted and (other.progress.write is None or other.unpropagated & wanted)
                if may_overlap or "release" in earlier.write.properties:
                    return False
            unsent = other.read_bytes & ~(other.issued | other.satisfied)
            if wanted and earlier.read and (other.progress.read is None or unsent & wanted):
                return False
        return True


def _cannot_restart(state: ThreadState) -> Callable[[Fetched], bool]:
    """The opposite of the restart condition (3.4.7), for a load that need not be satisfied yet."""

    @cache
    def is_safe(load: Fetched) -> bool:
        instance = state.instances[load.index]

        def is_in_order(earlier: Fetched, shared: Bytes) -> bool:  # MP+dmb.sy+fri-rfi-ctrlisb
            other = state.instances[earlier.index]
            agreed = instance.satisfied & other.satisfied | instance.issued_after(earlier.index, other)
            return not shared & ~agreed and is_safe(earlier)

        assert load.read
        return (
            state.has(load.read.to_settle)
            and not any(bytes_ & ~instance.satisfied for _, bytes_ in instance.ahead)
            and guards.stays_coherent(state, load, load.read, is_in_order)
        )

    return is_safe


class Pldi11Threads(Threads):
    """A read is answered at once, and a full barrier waits to be acknowledged."""

    _BARRIERS = Kind.FULL, Kind.LIGHTWEIGHT, Kind.STORES

    def __init__(self, program: Program) -> None:
        super().__init__(program, {"acquire", "release"})
        self.facts = replace(self.facts, status_carries_dependency=True)  # Storage decides on success.

    def _last_stage(self, kind: Kind) -> Stages:
        return WRITTEN if kind is Kind.FULL else COMMITTED

    def _add_annotations(self, fetched: Fetched, part: Part) -> None:
        if "exclusive" in part.properties:
            part.to_start |= _all(fetched, FINISHED, _has("exclusive"))

    def _reads(self, state: ThreadState, load: Fetched, read: Part, request: Bytes) -> Iterator[Step]:
        if wanted := request & ~state.instances[load.index].satisfied:
            yield Step(Rule.SATISFY, load.index, wanted)
            yield from guards.forwardings(state, load, wanted, lambda _: False)

    def _writes(self, state: ThreadState, store: Fetched, write: Part) -> Iterator[Step]:
        yield from guards.propagations(state, store)
        yield from guards.late_failures(state, store, write)

    def can_settle_read(self, state: ThreadState, load: Fetched, read: Part) -> bool:
        """Accesses that might overlap finish in order, which forbids MP+sync+fri-rfi-ctrlisync."""
        is_ready = state.has(load.stage(SATISFIED) | read.to_settle | load.addresses)
        return is_ready and guards.follows_in_order(state, load, state.instances[load.index].read_bytes)

    def is_eager(self, state: ThreadState, step: Step) -> bool:
        """The less that its thread has seen, the less a request must follow."""
        is_plain_write = step.rule is Rule.PROPAGATE and state.path[step.instance].paired is None
        return step.rule is Rule.SEND or (is_plain_write and not may_write_next(state, step))


def may_write_next(state: ThreadState, step: Step) -> bool:
    """Whether another write may follow the step before the thread sends a barrier."""
    for fetched, instance in zip(state.path, state.instances, strict=True):
        if fetched.to_send is not None and not state.has(fetched.stage(COMMITTED)):
            return False
        is_last = fetched.index == step.instance and instance.unpropagated == step.bytes
        if fetched.write and not state.has(fetched.stage(WRITTEN)) and not is_last:
            return True
    return state.stop is None


def _all(fetched: Fetched, stage: Stages, is_wanted: Callable[[Fetched], object]) -> Stages:
    """That stage of all po-previous instructions of some kind."""
    return sum(each.stage(stage) for each in fetched.earlier if is_wanted(each))


def _has(name: str) -> Callable[[Fetched], bool]:
    return lambda fetched: any(name in part.properties for part in fetched.parts)
