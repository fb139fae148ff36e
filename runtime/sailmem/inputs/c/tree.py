"""The threads of a C test. Expressions are pure, and each access of memory is a statement.

    if (atomic_load(x) + 1 > r) *y = 1;
is
    Load("$1", Location("x"), "sc")
    If(Binary(">", Binary("+", Local("$1"), 1), Local("r")), (Store(Location("y"), 1, "na"),), ())

A number is a 32-bit `int`, which wraps. As in herd7, a local belongs to its whole thread and starts as 0,
and the form of an access gives its order, whatever the pointer's type. A temporary's name starts with `$`.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from sailmem.core.litmus import Test

Order: TypeAlias = Literal["na", "rlx", "con", "acq", "rel", "acq_rel", "sc"]
"""`na` is that of a plain access."""


@dataclass(frozen=True, slots=True)
class Local:
    name: str


@dataclass(frozen=True, slots=True)
class Location:
    """The address of a shared location."""

    name: str


@dataclass(frozen=True, slots=True)
class Binary:
    operator: str
    """One of `OPERATORS`. Those of one operand, `&&`, `||` and `?:` are written with these and with `If`."""
    left: Expression
    right: Expression


Value: TypeAlias = int | Location
Expression: TypeAlias = int | Location | Local | Binary


@dataclass(frozen=True, slots=True)
class Assign:
    target: str
    value: Expression
    line: int


@dataclass(frozen=True, slots=True)
class Load:
    target: str
    address: Expression
    order: Order
    line: int


@dataclass(frozen=True, slots=True)
class Store:
    address: Expression
    value: Expression
    order: Order
    line: int


@dataclass(frozen=True, slots=True)
class Update:
    """An exchange or a fetch-and-operate. `target` gets the old value, and no operand mentions it."""

    target: str
    address: Expression
    operator: str | None
    """`None` for an exchange."""
    operand: Expression
    order: Order
    line: int

    @property
    def value(self) -> Expression:
        """What it writes, once `target` is set."""
        return Binary(self.operator, Local(self.target), self.operand) if self.operator else self.operand


@dataclass(frozen=True, slots=True)
class CompareExchange:
    """An update if it finds `expected`, and else a load. A weak one may be a load whatever it finds.

    `target` gets the old value, and `succeeded` 1 or 0; no operand mentions them. C passes the expected value
    by its address: the plain accesses to that are statements of their own, before and after.
    """

    target: str
    succeeded: str
    address: Expression
    expected: Expression
    desired: Expression
    order: Order
    failure_order: Order
    is_weak: bool
    line: int


@dataclass(frozen=True, slots=True)
class Fence:
    order: Order
    line: int


@dataclass(frozen=True, slots=True)
class If:
    condition: Expression
    then: Block
    otherwise: Block
    line: int


@dataclass(frozen=True, slots=True)
class Unsequenced:
    """The accesses of several operands, as in `*x + *y`. Program order relates none of one to another's."""

    parts: tuple[Block, ...]
    line: int


@dataclass(frozen=True, slots=True)
class While:
    """`loops.unrolled` leaves none."""

    prelude: Block
    """The accesses of the condition, which run before each test of it."""
    condition: Expression
    body: Block
    line: int


@dataclass(frozen=True, slots=True)
class Cut:
    """Where `loops.unrolled` gave up. The thread goes no further, and its execution has no final state."""

    line: int


Statement: TypeAlias = (
    Assign | Load | Store | Update | CompareExchange | Fence | If | Unsequenced | While | Cut
)
Block: TypeAlias = tuple[Statement, ...]


@dataclass(frozen=True)
class CTest(Test):
    """Its `threads` hold the lines of each function, as they are written."""

    bodies: tuple[Block, ...]
    """Of each thread. Those of its locals that the initial state sets are assigned first."""
    memory: Mapping[str, Value]
    """The first value of each location, in alphabetical order."""
    bits: Mapping[str, int] = field(default_factory=dict)
    """The width of each location's type, by the first parameter that names it. Only a compiler cares."""


class Undefined(Exception):
    """An operation to which C gives no meaning, or we none. Its text follows the name of the thread."""


def _quotient(left: int, right: int) -> int:
    if right == 0:
        raise Undefined("divides by zero")
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def _distance(bits: int) -> int:
    if not 0 <= bits < 32:
        raise Undefined(f"shifts by {bits} bits")
    return bits


OPERATORS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "%": lambda left, right: left - right * _quotient(left, right),
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": lambda left, right: left << _distance(right),
    ">>": lambda left, right: left >> _distance(right),
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def wrapped(number: int) -> int:
    return (number + (1 << 31)) % (1 << 32) - (1 << 31)


def operate(symbol: str, left: Value, right: Value) -> Value:
    if isinstance(left, int) and isinstance(right, int):
        return wrapped(OPERATORS[symbol](left, right))
    if symbol in ("==", "!="):
        return int((left == right) == (symbol == "=="))
    # What a false dependency does with an address.
    if symbol in ("^", "-") and left == right:
        return 0
    if symbol in ("&", "*") and 0 in (left, right):
        return 0
    if symbol in ("+", "-", "|", "^") and right == 0:
        return left
    if symbol in ("+", "|", "^") and left == 0:
        return right
    raise Undefined(f"applies `{symbol}` to an address, and there are no arrays")


def evaluate(expression: Expression, locals_: Mapping[str, Value]) -> Value:
    """A condition holds unless its value is 0. It may raise `Undefined`."""
    match expression:
        case Local(name):
            return locals_.get(name, 0)
        case Binary(symbol, left, right):
            return operate(symbol, evaluate(left, locals_), evaluate(right, locals_))
        case _:
            return expression


def terms(expression: Expression) -> Iterator[Expression]:
    """The expression, and all that it is made of."""
    yield expression
    if isinstance(expression, Binary):
        yield from terms(expression.left)
        yield from terms(expression.right)


def statements(block: Block) -> Iterator[Statement]:
    """At any depth, in the order of the text."""
    for statement in block:
        yield statement
        match statement:
            case If(_, first, second) | While(first, _, second):
                yield from statements(first + second)
            case Unsequenced(parts):
                yield from statements(sum(parts, ()))


def operands(statement: Statement) -> tuple[Expression, ...]:
    """Its own expressions, without those of the blocks in it."""
    match statement:
        case Assign(_, only) | Load(_, only) | If(only) | While(_, only):
            return (only,)
        case Store(address, value) | Update(_, address, _, value):
            return address, value
        case CompareExchange(_, _, address, expected, desired):
            return address, expected, desired
        case _:
            return ()


def targets(statement: Statement) -> tuple[str, ...]:
    """The locals that it sets itself."""
    match statement:
        case Assign(target) | Load(target) | Update(target):
            return (target,)
        case CompareExchange(target, succeeded):
            return target, succeeded
        case _:
            return ()
