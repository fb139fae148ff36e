"""Built-in externs on booleans, integers and reals, and equality of any values."""

from sailc.typecheck.builtins import contracts
from sailc.typecheck.builtins.contracts import exactly
from sailc.typecheck.builtins.table import Table, apply, integer, retyped
from sailc.typecheck.builtins.use import Use
from sailc.typecheck.logic import terms
from sailrt import ir

TABLE = Table()

_EQUATABLE = ("anything", "atom", "bit", "bits", "bool", "int", "list", "real", "string", "unit", "vec")

TABLE.alias("eq", 2, "eq", *(f"eq_{kind}" for kind in _EQUATABLE))
TABLE.alias("ne", 2, "neq", "xor_bool", *(f"neq_{kind}" for kind in _EQUATABLE))
TABLE.alias("not_", 1, "not", "not_bool")

TABLE.alias("lt", 2, "lt", "lt_int", "lt_real")
TABLE.alias("le", 2, "lteq", "lteq_int", "lteq_real")
TABLE.alias("gt", 2, "gt", "gt_int", "gt_real")
TABLE.alias("ge", 2, "gteq", "gteq_int", "gteq_real")

TABLE.alias("add", 2, "add_int", "add_real", gives=exactly(terms.add))
TABLE.alias("sub", 2, "sub_int", "sub_real", gives=exactly(terms.sub))
TABLE.alias("mul", 2, "mult_int", "mult", "mult_real", gives=exactly(terms.mul))
TABLE.alias("neg", 1, "neg_int", "negate", "neg_real", "negate_real", gives=exactly(contracts.negated))
TABLE.alias("absolute", 1, "abs_int", "abs_real", gives=exactly(terms.absolute))
TABLE.alias("minimum", 2, "min_int", gives=exactly(contracts.least))
TABLE.alias("maximum", 2, "max_int", gives=exactly(contracts.greatest))
TABLE.alias("pow2", 1, "pow2", least=0, gives=exactly(terms.pow2))
TABLE.alias("power", 2, "pow_int", "int_power", least=0)
TABLE.alias("shl", 2, "shl_int", "shl_mach_int", least=0, gives=contracts.SHL)
TABLE.alias("shr", 2, "shr_int", "shr_mach_int", least=0, gives=contracts.SHR)

TABLE.alias("tdiv", 2, "tdiv_int", "quot_round_zero", least=1, gives=contracts.TDIV)
TABLE.alias("tmod", 2, "tmod_int", "rem_round_zero", least=1, gives=contracts.TMOD)
TABLE.alias("fdiv", 2, "fdiv_int", least=1, gives=contracts.FDIV)
TABLE.alias("fmod", 2, "fmod_int", least=1, gives=contracts.FMOD)
TABLE.alias("ediv", 2, "ediv_int", "quotient", "div_int", least=1, gives=contracts.EDIV)
TABLE.alias("emod", 2, "emod_int", "modulus", least=1, gives=contracts.EMOD)

TABLE.alias("to_real", 1, "to_real")
TABLE.alias("floor", 1, "round_down")
TABLE.alias("ceiling", 1, "round_up")
TABLE.alias("real_div", 2, "div_real", "quotient_real", least=1)
TABLE.alias("real_power", 2, "real_power", least=0)
TABLE.alias("real_sqrt", 1, "sqrt_real", least=0)


@TABLE.define("sub_nat", gives=exactly(lambda a, b: contracts.greatest(terms.sub(a, b), 0)))
def _saturating_subtract(use: Use, a: ir.Expr, b: ir.Expr) -> ir.Expr:
    return apply(use.result, "maximum", apply(ir.INT, "sub", a, b), integer(0))


@TABLE.define("make_the_value", "size_itself_int", "monomorphize")
def _identity(use: Use, value: ir.Expr) -> ir.Expr:
    return retyped(value, use.result)


@TABLE.define("bit_to_bool", "bool_of_bit")
def _is_set(use: Use, bit: ir.Expr) -> ir.Expr:
    return apply(use.result, "eq", bit, ir.Literal(ir.BitsType(1), 1))
