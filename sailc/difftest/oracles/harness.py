"""Linux programs that run many cases, under QEMU or on hardware, and the logs that they print.

A case ends in a signal: its own trap, or the illegal instruction or unmapped page that it goes on to.
The handler prints the registers that the kernel saved, puts those of the next case in their place, and
returns. So every register is free for the test, and a branch may go anywhere.

The handler is the only assembly. It follows a script, whose first word is the address of the next command.
A command is seven words, `number a b c d mask_a mask_b`, and first adds `context & mask` to `a` and `b`:

    number >= 0    that system call, with the arguments a, b, c and d
    number == -1   copy c bytes, a positive number of whole words, from b to a
    number == -2   return from the handler

Registers that the kernel does not save, the handler itself keeps after the script's second word.
"""

from __future__ import annotations

import struct
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from sailc.difftest.case import Case, Result
from sailc.difftest.oracles.executable import EXECUTE, READ, WRITE, Segment, Target, executable
from sailc.difftest.target.subject import Subject
from sailrt.spec.memory import ByteOrder

_COPY, _RETURN = -1, -2
_SIGNALS = {"SIGILL": 4, "SIGTRAP": 5, "SIGBUS": 7, "SIGFPE": 8, "SIGSEGV": 11}
_SA_SIGINFO, _SA_ONSTACK = 0x4, 0x0800_0000
_SIGSET_SIZE = 8
_STACK_SIZE = 1 << 17
_STDOUT = 1
_NUMBERS = {4: "I", 8: "Q"}
_MOST_PASSES = 16


def hardware_lacks(subject: Subject) -> dict[str, str]:
    """Linux would undo the handler's work, from a part of the frame that the facts do not describe."""
    kept = (unit.name for unit in subject.units if unit.facts.save)
    return {name: f"a program for hardware cannot set the state of {name}" for name in kept}


class _Place(NamedTuple):
    register: str
    size: int
    width: int
    """Of the register."""
    shift: int
    ones: int
    """The bits to set besides."""


class _Record:
    """Registers as they lie in memory. Most fill a word, and take no work of their own."""

    def __init__(self, places: Sequence[_Place], order: ByteOrder) -> None:
        self._names, self._order = [place.register for place in places], order
        codes = (_NUMBERS.get(place.size, f"{place.size}s") for place in places)
        self._struct = struct.Struct(("<" if order == "little" else ">") + "".join(codes))
        self._odd = [
            (index, place)
            for index, place in enumerate(places)
            if place.size not in _NUMBERS or place.width != 8 * place.size or place.shift or place.ones
        ]
        self.size = self._struct.size

    def pack(self, registers: Mapping[str, int]) -> bytes:
        values: list[Any] = list(map(registers.get, self._names))
        for index, (_, size, _, shift, ones) in self._odd:
            value = (values[index] or 0) << shift | ones
            values[index] = value if size in _NUMBERS else value.to_bytes(size, self._order)
        return self._struct.pack(*values)

    def unpack(self, data: bytes, start: int) -> dict[str, int]:
        values = list(self._struct.unpack_from(data, start))
        for index, (_, size, width, shift, _) in self._odd:
            value = values[index] if size in _NUMBERS else int.from_bytes(values[index], self._order)
            values[index] = value >> shift & (1 << width) - 1
        registers = dict(zip(self._names, values, strict=True))
        registers.pop("-", None)
        return registers


