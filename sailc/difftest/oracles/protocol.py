"""What an oracle is."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from sailc.difftest.case import Case, Lost, Result


class Oracle(Protocol):
    """What a user writes, for a simulator or for RTL."""

    def run(self, case: Case, /) -> Result: ...


class Runner(Protocol):
    """Runs many cases on an oracle, and outlives its crashes."""

    def run(self, cases: Sequence[Case], /) -> list[Result | Lost]: ...

    def close(self) -> None: ...
