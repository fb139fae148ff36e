"""The functions that herd7 builds in, and those of its cross.cat, which would be slow as cat."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import product

from sailmem.cat.graph import EMPTY, Node, Sort
from sailmem.cat.operators import Operators
from sailmem.cat.relations import universe
from sailmem.cat.syntax import Term
from sailmem.cat.values import Member, Orders, Value

LACKED = {
    **dict.fromkeys(("tag2events", "tag2instrs", "tag2scope", "tag2level", "tag2fenced"), "bell files"),
    **dict.fromkeys(("fromto", "loc2events"), "bell files"),
    **dict.fromkeys(("PTE", "PTEV", "PTEINV", "inv-domain"), "page tables"),
    **dict.fromkeys(("Instr", "IF", "Restricted-CMODX"), "instruction fetch"),
    **dict.fromkeys(
        ("RLX", "CON", "ACQ", "REL", "ACQ_REL", "SC", "RMW", "LS", "UL"), "C's atomics and locks"
    ),
    **dict.fromkeys(("as_transitive", "ASLLocal"), "ASL"),
    "DC": "the upkeep of caches",
    "bisimulation": "speculated events",
    "different-values": "relations on values",
}
"""The feature to name, where a model uses one of these."""


class Call:
    """One application of a primitive."""

    def __init__(self, operators: Operators, term: Term, arguments: tuple[Value, ...]) -> None:
        self.operators, self.graph, self.term, self.arguments = operators, operators.graph, term, arguments

    def node(self, index: int, sort: Sort) -> Node:
        return self.operators.node(self.arguments[index], self.term, sort)

    def elements(self, value: Value) -> list[Value]:
        return self.operators.elements(value, self.term)

    def nodes(self, value: Value, sort: Sort) -> list[Node]:
        return [self.operators.node(each, self.term, sort) for each in self.elements(value)]

    def collect(self, values: Iterable[Value]) -> Value:
        return self.operators.collect(values, self.term)

    def classes(self, events: Node, equivalence: Node) -> Value:
        graph, found = self.graph, []
        for event in self.elements(events):
            assert isinstance(event, Member)
            leaving = graph.sequence(graph.strict("[", "relation", event.alone), equivalence)
            found.append(graph.strict("&", "set", events, graph.strict("range", "set", leaving)))
        return self.collect(each for each in found if each.sort)


def _classes(call: Call) -> Value:
    graph, relation = call.graph, call.node(0, "relation")
    joined = graph.strict("+", "relation", graph.union(relation, graph.strict("^-1", "relation", relation)))
    return call.classes(graph.strict("domain", "set", joined), joined)


def _lift(call: Call) -> Value:
    graph, classes, relation = call.graph, call.nodes(call.arguments[0], "set"), call.node(1, "relation")
    pairs = list(product(classes, classes))
    call.operators.compare(pairs)
    return call.collect(
        pair
        for pair in pairs
        if graph.strict("&", "relation", relation, graph.strict("*", "relation", *pair)).sort
    )


def _delift(call: Call) -> Node:
    graph, pairs = call.graph, call.operators.pairs(call.arguments[-1], call.term)
    ends = [[call.operators.node(end, call.term, "set") for end in pair] for pair in pairs]
    return graph.union(EMPTY["relation"], *(graph.strict("*", "relation", *pair) for pair in ends))


def _linearisations(call: Call) -> Value:
    if not isinstance(call.arguments[0], frozenset):
        return Orders(call.node(0, "set"), call.node(1, "relation"), call.graph.everything("relation"))
    classes, pairs = call.elements(call.arguments[0]), call.operators.pairs(call.arguments[1], call.term)
    call.operators.compare([*classes, *pairs])
    numbers, space = {each: number for number, each in enumerate(classes)}, universe(len(classes))
    base = space.relation((numbers[a], numbers[b]) for a, b in pairs if a in numbers and b in numbers)
    return call.collect(
        call.collect((classes[a], classes[b]) for a, b in space.pairs(order))
        for order in space.orders(space.events, base, space.all_pairs, call.operators.spend)
    )


def _cross(call: Call) -> Value:
    """Each union of one relation from every set."""
    sets = [call.nodes(each, "relation") for each in call.elements(call.arguments[0])]
    return call.collect(call.graph.union(EMPTY["relation"], *chosen) for chosen in product(*sets))


def _fail(call: Call) -> Value:
    raise call.term.error("the model calls `fail`")


PRIMITIVES: dict[str, tuple[int, Callable[[Call], Value]]] = {
    "domain": (1, lambda call: call.graph.strict("domain", "set", call.node(0, "relation"))),
    "range": (1, lambda call: call.graph.strict("range", "set", call.node(0, "relation"))),
    "classes": (1, _classes),
    "classes-loc": (1, lambda call: call.classes(call.node(0, "set"), call.graph.input("loc", "relation"))),
    "lift": (2, _lift),
    "delift": (1, _delift),
    "deliftinter": (
        2,
        lambda call: call.graph.strict("&", "relation", call.node(0, "relation"), _delift(call)),
    ),
    "linearisations": (2, _linearisations),
    "generate_orders": (
        2,
        lambda call: Orders(
            call.node(0, "set"), call.node(1, "relation"), call.graph.input("loc", "relation")
        ),
    ),
    "cross": (1, _cross),
    "fail": (1, _fail),
}
"""Each with its number of arguments."""
