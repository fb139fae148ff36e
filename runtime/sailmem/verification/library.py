"""The functions that the verifier carries out: `pthread_create`, `malloc`, `assert` and their kin.

To create a thread is to write its word `started` after a full barrier, and the thread waits for that word.
Its end and `pthread_join` do the same with `ended`. `free` writes to each shared cell of its block, so an
access that the model does not order before it can come after it.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import takewhile

from sailmem.core.dependencies import NOTHING, Dependency
from sailmem.core.program import Instruction, Thread
from sailmem.inputs.elf.image import BLOCKS, SETUP
from sailmem.inputs.elf.loader import Compiled
from sailmem.models.axiomatic.shapes import Cell, Step
from sailmem.models.incremental.assumptions import Revised
from sailmem.models.incremental.runs import Part, Role, Setting
from sailmem.verification.threads import CompiledRun, Failed, Process
from sailrt import RegisterBits

_STATUS_SIZE, _LONGEST_TEXT = 16, 200
FAILING = ("__assert_fail", "abort")
_PAUSES = ("sched_yield", "sleep", "usleep", "nanosleep")
_OUTPUT = ("printf", "puts", "putchar", "perror", "fflush", "fprintf", "fputs", "fputc", "putc", "fwrite")
_UNMODELLED = re.compile(
    r"(pthread_(mutex|cond|rwlock|barrier|spin|once|detach)|sem_|realloc$|posix_memalign$|thrd_|mtx_)"
)


def built_in_functions(program: Compiled) -> dict[int, str]:
    """Those of our header or of glibc, and not a program's own of the same names."""
    symbols = program.memory.executable.symbols
    is_glibc = "__libc_start_main" in symbols
    names = {f"sailc_{name}": name for name in _FUNCTIONS} | {
        name: name for name in _FUNCTIONS if is_glibc or name in FAILING
    }
    names |= {
        name: name for _, name in program.memory.executable.functions if is_glibc and _UNMODELLED.match(name)
    }
    return {program.entry_of(symbols[symbol]): name for symbol, name in names.items() if symbol in symbols}


class _Stop(Exception):
    """With the thread's ending."""


