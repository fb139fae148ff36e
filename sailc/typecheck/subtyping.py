"""Whether one type fits another, and the code that converts a value where packing differs."""

from contextlib import suppress

from sailc.diagnostics import Span
from sailc.typecheck import build, conversions, existentials, remedies, types, witnesses
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.errors import CannotInfer, Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.ranges import for_some
from sailc.typecheck.logic.terms import Term
from sailc.typecheck.types import Argument, Exists, Type
from sailc.typecheck.unify import Unifier
from sailrt import ir


class _WrongShape(Exception):
    """No constraint could make the types fit."""


def resembles(a: Type, b: Type) -> bool:
    """A quick test that rules out most overloads: could the types fit, whatever their lengths?"""
    a, b = types.core(a), types.core(b)
    if isinstance(a, types.Param) or isinstance(b, types.Param):
        return True
    if isinstance(a, types.Named) and isinstance(b, types.Named):
        return a.decl is b.decl
    if isinstance(a, types.Basic) and isinstance(b, types.Basic):
        return witnesses.representation(a) == witnesses.representation(b)
    return type(a) is type(b)


def _fits(env: Env, actual: Argument, expected: Argument) -> Term:
    """The constraint under which a value of one type is, unchanged, a value of the other."""
    if actual is expected:
        return True
    match actual, expected:
        case (types.Bits(a), types.Bits(b)) | (types.Int(a), types.Int(b)) | (types.Bool(a), types.Bool(b)):
            return terms.eq(a, b)
        case (Exists() as given, Type() as wanted) | (Type() as given, Exists() as wanted):
            return _fits_existential(env, given, wanted)
        case types.Named(decl, parts), types.Named(other, others) if decl is other:
            rows = zip(decl.params, parts, others, strict=True)
            return terms.and_(
                *(_items_fit(env, a, b, both_ways=decl.is_invariant(var)) for var, a, b in rows)
            )
        case types.Tuple(parts), types.Tuple(others) if len(parts) == len(others):
            return terms.and_(*(_fits(env, *pair) for pair in zip(parts, others, strict=True)))
        case types.Vector(a, item), types.Vector(b, wanted):
            return terms.and_(terms.eq(a, b), _items_fit(env, item, wanted))
        case types.List(item), types.List(wanted):
            return _items_fit(env, item, wanted)
        case types.Ref(item), types.Ref(wanted):
            return _items_fit(env, item, wanted, both_ways=True)
    if not isinstance(actual, Type) and not isinstance(expected, Type):
        return terms.eq(actual, expected)
    if actual == expected or (actual, expected) == (types.STRING_LITERAL, types.STRING):
        return True
    raise _WrongShape


def _items_fit(env: Env, actual: Argument, expected: Argument, *, both_ways: bool = False) -> Term:
    """A container may be empty, so what is known of an item serves only to prove that the item fits."""
    if both_ways:
        return terms.and_(_items_fit(env, actual, expected), _items_fit(env, expected, actual))
    if not isinstance(actual, Type) or actual == expected:
        return _fits(env, actual, expected)
    present = terms.Var("'present", terms.Kind.BOOL)
    inner = env.branch(present)
    goal = _fits(inner, actual, expected)
    answer = inner.holds(goal)
    return terms.or_(terms.not_(present), goal) if answer is None else answer or goal


def _fits_existential(env: Env, actual: Type, expected: Type) -> Term:
    if actual == expected or (
        expected in (types.INT, types.BOOL) and type(types.core(actual)) is type(types.core(expected))
    ):
        return True
    beside: list[terms.Var] = []
    if isinstance(actual, Exists):
        beside, actual = existentials.unpack(env, actual)
    if not isinstance(expected, Exists):
        if beside:
            raise _WrongShape
        return _fits(env, actual, expected)
    if not _packs(actual):
        actual = existentials.unpack_all(env, actual)
    unifier = Unifier(expected.bound)
    unifier.match(expected.body, actual)
    if beside != [unifier.solution.get(var) for var in expected.packed]:
        raise _WrongShape
    return _instance(env, unifier, actual, expected)


def _instance(env: Env, unifier: Unifier, actual: Type, expected: Exists) -> Term:
    goal = terms.and_(
        _fits(env, actual, unifier.apply(expected.body)),
        types.substitute_term(expected.constraint, unifier.solution),
    )
    return for_some(terms.in_order(unifier.unsolved), goal)


