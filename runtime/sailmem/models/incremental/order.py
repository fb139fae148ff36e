"""The part of a cat model that is quick to check as an execution grows.

Each model of a processor has a check `acyclic own | rfe | ...`, in which `own` orders accesses of one thread:
Arm's `ob`, RVWMO's global memory order, Power's `hb`. That check is found, and evaluated on one thread alone,
which gives `own`. If it also holds `co` and `fr`, the model is *multicopy atomic*, and the check is one order
that the search can keep up edge by edge.

All that this gives is a part of what the model orders, so it prunes no execution that the model allows.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache, reduce
from operator import or_
from typing import NamedTuple

from sailmem.cat import Cat
from sailmem.cat.coherence import surely_orders
from sailmem.cat.compiler import Stage, compile_values
from sailmem.cat.graph import Node
from sailmem.cat.relations import universe
from sailmem.cat.rules import Rules
from sailmem.core.bits import members
from sailmem.core.errors import OutsideModel
from sailmem.models.axiomatic.shapes import Cell, Shape, Step
from sailmem.models.axiomatic.vocabulary import Detail, vocabulary_of
from sailrt import Isa

_WINDOW = 12
"""How many steps before an access are looked at one by one. Of the older ones, one stands for its like."""
_READ, _WRITE = frozenset("R"), frozenset("W")
_CONTROL = ("ctrl", "pick-ctrl")


class Sketch(NamedTuple):
    """All of a step that `own` rests on."""

    sets: frozenset[str]
    edges: frozenset[tuple[str, int]]
    instance: int
    location: int


class Preceding(NamedTuple):
    """Accesses of the thread, as bits, that the model orders before others."""

    access: int
    reads: int
    writes: int
    """These two come before all later reads, and all later writes."""


def _chain(*steps: str) -> tuple[Sketch, ...]:
    """Each is `R` or `W`, a location, and perhaps the dependency that it has on the step before."""
    return tuple(
        Sketch(frozenset(kind), frozenset((name, at - 1) for name in edges), at, ord(location))
        for at, (kind, location, *edges) in enumerate(map(str.split, steps))
    )


_CAUSES = {
    "an address dependency": [_chain("R x", "W y addr"), _chain("R x", "R y addr", "W z")],
    "a data dependency": [_chain("R x", "W y data"), _chain("R x", "W y data", "R y", "W z data")],
    "a control dependency": [_chain("R x", "W y ctrl")],
}
_PICKED_CAUSES = {"a selection": [_chain("R x", f"W y pick-{name}") for name in ("addr", "data", "ctrl")]}
_OVERWRITES = [_chain("R x", "W x"), _chain("W x", "W x")]


class Order:
    def __init__(self, cat: Cat, isa: Isa, variants: frozenset[str]) -> None:
        """Raises `OutsideModel` unless each execution can be built in the order of its causes."""
        self.cat, self._isa, self._variants = cat, isa, variants
        self.rules = rules = cat.rules(vocabulary_of(isa), variants)
        if Detail.of(rules, counting=False).inner_events:
            raise OutsideModel("the model rests on the events of registers, which only `axiomatic` makes")
        if not (rules.coherent and rules.atomic):
            raise OutsideModel("the model does not keep each location coherent, and its updates atomic")
        causes = _CAUSES | (_PICKED_CAUSES if isa.manifest.registers.selectors else {})
        lacked = "a read from another thread"
        for check in _causal_checks(rules):
            self._stage: Stage = compile_values(check.parts)
            missing = [name for name, chains in causes.items() if not all(map(self._orders, chains))]
            if not missing:
                self._name = check.name
                self.is_global = check.has_coherence and all(map(self._orders, _OVERWRITES))
                """Whether `co` and `fr` are in the order."""
                self._earlier = lru_cache(1 << 15)(self._evaluate)
                return
            lacked = missing[0]
        raise OutsideModel(f"no `acyclic` check is seen to hold {lacked}, so values might come from thin air")

    @cached_property
    def mixed_rules(self) -> Rules:
        return self.cat.rules(vocabulary_of(self._isa), self._variants | {"mixed"})

    @cached_property
    def keeps_accesses_whole(self) -> bool:
        """Whether what comes before one piece of an access comes before the others."""
        checks = [check for check in _causal_checks(self.mixed_rules) if check.name == self._name]
        patterns = [f"x {name} a, a other-piece b" for name in ("rf", "co", "fr")]
        return any(all(check.orders(each, "b") for each in patterns) for check in checks)

    def preceding(self, steps: Sequence[Step], bits: Sequence[int], unknown: Sequence[int]) -> Preceding:
        """For the last of a thread's steps. Nothing is concluded from the writes that are still `unknown`."""
        first, target = max(len(steps) - 1 - _WINDOW, 0), steps[-1]
        direct = defaultdict[int, frozenset[str]](frozenset)
        for name, source in target.edges:
            direct[source] |= {name}
        older = defaultdict[tuple[frozenset[str], frozenset[str]], int](int)
        for index in range(first):
            if bits[index] and index not in unknown:
                older[steps[index].sets, direct[index]] |= bits[index]
        sketches = [Sketch(sets, frozenset(), 0, ~at) for at, (sets, _) in enumerate(older)]
        sketches += _sketches(steps, first, len(older), unknown)
        edges = sketches[-1].edges.union((name, at) for at, (_, names) in enumerate(older) for name in names)
        sketches[-1] = sketches[-1]._replace(edges=edges)
        masks = [*older.values(), *bits[first : len(steps)]]
        return Preceding(*[sum([masks[at] for at in each]) for each in self._earlier(tuple(sketches))])

    def _evaluate(self, sketches: tuple[Sketch, ...]) -> list[list[int]]:
        """What comes before the last step, and before a plain read and a plain write after it."""
        count, last = len(sketches), sketches[-1]
        control = frozenset(edge for edge in last.edges if edge[0] in _CONTROL)
        probes = [
            Sketch(sets, control, last.instance + 1, 2 * count + at)
            for at, sets in enumerate((_READ, _WRITE))
        ]
        space, own = universe(count + 2), self._own((*sketches, *probes))
        columns = [own >> target & space.column for target in (count - 1, count, count + 1)]
        return [[at for bit in members(each) if (at := bit // space.size) < count] for each in columns]

    def _orders(self, chain: tuple[Sketch, ...]) -> bool:
        forwarded = [
            (at - 1, at) for at in range(1, len(chain)) if chain[at].sets == _READ and not chain[at].edges
        ]
        return bool(self._own(chain, universe(len(chain)).relation(forwarded)) >> len(chain) - 1 & 1)

    def _own(self, sketches: Sequence[Sketch], rf: int = 0) -> int:
        """Transitive."""
        space = universe(len(sketches))
        steps = tuple([Step("inner", None, 0, None, *sketch[:3]) for sketch in sketches])
        shape, locations = Shape(steps, "finished"), defaultdict[int, int](int)
        inputs = defaultdict[str, int](int, {**shape.sets, **shape.relations(space)})
        for at, sketch in enumerate(sketches):
            locations[sketch.location] |= ("F" not in sketch.sets) << at
        inputs["loc"] = sum([space.leaving(each) & space.column * each for each in locations.values()])
        if self.rules.borrows_co:
            inputs["po"] |= inputs["amo"] | inputs["iico_order"]
        (parts,) = self._stage(space, inputs, lambda: None).solutions(rf, 0, 0)
        return space.closure(reduce(or_, parts))


def _sketches(steps: Sequence[Step], first: int, offset: int, unknown: Sequence[int]) -> Iterator[Sketch]:
    """Of the steps from `first` on, which are numbered from `offset`.

    A location gets a new number after an access of another size, or one that may or may not write it.
    """
    locations: dict[Cell, int] = {}
    start = (steps[first].instance or 0) - 1
    for index, (_, _, _, cell, sets, own, instance, *_) in enumerate(steps[first:], first):
        edges = [(name, at - first + offset) for name, at in own if first <= at < index]
        if cell and cell not in locations:
            apart = (other for other in locations if other[0] >= sum(cell) or sum(other) <= cell[0])
            locations = {**{other: locations[other] for other in apart}, cell: index - first}
        location = locations[cell] if cell else index - first
        if cell and index in unknown:
            sets, edges = sets - _WRITE, [edge for edge in edges if not edge[0].endswith("data")]
            del locations[cell]
        yield Sketch(sets, frozenset(edges), (instance or 0) - start, location)


class _Acyclic(NamedTuple):
    """A check, less the parts of its relation that may shrink as an execution grows."""

    name: str
    parts: list[Node]

    def orders(self, pattern: str, target: str = "a") -> bool:
        return any(surely_orders(part, pattern, "x", target) for part in self.parts)

    @property
    def has_coherence(self) -> bool:
        return self.orders("x co a") and self.orders("x fr a")


def _causal_checks(rules: Rules) -> list[_Acyclic]:
    """Those that hold `rfe`, the multicopy atomic ones first."""
    plain = (each for each in rules.checks if each.test == "acyclic" and not (each.negated or each.flag))
    checks = [_Acyclic(each.name, list(_growing(each.node))) for each in plain]
    return sorted((each for each in checks if each.orders("x rf a")), key=lambda each: not each.has_coherence)


def _growing(node: Node) -> Iterator[Node]:
    if not (node.shrinks or node.unknowns):
        yield node
    elif node.operator in ("rule", "|", "+"):
        for operand in node.operands:
            yield from _growing(operand)


order_of = lru_cache(16)(Order)
