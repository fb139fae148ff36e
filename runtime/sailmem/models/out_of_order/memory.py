"""The shared memory (6.3.7), and the sets of bytes that requests and writes cover."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from sailmem.core.layout import Layout

Bytes: TypeAlias = int
"""A set of addresses, with a bit for each that `AddressSpace` hands out."""


class Span(NamedTuple):
    """The memory footprint of one access."""

    address: int
    size: int
    bytes: Bytes
    requests: tuple[Bytes, ...]
    """Its single-copy atomic parts."""


class Write(NamedTuple):
    """One request of a store."""

    thread: int
    instance: int
    """The index of the store in its thread's program order."""
    bytes: Bytes
    address: int
    size: int
    value: int
    """With `address` and `size`, of the whole store."""


Slices: TypeAlias = tuple[tuple[Bytes, Write | None], ...]
"""Where each byte of a read comes from; `None` is the initial state."""


class AddressSpace:
    """Numbers the bytes that a test touches, so that overlap is one `&`."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._bits: dict[int, Bytes] = {}
        self._spans: dict[tuple[int, int, int], Span] = {}

    def _bytes(self, address: int, size: int) -> Bytes:
        return sum(self._bits.setdefault(address + offset, 1 << len(self._bits)) for offset in range(size))

    def span(self, address: int, size: int, parts: int = 1) -> Span:
        """An aligned part is one request, and a misaligned one a request for each byte."""
        if (span := self._spans.get((address, size, parts))) is None:
            unit = size // parts if address % (size // parts) == 0 else 1
            requests = tuple(self._bytes(start, unit) for start in range(address, address + size, unit))
            span = self._spans[address, size, parts] = Span(address, size, sum(requests), requests)
        return span

    def extent(self, bytes_: Bytes) -> tuple[int, int]:
        """The lowest address among the bytes, and how many they are."""
        return min(address for address, bit in self._bits.items() if bit & bytes_), bytes_.bit_count()

    def name(self, bytes_: Bytes) -> str:
        """Such as `x`, or `x+2/1` for part of a location."""
        address, size = self.extent(bytes_)
        name, locations = self._layout.name(address), self._layout.locations
        return name if name in locations and locations[name].size == size else f"{name}/{size}"

    def describe(self, slices: Slices) -> str:
        """Such as `x=1`."""
        bytes_ = sum(each for each, _ in slices)
        span = self.span(*self.extent(bytes_))
        value = self._layout.show(self.value(span, slices)) if span.bytes == bytes_ else "several values"
        return f"{self.name(bytes_)}={value}"

    def value(self, span: Span, slices: Slices) -> int:
        match slices:
            case ((_, None),):
                return self._layout.initial(span.address, span.size)
            case ((_, Write(address=span.address, size=span.size, value=value)),):
                return value
        addresses = range(span.address, span.address + span.size)
        return int.from_bytes((self._byte(address, slices) for address in addresses), self._layout.byte_order)

    def _byte(self, address: int, slices: Slices) -> int:
        write = next(write for bytes_, write in slices if bytes_ & self._bits[address])
        if write is None:
            return self._layout.initial(address, 1)
        return write.value.to_bytes(write.size, self._layout.byte_order)[address - write.address]


class Memory:
    """The propagated writes that can still be observed. Equal memories are one object."""

    __slots__ = ("_known", "_reads", "_reserved", "_successors", "writes")

    def __init__(
        self,
        writes: tuple[Write, ...] = (),
        *,
        reserved: bool,
        known: dict[tuple[Write, ...], Memory] | None = None,
    ) -> None:
        """With `reserved`, it also keeps the history that a store-exclusive asks about."""
        self.writes, self._reserved = writes, reserved
        self._known = {} if known is None else known
        self._reads: dict[Bytes, Slices] = {}
        self._successors: dict[Write, Memory] = {}

    def read(self, wanted: Bytes) -> Slices:
        if (slices := self._reads.get(wanted)) is None:
            slices = self._reads[wanted] = tuple(self._latest(wanted))
        return slices

    def _latest(self, wanted: Bytes) -> Iterator[tuple[Bytes, Write | None]]:
        for write in reversed(self.writes):
            if shared := write.bytes & wanted:
                yield shared, write
                wanted ^= shared
        if wanted:
            yield wanted, None

    def is_intact(self, slices: Slices, thread: int) -> bool:
        """Whether no other thread has overwritten what a read took."""
        for bytes_, source in slices:
            for write in reversed(self.writes):
                if write == source:
                    break
                if write.bytes & bytes_ and write.thread != thread:
                    return False
            else:
                if source is not None:
                    return False
        return True

    def after(self, write: Write) -> Memory:
        if (memory := self._successors.get(write)) is None:
            writes = _canonical(self._observable((*self.writes, write)))
            memory = self._known.get(writes) or Memory(writes, reserved=self._reserved, known=self._known)
            self._successors[write] = self._known[writes] = memory
        return memory

    def _observable(self, writes: tuple[Write, ...]) -> list[Write]:
        """Once two threads have overwritten a byte, no reservation on it can hold for either."""
        kept: list[Write] = []
        gone = 0
        overwritten_by: dict[int, Bytes] = {}
        for write in reversed(writes):
            if write.bytes & ~gone:
                kept.append(write)
            for thread, bytes_ in overwritten_by.items():
                if thread != write.thread:
                    gone |= bytes_ & write.bytes
            overwritten_by[write.thread] = overwritten_by.get(write.thread, 0) | write.bytes
            if not self._reserved:
                gone |= write.bytes
        return kept[::-1]


def _canonical(writes: list[Write]) -> tuple[Write, ...]:
    """Forgets the order of writes that do not overlap."""
    depths: dict[Write, int] = {}
    for write in writes:
        depths[write] = 1 + max(
            (depth for each, depth in depths.items() if each.bytes & write.bytes), default=0
        )
    return tuple(sorted(writes, key=lambda write: (depths[write], write)))
