"""Expressions as libcst nodes, broken over lines where they are too long.

What does not fit is broken inside its outermost brackets, or before its weakest operators.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import libcst as cst

from sailc.emit.python import makers
from sailc.emit.python import nodes as py
from sailc.emit.python.makers import NOTHING, SPACE, line_break, name
from sailc.emit.python.sharing import code, shared

LINE = 110
INDENT = 4
_DEEPEST = 64
"""Further indentation lengthens the line, or no room would be left on it."""

_Whitespace = cst.BaseParenthesizableWhitespace

_LAST_COMMA = cst.Comma()


def _joined(items: Sequence[py.Expr]) -> int:
    columns = 0
    for item in items:
        columns += width(item) + 2
    return max(columns - 2, 0)


_WIDTHS: dict[type, Callable[[Any], int]] = {
    **dict.fromkeys((py.List, py.Dict), lambda e: _joined(e.items) + 2),
    py.Attribute: lambda e: width(e.value) + 1 + len(e.name),
    py.Call: lambda e: width(e.function) + _joined(e.items) + 2,
    py.Subscript: lambda e: width(e.value) + _joined(e.items) + 2,
    py.Tuple: lambda e: _joined(e.items) + 2 + (len(e.items) == 1),
    py.Labelled: lambda e: width(e.label) + len(e.separator) + width(e.value),
    py.Slice: lambda e: 1 + sum(map(width, filter(None, (e.start, e.stop)))),
    py.Prefixed: lambda e: len(e.prefix) + width(e.value),
    py.Binary: lambda e: width(e.left) + len(e.operator) + 2 + width(e.right),
    py.Conditional: lambda e: width(e.then) + width(e.test) + width(e.otherwise) + len(" if  else "),
    py.Lambda: lambda e: len(f"lambda {', '.join(e.params)}: ") + width(e.body),
    **dict.fromkeys((py.Parenthesised, py.Quoted), lambda e: width(e.value) + 2),
}


def width(expr: py.Expr) -> int:
    """On one line."""
    if (
        type(expr) is py.Variable
        or type(expr) is py.Name
        or type(expr) is py.Number
        or type(expr) is py.String
    ):
        return len(expr.text)
    return _WIDTHS[type(expr)](expr)


class Place(NamedTuple):
    """Where an expression stands."""

    margin: int
    """The indentation of its statement."""
    hang: int = 0
    """The further indentation of its line."""
    taken: int = 0
    """How much of that line is other text."""

    def beside(self, columns: int) -> Place:
        return Place(self.margin, self.hang, self.taken + columns)

    def below(self, taken: int = 0) -> Place:
        return Place(self.margin, self.hang + INDENT, taken)

    def holds(self, columns: int) -> bool:
        return min(self.margin + self.hang, _DEEPEST) + self.taken + columns <= LINE


@shared
def _comma(hang: int | None) -> cst.Comma:
    return cst.Comma(whitespace_after=SPACE if hang is None else line_break(hang))


def _call_on_one_line(call: py.Call) -> cst.BaseExpression:
    if call.items and type(call.items[-1]) is py.Labelled:
        return _call(call, None)
    return makers.plain_call(node(call.function, None), *[node(item, None) for item in call.items])


def _subscript_on_one_line(expr: py.Subscript) -> cst.BaseExpression:
    value, first = node(expr.value, None), expr.items[0]
    if type(first) is py.Slice:
        return makers.sliced(value, *[node(end, None) if end else None for end in (first.start, first.stop)])
    return makers.index(value, *[node(item, None) for item in expr.items])


_ELLIPSIS = cst.Ellipsis()
_WORDS = frozenset({py.Name, py.Number, py.String, py.Quoted})
_SHARED: dict[type, Callable[[Any], cst.BaseExpression]] = {
    py.Name: lambda e: _ELLIPSIS if e is py.ELLIPSIS else name(e.text),
    py.Number: lambda e: makers.integer(e.text),
    py.String: lambda e: makers.string(e.text),
    py.Attribute: lambda e: makers.attribute(node(e.value, None), name(e.name)),
    py.Quoted: lambda e: makers.string(f'"{code(node(e.value, None))}"'),
    py.Prefixed: lambda e: makers.prefixed(e.prefix, node(e.value, None)),
    py.Parenthesised: lambda e: makers.in_parentheses(node(e.value, None)),
    py.Conditional: lambda e: makers.conditional(
        node(e.test, None), node(e.then, None), node(e.otherwise, None)
    ),
    py.Call: _call_on_one_line,
    py.Subscript: _subscript_on_one_line,
    py.Binary: lambda e: makers.operation(node(e.left, None), e.operator, node(e.right, None), None),
}


class Listing(NamedTuple):
    """How items are set between a pair of brackets."""

    opening: _Whitespace
    commas: Sequence[cst.Comma | cst.MaybeSentinel]
    closing: _Whitespace
    place: Place | None
    """Of each item; `None` if it is known to fit."""


def listing(items: Sequence[py.Expr], place: Place | None) -> Listing:
    """Without a place on one line; else on one line of their own if they fit, or one on each line."""
    flat: list[cst.Comma | cst.MaybeSentinel] = [_comma(None)] * len(items)
    flat[-1:] = [cst.MaybeSentinel.DEFAULT] if items else []
    if place is None or not items:
        return Listing(NOTHING, flat, NOTHING, None)
    inner = place.below(taken=1)
    opening, closing = line_break(inner.hang), line_break(place.hang)
    if inner.holds(_joined(items)) and type(items[0]) is not py.Labelled:
        return Listing(opening, flat, closing, None)
    return Listing(opening, [*[_comma(inner.hang)] * (len(items) - 1), _LAST_COMMA], closing, inner)


def statement_value(expr: py.Expr, place: Place) -> cst.BaseExpression:
    """An expression outside any brackets: an operator that must be broken gets parentheses."""
    if place.holds(width(expr)):
        return node(expr, None)
    core = expr
    while isinstance(core, py.Prefixed):
        core = core.value
    if isinstance(core, py.Call | py.Subscript | py.Tuple | py.List | py.Dict | py.Parenthesised):
        return node(expr, place)
    return node(
        expr if isinstance(core, py.Name | py.Variable | py.Number) else py.Parenthesised(expr), place
    )


def node(expr: py.Expr, place: Place | None) -> cst.BaseExpression:
    """Without a place, it is on one line."""
    if type(expr) is py.Variable:
        return name(expr.text)
    if place is not None and (type(expr) in _WORDS or place.holds(width(expr))):
        place = None
    if place is None and (build := _SHARED.get(type(expr))):
        return build(expr)
    match expr:
        case py.Call():
            return _call(expr, place)
        case py.Binary() if place:
            return _binary(expr, place)
        case py.Attribute():
            return cst.Attribute(node(expr.value, place), name(expr.name))
        case py.Prefixed() if place:
            return makers.prefixed(expr.prefix, node(expr.value, place.beside(len(expr.prefix))))
        case py.Parenthesised() if place:
            return _parenthesised(expr.value, place)
        case py.Subscript():
            return _subscript(expr, place)
        case py.Tuple() | py.List() | py.Dict():
            return _display(expr, place)
        case py.Conditional() if place:
            return _conditional(expr, place)
        case py.Lambda():
            params = cst.Parameters([cst.Param(name(param)) for param in expr.params])
            taken = width(expr) - width(expr.body)
            return cst.Lambda(
                params, statement_value(expr.body, place.beside(taken)) if place else node(expr.body, None)
            )
    raise TypeError(f"{expr} can only stand between brackets")


def _call(call: py.Call, place: Place | None) -> cst.BaseExpression:
    opening, commas, closing, inner = listing(call.items, place)
    args = []
    for index, (item, comma) in enumerate(zip(call.items, commas, strict=True), 1):
        after = closing if index == len(call.items) else NOTHING
        if isinstance(item, py.Labelled) and isinstance(item.label, py.Name):
            value = node(item.value, inner and inner.beside(len(item.label.text) + 1))
            args.append(makers.argument(value, name(item.label.text), comma, after))
        else:
            args.append(makers.argument(node(item, inner), None, comma, after))
    return makers.call(node(call.function, None), opening, *args)


def _parenthesised(value: py.Expr, place: Place) -> cst.BaseExpression:
    inner = place.below()
    return makers.in_parentheses(node(value, inner), line_break(inner.hang), line_break(place.hang))


def _binary(expr: py.Binary, place: Place) -> cst.BaseExpression:
    line = Place(place.margin, place.hang, len(expr.operator) + 2)
    if expr.operator == ":=":
        return cst.NamedExpr(node(expr.left, None), node(expr.right, place.beside(width(expr.left) + 4)))
    if isinstance(expr.left, py.Binary) and py.precedence(expr.left) == py.precedence(expr):
        left = _binary(expr.left, place)
    else:
        left = node(expr.left, place)
    return makers.operation(left, expr.operator, node(expr.right, line), place.hang)


def _conditional(expr: py.Conditional, place: Place) -> cst.BaseExpression:
    gap = line_break(place.hang)
    line = Place(place.margin, place.hang, len("else "))
    return cst.IfExp(
        node(expr.test, line),
        node(expr.then, place),
        node(expr.otherwise, line),
        whitespace_before_if=gap,
        whitespace_before_else=gap,
    )


def _subscript(expr: py.Subscript, place: Place | None) -> cst.BaseExpression:
    if place and _joined(expr.items) < width(expr.value):
        value, place = node(expr.value, place.beside(_joined(expr.items) + 2)), None
    else:
        value = node(expr.value, None)
    opening, commas, closing, inner = listing(expr.items, place)
    # A trailing comma would make a tuple of a lone index.
    commas = [*commas[:-1], cst.MaybeSentinel.DEFAULT]
    elements = [
        cst.SubscriptElement(
            cst.Slice(
                node(item.start, inner) if item.start else None, node(item.stop, inner) if item.stop else None
            )
            if isinstance(item, py.Slice)
            else cst.Index(node(item, inner)),
            comma,
        )
        for item, comma in zip(expr.items, commas, strict=True)
    ]
    return cst.Subscript(value, elements, cst.LeftSquareBracket(opening), cst.RightSquareBracket(closing))


def bare_tuple(expr: py.Tuple) -> cst.BaseExpression:
    """On one line, without its parentheses."""
    commas = listing(expr.items, None).commas
    return makers.bare_tuple(*[_element(*each, None) for each in zip(expr.items, commas, strict=True)])


def _display(expr: py.Tuple | py.List | py.Dict, place: Place | None) -> cst.BaseExpression:
    opening, commas, closing, inner = listing(expr.items, place)
    if inner and all(type(item) is py.Number for item in expr.items):
        commas = _filled(expr.items, inner)
    elif len(commas) == 1 and type(expr) is py.Tuple:
        commas = [_LAST_COMMA]
    elements = [_element(item, comma, inner) for item, comma in zip(expr.items, commas, strict=True)]
    if isinstance(expr, py.Tuple):
        return makers.tuple_(opening, closing, *elements)
    if isinstance(expr, py.List):
        return cst.List(elements, cst.LeftSquareBracket(opening), cst.RightSquareBracket(closing))
    return cst.Dict(elements, cst.LeftCurlyBrace(opening), cst.RightCurlyBrace(closing))


def _filled(items: Sequence[py.Expr], place: Place) -> list[cst.Comma]:
    """Commas that set a table of numbers in rows, eight to a row where they fit."""
    room = LINE - place.margin - place.hang
    row = max(1, min(8, room // max(width(item) + 2 for item in items)))
    return [*(_comma(None if count % row else place.hang) for count in range(1, len(items))), _LAST_COMMA]


def _element(item: py.Expr, comma: cst.Comma | cst.MaybeSentinel, place: Place | None) -> Any:
    if isinstance(item, py.Labelled):
        value = node(item.value, place and place.beside(width(item.label) + 2))
        return makers.entry(node(item.label, None), value, comma)
    if isinstance(item, py.Prefixed) and item.prefix == "*":
        return cst.StarredElement(node(item.value, place), comma)
    return makers.element(node(item, place), comma)
