"""lark's trees of a test's functions.

A suite repeats a few signatures and statements, so the grammar first takes each as one token, a *piece*. Each
distinct piece is then parsed once, with lines that count from its own first.
"""

from __future__ import annotations

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeAlias

from lark import Lark, UnexpectedCharacters, UnexpectedToken

from sailmem.core.errors import LitmusError, Unsupported

Node: TypeAlias = Any
"""A `Tree`, or a `Token`, which is a `str`."""

_LACKING = {"[": "arrays", "#": "the preprocessor", '"': "strings", "'": "characters"}
_WANTED = {
    "SIGNATURE": "a thread, such as `P0 (int* x) { ... }`",
    "STATEMENT": "a statement that ends with `;`",
    "NUMBER": "a value",
    "SEMICOLON": "`;`",
    "TYPE": "a type or a name",
    "RPAR": "`)`",
    "LPAR": "`(`",
    "COLON": "`:`",
    "WHILE": "`while`",
    "NAME": "a name",
}
"""What to ask for, by the first of these terminals that could have come."""


@cache
def _grammar() -> Lark:
    text = Path(__file__).with_name("threads.lark").read_text("utf-8")
    return Lark(text, parser="lalr", start=["functions", "signature", "statement"])


@cache
def types() -> re.Pattern[str]:
    """The words of one type, such as `volatile unsigned int`."""
    word = _grammar().get_terminal("TYPE").pattern.to_regexp()
    return re.compile(rf"\b{word}(?:\s+{word})*")


def functions(text: str, file: str) -> list[Node]:
    try:
        return list(_grammar().parse(text, "functions").children)
    except (UnexpectedCharacters, UnexpectedToken) as error:
        raise _mistake(error, text, file, 0) from None


def piece(token: Node, file: str) -> Node:
    try:
        return _piece(str(token), token.type.lower())
    except (UnexpectedCharacters, UnexpectedToken) as error:
        raise _mistake(error, token, file, token.line - 1) from None


@lru_cache(1 << 12)
def _piece(text: str, start: str) -> Node:
    return _grammar().parse(text, start)


def _mistake(error: UnexpectedCharacters | UnexpectedToken, text: str, file: str, offset: int) -> LitmusError:
    is_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    found = "" if is_end else next(iter(re.findall(r"\w{1,40}|\S", text[error.pos_in_stream :])), "")
    if feature := _LACKING.get(found):
        return Unsupported(file, error.line + offset, feature, f"it has `{found}`")
    expected = error.accepts or error.expected if isinstance(error, UnexpectedToken) else error.allowed
    wanted = next((phrase for name, phrase in _WANTED.items() if name in (expected or ())), "something else")
    return LitmusError(file, error.line + offset, f"expected {wanted}" + f", and not {found!r}" * bool(found))
