"""Statements as libcst nodes, and a module as text."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, cast

import libcst as cst

from sailc.emit.python import layout, text
from sailc.emit.python import nodes as py
from sailc.emit.python.layout import INDENT, Place, node, statement_value, width
from sailc.emit.python.makers import NOTHING, SPACE, annotation, line_break, name, string
from sailc.emit.python.sharing import code, line, printed, shared

__all__ = ["print_module"]

_BLANK = cst.EmptyLine(indent=False)
_LINE_END = cst.TrailingWhitespace()
_FROM_NONE = cst.From(name("None"))
_BANNER = "# Written by sailc from a Sail specification. Do not edit."
_AUGMENTED: dict[str, Callable[[], cst.BaseAugOp]] = {
    "+": cst.AddAssign,
    "-": cst.SubtractAssign,
    "*": cst.MultiplyAssign,
    "/": cst.DivideAssign,
    "//": cst.FloorDivideAssign,
    "%": cst.ModuloAssign,
    "<<": cst.LeftShiftAssign,
    ">>": cst.RightShiftAssign,
    "&": cst.BitAndAssign,
    "|": cst.BitOrAssign,
    "^": cst.BitXorAssign,
}

_return, _raise, _evaluate, _declare = line(cst.Return), line(cst.Raise), line(cst.Expr), line(cst.AnnAssign)
_pattern, _parameter, _slash = printed(cst.MatchValue), shared(cst.Param), shared(cst.ParamSlash)


def print_module(paragraphs: Sequence[py.Block], directives: Sequence[str] = ()) -> str:
    """Blank lines part the paragraphs. `directives` are comments of the emitter's own, for linters."""
    parts = ["\n".join([_BANNER, *directives, ""])]
    previous: py.Statement | None = None
    # One paragraph at a time, so that a large module's nodes never all exist at once.
    for paragraph in filter(None, paragraphs):
        if previous is not None:
            parts.append("\n\n" if _is_definition(previous) or _is_definition(paragraph[0]) else "\n")
        parts += map(code, _lines(paragraph, 0))
        previous = paragraph[-1]
    return "".join(parts)


def _is_definition(statement: py.Statement) -> bool:
    return isinstance(statement, py.Function | py.Class)


def _lines(block: py.Block, margin: int, in_class: bool = False) -> list[Any]:
    """Statements, and the blank lines between them."""
    lines: list[cst.CSTNode] = []
    place = Place(margin)
    for index, statement in enumerate(block):
        after_header = in_class and index == 1 and isinstance(block[0], py.Docstring)
        if after_header or (index and (_is_definition(statement) or _is_definition(block[index - 1]))):
            lines.append(_BLANK)
        lines.append(_statement(statement, place))
    return lines


def _suite(block: py.Block, place: Place, in_class: bool = False) -> cst.IndentedBlock:
    """libcst writes `pass` for an empty one."""
    return cst.IndentedBlock(_lines(block, place.margin + INDENT, in_class), _LINE_END)


def _statement(statement: py.Statement, place: Place) -> cst.BaseStatement:
    match statement:
        case py.Assign():
            return _assign(statement, place)
        case py.Return(value):
            return _return(_bare_value(value, place.beside(len("return "))) if value else None)
        case py.Evaluate(value):
            return _evaluate(statement_value(value, place))
        case py.Raise(value, from_none):
            taken = len("raise  from None" if from_none else "raise ")
            raised = statement_value(value, place.beside(taken)) if value else None
            return _raise(raised, _FROM_NONE if from_none else None)
        case py.Docstring(content) if "\n" not in content:
            return _evaluate(string(text.docstring(content, "")))
        case py.If():
            return _if(statement, place, "if :")
        case py.Match():
            subject = _bare_value(statement.subject, place.beside(len("match :")))
            inner = Place(place.margin + INDENT)
            return cst.Match(
                subject, [_case(case, inner) for case in statement.cases if type(case) is py.Case]
            )
        case py.For(target, values, body):
            header = place.beside(len("for  in :") + width(target))
            return cst.For(name(target.text), statement_value(values, header), _suite(body, place))
        case py.While(test, body):
            return cst.While(statement_value(test, place.beside(len("while :"))), _suite(body, place))
        case py.Try(body, exception, caught, handler):
            bound = cst.AsName(cst.Name(caught.text)) if caught else None
            clause = cst.ExceptHandler(_suite(handler, place), node(exception, None), bound)
            return cst.Try(_suite(body, place), [clause])
        case py.Function():
            return _function(statement, place)
        case py.Class(title, bases, body, decorator):
            return cst.ClassDef(
                name(title),
                _suite(body, place, in_class=True),
                [cst.Arg(node(base, None)) for base in bases],
                decorators=[cst.Decorator(node(decorator, None))] if decorator else [],
            )
    return cst.SimpleStatementLine([_small(statement, place)], trailing_whitespace=_LINE_END)


def _small(statement: py.Statement, place: Place) -> cst.BaseSmallStatement:
    match statement:
        case py.Assert(test):
            return cst.Assert(statement_value(test, place.beside(len("assert "))))
        case py.Docstring(content):
            return cst.Expr(cst.SimpleString(text.docstring(content, " " * place.margin)))
        case py.Nonlocal(names):
            return cst.Nonlocal([cst.NameItem(name(item)) for item in names])
        case py.Import():
            return _import(statement, place)
        case py.Break():
            return cst.Break()
    raise TypeError(f"{statement} is not a simple statement")


