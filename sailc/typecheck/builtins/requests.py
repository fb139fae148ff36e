"""Built-in externs with effects: memory, registers by reference, and undefined values."""

from fractions import Fraction

from sailc.typecheck.builtins.contracts import exactly
from sailc.typecheck.builtins.table import Table, apply, integer
from sailc.typecheck.builtins.use import Builtin, Use
from sailrt import ir

TABLE = Table()

_UNIT = ir.Literal(ir.UNIT, None)


def _after(step: ir.Expr, result: ir.Expr) -> ir.Expr:
    return ir.Block(result.type, (ir.Let(ir.Wildcard(), step),), result)


def _request(request: ir.Request, arity: int) -> Builtin:
    """An extern whose arguments are the effect's fields."""
    return Builtin(arity, lambda use: ir.Perform(use.result, request, use.args, use.location))


@TABLE.define("reg_deref", any_vector=True)
def _dereference(use: Use, register: ir.Expr) -> ir.Expr:
    return ir.ReadRegister(use.result, register, None, use.location)


@TABLE.define("skip")
def _skip(_use: Use) -> ir.Expr:
    return _UNIT


# Memory

TABLE.update(
    sailc_read_memory=_request(ir.Request.READ_MEM, 3),
    sailc_announce_write=_request(ir.Request.WRITE_EA, 3),
    sailc_write_memory=_request(ir.Request.WRITE_MEM_VALUE, 4),
    sailc_exclusive_result=_request(ir.Request.EXCLUSIVE_RESULT, 0),
    sailc_barrier=_request(ir.Request.BARRIER, 1),
    sailc_recalculate_footprint=_request(ir.Request.RECALCULATE_FOOTPRINT, 0),
    platform_excl_res=_request(ir.Request.EXCLUSIVE_RESULT, 0),
    excl_res=_request(ir.Request.EXCLUSIVE_RESULT, 0),
    platform_barrier=_request(ir.Request.BARRIER, 1),
)


@TABLE.define("platform_read_mem")
def _read(use: Use, kind: ir.Expr, _width: ir.Expr, address: ir.Expr, size: ir.Expr) -> ir.Expr:
    return ir.Perform(use.result, ir.Request.READ_MEM, (kind, address, size), use.location)


@TABLE.define("platform_write_mem_ea")
def _announce(use: Use, kind: ir.Expr, _width: ir.Expr, address: ir.Expr, size: ir.Expr) -> ir.Expr:
    return ir.Perform(ir.UNIT, ir.Request.WRITE_EA, (kind, address, size), use.location)


@TABLE.define("platform_write_mem")
def _write(
    use: Use, kind: ir.Expr, _width: ir.Expr, address: ir.Expr, size: ir.Expr, value: ir.Expr
) -> ir.Expr:
    write = ir.Perform(ir.BOOL, ir.Request.WRITE_MEM_VALUE, (kind, address, size, value), use.location)
    # Older specs declare that a write gives `unit`.
    return write if use.result == ir.BOOL else _after(write, _UNIT)


@TABLE.define("emulator_read_mem", "emulator_read_mem_ifetch", "emulator_read_mem_exclusive")
def _read_without_kind(use: Use, width: ir.Expr, address: ir.Expr, size: ir.Expr) -> ir.Expr:
    return _read(use, _UNIT, width, address, size)


@TABLE.define("emulator_write_mem", "emulator_write_mem_exclusive")
def _write_without_kind(use: Use, width: ir.Expr, address: ir.Expr, size: ir.Expr, value: ir.Expr) -> ir.Expr:
    return _after(
        _announce(use, _UNIT, width, address, size), _write(use, _UNIT, width, address, size, value)
    )


@TABLE.define("read_ram")
def _read_ram(use: Use, width: ir.Expr, size: ir.Expr, _unused: ir.Expr, address: ir.Expr) -> ir.Expr:
    return _read_without_kind(use, width, address, size)


@TABLE.define("fast_read_ram")
def _read_ram_at(use: Use, size: ir.Expr, address: ir.Expr) -> ir.Expr:
    return _read_without_kind(use, use.length(1), address, size)


@TABLE.define("write_ram")
def _write_ram(
    use: Use, width: ir.Expr, size: ir.Expr, _unused: ir.Expr, address: ir.Expr, value: ir.Expr
) -> ir.Expr:
    return _write_without_kind(use, width, address, size, value)


@TABLE.define("emulator_read_tag")
def _read_tag(use: Use, _width: ir.Expr, address: ir.Expr) -> ir.Expr:
    return use.host("read_tag_bool", ir.BOOL, (address,))


@TABLE.define("emulator_write_tag")
def _write_tag(use: Use, _width: ir.Expr, address: ir.Expr, tag: ir.Expr) -> ir.Expr:
    return use.host("write_tag_bool", ir.UNIT, (address, tag))


# Undefined values


def _choose(use: Use, *fields: ir.Expr) -> ir.Expr:
    return ir.Perform(use.result, ir.Request.CHOOSE, fields)


def _undefined(default: ir.Value) -> Builtin:
    return Builtin(0, lambda use: _choose(use, ir.Literal(use.result, default)))


TABLE.update(
    undefined_unit=TABLE["skip"],
    undefined_bool=_undefined(False),
    undefined_int=_undefined(0),
    undefined_nat=_undefined(0),
    undefined_real=_undefined(Fraction(0)),
    undefined_string=_undefined(""),
)


@TABLE.define("undefined_bitvector")
def _undefined_bits(use: Use, width: ir.Expr) -> ir.Expr:
    return _choose(use, ir.Literal(use.result, 0), width)


@TABLE.define("undefined_bit")
def _undefined_bit(use: Use) -> ir.Expr:
    return _undefined_bits(use, integer(1))


@TABLE.define("undefined_range", gives=exactly(lambda low, _high: low))
def _undefined_range(use: Use, low: ir.Expr, _high: ir.Expr) -> ir.Expr:
    return _choose(use, low)


@TABLE.define("undefined_list")
def _undefined_list(use: Use, _item: ir.Expr) -> ir.Expr:
    return _choose(use, ir.Sequence(use.result, ()))


@TABLE.define("internal_pick", any_vector=True)
def _pick(use: Use, options: ir.Expr) -> ir.Expr:
    return _choose(use, apply(use.result, "element", options, integer(0)))
