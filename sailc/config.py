"""Read a configuration file: JSON with comments, which may be a template with `@PLACEHOLDERS@`.

The standard library's reader knows neither, and would round fractions and let a key be given twice.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from sailc.diagnostics import SailError, Source, Span, error
from sailc.limits import MAX_DATA_NESTING, MAX_DIGITS

__all__ = ["Placeholder", "fill", "merge", "parse_config"]


@dataclass(frozen=True)
class Placeholder:
    """An `@NAME@` that was never filled in. It is an error only where the spec reads it."""

    name: str


_PLACEHOLDER = re.compile(r"@(\w+)@")
_TOKEN = re.compile(
    rf"""(?>(?:[\s\ufeff]+ | //[^\n]* | /\*.*?\*/)*)
    (?: (?P<string>      "(?>(?:[^"\\\n]+|\\.)*)")
      | (?P<number>      -?[0-9]+ (?:\.[0-9]+)? (?:[eE][-+]?[0-9]{{1,4}})? (?![\w.]))
      | (?P<placeholder> {_PLACEHOLDER.pattern})
      | (?P<other>       [\w.]+ | /\* | . | \Z)
    )""",
    re.VERBOSE | re.DOTALL,
)
_CONSTANTS = {"true": True, "false": False, "null": None}
_UNCLOSED = {'"': "this string is never closed", "/*": "this comment is never closed"}


def parse_config(source: Source) -> dict[str, object]:
    """Whole numbers come as `int`, however they are written, and others as `Fraction`."""
    reader = _Reader(source)
    if reader.text != "{":
        raise reader.unexpected("`{`")
    config = reader.members(depth=1)
    if reader.text:
        raise reader.unexpected("the end of the file")
    return config


def fill(template: Source, values: Mapping[str, str]) -> Source:
    """A placeholder that has no value stays."""
    return replace(template, text=_PLACEHOLDER.sub(lambda it: values.get(it[1], it[0]), template.text))


def merge(base: Mapping[str, object], overrides: Mapping[str, object]) -> dict[str, object]:
    """Objects are merged key by key; any other value is replaced."""
    merged = dict(base)
    for key, new in overrides.items():
        old = merged.get(key)
        merged[key] = merge(old, new) if isinstance(old, dict) and isinstance(new, dict) else new
    return merged


class _Reader:
    """`kind`, `text` and `span` are those of the next token."""

    def __init__(self, source: Source) -> None:
        self.span = Span(source, 0, 0)
        self.advance()

    def advance(self) -> None:
        found = _TOKEN.match(self.span.source.text, self.span.end)
        assert found and found.lastgroup
        self.kind: str = found.lastgroup
        self.text: str = found[self.kind]
        self.span = Span(self.span.source, *found.span(self.kind))

    def unexpected(self, expected: str) -> SailError:
        found = f"`{self.text[:40]}`" if self.text else "the end of the file"
        message = _UNCLOSED.get(self.text, f"expected {expected}, found {found}")
        if re.match("0[xb]", self.text):
            return error(self.span, message, f'a bit vector is written as a string: "{self.text[:40]}"')
        return error(self.span, message)

    def value(self, depth: int) -> object:
        if depth > MAX_DATA_NESTING:
            raise error(self.span, f"nested more than {MAX_DATA_NESTING} levels deep")
        if self.text == "{":
            return self.members(depth + 1)
        if self.text == "[":
            return [self.value(depth + 1) for _ in self.items("]")]
        scalar = self.scalar()
        self.advance()
        return scalar

    def members(self, depth: int) -> dict[str, object]:
        members: dict[str, object] = {}
        for _ in self.items("}"):
            if self.kind != "string":
                raise self.unexpected("a key in double quotes, or `}`")
            if (key := self.string()) in members:
                raise error(self.span, f"the key `{key}` is given twice")
            self.advance()
            if self.text != ":":
                raise self.unexpected("`:`")
            self.advance()
            members[key] = self.value(depth)
        return members

    def items(self, closer: str) -> Iterator[None]:
        """Stops at each item between brackets, for the caller to read it. A last comma is allowed."""
        self.advance()
        while self.text != closer:
            yield
            if self.text == ",":
                self.advance()
            elif self.text != closer:
                raise self.unexpected(f"`,` or `{closer}`")
        self.advance()

    def scalar(self) -> object:
        if self.kind == "number":
            if len(self.text) > MAX_DIGITS:
                raise error(self.span, f"this number is longer than the limit of {MAX_DIGITS:,} digits")
            exact = Fraction(Decimal(self.text))  # `int` alone refuses more than 4,300 digits.
            return exact.numerator if exact.denominator == 1 else exact
        if self.kind in ("string", "placeholder"):
            found = _PLACEHOLDER.search(self.text)
            return Placeholder(found[1]) if found else self.string()
        if self.text not in _CONSTANTS:
            raise self.unexpected("a value")
        return _CONSTANTS[self.text]

    def string(self) -> str:
        try:
            text: str = json.loads(self.text, strict=False)
            text.encode()
        except (json.JSONDecodeError, UnicodeEncodeError):
            raise error(
                self.span, "this string has an invalid escape", r"a backslash is written `\\`"
            ) from None
        return text
