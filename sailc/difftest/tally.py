"""Compare an oracle's results with the spec's, and count what came of each case."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from sailc.difftest.case import Case, Difference, Lost, Result, differences
from sailc.difftest.deck import Card
from sailc.difftest.forms import Field
from sailc.difftest.generate import Trial
from sailc.difftest.subject import Subject

Verdict: TypeAlias = Literal["agreed", "mismatch", "lost", "known fault", "skipped"]

_EXAMPLES = 3
"""Failures kept for each instruction. All are counted."""


class Count(NamedTuple):
    instruction: str
    verdict: Verdict
    reason: str = ""


@dataclass
class Failure:
    """A mismatch, or a case that the oracle lost."""

    instruction: str
    """Its constructor."""
    case: Case
    differences: Sequence[Difference] = ()
    lost: str | None = None
    operands: Sequence[Field] = field(default=(), repr=False)
    description: str = ""


@dataclass
class Tally:
    counts: Counter[Count] = field(default_factory=Counter)
    forms: set[int] = field(default_factory=set)
    """Those of which some case was compared."""
    failures: list[Failure] = field(default_factory=list)
    compared: list[Case] = field(default_factory=list)
    """Kept only to measure coverage."""

    def add(self, other: Tally) -> None:
        self.counts.update(other.counts)
        self.forms |= other.forms
        for failure in other.failures:
            self.keep(failure)

    def keep(self, failure: Failure) -> None:
        like = failure.instruction, failure.lost is None
        if sum((each.instruction, each.lost is None) == like for each in self.failures) < _EXAMPLES:
            self.failures.append(failure)


class Judge:
    def __init__(self, subject: Subject, oracle: str, faults_of: str | None = None) -> None:
        self._subject = subject
        self._cannot_run = subject.exemptions(subject.facts.cannot_run, oracle)
        self._known_faults = subject.exemptions(subject.facts.known_faults, faults_of or oracle)

    def refusal(self, trial: Trial) -> str | None:
        """Why the oracle must not be given this case."""
        return self._subject.excuse(self._cannot_run, *trial)

    def verdict(self, trial: Trial, result: Result | Lost) -> tuple[Verdict, str, list[Difference]]:
        if isinstance(result, Lost):
            return "lost", result.reason, []
        found = differences(trial.case, trial.expected, result, self._subject.masks)
        if not found:
            return "agreed", "", found
        reason = self._subject.excuse(self._known_faults, *trial, found)
        return "mismatch" if reason is None else "known fault", reason or "", found

    def runnable(self, dealt: Iterable[tuple[Card, Trial | str]], tally: Tally) -> list[tuple[Card, Trial]]:
        """Counts the others as skipped."""
        kept = []
        for card, trial in dealt:
            if isinstance(trial, Trial) and (reason := self.refusal(trial)) is None:
                kept.append((card, trial))
            else:
                tally.counts[
                    Count(card.group.name, "skipped", trial if isinstance(trial, str) else reason or "")
                ] += 1
        return kept

    def tally(
        self,
        dealt: Iterable[tuple[Card, Trial | str]],
        run: Callable[[list[Case]], Sequence[Result | Lost]],
        keep_cases: bool = False,
    ) -> Tally:
        tally = Tally()
        trials = self.runnable(dealt, tally)
        for (card, trial), result in zip(trials, run([trial.case for _, trial in trials]), strict=True):
            verdict, reason, found = self.verdict(trial, result)
            tally.counts[Count(card.group.name, verdict, reason)] += 1
            if verdict in ("mismatch", "lost"):
                tally.keep(Failure(card.group.name, trial.case, found, reason or None, card.group.operands))
            if verdict in ("agreed", "mismatch"):
                tally.forms.add(card.form)
                if keep_cases:
                    tally.compared.append(trial.case)
        return tally
