"""Put a footprint together, one effect at a time. A package's `footprints.py` is written in these terms."""

from __future__ import annotations

from collections.abc import Collection
from functools import reduce
from operator import or_
from typing import Any, Literal, TypeAlias

from sailrt.effects import Register
from sailrt.footprints.value import Access, Footprint, Kind, Output, RegisterBits, Sources, Successor, Traps
from sailrt.manifest import RegisterNames

__all__ = ["NOTHING", "Draft", "Flow", "steers"]

Flow: TypeAlias = int
"""The set of answers that a value comes from; `|` joins two. An answer has two bits: data, and steering."""

NOTHING: Flow = 0
_LOADED, _STORE_RESULT, _FIRST_READ = 1 << 0, 1 << 2, 4


def steers(flow: Flow) -> Flow:
    """The same answers, where they choose a value or a position and are not part of the value."""
    data_bits = (1 << (flow.bit_length() + 1 & ~1)) // 3
    return (flow | flow << 1) & data_bits << 1


def _range(register: Register[Any], low: int, width: int | None) -> RegisterBits:
    width = register.width if width is None else width
    return RegisterBits(register.name, None if width is None else (low + width - 1, low))


class Draft:
    """`when` is what decides whether an effect happens. A range is given by its lowest bit and its width."""

    def __init__(
        self, address_bits: int, names: RegisterNames, stated: Collection[RegisterBits] = ()
    ) -> None:
        self._address_bits, self._names, self._stated = address_bits, names, stated
        self._reads: list[RegisterBits] = []
        self._writes: dict[RegisterBits, Flow] = {}
        self._always: set[RegisterBits] = set()
        self._accesses: list[tuple[bool, Any, int | None, Flow, Flow, Flow]] = []
        self._barriers: list[Any] = []
        self._branch = NOTHING
        self._successors: set[Successor] = set()
        self._exceptions: set[str] = set()
        self._trap_reads: set[RegisterBits] = set()
        self._trap_writes: set[RegisterBits] = set()
        self._dynamic = self._ordinary_memory = False
        self._approximations: list[str] = []

    def read(self, register: Register[Any], low: int = 0, width: int | None = None) -> Flow:
        bits = _range(register, low, width)
        flow = 1 << _FIRST_READ + 2 * len(self._reads)
        self._reads.append(bits)
        for written, own in self._writes.items():
            if written.overlaps(bits):
                flow |= own
        return flow

    def write(
        self,
        register: Register[Any],
        value: Flow,
        low: int = 0,
        width: int | None = None,
        *,
        when: Flow = NOTHING,
        always: bool = True,
    ) -> None:
        bits = _range(register, low, width)
        self._writes[bits] = self._writes.get(bits, NOTHING) | value | steers(when)
        if always:
            self._always.add(bits)

    def load(self, kind: Any, size: int | None, address: Flow, *, when: Flow = NOTHING) -> Flow:
        self._accesses.append((False, kind, size, address, NOTHING, steers(when)))
        return _LOADED

    def store(self, kind: Any, size: int | None, address: Flow, data: Flow, *, when: Flow = NOTHING) -> Flow:
        self._accesses.append((True, kind, size, address, data, steers(when)))
        return _STORE_RESULT

    def exclusive_result(self) -> Flow:
        return _STORE_RESULT

    def barrier(self, kind: Any) -> None:
        self._barriers.append(kind)

    def branch(self, deciding: Flow) -> None:
        self._branch |= deciding

    def successor(
        self, kind: Literal["next", "relative", "absolute", "indirect"], value: int | None = None
    ) -> None:
        """Unless this is called, the successor is the next instruction."""
        if value is not None:
            half = 1 << self._address_bits - 1 if kind == "relative" else 0
            value = (value + half) % (1 << self._address_bits) - half
        self._successors.add(Successor(kind, value))

    def may_trap(self, exception: str) -> None:
        self._exceptions.add(exception)

    def read_to_trap(self, register: Register[Any], low: int = 0, width: int | None = None) -> None:
        self._trap_reads.add(_range(register, low, width))

    def write_to_trap(self, register: Register[Any], low: int = 0, width: int | None = None) -> None:
        self._trap_writes.add(_range(register, low, width))

    def recalculate(self) -> None:
        self._dynamic = True

    def assume_ordinary_memory(self) -> None:
        self._ordinary_memory = True

    def approximate(self, reason: str) -> None:
        self._approximations.append(reason)

    def always_traps(self) -> Footprint:
        reads, writes = self._trap_reads.union(self._reads), self._trap_writes.union(self._writes)
        return Footprint(
            "simple",
            successors=frozenset(),
            traps=Traps(frozenset(self._exceptions), frozenset(reads), frozenset(writes)),
            dynamic=self._dynamic,
            approximations=tuple(dict.fromkeys(self._approximations)),
            ordinary_memory=self._ordinary_memory,
        )

    def finish(self) -> Footprint:
        address = split = data = NOTHING
        for _, _, size, flow, _, _ in self._accesses:
            address |= flow
            split |= steers(flow) if size is None else NOTHING

        # An address steers the data of an access that it cuts up, and picks between memory and a device for a
        # load. Neither says anything new.
        def unsteered(flow: Flow) -> Flow:
            return flow & ~steers(address) if flow & _LOADED else flow

        accesses = []
        for is_write, kind, size, where, what, when in self._accesses:
            what = unsteered(what) & ~split
            data |= what
            sources = self._sources(where), self._sources(what), self._sources(when & ~split)
            accesses.append(Access(is_write, kind, size, *sources))
        idle = self._idle_operands()
        outputs = [
            Output(bits, self._sources(unsteered(flow) | idle), bits in self._always)
            for bits, flow in self._writes.items()
        ]
        reads, writes = frozenset(self._reads), frozenset(self._writes)
        successors = frozenset(self._successors or [Successor("next")])
        return Footprint(
            self._kind(),
            reads,
            writes,
            address=self._inputs(address),
            data=self._inputs(data),
            branch=self._inputs(self._branch),
            outputs=tuple(sorted(outputs, key=lambda output: output.target)),
            accesses=tuple(dict.fromkeys(accesses)),
            barriers=tuple(dict.fromkeys(self._barriers)),
            successors=successors,
            traps=Traps(
                frozenset(self._exceptions),
                frozenset(self._trap_reads - reads),
                frozenset(self._trap_writes - writes),
            ),
            dynamic=self._dynamic,
            approximations=tuple(dict.fromkeys(self._approximations)),
            ordinary_memory=self._ordinary_memory,
        )

    def _idle_operands(self) -> Flow:
        """General registers that feed nothing, such as a dividend over the zero register."""
        flows = [flow for access in self._accesses for flow in access[3:]]
        used = self._inputs(reduce(or_, [*flows, *self._writes.values()], self._branch))
        return sum(
            1 << _FIRST_READ + 2 * index
            for index, bits in enumerate(self._reads)
            if bits not in used
            and self._names.is_operand(bits.register)
            and not any(each.covers(bits) for each in self._stated)
        )

    def _kind(self) -> Kind:
        directions = {access[0] for access in self._accesses}
        if directions:
            return "rmw" if len(directions) == 2 else "store" if True in directions else "load"
        if self._barriers:
            return "barrier"
        return "branch" if any(successor.kind != "next" for successor in self._successors) else "simple"

    def _inputs(self, flow: Flow, parts: int = 0b11) -> frozenset[RegisterBits]:
        flow >>= _FIRST_READ
        return frozenset([bits for index, bits in enumerate(self._reads) if flow >> 2 * index & parts])

    def _sources(self, flow: Flow) -> Sources:
        if not flow:
            return Sources()
        inputs = self._inputs(flow)
        steering = inputs - self._inputs(flow, 0b01)
        selectors = frozenset([each for each in steering if self._names.is_selector(*each)])
        return Sources(
            inputs - selectors, selectors, bool(flow & 3 * _LOADED), bool(flow & 3 * _STORE_RESULT)
        )
