"""Infer what each function may do. Sail's `pure` keyword plays no part: real models misuse it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from sailrt import ir
from sailrt.ir.traverse import bodies, irrefutable, walk

__all__ = ["REQUESTS", "Effects", "closure", "infer_effects", "raises_itself"]

_Key = TypeVar("_Key", bound=Hashable)

REQUESTS = frozenset({ir.ReadRegister, ir.WriteRegister, ir.Perform})


@dataclass(frozen=True)
class Effects:
    yielding: frozenset[str]
    raising: frozenset[str]
    yielding_globals: frozenset[str]
    """Those whose first value takes effects to compute."""
    sole_variants: frozenset[str]
    """The constructors that are alone in their unions, and so always match."""

    def yields(self, function: str) -> bool:
        """Whether it reaches a register, a request or the host, and so is a generator in the monadic form."""
        return function in self.yielding

    def raises(self, function: str) -> bool:
        """Whether it may throw or fail."""
        return function in self.raising


def closure(roots: Iterable[_Key], edges: Mapping[_Key, Iterable[_Key]]) -> set[_Key]:
    """The roots, and all that a path leads to from one of them."""
    reached = set(roots)
    pending = list(reached)
    while pending:
        for key in edges.get(pending.pop(), ()):
            if key not in reached:
                reached.add(key)
                pending.append(key)
    return reached


def raises_itself(expr: ir.Expr, sole_variants: frozenset[str]) -> bool:
    """Whether this node may throw or fail, leaving aside its children and what it calls."""
    if type(expr) is ir.Block:
        return not all(irrefutable(step.pattern, sole_variants) for step in expr.steps)
    if type(expr) is ir.Match:
        return not expr.complete
    return type(expr) is ir.Throw or type(expr) is ir.Fail


_MAY_RAISE = frozenset({ir.Block, ir.Match, ir.Throw, ir.Fail})


@lru_cache(maxsize=1 << 15)  # Each pass asks, and leaves most bodies as they were.
def _own_effects(
    body: ir.Expr, sole_variants: frozenset[str]
) -> tuple[Iterable[tuple[bool, str]], bool, bool]:
    """The definitions that it uses, and whether it yields, and may raise, without their help."""
    uses, yields, raises = set(), False, False
    for node in walk(body):
        if type(node) is ir.Call or type(node) is ir.Global:
            uses.add((type(node) is ir.Call, node.name))
        elif type(node) in REQUESTS:
            yields = True
        elif type(node) in _MAY_RAISE and not raises:
            raises = raises_itself(node, sole_variants)
    return tuple(uses), yields, raises


def infer_effects(program: ir.Program) -> Effects:
    """Finds the definitions that have an effect themselves, then all their users, in linear time."""
    unions = [union for union in program.types.values() if isinstance(union, ir.UnionDef)]
    sole_variants = frozenset(union.variants[0].name for union in unions if len(union.variants) == 1)

    # Functions and globals are separate name spaces: a key is (whether it is a function, name).
    users: dict[tuple[bool, str], set[tuple[bool, str]]] = defaultdict(set)
    yielding = {(True, name) for name in program.externs}
    raising = set()
    for definition, body in bodies(program):
        key = isinstance(definition, ir.Function), definition.name
        uses, yields, raises = _own_effects(body, sole_variants)
        for used in uses:
            users[used].add(key)
        if yields:
            yielding.add(key)
        if raises:
            raising.add(key)

    yielding = closure(yielding, users)
    # A constant is computed once, before anything that reads it runs.
    callers = {key: found for key, found in users.items() if key[0]}
    return Effects(
        yielding=frozenset(name for is_function, name in yielding if is_function),
        raising=frozenset(name for is_function, name in closure(raising, callers) if is_function),
        yielding_globals=frozenset(name for is_function, name in yielding if not is_function),
        sole_variants=sole_variants,
    )
