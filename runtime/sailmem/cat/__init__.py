"""herd's cat language, in which axiomatic models are written. See docs/cat.md."""

from sailmem.cat.cycles import Edge, Violation
from sailmem.cat.model import Cat, bundled_cats, load_cat

__all__ = ["Cat", "Edge", "Violation", "bundled_cats", "load_cat"]
