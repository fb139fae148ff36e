"""Run one thread alone. Its paths form a tree that forks at each read, and that grows as values are tried."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, TypeAlias

from sailmem.core.bounds import Budget
from sailmem.core.in_order import read_bits, write_bits
from sailmem.core.program import Program, Thread
from sailmem.models.axiomatic.dependencies import CLEAN, Inputs, edges, picked, taint_of, with_taint
from sailmem.models.axiomatic.shapes import Cell, Ending, Fault, Path, Shape, Step
from sailmem.models.axiomatic.state import State
from sailrt import (
    Barrier,
    Choose,
    Done,
    ExclusiveResult,
    Internal,
    ReadMem,
    ReadReg,
    RecalculateFootprint,
    WriteEA,
    WriteMemValue,
    WriteReg,
)
from sailrt.footprints import Access, RegisterBits, Sources

_SETS = {name: name.upper() for name in ("acquire", "release", "rcsc", "exclusive", "atomic", "pair")}
_SETS["no_return"] = "NoRet"


@dataclass(eq=False, slots=True)
class Read:
    effect: ReadMem
    cell: Cell
    own: int | None
    """What the thread itself last wrote there."""
    state: State
    branches: dict[int, list[Node]] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Untaken:
    """A way not yet gone: the start, or the side of a conditional branch that a path did not take."""

    state: State
    nodes: list[Node] | None = None


Node: TypeAlias = Read | Path | Untaken


class Tree:
    """It serves every test that has this thread."""

    def __init__(self, program: Program, thread: Thread) -> None:
        self._program, self._thread, self._isa = program, thread, program.isa
        self._facts = program.facts
        self._shapes: dict[tuple[tuple[Step, ...], Ending], Shape] = {}
        self.size = 0
        self.root = Untaken(State(thread.entry, {}))

    def after(self, read: Read, value: int, budget: Budget) -> list[Node]:
        if value not in read.branches:
            state = read.state.fork(value)
            self._read(state, read.effect, value)
            read.branches[value] = self._run(state, budget)
        return read.branches[value]

    def beyond(self, untaken: Untaken, budget: Budget) -> list[Node]:
        if untaken.nodes is None:
            untaken.nodes = self._run(untaken.state.moved(untaken.state.pc), budget)
        return untaken.nodes

    def writes_from(self, pc: int) -> set[int]:
        """The addresses, from this one on, of the instructions that may write."""
        later = ((address, each.footprint) for address, each in self._thread.code.items() if address >= pc)
        return {
            address for address, footprint in later if any(access.is_write for access in footprint.accesses)
        }

    def _run(self, start: State, budget: Budget) -> list[Node]:
        nodes: list[Node] = []
        pending = [start]
        while pending:
            budget.watch_clock()
            self._advance(pending.pop(), pending, nodes)
        self.size += len(nodes)
        return nodes

    def _advance(self, state: State, pending: list[State], nodes: list[Node]) -> None:
        """Runs to a read or an end, which goes to `nodes`, or to a choice, whose sides go to `pending`."""
        thread, registers = self._thread, state.registers
        while state.pc != thread.end:
            if state.outcome is None:
                state.outcome = thread.code[state.pc].start
                state.inputs, state.first_step, state.promised = Inputs(), len(state.steps), False
                registers[self._isa.pc] = state.pc
                registers[self._isa.next_pc] = state.pc + thread.code[state.pc].size
            answer = None
            match effect := state.outcome.effect:
                case ReadReg(register, bits):
                    answer = read_bits(registers.get(register, thread.registers[register]), bits)
                    if state.taints and (taint := taint_of(state.taints, place := RegisterBits.of(effect))):
                        state.inputs = state.inputs._replace(
                            registers=(*state.inputs.registers, (place, taint))
                        )
                case WriteReg(register, value, bits):
                    registers[register] = write_bits(
                        registers.get(register, thread.registers[register]), bits, value
                    )
                    self._write_register(state, RegisterBits.of(effect))
                case Done():
                    loops = state.loops
                    if ending := self._retire(state, nodes):
                        return nodes.append(self._path(state, ending))
                    if state.loops is not loops:
                        return pending.append(state)  # By way of the clock.
                    continue
                case ReadMem(_, address, size):
                    return nodes.append(
                        Read(effect, (address, size), state.last_written((address, size)), state)
                    )
                case WriteMemValue():
                    return pending.extend(self._after_write(state, effect))
                case ExclusiveResult():
                    return pending.extend(self._after_exclusive_result(state))
                case Barrier(kind):
                    self._barrier(state, kind)
                case Choose(default):
                    answer = default
                case WriteEA() | RecalculateFootprint() | Internal():
                    pass
                case _:
                    return nodes.append(self._path(state, Fault(state.pc, effect)))
            state.outcome = state.outcome.resume(answer)
        nodes.append(self._path(state, "finished"))

    # Registers and control

    def _write_register(self, state: State, place: RegisterBits) -> None:
        outputs = self._thread.code[state.pc].footprint.outputs
        if sources := next((output.sources for output in outputs if output.target == place), None):
            state.taints = with_taint(state.taints, place, state.inputs.taint(sources))

    def _retire(self, state: State, nodes: list[Node]) -> Ending | None:
        thread, instruction = self._thread, self._thread.code[state.pc]
        footprint, target = instruction.footprint, state.registers[self._isa.next_pc]
        condition = state.inputs.taint(Sources(footprint.branch)) if footprint.branch else CLEAN
        state.control |= condition
        if target != thread.end and target not in thread.code:
            return Fault(state.pc, target)
        for successor in footprint.successors if condition else ():
            other = successor.address(state.pc, instruction.size)
            if other is not None and other != target and other > state.pc and other in thread.code:
                nodes.append(Untaken(state.moved(other)))
        if (loops := self._program.jump(state.loops, state.pc, target)) is None:
            return "cut"
        state.pc, state.loops, state.outcome = target, loops, None
        return None

    # Memory

    def _accesses(self, state: State, effect: ReadMem | WriteMemValue) -> list[Access]:
        """Those of the footprint that this effect may be."""
        return [
            access
            for access in self._thread.code[state.pc].footprint.accesses
            if access.is_write == isinstance(effect, WriteMemValue) and access.kind in (None, effect.kind)
        ]

    def _access_step(self, state: State, effect: ReadMem | WriteMemValue) -> Step:
        address = CLEAN.union(
            *(state.inputs.taint(access.address) for access in self._accesses(state, effect))
        )
        sets = {_SETS[name] for name in self._isa.access(effect.kind) if name in _SETS}
        is_read = isinstance(effect, ReadMem)
        return Step(
            "read" if is_read else "write",
            effect.kind,
            state.pc,
            (effect.address, effect.size),
            frozenset({*sets, "R" if is_read else "W"}),
            frozenset({*edges("addr", address), *edges("ctrl", state.control)}),
        )

    def _read(self, state: State, effect: ReadMem, value: int) -> None:
        step, index = self._access_step(state, effect), len(state.steps)
        if "EXCLUSIVE" in step.sets:
            state.reservation = index
        state.append(step, read=value)
        state.inputs = state.inputs._replace(loaded=state.inputs.loaded | {(index, False)})

    def _after_exclusive_result(self, state: State) -> list[State]:
        failing = state.fork(False)
        failing.reservation = None
        if state.reservation is None:
            return [failing]
        succeeding = state.fork(True)
        succeeding.promised = True
        return [failing, succeeding]

    def _after_write(self, state: State, effect: WriteMemValue) -> list[State]:
        step, states = self._access_step(state, effect), []
        accesses, inputs = self._accesses(state, effect), state.inputs
        data = CLEAN.union(*(inputs.taint(access.data) for access in accesses))
        compared = CLEAN.union(
            *(inputs.taint(access.condition) for access in accesses if access.condition.loaded)
        )
        step = step._replace(edges=step.edges.union(edges("data", data | picked(compared))))
        if "EXCLUSIVE" in step.sets:
            paired, state.reservation = state.reservation, None
            states += [] if state.promised else [state.fork(False)]
            if paired is None or state.steps[paired].cell != step.cell:
                return states
            step = step._replace(edges=step.edges | {("rmw", paired)})
            if self._facts.status_carries_dependency:
                state.inputs = inputs._replace(store_result=frozenset({(len(state.steps), False)}))
        last = len(state.steps) - 1
        is_atomic = "ATOMIC" in step.sets and last >= state.first_step and state.steps[last].action == "read"
        if is_atomic and self._facts.atomic_is_one_event:
            state.merge(step, effect.value)
        else:
            pair = {("rmw", last), ("amo", last)} if is_atomic else set()
            state.append(step._replace(edges=step.edges | pair), written=effect.value)
        state.derive((effect.address, effect.size), effect.value, data)
        states.append(state.fork(True))
        if compared and not self._facts.atomic_is_one_event:
            # A compare-and-swap has found the loaded value equal to the expected one, so its result may be
            # either (MP+rel+CAS-ok-MRs-addr). The load then only picks it.
            states.append(state.fork(True))
            states[-1].inputs = inputs._replace(loaded=(compared - inputs.loaded) | picked(inputs.loaded))
        return states

    def _barrier(self, state: State, kind: Any) -> None:
        meaning = self._isa.barrier(kind)
        orders = [*meaning.orders, *["fetch"] * meaning.instruction_fetch]
        sets = frozenset({"F", *meaning.sets, *(f"Orders.{order}" for order in orders)})
        state.append(Step("barrier", kind, state.pc, None, sets, frozenset(edges("ctrl", state.control))))
        if meaning.clears_reservation:
            state.reservation = None

    def _path(self, state: State, ending: Ending) -> Path:
        shape = self._shapes.get((state.steps, ending))
        if shape is None:
            shape = self._shapes[state.steps, ending] = Shape(state.steps, ending)
        initial = self._thread.registers
        registers = tuple(
            [state.registers.get(register, initial[register]) for register in self._thread.observed]
        )
        return Path(shape, state.read, state.written, registers, state.derivations)
