"""One processor of any ISA, with its memory and a program."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import IO, Any, cast, get_args

from sailrt.effects import Extern
from sailrt.errors import Error, Exit
from sailrt.isa import DecodeError, Isa
from sailrt.machine.guest import boot
from sailrt.machine.guest.elf import ElfError, Executable, read_elf
from sailrt.machine.guest.htif import Htif
from sailrt.machine.guest.linux import Kernel
from sailrt.machine.interrupt import DeferredInterrupt
from sailrt.manifest import Manifest
from sailrt.processor import Fetched, GuestError, Processor, run_loop
from sailrt.processor.bus import ReservingBus
from sailrt.processor.step import Step
from sailrt.spec.console import Console
from sailrt.spec.memory import Memory
from sailrt.spec.registers import Registers
from sailrt.spec.session import FormName, Session
from sailrt.specialiser.engine import Engine, TierName, fastest_tier

__all__ = ["Machine", "is_for"]

_PLAIN_STINT = 256


class Machine:
    """Starts in the spec's reset state, with a memory of zeros. Machines share nothing."""

    def __init__(
        self,
        isa: Isa,
        *,
        form: FormName | TierName | None = None,
        host: object = None,
        stdin: IO[bytes] | None = None,
        stdout: IO[Any] | None = None,
        stderr: IO[Any] | None = None,
        system_calls: bool = True,
        directory: str | os.PathLike[str] | None = None,
    ) -> None:
        """`host` supplies externs, or overrides them. The output streams may be text or binary.
        A Linux process reaches files under `directory`, and no others.

        The form is how `run` runs. The default is the fastest that is installed: `native`, or `specialised`.
        """
        manifest, form = isa.manifest, form or fastest_tier(isa)
        stdout, stderr = sys.stdout if stdout is None else stdout, sys.stderr if stderr is None else stderr
        self.memory = Memory(manifest.byte_order)
        bus = ReservingBus(self.memory, isa)
        tier = cast(TierName, form) if form in get_args(TierName) else None
        plain = "direct" if tier else cast(FormName, form)
        self._session = Session(isa.model, host, *isa.hosts(stdout, stderr), form=plain, bus=bus)
        if manifest.entry.reset:
            self._session.call(manifest.entry.reset)
        self.isa = isa.in_state_of(self._session) if manifest.entry.step else isa
        """Where decoding depends on registers, this one decodes and assembles under the machine's."""
        self.registers = Registers(self._session.state, isa.register_names)
        self.symbols: dict[str, int] = {}
        self.exit_status: int | None = None
        """`None` until the program exits."""
        self._files = {1: Console(stdout), 2: Console(stderr)}
        self._processor = Processor(self.isa, self._session, bus)
        self._engine = Engine(self._processor, tier) if tier else None
        self._stdin = stdin
        self._htif: Htif | None = None
        self._kernel = manifest.linux and Kernel(
            manifest.linux, self._processor, self.registers, self._files, stdin, directory
        )
        if self._kernel and system_calls:
            self._processor.system_call = self._kernel.serve

    @property
    def pc(self) -> int:
        return self._session.state.read(self.isa.pc)

    @pc.setter
    def pc(self, address: int) -> None:
        self.registers[self.isa.pc.name] = address

    @property
    def instructions(self) -> int:
        """How many have run, with those that trapped and the one that exited."""
        return self._processor.count

    @property
    def specialised_instructions(self) -> int:
        """How many of `instructions` ran in derived code."""
        return self._engine.specialised if self._engine else 0

    @property
    def last_undecodable(self) -> GuestError | None:
        """The latest instruction outside the spec that went to the program's own trap handler."""
        return self._processor.last_undecodable

    @property
    def refused_calls(self) -> list[str]:
        """The latest system calls that Linux would have served, each with its name, number and reason."""
        return list(self._kernel.refusals) if self._kernel else []

    @property
    def fatal_signal(self) -> str | None:
        """The name of the signal with which a Linux process ended itself, as `abort` does."""
        return self._kernel.fatal_signal if self._kernel else None

    def call(self, function: str, *arguments: Any) -> Any:
        """Calls any function of the spec on this machine."""
        return self._session.call(function, *arguments)

    def load(
        self,
        program: str | os.PathLike[str] | Executable,
        arguments: Sequence[str] = (),
        environment: Mapping[str, str] | None = None,
    ) -> None:
        """Loads an ELF file: on bare metal if it has the symbol `tohost`, or else as a Linux process."""
        program = program if isinstance(program, Executable) else read_elf(program)
        bits = self._processor.address_mask.bit_length()
        if not is_for(program, self.isa.manifest) or program.bits != (32 if bits <= 32 else 64):
            raise ElfError(
                f"{program.path} is for {program.target}, and not for {self.isa.name} ({bits}-bit)"
            )
        if program.needs_linker:
            raise ElfError(f"{program.path} needs a dynamic linker; link it with -static")
        if "tohost" in self.symbols:
            raise Error("this machine already holds a bare-metal program; make a new one")
        bare_metal = "tohost" in program.symbols
        for segment in program.segments:
            segment.load(self.memory, segment.physical_address if bare_metal else segment.address)
        self.symbols, self.exit_status = program.symbols, None
        if bare_metal:
            self._htif = Htif(self.memory, program, self._files, self._stdin)
            self._processor.system_call = None
        elif self._kernel:
            self._kernel.start_process(program, arguments, environment or {})
        self._enter(program)

    def boot(
        self,
        firmware: str | os.PathLike[str] | Executable,
        *,
        kernel: str | os.PathLike[str] | None = None,
        kernel_address: int | None = None,
        device_tree: str | os.PathLike[str] | None = None,
        device_tree_address: int | None = None,
    ) -> None:
        """Loads bare-metal firmware, and the files that it expects in memory.

        A kernel goes where its header says, and a device tree where the spec's reset points.
        """
        firmware = firmware if isinstance(firmware, Executable) else read_elf(firmware)
        if "tohost" not in firmware.symbols:
            raise ElfError(f"{firmware.path} has no HTIF mailbox, so it could neither print nor power off")
        blobs = [boot.kernel(kernel, kernel_address, firmware)] if kernel else []
        pointer = self.isa.manifest.registers.device_tree
        if device_tree:
            if device_tree_address is None and pointer:
                device_tree_address = self.registers[pointer] or None
            if device_tree_address is None:
                raise Error(f"{self.isa.name} does not say where a device tree goes; give its address")
            blobs.append(boot.device_tree(device_tree, device_tree_address))
        boot.require_apart(firmware, blobs)
        self.load(firmware)
        for blob in blobs:
            self.memory.write(blob.address, blob.data)
        if device_tree and pointer:
            self.registers[pointer] = device_tree_address

    def _enter(self, program: Executable) -> None:
        self.pc, self._processor.function_at = program.entry, program.function_at
        elf, size = self.isa.manifest.elf, program.bits // 8
        for name in elf.entry_registers if elf else ():
            self.registers[name] = program.entry
        if elf and elf.descriptor and program.flags & elf.descriptor.mask in elf.descriptor.flags:
            for index, name in enumerate(elf.descriptor.registers):
                self.registers[name] = self.memory.load(program.entry + index * size, size)

    def run(self, limit: int | None = None) -> int | None:
        """Runs until the program exits, and gives its status; or `None` after `limit` more instructions.

        Ctrl-C raises `KeyboardInterrupt` between two instructions, and the run can then go on.
        """
        if limit is not None and limit < 0:
            raise ValueError(f"the limit must not be negative: {limit}")
        processor = self._processor
        end = sys.maxsize if limit is None else processor.count + limit
        with DeferredInterrupt() as interrupt:
            try:
                while self.exit_status is None and processor.count < end and not interrupt.is_pending:
                    if self._htif:
                        self._htif.poll()
                    if self._engine:
                        self._engine.advance(end - processor.count)
                    else:
                        run_loop.run(processor, min(end - processor.count, _PLAIN_STINT))
            except Exit as ending:
                self.exit_status = ending.status
        return self.exit_status

    def step(self) -> Step:
        """Runs the instruction at `pc`, and gives its effects."""
        if self.exit_status is not None:
            raise Error(f"the program has exited, with status {self.exit_status}")
        if self._htif:
            self._htif.poll()
        return self._record(None if self.isa.manifest.entry.step else self._processor.fetch(self.pc))

    def execute(self, instruction: Any) -> Step:
        """Runs an instruction, an opcode or assembly text as if it lay at `pc`, and gives its effects."""
        if isinstance(instruction, str):
            instruction = self.isa.assemble(instruction, address=self.pc)
        if isinstance(instruction, int | bytes):  # Another opcode of it may have another size.
            opcode = instruction if isinstance(instruction, int) else self.isa.from_bytes(instruction)
            instruction = self.isa.decode(instruction)
        else:
            opcode = self.isa.encode(instruction)
        return self._record(Fetched(instruction, self.isa.encoding_of(opcode).size, opcode))

    def _record(self, fetched: Fetched | None) -> Step:
        """With nothing fetched, the spec does the whole step."""
        processor, state, isa, step = self._processor, self._session.state, self.isa, Step(self.pc)

        def call(name: Any, *arguments: Any) -> Any:
            return step.record(isa.model.monadic[name](*arguments), state)

        try:
            if fetched is None:
                if call(isa.manifest.entry.step) is False:
                    step.unhandled = processor.unhandled_trap(step.address)
            else:
                step.opcode, step.instruction = fetched.opcode, fetched.instruction
                state.write(isa.next_pc, (step.address + fetched.size) & processor.address_mask)
                step.exception = processor.perform(fetched, call)
        except Exit as ending:
            self.exit_status = ending.status
        except GuestError as error:
            step.exception, error.step = error.exception, step
            raise
        if fetched is None:
            self._identify(step)
        if fetched is not None or self.exit_status is not None:
            self.pc = state.read(isa.next_pc)
        processor.count += 1
        return step

    def _identify(self, step: Step) -> None:
        """Finds the instruction of a step in which the spec did its own fetch."""
        name = self.isa.manifest.entry.fetched
        for effect in step:
            if isinstance(effect, Extern) and effect.name == name:
                step.opcode = effect.args[-1]
        step.opcode = step.register_writes.get(name, step.opcode) if name else None
        if step.opcode is not None:
            with suppress(DecodeError):
                step.instruction = self.isa.decode(step.opcode)


def is_for(program: Executable, manifest: Manifest) -> bool:
    machine = manifest.elf.machine if manifest.elf else program.machine
    return (program.machine, program.byte_order) == (machine, manifest.byte_order)
