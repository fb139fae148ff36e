"""Parse a `.sail_project` file. Its expressions become functions of the project's variables."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple, TypeAlias

from sailc.diagnostics import Source, Span, error
from sailc.syntax import mistakes
from sailc.syntax.lalr import END, Parser, Token, UnexpectedToken
from sailc.syntax.lexer import describe_character, skip_comment
from sailc.syntax.strings import read_string
from sailrt.errors import suggestions


@dataclass(frozen=True)
class Only:
    """`only(m)`: a module without those inside it."""

    module: str


Value: TypeAlias = "bool | str | Only | list[Value]"
Variables: TypeAlias = Mapping[str, Value]


class Expression(NamedTuple):
    span: Span
    evaluate: Callable[[Variables], Value]


class Variable(NamedTuple):
    span: Span
    name: str
    default: Expression


class Clause(NamedTuple):
    span: Span
    keyword: str
    values: tuple[Expression, ...]


class Declaration(NamedTuple):
    """A module, as written."""

    span: Span
    name: str
    entries: tuple[Clause | Declaration, ...]


def parse_project(source: Source, start: int, end: int) -> list[Variable | Declaration]:
    try:
        items = _parser().parse("project", source, _tokenise(source, start, end))
    except UnexpectedToken as fault:
        raise mistakes.explain(source, fault) from None
    return [item for item in items if item]


_KEYWORDS = r"(?:__test|after|before|directory|else|files|if|requires|then|variable|true|false)\b"
_TOKEN = re.compile(
    rf"""(?>(?:\s+ | //[^\n]*)*)
    (?: (?P<FILE>         [\w-]*(?:\.[\w-]+)+ | \.\.?)
      | (?P<literal>      {_KEYWORDS} | [=!]= | [][(){{}},;=] | /(?!\*))
      | (?P<MODULE_START> \w+\s*\{{)
      | (?P<NAME>         \w[\w-]*)
      | (?P<VARIABLE>     \$\w+)
      | (?P<STRING>       ")
      | (?P<comment>      /\*)
      | (?P<other>        .)
    )""",
    re.VERBOSE,
)


def _tokenise(source: Source, position: int, end: int) -> Iterator[Token]:
    while found := _TOKEN.match(source.text, position, end):
        kind = found.lastgroup or ""
        start, position = found.span(kind)
        text = found[kind]
        match kind:
            case "comment":
                position = skip_comment(source, start)
            case "STRING":
                text, position = read_string(source, start)
                yield kind, text, start, position
            case "literal":
                yield text, {"true": True, "false": False}.get(text, text), start, position
            case "other":
                raise error(Span(source, start, position), f"unexpected character {describe_character(text)}")
            case _:
                yield kind, text.strip("${ \t\n"), start, position
    yield END, None, end, end


def _module(span: Span, name: str, *entries: Clause | Declaration) -> Declaration:
    return Declaration(span._replace(end=span.start + len(name)), name, entries)


def _reference(span: Span, name: str) -> Expression:
    def evaluate(variables: Variables) -> Value:
        if name not in variables:
            raise error(span, f"unknown variable `{name}`", *suggestions(name, variables))
        return variables[name]

    return Expression(span, evaluate)


def _conditional(span: Span, condition: Expression, then: Expression, otherwise: Expression) -> Expression:
    def evaluate(variables: Variables) -> Value:
        holds = condition.evaluate(variables)
        if not isinstance(holds, bool):
            raise error(condition.span, f"expected `true` or `false`, found `{holds}`")
        return (then if holds else otherwise).evaluate(variables)

    return Expression(span, evaluate)


def _equal(span: Span, left: Expression, right: Expression) -> Expression:
    def evaluate(variables: Variables) -> Value:
        first, second = left.evaluate(variables), right.evaluate(variables)
        if type(first) is not type(second):
            raise error(span, "expected two strings or two booleans to compare")
        return first == second

    return Expression(span, evaluate)


def _unequal(span: Span, left: Expression, right: Expression) -> Expression:
    return Expression(span, lambda variables: not _equal(span, left, right).evaluate(variables))


def text_of(expression: Expression, variables: Variables) -> str:
    value = expression.evaluate(variables)
    if not isinstance(value, str):
        raise error(expression.span, "expected a name or a string")
    return value


def _join(span: Span, folder: Expression, rest: Expression) -> Expression:
    return Expression(span, lambda variables: f"{text_of(folder, variables)}/{text_of(rest, variables)}")


def _call(span: Span, function: str, argument: Expression) -> Expression:
    def evaluate(variables: Variables) -> Value:
        text = text_of(argument, variables)
        if function == "error":
            raise error(span, text)
        return Only(text) if function == "only" else text

    if function not in ("only", "tree", "error"):
        raise error(span, f"unknown function `{function}`", "expected `only`, `tree` or `error`")
    return Expression(span, evaluate)


def _sequence(span: Span, items: tuple[Expression, ...] | None) -> Expression:
    return Expression(span, lambda variables: [item.evaluate(variables) for item in items or ()])


@cache
def _parser() -> Parser:
    actions: dict[str, Callable[..., object]] = {
        "variable": Variable,
        "test": lambda *_: None,
        "module": _module,
        "clause": Clause,
        "conditional": _conditional,
        "equal": _equal,
        "unequal": _unequal,
        "join": _join,
        "constant": lambda span, value: Expression(span, lambda _: value),
        "reference": _reference,
        "call": _call,
        "sequence": _sequence,
    }
    return Parser("project.lark", ["project"], actions, fallbacks={})
