"""Make the cases of one batch. They depend on the seed and on the batch's number alone."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from random import Random
from types import MappingProxyType
from typing import Any, NamedTuple

from sailc.difftest.case import Case, Expected
from sailc.difftest.generation import values
from sailc.difftest.generation.deck import Card, Deck
from sailc.difftest.generation.steering import Steering
from sailc.difftest.generation.units import UnitValues
from sailc.difftest.target.forms import WIDEST_SMALL_FIELD, Decoder, Field, Group
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.difftest.target.specimens import Specimens
from sailc.difftest.target.subject import Subject
from sailc.difftest.target.watching import Watcher
from sailrt import DecodeError, Footprint
from sailrt.manifest import constructor_name

BATCH_SIZE = 500
UNPREDICTABLE = "the architecture leaves it unpredictable"
UNSTEERABLE = "no operands were found that keep it within mapped memory"

_ATTEMPTS = 60
_WORDS = 512
_TRAPS_KEPT = 0.06
"""Most settings of a unit's controls make a given opcode illegal, and few such cases are wanted."""


class Trial(NamedTuple):
    """A case, with what the spec makes of it."""

    case: Case
    instruction: Any
    expected: Expected


class Generator:
    def __init__(self, subject: Subject, deck: Deck, seed: int) -> None:
        self._subject, self._deck, self._seed, self._isa = subject, deck, seed, subject.isa
        self._reference, self._decode = Reference(subject), Decoder(subject)
        self._specimens = Specimens(self._isa) if self._isa.manifest.variable_length else None
        self._watcher = None if subject.facts.footprints else Watcher(subject)
        of_units = {name for unit in subject.units for name in unit.registers}
        self._masks = {name: mask for name, mask in subject.masks.items() if name not in of_units}
        self._width = max(self._masks.values(), default=1).bit_length()
        self._partial = {name: mask for name, mask in self._masks.items() if mask != (1 << self._width) - 1}
        self._packed = {unit.name for unit in subject.units if not unit.facts.boxed}
        self._favoured = cache(self._favoured_values)
        names, linux = self._isa.manifest.registers, self._isa.manifest.linux
        stack = self._isa.register(linux.stack_pointer) if linux else None
        notable = (names.zero, stack and stack.name)
        self._special = [0, -1, -2, *(number for number, name in enumerate(names.general) if name in notable)]

    def batch(
        self, number: int, size: int = BATCH_SIZE, lacks: Mapping[str, str] = MappingProxyType({})
    ) -> Iterator[tuple[Card, Trial | str]]:
        """Each card with its trial, or with the reason why it has none, which may be one of `lacks`."""
        self._rng = rng = Random(f"{self._seed} {number}")
        self._words = [values.word(rng, self._width) for _ in range(_WORDS + len(self._masks))]
        self._steering = Steering(self._subject, self._reference, rng, self._words)
        self._units = {unit.name: UnitValues(self._subject, unit, rng) for unit in self._subject.units}
        for slot in range(size):
            card = self._deck.card(number * BATCH_SIZE + slot)
            if self._subject.extensions:  # To skip a case then leaves the next ones as they are.
                rng.seed(f"{self._seed} {number} {slot}")
            yield card, self._trial(card, self._subject.layout.slot(slot), lacks)

    def _trial(self, card: Card, address: int, lacks: Mapping[str, str]) -> Trial | str:
        group = card.group
        for attempt in range(_ATTEMPTS):
            opcode, named, immediates = self._opcode(card, attempt)
            instruction = self._decode(group.clause, opcode)
            if instruction is None or not self._deck.wants(instruction):
                continue
            if lacked := self._subject.extension_of(instruction, lacks):
                return lacks[lacked]
            case = Case(address, (self._isa.to_bytes(opcode),), self._registers(named, immediates))
            self._fill_units(case, group, opcode, named)
            try:
                trial = self._steered(case, group, instruction, named)
            except Unpredictable as why:
                return str(why) or UNPREDICTABLE
            if trial and (self._rng.random() < _TRAPS_KEPT if _is_refused(group, trial, attempt) else True):
                return trial
        return UNSTEERABLE

    def _fill_units(self, case: Case, group: Group, opcode: int, named: Sequence[str]) -> None:
        rng, registers = self._rng, case.registers
        used = [unit for name, unit in self._units.items() if name in group.units]
        for unit in self._units.values():
            registers |= unit.background()
        controls = {name: value for unit in used for name, value in unit.controls().items()}
        registers |= controls
        for unit in used:
            registers |= unit.operands(opcode, registers, named)
        # An operand may be compared with a control, or become one.
        for name in named:
            if controls and name in self._masks and rng.random() < 0.3:
                value = rng.choice(list(controls.values()))
                near = rng.choice((value, value, value - 1, value + 1, rng.randint(0, 2 * value)))
                registers[name] = near & self._masks[name]

    def _steered(self, case: Case, group: Group, instruction: Any, named: Sequence[str]) -> Trial | None:
        footprint = None
        if group.needs_steering and self._watcher:
            if (usage := self._watcher.usage(case.code, named)) is None:
                return None
            footprint = usage.footprint
            self._steering.tame(case, usage)
            for unit in self._units.values():
                case.registers |= unit.offsets(self._isa.from_bytes(case.code), case.registers, usage, named)
        elif group.needs_steering:
            footprint = self._isa.footprint(instruction)
        if self._units:
            try:
                (instruction,) = self._subject.decode(case)
            except DecodeError:
                return None
            # Its unit may refuse an instruction; but a clause for what is left over must not become one.
            if not group.units and group.clause.constructor not in (None, constructor_name(instruction)):
                return None
        expected = self._settle(case, instruction, footprint)
        return Trial(case, instruction, expected) if expected else None

    def _settle(self, case: Case, instruction: Any, footprint: Footprint | None) -> Expected | None:
        reserve = footprint and self._reservation(instruction, footprint)
        if not reserve:
            return self._steering.settle(case, [instruction], footprint)
        alone, case.instructions = case.instructions, (reserve, *case.instructions)
        try:
            expected = self._steering.settle(case, [self._isa.decode(reserve), instruction], footprint)
            if expected is None or self._rng.random() < 0.75:
                return expected
        except Unpredictable:  # It may be only that the load-reserve traps.
            pass
        case.instructions = alone
        try:
            return self._reference.expect(case, [instruction])
        except Strayed:
            return None

    def _reservation(self, instruction: Any, footprint: Footprint) -> bytes | None:
        if not any(each.is_write for each in footprint.accesses):
            return None
        used = {bits.register for bits in footprint.reads | footprint.writes}
        return self._subject.reservation(instruction, used)

    def _opcode(self, card: Card, attempt: int) -> tuple[int, list[str], list[tuple[int, int]]]:
        """Also the names of its registers, and the values and widths of its other operands."""
        rng, group = self._rng, card.group
        if self._specimens:
            return self._specimen(self._specimens, card)
        opcode, numbers, immediates = card.form & ~group.varying, list[int](), list[tuple[int, int]]()
        # The operands of a unit may be groups of registers, which start at a multiple of their size.
        alignment, named = rng.choice((1, 1, 2, 4, 8)) if self._packed & group.units else 1, list[str]()
        for field, file in zip(group.registers, group.files, strict=True):
            kind = rng.random()
            if kind < 0.12:
                number = rng.choice(self._special) % (1 << field.width)
            elif kind < 0.24 and numbers:
                number = rng.choice(numbers)
            else:
                number = rng.getrandbits(field.width)
            if file != self._isa.manifest.registers.general:
                number -= number % min(alignment, len(file) // 4 or 1)
            numbers.append(number)
            named += file[number : number + 1]
            opcode |= field.place(number)
        for field in group.operands:
            value = self._operand(field, card.turn if attempt == 0 else None, immediates)
            if field is group.widest and (favoured := self._favoured(group)):
                value = rng.choice(favoured) if rng.random() < 0.75 else value
            immediates.append((value, field.width))
            opcode |= field.place(value)
        # Few operands may be valid, or give the alias that was asked for. The form's own are known to.
        if attempt >= (_ATTEMPTS // 2 if group.units or self._watcher else 8):
            for field in (*group.registers, *group.operands):
                if rng.random() < attempt / (_ATTEMPTS - 10):
                    opcode = opcode & ~field.place(-1) | card.form & field.place(-1)
            if group.units:
                named = group.named(opcode)
        return opcode, named, immediates

    def _specimen(self, specimens: Specimens, card: Card) -> tuple[int, list[str], list[tuple[int, int]]]:
        rng, isa = self._rng, self._isa
        opcode = specimens.with_other_operands(rng, card.form, values.of_any_size)
        for _ in range(rng.choice((0, 0, 2, 4))):
            other = isa.from_bytes(specimens.near_miss(rng, opcode, card.group.forms))
            opcode = opcode if self._decode(card.group.clause, other) is None else other
        footprint = isa.footprint(instruction := isa.decode(opcode))
        used = {bits.register for bits in footprint.reads | footprint.traps.reads}
        named = [name for name in self._subject.general.values() if name in used]
        wide = (number for number in specimens.numbers_in(instruction) if number >> WIDEST_SMALL_FIELD + 1)
        return opcode, named, [(number, self._width) for number in wide]

    def _favoured_values(self, group: Group) -> Sequence[int]:
        text = (
            self._subject.text(self._decode(group.clause, group.forms[0])) if self._subject.favoured else ""
        )
        return next(
            (each for pattern, each in self._subject.favoured.items() if re.search(pattern, text)), ()
        )

    def _operand(self, field: Field, turn: int | None, earlier: list[tuple[int, int]]) -> int:
        rng, width = self._rng, field.width
        if width <= WIDEST_SMALL_FIELD and turn is not None and not turn >> width & 1:
            # Every other round of turns goes through all of a small field's values, each in a new order.
            order = hash((self._seed, turn >> width, field.pieces[0].low))
            return ((order >> 8 | 1) * turn + (order >> 24)) % (1 << width)
        kind = rng.random()
        if kind < 0.15 and earlier:
            return (rng.choice(earlier)[0] + rng.randrange(-1, 2)) % (1 << width)
        return values.boundary(rng, width) if kind < 0.5 else rng.getrandbits(width)

    def _registers(self, named: list[str], immediates: list[tuple[int, int]]) -> dict[str, int]:
        rng, width = self._rng, self._width
        start = int(rng.random() * _WORDS)
        registers = dict(zip(self._masks, self._words[start : start + len(self._masks)], strict=True))
        for name, mask in self._partial.items():
            registers[name] = (rng.getrandbits(width) if rng.random() < 0.8 else registers[name]) & mask
        operands = [name for name in named if name in self._masks]
        if operands:
            self._relate(registers, operands, immediates)
        return registers

    def _relate(
        self, registers: dict[str, int], operands: list[str], immediates: list[tuple[int, int]]
    ) -> None:
        """Independent values would hardly ever be equal, or overflow by exactly one."""
        rng, width, kind = self._rng, self._width, self._rng.random()
        if kind < 0.2:
            size = values.operand_size(rng, width)
            # The most negative number and minus one are the only pair whose quotient overflows.
            extremes = (1 << size - 1, (1 << size) - 1) if kind < 0.06 else None
            for name in operands:
                value = rng.choice(extremes) if extremes else values.corner(rng, size)
                registers[name] = values.widen(rng, value, size, width) & self._masks[name]
        elif kind < 0.45:
            value = registers[rng.choice(operands)]
            if immediates and rng.random() < 0.6:
                value, size = rng.choice(immediates)
                value = values.widen(rng, value, size, width)
            for name in operands:
                if rng.random() < 0.7:
                    registers[name] = values.relative(rng, value, width) & self._masks[name]


def _is_refused(group: Group, trial: Trial, attempt: int) -> bool:
    """Whether it is a unit's case that traps, while there is time to look for one that does not."""
    return (
        bool(group.units and (trial.expected.exception or trial.expected.failure))
        and attempt < _ATTEMPTS // 2
    )
