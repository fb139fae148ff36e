"""When each step is enabled, as far as the models agree (Pulte 2018, 3.4.6 and 6.3.8).

The conditions that only wait for earlier instructions are worked out at fetch. Those here are about
addresses. Where the thesis asks that a satisfied load be non-restartable, these ask that its read be certain,
which such a load can become by eager steps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Protocol

from sailmem.core.facts import LitmusFacts
from sailmem.core.program import Program
from sailmem.models.out_of_order.fetcher import Fetched, Fetcher, Part
from sailmem.models.out_of_order.memory import Bytes, Slices, Write
from sailmem.models.out_of_order.stages import COMMITTED, FINISHED, READ, WRITTEN
from sailmem.models.out_of_order.state import Rule, Step, ThreadState

Excuse = Callable[[Fetched, Bytes], bool]
"""Whether an access may go ahead of an earlier read of these bytes, although that is not yet certain."""


class Rules(Protocol):
    """Where the thread subsystems of the models differ."""

    facts: LitmusFacts

    def add_waits(self, fetched: Fetched) -> None:
        """The conditions that ask only how far earlier instructions have got."""

    def can_settle_read(self, state: ThreadState, load: Fetched, read: Part) -> bool:
        """Finish instruction, for a load."""

    def choices(self, state: ThreadState) -> Iterator[Step]:
        """The steps that read, or that involve storage."""


def fetches(
    program: Program, fetcher: Fetcher, state: ThreadState, guesses: Callable[[Fetched], list[int]]
) -> list[Step]:
    """Fetch instruction, with the decision of a store-exclusive to succeed or to fail.

    `guesses` says where to go on after a computed branch whose target is not yet known.
    """
    steps = []
    last = state.path[-1] if state.path else None
    for pc in _next_addresses(state, guesses) if state.stop is None else ():
        outcomes: tuple[bool | None, ...] = (None,)
        is_cut = last and program.jump(last.loops, last.pc, pc) is None
        if pc != state.thread.end and not is_cut and fetcher.is_store_exclusive(state.thread.code[pc]):
            outcomes = (True, False) if last and last.reservation is not None else (False,)
        steps += [Step(Rule.FETCH, len(state.path), pc=pc, succeeds=outcome) for outcome in outcomes]
    return steps


def _next_addresses(state: ThreadState, guesses: Callable[[Fetched], list[int]]) -> list[int]:
    thread = state.thread
    if not state.path:
        return [thread.entry]
    last, target = state.path[-1], state.instances[-1].progress.target
    targets = last.instruction.targets(last.pc) if target is None else {target}
    return guesses(last) if None in targets else thread.among(targets)


def is_guess(state: ThreadState) -> bool:
    """Whether the next fetch speculates: it could go elsewhere, now or after a restart."""
    if (
        not state.path
        or not (last := state.path[-1]).instruction.is_branch
        or state.has(last.stage(FINISHED))
    ):
        return False
    return len(targets := last.instruction.targets(last.pc)) > 1 or None in targets


def eager_steps(program: Program, rules: Rules, state: ThreadState, start: int = 0) -> Iterator[Step]:
    """No step enables an eager one of an earlier instruction, so a search need only look on from the last."""
    missing = ~state.reached
    for fetched in state.path[start:]:
        if not fetched.stage(FINISHED) & missing:
            continue
        index, progress = fetched.index, state.instances[fetched.index].progress
        if progress.fault:
            certain = fetched.depends | fetched.branches | fetched.stage(READ if progress.read else 0)
            if not certain & missing:
                raise program.fault(state.thread, fetched.pc, progress.fault)
        if fetched.read and fetched.stage(READ) & missing:
            if rules.can_settle_read(state, fetched, fetched.read):
                yield Step(Rule.SETTLE, index)
        elif fetched.write and fetched.stage(COMMITTED) & missing:
            if can_commit(state, fetched, fetched.write):
                yield Step(Rule.COMMIT, index)
        elif not fetched.to_finish & missing and progress.target is not None:
            yield Step(Rule.FINISH, index)


def stays_coherent(state: ThreadState, load: Fetched, read: Part, excuse: Excuse | None = None) -> bool:
    """Finish instruction, condition 1.4: no earlier access can restart the load."""
    instance = state.instances[load.index]
    exposed = instance.read_bytes
    for earlier in reversed(load.earlier):
        other = state.instances[earlier.index]
        if earlier.write and state.has(earlier.to_forward(read)):
            exposed &= ~sum(bytes_ for bytes_, write in instance.slices if _is_from(write, earlier))
        if not exposed:
            break
        if earlier.write and (not state.has(earlier.write.address) or other.unpropagated & exposed):
            return False
        exposed &= ~other.propagated
        if exposed and earlier.read and not state.has(earlier.stage(READ)):
            if not state.has(earlier.read.address):
                return False
            if (shared := other.read_bytes & exposed) and not (excuse and excuse(earlier, shared)):  # CoRR
                return False
    return True


def _is_from(write: Write | None, store: Fetched) -> bool:
    return write is not None and write.instance == store.index and write.thread == store.thread.index


def can_commit(state: ThreadState, store: Fetched, write: Part) -> bool:
    """Commit store instruction. A write that a failed comparison has called off waits for nothing more."""
    writes = state.instances[store.index].progress.writes
    return writes == () or (writes is not None and state.has(write.to_settle))


def forwardings(
    state: ThreadState, load: Fetched, wanted: Bytes, may_take: Callable[[Fetched], bool]
) -> Iterator[Step]:
    """Satisfy memory read by forwarding from writes: the unpropagated ones that nothing supersedes.

    `may_take` is asked of each exclusive or atomic store.
    """
    slices: list[tuple[Bytes, Write]] = []
    for earlier in reversed(load.earlier):
        other = state.instances[earlier.index]
        if span := other.progress.write:
            if earlier.paired is None or may_take(earlier):
                unpropagated = (
                    write for write in other.progress.writes or () if write.bytes & other.unpropagated
                )
                slices += [(write.bytes & wanted, write) for write in unpropagated if write.bytes & wanted]
            wanted &= ~span.bytes
        for bytes_, write in other.slices:
            if write is None or write.thread != state.thread.index:
                wanted &= ~bytes_
    if slices and respects_pins(state, load.index, tuple(slices)):
        yield Step(Rule.FORWARD, load.index, sum(bytes_ for bytes_, _ in slices), tuple(slices))


def overtaken(state: ThreadState, index: int, wanted: Bytes) -> Bytes:
    """Those of the bytes that an earlier store is yet to write."""
    pending = 0
    for earlier in reversed(state.path[:index]):
        other = state.instances[earlier.index]
        if earlier.write and not earlier.write.access.condition.loaded:
            pending |= other.unpropagated & wanted
        wanted &= ~other.propagated
    return pending


def respects_pins(state: ThreadState, index: int, slices: Slices) -> bool:
    """Whether a read of these agrees with each later one that can no longer be restarted."""
    pinned = (later for later in state.instances[index + 1 :] if later.is_pinned)
    return not any(is_older(state, index, later.slices, slices) for later in pinned)


def is_older(state: ThreadState, index: int, taken: Slices, slices: Slices) -> bool:
    """Whether a later load has taken something older than what this instruction now reads or writes."""
    return any(
        bytes_ & other and source != write  # RSW stays, and RDW goes.
        for bytes_, source in taken
        if source is None or source.thread != state.thread.index or source.instance < index
        for other, write in slices
    )


def incoherent(state: ThreadState, index: int, slices: Slices) -> Iterator[int]:
    """The later loads that this instruction restarts, as it reads or writes these."""
    instance, is_store = state.instances[index], bool(state.path[index].write)
    for later in state.path[index + 1 :]:
        other = state.instances[later.index]
        taken, is_overtaken = other.slices, False
        if other.issued:
            taken = _within(taken, ~other.issued_after(index, instance))
            is_overtaken = is_store and bool(_within(slices, other.issued & ~other.satisfied))
        if is_overtaken or (
            taken and not state.has(later.stage(READ)) and is_older(state, index, taken, slices)
        ):
            yield later.index


def is_stale(state: ThreadState, index: int, slices: Slices) -> bool:
    """Whether a response differs from what an earlier load, which was issued later, has already read."""
    return any(
        is_older(state, earlier, _within(slices, bytes_), state.instances[earlier].slices)
        for earlier, bytes_ in state.instances[index].ahead
    )


def _within(slices: Slices, wanted: Bytes) -> Slices:
    return tuple((bytes_ & wanted, write) for bytes_, write in slices if bytes_ & wanted)


def propagations(state: ThreadState, store: Fetched, excuse: Excuse | None = None) -> Iterator[Step]:
    """Propagate memory write."""
    instance = state.instances[store.index]
    if not state.has(store.stage(COMMITTED)):
        return
    reserved: Slices = ()
    if store.paired is not None and (span := instance.progress.write):
        load = state.instances[store.paired]
        reserved = load.slices
        # As in herd7, a store-exclusive can succeed only on the very bytes that were reserved.
        if load.read_bytes != span.bytes:
            return
    for write in instance.progress.writes or ():
        if (
            not write.bytes & instance.propagated
            and follows_in_order(state, store, write.bytes, excuse)
            and not any(_is_half_satisfied(state, later, write) for later in state.path[store.index + 1 :])
        ):
            yield Step(Rule.PROPAGATE, store.index, write.bytes, reserved)


def late_failures(state: ThreadState, store: Fetched, write: Part) -> Iterator[Step]:
    """Late sc fail."""
    if store.succeeds and "promised" not in write.properties and not state.instances[store.index].propagated:
        yield Step(Rule.FAIL, store.index)


def follows_in_order(
    state: ThreadState, access: Fetched, bytes_: Bytes, excuse: Excuse | None = None
) -> bool:
    """Whether all that its thread does to these bytes before it is over (CoWW, CoRW1)."""
    for earlier, other in zip(access.earlier, state.instances, strict=False):
        if other.unpropagated & bytes_ and not state.has(earlier.stage(WRITTEN)):
            return False
        is_open = other.read_bytes & bytes_ and not state.has(earlier.stage(READ))
        if is_open and not (excuse and excuse(earlier, other.read_bytes & bytes_)):
            return False
    return True


def _is_half_satisfied(state: ThreadState, load: Fetched, write: Write) -> bool:
    """Whether a request took bytes from the write, and must get to storage first, or it could tear."""
    instance = state.instances[load.index]
    if not (instance.slices and instance.progress.read and load.read):
        return False
    taken = sum(bytes_ for bytes_, source in instance.slices if source == write)
    done = instance.issued if load.read.leaves_token else instance.issued | instance.satisfied
    return any(request & taken and request & ~done for request in instance.progress.read.requests)
