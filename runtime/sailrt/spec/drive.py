"""Run monadic code sequentially, against the state that the direct form uses."""

from __future__ import annotations

from typing import Any, TypeVar

from sailrt import effects
from sailrt.effects import Effect, M
from sailrt.model import State
from sailrt.primitives import deposit, extract

__all__ = ["answer", "drive"]

_T = TypeVar("_T")


def answer(effect: Effect, state: State) -> Any:
    """Carries out one effect on the registers, the bus or the host, and gives what it is answered with."""
    match effect:
        case effects.ReadReg(register, None):
            return state.read(register)
        case effects.ReadReg(register, (high, low)):
            return extract(state.read(register), low, high - low + 1)
        case effects.WriteReg(register, value, None):
            state.write(register, value)
        case effects.WriteReg(register, value, (high, low)):
            state.write(register, deposit(state.read(register), low, high - low + 1, value))
        case effects.ReadMem(kind, address, size):
            return state.bus.read_mem(kind, address, size)
        case effects.WriteEA(kind, address, size):
            state.bus.write_ea(kind, address, size)
        case effects.WriteMemValue(kind, address, size, value):
            return state.bus.write_mem_value(kind, address, size, value)
        case effects.Extern(name, args):
            return getattr(state.host, name)(*args)
        case effects.Choose(default, width):
            return state.bus.choose(default, width)
        case effects.ExclusiveResult():
            return state.bus.exclusive_result()
        case effects.Barrier(kind):
            state.bus.barrier(kind)
        case effects.RecalculateFootprint():
            state.bus.recalculate_footprint()
        case effects.Internal():
            pass
        case _:
            raise TypeError(f"not an effect: {effect!r}")
    return None


def drive(generator: M[_T], state: State) -> _T:
    """Runs the generator to its end, answering each of its effects from `state`."""
    reply = None
    while True:
        try:
            effect = generator.send(reply)
        except StopIteration as stop:
            result: _T = stop.value
            return result
        reply = answer(effect, state)
