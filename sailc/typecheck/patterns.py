"""Patterns: what they bind, what a match tells the checker, and the guards that finish the test.

The IR's patterns only take data apart. Whatever needs a computation, such as a mapping, binds the
value and goes on in guards.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sailc.diagnostics import SailError, Span, error
from sailc.syntax import tree
from sailc.typecheck import (
    bit_patterns,
    bitfields,
    build,
    data,
    existentials,
    expressions,
    kinding,
    mappings,
    string_patterns,
    type_patterns,
    types,
    witnesses,
)
from sailc.typecheck.environment import Env, Register, Typed, already
from sailc.typecheck.errors import CannotInfer, Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term
from sailc.typecheck.signatures import Function, TwoWay
from sailc.typecheck.subtyping import coerce, resembles
from sailc.typecheck.types import Type
from sailrt import ir

Hints = Callable[[str], Type | None]
"""In a mapping, the types that the other side gives to variables."""


class Matched(NamedTuple):
    pattern: ir.Pattern
    guards: tuple[ir.Guard, ...]
    env: Env
    names: dict[str, Typed]
    condition: Term
    """Holds if it matches."""
    is_exact: bool
    """It matches whenever the condition holds."""


@dataclass
class Matcher:
    """What one pattern has gathered so far."""

    env: Env
    hints: Hints | None = None
    sketch: bool = False
    """Only the variables' types are wanted, and those that cannot be told are left out."""
    guards: list[ir.Guard] = field(default_factory=list)
    names: dict[str, Typed] = field(default_factory=dict)
    slices: dict[str, list[tuple[tree.SlicePattern, ir.Expr]]] = field(default_factory=dict)
    conditions: list[Term] = field(default_factory=list)
    is_exact: bool = True

    def declare(self, name: str, span: Span, type_: Type) -> ir.Local:
        if name in self.names:
            raise error(span, f"`{name}` is bound twice in this pattern")
        require_bindable(self.env, name, span)
        local = ir.Local(witnesses.representation(type_), name)
        self.names[name] = Typed(local, type_)
        witnesses.record(type_, local)
        return local

    def guard_with(self, node: tree.Pattern, value: Typed) -> None:
        """Matches a computed value, before the guards that its own pattern needs."""
        position = len(self.guards)
        pattern = bind(self, node, value.type)
        self.guards.insert(position, ir.Let(pattern, value.expr))


def require_bindable(env: Env, name: str, span: Span) -> None:
    match env.global_value(name):
        case Register():
            raise error(span, f"`{name}` is a register, and cannot also name a variable")
        case Typed(ir.Member()):
            raise error(span, f"`{name}` is a member of an enum, and cannot also name a variable")


def enum_member(env: Env, name: str) -> Typed | None:
    found = env.global_value(name)
    return found if isinstance(found, Typed) and isinstance(found.expr, ir.Member) else None


def match(
    env: Env, node: tree.Pattern, type_: Type, hints: Hints | None = None, *, sketch: bool = False
) -> Matched:
    """The scope in the result has the variables, and does not yet assume the condition."""
    matcher = Matcher(env, hints, sketch)
    pattern = bind(matcher, node, type_)
    bit_patterns.assemble_slices(matcher)
    env = matcher.env.copy()
    env.locals = {**env.locals, **matcher.names}
    return Matched(
        pattern, tuple(matcher.guards), env, matcher.names, terms.and_(*matcher.conditions), matcher.is_exact
    )


def arm(
    env: Env, node: tree.Pattern, guards: Sequence[tree.Expr | None], type_: Type, hints: Hints | None = None
) -> Matched:
    """A pattern with its written guards, and the scope of what follows them."""
    matched = match(env, node, type_, hints)
    env, tests, condition = matched.env.branch(matched.condition), list(matched.guards), matched.condition
    for guard in filter(None, guards):
        test, holds = expressions.condition(env, guard)
        if not env.facts.impossible:
            tests.append(ir.Test(test))
        env, condition = env.branch(holds), terms.and_(condition, holds)
    return matched._replace(guards=tuple(tests), env=env, condition=condition)


def subject_for(env: Env, node: tree.Pattern, value: tree.Expr) -> tuple[Typed, tree.Pattern]:
    """The value of a `let`, checked against the pattern's annotation; and what is left of the pattern."""
    match node:
        case tree.TypedPattern(_, inner, written):
            type_ = kinding.type_(env, written)
            return Typed(expressions.check(env, value, type_), type_), inner
        case tree.AsPattern(span, inner, target):
            subject, inner = subject_for(env, inner, value)
            return subject, tree.AsPattern(span, inner, target)
    try:
        return expressions.infer(env, value), node
    except CannotInfer:
        if (implied := _implied_type(env, node)) is None:
            raise
        return Typed(expressions.check(env, value, implied), implied), node


