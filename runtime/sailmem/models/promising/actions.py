"""What a thread does next, in the terms of the model's own small language (Pulte 2018, 9.1)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from sailmem.core.dependencies import Dependency
from sailmem.core.stepper import Fault
from sailrt.manifest import BarrierMeaning


@dataclass(slots=True)
class Access:
    kind: Any
    """The spec's own value."""
    location: int
    size: int
    bank: int
    """The location's place in the thread's `coh` and `fwdb`."""
    address: Dependency
    acquire: bool
    release: bool
    rcsc: bool
    exclusive: bool
    atomic: bool
    is_local: bool
    """No other thread uses the location, so its writes need no messages."""


@dataclass(slots=True)
class Load(Access):
    initial: int
    """The location's value at timestamp 0, or its last if it is local."""
    returns: bool
    """False for an atomic that discards what it reads."""
    always_writes: bool
    """It is the read of an atomic that compares nothing."""
    forwards_exclusive: bool
    """Whether it may take the forward view of an exclusive or atomic write (R35)."""


@dataclass(slots=True)
class Store(Access):
    value: int
    data: Dependency
    also_reads: bool
    """It is the second half of an atomic that counts as one event."""
    choices: tuple[bool, ...]
    """The answers to go on with: whether the result of a compare-and-swap is taken from its register."""
    expected: Dependency
    """Of that register."""


@dataclass(slots=True)
class StoreExclusive:
    """Decides whether a store-exclusive succeeds. If so, a `Store` follows."""


@dataclass(slots=True)
class Fence:
    kind: Any
    meaning: BarrierMeaning
    is_isb: bool


@dataclass(frozen=True, slots=True)
class Finished:
    registers: tuple[int, ...]
    """The values of `Thread.observed`."""
    local: frozenset[tuple[int, int]]
    """The last value of each local location that it has written."""


Action: TypeAlias = Load | Store | StoreExclusive | Fence | Finished | Fault | Literal["cut"]
