"""A litmus test as it is written: names are not yet resolved, nor instructions assembled."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

Quantifier: TypeAlias = Literal["exists", "~exists", "forall"]


class Type(NamedTuple):
    size: int | None
    """In bytes; `None` for the size of a general register."""
    signed: bool = False
    length: int | None = None
    """Of an array."""
    natural: bool = False
    """Whether it shrinks to fit narrower registers, as `int` does."""


INT = Type(4, signed=True, natural=True)
POINTER = Type(None)


class Place(NamedTuple):
    """A register of a thread, or a location. A symbolic register's name starts with `%`."""

    thread: int | None
    name: str
    element: int | None = None

    @property
    def in_memory(self) -> bool:
        return self.thread is None and not self.name.startswith("%")

    def __str__(self) -> str:
        if self.element is not None:
            return f"{self.name}[{self.element}]"
        return self.name if self.thread is None else f"{self.thread}:{self.name}"


class Address(NamedTuple):
    """Of a location, or of a thread's label."""

    of: Place


Scalar: TypeAlias = int | Address
Value: TypeAlias = Scalar | list[Scalar]


class Declaration(NamedTuple):
    """An item of the initial state, or of `locations`."""

    place: Place
    type: Type | None
    value: Value | None
    line: int
    type_text: str = ""
    """As it stands before the place: `int ` or `int *`."""
    number_text: str = ""


class Equals(NamedTuple):
    place: Place
    value: Value | Place
    line: int


class Below(Equals):
    """`place < value`, which only PTX's tests can say."""


class Above(Equals):
    """`place > value`."""


class Connective(NamedTuple):
    """`true` is an `and` of nothing, and `false` an `or` of nothing."""

    operator: Literal["and", "or", "not", "implies"]
    operands: tuple[Equals | Connective, ...]


Proposition: TypeAlias = Equals | Connective
TRUE = Connective("and", ())


class Statement(NamedTuple):
    """An instruction, or the name of a label."""

    text: str
    line: int
    is_label: bool = False


@dataclass(frozen=True)
class Test:
    __test__ = False  # For pytest, in users' test files.

    file: str
    source: str
    architecture: str
    name: str
    information: Mapping[str, str]
    """The `Key=value` lines of the header."""
    initial: tuple[Declaration, ...]
    threads: tuple[tuple[Statement, ...], ...]
    locations: tuple[Declaration, ...]
    filter: Proposition | None
    quantifier: Quantifier
    condition: Proposition

    def header(self, key: str) -> str | None:
        """A value of `information`, whatever the case of its key."""
        return next((value for name, value in self.information.items() if name.lower() == key.lower()), None)


def comparisons(proposition: Proposition) -> Iterator[Equals]:
    pending = [proposition]
    while pending:
        first = pending.pop()
        if isinstance(first, Equals):
            yield first
        else:
            pending += reversed(first.operands)
