"""Make the record of an instruction by watching the spec's own code run it."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from sailrt.effects import Register
from sailrt.errors import Error, Exit
from sailrt.isa import DecodeError
from sailrt.manifest import Manifest, constructor_name
from sailrt.manifest.system import RetirementFacts
from sailrt.processor import GuestError, Processor, run_loop
from sailrt.processor.retirement import Access, Retirement, Trap
from sailrt.spec import observers
from sailrt.spec.memory import OFFSET_MASK
from sailrt.spec.spelling import host_name
from sailrt.values import Variant, fields

__all__ = ["Recorder", "gives_records"]


def gives_records(manifest: Manifest) -> bool:
    return not manifest.entry.step or bool(manifest.retirement and manifest.entry.fetched)


class _Spy:
    """Stands in for a bus or a host, and has some functions of its own."""

    def __init__(self, real: object, own: dict[str, Callable[..., Any]]) -> None:
        vars(self).update(own, _Spy__real=real)

    def __getattr__(self, name: str) -> Any:
        return vars(self).setdefault(name, getattr(self.__real, name))


class Recorder:
    def __init__(self, processor: Processor) -> None:
        if not gives_records(processor.isa.manifest):
            raise Error(
                f"{processor.isa.name} fetches and traps by itself, and its manifest lacks `[retirement]` or "
                "`entry.fetched`, which say how; if it was compiled with `--platform`, compile it again"
            )
        self._processor, self._isa, self._state = processor, processor.isa, processor.state
        self._architecture, self._fetched = processor.architecture, processor.isa.manifest.entry.fetched
        self._bus = _Spy(processor.bus, {"read_mem": self._read_mem, "write_mem_value": self._write_mem})
        self._real_host = self._state.host
        self._host = _Spy(self._real_host, self._observers())
        self._plain = processor.state_class
        self._watched = self._watching_class()
        self._last_unhandled: Retirement | None = None
        self._start()

    def _start(self) -> None:
        self._before: dict[Register[Any], Any] = {}
        self._numbers: list[int] = []
        self._loads: list[Access] = []
        self._stores: list[Access] = []
        self._opcode: int | None = None
        self._trapped = False
        self._counts = self._isa.manifest.entry.step is None
        """Whether an access is now the instruction's own, and no part of its fetch or of a page walk."""
        self._page: int | None = None
        """The start of the virtual page that was last translated."""
        self._piece: Access | None = None
        """The last access to that page."""

    def record(self) -> tuple[Retirement, int | None]:
        """Runs one instruction. Gives its record, and the program's status if it has exited."""
        processor, state, isa, architecture = self._processor, self._state, self._isa, self._architecture
        order, pc, status, unhandled = processor.count, state.read(isa.pc), None, None
        level = architecture.level_of(architecture.privilege and state.read(architecture.privilege))
        self._start()
        fetched = None if isa.manifest.entry.step else processor.peek(pc)
        processor.raised = None
        state.bus, state.host, state.__class__ = self._bus, self._host, self._watched
        try:
            run_loop.run(processor, 1)
        except Exit as ending:
            status = ending.status
        except GuestError as error:
            if processor.count == order:
                raise
            unhandled, last = error, self._last_unhandled
            if last and last.unhandled and (last.order + 1, last.next_pc) == (order, pc):
                raise last.unhandled from None  # Or a test bench would go on for ever.
        finally:
            state.__class__ = self._plain
            state.bus, state.host = processor.bus, self._real_host
        trap = self._trap(unhandled is not None)
        opcode = None if trap and trap.interrupt else fetched.opcode if fetched else self._opcode
        size, text = (0, trap.name if trap else "") if opcode is None else self._describe(opcode)
        registers = architecture.writes(self._before, self._numbers)
        seen = opcode, fetched.size if fetched and size else size, text, level, registers
        record = Retirement(order, pc, state.read(isa.pc), *seen, self._loads, self._stores, trap, unhandled)
        self._last_unhandled = record if unhandled else None
        return record, status

    def _describe(self, opcode: int) -> tuple[int, str]:
        size, instruction = self._isa.parcel_size, None
        with suppress(DecodeError):
            size = self._isa.encoding_of(opcode).size
            instruction = self._isa.decode(opcode)
        return size, self._architecture.text_of(instruction)

    def _trap(self, is_unhandled: bool) -> Trap | None:
        processor, traps = self._processor, self._isa.manifest.traps
        if processor.raised is None and not (self._trapped or is_unhandled):
            return None
        if traps.last is None or processor.is_system_call(processor.raised):
            return Trap(constructor_name(processor.raised) or "trap")
        is_interrupt, cause, value = processor.session.call(traps.last)
        if is_interrupt:
            names = {each.cause: f"{name} interrupt" for name, each in traps.interrupts.items()}
        else:
            names = dict(enumerate(traps.exceptions))
        name = names.get(cause) or f"{'interrupt' if is_interrupt else 'exception'} {cause}"
        return Trap(name.replace("_", " "), cause, value, is_interrupt)

    # Registers

    def _watching_class(self) -> type[Any]:
        registers = {each.attribute: each for each in self._isa.model.registers.values()}
        fetched = self._isa.model.registers.get(self._fetched or "")

        def note(state: Any, attribute: str, value: Any) -> None:
            if register := registers.get(attribute):
                self._before.setdefault(register, getattr(state, attribute))
                if register is fetched:
                    self._opcode, self._counts = value, True
            object.__setattr__(state, attribute, value)

        return type("Watched", (self._plain,), {"__slots__": (), "__setattr__": note})

    # Calls

    def _observers(self) -> dict[str, Callable[..., Any]]:
        manifest = self._isa.manifest
        facts, numbered = manifest.retirement or RetirementFacts(), manifest.registers.numbered
        found: list[tuple[Callable[[str], str], str | None, Callable[..., Any]]] = [
            (str, self._fetched, self._note_fetch),
            (observers.before, facts.translate, self._translating),
            (observers.after, facts.translate, self._translated),
            (observers.after, facts.device_load, partial(self._device_access, False)),
            (observers.after, facts.device_store, partial(self._device_access, True)),
            (observers.after, facts.trap, lambda *_: setattr(self, "_trapped", True)),
            (
                observers.after,
                getattr(numbered, "write", None),
                lambda number, *_: self._numbers.append(number),
            ),
        ]
        return {host_name(extern(name)): function for extern, name, function in found if name}

    def _note_fetch(self, *args: Any) -> None:
        self._opcode, self._counts, self._page = args[-1], True, None
        getattr(self._real_host, host_name(self._fetched or ""))(*args)

    def _translating(self) -> None:
        self._counts = False

    def _translated(self, address: Any, *_: Any) -> None:
        self._counts, self._piece = self._opcode is not None, None
        self._page = _number(address) & ~OFFSET_MASK

    # Memory

    def _read_mem(self, kind: Any, address: int, size: int, /) -> int:
        value = self._processor.bus.read_mem(kind, address, size)
        self._note(self._loads, address, size, value)
        return value

    def _write_mem(self, kind: Any, address: int, size: int, value: int, /) -> bool:
        took_place = True  # One that ends the program has.
        try:
            took_place = self._processor.bus.write_mem_value(kind, address, size, value)
        finally:
            if took_place:
                self._note(self._stores, address, size, value)
        return took_place

    def _device_access(self, is_store: bool, *args: Any) -> None:
        """A result that holds anything but one number, or `true`, is a fault."""
        *given, result = args
        answer = fields(result) if isinstance(result, Variant) else (result,)
        if len(answer) == 1 and isinstance(answer[0], int) and answer[0] is not False:
            address, size, value = (given if is_store else [*given, *answer])[-3:]
            self._note(self._stores if is_store else self._loads, _number(address), size, value)

    def _note(self, accesses: list[Access], physical: int, size: int, value: int) -> None:
        """The pieces into which a spec cuts a misaligned access are joined again."""
        if not self._counts:
            return
        address = physical if self._page is None else self._page + (physical & OFFSET_MASK)
        access, last = Access(address, size, value, physical), self._piece
        if self._page is not None and last and accesses and last is accesses[-1]:
            low, high = sorted((last, access), key=lambda each: each.physical_address)
            if low.physical_address + low.size == high.physical_address:
                order = self._isa.manifest.byte_order
                whole = low.value.to_bytes(low.size, order) + high.value.to_bytes(high.size, order)
                start = accesses.pop().address + low.physical_address - last.physical_address
                access = Access(start, len(whole), int.from_bytes(whole, order), low.physical_address)
        accesses.append(access)
        self._piece = access


def _number(address: Any) -> int:
    """Out of the constructors in which a spec may wrap it."""
    return address if isinstance(address, int) else _number(fields(address)[0])
