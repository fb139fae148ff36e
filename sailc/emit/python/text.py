"""Literals and docstrings. All text from the spec reaches the output through here, never as a comment."""

from __future__ import annotations

import re
import textwrap

from sailc.emit.python import nodes as py

_SHORT_ESCAPES = {"\n": r"\n", "\t": r"\t", "\r": r"\r", "\\": r"\\", '"': r"\""}
# Fixed ranges, not `str.isprintable`, which changes with Python's version of Unicode.
_UNSAFE_IN_STRING = re.compile(r'[^ -~]|["\\]')
_UNSAFE_IN_DOCSTRING = re.compile(
    r'[^\n -~\xa1-\xac\xae-\u061b\u2010-\u2027\u2030-\u205e\u2070-\ud7ff]|\\|"(?="|\Z)'
)
_LONGEST_DECIMAL = 1 << 32


def _escape(found: re.Match[str]) -> str:
    return _SHORT_ESCAPES.get(found[0]) or _code_point(ord(found[0]))


def _code_point(code: int) -> str:
    return f"\\x{code:02x}" if code <= 0xFF else f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"


def string(value: str) -> py.String:
    return py.String(f'"{_UNSAFE_IN_STRING.sub(_escape, value)}"')


def docstring(text: str, indent: str) -> str:
    """The literal, with its later lines indented."""
    first, *rest = _UNSAFE_IN_DOCSTRING.sub(_escape, text).split("\n")
    lines = [first, *(f"{indent}{line}".rstrip() for line in rest), *([indent] if rest else [])]
    return '"""' + "\n".join(lines) + '"""'


def documentation(*paragraphs: str | None) -> py.Block:
    """A docstring of those paragraphs that are there; nothing if none is."""
    tidy = [_without_margin(paragraph) for paragraph in paragraphs if paragraph]
    text = "\n\n".join(filter(None, tidy))
    return [py.Docstring(text)] if text else []


def _without_margin(paragraph: str) -> str:
    first, *rest = [line.rstrip() for line in paragraph.expandtabs(4).strip().split("\n")]
    if all(line.lstrip().startswith("*") for line in rest):  # the stars down the side of a /*! comment
        rest = [line.lstrip()[1:] for line in rest]
        first = first.removeprefix("* ")
    return f"{first}\n{textwrap.dedent(chr(10).join(rest))}".strip()


def integer(value: int) -> py.Expr:
    """Large ones are in hex, which is easier to read and has no limit on its digits."""
    if value < 0:
        return py.prefixed("-", integer(-value))
    return py.Number(str(value)) if value < _LONGEST_DECIMAL else bits(value, None)


def bits(value: int, width: int | None) -> py.Expr:
    """A short field in binary, as a manual draws it; anything else in hex."""
    if width is not None and 1 < width < 8 and width != 4:
        return py.Number(f"0b{value:0{width}b}")
    return py.Number(str(value) if value < 2 else f"0x{value:X}")
