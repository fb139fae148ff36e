"""Move steps out of operands and guards, keeping the order of evaluation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import is_
from typing import TypeAlias

from sailc.passes import build
from sailc.passes.traits import ACTS, BINDS, Traits, conflict
from sailrt import ir
from sailrt.ir.traverse import children, map_subpatterns, substitute, with_children

Lift: TypeAlias = Callable[[ir.Expr, list[ir.Let]], ir.Expr]
"""Appends to a list the steps that must run first, and gives what is left of the expression."""


def lift_each(operands: Sequence[ir.Expr], steps: list[ir.Let], lift: Lift, traits: Traits) -> list[ir.Expr]:
    """Lifts operands in turn. One that the steps of a later one would disturb is bound before them."""
    values = []
    ends = []
    for operand in operands:
        values.append(lift(operand, steps))
        ends.append(len(steps))
    if not ends or ends[0] == ends[-1] or not any(map(traits.of, values[:-1])):
        return values

    # Backwards, collecting the traits of all that will run between an operand's steps and its use.
    later = 0
    for index in reversed(range(len(values) - 1)):
        for step in steps[ends[index] : ends[index + 1]]:
            later |= traits.of_step(step) & ~BINDS
        own = traits.of(values[index])
        # Even a pure step may rely on an earlier check, as a division does.
        if ends[index] < ends[-1] and (own & ACTS or conflict(own, later)):
            snapshot: list[ir.Let] = []
            values[index] = build.bind(values[index], snapshot)
            steps[ends[index] : ends[index]] = snapshot
            later |= own & ~BINDS
    return values


def lift_children(expr: ir.Expr, steps: list[ir.Let], lift: Lift, traits: Traits) -> ir.Expr:
    """For a node whose children are all operands."""
    old = children(expr)
    new = lift_each(old, steps, lift, traits)
    return expr if all(map(is_, old, new)) else with_children(expr, new)


def lift_guard(guard: ir.Guard, lift_operand: Lift, lift_value: Lift, traits: Traits) -> list[ir.Guard]:
    """The guards that do what this one does, once its expressions are lifted."""
    steps: list[ir.Let] = []
    match guard:
        case ir.Let():
            guard = ir.Let(guard.pattern, lift_value(guard.value, steps), guard.location)
        case ir.Test():
            guard = ir.Test(lift_operand(guard.condition, steps))
        case ir.Each():
            guard = ir.Each(guard.local, *lift_each((guard.start, guard.stop), steps, lift_operand, traits))
    return [*as_guards(steps, traits), guard]


def as_guards(steps: Sequence[ir.Let], traits: Traits) -> list[ir.Let]:
    """A step whose pattern does not match must still fail the program, and not just the arm."""
    return [step if traits.always_matches(step.pattern) else _insist(step) for step in steps]


def _insist(step: ir.Let) -> ir.Let:
    copies: dict[ir.Local, ir.Local] = {}

    def copy(pattern: ir.Pattern) -> ir.Pattern:
        pattern = map_subpatterns(pattern, copy)
        if isinstance(pattern, ir.ConcatPattern):
            return ir.ConcatPattern(tuple((substitute(width, copies), part) for width, part in pattern.parts))
        if not isinstance(pattern, ir.Bind):
            return pattern
        copies[pattern.local] = replace(pattern.local, mutable=False)
        return ir.Bind(copies[pattern.local], pattern.pattern)

    assert step.location, "a step that can fail says where"
    pattern = copy(step.pattern)
    bound = build.pack(list(copies.values()))
    checked = ir.Match(bound.type, step.value, (ir.Arm(pattern, (), bound),), step.location)
    return ir.Let(build.unpack([ir.Bind(local) for local in copies]), checked, step.location)
