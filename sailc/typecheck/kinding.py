"""From written types to types, lengths and constraints: resolves names and checks kinds."""

from collections.abc import Callable
from typing import NamedTuple

from sailc.diagnostics import Span, error
from sailc.limits import MAX_WIDTH
from sailc.syntax import tree
from sailc.typecheck import types, witnesses
from sailc.typecheck.environment import Env
from sailc.typecheck.errors import Consequence
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Term, Var
from sailc.typecheck.signatures import Signature
from sailc.typecheck.types import Argument, Type
from sailrt.errors import suggestions

_INT, _BOOL, _TYPE, _ORDER = Kind.INT, Kind.BOOL, Kind.TYPE, Kind.ORDER
_NOUNS = {_INT: "an integer", _BOOL: "a constraint", _TYPE: "a type", _ORDER: "an order"}


class _Form(NamedTuple):
    kind: Kind
    params: tuple[Kind, ...]
    make: Callable[..., Argument]


def _forms(kind: Kind, *params: Kind, **makers: Callable[..., Argument]) -> dict[tuple[str, int], _Form]:
    return {(name, len(params)): _Form(kind, params, make) for name, make in makers.items()}


def _operators(
    kind: Kind, operand: Kind, makers: dict[str, Callable[..., Term]]
) -> dict[tuple[str, int], _Form]:
    return _forms(kind, operand, operand, **{f"operator {symbol}": make for symbol, make in makers.items()})


# Only the default order counts, so a written one is read and dropped.
_BUILT_IN = {
    **_forms(
        _TYPE, int=lambda: types.INT, nat=lambda: types.NAT, bool=lambda: types.BOOL, bit=lambda: types.BIT
    ),
    **_forms(_TYPE, unit=lambda: types.UNIT, real=lambda: types.REAL),
    **_forms(_TYPE, string=lambda: types.STRING, string_literal=lambda: types.STRING_LITERAL),
    **_forms(
        _TYPE, _INT, int=types.Int, atom=types.Int, itself=types.Int, bits=types.Bits, bitvector=types.Bits
    ),
    **_forms(_TYPE, _BOOL, bool=types.Bool, atom_bool=types.Bool),
    **_forms(_TYPE, _TYPE, list=types.List, register=types.Ref),
    **_forms(_TYPE, _INT, _INT, range=types.int_range),
    **_forms(_TYPE, _INT, _ORDER, bitvector=lambda width, _: types.Bits(width)),
    **_forms(_TYPE, _INT, _TYPE, vector=types.Vector),
    **_forms(_TYPE, _INT, _ORDER, _TYPE, vector=lambda length, _, item: types.Vector(length, item)),
    **_forms(_ORDER, inc=lambda: 0, dec=lambda: 0),
    **_forms(_INT, _INT, negate=lambda term: terms.sub(0, term), abs=terms.absolute),
    **_forms(_INT, _INT, _INT, div=terms.div, mod=terms.mod),
    **_forms(_BOOL, _BOOL, **{"not": terms.not_}),
    **_operators(_INT, _INT, {"+": terms.add, "-": terms.sub, "*": terms.mul}),
    **_operators(_BOOL, _BOOL, {"&": terms.and_, "|": terms.or_}),
    **_operators(_BOOL, _INT, {"<=": terms.le, "<": terms.lt}),
    **_operators(_BOOL, _INT, {">=": lambda a, b: terms.le(b, a), ">": lambda a, b: terms.lt(b, a)}),
}

BUILT_IN_TYPES = frozenset(name for (name, _), form in _BUILT_IN.items() if form.kind is _TYPE)


def named_kind(name: str | None) -> Kind | None:
    return None if name is None else _INT if name == "Nat" else Kind(name)


def kind_of(argument: Argument) -> Kind:
    if isinstance(argument, Type):
        return _TYPE
    if isinstance(argument, Var):
        return argument.kind or _INT
    return _BOOL if terms.is_constraint(argument) else _INT


def type_(env: Env, node: tree.Type) -> Type:
    result = resolve(env, node, _TYPE)
    assert isinstance(result, Type)
    return result


def term(env: Env, node: tree.Type, kind: Kind | None = _INT) -> Term:
    result = resolve(env, node, kind)
    if isinstance(result, Type):
        raise error(node.span, "expected an integer or a constraint, found a type")
    return result


def resolve(env: Env, node: tree.Type, kind: Kind | None) -> Argument:
    """What the node means. It must be of the kind, if one is given."""
    result = _meaning(env, node, kind)
    if kind not in (None, _ORDER) and kind_of(result) is not kind:
        raise error(node.span, f"expected {_NOUNS[kind]}, found {_NOUNS[kind_of(result)]}")
    return result


def _meaning(env: Env, node: tree.Type, kind: Kind | None) -> Argument:
    match node:
        case tree.TypeApp():
            return _application(env, node)
        case tree.TypeLiteral(_, int(value)):
            return value
        case tree.TypeVariable(span, name):
            if (found := env.type_variables.get(name)) is None:
                if name in env.refused:
                    raise Consequence
                raise error(span, f"unknown type variable `{name}`", *suggestions(name, env.type_variables))
            if isinstance(found, Var):
                found.kind = found.kind or kind or _INT
                return types.as_argument(found)
            return found
        case tree.TypeTuple(_, items):
            return types.Tuple(tuple(type_(env, item) for item in items))
        case tree.TypeSet(_, members):
            return types.int_set(members)
        case tree.TypeIf(_, condition, then, otherwise):
            test = term(env, condition, _BOOL)
            first = term(env.branch(test), then, kind)
            return terms.choose(test, first, term(env.branch(terms.not_(test)), otherwise, kind_of(first)))
        case tree.TypeExists(span, quantifier, body):
            inner, bound, constraint = quantify(env, quantifier)
            result = type_(inner, body)
            if any(var.kind is _TYPE for var in settle(bound)):
                raise error(span, "an existential can hide lengths and constraints, but not types")
            return witnesses.existential(bound, constraint, result)
    raise error(node.span, "this literal cannot stand in a type")


