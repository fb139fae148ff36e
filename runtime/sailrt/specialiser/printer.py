"""A joined tree as one Python function. A loop that counts down, for instance:

def block(left):
    r0 = state.x5
    while left > 96:
        r0 = (r0 + -1) & 0xffffffffffffffff
        if r0 == 0: ...
        left -= 2
    state.x5 = r0
    return 0x10078, left
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from sailrt.effects import Register
from sailrt.partial.logic import Condition, Term, Value
from sailrt.primitives import mask
from sailrt.specialiser.arithmetic import high
from sailrt.specialiser.cache import MARGIN
from sailrt.specialiser.expressions import Expressions, operands
from sailrt.specialiser.joiner import Branch, CheckedStore, Joiner, Leave, Step
from sailrt.specialiser.parts import Part
from sailrt.specialiser.template import HostCall
from sailrt.specialiser.views import Views, offset_bits


def block_source(joiner: Joiner, entry: int, views: Views, constants: dict[str, Any]) -> str:
    """Adds to `constants` the values that have no literal."""
    return _Printer(joiner, views, constants).function(entry, joiner.join())


def _all_steps(steps: list[Step]) -> Iterator[Step]:
    for step in steps:
        yield step
        if isinstance(step, Branch):
            yield from _all_steps(step.steps)
        elif isinstance(step, CheckedStore):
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
    def __init__(self, joiner: Joiner, views: Views, constants: dict[str, Any]) -> None:
        self.joiner, self.algebra, self.views = joiner, joiner.algebra, views
        self.lines: list[str] = []
        self.indent = ""
        self.expressions = Expressions(self.line, constants)
        self.text = self.expressions.text
        self.carried: dict[Register[Any], str] = {}
        """The registers that change from one round to the next, and so live in variables."""

    def line(self, text: str) -> None:
        self.lines.append(self.indent + text)

    @contextmanager
    def suite(self, header: str) -> Iterator[None]:
        self.line(f"{header}:")
        indent, names = self.indent, self.expressions.names
        self.indent, self.expressions.names = indent + " ", dict(names)
        yield
        self.indent, self.expressions.names = indent, names

    @contextmanager
    def only_if(self, condition: Condition) -> Iterator[None]:
        if condition is True:
            yield
        else:
            with self.suite(f"if {self.text(condition)}"):
                yield

    def function(self, entry: int, steps: list[Step]) -> str:
        every, inputs = list(_all_steps(steps)), self.joiner.inputs
        for step in every:
            for value in self.values(step):
                self.expressions.note_use(value)
        rounds = [step for step in every if isinstance(step, Leave) and step.target is None]
        carried = dict.fromkeys(register for step in rounds for register in step.writes)
        used = {register: None for register, term in inputs.items() if term in self.expressions.uses}
        with self.suite("def block(left)"):
            for index, register in enumerate(used | carried):
                self.line(f"r{index} = state.{register.attribute}")
                if register in inputs:
                    self.expressions.names[inputs[register]] = f"r{index}"
                if register in carried:
                    self.carried[register] = f"r{index}"
            if rounds:
                for term in self.invariants(steps):
                    self.expressions.keep(term)
                with self.suite(f"while left > {MARGIN}"):
                    self.steps(steps)
                self.leave(Leave(entry, 0, {}))
            else:
                self.steps(steps)
        return "\n".join(self.lines)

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

    def place(self, address: Value, size: int) -> tuple[Value, Value]:
        """The key of an address's page, and its index in the view."""
        algebra, offset = self.algebra, offset_bits(size)
        key = algebra.and_(address, mask(high(address).bit_length()) & ~offset)
        index = algebra.and_(address, offset | size - 1)
        return key, index if self.views.is_swapped(size) else algebra.shr(index, size.bit_length() - 1)

    def values(self, step: Step) -> list[Value]:
        match step:
            case Term():
                return [*self.place(*step.args)]
            case Branch():
                return [step.test]
            case Leave():
                return [step.target, *step.writes.values()]
            case HostCall():
                return [step.when, *step.args]
        store = step.store
        return [store.when, store.value, store.value, *self.place(store.address, store.size)]

    def steps(self, steps: list[Step]) -> None:
        for step in steps:
            match step:
                case Term():
                    self.load(step)
                case Branch():
                    with self.only_if(step.test):
                        self.steps(step.steps)
                case Leave():
                    self.leave(step)
                case HostCall():
                    with self.only_if(step.when):
                        self.line(f"{self.text(step.function)}({', '.join(map(self.text, step.args))})")
                case CheckedStore():
                    with self.only_if(step.store.when):
                        self.store(step)

    def load(self, load: Term) -> None:
        address, size = load.args
        key, index = map(self.text, self.place(address, size))
        name, page = self.expressions.variable(), f"readable{size}[{key}]"
        word = f"unpack{size}({page}, {index})[0]" if self.views.is_swapped(size) else f"{page}[{index}]"
        self.line(f"try: {name} = {word}")
        with self.suite("except KeyError"):
            self.line(f"{name} = load({self.text(address)}, {size})")
        self.expressions.names[load] = name

    def store(self, step: CheckedStore) -> None:
        _, address, size, value = step.store
        key, index, data = map(self.text, (*self.place(address, size), value))
        page = f"writable{size}[{key}]"
        self.line(
            f"try: pack{size}({page}, {index}, {data})"
            if self.views.is_swapped(size)
            else f"try: {page}[{index}] = {data}"
        )
        with self.suite("except KeyError"), self.suite(f"if not store({self.text(address)}, {size}, {data})"):
            self.leave(step.refused)

    def leave(self, leave: Leave) -> None:
        values = {register: self.text(value) for register, value in leave.writes.items()}
        if leave.target is None:
            self.assign([self.carried[register] for register in values], list(values.values()))
            self.line(f"left -= {leave.count}")
            self.line("continue")
            return
        target = self.text(leave.target)
        changes: dict[str, list[str]] = defaultdict(list)
        for register, value in (self.carried | values).items():
            if isinstance(register, Part):
                changes[register.whole.attribute].append(f"{register.index}: {value}")
            else:
                self.line(f"state.{register.attribute} = {value}")
        for whole, items in changes.items():
            self.line(f"state.{whole} = replaced(state.{whole}, {{{', '.join(items)}}})")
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
