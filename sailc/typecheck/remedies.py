"""What to write instead, for the mistakes that other languages teach. Each function gives notes."""

import re
from collections.abc import Sequence

from sailc.syntax import STANDARD_LIBRARY
from sailc.syntax.fixity import SPELT_OUT
from sailc.typecheck import types
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term
from sailc.typecheck.types import Type

Notes = tuple[str, ...]

_WIDEST_LITERAL_SHOWN = 128

_ORDERING = "compare their values, with `unsigned(a) {0} unsigned(b)` or `signed`"
_EQUALITY = "for `{0}` on enums, structs and unions, `$include <generic_equality.sail>`"
_NUMBER = "write the number as a bit vector of that width, or compare `unsigned(a)`"

_OPERATORS: dict[tuple[str, ...], str] = {
    ("^", "bits", "bits"): "exclusive or is `xor_vec(a, b)`; or add `overload operator ^ = {{xor_vec}}`",
    ("^", "string", "string"): "write `concat_str(a, b)`; or add `overload operator ^ = {{concat_str}}`",
    ("+", "string", "string"): "strings are joined by `concat_str(a, b)`",
    ("^", "int", "int"): "the library has only powers of two, as in `2 ^ n`",
    ("-", "bits", "bits"): "write `sub_bits(a, b)`; or add `overload operator - = {{sub_bits}}`",
    ("-", "bits", "int"): "add the negative, as in `a + (0 - n)`",
    ("negate", "bits"): "the two's complement is `not_vec(a) + 1`",
    (
        "*",
        "bits",
        "bits",
    ): "multiply their values, as in `get_slice_int(width, unsigned(a) * unsigned(b), 0)`",
    **{(symbol, "bits", "bits"): _ORDERING for symbol in ("<", "<=", ">", ">=")},
    **{(symbol, "data", "data"): _EQUALITY for symbol in ("==", "!=")},
    **{(symbol, "bits", "int"): _NUMBER for symbol in ("==", "!=", "<", "<=", ">", ">=")},
}

_FUNCTIONS = {
    "~": "the library has `not_vec(a)` for bit vectors, and `not_bool(a)`",
    "not": "the library has `not_bool(a)`, and `not_vec(a)` for bit vectors",
}


def _shape(type_: Type) -> str:
    match types.core(type_):
        case types.Bits():
            return "bits"
        case types.Int():
            return "int"
        case types.Basic(name):
            return name
        case types.Named() | types.Tuple() | types.List() | types.Vector():
            return "data"
    return ""


def for_operands(name: str, operands: Sequence[Type]) -> Notes:
    """No overload of the operator takes these."""
    symbol = name.removeprefix("operator ")
    remedy = _OPERATORS.get((symbol, *map(_shape, operands)))
    return (remedy.format(symbol),) if remedy else ()


def for_unknown_function(name: str) -> Notes:
    if remedy := _FUNCTIONS.get(name) or SPELT_OUT.get(name.removeprefix("operator ")):
        return (remedy,)
    declaration = re.compile(rf"^(?:val|overload|mapping) {re.escape(name)} [:=]", re.MULTILINE)
    files = (
        file
        for file in sorted(STANDARD_LIBRARY.glob("*.sail"))
        if declaration.search(file.read_text("utf-8"))
    )
    homes = [f"`$include <{file.name}>`" for file in files]
    return (f"the library has it: add {' or '.join(homes)}",) if homes and name.isidentifier() else ()


def for_value(actual: Type, expected: Type) -> Notes:
    """A value of the one type stands where the other is needed."""
    match types.core(actual), types.core(expected):
        case types.Int(int(value)), types.Bits(int(width)) if 0 < width <= _WIDEST_LITERAL_SHOWN:
            if not -(1 << width - 1) <= value < 1 << width:
                return (f"{value} does not fit in {width} bits",)
            value %= 1 << width
            literal = f"0b{value:0{width}b}" if width % 4 else f"0x{value:0{width // 4}X}"
            return (f"a decimal number is an integer: write `{literal}`",)
        case types.Int(), types.Bits(width):
            return (f"the low bits of an integer are `get_slice_int({types.show(width)}, n, 0)`",)
        case types.Bits(), types.Int():
            return ("its value is `unsigned(v)` or `signed(v)`",)
        case types.Bits(1), types.Bool():
            return ("compare it, as in `b == bitone`",)
        case types.Bool(), types.Bits(1):
            return ("write `if b then bitone else bitzero`",)
    return ()


def for_slice(first: Term, last: Term, *, increasing: bool) -> Notes:
    """The ends of `v[first .. last]` may be the wrong way round."""
    if (terms.lt(last, first) if increasing else terms.lt(first, last)) is not True:
        return ()
    order, end = ("inc", "lower") if increasing else ("dec", "higher")
    mended = f"write `[{last} .. {first}]`" if isinstance(first, int) else "swap the two"
    return (f"under `default Order {order}` the {end} index comes first: {mended}",)


def for_variable(name: str, type_: Type) -> Notes:
    """An integer does not fit the variable, whose type may have come from its first value."""
    if type_ == types.INT or not isinstance(types.core(type_), types.Int):
        return ()
    return (f"`{name}` has type {type_}; to hold any integer, declare it as `var {name} : int = ...`",)
