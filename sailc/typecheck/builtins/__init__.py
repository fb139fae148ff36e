"""The externs that the compiler provides, by the names that specs bind them to.

    val add_bits = pure {c: "add_bits", ocaml: "add_vec"} : ...

Each lowers to a few primitives or to an effect, so later passes see through it.
"""

from sailc.typecheck.builtins import numbers, requests, text, vectors
from sailc.typecheck.builtins.use import Builtin, Use

__all__ = ["BUILTINS", "Builtin", "Use"]

BUILTINS: dict[str, Builtin] = {**numbers.TABLE, **vectors.TABLE, **text.TABLE, **requests.TABLE}
