"""Blocks, branches and loops, and the facts that flow through them."""

from collections.abc import Sequence

from sailc.diagnostics import Span, error, unsupported
from sailc.syntax import tree
from sailc.typecheck import (
    assignments,
    branches,
    build,
    completeness,
    existentials,
    expressions,
    patterns,
    types,
    witnesses,
)
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.errors import CannotInfer
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term, Var
from sailc.typecheck.types import Type
from sailrt import ir


def block(env: Env, node: tree.Block, expected: Type | None) -> Typed:
    steps: list[ir.Let] = []
    for step in node.steps:
        match step:
            case tree.Let():
                env = let(env, step.pattern, step.value, steps)
            case tree.Var() | tree.Assign() if assignments.declares(env, step):
                env = assignments.declare(env, step, steps)
            case tree.Expr() if step is node.steps[-1]:
                expr, type_ = _result(env, step, expected)
                return Typed(build.block(steps, expr), type_)
            case tree.Expr():
                expr, fact = _statement(env, step)
                steps.append(build.run(expr, step.span))
                env = env if fact is True else env.assume(fact)
    return _result_of_binding(env, steps, node, expected)


def _result(env: Env, node: tree.Expr, expected: Type | None) -> Typed:
    value = (
        Typed(expressions.check(env, node, expected), expected) if expected else expressions.infer(env, node)
    )
    return Typed(build.unreachable(value.expr.type, node.span), value.type) if env.facts.impossible else value


def _result_of_binding(env: Env, steps: list[ir.Let], node: tree.Block, expected: Type | None) -> Typed:
    expr, type_ = _result(env, tree.Literal(node.steps[-1].span, None), expected)
    return Typed(build.block(steps, expr), type_)


def _statement(env: Env, node: tree.Expr) -> tuple[ir.Expr, Term]:
    """Also what must hold for execution to get past it."""
    match node:
        case tree.Assert():
            return assertion(env, node)
        case tree.If():
            value, fact = _conditional(env, node, types.UNIT)
            return value.expr, fact
    return expressions.check(env, node, types.UNIT), True


def let(env: Env, pattern: tree.Pattern, node: tree.Expr, steps: list[ir.Let]) -> Env:
    value, pattern = patterns.subject_for(env, pattern, node)
    matched = patterns.match(env, pattern, value.type)
    location = build.location(pattern.span)
    steps.append(ir.Let(matched.pattern, value.expr, location))
    for guard in matched.guards:
        match guard:
            case ir.Let():
                steps.append(ir.Let(guard.pattern, guard.value, location))
            case ir.Test():
                steps.append(ir.Let(ir.Equals(build.boolean(True)), guard.condition, location))
            case ir.Each():
                raise unsupported(pattern.span, "a `let` cannot split a string", "use `match`")
    return matched.env if matched.condition is True else matched.env.assume(matched.condition)


def assertion(env: Env, node: tree.Assert) -> tuple[ir.Expr, Term]:
    test, fact = expressions.condition(env, node.condition)
    message = expressions.check(env.branch(True), node.message, types.STRING) if node.message else None
    failure = ir.Fail(ir.UNIT, "assertion failed", message, build.location(node.span))
    return ir.If(ir.UNIT, test, build.NOTHING, failure), fact


def conditional(env: Env, node: tree.If, expected: Type | None) -> Typed:
    return _conditional(env, node, expected if node.otherwise else types.UNIT)[0]


def _conditional(env: Env, node: tree.If, expected: Type | None) -> tuple[Typed, Term]:
    test, holds = expressions.condition(env, node.condition)
    fails = terms.not_(holds)
    otherwise = node.otherwise or tree.Literal(node.span, None)
    (yes, no), type_ = branches.alternatives(
        env, [(env.branch(holds), node.then), (env.branch(fails), otherwise)], expected
    )
    if isinstance(holds, bool):
        expr = build.block([build.run(test)], yes if holds else no)
    else:
        expr = ir.If(witnesses.representation(type_), test, yes, no)
    return Typed(expr, type_), fails if build.diverges(yes) else holds if build.diverges(no) else True