def _application(env: Env, node: tree.TypeApp) -> Argument:
    match node.name, node.args:
        case "operator ==" | "operator !=", (left, right):
            first = term(env, left, None)
            equal = terms.eq(first, term(env, right, kind_of(first)))
            return equal if node.name == "operator ==" else terms.not_(equal)
        case "operator in", (left, tree.TypeSet(_, members)):
            value = term(env, left)
            return terms.or_(*(terms.eq(value, member) for member in members))
        case "operator ^", (base, exponent):
            if term(env, base) != 2:
                raise error(base.span, "only 2 can be raised to a power in a type")
            return terms.pow2(term(env, exponent))
        case "implicit", _:
            raise error(node.span, "`implicit` can only be the type of a function's first parameters")
    if node.name in env.world.types or not (form := _BUILT_IN.get((node.name, len(node.args)))):
        return _declared(env, node)
    result = form.make(*(resolve(env, arg, kind) for arg, kind in zip(node.args, form.params, strict=True)))
    if isinstance(result, types.Bits | types.Vector):
        require_length(env, result.width if isinstance(result, types.Bits) else result.length, node.span)
    return result


def require_length(env: Env, length: Term, span: Span) -> None:
    if isinstance(length, int) and length < 0:
        env.require(False, span, f"a length cannot be negative, and this one is {types.show(length)}")
    if not terms.variables(length) and (not isinstance(length, int) or length > MAX_WIDTH):
        env.require(False, span, f"a length of {types.show(length)} is beyond the limit of {MAX_WIDTH:,}")


def _declared(env: Env, node: tree.TypeApp) -> Argument:
    table = env.world.types
    if (decl := table.find(env.view, node.name)) is None:
        if arities := sorted(arity for name, arity in _BUILT_IN if name == node.name):
            raise _wrong_arity(node, " or ".join(map(str, arities)))
        if f"'{node.name}" in env.type_variables:
            raise error(node.span, f"unknown type `{node.name}`", f"did you mean `'{node.name}`?")
        raise table.missing(env.view, node.name, node.span, *BUILT_IN_TYPES)
    if len(node.args) != len(decl.params):
        raise _wrong_arity(node, str(len(decl.params)))
    values = {var: resolve(env, arg, var.kind) for var, arg in zip(decl.params, node.args, strict=True)}
    if decl.constraint is not True:
        # Like a width, a `Nat` is refused only where it is plainly negative.
        open_ = {terms.le(0, var) for var in values if var.is_natural and types.free_variables(values[var])}
        needed = terms.and_(*(part for part in terms.conjuncts(decl.constraint) if part not in open_))
        wanted = types.substitute_term(needed, values)
        env.require(wanted, node.span, f"`{decl.name}` needs `{types.show(decl.constraint)}`")
    if isinstance(decl, types.Synonym):
        return types.substitute_argument(decl.meaning, values)
    assert isinstance(decl, types.DataDecl)
    return types.Named(decl, tuple(values.values()))


def _wrong_arity(node: tree.TypeApp, arity: str) -> Exception:
    return error(
        node.span, f"`{node.name}` takes {arity} argument{'s' * (arity != '1')}, not {len(node.args)}"
    )


def quantify(env: Env, quantifier: tree.Quantifier | None) -> tuple[Env, tuple[Var, ...], Term]:
    """The scope inside a `forall`, its variables and its constraint. Call `settle` after its body."""
    if quantifier is None:
        return env, (), True
    bound: dict[str, Var] = {}
    for binder in quantifier.binders:
        if binder.name in bound:
            raise error(binder.span, f"`{binder.name}` is bound twice")
        bound[binder.name] = Var(binder.name, named_kind(binder.kind))
        bound[binder.name].is_natural = binder.kind == "Nat"
    env = env.bind_types(bound)
    constraint = terms.and_(
        *(terms.le(0, var) for var in bound.values() if var.is_natural),
        term(env, quantifier.constraint, _BOOL) if quantifier.constraint else True,
    )
    return env.assume(constraint), tuple(bound.values()), constraint


def settle(bound: tuple[Var, ...]) -> tuple[Var, ...]:
    """A variable that nothing used is an integer."""
    for var in bound:
        var.kind = var.kind or _INT
    return bound


def signature(env: Env, scheme: tree.Scheme) -> Signature:
    env, quantified, constraint = quantify(env, scheme.quantifier)
    params: list[Type] = []
    implicits = 0
    for param in scheme.params:
        match param:
            case tree.TypeApp(span, "implicit", args):
                if implicits < len(params):
                    raise error(span, "implicit parameters must come before all others")
                if len(args) != 1 or not isinstance(args[0], tree.TypeVariable):
                    raise error(span, "`implicit` takes one type variable")
                implicits += 1
                params.append(types.Int(term(env, args[0])))
            case _:
                params.append(type_(env, param))
    result = type_(env, scheme.result)
    return Signature(settle(quantified), constraint, tuple(params), result, implicits)
