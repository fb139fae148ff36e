"""Mappings. Each clause is an arm of two functions: one side is matched, and the other built.

A clause applies only if the mappings on both its sides do. So `m_forwards_matches` has the very
patterns and guards of `m_forwards`, and is true exactly when that gives a result.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import cache, partial, reduce

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.typecheck import (
    bit_patterns,
    build,
    calls,
    existentials,
    expressions,
    functions,
    kinding,
    patterns,
    type_patterns,
    types,
    witnesses,
)
from sailc.typecheck.environment import Derived, Env, Typed, already
from sailc.typecheck.errors import Mismatch, each_of
from sailc.typecheck.logic import terms
from sailc.typecheck.names import origin_of
from sailc.typecheck.signatures import Function, Signature, TwoWay
from sailc.typecheck.subtyping import resembles
from sailc.typecheck.types import Type
from sailrt import ir
from sailrt.errors import suggestions
from sailrt.ir.traverse import map_children

# Declarations


def declare(env: Env, node: tree.Definition, name: tree.Ident, scheme: tree.Scheme) -> None:
    if not scheme.two_way:
        raise error(scheme.span, "the type of a mapping has `<->`, not `->`")
    whole = kinding.signature(env, scheme)
    left, right = types.tuple_or_single(whole.params), whole.result
    origin, table = origin_of(node, name), env.world.functions
    if isinstance(node, tree.Val) and isinstance(earlier := table.find(env.view, name.name), TwoWay):
        if not _repeats_val(env, name, scheme):
            sides = (str(each.signature.result) for each in (earlier.backwards, earlier.forwards))
            functions.warn_of_repeat(env, name, earlier.forwards.span, " <-> ".join(sides))
        return
    table.require_unused(name.name, name.span)

    def part(suffix: str, source: Type, target: Type, doc: str | None) -> Function:
        """The spec may have declared it already, as a function."""
        params = source.items if isinstance(source, types.Tuple) else (source,)
        signature = Signature(whole.quantified, whole.constraint, params, target)
        function = table.find(env.view, name.name + suffix)
        if not (
            isinstance(function, Function) and functions.agree(env, function.signature, signature, name.span)
        ):
            function = Function(name.name + suffix, signature, name.span, doc)
            table.define(function.name, origin, function)
        function.spreads = True
        return function

    def direction(suffix: str, source: Type, target: Type) -> Function:
        function = part(suffix, source, target, node.doc)
        function.test = part(f"{suffix}_matches", source, types.BOOL, None)
        return function

    directions = direction("_forwards", left, right), direction("_backwards", right, left)
    table.define(name.name, origin, TwoWay(name.name, *directions))


def _parts(mapping: TwoWay) -> list[Function]:
    return [
        each
        for function in (mapping.forwards, mapping.backwards)
        for each in (function, function.test)
        if each
    ]


def _repeats_val(env: Env, name: tree.Ident, scheme: tree.Scheme) -> bool:
    earlier = env.world.functions.find(env.view, name.name)
    if not isinstance(earlier, TwoWay) or not scheme.two_way:
        return False
    return functions.agree(env, earlier.forwards.signature, kinding.signature(env, scheme), scheme.span)


def declared(env: Env, node: tree.MappingDef | tree.MappingClause) -> TwoWay:
    table, name = env.world.functions, node.name
    if isinstance(node, tree.MappingDef) and node.scheme and not _repeats_val(env, name, node.scheme):
        declare(env, node, name, node.scheme)
    if name.name not in table and name.name not in table.broken:
        raise error(name.span, f"mapping `{name.name}` needs a type")
    mapping = table.lookup(env.view, name.name, name.span)
    if not isinstance(mapping, TwoWay):
        raise error(name.span, f"`{name.name}` is a function, not a mapping")
    return mapping


class Clauses:
    """The clauses of a mapping, as they are gathered."""

    def __init__(self, mapping: TwoWay, span: Span, doc: str | None) -> None:
        self._bodies = {
            True: functions.Body(mapping.forwards, span, doc),
            False: functions.Body(mapping.backwards, span, doc),
        }
        for function in _parts(mapping):
            functions.claim(function, span)

    def add(self, env: Env, clause: tree.MappingClause) -> None:
        match clause.rule:
            case tree.OneWay(_, forwards) as rule:
                body = self._bodies[forwards]
                body.checking(partial(_one_way, env, body, rule))
            case tree.TwoWay(span, left, right, when):
                for body, source, target in zip(
                    self._bodies.values(), (left, right), (right, left), strict=True
                ):
                    body.checking(partial(_arm, env, body, source, target, when, span))

    def finish(self, env: Env) -> None:
        for body in self._bodies.values():
            function, test = body.function, body.function.test
            assert test
            applies = copy(body)
            applies.function, applies.doc = test, None
            applies.arms = [
                ir.Arm(arm.pattern, arm.guards, build.boolean(True), arm.location) for arm in body.arms
            ]
            functions.emit(env.world, function, body.as_match(env, warn=False))
            functions.emit(env.world, test, applies.as_match(env, warn=False, otherwise=build.boolean(False)))


def define(env: Env, node: tree.MappingDef) -> None:
    mapping = declared(env, node)
    functions.require_same_privacy(env, node, node.name)
    clauses = Clauses(mapping, node.name.span, node.doc)

    def work() -> None:
        each_of(node.clauses, lambda clause: clauses.add(env, clause))
        clauses.finish(env)

    functions.when_needed(env, node.span, _parts(mapping), work)


def _one_way(env: Env, body: functions.Body, rule: tree.OneWay) -> ir.Arm:
    env, subject, result = body.enter(env)
    head = patterns.arm(env, rule.case.pattern, [rule.case.guard, rule.when], subject)
    value = expressions.check(head.env, rule.case.body, result)
    return ir.Arm(head.pattern, head.guards, value, build.location(rule.span))


def _arm(
    env: Env,
    body: functions.Body,
    source: tree.MappingSide,
    target: tree.MappingSide,
    when: tree.Expr | None,
    span: Span,
) -> ir.Arm:
    env, subject, result = body.enter(env)

    @cache
    def other_side() -> dict[str, Typed]:
        return patterns.match(env, target.pattern, result, sketch=True).names

    def hints(name: str) -> Type | None:
        return found.type if (found := other_side().get(name)) else None

    head = patterns.arm(env, source.pattern, [source.guard, when], subject, hints)
    guards = list(head.guards)
    value = _guarded(env, expressions.check(head.env, _as_value(head.env, target.pattern), result), guards)
    return ir.Arm(head.pattern, tuple(guards), value, build.location(span))


# Mappings inside patterns


def undo(env: Env, mapping: TwoWay, subject: Typed, span: Span, guards: list[ir.Guard]) -> Typed:
    """What the mapping turns into the subject. Backwards is tried first."""
    for function in (mapping.backwards, mapping.forwards):
        if resembles(subject.type, types.tuple_or_single(function.signature.params)):
            with suppress(Mismatch):
                expr, type_ = calls.apply(env, function, span, [already(span, subject)], None)
                return Typed(_guarded(env, expr, guards), type_)
    sides = " and ".join(str(each.signature.result) for each in (mapping.backwards, mapping.forwards))
    raise Mismatch(span, f"expected {subject.type}, and `{mapping.name}` maps between {sides}")


def _guarded(env: Env, expr: ir.Expr, guards: list[ir.Guard]) -> ir.Expr:
    """Adds a guard for each mapping that the expression applies, innermost first."""
    if isinstance(expr, ir.Block):
        for step in expr.steps:
            guards.append(ir.Let(step.pattern, _guarded(env, step.value, guards)))
        return _guarded(env, expr.result, guards)
    expr = map_children(expr, lambda child: _guarded(env, child, guards))
    if (
        isinstance(expr, ir.Call)
        and isinstance(function := env.world.functions.entries.get(expr.name), Function)
        and function.test
    ):
        steps: list[ir.Let] = []
        args = tuple(build.named(steps, arg) for arg in expr.args)
        env.world.use(function.test)
        guards += [*steps, ir.Test(ir.Call(ir.BOOL, function.test.name, args))]
        return replace(expr, args=args)
    return expr


# Patterns as values


def _as_value(env: Env, node: tree.Pattern) -> tree.Expr:
    def each(items: Sequence[tree.Pattern]) -> tuple[tree.Expr, ...]:
        return tuple(_as_value(env, item) for item in items)

    span = node.span
    match node:
        case tree.LiteralPattern(_, value):
            return tree.Literal(span, value)
        case tree.NamePattern(_, name):
            if name not in env.locals and not patterns.enum_member(env, name):
                known = [*env.locals, *env.world.values.visible(env.view)]
                raise error(
                    span,
                    f"`{name}` is bound on only one side of this clause",
                    *suggestions(name, set(known) - {name}),
                )
            return tree.Name(span, name)
        case tree.SlicePattern(_, name, first, last):
            whole = _as_value(env, tree.NamePattern(span, name))
            return tree.Index(span, whole, tree.Literal(span, first), tree.Literal(span, last))
        case tree.TypedPattern(_, inner, written):
            return tree.Typed(span, _as_value(env, inner), written)
        case tree.AsPattern(_, inner):
            alias = type_patterns.alias(node)
            return tree.Name(span, alias) if alias and alias in env.locals else _as_value(env, inner)
        case tree.AppPattern(_, name, args):
            patterns.applied(env, node)
            return tree.Call(span, name, each(args))
        case tree.TuplePattern(_, items):
            return tree.Tuple(span, each(items))
        case tree.VectorPattern(_, items):
            return tree.Vector(span, each(items))
        case tree.ListPattern(_, items, tail):
            return tree.List(span, each(items), _as_value(env, tail) if tail else None)
        case tree.StructPattern(_, name, fields, False):
            return tree.Struct(span, name, tuple((field, _as_value(env, item)) for field, item in fields))
        case tree.StringPattern(_, parts):
            texts = each(parts)
            return Derived(span, lambda inner, _: _joined_text(inner, texts))
        case tree.ConcatPattern(_, parts):
            pairs = list(zip(parts, each(parts), strict=True))
            return Derived(span, lambda inner, _: _joined_bits(inner, pairs))
    raise error(
        span, "a wildcard says nothing of what to build", "write `forwards` or `backwards` clauses instead"
    )


def _joined_text(env: Env, parts: Sequence[tree.Expr]) -> Typed:
    texts = (expressions.check(env, part, types.STRING) for part in parts)
    return Typed(reduce(lambda a, b: build.primitive(ir.STRING, "concat_str", a, b), texts), types.STRING)


def _joined_bits(env: Env, parts: Sequence[tuple[tree.Pattern, tree.Expr]]) -> Typed:
    def variable(name: str) -> Type | None:
        return env.locals[name].type if name in env.locals else None

    widths, values = [], []
    for pattern, node in parts:
        if (width := bit_patterns.width_of(env, pattern, variable)) is not None:
            expr = expressions.check(env, node, types.Bits(width))
        else:
            expr, type_ = existentials.opened(env, expressions.infer(env, node))
            if not isinstance(type_, types.Bits):
                raise Mismatch(node.span, f"expected a bit vector, found {type_}")
            width = type_.width
        widths.append(width)
        values.append((witnesses.value_of(width, node.span), expr))
    return Typed(build.concatenate(values), types.Bits(terms.total(widths)))
