"""Definitions of types: synonyms, abstract types, structs, enums and unions."""

from collections.abc import Sequence

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.typecheck import build, config, functions, kinding, types, witnesses
from sailc.typecheck.environment import Env, Typed
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.facts import Facts
from sailc.typecheck.logic.terms import Kind, Term, Var
from sailc.typecheck.names import Origin, origin_of
from sailc.typecheck.signatures import Function, Signature
from sailc.typecheck.types import EnumDecl, Type, TypeDecl, UnionDecl
from sailrt import ir


def require_new(env: Env, name: tree.Ident) -> None:
    # Sail's library defines `bits`, so a spec that does without the library may too.
    if name.name in kinding.BUILT_IN_TYPES and name.name != "bits":
        raise error(name.span, f"`{name.name}` is a built-in type")
    env.world.types.require_unused(name.name, name.span)


def _define(env: Env, node: tree.Definition, name: tree.Ident, decl: TypeDecl) -> None:
    require_new(env, name)
    env.world.types.define(name.name, origin_of(node, name), decl)


def _type_params(params: Sequence[Var]) -> tuple[str, ...]:
    return tuple(var.name.removeprefix("'") for var in params if var.kind is Kind.TYPE)


def synonym(env: Env, node: tree.TypeDef) -> None:
    inner, params, constraint = kinding.quantify(env, node.params)
    kind = kinding.named_kind(node.kind)
    if isinstance(node.body, tree.Type):
        meaning = kinding.resolve(inner, node.body, kind)
    else:
        meaning = _abstract(env, node, kind)
    _define(env, node, node.name, types.Synonym(node.name.name, kinding.settle(params), constraint, meaning))
    if node.kind == "Nat" and not isinstance(meaning, Type) and not params:
        constrain(env, terms.le(0, meaning), node.span)


def _abstract(env: Env, node: tree.TypeDef, kind: Kind | None) -> Term:
    """With a value from outside it is just that value, so that widths become constants."""
    name = node.name.name
    if kind not in (Kind.INT, Kind.BOOL):
        raise error(node.span, f"an abstract type is an `Int` or a `Bool`, and `{name}` is neither")
    if (value := config.type_value(env, node, kind)) is not None:
        return value
    unknown = Var(name, kind)
    unknown.witness = ir.Global(witnesses.representation_of(unknown), f"type#{name}")
    return unknown


def constrain(env: Env, constraint: Term, span: Span) -> None:
    """A top-level constraint is assumed of abstract types, and required of their values."""
    if constraint is False or env.assume(constraint).proves(False, span):
        raise error(span, "this constraint cannot hold", *config.describe_types(env, span))
    if constraint is not True:
        env.world.facts = Facts(env.world.facts, constraint)


def _struct(
    env: Env,
    node: tree.Definition,
    name: tree.Ident,
    params: tuple[Var, ...],
    constraint: Term,
    fields: Sequence[tuple[tree.Ident, tree.Type]],
) -> types.StructDecl:
    resolved: dict[str, Type] = {}
    for field, written in fields:
        if field.name in resolved:
            raise error(field.span, f"field `{field.name}` is defined twice")
        resolved[field.name] = kinding.type_(env, written)
    decl = types.StructDecl(name.name, kinding.settle(params), constraint, resolved)
    _define(env, node, name, decl)
    layout = tuple((field, witnesses.representation(type_)) for field, type_ in resolved.items())
    env.world.program.types[name.name] = ir.StructDef(
        name.name,
        build.location(name.span),
        _type_params(params),
        layout,
        doc=node.doc,
        on_demand=name.span.source.in_library,
    )
    return decl


def struct(env: Env, node: tree.StructDef) -> None:
    inner, params, constraint = kinding.quantify(env, node.params)
    _struct(inner, node, node.name, params, constraint, node.fields)


