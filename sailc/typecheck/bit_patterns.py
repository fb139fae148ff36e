"""Patterns on bit vectors: the width of each part, and variables that arrive in slices."""

from __future__ import annotations

from sailc.diagnostics import error
from sailc.syntax import tree
from sailc.typecheck import build, kinding, patterns, type_patterns, types, witnesses
from sailc.typecheck.environment import Env
from sailc.typecheck.errors import Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term
from sailc.typecheck.signatures import TwoWay
from sailrt import ir


def width_of(env: Env, node: tree.Pattern, hints: patterns.Hints | None) -> Term | None:
    """The width that the pattern has by itself, if it has one."""
    type_: types.Type | None = None
    match node:
        case tree.LiteralPattern(_, tree.BitString() as literal):
            return literal.width
        case tree.NamePattern(_, name):
            type_ = hints(name) if hints else None
        case tree.TypedPattern(_, _, written):
            type_ = kinding.type_(env, written)
        case tree.SlicePattern(_, _, first, last):
            return abs(first - last) + 1
        case tree.VectorPattern(_, items):
            return len(items)
        case tree.ConcatPattern(_, parts):
            widths = [width for part in parts if (width := width_of(env, part, hints)) is not None]
            return terms.total(widths) if len(widths) == len(parts) else None
        case tree.AsPattern(_, inner):
            if (own := width_of(env, inner, hints)) is not None:
                return own
            type_ = hints(name) if hints and (name := type_patterns.alias(node) or "") else None
        case tree.AppPattern() if isinstance(mapping := patterns.applied(env, node), TwoWay):
            return _mapped_width(env, mapping, node, hints)
    return type_.width if isinstance(type_, types.Bits) else None


def _mapped_width(
    env: Env, mapping: TwoWay, node: tree.AppPattern, hints: patterns.Hints | None
) -> Term | None:
    sides = [direction.signature.result for direction in (mapping.forwards, mapping.backwards)]
    widths = [side.width for side in sides if isinstance(side, types.Bits)]
    if len(widths) == 2 and width_of(env, patterns.payload_of(node), hints) == widths[0]:
        widths.reverse()
    quantified = mapping.forwards.signature.quantified
    return widths[0] if widths and terms.variables(widths[0]).isdisjoint(quantified) else None


def bind(matcher: patterns.Matcher, node: tree.Pattern, width: Term) -> ir.Pattern:
    env = matcher.env
    parts = (
        node.parts
        if isinstance(node, tree.ConcatPattern)
        else node.items
        if isinstance(node, tree.VectorPattern)
        else (node,)
    )
    known = [
        1 if isinstance(node, tree.VectorPattern) else width_of(env, part, matcher.hints) for part in parts
    ]
    stated = terms.total(each for each in known if each is not None)
    rest = terms.sub(width, stated)
    open_ = [part for part, each in zip(parts, known, strict=True) if each is None]
    if len(open_) > 1:
        if not matcher.sketch:
            raise Mismatch(
                open_[0].span,
                "cannot tell how wide this part of the pattern is",
                "annotate it, as in `x : bits(5)`",
            )
    elif (fits := terms.le(0, rest) if open_ else terms.eq(rest, 0)) is not True:
        found = f"{'at least ' * len(open_)}{types.show(stated)} bits"
        env.require(fits, node.span, f"expected bits({types.show(width)}), found a pattern of {found}")

    if isinstance(node, tree.SlicePattern):
        local = build.temporary(witnesses.representation(types.Bits(stated)), node.name)
        matcher.slices.setdefault(node.name, []).append((node, local))
        return ir.Bind(local)
    bound = []
    for part, own in zip(parts, known, strict=True):
        if own is not None or len(open_) == 1:
            size = rest if own is None else own
            if own is not None and not isinstance(own, int):
                env.require(terms.le(0, own), part.span, "the width of this part may be negative")
            pattern = patterns.bind(matcher, part, types.Bits(size))
            bound.append(
                (build.integer(0) if matcher.sketch else witnesses.value_of(size, part.span), pattern)
            )
    return ir.ConcatPattern(tuple(bound))


def assemble_slices(matcher: patterns.Matcher) -> None:
    """Binds `imm` where the pattern has `imm[7 .. 4]` and `imm[3 .. 0]`."""
    increasing = matcher.env.world.increasing
    for name, slices in matcher.slices.items():
        width = 0
        parts: list[tuple[ir.Expr, ir.Expr]] = []
        for node, local in sorted(slices, key=lambda each: min(each[0].first, each[0].last)):
            low, high = (node.first, node.last) if increasing else (node.last, node.first)
            if low > high:
                raise error(
                    node.span,
                    f"this slice runs against the default order, `{'inc' if increasing else 'dec'}`",
                )
            if low != width:
                fault = (
                    f"`{name}[{width}]` is in none of them" if low > width else f"`{name}[{low}]` is in two"
                )
                raise error(node.span, f"the slices of `{name}` must cover it exactly, but {fault}")
            width = high + 1
            parts.append((build.integer(high - low + 1), local))
        whole = matcher.declare(name, slices[0][0].span, types.Bits(width))
        matcher.guards.append(ir.Let(ir.Bind(whole), build.concatenate(parts if increasing else parts[::-1])))
