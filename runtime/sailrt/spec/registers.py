"""Registers by the names that users know them by."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Protocol

from sailrt.effects import Register
from sailrt.errors import Error, suggestion
from sailrt.model import State

__all__ = ["RegisterError", "Registers", "find_register"]

_Names = Mapping[str, Register[Any] | None]
"""`None` stands for the zero register."""


class RegisterError(Error, KeyError, ValueError):
    """No register has this name, or the value does not fit the register."""

    __str__ = Error.__str__


class Views(Protocol):
    """Registers of the architecture that the spec computes from its own."""

    @property
    def width(self) -> int: ...
    def __contains__(self, name: str, /) -> bool: ...
    def __iter__(self) -> Iterator[str]: ...
    def read(self, name: str, /) -> int: ...
    def write(self, name: str, value: int, /) -> None: ...


def find_register(names: _Names, name: str, others: Iterable[str] = ()) -> Register[Any] | None:
    """A name may be written in any case. `others` may be suggested too."""
    if name in names:
        return names[name]
    for known, register in names.items():
        if known.lower() == str(name).lower():
            return register
    raise RegisterError(f"there is no register `{name}`{suggestion(str(name), {*names, *others})}")


class Registers(Mapping[str, Any]):
    """Lists the spec's own names, and takes aliases too. A bit vector is an unsigned `int`."""

    def __init__(self, state: State, names: _Names, views: Views | None = None) -> None:
        self._state, self._names, self._views = state, names, views

    def __getitem__(self, name: str) -> Any:
        if name not in self._names and (views := self._views_with(name)) is not None:
            return views.read(name.lower())
        register = find_register(self._names, name, self._others())
        return self._state.read(register) if register else 0

    def __setitem__(self, name: str, value: Any) -> None:
        """A negative number is stored in two's complement."""
        if name not in self._names and (views := self._views_with(name)) is not None:
            views.read(name.lower())
            views.write(name.lower(), _fitted(name, value, views.width))
        elif register := find_register(self._names, name, self._others()):
            self._state.write(register, _fitted(name, value, register.width))

    def _views_with(self, name: object) -> Views | None:
        """The spec's own register of that name comes first."""
        if self._views is None or not isinstance(name, str) or name.lower() in self._names:
            return None
        return self._views if name.lower() in self._views else None

    def _others(self) -> Iterator[str]:
        yield from () if self._views is None else self._views

    def __iter__(self) -> Iterator[str]:
        return (name for name, register in self._names.items() if register and register.name == name)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        return repr(dict(self))


def _fitted(name: str, value: Any, width: int | None) -> Any:
    if width is None:
        return value
    if not isinstance(value, int) or not -(1 << width) <= 2 * value < 2 << width:
        shown = hex(value) if isinstance(value, int) else repr(value)
        raise RegisterError(f"{shown} does not fit the {width} bits of `{name}`")
    return value & (1 << width) - 1
