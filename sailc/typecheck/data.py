"""Building and taking apart tuples, vectors, lists and structs."""

from collections.abc import Sequence

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.typecheck import (
    arguments,
    bitfields,
    branches,
    build,
    calls,
    existentials,
    expressions,
    remedies,
    types,
    witnesses,
)
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.errors import CannotInfer, Mismatch
from sailc.typecheck.signatures import Signature
from sailc.typecheck.subtyping import pack
from sailc.typecheck.types import Type
from sailrt import ir
from sailrt.errors import suggestions


def tuple_(env: Env, node: tree.Tuple, expected: Type | None) -> Typed:
    shape = expected and types.core(expected)
    if expected and isinstance(shape, types.Tuple) and len(shape.items) != len(node.items):
        raise Mismatch(node.span, f"expected {expected}, found a tuple of {len(node.items)}")
    match expected:
        case types.Tuple(wanted):
            exprs = (expressions.check(env, *pair) for pair in zip(node.items, wanted, strict=True))
            return Typed(build.tuple_of(exprs), expected)
        case types.Exists(bound, constraint, types.Tuple(wanted) as body):
            signature = Signature(bound, constraint, wanted, body)
            steps, args, solution, _ = arguments.apply(
                env, node.span, "this tuple", signature, node.items, None
            )
            return Typed(
                pack(build.block(steps, build.tuple_of(args)), expected, solution, node.span), expected
            )
    items = [expressions.infer(env, item) for item in node.items]
    return Typed(build.tuple_of(item.expr for item in items), types.Tuple(tuple(item.type for item in items)))


def _item_type(expected: Type | None) -> Type | None:
    """What the context wants of each item, if that does not depend on a length yet to be found."""
    shape = expected and types.core(expected)
    if isinstance(shape, types.Bits):
        return types.BIT
    if expected and isinstance(shape, types.Vector | types.List):
        return shape.item if types.free_variables(shape.item) <= types.free_variables(expected) else None
    return None


def _items(
    env: Env, span: Span, nodes: Sequence[tree.Expr], wanted: Type | None
) -> tuple[list[ir.Expr], Type]:
    if not nodes and wanted is None:
        raise CannotInfer(span, "the type of an empty literal")
    return branches.alternatives(env, [(env, node) for node in nodes], wanted)


def vector(env: Env, node: tree.Vector, expected: Type | None) -> Typed:
    exprs, item = _items(env, node.span, node.items, _item_type(expected))
    if item == types.BIT and not (expected and isinstance(types.core(expected), types.Vector)):
        return Typed(build.concatenate([(build.integer(1), bit) for bit in exprs]), types.Bits(len(exprs)))
    type_ = types.Vector(len(exprs), item)
    return Typed(ir.Sequence(witnesses.representation(type_), tuple(exprs), not env.world.increasing), type_)


def list_(env: Env, node: tree.List, expected: Type | None) -> Typed:
    wanted = _item_type(expected)
    if node.tail and wanted is None:
        known = arguments.attempt(env, node.tail)
        wanted = _item_type(known.type) if isinstance(known, Typed) else None
    exprs, item = _items(env, node.span, node.items, wanted)
    type_ = types.List(item)
    expr: ir.Expr = ir.Sequence(witnesses.representation(type_), tuple(exprs))
    if node.tail:
        expr = build.primitive(expr.type, "join", expr, expressions.check(env, node.tail, type_))
    return Typed(expr, type_)


def _bitfield(env: Env, node: tree.Index | tree.VectorUpdate) -> Typed | None:
    """The operand, if it is a bitfield. Anything else is indexed by functions that specs may overload."""
    known = arguments.attempt(env, node.vector)
    return known if isinstance(known, Typed) and bitfields.declaration(known.type) else None


def index(env: Env, node: tree.Index, expected: Type | None) -> Typed:
    if subject := _bitfield(env, node):
        return bitfields.read(subject.expr, bitfields.select(subject.type, node.first, node.last), node.span)
    name, where = (
        ("vector_subrange", (node.first, node.last)) if node.last else ("vector_access", (node.first,))
    )
    return _notation(env, node, tree.Call(node.span, name, (node.vector, *where)), expected)


def _notation(
    env: Env, node: tree.Index | tree.VectorUpdate, call: tree.Call, expected: Type | None
) -> Typed:
    try:
        return calls.call(env, call, expected)
    except Mismatch:
        match [arguments.attempt(env, end) for end in (node.first, node.last) if end]:
            case Typed(_, types.Int(first)), Typed(_, types.Int(last)) if notes := remedies.for_slice(
                first, last, increasing=env.world.increasing
            ):
                raise Mismatch(node.span, "this slice is reversed", *notes) from None
        raise


