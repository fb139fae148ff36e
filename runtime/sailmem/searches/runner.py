"""Run one test in one model."""

from __future__ import annotations

import re
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from os import PathLike
from typing import NamedTuple

from sailmem.core.bounds import UNDEFINED, Bounds, Budget, Exhausted
from sailmem.core.condition import FinalState
from sailmem.core.errors import ModelError, OutsideModel
from sailmem.core.program import Program
from sailmem.core.protocol import Operational
from sailmem.core.source_program import AnyProgram
from sailmem.core.turns import has_loop
from sailmem.inputs.languages import load_any
from sailmem.inputs.litmus import Test
from sailmem.models import DEFAULT_MODELS, SOURCE_MODELS, Model, find_model
from sailmem.searches.results import NO_EXECUTION, Outside, Result
from sailmem.searches.walks import sample, search
from sailrt import Error, Isa

__all__ = ["Sampling", "run"]

_TRIAL = Bounds(states=5_000, seconds=2)
"""How far a model must get in a test to be recommended for it."""

_HEAD_START, _LONG_HEAD_START = 500, 4_000
"""The states within which `axiomatic` is still the fastest on loops; and worth waiting for its rules."""
_MANY_BRANCHES = 12

_default_model = cache(find_model)


class Sampling(NamedTuple):
    traces: int
    seed: int = 0


def run(
    test: AnyProgram | Test | str | PathLike[str],
    model: Model | str | None = None,
    *,
    bounds: Bounds | None = None,
    sampling: Sampling | None = None,
    isa: Isa | None = None,
) -> Result | Outside:
    """Without `model`, the fastest one that covers the test is used. A `Program` keeps its own `unroll`."""
    bounds = bounds or Bounds()
    program = test if isinstance(test, AnyProgram) else load_any(test, isa, bounds.unroll)
    if model is not None:
        model = find_model(model) if isinstance(model, str) else model
        try:
            return _result(program, model, bounds, sampling)
        except OutsideModel as outside:
            alternative = next(
                (name for name in _fastest_first(program) if name != model.name and _covers(name, program)),
                None,
            )
            return Outside(program.test.file, program.test.name, model.name, str(outside), alternative)
    result = _by_default(program, bounds, sampling)
    if isinstance(result, Result) and isinstance(program, Program):
        return replace(result, warnings=(*result.warnings, *_unlike_herd(program)))
    return result


def _unlike_herd(program: Program) -> Iterator[str]:
    for pattern, how in program.facts.herd.differences.items():
        if any(re.search(pattern, each.text) for thread in program.threads for each in thread.code.values()):
            yield f"{program.test.file}: warning: herd7 may give other states, for there {how}"


def _by_default(program: AnyProgram, bounds: Bounds, sampling: Sampling | None) -> Result | Outside:
    names, refusals, doubts = _fastest_first(program), [], tuple[str, ...]()
    if sampling:
        names.sort(key="incremental".__eq__)  # The traces of a model of the hardware say more.
    elif isinstance(program, Program) and names[0] != "axiomatic":
        doubts = only_in_axiomatic(program)
        most = _LONG_HEAD_START if doubts else _HEAD_START
        trial = replace(bounds, states=min(bounds.states or most, most))
        if "states" not in (result := _result(program, _default_model("axiomatic"), trial, None)).cuts:
            return result
    for default in map(_default_model, names):
        try:
            if sampling is None or isinstance(default.build(program), Operational):
                result = _result(program, default, bounds, sampling)
                return replace(result, warnings=doubts) if doubts and default.name != "axiomatic" else result
        except OutsideModel as outside:
            refusals.append(Outside(program.test.file, program.test.name, default.name, str(outside), None))
    if not refusals:
        raise ModelError("sampling needs an operational model")
    return refusals[-1]


def _fastest_first(program: AnyProgram) -> list[str]:
    """`axiomatic` is the fastest until loops or branches multiply the paths of each thread."""
    if not isinstance(program, Program):
        return [SOURCE_MODELS[program.language][0]]
    branches = sum(
        each.is_branch for thread in program.threads for each in thread.code.values() if each.may_jump
    )
    if has_loop(program) or (branches > _MANY_BRANCHES and not only_in_axiomatic(program)):
        return ["incremental", *DEFAULT_MODELS]
    return sorted(DEFAULT_MODELS, key=lambda name: name != "axiomatic")


def only_in_axiomatic(program: Program) -> tuple[str, ...]:
    """A warning, if a rule of herd7 that the other models lack may add a state here."""
    for instruction in {each for thread in program.threads for each in thread.code.values()}:
        accesses = instruction.footprint.accesses
        properties = {name for access in accesses for name in program.isa.access(access.kind)}
        if "acquire" not in properties and any(access.condition.loaded for access in accesses):
            rule = "lets a failed compare-and-swap write back, for a later load to take early"
            return (f"{program.test.file}: warning: only `axiomatic` {rule}",)
    return ()


def _covers(name: str, program: AnyProgram) -> bool:
    with suppress(Error):
        return bool(_result(program, _default_model(name), _TRIAL, None))
    return False


def _result(program: AnyProgram, model: Model, bounds: Bounds, sampling: Sampling | None) -> Result:
    start, budget, condition = time.thread_time(), Budget(bounds), program.condition
    found: set[FinalState] = set()
    with suppress(Exhausted), model.blamed():
        for state in _final_states(program, model, budget, sampling):
            if type(state) is not tuple or len(state) != len(condition.slots):
                raise ModelError(f"`final_state` of {model.name} gave {state!r:.60}; use `Program.observe`")
            found.add(state)
    if not found and not budget.cuts:
        budget.flags.add(NO_EXECUTION)
    # States that differ only in what `filter` names print alike.
    shown = [index for indices in condition.shown.values() for index in indices]
    distinct = {tuple([state[index] for index in shown]): state for state in found if condition.keeps(state)}
    keys = sorted(distinct)
    if shown and keys and max(map(max, keys)) >= program.memory.code.start:
        keys.sort(key=lambda key: [*map(program.memory.rank, key)])
    states = [distinct[key] for key in keys]
    undefined = {flag: flag.removeprefix(UNDEFINED) for flag in budget.flags if flag.startswith(UNDEFINED)}
    renamed = dict.fromkeys(undefined, UNDEFINED) if isinstance(program, Program) else undefined
    return Result(
        file=program.test.file,
        name=program.test.name,
        model=model.name,
        quantifier=condition.quantifier,
        condition=str(condition),
        states=tuple(map(condition.show, states)),
        satisfying=sum(map(condition.holds, states)),
        cuts=tuple(sorted(budget.cuts)),
        flags=tuple(sorted({renamed.get(flag, flag) for flag in budget.flags})),
        undefined=tuple(sorted(undefined.values())),
        warnings=tuple(budget.warnings),
        values=budget.values,
        seconds=time.thread_time() - start,
        hash=program.test.information.get("Hash"),
    )


def _final_states(
    program: AnyProgram, model: Model, budget: Budget, sampling: Sampling | None
) -> Iterable[object]:
    if sampling:
        return (trace.final for trace in sample(model.operational(program), *sampling, budget))
    instance = model.build(program)
    return instance.final_states(budget) if hasattr(instance, "final_states") else search(instance, budget)
