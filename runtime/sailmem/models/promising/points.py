"""A thread's code as a graph of actions, grown on demand.

All that instructions do between two actions is the same under every memory: the REGISTER, BRANCH, SEQ and
WHILE steps of figure 9.3. It is run once, through `Outcome`, and kept as an edge.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, NamedTuple

from sailmem.core.errors import OutsideModel
from sailmem.core.facts import OperationalFacts
from sailmem.core.in_order import read_bits, write_bits
from sailmem.core.program import Loops, Program, Thread
from sailmem.models.promising.actions import Action, Cut, Fault, Fence, Finished, Load, Store, StoreExclusive
from sailmem.models.promising.dependencies import NOTHING, Dependencies, Dependency, picked
from sailmem.models.promising.locations import Locations
from sailrt import (
    Barrier,
    Choose,
    Done,
    ExclusiveResult,
    Internal,
    Outcome,
    ReadMem,
    ReadReg,
    RecalculateFootprint,
    Register,
    WriteEA,
    WriteMemValue,
    WriteReg,
)
from sailrt.footprints import Access, Sources


class Edge(NamedTuple):
    target: Point
    control: Dependency
    """What the branches on the way depend on."""
    kept: tuple[int, ...] | None
    """The results that are still needed afterwards; `None` for all."""


class Point:
    """A thread with known register values, about to take an action. Equal points are one object."""

    __slots__ = (
        "_code",
        "_edges",
        "action",
        "dependencies",
        "is_admitted",
        "is_confluence",
        "loops",
        "outcome",
        "pc",
        "registers",
    )

    action: Action

    def __init__(
        self,
        code: Code,
        pc: int,
        loops: Loops,
        registers: dict[Register[Any], Any],
        dependencies: Dependencies,
    ) -> None:
        self._code, self.pc, self.loops = code, pc, loops
        self.registers, self.dependencies = registers, dependencies
        self.outcome: Outcome | None = None
        self.is_admitted = False
        self.is_confluence = False
        """Whether several edges lead here. Only then is a search likely to meet one state twice."""
        self._edges: dict[int | None, Edge] = {}

    def admit(self) -> None:
        """Call it when a run gets here. The reduction also makes points, with values that no run may read."""
        if isinstance(self.action, Load | Store):
            self._code.locations.admit(self.action.location, self.action.size)
        self.is_admitted = True

    def after(self, answer: int | None = None) -> Edge:
        """Given the value loaded, one of a store's `choices`, or whether a store-exclusive succeeds."""
        edge = self._edges.get(answer)
        if edge is None:
            edge = self._edges[answer] = self._code.resume(self, answer)
        return edge


