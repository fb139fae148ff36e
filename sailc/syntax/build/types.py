"""Types, quantifiers and type schemes."""

from itertools import chain

from sailc.diagnostics import Span, error
from sailc.syntax import tree
from sailc.syntax.fixity import Grouping

type_if = tree.TypeIf
type_variable = tree.TypeVariable
type_literal = tree.TypeLiteral
type_set = tree.TypeSet
type_exists = tree.TypeExists
parameters = tree.Quantifier


def _prefix(span: Span, symbol: str, operand: tree.Type) -> tree.Type:
    if symbol == "*":
        raise error(span, "expected a type before `*`")
    if isinstance(operand, tree.TypeLiteral) and type(operand.value) is int:
        return tree.TypeLiteral(span, -operand.value)
    return tree.TypeApp(span, "negate", (operand,))


def _infix(span: Span, symbol: str, left: tree.Type, right: tree.Type) -> tree.Type:
    return tree.TypeApp(span, f"operator {symbol}", (left, right))


type_operators = Grouping(_prefix, _infix).group


def type_application(span: Span, name: tree.Ident, args: tuple[tree.Type, ...] | None) -> tree.Type:
    return tree.TypeApp(span, name.name, args or ())


def type_tuple(span: Span, items: tuple[tree.Type, ...]) -> tree.Type:
    if len(items) > 1:
        return tree.TypeTuple(span, items)
    if not isinstance(items[0], tree.TypeTuple):
        items[0].span = span
    return items[0]


def quantifier(
    span: Span, groups: tuple[tuple[tree.Binder, ...], ...], constraint: tree.Type | None
) -> tree.Quantifier:
    return tree.Quantifier(span, tuple(chain.from_iterable(groups)), constraint)


def parameter(_: Span, variable: tree.Ident, kind: str | None) -> tree.Binder:
    return tree.Binder(variable.span, variable.name, kind)


def bare_binder(span: Span, variable: tree.Ident) -> tuple[tree.Binder, ...]:
    return (parameter(span, variable, None),)


def kinded_binders(span: Span, variables: tuple[tree.Ident, ...], kind: str) -> tuple[tree.Binder, ...]:
    return tuple(parameter(span, variable, kind) for variable in variables)


def function_arrow(span: Span, left: tree.Type, result: tree.Type) -> tree.Scheme:
    # A tuple inside further parentheses starts later than the arrow does, and is one parameter.
    if isinstance(left, tree.TypeTuple) and left.span.start == span.start:
        return tree.Scheme(span, None, left.items, result)
    return tree.Scheme(span, None, (left,), result)


def mapping_arrow(span: Span, left: tree.Type, right: tree.Type) -> tree.Scheme:
    return tree.Scheme(span, None, (left,), right, two_way=True)


def scheme(span: Span, forall: tree.Quantifier | None, arrow: tree.Scheme, *_effects: object) -> tree.Scheme:
    return tree.Scheme(span, forall, arrow.params, arrow.result, arrow.two_way)
