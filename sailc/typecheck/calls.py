"""Calls: choosing among overloads, and passing the lengths that the callee cannot see."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.typecheck import (
    arguments,
    bounds,
    build,
    expressions,
    inlining,
    kinding,
    remedies,
    static_assertions,
    types,
    undefined,
    witnesses,
)
from sailc.typecheck.environment import Env, Typed, already
from sailc.typecheck.errors import CannotInfer, Consequence, Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.names import Viewpoint
from sailc.typecheck.signatures import Function, Signature, TwoWay
from sailc.typecheck.subtyping import coerce, resembles
from sailc.typecheck.types import Type
from sailrt import ir

_MOST_CANDIDATES_SHOWN = 8
_NOTATION = ("append", "negate", "pow2", "vector_access", "vector_subrange", "vector_update")
_ANYTHING = types.Param(terms.Var("_", terms.Kind.TYPE))


def call(env: Env, node: tree.Call, expected: Type | None) -> Typed:
    if node.name in static_assertions.NAMES and len(node.args) == 1:
        return static_assertions.check(env, node)
    if node.name in env.locals and _is_spec_function(env, node.name):
        raise error(node.span, f"`{node.name}` is a variable here, which hides the function of that name")
    found = list(candidates(env, node.name, env.view))
    if not found:
        if value := undefined.implied_call(env, node, expected):
            return value
        raise _unknown(env, node)
    if node.name in env.world.overloads and node.name in env.world.functions.broken:
        raise Consequence  # The member that was refused may be the one that fits.
    if len(found) > 1:
        return _resolve(env, node, found, expected)
    try:
        return apply(env, found[0], node.span, node.args, expected)
    except Mismatch:
        if node.name.startswith("operator "):
            outcomes = [arguments.attempt(env, arg) for arg in node.args]
            if not _could_take(found[0], node.args, outcomes, None):
                raise _no_overload(env, node, found) from None
        raise


def _is_spec_function(env: Env, name: str) -> bool:
    origin = env.world.functions.origins.get(name)
    return origin is not None and not (origin.span.source.in_library or env.view.in_library)


def _unknown(env: Env, node: tree.Call) -> Exception:
    world = env.world
    if members := world.overloads.get(node.name):
        hidden = members[0][0]
        if hidden in world.functions.broken or hidden in world.functions:
            return world.functions.missing(env.view, hidden, node.span)
    if node.name in env.locals or node.name in world.values:
        return error(node.span, f"`{node.name}` is not a function")
    is_notation = node.name.startswith("operator ") or node.name in _NOTATION
    if node.name not in world.functions.broken and node.name not in world.functions:
        notes = remedies.for_unknown_function(node.name)
        if is_notation:
            hint = "Sail's operators come from its library: is an `$include` or an `overload` missing?"
            return error(node.span, f"`{node.name}` is not defined", *(notes or [hint]))
        if notes:
            return error(node.span, f"unknown function `{node.name}`", *notes)
    return world.functions.missing(env.view, node.name, node.span, *world.overloads)


def candidates(env: Env, name: str, view: Viewpoint) -> Iterator[Function]:
    """The functions that a name may stand for here, in the order in which to try them."""
    if name in env.aliases:
        yield env.aliases[name]
        return
    if overloaded := env.world.overloads.get(name):
        members = {member: origin for member, origin in overloaded if env.view.sees(origin)}
        from_library = Viewpoint(env.view.module, env.view.requires, in_library=True)
        for member, origin in members.items():
            yield from candidates(env, member, from_library if origin.span.source.in_library else env.view)
    match env.world.functions.find(view, name):
        case TwoWay(_, forwards, backwards):
            yield from (forwards, backwards)
        case Function() as function:
            yield function


def _resolve(env: Env, node: tree.Call, found: Sequence[Function], expected: Type | None) -> Typed:
    # The right operand of a boolean `&` may only check under the left one, so it has to wait.
    eager = node.args[:1] if any(each.short_circuits_on is not None for each in found) else node.args
    outcomes = [arguments.attempt(env, arg) for arg in eager]
    failures: list[Mismatch] = []
    for function in found:
        if _could_take(function, node.args, outcomes, expected):
            try:
                result = apply(env, function, node.span, node.args, expected)
                return (
                    result if expected is None else Typed(coerce(env, result, expected, node.span), expected)
                )
            except Mismatch as mismatch:
                failures.append(mismatch)
    if expected and not failures:
        # If only the result is wrong, the caller's message says so best.
        return _resolve(env, node, found, None)
    for outcome in outcomes:
        if isinstance(outcome, Mismatch) and not isinstance(outcome, CannotInfer):
            raise outcome
    if failures:
        # A context that supplies a type may yet let one of them through.
        furthest = max(failures, key=lambda failure: _progress(failure, node))
        raise next((each for each in failures if isinstance(each, CannotInfer) and not expected), furthest)
    raise _no_overload(env, node, found)


def _no_overload(env: Env, node: tree.Call, found: Sequence[Function]) -> Mismatch:
    outcomes = [arguments.attempt(env, arg) for arg in node.args]
    given = ", ".join(str(each.type) if isinstance(each, Typed) else "_" for each in outcomes)
    operands = [each.type if isinstance(each, Typed) else _ANYTHING for each in outcomes]
    notes = remedies.for_operands(node.name, operands) or [
        f"`{each.name}` has type {each.signature}" for each in found[:_MOST_CANDIDATES_SHOWN]
    ]
    return Mismatch(node.span, f"no overload of `{node.name}` takes ({given})", *notes)


def _progress(failure: Mismatch, node: tree.Call) -> int:
    """How far an overload got. One that is refused as a whole had accepted every argument."""
    span = failure.diagnostics[0].span
    return span.start if span and span != node.span else node.span.end


def _could_take(
    function: Function,
    nodes: Sequence[tree.Expr],
    outcomes: Sequence[Typed | Mismatch],
    expected: Type | None,
) -> bool:
    signature = function.signature
    if expected and not resembles(signature.result, expected):
        return False
    if len(nodes) == len(signature.params):
        params = signature.params
    elif len(nodes) == len(signature.params) - signature.implicits:
        params = signature.params[signature.implicits :]
    elif function.spreads:
        given = [each.type if isinstance(each, Typed) else _ANYTHING for each in outcomes]
        return resembles(types.tuple_or_single(given), types.tuple_or_single(signature.params))
    else:
        return not nodes and len(signature.params) - signature.implicits == 1
    return all(
        isinstance(each, Mismatch) or resembles(each.type, param)
        for each, param in zip(outcomes, params, strict=False)
    )


def apply(
    env: Env, function: Function, span: Span, nodes: Sequence[tree.Expr], expected: Type | None
) -> Typed:
    if function.short_circuits_on is not None and len(nodes) == 2:
        return _short_circuit(env, function, *nodes)
    signature, nodes = _line_up(function, span, nodes)
    steps, args, solution, result = arguments.apply(
        env, span, f"`{function.name}`", signature, nodes, expected
    )
    if signature is not function.signature:
        args = list(build.components(steps, args[0]))
    match result:
        case types.Bits(int(length)) | types.Vector(int(length)):
            kinding.require_length(env, length, span)
    signature = function.signature
    params = (
        [types.substitute(param, solution) for param in signature.params] if solution else signature.params
    )
    omitted = [each.value for each in params[: len(params) - len(args)] if isinstance(each, types.Int)]
    in_place = function.lower or function.is_constructor
    lengths = [] if in_place else [types.substitute_term(var, solution) for var in signature.lengths]
    if any(var.serial > env.mark for term in lengths + omitted for var in terms.variables(term)):
        # The arguments compute what these lengths are made of.
        args = [build.named(steps, arg) for arg in args]
    elif function.lower and not all(map(build.is_stable, args)):
        args = [arg if build.is_stable(arg) else build.named(steps, arg) for arg in args]
    if signature.takes_nothing:
        steps += [build.run(arg) for arg in args if not build.is_stable(arg)]
        args = []
    args = [*(witnesses.value_of(term, span) for term in lengths + omitted), *args]
    returns = witnesses.representation(result)
    if function.lower:
        sail_types = [*params, result]
        if function.builtin:
            steps += bounds.check_call(env, function, span, nodes, args, sail_types)
        expr = inlining.lowered(env, function, span, args, sail_types)
    elif function.is_constructor:
        expr = _construct(steps, function, returns, args)
    else:
        env.world.use(function)
        _prove_implied(env, function, solution, span)
        expr = ir.Call(returns, function.name, tuple(args), build.location(span))
    return Typed(build.block(steps, expr), result)


def _prove_implied(env: Env, function: Function, solution: types.Substitution, span: Span) -> None:
    implied = function.signature.implied
    if (goal := types.substitute_term(implied, solution)) is True:
        return

    def prove() -> None:
        if function.relies_on_implied:
            env.require(goal, span, f"`{function.name}` needs `{types.show(implied)}`, for a length")

    if function.relies_on_implied:
        prove()
    else:
        env.world.pending.append(prove)  # Its body may be yet to come.


def _line_up(
    function: Function, span: Span, nodes: Sequence[tree.Expr]
) -> tuple[Signature, Sequence[tree.Expr]]:
    """`f()` passes `()`, and to a constructor or a mapping `C(a, b)` is `C((a, b))`."""
    signature = function.signature
    most = len(signature.params)
    least = most - signature.implicits
    if len(nodes) in (least, most):
        return signature, nodes
    if not nodes and least == 1:
        return signature, [tree.Literal(span, None)]
    if function.spreads and most == 1:
        return signature, [tree.Tuple(span, tuple(nodes))]
    if function.spreads and len(nodes) == 1:
        if isinstance(nodes[0], tree.Tuple):
            return _line_up(function, span, nodes[0].items)
        return replace(signature, params=(types.Tuple(signature.params),)), nodes
    raise Mismatch(
        span,
        f"`{function.name}` takes {least} argument{'s' * (least != 1)}, not {len(nodes)}",
        f"it has type {signature}",
    )


def _construct(steps: list[ir.Let], function: Function, union: ir.Type, args: Sequence[ir.Expr]) -> ir.Expr:
    params = function.signature.params
    if len(params) == 1 and isinstance(witnesses.representation(params[0]), ir.TupleType):
        args = args[0].items if isinstance(args[0], ir.Tuple) else build.components(steps, args[0])
    return ir.Construct(union, function.name, tuple(args))


def _short_circuit(env: Env, function: Function, left: tree.Expr, right: tree.Expr) -> Typed:
    known = arguments.attempt(env, left)
    first, holds = expressions.condition(env, already(left.span, known) if isinstance(known, Typed) else left)
    is_or = function.short_circuits_on
    flows = not isinstance(function.signature.result, types.Exists)
    inner = env.branch(True if not flows else terms.not_(holds) if is_or else holds)
    second, then = expressions.condition(inner, right)
    expr = first if inner.facts.impossible else (build.either if is_or else build.both)(first, second)
    return Typed(expr, types.Bool((terms.or_ if is_or else terms.and_)(holds, then)) if flows else types.BOOL)
