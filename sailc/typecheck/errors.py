"""Errors that the checker may recover from, by trying another reading of the same text.

A plain `SailError`, such as an unknown name, is wrong under every reading and passes straight through.
"""

from sailc.diagnostics import Diagnostic, SailError, Severity, Span


class Mismatch(SailError):
    """The types do not fit. Another overload, or another expected type, still might."""

    def __init__(self, span: Span, message: str, *notes: str) -> None:
        super().__init__([Diagnostic(Severity.ERROR, span, message, notes)])


class CannotInfer(Mismatch):
    """The expression has a type only where its context supplies one."""

    def __init__(self, span: Span, what: str) -> None:
        super().__init__(span, f"cannot infer {what}", "add a type annotation")


class Consequence(SailError):
    """A use of a definition whose own error is already reported."""

    def __init__(self) -> None:
        super().__init__([])