def _implied_type(env: Env, node: tree.Pattern) -> Type | None:
    match node:
        case tree.TypedPattern(_, _, written):
            return kinding.type_(env, written)
        case tree.LiteralPattern(_, None):
            return types.UNIT
        case tree.TuplePattern(_, items):
            known = [type_ for item in items if (type_ := _implied_type(env, item))]
            return types.Tuple(tuple(known)) if len(known) == len(items) else None
    return None


def bind(matcher: Matcher, node: tree.Pattern, type_: Type) -> ir.Pattern:
    if isinstance(type_, types.Exists) and not isinstance(node, tree.Wildcard):
        beside, body = existentials.unpack(matcher.env, type_, _name_in(node))
        lengths: list[ir.Pattern] = []
        for var in beside:
            var.witness = local = witnesses.local_for(var)
            lengths.append(ir.Bind(local))
        pattern = bind(matcher, node, body)
        return ir.TuplePattern((*lengths, pattern)) if beside else pattern
    match node:
        case tree.NamePattern(span, name):
            if member := enum_member(matcher.env, name):
                return _constant(matcher, member, type_, span)
            if (
                isinstance(type_, types.Named)
                and isinstance(type_.decl, types.UnionDecl)
                and name in type_.decl.variants
            ):
                matcher.env.world.warn(
                    span,
                    f"`{name}` is a new variable here, and matches anything",
                    f"the constructor is written `{name}(...)`",
                )
            return ir.Bind(matcher.declare(name, span, type_))
        case tree.LiteralPattern(span, value):
            try:
                return _constant(matcher, expressions.literal(matcher.env, value, span), type_, span)
            except Mismatch as mismatch:
                return _compared(matcher, tree.Literal(span, value), type_, mismatch)
        case tree.TypedPattern(span, inner, written):
            if isinstance(written, tree.TypeApp) and written.name == "implicit":
                written = tree.TypeApp(written.span, "int", written.args)
            probe = Typed(build.temporary(witnesses.representation(type_)), type_)
            pattern = bind(matcher, inner, type_)
            coerce(matcher.env, probe, kinding.type_(matcher.env, written), span)
            return pattern
        case tree.TuplePattern():
            return _tuple(matcher, node, type_)
        case tree.AsPattern():
            return type_patterns.bind(matcher, node, type_)
    if witnesses.lacks_witness(type_):
        local = build.temporary(
            witnesses.representation(type_), min(v.name for v in witnesses.recoverable(type_))[1:]
        )
        witnesses.record(type_, local)
        return named(local, bind(matcher, node, type_))
    if isinstance(node, tree.Wildcard):
        return build.WILDCARD
    matcher.is_exact = False
    return _structure(matcher, node, type_)


def named(local: ir.Local, pattern: ir.Pattern) -> ir.Pattern:
    return ir.Bind(local, None if isinstance(pattern, ir.Wildcard) else pattern)


def _name_in(node: tree.Pattern) -> str | None:
    while isinstance(node, tree.TypedPattern | tree.AsPattern):
        node = node.pattern
    return node.name if isinstance(node, tree.NamePattern) else None


def _structure(matcher: Matcher, node: tree.Pattern, type_: Type) -> ir.Pattern:
    match node, type_:
        case tree.AppPattern(_, "~", (inner,)), _:
            return _negation(matcher, inner, type_)
        case tree.AppPattern(), _:
            return _application(matcher, node, type_)
        case tree.ConcatPattern() | tree.VectorPattern() | tree.SlicePattern(), types.Bits(width):
            return bit_patterns.bind(matcher, node, width)
        case tree.StringPattern(), _ if resembles(type_, types.STRING):
            return string_patterns.bind(matcher, node)
        case tree.VectorPattern(span, items), types.Vector(length, item):
            matcher.env.require(
                terms.eq(length, len(items)), span, f"expected {type_}, found {len(items)} items"
            )
            parts = [bind(matcher, each, item) for each in items]
            return ir.SequencePattern(tuple(parts if matcher.env.world.increasing else reversed(parts)))
        case tree.ListPattern(_, items, tail), types.List(item):
            heads = tuple(bind(matcher, each, item) for each in items)
            return ir.SequencePattern(heads, bind(matcher, tail, type_) if tail else None)
        case tree.StructPattern(span, name, fields, has_wildcard), types.Named(decl) if name in (
            None,
            decl.name,
        ):
            wanted = data.field_types(type_, [name for name, _ in fields], span, all_of_them=not has_wildcard)
            bound = [
                (name.name, bind(matcher, each, to)) for (name, each), to in zip(fields, wanted, strict=True)
            ]
            if bitfields.declaration(type_):
                return bound[0][1] if bound else build.WILDCARD
            return ir.StructPattern(decl.name, tuple(bound))
    raise Mismatch(node.span, f"this pattern cannot match a value of type {type_}")


