"""How built-in externs are written down, and the IR that they have in common."""

from collections.abc import Callable
from dataclasses import replace
from typing import Concatenate, TypeAlias, TypedDict, Unpack

from sailc.typecheck.builtins.contracts import Condition, Need
from sailc.typecheck.builtins.use import Builtin, Use
from sailrt import ir

Lowering: TypeAlias = Callable[Concatenate[Use, ...], ir.Expr]

_NEVER_NEGATIVE = frozenset({"absolute", "and_", "emod", "extract", "pow2", "wrap"})


class _Traits(TypedDict, total=False):
    needs: Need
    gives: Condition
    any_vector: bool


class Table(dict[str, Builtin]):
    def define(self, *names: str, **traits: Unpack[_Traits]) -> Callable[[Lowering], Lowering]:
        """Registers a function of the `Use` and then of each argument, under all its spellings."""

        def register(lower: Lowering) -> Lowering:
            arity = lower.__code__.co_argcount - 1
            self._add(names, Builtin(arity, lambda use: lower(use, *use.args), **traits))
            return lower

        return register

    def alias(
        self, primitive: str, arity: int, *names: str, least: int | None = None, **traits: Unpack[_Traits]
    ) -> None:
        """Registers externs that are one primitive on the same arguments.

        With `least`, the primitive may fail if its last argument is below that.
        """

        def lower(use: Use) -> ir.Expr:
            is_safe = least is None or use.is_at_least(arity - 1, least)
            return ir.Primitive(use.result, primitive, use.args, None if is_safe else use.location)

        self._add(names, Builtin(arity, lower, **traits))

    def _add(self, names: tuple[str, ...], builtin: Builtin) -> None:
        self.update(dict.fromkeys(names, builtin))


def apply(result: ir.Type, primitive: str, *args: ir.Expr) -> ir.Expr:
    return ir.Primitive(result, primitive, args)


def integer(value: int) -> ir.Expr:
    return ir.Literal(ir.INT, value)


def retyped(value: ir.Expr, result: ir.Type) -> ir.Expr:
    """The same number as another kind of integer. A variable is its own identity, and keeps its type."""
    return replace(value, type=result) if isinstance(value, ir.Literal | ir.Primitive) else value


def magnitude(amount: ir.Expr) -> ir.Expr:
    """A shift or an offset that no type keeps from being negative. Sail's C runtime ignores its sign."""
    match amount:
        case ir.Literal(value=int(value)):
            return integer(abs(value))
        case ir.Expr(type=ir.BitsType()):
            return amount
        case ir.Primitive(name=name) if name in _NEVER_NEGATIVE:
            return amount
    return apply(ir.INT, "absolute", amount)
