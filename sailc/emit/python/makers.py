"""Makers of libcst's nodes, each of which is printed once."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import libcst as cst

from sailc.emit.python.sharing import printed, shared, token

SPACE = cst.SimpleWhitespace(" ")
NOTHING = cst.SimpleWhitespace("")
_ARITHMETIC: dict[str, Callable[..., cst.BaseBinaryOp]] = {
    "+": cst.Add,
    "-": cst.Subtract,
    "*": cst.Multiply,
    "/": cst.Divide,
    "//": cst.FloorDivide,
    "%": cst.Modulo,
    "<<": cst.LeftShift,
    ">>": cst.RightShift,
    "&": cst.BitAnd,
    "|": cst.BitOr,
    "^": cst.BitXor,
}
_LOGIC: dict[str, Callable[..., cst.BaseBooleanOp]] = {"and": cst.And, "or": cst.Or}
_COMPARISONS: dict[str, Callable[..., cst.BaseCompOp]] = {
    "==": cst.Equal,
    "!=": cst.NotEqual,
    "<": cst.LessThan,
    "<=": cst.LessThanEqual,
    ">": cst.GreaterThan,
    ">=": cst.GreaterThanEqual,
    "is": cst.Is,
    "is not": cst.IsNot,
    "in": cst.In,
    "not in": cst.NotIn,
}
_UNARY = {"-": cst.Minus(), "~": cst.BitInvert(), "not ": cst.Not()}

_BRACKETS = cst.LeftSquareBracket(), cst.RightSquareBracket()
_COMMA = cst.Comma(whitespace_after=SPACE)
_KEYWORD_EQUAL = cst.AssignEqual(NOTHING, NOTHING)

name, integer, string = token(cst.Name), token(cst.Integer), token(cst.SimpleString)
_opening, _closing = shared(cst.LeftParen), shared(cst.RightParen)
conditional, element = printed(cst.IfExp), printed(cst.Element)
# libcst would make each space that it is not given anew.
attribute = printed(partial(cst.Attribute, dot=cst.Dot()))
annotation = shared(partial(cst.Annotation, whitespace_after_indicator=SPACE))
entry = printed(partial(cst.DictElement, whitespace_before_colon=NOTHING, whitespace_after_colon=SPACE))


@shared
def argument(
    value: cst.BaseExpression,
    label: cst.Name | None,
    comma: cst.Comma | cst.MaybeSentinel,
    after: cst.BaseParenthesizableWhitespace,
) -> cst.Arg:
    equal = _KEYWORD_EQUAL if label else cst.MaybeSentinel.DEFAULT
    return cst.Arg(value, label, equal, comma, "", NOTHING, after)


@printed
def call(
    function: cst.BaseExpression, opening: cst.BaseParenthesizableWhitespace, *args: cst.Arg
) -> cst.Call:
    return cst.Call(function, args, (), (), NOTHING, opening)


@printed
def plain_call(function: cst.BaseExpression, *values: cst.BaseExpression) -> cst.Call:
    args = [argument(value, None, _COMMA, NOTHING) for value in values[:-1]]
    args += [argument(value, None, cst.MaybeSentinel.DEFAULT, NOTHING) for value in values[-1:]]
    return cst.Call(function, args, (), (), NOTHING, NOTHING)


@printed
def tuple_(
    opening: cst.BaseParenthesizableWhitespace,
    closing: cst.BaseParenthesizableWhitespace,
    *items: cst.Element,
) -> cst.Tuple:
    return cst.Tuple(items, [_opening(opening)], [_closing(closing)])


@printed
def bare_tuple(*items: cst.Element) -> cst.Tuple:
    return cst.Tuple(items, (), ())


@shared
def line_break(hang: int) -> cst.BaseParenthesizableWhitespace:
    return cst.ParenthesizedWhitespace(indent=True, last_line=cst.SimpleWhitespace(" " * hang))


@shared
def _operator(operator: str, hang: int | None) -> Any:
    kind = _ARITHMETIC.get(operator) or _LOGIC.get(operator) or _COMPARISONS[operator]
    return kind(whitespace_before=SPACE if hang is None else line_break(hang), whitespace_after=SPACE)


@printed
def operation(
    left: cst.BaseExpression, operator: str, right: cst.BaseExpression, hang: int | None
) -> cst.BaseExpression:
    if operator == ":=":
        return cst.NamedExpr(left, right)
    if operator in _ARITHMETIC:
        return cst.BinaryOperation(left, _operator(operator, hang), right)
    if operator in _LOGIC:
        return cst.BooleanOperation(left, _operator(operator, hang), right)
    return cst.Comparison(left, [cst.ComparisonTarget(_operator(operator, hang), right)])


@printed
def index(value: cst.BaseExpression, *items: cst.BaseExpression) -> cst.Subscript:
    return cst.Subscript(value, [cst.SubscriptElement(cst.Index(item)) for item in items], *_BRACKETS)


@printed
def sliced(value: cst.BaseExpression, *ends: cst.BaseExpression | None) -> cst.Subscript:
    return cst.Subscript(value, [cst.SubscriptElement(cst.Slice(ends[0], ends[1]))], *_BRACKETS)


@printed
def prefixed(prefix: str, value: cst.BaseExpression) -> cst.BaseExpression:
    if prefix in _UNARY:
        return cst.UnaryOperation(_UNARY[prefix], value)
    return cst.Yield(value if prefix == "yield " else cst.From(value, whitespace_after_from=SPACE))


@printed
def in_parentheses(
    value: cst.BaseExpression,
    opening: cst.BaseParenthesizableWhitespace = NOTHING,
    closing: cst.BaseParenthesizableWhitespace = NOTHING,
) -> cst.BaseExpression:
    return value.with_changes(lpar=[_opening(opening)], rpar=[_closing(closing)])
