"""Shorthand for making IR."""

from collections.abc import Iterable, Sequence

from sailc.diagnostics import Span
from sailrt import ir

NOTHING = ir.Literal(ir.UNIT, None)
WILDCARD = ir.Wildcard()


def location(span: Span) -> ir.Location:
    return ir.Location(span.source.name, span.line)


def integer(value: int) -> ir.Literal:
    return ir.Literal(ir.INT, value)


def boolean(value: bool) -> ir.Literal:
    return ir.Literal(ir.BOOL, value)


def primitive(type_: ir.Type, name: str, *args: ir.Expr) -> ir.Expr:
    return ir.Primitive(type_, name, args)


def arithmetic(name: str, a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return ir.Primitive(ir.INT, name, (a, b))


def both(a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return ir.If(ir.BOOL, a, b, boolean(False))


def either(a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return ir.If(ir.BOOL, a, boolean(True), b)


def tuple_of(items: Iterable[ir.Expr]) -> ir.Expr:
    """One item stands for itself, and none for `()`."""
    items = tuple(items)
    if len(items) > 1:
        return ir.Tuple(ir.TupleType(tuple(item.type for item in items)), items)
    return items[0] if items else NOTHING


def temporary(type_: ir.Type, hint: str = "value") -> ir.Local:
    return ir.Local(type_, hint, temporary=True)


def block(steps: Sequence[ir.Let], result: ir.Expr) -> ir.Expr:
    return ir.Block(result.type, tuple(steps), result) if steps else result


def run(effect: ir.Expr, span: Span | None = None) -> ir.Let:
    return ir.Let(WILDCARD, effect, span and location(span))


def unreachable(type_: ir.Type, span: Span) -> ir.Expr:
    """Stands for code whose types agree only because it cannot run."""
    return ir.Fail(type_, "unreachable", None, location(span))


def is_stable(expr: ir.Expr, depth: int = 16) -> bool:
    """Whether it may be evaluated later, or not at all, to the same effect.

    Looks only so deep, or a long chain of operators would take quadratic time.
    """
    match expr:
        case ir.Local():
            return not expr.mutable
        case ir.Primitive():
            return depth > 0 and all(is_stable(arg, depth - 1) for arg in expr.args)
    return isinstance(expr, ir.Literal | ir.Member | ir.Global | ir.RegisterRef)


def named(steps: list[ir.Let], expr: ir.Expr, hint: str = "value") -> ir.Expr:
    """Adds to the steps what evaluates the expression now, and gives an atom for its value."""
    while isinstance(expr, ir.Block):
        steps.extend(expr.steps)
        expr = expr.result
    if is_stable(expr) and not isinstance(expr, ir.Primitive):
        return expr
    local = temporary(expr.type, expr.name if isinstance(expr, ir.Local) else hint)
    steps.append(ir.Let(ir.Bind(local), expr))
    return local


def components(steps: list[ir.Let], expr: ir.Expr) -> tuple[ir.Expr, ...]:
    """Like `named`, for each item of a tuple."""
    if isinstance(expr, ir.Block):
        steps.extend(expr.steps)
        return components(steps, expr.result)
    if isinstance(expr, ir.Tuple):
        return tuple(named(steps, item) for item in expr.items)
    assert isinstance(expr.type, ir.TupleType)
    locals_ = tuple(map(temporary, expr.type.items))
    steps.append(ir.Let(ir.TuplePattern(tuple(map(ir.Bind, locals_))), expr))
    return locals_


def concatenate(parts: Sequence[tuple[ir.Expr, ir.Expr]]) -> ir.Expr:
    """Joins (width, value) parts, most significant first."""
    if not parts:
        return ir.Literal(ir.BitsType(0), 0)
    result = parts[0][1]
    for width, part in parts[1:]:
        known = [
            bits.width for bits in (result.type, part.type) if isinstance(bits, ir.BitsType) and bits.width
        ]
        result = primitive(
            ir.BitsType(sum(known) if len(known) == 2 else None), "concat", width, result, part
        )
    return result


def diverges(expr: ir.Expr) -> bool:
    """Whether it never gives a value."""
    match expr:
        case ir.Block():
            return diverges(expr.result) or any(diverges(step.value) for step in expr.steps)
        case ir.If():
            return diverges(expr.then) and diverges(expr.otherwise)
    return isinstance(expr, ir.Return | ir.Throw | ir.Fail)
