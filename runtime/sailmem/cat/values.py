"""What an expression of cat may give.

A set of events or a relation is a `Node`, and so is any empty set. Other sets are `frozenset`s: a relation
between classes of events is one of pairs.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from sailmem.cat.graph import Node
from sailmem.cat.syntax import Term
from sailmem.core.errors import CatError


@dataclass(frozen=True)
class Member:
    """An event or a pair."""

    alone: Node
    """The set or the relation that has no other."""


@dataclass(frozen=True)
class Tag:
    name: str
    enum: tuple[str, ...]


@dataclass(frozen=True)
class Orders:
    """A set of relations that is not listed: the arguments of `Universe.orders`."""

    events: Node
    base: Node
    same: Node


@dataclass(frozen=True, eq=False)
class Function:
    parameters: tuple[str, ...]
    body: Term | list[Term]
    """The statements of a procedure."""
    scope: Scope


@dataclass(frozen=True, eq=False)
class Primitive:
    name: str


@dataclass(frozen=True, eq=False)
class Deferred:
    """What a name stands for, if only the interpreter can give it a value."""

    name: str


@dataclass(frozen=True, eq=False)
class Broken:
    """As in herd7, a definition that fails is an error only where it is used."""

    error: CatError


Value: TypeAlias = (
    Node
    | Member
    | Tag
    | Orders
    | Function
    | Primitive
    | Deferred
    | Broken
    | tuple["Value", ...]
    | frozenset["Value"]
)
Scope: TypeAlias = dict[str, Value]


class Dynamic(Exception):
    """The elaborator cannot go on without the events of an execution."""
