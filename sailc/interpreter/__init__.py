"""The reference semantics: runs the IR as it is before or after any pass."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sailc.interpreter.classes import Classes
from sailc.interpreter.evaluate import World, call, initialise, run
from sailc.passes.promote_constants import promote_constants
from sailrt import ir
from sailrt.effects import M, Register
from sailrt.model import INITIALISE, Model, State
from sailrt.spec.drive import drive
from sailrt.spec.spelling import host_name

__all__ = ["interpret"]


def interpret(program: ir.Program, *, internal_steps: bool = False) -> Model:
    """A model that yields the same effects as the compiled program, in the same order.

    With `internal_steps`, it also yields `Internal` at each call, statement and clause that it enters.
    """
    # A constant that takes effects to compute belongs to one machine, so it has to be a register here too.
    program = promote_constants(program)
    registers: dict[str, Register[Any]] = {
        name: Register(name, f"r_{name}", item.type.width if isinstance(item.type, ir.BitsType) else None)
        for name, item in program.globals.items()
        if isinstance(item, ir.Register)
    }
    classes = Classes(program.types)
    monadic = _Monadic(World(program, registers, classes, internal_steps))
    externs = {host_name(extern.host_name): extern.sail_type for extern in program.externs.values()}
    return Model(
        registers, externs, _Registers, monadic, _Direct(monadic), classes.types, classes.constructors
    )


class _Registers(State):
    """Has no slots of its own, so it takes an attribute for each register of any program."""


@dataclass(frozen=True)
class _Monadic:
    world: World

    def __contains__(self, name: str, /) -> bool:
        return name == INITIALISE or name in self.world.program.functions

    def __getitem__(self, name: str, /) -> Callable[..., M[Any]]:
        if name == INITIALISE:
            return lambda: run(initialise(self.world))
        function = self.world.program.functions[name]
        return lambda *args: run(call(self.world, function, args))


@dataclass(frozen=True)
class _Direct:
    monadic: _Monadic

    def __contains__(self, name: str, /) -> bool:
        return name in self.monadic

    def __getitem__(self, name: str, /) -> Callable[..., Any]:
        function = self.monadic[name]
        return lambda state, *args: drive(function(*args), state)
