"""Unicorn, a library made from QEMU, as an oracle."""

from __future__ import annotations

import ctypes
import importlib
from typing import Any

from sailc.difftest.case import Case, Result
from sailc.difftest.errors import DifftestError
from sailc.difftest.target.subject import Subject

_NOWHERE = (1 << 64) - 2
"""An address to stop at, which a case hardly reaches: it is the count of instructions that stops it."""


def import_extra(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as fault:
        advice = f"install sailc with its extra `difftest`, or `pip install {name}`"
        raise DifftestError(f"{name} is missing ({fault}); {advice}") from None


def unicorn_lacks(subject: Subject) -> dict[str, str]:
    has = subject.facts.unicorn.extensions if subject.facts.unicorn else ()
    return {name: f"Unicorn lacks {name}" for name in subject.extensions if name not in has}


class Unicorn:
    def __init__(self, subject: Subject) -> None:
        facts = subject.facts.unicorn
        if facts is None:
            raise subject.lacks("unicorn")
        self._unicorn = unicorn = import_extra("unicorn")
        modules = [unicorn, *(module for name, module in vars(unicorn).items() if name.endswith("_const"))]

        def constant(name: str) -> int:
            for module in modules:
                if isinstance(value := getattr(module, name, None), int):
                    return value
            raise subject.fault(f"Unicorn has no constant `{name}`")

        self._engine = engine = unicorn.Uc(
            constant(facts.architecture), constant(subject.formulas.fill(facts.mode))
        )
        if facts.cpu:
            engine.ctl_set_cpu_model(constant(facts.cpu))
        known = {name: facts.general.replace("{}", str(number)) for number, name in subject.general.items()}
        known |= facts.registers
        absent = set[str]()
        for unit in subject.units:
            if unit.name not in facts.extensions:
                absent.update(unit.registers)
            elif template := facts.registers.get(unit.name):
                known |= {name: template.replace("{}", str(number)) for number, name in enumerate(unit.file)}
        self._names, self._shifts = [name for name in subject.masks if name not in absent], facts.shifts
        if missing := [name for name in self._names if name not in known]:
            raise subject.fault(f"`unicorn.registers` lacks `{missing[0]}`")
        self._registers = _Registers(
            engine, [*(constant(known[name]) for name in self._names), constant(facts.pc)]
        )

        layout = subject.layout
        engine.mem_map(layout.code.start, len(layout.code), unicorn.UC_PROT_READ | unicorn.UC_PROT_EXEC)
        for area in layout.data:
            engine.mem_map(area.start, len(area), unicorn.UC_PROT_READ | unicorn.UC_PROT_WRITE)
        engine.hook_add(unicorn.UC_HOOK_MEM_WRITE, self._on_write)
        engine.hook_add(unicorn.UC_HOOK_INTR, self._on_interrupt)
        for name, value in facts.setup.items():
            engine.reg_write(constant(name), value)
        self._clean = engine.context_save()
        self._writes: list[tuple[int, int]] = []
        self._interrupted = False

    def _on_write(self, _engine: Any, _access: int, address: int, size: int, _value: int, _data: Any) -> None:
        self._writes.append((address, size))

    def _on_interrupt(self, engine: Any, _number: int, _data: Any) -> None:
        self._interrupted = True
        engine.emu_stop()

    def run(self, case: Case, /) -> Result:
        engine, code, unicorn = self._engine, case.code, self._unicorn
        engine.context_restore(self._clean)  # It holds the reservation too.
        engine.mem_write(case.address, code.ljust(16, b"\0"))
        engine.ctl_remove_cache(case.address, case.address + 16)
        if case.memory:
            engine.mem_write(case.memory_address, case.memory)
        before = case.registers | {
            name: case.registers[name] << shift for name, shift in self._shifts.items()
        }
        self._registers.write([*map(before.__getitem__, self._names), case.address])
        self._writes, self._interrupted, faulted = [], False, False
        try:
            engine.emu_start(case.address, _NOWHERE, count=len(case.instructions))
        except unicorn.UcError as fault:
            # To fail to fetch what a branch leads to is no fault of the branch.
            faulted = fault.errno not in (unicorn.UC_ERR_FETCH_UNMAPPED, unicorn.UC_ERR_FETCH_PROT)
        *after, pc = self._registers.read()
        registers = dict(zip(self._names, after, strict=True))
        for name, shift in self._shifts.items():
            registers[name] >>= shift
        memory = {}
        if case.memory:
            memory[case.memory_address] = engine.mem_read(case.memory_address, len(case.memory))
        for address, size in () if faulted else self._writes:
            if not 0 <= address - case.memory_address <= len(case.memory) - size:
                memory[address] = engine.mem_read(address, size)
        return Result(registers, pc, memory, faulted or self._interrupted)


class _Registers:
    """Reads and writes all registers through one array.

    The binding's own `reg_read_batch` builds its arrays anew at each call, which takes longer than
    all the rest of a case. So this goes one layer down, to the arguments of the C function.
    """

    def __init__(self, engine: Any, numbers: list[int]) -> None:
        count = len(numbers)
        self._engine = engine
        self._values: Any = (ctypes.c_uint64 * count)()
        addresses = (ctypes.addressof(self._values) + 8 * index for index in range(count))
        self._arguments = (
            (ctypes.c_int * count)(*numbers),
            (ctypes.c_void_p * count)(*addresses),
            ctypes.c_int(count),
        )

    def write(self, values: list[int]) -> None:
        self._values[:] = values
        self._check(self._engine._do_reg_write_batch(*self._arguments))

    def read(self) -> list[int]:
        self._check(self._engine._do_reg_read_batch(*self._arguments))
        values: list[int] = self._values[:]
        return values

    @staticmethod
    def _check(status: int) -> None:
        if status:
            raise DifftestError(f"Unicorn refused a register, with error {status}")
