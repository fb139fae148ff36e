"""One type for the branches of an `if`, a `match` or a `try`, or the items of a literal."""

from collections.abc import Sequence
from contextlib import suppress
from math import inf

from sailc.syntax import tree
from sailc.typecheck import build, existentials, expressions, types, witnesses
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.errors import CannotInfer, Mismatch, each_of
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.ranges import Domains
from sailc.typecheck.logic.terms import Kind, Term, Var
from sailc.typecheck.subtyping import coerce
from sailc.typecheck.types import Type
from sailrt import ir

Branch = tuple[Env, tree.Expr]

_MOST_UNKNOWNS = 24
"""Each `else if` adds one to an exact join. Beyond these, only its bounds are kept."""


def alternatives(env: Env, branches: Sequence[Branch], expected: Type | None) -> tuple[list[ir.Expr], Type]:
    """Each branch has its own scope, inside `env`."""
    inferred: dict[int, Typed] = {}
    if expected is None:
        inferred = _infer(env, branches)
        if len({value.type for value in inferred.values()}) > 1:
            inferred = {at: existentials.opened(branches[at][0], value) for at, value in inferred.items()}
        expected = _join(env, [(branches[at][0], value.type) for at, value in inferred.items()])
    return each_of(
        range(len(branches)), lambda at: _conform(*branches[at], inferred.get(at), expected)
    ), expected


def _infer(env: Env, branches: Sequence[Branch]) -> dict[int, Typed]:
    """Those that can run and have a type of their own; there must be one."""
    inferred: dict[int, Typed] = {}
    failures: list[CannotInfer] = []
    live = [at for at, (inner, _) in enumerate(branches) if not inner.facts.impossible]
    for group in (live, [at for at in range(len(branches)) if at not in live]):
        for at in group:
            try:
                inferred[at] = expressions.infer(*branches[at])
            except CannotInfer as failure:
                failures.append(failure)
        if inferred:
            return inferred
    raise failures[0]


def _conform(env: Env, node: tree.Expr, inferred: Typed | None, expected: Type) -> ir.Expr:
    expr = None
    shape = types.core(expected)
    if (
        inferred
        and isinstance(shape, types.Int | types.Bool)
        and type(types.core(inferred.type)) is type(shape)
    ):
        expr = inferred.expr  # It is among the cases of the join.
    elif inferred:
        with suppress(Mismatch):
            expr = coerce(env, inferred, expected, node.span)
    expr = expr or expressions.check(env, node, expected)
    return build.unreachable(witnesses.representation(expected), node.span) if env.facts.impossible else expr


def _join(env: Env, cases: Sequence[tuple[Env, Type]]) -> Type:
    """Integers and booleans join exactly. For other types the first branch decides."""
    home, first = cases[0]
    if all(type_ == first for _, type_ in cases):
        return existentials.close(env, first, home)
    if isinstance(first, types.Int | types.Bool):
        values = [(inner, type_.value) for inner, type_ in cases if isinstance(type_, type(first))]
        return _one_of(env, Kind.INT if isinstance(first, types.Int) else Kind.BOOL, values)
    if isinstance(first, types.Tuple):
        rows = [
            (inner, t.items)
            for inner, t in cases
            if isinstance(t, types.Tuple) and len(t.items) == len(first.items)
        ]
        return types.Tuple(
            tuple(_join(env, [(inner, row[at]) for inner, row in rows]) for at in range(len(first.items)))
        )
    return existentials.close(env, first, home)


def _one_of(env: Env, kind: Kind, cases: Sequence[tuple[Env, Term]]) -> Type:
    result = Var("'n" if kind is Kind.INT else "'p", kind)
    body = types.Int(result) if kind is Kind.INT else types.Bool(result)
    bounds = _bounds(result, cases) if kind is Kind.INT else True
    possible = (terms.and_(inner.facts.beyond(env.facts), terms.eq(result, value)) for inner, value in cases)
    exact = existentials.close(env, types.Exists((result,), terms.and_(bounds, terms.or_(*possible)), body))
    assert isinstance(exact, types.Exists)
    return exact if len(exact.bound) <= _MOST_UNKNOWNS else types.Exists((result,), bounds, body)


def _bounds(result: Var, cases: Sequence[tuple[Env, Term]]) -> Term:
    """What most uses need to know, and can then prove without the solver."""
    spans = [
        Domains(() if isinstance(value, int) else inner.facts.relevant(value.variables)).interval(value)
        for inner, value in cases
    ]
    low, high = min(span.low for span in spans), max(span.high for span in spans)
    return terms.and_(low == -inf or terms.le(int(low), result), high == inf or terms.le(result, int(high)))
