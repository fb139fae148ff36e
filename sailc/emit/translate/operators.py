"""The common primitives as Python's own operators, which spares a call."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import reduce

from sailc.emit.naming.annotations import is_optional
from sailc.emit.python import nodes as py
from sailc.emit.python import text, walk
from sailc.emit.translate.context import Form, Scope
from sailc.passes.simplify.algebra import primitive as folded
from sailrt import ir

_Translate = Callable[[ir.Expr], py.Expr]

BINARY = {
    "add": "+",
    "sub": "-",
    "mul": "*",
    "fdiv": "//",
    "fmod": "%",
    "real_div": "/",
    "and_": "&",
    "or_": "|",
    "xor": "^",
    "shl": "<<",
    "shr": ">>",
    "lt": "<",
    "le": "<=",
    "gt": ">",
    "ge": ">=",
}
BUILTINS = {"absolute": "abs", "minimum": "min", "maximum": "max", "length": "len", "hex_str": "hex"}
_DIVISIONS = frozenset({"ediv", "emod", "fdiv", "fmod", "tdiv", "tmod", "real_div"})
_FEW_STRINGS = 16
_WIDEST_LITERAL = 128
_LARGEST_EXPONENT = 1 << 20
_WIDEST_SHIFT_AMOUNT = 8
"""In bits. A larger amount could make a huge number before it is masked."""


def primitive(scope: Scope, expr: ir.Primitive, value: _Translate) -> py.Expr:
    name, args = expr.name, expr.args
    if name == "concat_str":
        return _concatenation(expr, value)
    if expr.location and not _is_surely_valid(expr):
        return _checked(scope, expr, value)
    if name in BINARY:
        return py.binary(value(args[0]), BINARY[name], value(args[1]))
    if name in BUILTINS:
        return py.call(BUILTINS[name], *[value(arg) for arg in args])
    if name == "ne" and is_optional(args[0].type):
        return py.binary(value(args[0]), "is not", py.NONE)
    if name in ("eq", "ne") and scope.types.is_exact(args[0].type):
        return equality(scope, args[0].type, value(args[0]), value(args[1]), holds=name == "eq")
    # These may change the order of their operands, or leave one out.
    movable = all(scope.is_inert(arg) for arg in args[1:]) or all(scope.is_inert(arg) for arg in args[:-1])
    inline = movable and (_on_bits(scope, expr, value) or _on_others(expr, value))
    return inline or py.call(scope.symbols.primitive(name), *[value(arg) for arg in args])


def _is_surely_valid(expr: ir.Primitive) -> bool:
    """What the passes have shown of the last operand, beyond its Sail type."""
    match expr.args[-1]:
        case ir.Literal(value=int() | Fraction() as number):
            return number != 0 if expr.name in _DIVISIONS else 0 <= number <= _LARGEST_EXPONENT
        case amount:
            return expr.name not in _DIVISIONS and _is_small(amount)


def _checked(scope: Scope, expr: ir.Primitive, value: _Translate) -> py.Expr:
    """A primitive that names its line if it fails."""
    symbols, location = scope.symbols, text.string(str(expr.location))
    args = [value(arg) for arg in expr.args]
    if expr.name not in _DIVISIONS or walk.literals(args[1]):
        return py.call(symbols.primitive("at"), location, symbols.primitive(expr.name), *args)
    divisor = py.binary(args[1], "or", py.call(symbols.primitive("divided_by_zero"), location))
    if expr.name in BINARY:
        return py.binary(args[0], BINARY[expr.name], divisor)
    return py.call(symbols.primitive(expr.name), args[0], divisor)


def _concatenation(expr: ir.Expr, value: _Translate) -> py.Expr:
    pieces: list[py.Expr] = []
    pending = [expr]
    while pending:
        piece = pending.pop()
        if type(piece) is ir.Primitive and piece.name == "concat_str":
            pending += reversed(piece.args)
        else:
            pieces.append(value(piece))
    if len(pieces) > _FEW_STRINGS:
        return py.call(py.Attribute(text.string(""), "join"), py.Tuple(pieces))
    return reduce(lambda left, right: py.binary(left, "+", right), pieces)


def equality(scope: Scope, type_: ir.Type, left: py.Expr, right: py.Expr, *, holds: bool = True) -> py.Expr:
    is_enum = type(type_) is ir.NamedType and type(scope.package.program.types.get(type_.name)) is ir.EnumDef
    sides = walk.literals(left), walk.literals(right)
    if sides[0] and sides[1] and not (sides[0] & sides[1]) - {walk.IN_TUPLE}:
        # A type checker would take `==` for a mistake.
        return py.call(scope.symbols.primitive("eq" if holds else "ne"), left, right)
    test = py.binary(left, "is" if is_enum else "==", right)
    return test if holds else py.negation(test)


def _known(expr: ir.Expr) -> int | None:
    """Its value, if that is a literal small enough for a width."""
    if type(expr) is ir.Literal and isinstance(expr.value, int) and 0 <= expr.value <= _WIDEST_LITERAL:
        return expr.value
    return None


def _shifted(value: py.Expr, operator: str, amount: ir.Expr, translate: _Translate) -> py.Expr:
    return value if _known(amount) == 0 else py.binary(value, operator, translate(amount))


def _on_bits(scope: Scope, expr: ir.Primitive, value: _Translate) -> py.Expr | None:
    def mask(width: ir.Expr) -> py.Expr:
        if (known := _known(width)) is not None:
            return text.bits((1 << known) - 1, None)
        return py.call(scope.symbols.primitive("mask"), value(width))

    match expr.name, expr.args:
        case "wrap", (width, whole):
            return py.binary(value(whole), "&", mask(width))
        case "extract", (whole, low, width):
            return py.binary(_shifted(value(whole), ">>", low, value), "&", mask(width))
        case "concat", (low_width, high, low):
            upper = _shifted(value(high), "<<", low_width, value)
            return upper if _known(low) == 0 else py.binary(upper, "|", value(low))
        case "deposit", (whole, low, width, part):
            shift, size = _known(low), _known(width)
            if shift is not None and size is not None:
                hole = py.prefixed("~", text.bits((1 << size) - 1 << shift, None))
                kept = py.binary(value(whole), "&", hole)
                return (
                    kept
                    if _known(part) == 0
                    else py.binary(kept, "|", _shifted(value(part), "<<", low, value))
                )
        case "shift_left", (width, whole, amount) if _is_small(amount):
            return py.binary(py.binary(value(whole), "<<", value(amount)), "&", mask(width))
        # The monadic form is the one to read, and the call says more than the idiom does.
        case "signed", (width, whole) if (size := _known(width)) and scope.form is not Form.MONADIC:
            sign = text.bits(1 << size - 1, None)
            return py.binary(py.binary(value(whole), "^", sign), "-", sign)
    return None


def _is_small(amount: ir.Expr) -> bool:
    if type(amount) is ir.Primitive and amount.name == "extract":
        width = _known(amount.args[2])
    else:
        width = amount.type.width if type(amount) is ir.Local and type(amount.type) is ir.BitsType else None
    return _known(amount) is not None or (width is not None and width <= _WIDEST_SHIFT_AMOUNT)


def _on_others(expr: ir.Primitive, value: _Translate) -> py.Expr | None:
    match expr.name, expr.args:
        case "not_", (test,):
            return py.negation(value(test))
        case "neg", (number,):
            return py.prefixed("-", value(number))
        case "pow2", (exponent,):
            return py.binary(py.Number("1"), "<<", value(exponent))
        case "ediv" | "emod", (a, ir.Literal(value=int(divisor)) as b) if divisor > 0:
            return py.binary(value(a), "//" if expr.name == "ediv" else "%", value(b))
        case "element", (items, index) if type(items) is not ir.Sequence:
            return py.subscript(value(items), value(index))
        case "elements", (items, ir.Literal() as start, ir.Literal() as count):
            return py.subscript(
                value(items), py.Slice(value(start), value(folded(ir.INT, "add", start, count)))
            )
        case "join", (first, second) if type(expr.type) is ir.VectorType:
            return py.Tuple([*_spread(value(first)), *_spread(value(second))])
        case "substring", (whole, start, stop):
            to_end = type(stop) is ir.Primitive and stop.name == "length" and stop.args[0] is whole
            ends = py.Slice(None if _known(start) == 0 else value(start), None if to_end else value(stop))
            return py.subscript(value(whole), ends)
        case "starts_at", (whole, start, prefix):
            place = [] if _known(start) == 0 else [value(start)]
            return py.call(py.attribute(value(whole), "startswith"), value(prefix), *place)
    return None


def _spread(items: py.Expr) -> Sequence[py.Expr]:
    return items.items if type(items) is py.Tuple else [py.prefixed("*", items)]
