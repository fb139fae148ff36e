"""What derived code takes for granted of the registers that hold a system's mode."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from sailrt.effects import Register
from sailrt.partial.logic import Condition, Term, Value
from sailrt.primitives import mask
from sailrt.specialiser.templates.slots import Slots


class Assumptions:
    def __init__(
        self,
        slots: Slots,
        guards: Sequence[Condition],
        objects: Mapping[Register[Any], Any],
        baked: Iterable[Value] = (),
    ) -> None:
        """`objects` are the registers that are no numbers. `baked` are values that get remembered."""
        self._slots, self.objects = slots, objects
        self._guards = slots.source().guarded("assumptions", (), guards, ()) if guards else lambda: True
        self.bits = bits_read([*guards, *baked])

    def mention(self, register: Register[Any]) -> bool:
        return register in self.bits or register in self.objects

    def hold(self) -> bool:
        read = self._slots.value
        same = ((now := read(register)) is value or now == value for register, value in self.objects.items())
        return bool(self._guards()) and all(same)


def bits_read(values: Iterable[Value]) -> dict[Register[Any], int]:
    """For each register, a mask of the bits on which the values may depend."""
    found: dict[Register[Any], int] = {}
    seen: dict[Term, int] = {}
    stack = [(value, -1) for value in values]
    while stack:
        term, wanted = stack.pop()
        if type(term) is not Term or not (wanted := wanted & term.ones & ~seen.get(term, 0)):
            continue
        seen[term] = seen.get(term, 0) | wanted
        match term.op, term.args:
            case "register", (register, bits):
                own = (wanted & mask(bits[1])) << bits[0] if bits else -1
                found[register] = found.get(register, 0) | own
            case "shr", (whole, int(amount)):
                stack.append((whole, wanted << amount))
            case "shl", (whole, int(amount)):
                stack.append((whole, wanted >> amount))
            case (("and_" | "or_" | "xor"), args):
                stack += [(arg, wanted) for arg in args]
            case _:
                stack += [(arg, -1) for arg in term.args]
    return found
