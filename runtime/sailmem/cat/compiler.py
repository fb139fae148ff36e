"""Turn a model's graph into Python, in two stages.

    acyclic (po & loc) | rf as coherent

becomes

    def stage(universe, inputs, spend):   # Once for a set of events.
        v0 = inputs["po"] & inputs["loc"]
        def solutions(rf, co, fr):        # For each candidate.
            v1 = v0 | rf
            if closure(v1) & identity: return
            yield ()
        return solutions

Each `with` over orders is a loop, and a value is computed outside all loops that do not change it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from sailmem.cat.graph import CHOSEN, Check, Node, Recursion, unnamed
from sailmem.cat.relations import Universe


class Judge(NamedTuple):
    """A model's checks, for one set of events. The functions take `rf`, `co` and `fr`."""

    may_allow: Callable[[int, int, int], bool]
    """For a part of a candidate, which lacks some of those edges."""
    solutions: Callable[[int, int, int], Iterator[tuple[int, ...]]]
    """For each way to make the choices and pass the checks: whether each flag is raised, then the outputs."""
    may_raise: tuple[bool, ...]
    """For each flag."""


Stage: TypeAlias = Callable[[Universe, Mapping[str, int], Callable[[], None]], Judge]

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
    "orders",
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


def compile_checks(checks: Sequence[Check], choices: Sequence[Node], outputs: Sequence[Node]) -> Stage:
    writer, flags = _Writer(), [check for check in checks if check.flag]
    for check in checks:
        if check.fails_for_good:
            writer.varying.append(f"if {writer.failure(check)}: return False")
    writer.function("may_allow", "return True")

    for choice in choices:
        writer.choose(choice)
    for check in checks:
        if not check.flag:
            failure, lines = writer.failure(check), writer.lines(check.node, writer.varying)
            lines.append(f"if {failure}: {'return' if lines is writer.varying else 'continue'}")
    results = [*(f"bool({writer.failure(flag)})" for flag in flags), *map(writer.value, outputs)]
    writer.function("solutions", f"yield {_tuple(results)}")

    may_raise = [f"bool({writer.may_fail(flag)})" for flag in flags]
    return writer.stage(f"Judge(may_allow, solutions, {_tuple(may_raise)})")


def compile_values(nodes: Sequence[Node]) -> Stage:
    """Its one solution has the value of each."""
    return compile_checks((), (), nodes)


class _Writer:
    def __init__(self) -> None:
        self.fixed: list[str] = []
        self.varying: list[str] = []
        self._variables: dict[Node, str] = {}
        self._loops: list[tuple[Sequence[Node], list[str]]] = []
        """The choices and recursions that are being written, the outermost first: unknowns, and lines."""
        self._headings: list[str] = []
        """Of the choices' loops."""
        self._count = 0

    def choose(self, choice: Node) -> None:
        operands = ", ".join(map(self.value, choice.operands))
        self._headings.append(f"for {self._name(choice)} in orders({operands}, spend):")
        self._loops.append(([choice], []))

    def function(self, name: str, last: str) -> None:
        """Ends the function of a candidate that is being written. The next shares only its fixed values."""
        body = [last]
        while self._loops:
            body = [self._headings.pop(), *_indented([*self._loops.pop()[1], *body])]
        self.fixed += [f"def {name}({', '.join(CHOSEN)}):", *_indented([*self.varying, *body])]
        self.varying = []
        self._variables = {
            node: variable for node, variable in self._variables.items() if not (node.varies or node.unknowns)
        }

    def stage(self, result: str) -> Stage:
        lines = [*(f"{name} = universe.{name}" for name in _FROM_UNIVERSE), *self.fixed, f"return {result}"]
        # Nothing of the user's text is in the source but the names of inputs, and those as literals.
        stages: dict[str, Stage] = {}
        exec("\n".join(["def stage(universe, inputs, spend):", *_indented(lines)]), {"Judge": Judge}, stages)
        return stages["stage"]

    def failure(self, check: Check) -> str:
        return f"{'not ' * check.negated}({_FAILURES[check.test].format(self.value(check.node))})"

    def may_fail(self, check: Check) -> str:
        """On any candidate. `fixed \\ varying` is empty if its first part is."""
        node = unnamed(check.node)
        while node.varies and node.operator == "\\" and not check.negated:
            node = unnamed(node.operands[0])
        return "True" if node.varies or node.unknowns else self.failure(replace(check, node=node))

    def value(self, node: Node) -> str:
        node = unnamed(node)
        if node.operator == "input" and node.name in CHOSEN:
            return node.name
        if node not in self._variables:
            if node.recursion:
                self._solve(node.recursion)
            else:
                expression = self._expression(node)
                self.lines(node, self.fixed).append(f"{self._name(node)} = {expression}")
        return self._variables[node]

    def _name(self, node: Node) -> str:
        self._variables[node] = self._fresh()
        return self._variables[node]

    def _fresh(self) -> str:
        self._count += 1
        return f"v{self._count}"

    def lines(self, node: Node, outermost: list[str]) -> list[str]:
        """The outermost place in which all that the node needs is known."""
        for unknowns, lines in reversed(self._loops):
            if not node.unknowns.isdisjoint(unknowns):
                return lines
        return self.varying if node.varies else outermost

    def _expression(self, node: Node) -> str:
        if node.operator == ";":
            first, second = map(unnamed, node.operands)
            if first.operator == "[":
                return f"{self.value(second)} & leaving({self.value(first.operands[0])})"
            if second.operator == "[":
                return f"{self.value(first)} & column * {self.value(second.operands[0])}"
            return "{0} and {1} and sequence({0}, {1})".format(self.value(first), self.value(second))
        if node.operator == "&" and not (guard := node.operands[0]).varies:
            costly = unnamed(node.operands[1])  # Most tests have no `rmw`, and so need no `fre; coe`.
            if costly.operator == ";" and costly.varies and costly not in self._variables:
                return "{0} and {0} & ({1})".format(self.value(guard), self._expression(costly))
        operands = [self.value(operand) for operand in node.operands]
        match node.operator:
            case "input":
                return "identity" if node.name == "id" else f"inputs[{node.name!r}]"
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
        self._loops.append((recursion.unknowns, loop))
        for unknown, body in zip(unknowns, recursion.bodies, strict=True):
            value = self.value(body)
            loop.append(f"{unknown} = {value}")
        self._loops.pop()
        self._variables.update(zip(recursion.solutions, unknowns, strict=True))
        memory, before, state, key = self._fresh(), self._fresh(), _tuple(unknowns), self._fresh()
        self.fixed.append(f"{memory} = {{}}")
        iteration = [f"{before} = {state}", *loop]
        search = [
            f"{before}, {state} = None, {(0,) * len(unknowns)}",
            f"while {before} != {state}:",
            *_indented(iteration),
        ]
        self.lines(recursion.solutions[0], self.fixed).extend(
            [
                f"{key} = {_tuple(inputs)}",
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


def _tuple(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]
