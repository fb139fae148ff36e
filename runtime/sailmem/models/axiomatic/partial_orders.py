"""Search for `rf`, and for a coherence order that is only partial, once all values are chosen.

There are far more partial orders than total ones, so none is listed. The order starts with the initial
writes, and gains the pairs that the model demands (`cat.demands`). Each decision gives a read its write, or a
pair its direction. The one that has most often led nowhere is taken first.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from sailmem.cat.bench import Chosen
from sailmem.core.bits import members
from sailmem.core.bounds import Budget
from sailmem.models.axiomatic.choices import Choice, Interleavings, value_choices
from sailmem.models.axiomatic.shapes import Cell, Path
from sailmem.models.axiomatic.skeleton import Skeleton

_WORTH_INTERLEAVING = 2
"""With this many writes, it pays to ask whether a location is sequentially consistent."""


class _Partial(NamedTuple):
    rf: int
    co: int
    """Transitive."""
    sources: Mapping[int, list[int]]
    """For each read that has no write yet, the edges that may give it one."""
    apart: int = 0
    """The pairs that are to stay unordered, both ways round."""
    decided: int | None = None
    """The last decision: a read, or the complement of a pair's bit."""


class PartialOrders:
    def __init__(self, skeleton: Skeleton, budget: Budget, every: bool) -> None:
        """With `every`, also the orders that have more than the model demands.

        Where the skeleton is not pruned, a pair that cannot go as demanded goes the other way round.
        """
        demands = skeleton.rules.demands
        assert demands
        self._skeleton, self._budget, self._space = skeleton, budget, skeleton.universe
        self._every = skeleton.pruned and (every or not demands.least_suffice)
        self._failures = Counter[int | None]()

    @cached_property
    def _demands(self) -> Callable[[int, int, int], Iterator[tuple[int, ...]]]:
        return self._skeleton.bench.demands(self._skeleton.pruned)

    def values(self, location: int, initial: int) -> list[Choice]:
        """The choices at one location, without their edges."""
        skeleton = self._skeleton
        ways = Interleavings(skeleton, location, initial, self._budget)
        if skeleton.pruned and ways.writes.bit_count() >= _WORTH_INTERLEAVING:
            accesses = self._space.successors(skeleton.inputs()["loc"], location) ^ 1 << location
            _, _, sequential = next(self._demands(0, 0, 0), (0, 0, 0))
            if not self._square(accesses) & ~sequential:
                return ways.outcomes(tuple(bundle.everything for bundle in skeleton.bundles))
        return value_choices(skeleton, location, initial, self._budget)

    def _square(self, events: int) -> int:
        return self._space.leaving(events) & self._space.column * events

    def completions(self, paths: Sequence[Path], finals: Mapping[Cell, int]) -> Iterator[Chosen]:
        """Those in which each observed location has a write of its final value that no other follows."""
        space = self._space
        start, writes, lasts = self._start(paths, finals)
        pending = [start]
        while pending:
            self._budget.spend()
            partial = pending.pop()
            chosen = partial.rf, partial.co, space.sequence(space.inverse(partial.rf), partial.co)
            demanded = next(self._demands(*chosen), None) if self._fits(partial, lasts) else None
            if demanded is None:
                self._failures[partial.decided] += 1
                continue
            forward, either_way, _ = demanded
            if self._skeleton.pruned and forward & ~partial.co:
                pending.append(self._with(partial, forward))
                continue
            settled = partial.co | space.inverse(partial.co) | space.identity | partial.apart
            if forward & ~settled:
                pending += [
                    each for each in self._turned(partial, forward & ~settled) if self._fits(each, lasts)
                ][:1]
            elif partial.sources or either_way & ~settled:
                pending += self._decisions(partial, either_way & ~settled)
            elif self._every and writes & ~settled:
                one, other = self._turned(partial, writes & ~settled)
                pair = 1 << (writes & ~settled).bit_length() - 1
                pending += [one, other, partial._replace(apart=partial.apart | pair | space.inverse(pair))]
            else:
                yield chosen

    def _start(self, paths: Sequence[Path], finals: Mapping[Cell, int]) -> tuple[_Partial, int, list[int]]:
        """Also the pairs of writes to one location, and for each observed one the writes that may be last."""
        skeleton, space = self._skeleton, self._space
        rf, co, pairs, sources, lasts = 0, 0, 0, {}, []
        for initial, cell in enumerate(skeleton.cells):
            writing: dict[int | None, int] = defaultdict(
                int, {skeleton.program.memory.initial(*cell): 1 << initial}
            )
            reads, own = [], dict[int, int]()
            for path, offset in zip(paths, skeleton.offsets, strict=True):
                own |= {offset + read: 1 << offset + write for read, write in path.shape.pairs}
                for step in path.shape.accesses.get(cell, ()):
                    if path.written[step] is None:
                        reads.append((offset + step, path.read[step]))
                    else:
                        writing[path.written[step]] |= 1 << offset + step
            for read, value in reads:
                edges = [
                    1 << write * space.size + read for write in members(writing[value] & ~own.get(read, 0))
                ]
                if len(edges) == 1:
                    rf |= edges[0]
                else:
                    sources[read] = edges
            writes = sum(writing.values())
            co |= (writes ^ 1 << initial) << initial * space.size
            pairs |= self._square(writes)
            if skeleton.is_observed(cell):
                lasts.append(writing[finals[cell]])
        return _Partial(rf, co, sources), pairs, lasts

    def _fits(self, partial: _Partial, lasts: Sequence[int]) -> bool:
        space, co = self._space, partial.co
        return not co & (space.identity | partial.apart) and all(
            any(not space.successors(co, write) for write in members(writes)) for writes in lasts
        )

    def _with(self, partial: _Partial, pairs: int) -> _Partial:
        return partial._replace(co=self._space.closure(partial.co | pairs))

    def _turned(self, partial: _Partial, pairs: int) -> list[_Partial]:
        """With the last of the pairs as it is, and the other way round."""
        pair = 1 << pairs.bit_length() - 1
        return [self._with(partial, pair), self._with(partial, self._space.inverse(pair))]

    def _decisions(self, partial: _Partial, pairs: int) -> list[_Partial]:
        """Until something has failed, reads go first: they demand most of the pairs."""
        urgency = {
            read: (self._failures[read] + 1) / (len(edges) or 1) for read, edges in partial.sources.items()
        }
        urgency |= {~bit: self._failures[~bit] / 2 for bit in members(pairs)}
        decided = max(urgency, key=urgency.__getitem__)
        partial = partial._replace(decided=decided)
        if decided < 0:
            return self._turned(partial, 1 << ~decided)
        others = {read: edges for read, edges in partial.sources.items() if read != decided}
        return [partial._replace(rf=partial.rf | edge, sources=others) for edge in partial.sources[decided]]
