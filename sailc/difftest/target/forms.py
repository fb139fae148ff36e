"""Find every form of every instruction: an encoding clause, with a value for each of its mode fields.

The fields are sorted by experiment. Pieces that change the same part of the decoded instruction are one
field. A field whose value names a register of the footprint is a register. One that is narrow, or that
has few valid values, is a mode.
"""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import islice, product
from math import prod
from typing import Any

from sailc.difftest.target.encodings import Clause, Piece, clauses, pattern_constants
from sailc.difftest.target.reference import reset_session
from sailc.difftest.target.specimens import Specimens
from sailrt import DecodeError, Footprint, Isa
from sailrt.manifest import Encoding, constructor_name
from sailrt.values import Variant, fields

_WIDEST_MODE = 4
WIDEST_SMALL_FIELD = 6
_WIDEST_SEARCH = 12
_MOST_FORMS = 256
_SAMPLES = 5


@dataclass(frozen=True)
class Field:
    pieces: tuple[Piece, ...]
    """Least significant first."""

    @cached_property
    def width(self) -> int:
        return sum(piece.width for piece in self.pieces)

    def place(self, value: int) -> int:
        bits = 0
        for low, width in self.pieces:
            bits |= (value & (1 << width) - 1) << low
            value >>= width
        return bits

    def replace(self, opcode: int, value: int) -> int:
        return opcode & ~self.place(-1) | self.place(value)


@dataclass(frozen=True, eq=False)
class Group:
    """The forms of one encoding clause."""

    clause: Clause
    name: str
    forms: tuple[int, ...]
    """A valid opcode of each."""
    registers: tuple[Field, ...]
    operands: tuple[Field, ...]
    """The fields that are neither modes nor registers."""
    needs_steering: bool
    """Whether it reaches memory, or branches to where a register says."""
    is_computation: bool
    """Whether what it does turns on the values of its operands."""

    @cached_property
    def varying(self) -> int:
        return sum(field.place(-1) for field in (*self.registers, *self.operands))


class Decoder:
    """Decodes many opcodes, most of them invalid, at less cost than `Isa.decode`."""

    def __init__(self, isa: Isa) -> None:
        self._isa = isa
        state = reset_session(isa).state
        self._matches, self._decode = (
            {
                each.bits: partial(isa.model.direct[each.mapping + suffix], state)
                for each in isa.manifest.encodings
            }
            for suffix in ("_backwards_matches", "_backwards")
        )

    def __call__(self, clause: Clause, opcode: int) -> Any:
        """The instruction, or `None` if the opcode is not one of this clause."""
        if not (bits := clause.encoding.bits):
            return self._of_any_length(clause, opcode)
        if not self._matches[bits](opcode):
            return None
        instruction = self._decode[bits](opcode)
        if clause.constructor not in (None, constructor_name(instruction)):
            return None
        if len(self._decode) > 1 and not self._has_length(clause, opcode):
            return None
        return instruction

    def _of_any_length(self, clause: Clause, opcode: int) -> Any:
        try:
            instruction = self._isa.decode(opcode)
        except DecodeError:
            return None
        return instruction if constructor_name(instruction) == clause.constructor else None

    def _has_length(self, clause: Clause, opcode: int) -> bool:
        isa = self._isa
        parcel = opcode.to_bytes(clause.encoding.size, isa.manifest.byte_order)[: isa.parcel_size]
        return isa.encoding_at(int.from_bytes(parcel, isa.manifest.byte_order)) is clause.encoding


@lru_cache(maxsize=4)
def find_groups(isa: Isa) -> tuple[list[Group], list[Clause]]:
    """Also the clauses of which no opcode was found to decode."""
    if isa.manifest.variable_length:
        return _groups_of_any_length(isa)
    decoder, constants = Decoder(isa), pattern_constants(isa)
    surveys = {clause: _Survey(isa, decoder, clause, constants) for clause in clauses(isa)}
    groups = [survey.group() for survey in surveys.values() if survey.samples]
    return groups, [clause for clause, survey in surveys.items() if not survey.samples]


def _groups_of_any_length(isa: Isa) -> tuple[list[Group], list[Clause]]:
    """One for each constructor. Its fields have no fixed place, so `Specimens` varies them."""
    found = {Clause(Encoding("", 0), name, 0, ()): forms for name, forms in Specimens(isa).forms().items()}
    groups = [
        Group(
            clause, clause.constructor or "", tuple(forms), (), (), True, bool(isa.footprint(forms[0]).reads)
        )
        for clause, forms in found.items()
        if forms
    ]
    return groups, [clause for clause, forms in found.items() if not forms]


