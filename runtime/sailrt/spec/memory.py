"""A sparse memory of bytes, which reads as zero wherever nothing was written."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from operator import or_
from struct import Struct
from struct import error as StructError
from typing import Literal, TypeAlias

from sailrt.errors import Error
from sailrt.spec.devices import Device

__all__ = ["PAGE_SIZE", "ByteOrder", "Memory", "Watcher"]

ByteOrder: TypeAlias = Literal["little", "big"]
Watcher: TypeAlias = Callable[[int, int], None]
"""Told the address and the size of a write, once it has happened."""

PAGE_BITS = 12
PAGE_SIZE = 1 << PAGE_BITS
OFFSET_MASK = PAGE_SIZE - 1
_ZERO_PAGE = bytes(PAGE_SIZE)


class Memory:
    """Only the pages that have been written take room."""

    def __init__(self, byte_order: ByteOrder = "little") -> None:
        self.byte_order: ByteOrder = byte_order
        self._pages: dict[int, bytearray] = {}
        # `store` looks only here, so that watching one page costs the others nothing.
        self._unwatched_pages: dict[int, bytearray] = {}
        self._watchers: dict[int, dict[Watcher, int]] = {}
        """For each page, with a mask of the bytes that each asked for."""
        self._watched_bytes: dict[int, int] = {}
        self.on_watch: list[Callable[[int], None]] = []
        """Each is told the number of a page that comes to be watched."""
        self._caches: set[Watcher] = set()
        self.devices: list[Device] = []
        """A guest's accesses reach these. Those of this class reach the bytes beneath."""
        self.processors = 0
        self.storer: object = None
        """The bus whose store is under way, if there are several."""
        self.mailbox: object = None
        """What serves HTIF, for all the processors."""
        self.on_plug: list[Callable[[], None]] = []
        """Each is told of a new device or processor."""
        prefix = "<" if byte_order == "little" else ">"
        words = [Struct(prefix + code) for code in "BHIQ"]
        self._unpack = {word.size: word.unpack_from for word in words}
        self._pack = {word.size: word.pack_into for word in words}

    def read(self, address: int, size: int) -> bytes:
        return b"".join(
            self._pages.get(number, _ZERO_PAGE)[start:stop] for number, start, stop in _spans(address, size)
        )

    def write(self, address: int, data: bytes | bytearray | memoryview) -> None:
        rest = memoryview(data).cast("B")
        size = len(rest)
        watchers: dict[Watcher, None] = {}
        for number, start, stop in _spans(address, size):
            self.page(number)[start:stop], rest = rest[: stop - start], rest[stop - start :]
            watchers.update(dict.fromkeys(self._watchers.get(number, ())))
        for watcher in watchers:
            watcher(address, size)

    def load(self, address: int, size: int) -> int:
        """`size` bytes as an unsigned integer, in this memory's byte order."""
        try:
            value: int = self._unpack[size](self._pages[address >> PAGE_BITS], address & OFFSET_MASK)[0]
        except (KeyError, StructError):  # An odd size, a page never written, or two pages.
            return int.from_bytes(self.read(address, size), self.byte_order)
        return value

    def store(self, address: int, size: int, value: int) -> None:
        """Writes an unsigned integer that fits `size` bytes."""
        page = self._unwatched_pages.get(address >> PAGE_BITS)
        offset = address & OFFSET_MASK
        if page is not None and size in self._pack and offset + size <= PAGE_SIZE and not value >> 8 * size:
            self._pack[size](page, offset, value)
        else:
            self.write(address, value.to_bytes(size, self.byte_order))

    def clear(self, address: int, size: int) -> None:
        """Zeroes a range, in time that depends on its size or on the pages in use, whichever is less."""
        first, count = address >> PAGE_BITS, (size >> PAGE_BITS) + 2
        numbers = self._pages if len(self._pages) < count else range(first, first + count)
        for base in [number << PAGE_BITS for number in numbers if number in self._pages]:
            start, stop = max(base, address), min(base + PAGE_SIZE, address + size)
            if start < stop:
                self.write(start, bytes(stop - start))

    def watch(self, address: int, size: int, watcher: Watcher, *, is_cache: bool = False) -> None:
        """Has `watcher` told of every write to this range, and perhaps of others to the same pages.

        A cache, which only forgets what it has read, is also told of what `restore` changes.
        """
        if is_cache:
            self._caches.add(watcher)
        for number, start, stop in _spans(address, size):
            covered, watchers = (1 << stop) - (1 << start), self._watchers.setdefault(number, {})
            watchers[watcher] = watchers.get(watcher, 0) | covered
            is_first = number not in self._watched_bytes
            self._watched_bytes[number] = self._watched_bytes.get(number, 0) | covered
            if is_first:
                self._unwatched_pages.pop(number, None)
                for listener in self.on_watch:
                    listener(number)

    def unwatch(self, watcher: Watcher, address: int = 0, size: int | None = None) -> None:
        """A range that holds all that it watches saves a search."""
        self._caches.discard(watcher)
        pages = self._watchers if size is None else (number for number, _, _ in _spans(address, size))
        for number in [number for number in pages if watcher in self._watchers.get(number, ())]:
            del self._watchers[number][watcher]
            self._watched_bytes[number] = reduce(or_, self._watchers[number].values(), 0)
            if not self._watchers[number]:
                del self._watchers[number], self._watched_bytes[number]
                if number in self._pages:
                    self._unwatched_pages[number] = self._pages[number]

    def is_watched(self, address: int, size: int) -> bool:
        watched, offset = self._watched_bytes.get(address >> PAGE_BITS, 0), address & OFFSET_MASK
        rest = offset + size - PAGE_SIZE
        return watched >> offset & (1 << size) - 1 != 0 or (
            rest > 0 and self.is_watched(address + size - rest, rest)
        )

    def store_unwatched(self, address: int, size: int, value: int) -> None:
        """As `store`, for a word of 1, 2, 4 or 8 bytes that nobody watches, though its page may be."""
        try:
            self._pack[size](self.page(address >> PAGE_BITS), address & OFFSET_MASK, value)
        except StructError:  # Two pages.
            self.store(address, size, value)

    def has(self, address: int) -> bool:
        """Whether its page takes room."""
        return address >> PAGE_BITS in self._pages

    def page(self, number: int) -> bytearray:
        """Whoever writes to it directly tells no watcher."""
        page = self._pages.get(number)
        if page is None:
            page = self._pages[number] = bytearray(PAGE_SIZE)
            if number not in self._watchers:
                self._unwatched_pages[number] = page
        return page

    def plug(self, device: Device | None = None) -> None:
        """Adds a device, or else a processor."""
        if device is None:
            self.processors += 1
        elif other := self.device_at(device.address, device.size):
            raise Error(f"{device} would overlap {other}")
        else:
            self.devices.append(device)
        for listener in self.on_plug:
            listener()

    def device_at(self, address: int, size: int) -> Device | None:
        return next((each for each in self.devices if each.overlaps(address, size)), None)

    def save(self) -> dict[int, bytes]:
        """The pages that are not all zero, by their numbers."""
        return {number: bytes(page) for number, page in self._pages.items() if page != _ZERO_PAGE}

    def restore(self, pages: Mapping[int, bytes]) -> None:
        """No page moves or goes, for derived code may hold its address."""
        for number in self._pages.keys() | pages.keys():
            if (page := self.page(number)) != (saved := pages.get(number, _ZERO_PAGE)):
                page[:] = saved
                for watcher in self._caches.intersection(self._watchers.get(number, ())):
                    watcher(number << PAGE_BITS, PAGE_SIZE)


def _spans(address: int, size: int) -> Iterator[tuple[int, int, int]]:
    """Each page of a range: its number, and the offsets between which the range covers it."""
    if address < 0 or size < 0:
        raise ValueError(f"no memory at address {address:#x} with size {size}: neither may be negative")
    while size:
        start = address & OFFSET_MASK
        length = min(size, PAGE_SIZE - start)
        yield address >> PAGE_BITS, start, start + length
        address += length
        size -= length
