"""Make a program of an executable: each thread calls one of its functions, and ends when that returns."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from sailmem.core.bounds import Bounds
from sailmem.core.condition import Condition, Formula
from sailmem.core.facts import Calls, LitmusFacts, facts_of, litmus_facts
from sailmem.core.litmus import TRUE, Test
from sailmem.core.program import Instruction, Loops, Program, Thread
from sailmem.inputs.elf.code import Code, is_call
from sailmem.inputs.elf.image import MOST_THREADS, Image
from sailmem.inputs.machine.architecture import architecture_of
from sailrt import Effect, Error, Isa, Register
from sailrt.errors import suggestion
from sailrt.machine.guest.elf import ElfError, Executable, read_elf
from sailrt.machine.guest.loading import bundled_for, isa_for, require_fit

__all__ = ["Compiled", "load_elf"]

MOST_CALLS = 256
_CALL = -1


@dataclass(frozen=True, eq=False)
class Compiled(Program):
    """Its condition observes nothing: `replace` it by one that does.

    A thread's `loops` are triples: a backward jump's target, its source and its turns; or a call.
    """

    memory: Image
    calls: Calls = field(kw_only=True)

    @cached_property
    def code_span(self) -> range:
        """Constants lie among the code, so threads may read it."""
        return range(0)

    @cached_property
    def facts(self) -> LitmusFacts:
        facts = facts_of(self.isa)
        return replace(facts, status_carries_dependency=True) if facts.status_waits_for_write else facts

    def address_of(self, name: str) -> int:
        symbols = self.memory.executable.symbols
        if name not in symbols:
            raise ElfError(f"{self.memory.file} has no symbol `{name}`{suggestion(name, symbols)}")
        return symbols[name]

    def function(self, name: str) -> int:
        """What a pointer to it holds."""
        if not self.memory.is_code(self.entry_of(pointer := self.address_of(name))):
            raise ElfError(f"`{name}` of {self.memory.file} is not a function")
        return pointer

    def entry_of(self, pointer: int) -> int:
        return self._entry_values(pointer)[self.isa.pc.name]

    def _entry_values(self, pointer: int) -> dict[str, int]:
        elf, size = self.isa.manifest.elf, self.memory.word_size
        values = dict.fromkeys((self.isa.pc.name, *(elf.entry_registers if elf else ())), pointer)
        descriptor = elf.descriptor if elf else None
        if descriptor and self.memory.executable.flags & descriptor.mask in descriptor.flags:
            words = enumerate(descriptor.registers)
            values |= {name: self.memory.initial(pointer + index * size, size) for index, name in words}
        return values

    def register(self, name: str) -> Register[Any]:
        """One that `calls` names."""
        register = self.isa.register(name)
        assert register
        return register

    def thread(
        self, index: int, pointer: int, arguments: Sequence[int] = (), exits: frozenset[int] = frozenset()
    ) -> Thread:
        """One that calls this function, in the area of this index. It also ends at any of `exits`."""
        if index >= MOST_THREADS:
            raise Error(f"{self.memory.file} has too many threads: there is room for {MOST_THREADS - 1}")
        image, calls, area = self.memory, self.calls, self.memory.area(index)
        symbols, values = image.executable.symbols, {calls.stack_pointer: area.stack_pointer}
        values |= {name: symbols[symbol] for name, symbol in calls.symbols.items() if symbol in symbols}
        values |= self._entry_values(pointer) | dict(zip(calls.arguments, arguments, strict=False))
        if calls.link:
            values[calls.link] = area.start
        else:
            values[calls.stack_pointer] -= image.word_size
            image.write(values[calls.stack_pointer], area.start.to_bytes(image.word_size, image.byte_order))
        if calls.thread_pointer:
            values[calls.thread_pointer] = self._place_thread_locals(index)
        entry = values.pop(self.isa.pc.name)
        registers = {**architecture_of(self.isa).reset_values}
        registers |= {self.register(name): value for name, value in values.items()}
        code = Code(self.isa, image, entry, exits)
        return Thread(index, entry, area.start, code, _Lines(image, code), registers, (), exits)

    def _place_thread_locals(self, index: int) -> int:
        """Gives the thread pointer."""
        image, area, offset = self.memory, self.memory.area(index), self.calls.thread_locals
        start, segment = area.thread_locals, image.executable.thread_locals
        size, alignment = (segment.size, segment.alignment) if segment else (0, 1)
        if size + alignment > area.slot // 4:
            raise Error(f"{image.file} has more than {area.slot // 4} bytes of `__thread` variables")
        image.write(start, segment.data if segment else b"")
        if offset is not None:
            return start - (offset + -offset % alignment if offset > 0 else offset)
        pointer = start + size + -size % alignment
        image.write(pointer, pointer.to_bytes(image.word_size, image.byte_order))
        return pointer

    def jump(self, loops: Loops, source: int, target: int) -> Loops | None:
        """Calls and returns are no turns of a loop, and each time that a loop is entered it counts afresh."""
        instruction = self.threads[0].code[source]
        return turned(loops, instruction, source, target, 1, self.unroll) if instruction.may_jump else loops

    def fault(self, thread: Thread, address: int, cause: Effect | int) -> Exception:
        culprit = (
            f"P{thread.index}'s `{thread.code[address].text}`, in {self.memory.sources.describe(address)},"
        )
        what = f"jumps to {cause:#x}, where there is no code" if isinstance(cause, int) else f"does {cause}"
        return Error(f"{self.memory.file}: {culprit} {what}")


def return_addresses(loops: Loops) -> tuple[int, ...]:
    """Of the calls that are open, the outermost first."""
    return tuple([loops[at] for at in range(0, len(loops), 3) if loops[at + 1] == _CALL])


def turned(
    loops: Loops, instruction: Instruction | None, source: int, target: int, cost: int, most: int
) -> Loops | None:
    """After an instruction that may jump. A turn adds `cost` to its loop's count, which `most` bounds."""
    if instruction and is_call(instruction):
        is_deep = loops[1::3].count(_CALL) >= MOST_CALLS
        return None if is_deep else (*loops, source + instruction.size, _CALL, 0)
    frame = len(loops)
    while frame and loops[frame - 2] != _CALL:
        frame -= 3
    if frame and loops[frame - 3] == target:
        return loops[: frame - 3]
    if target > source:
        return loops
    kept = loops[:frame]
    for at in range(frame, len(loops), 3):
        first, last, count = loops[at : at + 3]
        if (first, last) == (target, source):
            cost += count
        elif not target <= first <= last <= source:
            kept += first, last, count
    return (*kept, target, source, cost) if cost <= most else None


