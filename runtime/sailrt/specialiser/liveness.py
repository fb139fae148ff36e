"""Which register bits the next few instructions are sure to overwrite unread.

A block need not write those as it leaves. Nobody can see the difference: these instructions cannot trap or
store, and a block runs only while the limit leaves room for them too.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias

from sailrt.effects import Register
from sailrt.partial.logic import Term, Value
from sailrt.specialiser.slices import slice_mask
from sailrt.specialiser.template import Template

LOOKAHEAD = 8

Masks: TypeAlias = dict[Register[Any], int]


class Liveness:
    def __init__(self, template: Callable[[int], Template | None]) -> None:
        self._template = template
        self._dead: dict[tuple[int, int], Masks] = {}

    def dead(self, target: Value, depth: int = LOOKAHEAD) -> Masks:
        if type(target) is Term and target.op == "select":
            one, other = self.dead(target.args[1], depth), self.dead(target.args[2], depth)
            return {register: bits & other[register] for register, bits in one.items() if register in other}
        if type(target) is not int or depth == 0:
            return {}
        if (target, depth) not in self._dead:
            template, dead = self._template(target), {}
            if template and template.always_completes:
                dead = dict(self.dead(template.next_pc, depth - 1))
                for register, bits, _ in template.writes:
                    dead[register] = dead.get(register, 0) | slice_mask(bits)
                for register, read in template.reads.items():
                    dead[register] = dead.get(register, 0) & ~read
            self._dead[target, depth] = dead
        return self._dead[target, depth]

    def distance_to_overwrite(self, address: Value, pending: Masks, most: int) -> int:
        """After how many instructions in a straight line some of these bits are dead. 0 if now, or never."""
        for distance in range(most):
            template = self._template(address) if type(address) is int else None
            if template is None:
                break
            dead = self.dead(address)
            if any(bits & dead.get(register, 0) for register, bits in pending.items()):
                return distance
            address = template.next_pc
        return 0
