"""Say why a candidate fails a check: the shortest cycle, with the rules that give each of its edges."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

from sailmem.cat.graph import Check, Node, unnamed
from sailmem.cat.relations import Universe
from sailmem.core.bits import members


class Edge(NamedTuple):
    source: int
    target: int
    rules: tuple[str, ...]
    """The names through which the check reaches it, the most particular last: `ob`, `dob`, `addr`."""


class Violation(NamedTuple):
    check: str
    test: str
    """`acyclic`, `irreflexive` or `empty`, perhaps after `~`."""
    edges: tuple[Edge, ...]
    """A cycle; for `empty`, a path that gives one offending pair. None if the check is negated."""


_Path: TypeAlias = list[Edge]


class Explainer:
    def __init__(self, universe: Universe, values: Mapping[Node, int], built_in: frozenset[Node]) -> None:
        """The rules in `built_in` are not taken apart."""
        self._universe, self._values, self._built_in = universe, values, built_in

    def violation(self, check: Check) -> Violation | None:
        universe, node, value = self._universe, check.node, self._values[check.node]
        offending = universe.closure(value) if check.test == "acyclic" else value
        offending &= -1 if check.test == "empty" else universe.identity
        if bool(offending) == check.negated:
            return None
        if check.negated:
            return Violation(check.name, f"~{check.test}", ())
        if node.sort == "set":
            paths = [[Edge(event, event, (check.name,))] for event in members(value)]
        elif check.test == "acyclic":
            paths = [self._steps(node, *pair, ()) for pair in universe.pairs(offending)]
        else:
            paths = [
                self._path(node if node in self._built_in else unnamed(node), *pair, (), split=True)
                for pair in universe.pairs(offending)
            ]
        shortest = min(paths, key=len)
        return Violation(check.name, check.test, tuple(shortest))

    def _holds(self, node: Node, source: int, target: int) -> bool:
        return bool(self._values[node] >> source * self._universe.size + target & 1)

    def _steps(
        self, node: Node, source: int, target: int, rules: tuple[str, ...], split: bool = False
    ) -> _Path:
        """The shortest way from one event to another by the node's pairs."""
        ways: dict[int, list[tuple[int, int]]] = {}
        pending: deque[tuple[int, list[tuple[int, int]]]] = deque([(source, [])])
        while target not in ways:
            event, way = pending.popleft()
            for following in range(self._universe.size):
                if following not in ways and self._holds(node, event, following):
                    ways[following] = [*way, (event, following)]
                    pending.append((following, ways[following]))
        return [edge for pair in ways[target] for edge in self._path(node, *pair, rules, split)]

    def _path(self, node: Node, source: int, target: int, rules: tuple[str, ...], split: bool) -> _Path:
        """Edges that give this pair of the node. A named sequence stays one edge."""
        match node.operator, node.operands:
            case "input" | "solution", _:
                return [Edge(source, target, (*rules, node.name))]
            case "rule", (operand,):
                if node in self._built_in:
                    return [Edge(source, target, (*rules, node.name))]
                return self._path(operand, source, target, (*rules, node.name), split=False)
            case "|", operands:
                holding = [operand for operand in operands if self._holds(operand, source, target)]
                return min(
                    (self._path(operand, source, target, rules, split) for operand in holding), key=len
                )
            case "+", (operand,):
                return self._steps(operand, source, target, rules, split)
            case "\\", (kept, _) if split or not rules:
                return self._path(kept, source, target, rules, split)
            case "&", operands if split or not rules:
                return max(
                    (self._path(operand, source, target, rules, split) for operand in operands), key=len
                )
            case ";", (first, second) if split or not rules:
                return min(self._splits(first, second, source, target, rules), key=len)
        return [Edge(source, target, rules)]

    def _splits(
        self, first: Node, second: Node, source: int, target: int, rules: tuple[str, ...]
    ) -> Iterator[_Path]:
        for middle in range(self._universe.size):
            if self._holds(first, source, middle) and self._holds(second, middle, target):
                edges = self._path(first, source, middle, rules, True) + self._path(
                    second, middle, target, rules, True
                )
                yield [edge for edge in edges if edge.source != edge.target] or edges[:1]
