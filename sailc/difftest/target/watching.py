"""Learn what an instruction uses by running it, where to derive each footprint would take too long.

It runs on tame values: every general register points at mapped memory, every element is active, and every
index is zero. Then one register at a time is changed, to see which addresses move.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from sailc.difftest.case import Case
from sailc.difftest.target.reference import Reference, Trace
from sailc.difftest.target.subject import Subject
from sailrt import DecodeError, Footprint
from sailrt.footprints.value import Access, Kind, RegisterBits, Sources

_REACH = 4096
"""Bytes to either side of the address, which hold any offset."""
_STEP = 256
_MOST_ACCESSES = 8
"""Then the second element has begun, even where each has many fields."""


class Usage(NamedTuple):
    footprint: Footprint
    """Of one run, and of the state's registers alone. Its `address` is the base."""
    offsets: tuple[str, ...] = ()
    """The other registers that move an access: a stride, or the first register of the indices."""


class Watcher:
    def __init__(self, subject: Subject) -> None:
        self._subject, self._reference = subject, Reference(subject)
        area = subject.layout.data[0]
        self._reach = min(_REACH, len(area) // 2)
        self._address = area.start + self._reach
        self._general = set(subject.general.values())
        self._tame = dict.fromkeys(subject.masks, 0) | dict.fromkeys(self._general, self._address)
        self._tame |= {name: subject.masks[name] for unit in subject.units for name in unit.facts.predicates}

    def usage(self, code: bytes, operands: Collection[str] = ()) -> Usage | None:
        """`None` if it always traps. Offsets are looked for among `operands`."""
        found = (self._usage(code, example, operands) for example in self._subject.examples)
        return next(filter(None, found), None)

    def _usage(self, code: bytes, controls: Mapping[str, int], operands: Collection[str]) -> Usage | None:
        subject = self._subject
        start, memory = self._address - self._reach, bytes(2 * self._reach)
        case = Case(subject.layout.slot(0), (code,), {**self._tame, **controls}, start, memory)
        try:
            reserve = subject.reservation(subject.decode(case)[0], operands)
        except DecodeError:
            return None
        case.instructions = (reserve, code) if reserve else (code,)
        trace = self._reference.trace(case, _MOST_ACCESSES)
        if not trace.accesses:
            return Usage(self._footprint(trace, None)) if trace.completed else None
        base = self._base(case, trace)
        if not trace.completed:  # A stride as great as an address leads nowhere.
            case.registers |= dict.fromkeys(self._general - {base}, 0)
            if not (trace := self._reference.trace(case, _MOST_ACCESSES)).completed:
                return None
        suspects = (
            [name for name in operands if name != base and name in trace.read]
            if len(trace.accesses) > 1
            else []
        )
        offsets = (name for name in suspects if self._stepped(case, name, 8).accesses != trace.accesses)
        return Usage(self._footprint(trace, base), tuple(offsets))

    def _base(self, case: Case, trace: Trace) -> str | None:
        read = [name for name in trace.read if name in self._general]
        if len(read) == 1:
            return read[0]
        moved = [trace.accesses[0] + _STEP]
        return next((name for name in read if self._stepped(case, name, _STEP).accesses[:1] == moved), None)

    def _stepped(self, case: Case, name: str, step: int) -> Trace:
        value = case.registers[name] + step & self._subject.masks[name]
        return self._reference.trace(replace(case, registers=case.registers | {name: value}), _MOST_ACCESSES)

    def _footprint(self, trace: Trace, base: str | None) -> Footprint:
        def whole(names: Collection[str | None]) -> frozenset[RegisterBits]:
            registers, masks = self._subject.isa.model.registers, self._subject.masks
            return frozenset(RegisterBits.whole(registers[name]) for name in names if name in masks)

        kind: Kind = "simple"
        if trace.accesses:
            kind = "rmw" if trace.loads and trace.stores else "load" if trace.loads else "store"
        address = whole([base])
        accesses = (Access(trace.stores, None, None, Sources(address)),) if trace.accesses else ()
        return Footprint(kind, whole(trace.read), whole(trace.written), address, accesses=accesses)
