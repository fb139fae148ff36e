"""Run one thread alone, to find what it may promise and how it may end (Pulte 2018, 9.2.5)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from sailmem.core.bounds import Budget
from sailmem.core.stepper import Fault
from sailmem.models.promising import rules
from sailmem.models.promising.actions import Finished, Load, Store
from sailmem.models.promising.state import Memory, Message, ThreadState, view_of

_NO_THREAD = -1
_OTHER_VALUE = 0x80
"""Flipping this bit fits any size, and keeps a pointer aligned."""


@dataclass(slots=True)
class Certificate:
    certified: bool = False
    """Whether some sequential execution fulfils every promise (R37)."""
    promises: set[Message] = field(default_factory=set)
    """The further promises after which the thread is still certified."""
    endings: set[Finished | None] = field(default_factory=set)
    """How it may end with no new write (9.5); `None` if a loop is cut."""


def find_and_certify(index: int, start: ThreadState, memory: Memory, budget: Budget) -> Certificate:
    certificate, present = Certificate(), view_of(len(memory))
    # With each configuration go the new writes on the way to it that could have been promised at the start.
    pending: list[tuple[ThreadState, Memory, tuple[Message, ...]]] = [(start, memory, ())]
    seen: set[object] = set()
    while pending:
        thread, extended, candidates = pending.pop()
        action, earliest_write = thread.point.action, thread.w_new | thread.cap
        if earliest_write & thread.prom:
            continue  # It is too late for one of its promises.
        if not thread.prom:
            certificate.certified = True
            certificate.promises.update(candidates)
            candidates = ()
            if earliest_write > present:
                continue  # All that is left comes after a new write.
            if extended is memory and type(action) is Fault:
                raise start.point.stepper.program.fault(start.point.stepper.thread, *action)
            if extended is memory and thread.point.stepper.ending:
                certificate.endings.add(action if type(action) is Finished else None)
        if thread.point.is_confluence:
            configuration = (thread, extended[len(memory) :], candidates)
            if configuration in seen:
                continue
            seen.add(configuration)
        if not thread.point.is_admitted:
            thread.point.admit()
        budget.spend()
        if (
            type(action) is Store
            and not action.is_local
            and rules.next_promise(thread, action.location, extended) is None
        ):
            # SEQ-WRITE: a new promise, which the next step fulfils.
            thread, message = rules.with_bank(thread, action), Message(action.location, action.value, index)
            if rules.write_pre_view(thread, action) <= present:
                candidates = (*candidates, message)
            thread, extended = rules.promise(thread, extended, message)
        elif type(action) is Load and action.atomic and not action.always_writes:
            pending += [(*failed, candidates) for failed in _failing_later(thread, action, extended)]
        for _, _, following in rules.local_steps(thread, extended, weakest=True):
            pending.append((following, extended, candidates))
    return certificate


def _failing_later(thread: ThreadState, load: Load, memory: Memory) -> Iterator[tuple[ThreadState, Memory]]:
    """Lets a compare-and-swap fail on a write that is still to come.

    Run alone it may be bound to succeed, and its write would hold back what follows a barrier, which a
    failure does not (LB+cas-fails-dmb.st). Whatever uses the made-up value is too late to be promised.
    """
    last = next((each.value for each in reversed(memory) if each.location == load.location), load.initial)
    future = (*memory, Message(load.location, last ^ _OTHER_VALUE, _NO_THREAD))
    for time, _, following in rules.local_steps(thread, future):
        if time == len(future):
            yield following, future
