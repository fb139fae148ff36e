"""Parse preprocessed tokens into definitions."""

from collections.abc import Iterator
from functools import cache
from itertools import chain

from sailc.diagnostics import Diagnostic, Source, Span
from sailc.syntax import mistakes, tree
from sailc.syntax.build import ACTIONS
from sailc.syntax.build.terms import Attribute
from sailc.syntax.lalr import END, Parser, Token, UnexpectedToken
from sailc.syntax.lexer import SOFT_KEYWORDS

_OPENERS = """
    bitfield default end enum function instantiation let mapping newtype outcome overload private register
    scattered struct type union val ATTRIBUTE
"""
DEFINITION_OPENERS = frozenset(_OPENERS.split())

_MAX_FAULTS_PER_FILE = 10


@cache
def _parser() -> Parser:
    # Only definitions keep their attributes and documentation; elsewhere these are passed over.
    fallbacks = {**dict.fromkeys(SOFT_KEYWORDS, "NAME"), "ATTRIBUTE": None, "DOC": None}
    return Parser("sail.lark", ["file", "attribute"], ACTIONS, fallbacks)


def parse_file(
    source: Source, tokens: Iterator[Token], faults: list[Diagnostic]
) -> tuple[tree.Definition, ...]:
    """The definitions of a file. A syntax error joins `faults`, and the search goes on for more."""
    remaining = tokens
    for _ in range(_MAX_FAULTS_PER_FILE):
        try:
            definitions: tuple[tree.Definition, ...] = _parser().parse("file", source, remaining)
            return definitions
        except UnexpectedToken as fault:
            _kind, _, start, end = fault.token
            if refusal := mistakes.as_sail_1(Span(source, start, end)):
                raise refusal from None
            faults += mistakes.explain(source, fault).diagnostics
        restart = next((token for token in tokens if _opens_definition(source, token)), None)
        if restart is None:
            break
        remaining = chain([restart], tokens)
    return ()


def _opens_definition(source: Source, token: Token) -> bool:
    kind, _, start, _ = token
    return kind in DEFINITION_OPENERS and kind != "let" and source.text[start - 1] == "\n"


def parse_attribute(source: Source, first: Token, rest: Iterator[Token]) -> Token:
    """Read `$[name data]` up to its closing bracket, as one token."""
    tokens, depth = [first], 1
    while depth and tokens[-1][0] != END:
        kind, value, start, end = next(rest)
        depth += (kind == "[") - (kind == "]")
        is_word = kind == value and kind.isidentifier() and kind not in ("true", "false")
        tokens.append(("NAME" if is_word else kind, value, start, end))
    try:
        attribute: Attribute = _parser().parse("attribute", source, [*tokens, (END, None, end, end)])
    except UnexpectedToken as fault:
        raise mistakes.explain(source, fault) from None
    return "ATTRIBUTE", attribute, first[2], end
