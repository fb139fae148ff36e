"""Say in the user's terms what the parser expected, and what the likely cause is."""

import re
from collections.abc import Iterator

from sailc.diagnostics import SailError, Source, Span, error, unsupported
from sailc.syntax.lalr import END, UnexpectedToken
from sailc.syntax.lexer import KEYWORDS
from sailrt.errors import suggestions

_PHRASES = (
    ("a definition", {"function", "val"}),
    ("an expression", {"sizeof", "NAME"}),
    ("a pattern", {"_", "[|", "NAME"}),
    ("a type", {"inc", "TYPE_VARIABLE", "NAME"}),
    ("a name", {"operator", "NAME"}),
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
    "MODULE_START": "a module",
    END: "the end of the file",
}
_CLOSERS = (";", ",", ")", "]", "|]", "}", "=", "=>", "->", "<->", "then", "do", "until", "catch", "{", "to")
"""After a complete phrase dozens of tokens may fit; one of these is what the user left out."""

_HABITS = {
    ("", "!"): "negation is a function: `not_bool(x)`",
    (";", "else"): "remove the `;` before `else`",
    ("~", ""): "the complement is a function: `not_vec(x)`",
    ("{", "}"): "a block that does nothing is written `()`",
}
"""Notes for what other languages allow, by the text before and the text found. An empty one is any."""

_LOOP = "a counting loop is written `foreach (i from 0 to 7) { ... }`, and includes both ends"
_LOOP_HEAD = re.compile(r"\b(?:for\b\s*(?:\([^()]*(?:\([^()]*\)[^()]*)*)?|foreach\b\s*(?:\(\s*\w+\s*)?)$")
"""The text from a loop's first word to a fault within its head."""

_NO_OPERANDS = ("if", "match", "try", "let", "var", "return", "throw")
_OPERATORS = ("OPERATOR", "-", "*", "|", "^", "@", "::")

_SAIL_1 = re.compile(
    r"""^[ \t]*(?: (?:scattered\s+)? typedef\s+\w+ | \(\*[\s*] | val\s+(?:extern|forall)\s
      | function\s+(?:rec\s+\w|forall\s)
      | (?:register|let|val|function) \s*\(*\s* (?:bit\s*\[|vector\s*<|\[[|:])
      | (?:function|scattered\s+function) \s+ (?:unit|bool|int|nat|bit) \s+ (?:effect\s|\w+\s*\()
      | val\s [^:=\n]* -> [^:=\n]* \s effect\s | union\s+\w+\s+member\s | switch\s.*\{
      | [^/"]* (?: \s:=\s | \(\s*bit\s*\[ | \[:[^]]*:\] ) )""",
    re.VERBOSE,
)
_LONGEST_LINE_STUDIED = 200


def explain(source: Source, fault: UnexpectedToken) -> SailError:
    kind, _, start, end = fault.token
    found = Span(source, start, end)
    expected = _describe(fault.expected)
    text = source.text[start:end].partition("\n")[0]
    shown = _KINDS[END] if kind == END else f"`{text[:40]}`"
    if kind in KEYWORDS and expected.startswith(("a name", "a pattern")):
        shown = f"the keyword {shown}"
    if fault.previous and kind == END:
        found = Span(source, fault.previous[3], fault.previous[3])
    return error(found, f"expected {expected}, found {shown}", *_notes(found, text, fault))


def _notes(found: Span, text: str, fault: UnexpectedToken) -> Iterator[str]:
    kind, source = fault.token[0], found.source
    before = fault.previous[0] if fault.previous else ""
    previous_text = source.text[fault.previous[2] : fault.previous[3]] if fault.previous else ""
    previous_line = source.position(fault.previous[3])[0] if fault.previous else found.line
    separator = next((mark for mark in ";," if mark in fault.expected), None)
    at_margin = source.position(found.start)[1] == 1
    if _LOOP_HEAD.search(source.text, max(0, found.start - _LONGEST_LINE_STUDIED), found.start):
        yield _LOOP
    elif habit := _HABITS.get((before, text)) or _HABITS.get(("", text)) or _HABITS.get((previous_text, "")):
        yield habit
    elif kind in _NO_OPERANDS and before in _OPERATORS:
        yield f"as an operand, `{text} ...` needs parentheses around it"
    elif "with" in fault.expected and ";" not in fault.expected and kind in (";", "}"):
        yield "as an operand, a block needs parentheses around it: `({ ... })`"
    elif kind == "OPERATOR" and text[0] in fault.expected:
        yield f"`{text}` is read as one operator: put a space after `{text[0]}`"
    elif fault.open_bracket is not None and (kind == END or (at_margin and kind in KEYWORDS)):
        line, column = source.position(fault.open_bracket)
        yield f"the `{source.text[fault.open_bracket]}` at line {line}, column {column} is still open"
    elif kind == "NAME" and (near := suggestions(text, filter(str.isalpha, fault.expected))):
        yield from near
    elif separator and previous_line < found.line:
        yield f"perhaps a `{separator}` is missing at the end of line {previous_line}"


def as_sail_1(span: Span) -> SailError | None:
    """The refusal to give, if the fault at this place comes from the syntax of Sail 1."""
    if not _SAIL_1.match(span.source.line(span.line)[:_LONGEST_LINE_STUDIED]):
        return None
    return unsupported(
        span,
        "this is the syntax of Sail 1",
        "sailc reads Sail 0.18 to 0.20, where types follow names, as in `register PC : bits(64)`",
    )


def _describe(expected: frozenset[str]) -> str:
    phrase = next((phrase for phrase, signs in _PHRASES if signs <= expected), None)
    closers = [kind for kind in _CLOSERS if kind in expected and (kind != "{" or not phrase)]
    if len(closers) > 1 and "OPERATOR" in expected and "=" in closers:
        closers.remove("=")  # Any expression might go on as an assignment.
    if phrase:
        choices = [phrase, *(f"`{kind}`" for kind in closers if phrase != "a definition")]
    elif closers and ("OPERATOR" in expected or "@" in expected or {";", "with"} <= expected):
        choices = [f"`{kind}`" for kind in closers]
    else:
        hidden = {"DOC", "ATTRIBUTE", "private", "__test"}
        choices = sorted(_KINDS.get(kind, f"`{kind}`") for kind in expected - hidden)
    *others, last = choices
    return f"{', '.join(others)} or {last}" if others else last
