"""Errors that the checker may recover from, by trying another reading of the same text.

A plain `SailError`, such as an unknown name, is wrong under every reading and passes straight through.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from types import TracebackType
from typing import Self, TypeVar

from sailc.diagnostics import Diagnostic, SailError, Severity, Span

_T = TypeVar("_T")
_R = TypeVar("_R")


class Mismatch(SailError):
    """The types do not fit. Another overload, or another expected type, still might."""

    def __init__(self, span: Span, message: str, *notes: str) -> None:
        super().__init__([Diagnostic(Severity.ERROR, span, message, notes)])

    def note(self, start: str, *notes: str) -> None:
        """Adds to those of its messages that start so."""
        self.diagnostics = tuple(
            replace(each, notes=tuple(dict.fromkeys((*each.notes, *notes))))
            if each.message.startswith(start)
            else each
            for each in self.diagnostics
        )


class CannotInfer(Mismatch):
    """The expression has a type only where its context supplies one."""

    def __init__(self, span: Span, what: str) -> None:
        super().__init__(span, f"cannot infer {what}", "add a type annotation")


class Consequence(SailError):
    """A use of a definition whose own error is already reported."""

    def __init__(self) -> None:
        super().__init__([])


class Faults:
    """Gathers independent mistakes. The end of its `with` raises them as one, with any that ends it."""

    def __init__(self) -> None:
        self._found: list[SailError] = []

    def add(self, fault: SailError) -> None:
        self._found.append(fault)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _: object, last: BaseException | None, __: TracebackType | None) -> None:
        if not self._found or not isinstance(last, SailError | None):
            return
        # The context might have supplied the type, had it not been for the other mistakes.
        if last and not isinstance(last, CannotInfer):
            self._found.append(last)
        # One that no other reading could cure decides the kind of the whole.
        kind = min(
            map(type, self._found), key=lambda each: issubclass(each, Mismatch) + (each is CannotInfer)
        )
        whole: SailError = SailError.__new__(kind)
        found = dict.fromkeys(each for fault in self._found for each in fault.diagnostics)
        whole.diagnostics = tuple(sorted(found, key=lambda each: each.span.start if each.span else 0))
        raise whole from None


def each_of(items: Iterable[_T], work: Callable[[_T], _R]) -> list[_R]:
    """Goes on after a mistake, and raises them all at the end."""
    results = []
    with Faults() as faults:
        for item in items:
            try:
                results.append(work(item))
            except SailError as fault:
                faults.add(fault)
    return results
