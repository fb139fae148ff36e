"""How often each line and each branch of a spec ran."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from sailc.diagnostics import Source


class Branch(NamedTuple):
    line: int
    """Of its `if` or `match`."""
    decision: int
    """Tells apart those of one file."""
    way: int
    text: str
    hits: int


@dataclass
class FileCoverage:
    source: Source
    lines: dict[int, int] = field(default_factory=dict)
    """How often each line that has code ran."""
    branches: list[Branch] = field(default_factory=list)

    @property
    def lines_run(self) -> int:
        return sum(hits > 0 for hits in self.lines.values())

    @property
    def branches_taken(self) -> int:
        return sum(branch.hits > 0 for branch in self.branches)


@dataclass
class Coverage:
    """Of the code that `execute` can reach, but for what the facts call privileged."""

    files: list[FileCoverage]

    @property
    def lines(self) -> tuple[int, int]:
        """How many ran, and how many there are."""
        return sum(file.lines_run for file in self.files), sum(len(file.lines) for file in self.files)

    @property
    def branches(self) -> tuple[int, int]:
        """How many were taken, and how many there are."""
        return sum(file.branches_taken for file in self.files), sum(len(file.branches) for file in self.files)
