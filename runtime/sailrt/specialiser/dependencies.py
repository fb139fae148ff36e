"""The entries of page tables, and what each rests on: items of the spec's caches, and words of memory."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable
from typing import Any, Protocol

from sailrt.effects import Register
from sailrt.primitives import with_element
from sailrt.spec.memory import PAGE_BITS
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.templates.site import Cell, Outcome, Site

_MOST_REMEMBERED = 1 << 16


class Mirror(Protocol):
    """Native code's copy of one mode's tables."""

    def fill(self, site: Site, page: int, frame: int, cell: Cell | None) -> None:
        """With a cell, the entry holds whenever that has the value that it has now."""

    def drop(self, site: Site, page: int, *, unless_tied: bool) -> None:
        """An entry is *tied* if it was filled with a cell."""


class Table:
    """A physical page is a *frame*."""

    def __init__(self, site: Site, mirror: Mirror | None) -> None:
        self.site, self.mirror = site, mirror
        self.frames: dict[int, int] = {}
        self.views: dict[int, Any] = {}
        """By a page's address. One that is not aligned has other bits set, so a look-up checks both."""

    def drop(self, page: int, *, unless_tied: bool = False) -> None:
        self.frames.pop(page, None)
        if self.mirror:
            self.mirror.drop(self.site, page, unless_tied=unless_tied)
        else:
            self.views.pop(page << PAGE_BITS, None)


class Dependencies:
    """Shared by all modes. It also makes the changes that accesses make to the caches."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._state, self._memory = knowledge.processor.state, knowledge.processor.memory
        self._entries: dict[Hashable, set[tuple[Table, int]]] = defaultdict(set)
        self._caches = {r: self._state.read(r) for r, role in knowledge.roles.items() if role == "cache"}
        self._outcomes: dict[tuple[Table, int], tuple[Cell, dict[int, tuple[Outcome, object]]]] = {}
        """For each entry: the cell that decides it, and an outcome for the `id` of each value of that."""
        self._values: dict[object, object] = {}
        self._remembered = 0
        self.undo: list[tuple[Register[Any], Any]] | None = None
        """While an instruction runs with care: the old values of the caches that it has changed."""
        self.running: tuple[Table, int] | None = None
        """The entry of the code that runs otherwise."""
        self.on_change: Callable[[Cell, object], None] | None = None
        """Told each new value of a cell."""
        self._memory.on_watch.append(self._drop)

    def close(self) -> None:
        self._memory.on_watch.remove(self._drop)
        self._memory.unwatch(self._word_written)

    def add(self, entry: tuple[Table, int], outcome: Outcome) -> None:
        for cell in outcome.reads:
            self._entries[cell].add(entry)
        if outcome.words:
            self._watch(outcome)
            self._entries["words"].add(entry)

    def add_writable(self, entry: tuple[Table, int], frame: int) -> None:
        """It goes when someone comes to watch the frame."""
        self._entries[frame].add(entry)

    def _drop(self, key: Hashable) -> None:
        for table, page in self._entries.pop(key, ()):
            table.drop(page)

    def _changed(self, cell: Cell, value: object) -> None:
        if self.on_change:
            self.on_change(cell, value)
        for table, page in self._entries.pop(cell, ()):
            table.drop(page, unless_tied=True)

    def _watch(self, outcome: Outcome) -> None:
        for address, size in outcome.words:
            self._memory.watch(address, size, self._word_written, is_cache=True)

    def _word_written(self, _address: int, _size: int) -> None:
        self._memory.unwatch(self._word_written)
        self._drop("words")
        self._forget()

    # Pages that take turns in one item of a TLB have the same few outcomes again and again.

    def remember(self, entry: tuple[Table, int], outcome: Outcome) -> Outcome:
        """Gives it with one object for all the equal values that have been written."""
        if self._remembered > _MOST_REMEMBERED:
            self._forget()
        if len(outcome.reads) != 1:
            return outcome
        (register, index), outcomes = self._outcomes.setdefault(entry, (next(iter(outcome.reads)), {}))
        if (register, index) in outcome.reads:
            writes = [(cell, self._values.setdefault((cell, value), value)) for cell, value in outcome.writes]
            outcome = outcome._replace(writes=writes)
            value = self._caches[register] if index is None else self._caches[register][index]
            if outcome not in (earlier := [each for each, _ in outcomes.values()]):
                self._watch(outcome)
                earlier.append(outcome)
            outcomes[id(value)] = earlier[earlier.index(outcome)], value
            self._remembered += 1
        return outcome

    def _forget(self) -> None:
        self._outcomes, self._values, self._remembered = {}, {}, 0

    def recall(self, entry: tuple[Table, int]) -> Outcome | None:
        if (known := self._outcomes.get(entry)) is None:
            return None
        (register, index), outcomes = known
        found = outcomes.get(id(self._caches[register] if index is None else self._caches[register][index]))
        return found and found[0]

    # Changes to the caches

    def refresh(self) -> None:
        """After the spec's own code has run, or the user."""
        for register, old in self._caches.items():
            if (new := self._state.read(register)) is not old:
                self._caches[register] = new
                self._changed((register, None), new)
                items = zip(old, new, strict=False) if isinstance(old, tuple) else ()
                for index, (one, other) in enumerate(items):
                    if one is not other:
                        self._changed((register, index), other)

    def commit(self, outcome: Outcome, *, is_final: bool) -> bool:
        """Makes a trace's changes, if it may. After a final access, nothing refuses the instruction."""
        caches, undo = self._caches, self.undo
        if not is_final and (undo is None or outcome.calls):
            return False
        if undo is None and self.running:
            for cell, _ in outcome.writes:
                if self.running in self._entries.get(cell, ()):
                    return False
        for cell, value in outcome.writes:
            register, index = cell
            if undo is not None:
                undo.append((register, caches[register]))
            caches[register] = value if index is None else with_element(caches[register], index, value)
            self._state.write(register, caches[register])
            self._changed(cell, value)
        return True

    def roll_back(self) -> None:
        for register, old in reversed(self.undo or ()):
            self._state.write(register, old)
        self.refresh()
