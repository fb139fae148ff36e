"""What else a text may be written as, by the rules of the ISA's dialect."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import fields, replace
from functools import cache

from sailrt.errors import Error
from sailrt.isa.assembly import tidy
from sailrt.manifest import Dialect, Manifest
from sailrt.manifest.dialect import Rules
from sailrt.manifest.schema import build
from sailrt.platforms import DIALECT, platform_folder

__all__ = ["Aliases", "dialect_of"]

_WORD = re.compile(r"(?<=[^\w.])\w+(?![\w.])")
_NUMBER = re.compile(r"0x[0-9a-f]+|0b[01]+|[1-9]\d*")
_NEEDLESS_SIGN = re.compile(r"(?<= )(?:\+(?=\d)|-(?=0\b))")
_MOST_STEPS = 6


def dialect_of(manifest: Manifest) -> Dialect:
    """The manifest's own, on top of its platform's."""
    own = manifest.assembly
    platform = own.platform or (manifest.platform or "").partition(".")[0]
    if not platform:
        return own
    base, changes = _platform_dialect(platform), {}
    for name in (each.name for each in fields(Dialect)):
        if (value := getattr(own, name)) != getattr(Dialect(), name):
            changes[name] = getattr(base, name) | value if isinstance(value, dict) else value
    return replace(base, **changes)


@cache
def _platform_dialect(platform: str) -> Dialect:
    file = platform_folder(platform) / DIALECT
    return build(Dialect, tomllib.loads(file.read_text(encoding="utf-8"))) if file.is_file() else Dialect()


class Aliases:
    def __init__(self, dialect: Dialect, word_bits: int, disassemble: Callable[[int], str]) -> None:
        self._negatives = range(1 << word_bits - 1, 1 << word_bits) if dialect.signed_words else range(0)
        self._numbered: dict[str, str] = {}
        self._namings: dict[int, dict[str, str]] = {}
        for prefix, registers in dialect.registers.items():
            for number, names in enumerate(map(str.split, registers)):
                self._numbered |= dict.fromkeys(names, f"{prefix}{number}")
                for rank, name in enumerate(names):
                    self._namings.setdefault(rank, {})[f"{prefix}{number}"] = name
        spellings: dict[str, tuple[str, ...] | str] = {}
        for quirk in dialect.quirks:
            with suppress(Error):
                spellings |= quirk.spellings if self.plain(disassemble(quirk.opcode)) == quirk.prints else {}
        self._aliases, self._sized = dialect.rules(dialect.aliases), dialect.rules(dialect.sized)
        self._spellings = dialect.rules(spellings)
        self._refused, self._reasons = dialect.rules(dict.fromkeys(dialect.refused, ())), dialect.refused
        self.mnemonics = self._aliases.keys()

    def plain(self, text: str) -> str:
        """As rules see it: in lower case, with numbers in decimal and registers by their numbers."""

        def word(found: re.Match[str]) -> str:
            if not _NUMBER.fullmatch(found[0]):
                return self._numbered.get(found[0], found[0])
            number = int(found[0], 0)
            is_negative = number in self._negatives and found.string[found.start() - 1] != "-"
            return str(number - self._negatives.stop * is_negative)

        return _NEEDLESS_SIGN.sub("", _WORD.sub(word, tidy(text).lower()))

    def namings(self, text: str) -> Iterator[str]:
        """The text; then with its numbered registers by their first names, their second, and so on."""
        yield text
        names: dict[str, str] = {}
        for naming in self._namings.values():
            names |= naming
            yield _renamed(text, names)

    def meanings(self, text: str, is_sized: bool) -> Iterator[str]:
        """The plain text, and then all that it stands for, the fewest steps first."""
        level, seen = [text], {text}
        tables = (self._sized, self._aliases) if is_sized else (self._aliases,)
        for _ in range(_MOST_STEPS):
            yield from level
            results = (new for old in level for rules in tables for new in self._results(rules, old) or ())
            level = [each for each in dict.fromkeys(results) if each not in seen]
            seen.update(level)

    def in_own_words(self, text: str) -> list[str] | None:
        """`None` if the spec has no quirk about this plain text."""
        return self._results(self._spellings, text)

    def refusal(self, text: str) -> str | None:
        rules = self._refused.get(text.partition(" ")[0], ())
        matching = (rule for rule in rules if rule.results(text) is not None)
        return next((self._reasons[rule.pattern] for rule in matching), None)

    def _results(self, rules: Rules, text: str) -> list[str] | None:
        answers = (rule.results(text) for rule in rules.get(text.partition(" ")[0], ()))
        found = [answer for answer in answers if answer is not None]
        return [result for results in found for result in results] if found else None


def _renamed(text: str, names: dict[str, str]) -> str:
    return _WORD.sub(lambda found: names.get(found[0], found[0]), text)
