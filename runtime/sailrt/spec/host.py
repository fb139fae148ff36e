"""The host functions that Sail's standard library and its C runtime promise to every spec."""

from __future__ import annotations

import random
import sys
import time
from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TextIO, TypeVar

from sailrt.errors import Exit
from sailrt.spec.console import Console
from sailrt.spec.observers import is_observer

__all__ = [
    "StandardHost",
    "constant",
    "is_constant",
    "is_pure",
    "is_self_contained",
    "pure",
    "self_contained",
]

_Function = TypeVar("_Function", bound=Callable[..., object])


def constant(function: _Function) -> _Function:
    """Marks a host function that has no effect, and always gives the same result for the same arguments."""
    vars(function)["sail_constant"] = True
    return function


def pure(function: _Function) -> _Function:
    """Marks a host function that has no effect and raises nothing, and whose result its arguments decide."""
    vars(function)["sail_pure"] = True
    return function


def self_contained(function: _Function) -> _Function:
    """Marks a host function that gives nothing, raises nothing and leaves the machine alone."""
    vars(function)["sail_self_contained"] = True
    return function


def is_constant(function: object) -> bool:
    return getattr(function, "sail_constant", False) is True


def is_pure(function: object) -> bool:
    return getattr(function, "sail_pure", False) is True


def is_self_contained(function: object) -> bool:
    return getattr(function, "sail_self_contained", False) is True


@constant
def _unobserved(*_: object) -> None:
    pass


class StandardHost:
    """Has a method for each extern. Subclass it to add those of one spec."""

    def __init__(self, stdout: TextIO | None = None, stderr: TextIO | None = None) -> None:
        self.stdout = sys.stdout if stdout is None else stdout
        self.stderr = sys.stderr if stderr is None else stderr
        # Whoever loads a program sets these two addresses.
        self.entry = 0
        self.tohost = 0
        self.verbosity = 0
        self.cycle_limit = 0
        """Zero is no limit."""
        self._terminal = self.stdout if isinstance(self.stdout, Console) else Console(self.stdout)
        self._cycles = 0
        self._asleep = False
        self._tagged: set[int] = set()
        self._random = random.Random(0)

    def __save__(self) -> Any:
        return self._cycles, self._asleep, set(self._tagged), self._random.getstate()

    def __restore__(self, saved: Any) -> None:
        self._cycles, self._asleep, self._tagged, random_state = saved
        self._random.setstate(random_state)

    if not TYPE_CHECKING:  # It would make a type checker accept any name.

        def __getattr__(self, name):
            if is_observer(name):
                return _unobserved
            raise AttributeError(name)

    def print(self, text: str, /) -> None:
        # Only the terminal can pass on a byte that belongs to no character.
        (self.stdout if text.isascii() else self._terminal).write(text)

    def prerr(self, text: str, /) -> None:
        self.stderr.write(text)

    def sail_putchar(self, code: int, /) -> None:
        if code & 0x80:  # As a character, it would be encoded in two bytes.
            self._terminal.write_bytes(bytes([code & 0xFF]))
        else:
            self.print(chr(code & 0x7F))

    def elf_entry(self) -> int:
        return self.entry

    def elf_tohost(self) -> int:
        return self.tohost

    def read_tag_bool(self, address: int, /) -> bool:
        return address in self._tagged

    def write_tag_bool(self, address: int, tag: bool, /) -> None:
        if tag:
            self._tagged.add(address)
        else:
            self._tagged.discard(address)

    def cycle_count(self) -> None:
        """Ends a cycle. At the limit it ends the program too, and as in C that is no failure."""
        if self.cycle_limit_reached():
            self.prerr(f"stopped by the limit of {self.cycle_limit} cycles\n")
            raise Exit(0)

    def cycle_limit_reached(self) -> bool:
        """Ends a cycle, and leaves it to the program to stop."""
        self._cycles += 1
        return 0 < self.cycle_limit <= self._cycles

    def get_cycle_count(self) -> int:
        return self._cycles

    def get_time_ns(self) -> int:
        return time.time_ns()

    def sleep_request(self) -> None:
        self._asleep = True

    def wakeup_request(self) -> None:
        self._asleep = False

    def sleeping(self) -> bool:
        return self._asleep

    def sail_get_verbosity(self) -> int:
        return self.verbosity

    def random_real(self) -> Fraction:
        """The same sequence in every run."""
        bound = 1 << 31
        return Fraction(self._random.randrange(-bound, bound), self._random.randrange(1, bound))
