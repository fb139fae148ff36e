"""Checks arguments against parameters whose types have unknowns, and finds those unknowns.

Calls, constructors, struct literals and existential tuples all come down to this. Arguments with a
type of their own go first, in any position, and tell what the others are to be checked against.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from sailc.diagnostics import Span
from sailc.syntax import tree
from sailc.typecheck import build, existentials, expressions, remedies, types
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.errors import CannotInfer, Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.ranges import for_some
from sailc.typecheck.logic.terms import Var
from sailc.typecheck.signatures import Signature
from sailc.typecheck.subtyping import coerce, resembles
from sailc.typecheck.types import Type
from sailc.typecheck.unify import Unifier
from sailrt import ir

_LARGEST_TERM = 200
"""Each `let y = x * x` doubles the size of a type, so one beyond this gets a variable to stand for it."""


class Application(NamedTuple):
    steps: list[ir.Let]
    """To run before the arguments."""
    args: list[ir.Expr]
    solution: types.Substitution
    result: Type


def attempt(env: Env, node: tree.Expr, expected: Type | None = None) -> Typed | Mismatch:
    """Infers or checks an argument at most once, however many overloads ask."""
    key = node, expected
    if known := env.attempts.get(key) or env.failures.get(key):
        return known
    try:
        value = (
            Typed(expressions.check(env, node, expected), expected)
            if expected
            else expressions.infer(env, node)
        )
    except Mismatch as mismatch:
        env.failures[key] = mismatch
        return mismatch
    env.attempts[key] = value
    return value


def _checked(env: Env, node: tree.Expr, param: Type) -> ir.Expr:
    if inferred := env.attempts.get((node, None)):
        try:
            return coerce(env, inferred, param, node.span)
        except Mismatch:
            if isinstance(node, tree.Name | tree.Literal):
                raise
    outcome = attempt(env, node, param)
    if isinstance(outcome, Mismatch):
        raise outcome
    return outcome.expr


def apply(
    env: Env, span: Span, what: str, signature: Signature, nodes: Sequence[tree.Expr], expected: Type | None
) -> Application:
    """Fewer arguments than parameters leave out the first, which are implicit."""
    params = signature.params[len(signature.params) - len(nodes) :]
    if not signature.quantified:
        args = [_checked(env, node, param) for node, param in zip(nodes, params, strict=True)]
        return Application([], args, {}, signature.result)
    if expected and isinstance(signature.result, types.Param):
        # Failing that, the arguments decide: an item of a vector may fit where the vector does not.
        with suppress(Mismatch):
            return _solve(env, span, what, signature, nodes, expected)
        with suppress(CannotInfer):
            return _solve(env, span, what, signature, nodes, None)
    elif isinstance(expected, types.Exists):
        expected = None
    return _solve(env, span, what, signature, nodes, expected)


def _solve(
    env: Env, span: Span, what: str, signature: Signature, nodes: Sequence[tree.Expr], expected: Type | None
) -> Application:
    params = signature.params[len(signature.params) - len(nodes) :]
    unifier = Unifier(signature.quantified)
    if expected:
        unifier.expect(signature.result, expected)
    inferred, checked = _elaborate(env, unifier, signature, nodes, params)
    unifier.use_hints(signature.constraint)
    if not unifier.is_settled(types.Tuple((*signature.params, signature.result))):
        names = " and ".join(f"`{var.name}`" for var in terms.in_order(unifier.unsolved))
        raise CannotInfer(span, f"{names} of {what}")

    exprs = {
        at: coerce(env, value, unifier.apply(params[at]), nodes[at].span) for at, value in inferred.items()
    }
    goal = for_some(
        terms.in_order(unifier.unsolved), types.substitute_term(signature.constraint, unifier.solution)
    )
    if goal is not True and not env.proves(goal, span):
        values = [f"{var.name} = {types.show(value)}" for var, value in unifier.solution.items()]
        env.require(
            goal, span, f"{what} needs `{types.show(signature.constraint)}`", f"here {', '.join(values)}"
        )

    exprs |= checked
    steps: list[ir.Let] = []
    if checked and min(checked) < max(inferred, default=0):
        tells = {at: existentials.arose_in(env, value.type) for at, value in inferred.items()}
        needs = {at: types.free_variables(unifier.apply(params[at])) for at in checked}
        for at in _reordered(tells, needs):
            exprs[at] = build.named(steps, exprs[at])
    return Application(
        steps, [exprs[at] for at in range(len(nodes))], unifier.solution, unifier.apply(signature.result)
    )


def _reordered(tells: Mapping[int, Sequence[Var]], needs: Mapping[int, frozenset[Var]]) -> list[int]:
    """The order in which to run the arguments, if it is not the written one.

    One that needs a length waits for the argument that tells it. All others keep their places.
    """
    turn = {at: (at, -1) for at in tells}
    for at, lengths in needs.items():
        turn[at] = max([at, *(other for other, own in tells.items() if not lengths.isdisjoint(own))]), at
    order = sorted(turn, key=turn.__getitem__)
    return [] if order == sorted(order) else order


def _elaborate(
    env: Env, unifier: Unifier, signature: Signature, nodes: Sequence[tree.Expr], params: Sequence[Type]
) -> tuple[dict[int, Typed], dict[int, ir.Expr]]:
    """The arguments that were inferred, and those that were checked, by position."""
    inferred: dict[int, Typed] = {}
    checked: dict[int, ir.Expr] = {}
    waiting = list(range(len(nodes)))
    while waiting:
        stuck: dict[int, Mismatch] = {}
        for at in waiting:
            node, param = nodes[at], params[at]
            if unifier.is_settled(param):
                checked[at] = _checked(env, node, unifier.apply(param))
            elif isinstance(outcome := attempt(env, node), Mismatch):
                stuck[at] = outcome
            elif not resembles(outcome.type, param):
                wanted = unifier.apply(param)
                notes = remedies.for_value(outcome.type, wanted)
                raise Mismatch(node.span, f"expected {wanted}, found {outcome.type}", *notes)
            else:
                inferred[at] = _as_argument(env, outcome, param, signature)
                unifier.match(param, inferred[at].type)
        if len(stuck) == len(waiting) and not unifier.use_hints(signature.constraint):
            raise min(stuck.values(), key=lambda mismatch: isinstance(mismatch, CannotInfer))
        waiting = list(stuck)
    return inferred, checked


def _as_argument(env: Env, value: Typed, param: Type, signature: Signature) -> Typed:
    if isinstance(param, types.Param):
        return value
    match value.type:
        case types.Int(term) | types.Bool(term) if terms.size(term) > _LARGEST_TERM:
            return existentials.abbreviated(env, value.expr, term)
        case types.Bool(terms.Op() as term) if not isinstance(types.core(signature.result), types.Bool):
            # A length may depend on it, and part of `a & b` may never be evaluated: only the whole tells.
            if not types.free_variables(param).isdisjoint(types.free_variables(signature.result)):
                return existentials.abbreviated(env, value.expr, term)
    return existentials.opened(env, value)
