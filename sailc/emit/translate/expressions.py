"""Simple expressions, which have no effects but for exceptions and are the same in every form."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from sailc.emit.naming.annotations import ANY, parameters
from sailc.emit.python import nodes as py
from sailc.emit.python import text
from sailc.emit.translate import operators
from sailc.emit.translate.context import Scope
from sailc.passes import build
from sailc.passes.simplify.algebra import primitive
from sailrt import ir

_MAX_DEPTH = 48
"""Python's parser takes 200 brackets, and one level here may need three."""
_FEW_FIELDS = 6


def value(scope: Scope, expr: ir.Expr) -> py.Expr:
    if type(expr) is ir.Local:
        return py.NONE if expr.type is ir.UNIT else scope.aliases.get(expr) or scope.variable(expr)
    depth = scope.depth
    too_deep = depth >= _MAX_DEPTH and type(expr) is not ir.Literal
    scope.depth = 0 if too_deep else depth + 1
    result = _TRANSLATORS[type(expr)](scope, expr)
    scope.depth = depth
    return scope.part(scope.types.of(expr.type), [py.Return(result)]) if too_deep else result


def values(scope: Scope, exprs: Sequence[ir.Expr]) -> list[py.Expr]:
    return [value(scope, expr) for expr in exprs]


def _literal(scope: Scope, expr: ir.Literal) -> py.Expr:
    match expr.value:
        case None | bool():
            return py.Name(str(expr.value))
        case int(number):
            is_bits = type(expr.type) is ir.BitsType and number >= 0
            return text.bits(number, getattr(expr.type, "width", None)) if is_bits else text.integer(number)
        case Fraction() as ratio:
            return py.call("Fraction", text.integer(ratio.numerator), text.integer(ratio.denominator))
    return text.string(expr.value)


def _global(scope: Scope, expr: ir.Global) -> py.Expr:
    constant = scope.package.program.globals[expr.name]
    assert isinstance(constant, ir.Constant)
    return scope.module.reference(constant)


def register_name(scope: Scope, expr: ir.RegisterRef) -> str:
    return scope.symbols.names[scope.package.program.globals[expr.name]]


def _struct(scope: Scope, expr: ir.Struct) -> py.Expr:
    assert isinstance(expr.type, ir.NamedType)
    fields = scope.symbols.fields[expr.type.name]
    base = expr.base and value(scope, expr.base)
    given = {name: value(scope, item) for name, item in expr.fields}
    if base:
        # `replace` takes many times as long as the constructor does.
        if type(base) is not py.Variable or len(fields) - len(given) > _FEW_FIELDS:
            return py.call("replace", base, *[py.keyword(fields[name], item) for name, item in given.items()])
        given = {name: given.get(name) or py.attribute(base, spelt) for name, spelt in fields.items()}
    struct = scope.symbols.names[scope.package.program.types[expr.type.name]]
    return py.call(struct, *[py.keyword(fields[name], item) for name, item in given.items()])


def _field(scope: Scope, expr: ir.Field) -> py.Expr:
    assert isinstance(expr.struct.type, ir.NamedType)
    return py.attribute(value(scope, expr.struct), scope.symbols.fields[expr.struct.type.name][expr.name])


def _if(scope: Scope, expr: ir.If) -> py.Expr:
    test = value(scope, expr.condition)
    match expr.then, expr.otherwise:
        case ir.Literal(value=bool(first)), ir.Literal(value=bool(second)) if first != second:
            return test if first else py.negation(test)
        case rest, ir.Literal(value=bool(truth)):
            return py.binary(
                py.negation(test) if truth else test, "or" if truth else "and", value(scope, rest)
            )
        case ir.Literal(value=bool(truth)), rest:
            return py.binary(
                test if truth else py.negation(test), "or" if truth else "and", value(scope, rest)
            )
    return py.conditional(test, value(scope, expr.then), value(scope, expr.otherwise))


def with_type(
    scope: Scope, call: py.Expr, type_: ir.Type, result: ir.Type, params: Sequence[ir.Type]
) -> py.Expr:
    """The call of a function of this signature, cast if a type checker would not find its type."""
    if type(result) is not ir.ParamType or type_ is ir.UNIT:
        return call
    if result.name not in parameters(params):  # It is written `Any`.
        return call if (wanted := scope.types.of(type_)) is ANY else py.cast(wanted, call)
    return _narrowed(scope, call, type_)


def _narrowed(scope: Scope, call: py.Expr, type_: ir.Type) -> py.Expr:
    """By way of `object`, because to cast a type to itself is an error too."""
    if not scope.types.has_alternatives(type_):
        return call
    return py.cast(scope.types.of(type_), py.cast(py.Name("object"), call))


def _primitive(scope: Scope, expr: ir.Primitive) -> py.Expr:
    result = operators.primitive(scope, expr, lambda arg: value(scope, arg))
    return (
        _narrowed(scope, result, expr.type) if expr.name == "element" and type(result) is py.Call else result
    )


def _call(scope: Scope, expr: ir.Call) -> py.Expr:
    callee = scope.package.program.functions[expr.name]
    function, args = scope.module.reference(callee), values(scope, expr.args)
    if expr.type is ir.UNIT:  # A type checker would not have the result of a plain call used.
        return py.call("apply", function, *args)
    params = [param.type for param in callee.params]
    return with_type(scope, py.call(function, *args), expr.type, callee.result, params)


_TRANSLATORS: dict[type, Callable[[Scope, Any], py.Expr]] = {
    ir.Literal: _literal,
    ir.Member: lambda scope, e: py.Name(scope.symbols.member(e)),
    ir.Global: _global,
    ir.RegisterRef: lambda scope, e: py.Name(register_name(scope, e)),
    ir.Tuple: lambda scope, e: py.Tuple(values(scope, e.items)),
    ir.Project: lambda scope, e: py.subscript(value(scope, e.tuple), text.integer(e.index)),
    ir.Sequence: lambda scope, e: py.Tuple(values(scope, e.items[::-1] if e.descending else e.items)),
    ir.Construct: lambda scope, e: py.Call(scope.symbols.variant(e.variant), values(scope, e.fields)),
    ir.Struct: _struct,
    ir.Field: _field,
    ir.Primitive: _primitive,
    ir.Call: _call,
    ir.If: _if,
}


def counting(scope: Scope, start: ir.Expr, stop: ir.Expr, step: ir.Expr, *, descending: bool) -> py.Expr:
    """A `range` that includes both its ends."""
    args = [start, primitive(ir.INT, "sub" if descending else "add", stop, build.integer(1))]
    if descending:
        args.append(primitive(ir.INT, "neg", step))
    elif not _is(step, 1):
        args.append(step)
    elif _is(start, 0):
        del args[0]
    return py.call("range", *values(scope, args))


def _is(expr: ir.Expr, number: int) -> bool:
    return type(expr) is ir.Literal and expr.value == number
