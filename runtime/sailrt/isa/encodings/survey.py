"""Cut a clause of a decoder into forms, by experiment.

Some opcodes of the clause are printed side by side. While their mnemonics or their shapes differ, the
narrowest piece of the opcode that makes the difference is fixed, at each of its values in turn.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import reduce
from itertools import chain, repeat
from math import prod
from operator import or_

from sailrt.errors import Error
from sailrt.isa.encodings.clauses import Clause, Piece, clauses
from sailrt.isa.encodings.forms import Field, Form, find_fields
from sailrt.isa.encodings.opcodes import Opcodes, Region
from sailrt.isa.encodings.syntax import Part, printed_parts, sole_operand
from sailrt.isa.mappings import Mappings
from sailrt.manifest import constructor_name

__all__ = ["Survey", "all_forms"]

_WIDEST_MODE = 3
_MANY_VALUES = 24
_MOST_MNEMONICS, _MOST_SUFFIXES, _FEWEST_OPERAND_VALUES = 1024, 30, 15
_TRIES_NEARBY = 8
_TRIES_FOR_A_BIT = 96


def all_forms(mappings: Mappings) -> list[Form]:
    """In the order of the decoder's clauses."""
    if mappings.codec:
        name = mappings.manifest.name
        raise Error(f"{name} has instructions of variable length, whose fields have no fixed place to list")
    found = list(clauses(mappings.manifest, mappings.library().functions))
    counts = Counter(clause.constructor for clause in found)
    # Making a survey turns on the units that its clause needs, which other clauses may need in part.
    for clause in found if mappings.manifest.entry.step else ():
        Survey(mappings, clause)
    surveys = (
        Survey(mappings, each, bool(each.constructor) and counts[each.constructor] == 1) for each in found
    )
    forms = (form for survey in surveys for form in survey.forms())
    return list({(form.bits, form.mask, form.match, form.syntax): form for form in forms}.values())


class _Samples:
    """Opcodes of a region: some seeds, and those that differ from the first in one piece."""

    def __init__(self, seeds: list[int], variants: dict[Piece, list[int]], shown: list[int]) -> None:
        self.base, self.seeds, self.variants = seeds[0], seeds, variants
        self.shown = list(dict.fromkeys([*seeds, *shown]))
        """Those worth printing."""

    def count(self, piece: Piece) -> int:
        """About how many valid values it has."""
        found = self.variants[piece]
        can_flip = sum((each ^ self.base).bit_count() == 1 for each in found)
        return 1 << piece.width if can_flip == piece.width > _WIDEST_MODE else max(2, len(found) + 1)

    def causes(self, outcomes: Sequence[Hashable]) -> list[Piece]:
        """The pieces on which something depends, narrowest first, given what it is for each shown opcode."""
        changed = [
            each ^ self.base for each, it in zip(self.shown, outcomes, strict=True) if it != outcomes[0]
        ]
        alone = [piece for piece in self.variants if any(not each & ~piece.mask for each in changed)]
        jointly = [piece for piece in self.variants if any(each & piece.mask for each in changed)]
        bound = [piece for piece in jointly if not self.variants[piece]]
        return sorted(alone or bound or jointly, key=lambda piece: (piece.width, piece.low))


