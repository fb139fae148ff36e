"""What became of a test, as herd7's log and as JSON."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from sailmem.core.bounds import UNDEFINED, Bound
from sailmem.core.litmus import Quantifier

__all__ = ["Failure", "Outside", "Result"]

FORMAT_VERSION = 1

NO_EXECUTION = "no-execution"
"""The flag of a model that allows nothing at all, which is most often a mistake in it."""

_KINDS = {"exists": "Allowed", "~exists": "Forbidden", "forall": "Required"}
_CUTS = {
    "unroll": "a loop ran past the bound on unrolling",
    "time": "time ran out",
    "states": "the search reached the bound on states",
    "memory": "the search reached the bound on memory",
    "sampling": "traces were only sampled",
    "values": "a read could return a value that the test does not mention, so give --values",
    "solver": "the solver gave up",
}


def html_table(caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """For Jupyter. All that it is given stays text."""
    from html import escape

    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows)
    return f"<table><caption>{escape(caption)}</caption>{line('th', headings)}{body}</table>"


@dataclass(frozen=True)
class Result:
    file: str
    name: str
    model: str
    quantifier: Quantifier
    condition: str
    states: tuple[str, ...]
    satisfying: int
    """How many of the states satisfy the condition's proposition."""
    cuts: tuple[Bound, ...] = ()
    """The bounds that cut the search. If there are any, the model may allow more states."""
    flags: tuple[str, ...] = ()
    seconds: float = 0.0
    hash: str | None = None
    """That of the test's `Hash=` line."""
    warnings: tuple[str, ...] = field(default=(), kw_only=True)
    """Of the model, such as that a cat file has no check."""
    values: tuple[int, ...] | None = field(default=None, kw_only=True)
    """What a read might return, if the model enumerates that."""
    undefined: tuple[str, ...] = field(default=(), kw_only=True)
    """The checks by which the test has no meaning, such as `Dr` for a data race."""

    @property
    def complete(self) -> bool:
        return not self.cuts

    @property
    def observation(self) -> Literal["Never", "Sometimes", "Always"]:
        if self.satisfying == 0:
            return "Never"
        return "Always" if self.satisfying == len(self.states) else "Sometimes"

    @property
    def ok(self) -> bool:
        """Whether the condition, with its quantifier, holds of the states that were found."""
        if self.quantifier == "forall":
            return self.satisfying == len(self.states)
        return (self.satisfying > 0) == (self.quantifier == "exists")

    @property
    def why_incomplete(self) -> str:
        return "; ".join(_CUTS[cut] for cut in self.cuts)

    def log(self) -> str:
        """In herd7's format, which ends with an empty line. It counts states, and names the model."""
        lines = [
            *self.herd_lines(self.satisfying, len(self.states) - self.satisfying),
            f"Model={self.model}",
            *([] if self.values is None else [f"Values={','.join(map(str, self.values))}"]),
            *([] if self.complete else [f"Incomplete={self.why_incomplete}"]),
        ]
        return "\n".join(lines) + "\n\n"

    def herd_lines(self, satisfying: int, others: int) -> list[str]:
        positive, negative = (others, satisfying) if self.quantifier == "~exists" else (satisfying, others)
        flags = sorted({UNDEFINED if flag in self.undefined else flag for flag in self.flags})
        return [
            f"Test {self.name} {_KINDS[self.quantifier]}",
            f"States {len(self.states)}",
            *self.states,
            ("" if self.complete else "Loop ") + ("Undef" if self.undefined else "Ok" if self.ok else "No"),
            "Witnesses",
            f"Positive: {positive} Negative: {negative}",
            *(f"Flag {flag}" for flag in flags),
            f"Condition {self.condition}",
            f"Observation {self.name} {self.observation} {satisfying} {others}",
            f"Time {self.name} {self.seconds:.2f}",
            *([f"Hash={self.hash}"] if self.hash else []),
        ]

    def _repr_html_(self) -> str:
        verdict = "" if self.complete else f" (incomplete: {self.why_incomplete})"
        caption = f"{self.name} in {self.model}: {self.observation}{verdict}"
        return html_table(caption, [self.condition], [[state] for state in self.states])

    def json(self) -> dict[str, object]:
        return {
            "version": FORMAT_VERSION,
            "file": self.file,
            "name": self.name,
            "model": self.model,
            "states": list(self.states),
            "observation": self.observation,
            "complete": self.complete,
            "cuts": list(self.cuts),
            "condition": self.condition,
            "ok": self.ok,
            "flags": list(self.flags),
            "seconds": round(self.seconds, 4),
            **({} if self.values is None else {"values": list(self.values)}),
        }


@dataclass(frozen=True)
class Outside:
    """The model does not cover the test. This says nothing of what is allowed."""

    file: str
    name: str
    model: str
    reason: str
    alternative: str | None
    """A model that can run the test."""

    @property
    def error(self) -> str:
        advice = f"`{self.alternative}` can run it" if self.alternative else "no bundled model can run it"
        return f"{self.name} is outside the model `{self.model}`: {self.reason}; {advice}"

    def json(self) -> dict[str, object]:
        outside = {"model": self.model, "reason": self.reason, "alternative": self.alternative}
        return {"version": FORMAT_VERSION, "file": self.file, "error": self.error, "outside": outside}


@dataclass(frozen=True)
class Failure:
    """The test is malformed or went wrong, or the model did; or we lack a feature."""

    file: str
    line: int | None
    reason: str
    unsupported: str | None = None
    """The feature."""

    @property
    def error(self) -> str:
        return self.reason if self.line is None else f"line {self.line}: {self.reason}"

    def json(self) -> dict[str, object]:
        found = {"version": FORMAT_VERSION, "file": self.file, "error": self.error, "line": self.line}
        return found | {"unsupported": self.unsupported} if self.unsupported else found
