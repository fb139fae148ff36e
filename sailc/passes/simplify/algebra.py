"""Fold primitives on literals, and apply identities.

No identity loses a variable. Footprints are syntactic, so `x ^ x` and `x & 0` must still depend on `x`.
"""

from __future__ import annotations

from fractions import Fraction

from sailrt import ir, primitives
from sailrt.errors import Error

_MAX_SIZE = 4096
"""The largest width, count or exponent that is worked with at compile time."""
_MAX_BITS = 129
"""A longer result stays as the shorter code that computes it."""

# The arguments that set the cost of a primitive. For one that is not listed, any may.
_SIZES: dict[str, tuple[int, ...]] = {
    **dict.fromkeys(("eq", "ne", "lt", "le", "gt", "ge", "minimum", "maximum", "and_", "or_", "xor"), ()),
    **dict.fromkeys(("add", "sub", "mul", "neg", "absolute", "shr"), ()),
    **dict.fromkeys(("fdiv", "fmod", "tdiv", "tmod", "ediv", "emod"), ()),
    **dict.fromkeys(("wrap", "signed", "concat", "shift_left"), (0,)),
    "shl": (1,),
    "extract": (2,),
    "deposit": (1, 2),
}

_OPPOSITES = {"eq": "ne", "ne": "eq", "lt": "ge", "ge": "lt", "gt": "le", "le": "gt"}
_RIGHT_NEUTRAL: dict[str, ir.Value] = {
    **dict.fromkeys(("add", "sub", "or_", "xor", "shl", "shr"), 0),
    **dict.fromkeys(("mul", "fdiv", "tdiv", "ediv"), 1),
    "concat_str": "",
}
_LEFT_NEUTRAL: dict[str, ir.Value] = {"add": 0, "or_": 0, "xor": 0, "mul": 1, "concat_str": ""}


def primitive(type_: ir.Type, name: str, *args: ir.Expr, location: ir.Location | None = None) -> ir.Expr:
    """A call of the primitive, or something simpler with the same value and the same effects."""
    values = [arg.value for arg in args if type(arg) is ir.Literal]
    if len(values) == len(args):
        return _evaluate(type_, name, values) or ir.Primitive(type_, name, args, location)
    simpler = _identity(type_, name, args) if values or name in ("not_", "eq", "ne") else None
    return simpler or ir.Primitive(type_, name, args, location)


def _evaluate(type_: ir.Type, name: str, values: list[ir.Value]) -> ir.Literal | None:
    sizes = [values[index] for index in _SIZES.get(name, range(len(values)))]
    if any(isinstance(size, int) and abs(size) > _MAX_SIZE for size in sizes):
        return None
    try:
        result = getattr(primitives, name)(*values)
    except (ArithmeticError, LookupError, ValueError, Error):
        # It may never run, and if it does, that is the time to say so.
        return None
    if not isinstance(result, int | str | Fraction) or _bits(result) > max([_MAX_BITS, *map(_bits, values)]):
        return None
    return ir.Literal(type_, result)


def _bits(value: ir.Value) -> int:
    return max(map(int.bit_length, value.as_integer_ratio())) if isinstance(value, int | Fraction) else 0


def _identity(type_: ir.Type, name: str, args: tuple[ir.Expr, ...]) -> ir.Expr | None:
    if name in _RIGHT_NEUTRAL:
        left, right = args
        if type(right) is ir.Literal and right.value == _RIGHT_NEUTRAL[name]:
            return left
        if type(left) is ir.Literal and left.value == _LEFT_NEUTRAL.get(name):
            return right
    match name, args:
        case "add" | "sub", (
            ir.Primitive(name="add" | "sub" as inner, args=(x, ir.Literal(value=int(a)))),
            ir.Literal(value=int(b)),
        ):
            total = (a if inner == "add" else -a) + (b if name == "add" else -b)
            return primitive(type_, "add" if total > 0 else "sub", x, ir.Literal(ir.INT, abs(total)))
        case "concat", (ir.Literal(), ir.Literal(value=0), low):
            return low
        case "concat", (ir.Literal(value=0), high, ir.Literal()):
            return high
        case "shift_left", (ir.Literal(), value, ir.Literal(value=0)):
            return value
        case "extract", (
            ir.Primitive(
                name="extract", args=(whole, ir.Literal(value=int(base)), ir.Literal(value=int(room)))
            ),
            ir.Literal(value=int(offset)),
            ir.Literal(value=int(width)),
        ) if offset + width <= room:
            return ir.Primitive(type_, "extract", (whole, ir.Literal(ir.INT, base + offset), args[2]))
        case "concat_str", (
            ir.Primitive(name="concat_str", args=(x, ir.Literal(value=str(first)))),
            ir.Literal(value=str(second)),
        ):
            return ir.Primitive(type_, name, (x, ir.Literal(type_, first + second)))
        case "not_", (ir.Primitive(name="not_", args=(x,)),):
            return x
        case "not_", (ir.Primitive(name=inner, args=sides),) if inner in _OPPOSITES:
            return ir.Primitive(type_, _OPPOSITES[inner], sides)
        case "eq" | "ne", (ir.Member(name=first), ir.Member(name=second)):
            return ir.Literal(type_, (first == second) == (name == "eq"))
        case "eq" | "ne", (x, ir.Literal(value=bool(truth))) | (ir.Literal(value=bool(truth)), x):
            return x if truth == (name == "eq") else primitive(type_, "not_", x)
    return None
