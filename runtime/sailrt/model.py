"""What a compiled program offers to the runtime, whichever form it runs in."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from sailrt.effects import Register

_T = TypeVar("_T")


class Bus(Protocol):
    """Answers the direct form's requests. Each method takes the fields of the effect of its name."""

    def read_mem(self, kind: Any, address: int, size: int, /) -> int: ...
    def write_ea(self, kind: Any, address: int, size: int, /) -> None: ...
    def write_mem_value(self, kind: Any, address: int, size: int, value: int, /) -> bool: ...
    def exclusive_result(self) -> bool: ...
    def barrier(self, kind: Any, /) -> None: ...
    def recalculate_footprint(self) -> None: ...
    def choose(self, default: _T, width: int | None = None, /) -> _T: ...


class State:
    """The registers of one machine. Each package's subclass has a slot for each, and types `host`."""

    __slots__ = ("bus", "host")

    def __init__(self, bus: Bus, host: Any) -> None:
        self.bus = bus
        self.host = host
        """Has a method for each extern, named by `Model.externs`."""

    def read(self, register: Register[_T]) -> _T:
        value: _T = getattr(self, register.attribute)
        return value

    def write(self, register: Register[_T], value: _T) -> None:
        setattr(self, register.attribute, value)


INITIALISE = "<initialise>"
"""The name, among a form's functions, of the one that gives every register its first value."""


class Form(Protocol):
    """One way to run a program's functions, which it finds by their Sail names."""

    def __contains__(self, name: str, /) -> bool: ...

    def __getitem__(self, name: str, /) -> Callable[..., Any]:
        """Monadic: takes the arguments and gives a generator. Direct: takes a `State` first.

        Both hold for a function without effects too.
        """


@dataclass(frozen=True)
class Model:
    """A package's `MODEL`. The interpreter offers one too, whose direct form drives its monadic one."""

    registers: Mapping[str, Register[Any]]
    externs: Mapping[str, str]
    """The Sail type of each host function that the program calls, by its name on the host."""
    state: type[State]
    monadic: Form
    direct: Form
    types: Mapping[str, type] = field(default_factory=dict)
    """The class of each enum and struct, by its Sail name."""
    constructors: Mapping[str, type] = field(default_factory=dict)
    """The class of each constructor of a union, by its Sail name."""
    package: str | None = None
    """The name under which the package was imported."""
    compiled_externs: Mapping[str, str] = field(default_factory=dict)
    """The Sail name of each extern that runs the spec's own body, by the name that a host would give it."""
