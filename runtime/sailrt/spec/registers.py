"""Registers by the names that users know them by."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from sailrt.effects import Register
from sailrt.errors import Error, suggestion
from sailrt.model import State

__all__ = ["RegisterError", "Registers", "find_register"]

_Names = Mapping[str, Register[Any] | None]
"""`None` stands for the zero register."""


class RegisterError(Error, KeyError, ValueError):
    """No register has this name, or the value does not fit the register."""

    __str__ = Error.__str__


def find_register(names: _Names, name: str) -> Register[Any] | None:
    """A name may be written in any case."""
    if name in names:
        return names[name]
    for known, register in names.items():
        if known.lower() == str(name).lower():
            return register
    raise RegisterError(f"there is no register `{name}`{suggestion(str(name), names)}")


class Registers(Mapping[str, Any]):
    """Lists the spec's own names, and takes aliases too. A bit vector is an unsigned `int`."""

    def __init__(self, state: State, names: _Names) -> None:
        self._state, self._names = state, names

    def __getitem__(self, name: str) -> Any:
        register = find_register(self._names, name)
        return self._state.read(register) if register else 0

    def __setitem__(self, name: str, value: Any) -> None:
        """A negative number is stored in two's complement."""
        register = find_register(self._names, name)
        if register is None:
            return
        if (width := register.width) is not None:
            if not isinstance(value, int) or not -(1 << width) <= 2 * value < 2 << width:
                shown = hex(value) if isinstance(value, int) else repr(value)
                raise RegisterError(f"{shown} does not fit the {width} bits of `{name}`")
            value &= (1 << width) - 1
        self._state.write(register, value)

    def __iter__(self) -> Iterator[str]:
        return (name for name, register in self._names.items() if register and register.name == name)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __repr__(self) -> str:
        return repr(dict(self))
