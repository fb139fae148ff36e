"""Say in the user's terms what the parser expected."""

import re

from sailc.diagnostics import SailError, Source, Span, error, unsupported
from sailc.syntax.lalr import END, UnexpectedToken
from sailc.syntax.lexer import KEYWORDS

_PHRASES = (
    ("a definition", {"function", "val"}),
    ("an expression", {"sizeof", "NAME"}),
    ("a pattern", {"_", "[|", "NAME"}),
    ("a type", {"inc", "TYPE_VARIABLE", "NAME"}),
)
"""What is starting, when all of these tokens would fit."""

_KINDS = {
    "NAME": "a name",
    "TYPE_VARIABLE": "a type variable",
    "NUMBER": "a number",
    "STRING": "a string",
    "OPERATOR": "an operator",
    "FILE": "a file name",
    "VARIABLE": "a variable",
    END: "the end of the file",
}
_CLOSERS = (";", ",", ")", "]", "|]", "}", "=", "=>", "->", "<->", "then", "do", "until", "catch", "{", "to")
"""After a complete phrase dozens of tokens may fit; one of these is what the user left out."""

_SAIL_1 = re.compile(
    r"""^[ \t]*(?: typedef\s+\w+ | \(\*[\s*] | val\s+(?:extern|forall)\s | function\s+(?:rec\s+\w|forall\s)
      | (?:register|let|val|function) \s*\(*\s* (?:bit\s*\[|vector\s*<|\[[|:])
      | (?:function|scattered\s+function) \s+ (?:unit|bool|int|nat|bit) \s+ (?:effect\s|\w+\s*\()
      | val\s [^:=\n]* -> [^:=\n]* \s effect\s | union\s+\w+\s+member\s | switch\s.*\{
      | [\w.\[\]]+ \s* := )""",
    re.VERBOSE | re.MULTILINE,
)


def explain(source: Source, fault: UnexpectedToken) -> SailError:
    kind, _, start, end = fault.token
    found = Span(source, start, end)
    expected = _describe(fault.expected)
    text = source.text[start:end].partition("\n")[0]
    shown = _KINDS[END] if kind == END else f"`{text[:40]}`"
    if kind in KEYWORDS and "NAME" in fault.expected and expected in ("a name", "a pattern"):
        shown = f"the keyword {shown}"
    if fault.previous and kind == END:
        found = Span(source, fault.previous[3], fault.previous[3])
    return error(found, f"expected {expected}, found {shown}")


def as_sail_1(span: Span) -> SailError | None:
    """The refusal to give, if the fault at this place comes from the syntax of Sail 1."""
    if not _SAIL_1.match(span.source.line(span.line)):
        return None
    return unsupported(
        span,
        "this is the syntax of Sail 1",
        "sailc reads Sail 0.18 to 0.20, where types follow names, as in `register PC : bits(64)`",
    )


def _describe(expected: frozenset[str]) -> str:
    phrase = next((phrase for phrase, signs in _PHRASES if signs <= expected), None)
    closers = [f"`{kind}`" for kind in _CLOSERS if kind in expected and (kind != "{" or not phrase)]
    if phrase:
        choices = [phrase, *closers]
    elif "OPERATOR" in expected and closers:
        choices = closers
    else:
        hidden = {"DOC", "ATTRIBUTE", "private", "operator"}
        choices = sorted(_KINDS.get(kind, f"`{kind}`") for kind in expected - hidden)
    *others, last = choices
    return f"{', '.join(others)} or {last}" if others else last
