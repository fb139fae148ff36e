"""A trace as a graph of events."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, product

from sailmem.core.execution import Event, Execution
from sailmem.core.program import Program
from sailmem.models.out_of_order.fetcher import Fetched
from sailmem.models.out_of_order.memory import AddressSpace, Bytes, Slices, Span, Write
from sailmem.models.out_of_order.stages import FINISHED, READ, WRITTEN, Stages
from sailmem.models.out_of_order.state import Instance, ThreadState


def execution(
    program: Program,
    space: AddressSpace,
    threads: Sequence[ThreadState],
    reads: Sequence[tuple[int, int, Slices]],
    writes: Sequence[Write],
    landed: Sequence[Write],
) -> Execution:
    """`reads` has each satisfaction in turn, by thread and index, and `writes` each propagation.

    `landed` has those that have got through storage to memory, in that order.
    """
    initial = _initial_spans(program, space, threads)
    events = [
        Event(None, "write", address=address, size=size, written=program.memory.initial(address, size))
        for address, size, *_ in initial
    ]
    sources = list(_sources(threads, reads))
    seen = {(write.thread, write.instance) for write in (*writes, *(each for *_, each in sources)) if write}
    number: dict[tuple[int, Stages], int] = {}
    pending = set()
    for state in threads:
        for fetched, instance in zip(state.path, state.instances, strict=True):
            for stages, event in _events(
                program, fetched, instance, (state.thread.index, fetched.index) in seen
            ):
                number |= {(state.thread.index, fetched.stage(stage)): len(events) for stage in stages}
                if not any(state.has(fetched.stage(stage)) for stage in (*stages[-1:], FINISHED)):
                    pending.add(len(events))
                events.append(event)

    def writers(bytes_: Bytes, write: Write | None) -> list[int]:
        if write is None:
            return [at for at, span in enumerate(initial) if span.bytes & bytes_]
        return [number[write.thread, threads[write.thread].path[write.instance].stage(WRITTEN)]]

    rf = frozenset(
        (each, number[thread, threads[thread].path[index].stage(READ)])
        for thread, index, bytes_, write in sources
        for each in writers(bytes_, write)
    )
    co = {(a, b) for write in writes for a in writers(write.bytes, None) for b in writers(write.bytes, write)}
    pairs = (*combinations(landed, 2), *product(landed, set(writes).difference(landed)))
    co.update((writers(0, a)[0], writers(0, b)[0]) for a, b in pairs if a.bytes & b.bytes)
    return Execution(tuple(events), rf, frozenset(co), _dependencies(threads, number), frozenset(pending))


def _sources(
    threads: Sequence[ThreadState], reads: Sequence[tuple[int, int, Slices]]
) -> Iterator[tuple[int, int, Bytes, Write | None]]:
    """Of the reads that have their values. One that was restarted or discarded is overridden."""
    settled: dict[tuple[int, int], Bytes] = {}
    for thread, index, slices in reversed(reads):
        instances = threads[thread].instances
        if index < len(instances) and instances[index].progress.loaded is not None:
            for bytes_, write in slices:
                if fresh := bytes_ & instances[index].read_bytes & ~settled.get((thread, index), 0):
                    settled[thread, index] = settled.get((thread, index), 0) | fresh
                    yield thread, index, fresh, write


def _initial_spans(program: Program, space: AddressSpace, threads: Sequence[ThreadState]) -> list[Span]:
    """Each location that is accessed, and then any other bytes that are."""
    progress = [instance.progress for state in threads for instance in state.instances]
    accessed = [span for each in progress for span in (each.read, each.write) if span]
    locations = (
        space.span(a, each.size) for each in program.memory.locations.values() for a in each.addresses
    )
    spans = [span for span in locations if any(span.bytes & other.bytes for other in accessed)]
    for span in accessed:
        if span.bytes & ~sum(each.bytes for each in spans):
            pieces = (space.span(address, 1) for address in range(span.address, span.address + span.size))
            spans += [piece for piece in pieces if not any(piece.bytes & each.bytes for each in spans)]
    return spans


def _events(
    program: Program, fetched: Fetched, instance: Instance, is_seen: bool
) -> Iterator[tuple[list[Stages], Event]]:
    """A write is seen once it has propagated, or a read has taken it."""
    thread, pc, progress = fetched.thread.index, fetched.pc, instance.progress
    read = write = None
    if fetched.barrier:
        yield [], Event(thread, "barrier", fetched.instruction.footprint.barriers[0], pc)
    if fetched.read and (span := progress.read) and progress.loaded is not None:
        read = Event(thread, "read", fetched.read.access.kind, pc, span.address, span.size, progress.loaded)
    if fetched.write and (span := progress.write) and progress.writes and is_seen:
        value = progress.writes[0].value
        write = Event(thread, "write", fetched.write.access.kind, pc, span.address, span.size, None, value)
    if read and write and program.facts.atomic_is_one_event:
        yield [READ, WRITTEN], read._replace(action="update", written=write.written)
    else:
        yield from (([stage], event) for stage, event in ((READ, read), (WRITTEN, write)) if event)


def _dependencies(
    threads: Sequence[ThreadState], number: dict[tuple[int, Stages], int]
) -> dict[str, frozenset[tuple[int, int]]]:
    edges: dict[str, set[tuple[int, int]]] = {"addr": set(), "data": set(), "ctrl": set(), "rmw": set()}
    for state in threads:
        own = {stage: event for (thread, stage), event in number.items() if thread == state.thread.index}
        control = 0
        for fetched in state.path:
            for stage, part in ((READ, fetched.read), (WRITTEN, fetched.write)):
                if part and (target := own.get(fetched.stage(stage))) is not None:
                    is_paired = stage == WRITTEN and fetched.paired is not None
                    paired = state.path[fetched.paired or 0].stage(READ) if is_paired else 0
                    sets = {"addr": part.address, "data": part.data, "ctrl": control, "rmw": paired}
                    for name, sources in sets.items():
                        edges[name].update((e, target) for s, e in own.items() if s & sources and e != target)
            control |= fetched.depends if fetched.instruction.is_branch else 0
    return {name: frozenset(pairs) for name, pairs in edges.items()}
