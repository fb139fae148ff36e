"""An instruction in its place in a thread: where its inputs come from, and what it waits for.

A thread speculates along one path at a time, so all of this follows from footprints and the path.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import NamedTuple, TypeAlias

from sailmem.core.bits import LastWrites
from sailmem.core.dependencies import Dependencies, Dependency, on
from sailmem.core.errors import OutsideModel
from sailmem.core.facts import LitmusFacts
from sailmem.core.halves import Half, halves
from sailmem.core.program import Instruction, Loops, Program, Thread
from sailmem.models.out_of_order import stages
from sailmem.models.out_of_order.stages import FINISHED, READ, WRITTEN, Stages
from sailrt.footprints import Access, Footprint, RegisterBits, Sources
from sailrt.manifest import BarrierMeaning


class Supply(NamedTuple):
    """An output of an earlier instruction."""

    instance: int
    output: int
    """Among its `footprint.outputs`."""
    low: int
    """The bit of the register at which the output starts."""


@dataclass(eq=False, slots=True)
class Part:
    """The read or the write of an instruction."""

    access: Access
    properties: frozenset[str]
    address: Stages
    """Its footprint is fully determined once these are reached."""
    data: Stages
    to_start: Stages = 0
    """What a read waits for before it is satisfied."""
    to_settle: Stages = 0
    """What a read waits for before it is certain, and a write before it commits."""
    leaves_token: bool = False
    """Whether a read goes to storage even when it is wholly forwarded, to keep its place in the order."""


@dataclass(eq=False, slots=True)
class Fetched:
    """An instruction, or one half of a pair. Neither half is earlier than the other, unless one `follows`."""

    thread: Thread
    earlier: Path
    pc: int
    loops: Loops
    instruction: Instruction
    footprint: Footprint
    half: Half | None
    succeeds: bool | None
    """For a store-exclusive. One that fails is a plain instruction from the start."""
    index: int
    """In its path."""
    number: int
    """Among the instructions of its path, as labels show it."""
    inputs: dict[RegisterBits, list[tuple[int, Supply]]]
    supplies: LastWrites[Supply]
    """Of the registers after it."""
    dependencies: Dependencies
    """The same. Its events are the stages that make a value fully determined (6.3.9)."""
    read: Part | None = None
    write: Part | None = None
    barrier: BarrierMeaning | None = None
    reservation: int | None = None
    """The index of the load-exclusive with which a store-exclusive after it would pair."""
    paired: int | None = None
    """The index of the read that its write is atomic with."""
    branches: Stages = 0
    """The po-previous conditional and computed branches."""
    addresses: Stages = 0
    """What the footprints of all po-previous accesses depend on."""
    depends: Stages = 0
    """All that its pseudocode depends on."""
    to_send: Stages | None = None
    """What a barrier waits for before it goes to storage, if it does."""
    to_finish: Stages = 0

    @property
    def parts(self) -> list[Part]:
        return [part for part in (self.read, self.write) if part]

    @property
    def which_half(self) -> str:
        return "" if self.half is None else "second half" if self.half.is_last else "first half"

    def stage(self, which: Stages) -> Stages:
        return stages.of(self.index, which)

    def to_forward(self, read: Part) -> Stages:
        """What a read that takes this instruction's write early rests on."""
        assert self.write
        is_atomic = self.paired is not None and "acquire" in read.properties
        return self.write.address | self.write.data | stages.of(self.paired or 0, READ * is_atomic)

    def __str__(self) -> str:
        return f"P{self.thread.index}:{self.number} `{self.instruction.text}`"


Path: TypeAlias = tuple[Fetched, ...]


