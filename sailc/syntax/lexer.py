"""Cut Sail text into tokens."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from inspect import cleandoc
from typing import NamedTuple

from sailc.diagnostics import Source, Span, error
from sailc.limits import MAX_DIGITS, MAX_WIDTH
from sailc.syntax.lalr import END, Token
from sailc.syntax.strings import read_string
from sailc.syntax.tree import BitString

_KEYWORDS = """
    _ and as assert bitfield by catch clause constraint dec default do else end enum exit false forall
    foreach function if in inc let mapping match newtype operator overload pure ref register repeat return
    scattered sizeof struct termination_measure then throw true try type undefined union until val var while
    with Bool Int Order Type
"""
_SOFT_KEYWORDS = """
    backwards cast configuration constant downto effect forwards from impl impure instantiation monadic
    mutual outcome private to when Nat
"""
SOFT_KEYWORDS = frozenset(_SOFT_KEYWORDS.split())
"""Words that some version of Sail leaves free. They are names wherever the keyword would not fit."""
KEYWORDS = frozenset(_KEYWORDS.split()) | SOFT_KEYWORDS

_PUNCTUATION = frozenset(["=", ":", ".", "..", "->", "<->", "=>", "-", "*", "|", "^", "@", "::"])
_ENDS_OPERAND = frozenset(
    ["NAME", "TYPE_VARIABLE", "NUMBER", "BITS", "REAL", "STRING", "CONFIG", "MAGIC", ")", "]", "}", "|]"]
)

_WORD = r"[A-Za-z_?][A-Za-z0-9_?'\#]*"
_OPERATOR = r"(?:(?!//|/\*)[-!%&*+./:<=>@^|])+(?:_[A-Za-z0-9]+)?"
# An atomic group, since `*+` matches wrongly in early releases of Python 3.11.
_TOKEN = re.compile(
    rf"""(?>(?:[\s\ufeff]+ | //(?!/(?!/))[^\n]*)*)
    (?: (?P<fixity>     infix(?P<side>[lr]?) [ \t]+ (?P<level>[0-9]+) [ \t]+ (?P<symbol>{_OPERATOR}))
      | (?P<word>       {_WORD} | ~)
      | (?P<bracket>    \[\| | \|\] | \{{\| | \|\}} | [][(){{}},;])
      | (?P<number>     [0-9]\w*(?:\.[0-9]+)? | -(?!2\s*\^)[0-9]+(?:\.[0-9]+)?(?!\w))
      | (?P<variable>   '{_WORD})
      | (?P<string>     ")
      | (?P<comment>    /\*)
      | (?P<doc>        ///[^\n]* (?:\n[ \t]*///[^\n]*)*)
      | (?P<operator>   {_OPERATOR})
      | (?P<attribute>  \$\[{_WORD})
      | (?P<directive>  \${_WORD})
      | (?P<end>        \Z)
      | (?P<other>      .)
    )""",
    re.VERBOSE,
)
_CONFIG_PATH = re.compile(rf"\s+({_WORD}(?:\s*\.\s*{_WORD})*)")
_COMMENT_MARK = re.compile(r"/\*|\*/")
_ARGUMENT = re.compile(r'[ \t]*((?:"[^"\n]*"|(?!//|/\*)[^\n])*)')
_BRACE = re.compile(r'"(?>(?:[^"\\]|\\.)*)"|[{}]')


class DirectiveLine(NamedTuple):
    name: str
    argument: str
    argument_start: int


def tokenise(source: Source) -> Iterator[Token]:
    text, position, kind = source.text, 0, ""
    value: object
    while found := _TOKEN.match(text, position):
        group = found.lastgroup or ""
        start, position = found.span(group)
        value = lexeme = text[start:position]
        if group == "word":
            kind = lexeme if lexeme in KEYWORDS else "NAME"
            if lexeme in _SPECIAL_WORDS:
                kind, value, position = _special_word(Span(source, start, position), lexeme)
        elif group == "bracket":
            kind = lexeme
        elif group == "operator":
            if lexeme == "*/":
                raise error(Span(source, start, position), "`*/` closes a comment that was never opened")
            kind = lexeme if lexeme in _PUNCTUATION else "OPERATOR"
        elif group == "number":
            if lexeme[0] == "-" and kind in _ENDS_OPERAND:
                kind, value, position = "-", "-", start + 1
            else:
                kind, value = _number(Span(source, start, position), lexeme)
        elif group == "variable":
            kind = "TYPE_VARIABLE"
        elif group == "string":
            kind, (value, position) = "STRING", read_string(source, start)
        elif group == "comment":
            position = skip_comment(source, start)
            if text.startswith("/*!", start):
                yield "DOC", _tidy(text[start + 3 : position - 2], r"\*(?!\S)"), start, position
            continue
        elif group == "doc":
            yield "DOC", _tidy("\n" + lexeme, "///"), start, position
            continue
        elif group == "fixity":
            kind, value = "FIXITY", found.group("side", "level", "symbol")
        elif group == "attribute":
            kind, value = "ATTRIBUTE_START", lexeme[2:]
        elif group == "directive":
            kind, (value, position) = "DIRECTIVE", _directive(Span(source, start, position), lexeme[1:])
        elif group == "end":
            break
        else:
            raise error(Span(source, start, position), f"unexpected character {describe_character(lexeme)}")
        yield kind, value, start, position
    yield END, None, len(text), len(text)


def describe_character(char: str) -> str:
    name = unicodedata.name(char, "")
    return f"`{char}`" if char.isascii() and char.isprintable() else f"U+{ord(char):04X} {name}".rstrip()


_SPECIAL_WORDS = frozenset(["bitzero", "bitone", "config", "__FILE__", "__LINE__"])


def _special_word(span: Span, word: str) -> tuple[str, object, int]:
    if word == "config":
        # Older specs use `config` as a name, but then no other name can follow it.
        path = _CONFIG_PATH.match(span.source.text, span.end)
        if path is None or path[1] in KEYWORDS:
            return "NAME", word, span.end
        return "CONFIG", tuple(key.strip() for key in path[1].split(".")), path.end()
    if word == "__FILE__":
        return "MAGIC", span.source.name, span.end
    if word == "__LINE__":
        return "MAGIC", span.line, span.end
    return "BITS", BitString(int(word == "bitone"), 1), span.end


def _number(span: Span, lexeme: str) -> tuple[str, object]:
    if re.fullmatch(r"0x[0-9A-Fa-f_]+|0b[01_]+", lexeme):
        digits = lexeme[2:].replace("_", "")
        digit_width = 4 if lexeme[1] == "x" else 1
        if len(digits) * digit_width > MAX_WIDTH:
            raise error(span, f"this literal is wider than the limit of {MAX_WIDTH:,} bits")
        return "BITS", BitString(int(digits or "0", 1 << digit_width), len(digits) * digit_width)
    if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", lexeme):
        raise error(span, "malformed number", "numbers are written like `42`, `1.5`, `0x2A` or `0b1010`")
    if len(lexeme) > MAX_DIGITS:
        raise error(span, f"this number is longer than the limit of {MAX_DIGITS:,} digits")
    exact = Decimal(lexeme)  # `int` alone refuses more than 4,300 digits.
    return ("REAL", Fraction(exact)) if "." in lexeme else ("NUMBER", int(exact))


def skip_comment(source: Source, start: int) -> int:
    """The end of the block comment that opens at `start`. Comments nest."""
    depth = 0
    for mark in _COMMENT_MARK.finditer(source.text, start):
        depth += 1 if mark[0] == "/*" else -1
        if depth == 0:
            return mark.end()
    raise error(Span(source, start, start + 2), "this comment is never closed", "expected `*/`")


def _tidy(doc: str, margin: str) -> str:
    return cleandoc(re.sub(rf"\n[ \t]*{margin}", "\n", doc)).strip()


def _directive(span: Span, name: str) -> tuple[DirectiveLine, int]:
    text = span.source.text
    line = _ARGUMENT.match(text, span.end)
    assert line
    start, end = line.span(1)
    if text.startswith("{", start):  # Structured arguments may run over several lines.
        depth = 0
        for brace in _BRACE.finditer(text, start):
            depth += (brace[0] == "{") - (brace[0] == "}")
            if depth == 0:
                end = max(end, brace.end())
                break
    argument = text[start:end].rstrip()
    return DirectiveLine(name, argument, start), start + len(argument) if argument else span.end
