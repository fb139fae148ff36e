"""Compile some C tests at once, and make a program of the machine of each."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from sailmem.compilers.translation import Symbols, Unit, Variable
from sailmem.core.condition import Condition, FinalState, Formula, Slot
from sailmem.core.execution import Edges, Execution
from sailmem.core.layout import Layout, Location, Region
from sailmem.core.litmus import INT, Place
from sailmem.core.program import Program
from sailmem.inputs.c.program import CProgram
from sailmem.inputs.elf.compiler import FREESTANDING, CompilerError, run_compiler
from sailmem.inputs.elf.loader import Compiled, load_elf
from sailrt import Isa
from sailrt.machine.guest.elf import ElfError

_LIBRARIES = ((), ("-lgcc",), ("-latomic", "-lgcc"))
"""Some compilers call these for atomics, and others come without them."""
_RETRIES = 1
"""The source has no loops left, so the compiler's only try an update again. That adds no outcome, but a jump
back may also just be the way out of a rare block."""


class Compiler:
    def __init__(self, command: str, isa: Isa | None = None) -> None:
        self.command, self._isa = command, isa
        self._libraries = list(_LIBRARIES)

    def build(self, programs: Sequence[CProgram]) -> list[Built]:
        """Raises `CompilerError`. With no programs, it only finds out whether the compiler works."""
        unit = Unit()
        symbols = [unit.add(program) for program in programs]
        with tempfile.TemporaryDirectory(prefix="sailc-") as folder:
            source, output = Path(folder, "threads.c"), Path(folder, "threads.elf")
            source.write_text(unit.text(), encoding="utf-8")
            self._link(source, output)
            try:
                whole = load_elf(output, (), self._isa, _RETRIES, f"the output of `{self.command}`")
            except ElfError as error:
                reason = str(error).replace(str(output), "its output")
                raise CompilerError(f"`{self.command}` makes no program that we can run: {reason}") from None
        return [Built(program, each, whole) for program, each in zip(programs, symbols, strict=True)]

    def _link(self, source: Path, output: Path) -> None:
        errors = []
        for index, libraries in enumerate(self._libraries):
            try:
                run_compiler(
                    self.command, [source, "-o", output, *libraries], ("-ffreestanding", *FREESTANDING)
                )
            except CompilerError as error:
                errors.append(error)
                if "undefined" not in str(error):
                    break
            else:
                self._libraries = self._libraries[index:]
                return
        raise errors[0]


class Built:
    """One test, compiled."""

    def __init__(self, source: CProgram, symbols: Symbols, whole: Compiled) -> None:
        self._source, self._symbols, self._whole = source, symbols, whole
        self._locations = {
            name: Location(name, *self._cell(symbols.places[Place(None, name)]), INT)
            for name in source.test.memory
        }
        self._numbers = {
            each.address: source.memory.locations[name].address for name, each in self._locations.items()
        }

    def _cell(self, variable: Variable) -> tuple[int, int]:
        size = variable.bits // 8 if variable.bits else self._whole.memory.word_size
        return self._whole.address_of(variable.symbol), size

    @cached_property
    def program(self) -> Compiled:
        """Its final state has the slots of the source's, and then whether a thread was cut."""
        image = replace(self._whole.memory, contents={})
        for name, value in self._source.test.memory.items():
            _, address, size, _ = self._locations[name]
            number = value if isinstance(value, int) else self._locations[value.name].address
            image.write(address, (number % (1 << 8 * size)).to_bytes(size, image.byte_order))
        variables = [
            *(self._symbols.places[slot.place] for slot in self._source.condition.slots),
            self._symbols.cut,
        ]
        cells = [(Place(None, variable.symbol), *self._cell(variable)) for variable in variables]
        slots = [Slot(place, None, address, size, 8 * size, True) for place, address, size in cells]
        condition = Condition(image, slots, {}, "exists", Formula("and", ()), None)
        bare = replace(self._whole, memory=image, condition=condition)
        threads = [
            bare.thread(index, bare.function(name)) for index, name in enumerate(self._symbols.threads)
        ]
        return replace(bare, threads=tuple(threads))

    def source_state(self, state: FinalState) -> FinalState | None:
        """`None` if a thread passed the bound on loops."""
        *values, is_cut = state
        pairs = zip(self._source.condition.slots, values, strict=True)
        return (
            None if is_cut else tuple([slot.mask(self._numbers.get(value, value)) for slot, value in pairs])
        )

    def in_source_terms(self, execution: Execution) -> tuple[Program, Execution]:
        """For a picture: only fences and the accesses of the test's locations, and those by their names."""
        machine, events = self.program, execution.events
        kept = [
            at for at, event in enumerate(events) if event.address is None or event.address in self._numbers
        ]
        places = {old: new for new, old in enumerate(kept)}

        def among(edges: Edges) -> Edges:
            return frozenset((places[a], places[b]) for a, b in edges if a in places and b in places)

        others = {name: among(edges) for name, edges in execution.others.items()}
        shown = Execution(tuple(events[at] for at in kept), among(execution.rf), among(execution.co), others)
        data = Region(min(self._numbers, default=0), 0)
        names = Layout(machine.memory.byte_order, self._locations, {}, data, data)
        return Program(self._source.test, machine.isa, machine.threads, names, machine.condition, 0), shown

    def listing(self, thread: int) -> Iterator[str]:
        """Its instructions by their distance from its start, then those of the functions that it calls."""
        own, executable = self.program.threads[thread], self._whole.memory.executable
        function = executable.function_at(start := own.entry)
        for address in sorted(own.code, key=lambda address: (address < own.entry, address)):
            if (callee := executable.function_at(address)) != function:
                function, start = callee, address
                yield f"{callee}:"
            yield f"{address - start:4x}  {own.code[address].text}"