class Fetcher:
    """Fetches each path of a program once."""

    def __init__(self, program: Program, facts: LitmusFacts, add_waits: Callable[[Fetched], None]) -> None:
        """`add_waits` adds what one model asks beyond dependencies, as for barriers."""
        self._program, self._isa, self._facts, self._add_waits = program, program.isa, facts, add_waits
        self._known: dict[tuple[Fetched | Thread, int, bool | None], Path] = {}

    def is_store_exclusive(self, instruction: Instruction) -> bool:
        accesses = instruction.footprint.accesses
        return any(each.is_write and "exclusive" in self._isa.access(each.kind) for each in accesses)

    def fetch(self, thread: Thread, path: Path, pc: int, loops: Loops, succeeds: bool | None) -> Path:
        """The path with one more instruction."""
        key = path[-1] if path else thread, pc, succeeds
        if key not in self._known:
            self._known[key] = self._extended(thread, path, pc, loops, succeeds)
        return self._known[key]

    def _extended(self, thread: Thread, earlier: Path, pc: int, loops: Loops, succeeds: bool | None) -> Path:
        instruction, path = thread.code[pc], earlier
        supplies = earlier[-1].supplies if earlier else LastWrites[Supply]()
        tracker = earlier[-1].dependencies.copy() if earlier else Dependencies(self._facts)
        inputs = {bits: supplies.at(bits) for bits in instruction.footprint.reads if succeeds is not False}
        for bits in inputs:
            tracker.read(bits)
        number = earlier[-1].number + 1 if earlier else 0
        parts: Sequence[Half | None] = halves(self._program, thread, pc)
        for half in parts or [None]:
            footprint = half.footprint if half else instruction.footprint
            before = path if half and half.follows else earlier
            place = thread, before, pc, loops, instruction, footprint, half, succeeds, len(path), number
            fetched = Fetched(*place, inputs, supplies, tracker)
            self._require_simple(fetched)
            self._inherit(fetched)
            self._add_parts(fetched)
            self._add_outputs(fetched)
            self._wait_for_dependencies(fetched)
            self._add_waits(fetched)
            path, supplies = (*path, fetched), fetched.supplies
        tracker.retire(instruction.footprint)
        return path

    def _require_simple(self, fetched: Fetched) -> None:
        footprint = fetched.footprint
        directions = [access.is_write for access in footprint.accesses]
        if (
            len(set(directions)) < len(directions)
            or len(footprint.barriers) > (0 if directions else 1)
            or footprint.dynamic
            or any(access.kind is None for access in footprint.accesses)
        ):
            raise OutsideModel(f"{fetched} may make several accesses, or ones of unknown kind")
        if any(not output.always or output.target.bits is None for output in footprint.outputs):
            raise OutsideModel(f"{fetched} does not write each of its outputs, as bits, exactly once")

    def _inherit(self, fetched: Fetched) -> None:
        footprint = fetched.footprint
        if fetched.earlier:
            last = fetched.earlier[-1]
            fetched.reservation = last.reservation
            fetched.branches = last.branches | (last.stage(FINISHED) if last.instruction.is_branch else 0)
            fetched.addresses = reduce(or_, [part.address for part in last.parts], last.addresses)
        fetched.depends = _stages(fetched.dependencies.of_operands())
        if footprint.barriers:
            fetched.barrier = self._isa.barrier(footprint.barriers[0])
            if fetched.barrier.clears_reservation:
                fetched.reservation = None

    def _add_parts(self, fetched: Fetched) -> None:
        tracker = fetched.dependencies
        if fetched.footprint.kind in ("load", "rmw"):
            tracker.loaded = on(fetched.stage(READ))
        if fetched.succeeds:
            tracker.store_exclusively(fetched.stage(WRITTEN))
        for access in fetched.footprint.accesses if fetched.succeeds is not False else ():
            for sources in (access.address, access.data, access.condition):
                _require_no_selection(fetched, sources)
            address, data = _stages(tracker.of(access.address)), _stages(tracker.of(access.data))
            part = Part(access, self._isa.access(access.kind), address, data)
            if tracker.of(Sources(access.condition.inputs)):
                raise OutsideModel(
                    f"{fetched} compares with a loaded value, a dependency that is newer than the model"
                )
            if access.is_write:
                fetched.write = part
            else:
                fetched.read = part
        if fetched.succeeds is not None:
            fetched.paired, fetched.reservation = fetched.reservation, None
        elif fetched.read and fetched.write and "atomic" in fetched.write.properties:
            fetched.paired = fetched.index
            if "acquire" in fetched.read.properties and "release" in fetched.write.properties:
                fetched.write.properties |= {"acquire"}
        elif fetched.read and "exclusive" in fetched.read.properties:
            fetched.reservation = fetched.index

    def _add_outputs(self, fetched: Fetched) -> None:
        for position, output in enumerate(fetched.footprint.outputs):
            assert output.target.bits
            _require_no_selection(fetched, output.sources)
            fetched.dependencies.write(output.target, fetched.footprint)
            supply = Supply(fetched.index, position, output.target.bits[1])
            fetched.supplies = fetched.supplies.after(output.target, supply)

    def _wait_for_dependencies(self, fetched: Fetched) -> None:
        fetched.to_finish = fetched.depends | fetched.branches
        for part in fetched.parts:
            part.to_settle = part.address | part.data | fetched.branches  # LB+ctrls
        if fetched.read:
            fetched.to_finish |= fetched.stage(READ)
        if write := fetched.write:
            write.to_settle |= fetched.addresses  # LB+addrs+WW
            if fetched.paired is not None:
                write.to_settle |= stages.of(fetched.paired, READ)
            fetched.to_finish |= fetched.stage(WRITTEN)


def _require_no_selection(fetched: Fetched, sources: Sources) -> None:
    if sources.selectors and fetched.dependencies.of(Sources(sources.inputs, sources.selectors)):
        raise OutsideModel(f"{fetched} selects with loaded values, whose rules are newer than the model")


def _stages(dependency: Dependency) -> Stages:
    return sum({origin.event for origin in dependency}) if dependency else 0
