"""Makers of libcst's nodes.

A node is slow to make, but immutable. Most expressions recur, so equal ones share their node.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import libcst as cst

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
_OPEN, _CLOSE = (cst.LeftParen(),), (cst.RightParen(),)


_shared = lru_cache(maxsize=1 << 13)

name = _shared(cst.Name)
integer, string, attribute = _shared(cst.Integer), _shared(cst.SimpleString), _shared(cst.Attribute)


@_shared
def _argument(value: cst.BaseExpression) -> cst.Arg:
    return cst.Arg(value, whitespace_after_star=NOTHING, whitespace_after_arg=NOTHING)


@_shared
def call(function: cst.BaseExpression, *args: cst.BaseExpression) -> cst.Call:
    return cst.Call(function, [_argument(arg) for arg in args], (), (), NOTHING, NOTHING)


@cache
def line_break(hang: int) -> cst.BaseParenthesizableWhitespace:
    return cst.ParenthesizedWhitespace(indent=True, last_line=cst.SimpleWhitespace(" " * hang))


@cache
def _operator(operator: str, hang: int | None) -> Any:
    kind = _ARITHMETIC.get(operator) or _LOGIC.get(operator) or _COMPARISONS[operator]
    return kind(whitespace_before=SPACE if hang is None else line_break(hang), whitespace_after=SPACE)


@_shared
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


@_shared
def index(value: cst.BaseExpression, *items: cst.BaseExpression) -> cst.Subscript:
    return cst.Subscript(value, [cst.SubscriptElement(cst.Index(item)) for item in items])


@_shared
def sliced(value: cst.BaseExpression, *ends: cst.BaseExpression | None) -> cst.Subscript:
    return cst.Subscript(value, [cst.SubscriptElement(cst.Slice(ends[0], ends[1]))])


@_shared
def prefixed(prefix: str, value: cst.BaseExpression) -> cst.BaseExpression:
    if prefix in _UNARY:
        return cst.UnaryOperation(_UNARY[prefix], value)
    return cst.Yield(value if prefix == "yield " else cst.From(value))


@_shared
def in_parentheses(value: cst.BaseExpression) -> cst.BaseExpression:
    return value.with_changes(lpar=_OPEN, rpar=_CLOSE)
