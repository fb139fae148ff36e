"""Verify a program: search it, with ever looser bounds on loops, here or in other processes."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import NamedTuple

from sailmem.core.bounds import Bounds
from sailmem.models.incremental.assumptions import Assumptions, Reductions
from sailmem.verification.building import executable_of
from sailmem.verification.limits import Limits
from sailmem.verification.other_models import search_model
from sailmem.verification.parts import Findings, Part, Progress, search_part
from sailmem.verification.results import Counterexample, Verification
from sailmem.verification.subject import Entries, Subject
from sailrt import Isa

__all__ = ["verify"]

MEGABYTES = 1_800
UNROLLS = (Bounds.unroll, 4, 8, 16)
"""Tried in turn, until one cuts no loop."""

_ONCE_CUT = 40_000
"""The states that a looser bound may take, if it still cuts a loop."""
_BEFORE_SPREADING = 30_000
"""The states after which a search is worth other processes. Most assumptions are settled by then."""


class Workers(NamedTuple):
    parts: int
    for_each: Callable[[Callable[[Part], Findings], Iterable[Part], Callable[[Findings], None]], None]
    """Applies a function to each part somewhere else, and delivers the results here."""


def verify(
    program: str | os.PathLike[str] | Sequence[str | os.PathLike[str]],
    model: str | None = None,
    *,
    cc: str | Sequence[str] | None = None,
    isa: Isa | None = None,
    threads: Sequence[str] = (),
    check: str | None = None,
    setup: str | None = None,
    main: str | None = None,
    unroll: int | None = None,
    seconds: float | None = None,
    states: int | None = None,
    megabytes: int | None = MEGABYTES,
) -> Verification:
    """Runs the threads of an executable in every way that the model allows.

    With `cc`, it compiles them first. Without `unroll`, the bound on loops is loosened while that is cheap.
    """
    executable, _ = executable_of([program] if isinstance(program, str | os.PathLike) else program, cc)
    subject = Subject.of(executable, Entries(tuple(threads), check, setup, main), model, isa)
    return Verifier(subject, Limits(seconds, states, megabytes)).verify(unroll)


class _Enough(Exception):
    pass


@dataclass
class Verifier:
    subject: Subject
    limits: Limits
    """What is left of them."""
    reductions: Reductions = Reductions()  # noqa: RUF009
    progress: Progress | None = None
    workers: Workers | None = None
    _seconds: float = 0.0

    def verify(self, unroll: int | None) -> Verification:
        bounds = UNROLLS if unroll is None else (unroll,)
        if self.subject.is_cat:
            unroll, found = self._deepen(bounds)
        else:
            unroll, found = bounds[0], self._paid(search_model(self.subject, bounds[0], self.limits))
        entries, sources = self.subject.entries, self.subject.program.memory.sources
        return Verification(
            file=self.subject.executable.path,
            model=self.subject.model_name,
            threads=(entries.main,) if entries.main else entries.threads,
            failure=found.failure,
            hang=found.hang,
            cuts=tuple(sorted(found.cuts)),
            unroll=unroll,
            cut_loops=tuple(dict.fromkeys(map(sources.describe, sorted(found.cut_loops)))),
            executions=found.executions,
            seconds=self._seconds,
        )

    def _deepen(self, bounds: Sequence[int]) -> tuple[int, Findings]:
        """A round that is given up adds only what it has found wrong."""
        reached, found = bounds[0], self._round(bounds[0], Assumptions())
        self.limits = self.limits._replace(once_cut=_ONCE_CUT)
        for unroll in bounds[1:]:
            if found.counterexample or found.cuts != {"unroll"}:
                break
            deeper = self._round(unroll, found.assumptions)
            if not deeper.failure and (deeper.is_too_deep or deeper.cuts - {"unroll"}):
                return reached, replace(found, hang=deeper.hang)
            reached, found = unroll, deeper
        return reached, found

    def _round(self, unroll: int, assumptions: Assumptions) -> Findings:
        part = Part(self.subject, unroll, assumptions, self.reductions, self.limits)
        if not self.workers or (self.limits.states is not None and self.limits.states <= _BEFORE_SPREADING):
            return self._paid(search_part(part, self.progress))
        found = self._paid(
            search_part(part._replace(limits=self.limits._replace(states=_BEFORE_SPREADING)), self.progress)
        )
        is_done = "states" not in found.cuts
        while not is_done:
            found = self._spread(
                part._replace(assumptions=found.assumptions, total=self.workers.parts), found.hang
            )
            is_done = bool(found.failure) or not found.is_revised or bool(found.cuts - {"unroll"})
        return found

    def _spread(self, whole: Part, hang: Counterexample | None) -> Findings:
        """All parts start from the same assumptions, since those decide how the search is split."""
        total, done = Findings(deepcopy(whole.assumptions), hang=hang), 0

        def parts() -> Iterator[Part]:
            for number in range(whole.total):
                yield whole._replace(
                    number=number, limits=self.limits, assumptions=deepcopy(whole.assumptions)
                )

        def deliver(found: Findings) -> None:
            nonlocal done
            done += 1
            total.add(self._paid(found))
            if self.progress:
                self.progress(done / whole.total, total.executions)
            total.cuts |= self.limits.spent if done < whole.total else set()
            if total.failure or total.is_revised or total.is_too_deep or total.cuts - {"unroll"}:
                raise _Enough

        assert self.workers
        with suppress(_Enough):
            self.workers.for_each(search_part, parts(), deliver)
        return total

    def _paid(self, found: Findings) -> Findings:
        seconds, states, *others = self.limits
        seconds = None if seconds is None else seconds - found.seconds
        self.limits = Limits(seconds, None if states is None else states - found.spent, *others)
        self._seconds += found.seconds
        return found
