"""Follow only the path that an instruction is about to take, and guard it.

A load or a store of a full system model tests its address against every region, device and alignment. To join
all those paths would make slow code, and nearly every run takes the same one.
"""

from __future__ import annotations

from collections.abc import Sequence

from sailrt import primitives
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.paths import Dead
from sailrt.specialiser.deriver import Deriver, Setting
from sailrt.specialiser.modes import Mode
from sailrt.specialiser.parts import present_value
from sailrt.specialiser.template import Template


def derive_step(setting: Setting, mode: Mode, address: int) -> Template | None:
    """The template of the instruction that the processor is at. One that leaves memory alone is joined."""
    speculator = _Speculator(setting, mode, address)
    template = speculator.derive()
    if template and speculator.has_guessed and not template.loads and not template.stores:
        return Deriver(setting, mode, address).derive() or template
    return template


class _Speculator(Deriver):
    """Only data is guessed at. Counters and timers are not late terms, so their branches are joined."""

    def __init__(self, setting: Setting, mode: Mode, address: int) -> None:
        super().__init__(setting, mode, address)
        self.has_guessed = False
        self._present: dict[Term, Value] = {}

    def split(self, condition: Condition) -> tuple[Condition, Condition]:
        yes, no = super().split(condition)
        if yes is False or no is False or not (isinstance(condition, Term) and condition.late):
            return yes, no
        self.has_guessed = True
        holds = self.present(condition)
        self.require(condition if holds else self.terms.negate(condition))
        return (self.path, False) if holds else (False, self.path)

    def fixed(self, value: Value) -> Value:
        if type(value) is not Term:
            return value
        self.has_guessed = True
        now = self.present(value)
        self.require(self.terms.equal(value, now))
        return now

    def primitive(self, name: str, args: Sequence[Value]) -> Value:
        if name == "element" and isinstance(args[0], tuple) and args[0] and type(args[0][0]) is not int:
            args = args[0], self.fixed(args[1])
        return super().primitive(name, args)

    def present(self, value: Value) -> Value:
        """What a term is in the processor's present state."""
        if type(value) is not Term:
            return value
        if value not in self._present:
            self._present[value] = self._evaluated(value)
        return self._present[value]

    def _evaluated(self, term: Term) -> Value:
        match term.op, term.args:
            case "register", (register, bits):
                whole = present_value(self.processor.state, register)
                return primitives.extract(whole, *bits) if bits else whole
            case "load", (address, size):
                return self.processor.memory.load(self.present(address), size)
            case (("select" | "ite"), (test, yes, no)):
                return self.present(yes if self.present(test) else no)
            case (("opaque" | "record" | "is_a"), _):
                raise TooHard("it branches on a value that blocks cannot hold")
        try:
            return self.algebra.rebuild(term.op, [self.present(arg) for arg in term.args])
        except ValueError:
            raise Dead from None
