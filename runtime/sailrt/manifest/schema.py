"""Build frozen dataclasses from TOML tables, refusing whatever their annotations do not allow."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, get_args, get_origin, get_type_hints

from sailrt.errors import suggestion

__all__ = ["OpenTable", "SchemaError", "build"]

_T = TypeVar("_T")

_TOML_NAMES = {
    bool: "true or false",
    int: "an integer",
    str: "a string",
    list: "an array",
    dict: "a table",
}
_CONTAINERS: dict[object, type] = {tuple: list, frozenset: list, Mapping: dict}
_hints = cache(get_type_hints)


class SchemaError(Exception):
    """Names the key at fault by its dotted path."""


class OpenTable(dict[str, object]):
    """A table that another package checks and gives meaning to. An absent key, as an attribute, is `None`."""

    def __getattr__(self, key: str) -> object:
        if key.startswith("_"):
            raise AttributeError(key)
        value = self.get(key)
        return OpenTable(value) if isinstance(value, dict) else value


def build(cls: type[_T], table: object, path: str = "") -> _T:
    assert is_dataclass(cls)
    entries = _expect(dict, table, path)
    hints = _hints(cls)
    prefix = f"{path}." if path else ""
    for key in entries:
        if key not in hints:
            raise SchemaError(f"unknown key `{prefix}{key}`{suggestion(key, hints)}")
    for field in fields(cls):
        if field.name not in entries and field.default is MISSING and field.default_factory is MISSING:
            raise SchemaError(f"the key `{prefix}{field.name}` is missing")
    return cls(**{key: _convert(hints[key], value, prefix + key) for key, value in entries.items()})


def _convert(hint: Any, value: object, path: str) -> object:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is UnionType:
        choices = [choice for choice in arguments if choice is not NoneType]
        fitting = (each for each in choices if _CONTAINERS.get(get_origin(each), each) is type(value))
        return _convert(next(fitting, choices[0]), value, path)
    if origin is Literal:
        if value not in arguments:
            allowed = ", ".join(f'"{choice}"' for choice in arguments)
            raise SchemaError(f"`{path}` must be one of {allowed}, not {value!r}")
        return value
    if origin in (tuple, frozenset):
        items = enumerate(_expect(list, value, path))
        return origin(_convert(arguments[0], item, f"{path}[{index}]") for index, item in items)
    if hint is OpenTable:
        return OpenTable(_expect(dict, value, path))
    if origin is Mapping:
        entries = _expect(dict, value, path).items()
        return {key: _convert(arguments[1], item, f"{path}.{key}") for key, item in entries}
    return _expect(hint, value, path) if hint in _TOML_NAMES else build(hint, value, path)


def _expect(cls: type[_T], value: object, path: str) -> _T:
    if type(value) is not cls:
        raise SchemaError(f"`{path}` must be {_TOML_NAMES[cls]}, not {value!r}")
    return value
