"""String literals, plain and multi-line. A string is bytes, and an escape is one of them."""

import re

from sailc.diagnostics import Source, Span, error
from sailrt.primitives.text import from_utf8, to_utf8

_BODY = re.compile(r'((?>(?:[^"\\]+|\\.)*))"', re.DOTALL)
_MULTILINE_OPENER = re.compile(r'"""[ \t]*\n')
_MULTILINE_CLOSER = re.compile(r'^([ \t]*)"""', re.MULTILINE)
_ESCAPE = re.compile(r"\\(?:\n[ \t]*|[0-9]{3}|x[0-9A-Fa-f]{2}|.)")
_ESCAPES = {"n": "\n", "t": "\t", "b": "\b", "r": "\r", "\\": "\\", '"': '"', "'": "'"}


def read_string(source: Source, start: int) -> tuple[str, int]:
    """The value and the end of the string literal that opens at `start`."""
    if opener := _MULTILINE_OPENER.match(source.text, start):
        return _read_multiline(Span(source, *opener.span()))
    body = _BODY.match(source.text, start + 1)
    if body is None:
        raise error(Span(source, start, start + 1), "this string is never closed", 'expected `"`')
    return _unescape(source, *body.span(1)), body.end()


def _read_multiline(opener: Span) -> tuple[str, int]:
    """Each line loses the indentation of the closing quotes."""
    source, start = opener.source, opener.end
    closer = _MULTILINE_CLOSER.search(source.text, start)
    if closer is None:
        raise error(opener, "this string is never closed", 'expected `"""` at the start of a line')
    margin = closer[1]
    lines = []
    for line in source.text[start : closer.start()].split("\n")[:-1]:
        end = start + len(line)
        if line.strip() and not line.startswith(margin):
            raise error(Span(source, start, end), 'expected this line to be indented like the closing `"""`')
        text = _unescape(source, start + len(margin), end + 1)
        # A line that ends in a backslash has lost its newline, and runs on.
        lines.append(text if line.startswith(margin) else "\n")
        start = end + 1
    return "".join(lines).removesuffix("\n"), closer.end()


def _unescape(source: Source, start: int, end: int) -> str:
    def character(escape: re.Match[str]) -> str:
        code = escape[0][1:]
        if code in _ESCAPES:
            return _ESCAPES[code]
        if code[0] == "\n":
            return ""
        if len(code) == 3 and (byte := int(code[1:], 16) if code[0] == "x" else int(code)) < 256:
            return from_utf8(bytes([byte]))
        raise error(
            Span(source, start + escape.start(), start + escape.end()),
            "unknown escape in a string",
            r"expected one of \n \t \r \b \\ \" \' \xFF \255",
        )

    return from_utf8(to_utf8(_ESCAPE.sub(character, source.text[start:end])))
