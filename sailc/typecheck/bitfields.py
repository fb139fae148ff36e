"""Bitfields. At run time one is its bit vector, so each field is a range of bits and no more."""

from collections.abc import Callable, Sequence

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.typecheck import build, kinding, remedies, types, witnesses
from sailc.typecheck.builtins import Use
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term
from sailc.typecheck.names import Origin, origin_of
from sailc.typecheck.signatures import Function, Signature
from sailc.typecheck.types import BitfieldDecl, Type
from sailrt import ir
from sailrt.errors import suggestions

Pieces = Sequence[tuple[Term, Term]]
"""(lowest bit, width) pairs, most significant first."""


def declaration(type_: Type) -> BitfieldDecl | None:
    return type_.decl if isinstance(type_, types.Named) and isinstance(type_.decl, BitfieldDecl) else None


def piece(
    env: Env, width: Term, first: Term, last: Term, span: Span, *, is_proved: bool = True
) -> tuple[Term, Term]:
    """Where `[first .. last]` lies in a bit vector, in the spec's bit order."""
    top = terms.sub(width, 1)
    high, low = (terms.sub(top, first), terms.sub(top, last)) if env.world.increasing else (first, last)
    within = terms.and_(terms.le(0, low), terms.le(low, high), terms.le(high, top))
    if is_proved and within is not True:
        written = types.show(first) if first is last else f"{types.show(first)} .. {types.show(last)}"
        order = "increasing" if env.world.increasing else "decreasing"
        fault = f"[{written}] does not lie within bits({types.show(width)}), in {order} order"
        env.require(within, span, fault, *remedies.for_slice(first, last, increasing=env.world.increasing))
    return low, terms.add(terms.sub(high, low), 1)


def select(type_: Type, name: tree.Expr, last: tree.Expr | None) -> Pieces:
    decl = declaration(type_)
    assert decl
    if last or not isinstance(name, tree.Name):
        raise error(
            name.span, f"`{decl.name}` is indexed by the name of a field", "its bit vector is `.bits`"
        )
    if name.name not in decl.ranges:
        raise error(
            name.span, f"`{decl.name}` has no field `{name.name}`", *suggestions(name.name, decl.ranges)
        )
    return decl.ranges[name.name]


def type_of(pieces: Pieces) -> Type:
    return types.Bits(terms.total(width for _, width in pieces))


def _extract(bits: ir.Expr, low: Term, width: Term, span: Span) -> ir.Expr:
    where = witnesses.value_of(low, span), witnesses.value_of(width, span)
    return build.primitive(witnesses.representation(types.Bits(width)), "extract", bits, *where)


def read(bits: ir.Expr, pieces: Pieces, span: Span) -> Typed:
    steps: list[ir.Let] = []
    if len(pieces) > 1:
        bits = build.named(steps, bits)
    parts = [(witnesses.value_of(width, span), _extract(bits, low, width, span)) for low, width in pieces]
    return Typed(build.block(steps, build.concatenate(parts)), type_of(pieces))


def split(value: ir.Expr, widths: Sequence[Term], span: Span) -> list[ir.Expr]:
    """Cuts a stable value into parts, most significant first."""
    if len(widths) == 1:
        return [value]
    return [_extract(value, terms.total(widths[at + 1 :]), width, span) for at, width in enumerate(widths)]


def written(bits: ir.Expr, pieces: Pieces, value: ir.Expr, span: Span) -> ir.Expr:
    """The bits with a stable value in place of the pieces."""
    for (low, width), part in zip(pieces, split(value, [width for _, width in pieces], span), strict=True):
        where = witnesses.value_of(low, span), witnesses.value_of(width, span)
        bits = build.primitive(bits.type, "deposit", bits, *where, part)
    return bits


def define(env: Env, node: tree.BitfieldDef) -> None:
    bits = kinding.type_(env, node.type)
    if not isinstance(bits, types.Bits):
        raise error(node.type.span, f"a bitfield is made of a bit vector, not of {bits}")
    ranges: dict[str, tuple[tuple[Term, Term], ...]] = {}
    for name, parts in node.fields:
        if name.name == "bits":
            raise error(name.span, "`bits` is the whole bit vector, and cannot name a field")
        if name.name in ranges:
            raise error(name.span, f"field `{name.name}` is defined twice")
        ends = [(kinding.term(env, first), kinding.term(env, last), first.span) for first, last in parts]
        ranges[name.name] = tuple(piece(env, bits.width, *each) for each in ends)
    ranges["bits"] = ((0, bits.width),)
    decl = BitfieldDecl(node.name.name, (), True, {"bits": bits}, ranges)
    origin = origin_of(node, node.name)
    env.world.types.define(decl.name, origin, decl)
    _derive(env, origin, f"Mk_{decl.name}", (bits,), decl.generic, lambda use: use.args[0])
    for field in ranges:
        _define_accessors(env, origin, decl, field)


def _derive(
    env: Env,
    origin: Origin,
    name: str,
    params: tuple[Type, ...],
    result: Type,
    lower: Callable[[Use], ir.Expr],
) -> None:
    env.world.functions.define(
        name, origin, Function(name, Signature((), True, params, result), origin.span, lower=lower)
    )


def _define_accessors(env: Env, origin: Origin, decl: BitfieldDecl, field: str) -> None:
    """The functions behind the older `r.F()`, `R->F() = v` and `update_F(r, v)`."""
    pieces, whole, span = decl.ranges[field], decl.generic, origin.span
    part = type_of(pieces)
    get, update, set_ = (f"_{verb}_{decl.name}_{field}" for verb in ("get", "update", "set"))

    def store(use: Use) -> ir.Expr:
        register, value = use.args
        old = ir.ReadRegister(witnesses.representation(whole), register, None, use.location)
        return ir.WriteRegister(ir.UNIT, register, None, written(old, pieces, value, span), use.location)

    _derive(env, origin, get, (whole,), part, lambda use: read(use.args[0], pieces, span).expr)
    _derive(
        env, origin, update, (whole, part), whole, lambda use: written(use.args[0], pieces, use.args[1], span)
    )
    _derive(env, origin, set_, (types.Ref(whole), part), types.UNIT, store)
    env.world.overloads.setdefault(f"update_{field}", []).append((update, origin))
    env.world.overloads.setdefault(f"_mod_{field}", []).extend([(get, origin), (set_, origin)])
