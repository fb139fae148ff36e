"""The promise-first search (Pulte 2018, 9.5).

Every trace can be reordered so that its promises come first (Theorem 8), and after them threads no longer
interact. So the search is over memories alone, and under each it combines the threads' own endings.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from sailmem.core.bounds import Budget
from sailmem.models.promising.actions import Finished
from sailmem.models.promising.certification import Certificate, find_and_certify
from sailmem.models.promising.points import Code
from sailmem.models.promising.reduction import Merging, Reduction
from sailmem.models.promising.state import UNWRITTEN, Memory, ThreadState

_MOST_CERTIFICATES = 1 << 12

Ending = tuple[Memory, Sequence[Finished]]
"""A final memory, and how each thread has ended."""


def endings(codes: Sequence[Code], budget: Budget, reduce_after: int | None) -> Iterator[Ending]:
    starts = [code.start for code in codes]
    reduction: Reduction | Merging | None = None
    if reduce_after is not None:
        reduction = Merging() if Merging.applies(codes) else Reduction(starts, reduce_after)
    certifiers = [_Certifier(index, code, budget) for index, code in enumerate(codes)]
    pending: list[Memory] = [()]
    while pending:
        memory = pending.pop()
        if reduction and reduction.is_redundant(memory):
            continue
        certificates = [certifier.under(memory) for certifier in certifiers]
        if not all(certificate.certified for certificate in certificates):
            continue  # A write has broken another thread's promise, as it can with Arm's exclusives (F.1).
        for certificate in certificates:
            pending += [(*memory, message) for message in sorted(certificate.promises)]
        for ending in product(*[certificate.endings for certificate in certificates]):
            budget.spend()
            finished = [each for each in ending if each is not None]
            if len(finished) == len(starts):
                yield memory, finished
            else:
                budget.cut()


class _Certifier:
    """Certifies one thread from its start. Writes to locations that it never accesses make no difference."""

    def __init__(self, index: int, code: Code, budget: Budget) -> None:
        self._index, self._code, self._budget = index, code, budget
        self._known: dict[Memory, Certificate] = {}

    def under(self, memory: Memory) -> Certificate:
        if certificate := self._known.get(self._relevant(memory)):
            return certificate
        promised = sum([1 << bit for bit, message in enumerate(memory) if message.thread == self._index])
        banks = len(self._code.banks)
        start = ThreadState(self._code.start, promised, (), (0,) * banks, (UNWRITTEN,) * banks)
        certificate = find_and_certify(self._index, start, memory, self._budget)
        if len(self._known) >= _MOST_CERTIFICATES:
            self._known.clear()
        self._known[self._relevant(memory)] = certificate  # The run may have met more locations.
        return certificate

    def _relevant(self, memory: Memory) -> Memory:
        accessed = self._code.banks
        return tuple([message for message in memory if message.location in accessed])
