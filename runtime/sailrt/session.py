"""Call a model's functions sequentially, in either form, and run a program's `main`."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Literal, TextIO, TypeAlias

from sailrt.bus import SequentialBus
from sailrt.drive import drive
from sailrt.errors import Error
from sailrt.host import StandardHost
from sailrt.memory import Memory
from sailrt.model import INITIALISE, Bus, Model, State

__all__ = ["FormName", "MissingHostFunction", "bind", "new_state", "run_main", "standard_host"]

FormName: TypeAlias = Literal["monadic", "direct"]


class MissingHostFunction(Error):
    """The program called an extern that its host does not have."""


class _Hosts:
    """Takes each function from the first host that has it, when the program first calls it."""

    def __init__(self, hosts: tuple[object, ...], externs: Mapping[str, str]) -> None:
        self.__hosts, self.__externs = hosts, externs

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_Hosts__") or name not in self.__externs:
            raise AttributeError(name)
        for host in self.__hosts:
            if hasattr(host, name):
                return vars(self).setdefault(name, getattr(host, name))
        raise MissingHostFunction(f"the host has no function `{name} : {self.__externs[name]}`")


def standard_host(stdout: TextIO | None = None, stderr: TextIO | None = None) -> StandardHost:
    return StandardHost(stdout or sys.stdout, stderr or sys.stderr)


def new_state(model: Model, bus: Bus, *hosts: object) -> State:
    """A state whose registers have no values yet: call `INITIALISE` on it."""
    return model.state(bus, _Hosts(hosts, model.externs))


def bind(model: Model, form: FormName, state: State, name: str) -> Callable[..., Any]:
    """The Sail function `name` as a plain one, whose effects act on `state`."""
    if form not in ("monadic", "direct"):
        raise ValueError(f"the form is 'monadic' or 'direct', not {form!r}")
    if name not in (model.direct if form == "direct" else model.monadic):
        raise Error(f"the program has no function `{name}`")
    if form == "direct":
        return partial(model.direct[name], state)
    function = model.monadic[name]
    return lambda *arguments: drive(function(*arguments), state)


def run_main(
    model: Model, form: FormName, stdout: TextIO | None = None, stderr: TextIO | None = None
) -> None:
    """Initialises the registers and runs `main`, on an empty little-endian memory."""
    state = new_state(model, SequentialBus(Memory()), standard_host(stdout, stderr))
    main = bind(model, form, state, "main")
    bind(model, form, state, INITIALISE)()
    main()
