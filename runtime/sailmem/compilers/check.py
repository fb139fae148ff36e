"""Compare the outcomes of compiled C tests with those that the source model allows."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, lru_cache, partial
from itertools import islice
from typing import NamedTuple

from sailmem.compilers.build import Built, Compiler
from sailmem.compilers.reports import Breach, CompilerReport, Kind
from sailmem.compilers.translation import misused_order
from sailmem.core.bounds import OTHER_VALUES, Budget, Exhausted
from sailmem.core.condition import FinalState
from sailmem.core.errors import LitmusError, ModelError, OutsideModel
from sailmem.core.program import Program
from sailmem.core.source_program import language_of
from sailmem.explanations.pictures import Graph, draw
from sailmem.inputs.c.program import CProgram
from sailmem.inputs.c.tree import Load, Store, statements
from sailmem.inputs.elf.compiler import CompilerError
from sailmem.inputs.languages import load_any_text
from sailmem.models import Model, find_model
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.incremental import Incremental
from sailmem.searches.batch import Job, Source, failure_of
from sailmem.searches.results import Failure, Outside, Result
from sailmem.searches.runner import only_in_axiomatic, run
from sailrt import Error

__all__ = ["CompilerJob"]

Report = CompilerReport | Outside | Failure

_TRIED = 32
"""Executions, of which the smallest is drawn."""


@cache
def _rc11(*variants: str) -> Model:
    return find_model("rc11", variants=variants)


class _Defined(NamedTuple):
    """A test to which C gives a meaning, and that meaning."""

    program: CProgram
    allowed: Result


@dataclass(frozen=True)
class CompilerJob:
    """Called with some tests, it compiles them together and gives a report for each. It pickles."""

    command: str
    source: Job
    """How to run the tests as they are written. Its `isa` is for the compiler's output."""

    def prepare(self) -> None:
        """Raises if the model is not of C, or if the compiler does not work."""
        for model in filter(None, self.source.prepare()[1]):
            if model.languages is not None and CProgram.language not in model.languages:
                raise ModelError(
                    f"the source's model must be of C, such as `rc11`, and `{model.name}` is not"
                )
        _compiler(self).build([])

    def __call__(self, sources: Sequence[Source | Failure]) -> list[Report]:
        tests = [each if isinstance(each, Failure) else self._meaning(each) for each in sources]
        checked = iter(self._checked([test for test in tests if isinstance(test, _Defined)]))
        return [next(checked) if isinstance(test, _Defined) else test for test in tests]

    def _meaning(self, source: Source) -> _Defined | Report:
        job = self.source
        try:
            program = load_any_text(source.text, source.file, None, job.bounds.unroll, job.variants)
            if not isinstance(program, CProgram):
                raise LitmusError(
                    source.file, 1, f"only a C test can be compiled, and this is in {language_of(program)}"
                )
            if isinstance(allowed := job.run(program, job.models[0]), Outside):
                return allowed
            reason = self._why_undefined(program, allowed)
        except (Error, MemoryError, RecursionError) as error:
            return failure_of(source.file, error)
        if reason:
            return CompilerReport(source.file, allowed.name, allowed.model, self.command, skipped=reason)
        return _Defined(program, allowed)

    def _why_undefined(self, program: CProgram, allowed: Result) -> str | None:
        """A compiler may assume that there is no race, even if the source's model knows of none."""
        if misuse := misused_order(program):
            return f"{misuse}, which C leaves undefined"
        every = statements(sum(program.threads, ()))
        has_plain = any(isinstance(each, Load | Store) and each.order == "na" for each in every)
        if has_plain and not allowed.undefined and allowed.model != "rc11":
            allowed = self._under(_rc11(), program)
        if "Dr" in allowed.undefined or "Dr" in allowed.flags:
            return f"it has a data race under {allowed.model}, so a compiler may do anything"
        return f"it fails `{allowed.undefined[0]}` of {allowed.model}" if allowed.undefined else None

    def _under(self, model: Model, program: CProgram) -> Result:
        result = run(program, model, bounds=self.source.bounds)
        assert isinstance(result, Result)
        return result

    def _checked(self, tests: Sequence[_Defined]) -> list[Report]:
        try:
            built = _compiler(self).build([test.program for test in tests]) if tests else []
        except CompilerError as error:
            if len(tests) == 1:
                return [failure_of(tests[0].allowed.file, error)]
            return [*self._checked(tests[: len(tests) // 2]), *self._checked(tests[len(tests) // 2 :])]
        reports: list[Report] = []
        for test, compiled in zip(tests, built, strict=True):
            try:
                reports.append(self._compared(test, compiled))
            except (Error, MemoryError, RecursionError) as error:
                reports.append(failure_of(test.allowed.file, error))
        return reports

    def _compared(self, test: _Defined, built: Built) -> CompilerReport:
        (program, allowed), machine = test, Axiomatic(built.program)
        states, budget = self._final_states(built.program, machine)
        found: dict[str, FinalState] = {}
        is_cut = False
        for state in states:
            if (original := built.source_state(state)) is None:
                is_cut = True
            elif program.condition.keeps(original):
                found[program.condition.show(original)] = state
        if not found and allowed.states and not is_cut and budget.cuts == {"unroll"}:
            raise Error(f"no execution of the code from `{self.command}` comes to an end")
        cuts = {*allowed.cuts, *(cut for cut in budget.cuts if cut != "unroll")}
        if is_cut:
            cuts.add("unroll")
        extra = sorted(found.keys() - set(allowed.states))
        kinds = self._kinds(test, extra) if extra else []
        picture = partial(self._picture, built, machine)
        return CompilerReport(
            allowed.file,
            allowed.name,
            allowed.model,
            self.command,
            isa=built.program.isa.name,
            isa_model=built.program.facts.model,
            states=tuple(sorted(found)),
            breaches=tuple(
                Breach(each, kind, picture(found[each])) for each, kind in zip(extra, kinds, strict=True)
            ),
            code=tuple(tuple(built.listing(index)) for index in range(len(program.threads))),
            why_incomplete=replace(allowed, cuts=tuple(sorted(cuts))).why_incomplete,
        )

    def _final_states(self, program: Program, machine: Axiomatic) -> tuple[list[FinalState], Budget]:
        """Unoptimised code keeps all on its stack, and calls helpers. That is for the incremental search."""
        bounds, search = self.source.bounds, machine.final_states
        if not only_in_axiomatic(program):
            with suppress(OutsideModel):
                search = Incremental(program).final_states
        states, budget = list[FinalState](), Budget(bounds)
        with suppress(Exhausted):
            states += search(budget)
        return states, budget

    def _kinds(self, test: _Defined, states: Sequence[str]) -> list[Kind]:
        """An outcome is load buffering if RC11 forbids it by no other rule than `acyclic po | rf`."""
        strict, loose = (self._under(model, test.program) for model in (_rc11(), _rc11("load-buffering")))
        cuts = {*test.allowed.cuts, *strict.cuts, *loose.cuts} - {"unroll"}
        if cuts or OTHER_VALUES in test.allowed.flags:
            return ["undecided"] * len(states)
        buffering = set(loose.states) - set(strict.states)
        return ["load-buffering" if state in buffering else "fault" for state in states]

    def _picture(self, built: Built, machine: Axiomatic, state: FinalState) -> Graph | None:
        """Of an execution with few events, in which updates have not had to try again."""
        executions = []
        with suppress(Exhausted):
            for candidate in islice(
                machine.candidates(state.__eq__, budget=Budget(self.source.bounds)), _TRIED
            ):
                executions.append(candidate.execution)
        if not executions:
            return None
        return draw(*built.in_source_terms(min(executions, key=lambda each: len(each.events))))


@lru_cache(4)
def _compiler(job: CompilerJob) -> Compiler:
    return Compiler(job.command, job.source.prepare()[0])
