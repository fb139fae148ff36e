"""The ways to choose `rf` and `co` at one location, such that reads get the values that are written."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple, TypeAlias

from sailmem.core.bounds import Budget
from sailmem.models.axiomatic.skeleton import Skeleton

Alive: TypeAlias = tuple[int, ...]
"""For each thread, the paths of its bundle that fit the values so far."""


class Choice(NamedTuple):
    alive: Alive
    rf: int
    co: int
    fr: int
    final: int
    """The value of the last write."""


class _Access(NamedTuple):
    thread: int
    event: int
    reading: dict[int, int]
    """Empty if it does not read."""
    writing: dict[int, int]
    inside_pair: bool
    """Whether it comes after the read of an `rmw` here, and no later than its write."""
    instance: int | None


def _accesses(skeleton: Skeleton, location: int) -> list[list[_Access]]:
    """Those of each thread that has any, in program order."""
    threads = []
    for thread, (bundle, offset) in enumerate(zip(skeleton.bundles, skeleton.offsets, strict=True)):
        if steps := bundle.shape.accesses.get(skeleton.cells[location]):
            pairs = bundle.shape.pairs
            inside = {step for read, write in pairs if read in steps for step in range(read + 1, write + 1)}
            threads.append(
                [
                    _Access(
                        thread,
                        offset + step,
                        bundle.reading[step],
                        bundle.writing[step],
                        step in inside,
                        bundle.shape.steps[step].instance,
                    )
                    for step in steps
                ]
            )
    return threads


def _narrowed(alive: Alive, thread: int, paths: int) -> Alive | None:
    paths &= alive[thread]
    return (*alive[:thread], paths, *alive[thread + 1 :]) if paths else None


def coherent_choices(
    skeleton: Skeleton, location: int, initial: int, atomic: bool, budget: Budget
) -> list[Choice]:
    """Those in which the location is sequentially consistent: the interleavings of its accesses.

    The reads between two writes go in the order of their threads, so no choice is made twice.
    """
    size, threads, choices = skeleton.universe.size, _accesses(skeleton, location), []
    # `writes` and `reads` are those so far, each as a column: shifted by an event, they are edges to it.
    start = Choice(tuple([bundle.everything for bundle in skeleton.bundles]), 0, 0, 0, initial)
    pending = [(start, (0,) * len(threads), 0, location, 1 << location * size, 0)]
    while pending:
        budget.spend()
        choice, positions, first_reader, latest, writes, reads = pending.pop()
        alive, rf, co, fr, value = choice
        heads = [
            (index, thread[at])
            for index, (thread, at) in enumerate(zip(threads, positions, strict=True))
            if at < len(thread)
        ]
        if not heads:
            choices.append(choice)
        for index, (thread, event, reading, writing, _, _) in heads:
            if not writing and index < first_reader:
                continue
            if writing and atomic and any(other.inside_pair for at, other in heads if at != index):
                continue
            fitting = _narrowed(alive, thread, reading.get(value, 0)) if reading else alive
            if fitting is None:
                continue
            moved = (*positions[:index], positions[index] + 1, *positions[index + 1 :])
            row, more_rf = 1 << event * size, rf | 1 << latest * size + event if reading else rf
            more_reads = reads | row if reading else reads
            if not writing:
                pending.append(
                    (Choice(fitting, more_rf, co, fr, value), moved, index, latest, writes, more_reads)
                )
            for written, paths in writing.items():
                if after := _narrowed(fitting, thread, paths):
                    following = Choice(after, more_rf, co | writes << event, fr | reads << event, written)
                    pending.append((following, moved, 0, event, writes | row, more_reads))
    return choices


def all_choices(
    skeleton: Skeleton, location: int, initial: int, has_co: bool, budget: Budget
) -> list[Choice]:
    """Every order of the writes after the initial one, with every write for every read.

    For a model without `co`, one order stands for all that the final state cannot tell apart.
    """
    universe, choices = skeleton.universe, []
    accesses = [access for thread in _accesses(skeleton, location) for access in thread]
    writers = [access for access in accesses if access.writing]
    readers = [access for access in accesses if access.reading]
    everything = tuple(bundle.everything for bundle in skeleton.bundles)
    events = [writer.event for writer in writers]
    rotations = len(events) if skeleton.is_observed(skeleton.cells[location]) else 1
    for valued, values in _written_values(writers, everything, {location: initial}):
        for alive, rf in _sources(readers, writers, valued, values, universe.size):
            for order in permutations(events) if has_co else _rotated(events, rotations):
                budget.spend()
                writes = (location, *order)
                co = universe.relation((a, b) for index, a in enumerate(writes) for b in writes[index + 1 :])
                fr = universe.sequence(universe.inverse(rf), co) & ~universe.identity
                choices.append(Choice(alive, rf, co, fr, values[writes[-1]]))
    return choices


def _rotated(events: list[int], count: int) -> list[list[int]]:
    return [events[first:] + events[:first] for first in range(max(count, 1))]


def _written_values(
    writers: list[_Access], alive: Alive, values: dict[int, int]
) -> Iterator[tuple[Alive, dict[int, int]]]:
    if not writers:
        yield alive, values
        return
    for value, paths in writers[0].writing.items():
        if fitting := _narrowed(alive, writers[0].thread, paths):
            yield from _written_values(writers[1:], fitting, values | {writers[0].event: value})


def _sources(
    readers: list[_Access], writers: list[_Access], alive: Alive, values: dict[int, int], size: int
) -> Iterator[tuple[Alive, int]]:
    if not readers:
        yield alive, 0
        return
    thread, event, reading, _, _, instance = readers[0]
    own = [writer.event for writer in writers if (writer.thread, writer.instance) == (thread, instance)]
    for write, value in values.items():
        if write not in own and (fitting := _narrowed(alive, thread, reading.get(value, 0))):
            for after, rf in _sources(readers[1:], writers, fitting, values, size):
                yield after, rf | 1 << write * size + event
