"""The operators of cat, on a graph's nodes and on sets of other values."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from itertools import product
from operator import and_

from sailmem.cat.graph import EMPTY, Graph, Node, Sort, unnamed
from sailmem.cat.syntax import Term
from sailmem.cat.values import Member, Orders, Tag, Value

_ON_ANY_SET = ("|", "&", "\\", "~")


class Operators(ABC):
    """The abstract methods need an execution: without one they raise `Dynamic`."""

    graph: Graph
    spend: Callable[[], None]
    """Called for each step of work whose amount the model decides."""

    @abstractmethod
    def members(self, node: Node) -> Iterable[Member]: ...

    @abstractmethod
    def listed(self, orders: Orders) -> Iterable[Node]: ...

    @abstractmethod
    def compare(self, values: Iterable[Value]) -> None:
        """Makes sure that `==` tells which of these are equal."""

    def node(self, value: Value, term: Term, sort: Sort | None) -> Node:
        node = value.alone if isinstance(value, Member) else value
        if not isinstance(node, Node):
            if isinstance(node, frozenset | Orders):
                self.compare([node])  # It may turn out to be empty.
            raise term.error(f"{called(term)} is neither a set nor a relation")
        if sort and node.sort and node.sort != sort:
            if _is_everything(node):
                return self.graph.everything(sort)
            hint = "; `[S]` makes a relation of a set" if sort == "relation" else ""
            raise term.error(f"{called(term)} is a {node.sort}, where a {sort} is needed{hint}")
        return node

    def elements(self, value: Value, term: Term) -> list[Value]:
        match value:
            case frozenset():
                return list(value)
            case Tag():
                return [value]
            case Orders():
                return list(self.listed(value))
            case Node():
                return list(self.members(value)) if value.sort else []
        raise term.error(f"{called(term)} is not a set")

    def collect(self, values: Iterable[Value], term: Term) -> Value:
        """The set that has these."""
        elements = [self._element(value) for value in values]
        if len(elements) > 1:
            self.compare(elements)
        alone = [element.alone for element in elements if isinstance(element, Member)]
        if not alone:
            return frozenset(elements) or EMPTY["set"]
        if len(alone) < len(elements) or len({node.sort for node in alone}) > 1:
            raise term.error("the elements of a set are all of one kind")
        return self.graph.union(*alone)

    def _element(self, value: Value) -> Value:
        match value:
            case Node(sort=None):
                return EMPTY["relation"]
            case (Member(first), Member(second)) if first.sort == second.sort == "set":
                return Member(self.graph.node("*", "relation", first, second))
        return value

    def pairs(self, value: Value, term: Term) -> list[tuple[Value, Value]]:
        """Of a relation between classes."""
        elements = self.elements(value, term)
        pairs = [(each[0], each[1]) for each in elements if isinstance(each, tuple) and len(each) == 2]
        if len(pairs) < len(elements):
            raise term.error(f"{called(term)} is not a relation between classes")
        return pairs

    def holds(self, comparison: Term, left: Value, right: Value) -> bool:
        if comparison.form == "=":
            self.compare([left, right])
            return self._element(left) == self._element(right)
        some = [self._element(left)] if comparison.form == "in" else self.elements(left, comparison.parts[0])
        others = self.elements(right, comparison.parts[1])
        self.compare([*some, *others])
        return set(some) <= set(others)

    def operate(self, term: Term, values: Sequence[Value]) -> Value:
        if term.form == "{":
            return self.collect(values, term)
        if term.form == "++":
            return self.collect([*values[:-1], *self.elements(values[-1], term.parts[-1])], term)
        if term.form in (*_ON_ANY_SET, ";", "^-1") and any(
            isinstance(value, frozenset | Tag | Orders) for value in values
        ):
            return self.collect(self._on_elements(term, values), term)
        sort: Sort | None = "set" if term.form in ("*", "[") else "relation"
        if term.form in _ON_ANY_SET:
            nodes = [self.node(value, part, None) for value, part in zip(values, term.parts, strict=True)]
            sort = next((node.sort for node in sorted(nodes, key=_is_everything) if node.sort), None)
        operands = [self.node(value, part, sort) for value, part in zip(values, term.parts, strict=True)]
        node = self._on_nodes(term, sort, operands)
        return Member(node) if term.form == "^-1" and isinstance(values[0], Member) else node

    def _on_elements(self, term: Term, values: Sequence[Value]) -> Iterable[Value]:
        if term.form in (";", "^-1"):
            pairs, *further = map(self.pairs, values, term.parts)
            for following in further:
                self.compare([*pairs, *following])
                pairs = list({(a, d) for (a, b), (c, d) in product(pairs, following) if b == c})
            return pairs if further else [(b, a) for a, b in pairs]
        first, *others = sets = [set(each) for each in map(self.elements, values, term.parts)]
        if term.form == "|":
            return first.union(*others)
        self.compare(element for each in sets for element in each)
        if term.form != "~":
            return reduce(and_, sets) if term.form == "&" else first.difference(*others)
        if not isinstance(tag := next(iter(first), None), Tag):
            raise term.error("only sets of events, relations and sets of tags have a complement")
        return {Tag(name, tag.enum) for name in tag.enum} - first

    def _on_nodes(self, term: Term, sort: Sort | None, operands: list[Node]) -> Node:
        graph, identity = self.graph, self.graph.input("id", "relation")
        match term.form, operands:
            case "0", []:
                return EMPTY["relation"]
            case "_", []:
                return graph.everything("set")
            case "|", _:
                return graph.union(*operands)
            case ";", _:
                return graph.sequence(*operands)
            case "&", _:
                return reduce(lambda left, right: graph.strict("&", sort, left, right), operands)
            case "\\", [first, *others]:
                return graph.difference(first, graph.union(*others))
            case "~", [operand]:
                return graph.node("~", sort or ("set" if operand is EMPTY["set"] else "relation"), operand)
            case ("*", [_, _]) | ("[" | "+" | "^-1", _):
                return graph.strict(term.form, "relation", *operands)
            case "star", [operand]:
                return graph.union(graph.strict("+", "relation", operand), identity)
            case "?", [operand]:
                return graph.union(operand, identity)
        raise term.error("a product has two sets")


def _is_everything(node: Node) -> bool:
    """`_` and `~0` are sets or relations, as their use needs."""
    node = unnamed(node)
    return node.operator == "~" and not node.operands[0].sort


def called(term: Term) -> str:
    return f"`{term.parts[0]}`" if term.form == "name" else "this"
