"""What a memory model must offer. See docs/models.md.

A model is a class whose constructor takes a `Program`. It raises `OutsideModel`, there or later, for a test
that it does not cover. It is `Operational`, or `Exhaustive`, or both; an operational one may also be
`Describing`, `Witnessing` and `Sketching`. There is nothing to inherit from.

A model of source code names its languages, as in `languages = ("C",)`, and is given their `SourceProgram`.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from enum import Enum
from typing import Any, Final, NamedTuple, Protocol, runtime_checkable

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.execution import Execution
from sailrt import Outcome

__all__ = [
    "CUT",
    "Account",
    "Accounting",
    "Describing",
    "Exhaustive",
    "Guiding",
    "InstructionView",
    "Justified",
    "Listing",
    "Operational",
    "Picture",
    "Sketching",
    "Transition",
    "Witnessing",
]


class _Cut(Enum):
    CUT = "CUT"


CUT: Final = _Cut.CUT
"""In place of a transition's state: the execution goes on, but beyond `Program.unroll`."""


class Transition(NamedTuple):
    label: Any
    """Its `str` is for people and for saved traces: the same in every run, and unlike that of the state's
    other transitions. Searches never ask for it, so any cheap object with a `__str__` will do."""
    state: Any
    """Where it leads, or `CUT`."""
    eager: bool = False
    """Taking it at once loses no final state. A search takes the first such one and asks for no more."""


@runtime_checkable
class Operational(Protocol):
    """States are immutable and hashable. One that is not final and has no transitions is a dead end."""

    def initial_state(self) -> Hashable: ...

    def transitions(self, state: Any, /) -> Iterable[Transition]:
        """Always in the same order."""

    def final_state(self, state: Any, /) -> FinalState | None:
        """What `Program.observe` gives, or `None` if the execution is not over."""


@runtime_checkable
class Exhaustive(Protocol):
    def final_states(self, budget: Budget, /) -> Iterable[FinalState]:
        """A search of the model's own, which replaces the generic one. States may repeat."""


@runtime_checkable
class Guiding(Protocol):
    def steps_to(
        self, wanted: Callable[[FinalState], bool], budget: Budget, /
    ) -> Sequence[Transition] | None:
        """A search of the model's own for a trace to a wanted final state, which replaces the generic one."""


class InstructionView(NamedTuple):
    """One instance of an instruction, as an explorer shows it."""

    thread: int
    address: int
    status: str
    """A few words of the model's own: "finished", "waiting for x5"."""
    outcome: Outcome | None = None
    """Where it is paused, unless it has finished."""
    depth: int = 0
    """How far to indent it, where instances form a tree."""
    number: int | None = None
    """The `n` of the labels that start with `P0:n`, whose transitions are shown on it."""


@runtime_checkable
class Describing(Protocol):
    def instructions(self, state: Any, /) -> Iterable[InstructionView]: ...

    def storage(self, state: Any, /) -> Iterable[str]:
        """Lines about the rest of the state: memory, buffers, views."""


@runtime_checkable
class Witnessing(Protocol):
    def execution(self, steps: Sequence[Transition], /) -> Execution:
        """Of the transitions that lead from the initial state to a final one."""


@runtime_checkable
class Sketching(Protocol):
    def execution_so_far(self, steps: Sequence[Transition], /) -> Execution:
        """As `execution`, of transitions that may end anywhere."""


@runtime_checkable
class Justified(Protocol):
    def axioms(self) -> str:
        """The same model in cat, from which `explain` takes the cycle that forbids an outcome."""


@runtime_checkable
class Listing(Protocol):
    def listing(self, budget: Budget, /) -> str:
        """For `explain`: lines on what the model makes of the whole test, such as its event structure."""


class Picture(NamedTuple):
    title: str
    execution: Execution
    """Each of its `others` is drawn, under its own name."""
    cycle: Sequence[tuple[int, int, tuple[str, ...]]] = ()
    """For each edge: its events, and the rules that give it, the most particular last."""


class Account(NamedTuple):
    remarks: Sequence[str]
    pictures: Sequence[Picture] = ()


@runtime_checkable
class Accounting(Protocol):
    def account(
        self, wanted: Callable[[FinalState], bool], allowed: bool, most: int, budget: Budget, /
    ) -> Account:
        """For `explain`: why a wanted state is `allowed`, or why none is, in at most `most` pictures."""
