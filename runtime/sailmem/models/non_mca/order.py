"""A partial order on requests."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from typing import NamedTuple

from sailmem.models.non_mca.requests import Request


class Order(NamedTuple):
    """Sets of requests are sums of their bits."""

    requests: tuple[Request, ...] = ()
    """Sorted, so that equal orders are equal values."""
    earlier: tuple[int, ...] = ()
    """All that are before each."""

    def items(self) -> Iterator[tuple[Request, int]]:
        return zip(self.requests, self.earlier, strict=True)

    def before(self, request: Request) -> int:
        return self.earlier[self.requests.index(request)]

    def among(self, members: int) -> list[Request]:
        return [each for each in self.requests if each.bit & members]

    def down_from(self, members: int) -> int:
        """With all that are before them."""
        closed = members
        for each, earlier in self.items():
            if each.bit & members:
                closed |= earlier
        return closed

    @property
    def is_acyclic(self) -> bool:
        return not any(each.bit & earlier for each, earlier in self.items())

    def adding(self, request: Request, after: int) -> Order:
        requests, earlier = self
        at = bisect(requests, request.key, key=lambda each: each.key)
        return Order(
            (*requests[:at], request, *requests[at:]), (*earlier[:at], self.down_from(after), *earlier[at:])
        )

    def linking(self, first: int, second: int) -> Order:
        """With each of one set before each of another."""
        if not (first and second):
            return self
        first = self.down_from(first)
        earlier = [
            others | first if (each.bit | others) & second else others for each, others in self.items()
        ]
        return Order(self.requests, tuple(earlier))

    def dropping(self, members: int) -> Order:
        """What they ordered stays ordered."""
        kept = [(each, earlier & ~members) for each, earlier in self.items() if not each.bit & members]
        return Order(*zip(*kept, strict=True))

    def replacing(self, old: Request, new: Request, earlier: int) -> Order:
        """The result may need to be `cleaned`."""
        at = self.requests.index(old)
        return Order(
            (*self.requests[:at], new, *self.requests[at + 1 :]),
            (*self.earlier[:at], earlier, *self.earlier[at + 1 :]),
        )

    def cleaned(self) -> Order:
        """The closure of the pairs that may not be re-ordered."""
        requests = self.requests
        earlier = [
            others and bits(old for old in requests if old.bit & others and new.stays_behind(old))
            for new, others in self.items()
        ]
        for at, middle in enumerate(requests):
            if first := earlier[at]:
                earlier = [others | first if others & middle.bit else others for others in earlier]
        return Order(requests, tuple(earlier))

    def edges(self) -> Iterator[str]:
        """Those that no others imply."""
        for new, earlier in self.items():
            implied = reduce(or_, map(self.before, self.among(earlier)), 0)
            yield from (f"{old} -> {new}" for old in self.among(earlier & ~implied))


def bits(requests: Iterable[Request]) -> int:
    return sum([each.bit for each in requests])