def union(env: Env, node: tree.UnionDef) -> UnionDecl:
    _, params, constraint = kinding.quantify(env, node.params)
    decl = UnionDecl(node.name.name, params, constraint, is_open=node.scattered)
    _define(env, node, node.name, decl)
    definition = env.world.program.types[decl.name] = ir.UnionDef(
        decl.name, build.location(node.name.span), (), (), doc=node.doc, on_demand=node.span.source.in_library
    )
    payloads = [_payload(env, decl, each) for each in node.variants]
    definition.params = _type_params(kinding.settle(params))
    for each, payload in zip(node.variants, payloads, strict=True):
        _constructor(env, decl, node, each, payload)
    return decl


def variant(env: Env, decl: UnionDecl, node: tree.UnionClause) -> None:
    _constructor(env, decl, node, node.variant, _payload(env, decl, node.variant))


def _payload(env: Env, decl: UnionDecl, node: tree.Variant) -> Type:
    inner = env.bind_types({var.name: var for var in decl.params}).assume(decl.constraint)
    if isinstance(node.payload, tree.Type):
        payload = kinding.type_(inner, node.payload)
    else:
        name = tree.Ident(node.name.span, f"{decl.name}_{node.name.name}")
        payload = _struct(inner, node, name, decl.params, decl.constraint, node.payload).generic
    if _contains(payload, decl, set()):
        raise error(node.span, f"`{decl.name}` cannot contain itself: Sail has no recursive types")
    return payload


def _contains(type_: types.Argument, decl: UnionDecl, seen: set[TypeDecl]) -> bool:
    parts: Sequence[types.Argument] = ()
    match type_:
        case types.Named(other, parts) if other is decl:
            return True
        case types.Named(other, args):
            inside = (
                other.fields
                if isinstance(other, types.StructDecl)
                else other.variants
                if isinstance(other, UnionDecl)
                else {}
            )
            parts = args if other in seen else [*args, *inside.values()]
            seen.add(other)
        case types.Tuple(items):
            parts = items
        case types.Vector(_, item) | types.List(item) | types.Ref(item) | types.Exists(_, _, item):
            parts = [item]
    return any(_contains(part, decl, seen) for part in parts)


def _constructor(
    env: Env, decl: UnionDecl, holder: tree.Definition, node: tree.Variant, payload: Type
) -> None:
    name, world = node.name.name, env.world
    extension = node.attributes.get("extension")
    module = extension if isinstance(extension, str) else holder.module
    private = node.private or holder.private or world.types.origins[decl.name].private
    if isinstance(extension, str) and private:
        module = holder.module
    params = payload.items if isinstance(payload, types.Tuple) else (payload,)
    signature = Signature(decl.params, decl.constraint, params, decl.generic)
    function = Function(name, signature, node.name.span, is_constructor=True, spreads=True)
    world.functions.define(name, Origin(node.name.span, module, private), function)
    decl.variants[name] = payload
    layout = witnesses.representation(payload)
    fields = layout.items if isinstance(layout, ir.TupleType) else () if payload == types.UNIT else (layout,)
    doc = node.doc or (holder.doc if isinstance(holder, tree.UnionClause) else None)
    definition = world.program.types[decl.name]
    assert isinstance(definition, ir.UnionDef)
    definition.variants += (ir.VariantDef(name, build.location(node.name.span), fields, doc=doc),)


def enum(env: Env, node: tree.EnumDef) -> EnumDecl:
    decl = EnumDecl(node.name.name, (), True)
    _define(env, node, node.name, decl)
    env.world.program.types[decl.name] = ir.EnumDef(
        decl.name, build.location(node.name.span), (), doc=node.doc, on_demand=node.span.source.in_library
    )
    for name in node.members:
        member(env, decl, node, name)
    if not node.scattered:
        finish_enum(env, decl, node)
        _enum_functions(env, decl, node)
    return decl


def member(env: Env, decl: EnumDecl, holder: tree.Definition, name: tree.Ident) -> None:
    origin = Origin(name.span, holder.module, holder.private or env.world.types.origins[decl.name].private)
    env.world.values.define(
        name.name, origin, Typed(ir.Member(ir.NamedType(decl.name), name.name), decl.generic)
    )
    decl.members.append(name.name)
    definition = env.world.program.types[decl.name]
    assert isinstance(definition, ir.EnumDef)
    definition.members += (name.name,)


