"""A compiled thread: it has a stack, calls functions, and may go wrong."""

from __future__ import annotations

import sys
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Literal, TypeAlias

from sailmem.core.program import Instruction, Thread
from sailmem.core.stepper import Fault
from sailmem.inputs.elf.code import Undecodable
from sailmem.inputs.elf.loader import MOST_CALLS, Compiled, return_addresses, turned
from sailmem.models.incremental.assumptions import Revised
from sailmem.models.incremental.local import LocalMemory
from sailmem.models.incremental.runs import Ending, Run, Setting, Stopped
from sailmem.models.incremental.trees import Node
from sailrt import Raised, ReadMem, WriteMemValue
from sailrt.manifest import constructor_name

FailureKind: TypeAlias = Literal["check", "assertion", "crash"]

_MOST_COUNTED, _MOST_COUNTED_IF_BRANCHING = 256, 32
"""The turns of a loop that counts them itself, and that the bound on loops then does not cut. One that
branches on what it reads may be waiting for another thread, and each of its turns multiplies the search."""
_MOST_TRIALS, _LONGEST_TRIAL = 3, 2_000
_NEAR_NULL = 4096
_WIDEST = 16
"""An update of a byte may take the whole word around it, beyond the end of its segment."""


@dataclass(frozen=True)
class Failed(Stopped):
    kind: FailureKind
    what: str
    """To follow the thread's name."""


@dataclass(frozen=True)
class Refused(Stopped):
    """It does what we do not model."""

    message: str


@dataclass(eq=False)
class Process:
    """What the threads of one program have in common."""

    program: Compiled
    unroll: int
    built_in: Mapping[int, str] = field(default_factory=dict)
    """The functions that the verifier carries out, by their addresses."""
    blocks: dict[int, int] = field(default_factory=dict)
    """The size of each that has been allocated."""
    has_main: bool = False


