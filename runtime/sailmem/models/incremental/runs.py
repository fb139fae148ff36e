"""A thread, from one access of shared memory to the next.

Its steps and their dependencies are those of the `axiomatic` model. An access of local memory makes no step:
it passes on dependencies, as a register does.

Each access has a *bit* of its own in the execution. A read may be left *open*, to be given its value later.
The thread then goes on for as long as nothing but data depends on that value.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate
from typing import Literal, NamedTuple, Self, TypeAlias

from sailmem.core.bits import bit_mask
from sailmem.core.bounds import Budget
from sailmem.core.dependencies import NOTHING, Dependencies, Dependency, picked
from sailmem.core.program import Instruction, Program, Thread
from sailmem.core.stepper import REQUESTS, Fault, Stepper
from sailmem.models.axiomatic.pieces import shift
from sailmem.models.axiomatic.requests import Requests
from sailmem.models.axiomatic.shapes import Cell
from sailmem.models.axiomatic.state import State
from sailmem.models.axiomatic.vocabulary import Detail
from sailmem.models.incremental.assumptions import Assumptions, Reductions
from sailmem.models.incremental.local import LocalMemory
from sailrt import Barrier, Done, ExclusiveResult, Footprint, Isa, ReadMem, RegisterBits, WriteMemValue

OPEN = -1
"""The answer that leaves a read open."""
RESERVATION = 1
"""Among the places that a thread may use or overwrite. Bits of registers follow, then bytes of its stack."""

_PAUSES = (*REQUESTS, Done)
_ORDERED = frozenset(("acquire", "release", "exclusive", "atomic"))

Role: TypeAlias = Literal["", "create", "start", "end", "join", "free"]
"""What an access stands for, if no instruction makes it."""


class Part(NamedTuple):
    """An access that is single-copy atomic. A pair has two, and a misaligned access one for each byte."""

    access: Cell
    step: int
    bit: int
    value: int | None
    """`None` for a read."""
    shift: int = 0
    """Of a read's bits within the instruction's value."""
    role: Role = ""


class Finished(NamedTuple):
    registers: tuple[int, ...]


class Stalled(NamedTuple):
    """It needs the value of one of these open reads."""

    reads: int


@dataclass(frozen=True)
class Stopped:
    """An ending that a kind of program adds. If an execution really gets here, the search reports it."""


Ending: TypeAlias = (
    Finished | Stalled | Fault | Stopped | Literal["cut", "spins", "idles", "tires", "impossible"]
)
"""A thread `spins` at the end of a turn that has changed nothing. With no shared access, it `idles` if it
repeats itself, and `tires` if it only goes on for long."""


class Exactly(NamedTuple):
    """How a thread runs for the judge."""

    counts: range
    """While it has taken so many bits, local accesses are steps too."""
    steps: int
    """But only until it has so many steps."""
    swaps: int
    """A bit for each compare-and-swap among them, if its result comes from memory, not its register."""


@dataclass(eq=False)
class Setting:
    """What all runs of one search share."""

    program: Program
    assumptions: Assumptions
    reductions: Reductions
    budget: Budget
    requests: dict[int, Requests] = field(default_factory=dict)


class Places:
    """Numbers the bits of an ISA's registers."""

    def __init__(self, isa: Isa) -> None:
        registers = isa.model.registers
        *offsets, self.end = accumulate([each.width or 1 for each in registers.values()], initial=1)
        self._isa, self.offsets = isa, dict(zip(registers, offsets, strict=True))
        self.of_instruction = lru_cache(1 << 14)(self._of_instruction)

    def of(self, register: str, mask: int = -1) -> int:
        return (mask & (1 << (self._isa.model.registers[register].width or 1)) - 1) << self.offsets[register]

    def _of_instruction(self, instruction: Instruction) -> tuple[int, int]:
        """Those that it may use, and those that it surely overwrites."""
        footprint, used, overwritten = instruction.footprint, 0, 0
        for register, bits in footprint.reads:
            used |= self.of(register, bit_mask(bits))
        for register, bits in (output.target for output in footprint.outputs if output.always):
            overwritten |= self.of(register, bit_mask(bits))
        for access in footprint.accesses:
            if "exclusive" in self._isa.access(access.kind):
                used, overwritten = used | RESERVATION * access.is_write, overwritten | RESERVATION
        return used, overwritten


