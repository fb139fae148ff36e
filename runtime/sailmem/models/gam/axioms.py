"""The two axiomatic definitions of GAM: by a memory order (4.1.2), and COM (5.1)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import combinations, product
from typing import NamedTuple

from sailmem.core.bits import members
from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.program import Program
from sailmem.models.gam.instructions import Semantics
from sailmem.models.gam.program_order import Run
from sailmem.models.gam.tables import GAM, LOAD, STORE, Table

_Memory = Mapping[int, int]
_Edges = list[tuple[int, int]]


class Access(NamedTuple):
    thread: int
    is_store: bool
    address: int
    value: int
    preserved: int
    """The accesses before it in ppo, as bits of their numbers."""


class _Axiomatic:
    """Proposes program orders; a subclass finds their witnesses."""

    def __init__(self, program: Program, table: Table = GAM) -> None:
        self._program, self._table, self._semantics = program, table, Semantics(program, table)

    def _final_memories(self, accesses: Sequence[Access], budget: Budget) -> Iterable[_Memory]:
        raise NotImplementedError

    def final_states(self, budget: Budget) -> Iterator[FinalState]:
        for runs in product(*self._runs(budget)):
            budget.spend()
            accesses = _accesses(runs)
            written = {(each.address, each.value) for each in accesses if each.is_store}
            if any(
                (each.address, each.value) not in written
                and each.value != self._semantics.cells.initial(each.address)
                for each in accesses
            ):
                continue
            for memory in self._final_memories(accesses, budget):
                if any(run.is_cut for run in runs):
                    budget.cut()
                    break
                yield self._observe(runs, memory)

    def axioms(self) -> str:
        return self._semantics.table.cat()

    def _observe(self, runs: Sequence[Run], memory: _Memory) -> FinalState:
        return self._program.observe(
            lambda thread, register: runs[thread].register(register.name),
            partial(self._semantics.cells.final, memory),
        )

    def _runs(self, budget: Budget) -> list[list[Run]]:
        """Each thread's runs, with every value that a load might see.

        No instance lets a value depend on itself, so one round for each store of an execution finds them all.
        """
        starts = [Run(self._semantics, thread) for thread in self._program.threads]
        values: dict[int, set[int]] = defaultdict(set)
        rounds = 0
        while True:
            threads = [list(self._complete(start, values, budget)) for start in starts]
            stores = [
                [[each for each in _accesses([run]) if each.is_store] for run in runs] for runs in threads
            ]
            new = {
                (s.address, s.value)
                for runs in stores
                for run in runs
                for s in run
                if s.value not in values[s.address]
            }
            rounds += 1
            if not new or rounds > sum(max(map(len, runs)) for runs in stores):
                return threads
            for address, value in new:
                values[address].add(value)

    def _complete(self, start: Run, values: Mapping[int, set[int]], budget: Budget) -> Iterator[Run]:
        pending = [start]
        while pending:
            budget.spend()
            if (run := pending.pop()).next is None:
                yield run
            elif run.next.kind == LOAD and (address := run.preview.result.address) is not None:
                pending += map(run.after, sorted(values[address] | {self._semantics.cells.initial(address)}))
            else:
                pending.append(run.after())


def _accesses(runs: Sequence[Run]) -> list[Access]:
    """Thread by thread, in program order."""
    accesses: list[Access] = []
    for thread, run in enumerate(runs):
        number: dict[int, int] = {}
        for index, (operation, (_, _, address, value), preserved, *_) in enumerate(run.executed):
            if address is not None and value is not None:
                number[index] = len(accesses)
                before = sum(1 << number[each] for each in members(preserved) if each in number)
                accesses.append(Access(thread, operation.kind == STORE, address, value, before))
    return accesses


class MemoryOrder(_Axiomatic):
    """Builds the memory order from its start, by the axioms Inst-Order and Load-Value."""

    def _final_memories(self, accesses: Sequence[Access], budget: Budget) -> Iterator[_Memory]:
        start: tuple[int, frozenset[tuple[int, int]]] = 0, frozenset()
        seen, pending = {start}, [start]
        while pending:
            budget.spend()
            placed, cells = pending.pop()
            memory = dict(cells)
            if placed + 1 == 1 << len(accesses):
                yield memory
            for number, access in enumerate(accesses):
                if placed >> number & 1 or access.preserved & ~placed:
                    continue
                if not access.is_store and access.value != self._load_value(accesses, number, placed, memory):
                    continue
                after = (
                    frozenset((memory | {access.address: access.value}).items()) if access.is_store else cells
                )
                if (state := (placed | 1 << number, after)) not in seen:
                    seen.add(state)
                    pending.append(state)

    def _load_value(self, accesses: Sequence[Access], load: int, placed: int, memory: _Memory) -> int:
        """A store that is before it in program order and yet to be placed is the youngest that it sees."""
        thread, _, address, *_ = accesses[load]
        for number in reversed(range(load)):
            if accesses[number][:3] == (thread, True, address) and not placed >> number & 1:
                return accesses[number].value
        return memory.get(address, self._semantics.cells.initial(address))


class Com(_Axiomatic):
    """Chooses rf and co, and checks the axioms SC-per-Location and Causality."""

    def _final_memories(self, accesses: Sequence[Access], budget: Budget) -> Iterator[_Memory]:
        ppo = [(old, new) for new, access in enumerate(accesses) for old in members(access.preserved)]
        addresses = sorted({access.address for access in accesses})
        for chosen in product(*(list(self._coherent(accesses, address, budget)) for address in addresses)):
            budget.spend()
            if _is_acyclic(len(accesses), ppo + [edge for edges, _ in chosen for edge in edges]):
                yield {address: value for address, (_, value) in zip(addresses, chosen, strict=True)}

    def _coherent(
        self, accesses: Sequence[Access], address: int, budget: Budget
    ) -> Iterator[tuple[_Edges, int]]:
        """For each choice at one address: rfe, co and fr, and the last value."""
        here = [number for number, access in enumerate(accesses) if access.address == address]
        stores, loads = ([n for n in here if accesses[n].is_store == wanted] for wanted in (True, False))
        po_loc = [
            (a, b)
            for a, b in combinations(here, 2)
            if accesses[a].thread == accesses[b].thread
            and (self._table.orders_same_address_loads or a in stores or b in stores)
        ]
        tied = {number for pair in po_loc for number in pair}
        tied |= {
            old
            for new, each in enumerate(accesses)
            if each.preserved
            for old in (new, *members(each.preserved))
        }
        read = {accesses[load].value for load in loads}
        loose = [store for store in stores if store not in tied and accesses[store].value not in read]
        for order in _orders([store for store in stores if store not in loose], loose, po_loc):
            co = list(combinations(order, 2))
            values = [self._semantics.cells.initial(address), *(accesses[store].value for store in order)]
            for seen in product(
                *([n for n, value in enumerate(values) if value == accesses[load].value] for load in loads)
            ):
                budget.spend()
                rf = [(order[n - 1], load) for load, n in zip(loads, seen, strict=True) if n]
                fr = [(load, store) for load, n in zip(loads, seen, strict=True) for store in order[n:]]
                if _is_acyclic(len(accesses), rf + co + fr + po_loc):
                    yield (
                        [(a, b) for a, b in rf if accesses[a].thread != accesses[b].thread] + co + fr,
                        values[-1],
                    )


def _orders(stores: list[int], loose: list[int], po_loc: _Edges) -> Iterator[list[int]]:
    """A `loose` store is read by no load and ordered with no access, so it goes first unless it is last."""
    pending = [(list[int](), stores)]
    while pending:
        order, left = pending.pop()
        for store in left:
            if not any((other, store) in po_loc for other in left):
                pending.append(([*order, store], [other for other in left if other != store]))
        if not left:
            yield loose + order
            yield from ([each for each in loose if each != last] + order + [last] for last in loose)


def _is_acyclic(size: int, edges: _Edges) -> bool:
    before = [0] * size
    for source, target in edges:
        before[target] |= 1 << source
    left = (1 << size) - 1
    while free := sum(1 << node for node in members(left) if not before[node] & left):
        left ^= free
    return not left
