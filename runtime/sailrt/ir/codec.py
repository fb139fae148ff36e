"""Store a program as JSON, one definition a line.

A definition is a table of rows, so that reading it takes no recursion. A row is a kind, as an index
into the header's `kinds`, and then the fields of that class. In a field, a number stands for an earlier
row and a list for a tuple. The last row is the definition itself.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields, is_dataclass
from fractions import Fraction
from functools import partial
from typing import Any

from sailrt import ir
from sailrt.errors import Error
from sailrt.ir import nodes, types

__all__ = ["FormatError", "dumps", "loads", "loads_lazily"]

_FORMAT = "sailc-ir"
_VERSION = 1

_FIELDS: dict[type, tuple[str, ...]] = {
    cls: tuple(field.name for field in fields(cls))
    for module in (types, nodes)
    for cls in vars(module).values()
    if isinstance(cls, type) and is_dataclass(cls)
} | {
    ir.Location: ir.Location._fields,
    ir.Scalar: ("value",),
    ir.Request: ("value",),
    Fraction: ("numerator", "denominator"),
}
_KINDS = {cls: index for index, cls in enumerate([int, *_FIELDS])}
_TABLES = ("types", "globals", "functions", "externs")


class FormatError(Error):
    """The text is no stored program that this version can read."""


class _Rows:
    def __init__(self, definition: ir.Definition) -> None:
        self.rows: list[list[Any]] = []
        # Nodes compare by identity, which keeps variables apart; all else is stored once for each value.
        self._numbers: dict[tuple[type, Any], int] = {}
        self._encode([definition])

    def _encode(self, values: Iterable[Any]) -> list[Any]:
        encoded, numbers, rows = [], self._numbers, self.rows
        for value in values:
            cls = type(value)
            if cls is str or cls is bool or value is None:
                encoded.append(value)
            elif cls is tuple:
                encoded.append(self._encode(value))
            else:
                key = cls, ((value.type, value.value) if cls is ir.Literal else value)
                if (number := numbers.get(key)) is None:
                    # Hexadecimal, because Python limits the decimal digits that it converts.
                    row = (
                        [f"{value:x}"]
                        if cls is int
                        else self._encode(map(value.__getattribute__, _FIELDS[cls]))
                    )
                    number = numbers[key] = len(rows)
                    rows.append([_KINDS[cls], *row])
                encoded.append(number)
        return encoded


def dumps(program: ir.Program) -> str:
    compact = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
    header = compact({"format": _FORMAT, "version": _VERSION, "kinds": [cls.__name__ for cls in _KINDS]})
    tables = [
        f'"{table}":[\n'
        + ",\n".join(compact(_Rows(item).rows) for item in getattr(program, table).values())
        + "\n]"
        for table in _TABLES
    ]
    return ",\n".join([header.removesuffix("}"), *tables]) + "}\n"


def _maker(cls: type) -> Callable[..., Any]:
    if cls is int:
        return partial(int, base=16)
    if issubclass(cls, ir.Definition):
        return lambda *values: cls(**dict(zip(_FIELDS[cls], values, strict=True)))
    return cls


def _definition(rows: list[list[Any]], makers: list[Callable[..., Any]]) -> Any:
    made: list[Any] = []

    def decode(values: list[Any]) -> list[Any]:
        return [made[v] if type(v) is int else tuple(decode(v)) if type(v) is list else v for v in values]

    for row in rows:
        made.append(makers[row[0]](*decode(row[1:])))
    return made[-1]


def loads(text: str) -> ir.Program:
    return _load(text)[0]


def loads_lazily(text: str) -> tuple[ir.Program, Mapping[str, ir.Function]]:
    """The program without its functions; and those, each of which is decoded when it is first looked up."""
    before, opening, rest = text.partition('\n"functions":[\n')
    lines, closing, after = rest.partition('\n],\n"externs"')
    program, makers = _load(before + opening + closing + after)
    return program, _Functions(lines.split(",\n") if lines else [], makers) if opening else program.functions


class _Functions(Mapping[str, ir.Function]):
    def __init__(self, lines: list[str], makers: list[Callable[..., Any]]) -> None:
        self._makers = makers
        self._made: dict[str, ir.Function] = {}
        # The last row is the function, and its first field the name.
        start, decode = f"[{_KINDS[ir.Function]},", json.JSONDecoder().raw_decode
        with _reading():
            self._lines = {decode(line, line.rindex(f'{start}"') + len(start))[0]: line for line in lines}

    def __getitem__(self, name: str) -> ir.Function:
        if name not in self._made:
            line = self._lines[name]
            with _reading():
                self._made[name] = _definition(json.loads(line), self._makers)
        return self._made[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as fault:
        raise FormatError("the stored program is damaged; compile the spec again") from fault


def _load(text: str) -> tuple[ir.Program, list[Callable[..., Any]]]:
    with _reading():
        stored = json.loads(text)
        if stored["format"] != _FORMAT:
            raise FormatError(f"expected a stored program, not {stored['format']!r}")
        if stored["version"] != _VERSION:
            raise FormatError(
                f"the program is stored in version {stored['version']!r} of the format, "
                f"and this runtime reads version {_VERSION}; compile the spec again"
            )
        by_name = {cls.__name__: _maker(cls) for cls in _KINDS}
        makers = [by_name[name] for name in stored["kinds"]]
        tables = [[_definition(rows, makers) for rows in stored[table]] for table in _TABLES]
        return ir.Program(*[{item.name: item for item in table} for table in tables]), makers
