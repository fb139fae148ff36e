"""Derive an instruction's template from the Sail.

Whatever a block cannot do, such as a trap, an exclusive access or a call of the host, ends its path. The
paths that are left are the template's `applies`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NoReturn

from sailrt import ir
from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.manifest import constructor_name
from sailrt.partial.evaluator import Evaluator, Range
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.paths import Dead
from sailrt.primitives import extract
from sailrt.processor import Processor
from sailrt.spec.host import is_constant, is_self_contained
from sailrt.spec.spelling import host_name
from sailrt.specialiser.algebra import Algebra
from sailrt.specialiser.conditions import tidied
from sailrt.specialiser.modes import Mode
from sailrt.specialiser.parts import Part, parts_of, present_value
from sailrt.specialiser.shortcut import NotKnown, call_natively
from sailrt.specialiser.slices import Patches, Slice, patched, read_slice, slice_mask
from sailrt.specialiser.template import HostCall, Store, Template

_WORD_SIZES = (8, 4, 2, 1)
_LONGEST_ACCESS = 256
_MOST_TERMS = 5_000


@dataclass(frozen=True)
class Setting:
    """What all derivations for one processor share."""

    processor: Processor
    refusals: Counter[str] = field(default_factory=Counter)
    """How often each function could not run as compiled code."""
    parts: dict[Register[Any], list[Part]] = field(default_factory=dict)


class Deriver(Evaluator):
    """With a `mode`, the spec does the whole step, and the registers that the mode holds fixed are known."""

    MOST_CALLS = 5_000

    def __init__(self, setting: Setting, mode: Mode | None, address: int) -> None:
        self.algebra = Algebra(self.require)
        self.algebra.most_terms = _MOST_TERMS
        self.processor, self.mode, self.isa = setting.processor, mode, setting.processor.isa
        super().__init__(self.isa.library, self.algebra)
        self._refusals, self._known_parts = setting.refusals, setting.parts
        self.template = Template()
        self.alive: Condition = True
        """The paths that have not been given up."""
        self.address = address
        self._patches: dict[Register[Any], Patches] = {}
        self._leaves: dict[tuple[Register[Any], Slice], Term] = {}
        self._set(self.isa.pc, self._whole(self.isa.pc), address)

    def derive(self) -> Template | None:
        try:
            self._step() if self.mode else self._execute()
            return self._finish()
        except (Dead, TooHard, RecursionError):
            return None

    def _execute(self) -> None:
        entry, (instruction, size, _) = self.isa.manifest.entry, self.processor.fetch(self.address)
        if instruction is None:
            raise Dead
        self.template.code.append((self.address, size))
        next_pc = self.isa.next_pc
        self._set(next_pc, self._whole(next_pc), self.address + size & self.processor.address_mask)
        result = self.run(entry.execute, [instruction])
        if entry.retired:
            constructor = self.library.model.constructors.get(entry.retired)
            cases = self.terms.cases(result).items() if constructor is None else ()
            retired = [when for case, when in cases if getattr(case, "value", None) == entry.retired]
            self.require(self.terms.is_a(result, constructor) if constructor else next(iter(retired), False))
        self.template.next_pc = self.read(next_pc, None)
        del self._patches[next_pc]

    def _step(self) -> None:
        assert self.isa.manifest.entry.step
        handled = self.run(self.isa.manifest.entry.step, [])
        self.require(True if handled is None else handled)
        self.template.next_pc = self.read(self.isa.pc, None)

    def _finish(self) -> Template:
        template = self.template
        self._patches.pop(self.isa.pc, None)
        template.applies = tidied(self.algebra, self.path)
        template.writes = [
            (r, bits, patch()) for r, each in self._patches.items() for bits, patch in each.items()
        ]
        # A refused store has the whole instruction run again, so those before it must be repeatable.
        if len(template.stores) > 1 and template.loads:
            raise Dead
        stack, seen = list(template.values()), set()
        while stack:
            term = stack.pop()
            if type(term) is Term and term not in seen:
                seen.add(term)
                if term.op in ("opaque", "record", "is_a"):
                    raise Dead
                if term.op == "register":
                    register, bits = term.args
                    template.reads[register] = template.reads.get(register, 0) | slice_mask(bits)
                stack += term.args
        return template

    # Paths

    def require(self, condition: Condition) -> None:
        """Gives up the part of the present path where the condition is false."""
        self.alive = self.terms.without(self.alive, self.terms.without(self.path, condition))
        self.path = self.terms.both(self.path, condition)
        if self.path is False:
            raise Dead

    def give_up(self) -> NoReturn:
        self.escape(None)
        raise Dead

    def escape(self, exception: Value) -> None:
        self.alive = self.terms.without(self.alive, self.path)

    def unbounded(self, loop: ir.For | ir.While, bounds: Sequence[Value]) -> Value:
        self.give_up()

    def fixed(self, value: Value) -> Value:
        """A value that has to be known, on the paths where it is."""
        if type(value) is not Term:
            return value
        for case, when in self.terms.cases(value).items():
            if type(case) is not Term and self.terms.both(self.path, when) is not False:
                self.require(when)
                return case
        self.give_up()

    def call(self, name: str, args: Sequence[Value]) -> Value:
        """The compiled function is much faster, as long as it meets nothing unknown."""
        if self._refusals[name] < 2 and not any(type(arg) is Term for arg in args):
            try:
                result = call_natively(self, name, args)
            except NotKnown:
                self._refusals[name] += 1
            else:
                self._refusals[name] -= 1
                return result
        return super().call(name, args)

    # Registers

    def _whole(self, register: Register[Any]) -> Slice:
        return None if register.width is None else (0, register.width)

    def _slice(self, register: Register[Any], bits: Range) -> Slice:
        return (self.fixed(bits[0]), self.fixed(bits[1])) if bits else self._whole(register)

    def _set(self, register: Register[Any], bits: Slice, value: Value) -> None:
        self._patches[register] = patched(self.algebra, self._patches.get(register, {}), bits, lambda: value)

    def _before(self, register: Register[Any], bits: Slice) -> Value:
        if self.mode and self.mode.holds(register):
            value = self.mode.assume(register)
            return extract(value, *bits) if bits else value
        if (register, bits) not in self._leaves:
            is_data = self.mode is None or register in self.mode.general or isinstance(register, Part)
            is_bool = type(present_value(self.processor.state, register)) is bool
            leaf = self.algebra.leaf(
                "register", register, bits, width=bits and bits[1], late=is_data, is_bool=is_bool
            )
            self._leaves[register, bits] = leaf
        return self._leaves[register, bits]

    def _parts(self, register: Register[Any]) -> list[Part]:
        if register.width or isinstance(register, Part) or (self.mode and self.mode.holds(register)):
            return []
        if register not in self._known_parts:
            self._known_parts[register] = parts_of(
                self.library, register, self.processor.state.read(register)
            )
        return self._known_parts[register]

    def read(self, register: Value, bits: Range) -> Value:
        register = self.fixed(register)
        if parts := self._parts(register):
            cls = type(self.processor.state.read(register))
            return self.terms.record(cls, [self.read(part, None) for part in parts])
        if bits and any(type(part) is Term for part in bits):
            return self.terms.apply("extract", (self.read(register, None), *bits))
        patches = self._patches.get(register, {})
        return read_slice(
            self.algebra, patches, self._slice(register, bits), lambda b: self._before(register, b)
        )

    def write(self, register: Value, bits: Range, value: Value) -> None:
        register = self.fixed(register)
        if parts := self._parts(register):
            for part in parts:
                item = self.terms.part(value, type(self.processor.state.read(register)), part.index)
                if item is not self.read(part, None):
                    self.write(part, None, item)
            return
        if bits and any(type(part) is Term for part in bits):
            value = self.terms.apply("deposit", (self.read(register, None), *bits, value))
            bits = None
        if self.mode and self.mode.holds(register):
            self.require(self.terms.equal(self.read(register, bits), value))
            return
        if (when := self.terms.restrict(self.path, self.alive)) is not True:
            value = self.terms.select(when, value, self.read(register, bits))
        self._set(register, self._slice(register, bits), value)

    # Memory and the host

    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value:
        match request, *args:
            case ir.Request.CHOOSE, default, *_:
                return default
            case ir.Request.READ_MEM, kind, address, size:
                return self._load(address, self._plain_size(kind, size))
            case ir.Request.WRITE_MEM_VALUE, kind, address, size, value:
                for offset, length, shift in self._words(self._plain_size(kind, size)):
                    when, place = (
                        self.terms.restrict(self.path, self.alive),
                        self.algebra.add(address, offset),
                    )
                    self.template.stores.append(
                        Store(when, place, length, self.algebra.bits(value, shift, 8 * length))
                    )
                return True
            case (ir.Request.EXCLUSIVE_RESULT,):
                self.give_up()
            case ir.Request.BARRIER, kind:
                meaning = self.isa.manifest.barriers.get(constructor_name(self.fixed(kind)))
                if meaning and meaning.clears_reservation:
                    self.give_up()
        return None

    def fetch(self, kind: Any, address: int, size: int) -> Value:
        """A read by compiled code, which needs its value now."""
        if not self.mode or self.template.stores or self.processor.bus.is_exclusive(kind):
            raise NotKnown
        return self.perform(ir.Request.READ_MEM, (kind, address, size))

    def _plain_size(self, kind: Value, size: Value) -> int:
        length: int = self.fixed(size)
        if self.processor.bus.is_exclusive(self.fixed(kind)) or length > _LONGEST_ACCESS:
            self.give_up()
        return length

    def _words(self, size: int) -> list[tuple[int, int, int]]:
        """For each piece of an access: its offset, its size, and the lowest of its bits in the value."""
        pieces, offset = [], 0
        while offset < size:
            length = next(each for each in _WORD_SIZES if each <= size - offset)
            is_little = self.processor.memory.byte_order == "little"
            pieces.append((offset, length, 8 * (offset if is_little else size - offset - length)))
            offset += length
        return pieces

    def _load(self, address: Value, size: int) -> Value:
        if self.template.stores:
            self.give_up()
        if self.mode and type(address) is int:  # As a rule this is the fetch.
            self.template.code.append((address, size))
            return self.processor.memory.load(address, size)
        value = 0
        for offset, length, shift in self._words(size):
            word = self.algebra.leaf("load", self.algebra.add(address, offset), length, width=8 * length)
            self.template.loads.append(word)
            value = self.algebra.or_(value, self.algebra.shl(word, shift))
        return value

    def host_function(self, name: str) -> Any:
        try:
            return getattr(self.processor.state.host, name)
        except Error:
            return None

    def extern(self, extern: ir.Extern, args: Sequence[Value]) -> Value:
        function = self.host_function(host_name(extern.host_name))
        if is_constant(function):
            return function(*map(self.fixed, args))
        if not is_self_contained(function) or extern.result != ir.UNIT:
            self.give_up()
        self.template.calls.append(
            HostCall(self.terms.restrict(self.path, self.alive), function, tuple(args))
        )
        return None
