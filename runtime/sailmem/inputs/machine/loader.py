"""Make a program of a test: assemble it, lay out its locations, and resolve the names in its states."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from os import PathLike, fspath
from typing import Any

from sailmem.core.bounds import Bounds
from sailmem.core.condition import Condition, Formula, Slot
from sailmem.core.errors import LitmusError, Unsupported
from sailmem.core.layout import Layout, Location, Region, code_region, data_region
from sailmem.core.litmus import (
    INT,
    Address,
    Declaration,
    Equals,
    Place,
    Proposition,
    Scalar,
    Test,
    Type,
    Value,
    comparisons,
)
from sailmem.core.program import Program, Thread
from sailmem.core.sources import read_source
from sailmem.core.turns import known_turns
from sailmem.inputs.litmus.features import refuse_language, variants_in
from sailmem.inputs.litmus.parser import first_word, parse_test
from sailmem.inputs.machine.architecture import Architecture, architecture_of, bundled_isa
from sailmem.inputs.machine.columns import Column
from sailmem.inputs.machine.elements import spelling
from sailrt import Error, Isa, Register, RegisterError

__all__ = ["load", "load_text"]


def load(
    test: Test | str | PathLike[str],
    isa: Isa | None = None,
    unroll: int = Bounds.unroll,
    variants: frozenset[str] = frozenset(),
) -> Program:
    """Takes a test or its file. Without `isa`, the test's first word picks a bundled one."""
    if not isinstance(test, Test):
        return load_text(read_source(test, LitmusError), fspath(test), isa, unroll, variants)
    unroll = unroll_of(test, unroll)
    variants |= variants_in(test.header("Variant") or "")
    program = _Loader(test, _architecture(test.architecture, test.file, isa)).program(unroll, variants)
    return replace(program, turns=turns) if (turns := known_turns(program)) else program


def unroll_of(test: Test, default: int) -> int:
    if (bound := test.header("Unroll")) is None:
        return default
    if not (bound.isascii() and bound.isdigit()):
        raise LitmusError(test.file, None, f"`Unroll=` takes a number, and not `{bound}`")
    return int(bound)


def load_text(text: str, file: str, isa: Isa | None, unroll: int, variants: frozenset[str]) -> Program:
    """A test of another architecture is refused as that, whatever its syntax."""
    isa = _architecture(first_word(text, file), file, isa).isa
    return load(parse_test(text, file), isa, unroll, variants)


def _architecture(word: str, file: str, isa: Isa | None) -> Architecture:
    refuse_language(file, word)
    try:
        isa = isa or bundled_isa(word)
    except Error as error:
        raise Unsupported(file, 1, f"the architecture {word}", str(error)) from None
    architecture = architecture_of(isa)
    if word.lower() not in (architecture.name.lower(), isa.name.lower()):
        reason = f"the ISA {isa.name} runs `{architecture.name}` tests, and not `{word}` ones"
        if not isa.manifest.litmus:
            is_old = isa.manifest.platform is not None
            reason += "; its isa.toml has no `[litmus]`" + ", so compile it again" * is_old
        raise LitmusError(file, 1, reason)
    return architecture


