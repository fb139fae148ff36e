"""Rebuilds a list, vector, struct or union whose parts are packed in one type and not in the other.

An `option(bits(4))` is an `option({'n. bits('n)})`, but only once its payload carries its width.
"""

from collections.abc import Callable

from sailc.diagnostics import Span
from sailc.typecheck import build, types, witnesses
from sailc.typecheck.environment import Typed
from sailc.typecheck.types import Type
from sailrt import ir

Convert = Callable[[Typed, Type], ir.Expr]


def rebuilt(value: Typed, expected: Type, convert: Convert, span: Span) -> ir.Expr:
    """The two types differ only in the types of their parts."""
    steps: list[ir.Let] = []
    old, layout = build.named(steps, value.expr), witnesses.representation(expected)
    result: ir.Expr
    match value.type, expected:
        case types.List(item) | types.Vector(_, item), types.List(wanted) | types.Vector(_, wanted):
            result = ir.Local(layout, "items", mutable=True)
            index = build.temporary(ir.INT, "index")
            element = Typed(build.primitive(witnesses.representation(item), "element", old, index), item)
            longer = build.primitive(layout, "join", result, ir.Sequence(layout, (convert(element, wanted),)))
            last = build.arithmetic("sub", build.primitive(ir.INT, "length", old), build.integer(1))
            body = ir.Assign(ir.UNIT, result, longer)
            steps.append(ir.Let(ir.Bind(result), ir.Sequence(layout, ())))
            steps.append(
                build.run(ir.For(ir.UNIT, index, build.integer(0), last, build.integer(1), False, body))
            )
        case types.Named(types.StructDecl(fields=declared)) as actual, types.Named() as target:
            fields = []
            for name, type_ in declared.items():
                own = actual.instantiate(type_)
                field = Typed(ir.Field(witnesses.representation(own), old, name), own)
                fields.append((name, convert(field, target.instantiate(type_))))
            result = ir.Struct(layout, None, tuple(fields))
        case types.Named(types.UnionDecl(variants=variants)) as actual, types.Named() as target:
            arms = tuple(_variant(name, type_, actual, target, convert) for name, type_ in variants.items())
            result = ir.Match(layout, old, arms, build.location(span))
        case _:
            raise AssertionError(f"{expected} has no parts")
    return build.block(steps, result)


def _variant(name: str, payload: Type, actual: types.Named, target: types.Named, convert: Convert) -> ir.Arm:
    declared, own = witnesses.representation(payload), actual.instantiate(payload)
    layout = witnesses.representation(own)
    is_spread = isinstance(declared, ir.TupleType)
    stored: tuple[ir.Type, ...] = () if payload == types.UNIT else (layout,)
    if is_spread and isinstance(layout, ir.TupleType):
        stored = layout.items
    fields = tuple(map(build.temporary, stored))
    steps: list[ir.Let] = []
    new = convert(Typed(build.tuple_of(fields), own), target.instantiate(payload))
    args = build.components(steps, new) if is_spread else (new,) * len(fields)
    body = build.block(steps, ir.Construct(witnesses.representation(target), name, args))
    return ir.Arm(ir.VariantPattern(name, tuple(map(ir.Bind, fields))), (), body)
