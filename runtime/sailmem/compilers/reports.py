"""What a compiler made of a test, as text and as JSON."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import zip_longest
from textwrap import indent
from typing import Literal, NamedTuple

from sailmem.explanations.pictures import Graph
from sailmem.explanations.pictures.text import printable
from sailmem.searches.results import FORMAT_VERSION

Kind = Literal["fault", "undecided", "load-buffering"]
KINDS: tuple[Kind, ...] = ("fault", "undecided", "load-buffering")
"""The gravest first."""


class Breach(NamedTuple):
    """An outcome that the compiled test has, and that the source model did not give."""

    state: str
    kind: Kind
    execution: Graph | None
    """`None` if a bound ended the search for it."""


@dataclass(frozen=True)
class CompilerReport:
    file: str
    name: str
    model: str
    compiler: str
    skipped: str | None = None
    """Why, if it was."""
    isa: str | None = None
    isa_model: str | None = None
    states: tuple[str, ...] = ()
    """All that the compiled test has."""
    breaches: tuple[Breach, ...] = ()
    code: tuple[tuple[str, ...], ...] = ()
    """Of each thread."""
    why_incomplete: str = ""

    @property
    def verdict(self) -> Literal["skipped", "kept"] | Kind:
        if self.skipped:
            return "skipped"
        return next((kind for kind in KINDS if any(each.kind == kind for each in self.breaches)), "kept")

    def log(self) -> str:
        title = f"Test {self.name} ({self.file}): {self.verdict}"
        lines = [f"{title}, since {self.skipped}" if self.skipped else title]
        lines += [f"  Incomplete: {self.why_incomplete}"] * bool(self.why_incomplete)
        for state, kind, execution in self.breaches:
            verb = "does not give" if kind == "undecided" else "forbids"
            lines += ["", f"  {state} ({kind}): {self.isa_model} allows it, and {self.model} {verb} it"]
            lines += [indent(execution.text(), "  ").rstrip()] if execution else []
        if self.breaches:
            columns = [[f"P{index}", *code] for index, code in enumerate(self.code)]
            widths = [max(map(len, column)) for column in columns]
            rows = (" | ".join(map(str.ljust, row, widths)) for row in zip_longest(*columns, fillvalue=""))
            lines += ["", f"  From {self.compiler}:", *(f"    {row}".rstrip() for row in rows), ""]
        return printable("\n".join(lines) + "\n")

    def json(self) -> dict[str, object]:
        found: dict[str, object] = {"version": FORMAT_VERSION, "file": self.file, "name": self.name}
        found |= {"model": self.model, "compiler": self.compiler, "verdict": self.verdict}
        if self.skipped:
            return found | {"reason": self.skipped}
        forbidden = [
            {"state": state, "kind": kind, "execution": execution and execution.text()}
            for state, kind, execution in self.breaches
        ]
        return found | {
            "isa": self.isa,
            "isa_model": self.isa_model,
            "complete": not self.why_incomplete,
            "states": list(self.states),
            "forbidden": forbidden,
            "code": [list(thread) for thread in self.code],
        }