def vector_update(env: Env, node: tree.VectorUpdate, expected: Type | None) -> Typed:
    if subject := _bitfield(env, node):
        pieces = bitfields.select(subject.type, node.first, node.last)
        steps: list[ir.Let] = []
        old = build.named(steps, subject.expr)
        new = build.named(steps, expressions.check(env, node.value, bitfields.type_of(pieces)))
        return Typed(build.block(steps, bitfields.written(old, pieces, new, node.span)), subject.type)
    name, where = (
        ("vector_update_subrange", (node.first, node.last)) if node.last else ("vector_update", (node.first,))
    )
    return _notation(env, node, tree.Call(node.span, name, (node.vector, *where, node.value)), expected)


def as_struct(type_: Type, span: Span) -> tuple[types.Named, types.StructDecl]:
    if isinstance(type_, types.Named) and isinstance(type_.decl, types.StructDecl):
        return type_, type_.decl
    raise Mismatch(span, f"expected a struct, found {type_}")


def field_type(type_: Type, name: tree.Ident) -> Type:
    named, decl = as_struct(type_, name.span)
    if name.name in decl.fields:
        return named.instantiate(decl.fields[name.name])
    notes = suggestions(name.name, decl.fields)
    if isinstance(decl, types.BitfieldDecl) and name.name in decl.ranges:
        notes = (f"the field of a bitfield is written `[{name.name}]`",)
    raise Mismatch(name.span, f"`{decl.name}` has no field `{name.name}`", *notes)


def field_types(type_: Type, names: Sequence[tree.Ident], span: Span, *, all_of_them: bool) -> list[Type]:
    seen: set[str] = set()
    for name in names:
        if name.name in seen:
            raise error(name.span, f"field `{name.name}` is given twice")
        seen.add(name.name)
    result = [field_type(type_, name) for name in names]
    decl = as_struct(type_, span)[1]
    if all_of_them and (missing := [f"`{name}`" for name in decl.fields if name not in seen]):
        raise Mismatch(span, f"`{decl.name}` also needs {', '.join(missing)}")
    return result


def read_field(struct: ir.Expr, type_: Type, name: tree.Ident) -> Typed:
    result = field_type(type_, name)
    is_bitfield = bitfields.declaration(type_)
    return Typed(
        struct if is_bitfield else ir.Field(witnesses.representation(result), struct, name.name), result
    )


def with_fields(type_: Type, base: ir.Expr | None, fields: Sequence[tuple[str, ir.Expr]]) -> ir.Expr:
    if bitfields.declaration(type_):
        return build.block([build.run(base)] if base else [], fields[0][1])
    return ir.Struct(witnesses.representation(type_), base, tuple(fields))


def field(env: Env, node: tree.Field) -> Typed:
    return read_field(*existentials.opened(env, expressions.infer(env, node.struct)), node.field)


def _struct_declaration(env: Env, node: tree.Struct, expected: Type | None) -> types.StructDecl:
    table = env.world.types
    if node.name:
        decl = table.lookup(env.view, node.name, node.span)
        type_ = (
            decl.generic
            if isinstance(decl, types.DataDecl)
            else decl.meaning
            if isinstance(decl, types.Synonym)
            else None
        )
        if not isinstance(type_, Type):
            raise error(node.span, f"`{node.name}` is not a struct")
        return as_struct(type_, node.span)[1]
    if expected:
        if not isinstance(shape := types.core(expected), types.Named) or not isinstance(
            shape.decl, types.StructDecl
        ):
            raise Mismatch(node.span, f"expected {expected}, found a struct")
        return shape.decl
    written = {name.name for name, _ in node.fields}
    structs = [
        decl for name in table.visible(env.view) if isinstance(decl := table.entries[name], types.StructDecl)
    ]
    fitting = [decl for decl in structs if written == decl.fields.keys()]
    fitting = fitting or [decl for decl in structs if not written.isdisjoint(decl.fields)]
    if len(fitting) != 1:
        raise CannotInfer(node.span, "which struct this is")
    return fitting[0]


def struct(env: Env, node: tree.Struct, expected: Type | None) -> Typed:
    decl = _struct_declaration(env, node, expected)
    names, values = zip(*node.fields, strict=True)
    wanted = field_types(decl.generic, names, node.span, all_of_them=True)
    signature = Signature(decl.params, decl.constraint, tuple(wanted), decl.generic)
    steps, args, _, type_ = arguments.apply(env, node.span, f"`{decl.name}`", signature, values, expected)
    fields = [(name.name, arg) for name, arg in zip(names, args, strict=True)]
    return Typed(build.block(steps, with_fields(type_, None, fields)), type_)


def struct_update(env: Env, node: tree.StructUpdate, expected: Type | None) -> Typed:
    if expected and not isinstance(expected, types.Exists):
        base, type_ = expressions.check(env, node.struct, expected), expected
    else:
        base, type_ = existentials.opened(env, expressions.infer(env, node.struct))
    wanted = field_types(type_, [name for name, _ in node.fields], node.span, all_of_them=False)
    fields = [
        (name.name, expressions.check(env, value, to))
        for (name, value), to in zip(node.fields, wanted, strict=True)
    ]
    return Typed(with_fields(type_, base, fields), type_)
