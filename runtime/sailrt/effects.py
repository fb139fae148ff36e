"""What an instruction asks of the world: the outcomes of Pulte 2018, section 2.1.

Monadic code yields these, and is resumed with the answer. A `kind` is a value of the spec's own.
"""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import dataclass
from typing import Any, Generic, TypeAlias, TypeVar

_T = TypeVar("_T")


@dataclass(frozen=True, slots=True, eq=False)
class Register(Generic[_T]):
    """A register of one spec, and the value of Sail's `ref`."""

    name: str
    attribute: str
    """Where the direct form's `State` keeps it."""
    width: int | None = None
    """`None` unless it holds a bit vector."""

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, slots=True)
class Effect:
    pass


@dataclass(frozen=True, slots=True)
class ReadReg(Effect):
    """Answered with the value."""

    register: Register[Any]
    bits: tuple[int, int] | None = None
    """(high, low), with bit 0 the least significant; `None` for the whole register."""


@dataclass(frozen=True, slots=True)
class WriteReg(Effect):
    register: Register[Any]
    value: Any
    bits: tuple[int, int] | None = None


@dataclass(frozen=True, slots=True)
class ReadMem(Effect):
    """Answered with `size` bytes as an unsigned integer, in the ISA's byte order."""

    kind: Any
    address: int
    size: int


@dataclass(frozen=True, slots=True)
class WriteEA(Effect):
    """Announces where a store will write, before its data is known."""

    kind: Any
    address: int
    size: int


@dataclass(frozen=True, slots=True)
class WriteMemValue(Effect):
    """Answered with whether the store took place; only a conditional one may fail."""

    kind: Any
    address: int
    size: int
    value: int


@dataclass(frozen=True, slots=True)
class ExclusiveResult(Effect):
    """Answered with whether a store-exclusive is to succeed."""


@dataclass(frozen=True, slots=True)
class Barrier(Effect):
    kind: Any


@dataclass(frozen=True, slots=True)
class RecalculateFootprint(Effect):
    """The registers read so far settle which others the instruction uses."""


@dataclass(frozen=True, slots=True)
class Choose(Effect):
    """An `undefined` value. Answered with any value of its type; `default` is one."""

    default: Any
    width: int | None = None
    """`None` unless it is a bit vector."""


@dataclass(frozen=True, slots=True)
class Extern(Effect):
    """A call of a host function. Answered with its result."""

    name: str
    args: tuple[Any, ...]


@dataclass(frozen=True, slots=True)
class Internal(Effect):
    """A step of the interpreter within an instruction; compiled code never yields it."""

    file: str
    line: int


M: TypeAlias = Generator[Effect, Any, _T]
"""The free monad over `Effect`."""
