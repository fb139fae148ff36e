"""Blocks, branches and loops, and the facts that flow through them."""

from collections.abc import Sequence

from sailc.diagnostics import SailError, Span, error
from sailc.syntax import tree
from sailc.typecheck import (
    assignments,
    branches,
    build,
    completeness,
    existentials,
    expressions,
    flow,
    patterns,
    types,
    witnesses,
)
from sailc.typecheck.environment import Env, Typed, already
from sailc.typecheck.errors import CannotInfer, Faults, Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Term, Var
from sailc.typecheck.names import bound_by
from sailc.typecheck.subtyping import resembles
from sailc.typecheck.types import Type
from sailrt import ir


def block(env: Env, node: tree.Block, expected: Type | None) -> Typed:
    steps: list[ir.Let] = []
    *statements, last = node.steps
    if isinstance(last, tree.Let | tree.Var):
        statements, last = [*node.steps], tree.Literal(last.span, None)
    if "non_lexical_flow" in env.world.flags:
        statements = list(flow.with_assertions(statements))
    with Faults() as faults:
        for step in statements:
            try:
                env = _step(env, step, steps)
            except SailError as fault:
                faults.add(fault)
                env = _despite(env, step)
        if isinstance(last, tree.Assign) and assignments.declares(env, last):
            env, last = assignments.declare(env, last, steps), tree.Literal(last.span, None)
        expr, type_ = result(env, last, expected)
    return Typed(build.block(steps, expr), type_)


def _step(env: Env, node: tree.Let | tree.Var | tree.Expr, steps: list[ir.Let]) -> Env:
    match node:
        case tree.Let():
            return let(env, node.pattern, node.value, steps)
        case tree.Var():
            return assignments.declare(env, node, steps)
        case tree.Assign() if assignments.declares(env, node):
            return assignments.declare(env, node, steps)
    expr, fact = _statement(env, node)
    steps.append(build.run(expr, node.span))
    return env if fact is True else env.assume(fact)


def _despite(env: Env, refused: tree.Let | tree.Var | tree.Expr) -> Env:
    """A scope in which to look for more mistakes, and not find what only follows from this one."""
    match refused:
        case tree.Let():
            return env.refuse(bound_by(refused.pattern))
        case tree.Var() | tree.Assign():
            return env.refuse(assignments.declared_names(env, refused))
        case tree.Assert():
            return env.assume(False)  # Whatever fact it would have given.
        case tree.If(_, _, then, otherwise) if _leaves(then) or _leaves(otherwise):
            return env.assume(False)
    return env


def _leaves(node: tree.Expr | tree.Let | tree.Var | None) -> bool:
    if isinstance(node, tree.Block):
        return any(map(_leaves, node.steps))
    return isinstance(node, tree.Return | tree.Throw | tree.Exit)


def result(env: Env, node: tree.Expr, expected: Type | None) -> Typed:
    value = (
        Typed(expressions.check(env, node, expected), expected) if expected else expressions.infer(env, node)
    )
    return Typed(build.unreachable(value.expr.type, node.span), value.type) if env.facts.impossible else value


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
    if any(isinstance(guard, ir.Each) for guard in matched.guards):
        return let(env, *_searched(env, pattern, value, list(matched.names)), steps)
    location = build.location(pattern.span)
    steps.append(ir.Let(matched.pattern, value.expr, location))
    for guard in matched.guards:
        match guard:
            case ir.Let():
                steps.append(ir.Let(guard.pattern, guard.value, location))
            case ir.Test():
                steps.append(ir.Let(ir.Equals(build.boolean(True)), guard.condition, location))
    return matched.env if matched.condition is True else matched.env.assume(matched.condition)


def _searched(
    env: Env, pattern: tree.Pattern, value: Typed, names: Sequence[str]
) -> tuple[tree.Pattern, tree.Expr]:
    """Only an arm can search a string, so `let a ^ b = s` is `let (a, b) = match s { a ^ b => (a, b) }`."""
    span = pattern.span
    items = tuple(tree.Name(span, name) for name in names) or (tree.Literal(span, None),)
    parts = tuple(tree.NamePattern(span, name) for name in names) or (tree.Wildcard(span),)
    case = tree.Case(span, pattern, None, tree.Tuple(span, items) if items[1:] else items[0])
    _, arms, type_ = _arms(env, [case], value.type, None)
    search = ir.Match(witnesses.representation(type_), value.expr, tuple(arms), build.location(span))
    return tree.TuplePattern(span, parts) if parts[1:] else parts[0], already(span, Typed(search, type_))


def assertion(env: Env, node: tree.Assert) -> tuple[ir.Expr, Term]:
    """The message is an argument, so it runs either way. Passes drop the unused copy, if it is pure."""

    def message() -> ir.Expr | None:
        return expressions.check(env.branch(True), node.message, types.STRING) if node.message else None

    test, fact = expressions.condition(env, node.condition)
    failure = ir.Fail(ir.UNIT, "assertion failed", message(), build.location(node.span))
    unused = message() if failure.message and not build.is_stable(failure.message) else None
    return ir.If(
        ir.UNIT, test, build.block([build.run(unused)] if unused else [], build.NOTHING), failure
    ), fact


def conditional(env: Env, node: tree.If, expected: Type | None) -> Typed:
    if node.otherwise:
        return _conditional(env, node, expected)[0]
    remedy = "add an `else`, so that there is a value either way"
    if expected and not resembles(types.UNIT, expected):
        raise Mismatch(node.span, f"expected {expected}, and an `if` without `else` gives unit", remedy)
    try:
        return _conditional(env, node, types.UNIT)[0]
    except Mismatch as mismatch:
        if expected is None:
            mismatch.note("expected unit", f"an `if` without `else` gives unit: {remedy}")
        raise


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

    def perhaps(scope: Env) -> Env:
        """An inferred type may name an arm's variables, whose facts hold only if that arm was taken."""
        return scope.branch(True if expected else Var("'taken", Kind.BOOL))

    rest = env
    rights = [(perhaps(env), first)] if first else []
    with Faults() as faults:
        for case in cases:
            try:
                head = patterns.arm(perhaps(rest), case.pattern, [case.guard], subject)
            except SailError as fault:
                faults.add(fault)
                rest = rest.assume(False)  # Whatever the later arms would have known from this one.
                continue
            heads.append(head)
            rights.append((head.env, case.body))
            if head.is_exact:
                rest = rest.branch(terms.not_(head.condition))
        bodies, type_ = branches.alternatives(env, rights, expected) if rights else ([], types.UNIT)
    completeness.warn_of_shadowed(env, cases, heads, subject)
    extra = len(bodies) - len(heads)
    arms = [
        ir.Arm(head.pattern, head.guards, body)
        for head, body in zip(heads, bodies[extra:], strict=True)
        if not head.env.facts.impossible or head.guards
    ]
    return bodies[:extra], arms, type_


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
            thrown = expressions.check(env, value, _exception(env, span))
            return Typed(ir.Throw(type_, thrown, build.location(span)), expected)
    steps = [build.run(expressions.check(env, node.value, types.UNIT))] if node.value else []
    return Typed(build.block(steps, ir.Fail(type_, "exit", None, build.location(node.span))), expected)
