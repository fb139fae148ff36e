"""The registers that every step changes, whatever its instruction, advanced by many steps at once.

Some go round a cycle, as a divider does: they are the *phase*. The others are *counters*, and each round
adds a constant to them. Steps may be skipped while the tests on counters, such as an alarm's, stay the same.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from sailrt.effects import Register
from sailrt.partial.logic import Condition, Term, TooHard, Value
from sailrt.primitives import mask
from sailrt.specialiser.templates.assumptions import bits_read
from sailrt.specialiser.templates.slots import Slots
from sailrt.specialiser.terms.algebra import Algebra
from sailrt.specialiser.terms.arithmetic import with_constant
from sailrt.specialiser.terms.substitution import Substitution, signature, subterms
from sailrt.specialiser.terms.uniformity import Uniformity

_LONGEST_CYCLE = 1024
_ROUNDS = (1 << 20, 1 << 14, 1 << 10, 1 << 6, 1 << 3, 1)
_UNLIMITED = 1 << 29
"""Python counts fastest with numbers of one digit."""

_Phase: TypeAlias = tuple[Any, ...]


@dataclass(frozen=True)
class _Cycle:
    phases: list[_Phase]
    sums: list[list[int]]
    """What the counters have gained before each step of a round, and after the last."""
    holds: Callable[..., object]
    """Whether the guards hold in each round up to one. Takes that, and the counters at the first's start."""


class Clock:
    def __init__(
        self,
        slots: Slots,
        updates: Mapping[Register[Any], Value],
        guards: Sequence[Condition],
        *,
        sets_next_pc: bool,
    ) -> None:
        """The updates and guards are one step's. It may also leave `next_pc` equal to `pc`."""
        self._slots, self._updates, self._guards, self.sets_next_pc = slots, updates, guards, sets_next_pc
        steps = sorted(f"{register.name} = {signature(value)}" for register, value in updates.items())
        self.signature = sets_next_pc, *steps, *sorted(map(signature, guards))
        self.bits = bits_read([*updates.values(), *guards])
        tests = (term.args[0] for term in subterms(updates.values()) if term.op in ("select", "ite"))
        tested = bits_read(tests)
        self._phase = [register for register in updates if register in tested]
        self._counters = [register for register in updates if register not in tested]
        self._cycles: dict[_Phase, tuple[_Cycle, int] | None] = {}
        self._write: Callable[..., None] | None = None

    def horizon(self) -> int:
        """How many steps may be skipped from here."""
        if not (self._updates or self._guards):
            return _UNLIMITED
        if not (found := self._position()):
            return 0
        cycle, at = found
        starts = self._moved([-gain for gain in cycle.sums[at]])
        rounds = next((rounds for rounds in _ROUNDS if cycle.holds(rounds - 1, *starts)), 0)
        return min(max(0, rounds * len(cycle.phases) - at), _UNLIMITED)

    def advance(self, steps: int) -> None:
        """No further than the horizon."""
        if steps and self._updates and (found := self._position()):
            cycle, at = found
            rounds, end = divmod(at + steps, len(cycle.phases))
            gains = zip(cycle.sums[-1], cycle.sums[end], cycle.sums[at], strict=True)
            self._write = self._write or self._writer()
            self._write(*cycle.phases[end], *self._moved([rounds * a + b - c for a, b, c in gains]))

    def _moved(self, gains: Sequence[int]) -> list[int]:
        read = self._slots.value
        return [
            read(each) + gain & (mask(each.width) if each.width else -1)
            for each, gain in zip(self._counters, gains, strict=True)
        ]

    def _writer(self) -> Callable[..., None]:
        source = self._slots.source()
        places = (self._slots.place(each, source.expressions) for each in (*self._phase, *self._counters))
        source.line(f"def write(*values): {''.join(f'{place}, ' for place in places)} = values")
        write: Callable[..., None] = source.define("write", "clock")
        return write

    def _position(self) -> tuple[_Cycle, int] | None:
        phase = tuple(map(self._slots.value, self._phase))
        if phase not in self._cycles:
            if len(self._cycles) > 4 * _LONGEST_CYCLE:
                self._cycles.clear()
            self._find_cycle(phase)
        return self._cycles[phase]

    def _find_cycle(self, first: _Phase) -> None:
        """Notes it for each phase that it meets, and that there is none for those that only lead to one."""
        met: dict[_Phase, None] = {}
        phase: _Phase | None = first
        while phase is not None and phase not in met and len(met) < _LONGEST_CYCLE:
            met[phase] = None
            step = self._at(Algebra(), phase, {})
            following = tuple(step(self._updates[each]) for each in self._phase)
            phase = None if any(type(each) is Term for each in following) else following
        phases = list(met)
        self._cycles.update(dict.fromkeys(phases))
        if phase in met and (cycle := self._cycle(phases[phases.index(phase) :])):
            self._cycles.update({each: (cycle, at) for at, each in enumerate(cycle.phases)})

    def _at(self, algebra: Algebra, phase: _Phase, counters: Mapping[Register[Any], Value]) -> Substitution:
        given = {**dict(zip(self._phase, phase, strict=True)), **counters}

        def leaf(term: Term) -> Value:
            register, bits = term.args
            if register not in given:
                whole = (0, register.width) if register.width else None
                given[register] = algebra.leaf(
                    "register", register, whole, width=register.width, is_bool=term.is_bool
                )
            return algebra.bits(given[register], *bits) if bits else given[register]

        return Substitution(algebra, leaf)

    def _cycle(self, phases: list[_Phase]) -> _Cycle | None:
        algebra = Algebra()
        starts = {each: algebra.leaf("unknown", each.name, width=each.width) for each in self._counters}
        sums = [[0] * len(starts)]
        for phase in phases:
            step = self._at(algebra, phase, starts)
            gains = [_gain(step(self._updates[each]), start, each.width) for each, start in starts.items()]
            if None in gains:
                return None
            sums.append([total + (gain or 0) for total, gain in zip(sums[-1], gains, strict=True)])
        last, round_ = (
            algebra.leaf("unknown", name, width=_ROUNDS[0].bit_length()) for name in ("last", "round")
        )
        uniform = Uniformity(algebra, round_, last)
        try:
            for phase, before in zip(phases, sums, strict=False):
                now = {}
                for (each, start), gained, per_round in zip(starts.items(), before, sums[-1], strict=True):
                    value = algebra.add(start, algebra.add(algebra.mul(round_, per_round), gained))
                    now[each] = algebra.and_(value, mask(each.width)) if each.width else value
                step = self._at(algebra, phase, now)
                for guard in self._guards:
                    uniform.require(step(guard))
        except TooHard:
            return None
        holds = self._slots.source().guarded("clock", (last, *starts.values()), list(uniform.conditions), ())
        return _Cycle(phases, sums, holds)


def _gain(update: Value, old: Term, width: int | None) -> int | None:
    """What the update adds, if that is all that it does."""
    if width and (wrapped := with_constant(update, "and_")) and wrapped[1] == mask(width):
        update = wrapped[0]
    added = with_constant(update, "add") or (update, 0)
    return added[1] if added[0] is old else None
