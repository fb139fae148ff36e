"""Warn where the order of an instruction's effects would mislead a concurrency model (Pulte 2018, 6.3.4)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property, reduce
from itertools import combinations

from sailc.diagnostics import Diagnostic, Severity, Source
from sailc.footprints.forms import Form, forms
from sailrt import ir
from sailrt.footprints.flows import Flows
from sailrt.footprints.staging import Staging
from sailrt.footprints.trace import Event
from sailrt.manifest import Manifest
from sailrt.partial.evaluator import Range
from sailrt.partial.logic import Condition, Term

_ONCE = {
    ir.Request.READ_MEM: "reads memory",
    ir.Request.WRITE_MEM_VALUE: "writes memory",
    ir.Request.BARRIER: "issues a barrier",
}


def order_warnings(program: ir.Program, manifest: Manifest, sources: Iterable[Source]) -> list[Diagnostic]:
    """One for each place and rule, however many instructions come through there."""
    by_name = {source.name: source for source in sources}
    warnings: dict[tuple[ir.Location, str], Diagnostic] = {}
    for form in forms(program, manifest):
        for event, fault, advice in _Rules(form).faults():
            location = event.location or form.variant.location
            span = by_name[location.file].line_span(location.line) if location.file in by_name else None
            warning = Diagnostic(Severity.WARNING, span, f"`{form.variant.name}` {fault}", (advice,))
            warnings.setdefault((location, fault), warning)
    return list(warnings.values())


class _Rules:
    def __init__(self, form: Form) -> None:
        self.form, self.events, self.terms = form, form.trace.events, form.trace.terms
        self.staging = Staging(self.terms, fields_known=False)
        self.flows = Flows(self.terms, self.staging, self.staging.refined(form.trace.path))

    @cached_property
    def real(self) -> Condition:
        encodable = self.form.encodable()
        return self.terms.both(encodable, self.form.exclusions(encodable))

    def can_hold(self, *conditions: Condition) -> bool:
        """On a normal path of an instruction that has an opcode."""
        together = reduce(self.terms.both, conditions, self.form.trace.path)
        return together is not False and self.terms.both(together, self.real) is not False

    def of_kind(self, kind: object) -> list[Event]:
        return [event for event in self.events if event.kind == kind]

    def faults(self) -> Iterator[tuple[Event, str, str]]:
        for store in self.of_kind(ir.Request.WRITE_MEM_VALUE):
            yield from self.store_faults(store)
        for request, does in _ONCE.items():
            for first, second in combinations(self.of_kind(request), 2):
                if self.can_hold(first.path, second.path):
                    yield second, f"{does} more than once", "make it one request, which a model can split"
        names = self.form.trace.manifest.registers
        for event in self.of_kind("write_pc"):
            if self.can_hold(event.path):
                yield (
                    event,
                    f"writes `{names.pc}`, which is overwritten",
                    f"a branch writes `{names.next_pc}`",
                )
        yield from self.write_faults(self.of_kind("write"))

    def store_faults(self, store: Event) -> Iterator[tuple[Event, str, str]]:
        position = self.events.index
        announcements = [
            each for each in self.of_kind(ir.Request.WRITE_EA) if position(each) < position(store)
        ]
        announced = reduce(self.terms.either, [False, *(each.path for each in announcements)])
        if self.can_hold(store.path, self.terms.negate(announced)):
            yield store, "writes memory without announcing the address", "call `announce_write` first"
        for announcement in announcements:
            needed = {
                event
                for event, _ in self.flows.of(*announcement.args) | self.flows.deciding(announcement.path)
            }
            for (event, _), counts in self.flows.of(store.args[3]).items():
                is_early = (
                    event.kind == "read" and position(event) < position(announcement) and event not in needed
                )
                if is_early and self.can_hold(counts, event.path, announcement.path, store.path):
                    yield (
                        event,
                        "reads the data of a store before it announces the address",
                        "later instructions that wait for the address would wait for the data too",
                    )

    def write_faults(self, writes: list[Event]) -> Iterator[tuple[Event, str, str]]:
        for first, second in combinations(writes, 2):
            is_same = first.args[0] is second.args[0] and _overlap(first.args[1], second.args[1])
            if is_same and self.can_hold(first.path, second.path):
                yield (
                    second,
                    "writes a register's bits twice",
                    "a later instruction could read the first value",
                )
        if self.of_kind(ir.Request.RECALCULATE_FOOTPRINT):
            return
        for write in writes:
            written = reduce(
                self.terms.either, [each.path for each in writes if each.args[:2] == write.args[:2]]
            )
            if self.can_hold(
                self.staging.together(written, self.form.trace.path), self.terms.negate(written)
            ):
                yield (
                    write,
                    "writes a register for some inputs only",
                    "write its old value back on the other paths, or call `recalculate_footprint`",
                )


def _overlap(one: Range, other: Range) -> bool:
    """Whether they do so for certain."""
    if one is None or other is None or one == other:
        return True
    if any(type(part) is Term for part in (*one, *other)):
        return False
    return bool(one[0] < other[0] + other[1] and other[0] < one[0] + one[1])
