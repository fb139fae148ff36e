"""The registers as one instruction sees them, where an operand may name any of a file of them."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import getitem
from typing import Any

from sailrt import ir
from sailrt.effects import Register
from sailrt.partial.evaluator import Range
from sailrt.partial.logic import Condition, Term, Value
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.speculator import OPCODE, Speculator
from sailrt.specialiser.templates.slots import Indexed
from sailrt.specialiser.terms.slices import Patches, Slice, patched, read_slice

_LARGEST_FILE = 256
_SMALLEST_FILE = 3


class Places(Speculator):
    """`patches` are the writes so far. Guards see to it that no two of their registers are the same."""

    def __init__(self, knowledge: Knowledge) -> None:
        super().__init__(knowledge)
        self.patches: dict[Register[Any], Patches] = {}
        self.written: dict[Register[Any], Condition] = {}
        """For each register that the spec may write, the paths on which `patches` are sure to show it."""
        self._indexed: dict[Term, Indexed] = {}
        self._banks: dict[Term, Register[Any]] = {}
        """The values of vector registers that nothing has written since they were read."""

    @abstractmethod
    def before(self, register: Register[Any], bits: Slice) -> Value:
        """What it held when the instruction began."""

    @abstractmethod
    def is_change(self, register: Register[Any], bits: Range, value: Value) -> bool:
        """False for a write that can be left out."""

    def set(self, register: Register[Any], bits: Slice, value: Value) -> None:
        self.patches[register] = patched(self.algebra, self.patches.get(register, {}), bits, lambda: value)

    def read(self, register: Value, bits: Range) -> Value:
        register = self._place(self.fixed(register))
        if parts := self._parts(register):
            whole = self.terms.record(
                type(self.slots.value(_some(register))), [self.read(p, None) for p in parts]
            )
            self._banks[whole] = register
            return whole
        if bits and any(type(part) is Term for part in bits):
            return self.primitive("extract", (self.read(register, None), *bits))
        patches = self.patches.get(register, {})
        return read_slice(
            self.algebra, patches, self.slice_of(register, bits), lambda b: self.before(register, b)
        )

    def write(self, register: Value, bits: Range, value: Value) -> None:
        register = self._place(self.fixed(register))
        if parts := self._parts(register):
            if type(value) is Term and value.op == "opaque" and self._banks.get(value.args[0]) is register:
                return self.write(value.args[1], None, value.args[2])
            if not isinstance(self.slots.value(_some(register)), tuple):
                self.written[register] = False
            for at, part in enumerate(parts):
                item = self.terms.part(value, type(self.slots.value(_some(register))), at)
                if item is not self.read(part, None):
                    self.write(part, None, item)
            return None
        if bits and any(type(part) is Term for part in bits):
            value, bits = self.primitive("deposit", (self.read(register, None), *bits, value)), None
        earlier = self.written.setdefault(register, False)
        if self.is_change(register, bits, value):
            self.written[register] = self.terms.either(earlier, self.when)
            if (when := self.when) is not True:
                value = self.terms.select(when, value, self.read(register, bits))
            self.set(register, self.slice_of(register, bits), value)
            touched = register.members if isinstance(register, Indexed) else {register}
            self._banks = {
                k: r for k, r in self._banks.items() if touched.isdisjoint(self.slots.parts.get(r, ()))
            }
        return None

    def _parts(self, register: Register[Any]) -> Sequence[Register[Any]]:
        if not isinstance(register, _Structs):
            return self.slots.parts.get(register, ())
        columns = zip(*(self.slots.parts[each] for each in register.table if each), strict=True)
        return [
            self._among(_spread(each, register.table), register.slot) or self.give_up() for each in columns
        ]

    def _place(self, register: Register[Any]) -> Register[Any]:
        """The register under the name by which it was written, if it was."""
        if register in self.patches or isinstance(register, _Structs):
            return register
        for other in self.patches:
            may_alias = _members(register) & _members(other)
            if may_alias and self.settled(self.algebra.equal(self._slot(register), self._slot(other))):
                return other
        return register

    def _slot(self, register: Register[Any]) -> Value:
        return register.slot if isinstance(register, Indexed) else self.slots.index[register]

    def present_leaf(self, leaf: Term) -> Value:
        if leaf.op == "register" and isinstance(register := leaf.args[0], Indexed):
            return self.present(
                self.register_leaf(self.slots.registers[self.present(register.slot)], leaf.args[1], 0)
            )
        return super().present_leaf(leaf)

    # The three ways in which specs index a file: references, a vector, and a match

    def _among(self, table: Sequence[Register[Any] | None], index: Term) -> Register[Any] | None:
        """`None` if the present index has no register, or the registers are not alike."""
        members, slots = frozenset(filter(None, table)), self.slots
        is_operand = self.origins(index) == OPCODE and 0 <= self.present(index) < len(table)
        if not (is_operand and (now := table[self.present(index)])):
            return None
        is_in_slots = members <= slots.index.keys() or members <= slots.parts.keys()
        if not is_in_slots or any(each.width != now.width for each in members):
            return None
        self.knowledge.require_data(members)
        numbers = tuple(slots.index.get(each, 0) if each else -1 for each in table)
        self.settled(self.algebra.within(index, 0, len(table) - 1))
        slot = self.algebra.call(getitem, numbers, index, bounds=(min(numbers), max(1, *numbers)))
        self.settled(self.algebra.less(slot, 0))
        if now in slots.parts:
            return _Structs(now.name, "", slot=index, members=members, table=tuple(table))
        if slot not in self._indexed:
            self._indexed[slot] = Indexed(
                f"{now.name}[{len(self._indexed)}]", "", now.width, slot=slot, members=members
            )
        return self._indexed[slot]

    def primitive(self, name: str, args: Sequence[Value]) -> Value:
        if (
            name not in ("element", "with_element")
            or type(index := args[1]) is not Term
            or index in self.pinned
        ):
            return super().primitive(name, args)
        whole = args[0]
        if isinstance(whole, tuple) and whole and isinstance(whole[0], Register):
            return self._among(whole, index) or super().primitive(name, args)
        if type(whole) is Term and whole.op == "record":
            bank = self._banks.get(whole)
            if bank and (register := self._among(self.slots.parts[bank], index)):
                is_read = name == "element"
                return (
                    self.read(register, None)
                    if is_read
                    else self.algebra.fresh("opaque", whole, register, args[2])
                )
            args = [whole, self.fixed_if_guessed(index), *args[2:]]
        return super().primitive(name, args)

    def match(self, expr: ir.Match, subject: Value) -> Value:
        is_operand = type(subject) is Term and subject.op != "record" and self.origins(subject) == OPCODE
        if (
            is_operand
            and subject not in self.pinned
            and subject.low >= 0
            and len(expr.arms) >= _SMALLEST_FILE
        ):
            bodies = self.knowledge.register_arms(expr, min(subject.high + 1, _LARGEST_FILE))
            number = self.present(subject)
            if number < len(bodies) and (body := bodies[number]):
                table = [
                    self.evaluate(each.register) if each and _is_alike(each, body) else None
                    for each in bodies
                ]
                if register := self._among(table, subject):
                    if isinstance(body, ir.ReadRegister):
                        return self.read(register, None)
                    return self.write(register, None, self.evaluate(body.value))
        return super().match(expr, subject)


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class _Structs(Indexed):
    """One of a file of registers that have parts. Its `slot` is the index into the table."""

    table: tuple[Register[Any] | None, ...] = field(kw_only=True)


def _some(register: Register[Any]) -> Register[Any]:
    return next(iter(register.members)) if isinstance(register, Indexed) else register


def _members(register: Register[Any]) -> frozenset[Register[Any]]:
    return register.members if isinstance(register, Indexed) else frozenset([register])


def _spread(column: Sequence[Register[Any]], table: Sequence[object]) -> list[Register[Any] | None]:
    parts = iter(column)
    return [next(parts) if each else None for each in table]


def _is_alike(body: ir.ReadRegister | ir.WriteRegister | None, other: ir.Expr) -> bool:
    if isinstance(body, ir.WriteRegister) and isinstance(other, ir.WriteRegister):
        return body.value is other.value
    return type(body) is type(other)
