"""A joined tree as one Python function. A loop that counts down, for instance:

def block(left):
    r0 = r[5]
    while left > 96:
        r0 = (r0 + -1) & 0xffffffffffffffff
        if r0 == 0: ...
        left -= 2
    r[5] = r0
    return 0x10078, left
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from sailrt.effects import Register
from sailrt.partial.logic import Term, Value
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.pages import Pages
from sailrt.specialiser.python.accesses import Accesses, names_for
from sailrt.specialiser.python.joiner import MARGIN, Access, Branch, Joiner, Leave, Step
from sailrt.specialiser.templates.slots import Slots
from sailrt.specialiser.templates.template import HostCall, Store
from sailrt.specialiser.terms.expressions import operands


def compile_block(joiner: Joiner, entry: int, knowledge: Knowledge, pages: Pages) -> Any:
    printer = _Printer(joiner, knowledge.slots, pages)
    printer.function(entry, joiner.join())
    printer.source.names |= names_for(pages, printer.accesses.sites, knowledge.processor.memory.byte_order)
    return printer.source.define("block", f"block at {entry:#x}")


def _all_steps(steps: list[Step]) -> Iterator[Step]:
    for step in steps:
        yield step
        if isinstance(step, Branch):
            yield from _all_steps(step.steps)
        elif isinstance(step, Access) and step.refused:
            yield step.refused


def _steps_that_go_round(steps: list[Step]) -> list[Step]:
    found: list[Step] = []
    pending: list[Step] = []
    for step in steps:
        pending.append(step)
        inner = _steps_that_go_round(step.steps) if isinstance(step, Branch) else []
        if inner or (isinstance(step, Leave) and step.target is None):
            found, pending = [*found, *pending, *inner], []
    return found


class _Printer:
    def __init__(self, joiner: Joiner, slots: Slots, pages: Pages) -> None:
        self.joiner, self.source = joiner, slots.source()
        self.accesses = Accesses(self.source, pages.is_swapped)
        self.expressions, self.text, self.line = self.source.expressions, self.source.text, self.source.line
        self.place = partial(slots.place, expressions=self.expressions)
        self.carried: dict[Register[Any], str] = {}
        """The registers that change from one round to the next, and so live in variables."""

    def function(self, entry: int, steps: list[Step]) -> None:
        every, inputs = list(_all_steps(steps)), self.joiner.inputs
        for step in every:
            for value in self.values(step):
                self.expressions.note_use(value)
        rounds = [step for step in every if isinstance(step, Leave) and step.target is None]
        carried = dict.fromkeys(register for step in rounds for register in step.writes)
        used = {register: None for register, term in inputs.items() if term in self.expressions.uses}
        with self.source.suite("def block(left)"):
            for index, register in enumerate(used | carried):
                self.line(f"r{index} = {self.place(register)}")
                if register in inputs:
                    self.expressions.names[inputs[register]] = f"r{index}"
                if register in carried:
                    self.carried[register] = f"r{index}"
            if rounds:
                for term in self.invariants(steps):
                    self.expressions.keep(term)
                with self.source.suite(f"while left > {MARGIN}"):
                    self.steps(steps)
                self.leave(Leave(entry, 0, {}))
            else:
                self.steps(steps)

    def invariants(self, steps: list[Step]) -> list[Term]:
        """The largest terms that the rounds of a loop need, and that are the same in all of them."""
        found: dict[Term, None] = {}

        @cache
        def is_invariant(term: Term) -> bool:
            if term.op in ("input", "load"):
                return term.op == "input" and term.args[0] not in self.carried
            parts = [part for part in operands(term) if type(part) is Term]
            steady = [part for part in parts if is_invariant(part)]
            if len(steady) < len(parts):
                found.update(dict.fromkeys(steady))
            return len(steady) == len(parts)

        for step in _steps_that_go_round(steps):
            found.update({v: None for v in self.values(step) if type(v) is Term and is_invariant(v)})
        return list(found)

    def values(self, step: Step) -> list[Value]:
        match step:
            case Branch():
                return [step.test]
            case Leave():
                return [step.target, *step.writes.values()]
            case HostCall():
                return [step.when, *step.args]
        access = step.access
        return (
            [access.when, access.value, access.value, access.address]
            if isinstance(access, Store)
            else [access.args[0]]
        )

    def steps(self, steps: list[Step]) -> None:
        for step in steps:
            match step:
                case Branch():
                    with self.source.only_if(step.test):
                        self.steps(step.steps)
                case Leave():
                    self.leave(step)
                case HostCall():
                    with self.source.only_if(step.when):
                        self.line(f"{self.text(step.function)}({self.source.items(step.args)})")
                case Access(Store() as store):
                    self.accesses.store(store, step.is_final, partial(self.refuse, step))
                case Access(Term() as load):
                    self.accesses.load(load, step.is_final, partial(self.refuse, step))

    def refuse(self, step: Access) -> None:
        assert step.refused
        self.leave(step.refused)

    def leave(self, leave: Leave) -> None:
        values = {register: self.text(value) for register, value in leave.writes.items()}
        if leave.target is None:
            self.assign([self.carried[register] for register in values], list(values.values()))
            self.line(f"left -= {leave.count}")
            self.line("continue")
            return
        target = self.text(leave.target)
        for register, value in (self.carried | values).items():
            self.line(f"{self.place(register)} = {value}")
        self.line(f"return {target}, left - {leave.count}")

    def assign(self, names: list[str], values: list[str]) -> None:
        """All at once: a value that a later one needs the old name for waits in a variable."""
        waiting = []
        for index, (name, value) in enumerate(zip(names, values, strict=True)):
            if any(re.search(rf"\b{name}\b", later) for later in values[index + 1 :]):
                variable = self.expressions.variable()
                self.line(f"{variable} = {value}")
                waiting.append(f"{name} = {variable}")
            else:
                self.line(f"{name} = {value}")
        for line in waiting:
            self.line(line)
