"""Sail's types, with synonyms expanded, and the declarations that named types refer to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias, cast

from sailc.typecheck.logic import display, terms
from sailc.typecheck.logic.terms import Kind, Term, Var


class Type:
    __slots__ = ()

    def __str__(self) -> str:
        return show(self)


Argument: TypeAlias = Type | Term
Substitution: TypeAlias = Mapping[Var, Argument]


@dataclass(frozen=True, slots=True)
class Basic(Type):
    name: str


@dataclass(frozen=True, slots=True)
class Int(Type):
    """The one integer that the term denotes."""

    value: Term


@dataclass(frozen=True, slots=True)
class Bool(Type):
    value: Term


@dataclass(frozen=True, slots=True)
class Bits(Type):
    width: Term


@dataclass(frozen=True, slots=True)
class Vector(Type):
    length: Term
    item: Type


@dataclass(frozen=True, slots=True)
class List(Type):
    item: Type


@dataclass(frozen=True, slots=True)
class Ref(Type):
    item: Type


@dataclass(frozen=True, slots=True)
class Tuple(Type):
    items: tuple[Type, ...]


@dataclass(frozen=True, slots=True)
class Param(Type):
    var: Var


@dataclass(frozen=True, slots=True)
class Named(Type):
    decl: DataDecl
    args: tuple[Argument, ...] = ()

    def instantiate(self, declared: Type) -> Type:
        """The type of one of its fields or payloads, for these arguments."""
        return substitute(declared, dict(zip(self.decl.params, self.args, strict=True)))


@dataclass(frozen=True, slots=True)
class Exists(Type):
    """`{'n, constraint. body}`. `int`, `nat`, `bool` and `range` are of this form."""

    bound: tuple[Var, ...]
    constraint: Term
    body: Type
    packed: tuple[Var, ...] = ()
    """Those that travel beside the value. Settled once, so that substitution changes no layout."""


@dataclass(eq=False)
class TypeDecl:
    name: str
    params: tuple[Var, ...]
    constraint: Term


@dataclass(eq=False)
class Synonym(TypeDecl):
    meaning: Argument


@dataclass(eq=False)
class DataDecl(TypeDecl):
    @property
    def generic(self) -> Named:
        return Named(self, tuple(map(as_argument, self.params)))

    def is_invariant(self, param: Var) -> bool:
        """Whether a value may lead to a register of that type, which can be written as well as read."""
        return False


@dataclass(eq=False)
class EnumDecl(DataDecl):
    members: list[str] = field(default_factory=list)


@dataclass(eq=False)
class UnionDecl(DataDecl):
    variants: dict[str, Type] = field(default_factory=dict)
    is_open: bool = False
    """Scattered, and not yet ended."""

    def is_invariant(self, param: Var) -> bool:
        return self.is_open or any(_in_register(param, each) for each in self.variants.values())


@dataclass(eq=False)
class StructDecl(DataDecl):
    fields: dict[str, Type]

    def is_invariant(self, param: Var) -> bool:
        return any(_in_register(param, each) for each in self.fields.values())


@dataclass(eq=False)
class BitfieldDecl(StructDecl):
    """A struct with the one field `bits`, and at run time that bit vector itself."""

    ranges: dict[str, tuple[tuple[Term, Term], ...]]
    """Each named field as (lowest bit, width) pieces, most significant first."""


UNIT, STRING, STRING_LITERAL, REAL = Basic("unit"), Basic("string"), Basic("string_literal"), Basic("real")
BIT = Bits(1)

_n, _p = Var("'n"), Var("'p", Kind.BOOL)
INT = Exists((_n,), True, Int(_n))
NAT = Exists((_n,), terms.le(0, _n), Int(_n))
BOOL = Exists((_p,), True, Bool(_p))


def int_range(low: Term, high: Term) -> Type:
    value = Var("'n")
    return Exists((value,), terms.between(low, value, high), Int(value))


def int_set(members: Iterable[int]) -> Type:
    value = Var("'n")
    return Exists((value,), terms.or_(*(terms.eq(value, member) for member in members)), Int(value))


def tuple_or_single(items: Iterable[Type]) -> Type:
    """The type of a list of arguments, taken as one value."""
    items = tuple(items)
    return Tuple(items) if len(items) > 1 else items[0] if items else UNIT


def as_argument(var: Var) -> Argument:
    return Param(var) if var.kind is Kind.TYPE else var


def core(type_: Type) -> Type:
    """The type under any existential: good for its shape, not for its lengths."""
    while isinstance(type_, Exists):
        type_ = type_.body
    return type_


def free_variables(argument: Argument) -> frozenset[Var]:
    match argument:
        case Bits(term) | Int(term) | Bool(term):
            return terms.variables(term)
        case Named(_, parts) | Tuple(parts):
            return frozenset().union(*map(free_variables, parts))
        case Exists(bound, constraint, body):
            return (terms.variables(constraint) | free_variables(body)).difference(bound)
        case Vector(length, item):
            return terms.variables(length) | free_variables(item)
        case List(item) | Ref(item):
            return free_variables(item)
        case Param(var):
            return var.variables
        case Type():
            return frozenset()
    return terms.variables(argument)


def lengths_in(argument: Argument) -> set[Term]:
    """The widths and lengths that stand in a type, outside any existential."""
    match argument:
        case Bits(width):
            return {width}
        case Vector(length, item):
            return {length, *lengths_in(item)}
        case Named(_, parts) | Tuple(parts):
            return set().union(*map(lengths_in, parts))
        case List(item) | Ref(item):
            return lengths_in(item)
    return set()


def _in_register(var: Var, argument: Argument) -> bool:
    match argument:
        case Ref(item):
            return var in free_variables(item)
        case Named(decl, args):
            held = (
                (param, arg)
                for param, arg in zip(decl.params, args, strict=True)
                if var in free_variables(arg)
            )
            return any(decl.is_invariant(param) or _in_register(var, arg) for param, arg in held)
        case Tuple(items):
            return any(_in_register(var, item) for item in items)
        case Vector(_, item) | List(item) | Exists(_, _, item):
            return _in_register(var, item)
    return False


def substitute_term(term: Term, values: Substitution) -> Term:
    # Kinds ensure that only terms stand for the variables of a term.
    return terms.substitute(term, cast("Mapping[Var, Term]", values))


def substitute(type_: Type, values: Substitution) -> Type:
    if not values:
        return type_
    match type_:
        case Bits(term) | Int(term) | Bool(term):
            return type_ if isinstance(term, int) else type(type_)(substitute_term(term, values))
        case Named(decl, args) if args:
            return Named(decl, tuple(substitute_argument(arg, values) for arg in args))
        case Tuple(items):
            return Tuple(tuple(substitute(item, values) for item in items))
        case Exists(bound, constraint, body) if not free_variables(type_).isdisjoint(values):
            outer = {var: value for var, value in values.items() if var not in bound}
            return Exists(bound, substitute_term(constraint, outer), substitute(body, outer), type_.packed)
        case Vector(length, item):
            return Vector(substitute_term(length, values), substitute(item, values))
        case List(item) | Ref(item):
            return type(type_)(substitute(item, values))
        case Param(var) if isinstance(value := values.get(var), Type):
            return value
    return type_


def substitute_argument(argument: Argument, values: Substitution) -> Argument:
    return substitute(argument, values) if isinstance(argument, Type) else substitute_term(argument, values)


def show(argument: Argument) -> str:
    match argument:
        case Basic(name) | Param(Var(name=name)):
            return name
        case Int(term) | Bool(term) | Bits(term):
            return f"{type(argument).__name__.lower()}({show(term)})"
        case Vector(length, item):
            return f"vector({show(length)}, {item})"
        case List(item):
            return f"list({item})"
        case Ref(item):
            return f"register({item})"
        case Tuple(items):
            return f"({', '.join(map(show, items))})"
        case Named(decl, args):
            return f"{decl.name}({', '.join(map(show, args))})" if args else decl.name
        case Exists():
            return _show_existential(argument)
    assert not isinstance(argument, Type)
    return display.show(argument)


def _show_existential(type_: Exists) -> str:
    match type_:
        case Exists((var,), True, Int(value) | Bool(value)) if value is var:
            return type(type_.body).__name__.lower()
        case Exists((var,), constraint, Int(value)) if value is var:
            if constraint == terms.le(0, var):
                return "nat"
            match [_bound_on(var, part) for part in terms.conjuncts(constraint)]:
                case [(1, low), (-1, high)]:
                    return f"range({show(terms.sub(0, low))}, {show(high)})"
    binders = " ".join(var.name for var in type_.bound)
    condition = "" if type_.constraint is True else f", {show(type_.constraint)}"
    return f"{{{binders}{condition}. {type_.body}}}"


def _bound_on(var: Var, fact: Term) -> tuple[Term, Term] | None:
    return terms.linear(fact.args[0], var) if isinstance(fact, terms.Op) and fact.name == ">=0" else None
