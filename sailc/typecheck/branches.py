"""One type for the branches of an `if`, a `match` or a `try`, or the items of a literal."""

from collections.abc import Sequence
from contextlib import suppress

from sailc.syntax import tree
from sailc.typecheck import build, existentials, expressions, types, witnesses
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.errors import CannotInfer, Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Var
from sailc.typecheck.subtyping import coerce, resembles
from sailc.typecheck.types import Type
from sailrt import ir

Branch = tuple[Env, tree.Expr]


def alternatives(env: Env, branches: Sequence[Branch], expected: Type | None) -> tuple[list[ir.Expr], Type]:
    """Each branch has its own scope, inside `env`."""
    inferred: dict[int, Typed] = {}
    if expected is None:
        inferred = _infer(env, branches)
        if len({value.type for value in inferred.values()}) > 1:
            inferred = {at: existentials.opened(branches[at][0], value) for at, value in inferred.items()}
        expected = _join(env, [(branches[at][0], value.type) for at, value in inferred.items()])
    return [_conform(*branch, inferred.get(at), expected) for at, branch in enumerate(branches)], expected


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
    if (
        inferred
        and isinstance(types.core(expected), types.Int | types.Bool)
        and resembles(inferred.type, expected)
    ):
        expr = inferred.expr  # It is among the cases of the join.
    elif inferred:
        with suppress(Mismatch):
            expr = coerce(env, inferred, expected, node.span)
    expr = expr or expressions.check(env, node, expected)
    return build.unreachable(witnesses.representation(expected), node.span) if env.facts.impossible else expr


def _join(env: Env, cases: Sequence[tuple[Env, Type]]) -> Type:
    """Integers and booleans join exactly. For other types the first branch decides."""
    first = cases[0][1]
    if all(type_ == first for _, type_ in cases):
        return existentials.close(env, first)
    if isinstance(first, types.Int | types.Bool):
        result = Var("'n", Kind.INT) if isinstance(first, types.Int) else Var("'p", Kind.BOOL)
        possible = [
            terms.and_(inner.facts.beyond(env.facts), terms.eq(result, type_.value))
            for inner, type_ in cases
            if isinstance(type_, type(first))
        ]
        return types.Exists((result,), terms.or_(*possible), type(first)(result))
    if isinstance(first, types.Tuple):
        rows = [
            (inner, t.items)
            for inner, t in cases
            if isinstance(t, types.Tuple) and len(t.items) == len(first.items)
        ]
        return types.Tuple(
            tuple(_join(env, [(inner, row[at]) for inner, row in rows]) for at in range(len(first.items)))
        )
    return existentials.close(env, first)
