"""The items of a register that is a vector or a struct, each of which a block treats as a register."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from sailrt import ir
from sailrt.effects import Register
from sailrt.model import State
from sailrt.partial.library import Library
from sailrt.values import Struct, fields

_MOST_PARTS = 256


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Part(Register[Any]):
    """Its `attribute` is the text that reads it, such as `X[3]`."""

    whole: Register[Any] = field(kw_only=True)
    index: int = field(kw_only=True)


def parts_of(library: Library, register: Register[Any], value: object) -> list[Part]:
    """Nothing unless the register, which now holds this value, has parts."""
    definition, types = library.globals[register.name], []
    if isinstance(definition.type, ir.VectorType) and isinstance(value, tuple) and len(value) <= _MOST_PARTS:
        types = [(f"[{index}]", definition.type.item) for index in range(len(value))]
    elif isinstance(definition.type, ir.NamedType) and isinstance(value, Struct):
        struct = library.types[definition.type.name]
        assert isinstance(struct, ir.StructDef)
        types = [
            (f".{name}", type_) for name, (_, type_) in zip(value.__match_args__, struct.fields, strict=True)
        ]
    return [
        Part(register.name + text, register.attribute + text, _width(type_), whole=register, index=index)
        for index, (text, type_) in enumerate(types)
    ]


def _width(type_: ir.Type) -> int | None:
    return type_.width if isinstance(type_, ir.BitsType) else None


def present_value(state: State, register: Register[Any]) -> Any:
    if not isinstance(register, Part):
        return state.read(register)
    whole = state.read(register.whole)
    return (whole if isinstance(whole, tuple) else fields(whole))[register.index]


def replaced(whole: Any, changes: Mapping[int, object]) -> Any:
    items = list(whole if type(whole) is tuple else fields(whole))
    for index, item in changes.items():
        items[index] = item
    return tuple(items) if type(whole) is tuple else type(whole)(*items)
