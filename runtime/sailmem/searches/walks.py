"""What every operational model gets: exhaustive search, witnesses, random sampling and replay."""

from __future__ import annotations

import random
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.errors import ModelError, TraceError
from sailmem.core.protocol import CUT, Guiding, Operational, Transition

__all__ = ["Trace", "enabled", "replay", "sample", "search", "witness"]


class Trace(NamedTuple):
    steps: tuple[Transition, ...]
    state: Hashable
    """Where the steps lead."""
    final: FinalState | None

    @property
    def labels(self) -> list[str]:
        """What `replay` takes."""
        return [str(step.label) for step in self.steps]


def search(model: Operational, budget: Budget | None = None) -> Iterator[FinalState]:
    """Every final state, some more than once. No state is expanded twice."""
    return (
        trace.final for trace in _walk(model, budget or Budget(), lambda _: None) if trace.final is not None
    )


def witness(
    model: Operational, wanted: Callable[[FinalState], bool], budget: Budget | None = None
) -> Trace | None:
    """A trace to a wanted final state, if there is one."""
    if isinstance(model, Guiding):
        if (steps := model.steps_to(wanted, budget or Budget())) is None:
            return None
        state = steps[-1].state if steps else model.initial_state()
        return Trace(tuple(steps), state, model.final_state(state))
    traces = _walk(model, budget or Budget(), list.reverse)
    return next((trace for trace in traces if trace.final is not None and wanted(trace.final)), None)


def sample(model: Operational, count: int, seed: int = 0, budget: Budget | None = None) -> Iterator[Trace]:
    """`count` random finished traces. A walk backs out of a dead end, and tries another way."""
    budget = budget or Budget()
    budget.cuts.add("sampling")
    chance = random.Random(seed)
    for _ in range(count):
        if (trace := next(_walk(model, budget, chance.shuffle), None)) is None:
            return
        yield trace


def _walk(model: Operational, budget: Budget, arrange: Callable[[list[Transition]], None]) -> Iterator[Trace]:
    """The finished traces. Of a state's transitions, the last after `arrange` goes first."""
    seen: set[Hashable] = set()
    steps: list[Transition] = []
    pending = [(0, Transition("", model.initial_state()))]
    while pending:
        depth, step = pending.pop()
        steps[depth:] = [step]
        if step.state is CUT:
            budget.cut()
        elif _is_new(model, "transitions" if depth else "initial_state", seen, step.state):
            budget.spend()
            if (final := model.final_state(step.state)) is not None:
                yield Trace(tuple(steps[1:]), step.state, final)
                continue
            choices = _needed(model, step.state)
            arrange(choices)
            pending += [(depth + 1, choice) for choice in choices]


def enabled(model: Operational, state: Hashable) -> dict[str, Transition]:
    """All transitions of a state, by label."""
    transitions: dict[str, Transition] = {}
    if state is not CUT and model.final_state(state) is None:
        for transition in _checked(model, state):
            if transitions.setdefault(str(transition.label), transition) is not transition:
                raise _broken(model, "transitions", f"gave two transitions the label `{transition.label}`")
    return transitions


def replay(model: Operational, labels: Sequence[str]) -> Trace:
    state, steps = model.initial_state(), []
    for number, label in enumerate(labels, 1):
        transitions = enabled(model, state)
        if label not in transitions:
            choices = "".join(f"\n    {choice}" for choice in transitions)
            rest = f"these are:{choices}" if choices else "the execution is over"
            raise TraceError(f"step {number} of the trace, `{label}`, is not enabled; {rest}")
        steps.append(transitions[label])
        state = steps[-1].state
    return Trace(tuple(steps), state, None if state is CUT else model.final_state(state))


def _needed(model: Operational, state: Hashable) -> list[Transition]:
    """An eager transition alone, or else all."""
    transitions = []
    for transition in _checked(model, state):
        if transition.eager:
            return [transition]
        transitions.append(transition)
    return transitions


def _checked(model: Operational, state: Hashable) -> Iterator[Transition]:
    transitions: object = model.transitions(state)
    if not isinstance(transitions, Iterable):
        raise _broken(model, "transitions", f"gave {transitions!r:.60}, and not an iterable")
    for transition in transitions:
        if not isinstance(transition, Transition):
            raise _broken(model, "transitions", f"gave {transition!r:.60}, and not a `Transition`")
        yield transition


def _is_new(model: Operational, method: str, seen: set[Hashable], state: Hashable) -> bool:
    count = len(seen)
    try:
        seen.add(state)
    except TypeError as error:
        raise _broken(model, method, f"gave a state that cannot be hashed ({error})") from None
    return len(seen) > count


def _broken(model: Operational, method: str, fault: str) -> ModelError:
    return ModelError(f"`{type(model).__name__}.{method}` {fault}")
