"""Linux programs that run many cases, under QEMU or on hardware, and the logs that they print.

A case ends in a signal: its own trap, or the illegal instruction or unmapped page that it goes on to.
The handler prints the registers that the kernel saved, puts those of the next case in their place, and
returns. So every register is free for the test, and a branch may go anywhere.

The handler is the only assembly. It follows a script, whose first word is the address of the next command.
A command is seven words, `number a b c d mask_a mask_b`, and first adds `context & mask` to `a` and `b`:

    number >= 0    that system call, with the arguments a, b, c and d
    number == -1   copy c bytes, a positive number of whole words, from b to a
    number == -2   return from the handler
"""

from __future__ import annotations

import re
import struct
from collections.abc import Sequence

from sailc.difftest.case import Case, Result
from sailc.difftest.oracles.executable import EXECUTE, READ, WRITE, Segment, Target, executable
from sailc.difftest.target.subject import Subject

_COPY, _RETURN = -1, -2
_SIGNALS = {"SIGILL": 4, "SIGTRAP": 5, "SIGBUS": 7, "SIGFPE": 8, "SIGSEGV": 11}
_SA_SIGINFO, _SA_ONSTACK = 0x4, 0x0800_0000
_SIGSET_SIZE = 8
_STACK_SIZE = 1 << 17
_STDOUT = 1
_MOST_PASSES = 16


class Harness:
    def __init__(self, subject: Subject) -> None:
        manifest, facts = subject.isa.manifest, subject.facts.harness
        if facts is None:
            raise subject.lacks("harness")
        bits = subject.layout.address_bits
        if manifest.linux is None or manifest.elf is None or bits not in (32, 64):
            raise subject.fault("a harness needs `[linux]` and `[elf]` in the manifest, and 32 or 64 bits")
        self._subject, self._facts, self._calls = subject, facts, manifest.linux.calls
        self._target = Target(bits, manifest.byte_order, manifest.elf.machine, facts.elf_flags)
        self._pc, general = subject.isa.pc.name, list(subject.general.values())
        self._slots = [name for entry in facts.frame for name in (general if entry == "general" else [entry])]
        wanted = {*subject.masks, self._pc}
        if odd := sorted(wanted ^ {*self._slots} - {"-"}) or sorted(
            {*facts.shifts, *facts.set_bits} - wanted
        ):
            raise subject.fault(
                f"`harness` must name the PC and the state's registers, and is wrong about `{odd[0]}`"
            )
        if not (0 < facts.address < facts.script < 1 << bits - 1) or (facts.address | facts.script) & 0xFFFF:
            raise subject.fault("`harness.address` and then `harness.script` must be multiples of 0x10000")
        self._word = bits // 8
        self._frame = struct.Struct(self._format(len(self._slots)))
        self._code, self._labels = self._assemble(facts.code)

    def _format(self, count: int) -> str:
        return (
            f"{'<' if self._target.byte_order == 'little' else '>'}{count}{'Q' if self._word == 8 else 'I'}"
        )

    def _words(self, *values: int) -> bytes:
        return struct.pack(self._format(len(values)), *(value % 256**self._word for value in values))

    def _assemble(self, text: str) -> tuple[bytes, dict[str, int]]:
        """A line is `name:`, or an instruction in which `{name}` is the distance to that label."""
        labels: dict[str, int] = {}
        lines = [bare for line in text.splitlines() if (bare := line.partition(";")[0].strip())]
        code = b""
        for _ in range(_MOST_PASSES):  # Where a jump's size depends on its distance, labels move again.
            before, code, final = code, b"", bool(code)
            for line in lines:
                if line.endswith(":"):
                    labels[line[:-1]] = len(code)
                    continue
                for label in re.findall(r"\{(\w+)\}", line):
                    if final and label not in labels:
                        raise self._subject.fault(f"`harness.code` has no label `{label}`")
                    line = line.replace(f"{{{label}}}", str(labels.get(label, len(code)) - len(code)))
                code += self._subject.assemble(line, "harness.code")
            if code == before:
                break
        else:
            raise self._subject.fault("the jumps of `harness.code` do not settle on their sizes")
        if not {"start", "handler"} <= labels.keys():
            raise self._subject.fault("`harness.code` needs the labels `start` and `handler`")
        return code + bytes([self._facts.filler]) * 16, labels

    def program(self, cases: Sequence[Case], heading: bytes = b"") -> bytes:
        """The cases lie in different slots. The program prints the heading, and then a record of each."""
        facts, layout, frame = self._facts, self._subject.layout, self._frame.size
        stack = facts.script + 16
        data, commands = bytearray(stack + _STACK_SIZE - facts.script), bytearray()

        def constant(value: bytes) -> int:
            data.extend(value + bytes(-len(value) % self._word))
            return facts.script + len(data) - len(value) - -len(value) % self._word

        def command(
            number: int, a: int = 0, b: int = 0, c: int = 0, d: int = 0, *, relative: str = ""
        ) -> None:
            commands.extend(self._words(number, a, b, c, d, -(relative == "a"), -(relative == "b")))

        command(self._calls.write, _STDOUT, constant(heading), len(heading))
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
            command(_COPY, facts.frame_offset, constant(self._pack(case)), frame, relative="a")
            command(_RETURN)
            command(self._calls.write, _STDOUT, facts.frame_offset, frame, relative="b")
            if case.memory:
                command(self._calls.write, _STDOUT, case.memory_address, len(case.memory))
        command(self._calls.exit)
        data[: self._word] = self._words(facts.script + len(data))
        segments = [
            Segment(facts.address, READ | EXECUTE, self._code),
            Segment(facts.script, READ | WRITE, bytes(data + commands)),
            Segment(layout.code.start, READ | EXECUTE, bytes(code)),
            *(Segment(area.start, READ | WRITE, b"", len(area)) for area in layout.data),
        ]
        return executable(self._target, facts.address + self._labels["start"], segments)

    def _pack(self, case: Case) -> bytes:
        registers = case.registers | {self._pc: case.address, "-": 0}
        for name, shift in self._facts.shifts.items():
            registers[name] <<= shift
        for name, bits in self._facts.set_bits.items():
            registers[name] |= bits
        return self._frame.pack(*map(registers.__getitem__, self._slots))

    def log_size(self, cases: Sequence[Case]) -> int:
        return sum(self._frame.size + len(case.memory) for case in cases)

    def results(self, cases: Sequence[Case], records: bytes) -> list[Result]:
        """Of as many cases as have whole records."""
        results, start = [], 0
        for case in cases:
            middle = start + self._frame.size
            if (end := middle + len(case.memory)) > len(records):
                break
            registers = dict(zip(self._slots, self._frame.unpack_from(records, start), strict=True))
            for name, shift in self._facts.shifts.items():
                registers[name] >>= shift
            registers.pop("-", None)
            pc, memory = (
                registers.pop(self._pc),
                {case.memory_address: records[middle:end]} if case.memory else {},
            )
            results.append(Result(registers, pc, memory, case.address <= pc <= case.tested_address))
            start = end
        return results
