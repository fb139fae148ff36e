"""Generate single-instruction tests from a spec, and run them against an oracle. See docs/difftest.md."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from sailc.difftest import old_paths
from sailc.difftest.campaign import DEFAULT_CASES, DEFAULT_SHOWN, DEFAULT_TIMEOUT, Campaign, Plan
from sailc.difftest.case import Case, Difference, Result
from sailc.difftest.coverage import Coverage
from sailc.difftest.errors import DifftestError
from sailc.difftest.oracles import OracleLike
from sailc.difftest.oracles.protocol import Oracle
from sailc.difftest.verdicts.report import Report
from sailc.difftest.verdicts.tally import Failure
from sailc.driver.request import Request
from sailrt import Isa
from sailrt.moves import Moves

__all__ = ["Case", "Coverage", "Difference", "DifftestError", "Failure", "Oracle", "Report", "Result", "run"]

_moves = Moves(__name__, old_paths.MOVED)
if not TYPE_CHECKING:  # It would make a type checker accept any name.
    __getattr__ = _moves.attribute


def run(
    isa: Isa | str | os.PathLike[str],
    oracle: OracleLike | None = None,
    *,
    cases: int = DEFAULT_CASES,
    seed: int = 0,
    only: str | Iterable[str] = (),
    without: str | Iterable[str] = (),
    with_: str | Iterable[str] = (),
    coverage: bool = False,
    syntax: bool = True,
    show: int = DEFAULT_SHOWN,
    timeout: float | None = DEFAULT_TIMEOUT,
    facts: str | os.PathLike[str] | None = None,
    spec: str | os.PathLike[str] | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> Report:
    """Does what `sailc difftest` does, whose options have the same names.

    `oracle` may also be an `Isa`, an `Oracle`, or a class or function that makes one. It runs in a child
    process, unless `timeout` is `None`.
    """
    if cases < 1 or jobs < 1 or show < 0 or (timeout is not None and not timeout > 0):
        raise ValueError("`cases`, `jobs` and `timeout` must be positive, and `show` must not be negative")
    plan = Plan(
        isa if isinstance(isa, Isa) else os.fspath(isa),
        oracle,
        seed,
        cases,
        (only,) if isinstance(only, str) else tuple(only),
        timeout,
        None if facts is None else Path(facts),
        None if spec is None else Request((Path(spec),)),
        coverage,
        (without,) if isinstance(without, str) else tuple(without),
        (with_,) if isinstance(with_, str) else tuple(with_),
    )
    report = Campaign(plan).run(syntax=syntax, show=show, jobs=jobs, scheduler=scheduler)
    if report.interrupted:
        raise KeyboardInterrupt
    return report
