"""The state of a thread (6.3.5 and 6.3.6), and the steps that it may take."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from sailmem.core.program import Thread
from sailmem.models.out_of_order.fetcher import Path, Supply
from sailmem.models.out_of_order.memory import Bytes, Slices
from sailmem.models.out_of_order.pseudocode import Progress
from sailmem.models.out_of_order.stages import FINISHED, Stages
from sailrt import Register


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
    issued: Bytes = 0
    """Its requests that have gone to storage, where a read is not answered at once."""
    ahead: frozenset[tuple[int, Bytes]] = frozenset()
    """The earlier loads that issued some of the same bytes after it."""

    @property
    def unpropagated(self) -> Bytes:
        return self.progress.write.bytes & ~self.propagated if self.progress.write else 0

    @property
    def read_bytes(self) -> Bytes:
        return self.progress.read.bytes if self.progress.read else 0

    def issued_after(self, index: int, earlier: Instance) -> Bytes:
        """The bytes that the two loads have issued in program order, and that storage keeps coherent."""
        crossed = (bytes_ for other, bytes_ in self.ahead if other == index)
        return self.issued & earlier.issued & ~reduce(or_, crossed, 0)


class ThreadState(NamedTuple):
    thread: Thread
    path: Path = ()
    instances: tuple[Instance, ...] = ()
    reached: Stages = 0
    stop: int | None = None
    """Where fetching has stopped: at the thread's end, or at a jump that the bound on loops cuts."""

    def has(self, stages: Stages) -> bool:
        return not stages & ~self.reached

    @property
    def is_finished(self) -> bool:
        return self.stop == self.thread.end and all(self.has(each.stage(FINISHED)) for each in self.path)

    @property
    def is_cut(self) -> bool:
        """Whether it has certainly jumped back too often."""
        return self.stop not in (None, self.thread.end) and self.has(self.path[-1].stage(FINISHED))

    def last_value(self, register: Register[Any]) -> int | None:
        """What its path leaves in a register, if that is known yet."""
        supplies = self.path[-1].supplies.get(register.name, ()) if self.path else ()
        return assemble(supplies, self.instances, self.thread.registers[register])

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
    ISSUE = "issue"
    RESPOND = "satisfy from storage"
    SETTLE = "finish the read of"
    PIN = "finish ahead of a wider read"
    COMMIT = "commit"
    PROPAGATE = "propagate"
    SEND = "commit and send"
    ACKNOWLEDGE = "acknowledge"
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
