"""Which of a thread's earlier accesses each register depends on, by the instructions' footprints.

The thesis keeps a view with each register (R8). That view is always the join of the post-views of some
earlier accesses, and which ones is the same under every memory. So they are worked out here, once, and a
thread state keeps only those post-views: its `results`.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable
from typing import NamedTuple, TypeAlias

from sailmem.core.in_order import bit_mask
from sailrt import ReadReg, WriteReg
from sailrt.footprints import Footprint, RegisterBits, Sources


class Origin(NamedTuple):
    result: int
    """An index into the thread's `results`."""
    picked: bool
    """The result only chose between values, as the flags of CSEL do. That orders writes, but not reads."""


Dependency: TypeAlias = frozenset[Origin]
NOTHING: Dependency = frozenset()

_LOADED, _STORED = "loaded", "stored"


def picked(dependency: Dependency) -> Dependency:
    return frozenset([Origin(origin.result, True) for origin in dependency])


class Dependencies:
    """Only what depends on something has an entry."""

    __slots__ = ("_operands", "_registers", "_results")

    def __init__(self) -> None:
        self._registers: dict[tuple[str, int], Dependency] = {}
        """By a register's name and a mask of its bits."""
        self._operands: dict[RegisterBits | str, Dependency] = {}
        """Of what the current instruction has read: registers, memory, and the success of its store."""
        self._results = 0

    def copy(self) -> Dependencies:
        twin = Dependencies()
        twin._registers, twin._operands = self._registers.copy(), self._operands.copy()
        twin._results = self._results
        return twin

    def key(self) -> Hashable:
        return frozenset(self._registers.items()), frozenset(self._operands.items())

    # Registers

    def read(self, effect: ReadReg) -> None:
        name = effect.register.name
        for (register, mask), dependency in self._registers.items():
            if register == name and mask & _mask(effect):
                operand = RegisterBits.of(effect)
                self._operands[operand] = self._operands.get(operand, NOTHING) | dependency

    def write(self, effect: WriteReg, footprint: Footprint) -> None:
        name, written = effect.register.name, _mask(effect)
        for key in [key for key in self._registers if key[0] == name]:
            dependency = self._registers.pop(key)
            if rest := key[1] & ~written:
                self._registers[name, rest] = dependency
        if self._operands and (dependency := self.of(footprint.sources(RegisterBits.of(effect)))):
            self._registers[name, written] = dependency

    def of(self, sources: Sources) -> Dependency:
        """Counts only those of the sources that the current instruction has really read."""
        found = NOTHING
        for operand, dependency in self._operands.items():
            if (
                operand in sources.inputs
                or (operand is _LOADED and sources.loaded)
                or (operand is _STORED and sources.store_result)
            ):
                found |= dependency
            elif operand in sources.selectors:
                found |= picked(dependency)
        return found

    def end_instruction(self, branch: Collection[RegisterBits]) -> Dependency:
        """Gives what the choice of its successor depends on."""
        operands, self._operands = self._operands, {}
        return NOTHING.union(*[operands[operand] for operand in branch if operand in operands])

    # Memory

    def add_result(self, *, loaded: bool = False, stored: bool = False) -> None:
        """An access has happened, and may be the origin of the value loaded, or of a store's status."""
        dependency = frozenset([Origin(self._results, False)])
        self._results += 1
        if loaded:
            self._operands[_LOADED] = dependency
        if stored:
            self._operands[_STORED] = dependency

    def take_result_from(self, compared: Sources) -> None:
        """A compare-and-swap that succeeds may give its own register's value, which the read only picked."""
        self._operands[_LOADED] = self.of(Sources(compared.inputs)) | picked(self._operands[_LOADED])

    def forget_unused(self) -> tuple[int, ...] | None:
        """Renumbers the results, so that the turns of a loop look alike. Gives those kept, unless all are."""
        tables = (self._registers, self._operands)
        used = {origin.result for table in tables for dependency in table.values() for origin in dependency}
        if len(used) == self._results:
            return None
        kept, self._results = tuple(sorted(used)), len(used)
        if kept and kept[-1] >= len(kept):

            def renumbered(dependency: Dependency) -> Dependency:
                return frozenset([Origin(kept.index(result), picks) for result, picks in dependency])

            self._registers = {key: renumbered(old) for key, old in self._registers.items()}
            self._operands = {key: renumbered(old) for key, old in self._operands.items()}
        return kept


def _mask(effect: ReadReg | WriteReg) -> int:
    return bit_mask(RegisterBits.of(effect).bits)
