"""Some opcodes that are printed side by side, and the form that they show."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from sailrt.isa.encodings.clauses import Piece
from sailrt.isa.encodings.forms import Field, Form, find_fields
from sailrt.isa.encodings.syntax import Part, sole_operand
from sailrt.isa.mappings import Mappings
from sailrt.manifest import constructor_name

__all__ = ["WIDEST_MODE", "Samples"]

WIDEST_MODE = 3


class Samples:
    """Some seeds, and the opcodes that differ from the first in one piece."""

    def __init__(self, seeds: list[int], variants: dict[Piece, list[int]], shown: list[int]) -> None:
        self.base, self.seeds, self.variants = seeds[0], seeds, variants
        self.shown = list(dict.fromkeys([*seeds, *shown]))
        """Those worth printing."""

    def count(self, piece: Piece) -> int:
        """About how many valid values it has."""
        found = self.variants[piece]
        can_flip = sum((each ^ self.base).bit_count() == 1 for each in found)
        return 1 << piece.width if can_flip == piece.width > WIDEST_MODE else max(2, len(found) + 1)

    def causes(self, outcomes: Sequence[Hashable]) -> list[Piece]:
        """The pieces on which something depends, narrowest first, given what it is for each shown opcode."""
        changed = [
            each ^ self.base for each, it in zip(self.shown, outcomes, strict=True) if it != outcomes[0]
        ]
        alone = [piece for piece in self.variants if any(not each & ~piece.mask for each in changed)]
        jointly = [piece for piece in self.variants if any(each & piece.mask for each in changed)]
        bound = [piece for piece in jointly if not self.variants[piece]]
        return sorted(alone or bound or jointly, key=lambda piece: (piece.width, piece.low))

    def form(
        self, mappings: Mappings, bits: int, free: int, decode: Callable[[int], Any], parts: list[Part] | None
    ) -> Form:
        """`free` has the bits that are not fixed, and `parts` the text of those shown, if they have one."""
        base, constructor = self.base, constructor_name(decode(self.base))
        fields = find_fields(base, self.variants, free, decode, sole_operand(mappings, decode(base)))
        syntax, operands = "", list[tuple[Field, ...]]()
        for texts, _ in parts or ():
            causes = sum(piece.mask for piece in self.causes(texts))
            if operand := tuple(field for field in fields if field.mask & causes):
                operands.append(operand)
            syntax += f"<{','.join(field.name for field in operand)}>" if operand else texts[0]
        name, mask = re.split(r" |\.?<", syntax)[0] or constructor, (1 << bits) - 1 & ~free
        return Form(name, constructor, syntax or None, bits, mask, base & mask, fields, (*operands,), base)
