"""Memory as blocks reach it: for each size of word, a table of the pages as `memoryview`s.

A table's key keeps the bits that an aligned address has clear, so one look-up checks the alignment too. What
misses the table goes to `load` or `store`, which fill it in.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from struct import Struct
from typing import Any, Literal

from sailrt.spec.memory import PAGE_SIZE, Memory

_FORMATS: dict[int, Literal["B", "H", "I", "Q"]] = {1: "B", 2: "H", 4: "I", 8: "Q"}
_MOST_PAGES_FOR_READING = 1 << 13
"""A page that is only read is given room too, but not without end."""


def offset_bits(size: int) -> int:
    """Those of an address that say where an aligned word lies within its page."""
    return PAGE_SIZE - size


class Views:
    def __init__(self, memory: Memory) -> None:
        self._memory = memory
        self._readable: dict[int, dict[int, Any]] = {size: {} for size in _FORMATS}
        self._writable: dict[int, dict[int, Any]] = {size: {} for size in _FORMATS}
        memory.on_watch.append(self._protect)

    def is_swapped(self, size: int) -> bool:
        """Whether words need `unpack` and `pack` on a view of bytes, their order not being the host's."""
        return size > 1 and self._memory.byte_order != sys.byteorder

    def names(self) -> dict[str, Any]:
        """The globals that blocks use."""
        names: dict[str, Callable[..., Any] | dict[int, Any]] = {"load": self.load, "store": self.store}
        for size, code in _FORMATS.items():
            word = Struct(("<" if self._memory.byte_order == "little" else ">") + code)
            names |= {f"readable{size}": self._readable[size], f"unpack{size}": word.unpack_from}
            names |= {f"writable{size}": self._writable[size], f"pack{size}": word.pack_into}
        return names

    def _view(self, address: int, size: int) -> Any:
        page = self._memory.page(address // PAGE_SIZE)
        return page if size == 1 or self.is_swapped(size) else memoryview(page).cast(_FORMATS[size])

    def load(self, address: int, size: int) -> int:
        table = self._readable[size]
        if address % size == 0 and (len(table) < _MOST_PAGES_FOR_READING or self._memory.has(address)):
            table[address & -PAGE_SIZE] = self._view(address, size)
        return self._memory.load(address, size)

    def store(self, address: int, size: int, value: int) -> bool:
        """Refuses if someone is watching those bytes: they are code, or a device."""
        memory = self._memory
        if memory.is_watched(address, size):
            return False
        if address % size == 0 and not memory.is_watched(address & -PAGE_SIZE, PAGE_SIZE):
            self._writable[size][address & -PAGE_SIZE] = self._view(address, size)
        memory.store_unwatched(address, size, value)
        return True

    def _protect(self, page: int) -> None:
        for table in self._writable.values():
            table.pop(page * PAGE_SIZE, None)
