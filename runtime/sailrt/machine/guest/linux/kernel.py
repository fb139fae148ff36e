"""One process, and the way from a call's number to its code.

The call `name` is the method `sys_name` of one of the classes of calls. Its parameters take the registers in
order, unsigned. It gives its result, or `None` for 0, or raises an `OSError`.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from inspect import signature
from typing import IO, Any

from sailrt.errors import Error
from sailrt.machine.guest.elf import Executable
from sailrt.machine.guest.linux.address_space import STACK_SIZE, AddressSpace, Area, MemoryCalls, whole_pages
from sailrt.machine.guest.linux.failures import Refusal, number_of
from sailrt.machine.guest.linux.files import MOST_DESCRIPTORS, Files
from sailrt.machine.guest.linux.folder import Folder
from sailrt.machine.guest.linux.numbering import call_names
from sailrt.machine.guest.linux.path_calls import PathCalls
from sailrt.machine.guest.linux.process import Process, ProcessCalls
from sailrt.machine.guest.linux.signals import SignalCalls, Signals
from sailrt.machine.guest.linux.stack import build_stack
from sailrt.machine.guest.linux.streams import Input
from sailrt.machine.guest.linux.user_memory import UserMemory
from sailrt.manifest import Linux
from sailrt.processor import Processor
from sailrt.spec.console import Console
from sailrt.spec.registers import Registers

_VERSION = 1
_MOST_REFUSALS = 8
_OPTIONAL = ("rseq", "riscv_hwprobe")
"""C libraries try these, and do without. To name them would blame them for the failures of others."""
_RLIMIT_STACK, _RLIMIT_NOFILE = 3, 7


class Kernel:
    def __init__(
        self,
        abi: Linux,
        processor: Processor,
        registers: Registers,
        outputs: Mapping[int, Console],
        stdin: IO[bytes] | None = None,
        directory: str | os.PathLike[str] | None = None,
    ) -> None:
        self._abi, self._processor, self._registers, self._outputs = abi, processor, registers, outputs
        self._user = UserMemory(processor.memory, -(-processor.address_mask.bit_length() // 8))
        self._stdin, self._folder = Input(stdin), None if directory is None else Folder(directory)
        self._names: dict[int, str] = {}
        self._become(AddressSpace(), Files(self._stdin, outputs, self._folder), Process(), Signals(), [])

    def _become(
        self, space: AddressSpace, files: Files, process: Process, signals: Signals, refusals: list[str]
    ) -> None:
        self._space, self._files, self._process, self._signals = space, files, process, signals
        self.refusals = refusals
        """The latest calls that Linux would have carried out, each with its name, its number and why."""
        self._handlers: dict[int, tuple[Callable[..., int | None], Sequence[str]]] = {}

    @property
    def fatal_signal(self) -> str | None:
        return self._signals.fatal

    def start_process(
        self, program: Executable, arguments: Sequence[str], environment: Mapping[str, str]
    ) -> None:
        start = min(segment.address for segment in program.segments)
        heap = whole_pages(max(segment.address + segment.size for segment in program.segments))
        files = Files(self._stdin, self._outputs, self._folder)
        self._become(AddressSpace(start, heap, heap), files, Process(), Signals(), [])
        seed = self._process.random_bytes(16)
        stack = build_stack(self._abi, self._user, program, arguments, environment, seed)
        self._registers[self._abi.stack_pointer] = stack

    def serve(self) -> None:
        """Carries out the call that the registers describe."""
        abi, registers = self._abi, self._registers
        number = registers[abi.number]
        try:
            handler, arguments = self._handlers.get(number) or self._find_handler(number)
            result = handler(*(registers[name] for name in arguments)) or 0
        except BrokenPipeError:  # Whoever reads the output has gone, which ends the run as SIGPIPE would.
            raise
        except OSError as fault:
            if isinstance(fault, Refusal):
                self._note(number, fault)
            result = -number_of(fault)
        if flag := abi.error_flag:
            registers[flag.register] = registers[flag.register] & ~(1 << flag.bit) | (result < 0) << flag.bit
            result = abs(result)
        registers[abi.result] = result

    def _find_handler(self, number: int) -> tuple[Callable[..., int | None], Sequence[str]]:
        abi, user, processor = self._abi, self._user, self._processor
        self._names = self._names or call_names(abi)
        limits = {_RLIMIT_STACK: STACK_SIZE, _RLIMIT_NOFILE: MOST_DESCRIPTORS}
        for calls in (
            PathCalls(abi, user, self._files),
            MemoryCalls(abi, user, self._files, self._space),
            ProcessCalls(user, self._process, lambda: processor.count, processor.isa.name, limits),
            SignalCalls(abi, user, self._signals),
        ):
            if handler := getattr(calls, f"sys_{self._names.get(number)}", None):
                count = sum(each.kind != each.KEYWORD_ONLY for each in signature(handler).parameters.values())
                if count > len(abi.arguments):
                    raise Refusal(f"it takes {count} arguments, and `linux.arguments` names fewer registers")
                return self._handlers.setdefault(number, (handler, abi.arguments[:count]))
        raise Refusal("sailc does not serve it")

    def _note(self, number: int, refusal: Refusal) -> None:
        if (name := self._names.get(number)) not in _OPTIONAL:
            call = f"`{name}` ({number})" if name else number
            note = f"the system call {call} failed: {refusal.strerror}"
            self.refusals = [*(each for each in self.refusals if each != note), note][-_MOST_REFUSALS:]

    def save(self) -> dict[str, Any]:
        """Plain data. It has each open file's path, flags and offset, and not what the file holds."""
        return {
            "version": _VERSION,
            "space": vars(self._space) | {"areas": [tuple(area) for area in self._space.areas]},
            "files": self._files.save(),
            "process": asdict(self._process),
            "signals": asdict(self._signals),
            "refusals": list(self.refusals),
            "stdin": self._stdin.position,
        }

    def restore(self, saved: Mapping[str, Any]) -> None:
        """Raises an `Error`, and changes nothing, if it cannot."""
        try:
            if saved["version"] != _VERSION:
                raise Error(f"this sailc restores processes of version {_VERSION}, not {saved['version']!r}")
            space = AddressSpace(
                **saved["space"] | {"areas": [Area(*each) for each in saved["space"]["areas"]]}
            )
            signals = Signals(**saved["signals"] | {"actions": dict(saved["signals"]["actions"])})
            process, refusals, position = Process(**saved["process"]), list(saved["refusals"]), saved["stdin"]
            files = self._files.restored(saved["files"])
        except (LookupError, TypeError, ValueError, AttributeError) as fault:
            raise Error(f"the snapshot's Linux process is damaged: {fault!r}") from None
        self._stdin.position = position
        self._become(space, files, process, signals, refusals)
