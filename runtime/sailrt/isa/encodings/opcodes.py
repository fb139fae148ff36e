"""Find opcodes of one clause of a decoder. The same ones are found each time."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import chain, islice
from typing import Any, Literal, NamedTuple

from sailrt.isa.encodings.clauses import Clause, Piece, constants_of
from sailrt.isa.fragments import Fragment
from sailrt.isa.mappings import Mappings
from sailrt.isa.units import Overlay
from sailrt.manifest import constructor_name

__all__ = ["Opcodes", "Region"]

_SEEDS = 8
_WIDEST_SWEEP = 6
_TRIES = 1500
_TRIES_FOR_UNITS = 256


class Region(NamedTuple):
    """The opcodes with `opcode & mask == match` for which `holds` does."""

    mask: int
    match: int
    holds: Callable[[int], bool]

    def with_piece(self, piece: Piece, value: int) -> Region:
        return Region(self.mask | piece.mask, piece.replace(self.match, value), self.holds)


class Opcodes:
    def __init__(self, mappings: Mappings, clause: Clause, is_sole: bool) -> None:
        """`is_sole` says that no other clause gives its constructor."""
        self._mappings, self._clause, self._is_sole = mappings, clause, is_sole
        self._rng = random.Random(0)
        self._instructions: dict[int, Any] = {}
        self._texts: dict[int, str | None] = {}
        self._free = sum(piece.mask for piece in clause.pieces)
        mask = (1 << clause.encoding.bits) - 1 & ~self._free
        self.decodable = Region(mask, clause.fixed, lambda opcode: self.instruction(opcode) is not None)
        self.printable = Region(mask, clause.fixed, lambda opcode: self.text(opcode) is not None)
        self._state = self._with_units_on() if mappings.manifest.entry.step else mappings

    def instruction(self, opcode: int) -> Any:
        """`None` unless the decoder takes the opcode by this clause."""
        if opcode not in self._instructions:
            self._instructions[opcode] = self._decoded(opcode)
        return self._instructions[opcode]

    def text(self, opcode: int) -> str | None:
        if opcode not in self._texts:
            instruction = self.instruction(opcode)
            has_text = instruction is not None and self._mappings.manifest.entry.assembly
            self._texts[opcode] = self._mappings.text(instruction) if has_text else None
        return self._texts[opcode]

    def seeds(
        self, region: Region, hints: Iterable[int] = (), tries: int = _TRIES, count: int = _SEEDS
    ) -> list[int]:
        """Some opcodes of the region, as unlike as they come. Hints have the region's bits put in."""
        moved = (hint & ~region.mask | region.match for hint in hints)
        candidates = chain(moved, self._randoms(region, tries))
        found = list(islice(_distinct(filter(region.holds, candidates)), count))
        if len(found) < count and (starts := found or [*filter(region.holds, [region.match])]):
            found = [
                *_distinct(self._wander(region, starts[at % len(starts)]) for at in range(count)),
                *found,
            ]
        return list(_distinct(found))

    def values(self, piece: Piece) -> Sequence[int]:
        """All; or of a wide piece the corners, and those that the clause's mappings name."""
        if piece.width <= _WIDEST_SWEEP:
            return range(1 << piece.width)
        return [0, (1 << piece.width) - 1, *self._constants.get(piece.width, ())]

    @cached_property
    def _constants(self) -> dict[int, list[int]]:
        return constants_of(self._clause, self._mappings.library().functions)

    def _randoms(self, region: Region, tries: int) -> Iterator[int]:
        """Where chance alone finds too few, wide pieces start to take the values that mappings name."""
        free = self._free & ~region.mask
        wide = [piece for piece in self._clause.pieces if piece.width > _WIDEST_SWEEP and piece.mask & free]
        for number in range(min(tries, 8 << free.bit_count())):
            opcode = region.match | self._rng.getrandbits(self._clause.encoding.bits) & free
            for piece in wide if number > 4 * _SEEDS and number % 2 else ():
                opcode = piece.replace(opcode, self._rng.choice(self.values(piece)))
            yield opcode & ~region.mask | region.match

    def _wander(self, region: Region, opcode: int) -> int:
        for piece in self._clause.pieces:
            other = piece.replace(opcode, self._rng.getrandbits(piece.width))
            opcode = other if not piece.mask & region.mask and region.holds(other) else opcode
        return opcode

    def _with_units_on(self) -> Mappings:
        """Under which the clause applies. The opcode that makes it read most registers is nearest to that."""
        mappings, reads = self._mappings, {}
        for opcode in self._randoms(self.decodable, _TRIES_FOR_UNITS):
            state = Overlay(mappings.widened.state, {})
            if self._takes(mappings.under(state), opcode):
                break
            reads[opcode] = len(state.reads)
        else:
            opcode = max(reads, key=reads.__getitem__)
            mappings.with_units_on(partial(self._takes, opcode=opcode))
        is_lost = self._takes(mappings, opcode) and not self._takes(mappings.widened, opcode)
        return mappings if is_lost else mappings.widened

    def _decoded(self, opcode: int) -> Any:
        """A unit that is on may take over an opcode, which is then looked for at reset too."""
        for state in dict.fromkeys([self._state, self._mappings]):
            if (found := state.legal_instruction(self._clause.encoding, opcode)) is None:
                break
            if self._clause.constructor in (None, constructor_name(found)):
                return found if self._is_sole or self._takes(state, opcode) else None
        return None

    def _takes(self, state: Mappings, opcode: int) -> Literal[True] | None:
        run = Fragment(state.library(), state.state, dict.fromkeys(self._clause.opcode, opcode))
        return run.takes(self._clause.arm, opcode) or None


def _distinct(opcodes: Iterable[int]) -> Iterator[int]:
    seen = set()
    for opcode in opcodes:
        if opcode not in seen:
            seen.add(opcode)
            yield opcode
