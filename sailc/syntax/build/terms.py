"""Names, constants and attributes."""

from typing import NamedTuple, TypeVar

from sailc.diagnostics import Span
from sailc.syntax import tree
from sailc.syntax.fixity import Operator

_T = TypeVar("_T")


class Attribute(NamedTuple):
    name: str
    data: tree.Data


identifier = tree.Ident


def operator_name(span: Span, operator: Operator) -> tree.Ident:
    return tree.Ident(span, f"operator {operator.symbol}")


def only(_: Span, part: _T) -> _T:
    return part


def true(_: Span) -> bool:
    return True


def false(_: Span) -> bool:
    return False


def unit(_: Span) -> None:
    return None


def negative(_: Span, number: int) -> int:
    return -number


def attribute(_: Span, name: str, data: tree.Data) -> Attribute:
    return Attribute(name, data)


def data_list(_: Span, items: tuple[tree.Data, ...] | None) -> tree.Data:
    return list(items or ())


def data_object(_: Span, entries: tuple[tuple[str, tree.Data], ...] | None) -> tree.Data:
    return dict(entries or ())
