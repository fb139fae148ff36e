"""See whether a model keeps each location sequentially consistent, and its pairs atomic.

Nearly all do, and then only such candidates need be made. Any other candidate holds one of a few patterns of
two or three events. The model is evaluated on each pattern with all else unknown, which gives every node a
least and a greatest value; a check that fails even so fails on each candidate with that pattern. Where this
cannot tell, all candidates are made and the model's own checks sort them out.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sailmem.cat.graph import Check, Node, unnamed
from sailmem.cat.relations import universe

# Events `a` and `b` are of one thread, and `x` of another. All are at one location.
INCOHERENT = (
    "a po b, b co a",
    "a po b, b rf a",
    "a po b, b fr a",
    "a po b, b co x, x rf a",
    "a po b, b fr x, x rf a",
)
INCOHERENT_UPDATE = ("a co x, x rf a", "a fr x, x co a")
"""In these, `a` both reads and writes."""
INCOHERENT_ATOMIC = "a amo b, a rmw b, b co x, x rf a"
"""The two events of one instruction need not be in `po`."""
INTERRUPTED_PAIR = "a rmw b, a fr x, x co b"

_ENDS = {"rf": "WR", "co": "WW", "fr": "RW", "rmw": "RW"}


def forbids(checks: Iterable[Check], pattern: str, given: Node | None = None) -> bool:
    """Wherever the relation `given` holds between all the pattern's events."""
    bounds = _Bounds([edge.split() for edge in pattern.split(", ")])
    if given:
        bounds.assume(given, True)
    return any(
        not bounds.space.passes(check.test, bounds.of(check.node)[0])
        for check in checks
        if not check.negated and not check.flag
    )


def surely_orders(relation: Node, pattern: str, source: str, target: str) -> bool:
    """Whether it holds between these two events, wherever the pattern occurs."""
    edges = [edge.split() for edge in pattern.split(", ")]
    events = sorted({end for first, _, second in edges for end in (first, second)})
    bounds = _Bounds(edges)
    return bool(
        bounds.of(relation)[0] & bounds.space.relation([(events.index(source), events.index(target))])
    )


def is_only_coherence(check: Check) -> bool:
    """Whether it is `acyclic po-loc | amo | rf | co | fr`, or less."""
    return (
        check.test == "acyclic" and not check.negated and not check.flag and _is_at_one_location(check.node)
    )


def _is_at_one_location(node: Node) -> bool:
    node = unnamed(node)
    if node.operator == "|":
        return all(map(_is_at_one_location, node.operands))
    parts = [unnamed(part) for part in node.operands] if node.operator == "&" else [node]
    names = {part.name if part.operator == "input" else "" for part in parts}
    return names == {"po", "loc"} or not names.isdisjoint(("amo", "rf", "co", "fr"))


class _Bounds:
    def __init__(self, edges: Sequence[Sequence[str]]) -> None:
        events = sorted({end for first, _, second in edges for end in (first, second)})
        self.space = space = universe(len(events))
        threads = space.relation(
            (a, b)
            for a, first in enumerate(events)
            for b, second in enumerate(events)
            if (first == "x") == (second == "x")
        )
        self._exact = {
            "id": space.identity,
            "loc": space.all_pairs,
            "int": threads,
            "ext": space.all_pairs ^ threads,
        }
        self._least: dict[str, int] = {}
        for first, relation, second in edges:
            pair = events.index(first), events.index(second)
            self._add(relation, space.relation([pair]))
            for name, event in zip(_ENDS.get(relation, ""), pair, strict=False):
                self._add(name, 1 << event)
        self._known: dict[Node, tuple[int, int]] = {}

    def _add(self, name: str, bits: int) -> None:
        self._least[name] = self._least.get(name, 0) | bits

    def assume(self, node: Node, is_full: bool) -> None:
        """That it holds all of the pattern's events or pairs, or none; and what follows for its operands."""
        node = unnamed(node)
        value = (self.space.events if node.sort == "set" else self.space.all_pairs) if is_full else 0
        self._known[node] = value, value
        if node.operator in (("&", "*", "~") if is_full else ("|",)):
            for operand in node.operands:
                self.assume(operand, is_full and node.operator != "~")

    def of(self, node: Node) -> tuple[int, int]:
        """What it surely holds of the pattern's events, and what it may."""
        if (node := unnamed(node)) not in self._known:
            self._known[node] = self._computed(node) if node.sort else (0, 0)
        return self._known[node]

    def _computed(self, node: Node) -> tuple[int, int]:
        space, operator = self.space, node.operator
        everything = space.events if node.sort == "set" else space.all_pairs
        if operator == "input":
            exact = self._exact.get(node.name)
            return (self._least.get(node.name, 0), everything) if exact is None else (exact, exact)
        if operator == "solution" and node.recursion:  # Its first round is a part of it.
            return self.of(node.recursion.bodies[node.recursion.solutions.index(node)])[0], everything
        if operator in ("unknown", "choice"):
            return 0, everything
        least, most = map(list, zip(*map(self.of, node.operands), strict=True))
        if operator in ("\\", "~"):
            least[-1], most[-1] = most[-1], least[-1]
        if operator in (";", "+", "domain", "range"):  # These may go through events outside the pattern.
            return space.operate(operator, node.sort, least), everything
        return space.operate(operator, node.sort, least), space.operate(operator, node.sort, most)
