"""Run, on one execution, the statements that the elaborator has left over."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice

from sailmem.cat.elaborator import Leftover, flag_of
from sailmem.cat.evaluator import Evaluator, in_turn
from sailmem.cat.graph import EMPTY, Graph, Node, Sort
from sailmem.cat.relations import Universe, universe
from sailmem.cat.sources import Includes
from sailmem.cat.syntax import Binding, Term
from sailmem.cat.values import Broken, Deferred, Member, Orders, Scope, Value
from sailmem.core.bits import members

_DEEPEST = 12_000
"""Python's frames. A function of cat takes about six for each element of the set that it walks."""
_MOST_ROUNDS = 1_000


class _Constants(Graph):
    """A graph in which each operation is done at once. Equal values share a node."""

    def __init__(self, space: Universe, inputs: Mapping[str, int]) -> None:
        super().__init__()
        self._space, self._inputs = space, inputs
        self._constants: dict[tuple[Sort, int], Node] = {}

    def constant(self, sort: Sort | None, bits: int) -> Node:
        if not bits or not sort:
            return EMPTY[sort or "relation"]
        if (sort, bits) not in self._constants:
            self._constants[sort, bits] = Node("constant", sort, bits=bits)
        return self._constants[sort, bits]

    def input(self, name: str, sort: Sort) -> Node:
        return self.constant(sort, self._space.identity if name == "id" else self._inputs[name])

    def node(self, operator: str, sort: Sort | None, *operands: Node, name: str = "") -> Node:
        return self.constant(sort, self._space.operate(operator, sort, [each.bits for each in operands]))

    def difference(self, kept: Node, removed: Node) -> Node:
        return self.node("\\", kept.sort, kept, removed)


class Interpreter(Evaluator):
    def __init__(
        self,
        includes: Includes,
        variants: frozenset[str],
        space: Universe,
        inputs: Mapping[str, int],
        known: Mapping[Node, int],
        spend: Callable[[], None],
    ) -> None:
        """`known` has the values of the nodes that the leftovers need."""
        self.includes, self.variants, self.spend = includes, variants, spend
        self.graph = self._constants = _Constants(space, inputs)
        self._space, self._known = space, known
        self._deferred: dict[Deferred, Value] = {}
        self._flags: list[str] = []

    def executions(self, leftovers: Sequence[Leftover], most: int | None) -> list[list[str]]:
        """The flags of each way to make the choices and pass the checks."""
        ways = in_turn([partial(self._resume, leftover) for leftover in leftovers], None)
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(max(limit, _DEEPEST))
        try:
            return [self._flags.copy() for _ in islice(ways, most)]
        finally:
            sys.setrecursionlimit(limit)

    def _resume(self, leftover: Leftover, _: None) -> Iterator[None]:
        statement, scope, defines = leftover
        try:
            for after in self.execute(statement, scope):
                for each in defines:
                    missing = Broken(statement.error(f"`{each.name}` is not defined in every case"))
                    self._deferred[each] = after.get(each.name, missing)
                yield None
        except RecursionError:
            raise statement.error("this recurses too deeply") from None

    def check(self, statement: Term, value: Value, scope: Scope) -> Iterator[Scope]:
        mode, negated, test, expression, _ = statement.parts
        space = self._space
        if not isinstance(value, frozenset):
            bits = self.node(value, expression, None if test == "empty" else "relation").bits
        elif test == "empty":
            bits = len(value)
        else:
            pairs = self.pairs(value, expression)
            numbers = {each: number for number, each in enumerate({end for pair in pairs for end in pair})}
            space = universe(len(numbers))
            bits = space.relation((numbers[a], numbers[b]) for a, b in pairs)
        if space.passes(test, bits) != (negated != (mode == "flag")):
            yield scope
        elif flag := flag_of(statement):
            self._flags.append(flag)
            yield scope
            self._flags.pop()

    def choose(self, name: str, value: Value, term: Term) -> Sequence[Value]:
        return self.elements(value, term)

    def fixed_point(self, bindings: list[Binding], scope: Scope) -> Scope:
        """As in herd7, it ends with the first round that adds nothing."""
        functions = [binding for binding in bindings if binding.value.form == "fun"]
        others = [binding for binding in bindings if binding.value.form != "fun"]
        bound: Scope = {name: EMPTY["relation"] for names, _ in others for name in names}
        for _ in range(_MOST_ROUNDS):
            bound |= self.bound(True, functions, scope | bound)
            grown = False
            for binding in others:
                for name, value in self.bound(False, [binding], scope | bound).items():
                    if isinstance(value, Broken):
                        raise value.error
                    new, old = (set(self.elements(each, binding.value)) for each in (value, bound[name]))
                    grown, bound[name] = grown or not new <= old, value
            if not grown:
                return bound | self.bound(True, functions, scope | bound)
        raise bindings[0].value.error(f"this `let rec` still grows after {_MOST_ROUNDS} rounds")

    def resolved(self, value: Value, term: Term) -> Value:
        match value:
            case Node() if value in self._known:
                return self._constants.constant(value.sort, self._known[value])
            case Deferred():
                if isinstance(found := self._deferred[value], Broken):
                    raise found.error
                return self.resolved(found, term)
            case Orders():
                return self.collect(self.listed(value), term)
            case tuple():
                return tuple([self.resolved(each, term) for each in value])
            case frozenset() if len(value) == 1:  # The elaborator makes no larger set of nodes.
                return self.collect([self.resolved(each, term) for each in value], term)
        return value

    def members(self, node: Node) -> Iterable[Member]:
        return [Member(self._constants.constant(node.sort, 1 << bit)) for bit in members(node.bits)]

    def listed(self, orders: Orders) -> Iterable[Node]:
        events, base, same = (
            self._known.get(each, each.bits) for each in (orders.events, orders.base, orders.same)
        )
        found = self._space.orders(events, base, same, self.spend)
        return [self._constants.constant("relation", order) for order in found]

    def compare(self, values: Iterable[Value]) -> None:
        """All can be."""
