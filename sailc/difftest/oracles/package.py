"""A compiled spec on a `Machine`, as an oracle: another spec, or the same one in another form."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from sailc.difftest.case import Case, Result
from sailc.difftest.errors import DifftestError
from sailc.difftest.target.sessions import prepare
from sailc.difftest.target.subject import Subject
from sailrt import GuestError, Machine, RegisterError


class Package:
    def __init__(
        self, subject: Subject, new_machine: Callable[[], Machine], preparation: Sequence[bytes]
    ) -> None:
        self._subject, self._new_machine, self._preparation = subject, new_machine, preparation
        self._writes: list[tuple[int, int]] = []
        self._machine = self._fresh()
        try:
            for name, mask in subject.masks.items():
                self._machine.registers[name] = mask
        except RegisterError as fault:
            raise DifftestError(
                f"{self._machine.isa.name} cannot be an oracle for {subject.isa.name}: {fault}"
            ) from None

    def _fresh(self) -> Machine:
        machine = self._new_machine()
        prepare(machine.isa, machine.call, self._preparation)
        for area in self._subject.layout.data:
            machine.memory.watch(area.start, len(area), lambda *span: self._writes.append(span))
        return machine

    def run(self, case: Case, /) -> Result:
        machine = self._machine
        for name, value in case.registers.items():
            machine.registers[name] = value
        machine.memory.write(case.address, case.code.ljust(16, b"\0"))
        machine.memory.write(case.memory_address, case.memory)
        machine.pc, trapped = case.address, False
        self._writes.clear()
        try:
            machine.run(len(case.instructions))
        except GuestError:
            trapped = True
        registers = {name: machine.registers[name] for name in case.registers}
        memory = {address: machine.memory.read(address, size) for address, size in self._writes}
        result = Result(registers, machine.pc, memory, trapped)
        if trapped or self._may_reserve(case):
            self._machine = self._fresh()
        return result

    def _may_reserve(self, case: Case) -> bool:
        """A reservation may be kept by the machine's host, where only a new machine is sure to lack it."""
        isa = self._subject.isa
        if not self._subject.facts.footprints:
            return bool(case.memory)
        accesses = isa.footprint(case.instructions[0]).accesses if case.memory else ()
        return any("exclusive" in isa.access(access.kind) for access in accesses)
