"""The forms of an ISA whose lengths vary. Its decoder has no patterns to read, so they come from its types.

Each constructor is encoded with each kind of operand, and the bits that can then change are its fields.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import Any

from sailrt import ir
from sailrt.errors import Error
from sailrt.isa.encodings.clauses import Piece
from sailrt.isa.encodings.forms import Form
from sailrt.isa.encodings.samples import Samples
from sailrt.isa.encodings.syntax import printed_parts
from sailrt.isa.mappings import Code, Mappings
from sailrt.isa.variable_length import VariableCodec
from sailrt.values import Struct, Variant, fields

__all__ = ["variable_forms"]

_SMALL, _LARGE = 3, 0x1234
"""Values for which an encoding seldom has a special case."""
_SIZES = [1 << power for power in range(8)]
"""The IR has forgotten the ranges of integers. In an instruction they are sizes."""


def variable_forms(mappings: Mappings, codec: VariableCodec) -> Iterator[Form]:
    """The shortest of each kind, and with a large number where that takes more bytes."""
    type_ = mappings.library().functions[mappings.manifest.entry.execute].params[0].type
    for constructor, types in _constructors(mappings, type_):
        for arguments in product(*(_kinds(mappings, each) for each in types)):
            if found := _shortest(mappings, constructor, arguments):
                codes = (_code(mappings, each) for each in (found, *_enlarged(found)))
                by_size = {code.size: code for code in reversed([*filter(None, codes)])}
                yield from (_form(mappings, codec, code) for _, code in sorted(by_size.items()))


def _constructors(mappings: Mappings, type_: ir.Type) -> list[tuple[Any, list[ir.Type]]]:
    """Of a union, or the one of a struct; each with the types of its arguments."""
    if not isinstance(type_, ir.NamedType):
        return []
    match definition := mappings.library().types[type_.name]:
        case ir.UnionDef():
            found = [(mappings.model.constructors[each.name], each.fields) for each in definition.variants]
        case ir.StructDef():
            found = [(mappings.model.types[type_.name], tuple(each for _, each in definition.fields))]
        case _:
            return []
    given: dict[ir.Type, ir.Type] = dict(zip(map(ir.ParamType, definition.params), type_.args, strict=False))
    return [(constructor, [given.get(each, each) for each in types]) for constructor, types in found]


def _kinds(mappings: Mappings, type_: ir.Type) -> list[list[Any]]:
    """For each kind of value of the type, some that may stand for it."""

    def values(types: list[ir.Type]) -> Iterator[tuple[Any, ...]]:
        return product(*([value for kind in _kinds(mappings, each) for value in kind] for each in types))

    match type_:
        case ir.BitsType(width):
            return [[_SMALL & (1 << (width or 1)) - 1]]
        case ir.TupleType(items):
            return [[*values([*items])]]
        case ir.NamedType(name) if isinstance(mappings.library().types[name], ir.EnumDef):
            enum: Any = mappings.model.types[name]
            return [[member] for member in enum]
        case ir.NamedType():
            return [[make(*each) for each in values(types)] for make, types in _constructors(mappings, type_)]
    return [[each] for each in ((False, True) if type_ == ir.BOOL else _SIZES if type_ == ir.INT else [None])]


def _shortest(mappings: Mappings, constructor: Any, arguments: tuple[list[Any], ...]) -> Any:
    """Once it is known which value of a kind is the shortest, the others are dropped from its list."""
    if sum(len(kind) > 1 for kind in arguments) > 1:
        arguments = tuple(kind[:1] for kind in arguments)
    codes = {values: _code(mappings, constructor(*values)) for values in product(*arguments)}
    if not (sizes := {values: code.size for values, code in codes.items() if code}):
        return None
    best = min(sizes, key=sizes.__getitem__)
    for kind, value in zip(arguments, best, strict=True):
        kind[:] = [value]
    return constructor(*best)


def _enlarged(value: Any) -> Iterator[Any]:
    if type(value) is int and value == _SMALL:
        yield _LARGE
    parts = fields(value) if isinstance(value, Variant) else ()
    for at, part in enumerate(parts):
        yield from (type(value)(*parts[:at], other, *parts[at + 1 :]) for other in _enlarged(part))


def _code(mappings: Mappings, instruction: Any) -> Code | None:
    with suppress(Error, ValueError):  # A number may be outside its type.
        return mappings.code(instruction)
    return None


def _form(mappings: Mappings, codec: VariableCodec, code: Code) -> Form:
    def decode(opcode: int) -> Any:
        found = codec.decode(opcode)
        return found.instruction if found and found.size == code.size else None

    def outline(opcode: int) -> object:
        instruction = decode(opcode)
        return instruction and (_shape(instruction), _mnemonics(mappings.text(instruction) or ""))

    base, usual = code.opcode, outline(code.opcode)
    flips = {Piece(bit, 1): base ^ 1 << bit for bit in range(8 * code.size)}
    changing = {piece: each for piece, each in flips.items() if decode(each) != decode(base)}
    variants = {piece: [each] for piece, each in changing.items() if outline(each) == usual}
    samples = Samples([base], variants, [each for (each,) in variants.values()])
    has_text = mappings.text(decode(base)) is not None
    parts = printed_parts(mappings, [*map(decode, samples.shown)]) if has_text else None
    form = samples.form(mappings, 8 * code.size, sum(piece.mask for piece in variants), decode, parts)
    return replace(form, name=" ".join(_mnemonics(form.syntax or "")) or form.name)


def _shape(value: Any) -> object:
    """All but its numbers."""
    if isinstance(value, Struct | Variant):
        return type(value), *map(_shape, fields(value))
    return None if type(value) is int or isinstance(value, tuple) else value


def _mnemonics(text: str) -> tuple[str, ...]:
    """With prefixes, such as `lock`."""
    return tuple(word for word in text.split() if word.isalnum() and word[0].isalpha())
