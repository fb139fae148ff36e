"""Trace an instruction under what is known of the machine: stated registers, its host and its memory.

Most of a system model's code asks which mode it is in, and gives the same answer to every instruction. Such a
call is evaluated once.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from sailrt import ir, primitives
from sailrt.effects import Register
from sailrt.footprints.trace import Event, Trace, is_late_range
from sailrt.footprints.value import RegisterBits
from sailrt.manifest import Manifest
from sailrt.partial.evaluator import Range
from sailrt.partial.library import Library
from sailrt.partial.logic import Condition, Term, Value
from sailrt.partial.terms import shape
from sailrt.spec.host import is_constant, is_pure
from sailrt.spec.spelling import host_name

_Read: TypeAlias = tuple[Register[Any], Range]
_UNKNOWN = object()
_MOST_SUMMARIES = 1 << 16


class _Summary(NamedTuple):
    """Of a call that tests no unknown, and does nothing but read stated registers."""

    result: Any
    reads: tuple[_Read, ...]


@dataclass
class Premises:
    given: Mapping[RegisterBits, Any] = field(default_factory=dict)
    host: Callable[[str], Any] = lambda _: None
    """The host's function of this name, if it has one."""
    summaries: dict[Hashable, _Summary] = field(default_factory=dict)


class PremisedTrace(Trace):
    def __init__(self, library: Library, manifest: Manifest, premises: Premises) -> None:
        super().__init__(library, manifest)
        self._host, self._summaries = premises.host, premises.summaries
        self._ordinary = manifest.footprints.ordinary_memory
        self._given: dict[str, list[tuple[RegisterBits, Any]]] = {}
        for bits, value in premises.given.items():
            self._given.setdefault(bits.register, []).append((bits, value))
        self._has_operands = any(map(manifest.registers.is_operand, self._given))
        """Only then does it matter where memory lies. An offset from the zero register is just an address."""
        self._to_outline = None if self._has_operands or self._ordinary else manifest.registers.memory_map
        self._changes: dict[Register[Any], int] = {}
        """The bits of stated registers that the instruction may have changed so far."""
        self._partly_known: dict[Value, tuple[int, int]] = {}
        """The answers to reads of such registers, each with the stated value and those bits."""
        self._stated_reads: dict[_Read, Event] = {}
        self._log: list[_Read] = []
        self._splits = self._counter_reads = 0
        self._results: dict[Hashable, Value] = {}
        """Of this trace's calls without effects."""

    def _outline(self, value: Value) -> Value:
        """With its bit vectors unknown, so that where memory lies does not doom an access."""
        if known := shape(value):
            return self.terms.record(known[0], [self._outline(part) for part in known[1]])
        return self.terms.fresh("blur") if type(value) is int else value

    # Stated registers

    def _stated(self, register: Register[Any], bits: Range) -> Value:
        if (name := register.name) not in self._given or is_late_range(bits):
            return _UNKNOWN
        if name == self._to_outline:
            self._to_outline = None
            self._given[name] = [(whole, self._outline(value)) for whole, value in self._given[name]]
        low, width = bits or (0, register.width)
        for known, value in self._given[name]:
            if known.bits is None or width is None:
                return value
            if known.bits[1] <= low and low + width - 1 <= known.bits[0]:
                return primitives.extract(value, low - known.bits[1], width)
        return _UNKNOWN

    def _read_one(self, register: Value, bits: Range, path: Condition) -> Value:
        self._counter_reads += register is self._next_pc
        value = self._stated(register, bits)
        if value is _UNKNOWN:
            return super()._read_one(register, bits, path)
        if (changed := self._changes.get(register, 0)) & _mask(bits):
            answer = super()._read_one(register, bits, path)
            if not bits:
                self._partly_known[answer] = value, changed
            return answer
        self._note_stated((register, bits), path)
        return value

    def primitive(self, name: str, args: Sequence[Value]) -> Value:
        if (
            name == "extract"
            and args[0] in self._partly_known
            and not is_late_range(bits := (args[1], args[2]))
        ):
            value, changed = self._partly_known[args[0]]
            if not changed & _mask(bits):
                return primitives.extract(value, *bits)
        return super().primitive(name, args)

    def _note_stated(self, read: _Read, path: Condition) -> None:
        """One event stands for all reads of the same bits."""
        self._log.append(read)
        if event := self._stated_reads.get(read):
            event.path = self.terms.either(event.path, path)
        else:
            self._stated_reads[read] = self._note("read", *read, path=path).args[0]

    def _write_one(self, register: Value, bits: Range, value: Value, path: Condition) -> None:
        super()._write_one(register, bits, value, path)
        if register.name in self._given and (old := self._stated(register, bits)) != value:
            is_known = type(old) is type(value) is int and register.width
            differing = (old ^ value) << (bits[0] if bits else 0) if is_known else _mask(bits)
            self._changes[register] = self._changes.get(register, 0) | differing

    def _has_unstated_reads(self) -> bool:
        return not self._given or sum(event.kind == "read" for event in self.events) > len(self._stated_reads)

    # Calls

    def split(self, condition: Condition) -> tuple[Condition, Condition]:
        self._splits += type(condition) is Term
        return super().split(condition)

    def call(self, name: str, args: Sequence[Value]) -> Value:
        has_unknowns = Term in map(type, args)
        if name in self._ordinary and (has_unknowns or not self._has_operands):
            return self._ordinary_answer(name, args)
        if self._changes:
            return super().call(name, args)
        key = (name, *map(_outer, args)) if has_unknowns else (name, *args)
        if summary := self._summaries.get(key):
            for read in summary.reads:
                self._note_stated(read, self.path)
            return summary.result
        path, splits, effects, logged = self.path, self._splits, self._effects(), len(self._log)
        if has_unknowns and (result := self._results.get((name, path, *args))):
            return result
        result = super().call(name, args)
        if effects != self._effects():
            return result
        if type(result) is Term:
            # As one atom, a compound test does not multiply the size of every later condition.
            result = self.terms.term("test", result, is_bool=True) if result.op == "ite" else result
            if has_unknowns and logged == len(self._log) and self.path is path:
                self._results[name, path, *args] = result
        elif splits == self._splits and not any(map(_is_partly_shown, args)):
            if len(self._summaries) >= _MOST_SUMMARIES:
                self._summaries.clear()
            self._summaries[key] = _Summary(result, tuple(dict.fromkeys(self._log[logged:])))
        return result

    def _ordinary_answer(self, test: str, args: Sequence[Value]) -> Value:
        """A test of the same address gives the same answer, even if the manifest leaves that open."""
        self._note("ordinary")
        if not isinstance(answer := self._ordinary[test], str):
            return answer
        key = test, *[arg.args if type(arg) is Term and arg.op == "record" else arg for arg in args]
        if key not in self._results:
            self._results[key] = self.call(answer, ())
        return self._results[key]

    def _effects(self) -> Hashable:
        return len(self.events) - len(self._stated_reads), self.next_pc, self._counter_reads

    def extern(self, extern: ir.Extern, args: Sequence[Value]) -> Value:
        if extern.name == self.manifest.footprints.reservation:
            return self.perform(ir.Request.EXCLUSIVE_RESULT, ())
        function: Any = None if extern.result == ir.UNIT else self._host(host_name(extern.host_name))
        if not (is_constant(function) or is_pure(function)):
            return super().extern(extern, args)
        if any(type(arg) is Term for arg in args):
            return self.terms.fresh("blur", *args, is_bool=extern.result == ir.BOOL)
        return function(*args)


def _mask(bits: Range) -> int:
    return -1 if bits is None or is_late_range(bits) else (1 << bits[1]) - 1 << bits[0]


def _outer(value: object) -> object:
    """As much of a value as code can tell without a test of an unknown."""
    if type(value) is not Term or (value.op != "record" and _is_partly_shown(value)):
        return value
    if value.op != "record":
        return _UNKNOWN
    return value if value.args[0] is tuple else tuple(map(_outer, value.args))


def _is_partly_shown(value: object) -> bool:
    """Whether it holds a choice, a condition or a sequence, which only its own trace can compare."""
    if type(value) is not Term:
        return False
    if value.op == "record":
        return value.args[0] is tuple or any(map(_is_partly_shown, value.args))
    return value.op == "select" or value.is_bool
