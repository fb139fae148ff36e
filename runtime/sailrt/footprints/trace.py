"""Evaluate `execute` on unknown registers and memory, and note each effect with its condition."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal, TypeAlias

from sailrt import ir
from sailrt.manifest import Manifest
from sailrt.partial.control import side
from sailrt.partial.evaluator import Evaluator, Range
from sailrt.partial.library import Library
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.partial.paths import Dead
from sailrt.partial.terms import Terms, shape
from sailrt.values import SailEnum, Struct, Variant, class_name, sail_name

FAILURE = "failure"
"""Stands among the exceptions for a false assertion, or a match without an arm."""

EventKind: TypeAlias = ir.Request | Literal["read", "write", "write_pc", "trap", "approximate", "ordinary"]


@dataclass(slots=True, eq=False)
class Event:
    """A read has (register, range) as its `args`, and a write the value too. The rest are as in the IR."""

    kind: EventKind
    path: Condition
    args: Sequence[Value]
    location: ir.Location | None


class Trace(Evaluator):
    """The answer to an event is the term `answer(event)`. `path` ends as that of the normal ending."""

    def __init__(self, library: Library, manifest: Manifest) -> None:
        super().__init__(library, Terms())
        self.manifest = manifest
        self.events: list[Event] = []
        self._measure: Callable[[], int] | None = None
        registers = library.model.registers
        self._pc, self._next_pc = registers[manifest.registers.pc], registers[manifest.registers.next_pc]
        self.address_bits = self._pc.width or 64
        self.pc = self.terms.fresh("pc")
        self.fall_through = self.next_pc = self.terms.fresh("next_pc")

    @property
    def size(self) -> int:
        """Of the instruction, in bytes."""
        sizes = self.manifest.instruction_sizes
        if len(sizes) > 1 and self._measure is None:
            raise TooHard("its target depends on its own size")
        return self._measure() if self._measure else sizes[0]

    def follow(self, instruction: Value, measure: Callable[[], int] | None = None) -> None:
        self._measure = measure
        entry = self.manifest.entry
        try:
            result = self.run(entry.execute, [instruction])
        except Dead:
            self.path = False
            return
        if entry.retired:
            normal: Condition = False
            for name, path in self._constructors(result):
                if name == entry.retired:
                    normal = self.terms.either(normal, path)
                else:
                    self._note("trap", name, path=path)
            self.path = normal

    def _note(self, kind: EventKind, *args: Value, path: Condition | None = None) -> Term:
        event = Event(kind, self.path if path is None else path, args, self.location)
        self.events.append(event)
        return self.terms.fresh("answer", event)

    def _alternatives(self, value: Value) -> list[tuple[Value, Condition]]:
        found = [(case, self.terms.both(self.path, when)) for case, when in self.terms.cases(value).items()]
        return [(case, path) for case, path in found if path is not False]

    def _constructors(self, value: Value) -> list[tuple[str, Condition]]:
        named = []
        for case, path in self._alternatives(value):
            if isinstance(case, SailEnum | Variant | Struct):
                named.append((sail_name(case), path))
            elif known := shape(case):
                named.append((class_name(known[0]), path))
            else:
                raise TooHard("it may end in any exception")
        return named

    # Registers

    def _registers(self, register: Value) -> list[tuple[Value, Condition]]:
        """Those that a reference may name. One that the instruction's fields pick stays a term."""
        if type(register) is not Term or not register.late:
            return [(register, self.path)]
        found: list[tuple[Value, Condition]] = []
        for case, path in self._alternatives(register):
            if type(case) is not Term or not case.late:
                found.append((case, path))
            elif case.op == "element" and isinstance(case.args[0], tuple):
                for index, item in enumerate(case.args[0]):
                    found.append((item, self.terms.both(path, self.terms.equal(case.args[1], index))))
            else:
                raise TooHard("it may use any register")
        return found

    def read(self, register: Value, bits: Range) -> Value:
        if type(register) is not Term:
            return self._read_one(register, bits, self.path)
        path = self.path
        endings = [(each, self._read_one(one, bits, each)) for one, each in self._registers(register)]
        value = self.join(endings)
        self.path = path
        return value

    def _read_one(self, register: Value, bits: Range, path: Condition) -> Value:
        if register is self._pc or register is self._next_pc:
            whole = self.pc if register is self._pc else self.next_pc
        elif is_late_range(bits):
            self._note("approximate", f"which bits of {register} it reads depends on its inputs", path=path)
            whole = self._note("read", register, None, path=path)
        else:
            return self._note("read", register, bits, path=path)
        return self.terms.apply("extract", (whole, *bits)) if bits else whole

    def write(self, register: Value, bits: Range, value: Value) -> None:
        for one, path in self._registers(register):
            self._write_one(one, bits, value, path)

    def _write_one(self, register: Value, bits: Range, value: Value, path: Condition) -> None:
        if register is self._next_pc:
            whole = self.terms.apply("deposit", (self.next_pc, *bits, value)) if bits else value
            self.next_pc = self.terms.select(path, whole, self.next_pc)
        elif bits and is_late_range(bits):
            self._note("approximate", f"which bits of {register} it writes depends on its inputs", path=path)
            somewhere = self.terms.both(path, self.terms.fresh("blur", *bits))
            self._note("write", register, None, value, path=somewhere)
        elif register is self._pc:
            self._note("write_pc", path=path)
        else:
            self._note("write", register, bits, value, path=path)

    # The other effects

    def perform(self, request: ir.Request, args: Sequence[Value]) -> Value:
        if request is ir.Request.CHOOSE:
            return self.terms.fresh("blur")
        if request is ir.Request.RECALCULATE_FOOTPRINT and self._has_unstated_reads():
            self._note("approximate", "it is not settled until RecalculateFootprint")
        answer = self._note(request, *args)
        answer.is_bool = request in (ir.Request.WRITE_MEM_VALUE, ir.Request.EXCLUSIVE_RESULT)
        return answer if answer.is_bool or request is ir.Request.READ_MEM else None

    def _has_unstated_reads(self) -> bool:
        return True

    def extern(self, extern: ir.Extern, args: Sequence[Value]) -> Value:
        if extern.result == ir.UNIT:
            return None
        self._note("approximate", f"the host function `{extern.name}` may give anything")
        return self.terms.fresh("blur", *args, is_bool=extern.result == ir.BOOL)

    def escape(self, exception: Value) -> None:
        for name, path in [(FAILURE, self.path)] if exception is None else self._constructors(exception):
            self._note("trap", name, path=path)

    def unbounded(self, loop: ir.For | ir.While, bounds: Sequence[Value]) -> Value:
        """Goes round with unknown variables, often enough for each to reach all others that it can."""
        if not any(type(bound) is Term and bound.late for bound in bounds):
            raise TooHard("its fields decide how often a loop runs")
        self._note("approximate", "how often a loop runs depends on its inputs")
        entry, terms = self.path, self.terms
        values = [self.frame.values[local] for local in loop.state]
        deciding = terms.fresh("blur", *bounds)

        def round_() -> Value:
            if isinstance(loop, ir.For):
                self.frame.values[loop.local] = terms.fresh("blur", *bounds)
                return terms.record(tuple, (self.evaluate(loop.body), True))
            self.unpack(loop.state, self.evaluate(loop.body))
            test = self.evaluate(loop.test)
            return terms.record(tuple, (self.pack(loop.state), test))

        for _ in range(len(values) + 1):
            values = [
                terms.select(deciding, terms.fresh("blur", value), terms.fresh("blur")) for value in values
            ]
            self.frame.values.update(zip(loop.state, values, strict=True))
            with suppress(Dead):
                ending = self.join(side(self, terms.both(entry, deciding), round_))
                self.unpack(loop.state, terms.part(ending, tuple, 0))
                after = [self.frame.values[local] for local in loop.state]
                values = [terms.fresh("blur", *pair) for pair in zip(values, after, strict=True)]
                deciding = terms.fresh("blur", deciding, terms.part(ending, tuple, 1))
        self.frame.values.update(zip(loop.state, values, strict=True))
        # This still covers the paths of rounds that ended early, which only adds to the footprint.
        self.path = entry
        return self.pack(loop.state)


def is_late_range(bits: Range) -> bool:
    return bits is not None and any(type(part) is Term and part.late for part in bits)