class _Lines(Mapping[int, int]):
    def __init__(self, image: Image, code: Code) -> None:
        self._image, self._code = image, code

    def __getitem__(self, address: int) -> int:
        return line.number if (line := self._image.sources.line(address)) else 0

    def __iter__(self) -> Iterator[int]:
        return iter(self._code)

    def __len__(self) -> int:
        return len(self._code)


def load_elf(
    program: Executable | str | os.PathLike[str],
    functions: Sequence[str],
    isa: Isa | None = None,
    unroll: int = Bounds.unroll,
    name: str | None = None,
) -> Compiled:
    """With a thread for each function. Without `isa`, the file picks a bundled one. Messages use `name`."""
    executable = program if isinstance(program, Executable) else read_elf(program)
    executable = replace(executable, path=name or executable.path)
    isa = architecture_of(isa or isa_for(executable)).isa
    require_fit(executable, isa)
    file = executable.path
    if executable.needs_relocation:
        raise ElfError(f"{file} is a library or is position-independent; link it with -static")
    image = Image.of(executable, file)
    columns = ((),) * len(functions)
    test = Test(file, "", isa.name, os.path.basename(file), {}, (), columns, (), None, "exists", TRUE)
    condition = Condition(image, (), {}, "exists", Formula("and", ()), None)
    bare = Compiled(test, isa, (), image, condition, unroll, calls=_calls(executable, isa))
    threads = [bare.thread(index, bare.function(each)) for index, each in enumerate(functions)]
    return replace(bare, threads=tuple(threads))


def _calls(executable: Executable, isa: Isa) -> Calls:
    """They are the same for all specs of one machine, so a package may leave them to the bundled one."""
    calls = architecture_of(isa).facts.calls
    if calls is None and (bundled := bundled_for(executable)):
        calls = litmus_facts(bundled[1], bundled[0]).calls
    if calls is None:
        raise Error(f"the isa.toml of {isa.name} has no `[litmus.calls]`, which says how to call a function")
    names = [calls.stack_pointer, calls.result, *calls.arguments, *calls.symbols]
    for name in filter(None, (*names, calls.link, calls.thread_pointer)):
        if isa.register_names.get(name) is None:
            raise Error(f"{isa.name} has no register `{name}`; name its own under `[litmus.calls]`")
    return calls