class Survey:
    def __init__(self, mappings: Mappings, clause: Clause, is_sole: bool = False) -> None:
        self._mappings, self._clause = mappings, clause
        self.opcodes = Opcodes(mappings, clause, is_sole)

    def forms(self) -> Iterator[Form]:
        """Opcodes that have no text come last, as one form under the constructor's name."""
        opcodes = self.opcodes
        if not (seeds := opcodes.seeds(opcodes.decodable)):
            return
        has_text = list(map(opcodes.printable.holds, seeds))
        if printable := seeds if all(has_text) else opcodes.seeds(opcodes.printable):
            yield from self._cover(opcodes.printable, printable, set())
        if not all(has_text):
            yield self._form(opcodes.decodable, self._samples(opcodes.decodable, seeds, set()), None)

    def _cover(self, region: Region, seeds: list[int], plain: set[Piece]) -> Iterator[Form]:
        """`plain` has the pieces that are known to be mere operands."""
        samples = self._samples(region, seeds, plain)
        while True:
            parts = printed_parts(self._mappings, [self.opcodes.instruction(each) for each in samples.shown])
            if not (difference := _difference(parts, samples)):
                yield self._form(region, samples, parts)
                return
            piece, outcomes = difference
            usual, count = Counter(outcomes[: len(samples.seeds)]).most_common(1)[0]
            if len(samples.variants[piece]) < _MANY_VALUES or 4 * count < 3 * len(samples.seeds):
                break
            # An operand of which a value or two are written in another way.
            kept = [each for each, it in zip(samples.shown, outcomes, strict=True) if it == usual]
            if kept[0] != samples.base:
                yield from self._cover(region, [each for each in seeds if each in kept], plain)
                return
            samples = _Samples([each for each in samples.seeds if each in kept], samples.variants, kept)

        plain = plain | {each for each in samples.variants if self._is_plain(each, samples)}
        known = [*samples.seeds, *samples.variants[piece]]
        for value in sorted({*self.opcodes.values(piece), *map(piece.value_in, known)}):
            narrower = region.with_piece(piece, value)
            if found := self.opcodes.seeds(narrower, samples.seeds, _TRIES_NEARBY):
                yield from self._cover(narrower, found, plain)

    def _samples(self, region: Region, seeds: list[int], plain: set[Piece]) -> _Samples:
        base, variants, shown = seeds[0], {}, list[int]()
        for piece in (each for each in self._clause.pieces if not each.mask & region.mask):
            flips = [base ^ 1 << bit for bit in range(piece.low, piece.low + piece.width)]
            sweep = (
                [] if piece in plain else [piece.replace(base, each) for each in self.opcodes.values(piece)]
            )
            found = [each for each in dict.fromkeys(flips + sweep) if each != base and region.holds(each)]
            variants[piece] = found
            shown += (
                found
                if piece.width <= _WIDEST_MODE
                else {self._mnemonic(each): each for each in found}.values()
            )
        return _Samples(seeds, variants, shown)

    def _mnemonic(self, opcode: int) -> str:
        return (self.opcodes.text(opcode) or "").partition(" ")[0]

    def _is_plain(self, piece: Piece, samples: _Samples) -> bool:
        """Whether nearly all its values are valid, and none changes the mnemonic."""
        variants = samples.variants[piece]
        is_full = piece.width > _WIDEST_MODE and len(variants) >= min(_MANY_VALUES, piece.width + 2)
        return is_full and {*map(self._mnemonic, variants)} == {self._mnemonic(samples.base)}

    def _form(self, region: Region, samples: _Samples, parts: list[Part] | None) -> Form:
        base, bits = samples.base, self._clause.encoding.bits
        known = (each for opcodes in (samples.seeds, *samples.variants.values()) for each in opcodes)
        free = reduce(or_, (each ^ base for each in known))
        for bit in (1 << at for at in range(bits)):
            if not bit & (free | region.mask) and self._can_differ(region, base, bit):
                free |= bit
        constructor = constructor_name(self.opcodes.instruction(base))
        sole = sole_operand(self._mappings, self.opcodes.instruction(base))
        fields = find_fields(base, samples.variants, free, self.opcodes.instruction, sole)
        syntax, operands = "", list[tuple[Field, ...]]()
        for texts, _ in parts or ():
            causes = sum(piece.mask for piece in samples.causes(texts))
            if operand := tuple(field for field in fields if field.mask & causes):
                operands.append(operand)
            syntax += f"<{','.join(field.name for field in operand)}>" if operand else texts[0]
        name, mask = re.split(r" |\.?<", syntax)[0] or constructor, (1 << bits) - 1 & ~free
        return Form(name, constructor, syntax or None, bits, mask, base & mask, fields, (*operands,), base)

    def _can_differ(self, region: Region, base: int, bit: int) -> bool:
        """Together with other bits, for it does not alone."""
        other = Region(region.mask | bit, region.match | ~base & bit, region.holds)
        return bool(self.opcodes.seeds(other, (), _TRIES_FOR_A_BIT, 1))


def _difference(parts: list[Part], samples: _Samples) -> tuple[Piece, Sequence[Hashable]] | None:
    """The piece that keeps these from being one form, and how each of them comes out."""
    length = next((at + 1 for at, part in enumerate(parts) if " " in part.texts[0]), len(parts))
    counts = [prod(map(samples.count, samples.causes(part.texts))) for part in parts[:length]]
    # As in `c.nop.hint.0x3f`.
    has_operands = prod(counts) > _MOST_MNEMONICS or max(counts) > _MOST_SUFFIXES
    for (texts, ways), count in zip(parts, chain(counts, repeat(1)), strict=False):
        if count > 1 and (ways or not has_operands or count < _FEWEST_OPERAND_VALUES):
            outcomes = ways if ways and len(set(ways)) > 1 else texts
            return samples.causes(outcomes)[0], outcomes
        if ways and len(samples.causes(texts)) > 1:
            causes = samples.causes(ways)
            if causes and causes[0].width <= _WIDEST_MODE:
                return causes[0], ways
    return None
