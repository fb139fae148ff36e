"""The model has no mixed sizes: a location is an aligned address that is always accessed whole."""

from __future__ import annotations

from sailmem.core.errors import OutsideModel
from sailmem.core.layout import Layout

_WIDEST = 8
"""A wider access is not single-copy atomic."""


class Locations:
    """Those that a test has been seen to access."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self.sizes: dict[int, int] = {}

    def admit(self, address: int, size: int) -> None:
        if self.sizes.get(address) == size:
            return
        for other, other_size in self.sizes.items():
            if other < address + size and address < other + other_size:
                first, second = self._describe(other, other_size), self._describe(address, size)
                raise OutsideModel(f"it makes mixed-size accesses, to {first} and to {second}")
        if address % size or size > _WIDEST:
            raise OutsideModel(f"its access to {self._describe(address, size)} has mixed-size parts")
        self.sizes[address] = size

    def final_value(self, written: dict[int, int], address: int, size: int) -> int:
        """Given the last write to each location. A condition may ask for other bytes than were written."""
        if self.sizes.get(address) == size and address in written:
            return written[address]
        order = self._layout.byte_order
        data = bytearray(self._layout.initial(address, size).to_bytes(size, order))
        for location, value in written.items():
            for offset, byte in enumerate(value.to_bytes(self.sizes[location], order), location - address):
                if 0 <= offset < size:
                    data[offset] = byte
        return int.from_bytes(data, order)

    def _describe(self, address: int, size: int) -> str:
        return f"{size} byte{'s' * (size != 1)} at {self._layout.name(address)}"
