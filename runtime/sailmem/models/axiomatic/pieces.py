"""Mixed sizes: cut each access wherever another begins or ends, so that any two pieces are alike or apart.

    P0: store x, 4 bytes        P1: load x+2, 2 bytes

gives a write of two pieces, of which the read shares the second. Each piece is an event, and a location of
its own. `other-piece` relates those of one single-copy atomic access, and `other-byte` those of a
misaligned plain one.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import count, pairwise

from sailmem.core.layout import Layout
from sailmem.models.axiomatic.shapes import Bundle, Cell, Derivation, Shape, Step
from sailrt.spec.memory import ByteOrder


def cuts_of(cells: Collection[Cell], granule: int | None = None) -> frozenset[int]:
    """The addresses within these accesses at which a piece begins. With `granule`, no piece is longer."""
    ordered = sorted(cells)
    are_apart = all(first + size <= second for (first, size), (second, _) in pairwise(ordered))
    if are_apart and not granule and all(map(_is_aligned, ordered)):
        return frozenset()
    ends = set[int]()
    for address, size in ordered:
        ends.update(range(address, address + size, (granule or size) if _is_aligned((address, size)) else 1))
        ends.add(address + size)
    return frozenset(end for end in ends if any(address < end < address + size for address, size in ordered))


def granule(cells: Collection[Cell], memory: Layout) -> int:
    """herd7's: the smallest size in the test, or half of the only one."""
    sizes = {size for _, size in cells} | {location.size for location in memory.locations.values()}
    return min(sizes) if len(sizes) > 1 else max(min(sizes, default=1) // 2, 1)


def _is_aligned(cell: Cell) -> bool:
    address, size = cell
    return not address % (size & -size)


def part(value: int, cell: Cell, piece: Cell, byte_order: ByteOrder) -> int:
    return value >> shift(cell, piece, byte_order) & (1 << 8 * piece[1]) - 1


def shift(cell: Cell, piece: Cell, byte_order: ByteOrder) -> int:
    """Of the piece's bits within the value of the whole."""
    return 8 * (piece[0] - cell[0] if byte_order == "little" else sum(cell) - sum(piece))


class Pieces:
    def __init__(self, cuts: frozenset[int], byte_order: ByteOrder) -> None:
        self.cuts, self._byte_order = cuts, byte_order

    def of(self, cell: Cell) -> list[Cell]:
        address, size = cell
        ends = [address, *sorted(cut for cut in self.cuts if address < cut < address + size), address + size]
        return [(start, end - start) for start, end in pairwise(ends)]

    def _valued(self, cell: Cell, value: int) -> list[tuple[Cell, int]]:
        return [(piece, part(value, cell, piece, self._byte_order)) for piece in self.of(cell)]

    def derivations(self, whole: Derivation) -> list[Derivation]:
        inputs = frozenset(piece for source in whole.inputs for piece in self._valued(*source))
        return [Derivation(whole.write, *piece, inputs) for piece in self._valued(whole.cell, whole.value)]

    def bundle(self, whole: Bundle) -> Bundle:
        steps = whole.shape.steps
        cells: list[Sequence[Cell | None]] = [self.of(step.cell) if step.cell else [None] for step in steps]
        numbers = count()
        indices = [{piece: next(numbers) for piece in pieces} for pieces in cells]
        cut = [
            _piece(step, cell, own, indices) for step, own in zip(steps, indices, strict=True) for cell in own
        ]
        shape = Shape(tuple(cut), whole.shape.ending)
        paths = [
            replace(
                path,
                shape=shape,
                read=self._values(steps, path.read),
                written=self._values(steps, path.written),
            )
            for path in whole.paths
        ]
        return Bundle(shape, paths)

    def _values(self, steps: Sequence[Step], values: Iterable[int | None]) -> tuple[int | None, ...]:
        parts: list[int | None] = []
        for step, value in zip(steps, values, strict=False):
            if step.cell and value is not None:
                parts += [each for _, each in self._valued(step.cell, value)]
            else:
                parts += [None] * (len(self.of(step.cell)) if step.cell else 1)
        return tuple(parts)


def _piece(
    step: Step, cell: Cell | None, own: dict[Cell | None, int], indices: Sequence[dict[Cell | None, int]]
) -> Step:
    """`indices` has, for each whole step, the index of each of its pieces."""
    edges = {
        (name, index)
        for name, source in step.edges
        for other, index in indices[source].items()
        if name not in ("rmw", "amo") or other == cell
    }
    if step.cell:
        is_whole = _is_aligned(step.cell) or not step.sets.isdisjoint(("ATOMIC", "EXCLUSIVE"))
        edges |= {("other-piece" if is_whole else "other-byte", own[other]) for other in own if other != cell}
    return step._replace(cell=cell, edges=frozenset(edges))
