"""What evaluating an expression may do, and so whether it may be moved or dropped."""

from __future__ import annotations

from typing import Final

from sailc.passes.effects import REQUESTS, Effects, raises_itself
from sailrt import ir
from sailrt.ir.traverse import BRANCHING, children, irrefutable, operands

# Plain integers: the operators of `enum.Flag` would double the time of a pass.
YIELDS: Final = 1
RAISES: Final = 2
RETURNS: Final = 4
ASSIGNS: Final = 8
VARIES: Final = 16
"""Reads a mutable variable."""
BINDS: Final = 32
"""Makes a binding that outlasts it."""
COMPOUND: Final = 64
"""Is not simple, in the sense of `a_normalise`."""

ACTS: Final = YIELDS | RAISES | RETURNS | ASSIGNS
"""An expression without these and `BINDS` may be dropped."""

_OWN: dict[type, int] = {
    **dict.fromkeys((ir.Match, ir.Try, ir.For, ir.While), COMPOUND),
    **dict.fromkeys(REQUESTS, COMPOUND | YIELDS),
    **dict.fromkeys((ir.Throw, ir.Fail), COMPOUND | RAISES),
    ir.Block: COMPOUND | BINDS,
    ir.Assign: COMPOUND | ASSIGNS,
    ir.Return: COMPOUND | RETURNS,
}


def conflict(first: int, second: int) -> bool:
    """Whether it matters in which order two expressions with these traits are evaluated."""
    both = first | second
    return bool(
        (first & ACTS and second & ACTS)
        or (first & ASSIGNS and second & VARIES)
        or (first & VARIES and second & ASSIGNS)
        or both & BINDS
    )


def is_unordered(expr: ir.Expr) -> bool:
    """Whether generated code may evaluate the operands in another order than they stand in."""
    return type(expr) is ir.Struct or (type(expr) is ir.Sequence and expr.descending)


class Traits:
    """Remembers the traits of each node, so make one for each function."""

    def __init__(self, effects: Effects) -> None:
        self._effects = effects
        self._known: dict[ir.Expr, int] = {}

    def of(self, expr: ir.Expr) -> int:
        if type(expr) is ir.Local:
            return VARIES if expr.mutable else 0
        if type(expr) is ir.Literal:
            return 0
        traits = self._known.get(expr)
        if traits is None:
            traits = self._known[expr] = self._compute(expr)
        return traits

    def of_step(self, step: ir.Let) -> int:
        return self.of(step.value) | (0 if self.always_matches(step.pattern) else RAISES)

    def is_pure(self, expr: ir.Expr) -> bool:
        """Whether nothing but its value shows that it was evaluated."""
        return not self.of(expr) & (ACTS | BINDS)

    def acts_itself(self, expr: ir.Expr) -> bool:
        """Leaving its children aside, and counting a primitive that may fail."""
        if type(expr) is ir.Call:
            return self._effects.yields(expr.name) or self._effects.raises(expr.name)
        if type(expr) is ir.Primitive:
            return expr.location is not None
        return bool(_OWN.get(type(expr), 0) & ACTS) or raises_itself(expr, self._effects.sole_variants)

    def always_matches(self, pattern: ir.Pattern) -> bool:
        return irrefutable(pattern, self._effects.sole_variants)

    def _compute(self, expr: ir.Expr) -> int:
        effects = self._effects
        kind = type(expr)
        traits = 0
        for child in children(expr):
            traits |= self.of(child)
        if kind is ir.Primitive:
            return traits
        if type(expr) is ir.Call:
            traits |= RAISES if expr.name in effects.raising else 0
            return traits | (COMPOUND | YIELDS if expr.name in effects.yielding else 0)
        if type(expr) is ir.Global:
            return YIELDS if expr.name in effects.yielding_globals else 0
        if traits & BINDS and kind in BRANCHING and not any(self.of(o) & BINDS for o in operands(expr)):
            traits &= ~BINDS
        if (
            traits & RAISES
            and is_unordered(expr)
            and sum(bool(self.of(o) & RAISES) for o in operands(expr)) > 1
        ):
            traits |= COMPOUND
        if not traits & RAISES and raises_itself(expr, effects.sole_variants):
            traits |= RAISES
        return traits | _OWN.get(kind, 0)
