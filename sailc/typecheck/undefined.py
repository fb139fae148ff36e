"""Some value of a type: for `undefined`, and for a register without an initialiser."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice, product

from sailc.diagnostics import Span, error
from sailc.syntax import parse_text, tree
from sailc.typecheck import bounds, build, calls, data, expressions, kinding, types, witnesses
from sailc.typecheck.builtins import BUILTINS, contracts
from sailc.typecheck.environment import Env, Typed, already
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Op, Term, Var
from sailc.typecheck.signatures import Function, Signature
from sailc.typecheck.subtyping import pack
from sailc.typecheck.types import Type
from sailrt import ir

_MOST_GUESSES = 200

_IMPLIED = {
    **{
        f"undefined_{name}": f"unit -> {name}"
        for name in ("bit", "bool", "int", "nat", "real", "string", "unit")
    },
    "undefined_bitvector": "forall 'w. int('w) -> bitvector('w)",
    "undefined_list": "forall ('t : Type). 't -> list('t)",
    "undefined_range": "forall 'low 'high. (int('low), int('high)) -> range('low, 'high)",
    "undefined_vector": "forall 'n ('t : Type). (int('n), 't) -> vector('n, 't)",
    "internal_pick": "forall ('t : Type). list('t) -> 't",
}
"""The externs that a spec may call without declaring them."""


def implied_call(env: Env, node: tree.Call, expected: Type | None) -> Typed | None:
    """A call of one of those, or of the `undefined_T` that comes with each enum and struct `T`."""
    if node.name in env.world.functions or node.name in env.world.functions.broken:
        return None
    if node.name in _IMPLIED:
        (val,) = parse_text(f"val f : {_IMPLIED[node.name]}").definitions
        assert isinstance(val, tree.Val)
        function = Function(node.name, kinding.signature(env, val.scheme), node.span)
        function.bind(BUILTINS[node.name])
        return calls.apply(env, function, node.span, node.args, expected)
    decl = env.world.types.find(env.view, node.name.removeprefix("undefined_"))
    if not isinstance(decl, types.EnumDecl | types.StructDecl) or decl.name == node.name:
        return None
    params = tuple(types.Int(var) for var in decl.params if var.kind is Kind.INT)
    signature = Signature(decl.params, decl.constraint, params or (types.UNIT,), decl.generic)
    function = Function(node.name, signature, node.span, lower=lambda _: build.NOTHING)
    arguments, type_ = calls.apply(env, function, node.span, node.args, expected)
    return Typed(build.block([build.run(arguments)], arbitrary(env, type_, node.span)), type_)


def arbitrary(env: Env, type_: Type, span: Span) -> ir.Expr:
    """Asks the runtime for each part that could be anything."""
    if isinstance(type_, types.Named) and env.world.functions.find(
        env.view, name := f"undefined_{type_.decl.name}"
    ):
        return expressions.check(env, tree.Call(span, name, ()), type_)
    value = _composed(env, type_, span, arbitrary)
    match type_:
        case types.Bits(width):
            choice = ir.Perform(value.type, ir.Request.CHOOSE, (value, witnesses.value_of(width, span)))
            return build.block(bounds.check(env, contracts.LENGTH, [width], span), choice)
        case types.Vector(length):
            return build.block(bounds.check(env, contracts.LENGTH, [length], span), value)
        case types.Named(types.EnumDecl()):
            return ir.Perform(value.type, ir.Request.CHOOSE, (value,))
        case types.Exists(body=types.Int() | types.Bool()):
            return ir.Perform(value.type, ir.Request.CHOOSE, (value,))
    return value


def default(env: Env, type_: Type, span: Span) -> ir.Expr:
    """Zero, or the first of whatever there is."""
    return _composed(env, type_, span, default)


def _composed(env: Env, type_: Type, span: Span, part: Callable[[Env, Type, Span], ir.Expr]) -> ir.Expr:
    layout = witnesses.representation(type_)
    match type_:
        case types.Bits(width):
            if isinstance(width, int):
                kinding.require_length(env, width, span)
            return ir.Literal(layout, 0)
        case types.Int(term) | types.Bool(term):
            return witnesses.value_of(term, span)
        case types.Basic():
            return ir.Literal(
                layout, None if type_ == types.UNIT else Fraction(0) if type_ == types.REAL else ""
            )
        case types.List():
            return ir.Sequence(layout, ())
        case types.Tuple(items):
            return build.tuple_of(part(env, item, span) for item in items)
        case types.Vector(length, item):
            return build.primitive(layout, "repeat", witnesses.value_of(length, span), part(env, item, span))
        case types.Named(types.EnumDecl(members=[member, *_])):
            return ir.Member(layout, member)
        case types.Named(types.StructDecl(fields=fields)):
            values = [(name, part(env, type_.instantiate(each), span)) for name, each in fields.items()]
            return data.with_fields(type_, None, values)
        case types.Named(types.UnionDecl(variants=variants)) if variants:
            for each in map(type_.instantiate, variants.values()):
                if isinstance(each, types.Bits) and isinstance(each.width, int):
                    kinding.require_length(env, each.width, span)
            name = min(variants, key=lambda each: variants[each] != types.UNIT)
            payload = already(
                span, Typed(part(env, wanted := type_.instantiate(variants[name]), span), wanted)
            )
            constructor = env.world.functions.entries[name]
            assert isinstance(constructor, Function)
            return calls.apply(env, constructor, span, [payload], type_).expr
        case types.Exists(bound, constraint, body):
            guesses = product(*(dict.fromkeys(_guesses(var, constraint, bound)) for var in bound))
            for guess in islice(guesses, _MOST_GUESSES):
                solution = dict(zip(bound, guess, strict=True))
                if env.proves(terms.substitute(constraint, solution), span):
                    return pack(part(env, types.substitute(body, solution), span), type_, solution, span)
    raise error(span, f"cannot make up a value of type {type_}", "give one yourself")


def _guesses(var: Var, constraint: Term, bound: tuple[Var, ...]) -> Iterator[Term]:
    """Zero, and the values at which some comparison tips over."""
    yield from (False, True) if var.kind is Kind.BOOL else (0,)
    if isinstance(constraint, Op) and var.kind is Kind.INT:
        if constraint.name not in (">=0", "==0"):
            for part in constraint.args:
                yield from _guesses(var, part, bound)
        elif (line := terms.linear(constraint.args[0], var)) and terms.variables(line[1]).isdisjoint(bound):
            edge = terms.div(terms.sub(0, line[1]), line[0])
            yield from (edge, terms.add(edge, 1))
