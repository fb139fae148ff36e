"""One call of an extern that the compiler itself provides."""

from collections.abc import Callable
from dataclasses import dataclass

from sailc.typecheck.builtins.contracts import Condition, Need
from sailrt import ir


@dataclass(frozen=True)
class Use:
    args: tuple[ir.Expr, ...]
    """Without effects, so they may be dropped or reordered; using one twice computes it twice."""
    result: ir.Type
    length: Callable[[int], ir.Expr]
    """The width or length of the argument at an index; -1 is the result."""
    host: Callable[[str, ir.Type, tuple[ir.Expr, ...]], ir.Expr]
    """Declares a host function by name and result type, and calls it."""
    location: ir.Location
    increasing: bool
    """Whether the spec's index 0 is the most significant bit, and the first element written."""
    is_at_least: Callable[[int, int], bool]
    """Whether the type of the argument at an index shows it to be no less than a bound."""


@dataclass(frozen=True)
class Builtin:
    arity: int
    """A lone `unit` counts as no argument."""
    lower: Callable[[Use], ir.Expr]
    needs: Need | None = None
    gives: Condition | None = None
    any_vector: bool = False
    """It takes plain vectors as they are. To any other extern a `vector(n, bit)` is a bit vector."""
