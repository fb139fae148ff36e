"""One run: deal the batches, have them judged here or by workers, and explain what failed."""

from __future__ import annotations

import importlib.util
import os
import pickle
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING
from uuid import uuid4

from sailc import parallel
from sailc.difftest.case import Case
from sailc.difftest.errors import DifftestError
from sailc.difftest.generation.deck import Deck
from sailc.difftest.generation.generator import BATCH_SIZE, Generator
from sailc.difftest.oracles import (
    CAPSTONE,
    NAMES,
    QEMU,
    UNICORN,
    Opened,
    OracleLike,
    default_oracle,
    is_users_own,
    open_oracle,
)
from sailc.difftest.target.subject import Subject
from sailc.difftest.verdicts.description import describe
from sailc.difftest.verdicts.report import Report
from sailc.difftest.verdicts.shrinker import Shrinker
from sailc.difftest.verdicts.syntax import check_syntax
from sailc.difftest.verdicts.tally import Count, Judge, Tally
from sailc.driver.request import Request
from sailrt import Isa
from sailrt.isa import bundled_isas

if TYPE_CHECKING:
    from sailc.difftest.coverage.measure import Meter
    from sailc.difftest.coverage.tracer import Tracer

DEFAULT_CASES = 25_000
DEFAULT_TIMEOUT = 10.0
DEFAULT_SHOWN = 5

_CASES_FOR_AN_OPCODE = 8
"""The syntax check takes one opcode for so many cases."""


