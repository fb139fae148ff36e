"""Where two models differ on a test."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from sailmem.searches.results import FORMAT_VERSION, Result, html_table

__all__ = ["Comparison"]


@dataclass(frozen=True)
class Comparison:
    first: Result
    second: Result

    @property
    def verdict(self) -> Literal["agree", "differ", "undecided"]:
        """A missing state counts only if nothing cut its search but the bound on loops, which both share."""
        if any(states and not _is_partial(other) for states, _, other in self._sides):
            return "differ"
        return "undecided" if _is_partial(self.first) or _is_partial(self.second) else "agree"

    @property
    def _sides(self) -> list[tuple[list[str], Result, Result]]:
        """The states that only one has, that one, and the other."""
        sides = []
        for result, other in ((self.first, self.second), (self.second, self.first)):
            shared = set(other.states)
            sides.append(([state for state in result.states if state not in shared], result, other))
        return sides

    def log(self) -> str:
        lines = [f"Test {self.first.name} ({self.first.file}): {self.verdict}"]
        for states, result, _ in self._sides:
            cut = "" if result.complete else f" (incomplete: {result.why_incomplete})"
            values = "" if result.values is None else f" over the values {','.join(map(str, result.values))}"
            lines += [f"  {result.model}: {result.observation}, {len(result.states)} states{values}{cut}"]
            lines += [f"    only here: {state}" for state in states]
        return "\n".join(lines) + "\n\n"

    def _repr_html_(self) -> str:
        rows = [[result.model, state] for states, result, _ in self._sides for state in states]
        return html_table(f"{self.first.name}: {self.verdict}", ["Only in", "State"], rows)

    def json(self) -> dict[str, object]:
        models = [
            {
                "model": result.model,
                "observation": result.observation,
                "complete": result.complete,
                "only": states,
                **({} if result.values is None else {"values": list(result.values)}),
            }
            for states, result, _ in self._sides
        ]
        first = self.first
        return {
            "version": FORMAT_VERSION,
            "file": first.file,
            "name": first.name,
            "verdict": self.verdict,
            "models": models,
        }


def _is_partial(result: Result) -> bool:
    return any(cut != "unroll" for cut in result.cuts)
