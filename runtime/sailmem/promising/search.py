"""The promise-first search (Pulte 2018, 9.5).

Every trace can be reordered so that its promises come first (Theorem 8), and after them threads no longer
interact. So the search is over memories alone, and under each it combines the threads' own endings.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from sailmem.bounds import Budget
from sailmem.promising.certification import Certificate, find_and_certify
from sailmem.promising.points import Code
from sailmem.promising.reduction import Reduction
from sailmem.promising.rules import UNWRITTEN, Memory, ThreadState

Ending = tuple[Memory, Sequence[Sequence[int]]]
"""A final memory, and each thread's observed registers."""


def endings(codes: Sequence[Code], budget: Budget, reduce_after: int | None) -> Iterator[Ending]:
    starts = [code.start for code in codes]
    reduction = None if reduce_after is None else Reduction(starts, reduce_after)
    pending: list[Memory] = [()]
    while pending:
        memory = pending.pop()
        if reduction and reduction.is_redundant(memory):
            continue
        certificates = _certify_all(codes, memory, budget)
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


def _certify_all(codes: Sequence[Code], memory: Memory, budget: Budget) -> list[Certificate] | None:
    """`None` if a write has broken another thread's promise, as it can with Arm's exclusives (F.1)."""
    promised = [0] * len(codes)
    for position, message in enumerate(memory):
        promised[message.thread] |= 1 << position
    certificates = []
    for index, code in enumerate(codes):
        banks = len(code.banks)
        start = ThreadState(code.start, promised[index], (), (0,) * banks, (UNWRITTEN,) * banks)
        certificates.append(find_and_certify(index, start, memory, budget))
        if not certificates[-1].certified:
            return None
    return certificates
