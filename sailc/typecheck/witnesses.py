"""Type variables at run time.

A bit vector is a bare `int`, so code that needs its width computes that from the type. For this each
variable in a type has a *witness*: an expression for its value. Where a value itself tells the
variable, as an `int('n)` does, that is the witness. Otherwise a function takes the variable as an
argument, and an existential is a tuple of the variables and the value: it is *packed*.
"""

from collections.abc import Callable, Iterator
from functools import reduce

from sailc.diagnostics import Span, unsupported
from sailc.typecheck import build, types
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Op, Sum, Term, Var
from sailc.typecheck.types import Type
from sailrt import ir

_Recovery = Callable[[ir.Expr], ir.Expr]


def _recoveries(type_: Type) -> Iterator[tuple[Var, _Recovery]]:
    """Each variable that a value of the type tells, and how to get it from the value."""
    match type_:
        case types.Int(Var() as var) | types.Bool(Var() as var):
            yield var, lambda value: value
        case types.Int(Sum() as term) if len(term.variables) == 1:
            (var,) = term.variables
            match terms.linear(term, var):
                case (int(slope), int(offset)):
                    shift, scale = build.integer(offset), build.integer(slope)
                    yield (
                        var,
                        lambda value: build.arithmetic("fdiv", build.arithmetic("sub", value, shift), scale),
                    )
        case types.Vector(Var() as var):
            yield var, lambda value: build.primitive(ir.INT, "length", value)
        case types.Tuple(items):
            for index, item in enumerate(items):
                for var, recover in _recoveries(item):
                    yield var, _within(index, item, recover)


def _within(index: int, item: Type, recover: _Recovery) -> _Recovery:
    return lambda value: recover(ir.Project(representation(item), value, index))


def recoverable(type_: Type) -> set[Var]:
    return {var for var, _ in _recoveries(type_)}


def lacks_witness(type_: Type) -> bool:
    return any(var.witness is None for var, _ in _recoveries(type_))


def record(type_: Type, value: ir.Expr) -> None:
    """Takes the value, which is stable, as the witness of those variables of its type that have none."""
    for var, recover in _recoveries(type_):
        if var.witness is None:
            var.witness = recover(value)


def _in_lengths(type_: Type) -> frozenset[Var]:
    match type_:
        case types.Int() | types.Bool():
            return frozenset()
        case types.Tuple(items):
            return frozenset().union(*map(_in_lengths, items))
    return types.free_variables(type_)


def existential(bound: tuple[Var, ...], constraint: Term, body: Type) -> types.Exists:
    untold = _in_lengths(body) - recoverable(body)
    return types.Exists(bound, constraint, body, tuple(var for var in bound if var in untold))


def representation(type_: Type) -> ir.Type:
    match type_:
        case types.Bits(width):
            return ir.BitsType(width if isinstance(width, int) else None)
        case types.Int():
            return ir.INT
        case types.Bool():
            return ir.BOOL
        case types.Named(types.BitfieldDecl() as decl):
            return representation(decl.fields["bits"])
        case types.Named(decl, args):
            return ir.NamedType(
                decl.name, tuple(representation(arg) for arg in args if isinstance(arg, Type))
            )
        case types.Exists():
            beside, body = type_.packed, representation(type_.body)
            return ir.TupleType((*map(representation_of, beside), body)) if beside else body
        case types.Tuple(items):
            return ir.TupleType(tuple(map(representation, items)))
        case types.Vector(_, item):
            return ir.VectorType(representation(item))
        case types.List(item):
            return ir.ListType(representation(item))
        case types.Ref(item):
            return ir.RefType(representation(item))
        case types.Param(var):
            return ir.ParamType(var.name.removeprefix("'"))
    return ir.UNIT if type_ == types.UNIT else ir.REAL if type_ == types.REAL else ir.STRING


def representation_of(var: Var) -> ir.Type:
    return ir.BOOL if var.kind is Kind.BOOL else ir.INT


def local_for(var: Var) -> ir.Local:
    return build.temporary(representation_of(var), var.name.removeprefix("'"))


_PRIMITIVES = {"pow2": "pow2", "div": "ediv", "mod": "emod", "abs": "absolute"}


def value_of(term: Term, span: Span) -> ir.Expr:
    """Code that computes a length or a constraint."""
    match term:
        case bool():
            return build.boolean(term)
        case int():
            return build.integer(term)
        case Var(witness=ir.Expr() as witness):
            return witness
        case Sum():
            return _sum(term, span)
        case Op(">=0" | "==0" as name, (gap,)):
            right = terms.polynomial({atoms: -n for atoms, n in terms.monomials(gap).items() if n < 0})
            sides = value_of(terms.add(gap, right), span), value_of(right, span)
            return build.primitive(ir.BOOL, "ge" if name == ">=0" else "eq", *sides)
        case Op("not", (inner,)):
            return build.primitive(ir.BOOL, "not_", value_of(inner, span))
        case Op("and" | "or" as name, parts):
            return reduce(
                build.both if name == "and" else build.either, (value_of(part, span) for part in parts)
            )
        case Op("if", parts):
            condition, then, otherwise = (value_of(part, span) for part in parts)
            return ir.If(ir.INT, condition, then, otherwise)
        case Op(name, args) if name in _PRIMITIVES:
            return build.primitive(ir.INT, _PRIMITIVES[name], *(value_of(arg, span) for arg in args))
    raise unsupported(span, f"the value of `{types.show(term)}` is needed here, and no variable holds it")


def _sum(term: Sum, span: Span) -> ir.Expr:
    result: ir.Expr | None = None
    for atoms, factor in sorted(term.terms.items(), key=lambda item: item[1] < 0):
        size = factor if result is None else abs(factor)
        factors = [size, *atoms] if size != 1 or not atoms else atoms
        product = reduce(
            lambda a, b: build.arithmetic("mul", a, b), (value_of(atom, span) for atom in factors)
        )
        result = (
            product if result is None else build.arithmetic("add" if factor > 0 else "sub", result, product)
        )
    assert result is not None
    return result