places_of = lru_cache(16)(Places)


class Run:
    """It changes in place. But for `state` and `local`, the values of its fields never do."""

    stack = range(0)
    """Memory that is dead once the thread has ended."""
    is_overdue = False
    """Whether it has passed the bound on loops, and goes on only to see if the last turn changed anything."""
    overdue_loop = 0
    """The address of that loop's jump."""

    def __init__(self, setting: Setting, thread: Thread) -> None:
        program, order = setting.program, setting.program.memory.byte_order
        self.setting, self.index, self.places = setting, thread.index, places_of(program.isa)
        self.state = State(Stepper(program, thread, thread.entry, Dependencies(program.facts)))
        self.local = LocalMemory(lambda at, size: program.memory.initial(at, size).to_bytes(size, order))
        self.requests = setting.requests.setdefault(thread.index, Requests(program, thread, Detail()))
        self.parts: tuple[Part, ...] = ()
        """Those of the running instruction that the search has still to place."""
        self.ways: tuple[State, ...] = ()
        """If it stands at a store-exclusive: that it fails, and that it succeeds."""
        self.ending: Ending | None = None
        self.bits: tuple[int, ...] = ()
        """Of each step."""
        self.count = 0
        """Of the bits that it has taken."""
        self.open = 0
        """The steps that are open reads."""
        self.swapped: tuple[int, ...] = ()
        """The steps that write only because a comparison has succeeded."""
        self.used = self.overwritten = 0
        """Places, since it last stopped."""
        self.exactly: Exactly | None = None
        self.swaps = 0
        """How many of its `swaps` have been used."""
        self._loaded, self._first_unqueued, self._atomic_end = 0, 0, 0
        self._halves: tuple[tuple[Footprint, Dependency], ...] = ()

    def copy(self) -> Self:
        other = object.__new__(type(self))
        other.__dict__.update(self.__dict__)
        other.state, other.local, other.used, other.overwritten = self.state.copy(), self.local.copy(), 0, 0
        return other

    @property
    def site(self) -> Hashable:
        """Where it is."""
        return self.state.stepper.pc

    @property
    def last_pc(self) -> int:
        """Of the instruction that is running, or that ran last."""
        return self.state.stepper.pc

    @property
    def stand(self) -> Hashable:
        """Where it is, down to the part of an instruction."""
        return self.site, len(self.parts), bool(self.parts) and self.parts[0].value is None

    @property
    def progress(self) -> Hashable:
        """All of its state that is in no register and not in memory."""
        return None

    def bit(self, count: int) -> int:
        """Bit 0 is left for the initial writes."""
        return 2 << count * len(self.setting.program.threads) + self.index

    # From stop to stop

    def answer(self, answer: int) -> None:
        """Takes the value of a read or `OPEN`, the index of a way, or anything for a write."""
        if self.ways:
            self.state, self.ways, self.count = self.ways[answer].copy(), (), self.count + 1
            self._queue_writes()
            return
        part, self.parts = self.parts[0], self.parts[1:]
        if part.value is None:
            self.open |= (answer == OPEN) << part.step
            self._loaded |= max(answer, 0) << part.shift
            if not self.parts:
                value, self._loaded = self._loaded, 0
                self.receive(part, value)

    def receive(self, part: Part, value: int) -> None:
        self.state.stepper.step(value)

    def advance(self) -> None:
        while not (self.parts or self.ways or self.ending):
            stop = self.state.stepper.run(_PAUSES)
            if self.open and self.stalls(self._decisive(stop)):
                return
            match stop:
                case Done():
                    self._retire()
                case ReadMem():
                    self.read(stop)
                case WriteMemValue():
                    self.write(stop)
                case ExclusiveResult():
                    self.choose(self.requests.after_exclusive_result(self.state))
                case Barrier(kind):
                    self.requests.barrier(self.state, kind)
                case Fault() | "cut":
                    self.stop(stop)
                case _:
                    self.finish()

    def count_turns(self, answers: Mapping[Hashable, int]) -> None:
        """An overdue loop may end by itself. `answers` has the last that was given at each `stand`."""

    def stop(self, ending: Ending) -> None:
        self.ending = ending

    def finish(self) -> None:
        stepper = self.state.stepper
        for register in stepper.thread.observed:
            self.use(self.places.of(register.name))
        self.ending = Finished(tuple(map(stepper.get, stepper.thread.observed)))

    def choose(self, ways: list[State]) -> None:
        if len(ways) > 1:
            self.ways = tuple(ways)
        elif ways:
            self.state = ways[0]
            self._queue_writes()
        else:
            self.ending = "impossible"

    def use(self, places: int) -> None:
        self.used |= places & ~self.overwritten

    def _retire(self) -> None:
        state, instruction = self.state, self.state.stepper.instruction
        if self._halves:
            self._reload()
        used, overwritten = self.places.of_instruction(instruction)
        self.used |= used & ~self.overwritten
        self.overwritten |= overwritten
        if self._atomic_end > self.count:  # A compare-and-swap that fails skips the bit of its write.
            self.count = self._atomic_end
        state.first_step, state.promised = len(state.steps), False
        self.go_on(instruction)

    def go_on(self, instruction: Instruction) -> None:
        self.state.stepper.step()

    def _reload(self) -> None:
        """Each register of a pair depends on its own half."""
        tracker = self.state.dependencies
        for footprint, tracker.loaded in self._halves:
            for output in footprint.outputs:
                if output.sources.loaded:
                    tracker.write(output.target, footprint)
        self._halves = ()

    # Open reads

    def _decisive(self, stop: object) -> Dependency:
        """What decides how the thread goes on from here."""
        tracker = self.state.dependencies
        if isinstance(stop, Done):
            return tracker.of_branch(self.state.stepper.instruction.footprint)
        if isinstance(stop, ReadMem | WriteMemValue):
            accesses = self.state.stepper.instruction.footprint.accesses
            return NOTHING.union(*[tracker.of(access.address) for access in accesses])
        return tracker.of_operands() if isinstance(stop, Fault) else NOTHING

    def stalls(self, dependency: Dependency) -> bool:
        if reads := sum({self.bits[step] for step, _ in dependency if self.open >> step & 1}):
            self.ending = Stalled(reads)
        return bool(reads)

    def is_unknown(self, index: int) -> bool:
        """Whether what a step writes, if anything, depends on an open read."""
        step = self.state.steps[index]
        sources = [index, *(source for name, source in step.edges if name.endswith("data"))]
        return ("W" in step.sets or "ATOMIC" in step.sets) and any(self.open >> at & 1 for at in sources)

    # Memory

    def read(self, effect: ReadMem) -> None:
        state, first = self.state, len(self.state.steps)
        halves = list(self._split(effect))
        if self.is_shared(effect, [access for access, _ in halves]):
            self.requests.read(state, effect, 0)
            for step in range(first, len(state.steps)):
                self.queue(step, None, (effect.address, effect.size))
            if "ATOMIC" in state.steps[-1].sets:
                self._atomic_end = self.count + len(self.parts)
        else:
            data, _ = self.local.load(effect.address, effect.size)
            self.use(self.on_stack(effect.address, effect.size))
            if self._keeps_local():
                self.requests.read(state, effect, 0)
            state.stepper.step(int.from_bytes(data, self.setting.program.memory.byte_order))
        tracker, loaded = state.dependencies, []
        for step, (access, footprint) in enumerate(halves, first):
            if step < len(state.steps):
                dependency = frozenset(origin for origin in tracker.loaded if origin.event == step)
            else:
                dependency = self.local.load(*access)[1] | self._of_address(footprint)
                tracker.loaded |= dependency
            loaded.append((footprint, dependency))
        if len(halves) > 1 and halves[0][1] is not halves[1][1]:
            self._halves = tuple(loaded)

    def write(self, effect: WriteMemValue) -> None:
        state, halves = self.state, list(self._split(effect))
        state.derivations = ()
        if self.is_shared(effect, [access for access, _ in halves]):
            ways = self.requests.after_write(state, effect)
            is_exclusive = "exclusive" in self.setting.program.isa.access(effect.kind)
            return self.choose(ways if is_exclusive or len(ways) == 1 else [self._swap(ways[0], ways[-1])])
        tracker = state.dependencies
        data = effect.value.to_bytes(effect.size, self.setting.program.memory.byte_order)
        for (address, size), footprint in halves:
            stored = [tracker.of_data(access) for access in footprint.accesses if access.is_write]
            dependency = self._of_address(footprint).union(*stored)
            self.local.store(address, data[address - effect.address :][:size], dependency)
        self.overwritten |= self.on_stack(effect.address, effect.size)
        if self._keeps_local():
            (self.state,) = self.requests.after_write(state, effect)
            self._first_unqueued = len(self.state.steps)
        else:
            state.stepper.step(True)

    def _swap(self, from_memory: State, from_register: State) -> State:
        """A compare-and-swap has succeeded. The search takes what the two ways have in common."""
        common = picked(from_memory.dependencies.loaded)
        if not self.exactly:
            from_register.dependencies.loaded = common
        elif common != from_register.dependencies.loaded and self.count in self.exactly.counts:
            self.swaps += 1
            if self.exactly.swaps >> self.swaps - 1 & 1:
                return from_memory
        return from_register

    def is_shared(self, effect: ReadMem | WriteMemValue, accesses: list[Cell]) -> bool:
        setting, writes = self.setting, type(effect) is WriteMemValue
        if setting.reductions.local_memory and _ORDERED.isdisjoint(setting.program.isa.access(effect.kind)):
            verdicts = [setting.assumptions.is_shared(self.index, each, writes=writes) for each in accesses]
            if not any(verdicts):
                return False
        setting.assumptions.share(accesses)
        return True

    def _split(self, effect: ReadMem | WriteMemValue) -> Iterator[tuple[Cell, Footprint]]:
        stepper = self.state.stepper
        if pair := self.requests.pair(stepper.pc, effect):
            yield from (((effect.address + half.offset, half.size), half.footprint) for half in pair)
        else:
            yield (effect.address, effect.size), stepper.instruction.footprint

    def _of_address(self, footprint: Footprint) -> Dependency:
        tracker = self.state.dependencies
        return NOTHING.union(
            *[tracker.of(access.address) for access in footprint.accesses if tracker.operands]
        )

    def _keeps_local(self) -> bool:
        return (
            self.exactly is not None
            and self.count in self.exactly.counts
            and len(self.state.steps) < self.exactly.steps
        )

    def on_stack(self, address: int, size: int) -> int:
        """As places."""
        if address not in self.stack:
            return 0
        return (1 << size) - 1 << self.places.end + max(self.stack.stop - address - size, 0)

    def _queue_writes(self) -> None:
        state = self.state
        for step in range(max(state.first_step, self._first_unqueued), len(state.steps)):
            if state.steps[step].action in ("write", "update"):
                self.queue(step, state.written[step])
                self._first_unqueued = step + 1
                if any(each.condition.loaded for each in state.stepper.instruction.footprint.accesses):
                    self.swapped += (step,)

    def queue(self, index: int, value: int | None, whole: Cell | None = None, role: Role = "") -> None:
        """Makes the parts of a step. `whole` is all that a reading instruction asks for."""
        step, order = self.state.steps[index], self.setting.program.memory.byte_order
        assert step.cell
        (address, size), accesses, bits = step.cell, [step.cell], 0
        if address % (size & -size) and not role and step.sets.isdisjoint(("ATOMIC", "EXCLUSIVE")):
            accesses = [(address + offset, 1) for offset in range(size)]
            self.setting.assumptions.share(accesses)
        for access in accesses:
            offset, bit = shift(whole or step.cell, access, order), self.bit(self.count)
            own = None if value is None else value >> offset & (1 << 8 * access[1]) - 1
            self.parts += (Part(access, index, bit, own, offset, role),)
            self.count, bits = self.count + 1, bits | bit
        known = self.bits + (0,) * (index + 1 - len(self.bits))
        self.bits = (*known[:index], known[index] | bits, *known[index + 1 :])

    def dependency_of(self, register: str) -> Dependency:
        return NOTHING.union(
            *[each for _, each in self.state.dependencies.registers.at(RegisterBits(register, None))]
        )
