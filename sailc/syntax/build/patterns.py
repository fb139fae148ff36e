"""Patterns."""

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.syntax.fixity import Operator

_Patterns = tuple[tree.Pattern, ...]
_Field = tuple[tree.Ident, tree.Pattern]

wildcard = tree.Wildcard
literal_pattern = tree.LiteralPattern
typed_pattern = tree.TypedPattern
as_pattern = tree.AsPattern


def joined_pattern(span: Span, *items: tree.Pattern | Operator) -> tree.Pattern:
    parts = tuple(item for item in items if isinstance(item, tree.Pattern))
    first, *others = (item for item in items if isinstance(item, Operator))
    for other in others:
        if other.symbol != first.symbol:
            raise error(
                other.span,
                f"`{first.symbol}` and `{other.symbol}` are mixed in one pattern",
                "add parentheses to say which comes first",
            )
    if first.symbol == "@":
        return tree.ConcatPattern(span, parts)
    if first.symbol == "^":
        return tree.StringPattern(span, parts)
    return tree.ListPattern(span, parts[:-1], parts[-1])


def negative_pattern(span: Span, number: int) -> tree.Pattern:
    return tree.LiteralPattern(span, -number)


def name_pattern(span: Span, name: tree.Ident) -> tree.Pattern:
    return tree.NamePattern(span, name.name)


def variable_pattern(span: Span, variable: str) -> tree.Pattern:
    return tree.AsPattern(span, tree.NamePattern(span, variable[1:]), tree.TypeVariable(span, variable))


def application_pattern(span: Span, name: tree.Ident, args: _Patterns | None) -> tree.Pattern:
    return tree.AppPattern(span, name.name, args or ())


def slice_pattern(span: Span, name: tree.Ident, first: int, last: int | None) -> tree.Pattern:
    return tree.SlicePattern(span, name.name, first, first if last is None else last)


def tuple_pattern(span: Span, items: _Patterns) -> tree.Pattern:
    return items[0] if len(items) == 1 else tree.TuplePattern(span, items)


def vector_pattern(span: Span, items: _Patterns | None) -> tree.Pattern:
    return tree.VectorPattern(span, items or ())


def list_pattern(span: Span, items: _Patterns | None) -> tree.Pattern:
    return tree.ListPattern(span, items or (), None)


def field_pattern(span: Span, name: tree.Ident, pattern: tree.Pattern | None) -> _Field:
    return name, pattern or name_pattern(span, name)


def struct_pattern(span: Span, name: tree.Ident | None, fields: tuple[_Field | None, ...]) -> tree.Pattern:
    if fields.count(None) > 1:
        raise error(span, "`_` may stand only once in a struct pattern")
    named = tuple(field for field in fields if field)
    return tree.StructPattern(span, name.name if name else None, named, has_wildcard=None in fields)
