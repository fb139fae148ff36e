"""The record of one instruction."""

from __future__ import annotations

from typing import Any

from sailrt.effects import Effect, Extern, M, WriteMemValue, WriteReg
from sailrt.errors import Error, Exit
from sailrt.model import State
from sailrt.spec.drive import answer
from sailrt.spec.observers import is_observer

__all__ = ["Step"]


class Step(list[Effect]):
    """The effects of one instruction, in order."""

    def __init__(self, address: int) -> None:
        super().__init__()
        self.address = address
        self.opcode: int | None = None
        """`None`, as is `instruction`, in a step that fetched nothing, such as an interrupt."""
        self.instruction: Any = None
        self.answers: list[Any] = []
        """What each effect was answered with: for a read, the value."""
        self.exception: Any = None
        """The trap or system call that the instruction raised, if any."""
        self.unhandled: Error | None = None
        """Where the spec takes its own traps: the error with which `Machine.run` would stop here."""
        self.register_writes: dict[str, Any] = {}
        """The whole new value of each register that was written, by its name."""
        self.memory_writes: list[WriteMemValue] = []
        """The stores that took place."""

    def record(self, generator: M[Any], state: State) -> Any:
        """Runs the generator against the state, and gives its result."""
        reply = None
        while True:
            try:
                effect = generator.send(reply)
            except StopIteration as stop:
                return stop.value
            try:
                reply = answer(effect, state)
            except Exit:  # A store that ends the program has taken place.
                self._note(effect, isinstance(effect, WriteMemValue) or None, state)
                raise
            self._note(effect, reply, state)

    def _note(self, effect: Effect, reply: Any, state: State) -> None:
        if isinstance(effect, Extern) and is_observer(effect.name):
            return
        self.append(effect)
        self.answers.append(reply)
        if isinstance(effect, WriteReg):
            self.register_writes[effect.register.name] = state.read(effect.register)
        elif isinstance(effect, WriteMemValue) and reply:
            self.memory_writes.append(effect)