def _mismatch(actual: Type, expected: Type) -> str:
    return f"expected {expected}, found {actual}"


def require_subtype(env: Env, actual: Type, expected: Type, span: Span) -> None:
    try:
        goal = _fits(env, actual, expected)
    except _WrongShape:
        raise Mismatch(span, _mismatch(actual, expected), *remedies.for_value(actual, expected)) from None
    if goal is not True and not env.proves(goal, span):
        env.require(goal, span, _mismatch(actual, expected))


def is_subtype(env: Env, actual: Type, expected: Type, span: Span) -> bool:
    try:
        return env.proves(_fits(env, actual, expected), span)
    except _WrongShape:
        return False


def is_surely_subtype(env: Env, actual: Type, expected: Type) -> bool:
    """For when a solver that gives up is no error."""
    try:
        return env.is_sure(_fits(env, actual, expected))
    except _WrongShape:
        return False


def _packs(type_: Type) -> bool:
    if isinstance(type_, Exists):
        return bool(type_.packed) or _packs(type_.body)
    return isinstance(type_, types.Tuple) and any(map(_packs, type_.items))


def coerce(env: Env, value: Typed, expected: Type, span: Span) -> ir.Expr:
    """The value as one of the expected type, or a `Mismatch`."""
    if value.type == expected:
        return value.expr
    if not _packs(expected) and not _packs(value.type):
        return _coerce_parts(env, value, expected, span)
    if not resembles(value.type, expected):
        raise Mismatch(span, _mismatch(value.type, expected))
    value = existentials.opened(env, value)
    match value.type, expected:
        case _, Exists():
            unifier = Unifier(expected.bound)
            unifier.match(expected.body, value.type)
            unifier.use_hints(expected.constraint)
            if not unifier.is_settled(expected.body):
                raise CannotInfer(span, f"the lengths for which {value.type} is a {expected}")
            constraint = types.substitute_term(expected.constraint, unifier.solution)
            env.require(
                for_some(terms.in_order(unifier.unsolved), constraint), span, _mismatch(value.type, expected)
            )
            return pack(
                coerce(env, value, unifier.apply(expected.body), span), expected, unifier.solution, span
            )
        case types.Tuple(items), types.Tuple(wanted) if len(items) == len(wanted):
            steps: list[ir.Let] = []
            parts = zip(build.components(steps, value.expr), items, wanted, strict=True)
            return build.block(
                steps, build.tuple_of(coerce(env, Typed(e, t), to, span) for e, t, to in parts)
            )
    return _coerce_parts(env, value, expected, span)


def _arguments(type_: Type) -> tuple[Argument, ...]:
    match type_:
        case types.Named(_, args):
            return args
        case types.Vector(length, item):
            return length, item
        case types.List(item):
            return (item,)
    return ()


def _holds_packed(type_: Argument) -> bool:
    return isinstance(type_, Type) and (_packs(type_) or any(map(_holds_packed, _arguments(type_))))


def _coerce_parts(env: Env, value: Typed, expected: Type, span: Span) -> ir.Expr:
    """A container is a value of the other type as it is, unless its parts have to be packed anew."""
    given, wanted = _arguments(value.type), _arguments(expected)
    if (
        given
        and any(map(_holds_packed, wanted))
        and resembles(value.type, expected)
        and not is_subtype(env, value.type, expected, span)
    ):
        same = (
            terms.eq(a, b)
            for a, b in zip(given, wanted, strict=True)
            if not isinstance(a, Type) and not isinstance(b, Type)
        )
        env.require(terms.and_(*same), span, _mismatch(value.type, expected))
        with suppress(Mismatch):
            return conversions.rebuilt(value, expected, lambda part, to: coerce(env, part, to, span), span)
    require_subtype(env, value.type, expected, span)
    return value.expr


def pack(expr: ir.Expr, type_: Exists, solution: types.Substitution, span: Span) -> ir.Expr:
    lengths = [types.substitute_term(var, solution) for var in type_.packed]
    if not lengths:
        return expr
    steps: list[ir.Let] = []
    value = build.named(steps, expr)  # It may bind the witnesses.
    return build.block(steps, build.tuple_of([*(witnesses.value_of(each, span) for each in lengths), value]))
