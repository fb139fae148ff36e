"""Sail's names as Python identifiers. Whatever goes in, what comes out is made of `[A-Za-z0-9_]`."""

from __future__ import annotations

import keyword
import re
from collections.abc import Container, Iterable
from functools import lru_cache

_WORDS = {
    "'": "prime",
    "?": "query",
    "#": "hash",
    "<": "lt",
    ">": "gt",
    "=": "eq",
    "!": "bang",
    "+": "plus",
    "-": "minus",
    "*": "star",
    "/": "slash",
    "%": "percent",
    "&": "and",
    "|": "or",
    "^": "caret",
    "~": "tilde",
    "@": "at",
    ":": "colon",
    ".": "dot",
}
_PLAIN = re.compile(r"[A-Za-z0-9_]+")
_PIECES = re.compile(r"[A-Za-z0-9_]+|[^ ()]")

# Spelt out, since `dir(builtins)` depends on the version of Python and the output must not.
_BUILTINS = """
    abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex
    delattr dict dir divmod enumerate eval exec exit filter float format frozenset getattr globals hasattr
    hash help hex id input int isinstance issubclass iter len list locals map max memoryview min next object
    oct open ord pow print property quit range repr reveal_locals reveal_type reversed round set setattr
    slice sorted staticmethod str sum super tuple type vars zip
    ArithmeticError AssertionError BaseException Ellipsis Exception NotImplemented StopIteration Warning
"""
BUILTINS = frozenset(_BUILTINS.split())


@lru_cache(maxsize=1 << 12)
def identifier(name: str) -> str:
    """`x'` is `x_prime`, `operator <_s` is `operator_lt_s`, and `None` is `None_`."""
    if not _PLAIN.fullmatch(name):
        pieces = [_WORDS.get(piece) or _piece(piece) for piece in _PIECES.findall(name)]
        name = "_".join(filter(None, pieces))
    # Python mangles a name with two underscores in front, and gives a meaning to some.
    name = re.sub(r"^__+", "_", name)
    if name in ("", "_") or name[0].isdigit():
        return f"x{name}"
    return f"{name}_" if keyword.iskeyword(name) else name


def _piece(piece: str) -> str:
    return piece.strip("_") if _PLAIN.fullmatch(piece) else f"x{ord(piece):x}"


def public(name: str) -> str:
    """For a field, a member or a module, where an underscore in front has a meaning."""
    spelt = identifier(name)
    return f"sail{spelt}" if spelt.startswith("_") else spelt


class Namer:
    """Hands out each name once."""

    def __init__(self, *reserved: Container[str]) -> None:
        self.taken: set[str] = set()
        self._reserved = reserved
        self._attempts: dict[str, int] = {}

    def is_free(self, name: str) -> bool:
        return name not in self.taken and not any(name in names for names in self._reserved)

    def fresh(self, wish: str) -> str:
        """The wish itself, or `wish_`, `wish_2`, `wish_3` and so on."""
        name = wish
        while not self.is_free(name):
            attempt = self._attempts[wish] = self._attempts.get(wish, 0) + 1
            name = f"{wish}_" if attempt == 1 else f"{wish.rstrip('_')}_{attempt}"
        self.taken.add(name)
        return name

    def numbered(self, wish: str) -> str:
        """For a variable, whose namesake may be another variable: that makes it `wish_2`, not `wish_`."""
        if wish in self.taken:
            self._attempts.setdefault(wish, 1)
        return self.fresh(wish)

    def each(self, names: Iterable[str]) -> list[str]:
        """For attributes. A name that needs no respelling has the first claim on itself."""
        wanted = list(enumerate(names))
        wanted.sort(key=lambda item: public(item[1]) != item[1] or not self.is_free(item[1]))
        return [name for _, name in sorted((index, self.fresh(public(name))) for index, name in wanted)]
