"""Calls that are written out in place: those of built-in externs and of bitfield accessors."""

from collections.abc import Sequence

from sailc.diagnostics import Span, error
from sailc.typecheck import build, types, witnesses
from sailc.typecheck.builtins import Use
from sailc.typecheck.environment import Env
from sailc.typecheck.logic import terms
from sailc.typecheck.signatures import Function
from sailc.typecheck.types import Type
from sailrt import ir


def lowered(
    env: Env, function: Function, span: Span, args: Sequence[ir.Expr], sail_types: Sequence[Type]
) -> ir.Expr:
    """`sail_types` are those of the parameters, then the result's."""
    assert function.lower
    signature, result = function.signature, sail_types[-1]
    order = build.boolean(env.world.increasing)

    def is_bit_vector(declared: Type) -> bool:
        """Older specs write `vector(n, bit)` for `bits(n)`."""
        on_bits = function.builtin is not None and not function.builtin.any_vector
        return on_bits and isinstance(declared, types.Vector) and declared.item == types.BIT

    args = [
        build.primitive(ir.BitsType(None), "from_bits", arg, order) if is_bit_vector(declared) else arg
        for arg, declared in zip(args, signature.params, strict=False)
    ]
    if not is_bit_vector(signature.result):
        return function.lower(_use(env, span, args, witnesses.representation(result), sail_types))
    use = _use(env, span, args, ir.BitsType(None), sail_types)
    return build.primitive(
        witnesses.representation(result), "to_bits", use.length(-1), function.lower(use), order
    )


def _use(env: Env, span: Span, args: Sequence[ir.Expr], returns: ir.Type, sail_types: Sequence[Type]) -> Use:
    location = build.location(span)

    def length(position: int) -> ir.Expr:
        match sail_types[position]:
            case types.Bits(term) | types.Vector(term):
                return witnesses.value_of(term, span)
        raise error(
            span, f"this extern needs a vector of known length where its type has {sail_types[position]}"
        )

    def host(name: str, result: ir.Type, values: tuple[ir.Expr, ...]) -> ir.Expr:
        # The space keeps it apart from a Sail function of the same name.
        key, params = f"host {name}", tuple(value.type for value in values)
        text = f"({', '.join(map(_describe, params))}) -> {_describe(result)}"
        env.world.program.externs.setdefault(
            key, ir.Extern(key, location, name, params, result, text, on_demand=True)
        )
        return ir.Call(result, key, values, location)

    def is_at_least(position: int, bound: int) -> bool:
        type_ = sail_types[position]
        return isinstance(type_, types.Int) and env.is_sure(terms.le(bound, type_.value))

    return Use(tuple(args), returns, length, host, location, env.world.increasing, is_at_least)


def _describe(type_: ir.Type) -> str:
    return type_.value if isinstance(type_, ir.Scalar) else "bits" if isinstance(type_, ir.BitsType) else "_"
