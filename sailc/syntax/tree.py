"""The syntax tree: Sail after preprocessing and fixity, before any name is resolved.

Names are plain strings. An operator is named as Sail declares it (`operator +`), and a type
variable keeps its tick (`'n`). Nodes compare by identity.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple, TypeAlias, TypeVar, dataclass_transform

from sailc.diagnostics import Source, Span

_T = TypeVar("_T")


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def _node(cls: type[_T]) -> type[_T]:
    return dataclass(slots=True, eq=False)(cls)


@_node
class Node:
    span: Span


@_node
class Ident(Node):
    name: str


class BitString(NamedTuple):
    """`0x0F` or `0b101`. `bitzero` and `bitone` are those of width 1."""

    value: int
    width: int


Constant: TypeAlias = bool | int | str | Fraction | BitString | None
"""The value of a literal; `None` is `()`."""

Data: TypeAlias = "bool | int | str | list[Data] | dict[str, Data] | None"
"""The argument of an attribute; `None` when it has none."""


# Types. Lengths and constraints share their syntax, and kinds tell them apart later.


@_node
class Type(Node):
    pass


@_node
class TypeApp(Type):
    """`int`, `bits(8)`, `'n + 1`, `'n in {1, 2}`; also `inc`, `dec`, `_` and `register(t)`.

    `-'n` is `negate`, `2 ^ 'n` is `operator ^`, and `0 <= 'n < 8` is an `operator &` of two.
    """

    name: str
    args: tuple[Type, ...] = ()


@_node
class TypeVariable(Type):
    name: str


@_node
class TypeLiteral(Type):
    value: Constant


@_node
class TypeTuple(Type):
    items: tuple[Type, ...]


@_node
class TypeSet(Type):
    members: tuple[int, ...]


@_node
class TypeIf(Type):
    condition: Type
    then: Type
    otherwise: Type


@_node
class Binder(Node):
    name: str
    kind: str | None
    """`Int`, `Nat`, `Bool`, `Type` or `Order`, where it is written."""


@_node
class Quantifier(Node):
    binders: tuple[Binder, ...]
    constraint: Type | None


@_node
class TypeExists(Type):
    quantifier: Quantifier
    body: Type


@_node
class Scheme(Node):
    """`forall q. (a, b) -> c`, or with `<->` the type of a mapping."""

    quantifier: Quantifier | None
    params: tuple[Type, ...]
    """`(a, b) -> c` has two; `((a, b)) -> c` and the left side of a mapping have one."""
    result: Type
    two_way: bool = False


# Patterns. Both sides of a mapping clause are patterns too.


@_node
class Pattern(Node):
    pass


@_node
class Wildcard(Pattern):
    pass


@_node
class LiteralPattern(Pattern):
    value: Constant


@_node
class NamePattern(Pattern):
    """A variable to bind, or a member of an enum."""

    name: str


@_node
class TypedPattern(Pattern):
    pattern: Pattern
    type: Type


@_node
class AsPattern(Pattern):
    """`p as x`, or `p as int('n)` to name a length. A bare `'n` is `n as 'n`."""

    pattern: Pattern
    target: Type


@_node
class AppPattern(Pattern):
    """A constructor or a mapping. `C()` has no arguments."""

    name: str
    args: tuple[Pattern, ...]


@_node
class TuplePattern(Pattern):
    items: tuple[Pattern, ...]


@_node
class VectorPattern(Pattern):
    items: tuple[Pattern, ...]


@_node
class ConcatPattern(Pattern):
    parts: tuple[Pattern, ...]


@_node
class SlicePattern(Pattern):
    """`imm[11 .. 5]`; `imm[3]` has `first == last`."""

    name: str
    first: int
    last: int


@_node
class ListPattern(Pattern):
    """`[|a, b|]`, or with a tail `a :: b :: tail`."""

    items: tuple[Pattern, ...]
    tail: Pattern | None


@_node
class StringPattern(Pattern):
    parts: tuple[Pattern, ...]


@_node
class StructPattern(Pattern):
    name: str | None
    fields: tuple[tuple[Ident, Pattern], ...]
    has_wildcard: bool


# Expressions


@_node
class Expr(Node):
    pass


@_node
class Literal(Expr):
    """Also what `__FILE__` and `__LINE__` become."""

    value: Constant


@_node
class Undefined(Expr):
    pass


@_node
class Name(Expr):
    name: str


@_node
class Call(Expr):
    """A function, constructor, mapping or operator. `f()` has no arguments.

    `a @ b` calls `append`, `-a` `negate`, `2 ^ a` `pow2`, `v[a, n]` `slice`, and `r.f(a)` `_mod_f`.
    """

    name: str
    args: tuple[Expr, ...]


@_node
class Typed(Expr):
    value: Expr
    type: Type


@_node
class Tuple(Expr):
    items: tuple[Expr, ...]


@_node
class Vector(Expr):
    items: tuple[Expr, ...]


@_node
class List(Expr):
    """`[|a, b|]`, or with a tail `a :: tail`."""

    items: tuple[Expr, ...]
    tail: Expr | None


@_node
class Index(Expr):
    """`v[first]`, or `v[first .. last]`."""

    vector: Expr
    first: Expr
    last: Expr | None


@_node
class VectorUpdate(Expr):
    """`[vector with first .. last = value]`. Several updates nest, the first innermost."""

    vector: Expr
    first: Expr
    last: Expr | None
    value: Expr


@_node
class Struct(Expr):
    name: str | None
    fields: tuple[tuple[Ident, Expr], ...]


@_node
class StructUpdate(Expr):
    struct: Expr
    fields: tuple[tuple[Ident, Expr], ...]


@_node
class Field(Expr):
    struct: Expr
    field: Ident


@_node
class Ref(Expr):
    register: str


@_node
class Deref(Expr):
    reference: Expr


@_node
class Sizeof(Expr):
    """`sizeof(t)`, or a bare `'n`."""

    type: Type


@_node
class ConstraintValue(Expr):
    constraint: Type


@_node
class Config(Expr):
    path: tuple[str, ...]


@_node
class Let(Node):
    pattern: Pattern
    value: Expr


@_node
class Var(Node):
    """`var target = value`; the target is written as that of an assignment."""

    target: Expr
    value: Expr


@_node
class Block(Expr):
    """`{ a; b }`, and `let p = a in b`. Never empty; one that ends in a binding gives `()`."""

    steps: tuple[Let | Var | Expr, ...]


@_node
class Assign(Expr):
    target: Expr
    value: Expr


@_node
class If(Expr):
    condition: Expr
    then: Expr
    otherwise: Expr | None


@_node
class Case(Node):
    pattern: Pattern
    guard: Expr | None
    body: Expr


@_node
class Match(Expr):
    subject: Expr
    cases: tuple[Case, ...]


@_node
class Try(Expr):
    body: Expr
    cases: tuple[Case, ...]


@_node
class Foreach(Expr):
    variable: Ident
    start: Expr
    stop: Expr
    step: Expr | None
    descending: bool
    body: Expr


@_node
class While(Expr):
    condition: Expr
    body: Expr


@_node
class Repeat(Expr):
    body: Expr
    until: Expr


@_node
class Return(Expr):
    value: Expr


@_node
class Throw(Expr):
    value: Expr


@_node
class Exit(Expr):
    value: Expr | None


@_node
class Assert(Expr):
    condition: Expr
    message: Expr | None


# Definitions. Termination measures and effect annotations are parsed and dropped.


@_node
class Definition(Node):
    doc: str | None = field(default=None, kw_only=True)
    attributes: dict[str, Data] = field(default_factory=dict, kw_only=True)
    private: bool = field(default=False, kw_only=True)
    module: str | None = field(default=None, kw_only=True)
    """The project module that holds it."""


@_node
class DefaultOrder(Definition):
    descending: bool


@_node
class Directive(Definition):
    """A `$name argument` line that the preprocessor leaves to the checker, such as `$option`."""

    name: str
    argument: str


@_node
class TypeDef(Definition):
    """`type t('n) : kind = body`. An abstract type has no body, or one read from the configuration."""

    name: Ident
    params: Quantifier | None
    kind: str | None
    body: Type | Config | None


@_node
class GlobalConstraint(Definition):
    constraint: Type


@_node
class StructDef(Definition):
    name: Ident
    params: Quantifier | None
    fields: tuple[tuple[Ident, Type], ...]


@_node
class EnumDef(Definition):
    """`enum e with f -> t = { A => x }` also has `functions`, and one of `values` for each member."""

    name: Ident
    members: tuple[Ident, ...]
    functions: tuple[tuple[Ident, Type], ...] = ()
    values: tuple[Expr, ...] = ()
    scattered: bool = False


@_node
class EnumClause(Definition):
    enum: Ident
    member: Ident


@_node
class Variant(Definition):
    name: Ident
    payload: Type | tuple[tuple[Ident, Type], ...]
    """A type, or the fields of an anonymous struct."""


@_node
class UnionDef(Definition):
    """Also a `newtype`, which has one variant."""

    name: Ident
    params: Quantifier | None
    variants: tuple[Variant, ...]
    scattered: bool = False


@_node
class UnionClause(Definition):
    union: Ident
    variant: Variant


@_node
class BitfieldDef(Definition):
    name: Ident
    type: Type
    fields: tuple[tuple[Ident, tuple[tuple[Type, Type], ...]], ...]
    """Each field's ranges as (first, last), in the order in which `@` joins them."""


