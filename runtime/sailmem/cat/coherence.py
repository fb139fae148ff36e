"""See from a model's text whether it keeps each location sequentially consistent, and its pairs atomic.

Nearly all do, and then only such candidates need be made. The tests are sound: where they cannot tell, all
candidates are made and the model's own checks sort them out.
"""

from __future__ import annotations

from collections.abc import Iterable

from sailmem.cat.graph import Check, Node, unnamed

_Kinds = frozenset[tuple[str, str]]
"""Of edges between the accesses of one location: a relation, and whether they are within a thread."""

_NEEDED: _Kinds = frozenset(
    {("po", "int"), *((name, side) for name in ("rf", "co", "fr") for side in ("int", "ext"))}
)


def demands_coherence(checks: Iterable[Check]) -> bool:
    """Looks for `acyclic po-loc | rf | co | fr`, or more."""
    return any(
        not check.negated and check.test == "acyclic" and _surely(check.node, {}) == _NEEDED
        for check in checks
    )


def demands_atomicity(checks: Iterable[Check]) -> bool:
    """Looks for `empty rmw & (fre; coe)`, or more."""
    for check in checks:
        node = unnamed(check.node)
        if not check.negated and check.test == "empty" and node.operator == "&":
            detour, pairs = sorted(map(unnamed, node.operands), key=lambda operand: operand.operator)
            if (pairs.operator, pairs.name, detour.operator) == ("input", "rmw", ";"):
                first, second = (_surely(operand, {}) for operand in detour.operands)
                if ("fr", "ext") in first and ("co", "ext") in second:
                    return True
    return False


def _surely(node: Node, known: dict[Node, _Kinds]) -> _Kinds:
    """The kinds of which the node holds every edge."""
    if node not in known:
        match node.operator, node.operands:
            case "input", _:
                known[node] = frozenset(kind for kind in _NEEDED if node.name in (*kind, "loc"))
            case "rule" | "+" | "|", operands:
                known[node] = frozenset().union(*(_surely(operand, known) for operand in operands))
            case "&", (left, right):
                known[node] = _surely(left, known) & _surely(right, known)
    return known.get(node, frozenset())