def _negation(matcher: Matcher, node: tree.Pattern, type_: Type) -> ir.Pattern:
    inner = match(matcher.env, node, type_)
    if inner.names:
        raise error(node.span, f"a pattern under `~` cannot bind `{next(iter(inner.names))}`")
    subject = build.temporary(witnesses.representation(type_))
    arms = (
        ir.Arm(inner.pattern, inner.guards, build.boolean(False)),
        ir.Arm(build.WILDCARD, (), build.boolean(True)),
    )
    matcher.guards.append(ir.Test(ir.Match(ir.BOOL, subject, arms, build.location(node.span), complete=True)))
    return ir.Bind(subject)


def _constant(matcher: Matcher, constant: Typed, type_: Type, span: Span) -> ir.Pattern:
    assert isinstance(constant.expr, ir.Literal | ir.Member)
    match constant.type, type_:
        case (types.Int(value), types.Int(term)) | (types.Bool(value), types.Bool(term)):
            matcher.conditions.append(terms.eq(term, value))
            witnesses.record(type_, constant.expr)
        case types.UNIT, types.UNIT:
            return build.WILDCARD
        case _:
            coerce(matcher.env, constant, type_, span)
            matcher.is_exact = False
    return ir.Equals(constant.expr)


def _compared(matcher: Matcher, literal: tree.Literal, type_: Type, mismatch: Mismatch) -> ir.Pattern:
    """A literal of another type than its subject is a test with whichever `==` takes the two."""
    subject, span = build.temporary(witnesses.representation(type_)), literal.span
    witnesses.record(type_, subject)
    try:
        test, holds = expressions.condition(
            matcher.env, tree.Call(span, "operator ==", (already(span, Typed(subject, type_)), literal))
        )
    except SailError:
        raise mismatch from None
    matcher.guards.append(ir.Test(test))
    matcher.conditions.append(holds)
    matcher.is_exact = False
    return ir.Bind(subject)


def _tuple(matcher: Matcher, node: tree.TuplePattern, type_: Type) -> ir.Pattern:
    if not isinstance(type_, types.Tuple) or len(type_.items) != len(node.items):
        raise Mismatch(node.span, f"expected {type_}, found a tuple of {len(node.items)}")
    # Items that tell a length go first, since the others may need it.
    order = sorted(range(len(node.items)), key=lambda at: not witnesses.lacks_witness(type_.items[at]))
    bound = {at: bind(matcher, node.items[at], type_.items[at]) for at in order}
    return ir.TuplePattern(tuple(bound[at] for at in sorted(bound)))


def payload_of(node: tree.AppPattern) -> tree.Pattern:
    if not node.args:
        return tree.LiteralPattern(node.span, None)
    return node.args[0] if len(node.args) == 1 else tree.TuplePattern(node.span, node.args)


def applied(env: Env, node: tree.AppPattern) -> Function | TwoWay:
    """The constructor or the mapping."""
    found = env.world.functions.lookup(env.view, node.name, node.span)
    if isinstance(found, Function) and not found.is_constructor:
        raise error(
            node.span, f"`{node.name}` is a function; a pattern can only apply a constructor or a mapping"
        )
    return found


def _application(matcher: Matcher, node: tree.AppPattern, type_: Type) -> ir.Pattern:
    found = applied(matcher.env, node)
    if isinstance(found, TwoWay):
        subject = build.temporary(witnesses.representation(type_))
        matcher.guard_with(
            payload_of(node),
            mappings.undo(matcher.env, found, Typed(subject, type_), node.span, matcher.guards),
        )
        return ir.Bind(subject)
    union = found.signature.result
    assert isinstance(union, types.Named)
    if not isinstance(type_, types.Named) or type_.decl is not union.decl:
        raise Mismatch(node.span, f"expected {type_}, found a constructor of {union.decl.name}")
    declared = types.tuple_or_single(found.signature.params)
    payload, position = type_.instantiate(declared), len(matcher.guards)
    pattern, layout = bind(matcher, payload_of(node), payload), witnesses.representation(payload)
    if declared != types.UNIT and not isinstance(witnesses.representation(declared), ir.TupleType):
        return ir.VariantPattern(node.name, (pattern,))
    # The payload is stored as its items, so a pattern for the whole has to put them together again.
    items = layout.items if isinstance(layout, ir.TupleType) else ()
    if isinstance(pattern, ir.TuplePattern | ir.Wildcard):
        return ir.VariantPattern(
            node.name, pattern.items if isinstance(pattern, ir.TuplePattern) else (pattern,) * len(items)
        )
    fields = [build.temporary(item) for item in items]
    matcher.guards.insert(position, ir.Let(pattern, build.tuple_of(fields)))
    return ir.VariantPattern(node.name, tuple(map(ir.Bind, fields)))
