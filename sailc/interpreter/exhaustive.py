"""The interpreter's exhaustive mode (Pulte 2018, 2.1): a footprint from running every path.

Each read is answered with an unknown value, and a branch on one is taken both ways, in separate runs. This
shares no analysis with the partial evaluator, so each is a check on the other.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from io import StringIO
from typing import Any

from sailc.interpreter.paths import BeyondExhaustion, Path, Run
from sailc.interpreter.unknowns import Decision, Source, Tracked, bare, is_known, plain, sources
from sailc.passes.effects import infer_effects
from sailc.passes.traits import Traits
from sailrt import Failure, Isa, Session, Thrown, ir, primitives
from sailrt.footprints import Access, Footprint, Output, RegisterBits, Sources, Successor, Traps
from sailrt.footprints.files import register_files
from sailrt.footprints.trace import FAILURE
from sailrt.footprints.value import Kind
from sailrt.manifest import constructor_name

__all__ = ["BeyondExhaustion", "Explorer"]

_MOST_PATHS = 5_000
_ACCESSES = (ir.Request.READ_MEM, ir.Request.WRITE_MEM_VALUE)


class Explorer:
    def __init__(self, isa: Isa) -> None:
        self._isa, self._traits = isa, Traits(infer_effects(isa.program))
        self._files = register_files(
            isa.library, Session(isa.model, *isa.hosts(StringIO(), StringIO())).state
        )

    def footprint(self, instruction: Any, given: Mapping[RegisterBits, Any] | None = None) -> Footprint:
        """Raises `BeyondExhaustion` rather than approximate."""
        given = given or {}
        return _Summary(list(self._paths(instruction, given)), self._isa, given).footprint()

    def _paths(self, instruction: Any, given: Mapping[RegisterBits, Any]) -> Iterator[Path]:
        entry, size = self._isa.manifest.entry, self._isa.size(instruction)
        pending: list[list[bool]] = [[]]
        for _ in range(_MOST_PATHS):
            planned = pending.pop()
            run = Run(self._isa, self._traits, self._files, given, size, planned)
            try:
                result = constructor_name(bare(run.call(entry.execute, [instruction])))
                run.path.exception = result if entry.retired not in (None, result) else None
            except Thrown as thrown:
                run.path.exception = constructor_name(bare(thrown.value))
            except Failure:
                run.path.exception = FAILURE
            yield run.path
            choices = run.path.choices
            pending += [[*choices[:index], False] for index in range(len(planned), len(choices))]
            if not pending:
                return
        raise BeyondExhaustion(f"the instruction has more than {_MOST_PATHS:,} paths")


class _Summary:
    def __init__(self, paths: list[Path], isa: Isa, given: Mapping[RegisterBits, Any]) -> None:
        self.given = given
        self.address_bits, self.names = isa.pc.width or 64, isa.manifest.registers
        self.normal = [path for path in paths if path.exception is None]
        self.trapping = [path for path in paths if path.exception is not None]
        self.beginnings = {tuple(p.choices[: end + 1]) for p in self.normal for end in range(len(p.choices))}

    def matters(self, decision: Decision) -> bool:
        """A test whose other side always traps is no dependency."""
        before = decision.before
        return before is None or {(*before, True), (*before, False)} <= self.beginnings

    def resolve(self, found: Iterable[Source]) -> Sources:
        data, steering = {each for each in found if not isinstance(each, Decision)}, set()
        decisions = [each for each in found if isinstance(each, Decision)]
        seen = set(decisions)
        for decision in decisions:
            for source in decision.sources - seen if self.matters(decision) else ():
                if isinstance(source, Decision):
                    seen.add(source)
                    decisions.append(source)
                else:
                    steering.add(source)
        every = data | steering
        registers = frozenset(each for each in every if isinstance(each, RegisterBits))
        flags = frozenset(each for each in registers - data if self.names.is_selector(*each))
        return Sources(registers - flags, flags, "loaded" in every, "store_result" in every)

    def registers(self, found: Iterable[Source]) -> frozenset[RegisterBits]:
        resolved = self.resolve(found)
        return resolved.inputs | resolved.selectors

    def requests(self, *kinds: ir.Request) -> list[tuple[ir.Request, Any, frozenset[Source]]]:
        return [request for path in self.normal for request in path.requests if request[0] in kinds]

    def idle_operands(self) -> set[RegisterBits]:
        """General registers that are read and feed nothing."""
        used: set[Source] = set()
        for path in self.normal:
            used.update(sources(path.next_pc), *(own for _, own in path.writes))
        for _, args, control in self.requests(*_ACCESSES):
            used.update(sources(*args), control)
        reads = {bits for path in self.normal for bits in path.reads if self.names.is_operand(bits.register)}
        stated = {bits for bits in reads for each in self.given if each.covers(bits)}
        return reads - stated - self.registers(used)

    def outputs(self) -> Iterator[Output]:
        found: dict[RegisterBits, set[Source]] = defaultdict(set)
        for path in self.normal:
            for bits, own in path.writes:
                found[bits] |= own
        idle = self.idle_operands()
        for bits in sorted(found):
            always = all(bits in dict(path.writes) for path in self.normal)
            yield Output(bits, self.resolve(found[bits] | idle), always)

    def accesses(self) -> Iterator[Access]:
        found: dict[tuple[bool, Any, Any], list[set[Source]]] = defaultdict(lambda: [set(), set(), set()])
        for request, (kind, address, size, *data), control in self.requests(*_ACCESSES):
            key = request is ir.Request.WRITE_MEM_VALUE, _if_known(kind), _if_known(size)
            for into, more in zip(found[key], (sources(address, size), sources(*data), control), strict=True):
                into.update(more)
        for key, (where, what, when) in found.items():
            yield Access(*key, self.resolve(where), self.resolve(what), self.resolve(when))

    def successor(self, target: Any) -> Successor:
        if target is None:
            return Successor("next")
        if isinstance(target, Tracked) and target.offset is not None:
            bits = self.address_bits
            return Successor("relative", primitives.signed(bits, primitives.wrap(bits, target.offset)))
        return Successor("absolute", plain(target)) if is_known(target) else Successor("indirect")

    def footprint(self) -> Footprint:
        reads = frozenset(bits for path in self.normal for bits in path.reads)
        outputs, accesses = tuple(self.outputs()), tuple(self.accesses())
        writes = frozenset(output.target for output in outputs)
        barriers = tuple(
            dict.fromkeys(_if_known(args[0]) for _, args, _ in self.requests(ir.Request.BARRIER))
        )
        successors = frozenset(self.successor(path.next_pc) for path in self.normal)
        every = self.normal + self.trapping
        return Footprint(
            _kind(accesses, barriers, successors),
            reads,
            writes,
            address=frozenset().union(*(a.address.inputs | a.address.selectors for a in accesses)),
            data=frozenset().union(*(a.data.inputs | a.data.selectors for a in accesses)),
            branch=self.registers(sources(*(path.next_pc for path in self.normal))),
            outputs=outputs,
            accesses=accesses,
            barriers=barriers,
            successors=successors,
            traps=Traps(
                frozenset(path.exception for path in self.trapping if path.exception),
                frozenset(bits for path in self.trapping for bits in path.reads) - reads,
                frozenset(bits for path in self.trapping for bits, _ in path.writes) - writes,
            ),
            dynamic=any(
                each[0] is ir.Request.RECALCULATE_FOOTPRINT for path in every for each in path.requests
            ),
            ordinary_memory=any(path.ordinary_memory for path in every),
        )


def _if_known(value: Any) -> Any:
    return plain(value) if is_known(value) else None


def _kind(accesses: Iterable[Access], barriers: tuple[Any, ...], successors: frozenset[Successor]) -> Kind:
    match sorted({access.is_write for access in accesses}):
        case [False, True]:
            return "rmw"
        case [is_write]:
            return "store" if is_write else "load"
    return "barrier" if barriers else "branch" if successors - {Successor("next")} else "simple"
