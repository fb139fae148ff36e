"""Python classes for a program's enums, structs and unions, made when they are first needed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import make_dataclass
from keyword import iskeyword
from typing import Any, Generic, TypeVar

from sailrt import ir, values

_Definition = TypeVar("_Definition", bound=ir.Definition)

_RESERVED = frozenset({"mro", "name", "self", "value"})


class Classes:
    def __init__(self, types: Mapping[str, ir.EnumDef | ir.StructDef | ir.UnionDef]) -> None:
        unions = [item for item in types.values() if isinstance(item, ir.UnionDef)]
        self.types = _Table([item for item in types.values() if not isinstance(item, ir.UnionDef)], _type)
        self.constructors = _Table([variant for union in unions for variant in union.variants], _constructor)
        self._field_names = {
            item.name: [name for name, _ in item.fields]
            for item in types.values()
            if isinstance(item, ir.StructDef)
        }

    def member(self, enum: ir.Type, name: str) -> Any:
        assert isinstance(enum, ir.NamedType)
        return self.types[enum.name](name)

    def struct(self, struct: ir.Type, fields: Mapping[str, Any]) -> Any:
        assert isinstance(struct, ir.NamedType)
        return self.types[struct.name](*(fields[name] for name in self._field_names[struct.name]))

    def fields(self, struct: values.Struct) -> dict[str, Any]:
        """By their Sail names."""
        return dict(zip(self._field_names[values.sail_name(struct)], values.fields(struct), strict=True))


class _Table(Mapping[str, Any], Generic[_Definition]):
    """A class for each definition, by its Sail name. A large model has thousands, slow to make."""

    def __init__(self, definitions: Iterable[_Definition], make: Callable[[_Definition], type]) -> None:
        self._definitions = {definition.name: definition for definition in definitions}
        self._make = make
        self._made: dict[str, type] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self._made:
            self._made[name] = self._make(self._definitions[name])
        return self._made[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._definitions)

    def __len__(self) -> int:
        return len(self._definitions)


def _type(definition: ir.EnumDef | ir.StructDef) -> type:
    if isinstance(definition, ir.StructDef):
        return _record(definition.name, values.Struct, _attributes(name for name, _ in definition.fields))
    make_enum: Any = values.SailEnum
    members = zip(_attributes(definition.members), definition.members, strict=True)
    enum: type = make_enum(definition.name, list(members))
    return enum


def _constructor(variant: ir.VariantDef) -> type:
    return _record(variant.name, values.Variant, [f"item{i}" for i in range(len(variant.fields))])


def _record(name: str, base: type, attributes: list[str]) -> type:
    return make_dataclass(name, attributes, bases=(base,), frozen=True, slots=True, repr=False)


def _attributes(names: Iterable[str]) -> list[str]:
    """Sail's names where Python takes them. The others become `x0_`, `x1_`, and so on."""
    return [
        name
        if name.isidentifier() and not iskeyword(name) and name == name.strip("_") and name not in _RESERVED
        else f"x{i}_"
        for i, name in enumerate(names)
    ]
