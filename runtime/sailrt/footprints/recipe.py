"""Slice a trace down to its dependencies: the calls on a `Draft` that give its footprint.

The compiler makes a recipe for each constructor, with the fields unknown, and prints it. At run time one is
made with the fields known, and followed at once.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

from sailrt import ir
from sailrt.footprints.draft import NOTHING, Draft, steers
from sailrt.footprints.flows import Flows, Origins
from sailrt.footprints.staging import Staging, is_late
from sailrt.footprints.trace import Event, Trace
from sailrt.footprints.value import Footprint
from sailrt.partial.logic import Condition, Term, Value

ENDINGS = ("finish", "always_traps")


@dataclass(slots=True)
class Call:
    """Each argument is `Origins`, or an early value. Those that have their defaults are left out."""

    when: Condition
    method: str
    args: tuple[Any, ...] = ()
    options: dict[str, Any] = field(default_factory=dict)
    event: Event | None = None
    """Whose answer the call gives."""

    @property
    def flows(self) -> list[Origins]:
        return [value for value in (*self.args, *self.options.values()) if type(value) is dict]


def follow(calls: list[Call], draft: Draft) -> Footprint:
    answers: dict[Event | None, int] = {}

    def argument(value: Any) -> Any:
        if type(value) is not dict:
            return value
        flows = [
            steers(answers[event]) if steering else answers[event]
            for event, steering in value
            if event in answers
        ]
        return reduce(int.__or__, flows, NOTHING)

    for call in calls:
        options = {name: argument(value) for name, value in call.options.items()}
        answer = getattr(draft, call.method)(*map(argument, call.args), **options)
        if isinstance(answer, Footprint):
            return answer
        answers[call.event] = answer
    raise AssertionError("a recipe has an ending")


def recipe(trace: Trace, *, fields_known: bool) -> list[Call]:
    return [call for call in _Slicer(trace, fields_known).calls() if call.when is not False]


class _Slicer:
    def __init__(self, trace: Trace, fields_known: bool) -> None:
        self.trace, self.terms = trace, trace.terms
        self.staging = Staging(trace.terms, fields_known=fields_known)
        self.normal = self.staging.refined(trace.path)
        self.flows = Flows(self.terms, self.staging, self.normal)

    def on_normal_path(self, path: Condition) -> Condition:
        return self.staging.together(self.staging.refined(path), self.normal)

    def calls(self) -> Iterator[Call]:
        terms, staging = self.terms, self.staging
        doomed = terms.negate(staging.possible(self.normal))
        for event in self.trace.events:
            path = staging.refined(event.path)
            happens = staging.possible(path)
            if event.kind == "trap":
                yield Call(happens, "may_trap", tuple(event.args))
                yield Call(terms.both(staging.certain(path), doomed), "always_traps")
            elif event.kind == "approximate":
                yield Call(happens, "approximate", tuple(event.args))
            elif event.kind == "ordinary":
                yield Call(happens, "assume_ordinary_memory")
            elif event.kind is ir.Request.RECALCULATE_FOOTPRINT:
                yield Call(happens, "recalculate")
            else:
                # Where the fields doom an instruction, its ending makes all that it did part of the trap.
                counts = terms.ite(doomed, happens, self.on_normal_path(path))
                yield from self.effect(event, counts)
                if event.kind in ("read", "write"):
                    register, bits = event.args[:2]
                    yield Call(
                        terms.without(happens, counts), f"{event.kind}_to_trap", (register, *(bits or ()))
                    )
        yield Call(doomed, "always_traps")
        yield from self.successors()
        yield Call(True, "finish")

    def effect(self, event: Event, when: Condition) -> Iterator[Call]:
        if when is False:
            return
        flows, args = self.flows, event.args
        match event.kind:
            case "read":
                yield Call(when, "read", (args[0], *(args[1] or ())), event=event)
            case "write":
                options = self.control(event) | {"always": self.always(event)}
                yield Call(when, "write", (args[0], flows.of(args[2]), *(args[1] or ())), options)
            case ir.Request.READ_MEM | ir.Request.WRITE_MEM_VALUE:
                kind, address, size, *data = args
                method = "store" if data else "load"
                operands = self.early(kind), self.early(size), flows.of(address, size), *map(flows.of, data)
                yield Call(when, method, operands, self.control(event), event)
            case ir.Request.EXCLUSIVE_RESULT:
                yield Call(when, "exclusive_result", event=event)
            case ir.Request.BARRIER:
                for kind, chosen in (
                    self.terms.cases(args[0]).items() if is_late(args[0]) else [(args[0], True)]
                ):
                    path = self.terms.both(event.path, chosen)
                    yield Call(self.on_normal_path(path), "barrier", (self.early(kind),))

    def control(self, event: Event) -> dict[str, Origins]:
        return {"when": self.flows.deciding(event.path)}

    def early(self, value: Value) -> Value:
        return None if is_late(value) else value

    def always(self, write: Event) -> Condition:
        same = [e.path for e in self.trace.events if e.kind == "write" and e.args[:2] == write.args[:2]]
        written = self.staging.refined(reduce(self.terms.either, same))
        return self.terms.negate(self.staging.together(self.normal, self.terms.negate(written)))

    def successors(self) -> Iterator[Call]:
        trace, terms = self.trace, self.terms
        if trace.next_pc is trace.fall_through:
            return
        yield Call(True, "branch", (self.flows.of(trace.next_pc),))
        for target, chosen in terms.cases(trace.next_pc).items():
            when = self.on_normal_path(chosen)
            if target is trace.fall_through:
                yield Call(when, "successor", ("next",))
            elif (offset := self.offset(target)) is not None:
                yield Call(when, "successor", ("relative", offset))
            else:
                is_fixed, address = self.staging.settled(target)
                yield Call(terms.both(when, is_fixed), "successor", ("absolute", address))
                yield Call(terms.without(when, is_fixed), "successor", ("indirect",))

    def offset(self, target: Value) -> Value:
        """How far a target lies from the instruction, if its fields say; or else `None`."""
        trace, terms = self.trace, self.terms
        if target is trace.pc:
            return 0
        if target is trace.fall_through:
            return trace.size
        if type(target) is not Term:
            return None
        match target.op, target.args:
            case ("wrap", (int(width), whole)) | ("extract", (whole, 0, int(width))) if (
                width >= trace.address_bits
            ):
                return self.offset(whole)
            case "add", (early, base) if not is_late(early):
                return self.offset(terms.term("add", base, early))
            case "add" | "sub", (base, early) if (
                not is_late(early) and (offset := self.offset(base)) is not None
            ):
                return (
                    early if target.op == "add" and offset == 0 else terms.apply(target.op, (offset, early))
                )
        return None
