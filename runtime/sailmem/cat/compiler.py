"""Turn a model's graph into Python, in two stages.

    acyclic (po & loc) | rf as coherent

becomes

    def stage(universe, inputs):          # Once for a set of events.
        v0 = inputs["po"] & inputs["loc"]
        def allows(rf, co, fr):           # For each candidate.
            v1 = v0 | rf
            if closure(v1) & identity: return False
            return True
        return allows
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from sailmem.cat.graph import CHOSEN, Check, Node, Recursion, unnamed
from sailmem.cat.relations import Universe

Stage: TypeAlias = Callable[[Universe, Mapping[str, int]], Callable[[int, int, int], Any]]

_FROM_UNIVERSE = (
    "events",
    "all_pairs",
    "column",
    "identity",
    "leaving",
    "sequence",
    "closure",
    "inverse",
    "domain",
    "range",
)
_TEMPLATES = {
    "empty": "0",
    "&": "{} & {}",
    "\\": "{} & ~{}",
    "*": "leaving({}) & column * {}",
    "[": "identity & column * {}",
    "+": "closure({})",
    "^-1": "inverse({})",
    "domain": "domain({})",
    "range": "range({})",
}
_FAILURES = {"acyclic": "closure({}) & identity", "irreflexive": "{} & identity", "empty": "{}"}


def compile_checks(checks: Iterable[Check]) -> Stage:
    """The second stage gives whether a candidate passes them all."""
    writer = _Writer()
    for check in checks:
        failure = _FAILURES[check.test].format(writer.value(check.node))
        writer.varying.append(f"if {'not ' * check.negated}({failure}): return False")
    return writer.finish("True")


def compile_values(nodes: Sequence[Node]) -> Stage:
    """The second stage gives the value of each."""
    writer = _Writer()
    return writer.finish(f"[{', '.join([writer.value(node) for node in nodes])}]")


class _Writer:
    def __init__(self) -> None:
        self.fixed: list[str] = []
        self.varying: list[str] = []
        self._variables: dict[Node, str] = {}
        self._loops: list[tuple[Recursion, list[str]]] = []
        """The recursions that are being written, the outermost first, each with the lines of its loop."""
        self._count = 0

    def finish(self, result: str) -> Stage:
        second = [f"def second({', '.join(CHOSEN)}):", *_indented([*self.varying, f"return {result}"])]
        first = [
            *(f"{name} = universe.{name}" for name in _FROM_UNIVERSE),
            *self.fixed,
            *second,
            "return second",
        ]
        # Nothing of the user's text is in the source but the names of inputs, and those as literals.
        namespace: dict[str, Stage] = {}
        exec("\n".join(["def stage(universe, inputs):", *_indented(first)]), namespace)
        return namespace["stage"]

    def value(self, node: Node) -> str:
        node = unnamed(node)
        if node.operator == "input" and node.name in CHOSEN:
            return node.name
        if node not in self._variables:
            if node.recursion:
                self._solve(node.recursion)
            else:
                expression = self._expression(node)
                self._lines(node).append(f"{self._name(node)} = {expression}")
        return self._variables[node]

    def _name(self, node: Node) -> str:
        self._variables[node] = self._fresh()
        return self._variables[node]

    def _fresh(self) -> str:
        self._count += 1
        return f"v{self._count}"

    def _lines(self, node: Node) -> list[str]:
        """The outermost place in which all that the node needs is known."""
        for recursion, lines in reversed(self._loops):
            if not node.unknowns.isdisjoint(recursion.unknowns):
                return lines
        return self.varying if node.varies else self.fixed

    def _expression(self, node: Node) -> str:
        if node.operator == ";":
            first, second = map(unnamed, node.operands)
            if first.operator == "[":
                return f"{self.value(second)} & leaving({self.value(first.operands[0])})"
            if second.operator == "[":
                return f"{self.value(first)} & column * {self.value(second.operands[0])}"
            return "{0} and {1} and sequence({0}, {1})".format(self.value(first), self.value(second))
        operands = [self.value(operand) for operand in node.operands]
        match node.operator:
            case "input":
                return {"id": "identity", "_": "events"}.get(node.name, f"inputs[{node.name!r}]")
            case "|":
                return " | ".join(operands)
            case "~":
                return f"{'events' if node.sort == 'set' else 'all_pairs'} ^ {operands[0]}"
        return _TEMPLATES[node.operator].format(*operands)

    def _solve(self, recursion: Recursion) -> None:
        """Iterates, and remembers the solution: most candidates give a recursion the same inputs."""
        unknowns = [self._name(unknown) for unknown in recursion.unknowns]
        inputs = [self.value(node) for node in _inputs(recursion) if node.varies or node.unknowns]
        loop: list[str] = []
        self._loops.append((recursion, loop))
        for unknown, body in zip(unknowns, recursion.bodies, strict=True):
            value = self.value(body)
            loop.append(f"{unknown} = {value}")
        self._loops.pop()
        self._variables.update(zip(recursion.solutions, unknowns, strict=True))
        memory, before, state, key = self._fresh(), self._fresh(), f"({', '.join(unknowns)},)", self._fresh()
        self.fixed.append(f"{memory} = {{}}")
        iteration = [f"{before} = {state}", *loop]
        search = [
            f"{before}, {state} = None, {(0,) * len(unknowns)}",
            f"while {before} != {state}:",
            *_indented(iteration),
        ]
        self._lines(recursion.solutions[0]).extend(
            [
                f"{key} = ({''.join(f'{each}, ' for each in inputs)})",
                f"if {key} not in {memory}:",
                *_indented(
                    [*search, f"if len({memory}) > 4096: {memory}.clear()", f"{memory}[{key}] = {state}"]
                ),
                f"{state} = {memory}[{key}]",
            ]
        )


def _inputs(recursion: Recursion) -> list[Node]:
    """The largest parts of its bodies that stay the same while it is iterated."""
    inner, pending = set(recursion.unknowns), list(recursion.bodies)
    seen: dict[Node, bool] = {}
    while pending:
        node = pending.pop()
        if node not in seen:
            seen[node] = node.unknowns.isdisjoint(inner)
            if not seen[node] and node.operator == "solution" and node.recursion:
                inner.update(node.recursion.unknowns)
                pending += node.recursion.bodies
            elif not seen[node]:
                pending += node.operands
    return [node for node, is_input in seen.items() if is_input]


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]
