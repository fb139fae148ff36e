"""The promise-first search (Pulte 2018, 9.5).

Every trace can be reordered so that its promises come first (Theorem 8), and after them threads no longer
interact. So the search is over memories alone, and under each it combines the threads' own endings.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from sailmem.bounds import Budget
from sailmem.promising.certification import Certificate, find_and_certify
from sailmem.promising.points import Point
from sailmem.promising.reduction import Reduction
from sailmem.promising.rules import Memory, ThreadState

Ending = tuple[Memory, Sequence[Sequence[int]]]
"""A final memory, and each thread's observed registers."""


def endings(starts: Sequence[Point], budget: Budget, *, reduce: bool = True) -> Iterator[Ending]:
    reduction = Reduction(starts)
    pending: list[Memory] = [()]
    while pending:
        memory = pending.pop()
        if reduce and reduction.is_redundant(memory):
            continue
        certificates = _certify_all(starts, memory, budget)
        if certificates is None:
            continue
        for certificate in certificates:
            pending += [(*memory, message) for message in sorted(certificate.promises)]
        for ending in product(*[certificate.endings for certificate in certificates]):
            budget.spend()
            finished = [registers for registers in ending if registers is not None]
            if len(finished) == len(starts):
                yield memory, finished
            else:
                budget.cut()


def _certify_all(starts: Sequence[Point], memory: Memory, budget: Budget) -> list[Certificate] | None:
    """`None` if a write has broken another thread's promise, as it can with Arm's exclusives (F.1)."""
    promised = [0] * len(starts)
    for position, message in enumerate(memory):
        promised[message.thread] |= 1 << position
    certificates = []
    for index, start in enumerate(starts):
        certificates.append(find_and_certify(index, ThreadState(start, promised[index]), memory, budget))
        if not certificates[-1].certified:
            return None
    return certificates
