"""One processor of any ISA, with its memory and a program."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from functools import cached_property
from typing import IO, Any, cast, get_args

from sailrt.errors import Error, Exit
from sailrt.isa import Isa
from sailrt.machine.guest import boot, loading
from sailrt.machine.guest.elf import ElfError, Executable, read_elf
from sailrt.machine.guest.htif import Htif, Mailbox
from sailrt.machine.guest.linux import Kernel
from sailrt.machine.interrupt import DeferredInterrupt
from sailrt.machine.lines import set_line
from sailrt.machine.recorder import Recorder
from sailrt.machine.snapshot import Snapshot, SnapshotError, pack, unpack
from sailrt.processor import Fetched, GuestError, Processor, run_loop, stepping
from sailrt.processor.bus import ReservingBus
from sailrt.processor.retirement import Retirement
from sailrt.processor.step import Step
from sailrt.spec.console import Console
from sailrt.spec.devices import Device
from sailrt.spec.memory import Memory
from sailrt.spec.registers import Registers
from sailrt.spec.session import FormName, Session, hook, warn_of_unused
from sailrt.specialiser.engine import Engine, TierName, fastest_tier
from sailrt.specialiser.retirer import Retirer

__all__ = ["Machine"]

_PLAIN_STINT = 256


class Machine:
    """Starts in the spec's reset state, with a memory of zeros, or as a further hart on another's."""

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
        memory: Memory | None = None,
    ) -> None:
        """`host` supplies externs, or overrides them. The output streams may be text or binary.
        A Linux process reaches files under `directory`, and no others.

        The form is how `run` runs. The default is the fastest that is installed: `native`, or `specialised`.
        """
        manifest, form = isa.manifest, form or fastest_tier(isa)
        stdout, stderr = sys.stdout if stdout is None else stdout, sys.stderr if stderr is None else stderr
        self._memory = Memory(manifest.byte_order) if memory is None else memory
        if not isinstance(self._memory, Memory) or self._memory.byte_order != manifest.byte_order:
            raise Error(f"the memory of {isa.name} must be a `Memory` that is {manifest.byte_order}-endian")
        warn_of_unused(isa.model, host, isa.host)
        bus = ReservingBus(self.memory, isa)
        tier = cast(TierName, form) if form in get_args(TierName) else None
        plain = "direct" if tier else cast(FormName, form)
        self._session = Session(isa.model, host, *isa.hosts(stdout, stderr), form=plain, bus=bus)
        if manifest.registers.hart_id and self.memory.processors > 1:
            self._session.registers[manifest.registers.hart_id] = self.memory.processors - 1
        if manifest.entry.reset:
            self._session.call(manifest.entry.reset)
        self._processor = Processor(isa, self._session, bus)
        self.isa = self._processor.isa
        """Where decoding depends on registers, this one decodes and assembles under the machine's."""
        numbered = self._processor.architecture.numbered
        self.registers = Registers(self._session.state, isa.register_names, numbered)
        self.symbols: dict[str, int] = {}
        self.exit_status: int | None = None
        """`None` until the program exits."""
        self._files = {1: Console(stdout), 2: Console(stderr)}
        self._engine = Engine(self._processor, tier) if tier else None
        self._retirer = Retirer(self._processor, tier) if tier else None
        self._stdin = stdin
        self._kernel = manifest.linux and Kernel(
            manifest.linux, self._processor, self.registers, self._files, stdin, directory
        )
        if self._kernel and system_calls:
            self._processor.system_call = self._kernel.serve

    @property
    def memory(self) -> Memory:
        return self._memory

    @memory.setter
    def memory(self, memory: Memory) -> None:
        if memory is not self._memory:
            raise Error("a machine keeps its memory; to share one, make it with `Machine(isa, memory=...)`")

    @property
    def _htif(self) -> Htif | None:
        return cast("Htif | None", self._memory.mailbox)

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
        return sum(each.specialised for each in (self._engine, self._retirer) if each)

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
        """Loads an ELF file: as a Linux process, or on bare metal at its physical addresses."""
        program = program if isinstance(program, Executable) else read_elf(program)
        loading.require_fit(program, self.isa)
        if "tohost" in self.symbols:
            raise Error("this machine already holds a bare-metal program; make a new one")
        has_mailbox = "tohost" in program.symbols
        bare_metal = has_mailbox or self._kernel is None or program.is_placed_apart
        loading.place(program, self.isa, self.memory, self.registers, is_physical=bare_metal)
        self.symbols, self.exit_status, self._processor.function_at = (
            program.symbols,
            None,
            program.function_at,
        )
        if has_mailbox:
            self._open_mailbox(Mailbox.of(program))
        elif self._kernel:
            self._kernel.start_process(program, arguments, environment or {})

    def _open_mailbox(self, box: Mailbox | None) -> None:
        if self._htif:
            self._htif.close()
        self.memory.mailbox = box and Htif(self.memory, box, self._files, self._stdin)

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
                    self._advance(end - processor.count)
            except Exit as ending:
                self.exit_status = ending.status
            except GuestError:
                self._tend_mailbox(None)
                if self.exit_status is None:
                    raise
        return self.exit_status

    def _advance(self, limit: int) -> None:
        if htif := self._htif:
            htif.poll()
        if htif and htif.box.repeats:
            run_loop.run(self._processor, 1)
            self._tend_mailbox(self.pc)
        elif self._engine:
            self._engine.advance(limit)
        else:
            run_loop.run(self._processor, min(limit, _PLAIN_STINT))

    def _tend_mailbox(self, pc: int | None) -> None:
        """After an instruction, in case half of a command lies in the mailbox."""
        if (htif := self._htif) and htif.box.repeats and self.exit_status is None:
            try:
                htif.wait(pc)
            except Exit as ending:
                self.exit_status = ending.status

    def _require_running(self) -> None:
        if self.exit_status is not None:
            raise Error(f"the program has exited, with status {self.exit_status}")

    def retire(self) -> Retirement:
        """Runs one instruction or takes one interrupt, and says what that did to the architecture's state."""
        recorder, processor, retirer, record = self._recorder, self._processor, self._retirer, None
        htif: Any = self._memory.mailbox
        if self.exit_status is not None:
            self._require_running()
        if htif and htif.box.wants_key:
            htif.poll()
        if retirer and not (processor.pending and processor.is_interrupt_pending()):
            record = retirer.retire()
        if record is None:
            record, self.exit_status = recorder.record()
        if htif and htif.box.repeats:
            self._tend_mailbox(record.next_pc)
        return record

    @cached_property
    def _recorder(self) -> Recorder:
        return Recorder(self._processor)

    def step(self) -> Step:
        """Runs the instruction at `pc`, and gives its effects."""
        self._require_running()
        if self._htif:
            self._htif.poll()
        step, self.exit_status = stepping.step(self._processor)
        self._tend_mailbox(self.pc)
        return step

    def execute(self, instruction: Any) -> Step:
        """Runs an instruction, an opcode or assembly text as if it lay at `pc`, and gives its effects."""
        if isinstance(instruction, str):
            instruction = self.isa.assemble(instruction, address=self.pc)
        if isinstance(instruction, int | bytes):  # Another opcode of it may have another size.
            opcode = instruction if isinstance(instruction, int) else self.isa.from_bytes(instruction)
            instruction = self.isa.decode(instruction)
        else:
            opcode = self.isa.encode(instruction)
        fetched = Fetched(instruction, self.isa.encoding_of(opcode).size, opcode)
        step, status = stepping.execute(self._processor, fetched)
        self.exit_status = self.exit_status if status is None else status
        return step

    # Devices and interrupts

    def map_device(
        self,
        address: int,
        size: int,
        read: Callable[[int, int], int] | None = None,
        write: Callable[[int, int, int], object] | None = None,
    ) -> None:
        """Accesses to these physical addresses call `read(offset, size)` or `write(offset, size, value)`."""
        if address < 0 or size <= 0:
            raise Error(f"no device can have {size} bytes at {address:#x}")
        self.memory.plug(Device(address, size, read, write))

    def raise_interrupt(self, interrupt: int | str) -> None:
        """By its cause or its name. It stays pending until it is cleared."""
        set_line(self.isa, self.registers, interrupt, is_raised=True)

    def clear_interrupt(self, interrupt: int | str) -> None:
        set_line(self.isa, self.registers, interrupt, is_raised=False)

    # Snapshots

    def snapshot(self) -> Snapshot:
        """All that decides how the machine goes on, but its devices, its streams and its files' contents."""
        processor, saves = self._processor, [hook(each, "__save__") for each in self._session.hosts]
        state = {
            "registers": dict(self.registers),
            "memory": self.memory.save(),
            "reservation": processor.bus.reservation.save(),
            "hosts": {at: save() for at, save in enumerate(saves) if save},
            "mailbox": self._htif and asdict(self._htif.box),
            "kernel": self._kernel and self._kernel.save(),
            "symbols": self.symbols,
            "instructions": processor.count,
            "exit_status": self.exit_status,
        }
        return pack(self.isa, state)

    def restore(self, snapshot: bytes) -> None:
        """Raises `SnapshotError`, and changes nothing, unless it is whole and of this package."""
        state, processor = unpack(self.isa, snapshot), self._processor
        restores = {at: hook(self._session.hosts[at], "__restore__") for at in state["hosts"]}
        if not all(restores.values()):
            raise SnapshotError(
                "this snapshot holds a host's state, and the machine's host has no `__restore__`"
            )
        if self._kernel:
            self._kernel.restore(state["kernel"])
        for at, restore in restores.items():
            restore(state["hosts"][at])
        for name, value in state["registers"].items():
            self.registers[name] = value
        self.memory.restore(state["memory"])
        processor.bus.reservation.restore(state["reservation"])
        self._open_mailbox(state["mailbox"] and Mailbox(**state["mailbox"]))
        processor.count, processor.last_undecodable = state["instructions"], None
        self.symbols, self.exit_status = state["symbols"], state["exit_status"]
