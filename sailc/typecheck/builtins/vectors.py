"""Built-in externs on bit vectors and plain vectors, which share many of their names.

Primitives count bits from the least significant, so the `_inc` externs convert their indices. A plain
vector keeps element `i` at index `i` in either order.
"""

from sailc.typecheck.builtins.contracts import (
    ASCENDING_RANGE,
    DESCENDING_RANGE,
    EXTENSION,
    INDEX,
    SIGNED,
    UNSIGNED,
)
from sailc.typecheck.builtins.table import Table, apply, integer, magnitude, retyped
from sailc.typecheck.builtins.use import Use
from sailrt import ir

TABLE = Table()


def _is_bits(vector: ir.Expr) -> bool:
    return not isinstance(vector.type, ir.VectorType | ir.ListType)


def _wrapped(use: Use, width: ir.Expr, primitive: str, *args: ir.Expr) -> ir.Expr:
    return apply(use.result, "wrap", width, apply(ir.INT, primitive, *args))


def _signed(use: Use, index: int) -> ir.Expr:
    return apply(ir.INT, "signed", use.length(index), use.args[index])


def _position(use: Use, index: ir.Expr) -> ir.Expr:
    """Where an increasing index lies in the first argument."""
    return apply(ir.INT, "sub", apply(ir.INT, "sub", use.length(0), integer(1)), index)


# Making and measuring

TABLE.alias("mask", 1, "sail_ones", "ones")
TABLE.alias("wrap", 2, "sail_mask")
TABLE.alias("repeat", 2, "vector_init", "undefined_vector", any_vector=True)
TABLE.alias("to_bytes", 2, "to_bytes_le")


@TABLE.define("from_bytes_le")
def _from_bytes(use: Use, _count: ir.Expr, items: ir.Expr) -> ir.Expr:
    return apply(use.result, "from_bytes", items)


@TABLE.define("zeros")
def _zeros(use: Use, _width: ir.Expr) -> ir.Expr:
    return ir.Literal(use.result, 0)


@TABLE.define("length", "length_lbits", any_vector=True)
def _length(use: Use, vector: ir.Expr) -> ir.Expr:
    return apply(use.result, "length", vector) if isinstance(vector.type, ir.ListType) else use.length(0)


@TABLE.define("count_leading_zeros")
def _leading_zeros(use: Use, value: ir.Expr) -> ir.Expr:
    return apply(use.result, "leading_zeros", use.length(0), value)


@TABLE.define("count_trailing_zeros")
def _trailing_zeros(use: Use, value: ir.Expr) -> ir.Expr:
    return apply(use.result, "trailing_zeros", use.length(0), value)


@TABLE.define("sail_unsigned", "uint", gives=UNSIGNED)
def _unsigned(use: Use, value: ir.Expr) -> ir.Expr:
    return retyped(value, use.result)


@TABLE.define("sail_signed", "sint", gives=SIGNED)
def _to_signed(use: Use, _value: ir.Expr) -> ir.Expr:
    return _signed(use, 0)


# Changing the width


@TABLE.define("zero_extend", needs=EXTENSION)
def _zero_extend(use: Use, value: ir.Expr, _width: ir.Expr) -> ir.Expr:
    return retyped(value, use.result)


@TABLE.define("sign_extend", needs=EXTENSION)
def _sign_extend(use: Use, _value: ir.Expr, width: ir.Expr) -> ir.Expr:
    return apply(use.result, "wrap", width, _signed(use, 0))


@TABLE.define("sail_truncate", "vector_truncate")
def _keep_low(use: Use, value: ir.Expr, width: ir.Expr) -> ir.Expr:
    return apply(use.result, "wrap", width, value)


@TABLE.define("sail_truncateLSB", "vector_truncateLSB")
def _keep_high(use: Use, value: ir.Expr, width: ir.Expr) -> ir.Expr:
    return apply(use.result, "shr", value, apply(ir.INT, "sub", use.length(0), width))


@TABLE.define("append", "append_64", "append_list", any_vector=True)
def _append(use: Use, high: ir.Expr, low: ir.Expr) -> ir.Expr:
    match high.type:
        case ir.VectorType() if not use.increasing:
            return apply(use.result, "join", low, high)
        case ir.VectorType() | ir.ListType():
            return apply(use.result, "join", high, low)
    return apply(use.result, "concat", use.length(1), high, low)


@TABLE.define("replicate_bits")
def _replicate(use: Use, value: ir.Expr, count: ir.Expr) -> ir.Expr:
    return apply(use.result, "replicate", use.length(0), value, count)


# Logic and arithmetic

TABLE.alias("and_", 2, "and_bits", "and_vec", "and_bit", "land_int")
TABLE.alias("or_", 2, "or_bits", "or_vec", "or_bit", "lor_int")
TABLE.alias("xor", 2, "xor_bits", "xor_vec", "xor_bit", "lxor_int")


@TABLE.define("not_bits", "not_vec", "not_bit")
def _invert(use: Use, value: ir.Expr) -> ir.Expr:
    return apply(use.result, "xor", value, apply(use.result, "mask", use.length(0)))


