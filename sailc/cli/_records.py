"""A line for each instruction that retires: in a trace for people, and in Spike's log of commits."""

from __future__ import annotations

import re
from functools import cache
from typing import Any

from sailc.cli._effects import shown
from sailrt import Machine, Retirement, Trap


class Trace:
    def __init__(self) -> None:
        self._privilege: int | None = None

    def line(self, record: Retirement) -> str:
        """The level of privilege is named where it has changed."""
        words = [f"{name}={shown(value)}" for name, value in record.registers.items()]
        words += [f"[{each.address:#x}]->{_digits(each.value, 8 * each.size)}" for each in record.loads]
        words += [f"[{each.address:#x}]={_digits(each.value, 8 * each.size)}" for each in record.stores]
        if record.trap:
            words.append(_trap(record.trap))
        if self._privilege not in (None, record.privilege):
            words.append(f"(now at privilege {record.privilege})")
        self._privilege = record.privilege
        opcode = "" if record.opcode is None else _digits(record.opcode, 8 * record.size)[2:]
        return f"{record.pc:8x}: {opcode:8}  {record.text:28} {' '.join(words)}".rstrip()


def _trap(trap: Trap) -> str:
    numbers = "" if trap.cause is None else f" (cause {trap.cause}, value {trap.value:#x})"
    return f"trap: {trap.name}{numbers}"


def _digits(value: Any, bits: int) -> str:
    return f"{value:#0{2 + -(-bits // 4)}x}" if isinstance(value, int) else shown(value)


class CommitLog:
    """Registers stand in the order of their numbers, and then of their kinds."""

    def __init__(self, machine: Machine) -> None:
        self._machine, self._names = machine, machine.isa.manifest.registers
        self._bits = machine.isa.pc.width or 64
        self._hart = machine.registers[self._names.hart_id] if self._names.hart_id else 0
        self._column = cache(self._column_of)

    def line(self, record: Retirement) -> str | None:
        """`None` for a trap, which commits nothing."""
        if record.trap:
            return None
        bits, has_shape = self._bits, False
        words = [f"core{self._hart:4}: {record.privilege or 0}", _digits(record.pc, bits)]
        words.append(f"({_digits(record.opcode, 8 * record.size)})")
        for name in sorted(record.registers, key=self._column):
            *_, label, width, shape = self._column(name)
            if shape and not has_shape:
                words, has_shape = [*words, self._machine.call(shape)], True
            words += label, _digits(record.registers[name], width)
        words += (f"mem {_digits(each.address, bits)}" for each in record.loads)
        words += (f"mem {_digits(s.address, bits)} {_digits(s.value, 8 * s.size)}" for s in record.stores)
        return " ".join(words)

    def _column_of(self, name: str) -> tuple[int, int, str, int, str | None]:
        """Its number and its kind; then its label, its width, and its file's `shape`."""
        machine, names, number = self._machine, self._names, re.fullmatch(r"([a-zA-Z]+)(\d+)", name)
        width = getattr(machine.isa.register_names.get(name), "width", None) or self._bits
        if name in names.general:
            return names.general.index(name), 0, f"{name:3}", width, None
        for kind, file in enumerate(names.files, 1):
            if number and number[1] == file.name:
                return int(number[2]), kind, f"{name:3}", width, file.shape
        if names.numbered and machine.call(f"{names.numbered.names}_backwards_matches", name):
            at = machine.call(f"{names.numbered.names}_backwards", name)
            return at, len(names.files) + 1, f"c{at}_{name}", self._bits, None
        return len(names.general), 0, name, width, None
