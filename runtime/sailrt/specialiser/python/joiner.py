"""Join templates into a tree of the paths that are often taken from one address.

Registers become terms as the tree is walked, so only what later code or an exit needs is computed.
"""

from __future__ import annotations

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any, TypeAlias

from sailrt.effects import Register
from sailrt.partial.logic import Condition, Term, Value, sides, top
from sailrt.specialiser.python.instance import Instance
from sailrt.specialiser.python.liveness import LOOKAHEAD, Liveness
from sailrt.specialiser.templates.slots import Part
from sailrt.specialiser.templates.template import HostCall, Store
from sailrt.specialiser.terms.algebra import Algebra
from sailrt.specialiser.terms.conditions import tidied
from sailrt.specialiser.terms.slices import Patches, Slice, patched, read_slice, slice_mask
from sailrt.specialiser.terms.substitution import Substitution

MARGIN = 96
"""A block starts, or goes round again, only if more instructions than this are left to run."""
_LONGEST_DETOUR = 24
_MOST_INSTRUCTIONS = MARGIN - _LONGEST_DETOUR - LOOKAHEAD
_MOST_NESTING = 12


@dataclass(slots=True)
class Leave:
    """`target` is `None` to go round again."""

    target: Value
    count: int
    writes: dict[Register[Any], Value]


@dataclass(slots=True)
class Branch:
    """Its steps end in a `Leave`."""

    test: Condition
    steps: list[Step]


@dataclass(slots=True)
class Access:
    """A store, or the term of a load, which has to happen in its turn."""

    access: Store | Term
    is_final: bool
    refused: Leave | None


Step: TypeAlias = Leave | Branch | Access | HostCall


@dataclass(slots=True)
class _Walk:
    """One path from the entry."""

    patches: dict[Register[Any], Patches] = field(default_factory=dict)
    facts: dict[Term, bool] = field(default_factory=dict)
    visited: list[int] = field(default_factory=list)
    nesting: int = 0


@dataclass(frozen=True)
class Surroundings:
    instance: Callable[[int], Instance | None]
    """`None` if the instruction is too cold to join, or cannot be specialised."""
    heat: Mapping[int, int]
    loops: Container[int]
    """Where the blocks start that go round by themselves."""
    general: Container[Register[Any] | None]
    booleans: Container[Register[Any]]


