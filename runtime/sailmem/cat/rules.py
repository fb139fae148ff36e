"""A cat model, compiled for one kind of program."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

from sailmem.cat.coherence import (
    INCOHERENT,
    INCOHERENT_ATOMIC,
    INCOHERENT_UPDATE,
    INTERRUPTED_PAIR,
    forbids,
    is_only_coherence,
)
from sailmem.cat.compiler import Stage, compile_checks, compile_values
from sailmem.cat.demands import Demands, PartialCoherence, demands_of
from sailmem.cat.elaborator import Elaborator, Leftover
from sailmem.cat.graph import CHOSEN, Node, Sort, reachable, unnamed
from sailmem.cat.primitives import PRIMITIVES
from sailmem.cat.sources import LIBRARY, Includes, read_model
from sailmem.cat.syntax import Term
from sailmem.cat.values import Primitive, Scope, Value

_SETS = ("R", "W", "F", "IW", "Observed")
_RELATIONS = (*CHOSEN, "po", "loc", "int", "ext", "id", "rmw", "amo")


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """What the executions of one kind of program give a model, beyond what all do."""

    sets: Sequence[str] = ()
    relations: Sequence[str] = ()
    definitions: Sequence[Term] = ()
    """Statements that run before the model's."""
    lacked: Mapping[str, str] = field(default_factory=dict)
    """Relations that a model may name but not rest on, each with the feature that it needs."""
    partial_co: PartialCoherence | None = None
    drawn: Mapping[str, str] = field(default_factory=dict)
    """The names of further relations for pictures, by their labels."""


@cache
def _standard() -> list[Term]:
    return read_model(LIBRARY / "standard.cat")


class Rules:
    def __init__(
        self,
        statements: list[Term],
        file: str,
        vocabulary: Vocabulary,
        includes: Includes,
        variants: frozenset[str],
    ) -> None:
        self.file, self.includes, self.variants = file, includes, variants
        elaborator = Elaborator(includes, variants)
        start = _first_scope(elaborator, vocabulary)
        self.built_in = frozenset(value for value in start.values() if isinstance(value, Node))
        self.drawn = {label: _node(start, name) for label, name in vocabulary.drawn.items()}
        self._scope = elaborator.elaborate(statements, start)

        self.checks = [check for check in elaborator.checks if check.node.sort or check.negated]
        self.flags = [check.flag for check in self.checks if check.flag]
        self.choices = elaborator.choices
        self.leftovers, self.outputs = _needed(elaborator.leftovers)
        self.interprets_flags = any(leftover.may_flag() for leftover in self.leftovers)
        self.has_flags = bool(self.flags) or self.interprets_flags
        self.is_monotone = not (self.choices or self.leftovers) and all(
            check.flag or check.fails_for_good for check in self.checks
        )
        """Whether a whole candidate needs no checks but those of a part."""
        self.stage, self.demanding = cache(self._stage), cache(self._demanding)

        roots = [*(check.node for check in self.checks), *self.choices, *self.outputs]
        last_writes = [node for node in [start["FW"]] if isinstance(node, Node)]
        used = [node for node in reachable(roots, opaque=last_writes) if node.operator == "input"]
        for node in used:
            if node.name in vocabulary.lacked:
                raise elaborator.mentions[node].lacked(
                    f"{vocabulary.lacked[node.name]}, and so `{node.name}`"
                )
        self.inputs = frozenset(node.name for node in reachable(roots) if node.operator == "input")
        """Those on which its verdicts rest."""
        self.has_co = elaborator.makes_co or any(node.name in ("co", "fr") for node in used)
        """If not, executions differ only in `rf` and in the last writes."""
        self.borrows_co = self.has_co and not elaborator.makes_co
        """Whether it uses `co` without making it, which herd7 would refuse."""
        self.catdep = any(statement.form == "catdep" for statement in statements)

        self.demands: Demands | None = None
        """Only where coherence may be partial."""
        if vocabulary.partial_co:
            self.demands = demands_of(
                elaborator, self.checks, *[_node(start, name) for name in vocabulary.partial_co]
            )
        patterns = (*INCOHERENT, *INCOHERENT_UPDATE)
        self.coherent = not self.demands and all(forbids(self.checks, pattern) for pattern in patterns)
        """Whether it forbids all candidates in which a location is not sequentially consistent, by `po`."""
        self.coherent_atomics = forbids(self.checks, INCOHERENT_ATOMIC)
        """Whether it also keeps the read of an atomic before its write, where `po` does not."""
        self.atomic = forbids(self.checks, INTERRUPTED_PAIR, self.demands and self.demands.sequential)
        """Whether it forbids all in which another thread writes between the halves of an `rmw`."""

        self.stage(self.coherent)  # Now, in case it is too deep for Python.
        self.warnings = [
            f"{error.file}:{error.line}: warning: {error.reason} (nothing uses this definition)"
            for error in dict.fromkeys(elaborator.unused_errors)
        ]
        if not self.leftovers and not elaborator.checks:
            self.warnings.append(f"{file}: warning: the model has no check, so it forbids nothing")

    def _stage(self, interleaved: bool) -> Stage:
        checks = [check for check in self.checks if not (interleaved and is_only_coherence(check))]
        return compile_checks(checks, self.choices, self.outputs)

    def _demanding(self, pruned: bool) -> Stage:
        """Its solution is the relations of `demands`. If `pruned`, a part that fails for good has none."""
        assert self.demands
        lasting = [check for check in self.checks if pruned and check.fails_for_good]
        return compile_checks(lasting, (), self.demands[:3])

    @cached_property
    def names(self) -> dict[str, Node]:
        """The sets and relations that a candidate alone decides."""
        return {
            name: each for name, each in self._scope.items() if isinstance(each, Node) and not each.unknowns
        }

    @cached_property
    def everything(self) -> tuple[list[Node], Stage]:
        nodes = reachable(
            [*self.names.values(), *self.drawn.values(), *(check.node for check in self.checks)]
        )
        nodes = [node for node in nodes if not node.unknowns]
        return nodes, compile_values(nodes)


def _first_scope(elaborator: Elaborator, vocabulary: Vocabulary) -> Scope:
    sorts: dict[str, Sort] = dict.fromkeys((*_SETS, *vocabulary.sets), "set")
    sorts |= dict.fromkeys((*_RELATIONS, *vocabulary.relations, *vocabulary.lacked), "relation")
    scope: Scope = {name: elaborator.graph.input(name, sort) for name, sort in sorts.items()}
    scope |= {name: Primitive(name) for name in PRIMITIVES}
    scope = elaborator.elaborate([*_standard(), *vocabulary.definitions], scope)
    if elaborator.unused_errors:
        raise elaborator.unused_errors[0]
    if isinstance(implied := scope["co0"], Node):
        elaborator.implied_order = unnamed(implied)
    elaborator.co = _node(scope, "co")
    return scope


def _node(scope: Scope, name: str) -> Node:
    node = scope[name]
    assert isinstance(node, Node)
    return node


def _needed(leftovers: list[Leftover]) -> tuple[list[Leftover], list[Node]]:
    """All but the definitions that nothing uses, and the nodes that they look at."""
    kept: list[Leftover] = []
    needs: set[Value] = set()
    for leftover in reversed(leftovers):
        if leftover.statement.form != "let" or not needs.isdisjoint(leftover.defines):
            kept.insert(0, leftover)
            needs |= leftover.needs()
    return kept, [each for each in needs if isinstance(each, Node)]
