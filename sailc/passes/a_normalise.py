"""Give each effectful subterm a statement of its own (Pulte 2018, 2.3).

    wX(d, rX(n) + shifted(imm, 12))
becomes
    let rX_result = rX(n);
    wX(d, rX_result + shifted(imm, 12))

Afterwards every operand is *simple*: it holds only variables, constants, data, primitives, `If`s of
simple parts, and calls that do not yield. Of the operands of a `Struct` or a descending `Sequence`, at
most one may raise. Anything else is the value of a `Let` or ends a branch, and blocks do not nest.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sailc.passes import build
from sailc.passes.effects import infer_effects
from sailc.passes.hoisting import lift_each, lift_guard
from sailc.passes.traits import COMPOUND, RAISES, Traits, is_unordered
from sailrt import ir
from sailrt.ir.traverse import bodies, guard_children, guards, map_bodies, operands, walk, with_children


def a_normalise(program: ir.Program) -> ir.Program:
    effects = infer_effects(program)
    return map_bodies(program, lambda body: _Normaliser(Traits(effects)).branch(body))


def leftovers(program: ir.Program) -> Iterator[tuple[ir.Definition, str]]:
    effects = infer_effects(program)
    for definition, body in bodies(program):
        traits = Traits(effects)
        for node in walk(body):
            simple = [
                *operands(node),
                *guard_children([g for g in guards(node) if not isinstance(g, ir.Let)]),
            ]
            if any(traits.of(operand) & COMPOUND for operand in simple):
                yield definition, "an operand that is not simple"
            elif is_unordered(node) and traits.of(node) & COMPOUND:
                yield definition, "two operands that may raise, in a struct or a descending vector"
            values = [guard.value for guard in guards(node) if isinstance(guard, ir.Let)]
            if isinstance(node, ir.Block):
                values.append(node.result)
            if any(isinstance(value, ir.Block) for value in values):
                yield definition, "a nested block"


class _Normaliser:
    def __init__(self, traits: Traits) -> None:
        self._traits = traits

    def branch(self, expr: ir.Expr) -> ir.Expr:
        steps: list[ir.Let] = []
        result = self._statement(expr, steps)
        for index, step in enumerate(steps):
            if isinstance(step.value, ir.Return | ir.Throw | ir.Fail):
                return build.block(steps[:index], replace(step.value, type=expr.type))
        return build.block(steps, result)

    def _operand(self, expr: ir.Expr, steps: list[ir.Let]) -> ir.Expr:
        value = self._statement(expr, steps)
        return build.bind(value, steps) if self._traits.of(value) & COMPOUND else value

    def _statement(self, expr: ir.Expr, steps: list[ir.Let]) -> ir.Expr:
        """What is left need not be simple, but its operands are."""
        if not self._traits.of(expr) & COMPOUND:
            return expr
        if isinstance(expr, ir.Block):
            for step in expr.steps:
                steps.append(ir.Let(step.pattern, self._statement(step.value, steps), step.location))
            return self._statement(expr.result, steps)

        simple = lift_each(operands(expr), steps, self._operand, self._traits)
        match expr:
            case ir.If():
                return ir.If(expr.type, simple[0], self.branch(expr.then), self.branch(expr.otherwise))
            case ir.Match():
                return replace(expr, subject=simple[0], arms=self._arms(expr.arms))
            case ir.Try():
                return replace(expr, body=self.branch(expr.body), arms=self._arms(expr.arms))
            case ir.For():
                return with_children(expr, [*simple, self.branch(expr.body)])
            case ir.While():
                # Not a branch: the body may use any of its bindings.
                before_test: list[ir.Let] = []
                test = self._statement(expr.test, before_test)
                return replace(expr, test=build.block(before_test, test), body=self.branch(expr.body))
        if is_unordered(expr):
            for index in [i for i, value in enumerate(simple) if self._traits.of(value) & RAISES][:-1]:
                simple[index] = build.bind(simple[index], steps)
        return with_children(expr, simple)

    def _arms(self, arms: Sequence[ir.Arm]) -> tuple[ir.Arm, ...]:
        return tuple([self._arm(arm) for arm in arms])

    def _arm(self, arm: ir.Arm) -> ir.Arm:
        tests, body = self._guards(arm.guards), self.branch(arm.body)
        for index, guard in enumerate(tests):
            if isinstance(guard, ir.Let) and isinstance(guard.value, ir.Return | ir.Throw | ir.Fail):
                tests, body = tests[:index], replace(guard.value, type=body.type)
                break
        return ir.Arm(arm.pattern, tests, body, arm.location, arm.doc)

    def _guards(self, old: Sequence[ir.Guard]) -> tuple[ir.Guard, ...]:
        new: list[ir.Guard] = []
        for guard in old:
            match guard:
                # The conjuncts of `a & b` as two guards spare the boolean a variable.
                case ir.Test(ir.If(_, a, b, ir.Literal(value=False))) if self._traits.of(b) & COMPOUND:
                    new += self._guards([ir.Test(a), ir.Test(b)])
                case _:
                    new += lift_guard(guard, self._operand, self._statement, self._traits)
        return tuple(new)
