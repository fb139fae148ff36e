"""Built-in externs on strings, and printing, all of which goes to the host's `print` and `prerr`."""

from collections.abc import Callable
from functools import partial, reduce

from sailc.typecheck.builtins.contracts import COUNT
from sailc.typecheck.builtins.table import Table, apply, integer
from sailc.typecheck.builtins.use import Builtin, Use
from sailrt import ir
from sailrt.ir.traverse import children, map_children

TABLE = Table()

TABLE.alias("concat_str", 2, "concat_str", "string_append")
TABLE.alias("byte_length", 1, "string_length")
TABLE.alias("leading_spaces", 1, "n_leading_spaces")
TABLE.alias("dec_str", 1, "dec_str", "string_of_int", "decimal_string_of_bits", "decimal_string_of_lbits")
TABLE.alias("hex_str", 1, "hex_str")
TABLE.alias("hex_str_upper", 1, "hex_str_upper")
TABLE.alias("real_str", 1, "string_of_real")
TABLE.alias("valid_hex_bits", 2, "valid_hex_bits")
TABLE.alias("parse_hex_bits", 2, "parse_hex_bits")
TABLE.alias("valid_dec_bits", 2, "valid_dec_bits")
TABLE.alias("parse_dec_bits", 2, "parse_dec_bits")
TABLE.alias("valid_integer", 1, "sailc_valid_integer")
TABLE.alias("parse_integer", 1, "sailc_parse_integer")


@TABLE.define("string_of_bits", "string_of_lbits")
def _bits_str(use: Use, value: ir.Expr) -> ir.Expr:
    return apply(use.result, "bits_str", use.length(0), value)


@TABLE.define("hex_slice")
def _hex_slice(use: Use, text: ir.Expr, _width: ir.Expr, start: ir.Expr) -> ir.Expr:
    return apply(use.result, "extract", apply(ir.INT, "parse_integer", text), start, use.length(-1))


@TABLE.define("string_take", needs=COUNT)
def _take(use: Use, text: ir.Expr, count: ir.Expr) -> ir.Expr:
    return apply(use.result, "byte_slice", text, integer(0), count)


@TABLE.define("string_drop", needs=COUNT)
def _drop(use: Use, text: ir.Expr, count: ir.Expr) -> ir.Expr:
    return apply(use.result, "byte_slice", text, count, apply(ir.INT, "byte_length", text))


@TABLE.define("string_startswith")
def _starts_with(use: Use, text: ir.Expr, prefix: ir.Expr) -> ir.Expr:
    head = apply(ir.STRING, "byte_slice", text, integer(0), apply(ir.INT, "byte_length", prefix))
    return apply(use.result, "eq", head, prefix)


_NEWLINE = ir.Literal(ir.STRING, "\n")

# By the suffix of an extern's name: its arity, and what it prints after its first argument.
_PRINTERS: dict[str, tuple[int, Callable[[Use], tuple[ir.Expr, ...]]]] = {
    "": (1, lambda use: ()),
    "_endline": (1, lambda use: (_NEWLINE,)),
    "_string": (2, lambda use: (use.args[1], _NEWLINE)),
    "_int": (2, lambda use: (apply(ir.STRING, "dec_str", use.args[1]), _NEWLINE)),
    "_real": (2, lambda use: (apply(ir.STRING, "real_str", use.args[1]), _NEWLINE)),
    "_bits": (2, lambda use: (apply(ir.STRING, "bits_str", use.length(1), use.args[1]), _NEWLINE)),
}


def _print(stream: str, rest: Callable[[Use], tuple[ir.Expr, ...]], use: Use) -> ir.Expr:
    text = reduce(partial(apply, ir.STRING, "concat_str"), rest(use), use.args[0])
    return use.host(stream, ir.UNIT, (text,))


TABLE.update(
    (stream + suffix, Builtin(arity, partial(_print, stream, rest)))
    for stream in ("print", "prerr")
    for suffix, (arity, rest) in _PRINTERS.items()
)


def joining_bytes(expr: ir.Expr) -> ir.Expr:
    """For a spec with text beyond ASCII, in which two strings may each hold a part of one character."""
    expr = map_children(expr, joining_bytes)
    is_join = isinstance(expr, ir.Primitive) and expr.name == "concat_str"
    return apply(ir.STRING, "concat_bytes", *children(expr)) if is_join else expr