@_node
class Val(Definition):
    name: Ident
    scheme: Scheme
    externs: dict[str, str]
    """The external name for each target; `_` stands for any."""


@_node
class FunctionClause(Definition):
    """One clause of a function; by itself, a `function clause`."""

    name: Ident
    case: Case


@_node
class FunctionDef(Definition):
    """`quantifier` and `result` are those of `function f forall q. (x : a) -> result`."""

    name: Ident
    clauses: tuple[FunctionClause, ...]
    quantifier: Quantifier | None = None
    result: Type | None = None
    scattered: bool = False


@_node
class MappingSide(Node):
    pattern: Pattern
    guard: Expr | None


@_node
class TwoWay(Node):
    left: MappingSide
    right: MappingSide
    when: Expr | None


@_node
class OneWay(Node):
    forwards: bool
    case: Case
    when: Expr | None


@_node
class MappingClause(Definition):
    """One clause of a mapping; by itself, a `mapping clause`."""

    name: Ident
    rule: TwoWay | OneWay


@_node
class MappingDef(Definition):
    name: Ident
    scheme: Scheme | None
    clauses: tuple[MappingClause, ...]
    scattered: bool = False


@_node
class End(Definition):
    name: Ident


@_node
class LetDef(Definition):
    pattern: Pattern
    value: Expr


@_node
class RegisterDef(Definition):
    name: Ident
    type: Type
    initial: Expr | None


@_node
class Overload(Definition):
    name: Ident
    candidates: tuple[Ident, ...]


@_node
class Outcome(Definition):
    """`outcome name : scheme with params = { ... }`.

    `implementation` holds the `impl` clauses whose target, or target set, includes this compiler.
    """

    name: Ident
    scheme: Scheme
    params: Quantifier | None
    vals: tuple[Val, ...]
    implementation: tuple[Case, ...]


@_node
class Instantiation(Definition):
    name: Ident
    types: tuple[tuple[Ident, Type], ...]
    functions: tuple[tuple[Ident, Ident], ...]


@dataclass
class Spec:
    """A whole program, with its includes expanded in place."""

    definitions: list[Definition]
    requires: dict[str, frozenset[str]] = field(default_factory=dict)
    """For each project module, the other modules whose definitions it may use. `""` is what is in none."""
    sources: list[Source] = field(default_factory=list)
    """Every file that was read."""
