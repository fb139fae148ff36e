"""A spec that was not written for memory models, as they expect one.

Its own `execute` runs, and each effect is kept back, passed on or translated:

    ReadReg(mstatus)                  kept back: every thread is in the mode in which the model starts
    ReadReg(R), of a vector           ReadReg(R[1]), for each element in the footprint
    ReadMem(AK_explicit(...))         the same, with a kind that `access` can explain
    Extern("match_reservation")       ExclusiveResult, before all else
    the result Trap(...)              an exception

What is left is exactly what its footprint holds. Anything else is `Unseen`, and ends the test.
"""

from __future__ import annotations

import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from sailmem.core.errors import OutsideModel
from sailmem.core.facts import Requests, facts_of
from sailmem.core.program import Unseen
from sailmem.inputs.machine.elements import Elements, spelling
from sailmem.inputs.machine.kinds import Kind, Properties, properties_of
from sailrt import (
    Effect,
    Error,
    ExclusiveResult,
    Extern,
    Failure,
    Footprint,
    Isa,
    Outcome,
    ReadMem,
    ReadReg,
    Register,
    Session,
    Thrown,
    WriteEA,
    WriteMemValue,
    WriteReg,
)
from sailrt.effects import M
from sailrt.footprints import Access
from sailrt.footprints.coarse import is_coarse
from sailrt.footprints.files import register_files
from sailrt.manifest import ManifestError, constructor_name
from sailrt.spec.drive import answer
from sailrt.spec.host import constant, is_constant, is_pure
from sailrt.spec.outcome import Forest
from sailrt.spec.spelling import host_name
from sailrt.values import Struct, Variant, fields


class Annotated(NamedTuple):
    """A load or a store with an ordering that only litmus tests give it, such as `lw.aq`."""

    instruction: Any
    suffix: str


@dataclass(frozen=True)
class _Plan:
    instruction: Any
    footprint: Footprint
    kinds: Mapping[tuple[bool, Any], Any]
    """By whether an access writes, and the spec's own kind."""
    reads: frozenset[str]
    writes: frozenset[str]
    is_conditional: bool


def adapted(isa: Isa) -> Isa:
    """The ISA itself, if its effects are already those that a memory model takes."""
    manifest = isa.manifest
    if isinstance(isa, Adapter):
        return isa
    if manifest.assumed_registers or manifest.entry.retired or facts_of(isa).requests != Requests():
        return Adapter(isa)
    registers = Session(isa.model, *isa.hosts(io.StringIO(), io.StringIO())).registers
    return isa if manifest.accesses and not any(map(_holds_vector, registers.values())) else Adapter(isa)


