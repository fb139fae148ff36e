"""The base classes of a spec's own types. Every value is immutable and hashable."""

from __future__ import annotations

from dataclasses import dataclass, make_dataclass
from enum import Enum
from functools import cache
from typing import Any, ClassVar, TypeVar, dataclass_transform

__all__ = ["SailEnum", "Struct", "Variant", "class_name", "fields", "record", "sail_name"]

_T = TypeVar("_T")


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

    def __repr__(self) -> str:
        items = ", ".join(f"{name}={getattr(self, name)!r}" for name in self.__match_args__)
        return f"{sail_name(self)}({items})"


class Variant(_Record):
    """A value of a union. Each constructor is a subclass."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"{sail_name(self)}({', '.join(map(repr, fields(self)))})"


@dataclass_transform(frozen_default=True)
def record(cls: type[_T]) -> type[_T]:
    """Makes a struct or a constructor a frozen dataclass."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Or `dataclass` would work out a signature for it.
    made = dataclass(init=False, repr=False, eq=False, slots=True)(cls)
    for name in _MEMBERS:
        setattr(made, name, _Pending(made, name))
    return made


_MEMBERS = [
    f"__{name}__"
    for name in ("init", "eq", "hash", "setattr", "delattr", "getstate", "setstate", "dataclass_params")
]


class _Pending:
    """Stands for a member until one is first used, since a run meets few of a spec's constructors."""

    def __init__(self, cls: type, name: str) -> None:
        self._cls, self._name = cls, name

    def __get__(self, instance: object, owner: type) -> object:
        for name, member in _frozen_members(vars(self._cls)["__match_args__"]).items():
            setattr(self._cls, name, member)
        return getattr(owner if instance is None else instance, self._name)


@cache
def _frozen_members(names: tuple[str, ...]) -> dict[str, object]:
    """They are slow to generate, and a large spec has hundreds of records with a few sets of names."""
    members = vars(make_dataclass("record", names, frozen=True, slots=True, repr=False))
    return {name: members[name] for name in _MEMBERS}


def sail_name(value: SailEnum | Struct | Variant) -> str:
    """What the spec calls this member, or this value's constructor."""
    if isinstance(value, SailEnum):
        return str(value.value)
    return class_name(type(value))


def class_name(cls: type) -> str:
    """What the spec calls this enum, struct or constructor."""
    return getattr(cls, "__sail_name__", cls.__name__)


def fields(value: Struct | Variant) -> tuple[Any, ...]:
    return tuple(getattr(value, name) for name in value.__match_args__)
