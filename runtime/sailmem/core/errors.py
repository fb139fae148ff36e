"""The ways in which running a litmus test can go wrong."""

from sailrt import Error

__all__ = [
    "CatError",
    "LitmusError",
    "ModelError",
    "OutsideModel",
    "SourceError",
    "TraceError",
    "Unsupported",
]

FAULTS, CODE_AS_DATA = "faults", "self-modifying code"


class SourceError(Error):
    """A mistake in a file that a user wrote. `line` is `None` where no one line is at fault."""

    def __init__(self, file: str, line: int | None, reason: str) -> None:
        super().__init__(file, line, reason)
        self.file, self.line, self.reason = file, line, reason

    def __str__(self) -> str:
        return (
            f"{self.file}: {self.reason}" if self.line is None else f"{self.file}:{self.line}: {self.reason}"
        )


class LitmusError(SourceError):
    """A test that is malformed, or that goes wrong when it runs."""


class Unsupported(LitmusError):
    """A test that may well be right, of a feature that we do not model."""

    def __init__(self, file: str, line: int | None, feature: str, evidence: str) -> None:
        super().__init__(file, line, f"tests of {feature} are not supported: {evidence}")
        self.feature, self.args = feature, (file, line, feature, evidence)


class CatError(SourceError):
    """A cat model that is malformed, or that uses a feature which we lack."""


class OutsideModel(Error):
    """A model raises this for a test that it does not cover, with the reason: "it mixes access sizes"."""


class ModelError(Error):
    """A model that cannot be found or loaded, or that breaks the protocol."""


class TraceError(Error):
    """A trace that does not fit its test."""