class Adapter(Isa):
    def __init__(self, isa: Isa) -> None:
        self.requests = requests = facts_of(isa).requests
        self._ignored = frozenset(map(host_name, requests.ignored))
        self._reservation = isa.manifest.footprints.reservation
        session = Session(isa.model, _Answers(requests.answers), *isa.hosts(io.StringIO(), io.StringIO()))
        functions = isa.library.functions
        if (reset := requests.reset) and (reset not in functions or functions[reset].params):
            raise ManifestError(f"`litmus.requests.reset`: the spec has no function `{reset} : unit -> unit`")
        for name in filter(None, (isa.manifest.entry.reset, requests.reset)):
            session.call(name)
        self._state, self.own = session.state, isa.in_state_of(session)
        self._fixed = {isa.model.registers[name] for name in isa.manifest.assumed_registers}
        files = register_files(isa.library, self._state).items()
        self._files = {
            file: parts for file, parts in files if parts and parts[0].width and file not in self._fixed
        }
        elements = {each.name: each for parts in self._files.values() for each in parts}
        vars(self).update(vars(self.own), library=isa.library)
        vars(self).pop("register_names", None)
        self.model = replace(isa.model, registers={**isa.model.registers, **elements})
        if self._files and not isa.manifest.registers.general:
            general = tuple(map(spelling, next(iter(self._files.values()))))
            self.manifest = replace(isa.manifest, registers=replace(isa.manifest.registers, general=general))
        self._plan = lru_cache(1 << 14)(self._make_plan)
        self._forest = Forest(self._run)

    @cached_property
    def first_values(self) -> Mapping[Register[Any], Any]:
        """Of the registers that a thread has to itself."""
        values = {each: self._state.read(each) for each in self.own.model.registers.values()}
        elements = {each: values[file][each.index] for file, parts in self._files.items() for each in parts}
        return elements | {r: v for r, v in values.items() if r not in self._fixed and not _holds_vector(v)}

    @cached_property
    def register_names(self) -> dict[str, Register[Any] | None]:
        elements = [each for parts in self._files.values() for each in parts]
        names = {name: each for each in elements for name in (each.name, spelling(each))}
        return {**names, **self.own.register_names}

    def start(self, instruction: Any) -> Outcome:
        return self._forest.start(instruction)

    def footprint(self, instruction: Any, given: Mapping[Any, Any] | None = None) -> Footprint:
        """Raises `OutsideModel`, with what the instruction does that no model can see."""
        return self._plan(instruction).footprint

    def access(self, kind: Any) -> Properties:
        return kind.properties if isinstance(kind, Kind) else super().access(kind)

    def disassemble(self, instruction: Any) -> str:
        if not isinstance(instruction, Annotated):
            return self.own.disassemble(instruction)
        mnemonic, space, operands = self.own.disassemble(instruction.instruction).partition(" ")
        return mnemonic + instruction.suffix + space + operands

    # Footprints

    def _make_plan(self, decoded: Any) -> _Plan:
        instruction, suffix = decoded if isinstance(decoded, Annotated) else (decoded, "")
        own = self.own.footprint(instruction)
        kinds = self._kinds(own, self.requests.annotations[suffix] if suffix else frozenset())
        for reason in self._obstacles(own):
            raise OutsideModel(reason)
        fixed = {register.name for register in self._fixed}
        footprint = replace(
            own,
            reads=frozenset(bits for bits in own.reads if bits.register not in fixed),
            accesses=tuple(replace(each, kind=kinds[each.is_write, each.kind]) for each in own.accesses),
            given=(),
        )
        reads, writes = (frozenset(bits.register for bits in each) for each in (footprint.reads, own.writes))
        is_conditional = self._reservation is not None and any(map(_is_conditional, own.accesses))
        return _Plan(instruction, footprint, kinds, reads, writes, is_conditional)

    def _obstacles(self, footprint: Footprint) -> Iterator[str]:
        if footprint.accesses and len(footprint.successors) > 1 and self._fixed:
            yield "takes its own traps, so its dependencies cannot be told from theirs"
        for name in sorted({bits.register for bits in footprint.reads | footprint.writes}):
            register = self.model.registers.get(name)
            if register not in self._fixed and register not in self.first_values:
                yield f"keeps data in the register `{name}`, where no other thread can see it"
        for bits in sorted(footprint.writes):
            if self.model.registers[bits.register] in self._fixed:
                yield f"changes `{bits.register}`, which is the same for every instruction of a test"
        if is_coarse(footprint) or (footprint.accesses and not (footprint.exact or footprint.dynamic)):
            yield f"has no exact footprint: {footprint.approximations[0]}"

    def _kinds(self, footprint: Footprint, annotation: Properties) -> dict[tuple[bool, Any], Any]:
        accesses = footprint.accesses
        found = {
            (each.is_write, each.kind): annotation
            | properties_of(self.own, self.requests, each.kind, is_write=each.is_write)
            for each in accesses
        }
        is_locked = all(each & {"exclusive", "atomic"} for each in found.values())
        is_conditional = any(map(_is_conditional, accesses))
        if self._reservation and (is_conditional or footprint.kind == "rmw") and not is_locked:
            raise OutsideModel("does not tell memory that its access is exclusive or atomic")
        if footprint.kind == "rmw" and is_locked and not is_conditional:
            # A read and a write under one reservation, which cannot fail, are an atomic.
            common = frozenset().union(*found.values()) if facts_of(self).atomic_is_one_event else frozenset()
            found = {key: (each | common) - {"exclusive"} | {"atomic"} for key, each in found.items()}
        return {
            (is_write, kind): kind if each == self.own.access(kind) else Kind(kind, each)
            for (is_write, kind), each in found.items()
        }

    # Effects

    def _run(self, decoded: Any) -> M[Any]:
        plan = self._plan(decoded)
        try:
            succeeds = (yield ExclusiveResult()) if plan.is_conditional else None
            result = yield from self._follow(plan, succeeds=succeeds)
        except Failure as failure:
            result = yield Unseen(f"fails at {failure}")
        return result

    def _follow(self, plan: _Plan, *, succeeds: bool | None) -> M[Any]:
        """`succeeds` is for a store-conditional. One that fails reads none of the thread's registers."""
        entry, counters = self.manifest.entry, (self.pc, self.next_pc)
        execution = self.model.monadic[entry.execute](plan.instruction)
        reply: Any = None
        files, stray = Elements(self._files, plan.footprint), None
        while True:
            try:
                effect, reply = execution.send(reply), None
            except StopIteration as stop:
                result = stop.value
                break
            match effect:
                case ReadReg(register) if register in self._files:
                    reply = yield from files.read(register)
                case WriteReg(register, value) if register in self._files:
                    yield from files.write(register, value)
                case ReadReg(register) if register.name in plan.reads or register in counters:
                    is_unread = succeeds is False and register.width and register not in counters
                    reply = 0 if is_unread else (yield effect)
                case WriteReg(register) if register.name in plan.writes or register in counters:
                    yield effect
                case ReadReg(register):
                    reply = answer(effect, self._state)
                    stray = stray or (None if register in self._fixed else register)
                case WriteReg(register):
                    stray = stray or register
                case ReadMem() | WriteEA() | WriteMemValue():
                    reply = yield _with_kind(effect, plan)
                    if succeeds and reply is False:  # The spec may not look at that answer.
                        return (yield from self._follow(plan, succeeds=False))
                case Extern(name, args):
                    reply = succeeds if name == self._reservation else (yield from self._extern(name, args))
                case _:
                    reply = yield effect
        if entry.retired not in (None, constructor_name(result)):
            raise Thrown(result)
        if stray:
            yield Unseen(f"uses `{stray}`, as a trap or an access to a device does")
        yield from files.finish()
        return result

    def _extern(self, name: str, args: tuple[Any, ...]) -> M[Any]:
        if name in self._ignored:
            return None
        try:
            function = getattr(self._state.host, name)
        except Error:
            function = None
        return (
            function(*args)
            if function and (is_constant(function) or is_pure(function))
            else (yield Extern(name, args))
        )


def _with_kind(effect: ReadMem | WriteEA | WriteMemValue, plan: _Plan) -> Effect:
    is_write = not isinstance(effect, ReadMem)
    sizes = {each.size for each in plan.footprint.accesses if each.is_write == is_write}
    if plan.footprint.ordinary_memory and sizes.isdisjoint((effect.size, None)):
        return Unseen(f"splits a misaligned access, at {effect.address:#x}")
    return replace(effect, kind=plan.kinds.get((is_write, effect.kind), effect.kind))


def _is_conditional(access: Access) -> bool:
    return access.is_write and access.condition.store_result


def _holds_vector(value: Any) -> bool:
    return (
        any(map(_holds_vector, fields(value)))
        if isinstance(value, Struct | Variant)
        else isinstance(value, tuple)
    )


class _Answers:
    """A host whose functions are constants."""

    def __init__(self, answers: Mapping[str, object]) -> None:
        for name, value in answers.items():
            setattr(self, host_name(name), constant(lambda *_, value=value: value))
