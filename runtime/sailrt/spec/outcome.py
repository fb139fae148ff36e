"""A paused instruction as a persistent value (Pulte 2018, 2.1).

A generator runs once, but a concurrency model resumes one state many times and hashes it. So the states
form a tree whose edges are answers. An edge is memoised, and a second answer replays the path to its node.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any

from sailrt.effects import Effect, M
from sailrt.errors import Thrown

__all__ = ["Done", "Forest", "Outcome", "Raised"]


@dataclass(frozen=True, slots=True)
class Done(Effect):
    """The computation has ended. Nothing answers it."""

    value: Any = None


@dataclass(frozen=True, slots=True)
class Raised(Effect):
    """The computation has ended with this Sail exception. Nothing answers it."""

    exception: Any


class Outcome:
    """Waits for the answer to `effect`. Two are equal if the same answers led to them from the same start."""

    __slots__ = ("_answer", "_children", "_forest", "_generator", "_hash", "_parent", "done", "effect")

    effect: Effect
    done: bool
    """Whether `effect` is `Done` or `Raised`."""

    def __init__(self, forest: Forest, parent: Outcome | None, answer: Hashable, generator: M[Any]) -> None:
        """At a root, `answer` is the argument of the forest's function."""
        self._forest, self._parent, self._answer = forest, parent, answer
        self._hash: int = hash((parent._hash if parent else 0, answer))
        self._children: dict[Hashable, Outcome] = {}
        self._generator: M[Any] | None = None
        try:
            self.effect = generator.send(answer if parent else None)
            self._generator = generator
        except StopIteration as stop:
            self.effect = Done(stop.value)
        except Thrown as thrown:
            self.effect = Raised(thrown.value)
        self.done = self._generator is None

    def resume(self, answer: Hashable = None) -> Outcome:
        """What follows from this answer. This outcome stays as it is."""
        return self._children.get(answer) or self._grow(answer)

    @property
    def answers(self) -> list[Hashable]:
        """Those that led here from the start."""
        return self._path()[1:]

    def _grow(self, answer: Hashable) -> Outcome:
        if self.done:
            raise ValueError(f"nothing follows {self.effect}")
        generator, self._generator = self._generator or self._replay(), None
        child = Outcome(self._forest, self, answer, generator)
        self._forest.remember(self._children, answer, child)
        return child

    def _replay(self) -> M[Any]:
        argument, *answers = self._path()
        generator = self._forest.function(argument)
        for answer in (None, *answers):
            generator.send(answer)
        return generator

    def _path(self) -> list[Hashable]:
        path = []
        node: Outcome | None = self
        while node:
            path.append(node._answer)
            node = node._parent
        return path[::-1]

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        # One path has two nodes only if the cache was emptied between them.
        return self is other or (
            isinstance(other, Outcome)
            and self._hash == other._hash
            and self._forest is other._forest
            and self._path() == other._path()
        )

    def __copy__(self) -> Outcome:
        return self

    def __deepcopy__(self, _memo: object) -> Outcome:
        return self

    def __repr__(self) -> str:
        return f"Outcome({self.effect})"


class Forest:
    """The outcomes of one monadic function. It remembers at most `capacity` edges, and then starts afresh."""

    def __init__(self, function: Callable[[Any], M[Any]], capacity: int = 1 << 16) -> None:
        self.function = function
        self._capacity = capacity
        self._roots: dict[Hashable, Outcome] = {}
        self._table_of_each_edge: list[dict[Hashable, Outcome]] = []

    def start(self, argument: Hashable) -> Outcome:
        root = self._roots.get(argument)
        if root is None:
            root = Outcome(self, None, argument, self.function(argument))
            self.remember(self._roots, argument, root)
        return root

    def remember(self, table: dict[Hashable, Outcome], answer: Hashable, outcome: Outcome) -> None:
        if len(self._table_of_each_edge) >= self._capacity:
            while self._table_of_each_edge:
                self._table_of_each_edge.pop().clear()
        table[answer] = outcome
        self._table_of_each_edge.append(table)
