"""The memory that only one thread uses. It is kept like registers: a value, and what that depends on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TypeAlias

from sailmem.core.dependencies import NOTHING, Dependency

_PAGE = 32

_Page: TypeAlias = tuple[bytes, tuple[Dependency | None, ...]]
"""With `None` for each byte that the thread has not written."""


class LocalMemory:
    """A page is never changed in place, so a copy is cheap."""

    __slots__ = ("_initial", "_pages")

    def __init__(self, initial: Callable[[int, int], bytes], pages: dict[int, _Page] | None = None) -> None:
        self._initial, self._pages = initial, pages or {}

    def copy(self) -> LocalMemory:
        return LocalMemory(self._initial, self._pages.copy())

    def load(self, address: int, size: int) -> tuple[bytes, Dependency]:
        number, offset = divmod(address, _PAGE)
        if (room := _PAGE - offset) < size:
            (low, first), (high, second) = self.load(address, room), self.load(address + room, size - room)
            return low + high, first | second
        if (page := self._pages.get(number)) is None:
            return self._initial(address, size), NOTHING
        return page[0][offset : offset + size], NOTHING.union(*filter(None, page[1][offset : offset + size]))

    def store(self, address: int, data: bytes, dependency: Dependency) -> None:
        number, offset = divmod(address, _PAGE)
        if (room := _PAGE - offset) < len(data):
            self.store(address + room, data[room:], dependency)
            data = data[:room]
        (old, notes), end = self._page(number), offset + len(data)
        notes = (*notes[:offset], *(dependency,) * len(data), *notes[end:])
        self._pages[number] = old[:offset] + data + old[end:], notes

    def _page(self, number: int) -> _Page:
        return self._pages.get(number) or (self._initial(number * _PAGE, _PAGE), (None,) * _PAGE)

    def has_written(self, address: int, size: int) -> bool:
        """Or anything near it."""
        return address // _PAGE in self._pages or (address + size - 1) // _PAGE in self._pages

    def written(self, stack: range) -> dict[int, int]:
        """The bytes outside the stack."""
        return {
            number * _PAGE + offset: data[offset]
            for number, (data, notes) in self._pages.items()
            if number * _PAGE not in stack
            for offset, note in enumerate(notes)
            if note is not None
        }

    def changes(self, earlier: LocalMemory) -> Iterator[tuple[int, bool, Dependency, Dependency]]:
        """Each byte that may differ: its address, whether its value does, and its old and new dependency."""
        for number, page in self._pages.items():
            if page is not earlier._pages.get(number):
                bytes_then_and_now = zip(*earlier._page(number), *page, strict=True)
                for address, (old, was, new, now) in enumerate(bytes_then_and_now, number * _PAGE):
                    if old != new or was or now:
                        yield address, old != new, was or NOTHING, now or NOTHING

    def is_like(self, other: LocalMemory) -> bool:
        return not any(differs for _, differs, _, _ in self.changes(other))