class CompiledRun(Run):
    def __init__(self, setting: Setting, process: Process, thread: Thread) -> None:
        super().__init__(setting, thread)
        self.process, self.image = process, process.program.memory
        self.stack = self.image.area(thread.index).stack
        self.freed: frozenset[int] = frozenset()
        self.unroll = process.unroll
        self.last_jump = thread.entry
        self._most_turns = 0
        self._counts: Mapping[int, int] = {}
        """`count` when each loop last went round. A turn with no shared access is not counted."""
        self._jumps = 0
        self._snapshot: tuple[int, object, LocalMemory] | None = None

    @property
    def site(self) -> Hashable:
        return self.state.stepper.pc, return_addresses(self.state.stepper.loops)

    @property
    def last_pc(self) -> int:
        pc = self.state.stepper.pc
        is_running = self.state.stepper.outcome is not None and pc not in self.process.built_in
        return pc if is_running else self.last_jump

    def own_pc(self, pc: int | None = None) -> int:
        """Where it is in the user's own code. That may be a call of a library's function."""
        callers = return_addresses(self.state.stepper.loops)
        return self.image.sources.own(self.last_pc if pc is None else pc, callers)

    def where(self, pc: int | None = None) -> str:
        return self.image.sources.describe(self.own_pc(pc))

    def advance(self) -> None:
        self._jumps, self._snapshot = 0, None
        try:
            super().advance()
        except Undecodable as error:
            self.ending = Refused(str(error))

    def stop(self, ending: Ending) -> None:
        self.ending = self._explained(ending) if isinstance(ending, Fault) else ending

    def _explained(self, fault: Fault) -> Stopped:
        cause, linux = fault.cause, self.setting.program.isa.manifest.linux
        text = self.state.stepper.thread.code[fault.pc].text
        if isinstance(cause, int):
            return Failed("crash", f"jumps to {cause:#x}, where there is no code")
        if isinstance(cause, Raised) and not (linux and constructor_name(cause.exception) == linux.exception):
            return Failed("crash", f"traps at `{text}`")
        what = (
            "makes a system call" if isinstance(cause, Raised) else getattr(cause, "reason", f"does {cause}")
        )
        return self.refusal(f"{what}, at `{text}`; a thread has no operating system")

    def refusal(self, what: str) -> Refused:
        return Refused(f"{self.image.file}: in {self.where()}: P{self.index} {what}")

    # Jumps

    def go_on(self, instruction: Instruction) -> None:
        stepper = self.state.stepper
        if instruction.may_jump:
            self.state.dependencies.retire(instruction.footprint)
            stepper.outcome, self.last_jump = None, stepper.pc
            self.jump(instruction, stepper.get(stepper.program.isa.next_pc))
        else:
            stepper.step()

    def jump(self, instruction: Instruction | None, target: int) -> None:
        stepper, assumptions = self.state.stepper, self.setting.assumptions
        source, self._jumps = stepper.pc, self._jumps + 1
        is_counted = self._counts.get(source) != self.count
        if target != stepper.thread.end and target not in stepper.thread.code:
            return self.stop(Fault(self.last_jump, target))
        if any(target in stubs for stubs in self.image.executable.stubs):
            what = "calls a function that its library picks at start-up, such as `memcpy`"
            return self.stop(self.refusal(f"{what}; build it with sailc.h"))
        if (loops := turned(stepper.loops, instruction, source, target, is_counted, sys.maxsize)) is None:
            return self.stop(Failed("crash", f"makes more than {MOST_CALLS} nested calls"))
        stepper.pc, stepper.loops = target, loops
        if loops[-3:-1] != (target, source):
            if self._jumps > 16 * assumptions.patience:
                self.ending = "tires"
        elif is_counted:
            self._counts = {**self._counts, source: self.count}
            self._most_turns = max(self._most_turns, loops[-1] * (source == self.overdue_loop))
            if loops[-1] > max(self.unroll, assumptions.turns.get(source, 0)) and not self.is_overdue:
                self.is_overdue, self.overdue_loop, self._most_turns = True, source, loops[-1]
        elif self._repeats_itself():
            self.ending = "idles"
        elif self._jumps > assumptions.patience:
            self.ending = "tires"

    def _repeats_itself(self) -> bool:
        """Brent's way to find a cycle: compare with a snapshot, which is taken ever more rarely."""
        written = self.state.stepper.written
        if self._snapshot and self._snapshot[1] == written and self.local.is_like(self._snapshot[2]):
            return not self.open
        if not self._snapshot or self._jumps > 2 * self._snapshot[0]:
            self._snapshot = self._jumps, written.copy(), self.local.copy()
        return False

    def count_turns(self, answers: Mapping[Hashable, int]) -> None:
        """A loop counts its own turns if it ends though each read gives what it gave before."""
        assumptions, loop = self.setting.assumptions, self.overdue_loop
        if self.open or assumptions.trials[loop] >= _MOST_TRIALS:
            return
        assumptions.trials[loop] += 1
        trial = self.copy()
        trial.is_overdue, trial.unroll = False, _MOST_COUNTED
        for _ in range(_LONGEST_TRIAL):
            branches = trial.state.dependencies.control != self.state.dependencies.control
            if trial.is_overdue or (branches and trial._most_turns > _MOST_COUNTED_IF_BRANCHING):
                return
            if trial.ending or (answer := answers.get(trial.stand)) is None:
                assumptions.turns[loop] = trial._most_turns
                raise Revised
            trial.answer(answer)
            trial.advance()

    # Memory

    def read(self, effect: ReadMem) -> None:
        if self.may_access(effect.address, effect.size, writes=False):
            super().read(effect)

    def write(self, effect: WriteMemValue) -> None:
        if self.may_access(effect.address, effect.size, writes=True):
            super().write(effect)

    def may_access(self, address: int, size: int, *, writes: bool) -> bool:
        if address not in self.stack and (flaw := self._flaw(address, size, writes=writes)):
            self.ending = Failed(
                "crash", f"{'writes' if writes else 'reads'} {self.image.name(address)}, {flaw}"
            )
        return self.ending is None

    def _flaw(self, address: int, size: int, *, writes: bool) -> str | None:
        part = self.image.part(address)
        if part and part.kind in ("malloc", "calloc"):
            if part.start in self.freed:
                return "after it is freed"
            return (
                None
                if address + size <= part.start + self.process.blocks.get(part.start, 0)
                else "outside any block"
            )
        if part and part.kind != "status":
            return None
        for segment in sorted(self.image.executable.segments, key=attrgetter("is_writable"), reverse=True):
            start, end = segment.address & -_WIDEST, -(-(segment.address + segment.size) & -_WIDEST)
            if start <= address <= end - size:
                return "which is read-only" if writes and not segment.is_writable else None
        if 0 < self.stack.start - address < len(self.stack):
            return "below the end of its stack"
        return "through a null pointer" if address < _NEAR_NULL else "where there is no memory"


def run_of(node: Node) -> CompiledRun:
    assert isinstance(node.run, CompiledRun)
    return node.run
