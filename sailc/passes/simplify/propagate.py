"""The forward half of `simplify`: flatten blocks, and carry what is known to where it is used."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from sailc.passes import build
from sailc.passes.hoisting import lift_children, lift_each, lift_guard
from sailc.passes.simplify import algebra
from sailc.passes.simplify.arms import arms_for, is_total, keep_columns, tested_columns
from sailc.passes.traits import Traits
from sailrt import ir
from sailrt.ir.traverse import (
    LEAVES,
    guard_children,
    irrefutable,
    map_children,
    map_subpatterns,
    operands,
    substitute,
    with_children,
)


@dataclass(frozen=True)
class Surroundings:
    """What the rest of the program is known to be."""

    wrapper: Callable[[str], ir.Function | None]
    """The function of this name, if calls of it are to be inlined."""
    constant: Callable[[str], ir.Literal | ir.Member | None]


def propagate(body: ir.Expr, surroundings: Surroundings, traits: Traits) -> ir.Expr:
    return _Propagator(surroundings, traits).branch(body)


def _is_atom(expr: ir.Expr) -> bool:
    return type(expr) in LEAVES and not (type(expr) is ir.Local and expr.mutable)


def _moved_to(location: ir.Location | None, expr: ir.Expr) -> ir.Expr:
    """A failure in the library is better told by the line that called it."""
    expr = map_children(expr, lambda child: _moved_to(location, child))
    return replace(expr, location=location) if type(expr) is ir.Primitive and expr.location else expr


class _Propagator:
    def __init__(self, surroundings: Surroundings, traits: Traits) -> None:
        self._surroundings = surroundings
        self._traits = traits
        self._aliases: dict[ir.Local, ir.Expr] = {}
        """Variables that are gone, and the atom or tuple of atoms that stands for each."""
        self._constants: dict[ir.Local, ir.Literal | ir.Member] = {}
        """The user's names for constants. They stay, except where the value helps."""

    def branch(self, expr: ir.Expr) -> ir.Expr:
        steps: list[ir.Let] = []
        return build.close_branch(steps, self._value(expr, steps))

    def _value(self, expr: ir.Expr, steps: list[ir.Let]) -> ir.Expr:
        """Appends the steps of all blocks outside branches, and gives what is left."""
        if type(expr) is ir.Local:
            return self._aliases.get(expr, expr)
        if type(expr) in LEAVES:
            return expr
        if type(expr) is ir.Block:
            for step in expr.steps:
                self._let(step.pattern, self._value(step.value, steps), step.location, steps)
            return self._value(expr.result, steps)
        if type(expr) is ir.Primitive:
            return self._primitive(expr, self._each(expr.args, steps))
        match expr:
            case ir.Call():
                return self._call(expr, self._each(expr.args, steps), steps)
            case ir.If():
                return self._if(expr, steps)
            case ir.Match():
                return self._match(expr, self._value(expr.subject, steps), steps)
            case ir.Project():
                whole = self._value(expr.tuple, steps)
                if isinstance(whole, ir.Tuple):
                    return self._atoms(whole.items, steps)[expr.index]
                return ir.Project(expr.type, whole, expr.index)
            case ir.Try():
                if arms := self._arms(expr.arms, None):
                    return replace(expr, body=self.branch(expr.body), arms=arms)
                return self._value(expr.body, steps)
            case ir.For():
                return with_children(expr, [*self._each(operands(expr), steps), self.branch(expr.body)])
            case ir.While():
                before_test: list[ir.Let] = []
                test = self._value(expr.test, before_test)
                return replace(expr, test=build.block(before_test, test), body=self.branch(expr.body))
        return lift_children(expr, steps, self._value, self._traits)

    def _each(self, exprs: Sequence[ir.Expr], steps: list[ir.Let]) -> list[ir.Expr]:
        return lift_each(exprs, steps, self._value, self._traits)

    def _atoms(self, values: Sequence[ir.Expr], steps: list[ir.Let]) -> list[ir.Expr]:
        return [value if _is_atom(value) else build.bind(value, steps) for value in values]

    def _resolved(self, expr: ir.Expr) -> ir.Expr:
        """The value of a named constant, or else the expression itself."""
        if type(expr) is ir.Local:
            return self._constants.get(expr, expr)
        return (self._surroundings.constant(expr.name) or expr) if type(expr) is ir.Global else expr

    def _primitive(self, expr: ir.Primitive, args: list[ir.Expr]) -> ir.Expr:
        known = [self._resolved(arg) for arg in args]
        if not all(type(arg) is ir.Literal or type(arg) is ir.Member for arg in known):
            # A width or a shift is better known; a named mask or address reads better by its name.
            known = [value if value.type is ir.INT else arg for arg, value in zip(args, known, strict=True)]
        return algebra.primitive(expr.type, expr.name, *known, location=expr.location)

    def _call(self, expr: ir.Call, args: list[ir.Expr], steps: list[ir.Let]) -> ir.Expr:
        wrapper = self._surroundings.wrapper(expr.name)
        if not wrapper:
            return ir.Call(expr.type, expr.name, tuple(args), expr.location)
        arguments = dict(zip(wrapper.params, self._atoms(args, steps), strict=True))
        body = _moved_to(expr.location, wrapper.body) if wrapper.on_demand else wrapper.body
        result = self._value(substitute(body, arguments), steps)
        # The call knows widths that a polymorphic body does not.
        return replace(result, type=expr.type) if isinstance(result, ir.Literal | ir.Primitive) else result

    def _if(self, expr: ir.If, steps: list[ir.Let]) -> ir.Expr:
        condition = self._resolved(self._value(expr.condition, steps))
        if isinstance(condition, ir.Literal):
            return self._value(expr.then if condition.value else expr.otherwise, steps)
        match self.branch(expr.then), self.branch(expr.otherwise):
            case ir.Literal(value=True), ir.Literal(value=False):
                return condition
            case ir.Literal(value=False), ir.Literal(value=True):
                return algebra.primitive(ir.BOOL, "not_", condition)
            case then, otherwise:
                return ir.If(expr.type, condition, then, otherwise)

    # Bindings

    def _let(
        self, pattern: ir.Pattern, value: ir.Expr, location: ir.Location | None, steps: list[ir.Let]
    ) -> None:
        if type(value) is ir.Tuple and type(pattern) is ir.TuplePattern and irrefutable(pattern):
            for part, item in zip(pattern.items, value.items, strict=True):
                self._let(part, item, location, steps)
            return
        if (
            type(value) is ir.Tuple
            and type(pattern) is ir.Bind
            and pattern.local.temporary
            and not pattern.local.mutable
        ):
            value = self._aliases[pattern.local] = ir.Tuple(
                value.type, tuple(self._atoms(value.items, steps))
            )
            self._let(pattern.pattern or build.WILDCARD, value, location, steps)
            return
        pattern = self._pattern(pattern, value)
        if type(pattern) is ir.Bind and not pattern.local.mutable:
            known = self._resolved(value)
            if type(known) is ir.Literal or type(known) is ir.Member:
                self._constants[pattern.local] = known
        if type(pattern) is not ir.Wildcard or not self._traits.is_pure(value):
            steps.append(ir.Let(pattern, value, location))

    def _pattern(self, pattern: ir.Pattern, value: ir.Expr | None = None) -> ir.Pattern:
        """Drops second names for a value that has one already."""
        if type(pattern) is ir.ConcatPattern:
            parts = [(self.branch(width), self._pattern(part)) for width, part in pattern.parts]
            return ir.ConcatPattern(tuple(parts))
        if type(pattern) is not ir.Bind:
            return map_subpatterns(pattern, self._pattern)
        local, inner = pattern.local, pattern.pattern
        if (
            value
            and not local.mutable
            and _is_atom(value)
            and (local.temporary or _is_namesake(value, local))
        ):
            self._aliases[local] = value
            return self._pattern(inner, value) if inner else build.WILDCARD
        if not inner:
            return pattern
        if local.temporary and not local.mutable and type(inner) is ir.Bind and not inner.local.mutable:
            self._aliases[local] = inner.local
            return ir.Bind(inner.local, inner.pattern and self._pattern(inner.pattern))
        inner = self._pattern(inner, local)
        return ir.Bind(local, None if type(inner) is ir.Wildcard else inner)

    # Arms

    def _match(self, expr: ir.Match, subject: ir.Expr, steps: list[ir.Let]) -> ir.Expr:
        arms: Sequence[ir.Arm] = expr.arms
        if isinstance(subject, ir.Tuple):
            columns = tested_columns(arms, len(subject.items))
            if len(columns) < len(subject.items):
                items = self._atoms(subject.items, steps)
                subject = build.pack([items[column] for column in columns])
                arms = [keep_columns(arm, columns, items) for arm in arms]
        if isinstance(known := self._resolved(subject), ir.Literal | ir.Member):
            arms = arms_for(known, arms)

        if not arms or not _is_plain_binding(arms[0]):
            arms = self._arms(arms, subject)
        if not arms:
            self._let(build.WILDCARD, subject, None, steps)
            return build.no_match(expr.type, expr.location)
        if _is_plain_binding(arms[0]):
            self._let(arms[0].pattern, subject, expr.location, steps)
            return self._value(arms[0].body, steps)
        complete = expr.complete or is_total(arms[-1], self._traits)
        return ir.Match(expr.type, subject, tuple(arms), expr.location, complete)

    def _arms(self, arms: Sequence[ir.Arm], subject: ir.Expr | None) -> tuple[ir.Arm, ...]:
        """Those that can be reached and taken."""
        kept = []
        for arm in arms:
            if simpler := self._arm(arm, subject):
                kept.append(simpler)
                if is_total(simpler, self._traits):
                    break
        return tuple(kept)

    def _arm(self, arm: ir.Arm, subject: ir.Expr | None) -> ir.Arm | None:
        pattern = self._pattern(arm.pattern, subject)
        guards = [new for guard in arm.guards for new in self._guard(guard)]
        for index, guard in enumerate(guards):
            if _is_test_of(guard, False) and all(map(self._traits.is_pure, guard_children(guards[:index]))):
                return None
        # The guards after the last that can fail are the start of the body.
        steps: list[ir.Let] = []
        while guards and isinstance(last := guards[-1], ir.Let) and self._traits.always_matches(last.pattern):
            steps.append(last)
            guards.pop()
        steps.reverse()
        body = build.close_branch(steps, self._value(arm.body, steps))
        return ir.Arm(pattern, tuple(guards), body, arm.location, arm.doc)

    def _guard(self, guard: ir.Guard) -> list[ir.Guard]:
        *before, guard = lift_guard(guard, self._value, self._value, self._traits)
        if isinstance(guard, ir.Let):
            bindings: list[ir.Let] = []
            self._let(guard.pattern, guard.value, guard.location, bindings)
            return [*before, *bindings]
        if isinstance(guard, ir.Test):
            guard = ir.Test(self._resolved(guard.condition))
        return before if _is_test_of(guard, True) else [*before, guard]


def _is_namesake(value: ir.Expr, local: ir.Local) -> bool:
    return type(value) is ir.Local and not value.temporary and value.name == local.name


def _is_plain_binding(arm: ir.Arm) -> bool:
    return not arm.guards and irrefutable(arm.pattern)


def _is_test_of(guard: ir.Guard, truth: bool) -> bool:
    return type(guard) is ir.Test and type(guard.condition) is ir.Literal and guard.condition.value is truth
