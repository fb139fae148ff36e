"""A cat model with its names and functions gone: a graph of operations on sets and relations."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias, get_args

Sort: TypeAlias = Literal["set", "relation"]

CHOSEN = ("rf", "co", "fr")
"""The inputs in which the candidates over one set of events differ."""


@dataclass(eq=False)
class Node:
    """Equal operations share a node."""

    operator: str
    sort: Sort | None
    """`None` if it is empty."""
    operands: tuple[Node, ...] = ()
    name: str = ""
    """Of an `input`, of a `choice` that `with` makes, or of a `rule`, which only names its operand."""
    recursion: Recursion | None = None
    """Of a variable of a `let rec`, which is an `unknown` within it and a `solution` after it."""
    grows: bool = False
    """Whether a further pair in a chosen relation may add to it."""
    shrinks: bool = False
    unknowns: frozenset[Node] = frozenset()
    """The variables of recursions, and the choices, that it is made of."""
    bits: int = 0
    """The value of a `constant`, which only the interpreter has."""

    @property
    def varies(self) -> bool:
        return self.grows or self.shrinks


@dataclass(eq=False)
class Recursion:
    """The least solution of `unknowns = bodies`."""

    unknowns: list[Node] = field(default_factory=list)
    bodies: list[Node] = field(default_factory=list)
    solutions: list[Node] = field(default_factory=list)


@dataclass(frozen=True)
class Check:
    name: str
    test: str
    """`acyclic`, `irreflexive` or `empty`."""
    negated: bool
    node: Node
    flag: str | None = None
    """If it forbids nothing, what is reported of an execution that fails it."""

    @property
    def fails_for_good(self) -> bool:
        """Whether a part of a candidate that fails it shows that the whole does."""
        return self.flag is None and not (self.node.grows if self.negated else self.node.shrinks)


EMPTY: dict[Sort, Node] = {sort: Node("empty", None, name=sort) for sort in get_args(Sort)}
"""Either may stand for the other. They differ only in their complements."""


class Graph:
    """Makes nodes, and simplifies as it does."""

    def __init__(self) -> None:
        self._nodes: dict[tuple[str, str, tuple[Node, ...]], Node] = {}

    def __len__(self) -> int:
        return len(self._nodes)

    def input(self, name: str, sort: Sort) -> Node:
        return self._nodes.setdefault(
            ("input", name, ()), Node("input", sort, name=name, grows=name in CHOSEN)
        )

    def everything(self, sort: Sort) -> Node:
        return self.node("~", sort, EMPTY[sort])

    def node(self, operator: str, sort: Sort | None, *operands: Node, name: str = "") -> Node:
        if (known := self._nodes.get((operator, name, operands))) is not None:
            return known
        positive, negative = (operands[:-1], operands[-1:]) if operator in ("\\", "~") else (operands, ())
        node = self._nodes[operator, name, operands] = Node(operator, sort, operands, name)
        node.grows = any(each.grows for each in positive) or any(each.shrinks for each in negative)
        node.shrinks = any(each.shrinks for each in positive) or any(each.grows for each in negative)
        node.unknowns = frozenset().union(*(operand.unknowns for operand in operands))
        return node

    def strict(self, operator: str, sort: Sort | None, *operands: Node) -> Node:
        """For an operation that gives nothing if any operand is empty."""
        if all(operand.sort for operand in operands):
            return self.node(operator, sort, *operands)
        return EMPTY[sort] if sort else operands[0]

    def difference(self, kept: Node, removed: Node) -> Node:
        """herd7's models compute `fr` and `coe`. Here they become inputs again, which only grow."""
        if not kept.sort or not removed.sort:
            return kept
        left, right = unnamed(kept), unnamed(removed)
        if right.operator == "&" and unnamed(right.operands[0]) is left:
            return self.difference(kept, right.operands[1])
        if left.operator == ";" and right is self.input("id", "relation"):
            back, forth = map(unnamed, left.operands)
            if back.operator == "^-1" and (unnamed(back.operands[0]), forth) == (
                self.input("rf", "relation"),
                self.input("co", "relation"),
            ):
                return self.input("fr", "relation")
        return self.node("\\", kept.sort, kept, removed)

    def choice(self, name: str, *operands: Node) -> Node:
        """One of the orders that `Universe.orders` gives for these operands."""
        node = Node("choice", "relation", operands, name, grows=True, shrinks=True)
        node.unknowns = frozenset([node]).union(*(operand.unknowns for operand in operands))
        return node

    def union(self, *operands: Node) -> Node:
        """The fixed operands are joined first, and so once for all candidates."""
        distinct = [operand for operand in dict.fromkeys(operands) if operand.sort]
        if len(distinct) < 2:
            return distinct[0] if distinct else operands[0]
        fixed = [operand for operand in distinct if not operand.varies and not operand.unknowns]
        if 1 < len(fixed) < len(distinct):
            distinct = [self.union(*fixed), *(operand for operand in distinct if operand not in fixed)]
        return self.node("|", distinct[0].sort, *distinct)

    def sequence(self, *operands: Node) -> Node:
        """Each run of fixed operands is composed first."""
        runs: list[Node] = []
        identity = self.input("id", "relation")
        for operand in [each for each in operands if unnamed(each) is not identity] or [identity]:
            if runs and not any(each.varies or each.unknowns for each in (runs[-1], operand)):
                runs[-1] = self.strict(";", "relation", runs[-1], operand)
            else:
                runs.append(operand)
        result = runs[0]
        for run in runs[1:]:
            result = self.strict(";", "relation", result, run)
        return result

    def solve(self, recursion: Recursion) -> None:
        """Gives a recursion, whose bodies are known, its solutions."""
        bodies = recursion.bodies
        if closure := self._as_closure(recursion):
            recursion.solutions = [closure]
            return
        unknowns = frozenset().union(*(body.unknowns for body in bodies)).difference(recursion.unknowns)
        grows, shrinks = any(body.grows for body in bodies), any(body.shrinks for body in bodies)
        recursion.solutions = [
            Node("solution", each.sort, (), each.name, recursion, grows, shrinks, unknowns)
            for each in recursion.unknowns
        ]

    def _as_closure(self, recursion: Recursion) -> Node | None:
        """Many models write `(a | b)+` as `let rec r = a | b | r; r`."""
        unknown, body = recursion.unknowns[0], recursion.bodies[0]
        looping = [part for part in body.operands if unknown in part.unknowns]
        if len(recursion.bodies) > 1 or body.operator != "|" or len(looping) != 1 or len(body.operands) < 2:
            return None
        if looping[0].operator != ";" or looping[0].operands != (unknown, unknown):
            return None
        steps = self.union(*(part for part in body.operands if part not in looping))
        return self.node("rule", "relation", self.node("+", "relation", steps), name=unknown.name)


def unnamed(node: Node) -> Node:
    while node.operator == "rule":
        node = node.operands[0]
    return node


def reachable(nodes: Iterable[Node], opaque: Collection[Node] = ()) -> list[Node]:
    """These and all that they are made of, but for the parts of the `opaque` ones."""
    seen: dict[Node, None] = {}
    pending = list(nodes)
    while pending:
        if (node := pending.pop()) not in seen:
            seen[node] = None
            if node not in opaque:
                pending += node.recursion.bodies if node.recursion else node.operands
    return list(seen)


def is_monotone(recursion: Recursion) -> bool:
    """Whether no unknown stands under a negation, so that iterating finds the least solution."""
    pending, seen = list(recursion.bodies), set()
    while pending:
        node = pending.pop()
        if node not in seen and not node.unknowns.isdisjoint(recursion.unknowns):
            seen.add(node)
            if node.operator in ("\\", "~") and not node.operands[-1].unknowns.isdisjoint(recursion.unknowns):
                return False
            pending += (
                node.recursion.bodies if node.operator == "solution" and node.recursion else node.operands
            )
    return True
