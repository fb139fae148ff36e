"""The ways to choose `rf` and `co` at one location, such that reads get the values that are written."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations
from typing import TypeAlias

from sailmem.cat.bench import Chosen
from sailmem.core.bounds import Budget
from sailmem.models.axiomatic.skeleton import Skeleton

Alive: TypeAlias = tuple[int, ...]
"""For each thread, the paths of its bundle that fit the values so far."""


Choice: TypeAlias = tuple[Alive, int, int, int, int]
"""The paths that fit, `rf`, `co`, `fr`, and the value of the last write."""


@dataclass(slots=True)
class _Access:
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


_Point: TypeAlias = tuple[tuple[int, ...], int, Alive, int]
"""Of an interleaving: how far each thread is, the first that may read, the paths that fit, and the value."""


class Interleavings:
    """Of one location's accesses. They give the choices in which it is sequentially consistent.

    The reads between two writes go in the order of their threads, so no choice is made twice.
    """

    def __init__(self, skeleton: Skeleton, location: int, initial: int, budget: Budget) -> None:
        self._skeleton, self._location, self._initial, self._budget = skeleton, location, initial, budget
        self._threads, self._atomic = _accesses(skeleton, location), skeleton.rules.atomic
        self.writes = sum(
            [1 << access.event for thread in self._threads for access in thread if access.writing]
        )
        self._reaching: dict[tuple[_Point, int], bool] = {}

    def _start(self, alive: Alive) -> _Point:
        return (0,) * len(self._threads), 0, alive, self._initial

    def _moves(self, point: _Point) -> list[tuple[_Access, _Point]] | None:
        """`None` at the end."""
        self._budget.spend()
        (positions, first_reader, alive, value), moves, threads = point, [], self._threads
        heads = [
            (index, threads[index][at]) for index, at in enumerate(positions) if at < len(threads[index])
        ]
        for index, access in heads:
            thread, reading, writing = access.thread, access.reading, access.writing
            paths = alive[thread] & reading.get(value, 0) if reading else alive[thread]
            if not paths or (not writing and index < first_reader):
                continue
            moved = (*positions[:index], positions[index] + 1, *positions[index + 1 :])
            before, after = alive[:thread], alive[thread + 1 :]
            if not writing:
                moves.append((access, (moved, index, (*before, paths, *after), value)))
            elif not (self._atomic and any([other.inside_pair for at, other in heads if at != index])):  # noqa: C419
                for written, writers in writing.items():
                    if writers & paths:
                        moves.append((access, (moved, 0, (*before, writers & paths, *after), written)))
        return moves if heads else None

    def choices(self, alive: Alive, chosen: Chosen = (0, 0, 0), final: int | None = None) -> Iterator[Choice]:
        """They add to `chosen`. With `final`, only those that end so and that the model may allow.

        An access is ordered at once before all writes that are still to come.
        """
        size, location = self._skeleton.universe.size, self._location
        rf, co, fr = chosen
        pending = [(self._start(alive), location, self.writes, rf, co | self.writes << location * size, fr)]
        while pending:
            point, latest, writes, rf, co, fr = pending.pop()
            if final is not None and not (
                self._reaches(point, final) and self._skeleton.bench.may_allow(rf, co, fr)
            ):
                continue
            if (moves := self._moves(point)) is None:
                yield point[2], rf, co, fr, point[3]
                continue
            for access, following in moves:
                event, reading, writing = access.event, access.reading, access.writing
                later = writes & ~(1 << event)
                edges = later << event * size
                more_rf, more_fr = (rf | 1 << latest * size + event, fr | edges) if reading else (rf, fr)
                pending.append(
                    (
                        following,
                        event if writing else latest,
                        later,
                        more_rf,
                        co | edges if writing else co,
                        more_fr,
                    )
                )

    def _reaches(self, point: _Point, final: int) -> bool:
        if (point, final) not in self._reaching:
            moves = self._moves(point)
            self._reaching[point, final] = (
                point[3] == final if moves is None else any(self._reaches(each, final) for _, each in moves)
            )
        return self._reaching[point, final]

    def outcomes(self, alive: Alive) -> list[Choice]:
        """One choice, with no edges, for all that give the same values. Many ways share each point."""
        points, ends = {self._start(alive)}, set()
        while points:
            following = set()
            for point in points:
                if (moves := self._moves(point)) is None:
                    ends.add((point[2], 0, 0, 0, point[3]))
                else:
                    following.update([each for _, each in moves])
            points = following
        return sorted(ends)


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
                choices.append((alive, rf, co, fr, values[writes[-1]]))
    return choices


def value_choices(skeleton: Skeleton, location: int, initial: int, budget: Budget) -> list[Choice]:
    """One choice, with no edges, for each way in which all values that are read, or left, are written too."""
    accesses = [access for thread in _accesses(skeleton, location) for access in thread]
    writers = [access for access in accesses if access.writing]
    everything = tuple(bundle.everything for bundle in skeleton.bundles)
    is_observed, choices = skeleton.is_observed(skeleton.cells[location]), []
    for valued, values in _written_values(writers, everything, {}):
        ways, offered = [valued], sorted({initial, *values.values()})
        for reader in (access for access in accesses if access.reading):
            fitting = (
                _narrowed(way, reader.thread, reader.reading.get(each, 0)) for way in ways for each in offered
            )
            ways = list(filter(None, fitting))
        budget.spend(1 + len(ways))
        finals = sorted(set(values.values())) if is_observed and values else [initial]
        choices += [(way, 0, 0, 0, final) for way in ways for final in finals]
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
    reader = readers[0]
    own = [
        writer.event
        for writer in writers
        if (writer.thread, writer.instance) == (reader.thread, reader.instance)
    ]
    for write, value in values.items():
        if write not in own and (fitting := _narrowed(alive, reader.thread, reader.reading.get(value, 0))):
            for after, rf in _sources(readers[1:], writers, fitting, values, size):
                yield after, rf | 1 << write * size + reader.event
