"""When each transition is enabled (Pulte 2018, 6.3.8 and E.3.5).

The conditions that only wait for earlier instructions are worked out in `fetcher`. Those here are about
addresses. Where the thesis asks that a load be non-restartable, these ask that its read be certain, which
such a load can become by eager steps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from sailmem.core.facts import OperationalFacts
from sailmem.core.program import Program
from sailmem.models.flat.fetcher import Fetched, Fetcher, Part
from sailmem.models.flat.memory import Bytes, Memory, Slices, Write
from sailmem.models.flat.stages import COMMITTED, FINISHED, READ, SATISFIED, WRITTEN
from sailmem.models.flat.state import Rule, Step, ThreadState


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


def eager_steps(program: Program, state: ThreadState, start: int = 0) -> Iterator[Step]:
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
            if can_settle_read(state, fetched, fetched.read):
                yield Step(Rule.SETTLE, index)
        elif fetched.write and fetched.stage(COMMITTED) & missing:
            if can_commit(state, fetched, fetched.write):
                yield Step(Rule.COMMIT, index)
        elif not fetched.to_finish & missing and progress.target is not None:
            yield Step(Rule.FINISH, index)


def can_settle_read(state: ThreadState, load: Fetched, read: Part, *, pinning: bool = False) -> bool:
    """Finish instruction, condition 1: what it read can no longer violate coherence.

    Beyond the thesis, a load may pin itself ahead of an earlier one that also reads other bytes. The
    architectures allow that if the two then agree (mixed-size RSW, Pulte 2018, 8.1).
    """
    if not state.has(load.stage(SATISFIED) | read.to_settle):
        return False
    instance = state.instances[load.index]
    exposed = instance.satisfied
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
            is_wider = pinning and (earlier.half or other.read_bytes & ~instance.satisfied)
            if not state.has(earlier.read.address) or (other.read_bytes & exposed and not is_wider):  # CoRR
                return False
    return True


def _is_from(write: Write | None, store: Fetched) -> bool:
    return write is not None and write.instance == store.index and write.thread == store.thread.index


def can_commit(state: ThreadState, store: Fetched, write: Part) -> bool:
    """Commit store instruction. A write that a failed comparison has called off waits for nothing more."""
    writes = state.instances[store.index].progress.writes
    return writes == () or (writes is not None and state.has(write.to_settle))


def choices(program: Program, state: ThreadState) -> Iterator[Step]:
    """The steps that are not eager, but for fetches. See `admits` for what they ask of memory."""
    for fetched, instance in zip(state.path, state.instances, strict=True):
        if state.has(fetched.stage(FINISHED)):
            continue
        index, (read, write), span = fetched.index, (fetched.read, fetched.write), instance.progress.read
        if read and write and span and program.facts.atomic_is_one_event:
            needed = (read.to_settle | write.to_settle) & ~fetched.stage(READ)
            if not instance.satisfied and state.has(needed) and _follows_in_order(state, fetched, span.bytes):
                yield Step(Rule.UPDATE, index, span.bytes)
            continue
        if read and span and state.has(read.to_start):
            for request in span.requests:
                yield from _satisfactions(program.operational_facts(), state, fetched, read, request)
            is_blocked = not state.has(fetched.stage(READ)) and not can_settle_read(state, fetched, read)
            if is_blocked and can_settle_read(state, fetched, read, pinning=True):
                yield Step(Rule.PIN, index)
        if write and state.has(fetched.stage(COMMITTED)):
            yield from _propagations(state, fetched)
        if write and fetched.succeeds and "promised" not in write.properties and not instance.propagated:
            yield Step(Rule.FAIL, index)


def admits(memory: Memory, state: ThreadState, step: Step) -> bool:
    if step.rule is Rule.PROPAGATE:
        return memory.is_intact(step.slices, state.thread.index)
    return not step.reads or respects_pins(state, step.instance, memory.read(step.reads))


def _satisfactions(
    facts: OperationalFacts, state: ThreadState, load: Fetched, read: Part, request: Bytes
) -> Iterator[Step]:
    instance = state.instances[load.index]
    if not (wanted := request & ~instance.satisfied):
        return
    # All that a request takes from memory, it takes at one time.
    yield Step(Rule.SATISFY, load.index, wanted | request & instance.early)
    slices = _forwarded(facts, state, load, read, wanted)
    if slices and respects_pins(state, load.index, slices):
        yield Step(Rule.FORWARD, load.index, sum(bytes_ for bytes_, _ in slices), slices)
    if facts.reads_around_stores and not request & instance.early:
        around = wanted & ~overtaken(state, load.index, wanted)
        if around not in (0, wanted):
            yield Step(Rule.SATISFY_AROUND, load.index, around)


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


def _forwarded(
    facts: OperationalFacts, state: ThreadState, load: Fetched, read: Part, wanted: Bytes
) -> Slices:
    """Satisfy memory read by forwarding from writes: the unpropagated ones that nothing supersedes."""
    slices: list[tuple[Bytes, Write]] = []
    for earlier in reversed(load.earlier):
        other = state.instances[earlier.index]
        if span := other.progress.write:
            if earlier.paired is None or _forwards_atomically(facts, state, earlier.paired, read):
                unpropagated = (
                    write for write in other.progress.writes or () if write.bytes & other.unpropagated
                )
                slices += [(write.bytes & wanted, write) for write in unpropagated if write.bytes & wanted]
            wanted &= ~span.bytes
        for bytes_, write in other.slices:
            if write is None or write.thread != state.thread.index:
                wanted &= ~bytes_
    return tuple(slices)


def _forwards_atomically(facts: OperationalFacts, state: ThreadState, paired: int, read: Part) -> bool:
    """As in herd7, an acquire waits for the read of the pair, and not also for its write."""
    may_start = "acquire" not in read.properties or state.has(state.path[paired].stage(SATISFIED))
    return facts.forwards_exclusives and may_start


def _propagations(state: ThreadState, store: Fetched) -> Iterator[Step]:
    """Propagate memory write."""
    instance = state.instances[store.index]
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
            and _follows_in_order(state, store, write.bytes)
            and not any(_is_half_satisfied(state, later, write) for later in state.path[store.index + 1 :])
        ):
            yield Step(Rule.PROPAGATE, store.index, write.bytes, reserved)


def _follows_in_order(state: ThreadState, store: Fetched, bytes_: Bytes) -> bool:
    """Whether all that its thread does to these bytes before it is over (CoWW, CoRW1)."""
    for earlier, other in zip(store.earlier, state.instances, strict=False):
        if other.unpropagated & bytes_ and not state.has(earlier.stage(WRITTEN)):
            return False
        if other.read_bytes & bytes_ and not state.has(earlier.stage(READ)):
            return False
    return True


def _is_half_satisfied(state: ThreadState, load: Fetched, write: Write) -> bool:
    """Whether a request took part of its bytes from the write, and would lose its single-copy atomicity."""
    progress, slices, satisfied, *_ = state.instances[load.index]
    if not slices or not progress.read:
        return False
    taken = sum(bytes_ for bytes_, source in slices if source == write)
    return any(request & taken and request & ~satisfied for request in progress.read.requests)
