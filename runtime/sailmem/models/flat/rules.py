"""When each of Flat's transitions is enabled (Pulte 2018, 6.3.8 and E.3.5)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial

from sailmem.core.errors import OutsideModel
from sailmem.core.program import Program
from sailmem.models.out_of_order import guards
from sailmem.models.out_of_order.fetcher import Fetched, Part
from sailmem.models.out_of_order.memory import Bytes, Memory
from sailmem.models.out_of_order.stages import FINISHED, READ, SATISFIED, WRITTEN
from sailmem.models.out_of_order.state import Rule, Step, ThreadState
from sailrt.manifest import BarrierMeaning


class FlatRules:
    def __init__(self, program: Program) -> None:
        self.facts, self._operational = program.facts, program.operational_facts()

    def add_waits(self, fetched: Fetched) -> None:
        for part in fetched.parts:
            self._order(fetched, part)
        if read := fetched.read:
            read.to_settle |= read.to_start
        if barrier := fetched.barrier:
            waits_for = {order[0] for order in barrier.orders}
            for each in fetched.earlier:
                fetched.to_finish |= each.stage(READ) if each.read and "r" in waits_for else 0
                fetched.to_finish |= each.stage(WRITTEN) if each.write and "w" in waits_for else 0
            fetched.to_finish |= fetched.addresses if self._resynchronises(barrier) else 0

    def _resynchronises(self, barrier: BarrierMeaning) -> bool:
        return barrier.instruction_fetch and self._operational.fetch_orders_reads

    def _order(self, fetched: Fetched, part: Part) -> None:
        """To wait for a barrier is to wait for what it waits for, so a barrier itself holds nothing up.

        A read may start once the reads before it are satisfied, and restarts with them (E.1).
        """
        barriers: list[BarrierMeaning] = []
        for each in reversed(fetched.earlier):
            if each.barrier:
                barriers.append(each.barrier)
                if self._resynchronises(each.barrier):
                    part.to_start |= each.branches | each.addresses  # MP+dmb.sy+ctrlisb
            if each.write and _is_ordered(each.write, barriers, part):
                part.to_settle |= each.stage(WRITTEN)
                part.to_start |= each.stage(WRITTEN)
            if each.read and _is_ordered(each.read, barriers, part):
                part.to_settle |= each.stage(READ)
                part.to_start |= each.stage(SATISFIED)
            elif each.write and each.write.access.condition.loaded:
                raise OutsideModel(
                    f"{fetched} may overtake a compare-and-swap, whose rules are newer than Flat"
                )

    def can_settle_read(
        self, state: ThreadState, load: Fetched, read: Part, excuse: guards.Excuse | None = None
    ) -> bool:
        """Finish instruction, condition 1: what it read can no longer violate coherence."""
        is_ready = state.has(load.stage(SATISFIED) | read.to_settle)
        return is_ready and guards.stays_coherent(state, load, read, excuse)

    def _can_pin(self, state: ThreadState, load: Fetched, read: Part) -> bool:
        """Beyond the thesis, a load may finish ahead of an earlier one that also reads other bytes.

        The architectures allow that if the two then agree (mixed-size RSW, Pulte 2018, 8.1).
        """

        def is_wider(earlier: Fetched, _: Bytes) -> bool:
            own, other = state.instances[load.index], state.instances[earlier.index]
            return bool(earlier.half or other.read_bytes & ~own.satisfied)

        is_blocked = not state.has(load.stage(READ)) and not self.can_settle_read(state, load, read)
        return is_blocked and self.can_settle_read(state, load, read, is_wider)

    def choices(self, state: ThreadState) -> Iterator[Step]:
        """See `admits` for what they ask of memory."""
        for fetched, instance in zip(state.path, state.instances, strict=True):
            if state.has(fetched.stage(FINISHED)):
                continue
            index, (read, write), span = fetched.index, (fetched.read, fetched.write), instance.progress.read
            if read and write and span and self.facts.atomic_is_one_event:
                is_ready = state.has((read.to_settle | write.to_settle) & ~fetched.stage(READ))
                if (
                    is_ready
                    and not instance.satisfied
                    and guards.follows_in_order(state, fetched, span.bytes)
                ):
                    yield Step(Rule.UPDATE, index, span.bytes)
                continue
            if read and span and state.has(read.to_start):
                for request in span.requests:
                    yield from self._satisfactions(state, fetched, read, request)
                if self._can_pin(state, fetched, read):
                    yield Step(Rule.PIN, index)
            if write:
                yield from guards.propagations(state, fetched)
                yield from guards.late_failures(state, fetched, write)

    def _satisfactions(self, state: ThreadState, load: Fetched, read: Part, request: Bytes) -> Iterator[Step]:
        instance = state.instances[load.index]
        if not (wanted := request & ~instance.satisfied):
            return
        # All that a request takes from memory, it takes at one time.
        yield Step(Rule.SATISFY, load.index, wanted | request & instance.early)
        yield from guards.forwardings(state, load, wanted, partial(self._forwards_atomically, state, read))
        if self._operational.reads_around_stores and not request & instance.early:
            around = wanted & ~guards.overtaken(state, load.index, wanted)
            if around not in (0, wanted):
                yield Step(Rule.SATISFY_AROUND, load.index, around)

    def _forwards_atomically(self, state: ThreadState, read: Part, store: Fetched) -> bool:
        """As in herd7, an acquire waits for the read of the pair, and not also for its write."""
        paired = state.path[store.paired or 0]
        may_start = "acquire" not in read.properties or state.has(paired.stage(SATISFIED))
        return self._operational.forwards_exclusives and may_start


def admits(memory: Memory, state: ThreadState, step: Step) -> bool:
    if step.rule is Rule.PROPAGATE:
        return memory.is_intact(step.slices, state.thread.index)
    return not step.reads or guards.respects_pins(state, step.instance, memory.read(step.reads))


def _is_ordered(earlier: Part, barriers: Iterable[BarrierMeaning], later: Part) -> bool:
    if "acquire" in earlier.properties or "release" in later.properties:
        return True
    if "rcsc" in earlier.properties and "rcsc" in later.properties:
        return True
    order = "rw"[earlier.access.is_write] + "rw"[later.access.is_write]
    # Only a full barrier orders the read of an atomic that discards its result.
    least = 4 if "no_return" in earlier.properties else 1
    return any(order in barrier.orders and len(barrier.orders) >= least for barrier in barriers)
