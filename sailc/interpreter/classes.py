"""Python classes for a program's enums, structs and unions, made when they are first needed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import make_dataclass
from keyword import iskeyword
from typing import Any

from sailrt import ir, values


class Classes:
    def __init__(self, types: Mapping[str, ir.EnumDef | ir.StructDef | ir.UnionDef]) -> None:
        self._types = types
        self._made: dict[tuple[str, ...], Any] = {}

    def member(self, enum: ir.Type, name: str) -> Any:
        definition = self._definition(enum)
        assert isinstance(definition, ir.EnumDef)
        key = (definition.name,)
        if key not in self._made:
            make_enum: Any = values.SailEnum
            self._made[key] = make_enum(
                definition.name, list(zip(_attributes(definition.members), definition.members, strict=True))
            )
        return self._made[key](name)

    def struct(self, struct: ir.Type, fields: Mapping[str, Any]) -> Any:
        key = (self._definition(struct).name,)
        names = self._field_names(*key)
        if key not in self._made:
            self._made[key] = _record(key[0], values.Struct, _attributes(names))
        return self._made[key](*(fields[name] for name in names))

    def variant(self, union: ir.Type, name: str, fields: list[Any]) -> Any:
        key = self._definition(union).name, name
        if key not in self._made:
            self._made[key] = _record(name, values.Variant, [f"item{i}" for i in range(len(fields))])
        return self._made[key](*fields)

    def fields(self, struct: values.Struct) -> dict[str, Any]:
        """By their Sail names."""
        return dict(zip(self._field_names(values.sail_name(struct)), values.fields(struct), strict=True))

    def _definition(self, named: ir.Type) -> ir.Definition:
        assert isinstance(named, ir.NamedType)
        return self._types[named.name]

    def _field_names(self, struct: str) -> list[str]:
        definition = self._types[struct]
        assert isinstance(definition, ir.StructDef)
        return [name for name, _ in definition.fields]


def _record(name: str, base: type, attributes: list[str]) -> type:
    return make_dataclass(name, attributes, bases=(base,), frozen=True, slots=True)


def _attributes(names: Iterable[str]) -> list[str]:
    """Sail's names where Python takes them. The others become `x0_`, `x1_`, and so on."""
    return [
        name
        if name.isidentifier() and not iskeyword(name) and name == name.strip("_") and name not in _RESERVED
        else f"x{i}_"
        for i, name in enumerate(names)
    ]


_RESERVED = frozenset({"mro", "name", "self", "value"})
