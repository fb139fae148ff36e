"""Step through an operational model by hand."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from sailmem.core.bounds import Bound, Bounds, Budget, Exhausted
from sailmem.core.condition import FinalState
from sailmem.core.errors import ModelError, TraceError
from sailmem.core.program import Program
from sailmem.core.protocol import (
    CUT,
    Exhaustive,
    Guiding,
    InstructionView,
    Operational,
    Sketching,
    Transition,
    Witnessing,
)
from sailmem.explanations.explainer import default_operational, with_dependencies
from sailmem.explanations.pictures import Graph, draw
from sailmem.models import Model, find_model
from sailmem.searches.traces import SavedTrace
from sailmem.searches.walks import enabled, replay, search, witness

__all__ = ["Explorer"]

_MOST_EAGER_STEPS = 10_000
_AT_BREAKPOINT: FinalState = (0,)
"""Told from a true final state by its identity."""


@dataclass(frozen=True)
class _Continuation:
    """The model from a state on, with some states made final."""

    model: Operational
    start: Hashable
    stops: Callable[[Hashable], bool]

    def initial_state(self) -> Hashable:
        return self.start

    def transitions(self, state: Any, /) -> Iterable[Transition]:
        return self.model.transitions(state)

    def final_state(self, state: Any, /) -> FinalState | None:
        return _AT_BREAKPOINT if state != self.start and self.stops(state) else self.model.final_state(state)


class Explorer:
    """A place in a model's transition system, and the way that led there."""

    def __init__(
        self,
        program: Program,
        model: Model | str | None = None,
        bounds: Bounds | None = None,
        setting: Mapping[str, Any] | None = None,
    ) -> None:
        """`bounds` limit each search. `setting` goes into the traces that it saves."""
        self.program, self._bounds, self._setting = program, bounds or Bounds(), setting
        chosen = find_model(model) if isinstance(model, str) else model or default_operational(program)
        if chosen is None and program.facts.stepped_by:
            chosen = find_model(program.facts.stepped_by)
        if chosen is None:
            raise ModelError(
                f"no operational model of {program.isa.name} covers this test; name one, such as `gam-sc`"
            )
        self.model = chosen
        self._instance = self.model.operational(program)
        with self.model.blamed():
            self._start = self._instance.initial_state()
        self.steps: list[Transition] = []

    @property
    def state(self) -> Hashable:
        return self.steps[-1].state if self.steps else self._start

    @property
    def is_cut(self) -> bool:
        return self.state is CUT

    def final(self) -> FinalState | None:
        with self.model.blamed():
            return None if self.is_cut else self._instance.final_state(self.state)

    def transitions(self) -> dict[str, Transition]:
        with self.model.blamed():
            return enabled(self._instance, self.state)

    def take(self, label: str) -> None:
        if (transition := self.transitions().get(label)) is None:
            raise TraceError(f"step {len(self.steps) + 1}, `{label}`, is not enabled")
        self.steps.append(transition)

    def undo(self, count: int = 1) -> None:
        del self.steps[max(0, len(self.steps) - count) :]

    def take_eager(self) -> None:
        for _ in range(_MOST_EAGER_STEPS):
            with self.model.blamed():
                over = self.is_cut or self._instance.final_state(self.state) is not None
                transitions = () if over else self._instance.transitions(self.state)
                if (eager := next((each for each in transitions if each.eager), None)) is None:
                    return
            self.steps.append(eager)
        raise ModelError(f"the eager transitions of {self.model.name} do not end")

    def run_to(self, breakpoints: Sequence[str]) -> bool:
        """Goes on until a transition whose label holds one of the texts is enabled. Stays if none ever is."""

        def stops(state: Hashable) -> bool:
            return any(text in label for label in enabled(self._instance, state) for text in breakpoints)

        rest = _Continuation(self._instance, self.state, stops)
        return self._search(rest, lambda final: final is _AT_BREAKPOINT, self.steps)

    def finish(self, wanted: Callable[[FinalState], bool] = lambda _: True) -> bool:
        """Goes on to a wanted final state. Stays if there is none."""
        if isinstance(self._instance, Guiding) and all(step.eager for step in self.steps):
            return self._search(self._instance, wanted, [])  # No choice has been made that it could undo.
        return self._search(_Continuation(self._instance, self.state, lambda _: False), wanted, self.steps)

    def outcomes(self) -> tuple[dict[str, FinalState], set[Bound]]:
        """All that the test has, wherever the explorer stands, by their text; and the bounds met."""
        budget, model, condition = Budget(self._bounds), self._instance, self.program.condition
        found: set[FinalState] = set()
        with suppress(Exhausted), self.model.blamed():
            for state in (
                model.final_states(budget) if isinstance(model, Exhaustive) else search(model, budget)
            ):
                found.add(state)
        return {
            condition.show(state): state for state in sorted(found) if condition.keeps(state)
        }, budget.cuts

    def reach(self, outcome: str) -> bool:
        """Goes to one of `outcomes`: from here if it can, or else from the start. Stays if neither can."""
        condition, steps = self.program.condition, self.steps

        def is_it(state: FinalState) -> bool:
            return condition.keeps(state) and condition.show(state) == outcome

        if self.finish(is_it):
            return True
        self.steps = []
        try:
            return self.finish(is_it)
        finally:
            self.steps = self.steps or steps

    def _search(
        self, model: Operational, wanted: Callable[[FinalState], bool], kept: list[Transition]
    ) -> bool:
        """The model starts after the steps that are kept."""
        if self.is_cut:
            return False
        try:
            with self.model.blamed():
                found = witness(model, wanted, Budget(self._bounds))
        except Exhausted:
            raise TraceError("the search reached its bound before it found a way") from None
        self.steps = [*kept, *found.steps] if found else self.steps
        return found is not None

    def trace(self) -> SavedTrace:
        labels = tuple(str(step.label) for step in self.steps)
        return SavedTrace(self.program.test.name, self.model.name, self.program.unroll, labels, self._setting)

    def replay(self, trace: SavedTrace) -> None:
        """Stays where it is unless every step fits."""
        try:
            with self.model.blamed():
                self.steps = list(replay(self._instance, trace.steps).steps)
        except TraceError as error:
            ours = SavedTrace(self.program.test.name, self.model.name, self.program.unroll, trace.steps)
            origin = f"\nit is a trace of {trace.test} under {trace.model}, unrolled {trace.unroll} times"
            raise TraceError(f"{error}{origin * (trace != ours)}") from None

    def describe(self) -> tuple[list[InstructionView], list[str]]:
        """The instructions and the storage, as far as the model tells of them."""
        if self.is_cut:
            return [], []
        views, storage = self._told("instructions"), list(map(str, self._told("storage")))
        for view in views:
            if not isinstance(view, InstructionView) or view.thread not in range(len(self.program.threads)):
                raise ModelError(
                    f"`instructions` of {self.model.name} gave {view!r:.60}, which is no instruction"
                )
        return views, storage

    def _told(self, method: str) -> list[Any]:
        if not hasattr(self._instance, method):
            return []
        with self.model.blamed():
            told = getattr(self._instance, method)(self.state)
            return told.splitlines() if isinstance(told, str) else list(told)

    def graph(self) -> Graph | None:
        """Of the execution, once it is over."""
        if (final := self.final()) is None or not isinstance(self._instance, Witnessing):
            return None
        with self.model.blamed():
            execution = self._instance.execution(self.steps)
        return draw(self.program, with_dependencies(self.program, execution, final))

    def graph_so_far(self) -> Graph | None:
        """The same before it is over, if the model can tell and something has happened."""
        if self.final() is not None or self.is_cut or not isinstance(self._instance, Sketching):
            return self.graph()
        with self.model.blamed():
            execution = self._instance.execution_so_far(self.steps)
        return graph if (graph := draw(self.program, execution)).nodes else None
