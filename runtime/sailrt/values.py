"""The base classes of a spec's own types. Every value is immutable and hashable."""

from __future__ import annotations

from enum import Enum
from typing import Any, ClassVar


class SailEnum(Enum):
    """A member's value is its Sail name, which Python may have had to respell."""

    def __repr__(self) -> str:
        return str(self.value)

    __str__ = __repr__
    # Members are singletons, and `Enum` would hash them in Python code.
    __hash__ = object.__hash__


class _Record:
    __slots__ = ()
    __match_args__: ClassVar[tuple[str, ...]]
    __sail_name__: ClassVar[str]
    """Set where it differs from the name of the class."""


class Struct(_Record):
    __slots__ = ()


class Variant(_Record):
    """A union is a subclass of this, and each of its constructors a subclass of that."""

    __slots__ = ()


def sail_name(value: SailEnum | Struct | Variant) -> str:
    """What the spec calls this member, or this value's constructor."""
    if isinstance(value, SailEnum):
        return str(value.value)
    return getattr(value, "__sail_name__", type(value).__name__)


def fields(value: Struct | Variant) -> tuple[Any, ...]:
    return tuple(getattr(value, name) for name in value.__match_args__)
