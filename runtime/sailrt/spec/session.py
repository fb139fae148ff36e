"""Call a model's functions sequentially, in either form."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping
from functools import partial
from inspect import getattr_static
from typing import Any, Literal, TextIO, TypeAlias

from sailrt.errors import Error
from sailrt.model import INITIALISE, Bus, Model, State
from sailrt.spec.bus import SequentialBus
from sailrt.spec.drive import drive
from sailrt.spec.host import StandardHost
from sailrt.spec.memory import Memory
from sailrt.spec.registers import Registers

__all__ = [
    "FormName",
    "MissingHostFunction",
    "Session",
    "bind",
    "hook",
    "new_state",
    "run_main",
    "warn_of_unused",
]

FormName: TypeAlias = Literal["monadic", "direct"]

_MOST_NAMED = 8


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
            if callable(getattr(host, name, None)):
                return vars(self).setdefault(name, getattr(host, name))
        lines = [f"the host has no function `{name} : {self.__externs[name]}`"]
        others = [other for other in self.__externs if other != name and not self.__has(other)]
        lines += [f"nor `{other} : {self.__externs[other]}`" for other in others[:_MOST_NAMED]]
        if len(others) > _MOST_NAMED:
            lines.append(
                f"nor {len(others) - _MOST_NAMED} more; the protocol `Host` in state.py has them all"
            )
        raise MissingHostFunction("\n  ".join(lines))

    def __has(self, name: str) -> bool:
        try:
            return any(callable(getattr(host, name, None)) for host in self.__hosts)
        except Error:  # The host has it, but for a package that it asks to have installed.
            return True


def hook(host: object, name: str) -> Any:
    """`None` unless the host defines it: one may answer to every name."""
    return getattr_static(host, name, None) and getattr(host, name)


def warn_of_unused(model: Model, *hosts: object) -> None:
    """A host's function for an extern that the spec gives a body is never called."""
    for name, sail_name in model.compiled_externs.items():
        if any(callable(hook(host, name)) for host in hosts):
            warnings.warn(
                f"the host's `{name}` is never called, for this package runs the spec's own body of it; "
                f"compile with `--host-extern {sail_name}`",
                stacklevel=3,
            )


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


class Session:
    """One set of a model's registers, with a memory, on which its Sail functions can be called.

    An extern is taken from the first of `hosts` that has it, or else from a `StandardHost`. A host that has
    `__attach__` is first given the session through it.
    """

    def __init__(
        self, model: Model, *hosts: object, form: FormName = "direct", bus: SequentialBus | None = None
    ) -> None:
        self.model, self.form = model, form
        self.bus = bus or SequentialBus(Memory())
        self.memory = self.bus.memory
        self.hosts = *hosts, StandardHost()
        self.state = new_state(model, self.bus, *self.hosts)
        self.registers = Registers(self.state, model.registers)
        for host in hosts:
            if attach := hook(host, "__attach__"):
                attach(self)
        self.call(INITIALISE)

    def function(self, name: str) -> Callable[..., Any]:
        return bind(self.model, self.form, self.state, name)

    def call(self, name: str, *arguments: Any) -> Any:
        """A function of `unit` takes no argument. A mapping `m` is `m_forwards` and `m_backwards`."""
        return self.function(name)(*arguments)


def run_main(
    model: Model, form: FormName, stdout: TextIO | None = None, stderr: TextIO | None = None
) -> None:
    """Initialises the registers and runs `main`, on an empty little-endian memory."""
    Session(model, StandardHost(stdout, stderr), form=form).call("main")
