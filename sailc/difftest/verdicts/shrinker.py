"""Make a failing case as plain as it can be while it still fails."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from sailc.difftest.case import Case, Difference
from sailc.difftest.generation.generator import Trial
from sailc.difftest.generation.steering import lands
from sailc.difftest.oracles.protocol import Runner
from sailc.difftest.target.reference import Reference, Strayed, Unpredictable
from sailc.difftest.target.subject import Subject
from sailc.difftest.verdicts.tally import Failure, Judge
from sailrt import DecodeError

_MOST_RUNS = 150
"""Of the oracle, which may have to start a process for each."""


class Shrinker:
    def __init__(self, subject: Subject, judge: Judge, runner: Runner) -> None:
        self._subject, self._judge, self._runner = subject, judge, runner
        self._reference = Reference(subject)

    def shrink(self, failure: Failure) -> Failure | None:
        """`None` if the mismatch does not recur when its case runs alone."""
        self._runs, self._best = 0, failure
        if not self._try(failure.case):
            return None
        while sum(map(self._try, self._simplifications())):
            pass
        return self._best

    def _try(self, case: Case) -> bool:
        found = self._mismatch(case) if self._runs < _MOST_RUNS else []
        if found:
            self._best = replace(self._best, case=case, differences=found)
        return bool(found)

    def _mismatch(self, case: Case) -> list[Difference]:
        if not self._subject.is_legal(case):
            return []
        try:
            trial = Trial(case, self._subject.decode(case)[-1], self._reference.expect(case))
        except (DecodeError, Strayed, Unpredictable):
            return []
        offered = self._judge.offer(trial).case
        if offered is None or not lands(self._subject, case, trial.expected):
            return []
        self._runs += 1
        verdict, _, found = self._judge.verdict(trial, *self._runner.run([offered]))
        return found if verdict == "mismatch" else []

    def _simplifications(self) -> Iterator[Case]:
        """Each is made from the best case so far, which may change between one and the next."""
        isa, case = self._subject.isa, self._best.case
        read = self._reference.trace(case).read
        unread = case.registers.keys() - read
        # Controls may be legal only together, and an oracle may read one where the spec does not.
        for zeroed in unread, unread.difference(self._subject.controls):
            if any(self._best.case.registers[name] for name in zeroed):
                yield replace(self._best.case, registers=self._best.case.registers | dict.fromkeys(zeroed, 0))
        if len(case.instructions) > 1:
            yield replace(self._best.case, instructions=case.instructions[-1:])
        # An instruction that traps or fails early would let its address wander out of mapped memory.
        footprints = map(isa.footprint, case.instructions) if self._subject.facts.footprints else ()
        steered = {bits.register for each in footprints for bits in each.address}
        names = [
            name for name in dict.fromkeys([*self._subject.controls, *case.registers]) if name not in steered
        ]
        for value in 0, 1:
            for name in names:
                yield from self._holding(name, value)
        for name in names:
            for mask in _chunks(self._subject.masks[name].bit_length()):
                yield from self._holding(name, self._best.case.registers[name] & ~mask)
        for field in self._best.operands:
            for value in 0, 1:
                *before, code = (case := self._best.case).instructions
                opcode = int.from_bytes(code, isa.manifest.byte_order)
                if (plainer := field.replace(opcode, value)) < opcode:
                    yield replace(
                        case, instructions=(*before, plainer.to_bytes(len(code), isa.manifest.byte_order))
                    )
        yield from self._plainer_memory()

    def _holding(self, name: str, value: int) -> Iterator[Case]:
        case = self._best.case
        if value < case.registers[name] and value & self._subject.masks[name] == value:
            yield replace(case, registers=case.registers | {name: value})

    def _plainer_memory(self) -> Iterator[Case]:
        size = len(self._best.case.memory)
        for mask in (-1, *_chunks(8 * size)):
            case = self._best.case
            if (number := int.from_bytes(case.memory)) & mask:
                yield replace(case, memory=(number & ~mask).to_bytes(size))


def _chunks(width: int) -> Iterator[int]:
    """Masks of halves, of quarters and so on, down to sixteenths."""
    for parts in 2, 4, 8, 16:
        if size := width // parts:
            yield from ((1 << size) - 1 << low for low in reversed(range(0, width, size)))
