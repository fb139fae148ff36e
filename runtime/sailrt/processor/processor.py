"""What every way of running instructions shares: fetch, exceptions and the count."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from sailrt.errors import Error, Thrown
from sailrt.isa import DecodeError, Isa
from sailrt.manifest import constructor_name
from sailrt.processor.architecture import Architecture
from sailrt.processor.bus import ReservingBus
from sailrt.processor.step import Step
from sailrt.spec.session import Session

__all__ = ["Fetched", "GuestError", "Processor"]

_MOST_FETCHED = 1 << 17

Caller = Callable[..., Any]
"""Calls a Sail function by its name, as `Session.call` does."""


class GuestError(Error):
    """The instruction at `address` is outside the spec, or raised an exception that nothing handles."""

    def __init__(self, message: str, address: int, opcode: int | None = None, exception: Any = None) -> None:
        super().__init__(message, address, opcode, exception)
        self.address, self.opcode, self.exception = address, opcode, exception
        self.step: Step | None = None
        """Its effects until then, if `Machine.step` or `Machine.execute` ran it."""

    def __str__(self) -> str:
        return str(self.args[0])


class Fetched(NamedTuple):
    instruction: Any
    """`None` if the opcode does not decode."""
    size: int
    opcode: int

    @property
    def hex(self) -> str:
        return f"{self.opcode:#0{2 + 2 * self.size}x}"


class Processor:
    def __init__(self, isa: Isa, session: Session, bus: ReservingBus) -> None:
        self.isa = isa.in_state_of(session) if isa.manifest.entry.step else isa
        """Where decoding depends on registers, this one decodes and assembles under the processor's."""
        self.session, self.bus, self.architecture = session, bus, Architecture(isa, session)
        self.state, self.memory, self.state_class = session.state, bus.memory, type(session.state)
        self.address_mask = (1 << (isa.pc.width or 64)) - 1
        self.count = 0
        """Instructions so far, with those that trapped or ended the program."""
        self.system_call: Callable[[], None] | None = None
        self.function_at: Callable[[int], str | None] = lambda _: None
        self.last_undecodable: GuestError | None = None
        """The latest opcode outside the spec that went to the guest's own trap handler."""
        self.raised: Any = None
        """The latest exception that went to the kernel or to the spec's `trap`, or the word `interrupt`."""
        lines = isa.manifest.traps.interrupts.values() if isa.manifest.traps.take_interrupt else ()
        self.pending = next((isa.register(each.register) for each in lines), None)
        """While this register is not zero, the spec is offered an interrupt before each fetch."""
        self.fetched: dict[int, Fetched] = {}
        """By address. A write to an instruction drops it."""
        self.longest = isa.manifest.instruction_sizes[-1]
        """The size in bytes of the longest instruction."""
        self._parcel_size = isa.parcel_size
        self._size_bits = reduce(or_, (encoding.mask for encoding in isa.manifest.encodings), 0)
        self._lengths_vary = isa.manifest.variable_length is not None
        self._sizes: dict[int, int] = {}

    def fetch(self, address: int) -> Fetched:
        fetched = self.fetched.get(address)
        if fetched is None:
            if len(self.fetched) >= _MOST_FETCHED:
                self.fetched.clear()
            if device := self.memory.device_at(address, 1):
                raise GuestError(f"{address:#x} lies in {device}, and no code can run from there", address)
            fetched = self.fetched[address] = self.peek(address)
            self.memory.watch(address, fetched.size, self._forget, is_cache=True)
        return fetched

    def opcode_at(self, address: int) -> tuple[int, int]:
        """The size of the instruction there, and its bits."""
        if self._lengths_vary:
            code = self.isa.first_in(self.memory.read(address, self.longest))
            return len(code), self.isa.from_bytes(code)
        parcel = self.memory.load(address, self._parcel_size)
        if (size := self._sizes.get(parcel & self._size_bits)) is None:
            size = self._sizes[parcel & self._size_bits] = self.isa.encoding_at(parcel).size
        return size, parcel if size == self._parcel_size else self.memory.load(address, size)

    def peek(self, address: int) -> Fetched:
        """Decodes what lies at the address, and remembers nothing."""
        size, opcode = self.opcode_at(address)
        try:
            return Fetched(self.isa.decode(opcode), size, opcode)
        except DecodeError:
            return Fetched(None, size, opcode)

    def _forget(self, address: int, size: int) -> None:
        overlapping = range(address - self.longest + 1, address + size)
        if len(overlapping) > len(self.fetched):
            self.fetched.clear()
        else:
            for start in overlapping:
                self.fetched.pop(start, None)

    def perform(self, fetched: Fetched, call: Caller) -> Any:
        """Runs an instruction once `next_pc` is set, and gives the exception that it raised, if any."""
        entry = self.isa.manifest.entry
        if fetched.instruction is None:
            return self._refuse(fetched, call)
        try:
            result = call(entry.execute, fetched.instruction)
            if entry.retired is None or constructor_name(result) == entry.retired:
                return None
        except Thrown as thrown:
            if entry.retired:  # Such a spec gives its traps as results, and throws only at its own faults.
                raise
            result = thrown.value
        self.take(result, fetched, call)
        return result

    def take(self, exception: Any, fetched: Fetched, call: Caller) -> None:
        """Serves a system call, or has the spec trap. Either way, `next_pc` then says where to go on."""
        self.raised = exception
        self.bus.reservation.release()
        if self.system_call and self.is_system_call(exception):
            self.system_call()
        elif not self._trap(exception, call):
            address = self.state.read(self.isa.pc)
            message = f"{self.describe(fetched, address)} raised {exception!r}, which nothing handles"
            raise self._error(message, address, fetched.opcode, exception) from None

    def is_system_call(self, exception: Any) -> bool:
        """A program that has HTIF takes its own, on every hart."""
        linux = self.isa.manifest.linux if self.memory.mailbox is None else None
        return bool(self.system_call and linux and constructor_name(exception) == linux.exception)

    def is_interrupt_pending(self) -> bool:
        return bool(self.pending and self.state.read(self.pending))

    def take_interrupt(self, call: Caller) -> bool:
        """If it does, `next_pc` says where to go on."""
        if not (self.is_interrupt_pending() and call(self.isa.manifest.traps.take_interrupt)):
            return False
        self.raised = "interrupt"
        self.bus.reservation.release()
        return True

    def unhandled_trap(self, address: int) -> GuestError:
        """For a spec whose own step says that the instruction at this address found no handler."""
        fetched = self.peek(address)
        message = f"{self.describe(fetched, address)} trapped, and no handler can take the trap"
        return self._error(message, address, fetched.opcode)

    def _error(self, message: str, address: int, opcode: int, exception: Any = None) -> GuestError:
        place = f"; it is in `{name}`" if (name := self.function_at(address)) else ""
        return GuestError(message + place, address, opcode, exception)

    def describe(self, fetched: Fetched, address: int) -> str:
        text = ""
        with suppress(DecodeError):
            text = f" (`{self.isa.disassemble(fetched.opcode)}`)"
        if not self._lengths_vary:
            return f"the instruction {fetched.hex}{text} at {address:#x}"
        code = self.isa.spell(fetched.opcode.to_bytes(fetched.size, "little"))
        return f"the instruction {code}{text} at {address:#x}" if text else f"the code {code} at {address:#x}"

    def _trap(self, exception: Any, call: Caller) -> bool:
        trap = self.isa.manifest.entry.trap
        return trap is not None and call(trap, exception)

    def _refuse(self, fetched: Fetched, call: Caller) -> Any:
        address, undecodable = self.state.read(self.isa.pc), self.isa.manifest.entry.undecodable
        message = f"{self.describe(fetched, address)} is outside the spec of {self.isa.name}"
        error = self._error(message, address, fetched.opcode)
        exception = undecodable and call(undecodable, fetched.opcode)
        if exception is None or not self._trap(exception, call):
            raise error
        self.raised, self.last_undecodable = exception, error
        self.bus.reservation.release()
        return exception