@dataclass(frozen=True)
class Plan:
    """All that a worker needs."""

    isa: Isa | str
    oracle: OracleLike | None = None
    seed: int = 0
    cases: int = DEFAULT_CASES
    only: tuple[str, ...] = ()
    timeout: float | None = DEFAULT_TIMEOUT
    facts: Path | None = None
    spec: Request | None = None
    coverage: bool = False
    without: tuple[str, ...] = ()
    with_: tuple[str, ...] = ()
    identity: str = field(default_factory=lambda: uuid4().hex)

    def batches(self) -> Iterator[tuple[int, int]]:
        """The number and the size of each."""
        return (
            (start // BATCH_SIZE, min(BATCH_SIZE, self.cases - start))
            for start in range(0, self.cases, BATCH_SIZE)
        )


class Campaign:
    def __init__(self, plan: Plan) -> None:
        self.plan, self._started = plan, time.monotonic()
        self.subject = subject = Subject(plan.isa, plan.facts, plan.spec, plan.without)
        if odd := [name for name in plan.with_ if name not in subject.extensions]:
            raise subject.fault(f"there is no extension `{odd[0]}` to add")
        optional = (name for name in subject.extensions if subject.facts.extensions[name].on_request)
        self._unasked = [name for name in optional if is_users_own(plan.oracle) and name not in plan.with_]
        if self._unasked:
            self.subject = Subject(plan.isa, plan.facts, plan.spec, (*plan.without, *self._unasked))
        self._opened: Opened | None = None

    @cached_property
    def deck(self) -> Deck:
        return Deck(self.subject, self.plan.seed, self.plan.only)

    @cached_property
    def generator(self) -> Generator:
        return Generator(self.subject, self.deck, self.plan.seed)

    @cached_property
    def meter(self) -> Meter:
        from sailc.difftest.coverage.measure import Meter

        return Meter(self.subject)

    @property
    def oracle(self) -> Opened:
        if self._opened is None:
            wanted = default_oracle(self.subject) if self.plan.oracle is None else self.plan.oracle
            self._opened = open_oracle(self.subject, wanted, self.plan.timeout)
        return self._opened

    @property
    def judge(self) -> Judge:
        return Judge(self.subject, self.oracle.name, self.oracle.lacks)

    def replan(self, *, seed: int, only: tuple[str, ...], without: tuple[str, ...]) -> None:
        if without != self.plan.without:
            self.subject = Subject(self.plan.isa, self.plan.facts, self.plan.spec, without)
        self.plan = replace(self.plan, seed=seed, only=only, without=without)
        for name in "deck", "generator":
            vars(self).pop(name, None)

    def close(self) -> None:
        if self._opened:
            self._opened.runner.close()

    def batch(self, number_and_size: tuple[int, int]) -> Tally:
        return self.judge.tally(
            self.generator.batch(*number_and_size, self.oracle.lacks),
            self.oracle.runner.run,
            self.plan.coverage,
        )

    def run(
        self,
        *,
        syntax: bool = True,
        show: int = DEFAULT_SHOWN,
        jobs: int = 1,
        scheduler: str | None = None,
        progress: bool = False,
    ) -> Report:
        """After Ctrl-C it gives what it has, marked as interrupted."""
        plan, subject = self.plan, self.subject
        if plan.oracle == CAPSTONE:
            report = self.new_report(CAPSTONE)
            report.syntax = check_syntax(subject, self.deck, plan.seed, plan.cases)
            return self.finish(report, show, shrink=False)
        with closing(self):
            report = self.new_report(self.oracle.name)
            if twin := self.oracle.twin:
                self._tell_apart(report, twin)
            meter = self.meter if plan.coverage else None

            def deliver(batch: tuple[int, int], tally: Tally | parallel.Lost) -> None:
                if isinstance(tally, parallel.Lost):
                    report.tally.counts[Count(f"batch {batch[0]}", "lost", tally.reason)] += batch[1]
                    return
                report.tally.add(tally)
                if meter:
                    meter.add(tally.compared)

            work = self.batch if jobs == 1 and scheduler is None else partial(_in_worker, self._for_workers())
            total = -(-plan.cases // BATCH_SIZE) if progress else None
            try:
                parallel.for_each(work, plan.batches(), deliver, jobs=jobs, scheduler=scheduler, total=total)
            except KeyboardInterrupt:
                report.interrupted = True
                report.notes.append("interrupted: these are the cases so far")
                return self.finish(report, show, shrink=False)
            if syntax and subject.facts.capstone and self.oracle.name in (UNICORN, QEMU):
                self._check_syntax(report)
            return self.finish(report, show, shrink=True)

    def _tell_apart(self, report: Report, twin: Isa) -> None:
        if twin.folder and twin.folder.name != twin.name:
            report.oracle = twin.folder.name
        if extras := sorted(twin.model.constructors.keys() - self.subject.isa.model.constructors.keys()):
            report.notes.append(f"untested, for only the oracle has them; swap the two: {', '.join(extras)}")

    def _for_workers(self) -> Plan:
        if not self.subject.argument:
            raise DifftestError("workers need an ISA that they can load: a bundled one, or one in a folder")
        plan, oracle, facts = self.plan, self.plan.oracle, self.subject.facts_path
        if isinstance(oracle, Isa) and oracle.folder:
            oracle = oracle.folder
        plan = replace(
            plan,
            isa=_from_anywhere(self.subject.argument),
            oracle=_from_anywhere(os.fspath(oracle)) if isinstance(oracle, str | os.PathLike) else oracle,
            facts=facts.absolute() if facts and (plan.facts or plan.spec) else None,
            spec=None,
        )
        try:
            pickle.dumps(plan)
        except (pickle.PicklingError, AttributeError, TypeError) as fault:
            raise DifftestError(f"workers need an oracle that pickles: {fault}") from None
        return plan

    def _check_syntax(self, report: Report) -> None:
        if importlib.util.find_spec(CAPSTONE) is None:
            report.notes.append("the syntax was not checked: it needs capstone: pip install capstone")
        else:
            count = -(-self.plan.cases // _CASES_FOR_AN_OPCODE)
            report.syntax = check_syntax(self.subject, self.deck, self.plan.seed, count)

    def new_report(self, oracle: str) -> Report:
        report = Report(self.subject.isa.name, oracle, self.plan.seed, self.deck.forms)
        if names := sorted({clause.constructor or hex(clause.fixed) for clause in self.deck.barren}):
            report.notes.append(
                f"untested, for no opcode was found to decode, as when a configuration rules it out: "
                f"encodings of {', '.join(names)}"
            )
        if self.subject.left_out:
            hints = "".join(f"; `--with {name}` adds it" for name in self._unasked)
            report.notes.append(f"left out: {', '.join(self.subject.left_out)}{hints}")
        return report

    def finish(self, report: Report, show: int, *, shrink: bool) -> Report:
        firsts: dict[str, int] = {}
        for index, failure in enumerate(report.failures):
            firsts.setdefault(failure.instruction, index)
        chosen = list(firsts.values())[:show]
        for index, failure in enumerate(report.failures):
            remark = ""
            if shrink and index in chosen and not failure.lost:
                shrunk = Shrinker(self.subject, self.judge, self.oracle.runner).shrink(failure)
                remark = (
                    "" if shrunk else "\n  This case agrees when it runs alone: the oracle keeps some state."
                )
                report.failures[index] = failure = shrunk or failure
            sail = self._sail_lines(failure.case) if show and not report.interrupted else []
            failure.description = (
                describe(self.subject, failure, report.oracle, self._command(), sail) + remark
            )
        report.shown = [report.failures[index] for index in chosen]
        if self.plan.coverage and not report.interrupted:
            report.coverage = self.meter.coverage()
        if report.tally.counts and not report.compared:
            report.notes.append("no case could be compared")
        report.seconds = time.monotonic() - self._started
        return report

    def _sail_lines(self, case: Case) -> Sequence[str]:
        return self.meter.lines_run(case) if self.subject.spec else self._tracer.lines_run(case)

    @cached_property
    def _tracer(self) -> Tracer:
        from sailc.difftest.coverage.tracer import Tracer

        return Tracer(self.subject)

    def _command(self) -> list[str]:
        plan, oracle = self.plan, self.plan.oracle
        words = ["sailc", "difftest", "--isa", self.subject.argument or self.subject.isa.name]
        if isinstance(oracle, Isa):
            oracle = oracle.folder or oracle.name
        if oracle is not None:
            words += [
                "--oracle",
                os.fspath(oracle) if isinstance(oracle, str | os.PathLike) else _import_path(oracle),
            ]
        if plan.facts:
            words += ["--facts", os.fspath(plan.facts)]
        words += [f"--without={name}" for name in plan.without]
        words += [f"--with={name}" for name in plan.with_]
        if plan.spec:
            words += [f"--spec={path}" for path in plan.spec.paths] + [
                f"--config={path}" for path in plan.spec.configs
            ]
            words += [f"--preset={plan.spec.preset}"] * bool(plan.spec.preset)
        return words


def _import_path(oracle: object) -> str:
    maker = oracle if hasattr(oracle, "__qualname__") else type(oracle)
    module = sys.modules.get(maker.__module__)
    return f"{getattr(module, '__file__', None) or maker.__module__}:{getattr(maker, '__qualname__', '')}"


def _from_anywhere(argument: str) -> str:
    """A cluster's workers run in folders of their own."""
    path = argument.rpartition(":")[0] if ".py:" in argument else argument
    is_path = argument not in (*NAMES, *bundled_isas()) and os.path.exists(path)
    return os.path.abspath(argument) if is_path else argument


_turn = threading.Lock()
"""A worker's threads take turns: they could not run side by side, and a host's library may keep state."""
_kept: list[Campaign] = []


def _in_worker(plan: Plan, batch: tuple[int, int]) -> Tally:
    """A worker keeps its campaign, and with it its oracle, from one batch to the next."""
    with _turn:
        if _kept and _kept[0].plan.identity != plan.identity:
            _kept.pop().close()
        if not _kept:
            _kept.append(Campaign(plan))
        return _kept[0].batch(batch)
