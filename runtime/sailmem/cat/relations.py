"""Relations as bit sets.

Over `n` events, a set is an `int` with bit `a` for event `a`, and a relation is one `int` with bit
`a * n + b` for the pair `(a, b)`. So `|`, `&` and `\\` are one operation each. Multiplying a column by a row
gives their Cartesian product, for nothing carries, and so `;` and `+` take at most `n` steps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from operator import or_

from sailmem.core.bits import members


class Universe:
    """The operations of cat that depend on the number of events."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.events = (1 << size) - 1
        self.all_pairs = (1 << size * size) - 1
        self.column = sum(1 << event * size for event in range(size))
        """All pairs `(a, 0)`."""
        self.identity = sum(1 << event * (size + 1) for event in range(size))
        self.leaving = lru_cache(1024)(self._leaving)

    def relation(self, pairs: Iterable[tuple[int, int]]) -> int:
        return sum({1 << first * self.size + second for first, second in pairs})

    def pairs(self, relation: int) -> Iterator[tuple[int, int]]:
        return (divmod(bit, self.size) for bit in members(relation))

    def _leaving(self, events: int) -> int:
        """`events * _`"""
        return sum(self.events << event * self.size for event in members(events))

    def sequence(self, first: int, second: int) -> int:
        size, row, column, result = self.size, self.events, self.column, 0
        while second and first:
            middle = (second.bit_length() - 1) // size
            targets = second >> middle * size
            second ^= targets << middle * size
            result |= (first >> middle & column) * (targets & row)
        return result

    def closure(self, relation: int) -> int:
        """Warshall's algorithm."""
        if relation:
            size, row, column = self.size, self.events, self.column
            for middle in range(size):
                if targets := relation >> middle * size & row:
                    relation |= (relation >> middle & column) * targets
        return relation

    def inverse(self, relation: int) -> int:
        size, result = self.size, 0
        while relation:
            bit = relation.bit_length() - 1
            relation ^= 1 << bit
            result |= 1 << bit % size * size + bit // size
        return result

    def range(self, relation: int) -> int:
        events = 0
        while relation:
            events |= relation & self.events
            relation >>= self.size
        return events

    def domain(self, relation: int) -> int:
        return sum(1 << event for event in range(self.size) if relation >> event * self.size & self.events)

    def operate(self, operator: str, sort: str | None, operands: Sequence[int]) -> int:
        """One operation of a graph, where no code is compiled for it."""
        first, last = operands[0], operands[-1]
        match operator:
            case "|" | "rule":
                return reduce(or_, operands)
            case "&":
                return first & last
            case "\\":
                return first & ~last
            case "~":
                return first ^ (self.events if sort == "set" else self.all_pairs)
            case "*":
                return self.leaving(first) & self.column * last
            case "[":
                return self.identity & self.column * first
            case ";":
                return self.sequence(first, last)
        unary = {"+": self.closure, "^-1": self.inverse, "domain": self.domain, "range": self.range}
        return unary[operator](first)

    def passes(self, test: str, value: int) -> bool:
        if test == "empty":
            return not value
        return not (self.closure(value) if test == "acyclic" else value) & self.identity

    def successors(self, relation: int, event: int) -> int:
        return relation >> event * self.size & self.events

    def classes(self, events: int, equivalence: int) -> list[int]:
        """An event that is not related to itself is in none."""
        return sorted({self.successors(equivalence, event) & events for event in members(events)} - {0})

    def orders(self, events: int, base: int, same: int, spend: Callable[[], None]) -> Iterator[int]:
        """Each way to order every class of `same` totally among the events, and to keep `base+` within it."""
        within = self.closure(base) & same & self.leaving(events)
        before = self.inverse(within & self.column * events)
        earlier = [self.successors(before, event) for event in range(self.size)]
        classes = self.classes(events, same)
        pending = [(0, 0, len(classes))]
        while pending:
            spend()
            order, left, waiting = pending.pop()
            if left:
                for event in members(left):
                    if not earlier[event] & left:
                        others = left ^ 1 << event
                        pending.append((order | others << event * self.size, others, waiting))
            elif waiting:
                pending.append((order, classes[waiting - 1], waiting - 1))
            else:
                yield order


universe = lru_cache(64)(Universe)
