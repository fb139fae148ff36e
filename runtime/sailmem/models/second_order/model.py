"""Decide a sentence on a test: z3 gives allowed executions with new final states, until there is none."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple, TypeAlias

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.protocol import Account, Picture
from sailmem.core.stepper import Fault
from sailmem.inputs.c.program import CProgram
from sailmem.models.axiomatic.shapes import Path
from sailmem.models.event_structures import FEATURES, EventStructure
from sailmem.models.second_order.accounts import described
from sailmem.models.second_order.logic import TRUE, Formula, Relation, empty, every, some, unknown
from sailmem.models.second_order.solver import Answer, Question, Solver
from sailmem.models.second_order.vocabulary import Structure

MOST_EVENTS = 500

Allows: TypeAlias = Callable[[Structure, Relation], Formula]


@dataclass(frozen=True)
class Sentence:
    """What `--model` takes."""

    languages = ("C",)

    allows: Allows
    covers: Collection[str]
    is_coherent: bool

    def __call__(self, program: CProgram) -> SecondOrder:
        return SecondOrder(program, self)


def sentence(*, covers: Collection[str] = (), is_coherent: bool = False) -> Callable[[Allows], Sentence]:
    """Makes a model of a function. It refuses a test with any of `FEATURES` that `covers` does not name.

    That each location alone `is_coherent`, with atomic updates, narrows the search for values left out.
    """
    if unknown_features := sorted(set(covers) - FEATURES.keys()):
        raise ValueError(f"there is no feature `{unknown_features[0]}`; there are {', '.join(FEATURES)}")
    return lambda allows: Sentence(allows, covers, is_coherent)


class SecondOrder:
    def __init__(self, program: CProgram, model: Sentence) -> None:
        self._program, self._sentence = program, model

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        problem = _Problem(self._program, self._sentence, budget)
        yield from (solution.state for solution in problem.solutions(problem.allowed))
        problem.source.note_omissions(self._sentence.is_coherent, budget)

    def account(
        self, wanted: Callable[[FinalState], bool], allowed: bool, most: int, budget: Budget
    ) -> Account:
        problem = _Problem(self._program, self._sentence, budget)
        solutions = chain(problem.solutions(problem.allowed), problem.solutions(problem.ending("finished")))
        found = next((each for each in solutions if wanted(each.state)), None)
        if found is None:
            return Account(
                ["No execution of the event structure has this outcome.", problem.source.listing()]
            )
        remarks, execution = described(problem.structure, found.answer, problem.execution, allowed)
        state = [f"Final state: {self._program.condition.show(found.state)}"] * allowed
        title = f"{self._program.test.name}: {'allowed' if allowed else 'forbidden'}"
        return Account([*state, *remarks, problem.source.listing()], [Picture(title, execution)])


class _Solution(NamedTuple):
    state: FinalState
    answer: Answer


class _Problem:
    def __init__(self, program: CProgram, model: Sentence, budget: Budget) -> None:
        self._program, self.source = program, EventStructure(program, MOST_EVENTS, budget)
        self.source.refuse(FEATURES.keys() - model.covers)
        self._solver = Solver(budget)
        self.structure = structure = Structure(self.source, self._solver)
        self.execution = unknown(structure.events)
        self._ends: list[dict[Path, Formula]] = [
            {
                path: self.execution(offset + events[-1]) if events else TRUE
                for path, events in tree.paths.items()
            }
            for tree, offset in zip(self.source.trees, structure.offsets, strict=True)
        ]
        """For each thread: that the execution takes each of its paths."""
        self.allowed = model.allows(structure, self.execution)
        if not isinstance(self.allowed, Formula):
            raise TypeError(f"the sentence gave {self.allowed!r:.60}, and not a formula")
        outer = (self.execution, structure.last, *structure.chosen.values())
        if any(self._solver.has_seen(each) for relation in outer for each in relation.rows.values()):
            raise TypeError("the step of a closure may speak of no unknown but its own two sets")

    def ending(self, *endings: str) -> Formula:
        return every(
            some(end for path, end in ends.items() if _ending(path) in endings) for ends in self._ends
        )

    def _is_whole(self) -> Formula:
        """Equation 2. Each observed location has one last write, which its thread does not overwrite."""
        s, execution = self.structure, self.execution
        rivals = (s.same_location - s.identity).among(s.writes)
        return every(
            [
                s.valid(execution),
                s.initial <= execution,
                self.ending("finished", "fault"),
                s.last <= execution,
                Relation.of(1, s.last) <= s.last @ s.same_location,
                empty(rivals.among(s.last)),
                empty(s.last @ (rivals & s.order) & execution),
            ]
        )

    def solutions(self, allowed: Formula) -> Iterator[_Solution]:
        """One for each final state."""
        s, question = self.structure, Question(self._solver, self._is_whole() & allowed)
        while answer := question.answer():
            paths = [next(path for path, end in ends.items() if answer.holds(end)) for ends in self._ends]
            for thread, path in enumerate(paths):
                if isinstance(path.shape.ending, Fault):
                    raise self.source.error(thread, path.shape.ending)
            last = {s.labels[write][1:3] for (write,) in answer.value(s.last)}
            yield _Solution(self._state(paths, dict(last)), answer)
            alike = [
                some(end for path, end in ends.items() if path.registers == taken.registers)
                for ends, taken in zip(self._ends, paths, strict=True)
            ]
            alike += [
                some(s.last(write) for (write,) in s.last if s.labels[write][1:3] == each) for each in last
            ]
            question.add(~every([self.ending("finished"), *alike]))

    def _state(self, paths: list[Path], memory: dict[int, int]) -> FinalState:
        names = self._program.observed
        return self._program.observe(
            lambda thread, name: paths[thread].registers[names[thread].index(name)],
            lambda address, _: memory[address],
        )


def _ending(path: Path) -> str:
    return "fault" if isinstance(path.shape.ending, Fault) else path.shape.ending
