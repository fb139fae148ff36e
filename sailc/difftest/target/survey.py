"""Find every form of every instruction.

The fields are sorted by experiment. Pieces that change the same part of the decoded instruction are one
field. A field whose value names a register of the footprint is a register. One that is narrow, or that
has few valid values, is a mode.
"""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from dataclasses import field as attribute
from functools import lru_cache, partial
from itertools import islice, product
from math import prod

from sailc.difftest.target.encodings import pattern_constants
from sailc.difftest.target.forms import WIDEST_SMALL_FIELD, Decoder, Field, Group
from sailc.difftest.target.specimens import Specimens
from sailc.difftest.target.subject import Subject
from sailc.difftest.target.watching import Watcher
from sailrt import Footprint, Isa
from sailrt.isa.encodings import Clause, Piece, clauses
from sailrt.manifest import Encoding, constructor_name
from sailrt.values import Variant, fields

_WIDEST_MODE = 4
_WIDEST_SEARCH = 12
_MOST_FORMS = 256
_SAMPLES = 5
_MOST_WATCHED = 30


def find_groups(subject: Subject) -> tuple[list[Group], list[Clause]]:
    """Also the clauses of which no opcode was found to decode."""
    facts, units = (
        subject.facts,
        [(each.name, each.registers, each.facts.predicates) for each in subject.units],
    )
    left_out = [facts.extensions[name].assembly for name in subject.left_out]
    watched = not facts.footprints and (facts.state, facts.reservations)
    key = repr((subject.preparation, subject.examples, units, left_out, watched))
    return _groups(_Surveyed(subject.package, key, subject))


@dataclass(frozen=True)
class _Surveyed:
    """Subjects with the same package, and the same facts that bear on it, have the same groups."""

    package: object
    facts: str
    subject: Subject = attribute(compare=False)


@lru_cache(maxsize=4)
def _groups(surveyed: _Surveyed) -> tuple[list[Group], list[Clause]]:
    subject = surveyed.subject
    if subject.isa.manifest.variable_length:
        return _groups_of_any_length(subject.isa)
    decoder, constants = Decoder(subject), pattern_constants(subject.package)
    watcher = None if subject.facts.footprints else Watcher(subject)
    found = clauses(subject.package.manifest, subject.package.library.functions)
    surveys = {each: _Survey(subject, decoder, watcher, each, constants) for each in found}
    groups = [
        survey.group()
        for clause, survey in surveys.items()
        if survey.samples and not subject.extension_of(decoder(clause, survey.samples[0]), subject.left_out)
    ]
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
    def __init__(
        self,
        subject: Subject,
        decoder: Decoder,
        watcher: Watcher | None,
        clause: Clause,
        constants: dict[int, list[int]],
    ) -> None:
        self._subject, self._watcher, self._constants = subject, watcher, constants
        self._clause, self._decode = clause, partial(decoder, clause)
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

    def _variations(self) -> Iterator[int]:
        """The samples, and then others. One that is watched may trap for the registers that it names."""
        yield from self.samples
        opcode = self.samples[0]
        for _ in range(_MOST_WATCHED if self._watcher and self._pieces else 0):
            for piece in self._pieces:
                if self._is_valid(other := piece.replace(opcode, self._rng.getrandbits(piece.width))):
                    opcode = other
            yield opcode

    def _footprints(self, opcodes: Iterable[int]) -> Iterator[tuple[int, Footprint]]:
        """An opcode that traps when it is watched has none."""
        isa = self._subject.isa
        for opcode in opcodes:
            if self._watcher is None:
                yield opcode, isa.footprint(self._decode(opcode))
            elif usage := self._watcher.usage(isa.to_bytes(opcode)):
                yield opcode, usage.footprint

    def group(self) -> Group:
        seen = list(islice(self._footprints(self._variations()), _SAMPLES))
        found = self._fields()
        registers = {field: file for field in found if (file := self._file(field, seen))}
        values = {field: self._mode_values(field) for field in found if field not in registers}
        modes = sorted((field for field in values if values[field]), key=lambda field: len(values[field]))
        # Those with most values give way, but not one that random values would miss.
        for field in reversed(modes.copy()):
            if prod(len(values[each]) for each in modes) > _MOST_FORMS and field.width <= _WIDEST_MODE:
                modes.remove(field)
        forms = list(self._forms(modes, [values[field] for field in modes]))
        footprints = [each for _, each in (*seen, *self._footprints((forms[0], forms[-1])))]
        used = {name for each in footprints for name in _used(each)}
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
            tuple(registers.values()),
            frozenset(unit.name for unit in self._subject.units if not used.isdisjoint(unit.registers)),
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

    def _file(self, field: Field, seen: list[tuple[int, Footprint]]) -> tuple[str, ...]:
        """The registers that the field chooses among, if any."""
        general = self._subject.isa.manifest.registers.general
        for file in general, *(unit.file for unit in self._subject.units):
            if len(field.pieces) == 1 and field.width == (len(file) - 1).bit_length() and seen:
                names, low = dict(enumerate(file)), field.pieces[0].low
                hits = sum(
                    names.get((opcode & field.place(-1)) >> low) in _used(each) for opcode, each in seen
                )
                # The zero register is never used. A unit's instruction may use many that it does not name.
                if 2 * hits > len(seen) if file is general else hits == len(seen):
                    return file
        return ()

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


def _used(footprint: Footprint) -> set[str]:
    return {bits.register for bits in footprint.reads | footprint.writes | footprint.traps.reads}
