"""Make the cases of one batch. They depend on the seed and on the batch's number alone."""

from __future__ import annotations

import re
from collections.abc import Iterator
from random import Random
from typing import Any, NamedTuple

from sailc.difftest.case import Case, Expected
from sailc.difftest.generation import values
from sailc.difftest.generation.deck import Card, Deck
from sailc.difftest.generation.steering import Steering
from sailc.difftest.target.forms import WIDEST_SMALL_FIELD, Decoder, Field
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.difftest.target.specimens import Specimens
from sailc.difftest.target.subject import Subject
from sailrt import Footprint

BATCH_SIZE = 500
UNPREDICTABLE = "the architecture leaves it unpredictable"
UNSTEERABLE = "no operands were found that keep it within mapped memory"

_ATTEMPTS = 60
_WORDS = 512


class Trial(NamedTuple):
    """A case, with what the spec makes of it."""

    case: Case
    instruction: Any
    expected: Expected


class Generator:
    def __init__(self, subject: Subject, deck: Deck, seed: int) -> None:
        self._subject, self._deck, self._seed, self._isa = subject, deck, seed, subject.isa
        self._reference, self._decode = Reference(subject), Decoder(subject.isa)
        self._specimens = Specimens(self._isa) if self._isa.manifest.variable_length else None
        self._masks = subject.masks
        self._width = max(self._masks.values(), default=1).bit_length()
        self._partial = {name: mask for name, mask in self._masks.items() if mask != (1 << self._width) - 1}
        names, linux = self._isa.manifest.registers, self._isa.manifest.linux
        stack = self._isa.register(linux.stack_pointer) if linux else None
        notable = (names.zero, stack and stack.name)
        self._special = [0, -1, -2, *(number for number, name in enumerate(names.general) if name in notable)]

    def batch(self, number: int, size: int = BATCH_SIZE) -> Iterator[tuple[Card, Trial | str]]:
        """Each card with its trial, or with the reason why it has none."""
        self._rng = rng = Random(f"{self._seed} {number}")
        self._words = [values.word(rng, self._width) for _ in range(_WORDS + len(self._masks))]
        self._steering = Steering(self._subject, self._reference, rng, self._words)
        for slot in range(size):
            card = self._deck.card(number * BATCH_SIZE + slot)
            yield card, self._trial(card, self._subject.layout.slot(slot))

    def _trial(self, card: Card, address: int) -> Trial | str:
        group, order = card.group, self._isa.manifest.byte_order
        for attempt in range(_ATTEMPTS):
            opcode, numbers, immediates = self._opcode(card, attempt)
            instruction = self._decode(group.clause, opcode)
            if instruction is None or not self._deck.wants(instruction):
                continue
            code = (
                self._isa.to_bytes(opcode)
                if self._specimens
                else opcode.to_bytes(group.clause.encoding.size, order)
            )
            case = Case(address, (code,), self._registers(numbers, immediates))
            footprint = self._isa.footprint(instruction) if group.needs_steering else None
            try:
                if expected := self._settle(case, instruction, footprint):
                    return Trial(case, instruction, expected)
            except Unpredictable as why:
                return str(why) or UNPREDICTABLE
        return UNSTEERABLE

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
        """The load-reserve without which a store-conditional can only fail."""
        if not any(
            each.is_write and "exclusive" in self._isa.access(each.kind) for each in footprint.accesses
        ):
            return None
        used = {bits.register for bits in footprint.reads | footprint.writes}
        spare = [number for number, name in self._subject.general.items() if name not in used and number]
        text = self._subject.text(instruction)
        for pattern, template in self._subject.facts.reservations.items():
            if found := re.fullmatch(pattern, text):
                line = found.expand(template).replace("{a}", str(spare[0])).replace("{b}", str(spare[1]))
                return self._subject.assemble(line, "reservations")
        return None

    def _opcode(self, card: Card, attempt: int) -> tuple[int, list[int], list[tuple[int, int]]]:
        """Also the numbers of its registers, and the values and widths of its other operands."""
        rng, group = self._rng, card.group
        if self._specimens:
            return self._specimen(self._specimens, card)
        opcode, numbers, immediates = card.form & ~group.varying, list[int](), list[tuple[int, int]]()
        for field in group.registers:
            kind = rng.random()
            if kind < 0.12:
                number = rng.choice(self._special) % (1 << field.width)
            elif kind < 0.24 and numbers:
                number = rng.choice(numbers)
            else:
                number = rng.getrandbits(field.width)
            numbers.append(number)
            opcode |= field.place(number)
        for field in group.operands:
            value = self._operand(field, card.turn if attempt == 0 else None, immediates)
            immediates.append((value, field.width))
            opcode |= field.place(value)
        # Few operands may be valid, or give the alias that was asked for. The form's own are known to.
        if attempt >= 8:
            for field in (*group.registers, *group.operands):
                if rng.random() < attempt / (_ATTEMPTS - 10):
                    opcode = opcode & ~field.place(-1) | card.form & field.place(-1)
        return opcode, numbers, immediates

    def _specimen(self, specimens: Specimens, card: Card) -> tuple[int, list[int], list[tuple[int, int]]]:
        rng, isa = self._rng, self._isa
        opcode = specimens.with_other_operands(rng, card.form, values.of_any_size)
        for _ in range(rng.choice((0, 0, 2, 4))):
            other = isa.from_bytes(specimens.near_miss(rng, opcode, card.group.forms))
            opcode = opcode if self._decode(card.group.clause, other) is None else other
        footprint = isa.footprint(instruction := isa.decode(opcode))
        used = {bits.register for bits in footprint.reads | footprint.traps.reads}
        numbers = [number for number, name in self._subject.general.items() if name in used]
        wide = (number for number in specimens.numbers_in(instruction) if number >> WIDEST_SMALL_FIELD + 1)
        return opcode, numbers, [(number, self._width) for number in wide]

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

    def _registers(self, numbers: list[int], immediates: list[tuple[int, int]]) -> dict[str, int]:
        rng, width = self._rng, self._width
        start = int(rng.random() * _WORDS)
        registers = dict(zip(self._masks, self._words[start : start + len(self._masks)], strict=True))
        for name, mask in self._partial.items():
            registers[name] = (rng.getrandbits(width) if rng.random() < 0.8 else registers[name]) & mask
        general = self._subject.general
        operands = [general[number] for number in numbers if number in general]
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
