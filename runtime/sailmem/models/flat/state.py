"""The state of a thread (6.3.5 and 6.3.6), and the steps that it may take."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

from sailmem.core.program import Thread
from sailmem.models.flat.fetcher import Path, Supply
from sailmem.models.flat.memory import Bytes, Slices
from sailmem.models.flat.pseudocode import Progress
from sailmem.models.flat.stages import Stages


class Instance(NamedTuple):
    progress: Progress
    slices: Slices = ()
    """Dropped once its read is certain, unless it is pinned or a write is paired with it."""
    satisfied: Bytes = 0
    propagated: Bytes = 0
    early: Bytes = 0
    """What it took from memory while the rest of the request waits to be forwarded."""
    is_pinned: bool = False
    """Its read became certain before a wider one, which must now agree with it."""

    @property
    def unpropagated(self) -> Bytes:
        return self.progress.write.bytes & ~self.propagated if self.progress.write else 0

    @property
    def read_bytes(self) -> Bytes:
        return self.progress.read.bytes if self.progress.read else 0


class ThreadState(NamedTuple):
    thread: Thread
    path: Path = ()
    instances: tuple[Instance, ...] = ()
    reached: Stages = 0
    stop: int | None = None
    """Where fetching has stopped: at the thread's end, or at a jump that the bound on loops cuts."""

    def has(self, stages: Stages) -> bool:
        return not stages & ~self.reached

    def after(self, index: int) -> int | None:
        """The address that was fetched after an instruction."""
        return self.path[index + 1].pc if index + 1 < len(self.path) else self.stop


def assemble(
    supplies: Iterable[tuple[int, Supply]], instances: Sequence[Instance], initial: int
) -> int | None:
    """A register from the most recent writes to its bits; `None` if one is still to come."""
    for bits, (index, output, low) in supplies:
        if (value := instances[index].progress.outputs[output]) is None:
            return None
        initial = initial & ~bits | value << low & bits
    return initial


class Rule(Enum):
    FETCH = "fetch"
    FORWARD = "satisfy by forwarding"
    SATISFY = "satisfy from memory"
    SATISFY_AROUND = "satisfy from memory, around a store"
    SETTLE = "finish the read of"
    PIN = "finish ahead of a wider read"
    COMMIT = "commit"
    PROPAGATE = "propagate"
    UPDATE = "satisfy, commit and propagate"
    FAIL = "fail"
    FINISH = "finish"


class Step(NamedTuple):
    rule: Rule
    instance: int
    bytes: Bytes = 0
    slices: Slices = ()
    """What is forwarded, or what must still be intact in memory for a write to propagate."""
    pc: int = 0
    succeeds: bool | None = None

    @property
    def reads(self) -> Bytes:
        """From memory."""
        return self.bytes if self.rule in (Rule.SATISFY, Rule.SATISFY_AROUND, Rule.UPDATE) else 0
