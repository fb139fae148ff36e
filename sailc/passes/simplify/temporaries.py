"""The backward half of `simplify`: drop unused bindings, and put temporaries where they are used."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from sailc.passes import build
from sailc.passes.traits import BINDS, RAISES, Traits, conflict
from sailrt import ir
from sailrt.ir.traverse import (
    LEAVES,
    children,
    guard_children,
    map_children,
    map_subpatterns,
    operands,
    pattern_locals,
    widths,
)

_Guard = TypeVar("_Guard", ir.Let, ir.Guard)

_REACH = 256
"""How many events a temporary may move across. A bound keeps the time linear."""


class Tidied(NamedTuple):
    params: tuple[ir.Local, ...]
    body: ir.Expr
    changed: bool


def tidy(params: Sequence[ir.Local], body: ir.Expr, traits: Traits) -> Tidied:
    """Each variable must be bound only once, so this is for use before `eliminate_local_effects`."""
    tidier = _Tidier(_Usage(body, traits), traits)
    params = tuple(map(tidier.binder, params))
    body = tidier.rewrite(body)
    return Tidied(params, body, tidier.changed)


class _Usage:
    """Goes against the order of evaluation, so that what only dead code uses is dead too."""

    def __init__(self, body: ir.Expr, traits: Traits) -> None:
        self.counts: dict[ir.Local, int] = defaultdict(int)
        self.dead: set[ir.Guard] = set()
        self.names: dict[ir.Local, ir.Local] = {}
        """For `let name = temporary`, the name by the temporary."""

        pending: list[ir.Expr | ir.Guard] = [body]
        while pending:
            item = pending.pop()
            if type(item) is ir.Local:
                self.counts[item] += 1
            elif type(item) is ir.Block:
                pending += (*item.steps, item.result)
            elif type(item) is ir.Match or type(item) is ir.Try:
                pending.append(item.subject if isinstance(item, ir.Match) else item.body)
                for arm in item.arms:
                    pending += (*widths(arm.pattern), *arm.guards, arm.body)
            elif type(item) is ir.Assign:
                pending += (item.local, item.value)
            elif isinstance(item, ir.Expr):
                pending += children(item)
            elif type(item) is ir.Let and self._is_dead(item, traits):
                self.dead.add(item)
            else:
                self._note_name(item)
                pending += guard_children((item,))

    def _is_dead(self, step: ir.Let, traits: Traits) -> bool:
        if any(local in self.counts for local in pattern_locals(step.pattern)):
            return False
        return traits.always_matches(step.pattern) and traits.is_pure(step.value)

    def _note_name(self, guard: ir.Guard) -> None:
        match guard:
            case ir.Let(
                ir.Bind(ir.Local(mutable=False, temporary=False) as name, None),
                ir.Local(mutable=False, temporary=True) as temporary,
            ):
                self.names[temporary] = name

    def is_single(self, local: ir.Local) -> bool:
        return (
            local.temporary and not local.mutable and self.counts.get(local) == 1 and local not in self.names
        )


class _Tidier:
    def __init__(self, usage: _Usage, traits: Traits) -> None:
        self._usage = usage
        self._traits = traits
        self._inlined: dict[ir.Local, ir.Expr] = {}
        self._renamed: dict[ir.Local, ir.Local] = {}
        self.changed = False

    def binder(self, local: ir.Local) -> ir.Local:
        """A temporary that the user goes on to name has that name from the start."""
        if local in self._usage.names:
            self._renamed[local] = self._usage.names[local]
        return self._renamed.get(local, local)

    def rewrite(self, expr: ir.Expr) -> ir.Expr:
        if type(expr) is ir.Local:
            return (
                self.rewrite(self._inlined[expr]) if expr in self._inlined else self._renamed.get(expr, expr)
            )
        if type(expr) in LEAVES:
            return expr
        if type(expr) is ir.Block:
            return build.block(self._sequence(expr.steps, expr.result), self.rewrite(expr.result))
        if type(expr) is ir.Match:
            return replace(expr, subject=self.rewrite(expr.subject), arms=self._arms(expr.arms))
        if type(expr) is ir.Try:
            return replace(expr, body=self.rewrite(expr.body), arms=self._arms(expr.arms))
        return map_children(expr, self.rewrite)

    def _arms(self, arms: Sequence[ir.Arm]) -> tuple[ir.Arm, ...]:
        return tuple([self._arm(arm) for arm in arms])

    def _arm(self, arm: ir.Arm) -> ir.Arm:
        pattern = self._pattern(arm.pattern)
        guards = tuple(self._sequence(arm.guards, build.UNIT)) if arm.guards else ()
        return ir.Arm(pattern, guards, self.rewrite(arm.body), arm.location, arm.doc)

    def _pattern(self, pattern: ir.Pattern) -> ir.Pattern:
        if type(pattern) is ir.ConcatPattern:
            return ir.ConcatPattern(
                tuple([(self.rewrite(w), self._pattern(part)) for w, part in pattern.parts])
            )
        if type(pattern) is not ir.Bind:
            return map_subpatterns(pattern, self._pattern)
        local = self.binder(pattern.local)
        inner = pattern.pattern and self._pattern(pattern.pattern)
        if local.temporary and local not in self._usage.counts:
            self.changed = True
            return inner or build.WILDCARD
        return ir.Bind(local, None if type(inner) is ir.Wildcard else inner)

    def _sequence(self, guards: Sequence[_Guard], last: ir.Expr) -> list[_Guard]:
        live = [guard for guard in guards if guard not in self._usage.dead]
        moved = self._choose_inlined(live, last) if any(map(self._single, live)) else ()
        kept = [self._guard(guard) for guard in live if guard not in moved]
        kept = [guard for guard in kept if not _binds_itself(guard)]
        self.changed |= len(kept) < len(guards)
        return kept

    def _guard(self, guard: Any) -> Any:
        match guard:
            case ir.Let(ir.Bind(local, None), value) if local not in self._usage.counts:
                return ir.Let(build.WILDCARD, self.rewrite(value), guard.location)
            case ir.Let():
                value = self.rewrite(guard.value)
                return ir.Let(self._pattern(guard.pattern), value, guard.location)
            case ir.Test():
                return ir.Test(self.rewrite(guard.condition))
        return ir.Each(guard.local, self.rewrite(guard.start), self.rewrite(guard.stop))

    def _single(self, guard: ir.Guard) -> ir.Local | None:
        """The variable that it binds, if that is a temporary with one use."""
        if type(guard) is ir.Let and type(guard.pattern) is ir.Bind and not guard.pattern.pattern:
            return guard.pattern.local if self._usage.is_single(guard.pattern.local) else None
        return None

    def _choose_inlined(self, guards: Sequence[ir.Guard], last: ir.Expr) -> set[ir.Guard]:
        """A value moves to its use if it conflicts with nothing that is evaluated in between."""
        moved: set[ir.Guard] = set()
        ahead = self._events(last)
        for guard in reversed(guards):
            if isinstance(guard, ir.Each):
                ahead.clear()
                continue
            value = guard.value if isinstance(guard, ir.Let) else guard.condition
            local = self._single(guard)
            if local and (place := _find(local, self._traits.of(value), ahead)) is not None:
                self._inlined[local] = value
                moved.add(guard)
                ahead[place : place + 1] = self._events(value)
            else:
                # No effect moves past a step that stays: even a pure one may rely on an earlier check.
                ahead += (RAISES, *self._events(value))
        return moved

    def _events(self, expr: ir.Expr) -> list[ir.Local | int]:
        """Evaluation, last first, as the uses that a value could move to and the traits of all else."""
        events: list[ir.Local | int] = []
        pending = [expr]
        while pending:
            node = pending.pop()
            if type(node) is ir.Local and self._usage.is_single(node):
                events.append(node)
            elif traits := self._traits.of(node):
                events.append(traits)
            pending += operands(node)
        return events


def _find(local: ir.Local, traits: int, ahead: list[ir.Local | int]) -> int | None:
    if traits & BINDS:
        return None
    for place in reversed(range(max(0, len(ahead) - _REACH), len(ahead))):
        event = ahead[place]
        if event is local:
            return place
        if isinstance(event, int) and conflict(traits, event):
            break
    return None


def _binds_itself(guard: ir.Guard) -> bool:
    return type(guard) is ir.Let and type(guard.pattern) is ir.Bind and guard.pattern.local is guard.value