class Harness:
    def __init__(self, subject: Subject, lacks: Collection[str] = ()) -> None:
        """It leaves alone the units of the extensions in `lacks`."""
        manifest, facts = subject.isa.manifest, subject.facts.harness
        if facts is None:
            raise subject.lacks("harness")
        bits, calls = subject.layout.address_bits, manifest.linux.calls if manifest.linux else facts.calls
        if calls.write is None or calls.exit is None or manifest.elf is None or bits not in (32, 64):
            raise subject.fault(
                "a harness needs the calls `write` and `exit`, `[elf]` in the manifest, and 32 or 64 bits"
            )
        if not (0 < facts.address < facts.script < 1 << bits - 1) or (facts.address | facts.script) & 0xFFFF:
            raise subject.fault("`harness.address` and then `harness.script` must be multiples of 0x10000")
        self._subject, self._facts, self._write, self._exit = subject, facts, calls.write, calls.exit
        self._target = Target(bits, manifest.byte_order, manifest.elf.machine, facts.elf_flags)
        self._pc, self._word = subject.isa.pc.name, bits // 8
        self._units = [unit for unit in subject.units if unit.name not in lacks]
        self._frame_offset: int = subject.formulas.value(str(facts.frame_offset))
        self._frame, self._kept = self._records()
        self._code, self._labels = self._assemble(facts.code)

    def _records(self) -> tuple[_Record, _Record]:
        """The registers in the kernel's frame, and those that the handler keeps."""
        subject, facts, word = self._subject, self._facts, self._word
        many: dict[str, Sequence[str]] = {}
        for name, extension in subject.facts.extensions.items():
            if extension.unit and all(unit.name != name for unit in self._units):
                many |= dict.fromkeys([name, *extension.unit.controls], ())
        many |= {unit.name: unit.file for unit in self._units} | {"general": list(subject.general.values())}
        frame = [(name, facts.sizes.get(entry)) for entry in facts.frame for name in many.get(entry, [entry])]
        kept = [name for unit in self._units if unit.facts.save for name in unit.registers]
        absent = {name for unit in subject.units if unit not in self._units for name in unit.registers}
        wanted = {*subject.masks, self._pc} - absent
        placed = {*kept, *(name for name, _ in frame)} - {"-"}
        if odd := sorted(wanted ^ placed) or sorted({*facts.shifts, *facts.set_bits} - wanted):
            raise subject.fault(
                f"`harness` must name the PC and the state's registers, and is wrong about `{odd[0]}`"
            )

        def place(name: str, size: int | None) -> _Place:
            width = subject.isa.model.registers[name].width or 0 if name != "-" else 0
            size = size or word * max(1, -(-width // (8 * word)))
            if size % word or 8 * size < width:
                raise subject.fault(f"`harness.sizes` must give whole words that hold `{name}`")
            is_boxed = any(unit.facts.boxed and name in unit.file for unit in self._units)
            ones = 256**size - (1 << width) if is_boxed else facts.set_bits.get(name, 0)
            return _Place(name, size, width, facts.shifts.get(name, 0), ones)

        order = self._target.byte_order
        return _Record([place(*each) for each in frame], order), _Record(
            [place(name, None) for name in kept], order
        )

    def _format(self, count: int) -> str:
        return (
            f"{'<' if self._target.byte_order == 'little' else '>'}{count}{'Q' if self._word == 8 else 'I'}"
        )

    def _words(self, *values: int) -> bytes:
        return struct.pack(self._format(len(values)), *(value % 256**self._word for value in values))

    def _assemble(self, text: str) -> tuple[bytes, dict[str, int]]:
        """A line is `name:`, or an instruction. In its formulas, a label stands for the distance to it."""
        text = text.replace("{save}", "\n".join(unit.facts.save for unit in self._units))
        text = text.replace("{restore}", "\n".join(unit.facts.restore for unit in self._units))
        lines = [bare for line in text.splitlines() if (bare := line.partition(";")[0].strip())]
        labels: dict[str, int | None] = {line[:-1]: None for line in lines if line.endswith(":")}
        code = b""
        for _ in range(_MOST_PASSES):  # Where a jump's size depends on its distance, labels move again.
            before, code = code, b""
            for line in lines:
                if line.endswith(":"):
                    labels[line[:-1]] = len(code)
                    continue
                distances = {label: 0 if at is None else at - len(code) for label, at in labels.items()}
                code += self._subject.assemble(self._subject.formulas.fill(line, distances), "harness.code")
            if code == before:
                break
        else:
            raise self._subject.fault("the jumps of `harness.code` do not settle on their sizes")
        if not {"start", "handler"} <= labels.keys():
            raise self._subject.fault("`harness.code` needs the labels `start` and `handler`")
        return code + bytes([self._facts.filler]) * 16, {label: at or 0 for label, at in labels.items()}

    def program(self, cases: Sequence[Case], heading: bytes = b"") -> bytes:
        """The cases lie in different slots. The program prints the heading, and then a record of each."""
        facts, layout, frame = self._facts, self._subject.layout, self._frame.size
        kept, offset = facts.script + 16, self._frame_offset
        stack = kept + self._kept.size
        data, commands = bytearray(stack + _STACK_SIZE - facts.script), bytearray()

        def constant(value: bytes) -> int:
            data.extend(value + bytes(-len(value) % self._word))
            return facts.script + len(data) - len(value) - -len(value) % self._word

        def command(
            number: int, a: int = 0, b: int = 0, c: int = 0, d: int = 0, *, relative: str = ""
        ) -> None:
            commands.extend(self._words(number, a, b, c, d, -(relative == "a"), -(relative == "b")))

        command(self._write, _STDOUT, constant(heading), len(heading))
        command(facts.calls.sigaltstack, constant(self._words(stack, 0, _STACK_SIZE)))
        handler = facts.address + self._labels["handler"]
        action = constant(self._words(handler, _SA_SIGINFO | _SA_ONSTACK | facts.action_flags, 0, 0, 0))
        for signal in _SIGNALS.values():
            command(facts.calls.rt_sigaction, signal, action, 0, _SIGSET_SIZE)
        command(_RETURN)
        code = bytearray([facts.filler]) * len(layout.code)
        for case in cases:
            start = case.address - layout.code.start
            code[start : start + len(case.code)] = case.code
            if case.memory:
                command(_COPY, case.memory_address, constant(case.memory), len(case.memory))
            registers = case.registers | {self._pc: case.address}
            command(_COPY, offset, constant(self._frame.pack(registers)), frame, relative="a")
            if self._kept.size:
                command(_COPY, kept, constant(self._kept.pack(registers)), self._kept.size)
            command(_RETURN)
            command(self._write, _STDOUT, offset, frame, relative="b")
            if self._kept.size:
                command(self._write, _STDOUT, kept, self._kept.size)
            if case.memory:
                command(self._write, _STDOUT, case.memory_address, len(case.memory))
        command(self._exit)
        data[: self._word] = self._words(facts.script + len(data))
        segments = [
            Segment(facts.address, READ | EXECUTE, self._code),
            Segment(facts.script, READ | WRITE, bytes(data + commands)),
            Segment(layout.code.start, READ | EXECUTE, bytes(code)),
            *(Segment(area.start, READ | WRITE, b"", len(area)) for area in layout.data),
        ]
        return executable(self._target, facts.address + self._labels["start"], segments)

    def log_size(self, cases: Sequence[Case]) -> int:
        return sum(self._frame.size + self._kept.size + len(case.memory) for case in cases)

    def results(self, cases: Sequence[Case], records: bytes) -> list[Result]:
        """Of as many cases as have whole records."""
        results, start = [], 0
        for case in cases:
            middle = start + self._frame.size + self._kept.size
            if (end := middle + len(case.memory)) > len(records):
                break
            registers = self._frame.unpack(records, start) | self._kept.unpack(
                records, start + self._frame.size
            )
            pc, memory = (
                registers.pop(self._pc),
                {case.memory_address: records[middle:end]} if case.memory else {},
            )
            results.append(Result(registers, pc, memory, case.address <= pc <= case.tested_address))
            start = end
        return results
