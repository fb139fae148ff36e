"""Where a test's locations and labels lie in memory.

Addresses fit a signed `int`, and are far from the numbers that tests use, so that a value can be printed as
the name of what it points to.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sailmem.core.errors import OutsideModel
from sailmem.core.litmus import Place, Type
from sailrt.spec.memory import ByteOrder

__all__ = ["Layout", "Location"]

_DATA_SPACING = 1 << 17
"""A quarter of it counts as before the next location, and the rest as after the last."""


class Region(NamedTuple):
    """Room for the threads, or for the locations."""

    start: int
    spacing: int

    def address(self, index: int) -> int:
        return self.start + index * self.spacing


def code_region(address_bits: int, threads: int) -> Region:
    return Region(0x3B6A_0000, 1 << 16) if address_bits >= 32 else _eighth(2, address_bits, threads)


def data_region(address_bits: int, locations: int) -> Region:
    return Region(0x5D4C_0000, _DATA_SPACING) if address_bits >= 32 else _eighth(3, address_bits, locations)


def _eighth(which: int, address_bits: int, count: int) -> Region:
    """Of a small address space, shared out evenly."""
    size = 1 << address_bits >> 3
    return Region(which * size, size >> (count - 1).bit_length())


class Location(NamedTuple):
    name: str
    address: int
    size: int
    """In bytes; for an array, of one element."""
    type: Type

    @property
    def addresses(self) -> Iterator[int]:
        """Of each element."""
        return (self.address + index * self.size for index in range(self.type.length or 1))


@dataclass(frozen=True, eq=False)
class Layout:
    byte_order: ByteOrder
    locations: Mapping[str, Location]
    """In alphabetical order, which is that of their addresses."""
    labels: Mapping[Place, int]
    code: Region
    data: Region
    contents: dict[int, int] = field(default_factory=dict)
    """The first value of each byte that does not start as zero."""
    returns: Mapping[int, int] = field(default_factory=dict)
    """herd7's number for each address that a call returns to, and that has no label."""

    def initial(self, address: int, size: int) -> int:
        """What a read gives before any write. All memory outside the locations is there, and holds zeros."""
        if not self.contents:
            return 0
        return int.from_bytes(
            (self.contents.get(address + offset, 0) for offset in range(size)), self.byte_order
        )

    def final(self, cells: Mapping[tuple[int, int], int], address: int, size: int) -> int:
        """What a read gives, once these values are written at these disjoint addresses and sizes."""
        if (address, size) in cells:
            return cells[address, size]
        contents = dict(self.contents)
        for (start, length), value in cells.items():
            contents.update(enumerate(value.to_bytes(length, self.byte_order), start))
        return replace(self, contents=contents).initial(address, size)

    def name(self, address: int) -> str:
        """Such as `x`, `x+4` or `0:label`; else a hexadecimal number."""
        return self.symbol(address) or hex(address)

    def symbol(self, value: int) -> str | None:
        """What the value points to, if anything."""
        label = self._label(value)
        return str(label) if label else self._near(value)

    def _near(self, value: int) -> str | None:
        """A location and an offset. In a small address space, mere numbers would be near too."""
        if value < self.code.start:
            return None
        quarter = _DATA_SPACING // 4 if self.data.spacing == _DATA_SPACING else 0
        reach = 3 * quarter or self.data.spacing >> 7
        for location in self.locations.values():
            offset = value - location.address
            if -quarter <= offset < max(location.size * (location.type.length or 1), reach):
                return f"{location.name}+{offset}" if offset else location.name
        return None

    def _label(self, value: int) -> Place | None:
        labels = (label for label, address in self.labels.items() if address == value)
        return min(labels, key=str, default=None)

    def show(self, value: int) -> str:
        """A value as herd7 prints it."""
        if value < self.code.start or value in self.returns:
            return str(self.returns.get(value, value))
        label = self._label(value)
        return f'label:"P{label}"' if label else self._near(value) or str(value)

    def rank(self, value: int) -> tuple[int, str, int]:
        """herd7 sorts numbers first, then addresses, then labels."""
        if value < self.code.start or value in self.returns:
            return 0, "", self.returns.get(value, value)
        label = self._label(value)
        return (2, str(label), 0) if label else (1 if self._near(value) else 0, "", value)


class Cells:
    """Memory for a model without mixed sizes: aligned addresses, each of which is always accessed whole."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.sizes: dict[int, int] = {}

    def admit(self, address: int, size: int) -> None:
        """Call it for each access. It raises `OutsideModel` for one that does not fit those before."""
        if self.sizes.get(address) == size:
            return
        for other, other_size in self.sizes.items():
            if other < address + size and address < other + other_size:
                raise OutsideModel(f"it mixes access sizes at {self._layout.name(max(address, other))}")
        if address % (size & -size):
            raise OutsideModel(f"it has a misaligned access, at {self._layout.name(address)}")
        self.sizes[address] = size

    def initial(self, address: int) -> int:
        return self._layout.initial(address, self.sizes[address])

    def final(self, written: Mapping[int, int], address: int, size: int) -> int:
        """Given the last write to each cell. A condition may ask for other bytes than were written."""
        if self.sizes.get(address) == size and address in written:
            return written[address]
        return self._layout.final(
            {(at, self.sizes[at]): value for at, value in written.items()}, address, size
        )