class LibraryRun(CompiledRun):
    wants_threads = False
    """Whether it has called `pthread_create`."""

    def __init__(self, setting: Setting, process: Process, thread: Thread, *, is_child: bool = False) -> None:
        super().__init__(setting, process, thread)
        self._is_child, self._blocks = is_child, 0
        self._children: tuple[tuple[int, int, int], ...] = ()
        """Of each: its index, its word `started`, and how many other accesses this thread had made before."""
        self._joined: frozenset[int] = frozenset()
        self._result_at = 0
        if is_child:
            self._access(self._status(self.index, has_ended=False), None, "start")

    @property
    def progress(self) -> Hashable:
        return self._blocks, self.freed

    def jump(self, instruction: Instruction | None, target: int) -> None:
        super().jump(instruction, target)
        if (name := self.process.built_in.get(target)) and not self.ending:
            try:
                self._call(name)
            except _Stop as stop:
                (self.ending,) = stop.args

    def _call(self, name: str) -> None:
        if name not in _FUNCTIONS:
            raise _Stop(self.refusal(f"calls glibc's `{name}`, which needs a kernel; build it with sailc.h"))
        (function, count), program = _FUNCTIONS[name], self.process.program
        names = [program.register(each).name for each in program.calls.arguments[:count]]
        if not self.stalls(NOTHING.union(*map(self.dependency_of, names))):
            self.state.first_step = len(self.state.steps)
            result = function(self, *map(self._get, names))
            if result is not None and not self.ending:
                self._return(result)

    def _set(self, name: str, value: int) -> None:
        register, tracker = self.process.program.register(name), self.state.dependencies
        self.state.stepper.written[register] = value
        tracker.registers = tracker.registers.after(RegisterBits.whole(register), None)
        self.overwritten |= self.places.of(register.name)

    def _get(self, name: str) -> int:
        register = self.process.program.register(name)
        self.use(self.places.of(register.name))
        return int(self.state.stepper.get(register))

    def _return(self, result: int) -> None:
        calls, size = self.process.program.calls, self.image.word_size
        self._set(calls.result, result)
        self.state.first_step = len(self.state.steps)
        if calls.link:
            return self.jump(None, self._get(calls.link))
        top = self._get(calls.stack_pointer)
        self._set(calls.stack_pointer, top + size)
        self.jump(None, int.from_bytes(self.local.load(top, size)[0], self.image.byte_order))

    # Steps that no instruction makes

    def _step(self, sets: frozenset[str], cell: Cell | None, address: Dependency = NOTHING) -> Step:
        control = self.state.dependencies.control
        edges = {("pick-" * picked + "ctrl", step) for step, picked in control}
        edges |= {("pick-" * picked + "addr", step) for step, picked in address}
        return Step(
            "write" if "W" in sets else "read" if "R" in sets else "barrier",
            None,
            self.last_jump,
            cell,
            sets,
            frozenset(edges),
            len(self.state.steps),
        )

    def _barrier(self) -> None:
        meanings = self.setting.program.isa.manifest.barriers.values()
        sets = next((each.sets for each in meanings if len(each.orders) == 4), ())
        self.state.append(
            self._step(frozenset({"F", *sets, *(f"Orders.{a}{b}" for a in "rw" for b in "rw")}), None)
        )

    def _access(self, cell: Cell, value: int | None, role: Role, address: Dependency = NOTHING) -> None:
        self.setting.assumptions.share([cell])
        self.state.append(self._step(frozenset("R" if value is None else "W"), cell, address), written=value)
        self.queue(len(self.state.steps) - 1, value, role=role)

    def _store(self, address: int, value: int) -> None:
        cell = address, self.image.word_size
        if not self.may_access(*cell, writes=True):
            return
        if self.setting.assumptions.is_shared(self.index, cell, writes=True):
            self._access(cell, value, "")
        else:
            self.local.store(address, value.to_bytes(cell[1], self.image.byte_order), NOTHING)
            self.overwritten |= self.on_stack(*cell)

    # Threads

    def _status(self, thread: int, *, has_ended: bool) -> Cell:
        return self.image.area(thread).start + _STATUS_SIZE * has_ended, _STATUS_SIZE

    def _tell_apart(self, pairs: Iterable[tuple[int, int]]) -> None:
        if self.setting.reductions.symmetry:
            self.setting.assumptions.tell_apart(pairs)

    def _create(self, handle: int, _attributes: int, function: int, argument: int) -> int:
        assumptions, key = self.setting.assumptions, (self.index, len(self._children))
        first = len(self.process.program.threads)
        self.wants_threads = True
        if self.index >= SETUP:
            raise _Stop(self.refusal("creates a thread, in a function that runs alone"))
        if not self.image.is_code(self.process.program.entry_of(function)):
            raise _Stop(Failed("crash", f"creates a thread at {function:#x}, where there is no code"))
        if key not in assumptions.children:
            if first + len(assumptions.children) >= SETUP:
                raise _Stop(self.refusal(f"creates too many threads: there is room for {SETUP}"))
            assumptions.children.append(key)
            raise Revised
        child, word = first + assumptions.children.index(key), function | argument << 64
        self._store(handle, self.image.area(child).start)
        others = self.count - len(self._children)
        alike = {each for each, *rest in self._children if rest == [word, others]}
        self._tell_apart((other, child) for other in range(child) if other not in alike)
        self._children += ((child, word, others),)
        self._barrier()
        self._access(self._status(child, has_ended=False), word, "create")
        return 0

    def _join(self, handle: int, result_at: int) -> None:
        part, threads = self.image.part(handle), range(len(self.setting.program.threads))
        if (
            not part
            or part.start != handle
            or part.thread not in threads[len(self.process.program.threads) :]
        ):
            raise _Stop(Failed("crash", f"joins {self.image.show(handle)}, which is no thread"))
        if result_at:
            self._tell_apart((part.thread, each) for each in threads if each != part.thread)
        self._result_at, self._joined = result_at, self._joined | {part.thread}
        self._access(self._status(part.thread, has_ended=True), None, "join")

    def receive(self, part: Part, value: int) -> None:
        if not part.role:
            return super().receive(part, value)
        if not value:
            return self.stop("spins")
        self._barrier()
        if part.role == "join":
            if self._result_at:
                self._store(self._result_at, value >> 1)
            return self._return(0)
        stepper, (argument, function) = self.state.stepper, divmod(value, 1 << 64)
        stepper.thread = self.process.program.thread(self.index, function, [argument])
        stepper.pc = self.last_jump = stepper.thread.entry
        self.state.first_step = len(self.state.steps)

    def advance(self) -> None:
        super().advance()
        if self._joined and not (self.parts and self.parts[0].role == "join") and self.ending != "spins":
            # What it does now tells the threads that it has joined from those that it has not.
            others = set(range(len(self.setting.program.threads))) - self._joined
            self._tell_apart((joined, other) for joined in self._joined for other in others)

    def finish(self) -> None:
        if self._is_child or (self.process.has_main and not self.index):
            self._end(self._get(self.process.program.calls.result))
        else:
            super().finish()

    def _end(self, result: int) -> None:
        self.state.stepper.ending = "finished"
        if self._is_child:
            self._is_child = False
            self._barrier()
            self._access(self._status(self.index, has_ended=True), result << 1 | 1, "end")
        elif status := signed_int(result):
            self.ending = Failed("check", f"returns {status}")
        else:
            super().finish()

    def _exit_thread(self, result: int) -> None:
        self._end(result * self._is_child)

    def _exit(self, status: int) -> None:
        if status := signed_int(status):
            self.ending = Failed("check", f"exits with status {status}")
        elif self._is_child:
            self.ending = self.refusal("calls `exit(0)`, which would stop the other threads")
        else:
            super().finish()

    def _assert(self, text: int) -> None:
        condition = bytes(takewhile(bool, self.image.read(text, _LONGEST_TEXT))).decode(errors="replace")
        self.ending = Failed(
            "assertion", f"fails `assert({condition})`" if condition else "fails an assertion"
        )

    # The heap

    def _allocate(self, size: int, *, is_zeroed: bool = False) -> int:
        area, blocks = self.image.area(self.index), self.process.blocks
        if size > (most := area.slot - _STATUS_SIZE):
            raise _Stop(self.refusal(f"allocates {size:,} bytes, and a block holds {most:,}"))
        if self._blocks >= BLOCKS:
            raise _Stop(self.refusal(f"allocates more than {BLOCKS:,} blocks"))
        block, self._blocks = area.block(self._blocks, is_zeroed=is_zeroed), self._blocks + 1
        blocks[block] = max(size, blocks.get(block, 0))
        return block

    def _free(self, block: int) -> int:
        if not block:
            return 0
        if block not in self.process.blocks or block in self.freed:
            flaw = "again" if block in self.freed else "which `malloc` did not give"
            raise _Stop(Failed("crash", f"frees {self.image.name(block)}, {flaw}"))
        self.freed |= {block}
        for cell in self.shared_cells(block):
            pointer = self.process.program.register(self.process.program.calls.arguments[0])
            self._access(cell, 0, "free", self.dependency_of(pointer.name))
        return 0

    def shared_cells(self, block: int) -> Sequence[Cell]:
        """With a word beyond the block, if two threads may free it."""
        assumptions, mark = self.setting.assumptions, (block + self.image.area(0).slot - 8, 8)
        cells = assumptions.free(self.index, (block, max(self.process.blocks[block], 1)))
        return [*cells, mark] if assumptions.is_shared(self.index, mark, writes=True) else cells


def signed_int(value: int) -> int:
    return (value & 0xFFFF_FFFF ^ 1 << 31) - (1 << 31)


_FUNCTIONS: dict[str, tuple[Callable[..., int | None], int]] = {
    "pthread_create": (LibraryRun._create, 4),
    "pthread_join": (LibraryRun._join, 2),
    "pthread_self": (lambda run: run.image.area(run.index).start, 0),
    "pthread_exit": (LibraryRun._exit_thread, 1),
    "malloc": (LibraryRun._allocate, 1),
    "calloc": (lambda run, count, size: run._allocate(count * size, is_zeroed=True), 2),
    "aligned_alloc": (lambda run, _, size: run._allocate(size), 2),
    "free": (LibraryRun._free, 1),
    "exit": (LibraryRun._exit, 1),
    "abort": (lambda run: run.stop(Failed("assertion", "calls `abort`")), 0),
    "__assert_fail": (LibraryRun._assert, 1),
    **dict.fromkeys((*_PAUSES, *_OUTPUT), (lambda _: 0, 0)),
}
"""With how many arguments each takes. One that gives a result returns it at once."""
