"""Top-level definitions."""

from dataclasses import dataclass
from itertools import chain
from typing import TypeVar

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.syntax.build.terms import Attribute

_D = TypeVar("_D", bound=tree.Definition)
_Definitions = tuple[tree.Definition, ...]
_Typed = tuple[tuple[tree.Ident, tree.Type], ...]
_Ranges = tuple[tuple[tree.Type, tree.Type], ...]
_Head = tuple[tree.Pattern, tree.Expr | None]
_Rule = tree.TwoWay | tree.OneWay


@dataclass(frozen=True)
class Doc:
    text: str


@dataclass(slots=True, eq=False)
class Implementation(tree.Definition):
    """An `impl` clause. The loader, which knows the target sets, picks from these."""

    target: str
    case: tree.Case


@dataclass(slots=True, eq=False)
class OutcomeDraft(tree.Definition):
    name: tree.Ident
    scheme: tree.Scheme
    params: tree.Quantifier | None
    body: _Definitions | None


@dataclass(slots=True, eq=False)
class _FirstClause(tree.FunctionClause):
    quantifier: tree.Quantifier | None
    result: tree.Type | None


global_constraint = tree.GlobalConstraint
struct_definition = tree.StructDef
union_definition = tree.UnionDef
variant = tree.Variant
register_definition = tree.RegisterDef
let_definition = tree.LetDef
overload = tree.Overload
bare_enum = tree.EnumDef
enum_clause = tree.EnumClause
union_clause = tree.UnionClause
mapping_clause = tree.MappingClause
mapping_side = tree.MappingSide
two_way = tree.TwoWay
end = tree.End
outcome = OutcomeDraft


def file(_: Span, found: _Definitions = ()) -> _Definitions:
    return found


def definitions(_: Span, *items: tree.Definition | _Definitions) -> _Definitions:
    return tuple(chain.from_iterable(item if isinstance(item, tuple) else (item,) for item in items))


def annotated(
    _: Span, annotations: tuple[Doc | Attribute | str, ...], item: _D | tuple[_D, ...]
) -> _D | tuple[_D, ...]:
    for definition in item if isinstance(item, tuple) else (item,):
        for annotation in annotations:
            match annotation:
                case Doc(text):
                    definition.doc = f"{definition.doc}\n{text}" if definition.doc else text
                case Attribute(name, data):
                    definition.attributes[name] = data
                case _:
                    definition.private = True
    return item


def measure(*_: object) -> _Definitions:
    return ()


def default_order(span: Span, kind: str, order: str) -> tree.Definition:
    if kind != "Order":
        raise error(span, f"expected `default Order {order}`")
    return tree.DefaultOrder(span, descending=order == "dec")


def type_definition(
    span: Span,
    name: tree.Ident,
    params: tree.Quantifier | None,
    kind: str | None,
    body: tree.Type | tree.Config | None,
) -> tree.Definition:
    if body is None and (kind is None or params):
        raise error(span, "expected `=` and the type that this name stands for")
    return tree.TypeDef(span, name, params, kind, body)


def enum_definition(
    span: Span,
    name: tree.Ident,
    functions: _Typed | None,
    members: tuple[tuple[tree.Ident, tree.Expr | None], ...],
) -> tree.Definition:
    for member, value in members:
        if functions and not value:
            raise error(member.span, f"expected `=>` and the values of `{member.name}`")
        if value and not functions:
            raise error(value.span, f"the enum `{name.name}` declares no function for this value")
    values = tuple(value for _, value in members if value)
    return tree.EnumDef(span, name, tuple(member for member, _ in members), functions or (), values)


def newtype(
    span: Span, name: tree.Ident, params: tree.Quantifier | None, only: tree.Variant
) -> tree.Definition:
    return tree.UnionDef(span, name, params, (only,))


def bitfield_definition(
    span: Span, name: tree.Ident, type_: tree.Type, fields: tuple[tuple[tree.Ident, _Ranges], ...] | None
) -> tree.Definition:
    return tree.BitfieldDef(span, name, type_, fields or ())


def bit_range(_: Span, first: tree.Type, last: tree.Type | None = None) -> _Ranges:
    return ((first, last or first),)


def bit_ranges(_: Span, *groups: _Ranges) -> _Ranges:
    return tuple(chain.from_iterable(groups))


