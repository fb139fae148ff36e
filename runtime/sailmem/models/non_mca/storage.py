"""What a storage subsystem offers. Its states are immutable and hashable."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import Any, Generic, NamedTuple, Protocol, Self, TypeVar

from sailmem.core.bounds import Budget
from sailmem.models.non_mca.requests import Request
from sailmem.models.out_of_order.memory import Memory, Slices


class Reply(NamedTuple):
    """To a thread: what a read has read, or that a barrier is acknowledged."""

    request: Request
    slices: Slices = ()


class Act(NamedTuple):
    """A transition of storage whose guard holds."""

    template: str
    """Its label, with a place for each argument."""
    action: Callable[..., Any]
    """From a state and the arguments to the next state."""
    arguments: tuple[Any, ...]
    """The request that it moves on comes first."""
    reply: Reply | None = None
    is_eager: bool = False

    def __str__(self) -> str:
        return self.template.format(*self.arguments)


class Storage(Hashable, Protocol):
    @property
    def memory(self) -> Memory:
        """The writes whose place in coherence is settled."""

    def accept(self, request: Request, /) -> Act | None:
        """`None` if it cannot now."""

    def acts(self, is_over: bool, /) -> Iterable[Act]:
        """Its own transitions, given whether all threads have finished."""

    def without(self, is_gone: Callable[[Request], bool], /) -> Self:
        """Once some reads have been restarted or discarded."""

    def pending(self) -> Mapping[Request, int]:
        """What has yet to reach memory, each with the set of those that must go first."""

    def lines(self) -> Iterable[str]:
        """For an explorer."""


S = TypeVar("S", bound=Storage)


class Run(NamedTuple, Generic[S]):
    """Some transitions that a search takes as one. The last may reply."""

    storage: S
    """Where they lead."""
    acts: tuple[Act, ...] = ()

    def then(self, act: Act) -> Run[S]:
        return Run(act.action(self.storage, *act.arguments), (*self.acts, act))


def extended(runs: Iterable[Run[S]], extensions: Callable[[Run[S]], Iterable[Run[S]]]) -> list[Run[S]]:
    """One for each state that any leads to."""
    return list({longer.storage: longer for run in runs for longer in extensions(run)}.values())


def is_atomic(request: Request, memory: Memory) -> bool:
    """Whether it may be the next to reach memory. An exclusive write that has lost its place never does."""
    return request.reserved is None or memory.is_intact(request.reserved, request.thread)


def onwards(storage: Storage, request: Request) -> Act | None:
    """For a request that waits for no other: a transition that moves it on, or that must come before any."""
    acts = storage.acts(True)
    return next(
        (act for act in acts if (its := act.arguments[0]) is request or type(its) is not Request), None
    )


def drained(storage: Storage, budget: Budget) -> Iterator[tuple[Memory, tuple[Request, ...]]]:
    """Each memory that is left when all requests have got there, with an order in which they can.

    When the threads have finished, any request that waits for no other can go all the way at once.
    """
    before = storage.pending()
    starts = [(sum(each.bit for each in before), storage.memory, tuple[Request, ...]())]
    seen = set()
    while starts:
        left, memory, order = starts.pop()
        budget.watch_clock()
        if not left:
            yield memory, order
        ready = [each for each in before if each.bit & left and not before[each] & left]
        contested = [each for each in before if each.bit & left and each.write]
        for each in ready:
            if not any(
                other.bytes & each.bytes and not (before[other] | other.bit) & each.bit for other in contested
            ):
                ready = [each]
                break
        for each in ready:
            key = left ^ each.bit, memory.after(each.write) if each.write else memory
            if key not in seen and is_atomic(each, memory):
                seen.add(key)
                starts.append((*key, (*order, each)))


def listed(requests: Iterable[object]) -> str:
    return ", ".join(map(str, requests)) or "nothing"
