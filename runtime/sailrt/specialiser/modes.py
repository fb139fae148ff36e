"""A mode is a value for each bit that derived code takes for granted, with the code that fits those values.

Nothing says which bits they are. Each template and trace tells what it assumed, and from then on a change to
any of that is a change of mode.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from operator import attrgetter
from typing import Any

from sailrt.effects import Register
from sailrt.spec.memory import PAGE_SIZE
from sailrt.specialiser.dependencies import Dependencies, Mirror
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.derive.shortcut import FAULTS, NotKnown, Reader
from sailrt.specialiser.pages import Pages
from sailrt.specialiser.templates.assumptions import Assumptions
from sailrt.specialiser.templates.clock import Clock
from sailrt.specialiser.templates.site import Route, Site
from sailrt.specialiser.templates.template import Binding, Template

MOST_MODES = 64
MOST_BINDINGS = 1 << 16
_MOST_VALUES = 8
"""A register that has made more modes holds data."""


class Mode:
    def __init__(self, modes: Modes, mirror: Mirror | None) -> None:
        self._modes, self._knowledge = modes, modes.knowledge
        self.values = modes.snapshot()
        self.reader = Reader(modes.knowledge, modes.assume)
        self.mirror = mirror
        self.pages = Pages(modes.knowledge, modes.dependencies, mirror, modes.rely)
        self.clock: Clock | None = None
        """That of all its templates."""
        self.stalls = 0
        """How often in a row the clock has allowed no step."""
        self.bindings: dict[int, Binding] = {}
        self.on_close: list[Callable[[], None]] = []
        self._templates: dict[type, list[Template]] = defaultdict(list)
        self._tried: dict[type, int] = defaultdict(int)

    def close(self) -> None:
        self.mirror = None
        self.pages.close()
        for listener in self.on_close:
            listener()

    def decode(self, size: int, opcode: int) -> Any:
        """`None` if it cannot be told."""
        try:
            return self._knowledge.decoders[size](self.reader, opcode)
        except FAULTS:
            return None

    def bind(self, address: int, size: int, opcode: int) -> Binding | None:
        """With a template that has been derived already."""
        if (binding := self.bindings.get(opcode)) and binding.template.size == size:
            return binding
        if (instruction := self.decode(size, opcode)) is None:
            return None
        for template in self._fitting(type(instruction)):
            try:
                found = template.size == size and template.match(self.reader, instruction, opcode)
            except FAULTS:
                continue
            if found and template.is_placed(address, *found[:-1]):
                if len(self.bindings) > MOST_BINDINGS:
                    self.bindings.clear()
                binding = self.bindings[opcode] = Binding(template, found[:-1], opcode, instruction)
                return binding
        return None

    def _fitting(self, constructor: type) -> list[Template]:
        every = self._modes.templates[constructor]
        for template in every[self._tried[constructor] :]:
            if template.assumptions.hold() and self._has_clock(template.clock):
                self._modes.rely(template.assumptions)
                self._templates[constructor].append(template)
        self._tried[constructor] = len(every)
        return self._templates[constructor]

    def _has_clock(self, clock: Clock) -> bool:
        if self.clock is None and clock.horizon():
            self.clock = clock
            for register, bits in clock.bits.items():
                self._knowledge.slots.watch(register, bits)
        return self.clock is not None and clock.signature == self.clock.signature

    def site_of(self, route: Route, address: int) -> Site | None:
        outcome = self.pages.fetch_site(address) if route.is_fetch else self.pages.outcome(route, address)
        return outcome and outcome.site

    def peek(self, site: Site, address: int) -> int:
        if site.route:
            if not (outcome := self.pages.outcome(site.route, address)):
                raise NotKnown
            address = outcome.page * PAGE_SIZE + address % PAGE_SIZE
        return (
            address if site.kind == "translate" else self._knowledge.processor.memory.load(address, site.size)
        )


class Modes:
    def __init__(self, knowledge: Knowledge, new_mirror: Callable[[], Mirror | None]) -> None:
        self.knowledge, self._new_mirror, self._slots = knowledge, new_mirror, knowledge.slots
        self.dependencies = Dependencies(knowledge)
        self.templates: dict[type, list[Template]] = defaultdict(list)
        """By the class of the instruction."""
        self._system = [
            each
            for each in self._slots.every
            if knowledge.role(each) == "system" and each not in self._slots.parts
        ]
        self._bits: dict[Register[Any], int] = {}
        self._objects: list[Register[Any]] = []
        self._modes: dict[tuple[Any, ...], Mode] = {}
        """From the oldest."""
        self._present: Mode | None = None
        self._last: tuple[Any, ...]
        self._rekey()

    def close(self) -> None:
        self.dependencies.close()
        for mode in self._modes.values():
            mode.close()

    def snapshot(self) -> dict[Register[Any], Any]:
        return {register: self._slots.value(register) for register in self._system}

    def refresh(self) -> None:
        """After the spec's own code has run, or the user."""
        self.dependencies.refresh()
        if (now := self._read_objects(self.knowledge.processor.state)) != self._last:
            self._last, self._kind = now, self._number_of(now[:-2])

    def present(self) -> Mode:
        key = self._key(self._kind)
        if (mode := self._modes.get(key)) is None:
            if restless := self._restless():
                self._make_data(restless)
                return self.present()
            if len(self._modes) >= MOST_MODES:
                self._modes.pop(next(iter(self._modes))).close()
            mode = self._modes[key] = Mode(self, self._new_mirror())
        self._present = mode
        return mode

    def discard(self, mode: Mode) -> None:
        self._modes = {key: each for key, each in self._modes.items() if each is not mode}
        self._present = None
        mode.close()

    def _restless(self) -> Register[Any] | None:
        isa, modes = self.knowledge.processor.isa, self._modes.values()
        pinned = {isa.register(name) for name in isa.manifest.registers.assumed}
        for register in [*self._bits, *self._objects] if len(modes) > _MOST_VALUES else ():
            bits = self._bits.get(register)
            values = {mode.values[register] & bits if bits else mode.values[register] for mode in modes}
            if len(values) > _MOST_VALUES and register not in pinned:
                return register
        return None

    def _make_data(self, register: Register[Any]) -> None:
        """What took nothing of it for granted stays."""
        knowledge = self.knowledge
        knowledge.learnt[register.name] = knowledge.roles[register] = "data"
        for templates in self.templates.values():
            templates[:] = [
                t for t in templates if not (t.assumptions.mention(register) or register in t.clock.bits)
            ]
        for route in filter(None, knowledge.routes.values()):
            route.traces[:] = [each for each in route.traces if not each.assumptions.mention(register)]
        for mode in list(self._modes.values()):
            self.discard(mode)
        self._bits.pop(register, None)
        self._objects = [each for each in self._objects if each is not register]
        self._rekey()

    # What is taken for granted

    def assume(self, register: Register[Any]) -> Any:
        """All of a register, which compiled code is about to read."""
        parts = self._slots.parts.get(register, [register])
        if any(self.knowledge.role(each) != "system" for each in parts):
            raise NotKnown
        numbers = {each: -1 for each in parts if each in self._slots.numbers}
        self._widen(numbers, [each for each in parts if each not in numbers])
        return self._slots.value(register)

    def rely(self, assumptions: Assumptions) -> None:
        self._widen(assumptions.bits, list(assumptions.objects))

    def _widen(self, bits: dict[Register[Any], int], objects: list[Register[Any]]) -> None:
        wider = {r: each | self._bits.get(r, 0) for r, each in bits.items() if each & ~self._bits.get(r, 0)}
        others = [each for each in objects if each not in self._objects]
        if wider or others:
            self._bits |= wider
            self._objects += others
            self.knowledge.relied_on.update(wider)
            for register, each in wider.items():
                self._slots.watch(register, each)
            if self._present:  # The other modes do not depend on the new bits, so any value suits them.
                self._present.values = self.snapshot()
            self._rekey()

    def _rekey(self) -> None:
        source = self._slots.source()
        numbers = (
            f"{self._slots.place(r, source.expressions)} & {bits:#x}, " for r, bits in self._bits.items()
        )
        source.line(f"def key(kind): return {''.join(numbers)}kind,")
        self._key: Callable[[int], tuple[Any, ...]] = source.define("key", "mode")
        self._kinds: dict[tuple[Any, ...], int] = {}
        # Two more, since `attrgetter` gives a tuple only for several.
        self._read_objects = attrgetter(*(each.attribute for each in self._objects), "bus", "host")
        self._last = self._read_objects(self.knowledge.processor.state)
        self._kind = self._number_of(self._last[:-2])
        self._modes = {self._key_of(mode.values): mode for mode in self._modes.values()}

    def _key_of(self, values: dict[Register[Any], Any]) -> tuple[Any, ...]:
        kind = self._number_of(tuple(values[each] for each in self._objects))
        return *(values[register] & bits for register, bits in self._bits.items()), kind

    def _number_of(self, objects: tuple[Any, ...]) -> int:
        """They are slow to hash, and seldom change."""
        return self._kinds.setdefault(objects, len(self._kinds))
