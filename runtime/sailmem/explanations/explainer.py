"""Find a witness of an outcome, or the cycles that forbid it."""

from __future__ import annotations

import heapq
from contextlib import suppress
from dataclasses import replace
from functools import partial
from os import PathLike

from sailmem.cat import Cat, Edge, Violation
from sailmem.core.bounds import Bounds, Budget, Exhausted
from sailmem.core.condition import FinalState
from sailmem.core.errors import CatError, OutsideModel
from sailmem.core.execution import Execution
from sailmem.core.program import Program
from sailmem.core.protocol import Accounting, Exhaustive, Justified, Listing, Operational, Witnessing
from sailmem.core.source_program import AnyProgram
from sailmem.core.turns import has_loop
from sailmem.explanations.explanation import Explanation
from sailmem.explanations.pictures import Graph, draw
from sailmem.inputs.languages import load_any, read_test
from sailmem.inputs.litmus import Test
from sailmem.inputs.litmus.states import StateParser
from sailmem.models import DEFAULT_MODELS, Model, find_model
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.axiomatic.candidate import Candidate
from sailmem.models.axiomatic.model import standard_cat
from sailmem.searches.results import Outside
from sailmem.searches.runner import run
from sailmem.searches.traces import SavedTrace
from sailmem.searches.walks import replay, witness
from sailrt import Isa

__all__ = ["explain"]

_TRIAL, _LONG_TRIAL = Bounds(states=300), Bounds(states=20_000)
"""How far a default model must get in a test to be chosen for it."""
_SIDE_SEARCH = Bounds(states=200_000)
"""For what only adds to an answer that is already known."""
_MOST_PAIRS = 200_000
"""Of events, over all the forbidden candidates whose cycles are compared."""


def explain(
    test: AnyProgram | Test | str | PathLike[str],
    model: Model | str | None = None,
    *,
    outcome: str | None = None,
    bounds: Bounds | None = None,
    isa: Isa | None = None,
    most: int = 1,
) -> Explanation:
    """Explains the outcome that the test asks about: what `exists` names, or what `forall` rules out.

    `outcome` asks about another, as in `"0:x5=1 /\\ x=2"`. `most` is how many forbidden candidates to draw.
    Raises `OutsideModel` if the model does not cover the test.
    """
    bounds = bounds or Bounds()
    program = _program(test, outcome, isa, bounds)
    model = model or _default_model(program)
    result = run(program, model, bounds=bounds)
    if isinstance(result, Outside):
        raise OutsideModel(result.error)
    chosen = model if isinstance(model, Model) else find_model(model or result.model)
    is_counter = program.condition.quantifier == "forall"
    asked = "not " * is_counter + result.condition.partition(" ")[2]
    answer = partial(Explanation, program.test, result.model, asked)
    with chosen.blamed():
        instance = chosen.build(program)
        is_allowed = result.satisfying != (len(result.states) if is_counter else 0)
        found = answer("allowed" if is_allowed else "forbidden" if result.complete else "undecided")
        side_search = replace(_SIDE_SEARCH, seconds=bounds.seconds, values=bounds.values)
        if isinstance(instance, Accounting):
            found = _extended(found, *_account(program, instance, is_allowed, most, Budget(bounds)))
        elif is_allowed:
            found = _extended(_allowed(found, program, instance, Budget(bounds)), _listing(instance, bounds))
        else:
            remarks, graphs = _forbidden(program, instance, most, side_search)
            found = _extended(found, remarks + _listing(instance, bounds), graphs)
        if result.undefined:
            found = _extended(found, *_undefined(program, instance, result.undefined, Budget(side_search)))
    if found.verdict == "undecided":
        return replace(found, remarks=(f"It was not found, but {result.why_incomplete}.", *found.remarks))
    return found


def _extended(answer: Explanation, remarks: tuple[str, ...], graphs: tuple[Graph, ...] = ()) -> Explanation:
    return replace(answer, remarks=answer.remarks + remarks, graphs=answer.graphs + graphs)


def _default_model(program: AnyProgram) -> Model | None:
    """A model of the hardware has the more telling traces, unless loops make it slow."""
    model = default_operational(program)
    if model and isinstance(program, Program) and has_loop(program):
        trial = run(program, model, bounds=_LONG_TRIAL)
        if isinstance(trial, Outside) or "states" in trial.cuts:
            return find_model("incremental")
    return model