def finish_enum(env: Env, decl: EnumDecl, node: tree.EnumDef) -> None:
    """Defines what comes with an enum, once all its members are known."""
    _number_members(env, decl, node)
    if "enum_vector" not in node.attributes:
        return
    name, layout = node.attributes["enum_vector"], ir.NamedType(decl.name)
    if not isinstance(name, str):
        raise error(node.name.span, "`enum_vector` takes a name, as in `$[enum_vector members]`")
    members = ir.Sequence(ir.VectorType(layout), tuple(ir.Member(layout, each) for each in decl.members))
    type_ = types.Vector(len(decl.members), decl.generic)
    env.world.values.define(name, origin_of(node, node.name), Typed(ir.Global(members.type, name), type_))
    env.world.program.globals[name] = ir.Constant(name, build.location(node.name.span), members.type, members)


def _number_members(env: Env, decl: EnumDecl, node: tree.EnumDef) -> None:
    """Defines `E_of_num` and `num_of_E`, each unless the spec has its own, before or after."""
    if "no_enum_number_conversions" in node.attributes or not decl.members:
        return
    names = f"{decl.name}_of_num", f"num_of_{decl.name}"
    match node.attributes.get("enum_number_conversions", {}):
        case {"to_enum": str(to_enum), "from_enum": str(from_enum)}:
            names = to_enum, from_enum
        case chosen if chosen or "enum_number_conversions" in node.attributes:
            raise error(node.name.span, "`enum_number_conversions` needs both `to_enum` and `from_enum`")
    location = build.location(node.name.span)
    numbers = Typed(build.temporary(ir.INT, "number"), types.int_range(0, len(decl.members) - 1))
    members = Typed(build.temporary(ir.NamedType(decl.name), "member"), decl.generic)
    pairs = [(build.integer(at), ir.Member(members.expr.type, name)) for at, name in enumerate(decl.members)]
    for name, source, target in ((names[0], numbers, members), (names[1], members, numbers)):
        if name in env.world.functions or name in env.world.own_functions:
            continue
        function = Function(
            name, Signature((), True, (source.type,), target.type), node.name.span, defined_at=node.span
        )
        env.world.functions.define(name, origin_of(node, node.name), function)
        arms = tuple(
            ir.Arm(ir.Equals(a), (), b) if source is numbers else ir.Arm(ir.Equals(b), (), a)
            for a, b in pairs
        )
        assert isinstance(source.expr, ir.Local)
        body = ir.Match(
            target.expr.type, source.expr, arms, location, source is members or env.world.trusts_types
        )
        env.world.program.functions[name] = ir.Function(
            name, location, (source.expr,), body.type, body, on_demand=True
        )


def _enum_functions(env: Env, decl: EnumDecl, node: tree.EnumDef) -> None:
    """`enum E with f -> t = { A => x }` defines `E_f`."""
    count = len(node.functions)
    if len(node.values) != (len(node.members) if count else 0):
        raise error(
            node.span, f"each member of `{decl.name}` needs a value for each function after its `with`"
        )
    rows = [value.items if count > 1 and isinstance(value, tree.Tuple) else (value,) for value in node.values]
    for value, row in zip(node.values, rows, strict=True):
        if len(row) != count:
            raise error(value.span, f"expected {count} values, one for each function of `{decl.name}`")
    for column, (name, result) in enumerate(node.functions):
        signature = Signature((), True, (decl.generic,), kinding.type_(env, result))
        function = Function(f"{decl.name}_{name.name}", signature, name.span, defined_at=name.span)
        env.world.functions.define(function.name, origin_of(node, name), function)
        cases = [
            tree.Case(each.span, tree.NamePattern(each.span, each.name), None, row[column])
            for each, row in zip(node.members, rows, strict=True)
        ]
        functions.define_by_cases(env, function, name.span, cases)