class _Loader:
    def __init__(self, test: Test, architecture: Architecture) -> None:
        self.test, self.architecture = test, architecture
        code = code_region(architecture.address_bits, len(test.threads))
        self.columns = [Column(architecture, test, index, code) for index in range(len(test.threads))]
        self.labels = {
            Place(index, label): address
            for index, column in enumerate(self.columns)
            for label, address in column.labels.items()
        }
        for column in self.columns:
            column.link({label.name: address for label, address in reversed(self.labels.items())})
        self.asked = [*self._mentions(test.condition), *test.locations]
        self.filtered = list(self._mentions(test.filter)) if test.filter else []
        self.types = {
            place: declaration.type
            for declaration in (*test.locations, *test.initial)
            if declaration.type
            for place in self._places(declaration)
        }
        self.memory = self._layout(code)
        for column in self.columns:
            column.locate(self.memory.locations)
        self.slots: list[Slot] = []
        self.indices: dict[Place, list[int]] = {}
        """The slots of each place, as it is written."""
        self._compared: dict[tuple[Place, int], Formula] = {}
        """A long condition makes each comparison many times."""

    def program(self, unroll: int, variants: frozenset[str]) -> Program:
        registers = [dict(self.architecture.reset_values) for _ in self.columns]
        for values, column in zip(registers, self.columns, strict=True):
            values |= {register: _wrapped(value, register) for register, value in column.constants.items()}
        for declaration in self.test.initial:
            self._initialise(declaration, registers)
        self._require_memory()
        condition = self._condition()
        threads = tuple([self._thread(index, values, variants) for index, values in enumerate(registers)])
        return Program(self.test, self.architecture.isa, threads, self.memory, condition, unroll, variants)

    def _thread(self, index: int, registers: dict[Register[Any], Any], variants: frozenset[str]) -> Thread:
        own = self.columns[index]
        code, lines, exits = dict(own.code), dict(own.lines), set[int]()
        for other in self.columns if self.labels and own.may_leave else ():
            if other is not own and other.labels:
                code, lines, exits = code | other.shared_code, lines | other.lines, {*exits, other.end}
        if "telechat" in variants:  # Each thread is a compiled function, whose bare return ends it.
            exits |= {pc for column in self.columns for pc in column.returns if pc in code}
            code = {pc: instruction for pc, instruction in code.items() if pc not in exits}
        entry = own.end if own.entry in exits else own.entry
        observed = tuple(slot.register for slot in self.slots if slot.register and slot.place.thread == index)
        return Thread(index, entry, own.end, code, lines, registers, observed, frozenset(exits))

    def _require_memory(self) -> None:
        code = (each for column in self.columns for each in column.code.values())
        is_unused = self.memory.locations and not any(each.footprint.accesses for each in code)
        if is_unused and not self.architecture.has_memory:
            reason = (
                f"{self.architecture.isa.name} makes no request of memory, so no model can see its accesses"
            )
            raise LitmusError(self.test.file, None, reason)

    def _error(self, line: int, reason: str) -> LitmusError:
        return LitmusError(self.test.file, line, reason)

    # Names

    def _mentions(self, proposition: Proposition) -> Iterator[Declaration]:
        compared = set()
        for place, value, line in comparisons(proposition):
            if isinstance(value, int):
                if place not in compared:
                    compared.add(place)
                    yield Declaration(place, None, None, line)
                continue
            if not isinstance(value, Place):
                yield Declaration(place, None, value, line)
                continue
            yield Declaration(place, None, None, line)
            if value not in self.labels:
                yield Declaration(value, None, None, line)

    def _places(self, declaration: Declaration) -> list[Place]:
        """In their proper spelling. A symbolic register belongs to each thread that uses it."""
        place = declaration.place
        if place.in_memory:
            return [place]
        if place.thread is not None and place.name[0] != "%":
            register = self._register(place.thread, place.name, declaration.line)
            if register:
                return [Place(place.thread, register.name)]
        threads = [place.thread] if place.thread is not None else range(len(self.columns))
        if place.name.startswith("%"):
            threads = [
                index for index in threads if place.name in self._column(index, declaration.line).symbolic
            ]
        registers = [(index, self._register(index, place.name, declaration.line)) for index in threads]
        zero = self.architecture.isa.manifest.registers.zero or ""
        return [Place(index, spelling(register) if register else zero) for index, register in registers]

    def _column(self, thread: int, line: int) -> Column:
        if thread >= len(self.columns):
            raise self._error(line, f"there is no thread P{thread}")
        return self.columns[thread]

    def _register(self, thread: int, name: str, line: int) -> Register[Any] | None:
        try:
            register = self._column(thread, line).symbolic.get(name) or self.architecture.register(name)
        except RegisterError as error:
            raise self._error(line, str(error)) from None
        if register and not self.architecture.is_own(register):
            raise self._error(line, f"a litmus test can neither set nor observe `{name}`")
        return register

    def _number(self, value: Scalar, line: int) -> int:
        if isinstance(value, int):
            return value
        place = value.of
        if place in self.labels:
            return self.labels[place]
        if not place.in_memory:
            raise self._error(line, f"`{place}` is neither a location nor a label")
        location = self.memory.locations[place.name]
        return location.address + self._element(location, place, line) * location.size

    def _element(self, location: Location, place: Place, line: int) -> int:
        if not 0 <= (place.element or 0) < (location.type.length or 1):
            raise self._error(line, f"`{place}` is outside `{location.name}`")
        return place.element or 0

    def _numbers(self, value: Value, count: int, place: Place, line: int) -> list[int]:
        scalars = value if isinstance(value, list) else [value]
        if len(scalars) != count:
            raise self._error(
                line, f"`{place}` takes {count} value{'s' * (count != 1)}, and not {len(scalars)}"
            )
        return [self._number(scalar, line) for scalar in scalars]

    # The initial state

    def _layout(self, code: Region) -> Layout:
        places = [Place(None, name) for column in self.columns for name in column.locations]
        for declaration in (*self.test.initial, *self.asked, *self.filtered):
            scalars = declaration.value if isinstance(declaration.value, list) else [declaration.value]
            places += [declaration.place, *(scalar.of for scalar in scalars if isinstance(scalar, Address))]
        locations, default_size = {}, self._default_size()
        names = sorted({place.name for place in places if place.in_memory})
        data = data_region(self.architecture.address_bits, len(names))
        for index, name in enumerate(names):
            declared = self.types.get(Place(None, name))
            size = self._size(declared) if declared else default_size
            locations[name] = Location(name, data.address(index), size, declared or INT)
            if size * (locations[name].type.length or 1) > data.spacing:
                raise LitmusError(self.test.file, None, f"`{name}` does not fit this ISA's address space")
        order = self.architecture.isa.manifest.byte_order
        return Layout(order, locations, self.labels, code, data, returns=self._returns())

    def _returns(self) -> dict[int, int]:
        """In herd7 the columns start 10000 apart, and each instruction takes 4."""
        return {
            pc + call.size: 10000 * thread + 4 * count
            for thread, column in enumerate(self.columns, 1)
            for count, (pc, call) in enumerate(column.code.items(), 1)
            if call.may_jump and call.footprint.writes and pc + call.size not in column.labels.values()
        }

    def _default_size(self) -> int:
        """An undeclared location is an `int`, but old tests access it with a larger size throughout."""
        instructions = {instruction for column in self.columns for instruction in column.code.values()}
        sizes = {access.size for instruction in instructions for access in instruction.footprint.accesses}
        return max((sizes.pop() or 0) if len(sizes) == 1 else 0, self._size(INT))

    def _size(self, declared: Type) -> int:
        word = self.architecture.word_size
        return min(declared.size or word, word) if declared.natural else declared.size or word

    def _initialise(self, declaration: Declaration, registers: list[dict[Register[Any], Any]]) -> None:
        value, line = declaration.value, declaration.line
        for place in self._places(declaration) if value is not None else ():
            assert value is not None
            if place.thread is not None:
                (number,) = self._numbers(value, 1, place, line)
                if register := self.architecture.register(place.name):
                    registers[place.thread][register] = _wrapped(number, register)
                continue
            location = self.memory.locations[place.name]
            numbers = self._numbers(value, location.type.length or 1, place, line)
            for address, number in zip(location.addresses, numbers, strict=True):
                data = (number % (1 << 8 * location.size)).to_bytes(location.size, self.memory.byte_order)
                self.memory.contents.update(enumerate(data, address))

    # The final state

    def _condition(self) -> Condition:
        written = {mention.place: mention for mention in (*self.filtered, *self.asked)}
        proper = {place: self._observed_place(mention) for place, mention in written.items()}
        for place in sorted(written, key=lambda place: self._rank(proper[place])):
            slots = self._slots(proper[place], written[place].line)
            self.slots += [slot for slot in slots if slot not in self.slots]
            self.indices[place] = [self.slots.index(slot) for slot in slots]
        asked = {mention.place for mention in self.asked}
        shown = {proper[place]: indices for place, indices in self.indices.items() if place in asked}
        formula, kept = (
            self._formula(self.test.condition),
            self.test.filter and self._formula(self.test.filter),
        )
        return Condition(self.memory, self.slots, shown, self.test.quantifier, formula, kept)

    def _observed_place(self, mention: Declaration) -> Place:
        places = self._places(mention)
        if len(places) != 1:
            raise self._error(mention.line, f"`{mention.place}` is not a register of exactly one thread")
        return places[0]

    def _rank(self, place: Place) -> tuple[int, int, str, int]:
        ranks = self.architecture.listing_ranks
        if place.thread is None:
            return len(self.columns), place.element is not None, place.name, place.element or 0
        return place.thread, ranks.get(place.name, len(ranks)), place.name, 0

    def _slots(self, place: Place, line: int) -> list[Slot]:
        if place.thread is not None:
            declared = self.types.get(place, INT)
            return [
                Slot(
                    place,
                    self.architecture.register(place.name),
                    None,
                    0,
                    8 * self._size(declared),
                    declared.signed,
                )
            ]
        location = self.memory.locations[place.name]
        bits, signed = 8 * self._size(location.type), location.type.signed
        slots = [
            Slot(
                Place(None, place.name, index if location.type.length else None),
                None,
                address,
                location.size,
                bits,
                signed,
            )
            for index, address in enumerate(location.addresses)
        ]
        if place.element is None:
            return slots
        if location.type.length is None:
            raise self._error(line, f"`{place.name}` is not an array")
        return [slots[self._element(location, place, line)]]

    def _formula(self, proposition: Proposition) -> Formula:
        if not isinstance(proposition, Equals):
            return Formula(
                proposition.operator, tuple([self._formula(operand) for operand in proposition.operands])
            )
        place, value, line = proposition
        if not isinstance(value, int):
            return self._comparison(place, value, line)
        if (place, value) not in self._compared:
            self._compared[place, value] = self._comparison(place, value, line)
        return self._compared[place, value]

    def _comparison(self, place: Place, value: Value | Place, line: int) -> Formula:
        indices = self.indices[place]
        if isinstance(value, Place) and value not in self.labels:
            if len(indices) != len(self.indices[value]):
                raise self._error(line, f"`{place}` and `{value}` have different lengths")
            parts = [Formula("same", pair) for pair in zip(indices, self.indices[value], strict=True)]
            shown = self._printed(value)
        else:
            if isinstance(value, int) and len(indices) > 1:  # As in rmem, `array = 0` is of the whole array.
                value = [value, *[0] * (len(indices) - 1)]
            numbers = self._numbers(
                Address(value) if isinstance(value, Place) else value, len(indices), place, line
            )
            pairs = zip(indices, numbers, strict=True)
            parts = [self._equal(index, number) for index, number in pairs]
            shown = ",".join(self.memory.show(_as_signed(number)) for number in numbers)
            shown = f"{{{shown}}}" if isinstance(value, list) else shown
        formula = parts[0] if len(parts) == 1 else Formula("and", tuple(parts))
        return formula._replace(text=f"{self._printed(place)}={shown}")

    def _equal(self, index: int, number: int) -> Formula:
        """Whether a slot holds the number, or an address that prints as it."""
        alike = [number, *(address for address, shown in self.memory.returns.items() if shown == number)]
        tests = [Formula("is", (index, self.slots[index].mask(each))) for each in alike]
        return tests[0] if len(tests) == 1 else Formula("or", tuple(tests))

    def _printed(self, place: Place) -> str:
        slots = [self.slots[index].place for index in self.indices[place]]
        if not place.in_memory:
            return str(slots[0])
        return f"[{place}]" if slots[0].element is None else str(place)


def _as_signed(number: int) -> int:
    """herd7 reads a number into 64 bits."""
    return number - (1 << 64) if number >> 63 == 1 else number


def _wrapped(value: int, register: Register[Any]) -> int:
    return value % (1 << (register.width or 0))
