"""Expressions, patterns and definitions, as the checker produces them and every pass keeps them.

Overloads are resolved, and lengths are ordinary arguments. Operands are evaluated left to right.

Scope. A variable is a `Local` object, whatever its name. A binding is visible from where it is made,
in evaluation order, to the end of the enclosing *branch*: a side of an `If`, an `Arm`, the body of a
loop or of a `Try`, or the function. A `Block` is no branch, so a length that one operand computes is
there for the next. The checker binds each `Local` once in a function. `eliminate_local_effects` binds
a mutable one again wherever it was assigned, and the new binding shadows the old.

Nodes are never changed once built, so a subtree that binds nothing may be shared.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from fractions import Fraction
from typing import NamedTuple, TypeAlias, TypeVar, dataclass_transform

from sailrt.ir.types import Type

_T = TypeVar("_T")


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def _node(cls: type[_T]) -> type[_T]:
    return dataclass(slots=True, eq=False)(cls)


class Location(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


Value: TypeAlias = bool | int | str | Fraction | None


@_node
class Expr:
    type: Type
    """For an expression that never gives a value, such as `Throw`, what its context expects."""


@_node
class Local(Expr):
    """A variable: the same object stands where it is bound and wherever it is read."""

    name: str
    mutable: bool = False
    temporary: bool = False
    """The compiler's own: the name is only a hint, and it may be inlined away."""


# Patterns


@_node
class Pattern:
    pass


@_node
class Wildcard(Pattern):
    pass


@_node
class Bind(Pattern):
    """Binds the whole value, which must also match `pattern` if there is one."""

    local: Local
    pattern: Pattern | None = None


@_node
class Equals(Pattern):
    value: Literal | Member


@_node
class TuplePattern(Pattern):
    items: tuple[Pattern, ...]


@_node
class VariantPattern(Pattern):
    variant: str
    fields: tuple[Pattern, ...]


@_node
class StructPattern(Pattern):
    struct: str
    fields: tuple[tuple[str, Pattern], ...]


@_node
class SequencePattern(Pattern):
    """A list, or a vector in index order. Without a `tail` it has exactly these items."""

    items: tuple[Pattern, ...]
    tail: Pattern | None = None


@_node
class ConcatPattern(Pattern):
    """A bit vector as (width, pattern) parts, most significant first. Widths have no effects."""

    parts: tuple[tuple[Expr, Pattern], ...]


# Bindings and guards


@_node
class Let:
    """If the pattern does not match: in a block the program fails, and as a guard the arm does."""

    pattern: Pattern
    value: Expr
    location: Location | None = None


@_node
class Test:
    condition: Expr


@_node
class Each:
    """Tries `start`, `start - 1`, ... `stop` until the guards that follow hold. Parses strings."""

    local: Local
    start: Expr
    stop: Expr


Guard: TypeAlias = Let | Test | Each


@_node
class Arm:
    """Taken if the pattern matches and then each guard holds, in order."""

    pattern: Pattern
    guards: tuple[Guard, ...]
    body: Expr
    location: Location | None = None
    doc: str | None = None


# Data


@_node
class Literal(Expr):
    value: Value


@_node
class Member(Expr):
    """A member of the enum that `type` names."""

    name: str


@_node
class Global(Expr):
    """The value of a top-level `let`."""

    name: str


@_node
class RegisterRef(Expr):
    name: str


@_node
class Tuple(Expr):
    items: tuple[Expr, ...]


@_node
class Project(Expr):
    tuple: Expr
    index: int


@_node
class Sequence(Expr):
    """A list or a vector. With `descending`, the first item written has the highest index."""

    items: tuple[Expr, ...]
    descending: bool = False


@_node
class Construct(Expr):
    variant: str
    fields: tuple[Expr, ...]


@_node
class Struct(Expr):
    """Fields stand in the order of evaluation. Those left out are copied from `base`, evaluated first."""

    base: Expr | None
    fields: tuple[tuple[str, Expr], ...]


@_node
class Field(Expr):
    struct: Expr
    name: str


@_node
class Primitive(Expr):
    """A call of the function of this name in `sailrt.primitives`. It has no effect."""

    name: str
    args: tuple[Expr, ...]
    location: Location | None = None
    """Set if no type keeps its operands valid, as for a divisor. An invalid one then is a failure there."""


@_node
class Call(Expr):
    """A call of one of the program's `functions`, or of its `externs`."""

    name: str
    args: tuple[Expr, ...]
    location: Location | None = None
    """On a call or an effect the line survives every pass, wherever that moves the node."""


