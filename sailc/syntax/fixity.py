"""Group a flat sequence of operands and operators by precedence and associativity."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Generic, NamedTuple, TypeVar

from sailc.diagnostics import Span, error
from sailc.limits import MAX_NESTING
from sailc.syntax.tree import Node

_N = TypeVar("_N", bound=Node)


class Side(Enum):
    """The value is what follows `infix` in a declaration."""

    NEITHER = ""
    LEFT = "l"
    RIGHT = "r"


class Fixity(NamedTuple):
    level: int
    side: Side


@dataclass(slots=True)
class Operator:
    """One use of an operator, with the fixity in force there."""

    span: Span
    symbol: str
    fixity: Fixity | None


def _all(level: int, side: Side, symbols: str) -> dict[str, Fixity]:
    return dict.fromkeys(symbols.split(), Fixity(level, side))


FIXED = (
    _all(4, Side.NEITHER, "< <= > >=")
    | _all(5, Side.NEITHER, "in")
    | _all(5, Side.RIGHT, "@ ::")
    | _all(6, Side.LEFT, "+ -")
    | _all(7, Side.LEFT, "*")
)
"""Declarations have no effect on these."""

PREDECLARED = (
    FIXED
    | _all(2, Side.RIGHT, "|")
    | _all(3, Side.RIGHT, "&")
    | _all(4, Side.NEITHER, "== !=")
    | _all(7, Side.LEFT, "/ %")
    | _all(8, Side.RIGHT, "^")
)

_PREFIX_LEVELS = {"-": 8, "*": 10}
"""A prefix operator takes in the infix operators of this level and above."""

SPELT_OUT = {
    "<<": "the library has no `<<`: write `sail_shiftleft(v, n)` for a bit vector, or `shl_int(a, n)`",
    ">>": "the library has no `>>`: write `sail_shiftright(v, n)` for a bit vector, "
    "`sail_arith_shiftright(v, n)` to keep its sign, or `shr_int(a, n)`",
    "/": "write `tdiv_int(a, b)` to round towards zero, or `fdiv_int(a, b)` to round down",
    "%": "write `tmod_int(a, b)` for the sign of `a`, or `fmod_int(a, b)` for that of `b`",
}
"""Other languages' operators that are functions in Sail's library."""

_LOOKALIKES = {
    **{
        symbol: f"{SPELT_OUT[symbol]}; "
        f"or add `infixl 5 {symbol}` and `overload operator {symbol} = {{{function}}}`"
        for symbol, function in (("<<", "sail_shiftleft"), (">>", "sail_shiftright"))
    },
    **{f"{symbol}=": f"write it out, as in `a = a {symbol} b`" for symbol in "+-*&|"},
    "&&": "did you mean `&`?",
    "||": "did you mean `|`?",
    ":=": "that is the assignment of Sail 1: write `=`",
    "=-": "did you mean `= -`?",
}

_CHAINS = ({"<", "<="}, {">", ">="})


class _Pending(NamedTuple):
    operator: Operator
    level: int
    side: Side | None
    """`None` for a prefix operator."""
    chained: bool = False


@dataclass(frozen=True)
class Grouping(Generic[_N]):
    """How to apply an operator to expressions, or to types."""

    prefix: Callable[[Span, str, _N], _N]
    infix: Callable[[Span, str, _N, _N], _N]

    def group(self, span: Span, *items: _N | Operator) -> _N:
        if len(items) > 2 * MAX_NESTING + 1:
            raise error(span, f"more than {MAX_NESTING:,} operators in a row")
        operands: list[_N] = []
        pending: list[_Pending] = []
        after_operand = False
        for item in items:
            if not isinstance(item, Operator):
                operands.append(item)
            elif after_operand:
                self._push_infix(item, operands, pending)
            else:
                pending.append(_Pending(item, _PREFIX_LEVELS[item.symbol], None))
            after_operand = not isinstance(item, Operator)
        while pending:
            self._apply(pending.pop(), operands)
        return operands[0]

    def _push_infix(self, operator: Operator, operands: list[_N], pending: list[_Pending]) -> None:
        if operator.fixity is None:
            raise error(
                operator.span,
                f"the operator `{operator.symbol}` has no fixity",
                _LOOKALIKES.get(operator.symbol)
                or f"declare one before its first use, as in `infixl 7 {operator.symbol}`",
            )
        level, side = operator.fixity
        while pending and pending[-1].level > level:
            self._apply(pending.pop(), operands)
        if pending and pending[-1].level == level and pending[-1].side is not None:
            before = pending[-1]
            if any({before.operator.symbol, operator.symbol} <= chain for chain in _CHAINS):
                # `a < b < c` is `a < b & b < c`.
                middle = operands[-1]
                self._apply(pending.pop(), operands)
                operands.append(middle)
                pending.append(_Pending(operator, level, side, chained=True))
                return
            if side is Side.LEFT and before.side is not Side.RIGHT:
                self._apply(pending.pop(), operands)
            elif side is Side.LEFT or before.side is not Side.RIGHT:
                raise error(
                    operator.span,
                    f"`{before.operator.symbol}` and `{operator.symbol}` do not associate",
                    "add parentheses to say which comes first",
                )
        pending.append(_Pending(operator, level, side))

    def _apply(self, pending: _Pending, operands: list[_N]) -> None:
        operator, right = pending.operator, operands.pop()
        if pending.side is None:
            operands.append(self.prefix(_cover(operator.span, right.span), operator.symbol, right))
            return
        left = operands.pop()
        result = self.infix(_cover(left.span, right.span), operator.symbol, left, right)
        if pending.chained:
            earlier = operands.pop()
            result = self.infix(_cover(earlier.span, right.span), "&", earlier, result)
        operands.append(result)


def _cover(first: Span, last: Span) -> Span:
    return Span(first.source, first.start, last.end)
