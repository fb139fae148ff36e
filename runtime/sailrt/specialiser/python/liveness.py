"""Which register bits the next few instructions are sure to overwrite unread.

A block need not write those as it leaves. Nobody can see the difference: these instructions cannot trap or
store, and a block runs only while the limit leaves room for them too.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from sailrt.effects import Register
from sailrt.specialiser.python.instance import Instance
from sailrt.specialiser.terms.slices import slice_mask

LOOKAHEAD = 8

Masks: TypeAlias = dict[Register[Any], int]


class Liveness:
    def __init__(self, instance: Callable[[int], Instance | None]) -> None:
        self._instance = instance
        self._dead: dict[tuple[int, int], Masks] = {}

    def dead(self, address: int | None, depth: int = LOOKAHEAD) -> Masks:
        if address is None or depth == 0:
            return {}
        if (address, depth) not in self._dead:
            instance, dead = self._instance(address), {}
            if instance and instance.template.always_completes:
                dead = self._dead_in_all(instance.successors, depth - 1)
                for register, bits, _ in instance.template.writes:
                    register = instance.register(register)
                    dead[register] = dead.get(register, 0) | slice_mask(bits)
                for register, read in instance.reads.items():
                    dead[register] = dead.get(register, 0) & ~read
            self._dead[address, depth] = dead
        return self._dead[address, depth]

    def _dead_in_all(self, addresses: Sequence[int | None], depth: int) -> Masks:
        dead = dict(self.dead(addresses[0], depth))
        for other in (self.dead(address, depth) for address in addresses[1:]):
            dead = {register: bits & other[register] for register, bits in dead.items() if register in other}
        return dead

    def distance_to_overwrite(self, address: int, pending: Masks, most: int) -> int:
        """After how many instructions in a straight line some of these bits are dead. 0 if now, or never."""
        for distance in range(most):
            if (instance := self._instance(address)) is None:
                break
            dead = self.dead(address)
            if any(bits & dead.get(register, 0) for register, bits in pending.items()):
                return distance
            if len(instance.successors) > 1 or (following := instance.successors[0]) is None:
                break
            address = following
        return 0