def default_operational(program: AnyProgram) -> Model | None:
    """The first model of the architecture that covers the test and has traces."""
    for model in map(find_model, DEFAULT_MODELS):
        with suppress(OutsideModel):
            is_operational = isinstance(model.build(program), Operational)
            if is_operational and not isinstance(run(program, model, bounds=_TRIAL), Outside):
                return model
    return None


def _program(
    test: AnyProgram | Test | str | PathLike[str], outcome: str | None, isa: Isa | None, bounds: Bounds
) -> AnyProgram:
    if isinstance(test, AnyProgram):
        isa = test.isa if isinstance(test, Program) else None
        return (
            test
            if outcome is None
            else _program(test.test, outcome, isa, replace(bounds, unroll=test.unroll))
        )
    test = test if isinstance(test, Test) else read_test(test)
    if outcome is not None:
        # A state, as `sailc litmus` prints it, is a conjunction too.
        text = " /\\ ".join(part for part in outcome.split(";") if part.strip())
        final = StateParser("the outcome", f"exists ({text})", 1).final()
        test = replace(test, quantifier="exists", condition=final.condition)
    return load_any(test, isa, bounds.unroll)


def _account(
    program: AnyProgram, model: Accounting, is_allowed: bool, most: int, budget: Budget
) -> tuple[tuple[str, ...], tuple[Graph, ...]]:
    try:
        remarks, pictures = model.account(program.condition.is_sought, is_allowed, most, budget)
    except Exhausted:
        return ("The search for a reason reached its bound.",), ()
    return tuple(remarks), tuple(
        draw(program, execution, [Edge(*edge) for edge in cycle], title)
        for title, execution, cycle in pictures
    )


def _listing(model: object, bounds: Bounds) -> tuple[str, ...]:
    with suppress(Exhausted):
        if isinstance(model, Listing):
            return (model.listing(Budget(bounds)),)
    return ()


def _allowed(
    answer: Explanation,
    program: AnyProgram,
    model: Operational | Exhaustive,
    budget: Budget,
) -> Explanation:
    state = execution = saved = None
    remarks = []
    try:
        if isinstance(model, Axiomatic):
            candidate = next(model.candidates(program.condition.is_sought, budget=budget))
            state, execution = candidate.state, _as_drawn(program, candidate)
            remarks.append(f"There is no trace, since {answer.model} is not operational.")
        elif not isinstance(model, Operational):
            remarks.append(f"There is no witness, since {answer.model} gives only final states.")
        elif (trace := witness(model, program.condition.is_sought, budget)) and trace.final is not None:
            state = replay(model, trace.labels).final  # This finds labels that are not distinct.
            saved = SavedTrace(program.test.name, answer.model, program.unroll, tuple(trace.labels))
            if isinstance(model, Witnessing) and state is not None:
                execution = with_dependencies(program, model.execution(trace.steps), state)
            else:
                remarks.append(f"There is no graph, since {answer.model} has no method `execution`.")
    except Exhausted:
        remarks.append("The search for a witness reached its bound.")
    if state is not None:
        remarks.insert(0, f"Final state: {program.condition.show(state)}")
    graphs = (draw(program, execution, title=f"{program.test.name}: allowed"),) if execution else ()
    return replace(answer, remarks=tuple(remarks), graphs=graphs, trace=saved)


def _as_drawn(program: AnyProgram, candidate: Candidate) -> Execution:
    execution, others = candidate.execution, {**candidate.execution.others}
    threads = [event.thread for event in execution.events]
    for name in () if isinstance(program, Program) else program.drawn:
        with suppress(CatError):
            pairs = candidate.relation(name)
            others[name] = frozenset((a, b) for a, b in pairs if threads[a] not in (None, threads[b]))
    return replace(execution, others=others)


