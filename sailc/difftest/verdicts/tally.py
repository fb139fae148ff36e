"""Compare an oracle's results with the spec's, and count what came of each case."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, TypeAlias

from sailc.difftest.case import Case, Difference, Lost, Result, differences
from sailc.difftest.generation.deck import Card
from sailc.difftest.generation.generator import UNPREDICTABLE, Trial
from sailc.difftest.target.forms import Field
from sailc.difftest.target.reference import Unpredictable
from sailc.difftest.target.subject import Subject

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


class Offer(NamedTuple):
    """What an oracle is given for a trial: its case, one that stands in for it, or none."""

    case: Case | None
    reason: str = ""


class Judge:
    def __init__(
        self, subject: Subject, oracle: str, lacks: Mapping[str, str], faults_of: str | None = None
    ) -> None:
        """`lacks` has the reason for each extension that the oracle cannot test."""
        self._subject, self._lacks = subject, dict.fromkeys(subject.left_out, "left out") | dict(lacks)
        registers = subject.isa.model.registers
        self._reserved = {
            name: (1 << (registers[name].width or 0)) - 1 & ~mask for name, mask in subject.masks.items()
        }
        self._cannot_run = subject.exemptions(subject.facts.cannot_run, oracle)
        self._known_faults = subject.exemptions(subject.facts.known_faults, faults_of or oracle)

    def offer(self, trial: Trial | str) -> Offer:
        """A string says why there is no trial."""
        if isinstance(trial, str):
            return Offer(None, trial)
        if lacked := self._subject.extension_of(trial.instruction, self._lacks):
            return Offer(None, self._lacks[lacked])
        exemption = self._subject.excuse(self._cannot_run, *trial)
        if exemption is None or exemption.runs_as is None:
            return Offer(None, exemption.reason) if exemption else Offer(trial.case)
        line = re.sub(exemption.assembly or "", exemption.runs_as, self._subject.text(trial.instruction))
        instructions = *trial.case.instructions[:-1], self._subject.assemble(line, "runs_as")
        return Offer(replace(trial.case, instructions=instructions), exemption.reason)

    def verdict(self, trial: Trial, result: Result | Lost) -> tuple[Verdict, str, list[Difference]]:
        if isinstance(result, Lost):
            return "lost", result.reason, []
        found = differences(trial.case, trial.expected, result, self._reserved)
        if found and trial.expected.find_undefined:
            try:
                trial.expected.find_undefined()
            except Unpredictable:
                return "skipped", UNPREDICTABLE, []
            found = differences(trial.case, trial.expected, result, self._reserved)
        if not found:
            return "agreed", "", found
        known = self._subject.excuse(self._known_faults, *trial, found)
        return ("known fault", known.reason, found) if known else ("mismatch", "", found)

    def tally(
        self,
        dealt: Iterable[tuple[Card, Trial | str]],
        run: Callable[[list[Case]], Sequence[Result | Lost]],
        keep_cases: bool = False,
    ) -> Tally:
        tally, offers = Tally(), [(card, trial, self.offer(trial)) for card, trial in dealt]
        results = iter(run([offer.case for _, _, offer in offers if offer.case]))
        for card, trial, offer in offers:
            name = card.group.name
            if offer.case is None or isinstance(trial, str):
                tally.counts[Count(name, "skipped", offer.reason)] += 1
                continue
            verdict, reason, found = self.verdict(trial, next(results))
            tally.counts[Count(name, verdict, offer.reason if verdict == "agreed" else reason)] += 1
            if verdict in ("mismatch", "lost"):
                tally.keep(Failure(name, trial.case, found, reason or None, card.group.operands))
            if verdict in ("agreed", "mismatch"):
                tally.forms.add(card.form)
                if keep_cases:
                    tally.compared.append(trial.case)
        return tally
