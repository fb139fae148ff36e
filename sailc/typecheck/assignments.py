"""Declarations of mutable variables, and assignments to anything that can stand on the left.

Values are immutable, so `a.b[i] = v` makes a new `a`. Bits of a register are the exception: they
are written without a read, which keeps footprints exact.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.typecheck import (
    bitfields,
    bounds,
    build,
    data,
    existentials,
    expressions,
    kinding,
    patterns,
    remedies,
    types,
    witnesses,
)
from sailc.typecheck.builtins import contracts
from sailc.typecheck.environment import Env, Register, Typed, already
from sailc.typecheck.errors import Mismatch
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Term
from sailc.typecheck.subtyping import coerce
from sailc.typecheck.types import Type
from sailrt import ir

# Declarations


def _leaves(target: tree.Expr) -> list[tree.Expr]:
    if isinstance(target, tree.Tuple):
        return [leaf for item in target.items for leaf in _leaves(item)]
    return _leaves(target.value) if isinstance(target, tree.Typed) else [target]


def declares(env: Env, node: tree.Var | tree.Assign) -> bool:
    """In a block, assigning to an unknown name declares it too."""
    if isinstance(node, tree.Var):
        return True
    leaves = _leaves(node.target)
    new = [leaf for leaf in leaves if isinstance(leaf, tree.Name) and not _is_known(env, leaf.name)]
    if new and "strict_var" in env.world.flags:
        expressions.lookup(env, new[0])
    if new and len(new) < len(leaves):
        raise error(
            new[0].span, f"this assignment would both declare `{new[0].name}` and change something else"
        )
    return bool(new)


def declared_names(env: Env, node: tree.Var | tree.Assign) -> list[str]:
    names = [leaf.name for leaf in _leaves(node.target) if isinstance(leaf, tree.Name)]
    return [name for name in names if isinstance(node, tree.Var) or not _is_known(env, name)]


def _is_known(env: Env, name: str) -> bool:
    if name in env.locals or name in env.refused or name in env.world.values.broken:
        return True
    return bool(env.global_value(name))


def _annotation(env: Env, target: tree.Expr) -> Type | None:
    if isinstance(target, tree.Tuple):
        items = [type_ for item in target.items if (type_ := _annotation(env, item))]
        return types.Tuple(tuple(items)) if len(items) == len(target.items) else None
    return kinding.type_(env, target.type) if isinstance(target, tree.Typed) else None


def declare(env: Env, node: tree.Var | tree.Assign, steps: list[ir.Let]) -> Env:
    env = env.copy()
    if type_ := _annotation(env, node.target):
        value = Typed(expressions.check(env, node.value, type_), type_)
    else:
        value = expressions.infer(env, node.value)
    bound: dict[str, Typed] = {}
    _declare(env, node.target, value, steps, bound, annotated=bool(type_))
    for name, variable in bound.items():
        env = env.bind(name, variable)
    return env


def _declare(
    env: Env,
    target: tree.Expr,
    value: Typed,
    steps: list[ir.Let],
    bound: dict[str, Typed],
    *,
    annotated: bool,
) -> None:
    match target:
        case tree.Tuple(_, items):
            for item, part in zip(items, _parts(env, target, value, steps), strict=True):
                _declare(env, item, part, steps, bound, annotated=annotated)
            return
        case tree.Typed(_, tree.Tuple() as inner, _) if annotated:
            _declare(env, inner, value, steps, bound, annotated=True)
            return
        case tree.Typed(_, tree.Name(span, name), written):
            type_ = value.type if annotated else kinding.type_(env, written)
        case tree.Name(span, name):
            type_ = types.BOOL if isinstance(value.type, types.Bool) else existentials.close(env, value.type)
        case _:
            raise error(target.span, "expected the name of a new variable")
    if name in bound:
        raise error(span, f"`{name}` is declared twice")
    patterns.require_bindable(env, name, span)
    local = ir.Local(witnesses.representation(type_), name, mutable=True)
    steps.append(ir.Let(ir.Bind(local), coerce(env, value, type_, span)))
    bound[name] = Typed(local, type_)


def _parts(env: Env, target: tree.Tuple, value: Typed, steps: list[ir.Let]) -> list[Typed]:
    if isinstance(value.type, types.Exists):
        value = existentials.opened(env, value)
    if not isinstance(value.type, types.Tuple) or len(value.type.items) != len(target.items):
        raise Mismatch(target.span, f"cannot assign {value.type} to a tuple of {len(target.items)}")
    return [Typed(*part) for part in zip(build.components(steps, value.expr), value.type.items, strict=True)]


# Places


@dataclass(frozen=True)
class _Step:
    """From a value to a part of it, and back."""

    get: Callable[[ir.Expr], ir.Expr]
    put: Callable[[ir.Expr, ir.Expr], ir.Expr]


@dataclass(frozen=True)
class _Place:
    type: Type
    root: ir.Local | ir.ReadRegister
    """How to read the variable, or the bits of the register, in which it lies."""
    path: tuple[_Step, ...] = ()

    def within(self, type_: Type, step: _Step) -> "_Place":
        return _Place(type_, self.root, (*self.path, step))

    def store(self, value: ir.Expr) -> ir.Expr:
        steps: list[ir.Let] = []
        if self.path:
            value = build.named(steps, value)
            olds = [self.root if isinstance(self.root, ir.Local) else build.named(steps, self.root)]
            for step in self.path[:-1]:
                olds.append(step.get(olds[-1]))
            for step, old in zip(reversed(self.path), reversed(olds), strict=True):
                value = step.put(old, value)
        if isinstance(self.root, ir.Local):
            return build.block(steps, ir.Assign(ir.UNIT, self.root, value))
        return build.block(
            steps, ir.WriteRegister(ir.UNIT, self.root.register, self.root.bits, value, self.root.location)
        )


def _in_register(register: ir.Expr, type_: Type, span: Span) -> _Place:
    return _Place(
        type_, ir.ReadRegister(witnesses.representation(type_), register, None, build.location(span))
    )


def _place(env: Env, node: tree.Expr, steps: list[ir.Let]) -> _Place:
    """Adds to the steps what evaluates its indices."""
    match node:
        case tree.Name(span, name):
            match expressions.lookup(env, node):
                case Register(reference, type_):
                    return _in_register(reference, type_, span)
                case Typed(ir.Local(mutable=True) as local, type_):
                    return _Place(type_, local)
                case Typed(ir.Member()):
                    raise error(span, f"cannot assign to `{name}`, which is a member of an enum")
            raise error(
                span, f"cannot assign to `{name}`, which is immutable", "declare a variable with `var`"
            )
        case tree.Deref(_, operand):
            register, type_ = expressions.reference(env, operand)
            return _in_register(build.named(steps, register, "register"), type_, node.span)
        case tree.Field(_, struct, name):
            whole = _place(env, struct, steps)
            type_ = data.field_type(whole.type, name)
            if bitfields.declaration(whole.type):
                return replace(whole, type=type_)
            return whole.within(
                type_,
                _Step(
                    lambda old: data.read_field(old, whole.type, name).expr,
                    lambda old, new: data.with_fields(whole.type, old, [(name.name, new)]),
                ),
            )
        case tree.Index():
            return _indexed(env, _place(env, node.vector, steps), node, steps)
    raise error(node.span, "cannot assign to this expression")


def _index(env: Env, node: tree.Expr, steps: list[ir.Let]) -> tuple[ir.Expr, Term]:
    expr, term = expressions.integer(env, node)
    return expr if build.is_stable(expr) else build.named(steps, expr, "index"), term


def _indexed(env: Env, whole: _Place, node: tree.Index, steps: list[ir.Let]) -> _Place:
    if bitfields.declaration(whole.type):
        return _bits_of(whole, bitfields.select(whole.type, node.first, node.last), node)
    position, first = _index(env, node.first, steps)
    is_proved = "no_lexp_bounds_check" not in env.world.flags
    is_checked = not (is_proved and env.world.trusts_types)
    match whole.type:
        case types.Bits(width):
            last = _index(env, node.last, steps)[1] if node.last else first
            piece = bitfields.piece(env, width, first, last, node.span, is_proved=is_proved)
            if is_checked:
                ends = contracts.ASCENDING_RANGE if env.world.increasing else contracts.DESCENDING_RANGE
                steps += bounds.check(
                    env, ends if node.last else contracts.INDEX, [width, first, last], node.span
                )
            return _bits_of(whole, [piece], node)
        case types.Vector(length, item) if not node.last:
            if is_proved:
                outside = f"index {types.show(first)} does not lie within {whole.type}"
                env.require(contracts.INDEX.holds(length, first), node.span, outside)
            if is_checked:
                index = first if env.world.trusts_types else bounds.measured(types.INT, position)
                steps += bounds.check(env, contracts.INDEX, [length, index], node.span)
            return whole.within(
                item,
                _Step(
                    lambda old: build.primitive(witnesses.representation(item), "element", old, position),
                    lambda old, new: build.primitive(old.type, "with_element", old, position, new),
                ),
            )
    raise Mismatch(node.span, f"cannot assign to {'a range' if node.last else 'an element'} of {whole.type}")


def _bits_of(whole: _Place, pieces: bitfields.Pieces, node: tree.Index) -> _Place:
    type_, root, span = bitfields.type_of(pieces), whole.root, node.span
    if isinstance(root, ir.ReadRegister) and not whole.path and len(pieces) == 1:
        low, width = (witnesses.value_of(term, span) for term in pieces[0])
        if root.bits:
            low = build.arithmetic("add", root.bits[0], low)
        return _Place(type_, replace(root, type=witnesses.representation(type_), bits=(low, width)))

    def put(old: ir.Expr, new: ir.Expr) -> ir.Expr:
        return bitfields.written(old, pieces, new, span)

    return whole.within(type_, _Step(lambda old: bitfields.read(old, pieces, span).expr, put))


# Assignments


@dataclass(frozen=True)
class _Target:
    type: Type | None
    """`None` where a setter function is yet to be chosen by the value."""
    store: Callable[[Typed], ir.Expr]


def assign(env: Env, node: tree.Assign) -> ir.Expr:
    if isinstance(node.target, tree.Call) and node.target.name != "append":
        return _call_setter(env, node.target, node.value)
    steps: list[ir.Let] = []
    target = _target(env, node.target, steps)
    if target.type is None:
        return build.block(steps, target.store(expressions.infer(env, node.value)))
    try:
        value = expressions.check(env, node.value, target.type)
    except Mismatch as mismatch:
        if isinstance(node.target, tree.Name) and node.target.name in env.locals:
            mismatch.note(
                f"expected {target.type}, found", *remedies.for_variable(node.target.name, target.type)
            )
        raise
    return build.block(steps, target.store(Typed(value, target.type)))


def _call_setter(env: Env, target: tree.Call, value: tree.Expr) -> ir.Expr:
    """`f(a) = v` is `f(a, v)`."""
    span = target.span._replace(end=max(target.span.end, value.span.end))
    return expressions.check(env, tree.Call(span, target.name, (*target.args, value)), types.UNIT)


def _target(env: Env, node: tree.Expr, steps: list[ir.Let]) -> _Target:
    match node:
        case tree.Tuple():
            return _tuple_target(env, node, steps)
        case tree.Call(_, "append", _):
            return _concatenated_target(env, node, steps)
        case tree.Call(span):
            return _Target(None, lambda value: _call_setter(env, node, already(span, value)))
        case tree.Typed(_, inner, written):
            return _Target(kinding.type_(env, written), _target(env, inner, steps).store)
    place = _place(env, node, steps)
    return _Target(place.type, lambda value: place.store(coerce(env, value, place.type, node.span)))


def _tuple_target(env: Env, node: tree.Tuple, steps: list[ir.Let]) -> _Target:
    targets = [_target(env, item, steps) for item in node.items]
    known = tuple(target.type for target in targets if target.type)

    def store(value: Typed) -> ir.Expr:
        inner: list[ir.Let] = []
        parts = _parts(env, node, value, inner)
        inner += [build.run(target.store(part)) for target, part in zip(targets, parts, strict=True)]
        return build.block(inner, build.NOTHING)

    return _Target(types.Tuple(known) if len(known) == len(targets) else None, store)


def _concatenated_target(env: Env, node: tree.Call, steps: list[ir.Let]) -> _Target:
    targets = [_target(env, part, steps) for part in node.args]
    widths = [target.type.width for target in targets if isinstance(target.type, types.Bits)]
    if len(widths) < len(targets):
        raise error(node.span, "each side of an `@` that is assigned to must be a bit vector of known width")
    type_ = types.Bits(terms.total(widths))

    def store(value: Typed) -> ir.Expr:
        inner: list[ir.Let] = []
        parts = bitfields.split(build.named(inner, coerce(env, value, type_, node.span)), widths, node.span)
        for target, part, width in zip(targets, parts, widths, strict=True):
            inner.append(build.run(target.store(Typed(part, types.Bits(width)))))
        return build.block(inner, build.NOTHING)

    return _Target(type_, store)