@TABLE.define("add_bits", "add_vec", "add_bits_int", "add_vec_int")
def _add(use: Use, a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return _wrapped(use, use.length(0), "add", a, b)


@TABLE.define("sub_bits", "sub_vec", "sub_bits_int", "sub_vec_int")
def _subtract(use: Use, a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return _wrapped(use, use.length(0), "sub", a, b)


@TABLE.define("mult_vec")
def _multiply(use: Use, a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return _wrapped(use, use.length(-1), "mul", a, b)


@TABLE.define("mults_vec")
def _multiply_signed(use: Use, _a: ir.Expr, _b: ir.Expr) -> ir.Expr:
    return _wrapped(use, use.length(-1), "mul", _signed(use, 0), _signed(use, 1))


@TABLE.define("shiftl", "shift_bits_left")
def _shift_left(use: Use, value: ir.Expr, amount: ir.Expr) -> ir.Expr:
    return apply(use.result, "shift_left", use.length(0), value, magnitude(amount))


@TABLE.define("shiftr", "shift_bits_right")
def _shift_right(use: Use, value: ir.Expr, amount: ir.Expr) -> ir.Expr:
    return apply(use.result, "shr", value, magnitude(amount))


@TABLE.define("arith_shiftr", "shift_bits_right_arith")
def _shift_right_signed(use: Use, _value: ir.Expr, amount: ir.Expr) -> ir.Expr:
    return _wrapped(use, use.length(0), "shr", _signed(use, 0), magnitude(amount))


@TABLE.define("reverse_endianness")
def _reverse_bytes(use: Use, value: ir.Expr) -> ir.Expr:
    return apply(use.result, "reverse_bytes", use.length(0), value)


# Elements


@TABLE.define("vector_access", "bitvector_access", "access", "access_list", needs=INDEX, any_vector=True)
def _access(use: Use, vector: ir.Expr, index: ir.Expr) -> ir.Expr:
    if _is_bits(vector):
        return apply(use.result, "extract", vector, index, integer(1))
    return apply(use.result, "element", vector, index)


@TABLE.define(
    "vector_access_inc", "bitvector_access_inc", "access_inc", "access_list_inc", needs=INDEX, any_vector=True
)
def _access_inc(use: Use, vector: ir.Expr, index: ir.Expr) -> ir.Expr:
    return _access(use, vector, _position(use, index) if _is_bits(vector) else index)


@TABLE.define("vector_update", "update", "update_list", needs=INDEX, any_vector=True)
def _update(use: Use, vector: ir.Expr, index: ir.Expr, item: ir.Expr) -> ir.Expr:
    if _is_bits(vector):
        return apply(use.result, "deposit", vector, index, integer(1), item)
    return apply(use.result, "with_element", vector, index, item)


@TABLE.define("vector_update_inc", "update_inc", "update_list_inc", needs=INDEX, any_vector=True)
def _update_inc(use: Use, vector: ir.Expr, index: ir.Expr, item: ir.Expr) -> ir.Expr:
    return _update(use, vector, _position(use, index) if _is_bits(vector) else index, item)


# Ranges


@TABLE.define(
    "vector_subrange",
    "vector_subrange_lbits",
    "subrange",
    "subrange_list",
    needs=DESCENDING_RANGE,
    any_vector=True,
)
def _subrange(use: Use, vector: ir.Expr, _high: ir.Expr, low: ir.Expr) -> ir.Expr:
    return apply(use.result, "extract" if _is_bits(vector) else "elements", vector, low, use.length(-1))


@TABLE.define(
    "vector_subrange_inc",
    "vector_subrange_inc_lbits",
    "subrange_inc",
    "subrange_list_inc",
    needs=ASCENDING_RANGE,
    any_vector=True,
)
def _subrange_inc(use: Use, vector: ir.Expr, first: ir.Expr, last: ir.Expr) -> ir.Expr:
    return _subrange(use, vector, last, _position(use, last) if _is_bits(vector) else first)


@TABLE.define(
    "vector_update_subrange",
    "vector_update_subrange_lbits",
    "update_subrange",
    needs=DESCENDING_RANGE,
    any_vector=True,
)
def _update_subrange(use: Use, vector: ir.Expr, _high: ir.Expr, low: ir.Expr, part: ir.Expr) -> ir.Expr:
    if _is_bits(vector):
        return apply(use.result, "deposit", vector, low, use.length(3), part)
    return apply(use.result, "with_elements", vector, low, part)


@TABLE.define(
    "vector_update_subrange_inc",
    "vector_update_subrange_inc_lbits",
    "update_subrange_inc",
    needs=ASCENDING_RANGE,
    any_vector=True,
)
def _update_subrange_inc(use: Use, vector: ir.Expr, first: ir.Expr, last: ir.Expr, part: ir.Expr) -> ir.Expr:
    return _update_subrange(use, vector, last, _position(use, last) if _is_bits(vector) else first, part)


@TABLE.define("slice")
def _slice(use: Use, value: ir.Expr, start: ir.Expr, width: ir.Expr) -> ir.Expr:
    return apply(use.result, "extract", value, magnitude(start), width)


@TABLE.define("slice_inc")
def _slice_inc(use: Use, value: ir.Expr, start: ir.Expr, width: ir.Expr) -> ir.Expr:
    low = apply(ir.INT, "sub", use.length(0), apply(ir.INT, "add", start, width))
    return apply(use.result, "extract", value, low, width)


@TABLE.define("set_slice")
def _set_slice(
    use: Use, width: ir.Expr, part_width: ir.Expr, value: ir.Expr, start: ir.Expr, part: ir.Expr
) -> ir.Expr:
    # Its type lets the part stick out at the top.
    return _wrapped(use, width, "deposit", value, magnitude(start), part_width, part)


@TABLE.define("get_slice_int")
def _get_slice_int(use: Use, width: ir.Expr, number: ir.Expr, start: ir.Expr) -> ir.Expr:
    return apply(use.result, "extract", number, magnitude(start), width)


@TABLE.define("set_slice_int")
def _set_slice_int(use: Use, width: ir.Expr, number: ir.Expr, start: ir.Expr, part: ir.Expr) -> ir.Expr:
    return apply(use.result, "deposit", number, magnitude(start), width, part)
