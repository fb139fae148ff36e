"""Source positions, and the messages that point at them."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import NamedTuple


@dataclass(frozen=True, eq=False)
class Source:
    """The decoded text of one file, with newlines normalised."""

    path: str
    """As the user would type it; shown in messages."""
    name: str
    """Relative to the spec or the library, so that output does not depend on where either lies."""
    text: str
    in_library: bool = False

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(found.end() for found in re.finditer("\n", self.text))]

    def position(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset, both counted from 1."""
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def line(self, number: int) -> str:
        start = self._line_starts[number - 1]
        end = self.text.find("\n", start)
        return self.text[start:] if end < 0 else self.text[start:end]

    def line_span(self, number: int) -> Span:
        """The line, without the space around it."""
        start, line = self._line_starts[number - 1], self.line(number)
        return Span(self, start + len(line) - len(line.lstrip()), start + len(line.rstrip()))


class Span(NamedTuple):
    source: Source
    start: int
    end: int

    @property
    def line(self) -> int:
        return self.source.position(self.start)[0]

    def __str__(self) -> str:
        line, column = self.source.position(self.start)
        return f"{self.source.path}:{line}:{column}"


class Severity(Enum):
    """Whose fault it is. The value is the message's prefix."""

    NOTE = "note"
    WARNING = "warning"
    ERROR = "error"
    UNSUPPORTED = "error: unsupported"
    BUG = "error: compiler bug"


@dataclass(frozen=True)
class Diagnostic:
    severity: Severity
    span: Span | None
    message: str
    notes: tuple[str, ...] = ()

    def __str__(self) -> str:
        lines = [f"{self.span or 'sailc'}: {self.severity.value}: {self.message}"]
        if self.span:
            lines += _excerpt(self.span)
        return "\n".join([*lines, *(f"  note: {note}" for note in self.notes)])


_EXCERPT_WIDTH = 160


def _excerpt(span: Span) -> list[str]:
    number, column = span.source.position(span.start)
    skipped = max(0, column - 1 - _EXCERPT_WIDTH // 2)
    shown = span.source.line(number)[skipped : skipped + _EXCERPT_WIDTH]
    text = "".join(char if char.isprintable() else " " for char in shown)
    indent = column - 1 - skipped
    carets = "^" * max(1, min(span.end - span.start, len(text) - indent))
    return [f"{number:5} | {text}", f"      | {' ' * indent}{carets}"]


class SailError(Exception):
    """Compilation cannot go on. Holds one diagnostic for each independent fault."""

    def __init__(self, diagnostics: Sequence[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = tuple(diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


def error(span: Span | None, message: str, *notes: str) -> SailError:
    """A mistake in the user's input."""
    return SailError([Diagnostic(Severity.ERROR, span, message, notes)])


def unsupported(span: Span | None, message: str, *notes: str) -> SailError:
    """Valid Sail that this compiler does not handle."""
    return SailError([Diagnostic(Severity.UNSUPPORTED, span, message, notes)])


def bug(span: Span | None, message: str, *notes: str) -> SailError:
    """A broken invariant of the compiler itself."""
    return SailError([Diagnostic(Severity.BUG, span, message, notes)])
