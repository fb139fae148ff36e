"""Where the code and the data of cases lie, the same for every oracle.

    | data | code | data |

Data lies on both sides, within reach of PC-relative loads. The code is cut into slots, one for each case
of a batch. All of it but the cases' own instructions is zero, which must be an illegal instruction.
"""

from __future__ import annotations

from dataclasses import dataclass

SLOT_SIZE = 64
_INSTRUCTIONS = range(16, 48)
"""The part of a slot that a case may use."""


@dataclass(frozen=True)
class Layout:
    code: range
    data: tuple[range, range]
    address_bits: int

    @staticmethod
    def at(base: int | None, address_bits: int) -> Layout:
        usable = 1 << min(address_bits, 32)
        data_size, code_size = min(1 << 20, usable // 8), min(1 << 16, usable // 8)
        low = usable // 32 * 17 if base is None else base
        code = range(low + data_size, low + data_size + code_size)
        return Layout(code, (range(low, code.start), range(code.stop, code.stop + data_size)), address_bits)

    def slot(self, number: int) -> int:
        """The address of a case's first instruction."""
        return self.code.start + number * SLOT_SIZE % len(self.code) + _INSTRUCTIONS.start

    def holds_data(self, address: int, size: int) -> bool:
        return any(area.start <= address <= area.stop - size for area in self.data)

    def is_landing(self, target: int) -> bool:
        """Whether a branch to there stops: it finds no case's instructions, and no oracle alters it."""
        if target in self.code:
            return target % SLOT_SIZE < _INSTRUCTIONS.start - 4 or target % SLOT_SIZE >= _INSTRUCTIONS.stop
        # Between these lie addresses that some processors take for tagged, or that a host has mapped.
        return target < 1 << 46 or target >= (1 << self.address_bits) - (1 << 32)