def _bare_value(value: py.Expr, place: Place) -> cst.BaseExpression:
    """A tuple on one line needs no parentheses here."""
    if isinstance(value, py.Tuple) and len(value.items) > 1 and place.holds(width(value)):
        return layout.bare_tuple(value)
    return statement_value(value, place)


def _assign(statement: py.Assign, place: Place) -> cst.BaseStatement:
    target = cast(cst.BaseAssignTargetExpression, _bare_value(statement.target, place))
    place = place.beside(width(statement.target) + len(statement.operator) + len(" = "))
    if statement.annotation is not None:
        place = place.beside(width(statement.annotation) + len(": "))
        value = statement_value(statement.value, place) if statement.value else None
        return _declare(target, annotation(node(statement.annotation, None)), value)
    assert statement.value is not None
    lay_out = _bare_value if isinstance(statement.target, py.Tuple) else statement_value
    return _assignment(target, statement.operator, lay_out(statement.value, place))


@line
def _assignment(
    target: cst.BaseAssignTargetExpression, operator: str, value: cst.BaseExpression
) -> cst.BaseSmallStatement:
    if operator:
        return cst.AugAssign(target, _AUGMENTED[operator](), value)
    return cst.Assign([cst.AssignTarget(target, SPACE, SPACE)], value)


def _if(statement: py.If, place: Place, header: str) -> cst.If:
    orelse: cst.If | cst.Else | None
    match statement.orelse:
        case []:
            orelse = None
        case [py.If() as inner]:
            orelse = _if(inner, place, "elif :")
        case block:
            orelse = cst.Else(_suite(block, place))
    test = statement_value(statement.test, place.beside(len(header)))
    return cst.If(test, _suite(statement.body, place), orelse, (), SPACE, NOTHING)


def _case(case: py.Case, place: Place) -> cst.MatchCase:
    header = place.beside(len("case :"))
    pattern = _pattern(_bare_value(case.pattern, header))
    header = header.beside(width(case.pattern) + len(" if "))
    guard = statement_value(case.guard, header) if case.guard else None
    gap = SPACE if guard else NOTHING
    return cst.MatchCase(pattern, _suite(case.body, place), guard, (), SPACE, gap, gap, NOTHING)


def _function(function: py.Function, place: Place) -> cst.FunctionDef:
    written = [py.pair(p, p.annotation) if isinstance(p, py.Variable) else p for p in function.params]
    items = [*written, *([py.Name("/")] if function.positional else [])]
    header = place.beside(len(f"def {function.name} -> :") + width(function.result))
    opening, commas, closing, _ = layout.listing(
        items, None if header.holds(width(py.List(items))) else place
    )
    ends = [*[NOTHING] * (len(items) - 1), closing]
    params = [_param(*parts) for parts in zip(written, commas, ends, strict=False)]
    slash = _slash(commas[-1], ends[-1]) if function.positional else None
    return cst.FunctionDef(
        name(function.name),
        _parameters(slash, *params),
        _suite(function.body, place),
        returns=annotation(node(function.result, None)),
        whitespace_after_def=SPACE,
        whitespace_after_name=NOTHING,
        whitespace_before_params=opening,
        whitespace_before_colon=NOTHING,
    )


@printed
def _parameters(slash: cst.ParamSlash | None, *params: cst.Param) -> cst.Parameters:
    if slash:
        return cst.Parameters(posonly_params=params, posonly_ind=slash)
    return cst.Parameters(params[:-1], params[-1]) if params and params[-1].star else cst.Parameters(params)


def _param(
    param: py.Expr, comma: cst.Comma | cst.MaybeSentinel, after: cst.BaseParenthesizableWhitespace
) -> cst.Param:
    type_, star = None, ""
    if isinstance(param, py.Labelled):
        type_ = annotation(node(param.value, None))
        param = param.label
    if isinstance(param, py.Prefixed):
        star = param.prefix
        param = param.value
    assert isinstance(param, py.Name | py.Variable)
    return _parameter(name(param.text), type_, comma=comma, star=star, whitespace_after_param=after)


def _import(statement: py.Import, place: Place) -> cst.ImportFrom:
    path = statement.module.lstrip(".")
    module: cst.Name | cst.Attribute | None = None
    for part in path.split(".") if path else ():
        module = name(part) if module is None else cst.Attribute(module, name(part))
    dots = [cst.Dot()] * (len(statement.module) - len(path))
    if place.holds(len(f"from {statement.module} import {', '.join(statement.names)}")):
        return cst.ImportFrom(module, [_alias(item, None) for item in statement.names], dots)
    aliases = [_alias(item, line_break(INDENT)) for item in statement.names[:-1]]
    aliases.append(_alias(statement.names[-1], NOTHING))
    opening, closing = cst.LeftParen(line_break(INDENT)), cst.RightParen(line_break(0))
    return cst.ImportFrom(module, aliases, dots, opening, closing)


@shared
def _alias(imported: str, after_comma: cst.BaseParenthesizableWhitespace | None) -> cst.ImportAlias:
    comma = cst.Comma(whitespace_after=after_comma) if after_comma else cst.MaybeSentinel.DEFAULT
    return cst.ImportAlias(cst.Name(imported), comma=comma)
