"""Find the paths of each thread: try at each read every value that some write may give it.

Reads make new writes possible, so this goes on to a fixed point. To reach one, each value keeps its
pedigrees, the sets of writes that it has come through: no write is its own ancestor, so two increments
cannot count to three. Nor does a value come out of thin air.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence, Set
from functools import lru_cache
from typing import Any, NamedTuple, Protocol

from sailmem.core.bounds import Budget
from sailmem.core.program import Program, Thread
from sailmem.core.source_program import AnyProgram
from sailmem.models.axiomatic.pieces import Pieces, shift
from sailmem.models.axiomatic.shapes import Bundle, Cell, Derivation, Path, Shape
from sailmem.models.axiomatic.source import Aside, Fork, SourceNode
from sailmem.models.axiomatic.tree import Node, Read, Tree, Untaken
from sailmem.models.axiomatic.vocabulary import Detail
from sailrt import Isa

_MOST_KEPT_NODES = 5_000


class _Growing(Protocol):
    """A `Tree` or a `SourceTree`. Each takes back only its own nodes."""

    @property
    def root(self) -> Untaken | Aside: ...

    def after(self, read: Any, value: int, budget: Budget) -> Sequence[Node | SourceNode]: ...

    def beyond(self, untaken: Any, budget: Budget) -> Sequence[Node | SourceNode]: ...

    def may_add(self, pc: int, reached: Set[int]) -> bool: ...

    def bundle(self, paths: tuple[Path, ...]) -> Bundle: ...


class _Orchard:
    """The trees of one ISA. Tests of a suite are much alike, and share most of their threads."""

    def __init__(self) -> None:
        self._trees: dict[Any, Tree] = {}
        self._last: list[tuple[Tree, int]] = []
        self._size = 0

    def trees(self, program: Program, detail: Detail) -> list[Tree]:
        self._size += sum(tree.size - size for tree, size in self._last)
        if self._size > _MOST_KEPT_NODES:
            self._trees, self._size = {}, 0
        trees = [self._tree(program, thread, detail) for thread in program.threads]
        self._last = [(tree, tree.size) for tree in trees]
        return trees

    def _tree(self, program: Program, thread: Thread, detail: Detail) -> Tree:
        key = (
            detail,
            program.unroll,
            tuple(program.turns.items()),
            thread.exits,
            thread.entry,
            tuple(thread.code.values()),
            tuple(thread.registers.values()),
            thread.observed,
        )
        if (tree := self._trees.get(key)) is None:
            tree = self._trees[key] = Tree(program, thread, detail)
            self._size += 10  # A tree holds on to its program.
        return tree


@lru_cache(16)
def _orchard(_: Isa) -> _Orchard:
    return _Orchard()


def find_paths(
    program: Program, detail: Detail, coherent: bool, budget: Budget, cuts: frozenset[int]
) -> tuple[list[list[Bundle]], set[Cell]]:
    """The bundles of each thread, and all cells that were accessed.

    If `coherent`, a read gets nothing from its own thread but the latest write.
    Memory is taken to be cut at `cuts`. If the paths show that it must be cut finer, they are not to be used.
    """
    trees = _orchard(program.isa).trees(program, detail)
    return grow(program, trees, coherent, budget, cuts)


def grow(
    program: AnyProgram,
    trees: Sequence[_Growing],
    coherent: bool,
    budget: Budget,
    cuts: frozenset[int] = frozenset(),
) -> tuple[list[list[Bundle]], set[Cell]]:
    """The same, of any trees."""
    search = _Search(program, trees, cuts, coherent, budget)
    search.saturate()
    while search.speculate():
        search.saturate()
    found = zip(trees, search.paths, strict=True)
    return [[tree.bundle(tuple(paths)) for paths in shapes.values()] for tree, shapes in found], search.cells


class _Reader(NamedTuple):
    """A read, at one of its pieces."""

    thread: int
    read: Read | Fork
    real: bool
    tried: set[int]
    shift: int
    others: list[tuple[set[int], int]]
    """What each other piece has tried, and its shift."""


class _Search:
    def __init__(
        self,
        program: AnyProgram,
        trees: Sequence[_Growing],
        cuts: frozenset[int],
        coherent: bool,
        budget: Budget,
    ) -> None:
        self._memory, self._coherent, self._budget = program.memory, coherent, budget
        self._trees, self._pieces = trees, Pieces(cuts, program.memory.byte_order)
        self.cells: set[Cell] = set()
        self.paths: list[dict[Shape, list[Path]]] = [defaultdict(list) for _ in self._trees]
        self._pending: list[tuple[int, Sequence[Node | SourceNode], bool]] = [
            (thread, tree.beyond(tree.root, budget), True) for thread, tree in enumerate(self._trees)
        ]
        """A thread, some of its nodes, and whether they are real or only speculated."""
        self._readers: dict[Cell, list[_Reader]] = defaultdict(list)
        self._offers: dict[Cell, set[tuple[int, int]]] = defaultdict(set)
        """Threads, and the values that they write."""
        self._derivations: dict[tuple[int, Derivation], None] = {}
        self._computed: list[tuple[int, Derivation]] = []
        """Those of values that come from reads, and so may gain pedigrees later."""
        self._pedigrees: dict[tuple[Cell, int], set[int]] = {}
        self._writes: dict[tuple[int, int], int] = {}
        """The bit that stands for each in a pedigree."""
        self._untaken: list[tuple[int, Untaken | Aside]] = []
        self._speculated: set[int] = set()

    def saturate(self) -> None:
        while self._pending:
            known = len(self._derivations)
            while self._pending:
                self._visit(*self._pending.pop())
            deriving = list(self._derivations)[known:]
            self._computed += [each for each in deriving if each[1].inputs]
            while any([self._derive(*derivation) for derivation in deriving]):  # noqa: C419
                deriving = self._computed

    def speculate(self) -> bool:
        """A write may be what lets its own branch be taken, if a model ignores control dependencies.

        So the writes that no path has reached offer their values too.
        """
        if self._untaken:
            reached = {derivation.write[0] for _, derivation in self._derivations}
            for thread, untaken in self._untaken:
                tree = self._trees[thread]
                if untaken.pc not in self._speculated and tree.may_add(untaken.pc, reached):
                    self._speculated.add(untaken.pc)
                    self._pending.append((thread, tree.beyond(untaken, self._budget), False))
        return bool(self._pending)

    def _visit(self, thread: int, nodes: Sequence[Node | SourceNode], real: bool) -> None:
        self._budget.spend(len(nodes))
        for node in nodes:
            if isinstance(node, Path):
                if real:
                    self.paths[thread][node.shape].append(node)
                for derivation in node.derivations:
                    self.cells.add(derivation.cell)
                    for each in self._pieces.derivations(derivation) if self._pieces.cuts else (derivation,):
                        self._derivations[thread, each] = None
            elif isinstance(node, (Read, Fork)):
                self._visit_read(thread, node, real)
            else:
                self._untaken.append((thread, node))

    def _visit_read(self, thread: int, read: Read | Fork, real: bool) -> None:
        self.cells.update(read.cells)
        if isinstance(read, Fork) or (len(read.cells) == 1 and not self._pieces.cuts):
            (cell,) = read.cells
            reader = _Reader(thread, read, real, self._offered(thread, cell, read.own), 0, [])
            self._readers[cell].append(reader)
        else:
            pieces = [piece for cell in read.cells for piece in self._pieces.of(cell)]
            whole, order = (read.effect.address, read.effect.size), self._memory.byte_order
            parts = [
                (self._offered(thread, piece, read.state.last_written(piece)), shift(whole, piece, order))
                for piece in pieces
            ]
            for index, piece in enumerate(pieces):
                reader = _Reader(thread, read, real, *parts[index], parts[:index] + parts[index + 1 :])
                self._readers[piece].append(reader)
        self._try(reader, reader.tried)

    def _offered(self, thread: int, cell: Cell, own: int | None) -> set[int]:
        values = {value for writer, value in self._offers[cell] if self._passes(writer, thread)}
        values.add(own if self._coherent and own is not None else self._memory.initial(*cell))
        return values

    def _try(self, reader: _Reader, values: Iterable[int]) -> None:
        """Each of these at the reader's piece, with all that its other pieces have tried."""
        thread, read, real, _, place, others = reader
        if others:
            values = [value << place for value in values]
            for tried, other_place in others:
                self._budget.spend(len(values) * len(tried))
                values = [value | more << other_place for value in values for more in tried]
        tree, budget = self._trees[thread], self._budget
        self._pending += [(thread, tree.after(read, value, budget), real) for value in values]

    def _passes(self, writer: int, reader: int) -> bool:
        return writer != reader or not self._coherent

    def _derive(self, thread: int, derivation: Derivation) -> bool:
        """Gives whether the value has a new pedigree."""
        write, cell, value, inputs = derivation
        bit = self._writes.setdefault(write, 1 << len(self._writes))
        pedigrees = self._pedigrees_of(cell, value)
        known, possible = len(pedigrees), False
        lineages = [0]
        for source in inputs:
            lineages = [some | more for some in lineages for more in self._pedigrees_of(*source)]
            self._budget.spend(len(lineages))
        for ancestors in lineages:
            if not ancestors & bit:
                possible, pedigree = True, ancestors | bit
                if pedigree not in pedigrees and not any(old | pedigree == pedigree for old in pedigrees):
                    pedigrees.add(pedigree)
        if possible and (thread, value) not in self._offers[cell]:
            self._offer(thread, cell, value)
        return len(pedigrees) > known

    def _pedigrees_of(self, cell: Cell, value: int) -> set[int]:
        if (cell, value) not in self._pedigrees:
            self._pedigrees[cell, value] = {0} if value == self._memory.initial(*cell) else set()
        return self._pedigrees[cell, value]

    def _offer(self, writer: int, cell: Cell, value: int) -> None:
        self._offers[cell].add((writer, value))
        for reader in self._readers[cell]:
            if value not in reader.tried and self._passes(writer, reader.thread):
                reader.tried.add(value)
                self._try(reader, (value,))
