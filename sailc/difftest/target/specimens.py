"""Opcodes of an ISA whose lengths vary. It has no patterns of bits to read, so they come from its types.

A form is a constructor with a choice for each field that is an enum, a boolean, an integer or a union. The
spec's encoder gives only one opcode for an instruction, so others are found by changing bytes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from itertools import product
from random import Random
from typing import Any, TypeAlias

from sailrt import DecodeError, Failure, Isa, ir
from sailrt.values import Struct, Variant, fields, sail_name

DrawBits: TypeAlias = Callable[[Random, int], int]

_INTEGERS = [1 << power for power in range(8)]
"""The IR has forgotten their ranges. In an instruction they are sizes."""
_TRIES = 4


class Specimens:
    def __init__(self, isa: Isa) -> None:
        self._isa, self._types = isa, isa.program.types
        instruction = isa.program.functions[isa.manifest.entry.execute].params[0].type
        self._constructors, self._choices = cache(self._constructors_of), cache(self._choices_of)
        self._variants = self._constructors(instruction)

    def forms(self) -> dict[str, list[int]]:
        """By constructor."""
        rng, found = Random(0), {}
        for name, types in self._variants.items():
            opcodes = (self._first(rng, name, choices) for choices in product(*map(self._choices, types)))
            found[name] = [opcode for opcode in opcodes if opcode is not None]
        return found

    def _first(self, rng: Random, name: str, choices: tuple[object, ...]) -> int | None:
        for bits in (lambda _rng, _width: 0), (lambda rng, width: rng.getrandbits(min(width, 3))):
            pairs = zip(self._variants[name], choices, strict=True)
            parts = [self._draw(rng, type_, bits, choice) for type_, choice in pairs]
            if (opcode := self._opcode(name, parts)) is not None:
                return opcode
        return None

    def with_other_operands(self, rng: Random, form: int, bits: DrawBits) -> int:
        instruction, opcode = self._isa.decode(form), form
        name, parts = sail_name(instruction), list(fields(instruction))
        for at, type_ in enumerate(self._variants[name]):
            is_union = isinstance(parts[at], Variant)
            for _ in range(_TRIES if is_union or self._choices(type_) == [None] else 0):
                other = parts.copy()
                other[at] = self._draw(rng, type_, bits, sail_name(parts[at]) if is_union else None)
                if (found := self._opcode(name, other)) is not None:
                    parts, opcode = other, found
                    break
        return opcode

    def near_miss(self, rng: Random, opcode: int, forms: tuple[int, ...]) -> bytes:
        """One bit is flipped, or a byte put in: at times one that starts a form, as a prefix does."""
        code = bytearray(self._isa.to_bytes(opcode))
        at = min(rng.randrange(len(code)), rng.randrange(len(code)))
        if rng.random() < 0.6:
            code[at] ^= 1 << rng.randrange(8)
        else:
            code.insert(at, rng.choice(forms) & 0xFF if rng.random() < 0.4 else rng.getrandbits(8))
        longest = self._isa.manifest.instruction_sizes[-1]
        return self._isa.first_in((bytes(code) + rng.randbytes(longest))[:longest])

    def numbers_in(self, value: Any) -> Iterator[int]:
        for part in fields(value) if isinstance(value, Struct | Variant) else ():
            yield from [part] if type(part) is int else self.numbers_in(part)

    def _opcode(self, name: str, parts: list[Any]) -> int | None:
        with suppress(DecodeError, Failure):  # An integer may be outside its type.
            return self._isa.encode(self._isa.model.constructors[name](*parts))
        return None

    def _constructors_of(self, type_: ir.Type) -> Mapping[str, list[ir.Type]]:
        """The types of each one's fields. Empty if it is no union."""
        if not (
            isinstance(type_, ir.NamedType) and isinstance(union := self._types[type_.name], ir.UnionDef)
        ):
            return {}
        return {each.name: _instantiated(each.fields, union.params, type_) for each in union.variants}

    def _choices_of(self, type_: ir.Type) -> list[Any]:
        if isinstance(type_, ir.NamedType) and isinstance(enum := self._types[type_.name], ir.EnumDef):
            return [self._isa.model.types[type_.name](member) for member in enum.members]
        if type_ in (ir.BOOL, ir.INT):
            return [False, True] if type_ == ir.BOOL else _INTEGERS
        return list(self._constructors(type_)) or [None]

    def _draw(self, rng: Random, type_: ir.Type, bits: DrawBits, choice: Any = None) -> Any:
        if choice is None:
            choices = self._choices(type_)
            is_usual = not isinstance(choices[0], str) and rng.random() < 0.7  # An enum's first member is.
            choice = choices[0] if is_usual else rng.choice(choices)
        match type_:
            case _ if isinstance(choice, str):
                parts = [self._draw(rng, each, bits) for each in self._constructors(type_)[choice]]
                return self._isa.model.constructors[choice](*parts)
            case ir.BitsType(width):
                return bits(rng, width or 1)
            case ir.TupleType(items):
                return tuple(self._draw(rng, each, bits) for each in items)
            case ir.NamedType(name) if isinstance(struct := self._types[name], ir.StructDef):
                types = _instantiated([each for _, each in struct.fields], struct.params, type_)
                return self._isa.model.types[name](*(self._draw(rng, each, bits) for each in types))
        return choice


def _instantiated(types: Iterable[ir.Type], params: tuple[str, ...], named: ir.NamedType) -> list[ir.Type]:
    given = dict(zip(params, named.args, strict=False))
    return [given.get(each.name, each) if isinstance(each, ir.ParamType) else each for each in types]
