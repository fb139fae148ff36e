"""What a model asks of a coherence order that is partial.

    empty r \\ co                 each pair of `r` must be in it
    empty r \\ (co | co^-1)       each must be in it one way or the other

Most other checks can only fail the more for a further pair. If all are such, then only the least orders that
meet the demands need be tried.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sailmem.cat.coherence import INCOHERENT, forbids
from sailmem.cat.elaborator import Elaborator
from sailmem.cat.graph import EMPTY, Check, Node, reachable, unnamed

_RIVALS = ("a co x", "a po b, a co b")


class PartialCoherence(NamedTuple):
    """The names of two relations that a vocabulary defines."""

    also_ordered: str
    """The pairs, besides those of writes, that the engine's order has one way or the other."""
    plain: str
    """The pairs of accesses between which most models keep a location sequentially consistent."""


class Demands(NamedTuple):
    forward: Node
    either_way: Node
    sequential: Node
    """A location is sequentially consistent if this relates all its accesses."""
    least_suffice: bool
    """Whether no check is passed, and no flag raised, only by an order with more than it must have."""


def demands_of(elaborator: Elaborator, checks: Sequence[Check], also_ordered: Node, plain: Node) -> Demands:
    """A model that never says which pairs must be ordered takes it that all are."""
    graph, nothing = elaborator.graph, EMPTY["relation"]
    forward, either_way, least_suffice = [nothing], list[Node](), not elaborator.leftovers
    for check in checks:
        if demand := _demand(check, elaborator):
            (either_way if demand[1] else forward).append(demand[0])
        elif not check.fails_for_good and any(map(_is_chosen_order, reachable([check.node]))):
            least_suffice = False
    writes = graph.input("W", "set")
    rivals = graph.node(
        "&", "relation", graph.node("*", "relation", writes, writes), graph.input("loc", "relation")
    )
    if elaborator.makes_co or not either_way:
        either_way = [rivals]
    possible = graph.union(rivals, also_ordered)
    ahead = graph.strict("&", "relation", possible, graph.union(*forward))
    ordered = graph.strict("&", "relation", possible, graph.union(also_ordered, *either_way))

    none_ordered = Check("", "empty", False, graph.difference(ordered, graph.input("id", "relation")))
    none_reversed = Check("", "irreflexive", False, graph.sequence(ahead, elaborator.co))
    is_sequential = all(forbids([none_ordered], pattern, plain) for pattern in _RIVALS) and all(
        forbids([*checks, none_reversed], pattern, plain) for pattern in INCOHERENT
    )
    return Demands(ahead, ordered, plain if is_sequential else nothing, least_suffice)


def _demand(check: Check, elaborator: Elaborator) -> tuple[Node, bool] | None:
    """Its pairs, and whether they may go either way."""
    node, graph = unnamed(check.node), elaborator.graph
    if check.test != "empty" or check.negated or check.flag or node.operator != "\\":
        return None
    demanded, excused = node.operands[0], list(_alternatives(node.operands[1]))
    orders = [each for each in excused if _is_order(each, elaborator.co)]
    inverses = [each for each in excused if not _is_fixed(each) and each not in orders]
    if len(orders) != 1 or demanded.shrinks or demanded.unknowns:
        return None
    if any(each.operator != "^-1" or unnamed(each.operands[0]) is not orders[0] for each in inverses):
        return None
    return graph.difference(demanded, graph.union(EMPTY["relation"], *filter(_is_fixed, excused))), bool(
        inverses
    )


def _alternatives(node: Node) -> Iterator[Node]:
    if (node := unnamed(node)).operator == "|":
        for operand in node.operands:
            yield from _alternatives(operand)
    else:
        yield node


def _is_fixed(node: Node) -> bool:
    return not node.varies and not node.unknowns


def _is_chosen_order(node: Node) -> bool:
    return node.operator == "input" and node.name in ("co", "fr")


def _is_order(node: Node, co: Node) -> bool:
    """Whether it is the engine's order, within pairs that are the same in all candidates."""
    match (node := unnamed(node)).operator, node.operands:
        case "+", (operand,):
            return unnamed(operand) is unnamed(co)
        case "&", (left, right):
            return any(
                _is_order(one, co) and _is_fixed(other) for one, other in ((left, right), (right, left))
            )
    return node.operator == "input" and node.name == "co"
