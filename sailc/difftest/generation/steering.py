"""Change a case's registers until its access falls in mapped memory and its branch lands safely.

Nothing here knows an addressing mode. The footprint says which registers feed the address, and running the
spec shows how the address moves with one of them.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import gcd
from random import Random
from typing import Any

from sailc.difftest.case import Case, Expected
from sailc.difftest.generation import values
from sailc.difftest.target.layout import SLOT_SIZE
from sailc.difftest.target.reference import Access, Reference, Strayed, Unpredictable
from sailc.difftest.target.subject import Subject
from sailc.difftest.target.watching import Usage
from sailrt import Footprint

_MARGIN = 16
"""Bytes to either side of an access, which show a store that is too wide."""
_STRIDE = 256
"""A step that keeps any alignment."""
_SPREAD = 1024
"""Bytes before the first of many accesses; three times as many lie after it."""


def lands(subject: Subject, case: Case, expected: Expected) -> bool:
    """Whether an oracle that runs freely stops where the case ends."""
    harness = subject.facts.harness
    if expected.exception or expected.pc == case.address + len(case.code):
        return True
    if harness and harness.address <= expected.pc < harness.script:
        return False
    return subject.layout.is_landing(expected.pc)


class Steering:
    def __init__(self, subject: Subject, reference: Reference, rng: Random, words: Sequence[int]) -> None:
        """Memory is filled from `words`."""
        self._subject, self._reference, self._rng = subject, reference, rng
        self._layout, self._order = subject.layout, subject.isa.manifest.byte_order
        self._modulus = 1 << self._layout.address_bits
        self._filling = b"".join((word % 2**64).to_bytes(8, self._order) for word in words)

    def settle(self, case: Case, instructions: Sequence[Any], footprint: Footprint | None) -> Expected | None:
        """Alters the case, and gives what it then does; or `None` if it cannot be made to run."""
        try:
            if footprint and footprint.accesses and not self._aim(case, instructions, footprint):
                return None
            for _ in range(4):
                expected = self._expect(case, instructions)
                if lands(self._subject, case, expected):
                    return expected
                if not (footprint and (names := self._wide(footprint.branch))):
                    return None
                name = self._rng.choice(names)
                case.registers[name] = self._landing() & self._subject.masks[name]
        except Strayed:
            pass
        return None

    def tame(self, case: Case, usage: Usage) -> None:
        """A spec that checks addresses traps before it shows a wild one."""
        masks, rng = self._subject.masks, self._rng
        for name in usage.offsets:
            stride = rng.choice((0, rng.randrange(-16, 17), 8 * rng.randrange(-4, 9), 1 << rng.randrange(7)))
            case.registers[name] = stride & masks[name]
        for name, _ in usage.footprint.address:
            case.registers[name] = self._target(_STRIDE) // _STRIDE * _STRIDE & masks[name]

    def _expect(self, case: Case, instructions: Sequence[Any]) -> Expected:
        """An instruction that was watched may reach further than its first access."""
        try:
            return self._reference.expect(case, instructions)
        except Strayed:
            start, size = case.memory_address - _SPREAD, 4 * _SPREAD
            if self._subject.facts.footprints or not self._layout.holds_data(start, size):
                raise
        case.memory_address, case.memory = start, self._rng.randbytes(size)
        return self._reference.expect(case, instructions)

    def _landing(self) -> int:
        rng = self._rng
        if rng.random() < 0.5:
            return rng.randrange(self._layout.code.start, self._layout.code.stop, SLOT_SIZE) + rng.randrange(
                8
            )
        return rng.getrandbits(min(self._layout.address_bits, 45))

    def _wide(self, inputs: frozenset[Any]) -> list[str]:
        """The registers among them that can hold most of an address, in a fixed order."""
        least, masks = self._layout.address_bits // 2, self._subject.masks
        return sorted({name for name, bits in inputs if name in masks and bits[0] - bits[1] + 1 > least})

    def _first_access(self, case: Case, instructions: Sequence[Any]) -> Access | None:
        """The case has no memory yet, so it strays at once."""
        try:
            self._reference.expect(case, instructions)
        except Strayed as strayed:
            return strayed.access
        except Unpredictable:
            pass
        return None

    def _aim(self, case: Case, instructions: Sequence[Any], footprint: Footprint) -> bool:
        rng, registers, aligned = self._rng, case.registers, self._subject.facts.state.aligned
        names = self._wide(footprint.address)
        # Where a misaligned address traps, the spec stops before it shows the address.
        for name in names:
            if footprint.traps.exceptions or name in aligned:
                registers[name] -= registers[name] % _STRIDE
        access = self._first_access(case, instructions)
        if access is None:
            # If the spec traps wrongly, an oracle must not agree by faulting on a wild address.
            registers.update(dict.fromkeys(names, 0))
            for name in names[:1]:
                registers[name] = self._target(_STRIDE) // _STRIDE * _STRIDE & self._subject.masks[name]
            return True
        address = access.address
        if names:
            name = rng.choice(names)
            slope = self._slope(case, instructions, name, address)
            if not slope:
                return False
            step = _solve(slope, self._target(access.size) - address, self._modulus)
            step -= step % aligned.get(name, 1)
            registers[name] = (registers[name] + step) % self._modulus & self._subject.masks[name]
            address = (address + slope * step) % self._modulus
        start = address - address % _MARGIN - _MARGIN
        size = (address + access.size - start + 2 * _MARGIN - 1) // _MARGIN * _MARGIN
        if not self._layout.holds_data(start, size):
            return False
        case.memory_address = start
        case.memory = self._contents(access, address - start, size, footprint)
        if names and len({each.address for each in footprint.accesses}) > 1:
            self._aim_second(case, instructions, [each for each in names if each != name], address)
        return True

    def _aim_second(self, case: Case, instructions: Sequence[Any], names: list[str], first: int) -> None:
        """A case has one piece of memory, so a second access has to lie beside the first."""
        if names and (access := self._first_access(case, instructions)):
            name, target = self._rng.choice(names), first + self._rng.randint(-_MARGIN, _MARGIN)
            if slope := self._slope(case, instructions, name, access.address):
                step = _solve(slope, target - access.address, self._modulus)
                case.registers[name] = case.registers[name] + step & self._subject.masks[name]

    def _slope(self, case: Case, instructions: Sequence[Any], name: str, address: int) -> int:
        """How far the address moves for each step of the register, which it may scale or use twice."""
        before = case.registers[name]
        case.registers[name] = before + _STRIDE & self._subject.masks[name]
        moved = self._first_access(case, instructions)
        case.registers[name] = before
        return (moved.address - address) % self._modulus // _STRIDE if moved else 0

    def _target(self, size: int) -> int:
        area = self._rng.choice(self._layout.data)
        address = self._rng.randrange(area.start, area.stop)
        return address if self._rng.random() < 0.2 else address - address % (size & -size)

    def _contents(self, access: Access, offset: int, size: int, footprint: Footprint) -> bytes:
        rng = self._rng
        # A word of the filling starts at the access, so that the access finds boundary values.
        start = 8 * rng.randrange(1, len(self._filling) // 8) - offset % 8
        data = bytearray(self._filling[start : start + size].ljust(size, b"\xa5"))
        if footprint.kind == "rmw" and rng.random() < 0.6:
            # A comparison with a register has to come out equal at times, and nearly equal at others.
            addressing = {bits.register for bits in footprint.address}
            data_registers = self._subject.masks.keys() - addressing
            operands = [(value, width) for name, value, width in access.operands if name in data_registers]
            planted = b"".join(
                value.to_bytes((width + 7) // 8, self._order) for value, width in operands if width
            )
            number = int.from_bytes(planted[: access.size].ljust(access.size, b"\0"), self._order)
            if rng.random() < 0.4:
                number = values.relative(rng, number, 8 * access.size)
            data[offset : offset + access.size] = number.to_bytes(access.size, self._order)
        return bytes(data)


def _solve(slope: int, distance: int, modulus: int) -> int:
    """The step that moves an address by `distance`, or by a little less if the slope is even."""
    common = gcd(slope, modulus)
    return distance % modulus // common * pow(slope // common, -1, modulus // common) % modulus
