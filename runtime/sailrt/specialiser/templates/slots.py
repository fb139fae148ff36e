"""Where derived code keeps the registers: in one array, which is copied from the state and back.

An instruction can then index it by an operand, and native code can share it. A vector or a struct has a slot
for each part that is a number. All else stays in the state.
"""

from __future__ import annotations

from collections.abc import Callable, Container, MutableSequence
from dataclasses import dataclass, field
from itertools import chain
from operator import attrgetter
from struct import Struct as Packer
from typing import Any, cast

from sailrt import ir
from sailrt.effects import Register
from sailrt.partial.logic import Term
from sailrt.primitives import mask
from sailrt.processor import Processor
from sailrt.specialiser.terms.expressions import Expressions
from sailrt.specialiser.terms.source import Source
from sailrt.values import Struct

_MOST_PARTS = 256
_MACHINE_WORD = 64


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Part(Register[Any]):
    """Its `attribute` is the text that reads it, such as `X[3]`."""


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Indexed(Register[Any]):
    """Whichever of its `members` an operand names."""

    slot: Term = field(kw_only=True)
    members: frozenset[Register[Any]] = field(kw_only=True)


class Slots:
    def __init__(self, processor: Processor, left_out: Container[str], *, is_shared: bool) -> None:
        """An array that `is_shared` with native code holds only machine words."""
        isa, self._state, self._is_shared = processor.isa, processor.state, is_shared
        self.index: dict[Register[Any], int] = {}
        self.parts: dict[Register[Any], list[Part]] = {}
        self.booleans: set[Register[Any]] = set()
        self.numbers: set[Register[Any]] = set()
        """With the booleans, whether or not they have slots."""
        assumed = {isa.register(name) for name in isa.manifest.registers.assumed}
        for name, register in isa.model.registers.items():
            if name in left_out:
                continue
            type_ = isa.library.globals[name].type
            parts = [] if register in assumed else self._parts_of(processor, register, type_)
            fitting: list[tuple[Register[Any], ir.Type]] = [each for each in parts if self._fits(each[1])]
            if fitting:
                self.parts[register] = [part for part, _ in parts]
            for each, own in fitting or [(register, type_)]:
                self._add(each, own)
        self.every = [*isa.model.registers.values(), *chain.from_iterable(self.parts.values())]
        self.registers = list(self.index)
        count = len(self.index)
        self._watched: dict[Register[Any], Register[Any]] = {
            each: Register(each.name, "", each.width) for each in self.registers if each.width
        }
        self.index |= {each: count + at for at, each in enumerate(self._watched.values())}
        self.buffer = bytearray(2 * count * 8 + 8)
        words = cast("MutableSequence[Any]", memoryview(self.buffer).cast("Q"))
        self.values: MutableSequence[Any] = words if is_shared else [0] * (2 * count)
        self.load, self.store = self._copiers()

    def _parts_of(
        self, processor: Processor, register: Register[Any], type_: ir.Type
    ) -> list[tuple[Part, ir.Type]]:
        value, types = self._state.read(register), []
        if isinstance(type_, ir.VectorType) and len(value) <= _MOST_PARTS:
            types = [(f"[{index}]", type_.item) for index in range(len(value))]
        elif isinstance(type_, ir.NamedType) and isinstance(value, Struct):
            declared = cast(ir.StructDef, processor.isa.library.types[type_.name]).fields
            types = [
                (f".{name}", each) for name, (_, each) in zip(value.__match_args__, declared, strict=True)
            ]
        return [
            (Part(register.name + text, register.attribute + text, getattr(each, "width", None)), each)
            for text, each in types
        ]

    def _fits(self, type_: ir.Type) -> bool:
        if isinstance(type_, ir.BitsType):
            return type_.width is not None and (type_.width <= _MACHINE_WORD or not self._is_shared)
        return type_ == ir.BOOL or (type_ == ir.INT and not self._is_shared)

    def _add(self, register: Register[Any], type_: ir.Type) -> None:
        if type_ == ir.BOOL:
            self.booleans.add(register)
        if type_ in (ir.BOOL, ir.INT) or register.width is not None:
            self.numbers.add(register)
        if self._fits(type_):
            self.index[register] = len(self.index)

    def _copiers(self) -> tuple[Callable[[], None], Callable[[], None]]:
        source = self.source()
        everything = "".join(f"state.{each.attribute}, " for each in self.registers)
        with source.suite("def load()"):
            if self._is_shared:
                pack = source.text(Packer(f"{len(self.registers)}Q").pack_into)
                source.line(f"{pack}({source.text(self.buffer)}, 0, {everything})")
            else:
                source.line(f"r[:{len(self.registers)}] = ({everything})")
        with source.suite("def store()"):
            source.line("v = r.tolist()" if self._is_shared else "v = r")
            for register in self.registers:
                if not isinstance(register, Part):
                    source.line(f"state.{register.attribute} = {self._plain(register)}")
            for whole, parts in self.parts.items():
                cls, items = (
                    type(self._state.read(whole)),
                    "".join(f"{self._plain(each)}, " for each in parts),
                )
                if issubclass(cls, tuple):
                    source.line(f"state.{whole.attribute} = {items}")
                else:  # A struct is slow to make.
                    old = "".join(f"state.{each.attribute}, " for each in parts)
                    source.line(
                        f"if ({items}) != ({old}): state.{whole.attribute} = {source.text(cls)}({items})"
                    )
        return source.define("load", "slots"), source.names["store"]

    def _plain(self, register: Register[Any]) -> str:
        if register not in self.index:
            return f"state.{register.attribute}"
        return f"v[{self.index[register]}]" + " == 1" * (register in self.booleans)

    def value(self, register: Register[Any]) -> Any:
        """What it holds now, while the slots are in use."""
        if parts := self.parts.get(register):
            items, cls = map(self.value, parts), type(self._state.read(register))
            return tuple(items) if issubclass(cls, tuple) else cls(*items)
        if register not in self.index:
            return attrgetter(register.attribute)(self._state)
        value = self.values[self.index[register]]
        return bool(value) if register in self.booleans else value

    def watched(self, register: Register[Any]) -> Register[Any] | None:
        """A slot that holds a mask: those of the register's bits whose change derived code must report."""
        return self._watched.get(register)

    def watch(self, register: Register[Any], bits: int) -> None:
        if slot := self._watched.get(register):
            self.values[self.index[slot]] |= bits & mask(slot.width or 0)

    def source(self, **names: Any) -> Source:
        return Source({"r": self.values, "state": self._state, **names}, self._leaf)

    def place(self, register: Register[Any], expressions: Expressions) -> str:
        """The text that reads it, or assigns to it."""
        if isinstance(register, Indexed):
            return f"r[{expressions.text(register.slot)}]"
        return f"r[{self.index[register]}]" if register in self.index else f"state.{register.attribute}"

    def _leaf(self, term: Term, expressions: Expressions) -> str:
        register, bits = term.args
        whole = self.place(register, expressions)
        if bits is None or bits[1] == register.width:
            return whole
        return f"{whole}{f' >> {bits[0]}' if bits[0] else ''} & {mask(bits[1]):#x}"
