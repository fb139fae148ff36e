"""Cut a clause of a decoder into forms, by experiment.

Some opcodes of the clause are printed side by side. While their mnemonics or their shapes differ, the
narrowest piece of the opcode that makes the difference is fixed, at each of its values in turn.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import reduce
from itertools import chain, repeat
from math import prod
from operator import or_

from sailrt.isa.encodings.clauses import Clause, Piece, clauses
from sailrt.isa.encodings.forms import Form
from sailrt.isa.encodings.opcodes import Opcodes, Region
from sailrt.isa.encodings.samples import WIDEST_MODE, Samples
from sailrt.isa.encodings.syntax import Part, printed_parts
from sailrt.isa.encodings.variable import variable_forms
from sailrt.isa.mappings import Mappings

__all__ = ["Survey", "all_forms"]

_MANY_VALUES = 24
"""A piece with so many valid ones is an operand, unless most of them print in their own way."""
_MOST_MNEMONICS, _MOST_SUFFIXES, _FEWEST_OPERAND_VALUES = 1024, 30, 15
"""Beyond the first two a mnemonic has operands in it, as `c.nop.hint.0x3f` does."""
_TRIES_NEARBY = 8
_TRIES_FOR_A_BIT = 96


def all_forms(mappings: Mappings) -> list[Form]:
    """In the order of the decoder's clauses."""
    if mappings.codec:
        return list(variable_forms(mappings, mappings.codec))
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
            samples = Samples([each for each in samples.seeds if each in kept], samples.variants, kept)

        plain = plain | {each for each in samples.variants if self._is_plain(each, samples)}
        known = [*samples.seeds, *samples.variants[piece]]
        for value in sorted({*self.opcodes.values(piece), *map(piece.value_in, known)}):
            narrower = region.with_piece(piece, value)
            if found := self.opcodes.seeds(narrower, samples.seeds, _TRIES_NEARBY):
                yield from self._cover(narrower, found, plain)

    def _samples(self, region: Region, seeds: list[int], plain: set[Piece]) -> Samples:
        base, variants, shown = seeds[0], {}, list[int]()
        for piece in (each for each in self._clause.pieces if not each.mask & region.mask):
            flips = [base ^ 1 << bit for bit in range(piece.low, piece.low + piece.width)]
            values = () if piece in plain else self.opcodes.values(piece)
            others = dict.fromkeys(flips + [piece.replace(base, each) for each in values])
            found = variants[piece] = [each for each in others if each != base and region.holds(each)]
            by_mnemonic = {self._mnemonic(each): each for each in found}
            shown += found if piece.width <= WIDEST_MODE else by_mnemonic.values()
        return Samples(seeds, variants, shown)

    def _mnemonic(self, opcode: int) -> str:
        return (self.opcodes.text(opcode) or "").partition(" ")[0]

    def _is_plain(self, piece: Piece, samples: Samples) -> bool:
        """Whether nearly all its values are valid, and none changes the mnemonic."""
        variants = samples.variants[piece]
        is_full = piece.width > WIDEST_MODE and len(variants) >= min(_MANY_VALUES, piece.width + 2)
        return is_full and {*map(self._mnemonic, variants)} == {self._mnemonic(samples.base)}

    def _form(self, region: Region, samples: Samples, parts: list[Part] | None) -> Form:
        base, bits = samples.base, self._clause.encoding.bits
        known = (each for opcodes in (samples.seeds, *samples.variants.values()) for each in opcodes)
        free = reduce(or_, (each ^ base for each in known))
        for bit in (1 << at for at in range(bits)):
            if not bit & (free | region.mask) and self._can_differ(region, base, bit):
                free |= bit
        return samples.form(self._mappings, bits, free, self.opcodes.instruction, parts)

    def _can_differ(self, region: Region, base: int, bit: int) -> bool:
        """Together with other bits, for it does not alone."""
        other = Region(region.mask | bit, region.match | ~base & bit, region.holds)
        return bool(self.opcodes.seeds(other, (), _TRIES_FOR_A_BIT, 1))


def _difference(parts: list[Part], samples: Samples) -> tuple[Piece, Sequence[Hashable]] | None:
    """The piece that keeps these from being one form, and how each of them comes out."""
    length = next((at + 1 for at, part in enumerate(parts) if " " in part.texts[0]), len(parts))
    counts = [prod(map(samples.count, samples.causes(part.texts))) for part in parts[:length]]
    has_operands = prod(counts) > _MOST_MNEMONICS or max(counts) > _MOST_SUFFIXES
    for (texts, ways), count in zip(parts, chain(counts, repeat(1)), strict=False):
        if count > 1 and (ways or not has_operands or count < _FEWEST_OPERAND_VALUES):
            outcomes = ways if ways and len(set(ways)) > 1 else texts
            return samples.causes(outcomes)[0], outcomes
        if ways and len(samples.causes(texts)) > 1:
            causes = samples.causes(ways)
            if causes and causes[0].width <= WIDEST_MODE:
                return causes[0], ways
    return None