# Effects


@_node
class ReadRegister(Expr):
    register: Expr
    bits: tuple[Expr, Expr] | None = None
    """Only this range, as (lowest bit, width). Bit 0 is the least significant, in either order."""
    location: Location | None = None


@_node
class WriteRegister(Expr):
    register: Expr
    bits: tuple[Expr, Expr] | None
    value: Expr
    location: Location | None = None


class Request(Enum):
    """The value names the class in `sailrt.effects`; the name, in lower case, the `Bus` method."""

    READ_MEM = "ReadMem"
    WRITE_EA = "WriteEA"
    WRITE_MEM_VALUE = "WriteMemValue"
    EXCLUSIVE_RESULT = "ExclusiveResult"
    BARRIER = "Barrier"
    RECALCULATE_FOOTPRINT = "RecalculateFootprint"
    CHOOSE = "Choose"


@_node
class Perform(Expr):
    request: Request
    args: tuple[Expr, ...]
    location: Location | None = None


# Control


@_node
class Block(Expr):
    """A step that is run only for its effect binds a `Wildcard`."""

    steps: tuple[Let, ...]
    result: Expr


@_node
class Assign(Expr):
    local: Local
    value: Expr


@_node
class If(Expr):
    """Also `a & b` and `a | b` on booleans, with a literal on one side."""

    condition: Expr
    then: Expr
    otherwise: Expr


# In the four nodes below `state` is empty until `eliminate_local_effects` lists there the variables
# that they change. "The state" is then `()` for no variable, the value of one, or a tuple of several.


@_node
class Match(Expr):
    """Fails if no arm is taken. What a failed arm's guards bound to `state` holds in the next arm."""

    subject: Expr
    arms: tuple[Arm, ...]
    location: Location
    complete: bool = False
    """Some arm is always taken."""
    state: tuple[Local, ...] = ()


@_node
class Try(Expr):
    """The arms see `state` as it was bound where the exception arose. If none is taken, it goes on."""

    body: Expr
    exception: Type
    arms: tuple[Arm, ...]
    state: tuple[Local, ...] = ()


@_node
class For(Expr):
    """Both ends are included. The body gives the state for the next round, the loop the last one."""

    local: Local
    start: Expr
    stop: Expr
    step: Expr
    descending: bool
    body: Expr
    state: tuple[Local, ...] = ()


@_node
class While(Expr):
    """The body sees what the test binds, and gives the state for the next round.

    The loop gives the state as the last test left it. `repeat a until b` has the test `{a; not(b)}`.
    """

    test: Expr
    body: Expr
    state: tuple[Local, ...] = ()


@_node
class Return(Expr):
    value: Expr


@_node
class Throw(Expr):
    value: Expr
    location: Location | None = None


@_node
class Fail(Expr):
    """Stops the program: `exit`, or a false `assert`. No `Try` catches it."""

    reason: str
    message: Expr | None
    location: Location


# Definitions


@_node
class Definition:
    name: str
    location: Location
    doc: str | None = field(default=None, kw_only=True)
    on_demand: bool = field(default=False, kw_only=True)
    """From the library, or derived by the compiler: kept only if something uses it."""


@_node
class EnumDef(Definition):
    members: tuple[str, ...]


@_node
class StructDef(Definition):
    params: tuple[str, ...]
    fields: tuple[tuple[str, Type], ...]


@_node
class VariantDef(Definition):
    fields: tuple[Type, ...]
    """One for each item of a tuple payload; none for `unit`."""


@_node
class UnionDef(Definition):
    params: tuple[str, ...]
    variants: tuple[VariantDef, ...]


@_node
class Function(Definition):
    """A function of `unit` has no parameters. One with several clauses has a `Match` as its body."""

    params: tuple[Local, ...]
    result: Type
    body: Expr
    lengths: int = 0
    """How many leading parameters the checker added, to pass the values of type variables."""


@_node
class Extern(Definition):
    """A function that the host supplies."""

    host_name: str
    params: tuple[Type, ...]
    result: Type
    sail_type: str


@_node
class Constant(Definition):
    type: Type
    value: Expr


@_node
class Register(Definition):
    type: Type
    initial: Expr
    descending: bool = True
    """Whether the spec numbers its bits from the least significant."""


@_node
class Program:
    """Each table is in source order. Types, functions and globals are three name spaces."""

    types: dict[str, EnumDef | StructDef | UnionDef]
    globals: dict[str, Constant | Register]
    """Initialised in this order."""
    functions: dict[str, Function]
    externs: dict[str, Extern]
