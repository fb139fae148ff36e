"""Find the paths of each thread: try at each read every value that some write may give it.

Reads make new writes possible, so this goes on to a fixed point. To reach one, each value keeps its
pedigrees, the sets of writes that it has come through: no write is its own ancestor, so two increments
cannot count to three. Nor does a value come out of thin air.
"""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache, reduce
from itertools import product
from operator import or_
from typing import Any

from sailmem.core.bounds import Budget
from sailmem.core.program import Program, Thread
from sailmem.models.axiomatic.shapes import Bundle, Cell, Derivation, Path, Shape
from sailmem.models.axiomatic.tree import Node, Read, Tree, Untaken
from sailrt import Isa

_MOST_KEPT_NODES = 5_000


class _Orchard:
    """The trees of one ISA. Tests of a suite are much alike, and share most of their threads."""

    def __init__(self) -> None:
        self._trees: dict[Any, Tree] = {}
        self._last: list[tuple[Tree, int]] = []
        self._size = 0

    def trees(self, program: Program) -> list[Tree]:
        self._size += sum(tree.size - size for tree, size in self._last)
        if self._size > _MOST_KEPT_NODES:
            self._trees, self._size = {}, 0
        trees = [self._tree(program, thread) for thread in program.threads]
        self._last = [(tree, tree.size) for tree in trees]
        return trees

    def _tree(self, program: Program, thread: Thread) -> Tree:
        key = (
            program.unroll,
            thread.entry,
            tuple(thread.code.values()),
            tuple(thread.registers.values()),
            thread.observed,
        )
        if (tree := self._trees.get(key)) is None:
            tree = self._trees[key] = Tree(program, thread)
            self._size += 10  # A tree holds on to its program.
        return tree


@lru_cache(16)
def _orchard(_: Isa) -> _Orchard:
    return _Orchard()


def bundles(program: Program, coherent: bool, budget: Budget) -> list[list[Bundle]]:
    """For each thread. If `coherent`, a read gets nothing from its own thread but the latest write."""
    search = _Search(program, coherent, budget)
    search.saturate()
    while search.speculate():
        search.saturate()
    return [[Bundle(shape, paths) for shape, paths in shapes.items()] for shapes in search.paths]


class _Search:
    def __init__(self, program: Program, coherent: bool, budget: Budget) -> None:
        self._memory, self._coherent, self._budget = program.memory, coherent, budget
        self._trees = _orchard(program.isa).trees(program)
        self.paths: list[dict[Shape, list[Path]]] = [defaultdict(list) for _ in self._trees]
        self._pending: list[tuple[int, list[Node], bool]] = [
            (thread, tree.beyond(tree.root, budget), True) for thread, tree in enumerate(self._trees)
        ]
        """A thread, some of its nodes, and whether they are real or only speculated."""
        self._readers: dict[Cell, list[tuple[int, Read, bool, set[int]]]] = defaultdict(list)
        """Each with the values that it has tried."""
        self._offers: dict[Cell, set[tuple[int, int]]] = defaultdict(set)
        """Threads, and the values that they write."""
        self._derivations: dict[tuple[int, Derivation], None] = {}
        self._pedigrees: dict[tuple[Cell, int], set[int]] = {}
        self._writes: dict[tuple[int, int], int] = {}
        """The bit that stands for each in a pedigree."""
        self._untaken: list[tuple[int, Untaken]] = []
        self._speculated: set[int] = set()

    def saturate(self) -> None:
        while self._pending:
            known = len(self._derivations)
            while self._pending:
                self._visit(*self._pending.pop())
            changed = len(self._derivations) > known
            while changed:
                changed = any([self._derive(*derivation) for derivation in self._derivations])  # noqa: C419

    def speculate(self) -> bool:
        """A write may be what lets its own branch be taken, if a model ignores control dependencies.

        So the writes that no path has reached offer their values too.
        """
        if self._untaken:
            reached = {derivation.write[0] for _, derivation in self._derivations}
            for thread, untaken in self._untaken:
                tree = self._trees[thread]
                if untaken.pc not in self._speculated and not tree.writes_from(untaken.pc) <= reached:
                    self._speculated.add(untaken.pc)
                    self._pending.append((thread, tree.beyond(untaken, self._budget), False))
        return bool(self._pending)

    def _visit(self, thread: int, nodes: list[Node], real: bool) -> None:
        self._budget.spend(len(nodes))
        for node in nodes:
            if isinstance(node, Path):
                if real:
                    self.paths[thread][node.shape].append(node)
                for derivation in node.derivations:
                    self._derivations[thread, derivation] = None
            elif isinstance(node, Read):
                values = {value for writer, value in self._offers[node.cell] if self._passes(writer, thread)}
                values.add(
                    node.own if self._coherent and node.own is not None else self._memory.initial(*node.cell)
                )
                self._readers[node.cell].append((thread, node, real, values))
                self._pending += [
                    (thread, self._trees[thread].after(node, value, self._budget), real) for value in values
                ]
            else:
                self._untaken.append((thread, node))

    def _passes(self, writer: int, reader: int) -> bool:
        return writer != reader or not self._coherent

    def _derive(self, thread: int, derivation: Derivation) -> bool:
        """Gives whether the value has a new pedigree."""
        write, cell, value, inputs = derivation
        bit = self._writes.setdefault(write, 1 << len(self._writes))
        pedigrees = self._pedigrees_of(cell, value)
        known, possible = len(pedigrees), False
        for parents in product(*[list(self._pedigrees_of(*source)) for source in inputs]):
            self._budget.spend()
            ancestors = reduce(or_, parents, 0)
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
        for thread, read, real, tried in self._readers[cell]:
            if value not in tried and self._passes(writer, thread):
                tried.add(value)
                self._pending.append((thread, self._trees[thread].after(read, value, self._budget), real))