class _Survey:
    def __init__(self, isa: Isa, decoder: Decoder, clause: Clause, constants: dict[int, list[int]]) -> None:
        self._constants = constants
        self._isa, self._clause, self._decode = isa, clause, partial(decoder, clause)
        self._rng = random.Random(0)  # The forms are the same under every seed.
        self._pieces = [Field((piece,)) for piece in clause.pieces]
        self._free = sum(piece.place(-1) for piece in self._pieces)
        self.samples = list(islice(filter(self._is_valid, self._candidates()), _SAMPLES))

    def _is_valid(self, opcode: int) -> bool:
        return self._decode(opcode) is not None

    def _random(self) -> int:
        return self._clause.fixed | self._rng.getrandbits(self._clause.encoding.bits) & self._free

    def _values(self, field: Field) -> Sequence[int]:
        """All, or of a wide field those that some pattern of the spec names."""
        return (
            range(1 << field.width) if field.width <= _WIDEST_SEARCH else self._constants.get(field.width, ())
        )

    def _candidates(self) -> Iterator[int]:
        first = [self._random() for _ in range(200)]
        valid = next(filter(self._is_valid, first), None)
        searchable = [piece for piece in self._pieces if piece.width > WIDEST_SMALL_FIELD]
        for piece in searchable if valid is None else ():
            tries = (piece.replace(first[value % len(first)], value) for value in self._values(piece))
            if (valid := next(filter(self._is_valid, tries), None)) is not None:
                kept = piece.place(-1)
                first = [valid, *(opcode & ~kept | valid & kept for opcode in first)]
                break
        return iter(first)

    def group(self) -> Group:
        footprints = [self._isa.footprint(self._decode(opcode)) for opcode in self.samples]
        found = self._fields()
        registers = [field for field in found if self._is_register(field, footprints)]
        values = {field: self._mode_values(field) for field in found if field not in registers}
        modes = sorted((field for field in values if values[field]), key=lambda field: len(values[field]))
        # Those with most values give way, but not one that random values would miss.
        for field in reversed(modes.copy()):
            if prod(len(values[each]) for each in modes) > _MOST_FORMS and field.width <= _WIDEST_MODE:
                modes.remove(field)
        forms = list(self._forms(modes, [values[field] for field in modes]))
        footprints += [self._isa.footprint(self._decode(opcode)) for opcode in (forms[0], forms[-1])]
        return Group(
            self._clause,
            constructor_name(self._decode(forms[0])),
            tuple(forms),
            tuple(registers),
            tuple(field for field in values if field not in modes),
            any(
                each.accesses or any(way.kind == "indirect" for way in each.successors) for each in footprints
            ),
            any(
                each.reads and (each.kind in ("simple", "rmw", "branch") or each.dynamic)
                for each in footprints
            ),
        )

    def _fields(self) -> list[Field]:
        by_effect: dict[object, list[Piece]] = {}
        for piece in self._pieces:
            by_effect.setdefault(self._parts_changed_by(piece) or piece, []).extend(piece.pieces)
        return [Field(tuple(pieces)) for pieces in by_effect.values()]

    def _parts_changed_by(self, piece: Field) -> tuple[int, ...]:
        for sample in self.samples:
            before, after = (self._decode(opcode) for opcode in (sample, sample ^ piece.place(1)))
            if isinstance(before, Variant) and type(after) is type(before):
                pairs = enumerate(zip(fields(before), fields(after), strict=True))
                return tuple(index for index, (old, new) in pairs if old != new)
        return ()

    def _is_register(self, field: Field, footprints: list[Footprint]) -> bool:
        general = self._isa.manifest.registers.general
        if len(field.pieces) > 1 or field.width != (len(general) - 1).bit_length():
            return False
        hits = 0
        for opcode, footprint in zip(self.samples, footprints, strict=True):
            name = dict(enumerate(general)).get((opcode & field.place(-1)) >> field.pieces[0].low)
            hits += any(
                bits.register == name for bits in footprint.reads | footprint.writes | footprint.traps.reads
            )
        return 2 * hits > len(self.samples)

    def _mode_values(self, field: Field) -> list[int]:
        """Empty if it is no mode."""
        everything, sample = self._values(field), self.samples[0]
        if field.width <= _WIDEST_MODE:
            return list(everything)
        if field.width > WIDEST_SMALL_FIELD:
            tries = (field.replace(sample, self._rng.getrandbits(field.width)) for _ in range(16))
            if sum(map(self._is_valid, tries)) > 3:
                return []
        valid = [value for value in everything if self._is_valid(field.replace(sample, value))]
        return valid if 3 * len(valid) <= 1 << field.width and len(valid) <= _MOST_FORMS else []

    def _forms(self, modes: list[Field], values: list[list[int]]) -> Iterator[int]:
        rest = ~sum(field.place(-1) for field in modes)
        others = [*self.samples, self._clause.fixed, *(self._random() for _ in range(8))]
        for choice in product(*values):
            bits = sum(field.place(value) for field, value in zip(modes, choice, strict=True))
            yield from islice(filter(self._is_valid, (other & rest | bits for other in others)), 1)