class Joiner:
    def __init__(self, around: Surroundings, entry: int, *, alone: bool = False) -> None:
        """With `alone`, the block is the one instruction, and leaves every register exact."""
        self.algebra, self._around, self._entry, self._alone = Algebra(), around, entry, alone
        self.inputs: dict[Register[Any], Term] = {}
        self._instance = cache(around.instance)
        self.goes_round = False
        self._liveness = Liveness(self._instance)
        self._room = _MOST_INSTRUCTIONS

    def join(self) -> list[Step]:
        return self._from(self._entry, _Walk())

    def _from(self, target: Value, walk: _Walk) -> list[Step]:
        steps: list[Step] = []
        detour = 0
        while True:
            while type(target) is Term and target.op == "select" and walk.nesting < _MOST_NESTING:
                target = self._fork(target, walk, steps)
            instance = self._instance(target) if type(target) is int else None
            if instance is None:
                break
            if walk.visited and not detour and self._should_stop(target, walk):
                detour = self._detour(target, walk)
                if not detour:
                    break
            target = self._instantiate(target, instance, walk, steps)
            if detour == 1:
                break
            detour = max(detour - 1, 0)
        is_round = target == self._entry and not self._alone
        self.goes_round |= is_round
        dead = self._liveness.dead(target) if type(target) is int and not self._alone else {}
        return [*steps, self._leave(None if is_round else target, walk, dead)]

    def _should_stop(self, address: int, walk: _Walk) -> bool:
        return self._alone or self._room <= 0 or address in walk.visited or address in self._around.loops

    def _detour(self, address: int, walk: _Walk) -> int:
        """How many more instructions to take, to stop where the flags that are pending need no computing."""
        pending = {
            register: sum(slice_mask(bits) for bits in patches)
            for register, patches in walk.patches.items()
            if register not in self._around.general and register.width
        }
        if self._alone or len(walk.visited) > _MOST_INSTRUCTIONS:
            return 0
        return self._liveness.distance_to_overwrite(address, pending, _LONGEST_DETOUR) if pending else 0

    def _fork(self, target: Term, walk: _Walk, steps: list[Step]) -> Value:
        """Puts the colder side in a branch, and gives the other."""
        test, inner, outer = target.args
        if self._warmth(inner) > self._warmth(outer):
            test, inner, outer = self.algebra.negate(test), outer, inner
        side = _Walk(dict(walk.patches), walk.facts | _implied(test), walk.visited.copy(), walk.nesting + 1)
        # The hot side is walked later, and must not find all the room taken.
        kept = self._room // 2 if outer not in walk.visited else 0
        self._room -= kept
        steps.append(Branch(tidied(self.algebra, test), self._from(inner, side)))
        self._room += kept
        walk.facts = walk.facts | _implied(self.algebra.negate(test))
        return outer

    def _warmth(self, target: Value) -> int:
        return self._around.heat.get(target, 0) if type(target) is int else 0

    def _instantiate(self, address: int, instance: Instance, walk: _Walk, steps: list[Step]) -> Value:
        """Adds one instruction's steps, and gives the address after it."""
        algebra, before, template = self.algebra, dict(walk.patches), instance.template
        value = _Informed(
            algebra, lambda leaf: self._read(before, instance.register(leaf.args[0]), leaf.args[1])
        )
        value.facts = walk.facts
        value.known.update(instance.given)
        refused, is_final = cache(partial(self._leave, ~address, walk, {})), template.is_decided_first

        def check() -> None:
            if (applies := algebra.both(value(template.applies), value(template.keeps_mode))) is not True:
                steps.append(Branch(algebra.negate(applies), [refused()]))
                walk.facts = walk.facts | _implied(applies)

        if is_final:
            check()
        for load in template.loads:
            place, site = load.args
            value.known[load] = word = algebra.leaf("load", value(place), site, width=load.high.bit_length())
            steps.append(Access(word, is_final, refused() if site.may_refuse else None))
        if not is_final:
            check()
        steps += [Access(Store(*map(value, store)), is_final, refused()) for store in template.stores]
        steps += [HostCall(value(c.when), c.function, tuple(map(value, c.args))) for c in template.calls]
        for register, bits, term in template.writes:
            register, patch = instance.register(register), partial(value, term)
            if register in self._around.general or register in instance.reads or isinstance(register, Part):
                patch()  # Or a chain of them would be worked out by one deep recursion.
            walk.patches[register] = patched(algebra, walk.patches.get(register, {}), bits, patch)
        walk.visited.append(address)
        self._room -= 1
        return value(template.next_pc)

    def _read(self, patches: dict[Register[Any], Patches], register: Register[Any], bits: Slice) -> Value:
        def before(bits: Slice) -> Value:
            if register not in self.inputs:
                self.inputs[register] = self.algebra.leaf(
                    "input", register, width=register.width, is_bool=register in self._around.booleans
                )
            whole = self.inputs[register]
            return self.algebra.bits(whole, *bits) if bits and bits[1] != register.width else whole

        return read_slice(self.algebra, patches.get(register, {}), bits, before)

    def _leave(self, target: Value, walk: _Walk, dead: dict[Register[Any], int]) -> Leave:
        writes = {}
        for register, patches in walk.patches.items():
            live = {
                bits: patch for bits, patch in patches.items() if slice_mask(bits) & ~dead.get(register, 0)
            }
            if live:
                value = self._read(
                    {register: live}, register, (0, register.width) if register.width else None
                )
                if value is not self.inputs.get(register) or value is None:
                    writes[register] = value
        return Leave(target, len(walk.visited), writes)


class _Informed(Substitution):
    """Knows the tests that have been passed on the way."""

    facts: dict[Term, bool]

    def rebuilt(self, term: Term) -> Value:
        return _under(super().rebuilt(term), self.facts) if term.is_bool else super().rebuilt(term)


def _implied(condition: Condition) -> dict[Term, bool]:
    """The atoms at the top of a condition that have one value wherever it holds."""
    facts = {}
    while isinstance(condition, Term):
        atom = top(condition)
        yes, no = sides(condition, atom)
        if yes is not False and no is not False:
            break
        facts[atom], condition = no is False, yes if no is False else no
    return facts


def _under(condition: Value, facts: dict[Term, bool]) -> Value:
    while type(condition) is Term and (atom := top(condition)) in facts:
        condition = sides(condition, atom)[not facts[atom]]
    return condition
