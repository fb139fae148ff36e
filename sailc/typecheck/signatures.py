"""What the checker knows of anything that can be called."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from sailc.diagnostics import Span
from sailc.typecheck import types, witnesses
from sailc.typecheck.builtins import Builtin, Use
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Kind, Term, Var
from sailc.typecheck.names import Origin
from sailc.typecheck.types import Type
from sailrt import ir


@dataclass(frozen=True)
class Signature:
    quantified: tuple[Var, ...]
    constraint: Term
    params: tuple[Type, ...]
    result: Type
    implicits: int = 0
    """How many leading parameters a call may leave out."""

    @cached_property
    def lengths(self) -> tuple[Var, ...]:
        """The type variables that a caller passes, since no argument tells their values."""
        told = witnesses.recoverable(types.Tuple(self.params))
        return tuple(var for var in self.quantified if var.kind in (Kind.INT, Kind.BOOL) and var not in told)

    @cached_property
    def implied(self) -> Term:
        """That the variables which are lengths in it are not negative, where it does not say so."""
        lengths = types.lengths_in(types.Tuple((*self.params, self.result)))
        lengths -= {each.width for each in self.params if isinstance(each, types.Bits)}
        natural = (terms.le(0, var) for var in self.quantified if var in lengths)
        return terms.and_(*(fact for fact in natural if fact not in terms.conjuncts(self.constraint)))

    @property
    def takes_nothing(self) -> bool:
        return self.params == (types.UNIT,)

    def __str__(self) -> str:
        names = " ".join(var.name for var in self.quantified)
        condition = "" if self.constraint is True else f", {types.show(self.constraint)}"
        prefix = f"forall {names}{condition}. " if names else ""
        return f"{prefix}{types.tuple_or_single(self.params)} -> {self.result}"


@dataclass(eq=False)
class Function:
    name: str
    signature: Signature
    span: Span
    doc: str | None = None
    externs: dict[str, str] = field(default_factory=dict)
    lower: Callable[[Use], ir.Expr] | None = None
    """Writes a call out in place: for built-in externs and bitfield accessors."""
    builtin: Builtin | None = None
    shown: dict[object, bool] = field(default_factory=dict)
    """For a built-in extern, whether its type alone shows each claim of `bounds`."""
    short_circuits_on: bool | None = None
    """For `&` and `|` on booleans, the left operand that settles the result."""
    is_constructor: bool = False
    spreads: bool = False
    """A tuple and a list of its items are the same to it, as to constructors and mappings."""
    test: Function | None = None
    """For one direction of a mapping, its `_matches`."""
    relies_on_implied: bool = False
    """Its body assumes what its signature only implies, so each call has to prove that."""
    defined_at: Span | None = None
    used: bool = False
    on_first_use: Callable[[], None] | None = None
    """Checks a library function's body, which most programs never need."""

    def bind(self, builtin: Builtin) -> None:
        self.builtin, self.lower, self.shown = builtin, builtin.lower, {}


@dataclass(eq=False)
class TwoWay:
    """A mapping: a function each way, and for each a test of whether it applies."""

    name: str
    forwards: Function
    backwards: Function


Overloaded = list[tuple[str, Origin]]
"""The names that an overload stands for, in the order in which they are tried."""
