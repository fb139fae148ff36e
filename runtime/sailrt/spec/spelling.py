"""How Sail's names are written in Python, where generated code and its drivers must agree."""

from __future__ import annotations

import keyword
import re

__all__ = ["host_name"]

# A method of one of these names would hide a type from the signatures that follow it in `Host`.
_TYPES = frozenset({"Any", "Fraction", "Register", "bool", "int", "str", "tuple"})


def host_name(name: str) -> str:
    """The host's method for an extern: `lambda` is `lambda_`, `_f` is `sail_f`, `a.b` is `a_x2e_b`."""
    spelt = re.sub(r"[^A-Za-z0-9_]", lambda found: f"_x{ord(found[0]):x}_", name)
    if not spelt[:1].isalpha():
        return "sail" + spelt
    stem = spelt.rstrip("_")
    return spelt + "_" if keyword.iskeyword(stem) or stem in _TYPES else spelt
