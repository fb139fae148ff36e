"""Bring assembly, as people write it, to the form that a spec's mapping reads (docs/manifest.md)."""

from __future__ import annotations

import re

from sailrt.errors import Error

__all__ = ["AssemblyError", "spellings", "tidy"]

_NEEDLESS_SPACE = re.compile(r"(?<=[(\[{#]) | (?=[)\]},!])|(?<=\d) (?=\()")
_DECIMAL = re.compile(r"(?<![\w.])(?:0|[1-9]\d*)(?![\w.])")


class AssemblyError(Error):
    """`text[start:end]` is at fault."""

    def __init__(self, reason: str, text: str, start: int, end: int) -> None:
        super().__init__(reason, text, start, end)
        self.reason, self.text, self.start, self.end = reason, text, start, end

    def __str__(self) -> str:
        return f"{self.reason}\n    {self.text}\n    {' ' * self.start}{'^' * max(1, self.end - self.start)}"


def tidy(text: str) -> str:
    mnemonic, _, operands = " ".join(text.replace(",", ", ").split()).partition(" ")
    return f"{mnemonic} {_NEEDLESS_SPACE.sub('', operands)}".rstrip()


def spellings(text: str) -> list[str]:
    """The ways in which a mapping might want this tidy text, the likeliest first."""
    lower = text.lower()
    hexadecimal = _DECIMAL.sub(lambda number: hex(int(number[0])), lower)
    return list(dict.fromkeys([lower, text, text.upper(), hexadecimal]))