def _arms(
    env: Env, cases: Sequence[tree.Case], subject: Type, expected: Type | None, first: tree.Expr | None = None
) -> tuple[list[ir.Expr], list[ir.Arm], Type]:
    """The arms that can be taken. `first` is one more alternative, and comes back in a list."""
    heads: list[patterns.Matched] = []
    rest = env
    for case in cases:
        heads.append(head := patterns.arm(rest, case.pattern, [case.guard], subject))
        if head.is_exact:
            rest = rest.branch(terms.not_(head.condition))
    extra = [(env.branch(True), first)] if first else []
    rights = [(head.env, case.body) for head, case in zip(heads, cases, strict=True)]
    bodies, type_ = branches.alternatives(env, extra + rights, expected)
    arms = [
        ir.Arm(head.pattern, head.guards, body)
        for head, body in zip(heads, bodies[len(extra) :], strict=True)
        if not head.env.facts.impossible or head.guards
    ]
    return bodies[: len(extra)], arms, type_


def match(env: Env, node: tree.Match, expected: Type | None) -> Typed:
    subject = existentials.opened(env, expressions.infer(env, node.subject))
    _, arms, type_ = _arms(env, node.cases, subject.type, expected)
    expr = ir.Match(witnesses.representation(type_), subject.expr, tuple(arms), build.location(node.span))
    env.world.pending.append(lambda: completeness.examine(env, expr, subject.type, node.span))
    return Typed(expr, type_)


def _exception(env: Env, span: Span) -> Type:
    match env.world.types.entries.get("exception"):
        case types.DataDecl() as decl:
            return decl.generic
        case types.Synonym(meaning=Type() as meaning):
            return meaning
    raise error(span, "exceptions need a type named `exception`", "define it as a union first")


def try_(env: Env, node: tree.Try, expected: Type | None) -> Typed:
    exception = _exception(env, node.span)
    (body,), arms, type_ = _arms(env, node.cases, exception, expected, node.body)
    return Typed(
        ir.Try(witnesses.representation(type_), body, witnesses.representation(exception), tuple(arms)), type_
    )


def escape(env: Env, node: tree.Return | tree.Throw | tree.Exit, expected: Type | None) -> Typed:
    if expected is None:
        raise CannotInfer(node.span, "a type for an expression that gives no value")
    type_ = witnesses.representation(expected)
    match node:
        case tree.Return(span, value):
            if env.result is None:
                raise error(span, "`return` outside a function")
            return Typed(ir.Return(type_, expressions.check(env, value, env.result)), expected)
        case tree.Throw(span, value):
            return Typed(ir.Throw(type_, expressions.check(env, value, _exception(env, span))), expected)
    steps = [build.run(expressions.check(env, node.value, types.UNIT))] if node.value else []
    return Typed(build.block(steps, ir.Fail(type_, "exit", None, build.location(node.span))), expected)


def loop(env: Env, node: tree.Foreach | tree.While | tree.Repeat) -> ir.Expr:
    match node:
        case tree.While():
            inner = env.branch(True)
            test, holds = expressions.condition(inner, node.condition)
            return ir.While(ir.UNIT, test, _body(inner.branch(holds), node.body))
        case tree.Repeat():
            body = _body(env.branch(True), node.body)
            done, _ = expressions.condition(env.branch(True), node.until)
            return ir.While(
                ir.UNIT, build.block([build.run(body)], build.primitive(ir.BOOL, "not_", done)), build.NOTHING
            )
    start, first = expressions.integer(env, node.start)
    stop, last = expressions.integer(env, node.stop)
    step = expressions.check(env, node.step, types.INT) if node.step else build.integer(1)
    index = Var(f"'{node.variable.name}")
    index.witness = local = ir.Local(ir.INT, node.variable.name)
    patterns.require_bindable(env, node.variable.name, node.variable.span)
    inner = env.branch(
        terms.between(last, index, first) if node.descending else terms.between(first, index, last)
    )
    body = _body(inner.bind(node.variable.name, Typed(local, types.Int(index))), node.body)
    return ir.For(ir.UNIT, local, start, stop, step, node.descending, body)


def _body(env: Env, node: tree.Expr) -> ir.Expr:
    return _result(env, node, types.UNIT).expr
