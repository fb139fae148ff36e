"""What the search takes to be so, until a thread shows otherwise.

No analysis comes first. The search assumes that each place in memory is local to its thread, that a register
in which two turns of a loop differ is dead, and that threads are symmetric. The first step that contradicts
one of these is a step of a real execution. It raises `Revised`, and the search starts again. So a search
that ends has assumed nothing false.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from sailmem.models.axiomatic.shapes import Cell

_WORD = 8


class Revised(Exception):
    """An assumption on which the search may have relied has changed."""


class Reductions(NamedTuple):
    """None changes a result. Tests turn each off to show that."""

    local_memory: bool = True
    spin_loops: bool = True
    symmetry: bool = True
    races: bool = True
    """A read waits for a later write only if one has been seen to race with it."""
    order: bool = True
    """Executions are pruned by the model's order as they grow, and not only judged at their end."""


@dataclass
class Assumptions:
    shared: set[Cell] = field(default_factory=set)
    """The accesses that the model sees. Any that overlaps one of these is one too."""
    live: dict[Hashable, int] = field(default_factory=dict)
    """At each read, the places that some way on from there uses before it overwrites them."""
    dead: dict[Hashable, int] = field(default_factory=dict)
    """Those that were taken not to be."""
    repeated: set[tuple[Cell, int]] = field(default_factory=set)
    """The cells to which a turn of a thread may write what the turn before wrote."""
    disturbed: set[Cell] = field(default_factory=set)
    """Those of them at which another thread may write in between."""
    unlike: set[tuple[int, int]] = field(default_factory=set)
    """Pairs of threads that are not symmetric."""
    turns: dict[int, int] = field(default_factory=dict)
    """How often each loop that counts its own turns goes round, by the address of its jump."""
    trials: Counter[int] = field(default_factory=Counter)
    """How often each loop has been tried for that."""
    patience: int = 500
    """How often a thread may jump between two shared accesses."""
    children: list[tuple[int, int]] = field(default_factory=list)
    """Each thread that another creates: its parent, and how many that had created before."""
    _uses: dict[Cell, tuple[int, int]] = field(default_factory=dict)
    """The threads that make each local access, and those that write, as bits."""
    _near: dict[int, set[Cell]] = field(default_factory=dict)
    _freed: dict[int, int] = field(default_factory=dict)
    """The threads that free each word."""
    _cells: dict[Cell, tuple[Cell, ...]] = field(default_factory=dict)

    # Memory

    def is_shared(self, thread: int, access: Cell, *, writes: bool) -> bool:
        """Notes a plain access. It is local unless a thread writes bytes of it that another uses."""
        if access in self.shared:
            return True
        users, writers = self._uses.get(access, (0, 0))
        if (writers if writes else users) >> thread & 1:
            return False
        is_new = not users
        self._uses[access] = users, writers = users | 1 << thread, writers | writes << thread
        self._index(access)
        others = [self._uses.get(other) for other in self._overlapping(access)]
        others += [(freeing, freeing) for word in _words(access) if (freeing := self._freed.get(word))]
        if all(other and not (_meet(writers, other[0]) or _meet(other[1], users)) for other in others):
            return False
        if is_new:
            del self._uses[access]
        self.share([access])
        return True

    def share(self, accesses: Iterable[Cell]) -> None:
        if self._add(accesses):
            raise Revised

    def share_all(self) -> None:
        self.share(list(self._uses))

    def _add(self, accesses: Iterable[Cell]) -> bool:
        """Gives whether that changes what an earlier access or `free` does."""
        pending, changes = list(accesses), False
        while pending:
            if (access := pending.pop()) not in self.shared:
                others = self._overlapping(access) - {access}
                was_local = self._uses.pop(access, None) is not None
                changes |= was_local or bool(others) or any(word in self._freed for word in _words(access))
                self.shared.add(access)
                self._index(access)
                pending += others
        if changes:
            self._cells.clear()
        return changes

    def free(self, thread: int, block: Cell) -> list[Cell]:
        """Notes that a thread frees a block, and gives the shared cells in it."""
        within = self._overlapping(block)
        self._freed |= {word: self._freed.get(word, 0) | 1 << thread for word in _words(block)}
        self.share([each for each in within if _meet(1 << thread, self._uses.get(each, (0, 0))[0])])
        return sorted({cell for each in within & self.shared for cell in self.cells(each)})

    def cells(self, access: Cell) -> tuple[Cell, ...]:
        """A shared access, cut wherever another begins or ends."""
        if (cells := self._cells.get(access)) is None:
            ends = {end for start, size in self._overlapping(access) for end in (start, start + size)}
            cuts = sorted(end for end in ends if access[0] <= end <= sum(access))
            cells = self._cells[access] = tuple([(start, end - start) for start, end in pairwise(cuts)])
        return cells

    @property
    def mixes_sizes(self) -> bool:
        return any(len(self.cells(access)) > 1 for access in self.shared)

    def _index(self, access: Cell) -> None:
        for word in _words(access):
            self._near.setdefault(word, set()).add(access)

    def _overlapping(self, access: Cell) -> set[Cell]:
        start, end = access[0], sum(access)
        near = (other for word in _words(access) for other in self._near.get(word, ()))
        return {other for other in near if other[0] < end and start < sum(other)}

    # Loops

    def note_live(self, read: Hashable, places: int) -> None:
        self.live[read] = self.live.get(read, 0) | places
        if relied := self.dead.get(read, 0) & places:
            self.dead[read] ^= relied
            raise Revised

    def assume_dead(self, read: Hashable, places: int) -> bool:
        """Unless one is known to be live."""
        if self.live.get(read, 0) & places:
            return False
        self.dead[read] = self.dead.get(read, 0) | places
        return True

    def assume_undisturbed(self, cells: Collection[Cell], thread: int) -> bool:
        """Unless one is known to be."""
        if not self.disturbed.isdisjoint(cells):
            return False
        if news := {(cell, thread) for cell in cells} - self.repeated:
            self.repeated |= news
            raise Revised
        return True

    def disturb(self, cell: Cell) -> None:
        self.disturbed.add(cell)
        raise Revised

    # Threads

    def tell_apart(self, pairs: Iterable[tuple[int, int]]) -> None:
        if news := {(min(pair), max(pair)) for pair in pairs} - self.unlike:
            self.unlike |= news
            raise Revised

    def merge(self, other: Assumptions) -> bool:
        """Adds what another part of the search has found. Gives whether the two contradict each other."""
        self._add(other.shared)
        self.unlike |= other.unlike
        self.repeated |= other.repeated
        self.disturbed |= other.disturbed
        self.turns |= {pc: max(turns, self.turns.get(pc, 0)) for pc, turns in other.turns.items()}
        self.trials |= other.trials
        self.patience = max(self.patience, other.patience)
        self.children += [child for child in other.children if child not in self.children]
        for ours, theirs in (self.live, other.live), (self.dead, other.dead):
            ours |= {read: ours.get(read, 0) | places for read, places in theirs.items()}
        relied = dict(self.dead)
        self.dead = {read: places & ~self.live.get(read, 0) for read, places in relied.items()}
        return self.dead != relied


def _meet(writers: int, users: int) -> bool:
    """Whether one of the writers is another thread than one of the users."""
    return bool(writers and users) and (writers | users).bit_count() > 1


def _words(access: Cell) -> Iterator[int]:
    return iter(range(access[0] // _WORD, (sum(access) - 1) // _WORD + 1))
