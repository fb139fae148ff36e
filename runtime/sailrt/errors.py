"""The ways in which running a Sail program can go wrong."""

from collections.abc import Iterable
from typing import Any


class Error(Exception):
    """The base of all that the runtime raises for a fault in a spec, a package or a guest."""


class Thrown(Error):
    """A Sail exception in flight; `value` is of the spec's `exception` type."""

    def __init__(self, value: Any, location: str | None = None) -> None:
        super().__init__(value)
        self.value, self.location = value, location

    def __str__(self) -> str:
        return (f"{self.location}: " if self.location else "") + f"uncaught exception {self.value!r}"


class Failure(Error):
    """A false assertion, a match with no arm for its value, or `exit`. Sail code cannot catch it."""

    def __init__(self, location: str, reason: str, message: str | None = None) -> None:
        super().__init__(location, reason, message)
        self.location, self.reason, self.message = location, reason, message

    def __str__(self) -> str:
        return f"{self.location}: {self.reason}" + (f": {self.message}" if self.message else "")


class DividedByZero(Failure, ZeroDivisionError):
    pass


class BadOperand(Failure, ValueError):
    """An operation has no result for a value that its type allows, such as a negative exponent."""


class Exit(Exception):
    """Ends the guest program. A device, a system call or a host function raises it."""

    def __init__(self, status: int) -> None:
        super().__init__(status)
        self.status = status


def suggestions(word: str, known: Iterable[str]) -> tuple[str, ...]:
    """A note with the known word nearest to a misspelt one, if any is near."""
    from difflib import get_close_matches

    # One wrong letter in three still counts.
    return tuple(f"did you mean `{near}`?" for near in get_close_matches(word, sorted(known), 1, 0.66))


def suggestion(word: str, known: Iterable[str]) -> str:
    """The same as the end of a message."""
    return "".join(f"; {note}" for note in suggestions(word, known))
