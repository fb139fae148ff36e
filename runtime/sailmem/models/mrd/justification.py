"""Which reads a write really depends on: the justifications of Cooksey, 5.4 and 6.7.3.

    r = x; if (r == 1) y = 1; else y = 1;      Rx0 -> Wy1  #  Rx1 -> Wy1

Prefixing the reads gives {Rx0} |- Wy1 and {Rx1} |- Wy1. Whatever is read, the same write has the same
justification, so the coproduct adds {} |- Wy1 to both, and no dependency remains.

A set of events is an `int`. Every rule is monotonic, so only the least justifications are kept.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from typing import TypeAlias

from sailmem.core.bits import members
from sailmem.core.bounds import Budget
from sailmem.models.event_structures import Label, Tree

Preserves: TypeAlias = Callable[[Label, Label], bool]
"""Whether the program order from one event to another is preserved."""

Justifications: TypeAlias = dict[int, list[int]]
"""For each write, the sets of events that justify it."""


class Justifier:
    """Works from the leaves of a thread's tree to its root."""

    def __init__(self, tree: Tree, preserves: Preserves, budget: Budget) -> None:
        self.tree, self.budget = tree, budget
        self.earlier: list[int] = []
        """For each event, those before it in the preserved order, which is made transitive."""
        for event, label in enumerate(tree.labels):
            direct = [each for each in members(tree.before[event]) if preserves(tree.labels[each], label)]
            self.earlier.append(self.closed(sum(1 << each for each in direct)))

    def closed(self, events: int) -> int:
        for event in members(events):
            events |= self.earlier[event]
        return events

    def justifications(self) -> Justifications:
        found: dict[int, Justifications] = {}
        for event in reversed(range(len(self.tree.labels))):
            found[event] = self._prefixed(event, self._coproduct(self.tree.children[event], found))
        return self._coproduct(self.tree.children[None], found)

    def _prefixed(self, event: int, later: Justifications) -> Justifications:
        """5.4.1. A read that could take its value from this event needs it no longer."""
        label, own = self.tree.labels[event], 1 << event
        if label.action == "barrier":
            return later
        self.budget.spend()
        ordered = sum(1 << each for each in members(self.tree.after[event]) if self.earlier[each] & own)
        forwarded = sum(
            1 << each
            for each in members(self.tree.after[event])
            if self.tree.labels[each][:3] == ("read", label.location, label.value)
            if not self.earlier[each] & ordered
        )

        def prefixed(needed: int) -> int:
            return needed & ~forwarded | (own if label.action == "read" or needed & ordered else 0)

        result = {write: least(map(prefixed, sets)) for write, sets in later.items()}
        return result | {event: [0]} if label.action == "write" else result

    def _coproduct(self, events: Sequence[int], found: dict[int, Justifications]) -> Justifications:
        """5.4.2, over all values at once. A justification loses the read if every value has its like."""
        if not any(self.tree.labels[event].action == "read" for event in events):
            return found.pop(events[0]) if events else {}
        branches = [_Branch(self, read, found.pop(read)) for read in events]

        @cache
        def common(write: Label, shape: _Shape) -> set[_Shape]:
            """Shapes, from this one upwards, that justify such a write in every branch."""
            self.budget.spend()
            for branch in branches:
                if shape not in (larger := branch.completions(write, shape)):
                    return {found for each in larger for found in common(write, each)}
            return {shape}

        result = {}
        for branch in branches:
            for write, sets in branch.justifications.items():
                lifted = [
                    copy
                    for needed in branch.liftable[write]
                    for shape in common(self.tree.labels[write], branch.shape(needed))
                    for copy in branch.copies(shape, needed | 1 << write)
                    if not needed & ~copy
                ]
                result[write] = least([*sets, *lifted])
        return result


_Place: TypeAlias = tuple[Label, tuple[Label, ...]]
"""The label of an event, and those of the events before it in the preserved order."""
_Shape: TypeAlias = tuple[_Place, ...]
"""Two closed sets are isomorphic just if they have the same places, since labels alone decide that order."""


class _Branch:
    """What follows one value of a read. Only events that are not ordered after it can stand in for it."""

    def __init__(self, justifier: Justifier, read: int, justifications: Justifications) -> None:
        self._tree, self._closed, self.justifications = justifier.tree, justifier.closed, justifications
        labels, earlier, self._events = self._tree.labels, justifier.earlier, self._tree.after[read]
        self._places = {
            event: (
                labels[event],
                tuple(sorted(labels[each] for each in members(earlier[event] & self._events))),
            )
            for event in members(self._events)
            if not earlier[event] >> read & 1
        }
        self._at: dict[_Place, int] = defaultdict(int)
        for event, place in self._places.items():
            self._at[place] |= 1 << event
        self._writes: dict[Label, int] = defaultdict(int)
        self.liftable: Justifications = {}
        """The justifications without the read, closed under the preserved order."""
        for write, sets in justifications.items():
            self._writes[labels[write]] |= 1 << write
            closures = (self._closed(each) & self._events for each in sets)
            self.liftable[write] = [each for each in closures if self._places.keys() >= {*members(each)}]

    def shape(self, events: int) -> _Shape:
        return tuple(sorted(self._places[event] for event in members(events)))

    def copies(self, shape: _Shape, beside: int = 0) -> set[int]:
        """The closed sets of this shape that are free of conflict, also with the events `beside`."""
        copies = {0: self._tree.compatible(beside)}
        for place in shape:
            copies = {
                copy | 1 << event: free & self._tree.compatible(1 << event)
                for copy, free in copies.items()
                for event in members(self._at[place] & free & ~copy)
            }
        return {copy for copy in copies if self._closed(copy) & self._events == copy}

    def completions(self, write: Label, shape: _Shape) -> set[_Shape]:
        """What the shape must grow to, if it is to justify such a write here."""
        return set(map(self.shape, set(self._completed(write, shape))))

    def _completed(self, label: Label, shape: _Shape) -> Iterator[int]:
        for copy in self.copies(shape) if self._writes[label] else ():
            free = self._tree.compatible(copy)
            for write in members(self._writes[label] & free):
                yield from (copy | needed for needed in self.liftable[write] if not needed & ~free)


def least(sets: Iterable[int]) -> list[int]:
    """Those that hold no other."""
    kept: list[int] = []
    for each in sorted(set(sets), key=int.bit_count):
        if all(other & ~each for other in kept):
            kept.append(each)
    return kept