def marked_register(
    span: Span, _marks: object, name: tree.Ident, type_: tree.Type, initial: tree.Expr | None
) -> tree.Definition:
    return tree.RegisterDef(span, name, type_, initial)


def externs(_: Span, names: str | tuple[tuple[str, str], ...]) -> dict[str, str]:
    return {"_": names} if isinstance(names, str) else dict(names)


def val(span: Span, name: tree.Ident, names: dict[str, str] | None, scheme: tree.Scheme) -> tree.Definition:
    return tree.Val(span, name, scheme, names or {})


def val_then_externs(
    span: Span, name: tree.Ident, scheme: tree.Scheme, names: dict[str, str]
) -> tree.Definition:
    return tree.Val(span, name, scheme, names)


def quoted_val(span: Span, name: tree.Ident, scheme: tree.Scheme) -> tree.Definition:
    return tree.Val(span, name, scheme, {"_": name.name})


def unguarded(_: Span, pattern: tree.Pattern) -> _Head:
    return pattern, None


def clause(span: Span, name: tree.Ident, head: _Head, body: tree.Expr) -> tree.FunctionClause:
    return tree.FunctionClause(span, name, tree.Case(span, *head, body))


def first_clause(
    span: Span,
    name: tree.Ident,
    forall: tree.Quantifier | None,
    head: _Head,
    result: tree.Type | None,
    body: tree.Expr,
) -> _FirstClause:
    if forall and not result:
        raise error(head[0].span, "expected `->` and a result type after these parameters")
    return _FirstClause(span, name, tree.Case(span, *head, body), forall, result)


def function_definition(span: Span, *measure_and_clauses: object) -> tree.Definition:
    first, *others = (part for part in measure_and_clauses if isinstance(part, tree.FunctionClause))
    assert isinstance(first, _FirstClause)
    _refuse_private(first, *others)
    for other in others:
        if other.name.name != first.name.name:
            raise error(other.name.span, f"expected another clause of `{first.name.name}`")
    return tree.FunctionDef(span, first.name, (first, *others), first.quantifier, first.result)


def function_clause(span: Span, found: tree.FunctionClause) -> tree.Definition:
    _refuse_private(found)
    found.span = span
    return found


def _refuse_private(*clauses: tree.FunctionClause) -> None:
    for found in clauses:
        if found.private:
            raise error(found.name.span, "one clause cannot be private", "write `private` before `function`")


def implementation(span: Span, found: tree.FunctionClause) -> tree.Definition:
    return Implementation(span, found.name.name, found.case)


def forwards(span: Span, case: tree.Case, when: tree.Expr | None) -> _Rule:
    return tree.OneWay(span, True, case, when)


def backwards(span: Span, case: tree.Case, when: tree.Expr | None) -> _Rule:
    return tree.OneWay(span, False, case, when)


def bare_forwards(span: Span, side: tree.MappingSide, body: tree.Expr, when: tree.Expr | None) -> _Rule:
    return forwards(span, tree.Case(span, side.pattern, side.guard, body), when)


def mapping_definition(
    span: Span, name: tree.Ident, scheme: tree.Scheme | None, rules: tuple[_Rule, ...]
) -> tree.Definition:
    clauses = tuple(tree.MappingClause(rule.span, name, rule) for rule in rules)
    return tree.MappingDef(span, name, scheme, clauses)


def scattered_enum(span: Span, name: tree.Ident) -> tree.Definition:
    return tree.EnumDef(span, name, (), scattered=True)


def scattered_union(span: Span, name: tree.Ident, params: tree.Quantifier | None) -> tree.Definition:
    return tree.UnionDef(span, name, params, (), scattered=True)


def scattered_function(span: Span, name: tree.Ident) -> tree.Definition:
    return tree.FunctionDef(span, name, (), scattered=True)


def scattered_mapping(span: Span, name: tree.Ident, scheme: tree.Scheme | None) -> tree.Definition:
    return tree.MappingDef(span, name, scheme, (), scattered=True)


def instantiation(
    span: Span, name: tree.Ident, substitutions: tuple[tuple[tree.Ident, tree.Type | tree.Ident], ...] | None
) -> tree.Definition:
    pairs = substitutions or ()
    types = tuple((old, new) for old, new in pairs if isinstance(new, tree.Type))
    functions = tuple((old, new) for old, new in pairs if isinstance(new, tree.Ident))
    return tree.Instantiation(span, name, types, functions)
