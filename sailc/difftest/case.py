"""A test of one instruction, what came of it, and how two results differ."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

MEMORY, PC, TRAP, SPEC = "memory", "pc", "trap", "spec"
"""What may differ besides registers. `SPEC` is for a spec that gives no result."""


@dataclass(slots=True)
class Case:
    """Set the registers and the memory, put `instructions` at `address`, and run that many."""

    address: int
    instructions: tuple[bytes, ...]
    """As they lie in memory. There is one, or a load-reserve and then the store-conditional to test."""
    registers: dict[str, int]
    """By the spec's names. The PC and the zero register are not among them."""
    memory_address: int = 0
    memory: bytes = b""
    """All that the instruction should read or write, with some bytes to either side."""

    @property
    def code(self) -> bytes:
        return b"".join(self.instructions)

    @property
    def tested_address(self) -> int:
        return self.address + len(self.code) - len(self.instructions[-1])


@dataclass(slots=True)
class Result:
    """The state after a case. What it leaves out is taken to be unchanged."""

    registers: Mapping[str, int]
    pc: int
    """The address of the next instruction; ignored after a trap."""
    memory: Mapping[int, bytes] = field(default_factory=dict)
    """Runs of bytes by their addresses: those that were written, or all of the case's."""
    trapped: bool = False


@dataclass(slots=True)
class Expected:
    """What the spec makes of a case."""

    registers: dict[str, int]
    pc: int
    memory: bytes
    exception: str | None = None
    undefined: dict[str, int] = field(default_factory=dict)
    """The bits to ignore, of each register and of `MEMORY` as one big-endian number."""
    failure: str | None = None
    """The spec itself went wrong: an assertion failed, say."""
    find_undefined: Callable[[], None] | None = field(default=None, compare=False)
    """Fills in `undefined`, where that was put off until an oracle should differ."""


class Lost(NamedTuple):
    """An oracle gave no result."""

    reason: str


class Difference(NamedTuple):
    what: str
    """A register, `MEMORY`, `PC`, `TRAP` or `SPEC`."""
    spec: int
    oracle: int
    bits: int
    """Those that differ and are defined."""
    address: int = 0
    size: int = 0
    """Of memory, whose values are then its bytes in the order of their addresses."""
    remark: str = ""
    """What the spec does, where no value says it."""


def differences(
    case: Case, expected: Expected, result: Result, reserved: Mapping[str, int]
) -> list[Difference]:
    """`reserved` has the bits of registers that an oracle may set as it likes."""
    if expected.failure:
        return [Difference(SPEC, 0, 0, 0, remark=expected.failure)]
    if result.trapped != (expected.exception is not None):
        return [Difference(TRAP, not result.trapped, result.trapped, 1)]
    found = []
    if result.registers != expected.registers:
        for name, wanted in expected.registers.items():
            value = result.registers.get(name, case.registers[name]) & ~reserved.get(name, 0)
            if bits := (value ^ wanted) & ~expected.undefined.get(name, 0):
                found.append(Difference(name, wanted, value, bits))
    if not result.trapped and result.pc != expected.pc:
        found.append(Difference(PC, expected.pc, result.pc, expected.pc ^ result.pc))
    if case.memory or result.memory:
        found += _in_memory(case, expected, result)
    return found


def _in_memory(case: Case, expected: Expected, result: Result) -> list[Difference]:
    found, window = [], bytearray(case.memory)
    for address, data in result.memory.items():
        start = address - case.memory_address
        if 0 <= start <= len(window) - len(data):
            window[start : start + len(data)] = data
        elif data:  # A store where the spec has none is wrong whatever it writes.
            size = len(data)
            found.append(
                Difference(
                    MEMORY, 0, int.from_bytes(data), 256**size - 1, address, size, "writes nothing there"
                )
            )
    wanted, value = int.from_bytes(expected.memory), int.from_bytes(window)
    if bits := (wanted ^ value) & ~expected.undefined.get(MEMORY, 0):
        after = ((bits & -bits).bit_length() - 1) // 8
        size = (bits.bit_length() + 7) // 8 - after
        wanted, value, bits = ((each >> 8 * after) % 256**size for each in (wanted, value, bits))
        address = case.memory_address + len(window) - after - size
        found.append(Difference(MEMORY, wanted, value, bits, address, size))
    return found
