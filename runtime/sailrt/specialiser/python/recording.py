"""Handlers that also say what their instruction did. After its writes, that of a load ends:

notes.last = {names[p0]: r[p0], }, [Access(v0, 8, v1, v2), ], []
return e0
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.effects import Register
from sailrt.partial.logic import Term, Value
from sailrt.processor.retirement import Access
from sailrt.specialiser.dependencies import Dependencies
from sailrt.specialiser.derive.knowledge import Knowledge
from sailrt.specialiser.modes import Mode
from sailrt.specialiser.python.accesses import Accesses
from sailrt.specialiser.python.handlers import Handler, Handlers, Printer
from sailrt.specialiser.templates.site import Site
from sailrt.specialiser.templates.slots import Indexed, Part
from sailrt.specialiser.templates.template import Binding, Store, Template
from sailrt.specialiser.terms.source import Source


class RecordingHandlers(Handlers):
    def __init__(self, knowledge: Knowledge, dependencies: Dependencies) -> None:
        super().__init__(knowledge, dependencies)
        self.binding: Binding
        self.handler: Handler
        """The last that was bound, with its binding."""
        self.last: tuple[dict[str, Any], list[Access], list[Access]]
        """The registers, loads and stores of the last one that ran."""
        self.changed: dict[Register[Any], Any] = {}
        """The old values of the registers that it changed, and that only the spec's code can name."""
        self.architecture = architecture = knowledge.processor.architecture
        listed, slots = architecture.always_listed, knowledge.slots
        self.names = {
            part: name + part.name.removeprefix(whole.name)
            for whole, name in listed.items()
            for part in slots.parts.get(whole, ())
        } | listed
        self.slot_names = [self.names.get(each) for each in slots.registers]

    def bind(self, mode: Mode, binding: Binding, address: int) -> Handler | None:
        if handler := super().bind(mode, binding, address):
            self.binding, self.handler = binding, handler
        return handler

    def _printer(self, template: Template, source: Source, accesses: Accesses) -> Printer:
        source.names |= {"notes": self, "names": self.slot_names, "Access": Access}
        return _Printer(self, self._knowledge, template, source, accesses)

    def _takes(self, template: Template) -> bool:
        """Whether a record made from the template is the one that watching the spec would give."""
        knowledge, listed = self._knowledge, self.architecture.always_listed
        unseen = (each for each, role in knowledge.roles.items() if role in ("clock", "cache"))
        kinds = [{each in self.names for each in _members(register)} for register, _, _ in template.writes]
        return (
            template.is_literal
            and sum(load.args[1].kind == "translate" for load in template.loads) <= 1
            and not any(each in listed for unsure in template.unsure for each in _members(unsure))
            and not any(each in listed or self.architecture.listed_as(each) for each in unseen)
            and all(len(kind) == 1 for kind in kinds)
        )


def _members(register: Register[Any]) -> frozenset[Register[Any]]:
    return register.members if isinstance(register, Indexed) else frozenset([register])


class _Printer(Printer):
    def __init__(
        self,
        notes: RecordingHandlers,
        knowledge: Knowledge,
        template: Template,
        source: Source,
        accesses: Accesses,
    ) -> None:
        super().__init__(knowledge, template, source, accesses)
        self._notes = notes
        self._loads: list[str] = []
        self._stores: list[str] = []
        self._translated: str | None = None
        """The virtual address, where the instruction translates it first and then makes its accesses."""

    def load(self, load: Term, is_final: bool, refuse: Callable[[], None]) -> None:
        super().load(load, is_final, refuse)
        address, site = load.args
        if site.kind == "translate":
            self._translated = self._source.text(address)
        else:
            self._loads.append(self._access(address, site, load))

    def store(self, store: Store, is_final: bool, refuse: Callable[[], None]) -> None:
        super().store(store, is_final, refuse)
        self._stores.append(self._access(store.address, store.site, store.value))

    def _access(self, address: Value, site: Site, value: Value) -> str:
        """At once: a later access may drop this one's page from its table."""
        source, name = self._source, self._source.expressions.variable()
        virtual = physical = source.text(address)
        if site.route:
            physical = f"physical(table{site.number}, {virtual})"
        if self._translated:
            virtual = f"{self._translated} >> 12 << 12 | {virtual} & 0xfff"
        source.line(f"{name} = Access({virtual}, {site.size}, {source.text(value)}, {physical})")
        return name

    def writes(self) -> None:
        source, notes, expressions = self._source, self._notes, self._source.expressions
        always, tests = [], []
        for register in dict.fromkeys(register for register, _, _ in self._template.writes):
            place, some = self._slots.place(register, expressions), next(iter(_members(register)))
            slot = source.text(register.slot) if isinstance(register, Indexed) else None
            name = f"names[{slot}]" if slot else repr(notes.names.get(register))
            if some in notes.names and not isinstance(some, Part):
                always.append(f"{name}: {place}, ")
            elif some in notes.names or any(map(notes.architecture.listed_as, _members(register))):
                source.line(f"{(old := expressions.variable())} = {place}")
                which = (
                    f"{source.text(tuple(self._slots.registers))}[{slot}]" if slot else source.text(register)
                )
                note = (
                    f"listed[{name}] = {place}" if some in notes.names else f"notes.changed[{which}] = {old}"
                )
                tests.append(f"if {place} != {old}: {note}")
        super().writes()
        source.line(f"listed = {{{''.join(always)}}}")
        for test in tests:
            source.line(test)
        source.line(f"notes.last = listed, [{', '.join(self._loads)}], [{', '.join(self._stores)}]")