def _undefined(
    program: AnyProgram, model: object, checks: tuple[str, ...], budget: Budget
) -> tuple[tuple[str, ...], tuple[Graph, ...]]:
    """An allowed execution, of any outcome, that takes all meaning from the test."""
    causes = " and ".join("has a data race" if name == "Dr" else f"fails `{name}`" for name in checks)
    remarks = (f"The test is undefined, since an allowed execution {causes}. So it may do anything.",)
    with suppress(Exhausted):
        for candidate in model.candidates(budget=budget) if isinstance(model, Axiomatic) else ():
            for name, _, edges in candidate.undefined():
                execution = _as_drawn(program, candidate)
                pair = {name: frozenset([(edges[0].source, edges[-1].target)] if edges else [])}
                execution = replace(execution, others={**execution.others, **pair})
                return remarks, (
                    draw(program, execution, title=f"{program.test.name}: undefined, by `{name}`"),
                )
    return remarks, ()


def with_dependencies(program: AnyProgram, execution: Execution, state: FinalState) -> Execution:
    """An operational model need not know them, and the candidate with the same events does."""
    if "addr" in execution.others:
        return execution
    own = [event for event in execution.events if event.thread is not None]
    with suppress(OutsideModel, Exhausted):
        for candidate in Axiomatic(program).candidates(
            state.__eq__, forbidden=True, budget=Budget(_SIDE_SEARCH)
        ):
            other = candidate.execution
            if [event for event in other.events if event.thread is not None] == own:
                ours = dict(zip(_of_threads(other), _of_threads(execution), strict=True))
                others = {
                    name: frozenset((ours[a], ours[b]) for a, b in edges)
                    for name, edges in other.others.items()
                }
                return replace(execution, others=others)
    return execution


def _of_threads(execution: Execution) -> list[int]:
    return [index for index, event in enumerate(execution.events) if event.thread is not None]


def _forbidden(
    program: AnyProgram, model: Operational | Exhaustive, most: int, bounds: Bounds
) -> tuple[tuple[str, ...], tuple[Graph, ...]]:
    axioms = model if isinstance(model, Axiomatic) else None
    remarks, disagreement = [], "its `axioms` allow it"
    if isinstance(model, Justified):
        axioms = Axiomatic(program, Cat(model.axioms(), "the model's axioms"))
    elif axioms is None:
        axioms = Axiomatic(program)
        cat = f"{standard_cat(program)}.cat"
        remarks.append(f"No trace reaches it. The rules below are those of {cat}.")
        disagreement = f"{cat} allows it, and the model has no method `axioms` to give rules of its own"
    found: list[tuple[Candidate, list[Violation]]] = []
    count, is_sought, pairs = "Of the", program.condition.is_sought, Budget(Bounds(states=_MOST_PAIRS))
    try:
        if any(axioms.candidates(is_sought, budget=Budget(bounds))):
            return (f"No trace reaches it. There is no cycle to show: {disagreement}.",), ()
        for candidate in axioms.candidates(is_sought, forbidden=True, budget=Budget(bounds)):
            found.append((candidate, candidate.violations()))
            pairs.spend(len(candidate.execution.events) ** 2)
    except OutsideModel as reason:
        return (f"No trace reaches it. There is no cycle to show, since {reason}.",), ()
    except Exhausted:
        if not found:
            return ("The search for a candidate execution with this outcome reached its bound.",), ()
        count = "Of the first"
    if not found:
        return (
            "No candidate execution has this outcome: no choice of what each read sees gives these values.",
        ), ()
    if len(found) > 1:
        shown = (
            "all are"
            if most >= len(found)
            else "the nearest to being allowed " + ("is" if most == 1 else "are")
        )
        remarks.append(
            f"{count} {len(found)} candidate executions with this outcome, each breaks a rule; {shown} shown."
        )
    nearest = heapq.nsmallest(most, found, key=lambda each: (len(each[1]), len(_shortest(each[1]).edges)))
    return tuple(remarks), tuple(
        _cycle(program, candidate, _shortest(violations)) for candidate, violations in nearest
    )


def _shortest(violations: list[Violation]) -> Violation:
    return min(violations, key=lambda each: (not each.edges, len(each.edges)))


def _cycle(program: AnyProgram, candidate: Candidate, violation: Violation) -> Graph:
    what = {"acyclic": "a cycle in", "irreflexive": "a cycle in", "empty": "a pair in"}.get(
        violation.test, "it fails"
    )
    return draw(
        program,
        candidate.execution,
        violation.edges,
        f"{program.test.name}: forbidden, {what} `{violation.check}`",
    )
