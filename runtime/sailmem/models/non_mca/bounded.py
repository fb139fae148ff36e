"""A search that knows what it may find: NOP allows all that POP does (4.3), and so all that Flowing does.

NOP is by far the quickest of the three. The others run it first, and then look only for those of its final
states that they have yet to reach. Each state that they give still has a trace of their own.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any

from sailmem.core.bounds import Budget
from sailmem.core.condition import FinalState
from sailmem.core.errors import LitmusError, OutsideModel
from sailmem.core.program import Program
from sailmem.models.non_mca.model import NonMca
from sailmem.models.non_mca.nop import Nop
from sailmem.models.non_mca.search import Ending, Shortcuts
from sailmem.models.non_mca.storage import Run, S, onwards
from sailmem.models.out_of_order.paths import Node
from sailmem.models.out_of_order.state import ThreadState
from sailrt import Register


class WithinNop(NonMca[S]):
    def bound(self, budget: Budget) -> set[FinalState] | None:
        """Exclusives only rule out some orders of coherence, which NOP can do as well."""
        try:
            return set(Nop(self._program, lacks=()).final_states(budget))
        except (OutsideModel, LitmusError):
            return None

    def attempts(self) -> Sequence[Shortcuts]:
        """Searches to try in turn. Only the last need reach every final state."""
        return [straight_to_memory, self.shortcuts]

    def _endings(
        self, wanted: Callable[[FinalState], bool], budget: Budget
    ) -> Iterator[tuple[FinalState, Ending]]:
        bound = self.bound(budget)
        goals = None if bound is None else _Goals(self._program, [*filter(wanted, bound)])
        for shortcuts in self.attempts():
            for final, ending in self._search(shortcuts, budget, goals.are_open if goals else None):
                if goals:
                    goals.reach(final)
                if wanted(final):
                    yield final, ending


def straight_to_memory(storage: S) -> Iterator[Run[S]]:
    """Each request goes all the way at once. That is multicopy atomic, and gives most states cheaply."""
    for request, earlier in storage.pending().items():
        run = Run(storage)
        while not earlier and (act := onwards(run.storage, request)):
            run = run.then(act)
            if act.reply:
                break
        if run.acts:
            yield run


class _Goals:
    """The final states that are yet to be reached, as a set with a bit for each."""

    def __init__(self, program: Program, states: Collection[FinalState]) -> None:
        self._program, self._bits = program, {state: 1 << place for place, state in enumerate(states)}
        self._missing = (1 << len(states)) - 1
        self._fitting: dict[Node, int] = {}

    def reach(self, state: FinalState) -> None:
        self._missing &= ~self._bits.get(state, 0)

    def are_open(self, nodes: Sequence[Node]) -> bool:
        """Whether any agrees with what the threads have computed so far."""
        left = self._missing
        for node in nodes:
            if node not in self._fitting:
                self._fitting[node] = self._agreeing(node.state)
            left &= self._fitting[node]
        return bool(left)

    def _agreeing(self, thread: ThreadState) -> int:
        """A part of the final state is known if it is the same whatever stands in for the unknown values."""

        def observed(guess: int) -> FinalState:
            def register(index: int, wanted: Register[Any]) -> int:
                is_own = index == thread.thread.index and thread.stop == thread.thread.end
                value = thread.last_value(wanted) if is_own else None
                return guess if value is None else value

            return self._program.observe(register, lambda _address, _size: guess)

        known = [
            (place, a) for place, (a, b) in enumerate(zip(observed(0), observed(1), strict=True)) if a == b
        ]
        return sum(
            bit for state, bit in self._bits.items() if all(state[place] == value for place, value in known)
        )
