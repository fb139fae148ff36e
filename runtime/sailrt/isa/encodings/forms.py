"""A row of the table, and how its fields are told from the way that its opcodes decode."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

from sailrt.isa.encodings.clauses import Piece
from sailrt.values import Struct, Variant, fields

__all__ = ["Field", "Form", "Slice", "find_fields"]

_UNUSED = "ignored"


class Slice(NamedTuple):
    """Bits `high` to `low` of an opcode are those from `shift` up of a field's value."""

    high: int
    low: int
    shift: int

    @property
    def width(self) -> int:
        return self.high - self.low + 1


class Field(NamedTuple):
    name: str
    slices: tuple[Slice, ...]
    """From the highest in the opcode."""
    is_literal: bool
    """Whether these are the bits of the constructor's argument, and not a code for it."""

    @property
    def mask(self) -> int:
        return self.place(-1)

    def place(self, value: int) -> int:
        return sum((value >> each.shift & (1 << each.width) - 1) << each.low for each in self.slices)


@dataclass(frozen=True)
class Form:
    """Each of its opcodes has `opcode & mask == match`, and its fields hold all the other bits."""

    name: str
    constructor: str
    syntax: str | None
    bits: int
    mask: int
    match: int
    fields: tuple[Field, ...]
    operands: tuple[tuple[Field, ...], ...]
    """The fields behind each placeholder of the syntax."""
    example: int


def find_fields(
    base: int, variants: Mapping[Piece, Sequence[int]], free: int, decode: Callable[[int], Any], sole: str
) -> tuple[Field, ...]:
    """`variants` has valid opcodes that differ from `base` in one piece alone. Only `free` bits count.

    `sole` names a constructor's only argument, where the spec does.
    """
    shifts: dict[str, dict[Piece, int | None]] = {}
    for piece, opcodes in sorted(variants.items()):
        changes = [
            (each, *change) for each in opcodes for change in _changes(sole, decode(base), decode(each))
        ]
        name = changes[0][1] if changes else _UNUSED if opcodes else f"bits{piece.low}"
        found = {_shift(piece, base, each, *values) for each, at, *values in changes if at == name}
        if piece.mask & free:
            shifts.setdefault(name, {})[piece] = found.pop() if len(found) == 1 else None
    found_fields = (_field(name, pieces, free) for name, pieces in shifts.items())
    return tuple(sorted(found_fields, key=lambda field: -field.mask))


def _changes(name: str, old: Any, new: Any) -> Iterator[tuple[str, Any, Any]]:
    """The innermost values that differ. One in a wrapper, such as a newtype, has the wrapper's name."""
    if old == new:
        return
    if not isinstance(old, Struct | Variant) or type(old) is not type(new):
        yield name or "kind", old, new
        return
    for inner, *values in zip(old.__match_args__, fields(old), fields(new), strict=True):
        is_wrapper = name and len(old.__match_args__) == 1
        yield from _changes(name if is_wrapper else inner.removeprefix("sail_").rstrip("_"), *values)


def _shift(piece: Piece, before: int, after: int, old: Any, new: Any) -> int | None:
    """Where the piece of these two opcodes lies within the two values, if it does."""
    if not isinstance(old, int) or not isinstance(new, int):
        return None
    shift = _lowest_bit(old ^ new) - _lowest_bit(piece.value_in(before ^ after))
    within = Piece(max(shift, 0), piece.width)
    is_there = [*map(within.value_in, (old, new))] == [*map(piece.value_in, (before, after))]
    return shift if is_there and shift >= 0 else None


def _lowest_bit(value: int) -> int:
    return (value & -value).bit_length() - 1


def _field(name: str, pieces: Mapping[Piece, int | None], free: int) -> Field:
    """Where the pieces are not simply bits of the value, they count from the lowest in the opcode."""
    places = [
        (bit, -1 if shift is None else shift + bit - piece.low)
        for piece, shift in pieces.items()
        for bit in range(piece.low, piece.low + piece.width)
        if free >> bit & 1
    ]
    if not (is_literal := len({at for _, at in places if at >= 0}) == len(places)):
        places = [(bit, at) for at, (bit, _) in enumerate(places)]
    runs = groupby(enumerate(places), lambda each: (each[1][0] - each[0], each[1][1] - each[0]))
    spans = ([place for _, place in run] for _, run in runs)
    return Field(name, tuple(Slice(span[-1][0], *span[0]) for span in spans)[::-1], is_literal)