class Code:
    def __init__(
        self, program: Program, thread: Thread, facts: OperationalFacts, locations: Locations
    ) -> None:
        self._program, self._thread, self._facts, self.locations = program, thread, facts, locations
        self._isa = program.isa
        self._points: dict[Hashable, Point] = {}
        self.banks: dict[int, int] = {}
        self.start = self._run(Point(self, thread.entry, (), {}, Dependencies()), None, None).target

    def resume(self, source: Point, answer: int | None) -> Edge:
        assert source.outcome
        point = Point(self, source.pc, source.loops, source.registers.copy(), source.dependencies.copy())
        action, dependencies = source.action, point.dependencies
        if isinstance(action, Load):
            dependencies.add_result(loaded=True)
        elif isinstance(action, Store):
            has_status = action.exclusive and self._program.facts.status_carries_dependency
            dependencies.add_result(loaded=action.also_reads, stored=has_status)
            if answer:
                dependencies.take_result_from(self._access(point, is_write=True).condition)
            answer = True
        return self._run(point, source.outcome.resume(answer), action)

    def _run(self, point: Point, outcome: Outcome | None, previous: Action | None) -> Edge:
        """Moves a new point on to the next action."""
        thread, isa, control = self._thread, self._isa, NOTHING
        registers, dependencies, initial = point.registers, point.dependencies, thread.registers
        stop: Action | None = None
        while point.pc != thread.end:
            instruction = thread.code[point.pc]
            if outcome is None:
                outcome, previous = instruction.start, None
                registers[isa.pc], registers[isa.next_pc] = point.pc, point.pc + instruction.size
            effect = outcome.effect
            if type(effect) is ReadReg:
                register = effect.register
                dependencies.read(effect)
                outcome = outcome.resume(read_bits(registers.get(register, initial[register]), effect.bits))
            elif type(effect) is WriteReg:
                register = effect.register
                if register is not isa.next_pc:
                    dependencies.write(effect, instruction.footprint)
                old = registers.get(register, initial[register])
                registers[register] = write_bits(old, effect.bits, effect.value)
                outcome = outcome.resume()
            elif type(effect) is Done:
                control |= dependencies.end_instruction(instruction.footprint.branch)
                outcome = None
                if stop := self._jump(point, registers[isa.next_pc]):
                    break
            elif isinstance(effect, ReadMem | WriteMemValue | Barrier | ExclusiveResult):
                break
            elif isinstance(effect, WriteEA | RecalculateFootprint | Internal | Choose):
                outcome = outcome.resume(effect.default if isinstance(effect, Choose) else None)
            else:
                stop = Fault(self._program.fault(thread, point.pc, effect))
                break
        point.outcome, kept = outcome, dependencies.forget_unused()
        key = (point.pc, outcome, point.loops, type(stop), frozenset(registers.items()), dependencies.key())
        if known := self._points.get(key):
            known.is_confluence = True
        else:
            point.action = stop or self._action(point, previous)
            self._points[key] = point
        return Edge(known or point, control, kept)

    def _jump(self, point: Point, target: int) -> Cut | Fault | None:
        if target != self._thread.end and target not in self._thread.code:
            return Fault(self._program.fault(self._thread, point.pc, target))
        if (loops := self._program.jump(point.loops, point.pc, target)) is None:
            return Cut()
        point.pc, point.loops = target, loops
        return None

    def _action(self, point: Point, previous: Action | None) -> Action:
        """`previous` is the last action of the same instruction."""
        if point.outcome is None:
            initial = self._thread.registers
            return Finished(
                tuple([point.registers.get(each, initial[each]) for each in self._thread.observed])
            )
        effect = point.outcome.effect
        if isinstance(effect, Barrier):
            meaning = self._isa.barrier(effect.kind)
            return Fence(effect.kind, meaning, meaning.instruction_fetch and self._facts.fetch_orders_reads)
        if isinstance(effect, ReadMem | WriteMemValue):
            return self._load_or_store(point, effect, previous)
        return StoreExclusive()

    def _load_or_store(
        self, point: Point, effect: ReadMem | WriteMemValue, previous: Action | None
    ) -> Action:
        location, size, properties = effect.address, effect.size, self._isa.access(effect.kind)
        access, depends = (
            self._access(point, is_write=isinstance(effect, WriteMemValue)),
            point.dependencies.of,
        )
        acquire, release = "acquire" in properties, "release" in properties
        rcsc, exclusive, atomic = "rcsc" in properties, "exclusive" in properties, "atomic" in properties
        if "pair" in properties:
            text = self._thread.code[point.pc].text
            raise OutsideModel(f"P{self._thread.index}'s `{text}` is an access with mixed-size parts")
        bank = self.banks.setdefault(location, len(self.banks))
        # An atomic that both acquires and releases is a full barrier: its write acquires too.
        acquire |= release and isinstance(previous, Load) and previous.acquire
        common = (effect.kind, location, size, bank, depends(access.address))
        if isinstance(effect, ReadMem):
            initial, returns = self._program.memory.initial(location, size), "no_return" not in properties
            forwards = self._facts.forwards_exclusives
            writes = atomic and self._access(point, is_write=True).condition == Sources()
            return Load(
                *common, acquire, release, rcsc, exclusive, atomic, initial, returns, writes, forwards
            )
        data = depends(access.data) | picked(depends(access.condition))
        also_reads = atomic and self._program.facts.atomic_is_one_event
        choices: tuple[bool, ...] = (False,)
        if access.condition.loaded:
            # From a register that depends on nothing the result is weaker, and allows all the other does.
            choices = (True, False) if depends(Sources(access.condition.inputs)) else (True,)
        return Store(
            *common, acquire, release, rcsc, exclusive, atomic, effect.value, data, also_reads, choices
        )

    def _access(self, point: Point, *, is_write: bool) -> Access:
        instruction = self._thread.code[point.pc]
        accesses = [access for access in instruction.footprint.accesses if access.is_write == is_write]
        if len(accesses) != 1:
            raise OutsideModel(f"P{self._thread.index}'s `{instruction.text}` may make several accesses")
        return accesses[0]
