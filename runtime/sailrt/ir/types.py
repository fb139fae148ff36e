"""How values are represented. Sail's constraints are gone; the lengths that matter are values."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import TypeAlias


class Scalar(Enum):
    """`None`, `bool`, `int`, `Fraction` and `str`."""

    UNIT = "unit"
    BOOL = "bool"
    INT = "int"
    REAL = "real"
    STRING = "string"


UNIT, BOOL, INT, REAL, STRING = Scalar.UNIT, Scalar.BOOL, Scalar.INT, Scalar.REAL, Scalar.STRING


@dataclass(frozen=True, slots=True)
class BitsType:
    """An unsigned `int`; bitfields too. The width, where it is a constant, only informs readers."""

    width: int | None


@dataclass(frozen=True, slots=True)
class TupleType:
    items: tuple[Type, ...]


@dataclass(frozen=True, slots=True)
class VectorType:
    """A `tuple` that holds Sail's element `i` at index `i`, in either bit order."""

    item: Type


@dataclass(frozen=True, slots=True)
class ListType:
    """A `tuple`, head first."""

    item: Type


@dataclass(frozen=True, slots=True)
class RefType:
    """A `sailrt.Register`."""

    item: Type


@dataclass(frozen=True, slots=True)
class NamedType:
    """A struct, union or enum, with those of its arguments that are types."""

    name: str
    args: tuple[Type, ...] = ()


@dataclass(frozen=True, slots=True)
class ParamType:
    """A type variable, named without its tick."""

    name: str


Type: TypeAlias = Scalar | BitsType | TupleType | VectorType | ListType | RefType | NamedType | ParamType
