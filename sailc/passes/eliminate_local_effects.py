"""Replace assignment to variables by binding them again (Pulte 2018, 2.3).

    if c then x = x + 1;
    foreach (i from 0 to 3) { x = x + i; y = x };
    x + ({ x = 0; y })
becomes
    let x = if c then x + 1 else x;
    let (x, y) = foreach (i from 0 to 3) with (x, y) { let x = x + i; let y = x; (x, y) };
    let old_x = x;
    let x = 0;
    old_x + y

Afterwards no `Assign` remains. A branch that changes outer variables gives `(value, *variables)`, without
a unit value, and without the tuple if one thing is left. Only a branch that ends the function gives just
its value. So a shadowed binding is never seen again, and one `Local` can be one Python variable.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sailc.passes import build
from sailc.passes.effects import infer_effects
from sailc.passes.hoisting import lift_children, lift_each, lift_guard
from sailc.passes.traits import ASSIGNS, BINDS, VARIES, Traits
from sailrt import ir
from sailrt.ir.traverse import (
    BRANCHING,
    bodies,
    children,
    guard_children,
    map_bodies,
    operands,
    pattern_locals,
    patterns,
    walk,
)

_Variables = tuple[ir.Local, ...]


def eliminate_local_effects(program: ir.Program) -> ir.Program:
    effects = infer_effects(program)
    return map_bodies(program, lambda body: _Eliminator(Traits(effects)).branch(body, ()))


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    for definition, body in bodies(program):
        if any(type(node) is ir.Assign for node in walk(body)):
            yield definition, "an assignment to a variable"


class _Eliminator:
    def __init__(self, traits: Traits) -> None:
        self._traits = traits
        self._assigned: dict[ir.Expr, _Variables] = {}

    def branch(self, expr: ir.Expr, outputs: _Variables) -> ir.Expr:
        """An expression that gives the value of `expr`, and then those of `outputs` after it."""
        if not outputs and not self._traits.of(expr) & ASSIGNS:
            return expr
        steps: list[ir.Let] = []
        while isinstance(expr, ir.Block):
            self._run(expr.steps, steps)
            expr = expr.result
        if isinstance(expr, ir.If | ir.Match | ir.Try) and self._traits.of(expr) & ASSIGNS:
            return build.block(steps, self._choice(expr, steps, outputs))

        value = self._lift(expr, steps)
        if not outputs:
            return build.close_branch(steps, value)
        if isinstance(value, ir.Return | ir.Throw | ir.Fail):
            return build.block(steps, replace(value, type=_packed_type(value.type, outputs)))
        if expr.type is not ir.UNIT:
            return build.block(steps, build.pack([value, *outputs]))
        self._discard(value, steps)
        return build.close_branch(steps, build.pack(outputs))

    def _lift(self, expr: ir.Expr, steps: list[ir.Let]) -> ir.Expr:
        if not self._traits.of(expr) & ASSIGNS:
            return expr
        match expr:
            case ir.Block():
                self._run(expr.steps, steps)
                return self._lift(expr.result, steps)
            case ir.Assign():
                steps.append(ir.Let(ir.Bind(expr.local), self._lift(expr.value, steps)))
                return build.UNIT
            case ir.If() | ir.Match() | ir.Try():
                changed = self._changed_by(expr)
                choice = self._choice(expr, steps, changed)
                if not changed:
                    return choice
                result = [] if expr.type is ir.UNIT else [build.temporary(expr)]
                steps.append(ir.Let(build.unpack([ir.Bind(local) for local in (*result, *changed)]), choice))
                return build.pack(result)
            case ir.For() | ir.While():
                changed = self._changed_by(expr)
                loop = self._loop(expr, steps, changed)
                steps.append(ir.Let(build.unpack([ir.Bind(local) for local in changed]), loop))
                return build.UNIT
        return self._lift_operands(expr, steps)

    def _lift_operands(self, expr: ir.Expr, steps: list[ir.Let]) -> ir.Expr:
        return lift_children(expr, steps, self._lift, self._traits)

    def _run(self, old: Sequence[ir.Let], steps: list[ir.Let]) -> None:
        for step in old:
            value = self._lift(step.value, steps)
            if isinstance(step.pattern, ir.Wildcard):
                self._discard(value, steps, step.location)
            else:
                steps.append(ir.Let(step.pattern, value, step.location))

    def _discard(self, value: ir.Expr, steps: list[ir.Let], location: ir.Location | None = None) -> None:
        if not isinstance(value, ir.Literal | ir.Local):
            steps.append(ir.Let(build.WILDCARD, value, location))

    def _choice(self, expr: ir.If | ir.Match | ir.Try, steps: list[ir.Let], outputs: _Variables) -> ir.Expr:
        type_ = _packed_type(expr.type, outputs)
        if isinstance(expr, ir.If):
            condition = self._lift(expr.condition, steps)
            return ir.If(
                type_, condition, self.branch(expr.then, outputs), self.branch(expr.otherwise, outputs)
            )
        state = self._changed_by(expr)
        if isinstance(expr, ir.Try):
            body = self.branch(expr.body, outputs)
            return ir.Try(type_, body, expr.exception, self._arms(expr.arms, outputs), state)
        subject = self._lift(expr.subject, steps)
        if self._traits.of(subject) & VARIES and any(map(self._has_assigning_guard, expr.arms)):
            subject = build.bind(subject, steps)
        return ir.Match(type_, subject, self._arms(expr.arms, outputs), expr.location, expr.complete, state)

    def _has_assigning_guard(self, arm: ir.Arm) -> bool:
        return any(self._traits.of(part) & ASSIGNS for part in guard_children(arm.guards))

    def _arms(self, arms: Sequence[ir.Arm], outputs: _Variables) -> tuple[ir.Arm, ...]:
        return tuple([self._arm(arm, outputs) for arm in arms])

    def _arm(self, arm: ir.Arm, outputs: _Variables) -> ir.Arm:
        guards = [
            new for guard in arm.guards for new in lift_guard(guard, self._lift, self._lift, self._traits)
        ]
        return ir.Arm(arm.pattern, tuple(guards), self.branch(arm.body, outputs), arm.location, arm.doc)

    def _loop(self, loop: ir.For | ir.While, steps: list[ir.Let], state: _Variables) -> ir.Expr:
        type_ = build.pack(state).type
        if isinstance(loop, ir.For):
            start, stop, step = lift_each(operands(loop), steps, self._lift, self._traits)
            body = self.branch(loop.body, state)
            return ir.For(type_, loop.local, start, stop, step, loop.descending, body, state)
        before_test: list[ir.Let] = []
        test = self._lift(loop.test, before_test)
        return ir.While(type_, build.block(before_test, test), self.branch(loop.body, state), state)

    def _changed_by(self, expr: ir.Expr) -> _Variables:
        """The variables that the branches of this node assign and do not declare, in a fixed order."""
        if expr not in self._assigned:
            changed: dict[ir.Local, None] = {}
            declared = {local for pattern in patterns(expr) for local in pattern_locals(pattern)}
            for branch in children(expr)[len(operands(expr)) :]:
                self._collect(branch, changed, declared)
            self._assigned[expr] = tuple(local for local in changed if local not in declared)
        return self._assigned[expr]

    def _collect(self, expr: ir.Expr, changed: dict[ir.Local, None], declared: set[ir.Local]) -> None:
        if not self._traits.of(expr) & (ASSIGNS | BINDS):
            return
        if isinstance(expr, ir.Block):
            declared.update([local for step in expr.steps for local in pattern_locals(step.pattern)])
        for part in children(expr) if isinstance(expr, ir.Block) else operands(expr):
            self._collect(part, changed, declared)
        if isinstance(expr, ir.Assign):
            changed[expr.local] = None
        elif type(expr) in BRANCHING:
            changed.update(dict.fromkeys(self._changed_by(expr)))


def _packed_type(type_: ir.Type, outputs: _Variables) -> ir.Type:
    types = [*([] if type_ is ir.UNIT else [type_]), *(local.type for local in outputs)]
    return ir.TupleType(tuple(types)) if len(types) > 1 else types[0] if types else ir.UNIT
