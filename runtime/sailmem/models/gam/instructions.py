"""An ISA's instructions as GAM's kinds: loads, stores, fences, branches and register-to-register ones."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from sailmem.core.errors import OutsideModel
from sailmem.core.layout import Cells
from sailmem.core.program import Instruction, Program, Thread
from sailmem.core.stepper import Stepper
from sailmem.models.gam.tables import LOAD, STORE, Table
from sailrt import ReadMem, RegisterBits, WriteMemValue

BRANCH, COMPUTE = "Branch", "Reg"


@dataclass(frozen=True, eq=False)
class Operation:
    """An instruction, or one of the several fences that stand for a barrier."""

    thread: Thread
    pc: int
    instruction: Instruction
    kind: str
    reads: tuple[str, ...] = ()
    """RS, WS and ARS of definitions 2 to 4, by name."""
    writes: tuple[str, ...] = ()
    address: tuple[str, ...] = ()

    @property
    def accesses_memory(self) -> bool:
        return self.kind in (LOAD, STORE)

    @property
    def is_fence(self) -> bool:
        return self.kind not in (LOAD, STORE, BRANCH, COMPUTE)

    def __str__(self) -> str:
        return f"`{self.instruction.text}`" + (f" as {self.kind}" if self.is_fence else "")


class Result(NamedTuple):
    registers: tuple[Any, ...]
    """One for each of `Operation.writes`."""
    target: int
    address: int | None = None
    value: int | None = None
    """What it loads or stores."""


class Semantics:
    def __init__(self, program: Program, table: Table) -> None:
        self.program, self.table = program, table
        self.cells = Cells(program.memory)
        self.code = {
            thread: {pc: self._operations(thread, pc) for pc in thread.code} for thread in program.threads
        }
        self._results: dict[tuple[Operation, tuple[Any, ...], int], Result] = {}

    def _operations(self, thread: Thread, pc: int) -> tuple[Operation, ...]:
        instruction, isa = thread.code[pc], self.program.isa
        footprint = instruction.footprint
        is_plain = all(each.kind is not None and not isa.access(each.kind) for each in footprint.accesses)
        if len(footprint.accesses) > 1 or footprint.dynamic or not is_plain:
            raise OutsideModel(f"GAM has only plain loads and stores, and not `{instruction.text}`")
        if footprint.barriers:
            fences = [
                name for kind in footprint.barriers for name in self.table.fences(isa.barrier(kind).orders)
            ]
            return tuple(Operation(thread, pc, instruction, kind) for kind in fences or [COMPUTE])
        kinds = [STORE if access.is_write else LOAD for access in footprint.accesses]
        kinds += [BRANCH if instruction.is_branch else COMPUTE]
        # GAM's registers are whole, so to write part of one is also to read it.
        kept = {
            output.target.register
            for output in footprint.outputs
            if not output.always
            or _width(output.target.bits) != isa.model.registers[output.target.register].width
        }
        reads, writes, address = (
            {bits.register for bits in each}
            for each in (footprint.reads, footprint.writes, footprint.address)
        )
        names = (tuple(sorted(each)) for each in (reads | kept, writes, address))
        return (Operation(thread, pc, instruction, kinds[0], *names),)

    def initial(self, thread: Thread, name: str) -> Any:
        return thread.registers[self.program.isa.model.registers[name]]

    def execute(self, operation: Operation, inputs: tuple[Any, ...], loaded: int = 0) -> Result:
        """`inputs` has a value for each of `operation.reads`."""
        key = operation, inputs, loaded
        if key not in self._results:
            self._results[key] = self._run(operation, inputs, loaded)
        return self._results[key]

    def _run(self, operation: Operation, inputs: tuple[Any, ...], loaded: int) -> Result:
        isa, stepper = self.program.isa, Stepper(self.program, operation.thread, operation.pc)
        for name, value in zip(operation.reads, inputs, strict=True):
            stepper.assume(RegisterBits(name, None), value)
        effects = [outcome.effect for outcome in stepper.rehearse(loaded)]
        if stepper.ending and isinstance(effects[-1], (ReadMem, WriteMemValue)):
            raise self.program.fault(operation.thread, operation.pc, effects[-1])
        if stepper.ending:
            raise OutsideModel(f"{operation} may come to {effects[-1]}, and GAM has no exceptions")
        registers = tuple([stepper.get(isa.model.registers[name]) for name in operation.writes])
        target = operation.thread.landing(stepper.get(isa.next_pc))
        match [effect for effect in effects if isinstance(effect, (ReadMem, WriteMemValue))]:
            case []:
                return Result(registers, target)
            case [access]:
                self.cells.admit(access.address, access.size)
                value = access.value if isinstance(access, WriteMemValue) else loaded
                return Result(registers, target, access.address, value)
        raise OutsideModel(f"{operation} makes several accesses")

    def at(self, thread: Thread, pc: int) -> tuple[Operation, ...]:
        if pc not in thread.code:
            raise OutsideModel(f"P{thread.index} may jump out of its code, to {pc:#x}")
        return self.code[thread][pc]

    def show(self, address: int, value: int) -> str:
        return f"{self.program.memory.name(address)}={self.program.memory.show(value)}"


def _width(bits: tuple[int, int] | None) -> int | None:
    return None if bits is None else bits[0] - bits[1] + 1
